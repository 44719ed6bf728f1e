"""Gearboxes in documents. These run both with and without the GUI."""

import math
import re

import FreeCAD
import Part
import pytest
from support import CHECKOUT, EXAMPLES, IN_WORDS, SMALL, TEMPLATE_VERDICT, add_row, edit, piece, solids, tip_radius

from planetary_wb import DesignError
from planetary_wb.document import analysis_of, make_drawing, make_drawings, make_gearbox, make_results
from planetary_wb.document import pieces as pieces_module
from planetary_wb.report.contents import verdict_in_words, verdict_text


def test_the_template_passes_and_has_valid_solids(document):
    gearbox = make_gearbox(document)
    assert gearbox.Status == TEMPLATE_VERDICT
    assert len(solids(gearbox)) == 16  # sun, ring and two plates, and three each of planets, pins, bearings and screws
    assert all(solid.isValid() for solid in solids(gearbox))
    assert all(obj.State == ["Up-to-date"] or obj.State == ["Expanded"] for obj in document.Objects)


def test_planets_are_instances_of_one_solid(gearbox):
    planets = solids(gearbox.Document.Planets)
    assert len(planets) == 3
    assert all(planet.isPartner(planets[0]) for planet in planets)
    assert planets[0].CenterOfMass.isEqual(FreeCAD.Vector(18, 0, 3), 1e-4)


def test_the_model_follows_every_edit(gearbox):
    for count in (5, 4, 5):
        edit(gearbox, planet_count=count)
        assert len(solids(gearbox.Document.Planets)) == count
    edit(gearbox, planet_count=2, ring_teeth=56, module=2)
    assert analysis_of(gearbox).ratio == pytest.approx(1 + 56 / 18)
    assert 2 * tip_radius(piece(gearbox, "sun")) == pytest.approx(analysis_of(gearbox).stages[0].sun.tip_diameter)


def test_a_new_load_or_note_rebuilds_no_solid_and_a_bore_only_its_own(gearbox):
    def rebuilt(**cells):
        before = {key: piece(gearbox, key).Shape for key in ("sun", "planet", "ring", "carrier", "pin")}
        edit(gearbox, **cells)
        return {key for key, shape in before.items() if not piece(gearbox, key).Shape.isPartner(shape)}

    gearbox.Sheet.set("D2", "a new note")
    assert rebuilt(input_torque=9, life=50) == set()
    assert rebuilt(ring_outer_diameter=80) == {"ring"}


def test_parts_come_and_go_with_the_sheet(gearbox):
    add_row(gearbox, 200, "stage2_sun_teeth", 18)
    add_row(gearbox, 201, "stage2_planet_teeth", 18)
    edit(gearbox)
    assert len(solids(gearbox)) == 18
    edit(gearbox, stage2_sun_teeth="", stage2_planet_teeth="")
    assert len(solids(gearbox)) == 9
    assert gearbox.isValid()


def test_a_failing_design_is_still_drawn(gearbox):
    edit(gearbox, planet_count=7)
    assert gearbox.Status.startswith("Fails: assembly, neighbour")
    assert len(solids(gearbox.Document.Planets)) == 7


@pytest.mark.parametrize("text", ["abc", "-3", "=1/0", "=unknown", "5 kg", "=50 N*m", "=2 * 250 F"])
def test_bad_input_names_its_cell_and_keeps_the_last_model(gearbox, text):
    volume = piece(gearbox, "sun").Shape.Volume
    edit(gearbox, face_width=text)
    assert gearbox.Status.startswith(f"Out of date: face_width (cell {gearbox.Sheet.getCellFromAlias('face_width')})")
    with pytest.raises(DesignError, match="face_width"):
        analysis_of(gearbox)
    assert not gearbox.Document.Figures.isValid() or not gearbox.Sheet.isValid()
    assert piece(gearbox, "sun").Shape.Volume == volume
    edit(gearbox, face_width=12)
    assert gearbox.Document.Figures.isValid()
    assert piece(gearbox, "sun").Shape.Volume == pytest.approx(2 * volume)


def test_text_from_a_file_stays_text(document, tmp_path):
    (tmp_path / "a.csv").write_text("name,value,unit,note\nmodule,1,mm,=1+1\nsun_teeth,18,,12\x01\nplanet_teeth,18\n")
    sheet = make_gearbox(document, tmp_path / "a.csv").Sheet
    notes = [sheet.get(sheet.getCellFromAlias(name).replace("B", "D")) for name in ("module", "sun_teeth")]
    assert [note.strip() for note in notes] == ["=1+1", "12"]


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_a_failure_half_way_leaves_the_document_as_it_was(document, monkeypatch, undo_mode):
    document.UndoMode = undo_mode
    with pytest.raises(DesignError, match="module"):
        make_gearbox(document, {"sun_teeth": 20, "planet_teeth": 20})
    monkeypatch.setattr(pieces_module, "_labels", lambda piece: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        make_gearbox(document)
    assert (document.Objects, document.UndoCount) == ([], 0)


def test_making_is_one_undoable_step(document):
    document.UndoMode = 1
    make_gearbox(document, SMALL)
    assert document.UndoNames == ["New gearbox"]
    document.undo()
    assert document.Objects == []
    document.redo()
    edit(document.Gearbox, planet_count=4)
    assert len(solids(document.Gearbox)) == 11


def test_motion_changes_placements_alone(gearbox):
    sun, shape = piece(gearbox, "sun"), piece(gearbox, "sun").Shape
    gearbox.InputAngle = 120
    assert math.degrees(sun.Placement.Rotation.Angle) == pytest.approx(120)
    centre = gearbox.Document.Planets.PlacementList[0].Base
    assert math.degrees(math.atan2(centre.y, centre.x)) == pytest.approx(30)
    assert gearbox.Document.recompute() == 0
    edit(gearbox, input_torque=1)
    assert sun.Shape.isPartner(shape)
    assert math.degrees(sun.Placement.Rotation.Angle) == pytest.approx(120)


def test_a_moved_gearbox_takes_its_parts_along(gearbox):
    gearbox.Placement.Base = FreeCAD.Vector(500, 0, 0)
    edit(gearbox, face_width=8)
    assert Part.getShape(gearbox).BoundBox.Center.x == pytest.approx(500, abs=0.1)


def test_a_copy_and_a_second_gearbox_are_independent(gearbox):
    document = gearbox.Document
    copy, second = document.copyObject(gearbox, True), make_gearbox(document, SMALL)
    edit(copy, planet_count=4)
    edit(second, planet_count=2)
    assert [len(solids(each)) for each in (gearbox, copy, second)] == [9, 11, 7]


def test_a_sketch_on_a_datum_survives_a_new_helix_angle(gearbox):
    sketch = gearbox.Document.addObject("Sketcher::SketchObject", "Sketch")
    gearbox.addObject(sketch)
    support = "AttachmentSupport" if hasattr(sketch, "AttachmentSupport") else "Support"
    setattr(sketch, support, [(piece(gearbox, "datums"), "Face2")])
    sketch.MapMode = "FlatFace"
    edit(gearbox, helix_angle=20, face_width=9, sun_teeth=21, planet_count=2)
    assert sketch.isValid()
    assert sketch.Placement.Base.isEqual(FreeCAD.Vector(0, 0, 9), 1e-9)
    pin_axis = piece(gearbox, "datums").Shape.Edge4
    assert pytest.approx(39 / 2 / math.cos(math.radians(20))) == pin_axis.Vertexes[0].X


def test_the_results_sheet_follows_the_design(gearbox):
    def ratio():
        return next(float(results.get(f"C{row}")) for row in range(4, 12) if results.get(f"A{row}") == "Ratio")

    results = make_results(gearbox)
    assert (results.get("A1"), ratio()) == (IN_WORDS, 4)
    edit(gearbox, planet_teeth=27)
    assert ratio() == 5
    edit(gearbox, module="x")
    assert results.get("A1").startswith("Out of date")


def test_a_drawing_page_follows_the_design(gearbox):
    page = make_drawing(gearbox, "ring")
    table = next(view for view in page.Views if view.TypeId.startswith("TechDraw::DrawViewSymbol"))
    assert "54, internal" in table.Symbol
    assert f"Gearbox: {IN_WORDS}" in " ".join(re.findall(">([^<]+)</text>", table.Symbol))
    edit(gearbox, planet_teeth=21)
    assert "60, internal" in table.Symbol
    assert all(view.isValid() for view in page.Views)
    edit(gearbox, module="x")
    assert "OUT OF DATE" in table.Symbol


def test_save_reopen_and_edit(document, tmp_path):
    make_gearbox(document, EXAMPLES / "baja.csv")
    document.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(document.Name)
    gearbox = FreeCAD.openDocument(str(tmp_path / "a.FCStd")).Gearbox
    edit(gearbox, module=2)
    assert 2 * tip_radius(piece(gearbox, "sun")) == pytest.approx(44)


@pytest.mark.parametrize("path", sorted((CHECKOUT / "tests/documents").glob("*.FCStd")), ids=lambda path: path.stem)
def test_saved_documents_open_whole_and_recompute(path):
    document = FreeCAD.openDocument(str(path))
    gearbox = document.Gearbox
    assert len(solids(gearbox)) == 9
    assert [(each.MountingBoltCount, each.MountingBoltSize) for each in (gearbox, document.Figures)] == [(0, "")] * 2
    edit(gearbox, module=2, planet_count=4)
    assert len(solids(gearbox)) == 11
    assert 2 * tip_radius(piece(gearbox, "sun")) == pytest.approx(2 * (18 + 2))
    assert "40.000" in document.GearTable.Symbol
    assert gearbox.Results.get("A1") == verdict_in_words(analysis_of(gearbox))
    assert gearbox.Status == verdict_text(analysis_of(gearbox))
    assert all(obj.isValid() for obj in document.Objects)


def test_a_property_added_since_saving_appears(gearbox, tmp_path):
    gearbox.removeProperty("Explode")
    gearbox.Document.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(gearbox.Document.Name)
    gearbox = FreeCAD.openDocument(str(tmp_path / "a.FCStd")).Gearbox
    edit(gearbox, planet_count=4)
    assert (gearbox.Explode, len(solids(gearbox))) == (0, 11)


def test_a_newer_format_says_so_and_is_left_untouched(gearbox, tmp_path):
    gearbox.FormatVersion = 99
    gearbox.Document.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(gearbox.Document.Name)
    gearbox = FreeCAD.openDocument(str(tmp_path / "a.FCStd")).Gearbox
    status = gearbox.Status
    edit(gearbox, planet_count=4)
    assert (gearbox.FormatVersion, gearbox.Status, len(solids(gearbox))) == (99, status, 9)
    assert "format 99" in gearbox.Document.Figures.getStatusString()


def test_an_error_in_any_sheet_upstream_marks_everything_out_of_date(gearbox):
    document, results, page = gearbox.Document, make_results(gearbox), make_drawing(gearbox)
    master = document.addObject("Spreadsheet::Sheet", "Master")
    master.set("A1", "7")
    edit(gearbox, face_width="=Master.A1")
    for sheet in (master, gearbox.Sheet):
        sheet.set("F5", "=1/0")
        edit(gearbox, planet_count=5)
        assert gearbox.Status.startswith(f"Out of date: {sheet.Label}, cell F5: has an error")
        assert results.get("A1").startswith("Out of date")
        assert "OUT OF DATE" in page.Views[1].Symbol
        sheet.clear("F5")
        edit(gearbox, planet_count=3)
        assert (gearbox.Status, results.get("A1")) == (TEMPLATE_VERDICT, IN_WORDS)
        assert "OUT OF DATE" not in page.Views[1].Symbol


def test_a_drawings_scale_follows_the_size(gearbox):
    view = make_drawing(gearbox, "ring").Views[0]
    scales = [view.Scale]
    edit(gearbox, module=4)
    assert [*scales, view.Scale] == [2, 0.5]


def test_every_made_part_has_a_page_that_outlives_saving_and_its_part(gearbox, tmp_path):
    edit(gearbox, carrier_plates=2)
    pages = {page.Label: page.Name for page in make_drawings(gearbox)}
    titles = (
        "Assembly",
        "Exploded view",
        "Order of assembly",
        "Sun",
        "Planet",
        "Ring",
        "Carrier",
        "Carrier plate",
        "Pin",
    )
    assert list(pages) == [f"{title} drawing" for title in titles]
    gearbox.Document.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(gearbox.Document.Name)
    document = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    edit(document.Gearbox, carrier_plates=1, sun_bore=7)
    sun, plate = (document.getObject(pages[f"{name} drawing"]).Views[1].Symbol for name in ("Sun", "Carrier plate"))
    assert ("Ø7 H7" in sun, "ISO 2768" in sun, "no longer has this part" in plate) == (True, True, True)
    assert [obj.Name for obj in document.Objects if not obj.isValid()] == []


def test_a_part_is_renamed_when_it_becomes_one_piece_with_its_shaft_unless_the_user_named_it(gearbox):
    sun, carrier = (next(obj for obj in gearbox.Parts if getattr(obj, "Key", "") == key) for key in ("sun", "carrier"))
    sun.Label = "Pinion"
    edit(gearbox, shafts="yes", sun_bore=0)
    assert (sun.Label, carrier.Label) == ("Pinion", "Carrier and output shaft")
    edit(gearbox, shafts="no")
    assert (sun.Label, carrier.Label) == ("Pinion", "Carrier")
