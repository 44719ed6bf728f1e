"""How far the flanks of a mesh gape across the face, as its planet tilts and its sun twists. All are taken to add."""

from __future__ import annotations

from math import cos, inf, pi, sin

import numpy as np

from ..elements.planets.carrier import planet_lean
from ..elements.planets.pins import nominal_pin_load
from ..gearing.stage import Planet
from ..parts.frame import Frame
from ..train.operation import StageLoad
from .elements import Floats
from .stiffness import planet_bearing_stiffness

USUAL_STIFFNESS = 20_000 / 226_000  # N/mm² of a mesh (ISO 6336-1), over E / (1 - nu^2)


def _meshes_against_tilt(frame: Frame, planet: Planet) -> float:
    """In N*mm for a radian, of springs along the lines of action that are spread across each face."""
    stage, total = frame.stage, 0.0
    for pair in dict.fromkeys(pair for gear in planet.gears for pair in stage.kind.pairs_of(gear)):
        materials = (frame.result.rating.strengths[gear].material for gear in pair.gears)
        softness = sum(each.softness for each in materials) / 2
        width, (low, high) = stage.meshes[pair.name].face_width, stage.span(min(pair.gears, key=stage.width))
        lever = (low + high - planet.bottom - planet.top) / 2
        total += USUAL_STIFFNESS / softness * width * (width**2 / 12 + lever**2)
    return total


def planet_tilt(frame: Frame, name: str, load: StageLoad, angle: float) -> float:
    """In radians along a line of action at this pressure angle: by its pin's lean, and by the moments of its meshes.

    The meshes set it partly straight, against its bearing and its pin. A couple leans a pin as a force at the end of
    its lever does; between two plates, only the way round.
    """
    stage, bodies, planet = frame.stage, frame.bodies, frame.stage.planets[name]
    if bodies.plates and not bodies.pin:
        return 0.0
    on_it, meshes = nominal_pin_load(stage, load, name), _meshes_against_tilt(frame, planet)
    lean, lever = planet_lean(stage, bodies), (stage.top - stage.bottom + bodies.thickness) / 2 + bodies.clearance
    play = inf  # radians for 1 N*mm
    if bodies.plates:
        bearing = planet_bearing_stiffness(stage, bodies, name, on_it)
        play = 12 / (bearing * planet.width**2)
    round_about, outward = 1 / (play + lean / lever), 1 / (play + (lean / lever if len(bodies.plates) == 1 else 0.0))
    skew = (round_about * lean * on_it.tangential + on_it.skewing) / (round_about + meshes * cos(angle) ** 2)
    return skew * cos(angle) + on_it.tilting / (outward + meshes * sin(angle) ** 2) * sin(angle)


def sun_twist(frame: Frame, name: str, load: StageLoad, width: float) -> float:
    """At its base circle, from end to end of a face that takes its torque evenly: T b rb / (2 G J)."""
    sun, material = frame.stage.gears[name], frame.result.rating.strengths[name].material
    moment = pi / 2 * ((sun.root_diameter / 2) ** 4 - frame.bodies.bores[name].radius ** 4)
    return 1000 * load.torque(name) * width * sun.base_diameter / 2 / (2 * material.shear_modulus * moment)


def misalignment(frame: Frame, name: str, load: StageLoad, heights: Floats) -> Floats:
    """The gap at these heights from the middle of a mesh's face. A twist grows as a parabola from the driven end."""
    kind, mesh, pair = frame.stage.kind, frame.stage.meshes[name], frame.stage.pairs[name]
    planets = (kind.part_of(gear) for gear in pair.gears if gear not in kind.centrals)
    tilt = max(planet_tilt(frame, planet, load, mesh.working_pressure_angle) for planet in planets)
    twist = sun_twist(frame, pair.first, load, mesh.face_width) if pair.first in kind.centrals else 0.0
    share = heights / mesh.face_width + 0.5
    return np.asarray(tilt * mesh.face_width * share + twist * share * (2 - share))
