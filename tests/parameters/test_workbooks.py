"""Workbooks whose cell formats carry units and scales, written as ECMA-376 and OpenDocument 1.2 define them."""

import zipfile
from xml.sax.saxutils import quoteattr

import pytest
from pytest import approx

from planetary_wb import DesignError, read_design

SET = {"module": 1, "sun_teeth": 18, "planet_teeth": 27}
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


def xlsx(folder, name, number, code="", format_id=164, more_styles=""):
    """The last row has this name, as a string item's XML or as plain text, and a number in this format."""
    own = f'<numFmts><numFmt numFmtId="{format_id}" formatCode={quoteattr(code)}/></numFmts>' if code else ""
    styles = f'{own}<cellXfs><xf numFmtId="0"/><xf numFmtId="{format_id}"/></cellXfs>{more_styles}'
    rows = [(f"<t>{key}</t>", value, 0) for key, value in SET.items()]
    rows.append((name if name.startswith("<") else f"<t>{name}</t>", number, 1))
    cells = "".join(f'<row><c t="inlineStr"><is>{a}</is></c><c s="{s}"><v>{b}</v></c></row>' for a, b, s in rows)
    with zipfile.ZipFile(folder / "a.xlsx", "w") as book:
        book.writestr("xl/workbook.xml", f'<workbook {MAIN} xmlns:r="r"><sheet name="A" r:id="1"/></workbook>')
        book.writestr("xl/_rels/workbook.xml.rels", '<links><link Id="1" Target="a.xml"/></links>')
        book.writestr("xl/a.xml", f"<worksheet {MAIN}><sheetData>{cells}</sheetData></worksheet>")
        book.writestr("xl/styles.xml", f"<styleSheet {MAIN}>{styles}</styleSheet>")
    return read_design(folder / "a.xlsx").values


@pytest.mark.parametrize(
    ("name", "number", "code", "value"),
    [
        ("face_width", 0.75, '0.00" [in]"', 19.05),
        ("face_width", 0.75, '[Blue]0.00" (in)"_)', 19.05),
        ("face_width", 0.75, "0.00\\ \\[\\i\\n\\]", 19.05),
        ("face_width", 0.75, '# ??/16" in"', 19.05),
        ("face_width", 12.5, "# ??/16", 12.5),
        ("face_width", 12.5, "# ?/10", 12.5),
        ("face_width", 12.5, "0.00E+00", 12.5),
        ("input_torque", 7.5, '0.0" N*m"', 7.5),
        ("input_torque", 7.5, '0.0" kN*m";"none;"', 7500),
        ("output_overhung_load", 2500, '[<1000]0" N";0.0," kN"', 2500),
        ("output_overhung_load", 500, '[>=1000]0.0," kN";0" lbf"', 2224.1108),
    ],
)
def test_quoted_text_is_literal(tmp_path, name, number, code, value):
    assert xlsx(tmp_path, name, number, code)[name] == approx(value)


def test_a_conditional_format_is_not_the_cells(tmp_path):
    conditional = '<dxfs><dxf><numFmt numFmtId="164" formatCode="0.0"/></dxf></dxfs>'
    assert xlsx(tmp_path, "face_width", 0.75, '0.00" in"', more_styles=conditional)["face_width"] == approx(19.05)


@pytest.mark.parametrize("text", ["<r><t>li</t></r><r><t>fe</t></r><rPh><t>ジュミョウ</t></rPh>", "<t>life_x000D_</t>"])
def test_phonetic_runs_and_escaped_characters(tmp_path, text):
    assert xlsx(tmp_path, text, 500)["life"] == 500


@pytest.mark.parametrize("format_id", [14, 27, 31, 36, 50, 58])
def test_a_date_is_refused(tmp_path, format_id):
    with pytest.raises(DesignError, match="a date"):
        xlsx(tmp_path, "life", 46085, format_id=format_id)


@pytest.mark.parametrize(("code", "words"), [("[h]", "a date"), ("0.0,", "shown as 2.5, stored as 2500")])
def test_a_number_that_is_not_what_it_shows_is_refused(tmp_path, code, words):
    with pytest.raises(DesignError, match=words):
        xlsx(tmp_path, "life", 2500, code)


@pytest.mark.parametrize(
    ("name", "number", "shown", "in_thousands"),
    [
        ("input_torque", 73.7, "0.0737 kN*m", True),
        ("input_torque", 73.7, "0,07 kN*m", False),
        ("input_torque", 2500, "2,500 kN*m", True),
        ("input_torque", 2500, "2,500 N*m", False),
        ("input_speed", 1450, "1'450", False),
        ("input_speed", 1450, "1’450 rpm", False),
        ("face_width", 12.5, "12 1/2 [mm]", False),
    ],
)
def test_ods_cells_give_what_they_show(tmp_path, name, number, shown, in_thousands):
    def row(key, value, text):
        cell = '<table:table-cell office:value-type="{}" office:value="{}"><text:p>{}</text:p></table:table-cell>'
        return f"<table:table-row>{cell.format('string', '', key)}{cell.format('float', value, text)}</table:table-row>"

    styles = (
        '<number:number-style style:name="N1"><number:number number:display-factor="1000"/></number:number-style>'
        f'<style:style style:name="ce1" style:data-style-name="{"N1" if in_thousands else "N0"}"/>'
    )
    rows = "".join(row(*each) for each in [*((key, value, value) for key, value in SET.items()), (name, number, shown)])
    table = f'<table:table><table:table-column/><table:table-column table:default-cell-style-name="ce1"/>{rows}'
    spaces = " ".join(f'xmlns:{each}="urn:{each}"' for each in ("office", "table", "text", "style", "number"))
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as book:
        body = f"<office:body><office:spreadsheet>{table}</table:table></office:spreadsheet></office:body>"
        book.writestr("content.xml", f"<office:c {spaces}><office:styles>{styles}</office:styles>{body}</office:c>")
    assert read_design(tmp_path / "a.ods").values == approx(SET | {name: number})
