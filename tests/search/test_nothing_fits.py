"""What the search for whole gearboxes answers when a limit of the brief binds."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import pytest
from helpers import LOAD
from pytest import approx

from planetary_wb import analyse
from planetary_wb.report.language import language
from planetary_wb.report.searches import sizes_table
from planetary_wb.search import size_search
from planetary_wb.search.brief import read_brief
from planetary_wb.search.second_search import searched_thoroughly
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.search.space import no_progress, option_specs

DUTY = {"ratio": 4.5, "torque": 73.7, "speed": 200, "max_ring": 75, "limit": 1}

pytestmark = pytest.mark.usefixtures("short_search")


def loosened(request, changes):
    options = {name: value for name, value in changes.items() if name in option_specs(SizeRequest)}
    others = {name: value for name, value in {**request.others, **changes}.items() if name not in options}
    return replace(request, **options, others={name: value for name, value in others.items() if value is not None})


@pytest.mark.parametrize(
    ("options", "words", "limit"),
    [
        ({"max_diameter": 50}, "diameter binds", "max_diameter"),
        ({"max_length": 10, "others": {"housing": "yes"}}, "length binds", "max_length"),
        ({"others": {"motor": "NEMA 17"}}, "use a larger motor", "motor"),
        ({"module": 0.3}, "set module to", "module"),
        ({"ratio": 9, "stages": 1, "kind": "simple"}, "ratio binds", "stages"),
    ],
)
def test_the_binding_limit_is_named_with_a_value_that_works(options, words, limit):
    request = SizeRequest(**DUTY | options)
    found = find_sizes(request)
    assert (found.count, words in found.note, [miss.name for miss in found.misses]) == (0, True, [limit])
    assert (analyse(found.nearest.values).passed, limit in found.note) == (True, True)
    assert find_sizes(loosened(request, found.near_misses[0].changes)).count
    assert sizes_table(found).rows[0][-1].startswith(f"misses the brief: {limit}")


def test_another_number_of_stages_is_tried_before_nothing_fits():
    """Two stages share 7:1 at under 2.7 each. One stage needs over 400 mm."""
    found = find_sizes(SizeRequest(ratio=7, output_torque=2000, speed=1000, max_diameter=380, limit=1)).results[0]
    assert (len(found.analysis.stages), found.analysis.hardware.housed, found.diameter <= 380) == (2, True, True)


def test_what_a_fixed_number_of_stages_finds_is_found_when_the_first_search_misses_it(monkeypatch):
    monkeypatch.setattr(size_search, "MORE_COST", size_search.MORE_COST._replace(tries=0))
    monkeypatch.setattr(size_search, "TRIES_TO_FIT", 0)
    request = SizeRequest(ratio=7, torque=60, speed=200, max_ring=80, max_diameter=215, limit=1)
    assert not size_search.searched(read_brief(request), no_progress).fitting()
    fixed = size_search.searched(read_brief(replace(request, stages=2)), no_progress).fitting()
    found = searched_thoroughly(read_brief(request), no_progress).fitting()
    assert found[0].values == fixed[0].values


def test_a_near_miss_is_followed_up_among_slimmer_stages(monkeypatch):
    """18/34/86 and 21/24/69, of modules 1 and 1.25, carry this load in a housing of 157 mm."""
    monkeypatch.setattr(size_search, "TRIES_TO_FIT", 0)
    brief = read_brief(SizeRequest(ratio=25, output_torque=250, speed=1450, stages=2, max_diameter=160, limit=1))
    assert not size_search.searched(brief, no_progress).fitting()
    found = searched_thoroughly(brief, no_progress).fitting()[0]
    assert (found.diameter <= 160, found.passes, found.analysis.hardware.housed) == (True, True, True)


def test_a_fixed_module_gets_a_face_of_over_twenty_modules():
    """27/66/27/120 carries this load, 14 and 24 mm wide."""
    found = find_sizes(
        SizeRequest(sheet=Path(__file__).parents[1] / "faults/sizing/size-width.csv", module=0.8, limit=1)
    )
    assert (found.results[0].values["module"], analyse(found.results[0].values).passed) == (0.8, True)


def test_a_small_gearbox_is_told_of_finer_modules():
    request = SizeRequest(ratio=4, torque=0.2, speed=1000, max_diameter=40, others={"housing": "no"}, limit=1)
    (finer,) = (each for each in find_sizes(request).near_misses if "min_module" in each.changes)
    assert find_sizes(loosened(request, finer.changes)).results[0].diameter <= 40


def test_a_load_that_no_gear_carries_has_no_near_miss():
    found = find_sizes(SizeRequest(**DUTY | {"torque": 1e9}))
    assert (found.nearest, found.misses, "strength binds" in found.note) == (None, (), True)


def test_the_json_says_by_how_much_the_nearest_misses(planetary):
    arguments = "size --ratio 4 --torque 50 --speed 100 --max-diameter 40 --max-ring 60 --json"
    code, output, _ = planetary(*arguments.split())
    nearest = json.loads(output)["nearest"]
    (miss,) = nearest["misses"]
    assert (code, miss["name"], miss["asked"], miss["unit"]) == (1, "max_diameter", 40, "mm")
    assert 0 <= miss["needed"] - nearest["outer_diameter"] < 0.1
    assert miss["excess"] == approx(miss["needed"] / 40 - 1)


def test_a_near_miss_is_told_in_portuguese():
    found, say = find_sizes(SizeRequest(**DUTY | {"max_diameter": 50})), language("Portuguese")
    table = say.table(sizes_table(found))
    words = f"{say(found.note)} {table.title} {table.note} {table.rows[0][-1]}".lower().split()
    assert not {"the", "fits", "by", "is", "of", "needs"} & set(words)


def test_where_no_housing_fits_and_none_was_asked_for_the_bare_set_is_given(planetary):
    arguments = "size --ratio 16 --torque 20 --speed 1450 --max-diameter 135 --limit 1 --json"
    code, output, _ = planetary(*arguments.split())
    answer = json.loads(output)
    bare = analyse(answer["results"][0]["sheet"])
    assert (code, bare.passed, bare.hardware.housed, bare.figures["outer_diameter"] <= 135) == (0, True, False, True)
    assert "bare gear set" in " ".join(answer["remarks"])


def test_the_bare_set_is_given_where_no_shaft_that_is_drawn_carries_the_load():
    found = find_sizes(SizeRequest(ratio=4, torque=60_000, speed=5, life=100, stages=1, limit=1))
    assert (found.results[0].passes, found.results[0].analysis.hardware.housed) == (True, False)
    assert "bare gear set" in " ".join(found.remarks)


def test_a_bare_set_keeps_the_shafts_that_bear_a_side_load():
    sheet = LOAD | {"output_overhung_load": 500}
    found = find_sizes(SizeRequest(ratio=4, max_ring=60, max_diameter=100, limit=1, sheet=sheet)).results[0].analysis
    assert (found.hardware.housed, "output" in found.hardware.ports) == (False, True)


@pytest.mark.parametrize("search", ["teeth --ratio 5", "size --ratio 4 --torque 5 --speed 100 --max-ring 60 --limit 1"])
def test_a_sheet_that_a_search_writes_has_no_empty_row(planetary, tmp_path, search):
    assert planetary(*search.split(), "-o", tmp_path / "found.csv")[0] == 0
    rows = list(csv.reader((tmp_path / "found.csv").read_text("utf-8-sig").splitlines()))
    assert [row for row in rows if not (row[0].startswith("#") or row[1])] == []
