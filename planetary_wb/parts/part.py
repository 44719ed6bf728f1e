"""A named part: its body, where its copies stand, and how they move."""

from __future__ import annotations

from cmath import rect
from dataclasses import dataclass, replace
from math import radians
from typing import NamedTuple

from ..elements.fits import Seat
from .body import Body

Colour = tuple[float, float, float]

COLOURS: dict[str, Colour] = {
    "sun": (0.95, 0.68, 0.16),
    "planet": (0.22, 0.52, 0.82),
    "ring": (0.56, 0.60, 0.64),
    "second_sun": (0.90, 0.48, 0.16),
    "second_planet": (0.42, 0.76, 0.88),
    "second_ring": (0.76, 0.44, 0.44),
    "carrier": (0.27, 0.62, 0.42),
    "steel": (0.80, 0.81, 0.83),
    "dark steel": (0.30, 0.31, 0.34),
    "bronze": (0.72, 0.47, 0.24),
    "coupling": (0.62, 0.42, 0.70),
    "rubber": (0.12, 0.12, 0.13),
    "housing": (0.72, 0.77, 0.82),
}


class Pose(NamedTuple):
    """The body is turned about Z, in degrees, and then moved."""

    position: complex = 0j
    z: float = 0.0
    turn: float = 0.0


@dataclass(frozen=True)
class Part:
    """`key` identifies it from one edit to the next, and is stored in FreeCAD documents."""

    key: str
    name: str
    body: Body
    colour: Colour
    material: str
    density: float  # kg/m3 of the body as drawn
    poses: tuple[Pose, ...]
    spin: float = 0.0  # turns about its own axis for one turn of the input
    orbit: float = 0.0  # turns of that axis about the main one
    lift: float = 0.0  # how far up it moves in an exploded view
    designation: str = ""  # of a bought part
    repeated: bool = False  # a kind of part that comes in numbers, even if this design has only one
    rates: tuple[tuple[float, float], ...] = ()  # spin and orbit in each load case
    piece: str = ""  # the key of the piece with which it is fitted
    is_outside: bool = False  # part of the machine, and not of the gearbox
    seats: tuple[Seat, ...] = ()  # with heights in the body's own coordinates
    order: str = ""  # its whole name for a supplier, where the designation is not enough
    is_made_to_size: bool = False  # It has a designation, but is sold in no such size.

    @property
    def is_made(self) -> bool:
        return self.is_made_to_size or not self.designation

    def in_case(self, number: int) -> Part:
        """Moving as it does in this load case; as in the first, if there is no such case."""
        if not 1 < number <= len(self.rates):
            return self
        spin, orbit = self.rates[number - 1]
        return replace(self, spin=spin, orbit=orbit)

    def posed(self, input_angle: float = 0.0, explode: float = 0.0) -> list[Pose]:
        swing = rect(1, radians(self.orbit * input_angle))
        return [
            Pose(p.position * swing, p.z + explode * self.lift, p.turn + self.spin * input_angle) for p in self.poses
        ]

    def copy_names(self) -> list[str]:
        if not self.repeated:
            return [self.name]
        return [f"{self.name} {number}" for number in range(1, len(self.poses) + 1)]

    @property
    def mass(self) -> float:
        """Of one copy, in kg."""
        return self.body.volume * self.density / 1e9

    @property
    def inertia_at_input(self) -> float:
        """Of all copies, in kg m2: the inertia that has their kinetic energy when it turns with the input."""
        own = self.body.polar_moment * self.density / 1e9 * self.spin**2
        return sum(own + self.mass * abs(pose.position * self.orbit) ** 2 for pose in self.poses) / 1e6
