"""The oil, the losses that it gives, the heat balance, the bearings' modified life and the backlash."""

from math import cos, degrees, pi, radians

import pytest
from helpers import check, results, teeth
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from second_opinions import IN_OIL, LOADED

from planetary_wb import DesignError, analyse
from planetary_wb.elements.bearings.modified_life import life_factor, viscosity_ratio
from planetary_wb.rating.lubrication.oil import Oil, usual_grade
from planetary_wb.shop.bill import sundries
from planetary_wb.thermal.drag import churning_loss, seal_loss


@given(st.floats(10, 1500), st.floats(-50, 290))
def test_an_oil_has_its_grade_at_40_degrees_and_thins_as_it_warms(grade, celsius):
    oil = Oil.of(grade)
    assert oil.viscosity(40) == approx(grade)
    assert oil.viscosity(celsius) > oil.viscosity(celsius + 5) > 0


def test_a_grade_may_be_written_as_on_the_can_and_must_thin_with_heat():
    assert analyse(LOADED | {"oil_viscosity": "ISO VG 150"}).design.drive.oil_viscosity == 150
    with pytest.raises(DesignError, match=r"oil_viscosity_100.*under"):
        analyse(LOADED | {"oil_viscosity": 32, "oil_viscosity_100": 40})


def test_a_hotter_gearbox_is_recommended_a_thicker_oil():
    assert [usual_grade(4, celsius) for celsius in (40, 60, 80)] == [68, 220, 680]


def test_the_housing_sheds_what_is_lost_and_that_is_the_power_that_does_not_arrive():
    figures = results(IN_OIL)
    heat, case = figures["heat"], figures["heat"]["cases"][0]
    lost = sum(case["losses"].values())
    assert lost == approx(15 * heat["area"] * (case["settles_at"] - 20), rel=0.01)
    assert lost == approx(1000 * (figures["input_power"] - figures["output_power"]))
    flanges = 2 * pi * (figures["outer_diameter"] / 2000) ** 2
    assert flanges < heat["area"] < flanges + pi * figures["outer_diameter"] * figures["length"] / 1e6


def test_at_the_thermal_limit_it_runs_at_its_maximum_temperature():
    sheet = LOADED | {"oil_viscosity": 220, "cooling_area": 0.2, "maximum_temperature": 80}
    limit = results(sheet)["heat"]["cases"][0]["power_limit"]
    at = [sheet | {"input_torque": None, "input_power": share * limit} for share in (0.95, 1, 1.05)]
    assert results(at[1])["heat"]["cases"][0]["settles_at"] == approx(80, abs=0.3)
    assert [check(each, "thermal").status for each in at[::2]] == ["pass", "fail"]


def test_efficiency_falls_at_part_load_and_an_output_torque_is_still_delivered():
    heat = analyse(IN_OIL).heat
    assert heat.at_part_load(0, 0.05).operation.efficiency < heat.at_part_load(0, 0.5).operation.efficiency
    assert results(IN_OIL | {"input_torque": None, "output_torque": 200})["output_torque"] == approx(200)


def test_the_losses_by_hand():
    assert seal_loss(50, 1500) == approx(28.84, abs=0.01)
    kilowatts = (7.37 * 40 * 200**4.7 + 1.474 * 200**5.7) * 0.3 * 100 * 1500**3 / (0.2 * 1e26)
    assert churning_loss(200, 40, 1500, 100) == approx(1000 * kilowatts)


def test_each_is_named_until_the_sheet_gives_what_it_needs():
    def statuses(sheet):
        return [check(sheet, name).status == "skipped" for name in ("scuffing", "wear", "thermal")]

    assert statuses(LOADED) == [True] * 3
    assert statuses(LOADED | {"oil_viscosity": 220}) == [False, False, True]
    assert statuses(IN_OIL) == [False] * 3


def test_a_plain_oil_scuffs_a_fast_mesh_and_a_slow_one_wears():
    fast = LOADED | {"oil_viscosity": 32, "input_speed": 12_000, "input_torque": 250}
    assert [check(fast | {"scuffing_stage": stage}, "scuffing").status for stage in (4, 14)] == ["fail", "warn"]
    assert "may wear" in check(LOADED | {"oil_viscosity": 68, "input_speed": 30}, "wear").message
    smooth = LOADED | {"oil_viscosity": 320, "input_speed": 4000, "surface_roughness": 0.2}
    assert check(smooth, "wear").status == "pass"


def test_the_life_factor_of_iso_281():
    """Its chart begins at 0.1, ends at 50, and has no steps where its formulas change."""
    assert viscosity_ratio(20, 2025, 100) == approx(2)
    for is_ball in (True, False):
        assert (life_factor(is_ball, 0.1, 1), life_factor(is_ball, 4, 5)) == approx((0.1, 50), rel=0.02)
        for edge in (0.4, 1):
            assert life_factor(is_ball, edge - 1e-9, 0.2) == approx(life_factor(is_ball, edge, 0.2), rel=0.002)


def test_a_thicker_oil_lengthens_the_bearings_life_and_grease_lowers_the_needles_speed():
    thin, thick, greased = (
        results(IN_OIL | {"temperature": 70, "planet_bearing": "caged needles", "life": 100} | more)["heat"][
            "bearings"
        ][0]
        for more in ({"oil_viscosity": 46}, {}, {"lubricant": "grease"})
    )
    assert thin["basic_life"] == thick["basic_life"]
    assert thin["modified_life"] < thick["modified_life"]
    assert greased["speed_limit"] == approx(0.6 * thick["speed_limit"])


def test_the_package_orders_the_oil_that_was_rated():
    assert "CLP 150" in next(sundries(analyse(IN_OIL | {"oil_viscosity": 150}))).order


def test_the_backlash_at_the_output_of_two_stages_by_hand():
    """With sun and ring held, the planet's centre moves by half of the two meshes' play."""
    sheet = teeth(
        20, 30, backlash=0.05, stage2_module=2, stage2_sun_teeth=24, stage2_planet_teeth=24, stage2_backlash=0.1
    )
    least = 60 * degrees(0.05 / 25 / 4 + 0.1 / 48)
    assert results(sheet)["backlash"] == {"cold": approx([least, 2 * least]), "hot": None}


def test_plastic_planets_close_the_backlash_as_they_warm():
    sheet = teeth(20, 30, backlash=0.1, planet_material="POM", temperature=70)
    backlash, growth = results(sheet)["stages"][0]["sun_planet"]["backlash"], 50 * (90e-6 - 11.5e-6) * 15
    closing = 2 * growth * cos(radians(70)) / cos(radians(20))
    assert [cold - hot for cold, hot in zip(backlash["cold"], backlash["hot"], strict=True)] == approx([closing] * 2)
