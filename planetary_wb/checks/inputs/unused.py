"""Parameters that the sheet gives and that nothing uses, as the rest of the sheet stands."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf

from ...catalogue.materials import STEELS, Treatment
from ...layout.hardware import Hardware
from ...parameters.design import Design
from ...parameters.entries.entry import Remark
from ...parameters.kinds import in_words
from ...parameters.members import Member
from ...parameters.names import STAGE_SPECS, lacking, prefixed, split_name
from ...parameters.pinned import read_pins, spelled
from ...parameters.spec import written
from ...parameters.table import accuracy_class
from ...rating.factors import Origin
from ...rating.strength import has_plastic_gears, strength_of
from ...stage_result import StageResult
from ..path import TorquePath

Reason = tuple[bool, str, str]  # whether it applies, the parameters that it idles, and why

_OF_A_CARRIER = (
    "carrier_material planet_bearing pin_diameter pin_material thrust_washers carrier_thickness carrier_bore "
    "carrier_bore_shape bearing_width bearing_dynamic_capacity bearing_static_capacity "
    "bush_pressure_limit bush_pv_limit"
)


_OF_AGMA = (
    "size_factor gearing_class lapped pinion_offset load_point sun_planet_geometry_factor planet_ring_geometry_factor"
)
_OF_AGMA_GEARS = (
    "bending_strength contact_strength bending_geometry_factor lewis_form_factor rim_factor bending_life_factor "
    "pitting_life_factor hardness_ratio_factor"
)
_BEHIND_THE_OIL = ("KV", "KHβ", "KHα", "CR", "Ca")
_NO_ISO = "rating_standard is AGMA"


def _is_iso_alone(path: TorquePath, result: StageResult) -> bool:
    """The bending of a ring's rim is rated on AGMA's stress, whatever the standard."""
    rings = (Member(result.number, ring) for ring in result.stage.kind.with_role("ring"))
    if not all(map(path.hardware.is_ring_supported, rings)):
        return False
    return bool(result.rating.iso) and all(mode.standard == "ISO 6336" for _, mode in result.rating.modes())


def _rating_reasons(path: TorquePath, result: StageResult) -> Iterator[Reason]:
    drive, stage = path.design.drive, result.stage.design
    is_agma_alone = not (drive.wants_iso or drive.oil_viscosity)

    def of_each_gear(names: str) -> str:
        return " ".join(f"{gear}_{name}" for gear in stage.gears for name in names.split())

    yield is_agma_alone, f"iso_quality pinned_factors {of_each_gear('iso_contact_limit')}", _NO_ISO
    yield not drive.wants_iso, f"root_roughness {of_each_gear('iso_bending_limit')}", _NO_ISO
    yield _is_iso_alone(path, result), f"{_OF_AGMA} {of_each_gear(_OF_AGMA_GEARS)}", "rating_standard is ISO"
    is_soft = [strength_of(stage, gear).material.treatment is Treatment.THROUGH_HARDENED for gear in stage.gears]
    why = "it counts only where a hard flank meets a soft one"
    yield is_agma_alone and (all(is_soft) or not any(is_soft)), f"surface_roughness {of_each_gear('roughness')}", why
    grades = {"iso_grade": stage.iso_grade} | {f"{name}_iso_grade": own.iso_grade for name, own in stage.gears.items()}
    for name, grade in grades.items():
        yield is_agma_alone and (grade or 0) > accuracy_class(stage.accuracy_grade), name, "accuracy_grade is finer"
    yield bool(stage.thickness_fit), "backlash", "thickness_fit is given"


def _unused_pins(result: StageResult) -> list[str]:
    rating = result.rating
    factors = [(mesh, mode.gear, factor) for mesh, mode in rating.other_modes for factor in mode.factors]
    factors += [(mesh, "", factor) for mesh, each in rating.iso.items() for factor in each.working]
    factors += [(mesh, "", factor) for mesh, each in result.oiled.items() for factor in each.scuffing.factors]
    used = {(at, f.symbol) for mesh, gear, f in factors if f.origin is Origin.PINNED for at in (mesh, gear, "")}
    used |= {(at, "kw") for each in rating.plastics for at in (each.mesh, each.gear, "")}
    used |= {(at, symbol) for mesh in result.oiled for at in (mesh, "") for symbol in _BEHIND_THE_OIL}
    pins = read_pins(result.stage.design.pinned_factors, result.stage.kind).values
    return [".".join(filter(None, (at, spelled(symbol)))) for (at, symbol), _ in pins if (at, symbol) not in used]


def _oil_reasons(path: TorquePath) -> Iterator[Reason]:
    drive, has_plastics = path.design.drive, any(result.rating.plastics for result in path.results)
    of_the_air, of_the_heat = "ambient_temperature duty_cycle", "maximum_temperature heat_transfer"
    no_surface = "there is no housing, and cooling_area is not given"
    yield (
        not (path.hardware.housed or drive.cooling_area),
        of_the_heat + f" {of_the_air}" * (not has_plastics),
        no_surface,
    )
    no_oil = "oil_viscosity is not given"
    yield not drive.oil_viscosity, f"oil_viscosity_100 scuffing_stage {of_the_heat}", no_oil
    yield not (drive.oil_viscosity or has_plastics), f"{of_the_air} cooling_area", no_oil
    yield not (drive.wants_iso or drive.oil_viscosity), "iso_edition", _NO_ISO
    yield (
        not (path.hardware.housed or drive.oil_viscosity or has_plastic_gears(path.design)),
        "lubricant",
        "there is no housing",
    )
    names = "reliability critical_service temperature_factor reliability_factor"
    yield all(_is_iso_alone(path, each) for each in path.results), names, "rating_standard is ISO"


def _why_no_bore(hardware: Hardware, number: int) -> str:
    """For a shaft of the user's own, in this stage's carrier."""
    carrier = Member(number, "carrier")
    for role, port in hardware.ports.items():
        if carrier in port.rigid:
            return f"this carrier is one piece with its shaft; see {role}_shaft_diameter"
    return (
        "this carrier's joint is sized for you"
        if hardware.layout.route.sides_of(carrier)
        else "this carrier has no hub"
    )


def _stage_reasons(design: Design, hardware: Hardware, number: int) -> Iterator[Reason]:
    stage, bodies = design.stages[number - 1], hardware.bodies[number - 1]
    kind = stage.planet_bearing
    is_catalogued = kind in ("ball", "roller", "caged needles") and not stage.bearing_dynamic_capacity
    has_hub = any(plate.hub_radius for plate in bodies.plates)
    has_flange = number == 1 if hardware.housed else hardware.flange(number) is not None
    shafts = [port.shaft.diameter for port in hardware.ports.values() if Member(number, "carrier") in port.rigid]
    sizes_a_shaft = stage.carrier_bore in shafts

    def has_own_widths(row: int) -> bool:
        names = (f"{gear}_face_width" for gear in stage.layout.short_gears(row))
        return all(prefixed("stage", number, name) in design.values for name in names)

    second_row_is_set = has_own_widths(2) or prefixed("stage", number, "second_face_width") in design.values
    for base in {split_name(name)[2] for name in design.values}:
        if missing := lacking(stage.layout, base):
            yield True, base, f"this stage has no {in_words(missing)}"
    yield kind != "needles", "needle_diameter needle_count", f"planet_bearing is {kind}"
    yield is_catalogued, "bearing_width", "the bearing comes from the catalogue"
    yield kind not in ("none", "plain", "bush"), "bush_pressure_limit bush_pv_limit", f"planet_bearing is {kind}"
    yield kind == "none", "bearing_friction", "planet_bearing is none"
    yield bool(design.drive.bearing_loss), "bearing_friction", "bearing_loss is given"
    yield not bodies.pin, "pin_diameter pin_material thrust_washers bearing_width", "the carrier has no pins"
    yield not has_hub, "carrier_bore_shape", _why_no_bore(hardware, number)
    yield not (has_hub or sizes_a_shaft), "carrier_bore", _why_no_bore(hardware, number)
    yield hardware.housed, "ring_flange", "the housing holds the rings"
    yield not bodies.sun_bore, "sun_bore_shape", "the sun has no bore"
    yield not has_flange, "ring_bolt_size ring_bolt_count", "this ring has no flange of its own; set ring_flange to yes"
    yield has_own_widths(1) and second_row_is_set, "face_width", "each gear has its own width"
    yield len(stage.layout.rows) > 1 and has_own_widths(2), "second_face_width", "each gear has its own width"
    yield not bodies.plates, _OF_A_CARRIER, "there is no carrier"
    yield all(gear.material for gear in stage.gears.values()), "material", "each gear has its own material"
    yield stage.application_level == 1 and not hardware.ports, "floating_member", "application_level is 1"
    yield stage.mesh_efficiency is not None, "friction_coefficient", "mesh_efficiency is given"
    yield stage.mesh_load_factor is not None, "application_level", "mesh_load_factor is given"
    yield stage.mesh_load_factor is not None and not hardware.ports, "floating_member", "mesh_load_factor is given"
    yield stage.load_distribution_factor is not None, "gearing_class lapped pinion_offset", "KH is pinned"
    for gear in stage.gears:
        yield not stage.gears[gear].tip_relief, f"{gear}_relief_length", f"{gear}_tip_relief is not given"
        strength = strength_of(stage, gear)
        is_by_hardness = strength.material.treatment in STEELS or (design.drive.wants_iso and "iron" in strength.name)
        yield not is_by_hardness, f"{gear}_hardness", f"the strength of {strength.name} is fixed"


def _drive_reasons(design: Design, hardware: Hardware) -> Iterator[Reason]:
    drive, modelled = design.drive, hardware.ports
    for role in ("input", "output"):
        names = f"{role}_shaft_diameter {role}_overhung_load {role}_axial_load {role}_bearing"
        yield role not in modelled, names, f"the {role} shaft is not modelled; see shafts"
    yield "output" not in modelled, "output_tilting_moment", "the output shaft is not modelled; see shafts"
    yield not drive.housing and drive.wants_housing, "housing", "a motor or a hub brings the housing"
    yield not drive.shafts and drive.wants_shafts, "shafts", "a housing or a flange brings the shafts"
    yield not modelled, "shaft_bending_notch_factor shaft_torsion_notch_factor", "no shaft is modelled; see shafts"
    yield "input" in modelled and drive.motor != "none", "input_shaft_diameter", "the motor brings its own shaft"
    yield not hardware.housed, "housing_material", "there is no housing"
    yield drive.is_printed and drive.lubricant == "oil", "lubricant", "a printed housing has no seals"
    yield not drive.chain, "chain_centre_distance", "no chain is named"
    yield (
        not drive.final_driver_teeth,
        "final_drive final_drive_efficiency chain chain_centre_distance",
        "final_driver_teeth is not given",
    )
    yield drive.final_drive != "chain", "chain chain_centre_distance", "final_drive is gears"
    torques = [each.case.input_torque or 0.0 for each in hardware.layout.loads.operations]
    running, peaks = torques[: len(design.cases)], torques[len(design.cases) :]
    yield max(peaks, default=inf) < max(running), "peak_torque output_peak_torque", "the running torque is higher"
    yield not drive.reversing, "reversal_rate", "reversing is not set"
    yield drive.overload_factor is not None, "driver load_class", "overload_factor is given"


def idle_parameters(path: TorquePath) -> Iterator[Remark]:
    """A value of stage 1 that later stages inherit is idle only if none of them uses it."""

    def by_name(reasons: Iterator[Reason]) -> dict[str, str]:
        return {name: why for applies, names, why in reasons if applies for name in names.split()}

    design, hardware, numbers = path.design, path.hardware, range(1, len(path.results) + 1)
    idle = {
        each.number: by_name(_rating_reasons(path, each)) | by_name(_stage_reasons(design, hardware, each.number))
        for each in path.results
    }
    for each in (each for each in path.results if each.stage.design.pinned_factors and each.rating.is_loaded):
        if "pinned_factors" not in idle[each.number] and (unused := _unused_pins(each)):
            name = prefixed("stage", each.number, "pinned_factors")
            yield Remark(name, f"has {' '.join(unused)}, which no rating of this stage uses", doubt=True)
    whole = by_name(_oil_reasons(path)) | by_name(_drive_reasons(design, hardware))
    for name, value in design.values.items():
        group, number, base = split_name(name)
        why = whole.get(name)
        if base in STAGE_SPECS:
            heirs = [n for n in numbers if prefixed("stage", n, base) not in design.values]
            users = [number, *(heirs if STAGE_SPECS[base].inherited and not group else ())]
            why = idle[number].get(base) if all(base in idle[user] for user in users) else None
        entry = design.entries[name]
        if why:
            is_default = value == (
                STAGE_SPECS[base].default if base in STAGE_SPECS else getattr(type(design.drive), base)
            )
            label = f"{name} ({entry.where})" if entry.where else name
            yield Remark(label, f"is {written(value)}, which has no effect, as {why}", doubt=not is_default)
