"""A Design: the entries of a sheet, validated, with defaults and inheritance applied."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from math import inf
from typing import Any

from .cases import read_cases
from .entries.entry import Entry, Remark
from .entries.meanings import is_about_a_gear
from .entries.naming import only_one
from .entries.stage_doubts import stage_doubts
from .entries.values import Reading, read_values
from .entries.which_end import AT_THE_OUTPUT
from .errors import DesignError, Fault, collect, quoted, refusal
from .kinds import Kind
from .members import Arrangement, Member, read_arrangement
from .names import CASE_SPECS, DRIVE_SPECS, STAGE_SPECS, highest, own_values, prefixed, recognise
from .presets import drive_presets, stage_presets
from .spec import Value
from .stages import inherited, layout_given, make_stage_design
from .table import Drive, LoadCase, StageDesign


@dataclass(frozen=True)
class Design:
    """What the user said. `values` holds only what was given, in the table's units. `arrangement` is case 1's."""

    stages: tuple[StageDesign, ...]
    cases: tuple[LoadCase, ...]
    drive: Drive
    arrangement: Arrangement
    values: Mapping[str, Value] = field(compare=False)
    entries: Mapping[str, Entry] = field(compare=False, repr=False)
    remarks: tuple[Remark, ...] = field(default=(), compare=False, repr=False)
    arrangements: tuple[Arrangement, ...] = ()  # one for each load case

    @property
    def is_multi_speed(self) -> bool:
        return len(set(self.arrangements)) > 1

    def is_given(self, name: str, stage: int) -> bool:
        """Of a parameter that later stages inherit."""
        return name in self.values or prefixed("stage", stage, name) in self.values

    def is_always_held(self, member: Member) -> bool:
        """One that is held in some cases only is on a brake."""
        return all(each.is_held(member) for each in self.arrangements)

    @property
    def has_one_input(self) -> bool:
        """Whether the same shaft is driven in every case."""
        return len({each.shaft_of(each.input) for each in self.arrangements}) == 1

    def changed(self, **changes: object) -> Design:
        """This design with some parameters set anew; None returns one to its default."""
        kept = {
            n: Entry(n, self.values.get(n), note=entry.note, where=entry.where) for n, entry in self.entries.items()
        }
        for name, content in changes.items():
            kept[name] = replace(kept.get(name, Entry(name, None)), content=content)
        return make_design([*kept.values(), *self.remarks])


@contextmanager
def located(entries: Mapping[str, Entry], stage: int = 1, case: int = 1) -> Iterator[None]:
    """Give the faults raised inside the stage's or the case's prefix, and the cell or row that they came from."""

    def locate(fault: Fault) -> Fault:
        name = prefixed("stage", stage, fault.name) if fault.name in STAGE_SPECS else fault.name
        name = prefixed("case", case, name) if name in CASE_SPECS else name
        entry = entries.get(name)
        if entry is None and fault.name in STAGE_SPECS and STAGE_SPECS[fault.name].inherited:
            entry = entries.get(fault.name)
        return Fault(name, fault.where or (entry.where if entry else ""), fault.problem)

    try:
        yield
    except DesignError as error:
        raise DesignError(*map(locate, error.faults)) from None


def _drive(values: Mapping[str, Value]) -> Drive:
    given: dict[str, Any] = {name: values[name] for name in DRIVE_SPECS if name in values}
    missing = {"final_driver_teeth", "final_driven_teeth"} - given.keys()
    if len(missing) == 1:
        raise refusal(missing.pop(), "is missing; a final drive needs both of its tooth counts")
    if given.get("oil_viscosity_100", 0) >= (grade := given.get("oil_viscosity", inf)) / 2:
        raise refusal("oil_viscosity_100", f"found {given['oil_viscosity_100']:g}; allowed: under {grade / 2:g} mm2/s")
    only_one("peak_torque", given)
    return Drive(**drive_presets(values) | given)


def _arrangements(values: Mapping[str, Value], entries: Mapping[str, Entry], kinds: list[Kind]) -> list[Arrangement]:
    """One for each load case. All have case 1's output and, unless they give their own, its input and held members."""
    with located(entries):
        first = read_arrangement(values, kinds)
    arrangements, faults = [first], list[Fault]()
    inherited_roles = {**values, **first.as_values(), "output": str(first.output), "clutched": "none"}

    def later(number: int) -> Arrangement:
        with located(entries, case=number):
            return read_arrangement({**inherited_roles, **own_values(values, "case", number)}, kinds)

    for number in range(2, highest(values, "case") + 1):
        arrangements.append(collect(faults, later, number))
    if faults:
        raise DesignError(*faults)
    return arrangements


def _refuse_missing_carrier(number: int, stage: StageDesign, arrangements: Sequence[Arrangement]) -> None:
    if stage.carrier_plates != 0:
        return
    if not stage.layout.has_idle_carrier:
        raise refusal(
            "carrier_plates", f"found 0, but the planets of a {stage.kind} stage need a carrier; allowed: 1 or 2"
        )
    if any(each.uses(Member(number, "carrier")) for each in arrangements):
        raise refusal("carrier_plates", "found 0, but the carrier is driven, held or joined; allowed: 1 or 2")


def _context(reading: Reading) -> Iterator[Fault]:
    """What may explain a refusal: cells that were not used, and how names other than ours were taken."""
    yield from (Fault("", "", str(remark)) for remark in reading.remarks if remark.doubt)
    filled = ((name, reading.entries[name].name) for name in reading.values)
    taken = [f"{quoted(typed)} as {name}" for name, typed in filled if recognise(typed) != name]
    results = ((each.label, each.stated.key) for each in reading.remarks if each.stated)
    taken += [f"{label} as {key}" for label, key in results if key in AT_THE_OUTPUT.values()]
    if taken:
        yield Fault("", "", f"The sheet's other names were read so: {', '.join(taken)}")


def _may_give_teeth(name: str) -> bool:
    """Of the name of a cell that could not be read."""
    return name.endswith("_teeth") if recognise(name) else is_about_a_gear(name) or "teeth" in name.casefold()


def make_design(found: Iterable[Entry | Remark]) -> Design:
    """Validate a sheet's entries. Raises DesignError with all the faults found."""
    reading = read_values(found)
    values, known, faults = reading.values, reading.entries, reading.faults
    unreadable = {fault.name for fault in faults}
    later: list[Fault] = []

    def stage(number: int) -> StageDesign:
        with located(known, number):
            return make_stage_design(stage_presets(given[number - 1], drive) | given[number - 1])

    def carrier(number: int) -> None:
        with located(known, number):
            _refuse_missing_carrier(number, stages[number - 1], arrangements)

    def whole(step: Callable[..., Any], *arguments: object) -> Any:
        with located(known):
            return step(values, *arguments)

    drive = collect(later, whole, _drive)
    numbers = range(1, highest(values, "stage") + 1)
    given = [inherited(own_values(values, "stage", 1), own_values(values, "stage", number)) for number in numbers]
    stages = [collect(later, stage, number) for number in numbers]
    arrangements = collect(later, _arrangements, values, known, list(map(layout_given, given)))
    cases = arrangements and collect(later, whole, read_cases, arrangements)
    for number in numbers if not later else ():
        collect(later, carrier, number)
    if any(name.endswith("kind") for name in unreadable):  # All else would be judged as of a simple stage.
        later.clear()
    if any(map(_may_give_teeth, unreadable)):  # A count that is worked out in its place would be blamed.
        later = [fault for fault in later if not fault.name.endswith("_teeth") or fault.name in values]
    # A value that could not be read looks missing to these steps; saying so too would only mislead.
    faults += [f for f in later if not (unreadable and re.match("is missing|is required|needs|with", f.problem))]
    if faults:
        raise DesignError(*faults, *_context(reading))
    remarks = (*reading.remarks, *stage_doubts(stages, known))
    return Design(tuple(stages), cases, drive, arrangements[0], values, known, remarks, (*arrangements,))
