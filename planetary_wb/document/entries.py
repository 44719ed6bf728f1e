"""Reading a FreeCAD spreadsheet: by its aliases first, and then as any table in a file is read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any, NamedTuple

from ..parameters.entries.entry import NO_SCOPE, Entry, Remark, not_used
from ..parameters.entries.grid import Place
from ..parameters.entries.meanings import meaning_of, misspelt, unit_in
from ..parameters.entries.naming import Namer
from ..parameters.entries.values import Reading, read_values
from ..parameters.entries.vocabulary import FIGURES
from ..parameters.errors import quoted
from ..parameters.names import PARAMETERS, recognise, spec_of, split_name
from ..parameters.spec import plain_name, written
from ..parameters.table import GEARS, PINNED
from ..sheets.tables.headings import Slot
from ..sheets.tables.slots import Layout, lay_bare, layout_remarks
from ..sheets.tables.texts import could_be_unit, is_prose, looks_like_data, stray_remark
from ..sheets.writing import BEFORE_ADVICE, TO_SETTLE
from ..units import convert
from .cells import EMPTY, Cell, is_formula, merged_cells, parsed_cells, value_of

Cells = Mapping[Place, Cell]

# Documents from before these were parameters may use their names for results of their own.
_OFTEN_THE_USERS_OWN = ("output_torque", "circular_pitch")
# No other part has a service factor or a dynamic factor, and none of them changes the gears.
_RATING_FACTORS = {name for name, spec in PARAMETERS.items() if spec.section == PINNED}


class _Scan(NamedTuple):
    """All that the text of the cells shows. The entries still lack their values."""

    entries: dict[Place, Entry]
    strays: list[Place]
    remarks: list[Remark]
    has_our_names: bool  # for its module and its teeth


def _under(cells: Cells, place: Place, title: str) -> Place | None:
    """The cell of this row under a heading such as Unit, if that stands beside a Value heading above the place."""
    rows = (row for row in range(place.row - 1, 0, -1) if cells.get(Place(row, place.column), EMPTY).text == "Value")
    row, columns = next(rows, 0), range(place.column + 1, place.column + 9)
    column = next((column for column in columns if cells.get(Place(row, column), EMPTY).text == title), None)
    return None if column is None else Place(place.row, column)


def _unit_cell(cells: Cells, place: Place, name: str) -> Place | None:
    """In a layout without a Unit column, the text to the right counts only if it is a unit that suits the parameter."""
    right, spec = cells.get(place.beside(1), EMPTY).text, spec_of(name)
    suits = spec.kind is float and convert(1.0, right, spec.unit) is not None and right not in ("1", "-")
    unit = _under(cells, place, "Unit") or (place.beside(1) if suits else None)
    return None if unit is None or cells.get(unit, EMPTY).alias else unit


def _own_entry(cells: Cells, place: Place, name: str, slot: Slot | None) -> tuple[Entry, list[Place]]:
    """For a cell that bears one of our own names; and the other cells that go with it."""
    unit, note, label = _unit_cell(cells, place, name), _under(cells, place, "Note"), place.beside(-1)
    unit_text, note_text, label_text = (cells.get(each, EMPTY).text if each else "" for each in (unit, note, label))
    labelled = meaning_of(label_text)
    in_table = slot.entry if slot else Entry("", None)
    label_unit = labelled.unit if labelled else unit_in(label_text)[1]
    right = cells.get(place.beside(1), EMPTY).text
    words = note_text, in_table.beside, *(text for text in (right, "" if label_unit else label_text) if is_prose(text))
    entry = Entry(
        name,
        None,
        unit_text,
        note_text or in_table.note,
        column_unit=label_unit or in_table.column_unit,
        beside="; ".join(dict.fromkeys(filter(None, words))),
        optional=split_name(name)[2] in _OFTEN_THE_USERS_OWN,
    )
    is_label = labelled or not looks_like_data(label_text)
    notes = [each for each in (slot.cells if slot else ()) if cells[each].text.strip() == in_table.note]
    return entry, [each for each in (unit, note, label if is_label else None, *notes) if each]


def _typed_name(cells: Cells, place: Place, aliased_rows: set[int], layout: Layout) -> str | None:
    """A row with one of our names in column A and no alias counts wherever it stands."""
    if place.column != 1 or place.row in aliased_rows or not cells[place].text or place in layout.titles:
        return None
    return recognise(cells.get(place.beside(-1), EMPTY).text[:80])


def _entry(
    cells: Cells, place: Place, slot: Slot | None, typed: str | None, has_our_names: bool
) -> tuple[Entry | None, list[Place]]:
    """What a cell gives, by its alias or else by the table that it stands in; and the cells that go with it."""
    cell, right, left = cells[place], cells.get(place.beside(1), EMPTY), cells.get(place.beside(-1), EMPTY)
    if own := recognise(cell.alias):
        return _own_entry(cells, place, own, slot)
    is_scoped = slot and (slot.entry.column, slot.entry.heading, recognise(slot.entry.name)) != (
        NO_SCOPE,
        NO_SCOPE,
        typed,
    )
    if typed and not is_scoped:
        entry, companions = _own_entry(cells, place, typed, slot)
        repeats_an_alias = any(recognise(other.alias) == typed for other in cells.values() if other.text)
        return replace(entry, optional=entry.optional or (is_formula(cell.content) and repeats_an_alias)), companions
    if not cell.text:
        return None, []
    if slot and slot.entry.name and not (cell.alias and (has_our_names or not meaning_of(slot.entry.name))):
        unit = slot.entry.unit if could_be_unit(slot.entry.unit) else ""
        companions = [each for each in slot.cells if unit or cells[each].text != slot.entry.unit]
        return replace(slot.entry, unit=unit, optional=has_our_names or not slot.is_a_gear), companions
    if cell.alias:
        unit = right.text if could_be_unit(right.text) and not right.alias else ""
        companions = [place.beside(1)] if unit else []
        companions += [] if looks_like_data(left.text) else [place.beside(-1)]
        return Entry(cell.alias, None, unit, optional=True), companions
    return None, []


@lru_cache(maxsize=8)
def _without_numbers(xml: str) -> str:
    """Which number an aliased cell holds says nothing of the layout, so a new one need not have it scanned again."""
    return re.sub(r'content="-?[\d.]+"(?=[^>]* alias=")', 'content="1"', xml)


def _take_questions(texts: dict[Place, str]) -> list[Remark]:
    """Remove the rows in which an imported file's doubts were written down, and return those doubts."""
    places = [place for place, text in texts.items() if text.startswith(TO_SETTLE)]
    questions = []
    for place in sorted(places):
        text, _, advice = texts.pop(place).removeprefix(TO_SETTLE).strip().partition(BEFORE_ADVICE)
        advice = f"{advice or 'settle it'}, then empty cell {place}"
        questions.append(Remark(f"cell {place}:", text, doubt=True, advice=advice))
    return questions


@lru_cache(maxsize=8)
def _scan(xml: str) -> _Scan:
    cells = parsed_cells(xml)
    texts = {place: cell.text.strip() for place, cell in cells.items() if cell.text.strip()}
    questions = _take_questions(texts)
    layout = lay_bare(texts, merged_cells(xml))
    slots = {slot.place: slot for slot in layout.slots}
    aliased_rows = {place.row for place, cell in cells.items() if cell.alias}
    typed = {place: _typed_name(cells, place, aliased_rows, layout) for place in cells}
    given = {recognise(cell.alias) or typed[place] or "" for place, cell in cells.items() if cell.text}
    has_our_names = bool(given & {"module", "diametral_pitch"}) and len(given & {f"{g}_teeth" for g in GEARS}) > 1
    entries, used = {}, {*layout.titles, *layout.comments, *layout.asides}
    for place in sorted(cells):
        entry, companions = _entry(cells, place, slots.get(place), typed[place], has_our_names)
        if entry:
            entries[place] = replace(entry, place=place, where=f"cell {place}")
            used |= {place, *companions}
    unread = {place: text for place, text in texts.items() if place not in entries}
    remarks = [*questions, *layout_remarks(layout, unread, lambda place: f"cell {place}")]
    remarks += [
        s.doubt.about(entries[s.place].label)
        for s in layout.slots
        if s.doubt and s.place in entries and not cells[s.place].alias
    ]
    for slot in layout.slots:
        if slot.place not in texts and slot.place not in entries and not looks_like_data(slot.entry.unit):
            used |= set(slot.cells)
            remarks.append(Remark(f"{quoted(slot.entry.name)} (cell {slot.place})", "has no value"))
    return _Scan(entries, sorted(texts.keys() - used), remarks, has_our_names)


def _formula_words(sheet: Any, cells: Cells) -> set[str]:
    """Every alias and address that a formula of this sheet, or an expression that reads it, may refer to."""
    formulas = [cell.content for cell in cells.values() if is_formula(cell.content)]
    for user in sheet.InList:
        formulas += [formula for _, formula in user.ExpressionEngine]
    return set(re.findall(r"\w+", " ".join(formulas).replace("$", "")))


def _listed(entry: Entry, entries: list[Entry], is_working: bool) -> Remark:
    """For a cell that is the user's own. If it is named like a parameter that has no value, that is a doubt."""
    given = {each.name: each.where for each in entries if not each.optional and not each.is_empty}
    try:
        name = Namer(entries).names(entry)[0]
    except ValueError:
        name = ""
    if is_working and (not name or name in given):
        return Remark(entry.label, "is your own, for your formulas")
    why = f"{name} ({given[name]}) counts in its place" if name in given else f"to use it, name it {name}"
    return not_used(entry.label, written(entry.content), why if name else "")


def entries_of(sheet: Any) -> Iterator[Entry | Remark]:
    """A sheet that gives its module and teeth by our names may hold anything else besides, such as a bracket's width.

    So there, other names are only listed. A sheet that does not is read by them.
    """
    scan, cells = _scan(_without_numbers(xml := sheet.cells.Content)), parsed_cells(xml)
    entries = [
        replace(entry, content=value_of(sheet, place, cells[place].content)) if cells[place].text else entry
        for place, entry in scan.entries.items()
    ]
    given = {entry.name for entry in entries if not entry.optional and not entry.is_empty}
    words = _formula_words(sheet, cells) if scan.strays or any(entry.optional for entry in entries) else set()

    def is_working(place: Place) -> bool:
        return is_formula(cells[place].content) or bool({cells[place].alias, str(place)} & words)

    has_aliases = any(recognise(cell.alias) for cell in cells.values())

    def is_read(place: Place, entry: Entry) -> bool:
        """For an entry that may be the user's own. Beside aliased cells, a word such as Material may be any part's."""
        meaning = meaning_of(entry.name)
        if meaning is None or not scan.has_our_names:
            return meaning is not None
        if not recognise(entry.name):
            is_a_factor = meaning.keys[0] in _RATING_FACTORS and not meaning.is_symbol
            return (is_a_factor or meaning.keys[0] in FIGURES) and not is_working(place)
        is_placed = (entry.column, entry.heading) != (NO_SCOPE, NO_SCOPE)
        is_typed = not (cells[place].alias or is_working(place)) and ("_" in entry.name or not has_aliases)
        return is_placed or is_typed or entry.name.endswith(_OFTEN_THE_USERS_OWN)

    for place, entry in zip(scan.entries, entries, strict=True):
        if not entry.optional or entry.is_empty or is_read(place, entry):
            yield entry
        elif not is_working(place) and _is_slip(entry.name, given):
            yield replace(entry, optional=False)
        else:
            yield _listed(entry, entries, is_working(place))
    for place in scan.strays:
        text = written(value_of(sheet, place, cells[place].content))
        if is_working(place):
            yield Remark(f"cell {place}", "is your own, for your formulas")
        elif place.beside(-1) in scan.entries and could_be_unit(text):
            yield not_used(f"cell {place}", text, "it is no unit for the value beside it")
        else:
            yield stray_remark(f"cell {place}", text)
    yield from scan.remarks


def _is_slip(name: str, given: set[str]) -> bool:
    """All but the name of a parameter that has no value: that is refused, where other unknown names are listed."""
    guess = None if meaning_of(name) else misspelt(name)
    return guess is not None and guess not in given and SequenceMatcher(None, plain_name(name), guess).ratio() >= 0.88


_read = lru_cache(maxsize=8)(read_values)


def reading_of(sheet: Any) -> Reading:
    """Which cell holds each parameter, and in which unit, even if the sheet has faults."""
    return _read(tuple(entries_of(sheet)))
