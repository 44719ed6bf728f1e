"""Searches among the kinds, and the equivalents of two coupled stages."""

import json
from fractions import Fraction
from itertools import product
from math import gcd, pi, sin

import pytest
from pytest import approx

from planetary_wb import DesignError, analyse
from planetary_wb.parameters.kinds import STEPPED
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.search.speeds import SpeedsRequest, Transmission, find_speeds
from planetary_wb.search.teeth import TeethRequest, find_teeth, ranked_sets


def test_stepped_sets_agree_with_brute_force():
    wanted = set()
    for sun, planet, second in product(range(12, 67), repeat=3):
        ring = sun + planet + second
        fits = (sun + planet) * sin(pi / 3) >= max(planet, second) + 2.5 and max(ring, sun + 2 * planet) <= 90
        assembles = (sun * second + ring * planet) % (3 * gcd(planet, second)) == 0
        if fits and assembles and abs((1 + Fraction(planet * ring, sun * second)) / 9 - 1) <= Fraction(1, 100):
            wanted.add((sun, planet, second, ring))
    request = TeethRequest(ratio=9, kind="stepped", planets=3, max_ring=90, input="sun", held="ring")
    assert {each.teeth for each in ranked_sets(request, STEPPED)[1]} == wanted != set()


@pytest.mark.parametrize(
    ("kind", "ratio"),
    [("stepped", 14), ("wolfrom", 100), ("wolfrom", -80), ("split ring", 126), ("double", -2), ("ravigneaux", 0.7)],
)
def test_every_set_found_gives_its_ratio_and_passes(kind, ratio):
    found = find_teeth(TeethRequest(ratio=ratio, kind=kind, limit=4, max_ring=130))
    assert len(found.results) == 4
    for each in found.results:
        analysis = analyse({"module": 2, **each.values})
        assert (analysis.ratio, analysis.passed) == (approx(ratio, rel=0.0101), True)


def test_a_hundred_to_one_in_one_stage_gives_wolfrom_sets_by_efficiency(planetary, tmp_path):
    code, output, _ = planetary("teeth", "--ratio", 100, "--kind", "any", "--json", "-o", tmp_path / "a.csv")
    found = json.loads(output)["results"]
    efficiencies = [each["efficiency"] for each in found]
    assert (code, {each["kind"] for each in found}) == (0, {"wolfrom"})
    assert efficiencies == sorted(efficiencies, reverse=True)
    assert analyse(tmp_path / "a.csv").efficiency == approx(efficiencies[0], abs=1e-3)
    assert "set kind to any" in planetary("teeth", "--ratio", 100)[1]


def test_any_kind_gives_the_best_of_each_the_plainest_first():
    found = find_teeth(TeethRequest(ratio=5, kind="any", limit=4)).results
    assert [each.kind.name for each in found] == ["simple", "stepped", "wolfrom", "double"]


def test_the_forecast_finds_the_most_efficient_wolfrom():
    request = {"ratio": 100, "kind": "wolfrom", "max_ring": 100}
    best, every = (find_teeth(TeethRequest(**request, limit=limit)) for limit in (3, 1000))
    assert every.count > 15
    assert best.results[0].efficiency == approx(every.results[0].efficiency, abs=0.001)


@pytest.mark.parametrize(("kind", "ratio"), [("wolfrom", 100), ("stepped", 12)])
def test_size_gives_rated_designs_of_the_kind(kind, ratio):
    found = find_sizes(SizeRequest(ratio=ratio, torque=2, speed=2000, kind=kind, max_ring=100, limit=3))
    for each in found.results:
        analysis = analyse(each.values)
        assert (analysis.stages[0].kind.name, analysis.ratio, analysis.passed) == (
            kind,
            approx(ratio, rel=0.0101),
            True,
        )
    ranks = [-each.analysis.efficiency if kind == "wolfrom" else each.figures.cost for each in found.results]
    assert (len(ranks) in (1, 2, 3), ranks) == (True, sorted(ranks))


def test_only_simple_stages_are_put_in_series():
    with pytest.raises(DesignError, match="only simple stages"):
        find_sizes(SizeRequest(ratio=100, torque=2, speed=2000, kind="stepped", stages=2))


def test_equivalent_layouts_have_all_the_same_ratios():
    """Each is built here with teeth of its own. Lino (2017) finds one with these very stages, for 0.4 and 0.5."""
    found = find_speeds(SpeedsRequest(basic1="-0.4", basic2="0.5", tolerance=0, limit=72))
    assert len({each.layout for each in found.results}) == 72
    same = 0
    for each in found.results:
        assert [teeth[0] / teeth[2] for teeth in each.teeth] == [0.4, 0.5]
        for other in each.equivalents:
            basics = [Fraction(basic).limit_denominator(200) for basic in other.basic_ratios]
            teeth = tuple((2 * b.numerator, b.denominator - b.numerator, 2 * b.denominator) for b in basics)
            assert sorted(Transmission(other.layout, teeth, 1, each.request).ratios) == approx(sorted(each.ratios))
            same += other.difference < 1e-9
    assert same > 0


def test_one_basic_ratio_stands_for_those_within_the_tolerance():
    found = find_speeds(SpeedsRequest(ratios="2.95,1.62,0.68,-2.14", basic1="0.517", basic2="0.465", tolerance=1))
    basics = [teeth[0] / teeth[2] for each in found.results for teeth in each.teeth]
    assert basics == approx([0.517, 0.465] * 15, rel=0.0101)


def test_the_sheet_of_a_match_has_a_load_case_for_each_gear():
    best = find_speeds(SpeedsRequest(ratios="2.95,1.62,1,0.68,-2.14", limit=1)).results[0]
    ratios = [operation.ratio for operation in analyse({"module": 1, **best.values}).operations]
    assert ratios == approx([2.95, 1.62, 1, 0.68, -2.14], rel=0.0101)
