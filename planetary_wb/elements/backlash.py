"""The least and the greatest backlash that the drawings allow, cold and warm, in each mesh and at the output."""

from __future__ import annotations

from collections.abc import Sequence
from math import cos, degrees, sin
from typing import NamedTuple

from ..catalogue.materials import MATERIALS
from ..gearing.stage import Stage
from ..parameters.kinds import Pair
from ..parameters.table import Drive
from ..rating.stage import mesh_load_case
from ..rating.strength import strength_of
from ..train.operation import Operation
from .fits import pin_position

COLD = 20.0  # °C, at which the drawings hold


class Range(NamedTuple):
    least: float
    greatest: float


def thermal_approach(stage: Stage, pair: Pair, celsius: float) -> float:
    """By how much two gears move into each other as all parts go from 20 °C to this."""
    design = stage.design
    first, second = (
        strength_of(design, gear).material.expansion * stage.gears[gear].reference_diameter / 2 for gear in pair.gears
    )
    carrier = MATERIALS[design.carrier_material].expansion * stage.distances[pair.name]
    return (celsius - COLD) * (first + stage.gears[pair.second].sign * (second - carrier))


def _on_the_line(stage: Stage, name: str, celsius: float, offset: float) -> Range:
    """Along the line of action: the thinnings times cos(alphat) / cos(beta), less 2 sin(alphawt) times any approach."""
    mesh, pair, rack = stage.meshes[name], stage.pairs[name], stage.meshes[name].rack
    along = cos(rack.transverse_pressure_angle) / cos(rack.helix_angle)
    least, most = (along * sum(limits) for limits in zip(*map(stage.design.thinnings, pair.gears), strict=True))
    closing, approach = 2 * sin(mesh.working_pressure_angle), thermal_approach(stage, pair, celsius)
    return Range(least - closing * (approach + offset), most - closing * (approach - offset))


def mesh_backlash(stage: Stage, name: str, celsius: float = COLD) -> Range:
    """In mm round the working circle, with the pins anywhere within their position tolerance (DIN 3967)."""
    mesh = stage.meshes[name]
    least, greatest = _on_the_line(stage, name, celsius, pin_position(stage.design, 2 * mesh.centre_distance) / 2)
    return Range(least / cos(mesh.working_pressure_angle), greatest / cos(mesh.working_pressure_angle))


def output_backlash(stages: Sequence[Stage], operation: Operation, drive: Drive, celsius: float = COLD) -> Range | None:
    """In arc minutes, with the input held; of the teeth alone. None if the gears do not mesh.

    By virtual work, each mesh adds its backlash times its force for a unit of output torque. A pin that stands off
    its place opens one mesh as it closes the other, and so is left out.
    """
    output, least, greatest = operation.unit_output(drive), 0.0, 0.0
    if not (output and all(stage.meshes for stage in stages)):
        return None
    for number, stage in enumerate(stages, 1):
        unit = operation.unit_load(number, stage.kind.members)
        for name, mesh in stage.meshes.items():
            force = stage.spacing.count * mesh_load_case(stage, name, unit).force / cos(mesh.working_pressure_angle)
            play, minutes = _on_the_line(stage, name, celsius, 0.0), 60 * degrees(force / (1000 * output))
            least, greatest = least + minutes * play.least, greatest + minutes * play.greatest
    return Range(least, greatest)
