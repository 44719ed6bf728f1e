"""A stage's members as they are in the gearbox: their masses and what carries them; and the twist of the whole."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import inf, pi

from ..catalogue.materials import MATERIALS
from ..elements.planets.pins import force_on, nominal_pin_load
from ..layout.pieces import TINY
from ..layout.ports import Port
from ..parameters.members import Member
from ..parts.frame import Frame
from ..parts.gearbox import parts_of
from ..parts.gears import key_of
from ..parts.part import Part
from ..train.operation import StageLoad
from ..train.routes import ABOVE
from .lumped import Body
from .stiffness import planet_stiffness, rolling_stiffness

SIDE_LOAD = 0.1  # of its static capacity, at which a shaft's bearing is taken


def _weighed(parts: Sequence[Part], about_the_axis: bool = True) -> tuple[float, float]:
    """Mass in tonnes, and inertia in t mm²: of all copies about the main axis, or of one about its own."""
    mass = inertia = 0.0
    for part in parts:
        for place in [pose.position for pose in part.poses] if about_the_axis else [0j]:
            mass += part.mass / 1000
            inertia += part.body.polar_moment * part.density / 1e12 + part.mass / 1000 * abs(place) ** 2
    return mass, inertia


def planet_supports(frame: Frame, load: StageLoad) -> dict[str, float]:
    """By planet part."""
    loads = {name: nominal_pin_load(frame.stage, load, name) for name in frame.stage.planets}
    return {name: planet_stiffness(frame.stage, frame.bodies, name, each) for name, each in loads.items()}


def floating_members(frame: Frame) -> list[str]:
    """In a housing, all that nothing holds on the axis. Without one, only the member that the sheet names."""
    hardware, stage = frame.analysis.hardware, frame.stage
    free = [name for name in stage.kind.members if name not in hardware.located(frame.number)]
    if hardware.housed:
        return free
    return [
        name
        for name in free
        if name == stage.design.floating_member or (name == "carrier" and stage.kind.has_idle_carrier)
    ]


def _support(frame: Frame, name: str, unknown: float) -> float:
    """That of a modelled shaft's inner bearing, if it has one. Bearings of the user's own are as stiff as `unknown`."""
    hardware, member = frame.analysis.hardware, Member(frame.number, name)
    if name in floating_members(frame):
        return 0.0
    if hardware.is_ring_fixed(member):
        return inf
    for own in (port.shaft.bearing for port in hardware.ports.values() if member in port.rigid):
        return rolling_stiffness(own.kind, own.bore, own.outside, own.width, SIDE_LOAD * own.static)
    return unknown


def stage_bodies(frame: Frame, case: int, unknown: float) -> dict[str, Body]:
    """Each with all that is one piece with it. Only what stands still in this load case is kept from turning."""
    parts, stage, analysis = {part.key: part for part in parts_of(frame.analysis)}, frame.stage, frame.analysis
    plates = {plate.whole.key for plate in analysis.hardware.layout.stages[frame.number].plates.values()}
    pins = {frame.key(planet.removesuffix("planet") + "pin") for planet in stage.planets} & parts.keys()
    keys = {name: {key_of(frame, name)} for name in stage.kind.centrals} | (
        {"carrier": plates | pins} if plates else {}
    )
    bodies = {}
    for name, own in keys.items():
        is_held = not analysis.operations[case].motion[Member(frame.number, name)]
        weight = _weighed([parts[key] for key in sorted(own)])
        bodies[name] = Body(*weight, _support(frame, name, unknown), inf if is_held else 0.0)
    for name, support in planet_supports(frame, frame.result.loads[case]).items():
        bodies[name] = Body(*_weighed([parts[key_of(frame, name)]], about_the_axis=False), support)
    return bodies


def _plate_twist(frame: Frame) -> float:
    """Radians for 1 N*mm, of the driven plate from its neck out to its pins: (1 / r^2 - 1 / a^2) / (4 pi G t)."""
    bodies, orbit = frame.bodies, frame.stage.centre_distance
    if not bodies.plates:
        return 0.0
    pieces = frame.analysis.hardware.layout.stages[frame.number]
    side = pieces.driven_side
    face = side * (frame.base + frame.plate_face(side, bodies.thickness))
    necks = [each for each in pieces.plates[side].whole.bands if each.is_solid and each.end(side) > face + TINY]
    neck = min([orbit, *(max(0.8 * each.outer, each.inner) for each in necks)])  # Shear reaches into it.
    return (1 / neck**2 - 1 / orbit**2) / (4 * pi * MATERIALS[bodies.material].shear_modulus * bodies.thickness)


def _shaft_twist(frame: Frame, port: Port) -> float:
    """Radians for 1 N*mm, from its gear or its carrier's plate to its end: the sum of L / (G J)."""
    face = frame.stage.top if port.side == ABOVE else frame.stage.bottom
    start = port.side * (frame.base + (frame.plate_face(port.side) if port.member.kind == "carrier" else face))
    bands = [each for each in port.piece.whole.bands if each.is_solid and each.end(port.side) > start]
    depths = sorted({max(start, port.side * z) for each in bands for z in (each.low, each.high)})
    total = 0.0
    for near, far in pairwise(depths):
        there = [each for each in bands if each.low < port.side * (near + far) / 2 < each.high]
        if moment := sum(pi / 2 * (each.outer**4 - each.inner**4) for each in there):
            total += (far - near) / (port.shaft.brief.material.shear_modulus * moment)
    return total


def torsional_stiffness(frames: Sequence[Frame], meshes: Sequence[Mapping[str, float]]) -> float | None:
    """In N*m for each radian at the output, with the input held, in load case 1. `meshes` has their stiffness in N/mm.

    Each spring adds the square of its force for a unit of torque, over its stiffness (Castigliano).
    """
    analysis = frames[0].analysis
    train, output = analysis.train, analysis.operations[0].unit_output(analysis.design.drive)
    twist = 0.0  # for 1 N*m at the input
    for frame, own in zip(frames, meshes, strict=True):
        stage, supports = frame.stage, planet_supports(frame, frame.result.loads[0])
        unit = analysis.operations[0].unit_load(frame.number, stage.kind.members)
        forces = [(abs(force_on(stage, unit, p, p.first)), own.get(p.name, 0.0)) for p in stage.kind.pairs]
        for name, support in supports.items() if frame.bodies.plates else ():
            on_it = nominal_pin_load(stage, unit, name)
            forces.append((abs(complex(on_it.radial, on_it.tangential)), support))
        if any(force and not stiffness for force, stiffness in forces):
            return None
        twist += stage.spacing.count * sum(force**2 / stiffness for force, stiffness in forces if force) / 1000
        twist += 1000 * unit.torque("carrier") ** 2 * _plate_twist(frame)
    for port in analysis.hardware.layout.ports.values():
        twist += (
            1000
            * float(train.on_shaft(train.unit_torques, port.member)) ** 2
            * _shaft_twist(frames[port.member.stage - 1], port)
        )
    return output**2 / twist if output and twist else None
