"""Tables of gears: those that a multi-speed sheet engages, and those that a shiftable train could give."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...analysis import Analysis
from ...train.shifting import Shift, is_shiftable, ratios_by_output
from ...train.train import Train
from ..table import Number, Row, Table, Units, Verbatim, percent


def shift_table(shifts: Sequence[Shift]) -> Table:
    def torques(shares: Mapping[str, float]) -> str:
        return ", ".join(f"{shaft} ({abs(share):.3f})" for shaft, share in shares.items())

    number = Units().number
    rows = [
        (
            torques(s.clutches),
            torques(s.brakes) or "none: direct drive",
            Number(s.ratio, 4),
            number(s.step, "", 3),
            number(percent(s.efficiency), "", 1),
        )
        for s in shifts
    ]
    note = (
        "Clutch and brake torques, in brackets, are multiples of the input torque. Only the sheet's own gear is rated; "
        "give each gear a load case to have them all rated."
    )
    return Table("Shift table", ("Driven", "Braked", "Ratio", "Step", "Efficiency, %"), rows, note)


def _elements(analysis: Analysis, shift: Shift) -> dict[str, float]:
    (driven, share), *clutches = shift.clutches.items()
    found = {} if analysis.design.has_one_input else {f"Clutch input to {driven}": share}
    found |= {f"Clutch {name}": share for name, share in clutches}
    return found | {f"Brake on {name}": share for name, share in shift.brakes.items()}


def engaged_elements(analysis: Analysis, units: Units) -> Table:
    """A row for each gear of the sheet, and a column for each clutch and brake."""
    shifts = analysis.shifts
    engaged = [_elements(analysis, shift) for shift in shifts]
    names = sorted({name for each in engaged for name in each})
    rows: list[Row] = [
        (
            Verbatim(shift.label),
            Number(shift.ratio, 4),
            units.number(shift.step, "", 3) or "",
            units.number(percent(shift.efficiency), "", 1),
            *(Number(abs(own[name]), 3) if name in own else "" for name in names),
        )
        for shift, own in zip(shifts, engaged, strict=True)
    ]
    torques = [operation.case.input_torque or 0.0 for operation in analysis.operations]
    highest = [
        max(abs(own.get(name, 0.0)) * each for own, each in zip(engaged, torques, strict=True)) for name in names
    ]
    if any(torques):
        rows.append((f"Highest, {units.name('N·m')}", "", "", "", *(units.number(each, "N·m") for each in highest)))
    note = (
        "An engaged element shows its torque, as a multiple of the input's. Ratios leave out any final drive. "
        "All gears are rated together by Miner's rule; a change of gear does not count as a reversal of the load."
    )
    return Table("Shift table", ("Gear", "Ratio", "Step", "Efficiency, %", *names), rows, note)


def output_choices(train: Train) -> Table:
    ratios = ratios_by_output(train)
    shafts = list(ratios)
    pairs = [(driven, braked) for driven in shafts for braked in shafts if driven != braked]
    rows = [(*pair, *(Number(each[pair], 4) if pair in each else "" for each in ratios.values())) for pair in pairs]
    header = "Driven", "Braked", *(f"Output {shaft}" for shaft in shafts)
    return Table("Ratios for every choice of output", header, rows, "Each output also has direct drive, at 1.")


def gear_tables(analysis: Analysis, units: Units) -> list[Table]:
    """A fixed reducer has none."""
    shiftable = [operation.train for operation in analysis.operations if is_shiftable(operation.train)]
    choices = [output_choices(train) for train in shiftable[:1]]
    if analysis.design.is_multi_speed:
        return [engaged_elements(analysis, units), *choices]
    return [shift_table(analysis.shifts), *choices] if shiftable else []


def narrow_gear_tables(analysis: Analysis) -> list[Table]:
    """For a panel, which has no room for a column to each element."""
    if not analysis.design.is_multi_speed:
        return gear_tables(analysis, Units())[:1]

    def listed(shift: Shift) -> str:
        return ", ".join(f"{name} ({abs(share):.2f})" for name, share in _elements(analysis, shift).items())

    rows = [(Verbatim(shift.label), Number(shift.ratio, 3), listed(shift)) for shift in analysis.shifts]
    return [Table("Shift table", ("Gear", "Ratio", "Engaged"), rows, "Torques are multiples of the input torque.")]
