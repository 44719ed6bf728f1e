"""Starts each real FreeCAD to run the tests under inside/, and compares what it exported with CadQuery's."""

import json
import os
import runpy
from functools import cache
from pathlib import Path
from typing import NamedTuple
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
    *(pytest.param(each, marks=pytest.mark.other_version) for each in LAUNCH["OTHERS"]),
]


def mainly_in(*versions):
    """A slow test runs in the system's FreeCAD and in these. In the others it runs only on request."""
    others = [each for each in LAUNCH["OTHERS"] if each not in versions]
    on_request = [pytest.param(each, marks=[pytest.mark.other_version, pytest.mark.on_request]) for each in others]
    usual = [each for each in VERSIONS if each.values[0] not in others]
    return pytest.mark.parametrize("freecad", [*usual, *on_request], indirect=True)


@pytest.fixture(params=VERSIONS)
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


@mainly_in("1.0", "26.3")
def test_documents(freecad, tmp_path):
    run_inside(freecad, False, "test_document.py", tmp_path)


@mainly_in("1.1")
def test_documents_in_the_gui(freecad, tmp_path):
    run_inside(freecad, True, "test_document.py", tmp_path)


@mainly_in("1.0", "1.1")
def test_a_gearbox_in_a_machine(freecad, tmp_path):
    run_inside(freecad, False, "test_machine.py", tmp_path)


@mainly_in("26.3")
def test_a_gearbox_in_a_machine_in_the_gui(freecad, tmp_path):
    run_inside(freecad, True, "test_machine.py", tmp_path)


def test_freecads_own_commands(freecad, tmp_path):
    run_inside(freecad, True, "test_standard_commands.py -k 'not random_commands'", tmp_path)


@mainly_in("1.1")
def test_random_commands(freecad, tmp_path):
    run_inside(freecad, True, "test_standard_commands.py -k random_commands", tmp_path)


@pytest.mark.parametrize("freecad", VERSIONS[1:], indirect=True)
def test_assemblies(freecad, tmp_path):
    run_inside(freecad, True, "test_assembly.py", tmp_path)


@pytest.mark.parametrize("subject", ["cells", "own_sheets"])
def test_reading_sheets(freecad, subject, tmp_path):
    run_inside(freecad, False, f"test_{subject}.py", tmp_path)


def test_commands_and_panels(freecad, tmp_path):
    run_inside(freecad, True, "test_gui.py", tmp_path)


@mainly_in("1.1")
def test_panels_on_a_small_screen(freecad, tmp_path):
    run_inside(freecad, True, "test_panels.py", tmp_path)


def test_simulate_and_the_carriers_analysis(freecad, tmp_path):
    run_inside(freecad, True, "test_simulate.py", tmp_path)


@mainly_in()
def test_the_carriers_closed_forms_against_calculix(freecad, tmp_path):
    run_inside(freecad, False, "test_carrier_fem.py", tmp_path)


def test_a_document_opened_and_saved_without_the_addon(freecad, tmp_path):
    run_inside(freecad, True, "test_start.py -k without_the_addon", tmp_path, addon=False)
    run_inside(freecad, True, "test_start.py -k addon_again", tmp_path)


def test_start_up_with_a_broken_numpy(freecad, tmp_path):
    run_inside(freecad, True, "test_start.py -k broken_numpy", tmp_path)


def test_start_up_with_an_old_python(freecad, tmp_path):
    run_inside(freecad, True, "test_start.py -k old_python", tmp_path)


class Solids(NamedTuple):
    corners: list  # the first of each solid
    firsts: dict  # by its place in the file: whether a solid is valid, and its volume


def measured(path):
    """Copies are one solid, so the first of each is measured and the rest only placed."""
    solids, firsts = gauge.read_solids(path), {}
    for number, solid in enumerate(solids):
        firsts.setdefault(solid.wrapped.TShape(), number)
    corners = [solid.Vertices()[0].toTuple() for solid in solids]
    return Solids(corners, {number: (solids[number].isValid(), solids[number].Volume()) for number in firsts.values()})


@pytest.fixture(scope="module")
def exports(tmp_path_factory):
    """Gives the folder of one FreeCAD's STEP files, which it writes once."""

    @cache
    def of(freecad):
        home = tmp_path_factory.mktemp("exports")
        run_inside(freecad, False, "test_export.py", home)
        return home

    return of


@pytest.fixture(scope="module")
def by_cadquery(tmp_path_factory):
    """Gives a design's solids, which are built once for all versions of FreeCAD."""

    @cache
    def of(name):
        path = tmp_path_factory.mktemp("cadquery") / "a.step"
        design = read_design(CHECKOUT / DESIGNS[name]["sheet"]).changed(**DESIGNS[name]["changes"])
        write_step(kernel, parts_of(analyse(design)), path, name, 37)
        return measured(path)

    return of


@pytest.mark.xdist_group("exports")
@pytest.mark.parametrize("name", DESIGNS)
def test_both_kernels_give_the_same_solids(freecad, exports, by_cadquery, name):
    theirs, ours = measured(exports(freecad) / f"{name}.step"), by_cadquery(name)
    assert len(theirs.corners) == len(ours.corners) == DESIGNS[name]["solids"]
    assert theirs.corners == [approx(corner, abs=1e-5) for corner in ours.corners]
    assert all(is_valid for is_valid, _ in ours.firsts.values())
    assert theirs.firsts == {number: (True, approx(volume, rel=1e-4)) for number, (_, volume) in ours.firsts.items()}
