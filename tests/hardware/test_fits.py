"""Limits, spline sizes and tightening torques against published values."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb.elements.fits import deviations, standard_tolerance
from planetary_wb.elements.flange import tightening_torque
from planetary_wb.elements.splines import Spline, splines_between

#: ISO 286-2 in microns, on which the tables of the packages isofits and physeng agree.
LIMITS = """
    25 H7 21 0; 40 k6 18 2; 12 M7 0 -18; 52 N7 -9 -39; 19 F7 41 20; 30 f7 -20 -41; 20 h6 0 -13; 16 g6 -6 -17;
    8 m6 15 6; 50 n6 33 17; 35 p6 42 26; 70 r6 62 43; 110 r6 76 54; 12 h5 0 -8; 20 g5 -7 -16; 60 e6 -60 -79;
    22 G6 20 7; 16 N6 -9 -20; 26 R6 -24 -37; 47 K7 7 -18; 62 P7 -21 -51; 150 H8 63 0; 200 H11 290 0; 6 M8 2 -16;
    28 P8 -22 -55; 120 K6 4 -18; 280 M6 -9 -41; 400 H7 57 0
"""
#: From bearing makers' and keyway tables.
MORE = "50 s6 59 43; 900 F7 176 86; 900 G6 82 26; 2200 H6 110 0; 8 JS9 18 -18; 8 N9 0 -36; 3 N9 -4 -29; 5.5 H13 180 0"


@pytest.mark.parametrize("row", f"{LIMITS};{MORE}".split(";"), ids=str.strip)
def test_limits(row):
    size, name, upper, lower = row.split()
    assert deviations(float(size), name) == approx((int(upper) / 1000, int(lower) / 1000))


@given(st.floats(3.1, 500), st.sampled_from("MNPRS"))
def test_a_hole_of_grade_7_on_h6_fits_as_its_shaft_in_h7(size, letter):
    """ISO 286-1's special rule exists to make these two alike."""
    hole, shaft = deviations(size, f"{letter}7"), deviations(size, f"{letter.lower()}6")
    assert hole[0] + standard_tolerance(size, 6) == approx(standard_tolerance(size, 7) - shaft[1])


def test_the_data_block_of_din_5480():
    """120 x 3 x 38, 9H/8f."""
    spline = Spline(120, 3, 38)
    shaft, hub = spline.thickness_limits(False), spline.thickness_limits(True)
    assert (*shaft, *hub) == approx((6.180, 6.220, 6.305, 6.361), abs=1e-3)
    assert [spline.over_pins(each, 6, False) for each in shaft] == approx([125.956, 126.017], abs=2e-3)
    assert [spline.over_pins(each, 5.25, True) for each in hub] == approx([109.169, 109.266], abs=3e-3)
    assert (spline.measuring_pin(False), spline.measuring_pin(True)) == (6, 5.25)


def test_an_odd_spline_over_pins():
    """DIN 5480-2: W 26 x 1.25 x 19."""
    spline = Spline(26, 1.25, 19)
    assert spline.over_pins(spline.thickness, 2.75, False) == approx(29.026, abs=1e-3)


def test_every_spline_can_be_measured():
    for kind in ({}, {"is_drum": True}, {"is_printed": True}):
        for spline in splines_between(0, 1000, **kind):
            assert all(1.5 < spline.measuring_pin(is_hub) / spline.module < 3.5 for is_hub in (False, True))


@pytest.mark.parametrize(
    ("size", "grade", "torque"), [("M4", "8.8", 3.0), ("M8", "8.8", 25), ("M12", "8.8", 85), ("M8", "12.9", 43)]
)
def test_tightening_torques_are_the_usual_ones(size, grade, torque):
    assert tightening_torque(size, grade, 1000) == approx(torque, rel=0.08)
