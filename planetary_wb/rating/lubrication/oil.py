"""A gear oil, or a grease's base oil, at its running temperature."""

from __future__ import annotations

from dataclasses import dataclass
from math import exp, inf, log, log10

from ..factors import interpolate

USUAL_TEMPERATURE = 60.0  # °C
GRADES = (32, 46, 68, 100, 150, 220, 320, 460, 680, 1000)
#: In mm²/s at 100 °C, of mineral oils of those grades with a viscosity index of 95.
_AT_100 = (5.3, 6.7, 8.6, 11.1, 14.5, 19.0, 24.0, 30.4, 39.0, 50.0)
#: By the highest pitch-line speed in m/s, the usual grade of a mineral oil at the usual temperature.
_GRADE_BY_SPEED = {2.5: 320, 5: 220, 10: 150, inf: 100}
DENSITY, DENSITY_PER_KELVIN = 0.89, 0.0007  # g/ml at 15 °C


@dataclass(frozen=True)
class Oil:
    """Viscosities in mm²/s."""

    at_40: float
    at_100: float

    @classmethod
    def of(cls, at_40: float, at_100: float | None = None) -> Oil:
        """A mineral oil, unless the viscosity at 100 °C is given."""
        points = [(log(10), log(2.6)), *((log(grade), log(hot)) for grade, hot in zip(GRADES, _AT_100, strict=True))]
        return cls(at_40, at_100 or exp(interpolate(log(at_40), [*points, (log(1500), log(64))])))

    def viscosity(self, celsius: float) -> float:
        """log log (nu + 0.7) is linear in log T (ASTM D341)."""
        warm, hot = (log10(log10(each + 0.7)) for each in (self.at_40, self.at_100))
        share = log10((celsius + 273) / 313) / log10(373 / 313)
        return float(10**10 ** (warm + share * (hot - warm)) - 0.7)

    def dynamic_viscosity(self, celsius: float) -> float:
        """In mPa s."""
        return self.viscosity(celsius) * (DENSITY - DENSITY_PER_KELVIN * (min(celsius, 500) - 15))

    def pressure_coefficient(self, celsius: float) -> float:
        """In m²/N, of a mineral oil: 2.657e-8 eta38^0.1348 (1 + 516 (1 / T - 1 / 311)) (ISO/TR 15144-1)."""
        at_38 = 2.657e-8 * (self.dynamic_viscosity(38) / 1000) ** 0.1348
        return float(at_38 * max(0.05, 1 + 516 * (1 / (celsius + 273) - 1 / 311)))


def usual_grade(velocity: float, celsius: float = USUAL_TEMPERATURE) -> int:
    """A rule of thumb: by the pitch-line speed, and then the grade that is most nearly as thick at this temperature."""
    grade = next(grade for speed, grade in _GRADE_BY_SPEED.items() if velocity <= speed)
    wanted = Oil.of(grade).viscosity(USUAL_TEMPERATURE)
    return min(GRADES[2:-1], key=lambda each: abs(log(Oil.of(each).viscosity(celsius) / wanted)))
