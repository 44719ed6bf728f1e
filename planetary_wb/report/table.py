"""A table of results, which the terminal, the results sheet, the panel and the report each lay out in their way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite
from typing import NamedTuple

from ..checks.check import Status, figure
from ..units import FOOT_POUND, HORSEPOWER, INCH, POUND_FORCE, PSI

_POUND = 0.45359237  # kg

# For each SI unit: its inch unit, the size of that, and the decimal places it needs more.
_INCH_UNITS = {
    "mm": ("in", INCH, 1),
    "N": ("lbf", POUND_FORCE, 0),
    "N·m": ("lbf·ft", FOOT_POUND, 0),
    "kW": ("hp", HORSEPOWER, 0),
    "MPa": ("psi", PSI, -1),
    "√MPa": ("√psi", PSI**0.5, -1),
    "m/s": ("ft/min", 12 * INCH / 60_000, -2),
    "kg": ("lb", _POUND, 0),
    "kg·m²": ("lb·in²", _POUND * (INCH / 1000) ** 2, 0),
}


class Number(NamedTuple):
    """Shown to `places` decimals or, without them, to four figures."""

    value: float
    places: int | None = None

    def __str__(self) -> str:
        if not isfinite(self.value):
            return "unlimited"
        if self.places is None:
            return figure(self.value + 0.0, 4)
        return f"{round(self.value, self.places) + 0.0:.{self.places}f}"


class Verbatim(str):
    """The user's own words, or a parameter's name, which are never translated."""


Cell = str | Status | Number | None
Row = Sequence[Cell]


def shown(cell: Cell) -> str:
    return "-" if cell is None else cell.value if isinstance(cell, Status) else str(cell)


def percent(fraction: float | None) -> float | None:
    return None if fraction is None else 100 * fraction


@dataclass(frozen=True)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Row]
    note: str = ""


@dataclass(frozen=True)
class Units:
    """Turns the SI figures of an Analysis into the cells of a report."""

    inch: bool = False

    def name(self, unit: str) -> str:
        return _INCH_UNITS[unit][0] if self.inch and unit in _INCH_UNITS else unit

    def size(self, unit: str) -> float:
        return _INCH_UNITS[unit][1] if self.inch and unit in _INCH_UNITS else 1.0

    def number(self, value: float | None, unit: str = "", places: int | None = None) -> Number | None:
        if places is not None and self.inch and unit in _INCH_UNITS:
            places = max(0, places + _INCH_UNITS[unit][2])
        return None if value is None else Number(value / self.size(unit), places)

    def text(self, value: float | None, unit: str = "", places: int | None = None) -> str:
        number = self.number(value, unit, places)
        return f"{number} {self.name(unit)}".strip() if number and isfinite(number.value) else shown(number)

    def row(self, label: str, unit: str, values: Sequence[float | str | None], places: int | None = None) -> Row:
        """The label, the unit, and a cell for each value."""
        cells = (value if isinstance(value, str) else self.number(value, unit, places) for value in values)
        return label, self.name(unit), *cells
