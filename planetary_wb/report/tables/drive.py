"""Tables on the gearbox as a whole."""

from __future__ import annotations

from collections.abc import Sequence

from ...analysis import Analysis
from ...checks.check import Check
from ...checks.running.power_flow import losses_counted
from ...elements.backlash import COLD, output_backlash
from ...parameters.kinds import in_words
from ...parameters.members import shaft_name
from ...parameters.names import spec_of
from ...parameters.spec import written
from ...parts.gearbox import inertia_at_input, outer_diameter, overall_length, parts_of, total_mass
from ...sheets.writing import in_sheet_order
from ...thermal.heat import warmest
from ..table import Number, Table, Units, Verbatim, shown
from ..table import percent as percent
from .shifts import shift_table as shift_table

LONGEST_LIFE = 1e7  # h; far beyond where the stress cycle curves end


def life_text(hours: float | None) -> float | str | None:
    return "over 1e7" if hours is not None and hours > LONGEST_LIFE else hours


def arrangement_text(analysis: Analysis) -> str:
    arrangement = analysis.design.arrangement
    joined = " ".join(shaft_name(shaft) for shaft in arrangement.shafts if len(shaft) > 1)
    roles = {
        "input": " and ".join(str(member) for member in (arrangement.input, arrangement.second_input) if member),
        "output": str(arrangement.output),
        "held": " ".join(map(str, arrangement.held)),
        "clutched": " ".join(map(shaft_name, arrangement.clutched)),
        "joined": joined,
    }
    return "; ".join(f"{role}: {members}" for role, members in roles.items() if members)


def case_titles(analysis: Analysis) -> list[str]:
    cases = enumerate(analysis.design.cases, 1)
    return [Verbatim(case.label) if case.label else f"Case {number}" for number, case in cases]


def _all_ratios(analysis: Analysis) -> str | None:
    ratios = (shown(Units().number(operation.ratio, "", 3)) for operation in analysis.operations)
    return ", ".join(ratios) if analysis.design.is_multi_speed else None


def _standards(analysis: Analysis) -> str | None:
    """None for AGMA alone."""
    standards = dict.fromkeys(mode.standard for rating in analysis.ratings for _, mode in rating.modes())
    return " and ".join(standards) if analysis.design.drive.wants_iso and standards else None


def _backlash(analysis: Analysis, celsius: float) -> str | None:
    play = output_backlash(analysis.stages, analysis.operations[0], analysis.design.drive, celsius)
    return f"{Number(play.least, 1)} to {Number(play.greatest, 1)}" if play else None


def summary(analysis: Analysis, units: Units) -> Table:
    parts, first, limit = parts_of(analysis), analysis.operations[0], analysis.limit
    teeth = ", ".join("/".join(map(str, counts)) for counts in analysis.train.teeth)
    cause = None
    if limit:
        stage = f" of stage {limit.stage}" if len(analysis.stages) > 1 else ""
        mesh = analysis.stages[limit.stage - 1].pairs[limit.mesh].title
        mode = f"heat or {limit.mode.mode}" if limit.mode.standard.startswith("VDI") else limit.mode.mode
        cause = f"{mode} of the {in_words(limit.mode.gear)}{stage}, {mesh} mesh"
    warm, settled = (
        warmest(analysis.design, analysis.heat),
        [e.temperature for e in analysis.heat.balances] if analysis.heat else [],
    )
    kinds = [stage.kind.name for stage in analysis.stages]
    orders = dict.fromkeys("/".join(map(in_words, each.gears)) for each in analysis.stages)
    rows = [
        units.row(f"Teeth ({', '.join(orders)})", "", [teeth]),
        units.row("Kind", "", [None if set(kinds) == {"simple"} else ", ".join(kinds)]),
        units.row("Arrangement", "", [arrangement_text(analysis)]),
        units.row(
            "Ratio, with the final drive" if analysis.design.drive.final_driver_teeth else "Ratio", "", [first.ratio], 4
        ),
        units.row("Ratios of all gears", "", [_all_ratios(analysis)]),
        units.row("Input power", "kW", [first.input_power]),
        units.row("Output speed", "rpm", [first.output_speed]),
        units.row("Output torque", "N·m", [first.output_torque]),
        units.row(f"Efficiency, {losses_counted(analysis.design, analysis.heat)}", "%", [percent(first.efficiency)], 1),
        units.row("Least bending safety", "", [analysis.least_safety("bending")], 2),
        units.row("Least pitting safety", "", [analysis.least_safety("pitting")], 2),
        units.row("Rated input torque (teeth)", "N·m", [limit.torque if limit else None]),
        units.row("Limited by", "", [cause]),
        units.row("Tooth life at the minimum safeties", "h", [life_text(analysis.life)]),
        units.row("Rated by", "", [_standards(analysis)]),
        units.row("Running temperature, an estimate", "°C", [max(settled, default=None)], 0),
        units.row("Backlash at the output, of the teeth, at 20 °C", "arcmin", [_backlash(analysis, COLD)]),
        units.row("The same when warm", "arcmin", [None if warm is None else _backlash(analysis, warm)]),
        units.row("Outer diameter", "mm", [outer_diameter(analysis)], 1),
        units.row("Length", "mm", [overall_length(parts)], 1),
        units.row("Mass", "kg", [total_mass(parts)]),
        units.row("Inertia at the input", "kg·m²", [inertia_at_input(parts)]),
    ]
    note = "Output and efficiency are those of load case 1." if len(analysis.operations) > 1 else ""
    return Table("Summary", (), [row for row in rows if row[2] is not None], note)


def check_table(title: str, every: Sequence[Check], names_stages: bool, note: str = "") -> Table:
    rows = [(c.status, f"{c.id} (stage {c.stage})" if names_stages else c.id, c.message) for c in every]
    return Table(title, ("Result", "Check", "Value, limit and cure"), rows, note)


def checks(analysis: Analysis) -> Table:
    return check_table("Checks", analysis.checks, len(analysis.stages) > 1)


def inputs(analysis: Analysis, units: Units) -> Table:
    """What the sheet gives; where the report's unit is another, the figure stands in both."""
    design, rows = analysis.design, []
    for name in in_sheet_order(design.values):
        value, spec = design.values[name], spec_of(name)
        unit = spec.shown_unit.replace("*", "·")
        other = f" ({units.text(float(value), unit)})" if units.name(unit) != unit else ""
        note = design.entries[name].note
        own_note = spec.help if note.startswith(spec.help) else Verbatim(note)
        rows.append((Verbatim(name), Verbatim(f"{written(value)} {unit}{other}".strip()), own_note))
    return Table("Inputs", ("Parameter", "Value", "Note"), rows, "Every other parameter has its default.")


def load_cases(analysis: Analysis, units: Units) -> Table:
    every = analysis.operations
    cases = [operation.case for operation in every]
    rows = [
        units.row("Ratio", "", [each.ratio if analysis.design.is_multi_speed else None for each in every], 4),
        units.row("Share of the life", "%", [100 * case.share for case in cases]),
        units.row("Running time", "h", [operation.stages[0].hours for operation in every]),
        units.row("Input speed", "rpm", [case.input_speed for case in cases]),
        units.row("Second input speed", "rpm", [case.second_input_speed for case in cases]),
        units.row("Input torque", "N·m", [case.input_torque for case in cases]),
        units.row("Output speed", "rpm", [operation.output_speed for operation in every]),
        units.row("Output torque, after losses", "N·m", [operation.output_torque for operation in every]),
        units.row("Input power", "kW", [operation.input_power for operation in every]),
        units.row("Output power", "kW", [operation.output_power for operation in every]),
        units.row("Efficiency, driving", "%", [percent(operation.efficiency) for operation in every], 2),
        units.row("Efficiency, back-driven", "%", [percent(operation.back_efficiency) for operation in every], 2),
        units.row("Circulating power", "% of input", [100 * operation.circulating_power for operation in every]),
    ]
    header = "", "", *case_titles(analysis)
    return Table(
        "Load cases",
        header,
        [row for row in rows if any(row[2:])],
        f"Losses: {losses_counted(analysis.design, analysis.heat)}.",
    )
