"""A shaft's two like bearings, back to back against one shoulder of the housing."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from ...catalogue.bearings import RollingBearing
from .life import BALL, ROLLER, Margin, ball_equivalent_load, rating_life
from .modified_life import LifeInOil, Lubrication, life_in_oil

LEAST_STATIC_SAFETY = {"ball": 1.0, "taper": 1.5, "roller": 1.5}  # ISO 76, for normal running
RIB_THRUST = 0.5  # of its radial load, the most that makers allow on a cylindrical roller bearing's ribs


class Reactions(NamedTuple):
    """In one load case, in N. The thrust may act either way."""

    inner: float
    outer: float
    thrust: float
    speed: float
    share: float


def is_thin(bearing: RollingBearing) -> bool:
    return bearing.kind == "ball" and bearing.designation.startswith(("618", "619", "68", "69"))


def thrust_limit(bearing: RollingBearing) -> float:
    """Makers allow a deep groove ball bearing half of C0, and a small, thin or light one a quarter."""
    is_light = bearing.bore <= 12 or bearing.designation.startswith("60") or is_thin(bearing)
    return (0.25 if is_light else 0.5) * bearing.static


def axial_load(bearing: RollingBearing, own: float, other: float, thrust: float) -> float:
    """On the bearing with the radial load `own`. A taper bearing's radial load pushes both apart with 0.5 Fr / Y."""
    if bearing.kind != "taper":
        return thrust
    return max(0.5 * own / bearing.y, 0.5 * other / bearing.y + thrust)


def equivalent_loads(bearing: RollingBearing, radial: float, axial: float) -> tuple[float, float]:
    """P by ISO 281 and P0 by ISO 76. For a taper bearing Y = 0.4 cot(a), and Y0 = 0.22 cot(a)."""
    if bearing.kind == "ball":
        return ball_equivalent_load(radial, axial, bearing.static), max(radial, 0.6 * radial + 0.5 * axial)
    if bearing.kind == "roller":
        return radial, radial
    dynamic = radial if axial <= bearing.e * radial else 0.4 * radial + bearing.y * axial
    return dynamic, max(radial, 0.5 * radial + 0.55 * bearing.y * axial)


def _loads(bearing: RollingBearing, cases: Sequence[Reactions], own: int) -> list[tuple[float, float]]:
    """P and P0 of the inner bearing (0) or the outer one (1), in each load case."""
    return [equivalent_loads(bearing, c[own], axial_load(bearing, c[own], c[1 - own], c.thrust)) for c in cases]


def shaft_duties(bearing: RollingBearing, cases: Sequence[Reactions]) -> list[list[tuple[float, float, float]]]:
    """Of each of the two: the load, the speed and the share of the time in each load case."""
    return [
        [(load, case.speed, case.share) for (load, _), case in zip(_loads(bearing, cases, own), cases, strict=True)]
        for own in (0, 1)
    ]


def pair_life_in_oil(bearing: RollingBearing, cases: Sequence[Reactions], lubrication: Lubrication) -> LifeInOil:
    """Of the worse of the two. The catalogue's speed is that in grease, which is kept for oil too."""
    capacities, mean = (bearing.dynamic, bearing.static), (bearing.bore + bearing.outside) / 2
    both = (
        life_in_oil(bearing.kind == "ball", capacities, mean, bearing.speed_limit, duty, lubrication)
        for duty in shaft_duties(bearing, cases)
    )
    return min(both, key=lambda each: each.modified_life)


def pair_margins(bearing: RollingBearing, cases: Sequence[Reactions], life: float) -> list[Margin]:
    """Of the worse of the two, each taken to bear all the thrust."""
    exponent = BALL if bearing.kind == "ball" else ROLLER
    lives = [rating_life(bearing.dynamic, exponent, duty) for duty in shaft_duties(bearing, cases)]
    heaviest = max(static for own in (0, 1) for _, static in _loads(bearing, cases, own))
    static_safety = bearing.static / heaviest if heaviest else inf
    margins = [
        Margin("bearing L10 life", min(lives), life, "h"),
        Margin("bearing static safety", static_safety, LEAST_STATIC_SAFETY[bearing.kind]),
        Margin("bearing speed", max(abs(case.speed) for case in cases), bearing.speed_limit, "rpm", at_most=True),
    ]
    limits = {
        "ball": [thrust_limit(bearing)] * len(cases),
        "roller": [RIB_THRUST * min(case.inner, case.outer) for case in cases],
        "taper": [],
    }[bearing.kind]
    thrusts = [Margin("bearing thrust", c.thrust, most, "N", True) for c, most in zip(cases, limits, strict=False)]
    return margins + sorted((each for each in thrusts if each.value), key=lambda each: each.reserve)[:1]
