"""The outlines of splines, sprockets and a chain."""

from __future__ import annotations

from cmath import phase, rect
from dataclasses import dataclass
from functools import lru_cache
from math import acos, cos, pi, radians
from typing import Any

import numpy as np

from ..elements.chain import Sprocket
from ..elements.splines import PRESSURE_ANGLE, Spline
from ..gearing.involute import involute
from .curves import Arc, Bezier, Curve, fit, line
from .loops import Loop

TOLERANCE = 2e-4  # mm


def _pitch(side: list[Bezier], teeth: int, gap: Curve | None = None) -> list[Curve]:
    """One tooth on +X and the gap after it, from the tooth's upper side as that runs from the tip down."""
    corner, foot = side[0].start, complex(side[-1].poles[-1])
    tip = Arc(abs(corner), -phase(corner), 2 * phase(corner))
    floor = gap or Arc(abs(foot), phase(foot), 2 * (pi / teeth - phase(foot)))
    return [*(curve.mirrored() for curve in reversed(side)), tip, *side, floor]


@dataclass(frozen=True)
class SplineLoop(Loop):
    """A shaft's teeth, or a hub's gaps, which are wider by `play`. The roots are drawn without their fillets."""

    spline: Spline
    play: float
    is_hub: bool

    @property
    def repeats(self) -> int:
        return self.spline.teeth

    def curves(self) -> list[Curve]:
        return _spline_pitch(self)

    def encloses(self, point: complex) -> bool:
        return abs(point) < (self.spline.tip_radius + self.spline.root_radius) / 2


@lru_cache(maxsize=64)
def _spline_pitch(loop: SplineLoop) -> list[Curve]:
    spline = loop.spline
    outer, inner = (
        (spline.diameter / 2, spline.hub_tip_radius) if loop.is_hub else (spline.tip_radius, spline.root_radius)
    )
    pitch = spline.module * spline.teeth / 2
    base = pitch * cos(PRESSURE_ANGLE)
    half = (spline.thickness + min(loop.play, 0.3 * spline.module)) / (2 * pitch) + involute(PRESSURE_ANGLE)

    def flank(t: Any) -> Any:
        radius = outer + t * (inner - outer)
        angle = np.arccos(np.minimum(1.0, base / radius))
        return radius * np.exp(1j * (half - np.tan(angle) + angle))

    return _pitch([Bezier(fit(flank, TOLERANCE, True))], spline.teeth)


@dataclass(frozen=True)
class SprocketLoop(Loop):
    """ISO 606's tightest gap: a seat of 0.505 d1 over 140 - 90 / z degrees, then flanks of 0.12 d1 (z + 2)."""

    sprocket: Sprocket

    @property
    def repeats(self) -> int:
        return self.sprocket.teeth

    def curves(self) -> list[Curve]:
        return _sprocket_pitch(self.sprocket)

    def encloses(self, point: complex) -> bool:
        return abs(point) < self.sprocket.pitch_diameter / 2


@lru_cache(maxsize=16)
def _sprocket_pitch(sprocket: Sprocket) -> list[Curve]:
    teeth, roller, tip = sprocket.teeth, sprocket.chain.size.roller, sprocket.tip_diameter / 2
    seat, flank, half = 0.505 * roller, 0.12 * roller * (teeth + 2), radians(140 - 90 / teeth) / 2
    outward = rect(1, pi / teeth)  # along the middle of the gap
    centre = outward * (sprocket.root_diameter / 2 + seat)
    normal = -outward * rect(1, half)  # from the seat's centre to where the flank begins
    pivot = centre + (seat + flank) * normal
    between = acos((abs(pivot) ** 2 + flank**2 - tip**2) / (2 * abs(pivot) * flank))
    corner = max((pivot - flank * pivot / abs(pivot) * rect(1, way * between) for way in (1, -1)), key=phase)
    sweep = phase((corner - pivot) / -normal)
    side = Bezier(fit(lambda t: pivot - flank * normal * np.exp(1j * sweep * (1 - t)), TOLERANCE))
    gap = Bezier(fit(lambda t: centre + seat * normal * np.exp(-2j * half * t), TOLERANCE))
    return _pitch([side], teeth, gap)


@dataclass(frozen=True)
class BeltLoop(Loop):
    """Round a circle on the axis and another on +X."""

    radius: float
    other_radius: float
    distance: float

    def curves(self) -> list[Curve]:
        angle = acos((self.radius - self.other_radius) / self.distance)
        own, other = (
            Arc(self.radius, angle, 2 * (pi - angle)),
            Arc(self.other_radius, -angle, 2 * angle, self.distance + 0j),
        )
        return [own, line(own.at(1.0), other.start), other, line(other.at(1.0), own.start)]
