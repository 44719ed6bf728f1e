"""Files from FreeCAD. The STEP files are left in FreeCAD's home, where the outer test compares them with CadQuery's."""

import json
import re

import FreeCAD
import Mesh
import Part
import pytest
from support import CHECKOUT, HOME, SMALL, edit, piece, solids

from planetary_wb import read_design
from planetary_wb.document import (
    ExportError,
    analysis_of,
    export_package,
    export_report,
    export_sheet,
    export_step,
    make_drawing,
    make_gearbox,
)
from planetary_wb.report.contents import verdict_in_words

DESIGNS = json.loads((CHECKOUT / "tests/freecad/designs.json").read_text())


@pytest.mark.parametrize("name", DESIGNS)
def test_exports_for_comparison(document, name):
    design = read_design(CHECKOUT / DESIGNS[name]["sheet"]).changed(**DESIGNS[name]["changes"])
    gearbox = make_gearbox(document, design)
    gearbox.InputAngle = 37
    export_step(gearbox, HOME / f"{name}.step")
    assert len(solids(gearbox)) == DESIGNS[name]["solids"]


def test_a_stepped_planets_drawing_has_both_its_gears(document):
    gearbox = make_gearbox(document, SMALL | {"kind": "stepped", "planet_teeth": 24, "second_planet_teeth": 18})
    page = make_drawing(gearbox, "second_planet")
    words = page.Views[1].Symbol
    assert (page.Label, words.count("Gear teeth, from"), "timing mark" in words) == ("Planet drawing", 2, True)


def test_step_ignores_inch_preference_hidden_parts_placement_and_explosion(gearbox, tmp_path):
    volume = sum(solid.Volume for solid in solids(gearbox))
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part/STEP")
    preferences.SetInt("Unit", 2)
    piece(gearbox, "ring").Visibility = False
    gearbox.Placement.Base, gearbox.Explode, gearbox.Label = FreeCAD.Vector(90, 0, 0), 1, "it's a #1; engrenagem é"
    try:
        export_step(gearbox, tmp_path / "é.step")
        assert preferences.GetInt("Unit") == 2
    finally:
        preferences.SetInt("Unit", 0)
    text = (tmp_path / "é.step").read_text("ascii")
    assert "PRODUCT('it''s a #1; engrenagem \\X2\\00E9\\X0\\'" in text
    assert all(f"'{name}'" in text for name in ("Sun", "Ring", "Carrier", "Planet", "Planet 3"))
    shape = Part.read(str(tmp_path / "é.step"))
    assert len(shape.Solids) == 9
    assert sum(solid.Volume for solid in shape.Solids) == pytest.approx(volume, rel=1e-4)
    assert shape.BoundBox.Center.x == pytest.approx(0, abs=0.1)
    assert list(FreeCAD.listDocuments()) == [FreeCAD.ActiveDocument.Name] == [gearbox.Document.Name]


def test_a_stale_model_is_refused_and_the_old_file_kept(gearbox, tmp_path):
    path = tmp_path / "a.step"
    path.write_text("old")
    gearbox.Sheet.set(gearbox.Sheet.getCellFromAlias("module"), "2")
    with pytest.raises(ExportError, match="Recompute"):
        export_step(gearbox, path, force=True)
    edit(gearbox, module="two")
    with pytest.raises(ExportError, match=r"out of date.\nmodule \(cell B3\)"):
        export_step(gearbox, path, force=True)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_colliding_parts_are_exported_only_when_forced(gearbox, tmp_path):
    edit(gearbox, planet_count=6)
    with pytest.raises(ExportError, match="collide"):
        export_step(gearbox, tmp_path / "a.step")
    export_step(gearbox, tmp_path / "a.step", force=True)
    assert len(Part.read(str(tmp_path / "a.step")).Solids) == 15


def test_package_report_and_sheet(gearbox, tmp_path):
    edit(gearbox, helix_angle=15)
    export_package(gearbox, tmp_path / "shop")
    export_report(gearbox, tmp_path / "a.html")
    export_sheet(gearbox, tmp_path / "a.csv")
    assert (
        read_design(tmp_path / "a.csv")
        == read_design(tmp_path / "shop/design.csv")
        == read_design(SMALL | {"helix_angle": 15})
    )
    assert verdict_in_words(analysis_of(gearbox)) in (tmp_path / "a.html").read_text()
    assert (tmp_path / "shop/drawings/ring.pdf").read_bytes().startswith(b"%PDF")
    for key in ("sun", "planet", "ring", "carrier", "pin"):
        mesh = Mesh.Mesh(str(tmp_path / f"shop/stl/{key}.stl"))
        assert mesh.isSolid()
        assert mesh.Volume == pytest.approx(piece(gearbox, key).Shape.Volume, rel=0.01)


def test_the_manuals_script(tmp_path, monkeypatch):
    blocks = re.findall("```python\n(import FreeCAD.*?)```", (CHECKOUT / "docs/scripting.md").read_text("utf-8"), re.S)
    (tmp_path / "examples").symlink_to(CHECKOUT / "examples")
    monkeypatch.chdir(tmp_path)
    exec(blocks[0], {})
    assert len(Part.read(str(tmp_path / "baja.step")).Solids) == 16


@pytest.mark.parametrize("own", [None, 1])
def test_an_export_leaves_the_preferences_as_they_were_even_if_it_fails(gearbox, tmp_path, monkeypatch, own):
    part = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part")
    settings = (part.GetGroup("STEP"), "Unit"), (part.GetGroup("General"), "WriteSurfaceCurveMode")
    for group, name in settings:
        group.RemInt(name) if own is None else group.SetInt(name, own)
    before = [group.GetContents() for group, _ in settings]
    export_step(gearbox, tmp_path / "a.step")
    monkeypatch.setattr("planetary_wb.kernels.freecad.placement_of", lambda pose: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        export_step(gearbox, tmp_path / "b.step")
    after = [group.GetContents() for group, _ in settings]
    for group, name in settings:
        group.RemInt(name)
    assert (after, [path.name for path in tmp_path.iterdir()]) == (before, ["a.step"])
