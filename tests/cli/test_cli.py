"""The command line's contract: exit codes, JSON keys, and files that are whole or absent."""

import json
import subprocess
import sys

import pytest
from helpers import CHECKOUT, EXAMPLES, LOAD, SHEETS, TEMPLATE_VERDICT, teeth, write

from planetary_wb.kernels import cadquery as kernel

GEAR_KEYS = {
    "teeth",
    "shift",
    "reference_diameter",
    "base_diameter",
    "tip_diameter",
    "root_diameter",
    "span",
    "span_teeth",
    "speed",
}
MESH_KEYS = {
    "working_pressure_angle",
    "contact_ratio",
    "overlap_ratio",
    "tangential_force",
    "pitch_line_velocity",
    "I",
    "J",
    "bending_stress",
    "contact_stress",
    "bending_safety",
    "contact_safety",
}
CHECK_IDS = {
    "mesh",
    "assembly",
    "neighbour",
    "undercut",
    "tip_thickness",
    "interference",
    "contact_ratio",
    "rim",
    "bending",
    "pitting",
}


def test_a_new_sheet_has_no_warning_and_is_not_overwritten(planetary, tmp_path):
    assert planetary("new", tmp_path / "a.csv")[0] == 0
    code, output, _ = planetary("check", tmp_path / "a.csv", "--json")
    assert (code, json.loads(output)["verdict_text"]) == (0, TEMPLATE_VERDICT)
    assert [planetary("new", tmp_path / "a.csv", *force)[0] for force in ([], ["--force"])] == [2, 0]


@pytest.mark.parametrize("path", sorted(EXAMPLES.iterdir()), ids=lambda path: path.name)
def test_the_examples_pass(planetary, path):
    """Only the estimate for plastic teeth is left to warn, and the power that circulates in a reverse gear."""
    code, output, _ = planetary("check", path, "--json")
    warnings = {each["id"] for each in json.loads(output)["checks"] if each["status"] == "warn"}
    assert (code, warnings) == (
        0,
        {"printed-nema17": {"bending"}, "eight-speed": {"power_flow"}}.get(path.stem, set()),
    )


def test_json_keys(planetary):
    whole = json.loads(planetary("check", SHEETS / "baja.csv", "--json")[1])
    stage = whole["stages"][0]
    assert whole["format"] == 1
    assert whole.keys() >= {"ratio", "efficiency", "output_speed", "output_torque"}
    assert stage["sun"].keys() & stage["ring"].keys() >= GEAR_KEYS | {"torque"}
    assert stage["planet"].keys() >= GEAR_KEYS | {"relative_speed"}
    assert stage["sun_planet"].keys() & stage["planet_ring"].keys() >= MESH_KEYS
    assert {each["id"] for each in whole["checks"]} >= CHECK_IDS


def test_gears_that_do_not_mesh_give_nulls_and_the_other_checks_still_run(planetary, tmp_path):
    code, output, _ = planetary(
        "check", write(tmp_path, teeth(20, 25, sun_shift=0.4, planet_shift=0.4, ring_shift=0, **LOAD)), "--json"
    )
    whole = json.loads(output)
    statuses = {each["id"]: each["status"] for each in whole["checks"]}
    assert (code, statuses["mesh"], statuses["assembly"], statuses["bending"]) == (1, "fail", "pass", "skipped")
    assert {whole["stages"][0]["sun_planet"][key] for key in MESH_KEYS} == {None}


def test_check_loads_no_kernel_and_no_plotting():
    program = "import sys, planetary_wb.cli as c; c.main(['check', 'examples/ev.csv'])"
    program += "; print({'OCP', 'matplotlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], cwd=CHECKOUT, text=True).endswith("set()\n")


@pytest.mark.parametrize("command", ["check", "build", "report", "package"])
def test_bad_input_exits_2_and_writes_nothing(planetary, tmp_path, command):
    output = ["-o", tmp_path / "out"] * (command != "check")
    code, printed, error = planetary(command, write(tmp_path, teeth(20, -3)), *output)
    assert (code, printed) == (2, "")
    assert error.startswith("planet_teeth (row 3): found '-3'; allowed: a whole number from 5")
    assert planetary(command, tmp_path / "absent.csv", *output)[0] == 2
    assert [path.name for path in tmp_path.iterdir()] == ["design.csv"]


def test_build_refuses_collisions_unless_forced_and_only_warns_of_a_weak_gear(planetary, tmp_path):
    step, crowded = tmp_path / "a.step", write(tmp_path, teeth(18, 18, planet_count=6))
    code, _, error = planetary("build", crowded, "-o", step)
    assert (code, "--force" in error, step.exists()) == (1, True, False)
    assert planetary("build", crowded, "-o", step, "--force")[0] == 0
    code, _, error = planetary("build", write(tmp_path, teeth(18, 18, input_speed=10, input_torque=900)), "-o", step)
    assert (code, "warning: bending fails" in error) == (0, True)


def test_a_solid_that_cannot_be_what_the_sheet_says_is_not_built_even_by_force(planetary, tmp_path):
    assert planetary("build", write(tmp_path, teeth(18, 18, sun_bore=17)), "-o", tmp_path / "a.step", "--force")[0] == 1


def test_an_interrupted_export_keeps_the_old_file(planetary, tmp_path, monkeypatch):
    def interrupted(parts, path, *_):
        path.write_text("half")
        raise KeyboardInterrupt

    monkeypatch.setattr(kernel, "write_assembly", interrupted)
    (tmp_path / "a.step").write_text("old")
    assert planetary("build", SHEETS / "baja.csv", "-o", tmp_path / "a.step")[0] == 130
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_places_that_cannot_be_written(planetary, tmp_path):
    sheet = write(tmp_path, teeth(18, 18))
    for target, words in (
        (tmp_path / "absent/a.step", "cannot be written"),
        (tmp_path, "cannot be written"),
        (sheet, "the sheet itself"),
    ):
        code, _, error = planetary("build", sheet, "-o", target)
        assert (code, words in error) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "expected", "words"),
    [
        ("teeth --ratio 4.5 --planets 3", 0, "20      25    70"),
        ("teeth --ratio 40", 1, "The nearest is 12/119/250"),
        ("teeth --ratio four", 2, "--ratio: found 'four'"),
        ("size --ratio 4 --speed 100", 2, "--torque: is required"),
        ("size --ratio 4 --torque 500 --speed 100 --max-diameter 40", 1, "The nearest miss"),
        ("size --ratio 4 --torque 5 --speed 100 --set module=2 --limit 1", 0, " m2 "),
        ("size --ratio 4 --torque 5 --speed 100 --set root_radius=0.9", 2, "root_radius: found 0.9"),
        ("speeds --ratios=2.95,1.62,-2.14 --limit 2", 0, "direct drive"),
        ("speeds --ratios=50,40,30,20,10", 1, "No two stages"),
    ],
)
def test_searches(planetary, short_search, arguments, expected, words):
    code, output, error = planetary(*arguments.split())
    assert (code, words in output + error) == (expected, True)
