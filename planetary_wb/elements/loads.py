"""The torques, speeds and forces that the hardware is sized for: one figure for each load case, and for each peak."""

from __future__ import annotations

from cmath import exp
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import hypot, pi

from ..gearing.stage import Stage
from ..parameters.design import Design
from ..parameters.members import Member, Shaft
from ..parameters.table import Drive
from ..rating.mesh import Load, mesh_load, service_factor
from ..rating.stage import mesh_load_case
from ..train.operation import Operation
from .bearings.modified_life import Lubrication
from .planets.pins import axial_load

Cases = tuple[float, ...]


@dataclass(frozen=True)
class Loads:
    """Torques and forces include the overload factor. All are 0 if the sheet gives no load."""

    design: Design
    stages: Sequence[Stage]
    operations: Sequence[Operation]
    lubrication: Lubrication | None = None  # for which the bearings are chosen, if the sheet names an oil

    @property
    def drive(self) -> Drive:
        return self.design.drive

    @cached_property
    def are_known(self) -> bool:
        is_given = all(each.stages[0].is_complete for each in self.operations)
        return is_given and all(stage.concentric for stage in self.stages)

    @cached_property
    def shares(self) -> Cases:
        """Of the life; 0 for a peak."""
        return tuple(each.case.share for each in self.operations)

    @cached_property
    def zero(self) -> Cases:
        return (0.0,) * len(self.operations)

    @cached_property
    def _factors(self) -> Cases:
        return tuple(service_factor(self.drive, each.stages[0].hours) for each in self.operations)

    def torque(self, gain_in: Callable[[Operation], Fraction]) -> Cases:
        """Of a part that carries this multiple of the input torque."""
        return tuple(
            factor * (each.case.input_torque or 0) * abs(float(gain_in(each)))
            for factor, each in zip(self._factors, self.operations, strict=True)
        )

    def outside_torque(self, member: Member) -> Cases:
        return self.torque(lambda each: each.outside_torque(member))

    def members_torque(self, members: Collection[Member]) -> Cases:
        """What these members of one shaft take from the rest of it."""
        return self.torque(lambda each: sum((each.unit_torques[member] for member in members), Fraction(0)))

    def shaft_torque(self, shaft: Shaft) -> Cases:
        """No joint of a shaft carries more than all that drives it."""

        def gain_in(each: Operation) -> Fraction:
            torques = [each.unit_torques[member] for member in shaft]
            for (one, other), torque in each.train.unit_torques.clutches.items():
                torques += [torque] if one in shaft else [-torque] if other in shaft else []
            return (sum(abs(torque) for torque in torques) + abs(sum(torques, Fraction(0)))) / 2

        return self.torque(gain_in)

    def speed(self, member: Member | None) -> Cases:
        """Of a member or a planet; None is the frame."""
        if member is None or not self.are_known:
            return self.zero
        return tuple((each.stages[member.stage - 1].speeds or {})[member.kind] for each in self.operations)

    def slip(self, one: Member | None, other: Member | None) -> Cases:
        return tuple(abs(a - b) for a, b in zip(self.speed(one), self.speed(other), strict=True))

    def _mesh(self, number: int, gear: str, force_of: Callable[[Load], float]) -> Cases:
        stage = self.stages[number - 1]
        if not self.are_known:
            return self.zero
        loads = (
            mesh_load_case(stage, stage.kind.pairs_of(gear)[0].name, o.stages[number - 1]) for o in self.operations
        )
        return tuple(factor * force_of(load) for factor, load in zip(self._factors, loads, strict=True))

    def thrust(self, member: Member) -> Cases:
        """Of the helices. A carrier has what its stepped planets leave over."""
        stage = self.stages[member.stage - 1]
        if member.kind != "carrier":
            return self._mesh(member.stage, member.kind, lambda load: stage.spacing.count * load.axial_force)
        if not (self.are_known and stage.kind.stepped_planets):
            return self.zero
        left = (abs(axial_load(stage, each.stages[member.stage - 1], "planet")) for each in self.operations)
        return tuple(round(stage.spacing.count * f * each, 6) for f, each in zip(self._factors, left, strict=True))

    def side_force(self, member: Member) -> Cases:
        """On a member that cannot float. Uneven spacing leaves one, and so does the busiest planet's excess."""
        stage = self.stages[member.stage - 1]
        uneven = abs(sum(exp(2j * pi * turn) for turn in stage.spacing.positions)) + mesh_load(stage.design).value - 1
        if member.kind != "carrier":
            return self._mesh(member.stage, member.kind, lambda load: uneven * hypot(load.force, load.radial_force))
        at_ring = stage.gears[stage.kind.pairs_of("ring")[0].first]
        on_a_pin = 1 + stage.planet.reference_diameter / at_ring.reference_diameter
        return self._mesh(member.stage, "sun", lambda load: uneven * load.force * on_a_pin)


def total(first: Cases, *others: Cases) -> Cases:
    return tuple(map(sum, zip(first, *others, strict=True)))
