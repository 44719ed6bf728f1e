"""No two couplings of a schematic run along each other."""

from itertools import combinations

import pytest
from helpers import EXAMPLES, teeth
from shapely import LineString

from planetary_wb import analyse
from planetary_wb.report.plots.schematic import wires
from planetary_wb.search.layouts import Layout, joinings

TWO_STAGES = teeth(24, 24, stage2_sun_teeth=30, stage2_planet_teeth=21)
LAYOUTS = [Layout(*each, output=0) for each in joinings()]
SHEETS = [
    TWO_STAGES | {"joined": each.joined, "output": each.first[0], "input": each.first[1], "held": each.first[2]}
    for each in LAYOUTS
]


@pytest.mark.parametrize("sheet", [*SHEETS, EXAMPLES / "eight-speed.csv", EXAMPLES / "four-speed.csv"])
def test_couplings_share_no_line_but_the_lead_of_a_member_that_both_join(sheet):
    analysis = analyse(sheet)
    found = list(wires(analysis.train, analysis.design.arrangements))
    assert len(found) >= 2
    for one, other in combinations(found, 2):
        trim = slice(1, -1) if set(one.ends) & set(other.ends) else slice(None)
        lines = (LineString([(point.real, point.imag) for point in wire.points[trim]]) for wire in (one, other))
        assert LineString.intersection(*lines).length == 0
