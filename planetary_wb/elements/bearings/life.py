"""Life and capacity of bearings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, pi, sin

from ...rating.factors import interpolate

BALL, ROLLER = 3.0, 10 / 3  # life exponents of ISO 281


@dataclass(frozen=True)
class Margin:
    """One figure of a part against its limit."""

    what: str
    value: float
    limit: float
    unit: str = ""
    at_most: bool = False

    @property
    def reserve(self) -> float:
        """1 or more if the limit is kept."""
        more, less = (self.limit, self.value) if self.at_most else (self.value, self.limit)
        return more / less if less > 0 else inf

    @property
    def holds(self) -> bool:
        return self.reserve >= 1 - 1e-9


def all_hold(margins: Sequence[Margin]) -> bool:
    return all(margin.holds for margin in margins)


def shortfalls(margins: Sequence[Margin]) -> list[float]:
    """A key by which the part that comes nearest to keeping its limits is the greatest."""
    return sorted(min(1.0, margin.reserve) for margin in margins)


def rating_life(capacity: float, exponent: float, duty: Sequence[tuple[float, float, float]]) -> float:
    """L10 in hours, from L = (C / P)^p million turns (ISO 281). `duty` holds load, speed and share of time."""
    wear = sum(60 * abs(speed) * share * (load / capacity) ** exponent for load, speed, share in duty)
    return 1e6 / wear if wear else inf


def ball_equivalent_load(radial: float, axial: float, static_capacity: float) -> float:
    """P = max(Fr, 0.56 Fr + Y Fa) for a deep groove ball bearing; Y by Fa / C0 (ISO 281)."""
    points = ((0.014, 2.3), (0.028, 1.99), (0.056, 1.71), (0.11, 1.45), (0.28, 1.15), (0.56, 1.0))
    return max(radial, 0.56 * radial + interpolate(axial / static_capacity, points) * axial)


@dataclass(frozen=True)
class NeedleSet:
    """A full complement of needles, running on the pin and in the planet's bore (INA's catalogue method)."""

    diameter: float
    count: int
    length: float
    pin: float

    @staticmethod
    def least_end_gap(diameter: float, count: int) -> float:
        return max(0.005 * count, 0.1 if diameter <= 3.5 else 0.15)

    @classmethod
    def packed(cls, diameter: float, count: int, length: float) -> NeedleSet:
        """With the least end gap: F = (Dw + gap / Z) / sin(180 / Z) - Dw."""
        pitch = diameter + cls.least_end_gap(diameter, count) / count
        return cls(diameter, count, length, round(pitch / sin(pi / count) - diameter, 3))

    @property
    def bore(self) -> float:
        return self.pin + 2 * self.diameter

    @property
    def _effective_length(self) -> float:
        return self.length - 0.1 * self.diameter

    @property
    def dynamic_capacity(self) -> float:
        """C = bm fc Lwe^(7/9) Z^(3/4) Dw^(29/27) (ISO 281), with bm = 0.97 to meet INA's table for loose needles."""
        g = self.diameter / (self.pin + self.diameter)
        races = (1 + (1.04 * ((1 - g) / (1 + g)) ** (143 / 108)) ** 4.5) ** (-2 / 9)
        fc = 207.9 * 0.83 * g ** (2 / 9) * (1 - g) ** (29 / 27) / (1 + g) ** 0.25 * races
        return float(0.97 * fc * self._effective_length ** (7 / 9) * self.count**0.75 * self.diameter ** (29 / 27))

    @property
    def static_capacity(self) -> float:
        """C0 = 44 (1 - Dw / Dpw) Z Lwe Dw (ISO 76)."""
        return 44 / (1 + self.diameter / self.pin) * self.count * self._effective_length * self.diameter

    @property
    def speed_limit(self) -> float:
        """In oil: 160000 / mean diameter."""
        return 160_000 / (self.pin + self.diameter)
