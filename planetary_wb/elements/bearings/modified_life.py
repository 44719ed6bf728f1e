"""What the lubricant does to the life of a radial rolling bearing (ISO 281)."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from .life import BALL, ROLLER, Margin, rating_life

CLEANLINESS = 0.3  # eC, for the slight to typical contamination of a gearbox without a filter
#: By the highest viscosity ratio of each range: the two constants of its term for balls and for rollers, and its power.
_RANGES = ((0.4, 2.2649, 1.3993, 0.054381), (1.0, 1.9987, 1.2348, 0.19087), (inf, 1.9987, 1.2348, 0.071739))

Duty = Sequence[tuple[float, float, float]]  # load, speed and share of the time


class Lubrication(NamedTuple):
    """The viscosity in mm²/s at the running temperature of each load case."""

    viscosities: tuple[float, ...]
    is_grease: bool

    def thinner(self, other: Lubrication) -> Lubrication:
        """The worse of the two in each respect."""
        return Lubrication(tuple(map(min, self.viscosities, other.viscosities)), self.is_grease or other.is_grease)


class LifeInOil(NamedTuple):
    """Lives in hours. `ratio` is the least of the oil's viscosity over the one that the bearing needs."""

    ratio: float
    basic_life: float
    modified_life: float
    speed: float
    speed_limit: float

    def margins(self, hours: float) -> tuple[Margin, Margin]:
        """Of the life against the one that is asked for, and of the speed."""
        speed = Margin("speed", self.speed, self.speed_limit, "rpm", at_most=True)
        return Margin("modified life", self.modified_life, hours, "h"), speed


def viscosity_ratio(viscosity: float, speed: float, mean_diameter: float) -> float:
    """kappa = nu / nu1; nu1 = 45000 n^-0.83 / sqrt(dm) below 1000 rpm, and 4500 / sqrt(n dm) from there."""
    needed = 45_000 * speed**-0.83 if speed < 1000 else 4500 * speed**-0.5
    return float(viscosity * mean_diameter**0.5 / needed)


def life_factor(is_ball: bool, ratio: float, fatigue_share: float) -> float:
    """aISO of a radial bearing, up to 50. `fatigue_share` is eC Cu / P; the viscosity ratio counts from 0.1 to 4."""
    kappa = min(4.0, max(0.1, ratio))
    _, for_balls, for_rollers, power = next(row for row in _RANGES if kappa < row[0])
    if is_ball:
        rest, exponent = 1 - max(0.0, 2.5671 - for_balls / kappa**power) ** 0.83 * fatigue_share ** (1 / 3), -9.3
    else:
        rest, exponent = 1 - max(0.0, 1.5859 - for_rollers / kappa**power) * fatigue_share**0.4, -9.185
    return min(50.0, 0.1 * max(rest, 0.1) ** exponent)


def life_in_oil(
    is_ball: bool,
    capacities: tuple[float, float],
    mean_diameter: float,
    speed_limit: float,
    duty: Duty,
    lubrication: Lubrication,
) -> LifeInOil:
    """The load cases add by Miner's rule, each with its own aISO. Cu is C0 / 22 for balls, or else C0 / 8.2."""
    (dynamic, static), exponent = capacities, BALL if is_ball else ROLLER
    fatigue_load = static / (22 if is_ball else 8.2) * min(1.0, 100 / mean_diameter) ** (0.5 if is_ball else 0.3)
    ratios, damage = [], 0.0
    for (load, speed, share), viscosity in zip(duty, lubrication.viscosities, strict=False):
        if load and speed and share:
            ratios.append(viscosity_ratio(viscosity, abs(speed), mean_diameter))
            factor = life_factor(is_ball, ratios[-1], CLEANLINESS * fatigue_load / load)
            damage += 1 / (factor * rating_life(dynamic, exponent, [(load, speed, share)]))
    lives = rating_life(dynamic, exponent, duty), 1 / damage if damage else inf
    return LifeInOil(min(ratios, default=inf), *lives, max(abs(speed) for _, speed, _ in duty), speed_limit)
