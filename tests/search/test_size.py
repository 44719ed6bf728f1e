"""The search for whole gearboxes: its brief, its promises, and its results beside brute force."""

import json
from functools import cache
from itertools import combinations, product
from math import pi, sin
from random import Random

import pytest
from helpers import EXAMPLES, LOAD, check, worked, write
from pytest import approx

from planetary_wb import DesignError, analyse
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.search.stage_size import Sized

WHOLE = {"input_shaft", "output_shaft", "mounting", "housing", "planet_bearing", "carrier", "location"}


def best(**options):
    return find_sizes(SizeRequest(**{"limit": 1, **options})).results[0]


def assert_whole_and_sound(sheet):
    analysis = analyse(sheet)
    assert (analysis.hardware.housed, analysis.passed) == (True, True)
    assert {check.id for check in analysis.checks if check.status == "pass"} >= WHOLE
    assert {check.id for check in analysis.checks if check.status == "warn"} <= {"rating_range"}
    return analysis


@cache
def twenty_five():
    return find_sizes(SizeRequest(ratio=25, torque=50, speed=1450)).results


def test_twenty_five_to_one_is_two_stages_at_the_templates_safeties():
    first = assert_whole_and_sound(twenty_five()[0].values)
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
    assert len(twenty_five()) == 6
    for one, other in combinations((each.analysis.design.stages for each in twenty_five()), 2):
        a, b = one[-1], other[-1]
        changes = a.sun.teeth / b.sun.teeth, (1 + a.ring.teeth / a.sun.teeth) / (1 + b.ring.teeth / b.sun.teeth)
        is_alike = len(one) == len(other) and a.planet_count == b.planet_count
        assert not (is_alike and all(0.85 < change < 1.18 for change in changes))


@pytest.mark.parametrize("seed", range(11))
def test_a_sweep_of_duties_gives_sound_housed_designs(seed):
    """From 0.1 to 10,000 N*m at the output, which is more than the largest flange takes."""
    random, torque = Random(seed), 10 ** (seed / 2 - 1)
    sheet = {"ratio": random.choice([3, 5, 8, 16, 25, 40]), "output_torque": torque}
    sheet |= {"input_speed": random.choice([100, 700, 1450]), "life": random.choice([500, 10_000])}
    options = {"reversing": True, "output_style": "flange", "material": "42CrMo4", "load_class": "heavy shock"}
    sheet |= {name: value for name, value in options.items() if random.random() < 0.25}
    found = find_sizes(SizeRequest(sheet=sheet, limit=1))
    if torque > 9000 and "output_style" in sheet:
        assert "no end that we draw carries this much" in found.note
        found = find_sizes(SizeRequest(sheet=sheet | {"output_style": "shaft"}, limit=1))
    analysis = assert_whole_and_sound(found.results[0].values)
    assert (analysis.ratio, analysis.operations[0].output_torque) == (approx(sheet["ratio"], rel=0.01), approx(torque))


def test_a_brief_keeps_its_cases_peak_motor_and_chain(planetary, tmp_path):
    brief = {"input_speed": 1400, "input_power": 0.75, "share": 0.8, "case2_input_speed": 300, "case2_input_torque": 9}
    brief |= {"peak_torque": 20, "motor": "IEC 80 B14", "chain": "10B-1", "life": 2000}
    brief |= {"final_driver_teeth": 19, "final_driven_teeth": 38}
    path = write(tmp_path, {"Reduction ratio": "10:1", "Max diameter": "0.3 m", **brief})
    code, output, _ = planetary("size", path, "--json", "--limit", 2, "-o", tmp_path / "found.csv")
    assert (code, planetary("check", tmp_path / "found.csv")[0]) == (0, 0)
    for each in json.loads(output)["results"]:
        assert each["sheet"].items() >= brief.items()
        assert (analyse(each["sheet"]).ratio, each["outer_diameter"] <= 300) == (approx(10, rel=0.01), True)
    assert planetary("size", path, "-o", path)[0] == 2


def test_a_ring_of_given_diameter():
    """Ratio 5 in a ring of 200 mm has a sun of 50 and planets of 75."""
    found = best(sheet={"ratio": 5, "Diâmetro da anelar": 200, "input_speed": 1750, "input_power": "10 cv"})
    assert [gear.reference_diameter for gear in found.analysis.stages[0].gears.values()] == approx([50, 75, 200])


@pytest.mark.parametrize(
    "fixed",
    [{"module": 2}, {"diametral_pitch": 12}, {"sun_teeth": 18, "face_width": 30}, {"centre_distance": 40}],
    ids=str,
)
def test_fixed_values_are_kept(fixed):
    found = best(ratio=5, sheet=LOAD | fixed)
    assert (found.values.items() >= fixed.items(), analyse(found.values).passed) == (True, True)


def test_a_hub_is_driven_by_its_last_ring():
    found = best(ratio=20, sheet=LOAD | {"output_style": "hub", "input_torque": 5}, stages=2)
    assert (found.values["output"], found.analysis.hardware.housed) == ("ring2", True)
    assert found.analysis.ratio == approx(-20, rel=0.01)


def test_a_printed_reducer_has_a_face_that_its_motors_flat_can_drive():
    found = best(sheet=EXAMPLES / "printed-nema17.csv")
    assert (found.analysis.passed, found.analysis.hardware.layout.has_motor_sun) == (True, True)


def test_stock_gears_have_no_shift():
    for stage in best(ratio=16, sheet=LOAD, stock_gears=True).analysis.stages:
        assert (stage.rack.module in (1, 1.5, 2, 2.5, 3), stage.ring.teeth % 10 in (0, 2)) == (True, True)
        assert [(gear.shift, gear.is_undercut) for gear in stage.gears.values()] == [(0, False)] * 3


def test_a_whole_design_as_the_brief_gives_up_its_gears_and_says_so():
    baja = analyse(EXAMPLES / "baja-complete.csv")
    found = find_sizes(SizeRequest(sheet=baja.design, bending_safety=1, pitting_safety=1, limit=1))
    assert "module, sun_teeth" in found.remarks[0]
    assert (found.results[0].mass < Sized(baja).mass, found.results[0].analysis.ratio) == (True, approx(8.4, rel=0.01))


def test_a_multi_speed_box_keeps_its_teeth():
    own, found = analyse(EXAMPLES / "automatic.csv"), best(sheet=EXAMPLES / "automatic.csv")
    assert [each.ratio for each in found.analysis.operations] == [each.ratio for each in own.operations]
    assert (found.passes, found.load_margin < 1.3) == (True, True)


def test_size_beats_the_bare_baja_design_at_its_own_safeties():
    baja = analyse(worked("baja"))
    safeties = {f"{kind}_safety": baja.least_safety(kind) for kind in ("bending", "pitting")}
    others = {"overload_factor": 1.25, "housing": "no"}
    found = best(ratio=4.5, torque=73.7, speed=667, life=400, others=others, **safeties)
    assert (found.mass <= Sized(baja).mass, found.analysis.hardware.housed) == (True, False)


def test_each_ranking_comes_near_to_brute_force():
    """Every set, every module to 2 and every width, each analysed whole."""
    duty = {"input_torque": 30, "input_speed": 900, "housing": True, "backlash": 0.08}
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
            every += map(Sized, filter(None, [next((each for each in wholes if each.verdict == "pass"), None)]))
    for ranking in ("cost", "diameter", "length"):
        found = best(ratio=4, tolerance=0, min_teeth=18, max_ring=72, sheet=duty, rank=ranking)
        assert found.figures.score(ranking) <= 1.03 * min(each.figures.score(ranking) for each in every)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ({"ratio": "five", **LOAD}, "row 1"),
        (LOAD, "--ratio: is required"),
        ({"ratio": 5, "input_torque": 3}, "--speed: is required"),
        ({"ratio": 5, "input_speed": 3}, "--torque: is required"),
        ({"ratio": 5, "life": -1, **LOAD}, "life (row 2)"),
        ({"ratio": 5, "joined": "sun+ring2", **LOAD}, "joined (row 2)"),
        ({"ratio": 5, "stage4_module": 2, **LOAD}, "stage4_module (row 2)"),
    ],
)
def test_a_bad_brief_names_its_row(planetary, tmp_path, rows, words):
    code, _, error = planetary("size", write(tmp_path, rows))
    assert (code, words in error) == (2, True)


@pytest.mark.parametrize("kind", ["bush", "ball"])
def test_size_with_a_given_kind_of_bearing(kind):
    found = best(ratio=4.5, torque=20, speed=300, others={"planet_bearing": kind})
    assert (found.analysis.hardware.bodies[0].support.bearing.kind, found.analysis.verdict) == (kind, "pass")


def test_progress_rises_and_can_cancel():
    shares = []
    find_sizes(SizeRequest(ratio=4, torque=10, speed=100, limit=1), shares.append)
    assert (shares == sorted(shares), shares[-1] > 0.5) == (True, True)
    with pytest.raises(ZeroDivisionError):
        find_sizes(SizeRequest(ratio=4, torque=10, speed=100), lambda share: 1 / 0)


def test_an_unknown_setting_is_refused():
    with pytest.raises(DesignError, match="modul"):
        find_sizes(SizeRequest(ratio=4, torque=10, speed=100, others={"modul": 2}))


def test_a_light_load_gets_a_face_wide_enough_for_a_rolling_bearing():
    cheap, frugal = (best(ratio=10, torque=2, speed=1000, rank=ranking) for ranking in ("cost", "efficiency"))
    assert frugal.analysis.efficiency >= max(0.99, cheap.analysis.efficiency)


def test_a_ratio_may_end_in_to_one_and_a_briefs_row_may_be_set():
    found = best(ratio="4:1", torque=5, speed=1000, others={"ring_diameter": 96})
    assert (found.analysis.ratio, found.analysis.stages[-1].ring.reference_diameter) == (4, 96)
    with pytest.raises(DesignError, match="did you mean max_diameter"):
        best(ratio=4, torque=5, speed=1000, others={"max_diamter": 96})


@pytest.mark.parametrize("given", [{"sun_shift": 0.3}, {"helix_angle": 15}, {"pressure_angle": 25}])
def test_stock_gears_refuse_teeth_that_are_not_sold(given):
    with pytest.raises(DesignError, match="no stock gear has"):
        best(ratio=4, torque=5, speed=1000, stock_gears=True, others=given)


def test_stock_gears_are_rated_as_soft_and_a_hub_says_that_it_may_reverse():
    found = find_sizes(SizeRequest(ratio=4, torque=5, speed=1000, stock_gears=True, others={"output_style": "hub"}))
    assert found.results[0].values["material"] == "C45"
    assert all(words in " ".join(found.remarks) for words in ("soft C45", "against the input"))


def test_a_brief_for_crowned_teeth_gets_their_crowning():
    sheet = best(ratio=5, torque=50, speed=1000, sheet={"crowned": "yes"}).values
    assert (sheet["planet_crowning"] > 0, check(sheet, "crowning").status) == (True, "pass")


def test_the_answer_says_when_heat_sets_the_size():
    found = find_sizes(SizeRequest(ratio=5, torque=100, speed=3000, limit=1, sheet={"oil_viscosity": 150}))
    assert "add a fan or fins" in found.remarks[-1]
    assert find_sizes(SizeRequest(ratio=5, torque=100, speed=300, limit=1, sheet={"oil_viscosity": 150})).remarks == ()
