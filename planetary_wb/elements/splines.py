"""Involute splines to DIN 5480, centred on their flanks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from math import cos, floor, pi, radians, tan

from ..gearing.involute import inverse_involute, involute

PRESSURE_ANGLE = radians(30)
CARRYING = 0.75  # the share of the teeth that bear (Roloff/Matek)
USUAL_TEETH, DRUM_TEETH = 18, 40  # at least, where a module allows it; a drum's teeth must be shallow
FINEST_PRINTED = 1.25  # the module whose teeth are still well above a printer's clearances

LARGEST_STANDARD = 500  # mm, the reference diameter at which DIN 5480 ends
_DIAMETERS = (
    *range(6, 41),
    *(42, 45, 47, 48, 50, 52, 55, 58, 60, 62, 65, 68, 70, 72, 75, 78, 80, 82, 85, 88, 90, 92, 95, 98, 100, 105),
    *range(110, 221, 10),
    *(240, 250, 260, 280, 300, 320, 340, 360, 380, 400, 420, 440, 450, 460, 480, 500),
    *range(520, 4001, 20),  # an extension, for large drums
)
#: The preferred modules, each with the reference diameters that it serves. Not checked against the standard.
_MODULES = {0.5: (6, 40), 0.8: (8, 50), 1.25: (12, 100), 2: (16, 150), 3: (22, 210), 5: (40, 340), 8: (160, 4000)}

SPLINE_FIT = "9H/8f"
#: DIN 5480-1 in microns, from small splines to large: the shaft's allowance f, then the total and the effective
#: tolerance of grade 8 and of grade 9.
_TOLERANCES = (
    (16, 36, 14, 50, 18), (18, 40, 15, 56, 20), (20, 45, 17, 63, 23), (22, 50, 18, 71, 26), (25, 56, 20, 80, 30),
    (28, 63, 23, 90, 34), (32, 71, 26, 100, 37), (36, 80, 30, 112, 41), (40, 90, 34, 125, 45),
)  # fmt: skip


@dataclass(frozen=True)
class Spline:
    diameter: float  # the reference diameter dB
    module: float
    teeth: int

    @property
    def shift(self) -> float:
        """x m = (dB - m z - 1.1 m) / 2, in mm."""
        return (self.diameter - self.module * self.teeth - 1.1 * self.module) / 2

    @property
    def thickness(self) -> float:
        """Of the shaft's tooth at the pitch circle: pi m / 2 + 2 x m tan 30."""
        return pi * self.module / 2 + 2 * self.shift * tan(PRESSURE_ANGLE)

    @property
    def tip_radius(self) -> float:
        return (self.diameter - 0.2 * self.module) / 2

    @property
    def root_radius(self) -> float:
        return (self.diameter - 2.2 * self.module) / 2

    @property
    def hub_tip_radius(self) -> float:
        return (self.diameter - 2 * self.module) / 2

    @property
    def neck_radius(self) -> float:
        """Of a plain length beside it, into which the cutter runs out."""
        return round(self.root_radius - 0.15 * self.module, 2)

    @property
    def standard(self) -> str:
        return "DIN 5480" if self.diameter <= LARGEST_STANDARD else "DIN 5480 (extended)"

    @property
    def designation(self) -> str:
        return f"{self.standard} {self.diameter:g} x {self.module:g} x {self.teeth}"

    def thickness_limits(self, is_hub: bool) -> tuple[float, float]:
        """Of one tooth of the shaft or one gap of the hub, as measured: the least and the most (DIN 5480-1)."""
        column = sum(self.diameter > size for size in (12, 25, 50, 100, 200, 400))
        column += sum(self.module > size for size in (1.5, 4))
        allowance, shaft_total, shaft_effective, hub_total, hub_effective = _TOLERANCES[column]
        offsets = (hub_effective, hub_total) if is_hub else (-allowance - shaft_total, -allowance - shaft_effective)
        return self.thickness + offsets[0] / 1000, self.thickness + offsets[1] / 1000

    def over_pins(self, thickness: float, pin: float, is_hub: bool) -> float:
        """Over two pins in the shaft's gaps, or between two in the hub's, by the involute's usual relations."""
        pitch = self.module * self.teeth
        base = pitch * cos(PRESSURE_ANGLE)
        angle = thickness / pitch + involute(PRESSURE_ANGLE) + (-pin / base if is_hub else pin / base - pi / self.teeth)
        centres = base / cos(inverse_involute(angle)) * (cos(pi / (2 * self.teeth)) if self.teeth % 2 else 1)
        return centres - pin if is_hub else centres + pin

    def measuring_pin(self, is_hub: bool) -> float:
        """The thinnest, from 1.75 or 2 modules up, that stands proud of the tips."""
        least, most = self.thickness_limits(is_hub)
        across = 2 * (cos(pi / (2 * self.teeth)) if self.teeth % 2 else 1)
        pins = (round(self.module * (n / 20 + (1.75 if is_hub else 2)), 2) for n in range(30))
        if is_hub:
            return next(pin for pin in pins if self.over_pins(most, pin, True) < across * self.hub_tip_radius - 0.02)
        return next(pin for pin in pins if self.over_pins(least, pin, False) > across * self.tip_radius + 0.02)

    def pressure(self, torque: float, length: float) -> float:
        """p = 2 T / (dm L h 0.75 z), with flanks that overlap by h = 0.9 m (Roloff/Matek)."""
        mean_diameter = self.tip_radius + self.hub_tip_radius
        return 2000 * torque / (mean_diameter * length * 0.9 * self.module * CARRYING * self.teeth)


def spline(diameter: float, module: float) -> Spline:
    """With the teeth that keep the shift between -0.05 and 0.45; where two counts do, the even one."""
    most = round(diameter / module - 1, 9)
    return Spline(diameter, module, floor(most) - 1 if most % 2 == 1 else floor(most))


@cache
def _series(teeth: int, finest: float) -> tuple[Spline, ...]:
    def coarsest(diameter: float) -> Iterator[Spline]:
        modules = (module for module, (low, high) in _MODULES.items() if low <= diameter <= high and module >= finest)
        if every := [spline(diameter, module) for module in modules]:
            yield next((each for each in reversed(every) if each.teeth >= teeth), every[0])

    return tuple(each for diameter in _DIAMETERS for each in coarsest(diameter))


def splines_between(neck: float, tip: float, is_drum: bool = False, is_printed: bool = False) -> list[Spline]:
    """Those with a neck and tips between these two radii, the smallest first."""
    series = _series(DRUM_TEETH if is_drum else USUAL_TEETH, FINEST_PRINTED if is_printed else 0.0)
    return [each for each in series if each.neck_radius >= neck and each.tip_radius <= tip]
