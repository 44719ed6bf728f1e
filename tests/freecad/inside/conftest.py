import sys

import FreeCAD
import pytest
from support import SMALL


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "error::DeprecationWarning:planetary_wb")
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetBool("ShowNaviCube", False)  # 0.1 s a document


@pytest.fixture(autouse=True)
def _close_documents():
    yield
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)


@pytest.fixture(autouse=True)
def _repaint_during_recomputes_only_for_tests_of_the_gui(request):
    """FreeCAD's progress bar lets timers run, which panels must bear. It also redraws, which without a GPU is slow."""
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    preferences.SetBool("CanAbortRecompute", "workbench" in request.fixturenames)


@pytest.fixture
def document():
    return FreeCAD.newDocument()


@pytest.fixture
def gearbox(document):
    from planetary_wb.document import make_gearbox  # Some tests run without the addon.

    return make_gearbox(document, SMALL)


@pytest.fixture
def workbench(monkeypatch):
    """For tests of the GUI. An error in a Qt slot is only printed, so those are collected here."""
    import FreeCADGui
    from driver import dismissing_forgotten_dialogs

    from planetary_wb.gui.panels.base import Panel

    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error))
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Planetary").Clear()
    FreeCADGui.activateWorkbench("PlanetaryWorkbench")
    FreeCADGui.Selection.clearSelection()
    with dismissing_forgotten_dialogs(errors):
        yield
    if Panel.current:
        Panel.current.reject()
    assert not errors
