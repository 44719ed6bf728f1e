"""The toolbar's commands and the panels, in FreeCAD's real GUI."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from driver import answering, close_panel, in_portuguese, press, run, search_with, type_into, wait
from support import CHECKOUT, EXAMPLES, IN_WORDS, SMALL, TEMPLATE_VERDICT, edit, piece, solids

from planetary_wb import read_design
from planetary_wb.document import analysis_of, make_gearbox
from planetary_wb.document.cells import cells_of
from planetary_wb.document.sheet import places_of
from planetary_wb.gui.panels.base import Panel
from planetary_wb.gui.qt import QtCore, QtGui

pytestmark = pytest.mark.usefixtures("workbench")


@pytest.fixture
def gearbox():
    with answering(0):
        press("New")
    return FreeCAD.ActiveDocument.Gearbox


def test_every_command_has_an_icon_that_renders():
    from planetary_wb.gui.commands import MENU

    for name in set(MENU) - {"Separator"}:
        assert not QtGui.QIcon(FreeCADGui.Command.get(name).getInfo()["pixmap"]).pixmap(24, 24).isNull()


def test_new_makes_a_coloured_gearbox_in_one_step(gearbox):
    document = gearbox.Document
    assert document.UndoNames == ["New gearbox"]
    assert len({piece(gearbox, key).ViewObject.ShapeColor for key in ("sun", "planet", "ring", "carrier")}) == 4
    shown = [obj.Label for obj in gearbox.Parts[:-1] if obj.ViewObject.isVisible()]
    assert shown == ["Sun", "Planets", "Ring", "Carrier", "Carrier plate", "Pins", "Planet bearings", "Carrier screws"]
    assert document.Planets.ViewObject.getBoundingBox().XMax > 45 + 25  # so they are shown in their places
    document.undo()
    assert document.Objects == []
    document.redo()
    wait()
    assert len(solids(document.Gearbox)) == 16


def test_undoing_a_cell_brings_the_model_back(gearbox):
    document = gearbox.Document
    document.openTransaction("Edit cell")
    gearbox.Sheet.set(gearbox.Sheet.getCellFromAlias("planet_count"), "2")
    document.commitTransaction()
    document.recompute()
    for step, count in ((document.undo, 16), (document.redo, 12)):
        step()
        wait()
        assert len(solids(gearbox)) == count


def test_check_shows_a_failure_and_its_cure_is_one_click(gearbox):
    edit(gearbox, planet_count=4)
    press("Check")
    results = Panel.current.results
    assert (
        results.headline.verdict.text()
        == gearbox.Results.get("A1")
        == IN_WORDS.replace("No check fails", "Fails: assembly condition")
    )
    results.checks.buttons["assembly"].click()
    assert gearbox.Sheet.planet_spacing == "nearest"
    assert results.headline.verdict.text() == IN_WORDS
    edit(gearbox, module="x")
    assert "cell B3" in results.headline.figures.text()
    close_panel("Close")
    assert Panel.current is None


def test_rate_shows_the_safeties_and_opens_the_report(gearbox, tmp_path):
    class Browser(QtCore.QObject):
        @QtCore.Slot(QtCore.QUrl)
        def visit(self, url):
            opened.append(url.toLocalFile())

    opened, browser = [], Browser()
    QtGui.QDesktopServices.setUrlHandler("file", browser, "visit")
    press("Rate")
    results = Panel.current.results
    assert results.safeties.isVisible()
    assert "Rated input torque" in results.summary.text()
    results.tabs.setCurrentIndex(2)
    assert not results.levers.pixmap().isNull()
    with answering(tmp_path / "a", tmp_path / "b.html"):
        results.report.click()
        press("Report")
    QtGui.QDesktopServices.unsetUrlHandler("file")
    assert opened == [str(tmp_path / "a.html"), str(tmp_path / "b.html")]
    assert IN_WORDS in (tmp_path / "a.html").read_text()


def test_double_click_edits_live_and_ok_is_one_step(gearbox):
    piece(gearbox, "sun").ViewObject.doubleClicked()
    wait(until=lambda: Panel.current)
    editor = Panel.current.editor
    type_into(editor.form.fields["planet_teeth"], "21")
    type_into(editor.form.fields["face_width"], "0,75 in")
    wait(until=lambda: "Ratio 4.000" in editor.headline.figures.text())
    wait(until=lambda: piece(gearbox, "sun").Shape.BoundBox.ZLength == pytest.approx(19.05, abs=1e-3))
    close_panel("Ok")
    assert gearbox.Document.UndoNames == ["Edit gearbox", "New gearbox"]
    gearbox.Document.undo()
    wait()
    assert analysis_of(gearbox).ratio == pytest.approx(1 + 69 / 21)


def test_cancel_restores_everything_and_formulas_are_kept(gearbox):
    edit(gearbox, face_width="=module * 9")
    objects = gearbox.Document.Objects
    cells, volume = gearbox.Sheet.cells.Content, Part.getShape(gearbox).Volume
    press("Edit")
    form = Panel.current.editor.form
    assert not form.fields["face_width"].input.isEnabled()
    type_into(form.fields["module"], "3")
    wait(until=lambda: form.fields["face_width"].text == "27")
    form.folds["Materials"].button.click()
    form.folds["Shafts and housing"].button.click()
    type_into(form.fields["sun_hardness"], "300")  # which has no row yet
    form.fields["shafts"].input.setCurrentText("yes")
    form.fields["shafts"].input.activated.emit(1)
    wait(until=lambda: len(solids(gearbox)) > 12)
    close_panel("Cancel")
    assert gearbox.Sheet.cells.Content == cells
    assert Part.getShape(gearbox).Volume == pytest.approx(volume)
    assert gearbox.Document.Objects == objects


@pytest.mark.parametrize("ending", ["Ok", "Cancel", "Undo"])
def test_a_new_row_goes_under_the_heading_that_is_there(document, ending):
    def first_column():
        return [cell.text for place, cell in sorted(cells_of(sheet).items()) if place.column == 0 and cell.text]

    gearbox = make_gearbox(document, SMALL, brief=True)
    sheet, box = gearbox.Sheet, document.addObject("Part::Box", "Box")
    box.setExpression("Length", f"Parameters.{sheet.getCellFromAlias('input_torque')}")
    box.setExpression("Width", "Parameters.input_speed")
    sheet.setBackground("A3", (1.0, 1.0, 0.0))
    document.recompute()
    before, cells = first_column(), sheet.cells.Content
    press("Edit")
    form = Panel.current.editor.form
    form.folds["Teeth"].button.click()
    type_into(form.fields["diametral_pitch"], "24")
    close_panel("Cancel" if ending == "Cancel" else "Ok")
    if ending == "Undo":
        run("Std_Undo")
        wait(until=lambda: not sheet.State.count("Touched"))
    at = before.index("Load") if ending == "Ok" else 0
    assert first_column() == before[:at] + ["diametral_pitch"] * (ending == "Ok") + before[at:]
    assert ending != "Cancel" or sheet.cells.Content == cells
    assert ('backgroundColor="#ffffffff"' in sheet.cells.Content, sheet.getBackground("A3")[:3]) == (False, (1, 1, 0))
    edit(gearbox, input_torque=7, input_speed=90)
    assert (box.Length.Value, box.Width.Value, float(gearbox.InputTorque.getValueAs("N*m"))) == (7, 90, 7)


@pytest.mark.parametrize("text", ["0.5", "0,5"])
def test_a_decimal_point_or_comma_under_a_german_locale(gearbox, text):
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        press("Edit")
        type_into(Panel.current.editor.form.fields["module"], text)
        close_panel("Ok")
    finally:
        QtCore.QLocale.setDefault(QtCore.QLocale.c())
    assert gearbox.Sheet.module == 0.5


@pytest.mark.parametrize(("locale", "speed"), [("de_DE", None), ("en_GB", 1.45)])
def test_a_point_before_three_digits_is_queried_where_it_may_mark_thousands(gearbox, locale, speed):
    QtCore.QLocale.setDefault(QtCore.QLocale(locale))
    try:
        press("Edit")
        type_into(Panel.current.editor.form.fields["input_speed"], "1.450")
        with answering(*["Ok"] * (speed is None)) as messages:
            close_panel("Ok")
    finally:
        QtCore.QLocale.setDefault(QtCore.QLocale.c())
    if speed is None:
        assert "found '1.450', which could mean 1450 or 1.45" in messages[0]
    else:
        assert analysis_of(gearbox).design.values["input_speed"] == speed


def test_importing_says_how_names_were_taken_and_keeps_what_was_not_used(tmp_path):
    (tmp_path / "a.csv").write_text("m,1\nZs,18\nZp,18\nRatio,4\nMass,4\n")
    with answering(tmp_path / "a.csv", "Ok") as messages:
        press("ImportSheet")
    assert "'Zs' (row 2) is read as sun_teeth = 18" in messages[0]
    assert "'Ratio' (row 4) holds '4', a result to compare" in messages[0]
    assert "'Mass' (row 5) holds '4', which is not used" in messages[0]
    assert "Warnings: sheet" in FreeCAD.ActiveDocument.Gearbox.Status


def test_a_bad_value_is_named_in_the_panel(gearbox):
    press("Edit")
    editor = Panel.current.editor
    type_into(editor.form.fields["input_speed"], "1,500")
    wait(until=lambda: "could mean 1500 or 1.5" in editor.headline.figures.text())
    assert "could mean" in editor.form.fields["input_speed"].toolTip()
    close_panel("Cancel")
    assert (gearbox.Sheet.input_speed, gearbox.Status) == (1450, TEMPLATE_VERDICT)


def test_closing_the_document_closes_its_panel(gearbox):
    press("Animate")
    FreeCAD.closeDocument(gearbox.Document.Name)
    wait(0.2)
    assert Panel.current is None
    assert not FreeCADGui.Control.activeDialog()


def test_animate_plays_pauses_and_rebuilds_nothing(gearbox):
    shape = piece(gearbox, "sun").Shape
    press("Animate")
    player = Panel.current.player
    player.speed.setValue(60)
    wait(until=lambda: gearbox.InputAngle > 90)
    player.play.click()
    paused = gearbox.InputAngle
    wait(0.2)
    assert gearbox.InputAngle == paused
    player.angle.setValue(45)
    assert piece(gearbox, "sun").Placement.Rotation.toEuler()[0] == pytest.approx(45)
    assert piece(gearbox, "sun").Shape.isPartner(shape)
    close_panel("Cancel")
    assert (gearbox.InputAngle, piece(gearbox, "sun").Placement.isIdentity()) == (0, True)


def test_explode_toggles_and_add_stage_adds_one(gearbox):
    press("Explode")
    assert piece(gearbox, "sun").Placement.Base.z > 40
    press("Explode")
    assert piece(gearbox, "sun").Placement.Base.z == 0
    objects = gearbox.Document.Objects
    press("AddStage")
    assert analysis_of(gearbox).ratio == pytest.approx((1 + 69 / 21) ** 2)
    assert (analysis_of(gearbox).passed, len(solids(gearbox))) == (True, 32)
    assert piece(gearbox, "sun2").ViewObject.isVisible()
    gearbox.Document.undo()
    wait()
    assert (len(solids(gearbox)), gearbox.Document.Objects) == (16, objects)


def test_export_asks_about_collisions_and_refuses_a_stale_model(gearbox, tmp_path):
    with answering(tmp_path / "good.step"):
        press("ExportStep")
    edit(gearbox, planet_count=6)
    with answering("No", "Yes", tmp_path / "forced.step", "Ok") as messages:
        press("ExportStep")
        press("ExportStep")
    assert "neighbour" in messages[0]
    edit(gearbox, planet_count="many")
    with answering("Ok") as messages:
        press("ExportStep")
    assert "planet_count (cell B" in messages[0]
    assert {path.name: len(Part.read(str(path)).Solids) for path in tmp_path.iterdir()} == {
        "good.step": 16,
        "forced.step": 28,  # Six planets leave no room for posts, and each gets two bearings.
    }


def test_package_and_drawing(gearbox, tmp_path):
    edit(gearbox, sun_teeth=18, planet_teeth=18, input_torque=10)
    with answering(tmp_path, "Planet"):
        press("Package")
        press("Drawing")
    assert (tmp_path / "Gearbox-package/drawings/sun.pdf").exists()
    wait(until=lambda: len(gearbox.Document.GearView.getVisibleEdges()) > 8)
    assert "Planet" in gearbox.Document.GearTable.Symbol
    view = gearbox.Document.GearView
    assert max(edge.BoundBox.YMax for edge in view.getVisibleEdges()) == pytest.approx(view.Scale * 20, abs=0.01)


def test_example_import_export_and_own_spreadsheet(tmp_path):
    (tmp_path / "bad.csv").write_text("module,<b>two</b>\nsun_teeth,20\nplanet_teeth,20\n")
    with answering(tmp_path / "bad.csv", "Ok") as messages:
        press("ImportSheet")
    assert "module (row 1): found '<b>two</b>'" in messages[0]
    assert FreeCAD.listDocuments() == {}
    with answering("bicycle", tmp_path / "out.csv", CHECKOUT / "tests/sheets/as-saved/excel-brazil.csv"):
        press("Example")
        press("ExportSheet")
        press("ImportSheet")
    assert read_design(tmp_path / "out.csv") == read_design(EXAMPLES / "bicycle.csv")
    document = FreeCAD.ActiveDocument
    FreeCADGui.Selection.addSelection(document.Gearbox001.Sheet)
    press("FromSheet")
    assert document.Gearbox002.Sheet == document.Gearbox001.Sheet
    assert analysis_of(document.Gearbox002).ratio == 4.5


def test_copy_paste_and_delete(gearbox):
    document, objects = gearbox.Document, gearbox.Document.Objects
    copy = document.copyObject(gearbox, True)
    edit(copy, planet_count=2)
    FreeCADGui.Selection.addSelection(piece(copy, "ring"))
    press("Explode")
    assert (gearbox.Explode, copy.Explode) == (0, 1)
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(copy)
    with answering("Yes"):
        FreeCADGui.runCommand("Std_Delete")
    assert document.Objects == objects


def test_find_design_writes_the_chosen_row():
    press("Find")
    finder = Panel.current.finder
    search_with(finder.size_search, ratio="4.5", torque="73.7")
    assert "speed: is required" in finder.size_search.message.text()
    search_with(finder.size_search, speed="667")
    finder.size_search.table.sortItems(3, QtCore.Qt.DescendingOrder)
    finder.size_search.table.selectRow(0)
    gearbox = FreeCAD.ActiveDocument.Gearbox
    widest = float(finder.size_search.table.item(0, 3).text())
    assert piece(gearbox, "output_cover").Shape.optimalBoundingBox(False).XLength == pytest.approx(widest, rel=2e-3)
    assert analysis_of(gearbox).passed
    search_with(finder.size_search, ratio="16", torque="5", limit="1")
    finder.size_search.table.selectRow(0)
    search_with(finder.size_search, ratio="4")
    finder.size_search.table.selectRow(0)
    assert places_of(gearbox.Sheet).keys() == finder.size_search.results[0].values.keys()  # and no empty row
    close_panel("Ok")
    assert gearbox.Document.UndoNames == ["Find design"]


def test_find_teeth_and_speeds_then_cancel(gearbox):
    cells = gearbox.Sheet.cells.Content
    press("Find")
    finder = Panel.current.finder
    search_with(finder.speeds_search, ratios="2.95,1.62,-2.14")
    finder.speeds_search.table.selectRow(0)
    assert analysis_of(gearbox).ratio == pytest.approx(2.95, rel=0.01)
    assert "Shift table" in finder.speeds_search.details.text()
    search_with(finder.teeth_search, ratio="-3", planets="3")
    finder.teeth_search.table.selectRow(0)
    assert (analysis_of(gearbox).ratio, len(solids(gearbox.Document.Planets)), gearbox.Sheet.input_torque) == (
        -3,
        3,
        50,
    )
    close_panel("Cancel")
    assert gearbox.Sheet.cells.Content == cells


def test_a_long_search_shows_progress_and_can_be_stopped(gearbox):
    press("Find")
    search = Panel.current.finder.size_search
    for name, text in {"ratio": "100", "torque": "20", "speed": "2900"}.items():
        type_into(search.form.fields[name], text)
    search.button.click()
    wait(until=lambda: search.progress.value() > 0)
    search.button.click()
    assert (search.is_running, search.results) == (False, [])


def test_a_document_made_without_the_gui_gets_its_look():
    gearbox = FreeCAD.openDocument(str(CHECKOUT / "tests/documents/format-1-headless.FCStd")).Gearbox
    wait(0.3)
    assert gearbox.Document.Planets.ViewObject.getBoundingBox().XMax > 18 + 9.5
    assert piece(gearbox, "sun").ViewObject.ShapeColor != piece(gearbox, "ring").ViewObject.ShapeColor
    assert [obj.Label for obj in gearbox.Parts[:-1] if obj.ViewObject.isVisible()] == [
        "Sun",
        "Planets",
        "Ring",
        "Carrier",
        "Pins",
    ]


def test_brazilian_portuguese(gearbox):
    with in_portuguese():
        press("Edit")
        assert Panel.current.form.windowTitle() == "Editar redutor"


def _edit_cell(gearbox, alias, text):
    """As the spreadsheet's view does it."""
    FreeCAD.setActiveTransaction("Edit cell")
    gearbox.Sheet.set(gearbox.Sheet.getCellFromAlias(alias), text)
    FreeCAD.closeActiveTransaction()
    gearbox.Document.recompute()


def test_cancel_still_restores_after_a_cell_edit_or_an_undo(gearbox):
    press("Edit")
    fields = Panel.current.editor.form.fields
    type_into(fields["face_width"], "33")
    _edit_cell(gearbox, "planet_teeth", "21")
    assert fields["planet_teeth"].text == "21"
    type_into(fields["module"], "3")
    gearbox.Document.undo()
    type_into(fields["module"], "4")
    close_panel("Cancel")
    assert (gearbox.Sheet.face_width, gearbox.Sheet.module, gearbox.Sheet.planet_teeth) == (20, 2, 21)


def test_a_part_cannot_be_deleted_by_itself(gearbox):
    FreeCADGui.Selection.addSelection(gearbox.Document.Planets)
    with answering():
        FreeCADGui.runCommand("Std_Delete")
    assert len(solids(gearbox)) == 16


def test_a_cell_that_lost_its_alias_still_shows_in_the_panel(gearbox):
    address = gearbox.Sheet.getCellFromAlias("face_width")
    gearbox.Sheet.clear(address)
    gearbox.Sheet.set(address, "15")
    press("Edit")
    assert Panel.current.editor.form.fields["face_width"].text == "15"


def test_formulas_survive_the_undo_of_an_inserted_row(gearbox):
    _edit_cell(gearbox, "face_width", "=module * 9")
    gearbox.Document.openTransaction("Insert rows")
    gearbox.Sheet.insertRows("2", 1)
    gearbox.Document.commitTransaction()
    gearbox.Document.recompute()
    gearbox.Document.undo()
    wait()
    edit(gearbox, module=3)
    assert analysis_of(gearbox).design.values["face_width"] == 27


def test_find_design_asks_before_it_replaces_a_formula(gearbox):
    edit(gearbox, planet_teeth="=sun_teeth + 3")
    press("Find")
    search = Panel.current.finder.teeth_search
    search_with(search, ratio="4")
    with answering("No") as messages:
        search.table.selectRow(0)
    assert ("planet_teeth" in messages[0], gearbox.Sheet.sun_teeth) == (True, 21)
