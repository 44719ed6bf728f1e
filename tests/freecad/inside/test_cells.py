"""How a gearbox's cells are read: units, formulas and added rows. The GUI has no part in it."""

import math

import FreeCAD
import pytest
from support import add_row, edit, piece

from planetary_wb.document import analysis_of, make_gearbox


@pytest.mark.parametrize(
    ("alias", "text", "expected"),
    [
        ("face_width", "0.5 in", 12.7),
        ("face_width", "=module * 8", 8),
        ("face_width", "7,5", 7.5),
        ("input_torque", "50 Nm", 50),
        ("input_torque", "10 lbf*ft", 13.558179),
        ("input_speed", "3000 rpm", 3000),
        ("input_speed", "=3000/min", 3000),
        ("life", "6h", 6),
        ("helix_angle", "0.5 rad", math.degrees(0.5)),
        ("material", "4140", "4140"),
        ("sun_teeth", "18.0", 18),
        ("face_width", "3/4 in", 19.05),
        ("face_width", '3/4"', 19.05),
        ("face_width", "1 1/4 in", 31.75),
        ("temperature", "250 F", 121.11111),
        ("temperature", "80 C", 80),
        ("temperature", "300 K", 26.85),
        ("output_overhung_load", "500 lb", 2224.1108),
        ("input_torque", "300 oz*in", 2.1184655),
        ("sun_teeth", "18T", 18),
        ("helix_angle", "15°30'", 15.5),
        ("helix_angle", "15° LH", -15),
        ("material", "8620H", "8620"),
        ("material", "6061-T6", "6061-T6"),
    ],
)
def test_cells_as_freecad_reads_them(gearbox, alias, text, expected):
    schema = FreeCAD.Units.getSchema()
    try:
        for each in range(len(FreeCAD.Units.listSchemas())):
            FreeCAD.Units.setSchema(each)
            edit(gearbox, **{alias: text})
            assert analysis_of(gearbox).design.values[alias] == pytest.approx(expected)
    finally:
        FreeCAD.Units.setSchema(schema)


def test_a_bare_number_has_the_sheets_unit_whatever_the_preference(gearbox):
    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(3)  # inches
    try:
        edit(gearbox, face_width=6)
        assert piece(gearbox, "sun").Shape.BoundBox.ZLength == pytest.approx(6, abs=1e-3)
        gearbox.Sheet.set(gearbox.Sheet.getCellFromAlias("face_width").replace("B", "C"), "'in")
        edit(gearbox, face_width=0.25)
        assert piece(gearbox, "sun").Shape.BoundBox.ZLength == pytest.approx(6.35, abs=1e-3)
    finally:
        FreeCAD.Units.setSchema(schema)


def test_the_users_own_layout_and_formulas(document):
    sheet = document.addObject("Spreadsheet::Sheet", "Mine")
    for cell, alias, text in (
        ("F3", "wanted", "4"),
        ("C7", "module", "1.5 mm"),
        ("AB9", "sun_teeth", "20"),
        ("A1", "ring_teeth", "=sun_teeth * (wanted - 1)"),
    ):
        sheet.set(cell, text)
        sheet.setAlias(cell, alias)
    gearbox = make_gearbox(document, sheet)
    assert analysis_of(gearbox).ratio == 4
    edit(gearbox, wanted=5)
    assert analysis_of(gearbox).stages[0].planet.teeth == 30


def test_a_misspelt_alias_is_reported_and_a_row_without_alias_counts(gearbox):
    gearbox.Sheet.set("A200", "sun_hardness")
    gearbox.Sheet.set("B200", "280")
    edit(gearbox)
    assert analysis_of(gearbox).design.values["sun_hardness"] == 280
    add_row(gearbox, 201, "stage2_sun_teth", 18)
    edit(gearbox)
    assert "cell B201" in gearbox.Status
    assert "did you mean stage2_sun_teeth" in gearbox.Status


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("sun_bore", "No check fails"),
        ("module", "Out of date: module (cell B200): is given twice"),
        ("helix_angel", "Out of date: 'helix_angel'"),
        ("my budget", "No check fails. Warnings: sheet"),
    ],
)
def test_a_typed_row_is_used_or_refused_but_never_ignored(gearbox, name, status):
    gearbox.Sheet.set("A200", name)
    gearbox.Sheet.set("B200", "5")
    edit(gearbox)
    assert gearbox.Status.startswith(status)
    assert name != "sun_bore" or analysis_of(gearbox).design.values[name] == 5


def test_the_unit_column_is_found_by_its_heading(gearbox):
    gearbox.Sheet.set(gearbox.Sheet.getCellFromAlias("face_width").replace("B", "C"), "'cm")
    gearbox.Sheet.insertColumns("C", 1)
    edit(gearbox, face_width=1)
    assert analysis_of(gearbox).design.values["face_width"] == 10


def test_a_remark_beside_a_value_in_the_users_layout_is_no_unit(document):
    sheet = document.addObject("Spreadsheet::Sheet", "Mine")
    for row, (name, value, beside) in enumerate(
        (("module", "0.1", "'in"), ("sun_teeth", "18", "a guess"), ("planet_teeth", "18", "")), 1
    ):
        for column, text in zip("ABC", (name, value, beside), strict=True):
            sheet.set(f"{column}{row}", text)
        sheet.setAlias(f"B{row}", name)
    assert analysis_of(make_gearbox(document, sheet)).design.values == {
        "module": 2.54,
        "sun_teeth": 18,
        "planet_teeth": 18,
    }
