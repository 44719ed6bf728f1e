"""The cells of a FreeCAD spreadsheet, as plain Python values."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, NamedTuple
from xml.etree import ElementTree

import FreeCAD

from ..parameters.entries.grid import Grid, Place
from ..parameters.spec import Measured

# FreeCAD keeps quantities in mm, kg, s, A, K, mol, cd and degrees. By the powers of those: a unit's name and its size.
_UNITS: dict[tuple[int, ...], tuple[str, float]] = {
    (0, 0, 0, 0, 0, 0, 0, 0): ("", 1.0),
    (1, 0, 0, 0, 0, 0, 0, 0): ("mm", 1.0),
    (-1, 0, 0, 0, 0, 0, 0, 0): ("1/mm", 1.0),
    (0, 0, 0, 0, 0, 0, 0, 1): ("deg", 1.0),
    (0, 0, 1, 0, 0, 0, 0, 0): ("s", 1.0),
    (0, 0, -1, 0, 0, 0, 0, 0): ("1/s", 1.0),
    (0, 0, -1, 0, 0, 0, 0, 1): ("deg/s", 1.0),
    (1, 1, -2, 0, 0, 0, 0, 0): ("N", 1e3),
    (2, 1, -2, 0, 0, 0, 0, 0): ("N*m", 1e6),
    (2, 1, -3, 0, 0, 0, 0, 0): ("kW", 1e9),
    (-1, 1, -2, 0, 0, 0, 0, 0): ("MPa", 1e3),
    (-3, 1, 0, 0, 0, 0, 0, 0): ("kg/mm3", 1.0),
    (0, 0, 0, 0, 1, 0, 0, 0): ("K", 1.0),
}
_MISTAKEN_UNITS = ("F", "C", "H", "lb", "T", "t")
_TYPED_WITH_UNIT = re.compile(r'=(-?[\d.]+(?:e[-+]?\d+)?) ?([^\W\d]*[°"]?)')
_TYPED_FRACTION = re.compile(r'=(\d+) / (\d+) ?(in|mm|ft|")')


class Cell(NamedTuple):
    content: str  # as stored: a formula starts with =
    alias: str

    @property
    def text(self) -> str:
        """Some versions of FreeCAD store text behind an apostrophe."""
        return self.content.removeprefix("'")


EMPTY = Cell("", "")


@lru_cache(maxsize=8)
def parsed_cells(xml: str) -> dict[Place, Cell]:
    cells = {}
    for element in ElementTree.fromstring(xml).iter("Cell"):
        cells[Place.of(element.attrib["address"])] = Cell(element.get("content", ""), element.get("alias", ""))
    return cells


def merged_cells(xml: str) -> dict[Place, Place]:
    """For each cell that a merged one covers, the place of that one."""
    grid = Grid()
    for element in ElementTree.fromstring(xml).iter("Cell") if "Span=" in xml else ():
        grid.merge(Place.of(element.attrib["address"]), *(int(element.get(way, 1)) for way in ("rowSpan", "colSpan")))
    return grid.merged


def is_sheet(obj: object) -> bool:
    return getattr(obj, "TypeId", "") == "Spreadsheet::Sheet"


def cells_of(sheet: Any) -> dict[Place, Cell]:
    """Every used cell. The sheet's XML is the one way to list them that all versions share."""
    return parsed_cells(sheet.cells.Content)


def is_formula(content: str) -> bool:
    """FreeCAD stores a plain `2.5 mm` or `3/4 in` as a formula too; that is none."""
    return (
        content.startswith("=") and not _TYPED_WITH_UNIT.fullmatch(content) and not _TYPED_FRACTION.fullmatch(content)
    )


def _measured(quantity: Any) -> Measured:
    """From its size in FreeCAD's internal units, which no unit schema changes."""
    powers = tuple(quantity.Unit.Signature)
    unit, size = _UNITS.get(powers) or (str(quantity).partition(" ")[2], 1.0)
    return Measured(quantity.Value / size, unit)


def value_of(sheet: Any, place: Place, content: str) -> object:
    """A cell's value as of the last recompute.

    A number typed with a unit is read from its text, since FreeCAD takes 250 F for farads, 500 lb for a mass,
    the steel 8620H for henries, 18T for teslas, and 3/4 in for 3 / (4 in).
    """
    try:
        value = sheet.get(str(place))
    except ValueError:
        return "#VALUE"
    if not isinstance(value, FreeCAD.Units.Quantity):
        return value if isinstance(value, int | float) else str(value).partition("\nin expression")[0]
    if fraction := _TYPED_FRACTION.fullmatch(content):
        return f"{fraction[1]}/{fraction[2]} {fraction[3]}"
    typed = _TYPED_WITH_UNIT.fullmatch(content)
    if typed and typed[2] in _MISTAKEN_UNITS:
        return Measured(float(typed[1]), typed[2])
    return _measured(value)


def printable(text: str) -> str:
    """Control characters would make the document's XML unreadable."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def put(sheet: Any, place: Place, value: object) -> None:
    """Numbers become numbers, and text stays text whatever it looks like."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        sheet.set(str(place), repr(value))
    else:
        text = "yes" if value is True else "no" if value is False else str(value or "")
        sheet.set(str(place), "'" + printable(text) if text else "")
