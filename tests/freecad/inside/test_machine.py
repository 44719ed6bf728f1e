"""A gearbox among other things: its figures in expressions, customised parts, and documents of format 1."""

import cmath
import math

import FreeCAD
import Part
import pytest
from pytest import approx
from support import CHECKOUT, SMALL, add_hub, add_row, edit, piece, solids

from planetary_wb import DesignError
from planetary_wb.document import ExportError, analysis_of, customise_part, export_package, export_step, make_gearbox
from planetary_wb.document.exports import left_out

HUB = math.pi * (7**2 - 4**2) * 10  # mm3


@pytest.fixture
def gearbox(document):
    return make_gearbox(document, SMALL | {"sun_bore": 8})


def reopened(document, path):
    document.saveAs(str(path))
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(str(path))


def test_expressions_read_figures_that_are_current_after_one_recompute(gearbox):
    document = gearbox.Document
    box, sheet = document.addObject("Part::Box", "Box"), document.addObject("Spreadsheet::Sheet", "Mine")
    box.setExpression("Length", "Gearbox.CentreDistance + 1 mm")
    box.setExpression("Width", "Gearbox.OuterDiameter")
    sheet.set("A1", "=Gearbox.OutputTorque / (1 N * 1 m)")
    sheet.set("A2", "=Gearbox.OutputSpeed * 1 min")
    sheet.set("A3", "=Gearbox.Ratio")
    edit(gearbox, planet_teeth=27, ring_outer_diameter=90, mesh_efficiency=1)
    assert (box.Length.Value, box.Width.Value) == (23.5, 90)
    assert [float(sheet.get(cell)) for cell in ("A1", "A2", "A3")] == approx([25, 20, 5])
    assert all("Touched" not in obj.State and obj.isValid() for obj in document.Objects)


def test_figures_keep_their_units_in_a_file_and_are_0_where_there_is_none(gearbox, tmp_path):
    add_row(gearbox, 200, "stage2_sun_teeth", 18)
    add_row(gearbox, 201, "stage2_planet_teeth", 24)
    edit(gearbox, ring_flange="yes", mesh_efficiency=1)
    gearbox = reopened(gearbox.Document, tmp_path / "a.FCStd").Gearbox
    assert gearbox.OutputTorque.getValueAs("N*m").Value == approx(5 * 4 * (1 + 66 / 18))
    assert gearbox.Mass.getValueAs("kg").Value == approx(sum(s.Volume for s in solids(gearbox)) * 7.85e-6, rel=1e-3)
    assert (gearbox.Stage2CentreDistance.Value, gearbox.BoltCount) == (21, 6)
    edit(gearbox, stage2_sun_teeth="", stage2_planet_teeth="", ring_flange="no")
    assert (gearbox.Stage2CentreDistance.Value, gearbox.BoltCircle.Value) == (0, 0)


def cylinders(obj):
    """Each as its centre in the plane, its diameter, and its lowest and highest point."""
    faces = (face for face in obj.Shape.Faces if isinstance(face.Surface, Part.Cylinder))
    return [
        (complex(*tuple(face.Surface.Center)[:2]), 2 * face.Surface.Radius, face.BoundBox.ZMin, face.BoundBox.ZMax)
        for face in faces
    ]


def test_the_mounting_figures_are_those_of_the_solids_also_in_a_document_saved_without_them(document, tmp_path):
    gearbox = make_gearbox(document, SMALL | {"housing": "yes"})
    names = [name for name in gearbox.PropertiesList if name.startswith(("Mounting", "Pilot", "OutputShaftLength"))]
    for obj in (gearbox, document.Figures):
        obj.setDocumentationOfProperty("BoltCount", "Number of the flange's bolts")
        assert [obj.removeProperty(name) for name in names] == [True] * 7
    document = reopened(document, tmp_path / "a.FCStd")
    gearbox = document.Gearbox
    assert [obj.Name for obj in document.Objects if "Touched" in obj.State] == []
    assert [getattr(document.Figures, name) for name in names] == [getattr(gearbox, name) for name in names]

    cover = cylinders(piece(gearbox, "output_cover"))
    circle = 2 * max(abs(centre) for centre, *_ in cover)
    holes = {(round(cmath.phase(c) % math.tau, 6), size) for c, size, *_ in cover if 2 * abs(c) == approx(circle)}
    assert (gearbox.MountingBoltCircle.Value, gearbox.MountingBoltCount) == approx((circle, len(holes)))
    assert gearbox.MountingBoltAngle.Value == approx(math.degrees(min(holes)[0]), abs=1e-3)
    thread = gearbox.MountingBoltDiameter.Value
    assert (gearbox.MountingBoltSize, thread < min(holes)[1] < 1.2 * thread) == (f"M{thread:g}", True)
    lowest = min(low for _, _, low, _ in cover)
    assert gearbox.PilotDiameter.Value == approx(max(size for _, size, low, _ in cover if low == approx(lowest)))
    _, size, low, high = min(cylinders(piece(gearbox, "carrier")), key=lambda each: each[2])
    assert (gearbox.OutputShaftDiameter.Value, gearbox.OutputShaftLength.Value) == approx((size, high - low))
    assert gearbox.BoltCircle.Value < circle
    assert "hold the housing together" in gearbox.getDocumentationOfProperty("BoltCount")


def test_one_gearbox_can_drive_another(gearbox):
    second = make_gearbox(gearbox.Document, SMALL)
    edit(second, input_speed="=Gearbox.OutputSpeed", input_torque="=Gearbox.OutputTorque")
    edit(gearbox, input_speed=800, mesh_efficiency=1)
    assert [analysis_of(second).design.values[name] for name in ("input_speed", "input_torque")] == approx([200, 20])


def test_a_bad_sheet_stops_what_reads_its_figures(gearbox):
    box = gearbox.Document.addObject("Part::Box", "Box")
    box.setExpression("Length", "Gearbox.CentreDistance")
    edit(gearbox)
    edit(gearbox, module="x")
    assert "module" in gearbox.Document.Figures.getStatusString()
    edit(gearbox, module=2)
    assert box.Length.Value == 36


def test_a_second_gearbox_stands_clear_of_the_first(gearbox):
    boxes = [Part.getShape(each).BoundBox for each in (gearbox, *(make_gearbox(gearbox.Document) for _ in "ab"))]
    assert boxes[0].XMax < boxes[1].XMin < boxes[1].XMax < boxes[2].XMin


def test_a_new_gearbox_stands_clear_of_one_in_a_moved_part(gearbox):
    machine = gearbox.Document.addObject("App::Part", "Machine")
    machine.addObject(gearbox)
    gearbox.Placement.Base = FreeCAD.Vector(0, -200, 0)
    machine.Placement = FreeCAD.Placement(FreeCAD.Vector(-190, 0, 0), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 90))
    second = make_gearbox(gearbox.Document, SMALL)
    assert Part.getShape(second).BoundBox.XMin > Part.getShape(machine).BoundBox.XMax > 10


def test_faces_other_than_teeth_keep_their_numbers(gearbox):
    def plain_faces():
        faces = piece(gearbox, "ring").Shape.Faces[:9]
        return [(type(face.Surface).__name__, face.CenterOfMass.z) for face in faces]

    add_row(gearbox, 200, "ring_bolt_count", 4)
    edit(gearbox, ring_flange="yes")
    before = plain_faces()
    edit(gearbox, planet_teeth=21)
    assert [kind for kind, _ in plain_faces()] == [kind for kind, _ in before] == ["Cylinder"] * 6 + ["Plane"] * 3
    assert [z for _, z in plain_faces()] == approx([z for _, z in before])


def test_a_sun_with_a_hub_turns_explodes_is_weighed_and_is_exported(gearbox, tmp_path):
    mass, volume = gearbox.Mass.Value, piece(gearbox, "sun").Shape.Volume
    body = customise_part(gearbox, "sun")
    add_hub(body)
    assert (body.Shape.isValid(), body.Shape.Volume) == (True, approx(volume + HUB))
    assert (gearbox.Mass.Value - mass, len(solids(gearbox))) == (approx(HUB * 7.85e-6, rel=1e-2), 9)
    assert gearbox.Status.endswith("thermal, customised.")
    assert gearbox.Length.Value == approx(Part.getShape(gearbox).BoundBox.ZLength, abs=1e-3)
    gearbox.InputAngle, gearbox.Explode = 30, 1
    assert (math.degrees(body.Placement.Rotation.Angle), body.Placement.Base.z > 10) == (approx(30), True)
    assert gearbox.Document.recompute() == 0
    export_step(gearbox, tmp_path / "a.step")
    sun = Part.read(str(tmp_path / "a.step")).Solids[0]
    assert (sun.Volume, sun.BoundBox.ZMax) == approx((volume + HUB, 16), rel=1e-3)
    assert customise_part(gearbox, "sun") == body


def test_a_customised_part_follows_the_sheet_and_gives_way_when_deleted(gearbox, tmp_path):
    add_hub(customise_part(gearbox, "sun"))
    document = reopened(gearbox.Document, tmp_path / "a.FCStd")
    gearbox, body = document.Gearbox, document.CustomSun
    gearbox.InputAngle = 45
    edit(gearbox, sun_teeth=24, helix_angle=15, face_width=8)
    sun = piece(gearbox, "sun")
    assert (body.Shape.Volume, body.Shape.BoundBox.ZMax) == approx((sun.Shape.Volume + HUB, 18), rel=1e-3)
    body.removeObjectsFromDocument()
    document.removeObject(body.Name)
    document.recompute()
    assert (sun.Visibility, math.degrees(sun.Placement.Rotation.Angle)) == (True, approx(45))
    assert ("customised" in gearbox.Status, len(solids(gearbox))) == (False, 9)


def test_a_body_whose_part_leaves_the_sheet_is_warned_of_and_comes_back_with_it(gearbox, tmp_path):
    def warnings():
        return [check.message for check in analysis_of(gearbox).checks if check.status == "warn"]

    def add_a_stage():
        add_row(gearbox, 200, "stage2_sun_teeth", 18)
        add_row(gearbox, 201, "stage2_planet_teeth", 18)
        edit(gearbox)

    add_a_stage()
    body = customise_part(gearbox, "ring2")
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Placement.Base = 0.5, FreeCAD.Vector(30, 0, -1)
    edit(gearbox, stage2_sun_teeth="", stage2_planet_teeth="")
    assert (["'Custom stage 2 ring'" in each for each in warnings()], body.Visibility) == ([True], False)
    assert ("Warnings: customised" in gearbox.Status, gearbox.Ratio) == (True, 4)
    export_step(gearbox, tmp_path / "a.step")
    assert len(Part.read(str(tmp_path / "a.step")).Solids) == 9
    add_a_stage()
    assert ([each for each in warnings() if "Custom" in each], body.Visibility, body.isValid()) == ([], True, True)


def test_every_planet_takes_a_change_to_one(gearbox, tmp_path):
    volume, body = piece(gearbox, "planet").Shape.Volume, customise_part(gearbox, "planet")
    assert [obj.Name for obj in gearbox.Document.Objects if "Touched" in obj.State] == []
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height, hole.Placement.Base = 0.5, 6, FreeCAD.Vector(5.5, 0, 0)
    gearbox.Document.recompute()
    assert [each.Volume for each in solids(gearbox.Document.Planets)] == approx([volume - math.pi * 1.5] * 3)
    export_package(gearbox, tmp_path / "shop")
    assert Part.read(str(tmp_path / "shop/step/planet.step")).Volume == approx(volume - math.pi * 1.5, rel=1e-4)
    body.removeObjectsFromDocument()
    gearbox.Document.removeObject(body.Name)
    gearbox.Document.recompute()
    assert [each.Volume for each in solids(gearbox.Document.Planets)] == approx([volume] * 3)


def test_teeth_take_a_refined_cut_and_a_bore_a_chamfer(gearbox):
    edit(gearbox, helix_angle=20)
    body = customise_part(gearbox, "sun")
    chamfer = body.newObject("PartDesign::Chamfer", "Chamfer")
    chamfer.Base, chamfer.Size = (body.Group[0], ["Edge1"]), 0.5
    cut = body.newObject("PartDesign::SubtractiveBox", "Cut")
    cut.Length, cut.Width, cut.Height, cut.Refine = 20, 20, 2, True
    gearbox.Document.recompute()
    assert body.Shape.isValid()
    assert body.Shape.Volume == approx(piece(gearbox, "sun").Shape.Volume * 11 / 12, rel=0.02)


def test_a_body_that_comes_apart_fails_the_verdict(gearbox):
    hub = add_hub(customise_part(gearbox, "sun"))
    hub.setExpression(".Placement.Base.z", "6 mm")
    edit(gearbox, face_width=4)
    is_whole = len(gearbox.Document.CustomSun.Shape.Solids) == 1 and hub.isValid()  # 0.20 drops the loose piece.
    assert next(check for check in analysis_of(gearbox).checks if check.id == "customised").status == (
        "skipped" if is_whole else "fail"
    )


def test_a_broken_body_is_not_exported_and_other_solids_are_named(gearbox, tmp_path):
    body = customise_part(gearbox, "sun")
    hub = add_hub(body)
    hub.Height = 12
    with pytest.raises(ExportError, match="Recompute"):
        export_step(gearbox, tmp_path / "a.step")
    gearbox.addObject(gearbox.Document.addObject("Part::Box", "Bracket"))
    gearbox.Document.recompute()
    assert left_out(gearbox) == ["Bracket"]
    with pytest.raises(DesignError, match="allowed: sun, planet"):
        customise_part(gearbox, "moon")


def test_format_1_keeps_its_names_links_and_expressions():
    """The file was saved by the first release. Around its gearbox is each way that a user can refer to one."""
    document = FreeCAD.openDocument(str(CHECKOUT / "tests/documents/links/format-1.FCStd"))
    gearbox = document.Gearbox
    assert (gearbox.TypeId, gearbox.FormatVersion, gearbox.Label) == ("App::Part", 2, "Hoist drive")
    assert (gearbox.Supplier, gearbox.Finish, gearbox.Placement.Base.x) == ("Works 3", "oiled", 40)
    assert (document.Link.LinkedObject, document.Machine.Group) == (gearbox, [gearbox])
    assert (document.Binder.Support[0][0], len(solids(document.Array))) == (gearbox, 18)
    assert document.Sketch in gearbox.Group
    assert len(solids(document.Link)) == len(solids(gearbox)) == 9
    assert (gearbox.Ratio, dict(document.Box.ExpressionEngine)["Width"]) == (4, "Gearbox.Placement.Base.x")
    document.Mine.set("A1", "50")
    edit(gearbox, face_width=9)
    assert (gearbox.InputAngle, document.Box.Length.Value) == (50, 51)
    assert (document.Other.get("A1"), document.Sketch.Placement.Base.z) == approx((100, 9))
    assert document.Binder.Shape.BoundBox.ZLength == approx(9, abs=1e-3)
    assert all(obj.isValid() for obj in document.Objects)


def test_a_link_from_another_document_survives_the_migration():
    document = FreeCAD.openDocument(str(CHECKOUT / "tests/documents/links/user-of-format-1.FCStd"))
    assert len(solids(document.Link)) == 9
    source = FreeCAD.openDocument(str(CHECKOUT / "tests/documents/links/format-1.FCStd"))
    edit(source.Gearbox, planet_count=4)
    document.recompute()
    assert (document.Link.LinkedObject, len(solids(document.Link))) == (source.Gearbox, 11)
