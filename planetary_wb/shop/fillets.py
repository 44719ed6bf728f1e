"""The inside corners of shafts, whose radii the fatigue ratings count on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import ceil, floor, sqrt

from ..analysis import Analysis
from ..elements import fatigue
from ..elements.fits import Use
from ..parts.half_section import radius_of
from ..parts.part import Part
from .blocks import figure
from .features import SAME, Feature

#: DIN 509: the radius of each undercut, and its depth.
UNDERCUTS = {0.4: 0.2, 0.6: 0.3, 0.8: 0.3, 1.0: 0.4, 1.6: 0.3, 2.5: 0.4, 4.0: 0.5}
GAP = 0.2  # mm, that a fillet leaves to the corner of another part
LEAST_RADIUS = 0.2


def _corners(feature: Feature, features: Sequence[Feature]) -> Iterator[tuple[float, int]]:
    """Where a larger outside meets this one, and the way along the page in which this one runs on from there."""
    for other in (each for each in features if not (each.is_hole or each.centres)):
        if 2 * radius_of(other.loop, False, False) > feature.diameter + SAME:
            yield from [(feature.start, 1)] if abs(other.end - feature.start) < SAME else []
            yield from [(feature.end, -1)] if abs(other.start - feature.end) < SAME else []


def _room(analysis: Analysis, part: Part, radius: float, place: float, way: int) -> Iterator[float]:
    """The largest fillet that clears each other part: a + b + sqrt(2 a b), for a corner that stands a and b away."""
    height = part.poses[0].z + part.body.heights[1] - place
    for piece in (piece for piece in analysis.hardware.layout.pieces if piece.key != part.key):
        for each in (each for each in piece.bands if each.outer > radius and each.end(-way) > -way * height + SAME):
            along, across = max(0.0, way * height - each.end(way) - GAP), max(0.0, each.inner - radius - GAP)
            yield along + across + sqrt(2 * along * across)


def corner_note(analysis: Analysis, part: Part, feature: Feature, features: Sequence[Feature]) -> str:
    """Empty if the usual corner will do."""
    corners = [] if feature.is_hole or feature.is_toothed else list(_corners(feature, features))
    if not corners or Use.GROOVE in feature.uses:
        return ""
    where = " and ".join(figure(place) for place, _ in corners)
    if {Use.BEARING, Use.HUB} & set(feature.uses):
        radius = next(
            (each for each in UNDERCUTS if each >= fatigue.SHOULDER.radius * feature.diameter), max(UNDERCUTS)
        )
        return f"Undercut DIN 509 - F {radius:g} x {UNDERCUTS[radius]:g} at {where}"
    rated = ceil(10 * max((seat.fillet for seat in feature.seats), default=0.0) - 1e-6) / 10
    if rated <= LEAST_RADIUS:
        return ""
    rooms = (room for corner in corners for room in _room(analysis, part, feature.diameter / 2, *corner))
    radius = max(LEAST_RADIUS, floor(10 * min(rated, (feature.end - feature.start) / len(corners), *rooms) + 1e-6) / 10)
    short = f"; the rating takes R{rated:g}, for which there is no room" if radius < 0.9 * rated else ""
    return f"Fillet R{radius:g} at {where}, running out on the face if that is lower{short}"
