"""The body of a piece that the layout has drawn as bands and prisms."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import asin, sqrt
from typing import NamedTuple

from ..elements.bores import Bore
from ..elements.chain import Sprocket
from ..layout.pieces import Band, Bar, Belt, Form, GearTeeth, Hexagon, Piece, Prism, SplineTeeth
from ..parameters.members import Member
from .body import Body, Wall, body, wall
from .loops import Circle, Loop, bar, bore_loop, hexagon
from .toothed import BeltLoop, SplineLoop, SprocketLoop

ToothWalls = Callable[[Member, float, float, float], list[Wall]]  # of a gear between two heights, from an origin


class _Edge(NamedTuple):
    """One side of the material at some height."""

    radius: float
    form: Form | None
    is_hole: bool


def _edges(bands: Sequence[Band]) -> Iterator[_Edge]:
    """Of bands that are all at one height. Where they touch or overlap they are one."""
    run: list[Band] = []
    for each in [*sorted(bands, key=lambda band: (band.inner, band.bore is None)), None]:
        if run and (each is None or each.inner > max(band.outer for band in run)):
            widest = max(run, key=lambda band: (band.outer, band.outside is not None))
            if run[0].inner:
                yield _Edge(run[0].inner, run[0].bore, True)
            yield _Edge(widest.outer, widest.outside, False)
            run = []
        run += [each] if each else []


def _plain(edge: _Edge) -> _Edge:
    """A round bore is just a circle, and one wall with any other of its size."""
    return edge._replace(form=None) if isinstance(edge.form, Bore) and edge.form.shape == "round" else edge


def _runs(bands: Sequence[Band]) -> list[tuple[_Edge, float, float]]:
    """Each edge with the heights over which it stays the same."""
    runs: list[tuple[_Edge, float, float]] = []
    growing: dict[_Edge, int] = {}
    for low, high in pairwise(sorted({z for band in bands for z in (band.low, band.high)})):
        for edge in map(_plain, _edges([band for band in bands if band.low <= low and high <= band.high])):
            if edge in growing and runs[growing[edge]][2] == low:
                runs[growing[edge]] = edge, runs[growing[edge]][1], high
            else:
                growing[edge] = len(runs)
                runs.append((edge, low, high))
    return runs


def _loop(edge: _Edge) -> Loop:
    if isinstance(edge.form, SplineTeeth):
        return SplineLoop(edge.form.spline, edge.form.play, edge.is_hole)
    if isinstance(edge.form, Sprocket):
        return SprocketLoop(edge.form)
    return bore_loop(edge.form) if isinstance(edge.form, Bore) else Circle(edge.radius)


def _prism_walls(prism: Prism, origin: float) -> Iterator[Wall]:
    outline = prism.outline
    for centre in prism.centres:
        loop: Loop
        if isinstance(outline, Hexagon):
            loop = hexagon(outline.across_flats, centre)
        elif isinstance(outline, Bar | Belt):
            loop = bar(*outline) if isinstance(outline, Bar) else BeltLoop(*outline)
        else:
            loop = Circle(round(outline, 6), centre)
        yield wall(loop, round(prism.one - origin, 5), round(prism.other - origin, 5), prism.is_hole)


def _keyway_volume(keyway: Prism) -> float:
    """Of the part that lies inside a shaft whose surface is a millimetre short of its outer end."""
    assert isinstance(keyway.outline, Bar)
    floor, radius, half = keyway.outline.inner, keyway.outline.outer - 1, keyway.outline.width / 2
    section = radius**2 * asin(half / radius) + half * sqrt(radius**2 - half**2) - 2 * half * floor
    return section * abs(keyway.other - keyway.one)


def body_of(piece: Piece, tooth_walls: ToothWalls) -> Body:
    """With heights measured from the piece's origin. A gear's outside goes first, so that faces keep their numbers."""
    origin, walls = piece.origin, list[Wall]()
    solid = (band for band in piece.bands if band.is_solid)
    bands = [replace(b, low=round(b.low - origin, 5) + 0.0, high=round(b.high - origin, 5) + 0.0) for b in solid]
    runs = sorted(_runs(bands), key=lambda run: run[0].is_hole)
    prisms = [each for prism in piece.prisms for each in _prism_walls(prism, origin)]
    for edge, low, high in runs:
        if edge.is_hole:
            walls, prisms = walls + prisms, []
        if isinstance(edge.form, GearTeeth):
            walls += tooth_walls(edge.form.member, low + origin, high + origin, origin)
        else:
            walls.append(wall(_loop(edge), low, high, edge.is_hole))
    cuts = tuple(body(_prism_walls(keyway, origin)) for keyway in piece.keyways)
    return Body((*walls, *prisms), cuts, sum(map(_keyway_volume, piece.keyways)))
