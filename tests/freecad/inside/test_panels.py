"""The gallery, the panels' fields and the views, at the size of a small laptop's screen."""

import FreeCAD
import FreeCADGui
import pytest
from driver import (
    answering,
    close_panel,
    context_menu,
    in_portuguese,
    press,
    report_lines,
    search_with,
    select,
    type_into,
    wait,
    window,
)
from pytest import approx
from support import EXAMPLES, IN_WORDS, SMALL, add_row, edit, piece

from planetary_wb import read_design
from planetary_wb.document import analysis_of, make_gearbox
from planetary_wb.document.cells import cells_of
from planetary_wb.gui.panels.base import Panel
from planetary_wb.gui.qt import QtCore, QtGui, QtWidgets
from planetary_wb.gui.starts import STARTING_POINTS
from planetary_wb.gui.widgets.basics import scroll_area_of

pytestmark = pytest.mark.usefixtures("workbench")


@pytest.fixture
def gearbox(document):
    window().showNormal()
    window().setGeometry(0, 0, 1366, 768)
    return make_gearbox(document, brief=True)


def is_in_sight(widget):
    viewport = scroll_area_of(Panel.current.form).viewport()
    corner = viewport.mapFromGlobal(widget.mapToGlobal(QtCore.QPoint(0, 0)))
    return widget.isVisible() and viewport.rect().contains(QtCore.QRect(corner, widget.size()))


def test_the_gallery_makes_the_chosen_design_with_a_short_sheet():
    assert not any(QtGui.QPixmap(start.picture).isNull() for start in STARTING_POINTS)
    with answering(1):
        press("New")
    gearbox = FreeCAD.ActiveDocument.Gearbox
    assert analysis_of(gearbox).design.values["helix_angle"] == 15
    assert sum(bool(cell.alias) for cell in cells_of(gearbox.Sheet).values()) == 21


def test_empty_fields_show_the_value_in_use_and_typing_adds_a_row(gearbox):
    press("Edit")
    form = Panel.current.editor.form
    form.folds["Tooth form"].button.click()
    shown = [
        form.fields[name].input.placeholderText() for name in ("ring_teeth", "centre_distance", "sun_tip_diameter")
    ]
    assert shown == ["69", "45", "46"]
    type_into(form.fields["sun_tip_diameter"], "45.8")
    type_into(form.fields["planet_teeth"], "27")
    wait(until=lambda: form.fields["centre_distance"].input.placeholderText() == "48")
    close_panel("Ok")
    assert gearbox.Sheet.sun_tip_diameter == 45.8


def choose(field, value):
    field.input.setCurrentIndex(field.input.findData(value))
    field.input.activated.emit(field.input.currentIndex())


def test_another_kind_brings_its_gears_and_their_fields(gearbox):
    press("Edit")
    editor = Panel.current.editor
    fields = editor.form.fields
    assert not fields["second_planet_teeth"].isVisible()
    with report_lines() as lines:
        choose(fields["kind"], "wolfrom")
        wait(until=lambda: getattr(gearbox, "SecondRingTeeth", 0) > 0)
        assert [fields[f"second_{gear}_teeth"].isVisible() for gear in ("planet", "sun")] == [True, False]
        assert (list(editor.preview.rows), piece(gearbox, "second_ring").Shape.isValid(), lines()) == ([1, 2], True, [])
    close_panel("Cancel")
    assert gearbox.Ratio == approx(90 / 21)
    assert "second_ring" not in {getattr(obj, "Key", "") for obj in gearbox.Group}


def test_going_back_to_a_kind_restores_its_gears_and_its_load_cases(document):
    gearbox = make_gearbox(document, read_design(EXAMPLES / "automatic.csv").changed(planet_bearing="bush"))
    before = analysis_of(gearbox).design.values
    press("Edit")
    editor = Panel.current.editor
    for kind in ("simple", "stepped", "ravigneaux"):
        choose(editor.form.fields["kind"], kind)
        wait(0.15)
        assert "cannot be used" not in editor.headline.verdict.text()
    close_panel("Ok")
    assert analysis_of(gearbox).design.values == before


def test_filling_a_load_case_offers_the_next(gearbox):
    press("Edit")
    form = Panel.current.editor.form
    assert not form.folds["Load case 3"].isVisible()
    form.folds["Load case 2"].button.click()
    type_into(form.fields["case2_input_torque"], "5")
    wait(until=form.folds["Load case 3"].isVisible)
    assert not form.folds["Load case 4"].isVisible()


def test_the_gear_selectors_of_the_panel_and_of_animate(document):
    gears = {"label": "low", "case2_held": "carrier", "case2_label": "<R>", "output": "ring", "held": "sun"}
    gearbox = make_gearbox(document, SMALL | gears | {"input": "carrier", "case2_input": "sun"})
    press("Edit")
    headline = Panel.current.editor.headline
    assert [headline.gear.itemText(n) for n in range(2)] == ["Gear low, ratio 0.750", "Gear <R>, ratio -3.000"]
    headline.gear.setCurrentIndex(1)
    assert headline.figures.text().startswith("Ratio -3.000")
    assert gearbox.LoadCase == 2
    close_panel("Cancel")
    press("Animate")
    player = Panel.current.player
    player.play.click()
    player.angle.setValue(30)
    turns = []
    for index in (0, 1):
        player.gear.setCurrentIndex(index)
        turns.append(piece(gearbox, "ring").Placement.Rotation.toEuler()[0])
    assert (turns, gearbox.LoadCase) == (approx([40, -10]), 2)
    close_panel("Cancel")
    assert gearbox.LoadCase == 1


def test_a_power_replaces_the_torque_and_cancel_brings_it_back(gearbox):
    press("Edit")
    fields = Panel.current.editor.form.fields
    type_into(fields["input_power"], "3")
    wait(until=lambda: fields["input_torque"].input.placeholderText() == "19.757")
    assert fields["input_torque"].text == ""
    close_panel("Cancel")
    assert (gearbox.Sheet.input_torque, "input_power" in analysis_of(gearbox).design.values) == (50, False)


def test_a_refused_value_prints_nothing_and_cannot_be_accepted(gearbox):
    press("Edit")
    with report_lines() as lines:
        type_into(Panel.current.editor.form.fields["module"], "-2")
        wait(1)
        with answering("Ok") as messages:
            close_panel("Ok")
        close_panel("Cancel")
        assert (lines(), "module (cell B3): found" in messages[0], gearbox.Sheet.module) == ([], True, 2)


def test_the_verdict_stays_in_sight(gearbox):
    press("Edit")
    editor = Panel.current.editor
    wait(until=lambda: is_in_sight(editor.form.fields["sun_teeth"]))
    editor.form.folds["Rating"].button.click()
    wait(0.3)
    bar, verdict = scroll_area_of(editor).verticalScrollBar(), editor.headline.verdict
    assert (is_in_sight(verdict), verdict.copy.isVisible()) == (True, False)
    bar.setValue(bar.maximum())
    wait(until=verdict.copy.isVisible)
    assert (is_in_sight(verdict), is_in_sight(verdict.copy), verdict.copy.text().splitlines()[0]) == (
        False,
        True,
        IN_WORDS,
    )
    close_panel("Cancel")
    assert not [
        label
        for label in window().findChildren(QtWidgets.QLabel)
        if label.isVisible() and gearbox.Status in label.text()
    ]


def test_in_portuguese_every_field_has_room_and_the_verdict_is_translated(gearbox):
    press("AddStage")
    with in_portuguese():
        press("Edit")
        editor = Panel.current.editor
        while closed := [fold for fold in editor.form.folds.values() if not fold.button.isChecked()]:
            closed[0].button.click()
        wait(0.5)
        room = editor.fontMetrics().horizontalAdvance("12345.678")
        assert [name for name, field in editor.form.fields.items() if field.input.width() < room] == []
        viewport = scroll_area_of(editor).viewport()
        assert editor.mapTo(viewport, editor.rect().topRight()).x() <= viewport.width()
        assert editor.headline.verdict.text().startswith("Nenhuma verificação falha.")
        assert gearbox.Status.startswith("No check fails.")


def test_fields_and_figures_follow_an_imperial_schema(gearbox):
    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(3)
    try:
        press("Edit")
        editor = Panel.current.editor
        width, module = editor.form.fields["face_width"], editor.form.fields["module"]
        assert (width.text, width.unit.text(), module.unit.text()) == ("0.787402", "in", "mm")
        assert " lb" in editor.headline.figures.text()
        type_into(width, "0.75")
        close_panel("Ok")
    finally:
        FreeCAD.Units.setSchema(schema)
    assert gearbox.FaceWidth.Value == approx(19.05)


def test_find_design_follows_an_imperial_schema(gearbox):
    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(3)
    try:
        press("Find")
        search = Panel.current.finder.size_search
        search_with(search, ratio="4", torque="10", limit="1")
    finally:
        FreeCAD.Units.setSchema(schema)
    assert (search.results[0].values["input_torque"], search.table.horizontalHeaderItem(2).text()) == (
        approx(13.558, abs=1e-3),
        "Mass, lb",
    )


def test_find_design_keeps_settings_and_remembers_its_form(gearbox):
    add_row(gearbox, 90, "thrust_washers", "yes")
    add_row(gearbox, 91, "sun_bore", 15)
    edit(gearbox, life=500, load_class="moderate shock", housing="yes")
    press("Find")
    search = Panel.current.finder.size_search
    search_with(search, ratio="5", power="3")
    wait(until=lambda: is_in_sight(search.message) and is_in_sight(search.table))
    search.table.selectRow(0)
    wait(0.3)
    mass, checks = 2, search.table.columnCount() - 1
    assert search.table.columnViewportPosition(checks) == 0
    assert search.table.columnViewportPosition(mass) <= search.table.viewport().width()
    assert is_in_sight(search.table)
    assert "sun_bore" in Panel.current.finder.remark.text()
    close_panel("Ok")
    values = analysis_of(gearbox).design.values
    kept = "life", "load_class", "housing", "thrust_washers", "minimum_bending_safety", "input_speed", "input_power"
    assert [values[name] for name in kept] == [500, "moderate shock", True, True, 1.4, 1450, 3]
    press("Find")
    assert Panel.current.finder.size_search.form.fields["power"].text == "3"


def test_a_section_draws_the_cut_faces_and_follows_the_model(gearbox):
    from planetary_wb.gui.section import coin, section_of

    def cut_reach():
        action = coin.SoGetBoundingBoxAction(coin.SbViewportRegion(100, 100))
        action.apply(section_of(gearbox).caps)
        box = action.getBoundingBox()
        return box.getMax().getValue()[0]

    nodes = gearbox.ViewObject.RootNode.getNumChildren()
    press("Section")
    faces = [node for node in section_of(gearbox).caps.getChildren() if isinstance(node, coin.SoIndexedFaceSet)]
    assert (cut_reach(), len(faces)) == (approx(gearbox.OuterDiameter.Value / 2, abs=0.01), 8)
    edit(gearbox, module=3)
    wait(until=lambda: cut_reach() == approx(gearbox.OuterDiameter.Value / 2, abs=0.01))
    press("Section")
    assert (section_of(gearbox), gearbox.ViewObject.RootNode.getNumChildren()) == (None, nodes)


def test_customise_takes_the_selected_part_and_export_names_other_solids(gearbox, tmp_path):
    select(piece(gearbox, "ring"))
    press("Customise")
    body = gearbox.Document.CustomRing
    assert (body.Visibility, piece(gearbox, "ring").Visibility) == (True, False)
    assert FreeCADGui.ActiveDocument.ActiveView.getActiveObject("pdbody") == body
    gearbox.addObject(gearbox.Document.addObject("Part::Box", "Foot"))
    with answering("No") as messages:
        press("ExportStep")
    assert "Foot" in messages[0]


def test_the_trees_context_menu_has_our_commands(gearbox):
    assert {"Edit gearbox", "Section view", "Customise part"} <= context_menu(gearbox)
    assert "Edit gearbox" not in context_menu(gearbox.Document.addObject("Part::Box", "Box"))


def test_the_rating_tab_sets_both_standards_side_by_side_and_shows_the_heat(gearbox):
    add_row(gearbox, 90, "cooling_area", 0.2)
    add_row(gearbox, 91, "rating_standard", "both")
    add_row(gearbox, 92, "oil_viscosity", 220)
    press("Rate")
    results = Panel.current.results
    assert all(words in results.summary.text() for words in ("side by side", "Thermal power limit", "arcmin"))
    assert results.efficiency.isVisible()
