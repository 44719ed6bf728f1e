"""How good the designs of `size` are: beside each other, beside those of other briefs, and beside brute force."""

from dataclasses import replace
from functools import cache
from itertools import combinations, islice, permutations, product
from math import pi, sin
from pathlib import Path

import pytest
from helpers import worked
from pytest import approx

from planetary_wb import analyse
from planetary_wb.search.brief import read_brief
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.search.size_request import RANKINGS
from planetary_wb.search.size_search import searched
from planetary_wb.search.space import no_progress
from planetary_wb.search.stage_plan import flaws
from planetary_wb.search.stage_size import Sized

FAULTS = Path(__file__).parents[1] / "faults" / "sizing"
ONE_STAGE = SizeRequest(ratio=5, torque=60, speed=500, others={"housing": "yes"}, limit=1)


def best(**options):
    return find_sizes(SizeRequest(**{"limit": 1, **options})).results[0]


@cache
def twenty_five():
    return find_sizes(SizeRequest(ratio=25, output_torque=250, speed=1450)).results


def test_twenty_five_to_one_is_two_stages_at_the_templates_safeties():
    first = analyse(twenty_five()[0].values)
    assert (first.hardware.housed, first.passed) == (True, True)
    assert (len(first.stages), first.ratio) == (2, approx(25, rel=0.01))
    assert (first.least_safety("bending") >= 1.4, first.least_safety("pitting") >= 1.2) == (True, True)
    assert twenty_five()[0].mass == approx(first.figures["mass"])


def test_the_cost_is_the_mass_with_the_stated_charges():
    """Two stages have 2 suns, 2 rings, 4 plates, 2 covers and a spacer, besides planets, pins and any shaft."""
    first = twenty_five()[0]
    planets = sum(stage.planet_count for stage in first.analysis.design.stages)
    assert 11 <= first.figures.made_parts - 2 * planets <= 15
    assert first.figures.cost == approx(first.mass * (1.4 + 0.02 * first.figures.made_parts))
    assert [each.figures.cost for each in twenty_five()] == sorted(each.figures.cost for each in twenty_five())


def test_the_designs_shown_differ():
    assert len(twenty_five()) >= 4
    for one, other in combinations((each.analysis.design.stages for each in twenty_five()), 2):
        a, b = one[-1], other[-1]
        changes = a.sun.teeth / b.sun.teeth, (1 + a.ring.teeth / a.sun.teeth) / (1 + b.ring.teeth / b.sun.teeth)
        is_alike = len(one) == len(other) and a.planet_count == b.planet_count
        assert not (is_alike and all(0.85 < change < 1.18 for change in changes))


def test_no_design_in_the_list_is_worse_than_another_in_every_column():
    columns = [(e.figures.cost, e.mass, e.diameter, e.length, -round(e.analysis.efficiency, 3)) for e in twenty_five()]
    for one, other in permutations(columns, 2):
        assert any(own < others for own, others in zip(one, other, strict=True))


def test_no_ranking_is_beaten_in_its_own_column():
    request = SizeRequest(sheet=FAULTS / "size-rank.csv", limit=2)
    lists = {ranking: find_sizes(replace(request, rank=ranking)).results for ranking in ("cost", "diameter")}
    search = searched(read_brief(request), no_progress)
    lists |= {ranking: search.fitting(ranking) for ranking in RANKINGS if ranking not in lists}
    every = [each for results in lists.values() for each in results]
    for ranking, results in lists.items():
        assert results[0].figures.score(ranking) == min(each.figures.score(ranking) for each in every)


@cache
def one_stage():
    return find_sizes(ONE_STAGE).results[0]


@pytest.mark.parametrize("limit", ["max_diameter", "max_length", "stages"])
def test_a_tighter_brief_gives_no_design_that_is_much_better(limit):
    loose = one_stage()
    value = {"max_diameter": loose.diameter - 1, "max_length": loose.length - 1, "stages": 1}[limit]
    tight = find_sizes(replace(ONE_STAGE, **{limit: value}))
    assert (tight.nearest or tight.results[0]).figures.cost >= loose.figures.cost / 1.03


def test_the_slimmest_design_is_found_for_an_envelope_that_only_just_takes_it():
    slimmest = find_sizes(replace(ONE_STAGE, rank="diameter")).results[0]
    assert find_sizes(replace(ONE_STAGE, max_diameter=slimmest.diameter)).results[0].diameter <= slimmest.diameter


def test_size_beats_the_bare_baja_design_at_its_own_safeties():
    baja = analyse(worked("baja"))
    safeties = {f"{kind}_safety": baja.least_safety(kind) for kind in ("bending", "pitting")}
    others = {"overload_factor": 1.25, "housing": "no"}
    found = best(ratio=4.5, torque=73.7, speed=667, life=400, others=others, **safeties)
    assert (found.mass <= Sized(baja).mass, found.analysis.hardware.housed) == (True, False)


def test_each_ranking_comes_near_to_brute_force():
    """Every set, every module to 2 and every width, each analysed whole."""
    duty = {"input_torque": 30, "input_speed": 400, "oil_viscosity": 320, "housing": True, "backlash": 0.08}
    duty |= {"minimum_bending_safety": 1.4, "minimum_pitting_safety": 1.2}
    every = []
    for teeth, planets, module in product((18, 20, 21, 22, 24), (3, 4), (1, 1.25, 1.5, 2)):
        if 4 * teeth % planets == 0 and 2 * teeth * sin(pi / planets) > teeth + 2.5:
            sheet = duty | {"sun_teeth": teeth, "planet_teeth": teeth, "planet_count": planets, "module": module}
            widths = [width for width in range(5, 41) if 5 <= width / module <= 20]
            bare = sheet | {"housing": False, "carrier_plates": 2, "planet_bearing": "caged needles", "sun_bore": 0}
            least = widths[0] / analyse(bare | {"face_width": widths[0]}).limit.mode.load_margin
            wholes = (
                analyse(sheet | {"face_width": width}) for width in widths if 0.95 * least < width < 1.2 * least + 1
            )
            sound = (each for each in wholes if not flaws(each.checks, {"wear"}))
            every += map(Sized, islice(sound, 1))
    brief = read_brief(SizeRequest(ratio=4, tolerance=0, min_teeth=18, max_ring=72, sheet=duty, limit=1))
    search = searched(brief, no_progress)
    for ranking in ("cost", "diameter", "length"):
        found = search.fitting(ranking)[0]
        assert found.figures.score(ranking) <= 1.03 * min(each.figures.score(ranking) for each in every)


def test_a_light_load_gets_a_face_wide_enough_for_a_rolling_bearing():
    frugal = best(ratio=10, torque=2, speed=1000, stages=1, rank="efficiency")
    assert frugal.analysis.hardware.bodies[0].support.bearing.kind == "caged needles"
