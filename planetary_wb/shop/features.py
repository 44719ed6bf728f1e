"""A made part as the surfaces that a shop cuts, each with its size, fit, roughness and geometric tolerance.

They are read from the part's solid, and take their fits from its seats. Positions run from the left face, which is
the one on the input's side.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..elements.fits import Seat, Use, deviations, standard_tolerance
from ..parts.body import Body, Wall
from ..parts.half_section import centre_of, radius_of
from ..parts.loops import DriveBore, Loop, Polygon, Teeth
from ..parts.part import Part
from ..parts.toothed import SplineLoop, SprocketLoop
from .blocks import Geometric

SAME = 2e-3  # mm
USUAL_ROUGHNESS = 3.2  # Ra, in microns
SCREW_POSITION = 0.2  # mm; half the play of the smallest screw in its hole (ISO 273)
DATUM = "A"


class Finish(NamedTuple):
    """`grade` is the IT grade that limits its runout or position. Of those with a `rank`, the lowest is the datum."""

    roughness: float
    grade: int | None = None
    rank: int | None = None


#: Usual workshop values; those of raceways and of a seal's track are their makers'.
FINISHES = {
    Use.SPIGOT: Finish(1.6, 6, 2),
    Use.BEARING: Finish(0.8, 6, 1),
    Use.RACEWAY: Finish(0.2, 5, 1),
    Use.SLIDING: Finish(0.4, 6, 1),
    Use.HUB: Finish(0.8, 6, 3),
    Use.PRESSED: Finish(0.8, 7, 4),
    Use.BONDED: Finish(1.6, 7, 4),
    Use.SEAL: Finish(1.6, 8),
    Use.SEAL_LIP: Finish(0.4, 8),
    Use.PIN: Finish(0.8, 6),
    Use.POST: Finish(0.8, 6),
    Use.NECK: Finish(1.6),
}


@dataclass(frozen=True)
class Feature:
    """One wall on the axis or, with `centres`, a ring of like holes or posts."""

    loop: Loop
    start: float
    end: float
    is_hole: bool
    centres: tuple[complex, ...] = ()
    seats: tuple[Seat, ...] = ()  # the tightest first
    is_datum: bool = False

    @cached_property
    def diameter(self) -> float:
        """Over the tips of any teeth, and across the flats of a hexagon."""
        if isinstance(self.loop, Teeth):  # Unrounded, so that it reads as in the table of the teeth.
            return self.loop.gear.tip_diameter
        return round(2 * radius_of(self.loop, True, self.is_hole), 4)

    @property
    def circle(self) -> float:
        """The diameter on which the centres lie."""
        return round(2 * abs(self.centres[0]), 4) if self.centres else 0.0

    @property
    def uses(self) -> list[Use]:
        return list(dict.fromkeys(seat.use for seat in self.seats))

    @property
    def thread(self) -> str:
        return next((seat.fit for seat in self.seats if seat.use is Use.THREAD), "")

    @property
    def is_toothed(self) -> bool:
        return isinstance(self.loop, Teeth | SplineLoop | SprocketLoop)

    @property
    def fit(self) -> str:
        """Its class of ISO 286; empty if the general tolerance holds. A hole for a screw is never undersize."""
        if self.is_toothed:
            grade = 9 if isinstance(self.loop, Teeth) else 11
            return f"{'H' if self.is_hole else 'h'}{grade}"
        given = next((seat.fit for seat in self.seats if seat.fit), "H13" if self.centres and self.is_hole else "")
        return "" if self.thread else given

    @property
    def limits(self) -> tuple[float, float] | None:
        return deviations(self.diameter, self.fit) if self.fit else None

    @property
    def length_limits(self) -> tuple[float, float] | None:
        return next((seat.length for seat in self.seats if seat.length), None)

    @property
    def finish(self) -> Finish:
        if isinstance(self.loop, SplineLoop):
            return Finish(1.6, 9, 5)
        plain = Finish(1.6 if self.is_datum else USUAL_ROUGHNESS)
        own = [FINISHES[use] for use in self.uses if use in FINISHES] or [plain]
        grades, ranks = ([each for each in values if each] for values in list(zip(*own, strict=True))[1:])
        return Finish(min(each.roughness for each in own), min(grades, default=None), min(ranks, default=None))

    @property
    def geometric(self) -> Geometric | None:
        grade = self.finish.grade
        if self.centres:
            size = standard_tolerance(self.circle, grade) if grade else SCREW_POSITION
            return Geometric("position", next((seat.position for seat in self.seats if seat.position), size), DATUM)
        if not grade or (self.is_datum and self.is_toothed):
            return None
        if self.is_datum:
            return Geometric(
                "cylindricity", round(standard_tolerance(self.diameter, grade - 1 if grade > 5 else 5) / 2, 3)
            )
        return Geometric("runout", standard_tolerance(self.diameter, grade), DATUM)


class Keyway(NamedTuple):
    """In a shaft, on +X."""

    width: float
    floor: float  # its distance from the axis
    start: float
    end: float


def _tightness(seat: Seat) -> float:
    if not seat.fit or seat.use is Use.THREAD:
        return 1e9
    upper, lower = deviations(seat.diameter, seat.fit)
    return upper - lower


def _shape(wall: Wall) -> object:
    """What walls share that are one feature, wherever their centres lie."""
    loop = wall.bottom.loop
    if isinstance(loop, Teeth):
        return loop.gear
    return (type(loop), round(radius_of(loop, True, wall.hole), 4)) if abs(centre_of(loop)) > SAME else loop


def bare_features(body: Body) -> list[Feature]:
    """A gear's chamfers and the turns of its helix are one feature with its teeth."""
    top, found = body.heights[1], dict[object, Feature]()
    for wall in sorted(body.walls, key=lambda each: -each.top.z):
        centre, start, end = centre_of(wall.bottom.loop), round(top - wall.top.z, 4), round(top - wall.bottom.z, 4)
        if abs(centre) > SAME:
            key: object = _shape(wall), round(abs(centre), 3), start, end, wall.hole
            own = found.get(key, Feature(wall.bottom.loop, start, end, wall.hole))
            found[key] = replace(own, centres=(*own.centres, centre))
        else:
            before = found.pop((_shape(wall), wall.hole, start), None)
            loop = Teeth(wall.bottom.loop.gear) if isinstance(wall.bottom.loop, Teeth) else wall.bottom.loop
            found[_shape(wall), wall.hole, end] = Feature(loop, before.start if before else start, end, wall.hole)
    return sorted(found.values(), key=lambda each: (bool(each.centres), each.circle, each.is_hole, each.start))


def _is_of(seat: Seat, feature: Feature, top: float) -> bool:
    is_there = seat.height is None or feature.start - SAME <= top - seat.height <= feature.end + SAME
    is_there = is_there and any(abs(seat.centre - centre) < SAME for centre in feature.centres or (0j,))
    is_as_large = abs(seat.diameter - feature.diameter) < SAME
    return is_there and is_as_large and seat.is_hole == feature.is_hole and not feature.is_toothed


def _datum(features: list[Feature]) -> Feature:
    """What centres the part: in a cover its spigot, on a shaft its journals. Failing all else, its largest turning."""
    turned = [each for each in features if not each.centres]
    if ranked := [each for each in turned if each.finish.rank]:
        lips = [each for each in ranked if Use.SPIGOT in each.uses and each.is_hole]
        is_a_shaft = any(Use.BEARING in each.uses and not each.is_hole for each in ranked)
        if lips and not is_a_shaft:
            return max(lips, key=lambda each: each.diameter)
        return min(ranked, key=lambda each: (each.finish.rank or 0, -each.diameter))
    return max(turned, key=lambda each: (not each.is_toothed, each.diameter))


def features_of(part: Part) -> list[Feature]:
    """Those on the axis first: the outsides from left to right, and then the bores."""
    seats, top = sorted(part.seats, key=_tightness), part.body.heights[1]
    features = [
        replace(each, seats=tuple(seat for seat in seats if _is_of(seat, each, top)))
        for each in bare_features(part.body)
    ]
    datum = _datum(features)
    return [replace(each, is_datum=each is datum) for each in features]


def keyways_of(part: Part) -> list[Keyway]:
    top, found = part.body.heights[1], []
    for bottom, upper, _ in (wall for cut in part.body.cuts for wall in cut.walls):
        assert isinstance(bottom.loop, Polygon)
        corner = bottom.loop.corners[0]
        found.append(Keyway(2 * abs(corner.imag), corner.real, top - upper.z, top - bottom.z))
    return found


def drive_shape(feature: Feature) -> str:
    """keyed, D-flat, hexagonal or empty."""
    if isinstance(feature.loop, DriveBore):
        return feature.loop.bore.shape
    return "hexagonal" if isinstance(feature.loop, Polygon) else ""
