"""The oil that `size` names and sizes for, and the cooling that it counts on."""

import json

import pytest

from planetary_wb import analyse
from planetary_wb.report.language import language
from planetary_wb.report.searches import sizes_table
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.shop.bill import sundries

pytestmark = pytest.mark.usefixtures("short_search")


def orders(analysis):
    return {each.what: each.order for each in sundries(analysis)}


def skipped(analysis):
    return {check.id for check in analysis.checks if check.status == "skipped"}


def test_the_oil_that_is_ordered_is_the_one_that_was_rated(planetary, tmp_path):
    """Sized for strength alone, this duty's gearbox reaches 120 °C."""
    arguments = "size --ratio 5 --output-torque 110 --speed 3000 --limit 1 --json -o"
    code, output, _ = planetary(*arguments.split(), tmp_path / "found.csv")
    answer, analysis = json.loads(output), analyse(tmp_path / "found.csv")
    grade, first = analysis.design.drive.oil_viscosity, answer["results"][0]
    assert (code, analysis.passed, skipped(analysis)) == (0, True, set())
    assert (first["oil_viscosity"], first["needs_cooling"], "Cooling" in orders(analysis)) == (grade, False, False)
    assert f"ISO VG {grade:g}" in orders(analysis)[first["lubricant"].capitalize()]
    assert first["temperature"] == analysis.heat.balances[0].temperature <= 90
    assert min(each.life.modified_life for each in analysis.heat.bearings) >= 10_000
    assert all(words in " ".join(answer["remarks"]) for words in (f"ISO VG {grade:g}", "add a fan or fins"))


def test_bearings_are_chosen_for_the_life_that_is_checked():
    others = {"motor": "IEC 80 B14", "load_class": "moderate shock", "oil_viscosity": 220, "output_overhung_load": 2000}
    found = find_sizes(SizeRequest(ratio=25, power=0.75, speed=1420, life=20_000, others=others, limit=1))
    analysis = analyse(found.results[0].values)
    assert (analysis.passed, analysis.design.drive.oil_viscosity, skipped(analysis)) == (True, 220, set())
    assert min(each.life.modified_life for each in analysis.heat.bearings) >= 20_000
    assert not any("ISO VG" in remark for remark in found.remarks)


def test_a_powerful_gearbox_is_cooled_and_its_bill_orders_that():
    found = find_sizes(SizeRequest(ratio=5, power=40, speed=3000, limit=1))
    analysis, table = analyse(found.results[0].values), sizes_table(found)
    assert (analysis.passed, analysis.design.drive.heat_transfer > 15) == (True, True)
    assert f"sheds {analysis.heat.balances[0].heat:.0f} W" in orders(analysis)["Cooling"]
    assert (table.rows[0][-2].endswith("cooled"), "need a fan or an oil cooler" in table.note) == (True, True)
    said = language("Portuguese").table(table)
    assert not {"the", "a fan", "for", "cooled", "oil", "of"} & set(f"{said.note} {said.rows[0][-2]}".split())


def test_cooling_that_the_brief_gives_is_kept():
    first = find_sizes(SizeRequest(ratio=5, power=20, speed=1000, others={"heat_transfer": 15}, limit=1)).results[0]
    assert (first.passes, first.values["heat_transfer"]) == (True, 15)


def test_an_envelope_that_is_too_small_to_shed_the_heat_is_told_what_cooling_would_do():
    brief = {"housing": "yes"}
    found = find_sizes(SizeRequest(ratio=5, torque=22, speed=3000, max_diameter=175, others=brief, stages=1, limit=1))
    (cooled,) = (each for each in found.near_misses if "heat_transfer" in each.changes)
    assert (found.count, cooled.design.diameter <= 175, "set heat_transfer to" in found.note) == (0, True, True)


def test_a_printed_gearbox_is_rated_at_its_running_temperature_in_the_grease_that_is_ordered():
    found = find_sizes(SizeRequest(ratio=4, torque=0.3, speed=300, others={"process": "printed"}, limit=1))
    analysis = analyse(found.results[0].values)
    assert (analysis.passed, skipped(analysis) & {"thermal", "temperature"}) == (True, set())
    assert f"ISO VG {analysis.design.drive.oil_viscosity:g}" in orders(analysis)["Grease"]
