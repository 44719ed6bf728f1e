"""The thinnest oil film along the path of contact, by method B of ISO/TR 15144-1 (now ISO/TS 6336-22)."""

from __future__ import annotations

from math import cos, pi, sqrt
from typing import NamedTuple

from ...gearing.losses import loss_factor
from ..iso.mesh import LoadFactors
from ..iso.pair import IsoPair
from .friction import mean_friction
from .oil import Oil

THERMAL_CONTACT = 12_427.0  # BM of steel, N / (m s^0.5 K)
HOTTEST = 600.0  # °C; no oil has a viscosity to speak of beyond


class Film(NamedTuple):
    thickness: float  # microns
    ratio: float  # to the flanks' mean Ra


def _bulk_temperature(pair: IsoPair, chain: LoadFactors, friction: float, celsius: float) -> float:
    """oil + 7400 (P mu HV / (a b))^0.72 / 1.2, with P in kW, in a bath."""
    mesh = pair.mesh
    loss = chain.force * chain.velocity / 1000 * friction * loss_factor(mesh)
    return float(celsius + 7400 * (loss / (mesh.centre_distance * mesh.face_width)) ** 0.72 / 1.2)


def _points(pair: IsoPair) -> list[tuple[float, float]]:
    """The ends of the path and of single contact, each with its pair of teeth's share of the load."""
    mesh, (start, end) = pair.mesh, pair.mesh.path
    overlap, pitch = min(1.0, mesh.overlap_ratio), mesh.rack.base_pitch
    at_the_ends = (1 - overlap) / 3 + overlap * 1.3 / mesh.contact_ratio
    between = 1 - overlap + overlap / mesh.contact_ratio
    return [(start, at_the_ends), (end - pitch, between), (start + pitch, between), (end, at_the_ends)]


def thinnest_film(pair: IsoPair, chain: LoadFactors, oil: Oil, celsius: float) -> Film:
    """h = 1600 rho G^0.6 U^0.7 W^-0.13 S^0.22, where S is what the flash temperature leaves of alpha eta."""
    mesh, rack, line_load = pair.mesh, pair.mesh.rack, chain.flank_force / pair.mesh.face_width
    friction = mean_friction(pair, line_load, chain.velocity, oil.dynamic_viscosity(celsius), pair.roughness).value
    bulk = min(HOTTEST, _bulk_temperature(pair, chain, friction, celsius))
    modulus = 1 / pair.softness
    viscosity, coefficient = oil.dynamic_viscosity(bulk) / 1000, oil.pressure_coefficient(bulk)

    def at(position: float, share: float) -> float:
        radius = pair.curvature_radius(position) / cos(rack.base_helix_angle)
        normal_load = share * line_load / (cos(rack.transverse_pressure_angle) * cos(rack.base_helix_angle))
        pressure = sqrt(modulus * normal_load / (2 * pi * radius))
        speeds = [
            2 * chain.velocity * max(1e-6, mesh.roll_of(index, position)) / gear.reference_diameter
            for index, gear in enumerate(mesh.gears)
        ]
        heat = sqrt(pi) / 2 * friction * pressure * 1e6 * abs(speeds[0] - speeds[1])
        flash = heat * sqrt(8 * radius * pressure / (1000 * modulus)) / (THERMAL_CONTACT * sum(map(sqrt, speeds)))
        hot = min(HOTTEST, bulk + flash)
        sliding = oil.pressure_coefficient(hot) * oil.dynamic_viscosity(hot) / (1000 * coefficient * viscosity)
        material, speed = 1e6 * coefficient * modulus, viscosity * sum(speeds) / (2000 * modulus * radius)
        load = 2 * pi * (pressure / modulus) ** 2
        return float(1600 * radius * material**0.6 * speed**0.7 * load**-0.13 * sliding**0.22)

    thickness = min(at(*point) for point in _points(pair))
    return Film(thickness, thickness / pair.roughness)
