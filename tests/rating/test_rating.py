"""How the rating answers its inputs."""

import pytest
from helpers import EXAMPLES, check, results, stage_results, teeth, worked
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import DesignError, analyse
from planetary_wb.catalogue.materials import MATERIALS
from planetary_wb.checks.check import Status


def factor(sheet, symbol, kind="bending", gear=0, mesh="sun_planet"):
    return stage_results(sheet)[mesh]["factors"][kind][gear][symbol]


@given(st.integers(17, 40), st.integers(17, 40), st.sampled_from([0, 8, 25]), st.floats(5, 500), st.floats(1.01, 3))
def test_stress_rises_and_safety_falls_with_load(sun, planet, helix, torque, more):
    light, heavy = (
        stage_results(teeth(sun, planet, module=2, helix_angle=helix, input_speed=900, input_torque=torque * n))
        for n in (1, more)
    )
    for mesh in ("sun_planet", "planet_ring"):
        assert heavy[mesh]["bending_stress"] == approx([more * stress for stress in light[mesh]["bending_stress"]])
        assert heavy[mesh]["contact_stress"] == approx(more**0.5 * light[mesh]["contact_stress"])
        assert heavy[mesh]["bending_safety"] == approx([safety / more for safety in light[mesh]["bending_safety"]])
        assert heavy[mesh]["contact_safety"] < light[mesh]["contact_safety"]


@pytest.mark.parametrize("minimums", [{}, {"minimum_bending_safety": 2.5}, {"minimum_pitting_safety": 1.2}])
def test_the_rated_torque_is_where_a_check_starts_to_fail(minimums):
    whole = results(worked("baja", **minimums))
    kind = whole["limited_by"]["mode"]
    statuses = [
        check(worked("baja", **minimums, input_torque=whole["rated_torque"] * n), kind).status for n in (0.999, 1.001)
    ]
    assert statuses == ["pass", "fail"]


def test_without_a_load_the_rating_is_skipped():
    assert check(teeth(20, 25), "bending").status == "skipped"
    assert stage_results(teeth(20, 25))["sun_planet"]["bending_stress"] is None


def test_the_planet_bends_both_ways_and_a_reversing_drive_bends_all():
    assert [factor(worked("baja"), "YI", gear=n) for n in (0, 1)] == [1, 0.7]
    assert factor(worked("baja", reversing="yes"), "YI") == 0.7


def test_qv_and_av_are_one_scale():
    assert factor(worked("baja", accuracy_grade="Qv7"), "Kv") == factor(worked("baja", accuracy_grade="av 10"), "Kv")


def test_a_thin_rim_raises_the_stress():
    """A rim of 0.8 tooth depths: KB = 1.6 ln(2.242 / 0.8)."""
    assert factor(worked("baja", sun_bore=43.75 - 2 * 0.8 * 5.625), "KB") == approx(1.649, abs=1e-3)


def test_helical_factors_run_on_from_spur_through_an_overlap_of_one():
    def pitting(helix):
        return stage_results(teeth(30, 33, helix_angle=helix, face_width=12))["sun_planet"]["I"]

    assert pitting(0.01) == approx(pitting(0), rel=1e-3)
    assert pitting(15.17) == approx(pitting(15.19), rel=0.01)  # sin 15.18 deg = pi / 12


def test_the_ev_example_has_two_cases_and_the_worse_rates_it():
    analysis = analyse(EXAMPLES / "ev.csv")
    assert [case.input_torque for case in analysis.design.cases] == approx([344, 206.0], abs=0.05)
    assert analysis.limit.mode.worst_case == 1


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"input_speed": 20_000, "accuracy_grade": "Qv5"}, "Kv"),
        ({"face_width": 120}, "KH"),
        ({"temperature": 150}, "estimate"),
        ({"life": 1e6}, "1e10"),
    ],
)
def test_a_formula_outside_its_range_says_so(change, words):
    assert words in check(worked("baja", **change), "rating_range").message


@pytest.mark.parametrize("material", MATERIALS)
def test_every_material_is_rated_and_those_outside_agma_as_estimates(material):
    found = check(worked("baja", material=material, input_torque=0.5), "bending")
    outside = material in ("7075-T6", "6061-T6", "brass", "POM", "nylon", "PA6", "PA12", "PLA", "PETG", "ABS")
    assert (found.status, "estimate" in found.message) == ("warn" if outside else "pass", outside)


def test_a_plastic_is_rated_by_lewis():
    mesh = stage_results(worked("baja", material="POM"))["sun_planet"]
    assert (mesh["bending_stress"], mesh["contact_safety"]) == (approx(mesh["lewis_stress"]), [None, None])


def test_a_peak_torque_is_checked_against_yield():
    assert [check(worked("baja", peak_torque=torque), "yield").status for torque in (200, 2000)] == ["pass", "fail"]


@pytest.mark.parametrize(
    "change",
    [
        {"planet_count": 4}, {"planet_count": 6}, {"input_torque": 280}, {"ring_tip_diameter": 170}, {"sun_bore": 40},
        {"ring_outer_diameter": 184}, {"sun_shift": 0.3, "planet_shift": 0.3, "ring_shift": 0.3},
        {"sun_teeth": 14, "ring_teeth": None, "sun_shift": 0}, {"sun_shift": 1.2, "sun_tip_diameter": 60.4},
    ],
    ids=str,
)  # fmt: skip
def test_a_named_cure_cures(change):
    design = worked("baja", **change)
    curable = [each for each in analyse(design).checks if each.change]
    assert curable
    for each in curable:
        assert check(design.changed(**each.change), each.id).status is Status.PASS, each.message


def test_a_mesh_that_cannot_be_rated_does_not_hide_the_failure_of_the_other():
    sheet = teeth(60, 28, module=2, planet_count=4, pressure_angle=14.5, planet_shift=-0.5, input_speed=1000)
    assert len(analyse(sheet | {"input_torque": 1}).ratings[0].meshes) == 1
    assert [check(sheet | {"input_torque": torque}, "bending").status for torque in (1, 3000)] == ["warn", "fail"]


def test_yield_is_checked_at_a_stalled_case_and_at_a_peak_alone():
    sheet = teeth(18, 45, module=2, helix_angle=20)
    stalled = {
        "input_speed": 1450,
        "input_torque": 50,
        "case2_input_speed": 0,
        "case2_input_torque": 780,
        "case2_share": 0.001,
    }
    messages = {
        check(sheet | load, "yield").message for load in (stalled, stalled | {"peak_torque": 100}, {"peak_torque": 780})
    }
    assert (len(messages), check(sheet | stalled, "yield").status) == (1, "fail")


def test_iron_beyond_the_cycles_of_its_allowable_says_so():
    assert "1e7 cycles" in check(worked("baja", material="ductile iron 80-55-06"), "rating_range").message


def test_a_peak_at_the_output_is_that_at_the_input_times_the_ratio_and_the_efficiency():
    """21/24/69 with the ring held is 30/7."""
    sheet = teeth(21, 24, module=2, input_speed=1000, input_torque=20)
    at_output = analyse(sheet | {"output_peak_torque": 600})
    at_input = analyse(sheet | {"peak_torque": 600 / (30 / 7) / at_output.efficiency})
    assert at_output.results[0].peaks[0].torques == approx(at_input.results[0].peaks[0].torques)
    assert "peak_contact" in {each.id for each in at_output.checks}
    assert "the running torque is higher" in check(sheet | {"output_peak_torque": 60}, "sheet").message
    with pytest.raises(DesignError, match="output_peak_torque: is given as well as peak_torque"):
        analyse(sheet | {"output_peak_torque": 600, "peak_torque": 100})
