"""Two simple stages that are probably meant as one of another kind, with planets that both share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from ...gearing.stage import Stage
from ...parameters.design import Design
from ...parameters.kinds import SIMPLE
from ...parameters.members import Member
from ...parameters.names import prefixed
from ..check import Check, Status

SAME_PIN_CIRCLE = 1.5  # modules, between centre distances that shifts could bring together


class Lookalike(NamedTuple):
    description: str
    kind: str
    teeth: str  # the parameters that the kind adds


def _machine(design: Design, first: int, second: int, is_one_circle: bool) -> Lookalike | None:
    """What the two stages look like, by what is joined and by which gears the sheet leaves out."""

    def joined(kind: str) -> bool:
        return Member(second, kind) in design.arrangement.shaft_of(Member(first, kind))

    def left_out(number: int, gear: str) -> bool:
        return prefixed("stage", number, f"{gear}_teeth") not in design.values

    has_one_ring = design.stages[first - 1].ring.teeth == design.stages[second - 1].ring.teeth
    if joined("carrier") and joined("ring") and has_one_ring:
        return Lookalike("a Ravigneaux set", "ravigneaux", "second_sun_teeth, second_planet_teeth")
    if is_one_circle and joined("carrier") and joined("sun"):
        return Lookalike("a split ring or Wolfrom drive", "wolfrom", "second_ring_teeth")
    if is_one_circle and left_out(first, "ring") and left_out(second, "sun"):
        return Lookalike("stepped planets", "stepped", "second_planet_teeth")
    return None


def shared_planets(design: Design, stages: Sequence[Stage]) -> Iterator[Check]:
    simple = [(number, stage) for number, stage in enumerate(stages, 1) if stage.kind is SIMPLE]
    for (first, one), (second, other) in combinations(simple, 2):
        near = abs(one.centre_distance - other.centre_distance) <= SAME_PIN_CIRCLE * one.rack.module
        if one.spacing.count == other.spacing.count and (machine := _machine(design, first, second, near)):
            finding = (
                f"Stages {first} and {second} look like {machine.description}, whose two rows share their planets. "
                "What is rated and drawn here is another machine, in which each stage has its own sun, planets and ring"
            )
            advice = f"enter it as one stage, with kind {machine.kind} and {machine.teeth}"
            yield Check("kind", Status.WARN, finding, advice, stage=second)
