"""Spreadsheets that users lay out themselves. Every filled cell is used or reported."""

import csv
import runpy
from contextlib import suppress

import pytest
from support import CHECKOUT, add_row, edit

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.document import analysis_of, make_gearbox
from planetary_wb.document.entries import entries_of
from planetary_wb.document.sheet import lay_out, set_values
from planetary_wb.parameters.design import make_design

LAYOUTS = runpy.run_path(str(CHECKOUT / "tests/layouts.py"))
DOUBTFUL = runpy.run_path(str(CHECKOUT / "tests/doubtful_sheets.py"))
SMALL = {"module": 1, "sun_teeth": 18, "planet_teeth": 18, "planet_count": 3}


def typed(document, cells):
    sheet = document.addObject("Spreadsheet::Sheet", "Mine")
    for (row, column), text in cells.items():
        sheet.set(f"{chr(65 + column)}{row + 1}", text)
    sheet.recompute()
    return sheet


def aliased(document, **texts):
    sheet = typed(document, {(row, 3): text for row, text in enumerate(texts.values())})
    for row, alias in enumerate(texts, 1):
        sheet.setAlias(f"D{row}", alias)
    return sheet


def message(gearbox, name):
    return next(check.message for check in analysis_of(gearbox).checks if check.id == name)


@pytest.mark.parametrize("seed", range(36))
def test_generated_layouts_give_the_design_and_no_slip_in_them_is_silent(document, seed):
    cells, values = LAYOUTS["laid_out"](seed)
    cells = {(row, column + 1): text for (row, column), text in cells.items()}  # In columns A and B, our names rule.
    design = make_design(entries_of(typed(document, cells)))
    assert (design.values, [str(each) for each in design.remarks if each.doubt]) == (pytest.approx(values), [])
    for slip_seed in range(100 * seed, 100 * seed + 25):
        changed, slip, _ = LAYOUTS["disturbed"](cells, slip_seed)
        with suppress(DesignError):
            assert not LAYOUTS["is_silent"](design, make_design(entries_of(typed(document, changed))), slip), changed


def test_our_own_layout_needs_no_remark_and_freecads_export_of_it_is_read(document, tmp_path):
    gearbox = make_gearbox(document, CHECKOUT / "examples/three-stage.csv")
    gearbox.Sheet.exportFile(str(tmp_path / "a.csv"))
    design = analysis_of(gearbox).design
    assert (design.remarks, read_design(tmp_path / "a.csv").values) == ((), design.values)


def test_aliases_in_other_words_are_understood_and_the_panel_writes_to_them(document):
    sheet = aliased(document, module="1", Zs="18", Zp="18", number_of_planets="4", thickness="6", backlash_in="0.01")
    gearbox = make_gearbox(document, sheet)
    assert analysis_of(gearbox).design.values == SMALL | {"planet_count": 4, "face_width": 6, "backlash": 0.254}
    assert "'thickness' (cell D5) is read as face_width" in message(gearbox, "reading")
    set_values(sheet, {"planet_count": 3, "backlash": 0.127})
    assert [sheet.getContents(cell) for cell in ("D4", "D6")] == ["3", "0.005"]


def test_an_alias_that_is_not_used_is_listed_without_failing(document):
    gearbox = make_gearbox(document, SMALL)
    add_row(gearbox, 200, "number_of_planets", 4)
    add_row(gearbox, 201, "budget", 900)
    edit(gearbox)
    assert (analysis_of(gearbox).design.values, gearbox.isValid()) == (SMALL, True)
    assert gearbox.Status.startswith("No check fails. Warnings: sheet")
    assert "'number_of_planets' (cell B200) holds '4', which is not used: planet_count" in message(gearbox, "sheet")
    assert "'budget' (cell B201) holds '900'" in message(gearbox, "sheet")


def test_cells_of_the_users_own_formulas_do_not_change_the_gears(document):
    """As in a document from before these names were understood."""
    own = {
        "thickness": "4",
        "plates": "=2 * thickness",
        "output_torque": "=4 * input_torque",
        "torque": "=input_torque",
    }
    gearbox = make_gearbox(
        document, aliased(document, **{k: str(v) for k, v in SMALL.items()}, input_torque="5", **own)
    )
    assert analysis_of(gearbox).design.values == SMALL | {"input_torque": 5}
    assert "'thickness' (cell D6) holds '4', which is not used: to use it, name it face_width" in message(
        gearbox, "sheet"
    )
    assert "'plates' (cell D7) is your own" in message(gearbox, "reading")


@pytest.mark.parametrize(
    ("label", "text", "alias"),
    [("Material", "PLA", "bracket_material"), ("Width", "120", ""), ("Hole spacing", "46", "a"), ("x", "0", "pos_x")],
)
def test_other_things_on_a_sheet_with_our_names_are_listed_and_change_no_gear(document, label, text, alias):
    gearbox = make_gearbox(document, SMALL)
    gearbox.Sheet.set("A200", label)
    gearbox.Sheet.set("B200", text)
    gearbox.Sheet.setAlias("B200", alias)
    edit(gearbox)
    assert analysis_of(gearbox).design.values == SMALL
    assert f"(cell B200) holds '{text}', which is not used" in message(gearbox, "sheet")


def test_a_merged_cell_counts_for_each_gear(document):
    rows = [["Gear", "Sun", "Planet", "Ring"], ["z", "18", "18", "54"], ["mn", "1"], ["Material", "4140", "POM"]]
    sheet = typed(document, {(r, c): text for r, row in enumerate(rows) for c, text in enumerate(row)})
    sheet.mergeCells("C4:D4")
    assert analysis_of(make_gearbox(document, sheet)).design.values["ring_material"] == "POM"


def test_a_value_typed_beside_the_table_is_listed(document):
    gearbox = make_gearbox(document, SMALL)
    gearbox.Sheet.set("E2", "1.5")
    edit(gearbox)
    assert "Cell E2 holds '1.5', which is not used" in message(gearbox, "sheet")


def typed_file(document, name):
    with (CHECKOUT / f"tests/faults/reading/{name}.csv").open(encoding="utf-8", newline="") as file:
        cells = {(r, c): text for r, row in enumerate(csv.reader(file)) for c, text in enumerate(row) if text}
    return typed(document, cells)


@pytest.mark.parametrize("name", DOUBTFUL["READ"])
def test_doubtful_sheets_are_read_rightly_whether_typed_or_imported(document, name):
    imported = document.addObject("Spreadsheet::Sheet", "Imported")
    lay_out(imported, read_design(CHECKOUT / f"tests/faults/reading/{name}.csv"), empty_rows=False)
    imported.recompute()
    for sheet in (typed_file(document, name), imported):
        assert DOUBTFUL["is_right"](name, analyse(make_design(entries_of(sheet))))


def test_gears_that_are_not_understood_are_refused_and_none_is_invented(document):
    sheet = typed_file(document, "numbered-gears")
    for title, words in (("Planet 1", DOUBTFUL["REFUSED"]["numbered-gears"]), ("Large one", "unknown gear")):
        sheet.set("C1", title)
        sheet.recompute()
        with pytest.raises(DesignError, match=words):
            make_design(entries_of(sheet))


def test_stages_side_by_side_and_a_unit_in_the_label_of_an_alias(document):
    rows = ["Stage 1,,,Stage 2", "module,1,,module,2", "sun_teeth,18,,sun_teeth,20", "planet_teeth,27,,planet_teeth,25"]
    rows += ["", "Torque [kNm] on the sun,2"]
    sheet = typed(
        document, {(r, c): text for r, row in enumerate(rows) for c, text in enumerate(row.split(",")) if text}
    )
    sheet.setAlias("B6", "input_torque")
    sheet.recompute()
    values = make_design(entries_of(sheet)).values
    assert [values[name] for name in ("module", "stage2_module", "stage2_sun_teeth", "input_torque")] == [
        1,
        2,
        20,
        2000,
    ]
