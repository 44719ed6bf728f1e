"""Whether teeth that are rated as crowned are drawn with the crowning that earns it."""

from __future__ import annotations

from collections.abc import Iterator
from math import hypot

from ...elements.planets.carrier import planet_lean
from ...gearing.accuracy import tolerances
from ...gearing.modifications import crownings_by_gear, deepest_modification
from ...parameters.spec import Value
from ...parameters.table import Drive
from ...rating.iso.load_factors import pinion_deflection
from ...rating.mesh import mesh_load, overload
from ...stage_result import StageResult
from ..check import Check, Status

ENOUGH = 0.8  # of the suited crowning, which is an estimate


def _suited_crowning(result: StageResult, drive: Drive, name: str) -> float:
    """In mm: 0.5 (fma + fsh), for which ISO 6336-1 halves the misalignment. The pin's lean is our extension."""
    stage, design = result.stage, result.stage.design
    mesh, gears = stage.meshes[name], {each: stage.gears[each] for each in stage.pairs[name].gears}
    force = max(load.force for load in result.rating.loads[name]) * overload(drive).value * mesh_load(design).value
    slopes = (
        tolerances(
            gear.rack.module, gear.reference_diameter, stage.helix_width(each), design.iso_class(each)
        ).helix_slope
        for each, gear in gears.items()
    )
    paths = {each: stage.spacing.count if each in stage.kind.centrals else 1 for each in gears}
    twist = max(
        pinion_deflection(mesh, gear.reference_diameter, paths[each], force / mesh.face_width)
        for each, gear in gears.items()
        if not gear.internal
    )
    lean = 2 * force * planet_lean(stage, result.bodies) * mesh.face_width
    return round(0.5 * ((hypot(*slopes) + twist) / 1000 + lean), 3)


def counted_crownings(result: StageResult, drive: Drive) -> dict[str, float]:
    """What the rating counts on, by mesh; empty unless the stage is rated as crowned."""
    if not (result.stage.design.crowned and result.rating.is_loaded):
        return {}
    return {name: _suited_crowning(result, drive, name) for name in result.rating.meshes}


def crowning(result: StageResult, drive: Drive) -> Iterator[Check]:
    """Of the mesh that lacks the most. The crownings of its two gears add."""
    if not (suited := counted_crownings(result, drive)):
        return
    stage = result.stage
    drawn = {name: sum(stage.gears[gear].crowning for gear in stage.pairs[name].gears) for name in suited}
    name = max(suited, key=lambda each: ENOUGH * suited[each] - drawn[each])
    finding = (
        f"The teeth are rated as crowned, which in the {stage.pairs[name].title} mesh counts on about "
        f"{suited[name]:g} mm; the drawings give {drawn[name]:g} mm"
    )
    if drawn[name] >= ENOUGH * suited[name]:
        yield Check("crowning", Status.PASS, finding)
        return
    lacking = {
        gear: depth for gear, depth in crownings_by_gear(stage, suited).items() if stage.gears[gear].crowning < depth
    }
    has_room = all(d + stage.gears[gear].tip_relief <= deepest_modification(stage, gear) for gear, d in lacking.items())
    change: dict[str, Value | None] = {f"{gear}_crowning": depth for gear, depth in lacking.items()}
    yield Check("crowning", Status.WARN, finding, "set crowned to no", change if has_room else {})
