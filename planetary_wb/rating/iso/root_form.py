"""The critical section of a tooth's root, and its form and stress correction factors (ISO 6336-3, method B).

All is worked on the virtual spur gear, in modules. As in the standard, a ring's tooth count and diameters are negative.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from math import acos, copysign, cos, hypot, pi, radians, sin, sqrt, tan

import numpy as np

from ...gearing.gear import Gear, Rack
from ...gearing.involute import boundary, involute
from ...gearing.tooth import tooth_of

RING_TANGENT = radians(60)


@dataclass(frozen=True)
class RootForm:
    """Lengths in mm."""

    thickness: float  # sFn
    arm: float  # hFe
    radius: float  # rhoF
    load_angle: float  # alphaFen
    module: float
    pressure_angle: float

    @property
    def notch(self) -> float:
        """qs = sFn / (2 rhoF)."""
        return self.thickness / (2 * self.radius)

    @property
    def form_factor(self) -> float:
        """YF = 6 hFe mn cos(alphaFen) / (sFn^2 cos(alphan)), without the f_eps of 2019."""
        return 6 * self.arm * self.module * cos(self.load_angle) / (self.thickness**2 * cos(self.pressure_angle))

    @property
    def stress_correction(self) -> float:
        """YS = (1.2 + 0.13 L) qs^(1 / (1.21 + 2.3 / L)), with L = sFn / hFe; for 1 <= qs < 8."""
        squatness = self.thickness / self.arm
        return float((1.2 + 0.13 * squatness) * max(1.0, self.notch) ** (1 / (1.21 + 2.3 / squatness)))


def virtual_teeth(gear: Gear) -> float:
    """zn = z / (cos^2(betab) cos(beta))."""
    return gear.teeth / (cos(gear.rack.base_helix_angle) ** 2 * cos(gear.rack.helix_angle))


def generating_shift(gear: Gear) -> float:
    """xE = x + A / (2 mn tan(alphan)), for the thickness allowance A."""
    return gear.shift - gear.thinning / (2 * gear.rack.module * tan(gear.rack.pressure_angle))


def _load_line(gear: Gear, shift: float, virtual_ratio: float) -> tuple[float, float]:
    """Its angle, and the radius at which it crosses the tooth's middle, at the outer point of single contact."""
    alpha, teeth = gear.rack.pressure_angle, gear.sign * virtual_teeth(gear)
    base = abs(teeth) * cos(alpha) / 2
    tip = abs(teeth) / 2 + (gear.tip_diameter - gear.reference_diameter) / (2 * gear.rack.module)
    roll = sqrt(max(0.0, tip**2 - base**2)) - gear.sign * pi * cos(alpha) * (virtual_ratio - 1)
    at_load = acos(base / hypot(roll, base))
    half_angle = (pi / 2 + 2 * shift * tan(alpha)) / teeth + involute(alpha) - involute(at_load)
    return at_load - half_angle, copysign(base, teeth) / cos(at_load - half_angle)


def _by_a_rack(gear: Gear, shift: float, rounding: float) -> tuple[float, float, float]:
    """The section's thickness, its distance from the axis, and the fillet's radius there.

    The tangent to the fillet leans 30 degrees from the tooth's middle, and on a ring 60.
    """
    alpha, dedendum, teeth = gear.rack.pressure_angle, gear.rack.dedendum, gear.sign * virtual_teeth(gear)
    turn = pi / 6 if gear.internal else pi / 3
    e = pi / 4 - dedendum * tan(alpha) - (1 - sin(alpha)) * rounding / cos(alpha)
    g, h = rounding - dedendum + shift, 2 / teeth * (pi / 2 - e) - turn
    theta = boundary(lambda angle: angle < 2 * g / teeth * tan(angle) - h, 0.0, turn + 0.15)
    beyond = g / cos(theta) - rounding
    thickness = teeth * sin(turn - theta) + 2 * sin(turn) * beyond
    place = (teeth * cos(turn - theta) + 2 * cos(turn) * beyond) / 2
    return thickness, place, rounding + 2 * g**2 / (cos(theta) * (abs(teeth) * cos(theta) ** 2 - 2 * g))


def _substitute_rounding(ring: Gear) -> float:
    """Of the rack that stands for a shaper: rho + (x0 + hfP - rho)^1.95 / (3.156 x 1.036^z0), as of 2007.

    The shaper is a standard one, so x0 is 0 whatever the ring's shift.
    """
    depth = max(0.0, ring.rack.dedendum - ring.root_radius)
    return float(ring.root_radius + depth**1.95 / (3.156 * 1.036 ** min(ring.cutter_teeth, 1000)))


def _by_its_shaper(ring: Gear) -> tuple[float, float, float]:
    """As `_by_a_rack`, read off the fillet that the shaper generates, as the edition of 2019 has it."""
    rack, scale = ring.rack, virtual_teeth(ring) / ring.teeth
    spur = Rack(1.0, rack.pressure_angle, 0.0, rack.addendum, rack.dedendum)
    teeth = {"teeth": scale * ring.teeth, "cutter_teeth": scale * ring.cutter_teeth}
    virtual = replace(ring, rack=spur, shift=generating_shift(ring), thinning=0.0, **teeth)  # type: ignore[arg-type]
    points = tooth_of(virtual).fillet(np.linspace(0, 1, 401))
    slope = np.gradient(points)
    lean = np.arctan2(-slope.imag, -slope.real)
    radii = np.abs(slope) ** 3 / np.maximum(1e-30, np.abs((np.conj(slope) * np.gradient(slope)).imag))
    along, across, radius = (float(np.interp(-RING_TANGENT, -lean, each)) for each in (points.real, points.imag, radii))
    return 2 * across, -along, radius


@lru_cache(maxsize=256)
def root_form(gear: Gear, virtual_ratio: float, edition: int) -> RootForm | None:
    """`virtual_ratio` is the virtual gears' contact ratio; with 1, the load is at the tip. None if there is no section.

    The edition of 2006 takes the nominal shift, and that of 2019 the generating one.
    """
    shift = generating_shift(gear) if edition >= 2019 else gear.shift
    if gear.internal and edition >= 2019:
        thickness, place, radius = _by_its_shaper(gear)
    else:
        rounding = _substitute_rounding(gear) if gear.internal else gear.root_radius
        thickness, place, radius = _by_a_rack(gear, shift, rounding)
    angle, apex = _load_line(gear, shift, virtual_ratio)
    module, arm = gear.rack.module, apex - place
    if not (thickness > 0 and arm > 0 and radius >= 0):
        return None
    return RootForm(
        thickness * module, arm * module, max(radius, 0.01) * module, angle, module, gear.rack.pressure_angle
    )
