"""Closed, counter-clockwise outlines: small hashable descriptions that give their curves on demand."""

from __future__ import annotations

from cmath import phase, rect
from dataclasses import dataclass
from functools import lru_cache
from math import acos, asin, pi, sqrt
from typing import Any

import numpy as np

from ..catalogue.standard_parts import key_for
from ..elements.bores import Bore
from ..gearing.gear import Gear
from ..gearing.tooth import Points, tooth_of
from .curves import Arc, Bezier, Curve, fit, line

FLANK_TOLERANCE = 1e-5  # mm, and as many modules for smaller teeth
FILLET_TOLERANCE = 5e-4  # modules
FILLET_PACE = 0.85  # rad; evens out the pace along a fillet, which takes about three off its degree
SHORTEST = 2e-3  # modules; a shorter fillet or root land is left to its neighbours
LEAST_ROLL = 0.01  # rad; at its base circle an involute's parameter stands still, which kernels dislike


class Loop:
    """`curves` make one of `repeats` equal sectors about the origin."""

    def curves(self) -> list[Curve]:
        raise NotImplementedError

    @property
    def repeats(self) -> int:
        return 1

    @property
    def nominal_radius(self) -> float:
        """Of a bore or an outside: that of its arc or, if it has none, the distance to its first side."""
        curve = self.curves()[0]
        return curve.radius if isinstance(curve, Arc) else float(abs(curve.at(0.5)))

    def midway(self, other: Loop) -> Loop | None:
        """The outline half-way up a wall from this one to the other, if the wall is not straight."""
        return None

    def all_curves(self) -> list[Curve]:
        return [curve.turned(2 * pi * k / self.repeats) for k in range(self.repeats) for curve in self.curves()]

    def _sector(self, samples: int) -> Points:
        def sample(curve: Curve) -> Any:
            steps = (
                max(2, int(curve.sweep * 5 * samples))
                if isinstance(curve, Arc)
                else samples
                if len(curve.poles) > 2
                else 1
            )
            return curve.at(np.arange(steps) / steps)

        return np.concatenate([sample(curve) for curve in self.curves()])

    def points(self, samples: int = 12) -> Points:
        return np.outer(np.exp(2j * pi * np.arange(self.repeats) / self.repeats), self._sector(samples)).ravel()

    def encloses(self, point: complex) -> bool:
        """For a point well clear of the outline."""
        around = self.points(6) - point
        return bool(abs(np.angle(np.roll(around, -1) / around).sum()) > pi)

    def area_moments(self) -> tuple[float, float]:
        """The area inside, and its polar moment about the origin."""
        return _area_moments(self)


@lru_cache(maxsize=256)
def _area_moments(loop: Loop) -> tuple[float, float]:
    """Summed over the triangles between the origin and each step of one sector."""
    here = loop._sector(200)
    there = np.append(here[1:], here[0] * rect(1, 2 * pi / loop.repeats))
    cross = loop.repeats * (np.conj(here) * there).imag
    squares = np.abs(here) ** 2 + (np.conj(here) * there).real + np.abs(there) ** 2
    return float(cross.sum() / 2), float((cross * squares).sum() / 12)


@dataclass(frozen=True)
class Circle(Loop):
    radius: float
    centre: complex = 0j

    def curves(self) -> list[Curve]:
        return [Arc(self.radius, 0.0, 2 * pi, self.centre)]

    def encloses(self, point: complex) -> bool:
        return abs(point - self.centre) < self.radius

    def area_moments(self) -> tuple[float, float]:
        area = pi * self.radius**2
        return area, area * (self.radius**2 / 2 + abs(self.centre) ** 2)


@dataclass(frozen=True)
class Polygon(Loop):
    corners: tuple[complex, ...]

    def curves(self) -> list[Curve]:
        return [line(*ends) for ends in zip(self.corners, (*self.corners[1:], self.corners[0]), strict=True)]


def hexagon(across_flats: float, centre: complex = 0j) -> Polygon:
    return Polygon(tuple(centre + rect(across_flats / sqrt(3), pi / 6 + k * pi / 3) for k in range(6)))


def bar(inner: float, outer: float, width: float) -> Polygon:
    """A rectangle along +X."""
    half = 0.5j * width
    return Polygon((inner - half, outer - half, outer + half, inner + half))


@dataclass(frozen=True)
class DriveBore(Loop):
    """A bore with a keyway or a flat, on +X."""

    bore: Bore

    def curves(self) -> list[Curve]:
        bore, radius = self.bore, self.bore.radius
        if bore.shape == "keyed":
            key = key_for(bore.diameter)
            half = key.width / 2 + bore.clearance
            angle, corners = asin(half / radius), [complex(radius + key.hub_depth, side * half) for side in (-1, 1)]
        else:
            angle, corners = acos(1 - bore.flat / radius), []
        path = [rect(radius, -angle), *corners, rect(radius, angle)]
        return [Arc(radius, angle, 2 * (pi - angle)), *map(line, path[:-1], path[1:])]


def bore_loop(bore: Bore) -> Loop:
    if bore.shape == "round":
        return Circle(bore.radius)
    return hexagon(2 * bore.radius) if bore.shape == "hexagonal" else DriveBore(bore)


@dataclass(frozen=True)
class Teeth(Loop):
    """A gear's outline, with a layer of depth `inset` taken off it at the end of a chamfer.

    On crowned teeth, `across` says where it lies: from -1 at the lower face to 1 at the upper.
    """

    gear: Gear
    inset: float = 0.0
    across: float = 0.0

    @property
    def _form(self) -> Gear:
        gear = self.gear.thinned(self.gear.crowning * self.across**2) if self.across else self.gear
        return gear.offset(self.inset) if self.inset else gear

    def midway(self, other: Loop) -> Loop | None:
        if isinstance(other, Teeth) and other.across != self.across and other.inset == self.inset:
            return Teeth(self.gear, self.inset, (self.across + other.across) / 2)
        return None

    @property
    def repeats(self) -> int:
        return round(self.gear.teeth)

    def curves(self) -> list[Curve]:
        return _pitch(self._form, self.gear)

    def encloses(self, point: complex) -> bool:
        return abs(point) < (self.gear.root_diameter + self.gear.tip_diameter) / 4

    def area_moments(self) -> tuple[float, float]:
        return super().area_moments() if self.gear.tip_relief else tooth_of(self._form).area_moments


def _omissions(gear: Gear) -> tuple[bool, bool, bool]:
    """Whether the root land and the fillet are too short to draw, and whether the tip is inside the base circle."""
    foot, top = tooth_of(gear).fillet(np.array([0.0, 1.0]))
    shortest = SHORTEST * gear.rack.module
    no_fillet = abs(top - foot) < shortest
    land = 2 * abs(foot) * (pi / gear.teeth - phase(top if no_fillet else foot))
    return (
        land < (shortest / 20 if no_fillet else shortest),
        no_fillet,
        gear.tip_diameter < gear.base_diameter - shortest,
    )


@lru_cache(maxsize=64)
def _pitch(gear: Gear, like: Gear) -> list[Curve]:
    """One tooth and the gap after it: one spline for each flank, relief and fillet, and an arc for each land."""
    tooth, module = tooth_of(gear), gear.rack.module
    no_land, no_fillet, below_base = _omissions(like)
    start, end = (max(LEAST_ROLL, tooth.roll_at(d)) for d in (tooth.form_diameter, tooth.tip_diameter))
    base = gear.base_diameter / 2

    def between(one: float, other: float) -> Points:
        def curve(t: Any) -> Any:
            roll = one + t * (other - one)
            return tooth.involute_at(roll) * np.exp(-1j * gear.relief_at(roll * base) / base)

        return fit(curve, FLANK_TOLERANCE * min(1.0, module), True)

    relieved = [Bezier(between(end, gear.relief_start / base))] if gear.tip_relief else []
    flank = between(gear.relief_start / base if relieved else end, start)
    root, gap = gear.root_diameter / 2, pi / gear.teeth
    foot = rect(root, gap) if no_land else complex(tooth.fillet(0.0))
    if no_land and no_fillet:  # The two flanks of a gap must meet exactly.
        flank[-1] = rect(abs(flank[-1]), gap)
    misses = flank[-1] - tooth.fillet(1.0), foot - tooth.fillet(0.0)

    def fillet(t: Any) -> Any:
        along = np.arctan((1 - t) * np.tan(FILLET_PACE)) / FILLET_PACE
        return tooth.fillet(along) + misses[0] * (1 - t) ** 4 + misses[1] * t**4

    side = [*relieved, Bezier(flank)] + ([] if no_fillet else [Bezier(fit(fillet, FILLET_TOLERANCE * module, True))])
    if below_base:  # There is no involute there; the flank runs on straight to the tip.
        side.insert(0, line(tooth.tip_corner * rect(1, -gear.tip_relief / base), side[0].start))
    corner, foot = side[0].start, complex(side[-1].poles[-1])
    lands = [] if no_land else [Arc(abs(foot), phase(foot), 2 * (gap - phase(foot)))]
    tip = Arc(abs(corner), -phase(corner), 2 * phase(corner))
    return [*(curve.mirrored() for curve in reversed(side)), tip, *side, *lands]
