"""Stress cycle curves of AGMA 2101 (E25 tables 12 and 13) and Miner's rule (annex D)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import exp, inf, log

from ..catalogue.materials import STEELS, Material, Treatment
from ..gearing.involute import boundary
from .factors import interpolate

LAST_CYCLE = 1e10  # where the standard's curves end

Line = tuple[float, float]  # factor = coefficient x cycles^exponent
Spectrum = Sequence[tuple[float, float]]  # (stress as a share of the highest, cycles)


@dataclass(frozen=True)
class Curve:
    """Level up to `start` cycles, then the line `early` up to `knee`, then `late`."""

    start: float
    early: Line
    knee: float
    late: Line

    def factor(self, cycles: float) -> float:
        coefficient, exponent = self.early if cycles <= self.knee else self.late
        return float(coefficient * max(cycles, self.start) ** exponent)

    def cycles(self, factor: float) -> float:
        """To failure; 0 above the level part, where the first load does it."""
        if factor > self.factor(0):
            return 0.0
        coefficient, exponent = self.early if factor >= self.factor(self.knee) else self.late
        return exp(min(300.0, log(factor / coefficient) / exponent))

    def damage(self, spectrum: Spectrum, factor: float) -> float:
        """Miner's sum, if the highest stress is `factor` times the allowable stress number."""
        if factor > self.factor(0):
            return inf
        return sum(cycles / self.cycles(factor * share) for share, cycles in spectrum if share > 0)

    def spectrum_factor(self, spectrum: Spectrum) -> float:
        """The factor at which Miner's sum is 1. For one load this is just the curve's value."""
        lowest = self.factor(sum(cycles for share, cycles in spectrum if share > 0))
        if all(share in (0, 1) for share, _ in spectrum):
            return lowest
        return boundary(lambda factor: self.damage(spectrum, factor) <= 1, 0.9 * lowest, self.factor(0))


def _through_hardened_line(hardness: float) -> Line:
    """The 160, 250 and 400 HB lines, interpolated on the standard's log-log plot."""
    lines = ((160, 2.3194, -0.0538), (250, 4.9404, -0.1045), (400, 9.4518, -0.148))
    coefficient = exp(interpolate(hardness, [(brinell, log(value)) for brinell, value, _ in lines]))
    return coefficient, interpolate(hardness, [(brinell, exponent) for brinell, _, exponent in lines])


def bending_curve(material: Material, critical: bool) -> Curve | None:
    """YN. Only steels have a curve."""
    if material.treatment not in STEELS:
        return None
    early = {
        Treatment.THROUGH_HARDENED: _through_hardened_line(material.hardness),
        Treatment.NITRIDED: (3.517, -0.0817),
    }.get(material.treatment, (6.1514, -0.1192))
    return Curve(1e3, early, 3e6, (1.6831, -0.0323) if critical else (1.3558, -0.0178))


def pitting_curve(material: Material, critical: bool) -> Curve | None:
    """ZN. Only steels have a curve."""
    if material.treatment not in STEELS:
        return None
    early = (1.249, -0.0138) if material.treatment is Treatment.NITRIDED else (2.466, -0.056)
    return Curve(1e4, early, 1e7, (2.466, -0.056) if critical else (1.4488, -0.023))
