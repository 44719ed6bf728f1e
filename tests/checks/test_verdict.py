"""Each part and way to fail on the torque's path is rated, or named as not checked. Figures are worked by hand."""

from math import pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from helpers import EXAMPLES, FAULTS, LOAD, TEMPLATE_VERDICT, check, failures, results, stage_results, teeth, worked
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import analyse, read_design
from planetary_wb.catalogue.materials import MATERIALS
from planetary_wb.checks.check import Status
from planetary_wb.elements.planets.carrier import seat_rotation
from planetary_wb.elements.planets.pins import Beam
from planetary_wb.report.contents import all_tables, verdict_shade, verdict_text
from planetary_wb.report.tables.gear_data import gear_data
from planetary_wb.report.text import analysis_text
from planetary_wb.sheets.writing import TEMPLATE


def fault(name, **changes):
    return read_design(FAULTS / "verdict" / f"{name}.csv").changed(**changes)


def margin(margins, words):
    return next(each for each in margins if words in each.what)


@pytest.mark.parametrize(
    ("name", "id", "status", "words"),
    [
        ("peak-flank-min", "peak_contact", "fail", "2192 MPa (at most 1226 MPa)"),
        ("no-bearing-fast", "planet_bearing", "warn", "would seize, being far beyond a bush's limits: PV 33 "),
        ("sun-bore-keyed", "bore", "fail", "9 mm bore has 629 MPa of shear"),
        ("carrier-foil", "carrier", "fail", "pin seats"),
        ("free-ring", "ring_rim", "fail", "out of round"),
        ("needles-50hrc", "raceway", "warn", "pin (50 HRC)"),
        ("chain-no-pull", "side_load", "warn", "not counted"),
        ("backlash-zero", "backlash", "fail", "may jam"),
        ("stationary-reversing", "bending", "fail", "Least safety 0.39"),
        ("pla-120c", "temperature", "fail", "softens near 52 °C"),
        ("level4-av12", "load_sharing", "fail", "Kγ is 1.38, not 1.16"),
    ],
)
def test_designs_that_once_passed_every_check(name, id, status, words):
    found = next(each for each in analyse(fault(name)).checks if each.id == id)
    assert (found.status, words in found.message) == (status, True)
    assert id in verdict_text(analyse(fault(name)))


ARRANGEMENTS = [
    {},
    {"held": "carrier", "output": "ring"},
    {"input": "ring", "held": "sun"},
    {"second_input": "ring", "second_input_speed": 100},
    {"stage2_sun_teeth": 24, "stage2_planet_teeth": 24},
    {
        "stage2_sun_teeth": 24,
        "stage2_planet_teeth": 30,
        "joined": "carrier+ring2 ring+carrier2",
        "held": "carrier2",
        "output": "carrier",
    },
]
OPTIONS = [
    {"shafts": "yes"},
    {"housing": "yes"},
    {"ring_flange": "yes"},
    {"helix_angle": 20},
    {"carrier_plates": 2},
    {"planet_bearing": "ball"},
    {"material": "POM"},
    {"final_driver_teeth": 15, "final_driven_teeth": 30},
    {"peak_torque": 40},
    {"input_speed": None, "second_input": None, "second_input_speed": None},
]


@given(st.sampled_from(ARRANGEMENTS), st.lists(st.sampled_from(OPTIONS), max_size=5))
def test_every_part_on_the_path_has_a_check_and_the_verdict_names_each_that_is_skipped(arrangement, options):
    sheet = teeth(24, 27, module=2, **LOAD) | arrangement
    for option in options:
        sheet |= option
    analysis = analyse(sheet)
    roles, ids = analysis.design.arrangement, {(each.id, each.stage) for each in analysis.checks}
    anywhere = {id for id, _ in ids}
    for stage in range(1, len(analysis.stages) + 1):
        assert ids >= {(id, stage) for id in ("bending", "pitting", "ring_rim", "pin", "planet_bearing", "carrier")}
    assert anywhere >= {"input_shaft", "output_shaft", "scuffing", "wear", "thermal"}
    assert ("second_input_shaft" in anywhere) == bool(roles.second_input)
    assert bool(anywhere & {"mounting", "flange"}) or not roles.held
    assert "coupling" in anywhere or len(analysis.stages) == 1
    assert ("final_drive" in anywhere) == ("final_driver_teeth" in sheet)
    assert ("peak_contact" in anywhere) == ("peak_torque" in sheet)
    named = verdict_text(analysis).partition("Not checked: ")[2].rstrip(".").split(", ")
    skipped = [each for each in analysis.checks if each.status is Status.SKIPPED]
    assert set(named) == {each.id for each in skipped}
    assert all("To have it rated: " in each.message for each in skipped)


def test_the_bar_is_green_only_once_every_part_is_rated():
    bare, whole = analyse(TEMPLATE), analyse(TEMPLATE | {"shafts": "yes", "ring_flange": "yes"})
    assert (verdict_text(bare), verdict_shade(bare)) == (TEMPLATE_VERDICT, "skipped")
    assert (verdict_text(whole), verdict_shade(whole)) == (
        "No check fails. Not checked: scuffing, wear, thermal.",
        "pass",
    )


def test_the_template_is_a_design_to_build():
    analysis = analyse(TEMPLATE)
    bodies, drive = analysis.hardware.bodies[0], analysis.design.drive
    assert (len(bodies.plates), bool(bodies.post_radius), bodies.support.bearing.kind) == (2, True, "caged needles")
    assert (drive.minimum_bending_safety, drive.minimum_pitting_safety) == (1.4, 1.2)


def test_the_peak_on_the_flanks_goes_with_the_root_of_the_torque():
    """2192 MPa at 400 N·m reaches 1226 MPa at 125 N·m."""
    assert [check(fault("peak-flank-min", peak_torque=n), "peak_contact").status for n in (124, 126)] == [
        "pass",
        "fail",
    ]
    assert check(fault("peak-flank-min", material="POM"), "peak_contact").status == "skipped"


def test_a_bore_that_only_misses_the_margin_warns_and_one_piece_cures_it():
    """4140 yields in shear at 721 / sqrt(3) = 416 MPa, which 18 mm reaches at 477 N·m."""

    def status(torque, **more):
        return check(teeth(21, 24, module=2, peak_torque=torque, carrier_bore=36, **more), "bore").status

    assert [status(torque) for torque in (300, 330, 490)] == ["pass", "warn", "fail"]
    assert status(490, **check(teeth(21, 24, module=2, peak_torque=490, carrier_bore=36), "bore").change) != "fail"


def test_the_pins_seat_in_one_plate():
    """F (6 l + 4 t) / (d t^2) against the plate's 721 MPa, with F = 1.25 x 1.23 x 1965 N, l = 11 mm and t = 4 mm."""
    design = worked("baja", carrier_thickness=4, pin_diameter=20)
    safety = 721.14 / (3021.6 * (6 * 11 + 4 * 4) / (20 * 4**2))
    found = check(design, "carrier")
    assert (found.status, f"pin seats {safety:.3f}" in found.message) == ("fail", True)
    assert check(design, "pin").status == check(design.changed(**found.change), "carrier").status == "pass"


def test_a_plates_give_against_roarks_table():
    """Table 11.2, a central couple with the edge fixed: the slope is 1.149, 0.595 and 0.081 M / (E t^3)."""
    steel = MATERIALS["4140"]
    slopes = [seat_rotation(2 * ratio * 50, 50, 2, steel) * steel.elastic_modulus * 8 for ratio in (0.1, 0.2, 0.5)]
    assert slopes == approx([1.149, 0.595, 0.081], abs=2e-3)


def test_an_overhung_pins_slope_by_numerical_integration():
    x, step = np.linspace(0, 23, 46_001, retstep=True)
    moment = np.cumsum(np.cumsum(np.where(x > 3, 1000 / 20, 0)[::-1]))[::-1] * step**2
    slope = np.cumsum(moment) * step / (200_000 * pi * 10**4 / 64)
    assert Beam(10, 20, 3, both_ends=False).mean_slope(1000, 200_000) == approx(slope[x > 3].mean(), rel=2e-3)


def test_overhung_planets_load_one_end_of_the_teeth():
    def spread(**change):
        return stage_results(worked("baja", **change))["sun_planet"]["factors"]["pitting"][0]["KH"]

    between_plates = 1 + (0.05 - 0.025) + (0.127 + 0.622e-3 * 20 - 1.69e-7 * 400)
    assert spread(carrier_plates=2) == approx(between_plates)
    assert between_plates < spread(carrier_thickness=20) < spread() < spread(pin_diameter=10)
    assert spread(load_distribution_factor=1.3) == 1.3


def test_a_soft_raceway_shortens_the_needles_life():
    """C times (50 / 58)^3.6, to the power 10/3."""
    size = {"needle_diameter": 2, "needle_count": 30}
    soft, hard = (
        margin(analyse(fault("needles-50hrc", **size, **steels)).hardware.bodies[0].support.margins, "L10").value
        for steels in ({}, {"material": "8620", "pin_material": "8620"})
    )
    assert soft / hard == approx(1755 / 10_420, rel=1e-3)
    nitrided = read_design(EXAMPLES / "ev-complete.csv").changed(planet_material=None)
    assert "L10 life 75.7" in check(nitrided, "planet_bearing").message


def test_drawn_cups_need_a_static_safety_of_three():
    assert margin(analyse(TEMPLATE).hardware.bodies[0].support.margins, "static").limit == 3


def test_planets_too_small_for_their_bearings_get_bushes_and_say_so():
    found = check(TEMPLATE | {"face_width": 6, "input_torque": 1}, "planet_bearing")
    assert (found.status, "drawn on bushes" in found.message) == ("warn", True)


def test_a_plain_bore_that_was_asked_for_fails_far_beyond_the_limits():
    assert check(fault("no-bearing-fast", planet_bearing="plain"), "planet_bearing").status == "fail"


def test_thrust_on_ball_bearings_is_held_to_a_share_of_their_static_capacity():
    for name, share, thrust in (("6008", 0.25, 500), ("6008", 0.25, 3000), ("6208", 0.5, 3000)):
        design = worked("baja", shafts="yes", life=1, output_axial_load=thrust, output_bearing=name)
        found = margin(analyse(design).hardware.ports["output"].shaft.margins, "bearing thrust")
        limit = share * {"6008": 11_500, "6208": 18_100}[name]
        assert (found.value, found.limit, found.holds) == (thrust, limit, thrust < limit)


def test_the_chain_pulls_on_the_output_shaft():
    """331.65 N·m on a sprocket of 45.81 mm, times the overload factor of 1.25."""
    design = read_design(EXAMPLES / "baja-complete.csv").changed(chain="35-3")
    assert analyse(design).hardware.ports["output"].shaft.side_load == approx(1.25 * 14_478, rel=1e-4)
    assert "no room for the output shaft" in check(design, "chain").message
    bare = design.changed(housing=None)
    statuses = [check(bare.changed(chain=size), "chain").status for size in ("35-2", "12B-2", "16B-2")]
    assert statuses == ["fail", "warn", "pass"]


def test_backlash_against_the_runout_of_iso_1328():
    """Class 8: 0.9 x 2^1.5 x (0.002 d + 0.55 sqrt(d) + 0.7 m + 12) microns, for the planet and the ring."""
    runouts = [0.9 * 2**1.5 * (0.002 * d + 0.55 * sqrt(d) + 0.28 + 12) / 1000 for d in (9.6, 27.6)]
    found = check(teeth(21, 24, module=0.4), "backlash")
    assert (sum(runouts) * tan(radians(20)), found.status, found.change) == (
        approx(0.027, abs=5e-4),
        "warn",
        {"backlash": 0.03},
    )
    assert check(teeth(21, 24, module=0.4, accuracy_grade="Av5"), "backlash").status == "pass"


def test_reversals_count_at_rest_and_no_longer_once_the_teeth_pass_faster():
    def cycles(**change):
        return analyse(fault("stationary-reversing", **change)).ratings[0].meshes["sun_planet"].bending[1].cycles

    assert [cycles(), cycles(reversal_rate="1 /h"), cycles(reversing="no")] == approx([3.6e7, 1e4, 0])
    assert cycles(input_speed=1000) == approx(60 * 10_000 * 1000 * (1 - 1 / 3.5) * 48 / 36)


def test_a_plastic_weakens_as_it_warms():
    """POM keeps half at 100 °C, as VDI 2736's (26 - 0.0025 t^2 + 400 N^-0.2) does at a million cycles."""
    cold, hot = (analyse(fault("pla-120c", material="POM", temperature=t)).least_safety("bending") for t in (None, 100))
    assert hot / cold == approx((1 + 25.2) / (24.7 + 25.2), abs=0.03)
    statuses = [check(fault("pla-120c", temperature=t), "temperature").status for t in (None, 25, 45, 55)]
    assert statuses == ["skipped", "pass", "warn", "fail"]
    assert "temperature" in failures(worked("baja", carrier_material="PETG", temperature=80))


def test_a_high_application_level_must_be_earned():
    def status(**change):
        return check(worked("baja", application_level=2, **change), "load_sharing").status

    assert status(accuracy_grade="Av6", floating_member="sun") == "pass"
    assert status(accuracy_grade="Av6") == status(floating_member="sun") == "warn"
    assert status(accuracy_grade="Av6", floating_member="sun", shafts="yes") == "pass"
    assert status(accuracy_grade="Av6", floating_member="ring", ring_flange="yes") == "warn"


@given(st.sampled_from([0.5, 1, 2, 5]), st.integers(12, 30), st.floats(0, 0.8))
def test_the_case_on_the_drawing_never_passes_its_share_of_the_tip(module, sun, shift):
    analysis = analyse(teeth(sun, 25, module=module, sun_shift=shift))
    deepest = float(dict(gear_data(analysis, 1, "sun"))["Case depth"].split()[-1])
    assert deepest <= 0.56 * analysis.stages[0].sun.tip_thickness


def test_a_tip_too_thin_for_the_usual_case_warns():
    assert [check(teeth(12, 30, module=2, sun_shift=x), "case_depth").status for x in (0.3, 0.7)] == ["pass", "warn"]


def test_bushes_cost_efficiency_and_without_bearings_it_is_teeth_only():
    """The bush takes 2 x 0.1 x pin / 48 of the rolling power, which is 69 / 90 of the input."""
    bushed, bare = results(fault("bush-eff")), results(fault("bush-eff", planet_bearing=None))
    pin = analyse(fault("bush-eff")).hardware.bodies[0].pin
    assert (
        bushed["efficiency"]
        == approx(bare["efficiency"] - 0.2 * pin / 48 * 69 / 90, abs=1e-3)
        == approx(0.93, abs=0.01)
    )
    assert (bushed["efficiency_counts"], bare["efficiency_counts"]) == ("teeth and planet bearings only", "teeth only")


def test_what_a_checker_looks_for():
    baja, ev = results(worked("baja")), results(EXAMPLES / "ev.csv")
    mesh, helical = baja["stages"][0]["sun_planet"], ev["stages"][0]["planet_ring"]
    assert [mesh[key] for key in ("radial_force", "axial_force", "circular_pitch", "base_pitch")] == approx(
        [357.7, 0, 7.854, 7.380], rel=2e-4
    )
    assert (helical["radial_force"], helical["axial_force"]) == approx((894.3, 1228.6), rel=2e-4)
    assert helical["circular_pitch"] == approx(5 * pi / sin(radians(60)))
    assert (baja["input_power"], baja["stages"][0]["basic_ratio"]) == approx((73.7 * 667 * pi / 30_000, 20 / 70))
    assert baja["output_power"] == approx(baja["input_power"] * baja["efficiency"])
    assert (helical["cases"][0]["bending_stress"], len(helical["cases"])) == (helical["bending_stress"], 2)
    analysis = analyse(EXAMPLES / "ev.csv")
    for text in (analysis_text(analysis), str(all_tables(analysis))):
        wanted = "radial force", "axial force", "base pitch", "Input power", "Basic ratio", "each load case", "4914"
        assert [words for words in wanted if words not in text] == []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"output_overhung_load": 4500}, "the output shaft is not modelled"),
        ({"needle_count": 20}, "planet_bearing is none"),
        ({"ring_bolt_size": "M8"}, "no flange"),
        ({"material": "PLA", "sun_hardness": 300}, "the strength of PLA is fixed"),
    ],
)
def test_a_value_that_has_no_effect_is_named(change, words):
    found = check(worked("baja", **change), "sheet")
    assert (found.status, words in found.message) == ("warn", True)


BRACED = teeth(21, 24, module=2, face_width=20, backlash=0.1, input_speed=1450, input_torque=60) | {
    "carrier_plates": 2,
    "planet_bearing": "needles",
}


def cured(design, id):
    return check(design | check(design, id).change, id).status


def test_the_peak_torque_must_not_yield_a_free_ring():
    """2555 N x 1.23 from each of three planets bends a rim of 15 x 3.4 mm with over 800 MPa, against 621."""
    free = teeth(60, 60, face_width=15, held="carrier", output="ring", input_speed=1000, input_torque=6)
    assert [check(free | {"peak_torque": n}, "ring_rim").status for n in (20, 230)] == ["pass", "fail"]
    assert cured(free | {"peak_torque": 230}, "ring_rim") == "pass"


def test_a_floating_ring_is_not_supported():
    held = read_design(FAULTS / "verdict/free-ring.csv").changed(held="ring", output="carrier", input="sun")
    assert [check(held.changed(floating_member=m), "ring_rim").status for m in ("sun", "ring")] == ["warn", "fail"]


def test_posts_bend_thin_plates():
    foil = BRACED | {"input_torque": 80, "carrier_thickness": 0.5}
    assert (check(foil, "carrier").status, "plates under the posts" in check(foil, "carrier").message) == ("fail", True)
    assert cured(foil, "carrier") == "pass"


def test_pins_that_alone_hold_the_far_plate_bend_four_times_as_much():
    """Under an even load a guided beam has F L / 3 at its root, and a built-in one F L / 12 (Roark, table 8.1)."""
    built_in, guided = (Beam(10, 24, 0, both_ends=True, sways=sways).stress(1000) for sways in (False, True))
    assert (built_in, guided) == approx((2000 * 32 / (pi * 1000), 8000 * 32 / (pi * 1000)))


def test_a_second_plate_on_thin_posts_does_not_weaken_a_carrier():
    crowded = BRACED | teeth(24, 26, module=2, planet_count=5, face_width=30, input_torque=100)
    assert not analyse(crowded).hardware.bodies[0].is_braced
    assert check(crowded, "carrier").status != "fail"


def test_flange_bolts_warn_of_slip_and_fail_in_shear():
    """Three M3 on 158 mm slip at 45 N·m and shear at 563; the ring takes 69 / 21 of the input."""
    few = BRACED | {"ring_flange": "yes", "ring_bolt_size": "M3", "ring_bolt_count": 3}
    assert [check(few | {"input_torque": n}, "flange").status for n in (5, 60, 200)] == ["pass", "warn", "fail"]


def test_a_plastic_flange_takes_less_preload():
    """The head of an M6, 10 mm across on a hole of 6.6, presses with half of POM's 61 MPa."""
    bolts = {"ring_flange": "yes", "ring_bolt_size": "M6", "ring_bolt_count": 6, "ring_material": "POM"}
    flange = analyse(BRACED | bolts).hardware.flange(1)
    holds = 0.12 * 6 * 30.5 * pi * (100 - 6.6**2) / 4 * flange.bolt_circle / 2000
    assert flange.margins[0].value == approx(holds / (60 * 69 / 21))


def test_a_pin_that_fills_a_given_bore_is_no_placeholder():
    assert check(BRACED | {"planet_bearing": None, "carrier_plates": 1, "planet_bore": 6}, "pin").status == "fail"


def test_bare_plastic_bores_do_not_pass_on_the_limits_of_bronze():
    light = teeth(21, 24, module=2, material="PLA", input_speed=100, input_torque=1)
    assert check(light, "planet_bearing").status == "skipped"
    assert check(light | {"bush_pv_limit": 0.1}, "planet_bearing").status == "pass"


def test_nylon_planets_grow_into_a_steel_ring():
    """2 sin(20°) x 50 K x 24 mm x (90 - 11.5) / 1e6 = 0.064 mm."""
    warm = BRACED | {"planet_material": "nylon", "temperature": 70, "backlash": 0.06}
    assert (check(warm, "backlash").status, "about 0.064 mm" in check(warm, "backlash").message) == ("fail", True)
    assert cured(warm, "backlash") == "pass"


def test_a_bore_that_is_too_small_is_cured_with_a_diameter():
    small = teeth(10, 29, 69, pressure_angle=25, planet_count=1, input_speed=1000, input_torque=1)
    assert (check(small, "bore").status, cured(small, "bore")) == ("fail", "pass")
    assert check(small, "bore").change["carrier_bore"] > 4


def test_a_wider_face_reaches_gears_with_widths_of_their_own():
    narrow = BRACED | {"input_torque": 130, "sun_face_width": 20, "planet_face_width": 20, "ring_face_width": 20}
    narrow |= {"minimum_pitting_safety": 1.3}
    assert (check(narrow, "pitting").status, cured(narrow, "pitting")) == ("fail", "pass")
