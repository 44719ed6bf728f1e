"""A solid as a set of walls. Its flat faces are implied: they close the walls' open ends."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from ..elements.custom import CustomShape
from .loops import Circle, Loop


class Rim(NamedTuple):
    """A loop at a height, turned about the Z axis."""

    loop: Loop
    z: float
    turn: float = 0.0


class Wall(NamedTuple):
    """Joins two rims with the same kinds of curve, twisting evenly. The material is inside it, or round a hole."""

    bottom: Rim
    top: Rim
    hole: bool = False

    @property
    def loops(self) -> list[Loop]:
        """From the bottom up. The wall is straight through two, and a parabola through three."""
        return list(filter(None, (self.bottom.loop, self.bottom.loop.midway(self.top.loop), self.top.loop)))


def wall(loop: Loop, one: float, other: float, hole: bool = False) -> Wall:
    """A straight wall between two heights."""
    low, high = sorted((round(one, 9) + 0.0, round(other, 9) + 0.0))
    return Wall(Rim(loop, low), Rim(loop, high), hole)


def turned_walls(heights: Sequence[float], radii: Sequence[float], hole: bool = False) -> list[Wall]:
    """A turned profile: one radius between each height and the next. A radius of 0 has no wall."""
    steps = [
        (round(radius, 6), ends) for radius, ends in zip(radii, pairwise(heights), strict=True) if ends[0] != ends[1]
    ]
    runs = [(radius, [ends for _, ends in run]) for radius, run in groupby(steps, key=lambda step: step[0])]
    return [wall(Circle(radius), run[0][0], run[-1][1], hole) for radius, run in runs if radius]


@dataclass(frozen=True)
class Body:
    """Where walls end at one height, their loops must nest without touching.

    `cuts` are taken away by the kernel, for what walls cannot say; together they remove `cut_volume`.
    A `custom` shape stands in for all of that.
    """

    walls: tuple[Wall, ...]
    cuts: tuple[Body, ...] = ()
    cut_volume: float = 0.0
    custom: CustomShape | None = field(default=None, repr=False)

    def _integral(self, moment: int) -> float:
        def of(wall: Wall) -> float:
            values = [loop.area_moments()[moment] for loop in wall.loops]
            mean = (sum(values) + 3 * values[1]) / 6 if len(values) == 3 else sum(values) / 2  # Simpson's rule
            return mean * (wall.top.z - wall.bottom.z) * (-1 if wall.hole else 1)

        return sum(map(of, self.walls))

    @property
    def volume(self) -> float:
        return self.custom.volume if self.custom else self._integral(0) - self.cut_volume

    @property
    def polar_moment(self) -> float:
        """Of the volume about the Z axis, in mm^5, ignoring the cuts."""
        return self.custom.polar_moment if self.custom else self._integral(1)

    @property
    def heights(self) -> tuple[float, float]:
        if self.custom:
            return self.custom.heights
        return min(wall.bottom.z for wall in self.walls), max(wall.top.z for wall in self.walls)


def body(walls: Iterable[Wall]) -> Body:
    return Body(tuple(walls))


def tube(inner: float, outer: float, one: float, other: float) -> Body:
    """Between two radii and two heights; a rod if the inner radius is 0."""
    return body([*turned_walls((one, other), [outer]), *turned_walls((one, other), [inner], hole=True)])
