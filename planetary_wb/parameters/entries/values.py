"""The values of a sheet's entries. Each filled entry ends as a value, a fault or a remark: none is dropped."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from math import isclose

from ...catalogue.materials import STAND_INS
from ...units import convert, is_unit
from ..errors import Fault, quoted
from ..names import prefixed, recognise, spec_of, split_name
from ..spec import Measured, Spec, Value, folded_word, read_number, written
from .entry import Entry, Remark, Scope, not_used
from .meanings import meaning_of
from .naming import Namer, NotAnInputError, rivals_of
from .notation import in_plain_notation
from .notes import foreign_unit, with_unit_of_note
from .stated import from_transverse, stated_figure
from .vocabulary import FIGURES
from .which_end import end_doubts
from .which_gear import Named

_FORMULA_ERROR = re.compile(r"ERR:|#(?:DIV/0|REF|NAME|VALUE|N/A|NUM|NULL|ERR)|Err:\d|=")
_SPLIT_AT_A_COMMA = (
    "a decimal comma needs quotes in a comma-separated file, and a second column of values a title such as Stage 2"
)
_NO_UNIT = ("", "-", "–", "—")
_NEGATIVE_IN_ISO = ("ring_teeth", "ring_tip_diameter", "ring_root_diameter")  # also of a second ring


@dataclass
class Reading:
    """`entries` holds each parameter's cell, filled or not, with the unit that a bare number has there."""

    values: dict[str, Value] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


def _suits(unit: str, spec: Spec) -> bool:
    return spec.kind in (int, float) and convert(1.0, unit, spec.unit) is not None


def _written_unit(entry: Entry) -> str:
    """The unit beside the value, else the one in its name."""
    meaning = meaning_of(entry.name)
    return next((unit for unit in (entry.unit, meaning.unit if meaning else "") if unit not in _NO_UNIT), "")


def _unit_of_a_bare_number(name: str, entry: Entry) -> str:
    """The unit that is written for it, else its column's if that measures the same thing."""
    spec = spec_of(name)
    return _written_unit(entry) or (entry.column_unit if _suits(entry.column_unit, spec) and spec.unit != "µm" else "")


def _unit_remarks(name: str, entry: Entry, own_unit: str) -> Iterable[Remark]:
    """On each unit that was written for this value and does not count. Raises ValueError if two contradict."""
    spec, unit, meaning = spec_of(name), _unit_of_a_bare_number(name, entry), meaning_of(entry.name)

    def differ(one: str, other: str) -> bool:
        return convert(1.0, one, spec.unit) != convert(1.0, other, spec.unit)

    if spec.kind in (bool, str) or (own_unit and not _suits(unit, spec)):
        if unit:
            yield not_used(f"the cell beside {entry.label}", unit)
    elif own_unit:
        if unit and differ(unit, own_unit):
            yield Remark(entry.label, f"has its own unit, {quoted(own_unit)}, so {quoted(unit)} does not count")
    elif meaning and meaning.unit not in _NO_UNIT and _suits(unit, spec) and differ(unit, meaning.unit):
        raise ValueError(f"has {quoted(meaning.unit)} in its name and {quoted(unit)} beside it; keep one")
    elif entry.column_unit and unit == entry.column_unit and not entry.unit:
        if split_name(name)[2] == "module" and differ(unit, "mm"):
            raise ValueError(f"stands under the unit {quoted(unit)}, but modules are usually in mm; write its own unit")
        yield Remark(entry.label, f"has the unit {quoted(unit)} from its column's title")
    elif entry.column_unit and not unit and spec.unit in ("N*m", "N", "kW", "MPa", "°C", "mm"):
        text = f"is read in {spec.unit}, as its column's {entry.column_unit} does not suit it"
        yield Remark(entry.label, text, doubt=True, advice="write the unit after the value")


def _value(name: str, entry: Entry) -> tuple[Value, list[Remark]]:
    spec, meaning = spec_of(name), meaning_of(entry.name)
    gear = (meaning.scope.gear if meaning else "") or entry.column.gear
    entry = in_plain_notation(entry, split_name(name)[2], spec, gear)
    content = entry.content
    if entry.is_comma_separated and spec.kind is float and entry.unit.isdigit() and entry.unit != "1":
        raise ValueError(f"found {quoted(entry.unit)} in the next column: {_SPLIT_AT_A_COMMA}")
    if isinstance(content, str) and _FORMULA_ERROR.match(content.strip()):
        raise ValueError(f"found {quoted(content)}, a formula with no result; allowed: {spec.allowed}")
    number, own_unit = (None, "") if spec.kind in (bool, str) else read_number(content, entry.decimal_comma)
    remarks = []
    if (
        isinstance(content, Measured)
        and spec.unit == ""
        and not _suits(content.unit, spec)
        and not is_unit(content.unit)
    ):  # as in 3 pcs
        remarks.append(Remark(entry.label, f"is shown with {quoted(content.unit)}, which is taken as a remark"))
        content, own_unit = content.number, ""
    remarks += _unit_remarks(name, entry, own_unit)
    if number is not None and number < 0 and name.endswith(_NEGATIVE_IN_ISO):
        content = Measured(-number, own_unit)
        remarks.append(Remark(entry.label, f"is negative, as ISO 21771 writes a ring's; it is read as {-number:g}"))
    value = spec.parse(content, _unit_of_a_bare_number(name, entry), entry.decimal_comma)
    if spec.choices and folded_word(written(content)) != folded_word(str(value)):
        remarks.append(Remark(entry.label, f"holds {quoted(content)}, which is read as {value}"))
    if spec.choices and value in STAND_INS:
        remarks.append(Remark(entry.label, STAND_INS[str(value)]))
    return value, remarks


def _misplaced_value(name: str, entry: Entry) -> Iterable[Remark]:
    """What stands in the unit's cell beside an empty value. Raises ValueError if it looks like the value."""
    spec = spec_of(name)
    if entry.unit in _NO_UNIT or (_suits(entry.unit, spec) and entry.unit != "1"):
        return
    try:
        is_value = (spec.kind is not str or bool(spec.choices)) and spec.parse(entry.unit) is not None
    except ValueError:
        is_value = spec.kind in (int, float) and entry.unit[0].isdigit()
    if is_value:
        raise ValueError(f"found nothing, with {quoted(entry.unit)} in the next column; allowed: {spec.allowed}")
    yield not_used(f"the cell beside {entry.label}", entry.unit)


def _agree(name: str, one: Value, other: Value, entry: Entry) -> bool:
    if not (isinstance(one, float) and isinstance(other, float)):
        return one == other
    if name.endswith("helix_angle") and entry.column.gear:  # The other gears have the other hand.
        return isclose(abs(one), abs(other))
    return isclose(one, other)


def _take(reading: Reading, name: str, entry: Entry) -> None:
    """Raises ValueError if the entry cannot give this parameter."""
    known, meaning, spec = reading.entries.get(name), meaning_of(entry.name), spec_of(name)
    if meaning and meaning.is_symbol and spec.kind is float and not entry.unit and (unit := foreign_unit(entry, spec)):
        raise NotAnInputError(f"its note says {quoted(unit)}, so it is not {name}")
    entry, of_the_note = with_unit_of_note(entry, spec, _written_unit(entry))
    if known is None or (known.is_empty and not entry.is_empty):
        reading.entries[name] = replace(entry, unit=_unit_of_a_bare_number(name, entry))
    if entry.is_empty:
        reading.remarks += _misplaced_value(name, entry)
        if entry.content == "" and not entry.note:
            reading.remarks.append(Remark(entry.label, "has no value"))
        return
    value, remarks = _value(name, entry)
    if name in reading.values and _agree(name, reading.values[name], value, entry):
        reading.remarks.append(Remark(entry.label, f"repeats {name}"))
        return
    for rival in _rivals(name) if entry.optional else ():
        if rival in reading.values:
            raise ValueError(f"{rival} ({reading.entries[rival].where}) counts in its place")
    if known and not known.is_empty:
        is_untitled = "column" in entry.where and (entry.name, entry.column) == (known.name, known.column)
        hint = ". A sheet holds one design; if these are stages, title them Stage 1 and Stage 2" if is_untitled else ""
        raise ValueError(f"is given twice; see also {known.where or 'above'}{hint}")
    reading.values[name] = value
    if recognise(entry.name) != name:
        reading.remarks.append(
            Remark(entry.label, f"is read as {name} = {written(value)} {spec_of(name).shown_unit}".strip())
        )
    reading.remarks += [*of_the_note, *remarks]


def _object(reading: Reading, name: str, entry: Entry, problem: ValueError) -> None:
    """A fault, unless the entry may be the user's own or is a figure that the analysis works out."""
    if entry.is_empty and not name and meaning_of(entry.name):
        reading.remarks += [Remark(entry.label, "has no value")] if entry.where else []
    elif entry.optional or isinstance(problem, NotAnInputError):
        reading.remarks.append(not_used(entry.label, written(entry.content), str(problem)))
    elif name and not recognise(entry.name):
        reading.faults.append(Fault(name, ", ".join(filter(None, (entry.where, quoted(entry.name)))), str(problem)))
    else:
        reading.faults.append(Fault(name or (quoted(entry.name) if entry.name else ""), entry.where, str(problem)))


def _scope(named: Named) -> Scope:
    """The stage or case and the gear that a stated figure is about."""
    scopes = named.meaning.scope, named.entry.column, named.entry.heading
    return next((scope for scope in scopes if scope.group), Scope())._replace(gear=named.scope.gear, mark="")


def _is_a_guess(entry: Entry) -> bool:
    meaning = meaning_of(entry.name)
    return meaning is not None and meaning.is_a_guess


def _rivals(name: str) -> list[str]:
    """This parameter and those that can stand in its place, with its prefix. The first is the one that counts."""
    group, number, base = split_name(name)
    return [prefixed(group, number, rival) for rival in rivals_of(base)]


def _follows_from_others(name: str, entry: Entry, namer: Namer) -> bool:
    """Whether a table lists this beside the input from which it follows, as a power beside torque and speed."""
    if f"stated_{split_name(name)[2]}" not in FIGURES or entry.name == name or entry.is_empty:
        return False
    rivals = _rivals(name)
    return not namer.surely_given.isdisjoint(rivals[: rivals.index(name)])


def _state(reading: Reading, named: Named, key: str) -> None:
    """A result that cannot be read is only listed, as it would not have changed the design."""
    entry = named.entry
    try:
        reading.remarks.append(stated_figure(entry, key, _scope(named), _written_unit(entry)))
    except ValueError as problem:
        raise NotAnInputError(str(problem)) from None


def _read_entry(reading: Reading, namer: Namer, entry: Entry) -> None:
    name = ""
    try:
        named = namer.settled(entry)
        if named.meaning.keys[0] in FIGURES and not entry.is_empty:
            _state(reading, named, named.meaning.keys[0])
            return
        for name in namer.names(entry):
            if _follows_from_others(name, entry, namer):
                _state(reading, named, f"stated_{split_name(name)[2]}")
            elif _is_a_guess(entry) and not namer.surely_given.isdisjoint(_rivals(name)):
                _take(reading, name, entry := replace(entry, optional=True))
            else:
                _take(reading, name, entry)
                reading.remarks += end_doubts(name, entry, namer.inputs)
    except ValueError as problem:
        _object(reading, name, entry, problem)


def read_values(found: Iterable[Entry | Remark]) -> Reading:
    """Guesses and optional entries come last, so that they yield to the others."""
    reading, items = Reading(), list(found)
    entries = [item for item in items if isinstance(item, Entry)]
    namer = Namer(entries)
    for entry in sorted(entries, key=lambda entry: (_is_a_guess(entry), entry.optional)):
        _read_entry(reading, namer, entry)
    for name, value, remark in list(from_transverse(reading.values, reading.remarks)):
        reading.values[name] = value
        reading.entries.setdefault(name, Entry(name, None))
        reading.remarks.append(Remark(remark.label, f"gives {name} = {value:.6g} {spec_of(name).shown_unit}"))
    reading.remarks += [*namer.gears.doubts(), *(item for item in items if isinstance(item, Remark))]
    return reading
