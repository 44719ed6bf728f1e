"""What the parts of one stage share: its sizes, its height in the stack and its motion."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..analysis import Analysis
from ..catalogue.materials import MATERIALS
from ..elements.planets.bodies import Bodies, plate_face
from ..gearing.stage import Stage
from ..layout.pieces import part_key, part_title
from ..parameters.members import Member
from ..stage_result import StageResult
from .body import Body
from .part import COLOURS, Part, Pose


@dataclass(frozen=True)
class Frame:
    """Bodies are drawn with the stage's first row of teeth from z = 0 up; `base` then puts them in place."""

    analysis: Analysis
    result: StageResult

    @property
    def number(self) -> int:
        return self.result.number

    @property
    def stage(self) -> Stage:
        return self.result.stage

    @property
    def bodies(self) -> Bodies:
        return self.result.bodies

    @property
    def base(self) -> float:
        return self.analysis.hardware.layout.stages[self.number].base

    def plate_face(self, side: int, depth: float = 0.0) -> float:
        return plate_face(self.stage, self.bodies, side, depth)

    def rate(self, member: str, case: int = 1) -> float:
        """Turns for one turn of the input."""
        operation = self.analysis.operations[case - 1]
        if member in self.stage.planets:
            on_its_pin = operation.train.relative_speed(operation.motion, self.number, member)
            return self.rate("carrier", case) + float(on_its_pin)
        return float(operation.motion[Member(self.number, member)])

    def key(self, name: str) -> str:
        return part_key(name, self.number)

    def title(self, name: str) -> str:
        return part_title(name, self.number, len(self.analysis.results))

    def on_pins(
        self, name: str, body: Body, colour: str, material: str, moves_with: str, poses: list[Pose], **more: Any
    ) -> Part:
        """A repeated part that rides on this stage's carrier, and comes off with its planets."""
        cases = range(1, len(self.analysis.operations) + 1)
        rates = tuple((self.rate(moves_with, n), self.rate("carrier", n)) for n in cases)
        return Part(
            self.key(name),
            self.title(name),
            body,
            COLOURS[colour],
            material,
            more.pop("density", None) or MATERIALS[material].density,
            tuple(pose._replace(z=pose.z + self.base) for pose in poses),
            *rates[0],
            repeated=True,
            rates=rates,
            piece=self.key("planets"),
            **more,
        )
