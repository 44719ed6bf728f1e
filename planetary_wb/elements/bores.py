"""Bores, and the rims that they leave under the teeth."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, cos, floor, hypot, log10, pi

from ..catalogue.standard_parts import KEYED_DIAMETERS, key_for
from ..gearing.gear import Gear
from ..parameters.errors import refusal

FULL_RIM = 1.2  # tooth depths, from which AGMA 2101 takes nothing off
THINNEST_RIM = 0.5
FLAT_DEPTH = 0.1  # of a D-flat, in diameters


def tidy(size: float, up: bool = False) -> float:
    """A size rounded to whole millimetres, or more finely if it is small."""
    step = min(1.0, 10.0 ** floor(log10(size / 4))) if size > 0 else 1.0
    return round(step * (ceil(size / step - 1e-9) if up else floor(size / step + 1e-9)), 6)


@dataclass(frozen=True)
class Bore:
    """A hexagon's diameter is across its flats. `clearance` is added all round, for printing."""

    diameter: float
    shape: str = "round"
    clearance: float = 0.0
    own_flat: float = 0.0  # the depth of a D-flat, if it is not the usual one

    def __bool__(self) -> bool:
        return self.diameter > 0

    @property
    def radius(self) -> float:
        return self.diameter / 2 + self.clearance if self else 0.0

    @property
    def flat(self) -> float:
        return self.own_flat or FLAT_DEPTH * self.diameter

    @property
    def reach(self) -> float:
        """Distance from the axis to its farthest corner."""
        if self and self.shape == "keyed":
            key = key_for(self.diameter)
            return hypot(self.radius + key.hub_depth, key.width / 2 + self.clearance)
        return self.radius / cos(pi / 6) if self.shape == "hexagonal" else self.radius


def make_bore(name: str, diameter: float, shape: str, clearance: float) -> Bore:
    low, high = KEYED_DIAMETERS
    if diameter and shape == "keyed" and not low <= diameter <= high:
        raise refusal(
            name, f"is {diameter:g} mm and keyed; allowed: {low:g} to {high:g} mm, the range of DIN 6885 keys"
        )
    return Bore(diameter, shape, clearance)


def widest_bore(gear: Gear, rim: float = FULL_RIM) -> float:
    """The round bore that leaves a rim of this many tooth depths."""
    return gear.root_diameter - 2 * rim * gear.tooth_depth


def usual_bore(gear: Gear, shape: str = "round", clearance: float = 0.0) -> float:
    """Half the root diameter if that leaves a full rim, and never less than 0.3 of it (or a key's 6 mm)."""
    least = KEYED_DIAMETERS[0] if shape == "keyed" else tidy(0.3 * gear.root_diameter)
    size = min(tidy(0.5 * gear.root_diameter), KEYED_DIAMETERS[1] if shape == "keyed" else 1e9)
    while size > least and 2 * Bore(size, shape, clearance).reach > widest_bore(gear):
        size = tidy(0.99 * size)
    return max(size, least)


def backup_ratio(gear: Gear, radius: float) -> float | None:
    """Rim thickness in tooth depths, out to a bore's reach or a ring's outside; None for a solid gear."""
    return gear.sign * (gear.root_diameter / 2 - radius) / gear.tooth_depth if radius else None
