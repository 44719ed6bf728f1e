"""The corrected figures of five worked designs, recalculated apart from this program."""

import pytest
from helpers import SHEETS, check, results, stage_results, teeth, worked
from pytest import approx

from planetary_wb import analyse
from planetary_wb.elements import fatigue
from planetary_wb.elements.bearings.life import NeedleSet
from planetary_wb.elements.planets.pins import Beam

SECOND = {"stage2_sun_teeth": 40, "stage2_planet_teeth": 20}


def test_baja():
    whole = results(SHEETS / "baja.csv")
    stage = whole["stages"][0]
    assert (whole["ratio"], stage["centre_distance"]) == (4.5, 56.25)
    assert [stage[gear]["base_diameter"] for gear in ("sun", "planet", "ring")] == approx(
        [46.98, 58.73, 164.45], abs=0.006
    )
    assert (stage["carrier"]["speed"], stage["carrier"]["torque"], stage["ring"]["torque"]) == approx(
        (148.2, -331.65, 257.95), abs=0.03
    )
    assert (stage["planet"]["speed"], stage["planet"]["relative_speed"]) == approx((-266.8, -415.0), abs=0.05)
    for mesh in (stage["sun_planet"], stage["planet_ring"]):
        assert (mesh["tangential_force"], mesh["pitch_line_velocity"]) == approx((982.7, 1.358), rel=2e-4)
    assert stage["sun_planet"]["contact_ratio"] == approx(1.584, abs=5e-4)
    assert stage["ring"]["tip_diameter"] == approx(170.55, abs=0.01)
    assert "trimmed" in check(worked("baja"), "interference").message


def test_baja_with_a_standard_ring_tip_interferes():
    untrimmed = worked("baja", ring_tip_diameter=170)
    mesh = analyse(untrimmed).stages[0].meshes["planet_ring"]
    assert (mesh.tip_path[1] - mesh.tip_path[0]) / mesh.rack.base_pitch == approx(1.941, abs=5e-4)
    assert check(untrimmed, "interference").status == "fail"


def test_baja_with_its_chain():
    assert analyse(worked("baja", final_driver_teeth=15, final_driven_teeth=28)).ratio == approx(8.4)
    assert analyse(worked("baja", final_driver_teeth=15, final_driven_teeth=28, final_drive="gears")).ratio == approx(
        -8.4
    )


def test_baja_shaft():
    peak = fatigue.von_mises(109.52, 57.95)
    assert (peak, 833 / peak) == approx((148.56, 5.61), abs=0.005)


def test_ev():
    stage = stage_results(worked("ev", input_speed=7500))
    assert (stage["centre_distance"], stage["sun_planet"]["contact_ratio"]) == approx((80.829, 1.233), abs=5e-4)
    assert (stage["neighbour_gap"], stage["planet"]["relative_speed"]) == approx((23.48, -5625), abs=0.005)


def test_ev_needles():
    bearing = (
        analyse(worked("ev", planet_bore=None, planet_bearing="needles", needle_diameter=5, needle_count=17))
        .hardware.bodies[0]
        .support.bearing
    )
    assert (bearing.pin, bearing.bore, bearing.width) == approx((22.259, 32.259, 49.8), abs=5e-4)
    assert (bearing.dynamic, bearing.static, bearing.speed_limit) == approx((84_000, 151_000, 5870), rel=0.01)


@pytest.mark.parametrize(("count", "pin"), [(15, 19.097), (16, 20.677), (18, 23.842), (19, 25.426)])
def test_inas_raceways_for_5_mm_needles(count, pin):
    assert NeedleSet.packed(5, count, 20).pin == approx(pin, abs=1e-3)


def test_ev_pin_as_a_beam():
    beam, force = Beam(22.259, 77, 0, both_ends=True), 11.995 * 77
    assert (beam.shear(force), beam.moment(force) / 1000, beam.stress(force, axial=1350)) == approx(
        (461.8, 5.93, 8.94), abs=0.01
    )


def test_bicycle():
    whole = results(SHEETS / "bicycle.csv")
    stage = whole["stages"][0]
    assert (whole["ratio"], whole["output_speed"]) == approx((1 / 3, 180))
    assert (stage["sun"]["base_diameter"], stage["ring"]["base_diameter"], stage["neighbour_gap"]) == approx(
        (25.37, 76.12, 16.77), abs=0.006
    )
    assert stage["ring"]["tip_diameter"] == approx(78.43, abs=0.006)


@pytest.mark.parametrize(
    ("tip", "kind"), [(78.0, "involute"), (78.31, "involute"), (78.33, "fillet"), (78.42, "fillet")]
)
def test_the_bicycles_ring_tip(tip, kind):
    assert check(worked("bicycle", ring_tip_diameter=tip), "interference").message.startswith(f"{kind} interference")


@pytest.mark.parametrize(
    ("driven", "output", "ratio"),
    [
        ("sun", "carrier", 4),
        ("carrier", "sun", 0.25),
        ("ring", "carrier", 4 / 3),
        ("carrier", "ring", 0.75),
        ("sun", "ring", -3),
        ("ring", "sun", -1 / 3),
    ],
)
def test_the_six_ratios_of_one_stage(driven, output, ratio):
    assert analyse(teeth(18, 18, input=driven, output=output)).ratio == approx(ratio)


@pytest.mark.parametrize(
    ("first", "second", "output", "speed"),
    [("carrier", "sun", "ring", 1200), ("ring", "carrier", "sun", -750), ("ring", "sun", "carrier", 857.14)],
)
def test_two_inputs(first, second, output, speed):
    sheet = teeth(40, 30, input=first, second_input=second, output=output, input_speed=1000, second_input_speed=500)
    assert results(sheet)["output_speed"] == approx(speed, abs=0.005)


def test_two_stages_with_both_suns_driven():
    sheet = teeth(40, 20, **SECOND, joined="sun+sun2 carrier+ring2", held="ring", input_speed=1000)
    assert results(sheet)["output_speed"] == approx(555.56, abs=0.005)


def test_two_stages_with_the_suns_as_output():
    sheet = teeth(
        40,
        20,
        stage2_sun_teeth=20,
        stage2_planet_teeth=40,
        joined="sun+sun2 ring+carrier2",
        input="carrier",
        output="sun",
        held="ring2",
        input_speed=1000,
    )
    assert results(sheet)["output_speed"] == approx(2250)


def test_four_speed_shift_table():
    ratios = sorted(shift["ratio"] for shift in results(SHEETS / "four-speed.csv")["shift_table"])
    assert ratios == approx([-2.1515, 0.6827, 1, 1.5172, 1.6135, 2.6301, 2.9333], abs=5e-5)


def test_the_second_shift_table():
    """k = 0.692 and 0.556."""
    sheet = teeth(346, 77, stage2_sun_teeth=278, stage2_planet_teeth=111, joined="ring+ring2 carrier+sun2", held="ring")
    ratios = sorted(shift.ratio for shift in analyse(sheet).shifts)
    assert ratios == approx([-2.2486, 0.6922, 1, 1.1712, 1.556, 2.7986, 6.8427], abs=5e-5)
