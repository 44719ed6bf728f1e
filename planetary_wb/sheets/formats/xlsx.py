"""The cells of an .xlsx workbook."""

from __future__ import annotations

import posixpath
import re
import zipfile
from xml.etree.ElementTree import Element

from ...parameters.entries.grid import Grid, Place
from .number_formats import formatted
from .workbook import A_DATE, part_of

# The built-in number formats of ECMA-376, 18.8.30, that change what a number means. From 27 on they are Asian ones.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82))
_PERCENTAGES = (9, 10, 67, 68)
_BUILT_IN = dict.fromkeys(map(str, _DATES), "yy") | dict.fromkeys(map(str, _PERCENTAGES), "0%")


def _unescaped(text: str) -> str:
    """A character that XML cannot hold is stored by its code, as _x000D_. Half of a surrogate pair is left so."""
    return re.sub("_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text)


def _text(item: Element) -> str:
    """A string's plain text or its runs, without the phonetic ones."""
    return _unescaped("".join(run.text or "" for run in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t"))))


def _formats(styles: Element) -> dict[str, str]:
    """The number format of each cell style. Those of conditional formats, under dxfs, have ids of their own."""
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
    codes = _BUILT_IN | own
    return {str(n): codes.get(xf.get("numFmtId", ""), "") for n, xf in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))}


def _content(cell: Element, strings: list[str], formats: dict[str, str]) -> object:
    kind, stored, formula = cell.get("t", "n"), cell.findtext("{*}v"), cell.findtext("{*}f")
    if kind == "inlineStr":
        return "".join(map(_text, cell.iterfind("{*}is")))
    if not stored:
        return "" if formula is None or kind == "str" else f"={formula}"
    if kind == "s":
        return strings[int(stored)]
    if kind == "b":
        return stored == "1"
    if kind == "d":
        return A_DATE
    return formatted(float(stored), formats.get(cell.get("s", "0"), "")) if kind == "n" else _unescaped(stored)


def _grid(root: Element, strings: list[str], formats: dict[str, str]) -> Grid:
    grid = Grid()
    for position, row in enumerate(root.iterfind(".//{*}row"), 1):
        place = Place(int(row.get("r", position)), -1)
        for cell in row.iterfind("{*}c"):
            place = Place.of(cell.attrib["r"]) if cell.get("r") else place.beside(1)
            grid.fill(place, _content(cell, strings, formats))
    for merge in root.iterfind(".//{*}mergeCell"):
        first, *_, last = map(Place.of, 2 * merge.attrib["ref"].split(":"))
        grid.merge(first, last.row - first.row + 1, last.column - first.column + 1)
    return grid


def read_xlsx(book: zipfile.ZipFile) -> dict[str, Grid]:
    """Each worksheet by name. A formula gives its stored result."""
    strings = [_text(item) for item in part_of(book, "xl/sharedStrings.xml")]
    formats = _formats(part_of(book, "xl/styles.xml"))
    links = {link.get("Id"): link.get("Target", "") for link in part_of(book, "xl/_rels/workbook.xml.rels")}
    grids = {}
    for sheet in part_of(book, "xl/workbook.xml").iterfind(".//{*}sheet"):
        target = next(links[value] for key, value in sheet.items() if key.endswith("}id"))
        grids[sheet.get("name", "")] = _grid(part_of(book, posixpath.join("/xl", target)[1:]), strings, formats)
    return grids
