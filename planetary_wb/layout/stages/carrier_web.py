"""The web of a carrier, which passes the torque from its plate to its hub, round any recess for the sun's end."""

from __future__ import annotations

from math import hypot, pi, sqrt
from typing import NamedTuple

from ...catalogue.materials import Material
from ...elements.bearings.life import Margin
from ...elements.bores import tidy
from ...elements.loads import Cases, Loads
from ...rating.strength import static_strength
from ..pieces import TINY
from .tubes import Tube, tube_margins


class Recess(NamedTuple):
    """In the inner face of a carrier plate, in mm. If it is deep, its floor and wall stand out from the plate."""

    radius: float
    depth: float
    floor: float  # thickness
    wall: float  # thickness


def _shear_strength(loads: Loads, material: Material) -> float:
    """The yield point over the root of 3 (von Mises), in MPa."""
    return static_strength(material, loads.drive.temperature) / sqrt(3)


def _thickness_at_yield(loads: Loads, torque: float, radius: float, material: Material) -> float:
    """Of a disc at this radius, in mm: tau = T / (2 pi r^2 t)."""
    return 1000 * torque / (2 * pi * radius**2 * _shear_strength(loads, material))


def web_margin(loads: Loads, torque: float, radius: float, thickness: float, material: Material) -> Margin:
    """The safety against yield of a disc that passes this torque outward at this radius."""
    safety = thickness / _thickness_at_yield(loads, torque, radius, material)
    return Margin("safety of the web", safety, loads.drive.minimum_shaft_safety)


def least_web(loads: Loads, torque: float, radius: float, material: Material) -> float:
    """The thickness in mm that carries the torque at this radius, and at any larger one."""
    return tidy(loads.drive.minimum_shaft_safety * _thickness_at_yield(loads, torque, radius, material), up=True)


def least_web_on_any_hub(loads: Loads, torque: float, hole: float, material: Material) -> float:
    """The thickness in mm of a web whose hub is not yet sized.

    No hub that holds is smaller than its `hole`, or than a solid shaft at its limit: tau = 2 T / (pi r^3).
    """
    if not (torque and loads.are_known):
        return 0.0
    solid = (2000 * torque * loads.drive.minimum_shaft_safety / (pi * _shear_strength(loads, material))) ** (1 / 3)
    return least_web(loads, torque, max(hole, solid), material)


def carrier_web_margins(
    loads: Loads, torque: Cases, hub: float, plate: float, recess: Recess | None, material: Material
) -> list[Margin]:
    """The safeties between a hub of this outer radius and a plate of this thickness. Empty if there is no load."""
    if not (max(torque) and loads.are_known):
        return []
    if recess is None:
        return [web_margin(loads, max(torque), hub, plate, material)]
    stands_out = recess.depth + recess.floor > plate + TINY
    outside = max(hub, recess.radius + recess.wall) if stands_out else max(hub, recess.radius)
    # Under a hub that is wider than the recess, the shortest cut runs from the corner of one to that of the other.
    overlap = max(0.0, hub - recess.radius)
    webs = [
        web_margin(loads, max(torque), outside, plate, material),
        web_margin(loads, max(torque), hub - overlap / 2, hypot(recess.floor, overlap), material),
    ]
    margins = [min(webs, key=lambda margin: margin.value)]
    if stands_out:
        margins += tube_margins(loads, Tube(recess.radius, outside, torque), material, "wall of the recess")
    return margins
