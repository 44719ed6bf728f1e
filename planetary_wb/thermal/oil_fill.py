"""Which oil a housing should hold, and how much. Both are estimates."""

from __future__ import annotations

from math import acos, pi, sqrt

from ..layout.build import Layout
from ..layout.housing.casing import pitch_line_speed
from ..rating.lubrication.oil import usual_grade
from .heat import HeatBalance

GREASE_FILL = 0.4  # of the free space
SWEPT_FILL = 0.4  # of the space that planets or screws sweep, which they really take


def _free_volume(layout: Layout, depth: float) -> float:
    """In ml, of the housing below a level this far under its axis; above it, if that is negative."""
    assert layout.casing
    (bottom, top), cavity = layout.casing.inside, layout.casing.cavity

    def segment(radius: float) -> float:
        radius = min(radius, cavity)
        if radius <= abs(depth):
            return pi * radius**2 if depth < 0 else 0.0
        return radius**2 * acos(depth / radius) - depth * sqrt(radius**2 - depth**2)

    volume = segment(cavity) * (top - bottom)
    for band in (band for piece in layout.pieces for band in piece.bands):
        length = max(0.0, min(top, band.high) - max(bottom, band.low))
        volume -= (segment(band.outer) - segment(band.inner)) * length * (1 if band.is_solid else SWEPT_FILL)
    return max(volume, 0.1 * segment(cavity) * (top - bottom)) / 1000


def fill_volume(layout: Layout) -> float:
    """In ml, to two figures: of oil up to the level plug, or of grease."""
    casing = layout.casing
    assert casing
    is_oiled = casing.lubricant == "oil"
    volume = _free_volume(layout, casing.oil_depth) if is_oiled else GREASE_FILL * _free_volume(layout, -casing.cavity)
    return float(f"{volume:.2g}")


def recommended_grade(layout: Layout, heat: HeatBalance | None) -> int:
    """For the hottest load case, if the temperatures are known."""
    speed = pitch_line_speed(layout.loads)
    return usual_grade(speed, max(each.temperature for each in heat.cases)) if heat else usual_grade(speed)
