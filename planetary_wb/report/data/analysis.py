"""The results as plain data, for `check --json`. The keys are a public contract: see docs/command-line.md."""

from __future__ import annotations

import json
from dataclasses import asdict
from math import degrees, isfinite
from typing import Any

from ...analysis import Analysis
from ...checks.check import Check
from ...checks.running.power_flow import losses_counted
from ...gearing import inspection
from ...gearing.gear import Gear
from ...gearing.phases import timing_angles
from ...gearing.tooth import tooth_of
from ...parts.gearbox import inertia_at_input, outer_diameter, overall_length, parts_of, total_mass
from ...rating.mesh import MeshRating
from ...stage_result import StageResult
from ...train.operation import Operation, mesh_efficiencies
from ...train.shifting import is_shiftable, ratios_by_output
from ..contents import verdict_text
from ..hardware_figures import hardware_data
from .iso import factor_values, gear_extras, gearbox_extras, mesh_extras

FORMAT = 1

Data = dict[str, Any]

_MESH_KEYS = (
    *("working_pressure_angle", "contact_ratio", "overlap_ratio", "specific_sliding", "efficiency"),
    *("tangential_force", "radial_force", "axial_force", "pitch_line_velocity", "I", "J"),
    *("centre_distance", "circular_pitch", "base_pitch", "cases"),
    *("bending_stress", "contact_stress", "bending_safety", "contact_safety", "lewis_stress", "factors"),
)


def json_text(data: Data) -> str:
    """JSON has no infinity, so an unlimited figure becomes null."""

    def finite(item: object) -> object:
        if isinstance(item, dict):
            return {key: finite(value) for key, value in item.items()}
        if isinstance(item, list | tuple):
            return [finite(value) for value in item]
        return (item + 0.0 if isfinite(item) else None) if isinstance(item, float) else item

    return json.dumps(finite(data), indent=2)


def _gear(gear: Gear) -> Data:
    teeth = inspection.span_teeth(gear)
    return {
        "teeth": round(gear.teeth),
        "module": gear.rack.module,
        "shift": gear.shift,
        "reference_diameter": gear.reference_diameter,
        "base_diameter": gear.base_diameter,
        "tip_diameter": gear.tip_diameter,
        "root_diameter": gear.root_diameter,
        "form_diameter": tooth_of(gear).form_diameter,
        "tip_thickness": gear.tip_thickness,
        "span": inspection.span(gear, teeth),
        "span_teeth": teeth,
    }


def _stresses(rating: MeshRating) -> Data:
    return {
        "bending_stress": [mode.stress for mode in rating.bending],
        "contact_stress": rating.pitting[0].stress,
        "bending_safety": [mode.safety for mode in rating.bending],
        "contact_safety": [mode.safety for mode in rating.pitting],
        "cases": [
            {"bending_stress": list(bending), "contact_stress": contact}
            for *bending, contact in zip(
                *(mode.case_stresses for mode in (*rating.bending, rating.pitting[0])), strict=True
            )
        ],
        "lewis_stress": list(rating.lewis_stress),
        "factors": {"bending": factor_values(rating.bending), "pitting": factor_values(rating.pitting)},
    }


def _mesh(result: StageResult, name: str) -> Data:
    stage, rating, case = result.stage, result.rating, result.loads[0]
    data: Data = dict.fromkeys(_MESH_KEYS)
    if mesh := stage.meshes.get(name):
        load = rating.loads[name][0]
        data |= {
            "centre_distance": mesh.centre_distance,
            "working_pressure_angle": degrees(mesh.working_pressure_angle),
            "contact_ratio": mesh.contact_ratio,
            "overlap_ratio": mesh.overlap_ratio,
            "specific_sliding": [mesh.specific_sliding(0), mesh.specific_sliding(1)],
            "efficiency": mesh_efficiencies(stage, result.frictions)[name],
            "tangential_force": case.torques and load.force,
            "radial_force": case.torques and load.radial_force,
            "axial_force": case.torques and load.axial_force,
            "circular_pitch": mesh.rack.transverse_pitch,
            "base_pitch": mesh.rack.base_pitch,
            "pitch_line_velocity": case.speeds and load.velocity,
        }
    if geometry := rating.geometry.get(name):
        data |= {"I": geometry.pitting.value, "J": [factor.value for factor in geometry.bending]}
    return data | (_stresses(rating.meshes[name]) if name in rating.meshes else {})


def _stage(analysis: Analysis, result: StageResult) -> Data:
    stage, load = result.stage, result.loads[0]
    members: dict[str, Data] = {
        name: _gear(gear) | {"face_width": stage.width(name)} | gear_extras(analysis, result, name)
        for name, gear in stage.gears.items()
    } | {"carrier": {}}
    for name, member in members.items():
        member["speed"] = load.speeds and load.speeds[name]
        if name not in stage.kind.members:
            member["relative_speed"] = load.speeds and load.relative_speed(name)
        else:
            member["torque"] = load.torques and load.torques[name]
    meshes = {name: _mesh(result, name) | mesh_extras(analysis, result, name) for name in stage.pairs}
    return {
        "kind": stage.kind.name,
        "centre_distance": stage.centre_distance if stage.concentric else None,
        "basic_ratio": stage.basic_ratio,
        "planet_angles": [float(360 * turn) for turn in stage.spacing.positions],
        "neighbour_gap": stage.neighbour_gap,
        "planet_timing": timing_angles(stage, "planet") if stage.concentric and stage.kind.stepped_planets else None,
        **members,
        **meshes,
        "meshes": [{"gears": list(pair.gears), **meshes[name]} for name, pair in stage.pairs.items()],
    }


def _operation(operation: Operation) -> Data:
    names = "ratio", "efficiency", "back_efficiency", "circulating_power", "output_speed", "output_torque"
    return {name: getattr(operation, name) for name in (*names, "input_power", "output_power")}


def _ratios_by_output(analysis: Analysis) -> list[Data]:
    shiftable = [operation.train for operation in analysis.operations if is_shiftable(operation.train)]
    return [
        {"output": output, "driven": driven, "braked": braked, "ratio": ratio}
        for output, ratios in (ratios_by_output(shiftable[0]) if shiftable else {}).items()
        for (driven, braked), ratio in ratios.items()
    ]


def plain_figures(analysis: Analysis) -> Data:
    """With nothing but what JSON holds."""
    figures: Data = json.loads(json_text(analysis_data(analysis)))
    return figures


def check_data(c: Check) -> Data:
    return {"id": c.id, "stage": c.stage, "status": c.status.value, "message": c.message, "cure": dict(c.change)}


def analysis_data(analysis: Analysis) -> Data:
    """Speeds, torques and forces are those of load case 1; stresses and safeties cover all cases."""
    parts, limit = parts_of(analysis), analysis.limit
    return {
        "format": FORMAT,
        "verdict": analysis.verdict.value,
        "verdict_text": verdict_text(analysis),
        **_operation(analysis.operations[0]),
        "efficiency_counts": losses_counted(analysis.design, analysis.heat),
        "rated_torque": limit and limit.torque,
        "limited_by": limit
        and {"stage": limit.stage, "mesh": limit.mesh, "gear": limit.mode.gear, "mode": limit.mode.mode},
        "life": analysis.life,
        "mass": total_mass(parts),
        "inertia": inertia_at_input(parts),
        "outer_diameter": outer_diameter(analysis),
        "length": overall_length(parts),
        "stages": [_stage(analysis, result) for result in analysis.results],
        "cases": [asdict(operation.case) | _operation(operation) for operation in analysis.operations],
        "shift_table": [asdict(shift) for shift in analysis.shifts],
        "ratios_by_output": _ratios_by_output(analysis),
        **hardware_data(analysis),
        **gearbox_extras(analysis),
        "checks": list(map(check_data, analysis.checks)),
    }
