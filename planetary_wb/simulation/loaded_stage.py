"""The gears of one stage as elastic bodies: how each is supported, and what else loads it."""

from __future__ import annotations

from cmath import phase
from dataclasses import dataclass, replace
from functools import cached_property
from math import copysign, pi

from ..elements.planets.bodies import ring_radius
from ..elements.planets.pins import force_on, mesh_arm, mesh_torque, nominal_pin_load
from ..parameters.errors import refusal
from ..parameters.kinds import in_words
from ..parameters.members import Member
from ..parts.frame import Frame
from ..train.operation import StageLoad
from .elastic_gear import ORDER, ElasticGear, Response
from .meshing_gear import Companion, MeshingGear
from .stiffness import planet_bearing_stiffness
from .wheel import HELD

SOLID_CORE = 0.5  # of the root radius, at which a gear without a bore is held
SOLID_RIM = 7.0  # tooth depths under the roots, at which a blank is held for the teeth's own stiffness
THINNEST_RIM = 0.05  # modules


@dataclass(frozen=True, eq=False)
class LoadedStage:
    frame: Frame
    order: int = ORDER

    def force(self, name: str, load: StageLoad) -> float:
        """Of a mesh, along its transverse line of action."""
        pair = self.frame.stage.pairs[name]
        return abs(force_on(self.frame.stage, load, pair, pair.first))

    def heaviest_case(self, *names: str) -> int:
        """For these meshes, from 0."""
        forces = [max(self.force(name, load) for name in names) for load in self.frame.result.loads]
        return forces.index(max(forces))

    def _elastic(self, name: str) -> ElasticGear:
        stage, bodies = self.frame.stage, self.frame.bodies
        gear, material = stage.gears[name], self.frame.result.rating.strengths[name].material
        if gear.internal:
            back, cell = ring_radius(stage, bodies, name), f"{name}_outer_diameter"
        else:
            back, cell = bodies.bores[name].reach or SOLID_CORE * gear.root_diameter / 2, f"{name}_bore"
        if gear.sign * (gear.root_diameter / 2 - back) < THINNEST_RIM * gear.rack.module:
            raise refusal(cell, f"leaves the {in_words(name)} no rim to simulate; allowed: a thicker rim")
        elastic = ElasticGear(gear, back, material.elastic_modulus, material.poisson_ratio, self.order)
        if elastic.grid.has_sharp_root or elastic.plate.is_folded:
            problem = f"leaves the {in_words(name)} a root that cannot be simulated; allowed: a larger radius"
            raise refusal("ring_root_radius" if gear.internal else "root_radius", problem)
        return elastic

    @cached_property
    def solid(self) -> dict[str, MeshingGear]:
        """Each gear's teeth on a solid blank, whatever its real one is. Stiffness needs no fine elements."""
        gears = {}
        for name, own in self.elastic.items():
            root, depth = own.gear.root_diameter / 2, SOLID_RIM * own.gear.tooth_depth
            blank = replace(own, back=max(SOLID_CORE * root, root - own.gear.sign * depth), order=2)
            held = blank.response(HELD)
            gears[name] = MeshingGear(blank, held, held, self.frame.stage.width(name), 0.0)
        return gears

    @cached_property
    def elastic(self) -> dict[str, ElasticGear]:
        return {name: self._elastic(name) for name in self.frame.stage.gears}

    def bed(self, gear: str) -> float:
        """A sun is held by its shaft. A ring is held or free, and a planet can slide round on its bearing."""
        stage, frame = self.frame.stage, self.frame
        if stage.gears[gear].internal:
            return HELD if frame.analysis.hardware.is_ring_supported(Member(frame.number, gear)) else 0.0
        if gear in stage.kind.centrals or not frame.bodies.bores[gear]:
            return HELD
        if not frame.bodies.plates:
            return 0.0
        planet = stage.planets[stage.kind.part_of(gear)]
        load = nominal_pin_load(stage, frame.result.loads[self.heaviest_case(*stage.pairs)], planet.name)
        stiffness = planet_bearing_stiffness(stage, frame.bodies, planet.name, load)
        return stiffness / (pi * self.elastic[gear].back * planet.width)

    @cached_property
    def _responses(self) -> dict[tuple[str, float], Response]:
        return {}

    def response(self, gear: str, bed: float) -> Response:
        if (gear, bed) not in self._responses:
            self._responses[gear, bed] = self.elastic[gear].response(bed)
        return self._responses[gear, bed]

    def _pitch_roll(self, name: str, gear: str) -> float:
        mesh = self.frame.stage.meshes[name]
        return mesh.roll_of(self.frame.stage.pairs[name].gears.index(gear), mesh.pitch_point)

    def _companions(self, name: str, gear: str, load: StageLoad) -> list[Companion]:
        """The other planets, seen from the one before the widest gap; or a planet's other meshes in this row."""
        stage, own = self.frame.stage, self.frame.stage.pairs[name]
        if gear in stage.kind.centrals:
            first = stage.spacing.positions[stage.spacing.gaps.index(max(stage.spacing.gaps))]
            return [Companion(2 * pi * float(each - first)) for each in stage.spacing.positions if each != first]
        pairs = [pair for pair in stage.kind.pairs_of(gear) if stage.kind.row_of(pair) == stage.kind.row_of(own)]
        arms = {pair: mesh_arm(stage, pair, gear) for pair in pairs}
        torques = {pair: mesh_torque(stage, load, pair, gear) for pair in pairs}
        facing = -copysign(1, torques[own])
        return [
            Companion(
                facing * phase(arms[pair] / arms[own]), torques[pair] / torques[own], self._pitch_roll(pair.name, gear)
            )
            for pair in pairs
            if pair != own and torques[pair]
        ]

    def meshing_gear(self, name: str, gear: str, load: StageLoad) -> MeshingGear:
        responses = self.response(gear, HELD), self.response(gear, self.bed(gear))
        width, companions = self.frame.stage.width(gear), self._companions(name, gear, load)
        return MeshingGear(self.elastic[gear], *responses, width, self._pitch_roll(name, gear), companions)
