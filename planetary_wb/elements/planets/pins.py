"""The load on a planet's pin, and the pin as a beam."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import copysign, hypot, pi, tan

from ...gearing.stage import Planet, Stage
from ...parameters.kinds import Pair
from ...rating.mesh import Load
from ...rating.stage import mesh_load_case
from ...train.operation import StageLoad


@dataclass(frozen=True)
class PinLoad:
    """On the busiest planet. Moments are in N*mm: `tilting` in the plane of the two axes, and `skewing` across it."""

    tangential: float
    radial: float
    centrifugal: float
    tilting: float
    speed: float  # of the planet on its pin
    hours: float
    skewing: float = 0.0

    @property
    def moment(self) -> float:
        return hypot(self.tilting, self.skewing)

    def on_supports(self, span: float) -> float:
        """Twice the load on the worse of two supports this far apart: the resultant, if nothing tilts."""
        return hypot(self.tangential + 2 * self.skewing / span, abs(self.radial) + 2 * self.tilting / span)


def end_gap(stage: Stage, planet: Planet) -> float:
    """How far the planet's faces stand back from the stage's, at the worse end."""
    return max(stage.top - planet.top, planet.bottom - stage.bottom)


def _mesh_force(stage: Stage, pair: Pair, gear: str, load: StageLoad, forces: Load) -> complex:
    """On one of a mesh's planet gears, with X along the line to the first planet.

    A sun or ring pushes a planet the way that its own torque acts. An idler is pushed back by the planet it drives.
    """
    push = copysign(forces.force, (load.torques or {}).get(pair.member, 0.0))
    if pair.is_central:
        outward = stage.centre_of(gear) / abs(stage.centre_of(gear))
        return outward * complex(stage.gears[pair.member].sign * forces.radial_force, push)
    between = stage.centre_of(pair.second) - stage.centre_of(pair.first)
    on_first = between / abs(between) * complex(-forces.radial_force, push)
    return on_first if gear == pair.first else -on_first


def mesh_arm(stage: Stage, pair: Pair, gear: str) -> complex:
    """From the axis of either gear of a mesh to their pitch point, with X along the line to the first planet."""
    towards = stage.centre_of(pair.mate_of(gear)) - stage.centre_of(gear)
    radius = stage.meshes[pair.name].working_diameter(pair.gears.index(gear)) / 2
    return stage.gears[pair.mate_of(gear)].sign * radius * towards / abs(towards)


def force_on(stage: Stage, load: StageLoad, pair: Pair, gear: str) -> complex:
    """On either gear of a mesh of the first planet."""
    if gear in stage.kind.centrals:
        return -force_on(stage, load, pair, pair.mate_of(gear))
    return _mesh_force(stage, pair, gear, load, mesh_load_case(stage, pair.name, load))


def mesh_torque(stage: Stage, load: StageLoad, pair: Pair, gear: str) -> float:
    """What one mesh puts on either of its gears, in N*mm."""
    return (mesh_arm(stage, pair, gear).conjugate() * force_on(stage, load, pair, gear)).imag


def gear_torque(stage: Stage, load: StageLoad, gear: str) -> float:
    """What its own meshes put on one planet gear, in N*mm. A stepped planet passes that on to its other gear."""
    total = 0.0
    for pair in stage.kind.pairs_of(gear) if stage.meshes and load.torques else ():
        total += mesh_torque(stage, load, pair, gear)
    return total


def axial_load(stage: Stage, load: StageLoad, planet: str) -> float:
    """What is left of the helices' thrusts on one planet, in N: the sum of T tan(beta) / r over its gears."""
    if stage.design.herringbone:
        return 0.0
    return sum(
        stage.hand(name) * gear_torque(stage, load, name) * 2 * tan(gear.rack.helix_angle) / gear.reference_diameter
        for name, gear in stage.planets[planet].gears.items()
    )


def pin_load(stage: Stage, load: StageLoad, load_factor: float, mass: float, name: str = "planet") -> PinLoad:
    """The forces of all the planet's meshes, and their moments about its middle.

    In a simple stage the two tangential forces add, and the separating forces nearly cancel (AGMA 6123). The axial
    forces of a helix oppose each other across the planet, and are taken always to add to its tilt.
    """
    planet, force, moment, helix_moment = stage.planets[name], 0j, 0j, 0.0
    to_radial = planet.orbit / planet.centre  # turns a force into radial + i tangential
    for gear in planet.gears:
        for pair in stage.kind.pairs_of(gear):
            forces = mesh_load_case(stage, pair.name, load)
            own = _mesh_force(stage, pair, gear, load, forces) * to_radial
            narrower = min(pair.gears, key=stage.width)
            force += own
            moment += own * round((sum(stage.span(narrower)) - planet.bottom - planet.top) / 2, 9)
            helix_moment += forces.axial_force * stage.meshes[pair.name].working_diameter(pair.gears.index(gear)) / 2
    orbit = (load.speeds or {}).get("carrier", 0.0) * pi / 30
    centrifugal = mass * orbit**2 * planet.orbit / 1000
    return PinLoad(
        tangential=load_factor * abs(force.imag),
        radial=load_factor * force.real + centrifugal,
        centrifugal=centrifugal,
        tilting=load_factor * (abs(moment.real) + helix_moment),
        speed=load.relative_speed(planet.name),
        hours=load.hours,
        skewing=load_factor * abs(moment.imag),
    )


def nominal_pin_load(stage: Stage, load: StageLoad, name: str) -> PinLoad:
    """Of the teeth alone: with no factors, and no centrifugal force."""
    return pin_load(stage, load, 1.0, 0.0, name)


def worse_pin_load(stage: Stage, load: StageLoad, load_factor: float, mass: float, name: str) -> PinLoad:
    """Two planets in mesh are pressed together by one sense of the torque, and pulled apart by the other.

    A sheet does not say which way its input turns, so the worse sense counts.
    """
    senses = [load]
    if len(stage.planets) > 1 and load.torques:
        senses.append(replace(load, torques={member: -torque for member, torque in load.torques.items()}))
    loads = (pin_load(stage, each, load_factor, mass, name) for each in senses)
    return max(loads, key=lambda each: each.on_supports(stage.planets[name].width / 2))


@dataclass(frozen=True)
class Beam:
    """A round pin, built in at one end or both, loaded evenly over `width` with `gap` before each support.

    Roark's formulas for straight beams; moments in N*mm. It `sways` if its far end lies in a plate that only the pins
    hold, so that the whole of the tangential force comes back to the near end.
    """

    diameter: float
    width: float
    gap: float
    both_ends: bool
    sways: bool = False

    @property
    def _supports(self) -> int:
        return 2 if self.both_ends else 1

    @property
    def length(self) -> float:
        return self.width + self.gap * self._supports

    def shear(self, force: float) -> float:
        return force / 2 if self.both_ends and not self.sways else force

    def moment(self, force: float) -> float:
        """At a support."""
        if self.both_ends:
            return force * (3 * self.length**2 - self.width**2) / (24 * self.length)
        return force * (self.gap + self.width / 2)

    def sway_moment(self, force: float) -> float:
        """What the far plate's half of a tangential force adds at the near end: (F / 2) (L / 2)."""
        return force * self.length / 4 if self.sways else 0.0

    def stress(
        self, force: float, across: float = 0.0, couple: float = 0.0, axial: float = 0.0, skew: float = 0.0
    ) -> float:
        """Bending by `force` with its couple `skew`, and by a force `across` it with its `couple`, plus direct stress.

        Between two supports no section carries more than half the couple.
        """
        along = self.moment(force) + self.sway_moment(force) + skew / self._supports
        bending = hypot(along, self.moment(abs(across)) + couple / self._supports)
        return 32 * bending / (pi * self.diameter**3) + 4 * axial / (pi * self.diameter**2)

    def shear_stress(self, force: float) -> float:
        """At the neutral axis: 4 V / (3 A)."""
        return 16 * self.shear(force) / (3 * pi * self.diameter**2)

    def mean_slope(self, force: float, modulus: float) -> float:
        """Across the loaded width of a pin built in at one end: F (g^2 + g w + w^2 / 4) / (2 E I), with gap g."""
        stiffness = modulus * pi * self.diameter**4 / 64
        return force * (self.gap + self.width / 2) ** 2 / (2 * stiffness)

    def deflection(self, force: float, couple: float, modulus: float) -> float:
        """In bending, at mid-span or at the free end, as if force and couple acted in one plane."""
        length, width, gap, stiffness = self.length, self.width, self.gap, modulus * pi * self.diameter**4 / 64
        if self.both_ends:
            by_force = force * (2 * length**3 - 2 * width**2 * length + width**3) / 384
            return (by_force + couple * length**2 / 216) / stiffness
        by_force = force * (3 * length**4 - 4 * gap**3 * length + gap**4) / (24 * width)
        return (by_force + couple * length**2 / 2) / stiffness
