"""The mean friction between oiled steel flanks (ISO/TR 13989-2)."""

from __future__ import annotations

from math import cos, tan

from ..factors import Factor
from ..iso.pair import Geometry

LEAST_LINE_LOAD = 150.0  # N/mm
SLOWEST, FASTEST = 1.0, 50.0  # m/s
BOUNDARY_FRICTION = 0.12  # where no film is left


def mean_friction(pair: Geometry, line_load: float, velocity: float, viscosity: float, roughness: float) -> Factor:
    """mu = 0.045 (w / (vSum rho))^0.2 eta^-0.05 x 2.2 (Ra / rho)^0.25, at the pitch point; eta in mPa s.

    `velocity` is at the reference circle. Below 1 m/s the formula is carried on, up to the friction without a film.
    """
    rack = pair.mesh.rack
    radius = pair.pitch_radius / cos(rack.base_helix_angle)
    rolling = 2 * min(FASTEST, velocity) * tan(pair.mesh.working_pressure_angle) * cos(rack.transverse_pressure_angle)
    value = 0.045 * (max(LEAST_LINE_LOAD, line_load) / (max(rolling, 1e-9) * radius)) ** 0.2 * viscosity**-0.05
    value *= 2.2 * (roughness / radius) ** 0.25
    source = "ISO/TR 13989-2" + (", carried on below 1 m/s" if velocity < SLOWEST else "")
    return pair.pinned(Factor("μmC", "mean friction", min(BOUNDARY_FRICTION, value), source))
