"""Automatic shifts and tips, and gears that are given their own widths and roots."""

import random

import numpy as np
import pytest
from bench import Bench
from helpers import FAULTS, check, failures, results, stage_results, teeth, worked
from outlines import collisions, gaps
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.report.tables.gear_data import gear_data

GEARS = ("sun", "planet", "ring")


def fault(name, **changes):
    return read_design(FAULTS / "geometry" / f"{name}.csv").changed(**changes)


def works(sheet):
    try:
        return not failures(sheet)
    except DesignError:
        return False


def small_odd_set(seed):
    chance = random.Random(seed)
    sun, planet = chance.randint(5, 16), chance.randint(6, 22)
    ring = sun + 2 * planet + chance.randint(-3, 4)
    angles = {"pressure_angle": chance.choice([14.5, 20, 20, 25]), "helix_angle": chance.choice([0, 0, 0, 20])}
    return teeth(sun, planet, ring, planet_count=1, sun_bore=0, **angles)


def test_automatic_shifts_work_wherever_a_scan_of_centre_distances_finds_some_that_do():
    sheets = [small_odd_set(seed) for seed in range(48)]
    failing = [sheet for sheet in sheets if not works(sheet)]
    for sheet in failing:
        standard = (sheet["sun_teeth"] + sheet["planet_teeth"]) / 2 / np.cos(np.radians(sheet["helix_angle"]))
        for distance in standard + np.arange(-1.5, 2.01, 0.125):
            scan = (sheet | {"centre_distance": distance, "planet_shift": x} for x in np.arange(-0.5, 1.3, 0.25))
            assert not any(map(works, scan)), (sheet, distance)
    assert 0 < len(failing) <= 10


@pytest.mark.parametrize("name", ["auto-shift-zero-angle", "screwdriver", "six-tooth-pointed"])
def test_searched_shifts_and_tips_give_outlines_that_roll_without_collision(name):
    analysis = analyse(fault(name, backlash=0))
    gears, module = parts_of(analysis)[:3], analysis.design.stages[0].module
    assert analysis.passed
    assert not any(collisions(gears, 1.0, angle, 1e-3 * module) for angle in np.linspace(0, 70, 15))
    assert max(gaps(gears, 1.0, 3.0)) < 2e-3 * module


def test_the_search_keeps_what_the_sheet_gives():
    assert stage_results(teeth(12, 12, 39, 0.8, centre_distance=10.35))["centre_distance"] == 10.35
    stage = stage_results(teeth(6, 18, sun_shift=0.65))
    assert (stage["sun"]["shift"], stage["sun"]["tip_thickness"]) == (0.65, approx(0.2, abs=2e-3))
    assert "cut back by" in check(teeth(6, 18, sun_shift=0.65), "tip_thickness").message


def test_standard_gears_are_not_shifted_to_squeeze_in_a_planet():
    sheet = teeth(20, 25, planet_count=5)
    assert (failures(sheet), [stage_results(sheet)[gear]["shift"] for gear in GEARS]) == ({"neighbour"}, [0, 0, 0])


def test_shifting_a_standard_set_warns_that_bought_gears_have_no_shift():
    found = check(fault("stock-gears-shifted"), "mesh")
    assert (found.status, "bought gears need shifts of 0" in found.message) == ("warn", True)
    assert stage_results(fault("stock-gears-shifted", **found.change))["centre_distance"] == 18
    assert check(fault("stock-gears-shifted", sun_shift=0.2981), "mesh").status == "pass"


def test_overlap_makes_up_for_a_short_transverse_contact():
    """The overlap ratio of one helix is 10 sin 30 deg / pi = 1.59."""
    found = check(fault("herringbone-overlap"), "contact_ratio")
    assert (found.status, "0.96, or 2.55 in total" in found.message) == ("warn", True)
    assert (
        check(teeth(20, 25, addendum=0.5, sun_shift=0, planet_shift=0, sun_tip_diameter=20.6), "contact_ratio").status
        == "fail"
    )


def test_a_ring_shift_of_the_other_sign_names_the_convention():
    found = check(fault("ring-shift-sign"), "mesh")
    assert ("sign convention" in found.message, found.change) == (True, {"ring_shift": -0.501})
    assert stage_results(fault("ring-shift-sign", **found.change))["centre_distance"] == approx(863, abs=0.01)


def test_a_published_set_passes_with_its_root_diameters():
    roots = {"sun_root_diameter": 31.25, "planet_root_diameter": 32.45, "ring_root_diameter": 114.61}
    design = fault("drawing-diameters", **roots)
    assert failures(design) == set()
    assert [stage_results(design)[gear]["root_diameter"] for gear in GEARS] == approx(list(roots.values()))
    assert not any(collisions(parts_of(analyse(design))[:3], 2.0, angle, 1e-3) for angle in range(0, 20, 2))


def test_a_root_diameter_is_a_dedendum_of_one_gear():
    """50 - 2 x 1.4 x 2.5 = 43."""
    own, common = (stage_results(worked("baja", **change)) for change in ({"sun_root_diameter": 43}, {"dedendum": 1.4}))
    for nested in ("tolerances", "thickness_allowances"):
        assert own["sun"].pop(nested) == common["sun"].pop(nested)
    assert (own["sun"], own["planet"]["root_diameter"]) == (approx(common["sun"]), 56.25)
    assert "1 / 1.4 /" in str(gear_data(analyse(worked("baja", sun_root_diameter=43)), 1, "sun"))
    with pytest.raises(DesignError, match=r"sun_root_diameter.*allowed: 40\.00 to 47\.50 mm"):
        analyse(worked("baja", sun_root_diameter=30))


WIDTHS = {"sun_face_width": 24, "planet_face_width": 20, "ring_face_width": 16}


def test_a_mesh_is_rated_on_the_narrower_gear():
    own = stage_results(worked("baja", **WIDTHS, carrier_plates=2))
    for mesh, width in (("sun_planet", 20), ("planet_ring", 16)):
        alike = stage_results(worked("baja", face_width=width, carrier_plates=2))
        assert own[mesh]["contact_stress"] == approx(alike[mesh]["contact_stress"])


@pytest.mark.parametrize("more", [{"helix_angle": 25}, {"helix_angle": 25, "herringbone": "yes"}], ids=str)
def test_gears_of_three_widths_share_a_mid_plane_and_mesh_all_across(more):
    gears = parts_of(analyse(worked("baja", **WIDTHS, **more)))[:3]
    assert [[part.poses[0].z + z for z in part.body.heights] for part in gears] == [[0, 24], [2, 22], [4, 20]]
    assert not any(collisions(gears, z, 3.0, 2e-3) for z in (2.5, 4.5, 11, 13, 19.5))


@pytest.mark.parametrize("widths", [(24, 20, 16), (16, 20, 24), (24, 16, 20)])
def test_the_hardware_follows_each_gears_width(widths):
    second = {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25, "stage2_ring_face_width": 15, "input_torque": 5}
    hardware = {"housing": "yes", "carrier_plates": 2, "planet_bearing": "caged needles", "thrust_washers": "yes"}
    analysis = analyse(worked("baja", **dict(zip(WIDTHS, widths, strict=True)), **second, **hardware))
    parts = parts_of(analysis)
    spans = {part.key: [part.poses[0].z + z for z in part.body.heights] for part in parts}
    assert [high - low for low, high in (spans["ring"], spans["ring2"])] == approx([widths[2], 15])
    assert Bench(analysis).overlaps() == []


@pytest.mark.parametrize(
    ("name", "speed"), [("engine-stopped", 5000 * 30 / 78), ("hybrid-motor-second-input", 4000 * 22 / 58)]
)
def test_a_second_input_may_turn_the_output_alone(name, speed):
    assert results(fault(name))["output_speed"] == approx(speed)
    assert check(fault(name), "power_flow").status == "pass"


def test_a_stopped_input_reacts_a_torque_and_an_idle_one_cannot():
    stage = stage_results(fault("engine-stopped", input_torque=108))
    assert [abs(stage[member]["torque"]) for member in ("sun", "ring")] == approx([30, 78])
    with pytest.raises(DesignError, match=r"carrier idles.*swap input and second_input"):
        analyse(fault("hybrid-motor-second-input", input_torque=100))


def test_an_increaser_is_told_of_joined():
    with pytest.raises(DesignError, match=r"give joined.*sun\+carrier2"):
        read_design(FAULTS / "geometry/increaser-two-stage.csv")
    sheet = teeth(18, 18, stage2_sun_teeth=18, stage2_planet_teeth=36, input="carrier", output="sun2")
    assert analyse(sheet | {"joined": "sun+carrier2"}).ratio == approx(1 / 24)


@pytest.mark.parametrize(("name", "words"), [("stepped-planet", "stepped planets"), ("split-ring", "split ring")])
def test_two_stages_that_look_like_one_with_shared_planets_are_queried(name, words):
    found = check(fault(name), "kind", 2)
    assert (found.status, words in found.message) == ("warn", True)


@pytest.mark.parametrize("name", ["bicycle", "four-speed"])
def test_two_real_stages_are_not(name):
    assert "kind" not in {each.id for each in analyse(worked(name)).checks}
