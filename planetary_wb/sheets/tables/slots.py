"""Tables as people lay them out. Every filled cell becomes part of a slot, a title, a comment or a stray."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby, takewhile

from ...parameters.entries.entry import Doubt, Entry, Remark, Scope
from ...parameters.entries.grid import Place
from ...parameters.entries.meanings import is_about_a_gear, is_name, is_symbol_for, meaning_of, scope_of
from ...parameters.entries.which_end import places_the_load
from ...parameters.errors import quoted
from ...parameters.names import PARAMETERS, STAGE_SPECS
from ...parameters.table import SECTIONS
from ...units import is_unit
from .columns import Columns, Row, Title, columns_of, is_header, role_of, with_stages_above
from .headings import Section, Slot, part_named, under_headings
from .side_by_side import Rows, side_by_side
from .texts import (
    BLANKS,
    has_a_unit_for,
    is_number,
    is_prose,
    is_run_together,
    is_value,
    looks_like_data,
    states_another_unit,
)


@dataclass
class Layout:
    """`titles` shape the table, `asides` are titled as remarks, and `strays` belong to nothing."""

    slots: list[Slot] = field(default_factory=list)
    titles: list[Place] = field(default_factory=list)
    comments: list[Place] = field(default_factory=list)
    strays: list[Place] = field(default_factory=list)
    asides: list[Place] = field(default_factory=list)
    doubts: dict[Place, Doubt] = field(default_factory=dict)


def layout_remarks(layout: Layout, texts: Mapping[Place, str], where: Callable[[Place], str]) -> Iterator[Remark]:
    """On the comments, asides and titles among these texts."""
    for row in sorted({place.row for place in layout.comments if looks_like_data(texts.get(place, ""))}):
        yield Remark(f"row {row}", "is a comment, and its values are not read")
    for place in layout.asides:
        if place in texts and not role_of(texts[place]):
            yield Remark(where(place), f"holds {quoted(texts[place])}, which is taken as a remark")
    yield from (doubt.about(where(place)) for place, doubt in layout.doubts.items())


def _is_comment(row: Row) -> bool:
    """Not "# of planets", nor an error such as #REF!."""
    first = row[min(row)]
    return first.startswith(("#", "//")) and not re.match(r"#\s*(of|de)\s|#[A-Z/0]+[!?]|#N/A", first)


def _is_note(text: str, is_expected: bool) -> bool:
    """A value or a unit that has slipped into the notes is none. Under their title, either may be meant."""
    if text in BLANKS or text.startswith("="):
        return True
    return is_expected or not (is_unit(text) or is_value(text))


def _is_the_unit(text: str, name: str) -> bool:
    return is_unit(text) and has_a_unit_for(text, name)


def _is_note_for_unit(row: Row, columns: Columns) -> bool:
    """Whether a note stands after a number, where a table with no titles would have its unit."""
    if columns.unit is None or columns.unit in columns.header or not is_prose(text := row.get(columns.unit, "")):
        return False
    meaning, value = meaning_of(row.get(columns.name, "")), row.get(max(columns.values), "")
    is_a_count = meaning is not None and all(key.endswith(("teeth", "count")) for key in meaning.keys)
    if not is_number(value) or (meaning and meaning.keys[0].endswith("material")):
        return False
    return is_a_count or (not text[0].isdigit() and (" " in text or columns.has_notes_for_units))


def _other_gears(name: str, row: Row, columns: Columns) -> list[int]:
    """The columns with teeth of a gear whose title was not understood. Left out, another gear would be invented."""
    meaning = meaning_of(name)
    gears = {column: title.scope.gear for column, title in columns.values.items() if title.scope.gear}
    if not (meaning and "teeth" in meaning.keys and gears):
        return []
    titled = [c for c in row if c not in columns.taken and c in columns.header and is_number(row[c])]
    has_no_planet = "planet" not in gears.values()
    return [c for c in titled if has_no_planet or min(gears) < c < max(gears) or is_about_a_gear(columns.header[c])]


def _is_heading(row: Row, columns: Columns, is_leading: bool) -> bool:
    if len(row) > 1:
        return False
    [(column, text)] = row.items()
    if is_run_together(text) or (column in columns.values and not is_leading):
        return False
    return column != columns.name or not is_name(text) or text in SECTIONS or bool(part_named(text))


@dataclass
class _Reader:
    """Goes down the rows. `turned` is set for a wide table, which is read with rows and columns swapped."""

    layout: Layout
    sections: list[Section]
    texts: Mapping[Place, str]
    merged: Mapping[Place, Place]
    turned: bool
    is_beside: bool = False  # it stands to the right of another table
    is_optional: bool = False

    def place(self, row: int, column: int) -> Place:
        return Place(column, row) if self.turned else Place(row, column)

    def read_heading(self, place: Place, text: str) -> None:
        self.sections.append(Section(text))
        is_ours = text in SECTIONS or scope_of(text) or role_of(text) or part_named(text)
        (self.layout.titles if is_ours else self.layout.strays).append(place)

    def read_header(self, number: int, header: Row, columns: Columns) -> None:
        if header and self.sections[-1].slots:
            self.sections.append(Section())
        for column, text in header.items():
            place = self.place(number, column)
            if column == columns.name and not role_of(text):
                self.read_heading(place, text)
            elif column in columns.titled or role_of(text):
                self.layout.titles.append(place)
            else:
                self.layout.strays.append(place)
            if aside := columns.values.get(column, Title()).aside:
                self.layout.doubts[place] = Doubt(
                    f"says {quoted(aside)}, which is not used", "give it a row of its own"
                )

    def _values(self, number: int, row: Row, columns: Columns) -> dict[int, Place]:
        """Where each column's value stands: in its own cell, or in one merged across it from another such column."""
        own = {self.place(number, column): column for column in columns.values if column in row}
        if len(columns.values) > 1:
            own = {place: column for place, column in own.items() if row[column].casefold() not in BLANKS}
        sources = {column: self.place(number, column) for column in columns.values}
        sources = {column: self.merged.get(place, place) for column, place in sources.items()}
        return {column: place for column, place in sources.items() if place in own}

    def _unit(self, number: int, row: Row, columns: Columns) -> str:
        """A unit may be merged down over several rows."""
        if columns.unit is None:
            return ""
        place = self.place(number, columns.unit)
        source = self.merged.get(place, place)
        is_from_above = source.row == place.row if self.turned else source.column == place.column
        is_of_this_table = columns.unit in row or source != place
        return self.texts.get(source, "") if is_from_above and is_of_this_table else ""

    def read_row(self, number: int, row: Row, columns: Columns, is_leading: bool) -> None:
        values, name = self._values(number, row, columns), row.get(columns.name, "")
        symbol = "" if columns.symbol is None else row.get(columns.symbol, "")
        if values and meaning_of(symbol) and not meaning_of(name):
            name = symbol
        if role_of(name) == "note":  # a row of remarks, authors or dates
            self.layout.asides += [self.place(number, column) for column in row]
            return
        if not (values or meaning_of(name) or is_run_together(name)):
            self.layout.strays += [self.place(number, column) for column in row]
            return
        expected = [c for c in row if values and (c in columns.titled or _is_the_unit(row[c], name))]
        notes = [
            c for c in columns.notes if c in row and (_is_note(row[c], c in expected) or places_the_load(row[c], name))
        ]
        own = {columns.name, columns.unit, *notes, *(set(columns.values) - set(values))}
        if (meaning := meaning_of(name)) and is_symbol_for(symbol, meaning):
            own.add(columns.symbol)
        if row_scope := columns.scope_in(row):
            own.add(columns.scope)
        cells, gears = tuple(self.place(number, c) for c in row if c in own), _other_gears(name, row, columns)
        for column in (column for column in row if column not in {*own, *values, *gears}):
            is_heeded = values and is_prose(row[column]) and has_a_unit_for(row[column], name)
            (self.layout.asides if is_heeded else self.layout.strays).append(self.place(number, column))
        for column in gears:
            entry = Entry(f"{columns.header[column]} teeth", None, place=self.place(number, column))
            self.sections[-1].slots.append(Slot(entry, self.place(number, column), cells, False, is_a_gear=True))
        first = min(columns.values)
        if not values and first in row:  # nothing but dashes
            self.layout.titles += cells
            return
        unit = self._unit(number, row, columns)
        if columns.unit is not None and _is_note_for_unit(row, columns):
            unit, notes = "", [columns.unit, *notes]
            is_unheeded = states_another_unit(row[columns.unit]) and not has_a_unit_for(row[columns.unit], name)
            (self.layout.strays if is_unheeded else self.layout.asides).append(self.place(number, columns.unit))
        words = [c for c in row if c not in {*columns.values, columns.unit} and row[c] != name and is_prose(row[c])]
        note, beside = ("; ".join(row[c] for c in each) for each in (notes, sorted({*notes, *words})))
        for column in sorted(values or [first], key=lambda c: columns.values[c].scope.gear != "sun"):
            place, title = values.get(column, self.place(number, first)), columns.values[column]
            scope, doubt = (row_scope, None) if row_scope else _scope_and_doubt(name, row, columns, column, len(values))
            entry = Entry(
                name,
                None,
                unit,
                note,
                place=place,
                column=scope,
                column_unit=title.unit,
                optional=self.is_optional,
                beside=beside,
            )
            is_plain = len(columns.values) == 1 and not (self.turned or self.is_beside)
            self.sections[-1].slots.append(Slot(entry, place, cells, is_plain, is_leading, doubt))

    def read_table(self, header: Row, header_number: int, rows: Rows, first_proper: int) -> None:
        columns = columns_of(header, list(rows.values()), many_values=self.turned)
        self.read_header(header_number, header, columns)
        for number, row in rows.items():
            if _is_heading(row, columns, number < first_proper):
                self.read_heading(self.place(number, min(row)), row[min(row)])
            else:
                self.read_row(number, row, columns, number < first_proper)

    def read_tables(self, rows: Rows, first_proper: int) -> None:
        header: Row = {}
        header_number, body = 0, {}
        for number, row in rows.items():
            if not is_header(row):
                body[number] = row
                continue
            above_number, above = list(body.items())[-1] if body else (header_number, header)
            if both := with_stages_above(row, above):
                body.pop(above_number, None)
                for column, text in above.items():
                    is_title = scope_of(text) or role_of(text) or text.isdigit()
                    (self.layout.titles if is_title else self.layout.strays).append(self.place(above_number, column))
                header = header if above is not header else {}
            self.read_table(header, header_number, body, first_proper)
            header, header_number, body = both or row, number, {}
        self.read_table(header, header_number, body, first_proper)


def _scope_and_doubt(name: str, row: Row, columns: Columns, column: int, count: int) -> tuple[Scope, Doubt | None]:
    """A row with one value, in the first gear's column, may be a cell that was merged across all three."""
    scope, meaning = columns.values[column].scope, meaning_of(name)
    keys = meaning.keys if meaning and not meaning.scope.gear else ()
    dashed = [title.scope for at, title in columns.values.items() if row.get(at, "").casefold() in BLANKS]
    is_first = column == min(columns.values)
    if is_first and keys and keys[0] in STAGE_SPECS and STAGE_SPECS[keys[0]].inherited:
        heirs = [str(each.number) for each in dashed if each.group == "stage" and each.number > 1 and not each.gear]
        if heirs:
            text = f"counts for stage {' and '.join(heirs)} too, as a dash is no value"
            return scope, Doubt(text, "write a value in place of the dash")
    is_shared = keys and all(key in PARAMETERS for key in keys) and not (dashed and f"sun_{keys[0]}" in PARAMETERS)
    if not (is_first and count == 1 and scope.gear and len(columns.values) > 1 and is_shared):
        return scope, None
    doubt = Doubt("is taken for all three gears", "give the other gears' too, or put a dash")
    return scope._replace(gear=""), doubt if keys == ("material",) else None


def _rows_of(cells: Mapping[Place, str]) -> Rows:
    ordered = sorted(cells.items())
    return {n: {place.column: text for place, text in row} for n, row in groupby(ordered, lambda item: item[0].row)}


def _wide_rows(names: Row, below: list[Row]) -> int:
    """How many rows belong to a table with these names over its columns; 0 if there are no numbers under them.

    A row of symbols may stand under the names, but a name with a value starts another table.
    """
    has_no_labels = bool(below) and below[0].keys() == names.keys() and all(map(is_number, below[0].values()))
    named = [column for column, text in names.items() if (meaning_of(text) if has_no_labels else is_name(text))]
    if len(named) < 2 or any(map(is_number, names.values())):
        return 0
    first = min(names)

    def belongs(row: Row) -> bool:
        label = row.get(first, "")
        is_label = role_of(names[first]) == "name" and len(label) < 3  # a design called B
        return not is_header(row) and (is_label or not is_name(label) or all(map(meaning_of, row.values())))

    data = list(takewhile(belongs, below))
    has_numbers = any(is_number(row.get(column, "")) for row in data[:3] for column in named[:2] if len(row) > 1)
    return len(data) if has_numbers else 0


def _parts(rows: Rows) -> Iterator[tuple[Rows, bool]]:
    """Runs of rows, and whether each is a wide table: one with a column for each parameter."""
    items, start = list(rows.items()), 0
    texts = list(rows.values())
    for index, row in enumerate(texts):
        if index >= start and (length := _wide_rows(row, texts[index + 1 :])):
            yield dict(items[start:index]), False
            start = index + 1 + length
            yield dict(items[index:start]), True
    yield dict(items[start:]), False


def _first_proper(rows: Rows) -> int:
    """The row at which the title block ends: the header, else the first row with a name."""
    headers = (n for n, row in rows.items() if is_header(row) and "value" in map(role_of, row.values()))
    return next(headers, None) or next((n for n, row in rows.items() if any(map(is_name, row.values()))), 0)


def _is_surely_ours(rows: Rows) -> bool:
    """Whether a table beside another gives teeth or has our titles. Any other may hold results, or other parts."""
    texts = [text for row in rows.values() for text in row.values()]
    keys = [key for text in texts if (meaning := meaning_of(text)) for key in meaning.keys]
    return any(key.endswith("teeth") for key in keys) or any(scope_of(t) or role_of(t) == "value" for t in texts)


def lay_bare(cells: Mapping[Place, str], merged: Mapping[Place, Place]) -> Layout:
    """Find the tables among these texts. `merged` gives, for each cell that a merged one covers, that one's place."""
    layout, rows, sections = Layout(), _rows_of(cells), [Section()]
    for number, row in list(rows.items()):
        if _is_comment(row) and not is_header(row):
            layout.comments += [Place(number, column) for column in rows.pop(number)]
    first_proper, beside = _first_proper(rows), list[Rows]()
    for part, is_wide in _parts(rows):
        if is_wide:
            part = _rows_of({Place(column, n): text for n, row in part.items() for column, text in row.items()})
        else:
            part, *others = side_by_side(part)
            beside += others
        _Reader(layout, sections, cells, merged, is_wide).read_tables(part, 0 if is_wide else first_proper)
    for part in beside:
        sections.append(Section())
        reader = _Reader(layout, sections, cells, merged, False, is_beside=True, is_optional=not _is_surely_ours(part))
        reader.read_tables(part, _first_proper(part))
    layout.slots = list(under_headings(sections))
    layout.strays = [place for place in layout.strays if place in cells]
    return layout
