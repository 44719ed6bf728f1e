"""Bearings are chosen for the life that is checked, and a check says so where none will do."""

import pytest
from helpers import check, failures, results, teeth
from hypothesis import given, settings
from hypothesis import strategies as st
from second_opinions import IN_OIL

from planetary_wb import analyse, read_design

#: 25:1 behind a motor of 0.75 kW. The smallest bearings with the basic life have under half of it in this oil.
CONVEYOR = teeth(
    13, 32, 77, module=1.25, face_width=8, sun_shift=0.2397, planet_shift=-0.0958,
    stage2_module=1.25, stage2_sun_teeth=29, stage2_planet_teeth=23, stage2_planet_count=4, stage2_face_width=14,
    input_speed=1420, input_power=0.75, life=20_000, load_class="moderate shock",
    motor="IEC 80 B14", output_overhung_load=2000, oil_viscosity=220,
)  # fmt: skip


def modified_lives(figures):
    return [each["modified_life"] or float("inf") for each in figures["heat"]["bearings"]]


def test_bearings_are_chosen_for_their_modified_life():
    figures = results(CONVEYOR)
    assert len(modified_lives(figures)) == 4
    assert min(modified_lives(figures)) >= 20_000
    assert not failures(CONVEYOR)


@settings(max_examples=12)
@given(st.sampled_from([32, 68, 220, 460]), st.integers(10, 150), st.sampled_from([60, 700, 3000]), st.booleans())
def test_a_modified_life_that_falls_short_is_a_failure(grade, torque, speed, is_greased):
    sheet = IN_OIL | {"oil_viscosity": grade, "input_torque": torque, "input_speed": speed, "life": 20_000}
    analysis = analyse(sheet | {"lubricant": "grease" if is_greased else "oil"})
    is_short = any(each.life.modified_life < 20_000 for each in analysis.heat.bearings)
    failing = {each.id for each in analysis.checks if each.status == "fail"}
    assert "bearing_oil" in failing or not is_short


@pytest.mark.parametrize(
    ("changes", "cure"),
    [
        (
            {"oil_viscosity": 32, "temperature": 70, "planet_bearing": "caged needles", "pin_diameter": 16},
            "oil_viscosity",
        ),
        (
            {"oil_viscosity": 46, "input_speed": 200, "output_bearing": "6208", "output_overhung_load": 3000},
            "output_bearing",
        ),
    ],
)
def test_the_cure_for_a_short_modified_life_cures_it(changes, cure):
    design = read_design(IN_OIL | changes)
    short = check(design, "bearing_oil")
    assert (short.status, list(short.change)) == ("fail", [cure])
    assert check(design.changed(**short.change), "bearing_oil").status == "pass"


def test_the_running_checks_keep_the_margins_that_decide_them():
    for sheet in (IN_OIL, IN_OIL | {"input_speed": 9000, "input_torque": 200, "oil_viscosity": 32}):
        for each in (each for each in analyse(sheet).checks if each.id in ("scuffing", "thermal", "bearing_oil")):
            assert all(margin.holds for margin in each.margins) == (each.status == "pass")
            assert each.margins


@pytest.mark.parametrize(
    "easier", [{"input_torque": 46}, {"input_torque": 40}, {"life": 5000}, {"oil_viscosity": 1000}]
)
def test_an_easier_duty_does_not_bring_pins_too_thick_for_the_posts(easier):
    """A drawn cup would then last, but its pin would tilt, and the teeth would fail."""
    sheet = {"module": 1.25, "sun_teeth": 28, "planet_teeth": 28, "planet_count": 4, "face_width": 16, "housing": True}
    analysis = analyse(sheet | {"input_speed": 230, "input_torque": 63, "oil_viscosity": 320} | easier)
    assert analysis.hardware.bodies[0].is_braced
    assert analysis.hardware.bodies[0].support.bearing.dynamic
