"""A parameter in the unit that its field shows."""

from __future__ import annotations

from dataclasses import dataclass

from ..checks.check import figure
from ..parameters.spec import Spec, Value, bare_number, written
from ..units import convert

_INCH_UNITS = {"mm": "in", "N": "lbf", "N*m": "lbf*ft", "kW": "hp", "MPa": "psi", "°C": "°F"}


@dataclass(frozen=True)
class FieldUnit:
    """A unit that the sheet states for a row goes before the user's schema. A module is always in millimetres."""

    name: str
    spec: Spec
    sheet_unit: str
    inch: bool

    @property
    def is_converted(self) -> bool:
        """Whether the field shows another unit than its row."""
        own = self.spec.unit
        is_usual = self.sheet_unit in ("", own) and not self.name.endswith("module")
        return self.inch and is_usual and own in _INCH_UNITS

    @property
    def unit(self) -> str:
        spec = self.spec
        return _INCH_UNITS[spec.unit] if self.is_converted else self.sheet_unit or spec.shown_unit

    def text(self, value: Value, digits: int = 5) -> str:
        """Of a value in the table's unit."""
        own = self.spec.unit
        zero, one = (convert(number, self.unit, own) if self.unit else number for number in (0.0, 1.0))
        if not isinstance(value, float) or zero is None or one is None:
            return written(value)
        return figure(round((value - zero) / (one - zero), 9) + 0.0, digits)

    def for_the_sheet(self, typed: str) -> str:
        """A bare number takes its unit along, if that is not its row's."""
        return f"{typed.strip()} {self.unit}" if self.is_converted and bare_number(typed) is not None else typed
