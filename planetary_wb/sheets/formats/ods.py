"""The cells of an OpenDocument spreadsheet."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from ...parameters.entries.grid import Grid, Place
from ...parameters.spec import Measured
from .workbook import A_DATE, as_shown, part_of

_DIGITS = re.compile(r"[-+−(]?[.,]?\d[\d.,/\s'’]*(?:E[-+]?\d+)?\)?")
_FACTORS = (1.0, 1e3, 1e6, 1e9)  # by which a format may divide a number


def _attribute(element: Element, name: str, default: str = "") -> str:
    return next((value for key, value in element.items() if key.endswith("}" + name)), default)


def _text(element: Element) -> str:
    """Spaces and tabs are elements of their own."""
    inner = (" " if child.tag.endswith(("}s", "}tab", "}line-break")) else _text(child) for child in element)
    return (element.text or "") + "".join(text + (child.tail or "") for text, child in zip(inner, element, strict=True))


def _display_factors(parts: Iterable[Element]) -> dict[str, float]:
    """By what each cell style divides the number that it shows, for those that do."""
    elements = [element for part in parts for element in part.iterfind("*/*") if _attribute(element, "name")]
    by_format = {
        _attribute(element, "name"): float(_attribute(number, "display-factor", "1"))
        for element in elements
        for number in element.iterfind("{*}number")
    }
    factors = {_attribute(each, "name"): by_format.get(_attribute(each, "data-style-name"), 1.0) for each in elements}
    return {name: factor for name, factor in factors.items() if factor > 1}


def _shows(digits: str, number: float) -> bool:
    """Whether these digits can be this number, rounded, with either a point or a comma as the decimal sign."""
    for sign in ".,":
        whole, _, decimals = re.sub(rf"[^\d{sign}]", "", digits).partition(sign)
        if sign not in decimals and abs(float(f"0{whole}.{decimals}") - abs(number)) <= 0.51 * 10 ** -len(decimals):
            return True
    return False


def _number(value: float, shown: str, style_factor: float) -> object:
    """The digits that the cell shows tell its scale. Where they read two ways, as 2,500 does, its style tells."""
    if not (digits := _DIGITS.search(shown)):
        return value
    factors = () if re.search("[/E]", digits[0]) else (style_factor, *_FACTORS)
    factor = next((each for each in factors if _shows(digits[0], value / each)), 1.0)
    return as_shown(value, shown[: digits.start()], shown[digits.end() :], 1 / factor)


def _content(cell: Element, style_factor: float) -> object:
    kind, shown = _attribute(cell, "value-type"), " ".join(map(_text, cell.iterfind("{*}p")))
    if "error" in (value for key, value in cell.items() if key.endswith("}value-type")):
        return shown
    if kind == "percentage":
        return Measured(float(f"{100 * float(_attribute(cell, 'value')):.15g}"), "%")
    if kind in ("float", "currency"):
        return _number(float(_attribute(cell, "value")), shown, style_factor)
    if kind == "boolean":
        return _attribute(cell, "boolean-value") == "true"
    if kind in ("date", "time"):
        return A_DATE
    return shown or ("=a formula" if _attribute(cell, "formula") and not kind else "")


def _column_style(columns: Iterable[Element], column: int) -> str:
    """The style of this column's cells that have none of their own."""
    for each in columns:
        column -= int(_attribute(each, "number-columns-repeated", "1"))
        if column < 0:
            return _attribute(each, "default-cell-style-name")
    return ""


def _grid(table: Element, factors: dict[str, float]) -> Grid:
    """A run of equal rows or cells is stored once, with its length."""
    grid, columns = Grid(), table.findall(".//{*}table-column") if factors else []
    number = 1
    for row in table.iterfind(".//{*}table-row"):
        height, column = int(_attribute(row, "number-rows-repeated", "1")), 0
        for cell in row:
            style = _attribute(cell, "style-name") or _column_style(columns, column)
            width, content = (
                int(_attribute(cell, "number-columns-repeated", "1")),
                _content(cell, factors.get(style, 1)),
            )
            for down in range(height) if str(content).strip() and cell.tag.endswith("}table-cell") else ():
                for across in range(width):
                    grid.fill(Place(number + down, column + across), content)
            spans = (int(_attribute(cell, f"number-{way}-spanned", "1")) for way in ("rows", "columns"))
            grid.merge(Place(number, column), *spans)
            column += width
        number += height
    return grid


def read_ods(book: zipfile.ZipFile) -> dict[str, Grid]:
    """Each worksheet by name. A formula gives its stored result."""
    content = part_of(book, "content.xml")
    factors = _display_factors([part_of(book, "styles.xml"), content])
    return {_attribute(each, "name"): _grid(each, factors) for each in content.iterfind(".//{*}spreadsheet/{*}table")}
