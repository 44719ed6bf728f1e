"""No parameter is ignored, and no input ends in anything but a result or a DesignError."""

from contextlib import suppress

import pytest
from helpers import results, teeth
from hypothesis import given, settings
from hypothesis import strategies as st

from planetary_wb import DesignError, analyse
from planetary_wb.parameters.names import PARAMETERS, gear_of
from planetary_wb.parameters.table import ALL_GEARS
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.report.contents import all_tables, language_of
from planetary_wb.report.text import analysis_text

BASE = teeth(24, 30, module=2, input_speed=1000, input_torque=40, peak_torque=80, material="4140")
OWN_BEARING = {
    "planet_bearing": "ball",
    "pin_diameter": 12,
    "planet_bore": 32,
    "bearing_dynamic_capacity": 7000,
    "bearing_static_capacity": 3000,
}
FINAL = {"final_driver_teeth": 15, "final_driven_teeth": 30}
SECOND = {"second_input": "ring", "second_input_speed": 100}
STEPPED = {"kind": "stepped", "second_planet_teeth": 20}
WOLFROM, SPLIT_RING = STEPPED | {"kind": "wolfrom"}, {"kind": "wolfrom", "second_ring_teeth": 87}
RAVIGNEAUX = {"kind": "ravigneaux", "second_planet_teeth": 27, "second_sun_teeth": 30, "held": "second_sun"}
WITH_THE_GEAR = {"second_sun": RAVIGNEAUX, "second_planet": RAVIGNEAUX, "second_ring": WOLFROM}

# For a parameter that needs company or a special value: the values around it, and its own.
SPECIAL = {
    "diametral_pitch": ({"module": None, "diametral_pitch": 12}, 10),
    "kind": (STEPPED | {"ring_teeth": 75}, "double"),
    "second_module": (STEPPED | {"ring_teeth": 74}, 2.04),
    "second_helix_angle": (STEPPED | {"ring_teeth": 74}, 10),
    "second_face_width": (STEPPED, 25),
    "row_gap": (STEPPED, 3),
    "second_planet_teeth": (STEPPED, 21),
    "second_sun_teeth": (RAVIGNEAUX, 33),
    "second_ring_teeth": (SPLIT_RING, 81),
    "second_sun_tip_diameter": (RAVIGNEAUX, 63.5),
    "second_planet_tip_diameter": (RAVIGNEAUX, 57.5),
    "second_ring_tip_diameter": (WOLFROM, 145),
    "second_sun_root_diameter": (RAVIGNEAUX, 54.5),
    "second_planet_root_diameter": (RAVIGNEAUX, 48.5),
    "second_ring_root_diameter": (WOLFROM, 153.5),
    "second_ring_outer_diameter": (WOLFROM, 200),
    "second_planet_face_width": (STEPPED, 11),
    "clutched": ({"held": "none", "clutched": "sun+ring"}, "sun+carrier"),
    "label": ({}, "low"),
    "input_torque": ({}, 60),
    "sun_teeth": ({}, 21),
    "planet_teeth": ({}, 27),
    "ring_teeth": ({}, 85),
    "planet_count": ({}, 4),
    "planet_spacing": ({"planet_count": 5}, "nearest"),
    "herringbone": ({"helix_angle": 20}, "yes"),
    "input": ({}, "ring"),
    "output": ({}, "ring"),
    "held": ({}, "sun"),
    "joined": (
        {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25, "held": "ring ring2", "input": "carrier"},
        "sun+sun2",
    ),
    "second_input": (SECOND, "sun"),
    "second_input_speed": (SECOND, 200),
    "input_power": ({"input_torque": None}, 3),
    "output_torque": ({"input_torque": None}, 90),
    "output_peak_torque": ({"peak_torque": None}, 900),
    "circular_pitch": ({"module": None, "circular_pitch": 6}, 7),
    "share": ({"case2_input_torque": 10}, 0.9),
    "sun_tip_diameter": ({}, 51.5),
    "planet_tip_diameter": ({}, 63.5),
    "ring_tip_diameter": ({}, 165),
    "sun_root_diameter": ({}, 42.5),
    "planet_root_diameter": ({}, 54.5),
    "ring_root_diameter": ({}, 173.5),
    "centre_distance": ({}, 54.5),
    "ring_outer_diameter": ({}, 200),
    "ring_cutter_teeth": ({}, 35),
    "face_width": ({}, 25),
    "print_clearance": ({}, 0.2),
    "running_clearance": ({}, 2),
    "backlash": ({}, 0.2),
    "tooth_chamfer": ({}, 0.2),
    "temperature": ({}, 150),
    "pinion_offset": ({}, 0.3),
    "root_radius": ({}, 0.2),
    "ring_root_radius": ({}, 0.1),
    "surface_roughness": ({"sun_material": "8620"}, 0.3),
    "addendum": ({}, 0.9),
    "dedendum": ({}, 1.3),
    "needle_diameter": ({"planet_bearing": "needles"}, 3),
    "needle_count": ({"planet_bearing": "needles"}, 21),
    "sun_bore_shape": ({}, "D-flat"),
    "carrier_bore_shape": ({}, "hexagonal"),
    "bearing_dynamic_capacity": (OWN_BEARING, 9000),
    "bearing_static_capacity": (OWN_BEARING, 4000),
    **{name: ({"planet_bearing": "bush"}, 11) for name in ("bearing_width", "bush_pressure_limit", "bush_pv_limit")},
    "floating_member": ({"application_level": 2, "accuracy_grade": "Av6"}, "sun"),
    "bearing_friction": ({"planet_bearing": "bush"}, 0.02),
    "reversal_rate": ({"reversing": "yes", "input_speed": 0}, 2),
    "chain": (FINAL, "08B-1"),
    "ring_bolt_size": ({"ring_flange": "yes"}, "M12"),
    "ring_bolt_count": ({"ring_flange": "yes"}, 5),
    "final_drive": (FINAL, "gears"),
    "final_driver_teeth": (FINAL, 17),
    "final_driven_teeth": (FINAL, 31),
    "final_drive_efficiency": (FINAL, 0.9),
    "chain_centre_distance": (FINAL | {"chain": "08B-1"}, 400),
    "output_tilting_moment": ({"shafts": "yes"}, 90),
    "output_style": ({}, "flange"),
    "lubricant": ({"housing": "yes"}, "grease"),
    **{f"{role}_bearing": ({"shafts": "yes"}, "taper") for role in ("input", "output")},
    **{f"shaft_{load}_notch_factor": ({"shafts": "yes"}, 4) for load in ("bending", "torsion")},
    "housing_material": ({"housing": "yes"}, "4140"),
    "shaft_material": ({"shafts": "yes"}, "1045"),
    **{f"{role}_shaft_diameter": ({"shafts": "yes"}, 22) for role in ("input", "output")},
    **{f"{role}_axial_load": ({"shafts": "yes"}, 900) for role in ("input", "output")},
    **{f"{role}_overhung_load": ({"shafts": "yes"}, 900) for role in ("input", "output")},
}
BY_ISO, IN_OIL = {"rating_standard": "ISO"}, {"oil_viscosity": 220, "cooling_area": 0.1}
SPECIAL |= {
    **{
        f"{gear}_{name}": (WITH_THE_GEAR.get(gear, {}) | BY_ISO, value)
        for gear in ALL_GEARS
        for name, value in (("iso_bending_limit", 250), ("iso_contact_limit", 900), ("roughness", 2), ("iso_grade", 5))
    },
    **{
        f"{gear}_{name}": (WITH_THE_GEAR.get(gear, {}) | {f"{gear}_tip_relief": 0.01}, value)
        for gear in ALL_GEARS
        for name, value in (("tip_relief", 0.02), ("crowning", 0.01), ("relief_length", 1))
    },
    "pin_position_tolerance": ({}, 0.005),
    "iso_edition": (BY_ISO, 2006),
    "iso_quality": (BY_ISO, "ME"),
    "root_roughness": (BY_ISO, 10),
    "pinned_factors": (BY_ISO, "KV=1.3"),
    "thickness_fit": ({}, "cd25"),
    "oil_viscosity_100": (IN_OIL, 30),
    "scuffing_stage": (IN_OIL, 9),
    "cooling_area": (IN_OIL, 0.2),
    "duty_cycle": (IN_OIL, 0.5),
    **dict.fromkeys(("ambient_temperature", "maximum_temperature", "heat_transfer"), (IN_OIL, 45)),
}


def other_value(spec):
    if spec.kind is bool:
        return "yes"
    if spec.choices:
        return next(choice for choice in reversed(spec.choices) if choice not in (spec.default, "4140"))
    if spec.unit == "mm":
        return 11
    if spec.unit == "modules":
        return 0.2
    value = spec.low + 0.37 * (min(spec.high, spec.low + 1000) - spec.low)
    return spec.high if spec.kind is int else value


def outputs(sheet):
    analysis = analyse(sheet)
    return results(sheet), all_tables(analysis), parts_of(analysis), language_of(analysis).code


@pytest.mark.parametrize("name", PARAMETERS)
def test_every_parameter_changes_some_output(name):
    company, value = SPECIAL.get(name) or (WITH_THE_GEAR.get(gear_of(name), {}), other_value(PARAMETERS[name]))
    assert "sheet" not in {check.id for check in analyse(BASE | company | {name: value}).checks}
    assert outputs(BASE | company | {name: value}) != outputs(BASE | company)


@pytest.mark.parametrize(
    "name", [name for name, (company, _) in SPECIAL.items() if company and name != "planet_spacing"]
)
def test_a_parameter_without_its_company_still_counts_or_is_named(name):
    with suppress(DesignError):
        assert outputs(BASE | {name: SPECIAL[name][1]}) != outputs(BASE)


def any_value(spec):
    if spec.kind is bool or spec.choices:
        return st.sampled_from(spec.choices or ("yes", "no"))
    if spec.kind is str:
        return st.sampled_from(["sun", "ring", "carrier", "none", "sun+ring", "ring2"])
    if spec.kind is int:
        return st.integers(spec.low, min(spec.high, 120))
    return st.one_of(st.floats(spec.low, spec.high), st.floats(spec.low, min(spec.high, spec.low + 40)))


CHANGES = st.lists(
    st.sampled_from(list(PARAMETERS)).flatmap(lambda n: st.tuples(st.just(n), any_value(PARAMETERS[n]))),
    min_size=1,
    max_size=8,
)


@settings(max_examples=400)
@given(
    st.sampled_from([{}, {}, STEPPED, WOLFROM, SPLIT_RING, RAVIGNEAUX, BY_ISO | IN_OIL, BY_ISO | {"material": "POM"}]),
    CHANGES,
)
def test_any_values_in_range_give_results_or_a_refusal_that_names_a_parameter(kind, changes):
    try:
        analysis = analyse(BASE | kind | dict(changes))
    except DesignError as error:
        named = {fault.name for fault in error.faults}
    else:
        named = set()
        assert "nan" not in analysis_text(analysis).lower().split()
        assert all(part.mass > 0 for part in outputs(analysis.design)[2])
    assert named <= PARAMETERS.keys()


def test_a_peak_under_the_running_torque_is_reported():
    messages = [check.message for check in analyse(BASE | {"peak_torque": 30}).checks if check.id == "sheet"]
    assert "the running torque is higher" in messages[0]


def test_a_housing_round_a_train_that_turns_as_one_is_left_out_with_a_reason():
    checks = analyse(BASE | {"joined": "sun+ring", "motor": "NEMA 17"}).checks
    assert "nothing is held" in next(check.message for check in checks if check.id == "model")


@pytest.mark.parametrize("distance", [0.1, 0.25, 1])
def test_a_centre_distance_that_leaves_no_room_for_anything_fails_or_is_refused(distance):
    try:
        analysis = analyse(BASE | {"centre_distance": distance})
    except DesignError as error:
        named = {fault.name for fault in error.faults}
    else:
        named = {check.id for check in analysis.checks if check.status == "fail"}
        assert all(part.mass > 0 for part in outputs(analysis.design)[2])
    assert named & {"mesh", "carrier_bore"}
