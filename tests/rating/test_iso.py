"""ISO 6336 and VDI 2736 in whole gearboxes: which standard counts, pins, spectra and static limits."""

from math import log, prod

import pytest
from helpers import EXAMPLES, check, results, stage_results
from housed import KINDS, housed
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from second_opinions import BY_ISO, LOADED, PLASTIC

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.parameters.pinned import RANGES, spelled
from planetary_wb.report.contents import all_tables
from planetary_wb.search.size import SizeRequest, find_sizes


def iso(sheet, mesh="sun_planet"):
    return stage_results(sheet)[mesh]["iso"]


def test_agmas_figures_do_not_move():
    plain, both = (stage_results(LOADED | {"rating_standard": each})["sun_planet"] for each in ("AGMA", "both"))
    assert (plain.pop("iso"), bool(both.pop("iso"))) == (None, True)
    assert plain == both


def test_the_chosen_standard_counts_and_with_both_the_worse():
    agma, by_iso, both = (analyse(BY_ISO | {"rating_standard": each}) for each in ("AGMA", "ISO", "both"))
    least = min(min(mesh["iso"]["contact_safety"]) for mesh in stage_results(BY_ISO)["meshes"])
    assert by_iso.least_safety("pitting") == least != agma.least_safety("pitting")
    assert both.least_safety("pitting") == min(least, agma.least_safety("pitting"))
    titles = [[table.title for table in all_tables(each)] for each in (by_iso, both)]
    assert [("AGMA and ISO side by side" in each, "Stress and safety" in each) for each in titles] == [
        (False, False),
        (True, True),
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_every_mesh_of_every_kind_is_rated(kind):
    sheet = housed(kind, 2, plain=True) | {"rating_standard": "ISO", "oil_viscosity": 150, "material": "8620"}
    for stage in results(sheet)["stages"]:
        for mesh in (mesh for mesh in stage["meshes"] if mesh["tangential_force"] and mesh["bending_stress"]):
            loads = prod(mesh["factors"]["pitting"][0][symbol] for symbol in ("Ko", "Kv", "Ks", "KH", "Kγ"))
            assert 0.7 < mesh["iso"]["nominal_contact_stress"] / (mesh["contact_stress"] / loads**0.5) < 1.35
            assert min(*mesh["iso"]["bending_safety"], *mesh["iso"]["contact_safety"]) > 0
            assert mesh["oil"] or not mesh["pitch_line_velocity"]


@pytest.mark.parametrize(
    "sheet",
    [BY_ISO, BY_ISO | {"iso_grade": 9}, PLASTIC | {"lubricant": "oil", "cooling_area": 0.2}],
    ids=["fine", "coarse", "plastic"],
)
def test_at_the_rated_torque_the_least_margin_is_one(sheet):
    """ISO's load factors fall as the load grows, and a plastic weakens as it warms, so no proportion gives it."""
    mode = analyse(sheet | {"input_torque": analyse(sheet).limit.torque}).limit.mode
    assert mode.safety == approx(mode.minimum_safety, rel=0.005)


def test_two_load_cases_add_their_damage_by_miners_rule():
    sheet = BY_ISO | {"life": 40, "share": 0.25, "case2_input_torque": 90, "pinned_factors": "ZL=1 Zv=1 ZR=1"}
    mode = analyse(sheet).ratings[0].iso["sun_planet"].pitting[0]
    exponent = log(5e7 / 1e5) / log(1.6)
    lives = [5e7 * (1500 / (mode.safety * stress)) ** exponent for stress in mode.case_stresses]
    assert mode.cycles * (0.25 / lives[0] + 0.75 / lives[1]) == approx(1, rel=1e-6)


def test_a_peak_is_held_to_the_static_strengths():
    """Case-hardened: 1.6 σHlim on the flank, and 2.5 YST σFlim (0.44 YS + 0.12) in the root."""
    rating = analyse(BY_ISO | {"peak_torque": 400, "pinned_factors": "YS=2"}).ratings[0]
    assert (rating.peak_contacts[0].allowable, rating.peaks[0].allowable) == approx((2400, 2125))
    assert check(BY_ISO | {"peak_torque": 4000}, "peak_contact").status == "fail"


@pytest.mark.parametrize(("outside", "factor"), [(200, 1), (183, 1.15 * log(8.324 / 2.5))])
def test_the_rings_rim_factor(outside, factor):
    assert iso(BY_ISO | {"ring_outer_diameter": outside}, "planet_ring")["factors"]["bending"][1]["YB"] == approx(
        factor
    )


@given(st.floats(0.3, 3), st.floats(10, 30_000), st.integers(3, 11), st.sampled_from([0, 8, 25]))
@settings(max_examples=25)
def test_each_stress_is_the_product_of_the_factors_shown_and_grows_with_the_load(scale, speed, grade, helix):
    sheet = BY_ISO | {"input_speed": speed, "iso_grade": grade, "helix_angle": helix, "dynamic_factor": 1.1}
    light, heavy = (iso(sheet | {"input_torque": torque * scale}) for torque in (100, 120))
    shown = light["factors"]["bending"][0]
    loads = prod(shown[symbol] for symbol in ("KA", "Kγ", "KV", "KFβ", "KFα"))
    assert light["bending_stress"][0] == approx(loads * light["nominal_bending_stress"][0])
    assert heavy["contact_stress"][0] > light["contact_stress"][0]


@pytest.mark.parametrize("symbol", RANGES)
def test_each_factor_can_be_pinned(symbol):
    sheet = BY_ISO | {"oil_viscosity": 220, "iso_grade": 5, "helix_angle": 20}
    if symbol in ("Yε", "kϑ", "Rλ", "kw"):
        sheet = PLASTIC | {"cooling_area": 0.02}
    low, high = RANGES[symbol]
    pinned = sheet | {"pinned_factors": f"{spelled(symbol)} = {min(max(1.37, low), high):g}"}
    assert "sheet" not in {each.id for each in analyse(pinned).checks}
    assert stage_results(pinned)["meshes"] != stage_results(sheet)["meshes"]


def test_a_pin_may_be_for_one_gear_or_one_mesh():
    meshes = stage_results(BY_ISO | {"pinned_factors": "YF=2; planet.YF=3 planet_ring.KHβ=1,5"})["meshes"]
    found = [each for mesh in meshes for each in mesh["iso"]["factors"]["bending"]]
    assert [each["YF"] for each in found] == [2, 3, 3, 2]
    assert [mesh["iso"]["factors"]["pitting"][0]["KHβ"] == 1.5 for mesh in meshes] == [False, True]


@pytest.mark.parametrize(
    ("text", "words"),
    [("KV", "KV=1.05"), ("KX=1", "KHbeta"), ("moon.YF=2", "sun_planet"), ("KV=0.5", "1 to 13"), ("KV=1 kv=2", "twice")],
)
def test_a_bad_pin_says_what_is_allowed(text, words):
    with pytest.raises(DesignError, match=f"pinned_factors.*{words}"):
        analyse(BY_ISO | {"pinned_factors": text})


@pytest.mark.parametrize(
    ("sheet", "words"),
    [
        (BY_ISO | {"pinned_factors": "XBE=0.2"}, "has XBE, which no rating"),
        (BY_ISO | {"size_factor": 1.2, "ring_supported": "yes"}, "rating_standard is ISO"),
        (BY_ISO | {"reliability": 0.999, "ring_supported": "yes"}, "rating_standard is ISO"),
        (LOADED | {"sun_iso_contact_limit": 1400}, "rating_standard is AGMA"),
        (LOADED | {"thickness_fit": "cd25", "backlash": 0.1}, "thickness_fit is given"),
    ],
)
def test_what_the_chosen_standard_does_not_use_is_reported(sheet, words):
    assert words in check(sheet, "sheet").message


def test_a_material_outside_iso_keeps_its_other_rating_and_is_named():
    analysis = analyse(BY_ISO | {"ring_material": "aluminium bronze"})
    assert {(mesh, mode.standard) for mesh, mode in analysis.ratings[0].modes()} == {
        ("sun_planet", "ISO 6336"),
        ("planet_ring", "AGMA 2101"),
    }
    assert "planet-ring" in next(
        each.message for each in analysis.checks if (each.id, each.status) == ("iso", "skipped")
    )


def test_a_dry_pom_sun_by_hand():
    sheet = PLASTIC | {"planet_material": "4140", "ring_material": "4140", "friction_coefficient": 0.2}
    mesh, speed = stage_results(sheet)["sun_planet"], 300 * 84 / 108
    velocity, cycles = 3.14159265 * 0.036 * speed / 60, 3 * 60 * 500 * speed
    loss = 1 * speed / 9.549297 * (1 - mesh["efficiency"])
    warm = 20 + loss * 895 / (15 * 24 * (velocity * 1.5) ** 0.75)
    sun = mesh["vdi"][0]
    assert sun["root_temperature"] == approx(warm)
    assert sun["bending_safety"] * sun["bending_stress"] == approx(2 * (26 - 0.0025 * warm**2 + 400 * cycles**-0.2))


def test_a_hot_plastic_fails_and_a_printed_one_stays_an_estimate():
    assert check(PLASTIC | {"input_speed": 6000, "input_torque": 3}, "plastic_teeth").status == "fail"
    assert "an estimate" in check(PLASTIC | {"material": "PETG"}, "bending").message
    assert "by VDI 2736" in check(PLASTIC, "bending").message


def test_the_search_sizes_by_the_chosen_standard(short_search):
    found = find_sizes(
        SizeRequest(ratio=4, torque=100, speed=1000, limit=1, others={"rating_standard": "ISO", "iso_grade": 6})
    )
    analysis = analyse(found.results[0].values)
    assert (analysis.passed, analysis.limit.mode.standard) == (True, "ISO 6336")
    assert 1 <= analysis.limit.mode.load_margin < 1.6


def test_an_idle_mesh_lends_no_dynamic_factor():
    """In an automatic's gears one sun idles, and KV has no bound as the load goes to nothing."""
    analysis = analyse(read_design(EXAMPLES / "automatic.csv").changed(rating_standard="ISO"))
    factors = [f for rating in analysis.ratings for _, mode in rating.other_modes for f in mode.factors]
    assert 1 < max(each.value for each in factors if each.symbol == "KV") < 2


def test_the_helix_factor_goes_no_further_than_30_degrees():
    """(1 - 30 / 120) / cos(30°)^3 = 1.1547."""
    assert iso(BY_ISO | {"helix_angle": 40})["factors"]["bending"][0]["Yβ"] == approx(1.1547, rel=1e-4)


@pytest.mark.parametrize("kind", ["bending", "pitting"])
def test_the_check_names_the_least_safety_of_either_standard(kind):
    sheet = BY_ISO | {"rating_standard": "both", "input_torque": 15, "iso_grade": 8}
    assert f"Least safety {analyse(sheet).least_safety(kind):.2f} " in check(sheet, kind).finding


def test_agmas_factors_still_count_for_a_free_rim():
    sheet = BY_ISO | {"size_factor": 1.3, "reliability": 0.999}
    remarks = [str(analyse(sheet | {"ring_supported": each}).checks) for each in ("no", "yes")]
    assert ["which has no effect" in each for each in remarks] == [False, True]


def test_iso_says_that_it_does_not_allow_for_heat():
    assert "not reduced for heat" in check(BY_ISO | {"temperature": 200}, "rating_range").finding


def test_a_factor_with_a_row_of_its_own_is_sent_there():
    with pytest.raises(DesignError, match="give overload_factor"):
        analyse(BY_ISO | {"pinned_factors": "KA=1.25"})


def test_dry_plastics_lose_what_heats_them():
    """VDI 2736 gives 0.28 for POM on POM."""
    assert analyse(PLASTIC).efficiency == approx(analyse(PLASTIC | {"friction_coefficient": 0.28}).efficiency)


def test_plastic_teeth_stay_cool_enough_at_their_rated_torque():
    sheet = PLASTIC | {"input_speed": 6000, "life": 1, "input_torque": 0.1}
    gears = analyse(sheet | {"input_torque": analyse(sheet).limit.torque}).ratings[0].plastics
    assert max(each.flank_temperature for each in gears) == approx(120, abs=0.5)
    assert results(sheet | {"oil_viscosity": 100, "cooling_area": 0.05})["heat"]["cases"][0]["power_limit"] is None
