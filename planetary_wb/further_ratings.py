"""The ratings that a sheet may ask for beside AGMA's: ISO 6336, VDI 2736, and those of its oil."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from .elements.planets.carrier import pin_tilt
from .layout.hardware import Hardware
from .layout.housing.casing import pitch_line_speed
from .parameters.design import Design
from .rating import vdi
from .rating.iso_stage import IsoStage
from .rating.lubrication.oil import usual_grade
from .rating.lubrication.oiled import oiled_meshes
from .rating.plastics import PlasticStage, Surroundings
from .stage_result import StageResult
from .thermal.heat import HeatBalance, lubricant_of, outside_area


def iso_stage(design: Design, result: StageResult, hardware: Hardware) -> IsoStage:
    stage, bodies = result.stage, result.bodies
    viscosity = design.drive.oil_viscosity or usual_grade(pitch_line_speed(hardware.layout.loads))
    return IsoStage(stage, design.drive, result.rating, result.loads, bodies.rims, pin_tilt(stage, bodies), viscosity)


def _by_iso(design: Design, result: StageResult, hardware: Hardware, heat: HeatBalance | None) -> StageResult:
    iso = iso_stage(design, result, hardware)
    if heat:
        oiled = oiled_meshes(iso, heat.oil, [each.temperature for each in heat.cases], heat.lubricant == "grease")
        result = replace(
            result, oiled=oiled, frictions={**result.frictions, **heat.cases[0].frictions[result.number - 1]}
        )
    return replace(result, rating=iso.rated(result.peaks)) if design.drive.wants_iso else result


def _by_vdi(design: Design, results: Sequence[StageResult], hardware: Hardware) -> list[StageResult]:
    lubricant, area = lubricant_of(design, hardware), design.drive.cooling_area or outside_area(hardware)
    stages = [
        PlasticStage(
            result.stage,
            design.drive,
            result.rating,
            Surroundings(lubricant, area, design.is_given("friction_coefficient", result.number)),
        )
        for result in results
    ]
    found = []
    for result, own in zip(results, stages, strict=True):
        others = tuple(sum(e.loss(case) for e in stages if e is not own) for case in range(len(design.cases)))
        plastics = replace(own, surroundings=own.surroundings._replace(other_loss=others)).gears()
        found.append(replace(result, rating=replace(result.rating, plastics=tuple(plastics))))
    return found


def with_further_ratings(
    design: Design, results: Sequence[StageResult], hardware: Hardware, heat: HeatBalance | None
) -> tuple[StageResult, ...]:
    drive = design.drive
    if drive.wants_iso or heat:
        results = [_by_iso(design, result, hardware, heat) for result in results]
    if drive.wants_iso and any(e.name in vdi.COVERED for result in results for e in result.rating.strengths.values()):
        results = _by_vdi(design, results, hardware)
    return tuple(results)
