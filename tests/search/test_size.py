"""The search for whole gearboxes: its brief, and that its designs keep it."""

import json
from random import Random

import pytest
from helpers import EXAMPLES, LOAD, check, write
from pytest import approx

from planetary_wb import DesignError, analyse
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.search.stage_size import Sized

WHOLE = {"input_shaft", "output_shaft", "mounting", "housing", "planet_bearing", "carrier", "location"}
WHOLE |= {"scuffing", "thermal", "bearing_oil"}

pytestmark = pytest.mark.usefixtures("short_search")


def best(**options):
    return find_sizes(SizeRequest(**{"limit": 1, **options})).results[0]


def assert_whole_and_sound(sheet):
    analysis = analyse(sheet)
    assert (analysis.hardware.housed, analysis.passed) == (True, True)
    assert {check.id for check in analysis.checks if check.status == "pass"} >= WHOLE
    assert {check.id for check in analysis.checks if check.status == "warn"} <= {"rating_range", "wear"}
    assert {check.id for check in analysis.checks if check.status == "skipped"} <= {"fatigue"}  # No cell turns that on.
    return analysis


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
    assert (found.analysis.hardware.bodies[0].support.bearing.kind, found.passes) == (kind, True)


def test_progress_rises_and_can_cancel():
    shares = []
    find_sizes(SizeRequest(ratio=4, torque=10, speed=100, limit=1), shares.append)
    assert (shares == sorted(shares), shares[-1] > 0) == (True, True)
    with pytest.raises(ZeroDivisionError):
        find_sizes(SizeRequest(ratio=4, torque=10, speed=100), lambda share: 1 / 0)


def test_an_unknown_setting_is_refused():
    with pytest.raises(DesignError, match="modul"):
        find_sizes(SizeRequest(ratio=4, torque=10, speed=100, others={"modul": 2}))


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
