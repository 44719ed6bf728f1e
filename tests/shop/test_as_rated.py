"""What a rating counts on is what the drawings and the bill order."""

import re
from math import hypot, sqrt

import pytest
from helpers import FAULTS, check, teeth
from pytest import approx
from second_opinions import BY_ISO, LOADED, PLASTIC

from planetary_wb import analyse, read_design
from planetary_wb.catalogue.bearings import SHAFT_BEARINGS
from planetary_wb.catalogue.needle_bearings import THRUST_BEARINGS
from planetary_wb.shop.bill import items_of, sundries
from planetary_wb.shop.drawing import part_drawing


def ordered(sheet, gear):
    """Its line in the bill, and the words of its drawing."""
    analysis = analyse(sheet)
    item = next(each for each in items_of(analysis) if each.drawing == gear)
    return item.to_order, [words.text for words in part_drawing(analysis, item.part, 1, "a").words]


@pytest.mark.parametrize(
    ("changes", "quality"), [({}, "MQ"), ({"iso_quality": "ME"}, "ME"), ({"material": "18CrNiMo7-6"}, "ML")]
)
def test_the_steel_is_of_the_quality_that_iso_rates(changes, quality):
    stock, words = ordered(BY_ISO | changes, "planet")
    assert (stock.endswith(f", ISO 6336-5 quality {quality}"), stock in words) == (True, True)


def test_a_gear_that_iso_does_not_rate_is_asked_for_nothing_of_it():
    for sheet in (LOADED, BY_ISO | {"ring_material": "tin bronze"}):
        assert [text for text in ordered(sheet, "ring")[1] if "6336" in text or "Rz" in text] == []


def test_the_fillets_finish_and_lapping_are_on_the_drawing():
    words = ordered(BY_ISO | {"root_roughness": 3, "rating_standard": "both", "lapped": "yes"}, "sun")[1]
    assert words[words.index("Root fillet Rz, µm") + 1] == "3 max."
    assert "lap, or adjust at assembly" in words


@pytest.mark.parametrize("changes", [{"housing": "yes"}, {"lubricant": "grease"}])
def test_the_lubricant_has_what_scuffing_and_the_film_count_on(changes):
    sheet = LOADED | changes | {"oil_viscosity": 320, "oil_viscosity_100": 35, "scuffing_stage": 14}
    order = next(sundries(analyse(sheet))).order
    assert [words for words in ("ISO VG 320", "stage 14 or higher", "35 mm²/s or more") if words not in order] == []


def test_a_tip_diameter_is_rounded_one_way():
    """2 (30 + 2 + 2 x 0.100120) = 64.40048, which by way of 64.4005 would become 64.401."""
    words = ordered(LOADED | {"planet_shift": 0.10012, "sun_shift": -0.10012}, "planet")[1]
    assert {"64.400 max.", "Ø64.4 h9"} <= set(words)


def test_teeth_that_are_rated_as_crowned_need_the_crowning_that_earns_it():
    """ISO 1328-1 has fHβ = (0.05 sqrt(d) + 0.35 sqrt(b) + 4) sqrt(2)^(class - 5), and ISO 6336-1 fsh and B* = 5."""
    sheet = read_design(BY_ISO | {"crowned": "yes", "carrier_thickness": 30, "mesh_load_factor": 1})
    slopes = [(0.05 * sqrt(diameter) + 0.35 * sqrt(24) + 4) * sqrt(2) for diameter in (48, 60)]
    twist = 0.023 * (120_000 / 3 / 24 / 24) * 5 * (24 / 48) ** 2
    found = check(sheet, "crowning")
    assert (found.status, found.change) == (
        "warn",
        {"planet_crowning": approx(0.0005 * (hypot(*slopes) + twist), abs=0.0015)},
    )
    assert check(sheet.changed(planet_crowning=0.001), "crowning").status == "warn"
    assert check(sheet.changed(**found.change), "crowning").status == "pass"
    assert check(sheet.changed(sun_crowning=0.01, ring_crowning=0.01), "crowning").status == "pass"


def test_a_crowning_that_the_teeth_have_no_room_for_is_not_offered():
    found = check(teeth(24, 30, module=0.2, input_speed=100, input_torque=0.1, crowned="yes", iso_grade=12), "crowning")
    assert (found.status, found.change, found.advice) == ("warn", {}, "set crowned to no")


def test_printed_teeth_gain_nothing_from_vdi_and_stay_estimates():
    printed = PLASTIC | {"material": "nylon", "process": "printed"}
    by_vdi, plain = analyse(printed), analyse(printed | {"rating_standard": "AGMA"})
    assert by_vdi.least_safety("bending") <= plain.least_safety("bending")
    assert (check(printed, "bending").status, "printed" in check(printed, "rating_range").finding) == ("warn", True)


def test_printed_pins_stray_as_far_as_their_drawing_allows():
    printed = PLASTIC | {"process": "printed"}
    assert "±0.1" in ordered(printed, "sun")[1]
    assert analyse(printed).stages[0].design.pin_position_tolerance == 0.2


def _bearings_ordered(sheet):
    return {item.to_order for item in items_of(analyse(sheet)) if item.part.material == "bearing steel"}


def test_each_of_a_planets_two_bearings_is_ordered_with_its_own_ratings():
    """Timken's 625, and NTN's HK0609."""
    sheet = teeth(24, 24, face_width=20, input_speed=100, input_torque=1, module=1)
    balls = _bearings_ordered(sheet | {"planet_bearing": "ball", "pin_diameter": 5, "planet_bore": 16})
    assert balls == {"ball bearing 625, with C at least 1700 N and C0 at least 670 N"}
    cups = _bearings_ordered(sheet | {"planet_bearing": "caged needles", "pin_diameter": 6, "planet_bore": 10})
    assert cups == {"drawn cup needle bearing HK0609, with C at least 2920 N and C0 at least 2590 N"}
    own = {"planet_bearing": "roller", "pin_diameter": 6, "planet_bore": 11, "bearing_width": 12}
    own |= {"bearing_dynamic_capacity": 5000, "bearing_static_capacity": 6000}
    (order,) = _bearings_ordered(sheet | own)
    assert order.endswith("bearing 6 x 11 x 12, with C at least 5000 N and C0 at least 6000 N")


def test_shaft_and_thrust_bearings_are_ordered_with_their_ratings():
    orders = _bearings_ordered(read_design(FAULTS / "verdict/helical-two-stage.csv").changed(planet_bearing="bush"))
    catalogue = {each.designation: each for each in (*SHAFT_BEARINGS.values(), *THRUST_BEARINGS)}
    assert {"thrust" in order for order in orders} == {True, False}
    for order in orders:
        listed = catalogue[re.search(r"bearing (\w+)", order)[1]]
        assert order.endswith(f"C at least {listed.dynamic:.0f} N and C0 at least {listed.static:.0f} N")
