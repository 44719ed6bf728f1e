"""The parameter spreadsheet: laying a new one out, and setting its values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any
from xml.etree import ElementTree

from ..parameters.design import Design
from ..parameters.entries.entry import Remark
from ..parameters.entries.grid import Place
from ..parameters.names import recognise, spec_of
from ..parameters.spec import Value, bare_number
from ..sheets.writing import (
    BEFORE_ADVICE,
    ESSENTIAL,
    NOT_USED,
    TO_SETTLE,
    Row,
    in_sheet_order,
    row_for,
    section_of,
    sections,
)
from ..units import convert
from .cells import EMPTY, Cell, cells_of, is_formula, printable, put
from .entries import reading_of

_WIDTHS = {"A": 230, "B": 150, "C": 70, "D": 720}
_HEADING = (0.20, 0.36, 0.53)
_WHITE, _BLACK = "#ffffffff", "#000000ff"
_REMADE = {"address", "content", "alias", "alignment", "foregroundColor", "backgroundColor"}  # A cell with more stays.


def places_of(sheet: Any) -> dict[str, Place]:
    """The cell of each parameter that has one; of two, the one that is filled."""
    return {name: entry.place for name, entry in reading_of(sheet).entries.items() if entry.place}


def repair_aliases(sheet: Any) -> bool:
    """FreeCAD forgets where an alias is when the insertion of a row or column is undone. Returns whether it had."""
    cells = cells_of(sheet).items()
    lost = [(str(at), cell.alias) for at, cell in cells if cell.alias and sheet.getCellFromAlias(cell.alias) != str(at)]
    for address, alias in lost:
        sheet.setAlias(address, "")
        sheet.setAlias(address, alias)
    return bool(lost)


def coloured_cells(sheet: Any) -> set[tuple[str, str]]:
    """("Foreground", address) for each cell whose text has a colour of its own, and likewise "Background"."""
    cells = ElementTree.fromstring(sheet.cells.Content).iter("Cell")
    layers = ("Foreground", "Background")
    return {(layer, cell.attrib["address"]) for cell in cells for layer in layers if cell.get(f"{layer.lower()}Color")}


def clear_new_colours(sheet: Any, before: set[tuple[str, str]]) -> None:
    """FreeCAD paints cells as it takes a change back: those where a heading stood or, in 26.3, all of them."""
    painted = coloured_cells(sheet) - before
    if hasattr(sheet, "clearBackground"):
        for layer, address in painted:
            getattr(sheet, f"clear{layer}")(address)
    elif painted:
        sheet.recompute()
        remove_white(sheet)


def remove_white(sheet: Any) -> None:
    """Make plain cells of those that an undo has painted white, as a dark theme's text cannot be read on them."""
    for cell in ElementTree.fromstring(sheet.cells.Content).iter("Cell"):
        is_black = cell.get("foregroundColor", _BLACK) == _BLACK
        if cell.get("backgroundColor") != _WHITE or not is_black or not cell.attrib.keys() <= _REMADE:
            continue
        address, content = cell.attrib["address"], cell.get("content", "")
        is_text = content and content[0] not in "='" and isinstance(sheet.get(address), str)  # as 0.20 stores it
        sheet.clear(address)
        if content:
            sheet.set(address, f"'{content}" if is_text else content)
        for name, setter in (("alias", sheet.setAlias), ("alignment", sheet.setAlignment)):
            if name in cell.attrib:
                setter(address, cell.attrib[name])


def heading(sheet: Any, row: int, texts: Iterable[str], last_column: str = "D") -> None:
    """Its own text and background colours, so that it reads in any theme."""
    for column, text in enumerate(texts):
        put(sheet, Place(row, column), text)
    span = f"A{row}:{last_column}{row}"
    sheet.setStyle(span, "bold")
    sheet.setBackground(span, _HEADING)
    sheet.setForeground(span, (1.0, 1.0, 1.0))


def _write_row(sheet: Any, number: int, row: Row) -> None:
    for column, content in enumerate(row):
        put(sheet, Place(number, column), content)
    sheet.setAlias(f"B{number}", row.name)
    sheet.setAlignment(f"B{number}", "right|vcenter")


def _keep_remarks(sheet: Any, number: int, remarks: Iterable[Remark]) -> None:
    """A file's stated results, unused cells and doubts get rows from this one on, and so go on being reported."""
    rows: list[tuple[str, ...]] = []
    for remark in remarks:
        if remark.stated:
            rows.append((remark.stated.name, remark.stated.text))
        elif remark.unused:
            rows.append((f"imported: {remark.label}", remark.unused))
        elif remark.doubt:
            rows.append((BEFORE_ADVICE.join(filter(None, (f"{TO_SETTLE} {remark.finding}", remark.advice))),))
    if rows:
        heading(sheet, number, (NOT_USED, "Value", "Unit", "Note"))
    for offset, row in enumerate(rows, 1):
        for column, text in enumerate(row):
            put(sheet, Place(number + offset, column), text)


def lay_out(sheet: Any, design: Design, brief: bool = False, empty_rows: bool = True) -> None:
    """Fill an empty sheet."""
    number = 1
    for title, rows in sections(design, empty_rows and not brief, ESSENTIAL if empty_rows else ()).items():
        heading(sheet, number, (title, "Value", "Unit", "Note"))
        for offset, row in enumerate(rows, 1):
            _write_row(sheet, number + offset, row)
        number += len(rows) + 2
    _keep_remarks(sheet, number, design.remarks)
    for column, width in _WIDTHS.items():
        sheet.setColumnWidth(column, width)


def _end_of_section(cells: Mapping[Place, Cell], title: str) -> int | None:
    """The number of the last row under this heading, before an empty row or another heading. None if there is none."""
    filled = {place.row for place, cell in cells.items() if place.column <= 1 and (cell.text or cell.alias)}
    headings = {
        row: cells.get(Place(row, 0), EMPTY).text for row in filled if cells.get(Place(row, 1), EMPTY).text == "Value"
    }
    last = min((row for row, text in headings.items() if text == title), default=None)
    while last and last + 1 in filled and last + 1 not in headings:
        last += 1
    return last


def _new_row(sheet: Any, title: str) -> int:
    """Make room at the end of a section, and return the row's number. A new section goes at the end of the sheet."""
    cells = cells_of(sheet)
    end_of_sheet = max((place.row for place, cell in cells.items() if cell != EMPTY), default=0)
    last = _end_of_section(cells, title)
    if last is None:
        heading(sheet, end_of_sheet + 2, (title, "Value", "Unit", "Note"))
        return end_of_sheet + 3
    if last < end_of_sheet:
        sheet.insertRows(str(last + 1), 1)
    return last + 1


def place_for(sheet: Any, name: str) -> Place:
    """The parameter's cell. If it has none, a row is added under its section's heading."""
    cells, known = cells_of(sheet), places_of(sheet)
    if name in known:
        return known[name]
    for place in (
        place.beside(1) for place, cell in cells.items() if place.column == 0 and recognise(cell.text[:80]) == name
    ):
        if not cells.get(place, EMPTY).alias:
            sheet.setAlias(str(place), name)
            return place
    number = _new_row(sheet, section_of(name))
    _write_row(sheet, number, row_for(name, None))
    return Place(number, 1)


def content_of(sheet: Any, name: str) -> str:
    """The parameter's cell as it is stored."""
    place = places_of(sheet).get(name)
    return cells_of(sheet)[place].content if place else ""


def with_formulas(sheet: Any, names: Iterable[str]) -> list[str]:
    """Those of these parameters whose cells hold a formula."""
    return sorted(name for name in names if is_formula(content_of(sheet, name)))


def set_values(sheet: Any, values: Mapping[str, Value | None]) -> None:
    """Values are in the table's units, and are written in those that the sheet states. None empties a cell."""
    for name in in_sheet_order(values):
        value, spec = values[name], spec_of(name)
        if value is None and name not in places_of(sheet):
            continue
        place = place_for(sheet, name)
        unit = reading_of(sheet).entries[name].unit if spec.kind is float and value is not None else ""
        if unit and (zero := convert(0.0, unit, spec.unit)) is not None:
            value = float(f"{(float(value or 0) - zero) / ((convert(1.0, unit, spec.unit) or 0) - zero):.15g}")
        put(sheet, place, value)


def set_text(sheet: Any, name: str, text: str) -> None:
    """What the user typed for a parameter: a formula, a number in the sheet's unit, or anything else as text."""
    place, text = place_for(sheet, name), text.strip()
    number = None if spec_of(name).kind is str else bare_number(text)
    if text.startswith("="):
        sheet.set(str(place), printable(text))
    else:
        put(sheet, place, text if number is None else number)
