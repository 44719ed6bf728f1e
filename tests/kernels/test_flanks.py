"""Tip relief and crowning, measured on the solids and read from the drawings."""

from math import acos, cos, pi, radians, tan

import gauge
import numpy as np
import pytest
from helpers import check, teeth
from pytest import approx

from planetary_wb import DesignError, analyse, to_cadquery
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.report.tables.gear_data import gear_data

PLAIN = teeth(24, 30, module=2, face_width=20, backlash=0)
DEPTHS = {"tip_relief": 0.03, "relief_length": 3, "crowning": 0.02}


def taken_off(points, count, helix, sign):
    """For each point of an outline: its roll length, and its depth under the involute of an unshifted gear."""
    angle = np.arctan(tan(radians(20)) / cos(helix))
    base = count / cos(helix) * cos(angle)
    tips = points[abs(abs(points) - (max if sign > 0 else min)(abs(points))) < 1e-5]
    off_the_middle = abs(np.angle((points / abs(points)) ** count / np.mean((tips / abs(tips)) ** count))) / count
    rolls = np.sqrt(np.maximum(0, abs(points) ** 2 - base**2))
    half = pi / (2 * count) + sign * (tan(angle) - angle - rolls / base + np.arctan(rolls / base))
    return rolls, base * (half - off_the_middle)


@pytest.mark.parametrize(
    ("gear", "count", "more"),
    [
        ("sun", 24, {}),
        ("ring", 48, {"helix_angle": 20, "sun_teeth": 12, "planet_teeth": 18, "sun_shift": 0, "planet_shift": 0}),
        ("sun", 24, {"helix_angle": 25, "herringbone": "yes", "tooth_chamfer": 0.3}),
    ],
)
def test_the_solids_have_them(gear, count, more):
    analysis = analyse(PLAIN | more | {f"{gear}_{name}": value for name, value in DEPTHS.items()})
    solid, sign = (
        next(e.obj for e in to_cadquery(analysis).children if e.name.lower() == gear),
        -1 if gear == "ring" else 1,
    )
    assert solid.isValid()
    assert solid.Volume() == approx(next(e for e in parts_of(analysis) if e.key == gear).body.volume, rel=2e-4)
    for height in (1, 14):
        outline = gauge.cut(solid, height)[gear == "ring"]
        rolls, depths = taken_off(outline, count, radians(more.get("helix_angle", 0)), sign)
        from_the_tip = sign * ((rolls.max() if sign > 0 else rolls.min()) - rolls)
        on_the_flank = (from_the_tip > 0.05) & (from_the_tip < 7)
        expected = 0.03 * np.maximum(0, 1 - from_the_tip / 3) + 0.02 * (height / 10 - 1) ** 2
        assert depths[on_the_flank] == approx(expected[on_the_flank], abs=2e-4)


def test_the_drawing_gives_them_and_its_span_allows_for_the_relief():
    """The span over three teeth touches at a roll length of half itself, 7.716, and the tip's is 12.943."""
    plain, own = (
        dict(gear_data(analyse(PLAIN | each), 1, "sun"))
        for each in ({}, {"sun_tip_relief": 0.03, "sun_relief_length": 8, "sun_crowning": 0.02})
    )
    base = 48 * cos(radians(20))
    start = base / cos(np.arctan(2 * (base / 2 * tan(acos(base / 52)) - 8) / base))
    assert own["Straight tip relief"] == f"0.0300 from Ø{start:.3f}"
    assert own["Crowning; gauge at mid-face"] == "0.0200 at each end"
    spans = [float(each["Span over 3 teeth"].split()[0]) for each in (plain, own)]
    assert spans[0] - spans[1] == approx(2 * 0.03 * (1 - (12.943 - 7.716) / 8), abs=1e-3)


def test_the_verdict_says_that_the_rating_does_not_count_them():
    assert check(PLAIN | {"planet_crowning": 0.01}, "flanks").status == "skipped"


@pytest.mark.parametrize(
    "cells", [{"sun_tip_relief": 10}, {"ring_crowning": 0.3}, {"planet_tip_relief": 0.01, "planet_relief_length": 30}]
)
def test_more_than_a_tooth_can_lose_is_refused(cells):
    with pytest.raises(DesignError, match=f"{list(cells)[-1]}: found .* allowed: up to"):
        analyse(PLAIN | cells)
