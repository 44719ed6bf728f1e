"""All the checks of a gearbox, in the order in which they are shown."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..layout.hardware import chooses_its_bearings
from ..parameters.design import Design
from ..parameters.kinds import in_words
from ..parameters.members import Member
from ..parameters.names import prefixed
from ..parameters.spec import Value
from ..parameters.stages import ROW_WIDTHS
from ..stage_result import StageResult
from ..thermal.heat import warmest
from .check import Check, worst
from .hardware.carrier import stage_hardware_checks
from .hardware.joints import joint_checks
from .hardware.printing import printing
from .inputs.lookalikes import shared_planets
from .inputs.sheet import sheet_check
from .inputs.stated import compared
from .inputs.unused import idle_parameters
from .path import TorquePath
from .running.power_flow import losses_counted, power_flow
from .running.wear_and_heat import running_checks
from .teeth import accuracy, materials
from .teeth.clearance import clearance
from .teeth.crowning import crowning
from .teeth.geometry import geometry_checks
from .teeth.long_planets import long_planet_checks
from .teeth.ring import ring_rim
from .teeth.strength import strength_checks


def _stage_checks(path: TorquePath, result: StageResult) -> Iterator[Check]:
    design, hardware, number = path.design, path.hardware, result.number
    stage, rating, bodies = result.stage, result.rating, result.bodies
    made_of = {in_words(gear): strength.name for gear, strength in rating.strengths.items()}
    if bodies.plates:
        made_of |= {"carrier": bodies.material, "pins": stage.design.pin_material}
    if hardware.housed and number == 1:
        made_of["housing"] = design.drive.housing_material
    grade_is_given = design.is_given("accuracy_grade", number) or design.is_given("iso_grade", number)

    def rim_of(ring: str) -> Check:
        is_held = design.is_always_held(Member(number, ring))
        return ring_rim(
            result,
            ring,
            hardware.is_ring_supported(Member(number, ring)),
            is_held and stage.design.floating_member != ring,
        )

    yield from geometry_checks(stage, bodies.rims)
    yield from clearance(stage, bodies)
    yield accuracy.backlash(stage, grade_is_given, warmest(design, path.heat))
    yield from strength_checks(result, design.drive, warmest(design, path.heat))
    yield from accuracy.load_sharing(stage, rating, hardware.located(number))
    yield from crowning(result, design.drive)
    yield from materials.case_depth(stage, rating)
    if design.drive.temperature is None:
        made_of = {p: name for p, name in made_of.items() if p not in {in_words(e.gear) for e in rating.plastics}}
    yield from materials.temperature(made_of, design.drive.temperature)
    yield worst(map(rim_of, stage.kind.with_role("ring")))
    yield from stage_hardware_checks(stage, bodies, result.hubs, design.drive, chooses_its_bearings(design, number))
    yield from long_planet_checks(result, design.drive)


def _with_own_widths(check: Check, design: Design) -> Check:
    """A new face_width does not reach a gear for which the sheet gives a width."""
    kind, given = design.stages[check.stage - 1].layout, dict[str, Value | None]()
    for row in kind.rows if check.change else ():
        if width := check.change.get(prefixed("stage", check.stage, ROW_WIDTHS[row])):
            widths = dict.fromkeys(kind.long_gears) | dict.fromkeys(kind.short_gears(row), width)
            own = {prefixed("stage", check.stage, f"{gear}_face_width"): each for gear, each in widths.items()}
            given |= {name: each for name, each in own.items() if name in design.values}
    return replace(check, change={**check.change, **given}) if given else check


def all_checks(path: TorquePath) -> Iterator[Check]:
    design = path.design
    yield from sheet_check([*(compared(remark, path) for remark in design.remarks), *idle_parameters(path)])
    for result in path.results:
        yield from (_with_own_widths(check.of_stage(result.number), design) for check in _stage_checks(path, result))
    yield from shared_planets(design, [result.stage for result in path.results])
    yield from power_flow(path.operations[: len(design.cases)], losses_counted(design, path.heat))
    yield from joint_checks(path.hardware)
    yield from printing(path.hardware)
    yield from path.checks()
    yield from running_checks(path)
