"""Written sheets, read back by ourselves and by others."""

import csv
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from helpers import EXAMPLES, teeth
from hypothesis import example, given, settings
from hypothesis import strategies as st

from planetary_wb import read_design
from planetary_wb.sheets.writing import TEMPLATE, write_sheet

SUFFIXES = [".csv", ".tsv", ".xlsx", ".ods"]


@pytest.mark.parametrize("suffix", SUFFIXES)
@settings(max_examples=15)
@given(label=st.text("'-=+@R1<&é齿", min_size=1, max_size=4).filter(lambda text: not text.startswith("=")))
@example(label="-R")
@example(label="'=R")
@example(label="007")
def test_a_label_reads_back_as_it_was(tmp_path, suffix, label):
    design = read_design(teeth(20, 25, helix_angle=-15.5, label=label))
    write_sheet(design, tmp_path / f"a{suffix}", complete=False)
    assert read_design(tmp_path / f"a{suffix}").values == design.values


def test_a_label_that_looks_like_a_formula_is_text_in_a_spreadsheet(tmp_path):
    for name in ("a.csv", "a.xlsx"):
        write_sheet(read_design(teeth(20, 25, helix_angle=-15.5, label="+R")), tmp_path / name)
    texts = {row[0]: row[1] for row in csv.reader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines())}
    assert (texts["label"], texts["helix_angle"]) == ("'+R", "-15.5")
    cells = {
        row[0].value: (row[1].value, row[1].data_type) for row in openpyxl.load_workbook(tmp_path / "a.xlsx").active
    }
    assert (cells["label"], cells["helix_angle"], cells["sun_teeth"]) == (("+R", "s"), (-15.5, "n"), (20, "n"))


@pytest.mark.parametrize("suffix", [".xlsx", ".ods", ".XLSX"])
def test_new_writes_a_workbook(planetary, tmp_path, suffix):
    assert planetary("new", tmp_path / f"gearbox{suffix}")[0] == 0
    design = read_design(tmp_path / f"gearbox{suffix}")
    assert (dict(design.values), list(design.remarks)) == (TEMPLATE, [])


def test_an_ods_file_has_its_type_first_and_unpacked_and_numbers_as_numbers(tmp_path):
    write_sheet(read_design(EXAMPLES / "baja.csv"), tmp_path / "a.ods")
    assert (tmp_path / "a.ods").read_bytes()[30:84] == b"mimetypeapplication/vnd.oasis.opendocument.spreadsheet"
    with zipfile.ZipFile(tmp_path / "a.ods") as book:
        rows = ElementTree.fromstring(book.read("content.xml")).iterfind(".//{*}table-row")
    cell = next(row[1] for row in rows if row[0].findtext("{*}p") == "sun_teeth")
    assert cell.get("{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type") == "float"


def test_a_search_writes_a_workbook(planetary, tmp_path):
    assert planetary("teeth", "--ratio", "4", "-o", tmp_path / "a.xlsx")[0] == 0
    values = read_design(tmp_path / "a.xlsx").values
    assert 1 + values["ring_teeth"] / values["sun_teeth"] == 4


@pytest.mark.parametrize("name", ["a.xls", "a.xlsm"])
def test_other_workbooks_are_refused(planetary, tmp_path, name):
    code, _, error = planetary("new", tmp_path / name)
    assert (code, "allowed: a .csv, .tsv, .xlsx or .ods name" in error, list(tmp_path.iterdir())) == (2, True, [])
