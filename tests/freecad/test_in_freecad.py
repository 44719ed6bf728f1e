"""Starts each real FreeCAD to run the tests under inside/, and compares what it exported with CadQuery's."""

import json
import os
import runpy
from pathlib import Path
from xml.etree import ElementTree

import gauge
import pytest
from helpers import CHECKOUT
from pytest import approx

from planetary_wb import analyse, read_design
from planetary_wb.kernels import cadquery as kernel
from planetary_wb.kernels.export import write_step
from planetary_wb.parts.gearbox import parts_of

HERE = Path(__file__).parent
LAUNCH = runpy.run_path(str(HERE / "launch.py"))
DESIGNS = json.loads((HERE / "designs.json").read_text())

pytestmark = pytest.mark.freecad


VERSIONS = [
    pytest.param("system", marks=pytest.mark.xdist_group("system")),
    *(
        pytest.param(each, marks=[pytest.mark.xdist_group(each), pytest.mark.other_version])
        for each in LAUNCH["OTHERS"]
    ),
]


@pytest.fixture(scope="module", params=VERSIONS)
def freecad(request):
    if not LAUNCH["is_installed"](request.param):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"FreeCAD ({request.param}) is not installed")
    return request.param


def run_inside(freecad, gui, tests, home, addon=True, **environment):
    """FreeCAD's exit code proves little, so the tests' own report must show that they ran and passed."""
    (home / "results.xml").unlink(missing_ok=True)
    environment["PLANETARY_TESTS"] = tests
    done = LAUNCH["run"](
        freecad,
        gui,
        HERE / "inside/run_pytest.py",
        home,
        addon,
        environment=environment,
        capture_output=True,
        text=True,
        errors="replace",
    )
    output = "\n".join(line for line in (done.stdout + done.stderr).splitlines() if line.strip() and " %)" not in line)
    assert (home / "results.xml").exists(), output
    suite = ElementTree.parse(home / "results.xml").find("testsuite")
    assert int(suite.get("tests")) > 0, output
    assert [suite.get(kind) for kind in ("failures", "errors", "skipped")] == ["0"] * 3, output
    assert "Traceback" not in output, output
    assert "Cannot compute" not in output, output


@pytest.mark.parametrize("gui", [False, True], ids=["headless", "gui"])
def test_documents(freecad, gui, tmp_path):
    run_inside(freecad, gui, "test_document.py", tmp_path)


@pytest.mark.parametrize("gui", [False, True], ids=["headless", "gui"])
def test_a_gearbox_in_a_machine(freecad, gui, tmp_path):
    run_inside(freecad, gui, "test_machine.py", tmp_path)


def test_freecads_own_commands(freecad, tmp_path):
    run_inside(freecad, True, "test_standard_commands.py", tmp_path)


@pytest.mark.parametrize("freecad", VERSIONS[1:], indirect=True)
def test_assemblies(freecad, tmp_path):
    run_inside(freecad, True, "test_assembly.py", tmp_path)


@pytest.mark.parametrize("subject", ["cells", "own_sheets"])
def test_reading_sheets(freecad, subject, tmp_path):
    run_inside(freecad, False, f"test_{subject}.py", tmp_path)


def test_commands_and_panels(freecad, tmp_path):
    run_inside(freecad, True, "test_gui.py", tmp_path)


def test_panels_on_a_small_screen(freecad, tmp_path):
    run_inside(freecad, True, "test_panels.py", tmp_path)


def test_simulate_and_the_carriers_analysis(freecad, tmp_path):
    run_inside(freecad, True, "test_simulate.py", tmp_path)
    run_inside(freecad, False, "test_carrier_fem.py", tmp_path)


def test_a_document_opened_and_saved_without_the_addon(freecad, tmp_path):
    run_inside(freecad, True, "test_start.py -k without_the_addon", tmp_path, addon=False)
    run_inside(freecad, True, "test_start.py -k addon_again", tmp_path)


def test_start_up_with_a_broken_numpy(freecad, tmp_path):
    run_inside(freecad, True, "test_start.py -k broken_numpy", tmp_path)


def test_start_up_with_an_old_python(freecad, tmp_path):
    run_inside(freecad, True, "test_start.py -k old_python", tmp_path)


@pytest.fixture(scope="module")
def exports(freecad, tmp_path_factory):
    home = tmp_path_factory.mktemp("exports")
    run_inside(freecad, False, "test_export.py", home)
    return home


@pytest.mark.xdist_group("exports")
@pytest.mark.parametrize("name", DESIGNS)
def test_both_kernels_give_the_same_solids(exports, name, tmp_path):
    design = read_design(CHECKOUT / DESIGNS[name]["sheet"]).changed(**DESIGNS[name]["changes"])
    write_step(kernel, parts_of(analyse(design)), tmp_path / "a.step", name, 37)
    theirs, ours = gauge.read_solids(exports / f"{name}.step"), gauge.read_solids(tmp_path / "a.step")
    assert len(theirs) == len(ours) == DESIGNS[name]["solids"]
    firsts = {}  # Copies are one solid, so the first of each is measured and the rest only placed.
    for one, other in zip(theirs, ours, strict=True):
        assert one.Vertices()[0].toTuple() == approx(other.Vertices()[0].toTuple(), abs=1e-5)
        firsts.setdefault(one.wrapped.TShape(), (one, other))
    for one, other in firsts.values():
        assert (one.isValid(), other.isValid(), one.Volume()) == (True, True, approx(other.Volume(), rel=1e-4))
