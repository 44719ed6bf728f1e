"""Suns, planets and rings, each drawn with its lower face at z = 0."""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import ceil, pi

from ..analysis import Analysis
from ..catalogue.materials import MATERIALS
from ..elements.planets.bearings import PRINTED_SHOULDER, has_shoulder
from ..elements.planets.bodies import is_bore_drawn
from ..elements.planets.fits import planet_seat
from ..elements.planets.neck import neck_radius, nested_gear
from ..gearing.phases import mark_angle, phases_of, planet_turns
from ..gearing.stage import Stage
from ..layout.pieces import Piece
from ..parameters.members import Member
from .body import Rim, Wall, body, wall
from .frame import Frame
from .loops import Circle, Teeth, bore_loop
from .part import COLOURS, Part, Pose
from .pieces import ToothWalls, body_of

MOST_TWIST = 1.0  # rad in one wall, which keeps its splines of low degree
MARK_RADIUS, MARK_DEPTH = 0.35, 0.2  # modules, of a timing mark


def tooth_walls(frame: Frame, name: str, origin: float, span: tuple[float, float] | None = None) -> list[Wall]:
    """With heights measured from `origin`, a height in the stage. A sun or ring is turned as it stands at rest."""
    stage, gear, chamfer = frame.stage, frame.stage.gears[name], frame.stage.design.tooth_chamfer
    phase = 2 * pi * phases_of(stage)[name] if name in stage.kind.centrals[1:] else 0.0
    bottom, top = span or stage.span(name)
    marks = {bottom, bottom + chamfer, top - chamfer, top}
    if stage.design.herringbone:
        rows = list(map(stage.design.row_span, stage.kind.places[name].rows))
        marks |= {
            z for low, high in rows for z in (low, (low + high) / 2, high) if bottom + chamfer < z < top - chamfer
        }
    heights = []
    for low, high in pairwise(sorted({round(z, 9) for z in marks})):
        pieces = max(1, ceil(abs(stage.twist(name, high) - stage.twist(name, low)) / MOST_TWIST))
        heights += [low + (high - low) * piece / pieces for piece in range(pieces)]
    rims = []
    for index, z in enumerate([*heights, top]):
        across = round(stage.across(name, z), 9) if gear.crowning else 0.0
        teeth = Teeth(gear, chamfer if index in (0, len(heights)) else 0.0, across)
        rims.append(Rim(teeth, round(z - origin, 9) + 0.0, phase + stage.twist(name, z)))
    return [Wall(lower, upper, gear.internal) for lower, upper in pairwise(rims)]


def teeth_in(frames: Sequence[Frame]) -> ToothWalls:
    def walls(gear: Member, low: float, high: float, origin: float) -> list[Wall]:
        frame = frames[gear.stage - 1]
        own = frame.stage.span(gear.kind)
        ends = [
            z if abs(z - (height - frame.base)) < 1e-4 else height - frame.base
            for z, height in zip(own, (low, high), strict=True)
        ]
        start = own[0] if abs(own[0] - (origin - frame.base)) < 1e-4 else origin - frame.base
        return tooth_walls(frame, gear.kind, start, (ends[0], ends[1]))

    return walls


def _bore_walls(frame: Frame, name: str) -> list[Wall]:
    """Of a planet, with the lip on which a printed one's bearing sits."""
    bore, width, bearing = (
        frame.bodies.bores[name],
        frame.stage.planets[name].width,
        frame.bodies.supports[name].bearing,
    )
    if not is_bore_drawn(frame.stage, frame.bodies, name):
        return []
    if bearing.kind == "ball" and has_shoulder(frame.stage.design, name):
        lip = wall(Circle(bore.radius - PRINTED_SHOULDER), 0, PRINTED_SHOULDER, hole=True)
        return [wall(bore_loop(bore), PRINTED_SHOULDER, width, hole=True), lip]
    return [wall(bore_loop(bore), 0, width, hole=True)]


def timing_mark(frame: Frame, planet: str) -> Circle | None:
    """A dimple in a stepped planet's upper face, under its first tooth. None if the rim has no room for one."""
    stage, gear = frame.stage, frame.stage.gears[planet]
    roots = gear.root_diameter / 2 - stage.design.tooth_chamfer
    radius = round(min(MARK_RADIUS * gear.rack.module, (roots - frame.bodies.bores[planet].reach) / 6), 3)
    return Circle(radius, rect(roots - 1.5 * radius, mark_angle(stage, planet))) if radius > 0.01 else None


def mark_depth(stage: Stage, planet: str) -> float:
    return min(MARK_DEPTH * stage.rack.module, stage.width(planet) / 4)


def _stepped_walls(frame: Frame, name: str) -> list[Wall]:
    """Both gears and the neck between them, from the lower face of the second gear up."""
    stage, planet = frame.stage, frame.stage.planets[name]
    spans = {gear: stage.span(gear) for gear in planet.gears}
    (upper, _), (_, lower) = spans.values()
    neck = [
        wall(Circle(neck_radius(stage, name, frame.bodies.bores[name])), lower - planet.bottom, upper - planet.bottom)
    ]
    if frame.bodies.is_printed and (small := nested_gear(stage, name)):
        spans[small], neck = (min(spans[small][0], lower), max(spans[small][1], upper)), []
    walls = [each for gear, span in spans.items() for each in tooth_walls(frame, gear, planet.bottom, span)] + neck
    if mark := timing_mark(frame, name):
        walls.append(wall(mark, planet.width - mark_depth(stage, name), planet.width, hole=True))
    return walls


def planet_part(frame: Frame, name: str) -> Part:
    stage, strength, bottom = frame.stage, frame.result.rating.strengths[name], frame.stage.planets[name].bottom
    walls = _stepped_walls(frame, name) if name in stage.kind.stepped_planets else tooth_walls(frame, name, bottom)
    places = zip(stage.centres(name), planet_turns(stage, name), strict=True)
    poses = [Pose(centre, bottom, 360 * float(turn % 1)) for centre, turn in places]
    shape = body(walls + _bore_walls(frame, name))
    seats = (planet_seat(frame.bodies.supports[name].bearing, frame.bodies.bores[name]),)
    return frame.on_pins(name, shape, name, strength.name, name, poses, density=strength.material.density, seats=seats)


def piece_part(frames: Sequence[Frame], piece: Piece) -> Part:
    cases, shaft = range(1, len(frames[0].analysis.operations) + 1), piece.shaft
    spins = [frames[shaft.stage - 1].rate(shaft.kind, case) if shaft else 0.0 for case in cases]
    rates = tuple((piece.gain * spin, 0.0 if piece.is_outside or not piece.copies else spin) for spin in spins)
    return Part(
        piece.key,
        piece.name,
        body_of(piece, teeth_in(frames)),
        COLOURS[piece.look],
        piece.material,
        piece.density or MATERIALS[piece.material].density,
        tuple(Pose(centre, round(piece.origin, 6)) for centre in piece.copies or (0j,)),
        *rates[0],
        designation=piece.designation,
        repeated=piece.is_repeated,
        rates=rates,
        piece=piece.key,
        is_outside=piece.is_outside,
        seats=tuple(s if s.height is None else s._replace(height=s.height - piece.origin) for s in piece.seats),
        order=piece.order,
        is_made_to_size=piece.is_made_to_size,
    )


def frames_of(analysis: Analysis) -> list[Frame]:
    return [Frame(analysis, result) for result in analysis.results]


def gear_piece(frame: Frame, name: str) -> Piece:
    """Of a sun or a ring, with all that is one piece with it."""
    return frame.analysis.hardware.layout.stages[frame.number].gears[name].whole


def gears_of(analysis: Analysis, key: str) -> list[tuple[Frame, str]]:
    """The gears that the part with this key has, each with its stage."""
    return [(frame, name) for frame in frames_of(analysis) for name in frame.stage.gears if key_of(frame, name) == key]


def key_of(frame: Frame, name: str) -> str:
    """Of the part that has this gear."""
    kind = frame.stage.kind
    return gear_piece(frame, name).key if name in kind.centrals else frame.key(kind.part_of(name))


def gear_part(frame: Frame, name: str) -> Part:
    """The part that has this gear, for its drawing: of a sun or a ring, only what lies between its faces."""
    if name not in frame.stage.kind.centrals:
        return planet_part(frame, frame.stage.kind.part_of(name))
    piece, (low, high) = gear_piece(frame, name), (frame.base + z for z in frame.stage.span(name))
    bands = [each for each in piece.bands if low - 1e-4 < each.low and each.high < high + 1e-4]
    prisms = [each for each in piece.prisms if low - 1e-4 < min(each[1:3]) and max(each[1:3]) < high + 1e-4]
    alone = replace(piece, name=frame.title(name), bands=bands, prisms=prisms, keyways=[], origin=low)
    return piece_part(frames_of(frame.analysis), alone)


def gear_parts(frame: Frame) -> list[Part]:
    return [gear_part(frame, name) for name, place in frame.stage.kind.places.items() if not place.on]


def gear_title(frame: Frame, name: str) -> str:
    """The name of its part and, if that has two gears, which of them this is."""
    kind, title = frame.stage.kind, frame.title(frame.stage.kind.part_of(name))
    if kind.part_of(name) not in kind.stepped_planets:
        return title
    return f"{title}, {'lower' if kind.places[name].on else 'upper'} gear"
