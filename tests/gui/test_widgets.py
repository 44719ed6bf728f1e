"""The widgets under PySide6, which FreeCAD 1.1 uses, and the translations."""

import ast
import os
import sys
import time
from xml.etree import ElementTree

import pytest
from helpers import CHECKOUT, EXAMPLES, teeth, worked

from planetary_wb import DesignError, analyse
from planetary_wb.checks.check import Status
from planetary_wb.gui.paths import TRANSLATIONS
from planetary_wb.gui.qt import QtCore, QtWidgets
from planetary_wb.gui.starts import STARTING_POINTS
from planetary_wb.gui.widgets.editor import Editor
from planetary_wb.gui.widgets.finder import Finder
from planetary_wb.gui.widgets.form import Content, title_of
from planetary_wb.gui.widgets.player import Player
from planetary_wb.gui.widgets.results import Results
from planetary_wb.parameters.names import PARAMETERS
from planetary_wb.parameters.table import SECTIONS
from planetary_wb.report.markup import STATUS_COLOURS
from planetary_wb.search.size import SizeRequest
from planetary_wb.search.space import option_specs
from planetary_wb.search.speeds import SpeedsRequest
from planetary_wb.search.teeth import TeethRequest


@pytest.fixture(autouse=True)
def application(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error))
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    yield QtWidgets.QApplication.instance() or QtWidgets.QApplication([])
    assert not errors


def wait(until):
    end = time.monotonic() + 60
    while not until() and time.monotonic() < end:
        QtWidgets.QApplication.processEvents()
        time.sleep(0.01)
    assert until()


def test_the_editor_has_a_field_for_every_parameter_and_paints():
    editor, edits = Editor(lambda name: Content("", "mm"), ["stage2_module"]), []
    editor.form.edited.connect(lambda *edit: edits.append(edit))
    while closed := [fold for fold in editor.form.folds.values() if not fold.button.isChecked()]:
        closed[0].button.click()
    assert {"Materials", "Stage 2/Materials"} <= editor.form.folds.keys()
    assert QtCore.qVersion().startswith("6.")
    assert editor.form.fields.keys() >= {*PARAMETERS, "stage2_sun_teeth", "case2_share"}
    editor.form.fields["module"].input.textEdited.emit("2,5")
    editor.show_analysis(analyse(worked("baja", planet_count=4)))
    editor.checks.cured.connect(edits.append)
    editor.checks.buttons["assembly"].click()
    assert edits == [("module", "2,5"), {"planet_spacing": "nearest"}]
    picture = editor.preview.grab().toImage()
    assert len({picture.pixel(x, picture.height() // 2) for x in range(100)}) > 4
    with pytest.raises(DesignError) as caught:
        analyse(teeth(20, 25, module="<b>"))
    editor.show_faults(caught.value)
    assert "&lt;b&gt;" in editor.form.fields["module"].toolTip()


def test_results_on_every_tab():
    results = Results()
    results.show_analysis(analyse(EXAMPLES / "four-speed.csv"))
    for tab in (1, 2):
        results.tabs.setCurrentIndex(tab)
    assert not any(picture.pixmap().isNull() for picture in (results.safeties, results.schematic, results.levers))
    assert "-2.1515" in results.shifts.text()


def test_the_checks_tab_shows_the_digest_in_plain_words_and_the_users_text_as_text(tmp_path):
    (tmp_path / "a.csv").write_text((EXAMPLES / "baja.csv").read_text() + "sun_shift,-0.3,,\n,,,,,<i>stray</i>\n")
    results = Results()
    results.show_analysis(analyse(tmp_path / "a.csv"))
    assert results.headline.figures.text().startswith("Ratio 8.400")
    assert len(results.margins.text().splitlines()) == 3
    assert "Input shaft, output shaft: set shafts to yes." in results.unchecked.text()
    labels = " ".join(label.text() for label in results.checks.findChildren(QtWidgets.QLabel))
    assert ("<b>Range of the formulas:</b>" in labels, "<br>Cure: set sun_shift" in labels) == (True, True)
    assert ("rating_range" in labels + results.headline.verdict.text(), "<i>" in labels) == (False, False)
    assert "&lt;i&gt;stray" in labels + "".join(e.text() for e in results.other_checks.findChildren(QtWidgets.QLabel))


def test_the_player_turns():
    player, angles = Player(4.5, 0, 0), []
    player.turned.connect(angles.append)
    player.play.click()
    wait(lambda: len(angles) > 2)
    player.play.click()
    assert 0 < angles[0] < angles[2]


def test_the_finder_sorts_by_number_and_hands_on_the_chosen_row():
    finder, chosen = Finder(None), []
    finder.chosen.connect(chosen.append)
    search = finder.teeth_search
    search.form.fields["ratio"].input.setText("8")
    search.button.click()
    wait(lambda: not search.is_running)
    search.table.sortItems(3, QtCore.Qt.SortOrder.DescendingOrder)
    search.table.selectRow(0)
    assert chosen[0]["ring_teeth"] == max(each.teeth[2] for each in search.results) > 100


def marked_texts():
    """What the source marks for translation, and what the forms take from the declarations."""
    calls = (
        node
        for path in (CHECKOUT / "planetary_wb/gui").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
    )
    marked = (
        node.args[1]
        for node in calls
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("translate", "QT_TRANSLATE_NOOP")
    )
    specs = [
        *PARAMETERS.items(),
        *(item for kind in (TeethRequest, SizeRequest, SpeedsRequest) for item in option_specs(kind).items()),
    ]
    declared = [title_of(name) for name, _ in specs]
    return {
        *(node.value for node in marked if isinstance(node, ast.Constant)),
        *declared,
        *SECTIONS,
        *(status.value for status in Status),
    }


@pytest.mark.parametrize("source", sorted(TRANSLATIONS.glob("*.ts")), ids=lambda path: path.stem)
def test_translations_are_complete_and_compiled(source):
    """After editing a .ts file, run: make translations"""
    texts = {
        message.findtext("source"): message.findtext("translation")
        for message in ElementTree.parse(source).iter("message")
    }
    compiled = QtCore.QTranslator()
    compiled.load(str(source.with_suffix(".qm")))
    assert texts.keys() == marked_texts()
    assert all(
        compiled.translate("Planetary", text) == own and text.count("{}") == own.count("{}")
        for text, own in texts.items()
    )


@pytest.mark.parametrize("start", STARTING_POINTS, ids=lambda start: start.name)
def test_a_starting_point_fails_no_check_and_warns_only_of_an_estimate(start):
    assert {check.id for check in analyse(start.values).checks if check.status in ("warn", "fail")} <= {"bending"}


def test_the_whole_brief_reaches_the_design(short_search):
    typed = {"ratio": "5", "speed": "1420", "output_torque": "20", "load_class": "moderate shock", "life": "20000"}
    typed |= {"motor": "IEC 80 B14", "output_peak_torque": "60", "output_overhung_load": "0.8 kN", "limit": "1"}
    typed |= {"output_style": "flange", "process": "machined", "max_diameter": "200"}
    finder = Finder(None, {"size": typed})
    search = finder.size_search
    search.button.click()
    wait(lambda: not search.is_running)
    best = search.results[0]
    asked = "motor", "load_class", "life", "output_torque", "output_peak_torque", "output_overhung_load", "output_style"
    assert [best.values[name] for name in asked] == ["IEC 80 B14", "moderate shock", 20000, 20, 60, 800, "flange"]
    assert best.analysis.passed
    assert best.diameter <= 200


def test_the_nearest_miss_is_marked_as_missing_the_brief(short_search):
    finder = Finder(None, {"size": {"ratio": "4", "speed": "100", "torque": "50", "max_diameter": "40", "limit": "1"}})
    search = finder.size_search
    finder.chosen.connect(lambda values: finder.show_outcome(search.results[0].analysis, ""))
    search.button.click()
    wait(lambda: not search.is_running)
    search.table.selectRow(0)
    assert search.table.item(0, search.table.columnCount() - 1).text().startswith("misses the brief:\nmax_diameter")
    assert "Misses the brief: max_diameter by" in finder.verdict.text()
    assert STATUS_COLOURS[Status.FAIL] in finder.verdict.styleSheet()


def test_a_bad_value_in_a_folded_field_is_marked():
    typed = {"ratio": "5", "speed": "1420", "torque": "5", "output_overhung_load": "much"}
    finder = Finder(None, {"size": typed})
    search = finder.size_search
    search.button.click()
    wait(lambda: not search.is_running)
    assert "much" in search.form.fields["output_overhung_load"].toolTip()
    assert "output_overhung_load" in search.message.text()


def test_a_typed_load_takes_the_place_of_the_sheets():
    finder = Finder("Gearbox", {}, {"torque": 50.0, "motor": "NEMA 23"})
    search = finder.size_search
    torque, power = (search.form.fields[name].input for name in ("torque", "power"))
    assert (torque.placeholderText(), search.form.fields["motor"].input.currentText()) == ("50", "(NEMA 23)")
    power.setText("3")
    power.textEdited.emit("3")
    assert torque.placeholderText() == "unused"
