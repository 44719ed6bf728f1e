"""A stage as rigid bodies on springs, in the plane (Lin and Parker, J. Vibration and Acoustics 121, 1999).

Each body moves along X and Y and turns. A mesh is a spring along its line of action, and a bearing two across each
other. The carrier is taken to turn slowly, so that nothing is gyroscopic. Units are N, mm, tonnes and seconds.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from math import inf, pi
from typing import NamedTuple

import numpy as np

from ..elements.planets.pins import force_on, mesh_arm
from ..gearing.stage import Stage
from ..train.operation import StageLoad
from .elements import Floats

RIGID_BODY = 1e-6  # of the highest frequency; below this a mode is a free movement
MOST_ROUNDS = 60
Place = tuple[str, int]  # a member or a planet part, and which copy of it


class Body(NamedTuple):
    """`support` holds a central member on the axis, or a planet on the carrier; `torsion` keeps it from turning."""

    mass: float
    inertia: float
    support: float
    torsion: float = 0.0


class Mode(NamedTuple):
    frequency: float  # Hz
    kind: str  # rotational, translational or planet, by what the central members do; or mixed


@dataclass(frozen=True, eq=False)
class LumpedStage:
    """`bodies` are by member and planet part. Of the meshes, only those that bear `load` have a stiffness."""

    stage: Stage
    load: StageLoad
    bodies: Mapping[str, Body]
    meshes: Mapping[str, float]

    @cached_property
    def _places(self) -> list[Place]:
        copies = range(self.stage.spacing.count)
        return [(name, copy) for name in self.bodies for copy in (copies if name in self.stage.planets else [0])]

    def _row(self, name: str, copy: int, arm: complex, way: complex) -> Floats:
        """Reads how far a point of a body moves one way. `arm` and `way` are as they would be for the first planet."""
        row, turned = np.zeros((len(self._places), 3)), way * rect(1, 2 * pi * self.stage.spacing.positions[copy])
        place = (name, copy if name in self.stage.planets else 0)
        row[self._places.index(place)] = turned.real, turned.imag, (arm.conjugate() * way).imag
        return row.ravel()

    def _squeeze(self, name: str, copy: int) -> Floats:
        """Reads how far the teeth of a mesh are pressed into each other."""
        stage, pair, row = self.stage, self.stage.pairs[name], np.zeros(3 * len(self._places))
        for gear in pair.gears:
            force = force_on(stage, self.load, pair, gear)
            row -= self._row(stage.kind.part_of(gear), copy, mesh_arm(stage, pair, gear), force / abs(force))
        return row

    @cached_property
    def _teeth(self) -> tuple[Floats, Floats]:
        """A row and a stiffness for each mesh of each planet."""
        copies = range(self.stage.spacing.count)
        rows = [self._squeeze(name, copy) for name in self.meshes for copy in copies]
        return np.array(rows), np.repeat(list(self.meshes.values()), len(copies))

    def _on_its_pin(self, planet: str, copy: int, way: complex) -> Floats:
        """Reads how far a planet has left its pin, outward (1) or the way round (1j)."""
        centre = self.stage.planets[planet].centre
        way *= centre / abs(centre)
        return self._row(planet, copy, 0j, way) - self._row("carrier", copy, centre, way)

    @cached_property
    def _grounds(self) -> Floats:
        bodies = ((self.bodies[name], name in self.stage.planets) for name, _ in self._places)
        return np.ravel([(0, 0, 0) if is_planet else (e.support, e.support, e.torsion) for e, is_planet in bodies])

    @cached_property
    def _bearings(self) -> Floats:
        matrix = np.diag(np.where(self._grounds < inf, self._grounds, 0.0))
        for name, copy in (place for place in self._places if place[0] in self.stage.planets):
            for row in (self._on_its_pin(name, copy, way) for way in (1, 1j) if "carrier" in self.bodies):
                matrix += self.bodies[name].support * np.outer(row, row)
        return matrix

    def modes(self) -> list[Mode]:
        """From the lowest up, each as often as it occurs, without the free movements."""
        (rows, stiffness), is_free = self._teeth, self._grounds < inf
        masses = np.ravel([(e.mass, e.mass, e.inertia) for e in (self.bodies[name] for name, _ in self._places)])
        matrix = (self._bearings + rows.T * stiffness @ rows) / np.sqrt(np.outer(masses, masses))
        squares, vectors = np.linalg.eigh(matrix[np.ix_(is_free, is_free)])
        energies = np.zeros((len(masses), len(squares)))
        energies[is_free] = vectors**2
        is_central = [name not in self.stage.planets for name, _ in self._places]
        along_x, along_y, turning = energies.reshape(-1, 3, len(squares))[is_central].sum(axis=0) > 1e-12
        kinds = {(False, False): "planet", (False, True): "rotational", (True, False): "translational"}
        frequencies = np.sqrt(np.maximum(squares, 0.0)) / (2 * pi)
        return [
            Mode(float(each), kinds.get((bool(moves), bool(turns)), "mixed"))
            for each, moves, turns in zip(frequencies, along_x | along_y, turning, strict=True)
            if each > RIGID_BODY * frequencies[-1]
        ]

    def planet_shares(self, error: float) -> list[float]:
        """Of the most loaded central mesh, when the first planet's pins stand this far round in the worse direction.

        The two members with the most torque are kept from turning, and the others driven. A mesh cannot pull.
        """
        each_way = [self._shares(way * error) for way in (1, -1)]
        return max(each_way, key=max)

    def _shares(self, error: float) -> list[float]:
        stage, (rows, stiffness), torques = self.stage, self._teeth, self.load.torques or {}
        is_free, forces = (self._grounds < inf).reshape(-1, 3), np.zeros((len(self._places), 3))
        members = sorted((name for name in torques if name in self.bodies), key=lambda name: -abs(torques[name]))
        for rank, index in enumerate(self._places.index((name, 0)) for name in members):
            is_free[index, 2], forces[index, 2] = rank >= 2, 1000 * torques[members[rank]]
        pins = (self.bodies[name].support * self._on_its_pin(name, 0, 1j) for name in stage.planets if error)
        load, free, touch = forces.ravel() + error * sum(pins), is_free.ravel(), np.ones(len(rows), dtype=bool)
        for _ in range(MOST_ROUNDS):
            matrix = (self._bearings + rows.T * (stiffness * np.where(touch, 1, 1e-7)) @ rows)[np.ix_(free, free)]
            squeezes = rows[:, free] @ np.linalg.solve(matrix + 1e-11 * np.diag(np.diag(matrix) + 1), load[free])
            if not (is_wrong := (squeezes > 0) != touch).any():
                break
            touch[np.argmax(abs(squeezes) * is_wrong)] ^= True
        by_mesh = (stiffness * np.maximum(squeezes, 0.0)).reshape(len(self.meshes), -1)
        heaviest = max(
            (row for row, name in zip(by_mesh, self.meshes, strict=True) if stage.pairs[name].is_central), key=sum
        )
        return [float(each) for each in heaviest / heaviest.sum()]
