"""Each of these needs a FreeCAD of its own, started in a particular way."""

import importlib.util
import sys

import FreeCAD
import FreeCADGui
import pytest
from support import CHECKOUT, HOME, edit, solids


@pytest.mark.parametrize("version", [1, 2])
def test_without_the_addon_a_document_shows_its_solids(version):
    assert importlib.util.find_spec("planetary_wb") is None
    document = FreeCAD.openDocument(str(CHECKOUT / f"tests/documents/format-{version}-freecad-0.20.FCStd"))
    FreeCADGui.updateGui()
    assert len(solids(document.Gearbox)) == 9
    assert all(document.getObject(name).ViewObject.isVisible() for name in ("Gearbox", "Sun", "Planets", "Ring"))
    assert document.Planets.ViewObject.getBoundingBox().XMax > 18 + 9.5
    document.saveAs(str(HOME / f"orphan-{version}.FCStd"))


@pytest.mark.parametrize("version", [1, 2])
def test_with_the_addon_again_it_recomputes(version):
    gearbox = FreeCAD.openDocument(str(HOME / f"orphan-{version}.FCStd")).Gearbox
    edit(gearbox, planet_count=4, module=2)
    assert len(solids(gearbox)) == 11
    assert "40.000" in gearbox.Document.GearTable.Symbol
    assert type(gearbox.Document.Sun.ViewObject.Proxy).__name__ == "PieceView"


def test_a_broken_numpy_is_reported_when_a_command_is_used(monkeypatch):
    loaded = {name for name in sys.modules if name.startswith("planetary_wb.")}
    assert loaded == {
        f"planetary_wb.{name}" for name in ("hooks", "version", "startup", "gui", "gui.paths", "gui.workbench")
    }
    from driver import answering, press

    monkeypatch.setitem(sys.modules, "numpy", None)
    FreeCAD.ConfigSet("BuildRevision", "3_custom")
    FreeCADGui.activateWorkbench("PlanetaryWorkbench")
    with answering("Ok") as messages:
        press("New")
    assert "numpy" in messages[0]
    assert FreeCAD.listDocuments() == {}


def test_an_old_python_gets_a_plain_message(monkeypatch):
    from driver import answering

    FreeCADGui.activateWorkbench("PartWorkbench")
    monkeypatch.setattr("planetary_wb.startup.OLDEST_PYTHON", (3, 99))
    with answering("Ok") as messages:
        FreeCADGui.activateWorkbench("PlanetaryWorkbench")
    assert "needs Python 3.99 or later" in messages[0]
    assert "Planetary_New" not in FreeCADGui.listCommands()
