"""Following a cure must cure."""

import re
from fractions import Fraction

import pytest
from helpers import EXAMPLES, FAULTS, LOAD, check, teeth
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from troubled import troubled

from planetary_wb import analyse, read_design
from planetary_wb.analysis import analyse_as_it_is
from planetary_wb.parameters.names import STAGE_SPECS
from planetary_wb.report.digest import digest_of
from planetary_wb.report.digest_text import digest_text
from planetary_wb.report.language import language

AMISS = ("warn", "fail")


def fault(name, **changes):
    return read_design(FAULTS / f"cures/{name}.csv").changed(**changes)


def status_after(design, found, change):
    checks = analyse_as_it_is(design.changed(**change)).checks
    return max(
        (each.status for each in checks if (each.id, each.stage) == (found.id, found.stage)),
        key=lambda status: status.gravity,
        default="pass",
    )


def as_worded(message):
    """The change that a user would type, reading only the words."""
    cure = message.partition("Cure: ")[2].split(", or ")[0].removesuffix(".")
    steps = (re.fullmatch(r"set (\w+) to (.+)|leave (\w+) empty", step) for step in cure.split(" and "))
    return {step[1] or step[3]: step[2] for step in steps}


@settings(max_examples=25)
@given(st.integers(0, 10_000))
def test_each_cure_clears_its_check_as_it_is_worded(seed):
    design = troubled(seed)
    for found in (each for each in analyse(design).checks if each.status in AMISS):
        assert found.cure_text or found.id in ("sheet", "reading")
        if found.stage > 1 and found.id != "kind":
            assert not {name for name in re.findall(r"\w+_\w+", found.cure_text) if name in STAGE_SPECS}
        if found.change:
            worded = as_worded(found.message)
            assert design.changed(**worded).values == design.changed(**found.change).values
            after = status_after(design, found, worded)
            assert after not in AMISS or (found.status, after) == ("fail", "warn")


def test_a_later_stages_cure_names_that_stages_cells_in_any_language():
    message = check(fault("stage-cure"), "mesh", 2).message
    assert "by giving stage2_sun_shift" in message
    assert "informando stage2_sun_shift" in language("Portuguese")(message)


@pytest.mark.parametrize("sun", range(10, 17))
def test_keeping_automatic_shifts_leaves_no_undercut(sun):
    sheet = teeth(sun, 24, module=2)
    shift = re.search(r"giving sun_shift ([\d.]+\d)", check(sheet, "mesh").message)[1]
    assert check(sheet | {"sun_shift": shift}, "undercut").status == "pass"


def test_a_shift_just_short_of_its_limit_does_not_look_equal_to_it():
    """The limit is 1.25 - 0.38 (1 - sin 20°) - 15 sin^2 20° / 2 = 0.12263."""
    assert "shift 0.12260 (undercut below 0.12263)" in check(fault("rounded-cure"), "undercut").finding


def test_a_carrier_with_two_plates_is_told_what_gives_its_posts_room():
    found = check(fault("plates-cure"), "bending")
    assert "carrier_plates" not in found.message
    assert analyse(fault("plates-cure", **found.change)).hardware.bodies[0].is_braced
    assert status_after(fault("plates-cure"), found, found.change) != "fail"


def test_the_end_of_the_table_of_bearings_is_named_with_the_way_past_it():
    found = check(fault("bearing-table-end"), "planet_bearing")
    assert "the table of bearings ends" in found.finding
    assert "wider face" not in found.advice
    own = {"bearing_dynamic_capacity": 7e6, "bearing_static_capacity": 1e7, "pin_diameter": 300, "planet_bore": 420}
    assert all(name in found.advice for name in own)
    assert status_after(fault("bearing-table-end"), found, own) == "pass"


def test_a_drum_beyond_din_5480_gets_a_spline_that_is_marked_as_extended():
    hardware = analyse_as_it_is(fault("spline-cure")).hardware
    assert hardware.housed
    assert any(joint.designation.startswith("DIN 5480 (extended)") for joint in hardware.layout.joints)


def test_a_flange_that_would_slip_gets_more_bolts():
    """12 x M36 have a safety of 0.835, so 1.5 needs 22, and they come in fours."""
    checks = analyse_as_it_is(fault("flange-slip-cure")).checks
    found = next(each for each in checks if each.id == "mounting")
    assert (found.status, "24 x M36" in found.finding) == ("pass", True)


def test_two_stages_that_only_share_a_carrier_are_not_taken_for_stepped_planets():
    assert "kind" not in {each.id for each in analyse(fault("false-stepped")).checks}


def test_unlike_planets_are_offered_with_offsets_that_mesh():
    """A planet at p turns spins by (25 p + k) / 14 on the held sun. It then meshes in the held second ring if
    15 (spin + offset) + 54 p is whole, and in the first if 14 spin + 53 p is.
    """
    offered = re.search(r"own offset between the rows, of (.*) deg", check(fault("unlike-planets"), "assembly").advice)
    offsets = [float(angle) / 360 for angle in offered[1].split(", ")]
    assert len(offsets) == 6
    for index, offset in enumerate(offsets):
        place = Fraction(index, 6)
        spins = [(25 * place + tooth) / 14 for tooth in range(14)]
        assert (14 * spins[0] + 53 * place) % 1 == 0
        assert min(abs((15 * (spin + offset) + 54 * place + 0.5) % 1 - 0.5) for spin in spins) < 1e-4
    assert "offset" not in check(fault("unlike-planets", planet_count=4), "assembly").advice


def test_bushes_that_stand_in_are_in_the_digest_with_the_width_that_keeps_rolling_bearings():
    sheet = teeth(18, 63, module=0.6, housing=True, output_style="flange", reversing=True, peak_torque=5.6)
    analysis = analyse(sheet | {"input_torque": 1, "input_speed": 3000})
    found = check(analysis.design, "planet_bearing")
    assert "drawn on bushes" in " ".join(digest_text(digest_of(analysis)).split())
    assert analyse(analysis.design.changed(**found.change)).hardware.bodies[0].support.bearing.dynamic
    assert check(analysis.design.changed(planet_bearing="bush"), "planet_bearing").status == "pass"


@pytest.mark.parametrize(
    ("changes", "friction"),
    [
        ({}, 0.3),
        ({"lubricant": "grease"}, 0.09),
        ({"material": "POM"}, 0.28),
        ({"material": "4140", "planet_material": "PLA"}, 0.2),
        ({"material": "4140"}, 0.05),
    ],
)
def test_friction_follows_the_materials_and_the_lubricant(changes, friction):
    """VDI 2736-2's coefficients, and 0.3 for PLA on PLA."""
    analysis = analyse(fault("plastic-friction", **changes))
    pinned = analyse(fault("plastic-friction", friction_coefficient=friction, **changes))
    assert analysis.efficiency == approx(pinned.efficiency)
    assert "sheet" not in {each.id for each in analysis.checks if each.status == "warn"}


def test_dry_pla_has_about_93_percent():
    assert analyse(fault("plastic-friction")).efficiency == approx(0.93, abs=0.005)


def test_a_coupled_train_keeps_the_check_of_its_model():
    assert check(fault("lost-check-id"), "model").status == "pass"


def test_a_model_that_is_left_out_has_its_cure_apart_from_its_reason():
    sheet = teeth(24, 18, stage2_sun_teeth=24, stage2_planet_teeth=18, stage2_planet_bore=0, housing=True, **LOAD)
    found = check(sheet, "model")
    assert found.finding.endswith("the carrier has no pins in stage 2")
    assert found.advice == "give the planets a bore, and room for it"


def test_a_carrier_bore_on_a_one_piece_carrier_is_not_said_to_lack_a_hub():
    found = check(read_design(EXAMPLES / "motor-flange.csv").changed(stage2_carrier_bore=21.5), "sheet")
    assert "one piece with its shaft; see output_shaft_diameter" in found.finding


@pytest.mark.parametrize("bearing", ["none", "plain", "bush"])
def test_a_second_planet_without_a_bore_is_told_that_it_has_no_pins(bearing):
    sheet = fault("ravigneaux-assembly", second_planet_bore=0, planet_bearing=bearing)
    assert check(sheet, "pin").finding.endswith("The carrier has no pins")
