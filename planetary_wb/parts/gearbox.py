"""Analysis -> Parts: the stages stacked down the Z axis, with all that joins and carries them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..analysis import Analysis
from ..elements.custom import CustomShape
from ..layout.order import SIDEWAYS, Step
from .body import Body
from .gears import frames_of as frames_of
from .gears import piece_part, planet_part
from .part import Part
from .pins import pin_parts


def parts_of(analysis: Analysis) -> list[Part]:
    """Each stage's gears, carrier and pins, and then all the rest."""
    layout, frames = analysis.hardware.layout, frames_of(analysis)
    made = {piece: piece_part(frames, piece) for piece in layout.pieces if not piece.is_drawn_apart}
    parts = []
    for frame in frames:
        own = layout.stages[frame.number]
        for name in (name for name, place in frame.stage.kind.places.items() if not place.on):
            parts.append(made.pop(own.gears[name].whole) if name in own.gears else planet_part(frame, name))
        plates = [plate.whole for plate in own.plates.values() if plate.whole is plate]
        parts += [*map(made.pop, plates), *pin_parts(frame)]
    parts += made.values()
    return [_reshaped(part, analysis.custom[part.key]) if part.key in analysis.custom else part for part in parts]


def _unit_by_unit(steps: Sequence[Step]) -> Iterator[Step]:
    """In the order of assembly, but with the pieces of a unit as they lie, each going the way that the unit does."""
    for step in (step for step in reversed(steps) if not step.host):
        own = [each for each in steps if each.host is step.piece and each.piece not in step.piece.riders]
        behind = [each for each in own if each.way != step.way]
        ahead = [each for each in reversed(own) if each.way == step.way]
        yield from (each._replace(way=step.way) for each in (*behind, step, *ahead))


def exploded(analysis: Analysis, parts: Sequence[Part]) -> list[Part]:
    """With the lifts that string them out along the axis, in the order in which they come apart."""
    steps, locked = analysis.hardware.layout.order
    lifts, ends = dict[str, float](), dict[int, float]()
    space = 0.3 * max(stage.top - stage.bottom for stage in analysis.stages)

    def heights(keys: Sequence[str]) -> list[float]:
        return [p.z + z for part in parts if part.piece in keys for p in part.poses for z in part.body.heights]

    if still := heights([piece.key for piece in locked]):
        ends = {1: max(still), -1: -min(still)}
    for piece, way, host, _ in _unit_by_unit(steps):
        keys = [each.key for each in (piece, *piece.riders)]
        if way == SIDEWAYS or (host and piece in host.riders) or not (own := heights(keys)):
            continue
        ends = ends or {way: min(way * z for z in own) - space, -way: max(-way * z for z in own)}
        lift = max(0.0, ends[way] + space - min(way * z for z in own))
        ends[way] = max(way * z for z in own) + lift
        lifts |= dict.fromkeys(keys, way * lift)
    for piece, way, host, _ in steps:  # A key stays in its shaft.
        if way == SIDEWAYS and not host:
            lifts[piece.key] = lifts.get(piece.holds[0].whole.key, 0.0)
    return [replace(part, lift=lifts.get(part.piece, 0.0)) for part in parts]


def _reshaped(part: Part, shape: CustomShape) -> Part:
    """A bought part that has been changed is no longer the one in the catalogue."""
    designation = part.designation and f"{part.designation}, modified"
    return replace(part, body=Body(part.body.walls, custom=shape), designation=designation, order="")


def total_mass(parts: Sequence[Part]) -> float:
    return sum(part.mass * len(part.poses) for part in parts if not part.is_outside)


def inertia_at_input(parts: Sequence[Part]) -> float:
    return sum(part.inertia_at_input for part in parts if not part.is_outside)


def outer_diameter(analysis: Analysis) -> float:
    pieces = (piece for piece in analysis.hardware.layout.pieces if not (piece.is_outside or piece.is_drawn_apart))
    turned = [2 * band.outer for piece in pieces for band in piece.bands]
    custom = [
        2 * (abs(pose.position) + part.body.custom.reach)
        for part in (parts_of(analysis) if analysis.custom else ())
        for pose in part.poses
        if part.body.custom
    ]
    planets = [
        2 * each.orbit + each.tip_diameter
        for stage in analysis.stages
        if stage.concentric
        for each in stage.planets.values()
    ]
    return max([*turned, *custom, *planets])


def overall_length(parts: Sequence[Part]) -> float:
    own = (part for part in parts if not part.is_outside)
    return float(np.ptp([pose.z + height for part in own for pose in part.poses for height in part.body.heights]))
