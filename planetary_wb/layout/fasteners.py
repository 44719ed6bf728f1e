"""Screws, nuts, keys and circlips as pieces."""

from __future__ import annotations

from collections.abc import Sequence

from ..catalogue.standard_parts import BOLTS, CIRCLIPS, SCREWS, key_for
from ..elements.bores import Bore
from ..elements.flange import tightening_torque
from ..parameters.members import Member
from ..rating.strength import static_strength
from .pieces import Bar, Hexagon, Piece, Prism, band
from .sketch import Sketch

LONGEST_SCREW = 20  # diameters, beyond which few are stocked
ROD = ", or threaded rod DIN 976 and a nut"
CLIP_WIDTH = 0.7  # of its lugs: a circlip is drawn as a plain ring


def swept(piece: Piece, radius: float, one: float, other: float, tags: tuple[str, ...] = ()) -> None:
    """Note the space that its copies take."""
    circles = [abs(centre) for centre in piece.copies]
    inner, outer = max(0.0, min(circles) - radius), max(circles) + radius
    piece.bands.append(band(inner, outer, one, other, tags=tags, is_solid=False))


def add_screws(
    sketch: Sketch,
    name: str,
    size: str,
    length: float,
    centres: tuple[complex, ...],
    seat: float,
    side: int,
    holds: Sequence[Piece],
    stage: int = 0,
    grade: str = "8.8",
) -> Piece:
    """With the heads on this side of the height `seat`."""
    screw = SCREWS[size]
    head = seat + side * screw.diameter
    piece = sketch.buy(
        name,
        f"screw ISO 4762 {size} x {length:g}",
        holds[0].shaft,
        stage,
        material=f"steel {grade}",
        prisms=[Prism(screw.head / 2, seat, head), Prism(screw.diameter / 2, seat, seat - side * length)],
        copies=centres,
        is_repeated=True,
        way=side,
        holds=list(holds),
        order=f"screw ISO 4762 {size} x {length:g} - {grade}{ROD if length > LONGEST_SCREW * screw.diameter else ''}",
        tightening=tightening_torque(
            size, grade, static_strength(sketch.material_of(holds[0]), sketch.drive.temperature)
        ),
    )
    piece.origin = seat
    swept(piece, screw.head / 2, seat, head)
    return piece


def add_nuts(sketch: Sketch, name: str, size: str, screws: Piece, seat: float, host: Piece, stage: int = 0) -> None:
    """On the far side of the height `seat`, in traps if the host reaches beyond it."""
    bolt, side = BOLTS[size], -(screws.way or 1)
    top = seat + side * bolt.nut_height
    prisms = [Prism(Hexagon(bolt.across_flats), seat, top), Prism(bolt.diameter / 2, seat, top, is_hole=True)]
    nuts = sketch.buy(name, f"nut ISO 4032 {size}", host.shaft, stage, prisms=prisms, copies=screws.copies, way=side)
    nuts.origin, nuts.is_repeated = seat, True
    nuts.order = f"{nuts.designation} - 8"
    nuts.holds.append(host)
    screws.holds.append(nuts)
    swept(nuts, 0.58 * bolt.across_flats, seat, top)


def nut_traps(sketch: Sketch, size: str, centres: tuple[complex, ...], seat: float, face: float) -> Prism:
    return Prism(Hexagon(BOLTS[size].across_flats + 2 * sketch.fit + 0.1), seat, face, centres, is_hole=True)


def add_key(sketch: Sketch, name: str, bore: Bore, one: float, other: float, shaft: Piece, tag: str) -> Piece:
    """In a closed keyway, between two heights."""
    key, radius = key_for(bore.diameter), bore.diameter / 2
    floor = radius - key.shaft_depth
    shaft.keyways.append(Prism(Bar(floor, radius + 1, key.width), one, other))
    return sketch.buy(
        name,
        f"key DIN 6885 B {key.width:g} x {key.height:g} x {abs(other - one):.4g}",
        shaft.shaft,
        material="1045",
        prisms=[Prism(Bar(floor, floor + key.height, key.width), one, other)],
        bands=[band(radius, floor + key.height, one, other, tags=(tag,), is_solid=False)],
        way=0,
    )


def add_circlip(
    sketch: Sketch, name: str, size: float, seat: float, side: int, shaft: Member | None, tag: str
) -> Piece:
    """On this side of the height `seat`."""
    clip = CIRCLIPS[round(size)]
    inner = clip.groove_diameter / 2
    ring = band(inner, inner + CLIP_WIDTH * clip.lug, seat, seat + side * clip.thickness, tags=(tag,))
    designation = f"circlip DIN 471 {size:g} x {clip.thickness:g}"
    return sketch.buy(name, designation, shaft, material="spring steel", bands=[ring], way=side)
