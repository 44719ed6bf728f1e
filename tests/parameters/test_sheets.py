"""Sheets as people save them."""

import datetime

import openpyxl
import pytest
from helpers import SHEETS, stage_results, teeth, write
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import DesignError, read_design
from planetary_wb.sheets.writing import write_sheet

CLEAN = read_design(SHEETS / "baja.csv")
TEXT = (SHEETS / "baja.csv").read_text()


def refusal(path):
    with pytest.raises(DesignError) as caught:
        read_design(path)
    return str(caught.value)


@pytest.mark.parametrize("path", sorted((SHEETS / "as-saved").iterdir()), ids=lambda path: path.name)
def test_saved_sheets_give_the_clean_design(path):
    design = read_design(path)
    assert (design.stages[0].sun, design.arrangement) == (CLEAN.stages[0].sun, CLEAN.arrangement)
    ours, clean = (stage_results(each)["sun_planet"]["bending_safety"] for each in (design, CLEAN))
    assert ours == approx(clean, rel=1e-3)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_titles(tmp_path, encoding, separator, newline):
    rows = [
        ["Redutor nº 1"],
        [],
        *(["", *line.split(",")] for line in TEXT.replace("deg", "°").replace("N*m", "N·m").splitlines()),
    ]
    text = newline.join(separator.join(row) for row in rows)
    (tmp_path / "a.csv").write_bytes((text if separator == "," else text.replace(".", ",")).encode(encoding))
    assert read_design(tmp_path / "a.csv") == CLEAN


def test_columns_in_another_order(tmp_path):
    (tmp_path / "a.csv").write_text("\n".join(",".join(line.split(",")[::-1]) for line in TEXT.splitlines()))
    assert read_design(tmp_path / "a.csv") == CLEAN


def workbook(tmp_path, **changes):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the project"])
    sheet = book.create_sheet("Design")
    for name, value in {**CLEAN.values, **changes}.items():
        sheet.append([None, name.replace("_", " ").title(), value])
    book.save(tmp_path / "a.xlsx")
    return tmp_path / "a.xlsx"


def test_xlsx(tmp_path):
    assert read_design(workbook(tmp_path)) == CLEAN
    assert "a date" in refusal(workbook(tmp_path, module=datetime.date(2026, 5, 2)))
    assert "a formula with no result" in refusal(workbook(tmp_path, module="=1+1"))


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("face_width", "0.5 in", 12.7),
        ("face_width", '1 1/4"', 31.75),
        ("Center Distance", "5,63 cm", 56.3),
        ("input_torque", "10 lbf·ft", 13.558179),
        ("input_torque", "1.500,5 Nm", 1500.5),
        ("input_power", "4 hp", 2.9827995),
        ("input_power", "220 cv", 161.809725),
        ("input_speed", "100 rad/s", 954.92966),
        ("reliability", "99.9%", 0.999),
        ("temperature", "212 °F", 100),
        ("sun_bending_strength", "65 ksi", 448.15922),
        ("Material", "Carburized Grade 1", "carburised grade 1"),
    ],
)
def test_units_and_spellings(name, text, value):
    assert list(read_design(teeth(20, 25, input_speed=99) | {name: text}).values.values()).count(approx(value)) == 1


def test_all_faults_are_listed_at_once_with_their_rows(tmp_path):
    rows = (
        'module,2,kg\nsun_teeth,20.5\nplanet_teth,25\ninput_speed,"1,500"\nlife,#DIV/0!\nface_width,20\nface_width,30\n'
    )
    (tmp_path / "a.csv").write_text(rows)
    lines = refusal(tmp_path / "a.csv").splitlines()
    expected = [
        "module (row 1): found the unit 'kg'",
        "sun_teeth (row 2): found '20.5'; allowed: a whole number",
        "(row 3): unknown parameter; did you mean planet_teeth",
        "(row 4): found '1,500', which could mean",
        "life (row 5): found '#DIV/0!', a formula",
        "(row 7): is given twice; see also row 6",
    ]
    assert all(words in line for words, line in zip(expected, lines, strict=True))


def test_an_unquoted_decimal_comma_is_not_read_as_its_whole_part(tmp_path):
    (tmp_path / "a.csv").write_text("module,2,5\nsun_teeth,20\nplanet_teeth,25\n")
    assert "decimal comma needs quotes" in refusal(tmp_path / "a.csv")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"sun_teeth": 10**6}, "5 to 3000"),
        ({"planet_count": 25}, "1 to 24"),
        ({"stage7_sun_teeth": 20}, "at most 6 stages"),
        ({"module": "nan"}, "not a number"),
        ({"module": "1e999"}, "not a number"),
    ],
)
def test_limits(tmp_path, change, words):
    assert words in refusal(write(tmp_path, teeth(20, 25) | change))


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"", "no parameters"), (b"x" * 2_000_001, "2 MB"), (b"PK\x03\x04junk", "not a CSV"), (b"a,1\n" * 2001, "2000")],
    ids=range(4),
)
def test_files_that_are_no_sheet(tmp_path, data, words):
    (tmp_path / "a.csv").write_bytes(data)
    assert words in refusal(tmp_path / "a.csv")


@given(st.integers(0, len(TEXT)), st.binary(max_size=6))
def test_a_damaged_file_is_read_or_refused(tmp_path_factory, place, junk):
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(TEXT.encode()[:place] + junk + TEXT.encode()[place:])
    try:
        outcome = read_design(path).stages
    except DesignError as error:
        outcome = error.faults
    assert outcome


def test_later_stages_inherit_sizes_but_not_shifts():
    second = read_design(
        teeth(
            20, 25, module=2, sun_shift=0.2, face_width=17, material="4140", stage2_sun_teeth=18, stage2_ring_teeth=72
        )
    ).stages[1]
    assert (second.module, second.face_width, second.material, second.planet.teeth, second.sun.shift) == (
        2,
        17,
        "4140",
        27,
        None,
    )


@pytest.mark.parametrize("suffix", [".csv", ".tsv"])
def test_a_written_sheet_reads_back_and_its_text_stays_text(tmp_path, suffix):
    (tmp_path / "a.csv").write_text(
        'module,2,mm,=cmd()\nsun_teeth,20,,"é, ""x"""\nplanet_teeth,25\nhelix_angle,-15\n', "utf-8"
    )
    design = read_design(tmp_path / "a.csv")
    write_sheet(design, tmp_path / f"b{suffix}")
    again = read_design(tmp_path / f"b{suffix}")
    assert (again, again.entries["module"].note, again.entries["sun_teeth"].note) == (design, "=cmd()", 'é, "x"')
    assert "'=cmd()" in (tmp_path / f"b{suffix}").read_text("utf-8")
