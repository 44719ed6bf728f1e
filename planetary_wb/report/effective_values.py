"""The value that each parameter has in an Analysis, whether the sheet gives it or leaves it automatic."""

from __future__ import annotations

from collections.abc import Mapping
from math import pi

from ..analysis import Analysis
from ..elements.chain import chain_drive
from ..elements.fits import pin_position
from ..elements.planets.bearings import FRICTION
from ..gearing.modifications import relief_length
from ..layout.hardware import chooses_its_bearings
from ..parameters.members import Member, shaft_name
from ..parameters.names import CASE_SPECS, DRIVE_SPECS, STAGE_SPECS, prefixed
from ..parameters.spec import Value
from ..parameters.table import accuracy_class
from ..rating.mesh import Mode, mesh_load, overload
from ..stage_result import StageResult
from ..thermal.heat import outside_area
from ..train.operation import mesh_efficiencies
from ..units import INCH

Values = Mapping[str, Value | None]

_GEAR_FACTORS = {
    "J": "bending_geometry_factor",
    "KB": "rim_factor",
    "YN": "bending_life_factor",
    "ZN": "pitting_life_factor",
    "ZW": "hardness_ratio_factor",
}
_STAGE_FACTORS = {"Kv": "dynamic_factor", "Ks": "size_factor", "KH": "load_distribution_factor"}
_STAGE_FACTORS |= {"ZE": "elastic_coefficient", "KV": "dynamic_factor", "KHβ": "load_distribution_factor"}
_ISO_LIMITS = {"σFlim": "iso_bending_limit", "σHlim": "iso_contact_limit"}
_DRIVE_FACTORS = {"Yθ": "temperature_factor", "YZ": "reliability_factor"}


def _factors(modes: list[Mode], names: Mapping[str, str]) -> dict[str, Value]:
    """Where a factor differs between meshes, that of the mode with the least margin stands."""
    ordered = sorted(modes, key=lambda mode: -mode.load_margin)
    return {names[each.symbol]: each.value for mode in ordered for each in mode.factors if each.symbol in names}


def _gear(result: StageResult, name: str) -> Values:
    stage, rating = result.stage, result.rating
    gear, strength = stage.gears[name], rating.strengths[name]
    forms = (zip(each.bending, each.lewis_form, strict=True) for each in rating.meshes.values())
    return {
        "teeth": round(gear.teeth),
        "shift": gear.shift,
        "tip_diameter": gear.tip_diameter,
        "root_diameter": gear.root_diameter,
        "face_width": stage.width(name),
        "tip_relief": gear.tip_relief,
        "crowning": gear.crowning,
        "relief_length": gear.relief_length or relief_length(stage, name),
        "material": strength.name,
        "hardness": strength.material.hardness or None,
        "bending_strength": strength.bending.value,
        "contact_strength": strength.contact.value if strength.contact else None,
        "yield_strength": strength.material.yield_point,
        "elastic_modulus": strength.material.elastic_modulus,
        "density": strength.material.density,
        "lewis_form_factor": next((form.value for pair in forms for mode, form in pair if mode.gear == name), None),
        **_factors([mode for _, mode in rating.agma_modes if mode.gear == name], _GEAR_FACTORS),
        **_factors([mode for _, mode in rating.other_modes if mode.gear == name], _ISO_LIMITS),
        "iso_grade": stage.design.iso_class(name),
        "roughness": stage.design.roughness(name),
    }


def _teeth(result: StageResult) -> Values:
    stage, rating = result.stage, result.rating
    return {
        **{f"{gear}_{name}": value for gear in stage.gears for name, value in _gear(result, gear).items()},
        "diametral_pitch": INCH / stage.design.module,
        "circular_pitch": pi * stage.design.module,
        "centre_distance": stage.centre_distance,
        "root_radius": stage.sun.root_radius,
        "ring_root_radius": stage.ring.root_radius,
        "ring_cutter_teeth": round(stage.ring.cutter_teeth),
        "iso_grade": accuracy_class(stage.design.accuracy_grade),
        "mesh_load_factor": mesh_load(stage.design).value,
        "mesh_efficiency": min(mesh_efficiencies(stage, result.frictions).values(), default=None),
        **{f"{mesh}_geometry_factor": geometry.pitting.value for mesh, geometry in rating.geometry.items()},
        **_factors([mode for _, mode in rating.modes()], _STAGE_FACTORS),
    }


def _hardware(analysis: Analysis, result: StageResult) -> Values:
    bodies, flange = result.bodies, result.flange
    bearing, hub = bodies.support.bearing, next((plate for plate in bodies.plates if plate.hub_radius), None)
    carrier, ports = Member(result.number, "carrier"), analysis.hardware.ports.values()
    own_shafts = (port.shaft.diameter for port in ports if carrier in port.rigid)
    return {
        **{f"{gear}_bore": bore.diameter for gear, bore in bodies.bores.items()},
        **{f"{ring}_outer_diameter": size for ring, size in bodies.outer_diameters.items()},
        "sun_bore_shape": bodies.sun_bore.shape,
        "ring_supported": analysis.hardware.is_ring_fixed(Member(result.number, "ring")),
        "carrier_plates": len(bodies.plates),
        "carrier_thickness": bodies.thickness if bodies.plates else None,
        "carrier_bore": hub.bore.diameter if hub else next(own_shafts, None),
        "carrier_bore_shape": hub.bore.shape if hub else None,
        "running_clearance": bodies.clearance,
        "pin_diameter": bodies.pin,
        "pin_position_tolerance": pin_position(result.stage.design, 2 * result.stage.centre_distance),
        "needle_diameter": bearing.needles.diameter if bearing.needles else None,
        "needle_count": bearing.needles.count if bearing.needles else None,
        "bearing_width": bearing.width,
        "bearing_dynamic_capacity": bearing.dynamic or None,
        "bearing_static_capacity": bearing.static or None,
        "bearing_friction": FRICTION.get(bearing.kind),
        "ring_bolt_size": flange.size if flange else None,
        "ring_bolt_count": flange.count if flange else None,
    }


def _drive(analysis: Analysis) -> Values:
    arrangement, chain = analysis.design.arrangement, chain_drive(analysis.design.drive)
    ports, casing = analysis.hardware.ports, analysis.hardware.layout.casing
    return {
        "input": str(arrangement.input),
        "output": str(arrangement.output),
        "held": " ".join(map(str, arrangement.held)) or "none",
        "joined": " ".join(shaft_name(shaft) for shaft in arrangement.shafts if len(shaft) > 1) or "none",
        "overload_factor": overload(analysis.design.drive).value,
        **{f"{role}_shaft_diameter": port.shaft.diameter for role, port in ports.items()},
        **{f"{role}_bearing": port.shaft.bearing.designation for role, port in ports.items()},
        "cooling_area": outside_area(analysis.hardware),
        "oil_viscosity_100": analysis.heat.oil.at_100 if analysis.heat else None,
        "lubricant": casing.lubricant if casing else None,
        "chain_centre_distance": chain.centre_distance if chain else None,
        **_factors([mode for rating in analysis.ratings for _, mode in rating.modes()], _DRIVE_FACTORS),
    }


def _merged(given: object, names: Mapping[str, object], worked_out: Values) -> dict[str, Value]:
    """A value of the Design, which has its defaults filled in, goes before one that was worked out."""
    own = {name: getattr(given, name, None) for name in names}
    every = {name: worked_out.get(name) if value is None else value for name, value in own.items()}
    return {name: value for name, value in every.items() if value is not None}


def stage_values(analysis: Analysis, result: StageResult) -> dict[str, Value]:
    """By the names that stage 1 has. A parameter that plays no part in this design is left out."""
    values = _merged(result.stage.design, STAGE_SPECS, {**_teeth(result), **_hardware(analysis, result)})
    is_ours = chooses_its_bearings(analysis.design, result.number)
    if result.frictions:
        values["friction_coefficient"] = max(result.frictions.values())
    return values | ({"planet_bearing": result.bodies.support.bearing.kind} if is_ours else {})


def values_in_use(analysis: Analysis) -> dict[str, Value]:
    """By their names in the sheet."""
    values = _merged(analysis.design.drive, DRIVE_SPECS, _drive(analysis))
    for result in analysis.results:
        values |= {
            prefixed("stage", result.number, name): value for name, value in stage_values(analysis, result).items()
        }
    for number, operation in enumerate(analysis.operations, 1):
        delivered = operation.output_torque and abs(operation.output_torque)
        loads = _merged(operation.case, CASE_SPECS, {"input_power": operation.input_power, "output_torque": delivered})
        values |= {prefixed("case", number, name): value for name, value in loads.items()}
    return values
