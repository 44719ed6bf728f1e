"""Tables as papers and colleagues write them. Every filled cell is used or reported."""

import csv
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from helpers import EXAMPLES, FAULTS, check, results, teeth
from hypothesis import given, settings
from hypothesis import strategies as st
from layouts import disturbed, is_silent, laid_out
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.sheets.writing import write_sheet

BASE = "module,1\nsun_teeth,18\nplanet_teeth,27\n"
SET = {"module": 1, "sun_teeth": 18, "planet_teeth": 27}


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    """Reads CSV text, or cells by place."""
    path = tmp_path_factory.mktemp("layouts") / "a.csv"

    def read(content):
        with path.open("w", encoding="utf-8", newline="") as file:
            if isinstance(content, str):
                file.write(content)
            else:
                height, width = (max(place[axis] for place in content) + 1 for axis in (0, 1))
                csv.writer(file).writerows([content.get((r, c), "") for c in range(width)] for r in range(height))
        return read_design(path)

    return read


def doubts(design):
    return "; ".join(str(remark) for remark in design.remarks if remark.doubt)


@settings(max_examples=300)
@given(st.integers(0, 10**6))
def test_generated_layouts_give_the_design(sheet, seed):
    cells, values = laid_out(seed)
    design = sheet(cells)
    assert (design.values, doubts(design)) == (approx(values), "")


@settings(max_examples=1500)
@given(st.integers(0, 10**6), st.integers(0, 10**6))
def test_moving_adding_or_misspelling_a_cell_is_never_silent(sheet, seed, slip_seed):
    cells = laid_out(seed)[0]
    changed, slip, _ = disturbed(cells, slip_seed)
    with suppress(DesignError):
        assert not is_silent(sheet(cells), sheet(changed), slip)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("leading-rows-dropped.csv", {"material": "PLA", "helix_angle": 20, "face_width": 6}),
        ("stage-column-dropped.csv", {"stage2_module": 1.5, "stage2_sun_teeth": 21, "stage2_planet_teeth": 21}),
        ("inch-heading-ignored.csv", {"face_width": 12.7, "diametral_pitch": 20}),
        ("percent-cell.xlsx", {"case2_share": 0.3}),
        ("own-aliases-ignored.csv", {"planet_count": 4, "helix_angle": 20, "face_width": 6, "backlash": 0.3}),
        ("freecad-native-export.csv", {"planet_teeth": 18, "input_speed": 1000}),
        ("column-per-gear.csv", {"ring_teeth": 73, "planet_teeth": 24, "module": 1.47, "ring_face_width": 20}),
        ("row-per-design.csv", {"module": 0.7, "ring_teeth": 95, "planet_count": 3}),
        ("symbols-unread.csv", {"module": 0.7, "planet_teeth": 38, "pressure_angle": 20, "face_width": 8}),
        ("negative-ring-teeth.csv", {"ring_teeth": 93}),
        ("units-materials.csv", {"input_power": 5000, "peak_torque": 2.1184655, "planet_material": "42CrMo4"}),
    ],
)
def test_sheets_that_were_misread_or_refused(name, values):
    design = read_design(FAULTS / "reading" / name)
    assert ({key: design.values[key] for key in values}, doubts(design)) == (approx(values), "")


@pytest.mark.parametrize(
    ("row", "values"),
    [
        ("Application factor,2", {"overload_factor": 2}),
        ("Torque,300", {"input_torque": 300}),
        ("Thickness,10", {"face_width": 10}),
        ("Internal gear teeth,73", {"ring_teeth": 73}),
        ("planets,5\nNumber of planets,5", {"planet_count": 5}),
        ("# of planets,5", {"planet_count": 5}),
        ("Np,5", {"planet_count": 5}),
        ("n,1450", {"input_speed": 1450}),
        ("n,4,rpm", {"input_speed": 4}),
        ("T (Nm),50\nT (°C),80", {"input_torque": 50, "temperature": 80}),
        ("x,0", {"sun_shift": 0, "planet_shift": 0, "ring_shift": 0}),
        ("xs,0.2\ndar,-71", {"sun_shift": 0.2, "ring_tip_diameter": 71}),
        ("Face width (m),0.02", {"face_width": 20}),
        ('"Face width, b (in)",1', {"face_width": 25.4}),
        ("Reliability (%),99.9\nTemperature °F,212", {"reliability": 0.999, "temperature": 100}),
        ("speed_rpm,900\npower_kW,2", {"input_speed": 900, "input_power": 2}),
        ("Second stage sun teeth,20\nZp2,25", {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25}),
        ("Ring\nGear material,nylon 66\nLoad\nlife,50", {"ring_material": "nylon", "life": 50}),
        ("Output\nTorque,200\nCarrier\nThickness,8", {"output_torque": 200, "carrier_thickness": 8}),
        ("material,POM\nHousing\nMaterial,6061-T6", {"material": "POM", "housing_material": "6061-T6"}),
        ("Ring inner diameter,70.5\nRev,2\nmaterial,8620.0", {"ring_tip_diameter": 70.5, "material": "8620"}),
        ("Fixo,anel\nSaída,porta-planetas", {"held": "anel", "output": "porta-planetas"}),
        ("accuracy,ISO 8\nmaterial,AISI 8620", {"accuracy_grade": "Av8", "material": "8620"}),
        ("input_speed,1\ninput_power,500 mW", {"input_speed": 1, "input_power": 0.0005}),
    ],
)
def test_names_and_units(sheet, row, values):
    design = sheet(BASE + row)
    assert (design.values, doubts(design)) == (approx(SET | values), "")


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("Module (m),1\nz1,18\nz2,27\nz3,72", SET | {"ring_teeth": 72}),
        ("m,1\nz1,18\nz2,72\nz3,27\nx3,0.1", SET | {"ring_teeth": 72, "planet_shift": 0.1}),
        ("m,1\nNs,18\nNp,18\nNr,54", SET | {"planet_teeth": 18, "ring_teeth": 54}),
        ("m,1\nZs,18\nZr,72\nNp,5", {"module": 1, "sun_teeth": 18, "ring_teeth": 72, "planet_count": 5}),
        ("m,1\nSun,18\nPlanet,27\nPlanets,3", SET | {"planet_count": 3}),
        ("Parameter,Symbol,Unit,Value\nModule,m,mm,1\nSun teeth,z1,-,18\nPlanet teeth,z2,-,27", SET),
        ("Module,m,1,mm\nSun teeth,z1,18\nPlanet teeth,z2,27", SET),
        ("m = 1\nZs = 18\nZp = 27", SET),
        ("Stage 2\n" + BASE, SET),
        ("Date,21/12/2026\nname,value\n" + BASE, SET),
        ("m,1\nZs,24\nZr,60\nNp,18", {"module": 1, "sun_teeth": 24, "ring_teeth": 60, "planet_teeth": 18}),
        (
            "m,1\nSun gear,24\nPlanet gears,18\nRing gear,60",
            SET | {"sun_teeth": 24, "planet_teeth": 18, "ring_teeth": 60},
        ),
        (
            "Description,Symbol,Value (in)\nModule,m,1 mm\nSun,Zs,18\nPlanet,Zp,27\nFace width,F,0.5",
            SET | {"face_width": 12.7},
        ),
        (
            "Parameter (in),Sun,Planet\nz,18,27\nPd,20\nb,0.5",
            {"sun_teeth": 18, "planet_teeth": 27, "diametral_pitch": 20, "face_width": 12.7},
        ),
        (",Sun,Planet\nz,18,27\nm,1\nMaterial,POM,-", SET | {"sun_material": "POM"}),
        (
            "Parameter,Gear,Value\nm,,1\nTeeth,Sun,18\nTeeth,Planet,27\nMaterial,Ring,POM",
            SET | {"ring_material": "POM"},
        ),
        ("m,1\nSun\nTeeth,18\nMaterial,POM\nPlanet\nTeeth,27", SET | {"sun_material": "POM"}),
        ("m,Zs,Zp,Notes\n1,18,27,first try", SET),
        (
            "Stage 1\n" + BASE + "Stage 2\nZs,20\nZp,25\nGeneral\nMaterial,4140",
            SET | {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25, "material": "4140"},
        ),
        (
            "Stage,Gear,Teeth,Module\n1,Sun,18,1\n1,Planet,27,1\n2,Sun,20,\n2,Planet,25,",
            SET | {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25},
        ),
        ("Parameter,Winch\n" + BASE, SET),
        ("name,value,,name,value\nmodule,1,,sun_teeth,18\n,,,planet_teeth,27", SET),
        ("module,1\n\nGear,Teeth,Shift\nSun,18,0.1\nPlanet,27,", SET | {"sun_shift": 0.1}),
        ("Stage,m,Zs,Zp\n1,1,18,27\n2,,20,25", SET | {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25}),
        (
            "Table 3,Stage 1,,Stage 2,\n,Sun,Planet,Sun,Planet\nTeeth,18,27,20,25\nModule,1,1,2,2",
            SET | {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25, "stage2_module": 2},
        ),
        (
            BASE + "Load,Case 1,Case 2\nSpeed,100,200\nTorque,5,3",
            SET | {"input_speed": 100, "input_torque": 5, "case2_input_speed": 200, "case2_input_torque": 3},
        ),
        (",Ring,Planet,Sun\nz,-,27,18\nm,1,1,1\nβ,-15,-15,15", SET | {"helix_angle": 15}),
    ],
)
def test_tables(sheet, text, values):
    design = sheet(text)
    assert (design.values, doubts(design)) == (approx(values), "")


def test_circular_pitch_is_pi_modules():
    assert read_design(teeth(18, 27, module=None, circular_pitch=5)).stages[0].module == approx(1.5915494)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("m,1\nsun_teeth,18\nring_teeth,30\nNp,6", "could mean planet_count or planet_teeth"),
        ("m,1\nz1,18\nz2,36", "could mean sun_teeth or planet_teeth or ring_teeth|could mean planet_teeth or ring"),
        ("Stage,z1,z2,m\n1,20,70,2\n2,18,21,2", "could mean"),
        (BASE + "F,500", "could mean face_width or a force"),
        (BASE + "Sun hardness (HRC),58", "found the unit 'HRC'; allowed: HB"),
        ("Design,m,Zs,Zp\nA,2,20,25\nB,2.5,18,27", "A sheet holds one design"),
        (BASE + "T,50", "could mean input_torque or temperature"),
        (BASE + "x,0.3", "could mean sun_shift or planet_shift or ring_shift"),
        (BASE + "Sun torque,5", "is that the input's"),
        (BASE + "input_speed,1\ninput_power,5 mw", "found the unit 'mw'"),
        (BASE + "Face width (in),1,mm", "'in' in its name and 'mm' beside it"),
        (BASE + "material,,PLA", "found nothing, with 'PLA' in the next column"),
        (BASE + "Gear material: PLA", "row 4"),
        ("Matériau,PLA\n" + BASE, r"'Matériau' \(row 1\): unknown parameter"),
        ("Gear widht,6 mm\n" + BASE, "row 1"),
        ("Parameter,Value (in)\n" + BASE, "modules are usually in mm"),
        ("Parameter,A,B\nmodule,1,2\nsun_teeth,18,18\nplanet_teeth,27,27", "given twice"),
        ("module,sun_teeth,planet_teeth\n1,18,27\n2,18,27", "given twice"),
    ],
)
def test_what_could_mean_two_things_is_asked(sheet, text, words):
    with pytest.raises(DesignError, match=words):
        sheet(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,value,Old\nmodule,1,2\nsun_teeth,18\nplanet_teeth,27", "row 2, column C holds '2', which is not used"),
        (BASE + "material,4140,PLA", "holds 'PLA', which is not used"),
        (BASE + "face_width,10,mm,12", "row 4, column D holds '12'"),
        (BASE + "PLA", "row 4, column A holds 'PLA'"),
        (BASE + "Efficiency,97 %", "it is not an input"),
        (BASE + "mt,1.04", "but it works out at 1 mm"),
        (BASE + "Housing\nMaterial,6061-T6", "stands under 'Housing', but is read as material"),
        (BASE + "Ring\nmaterial,POM", "stands under 'Ring', but is read as material"),
        ("All dimensions in inches\n" + BASE, "write the unit beside each value"),
        ("Power,transmission project\nname,value\n" + BASE, "holds 'transmission project', which is not used"),
        (",Sun,Planet\nz,18,27\nm,1\nMaterial,POM", "is taken for all three gears"),
        (",Sun,Planet (x4)\nz,18,27\nm,1", "says 'x4', which is not used"),
        (
            ",Planet,Sun\nz,27,18\nm,1\nTorque,,5\nParameter,Value\ninput,ring",
            "the sun's speed and load are worked out",
        ),
        (",Stage 1,Stage 2\nm,1\nZs,18,18\nZp,27,27\nβ,15,-", "counts for stage 2 too"),
        ("Parameter,Value (in)\ndiametral_pitch,20\nsun_teeth,18\nplanet_teeth,27\ninput_torque,5", "is read in N*m"),
        ("Parameter,Stage 1,Stage 2\nm,1\nZs,18,18\nZp,27,27\nTorque,5,25", "row 5, column C) holds '25'"),
    ],
)
def test_a_cell_that_is_not_used_warns(sheet, text, words):
    found = check(sheet(text), "sheet")
    assert (found.status, words.casefold() in found.message.casefold()) == ("warn", True)


def test_how_names_were_taken_is_said_and_a_title_block_is_only_mentioned(sheet):
    design = sheet("Project,Winch\nDrawn by,the office\nm,1\nZs,18\nplanet_teeth,27")
    found = check(design.changed(face_width=12), "reading")
    assert (found.status, doubts(design)) == ("pass", "")
    assert all(words in found.message for words in ("'Zs' (row 4) is read as sun_teeth = 18", "'Winch'"))


def test_a_guess_is_made_only_for_a_slip_of_the_keys(sheet):
    def hint(name):
        with pytest.raises(DesignError) as caught:
            sheet(f"{BASE}{name},2")
        return caught.value.faults[0].problem.partition("; ")[2]

    assert [hint(name) for name in ("face_widht", "aplication factor")] == [
        "did you mean face_width?",
        "did you mean overload_factor?",
    ]
    assert {hint(name) for name in ("ring_bore_shape", "idler_teeth", "oil_level")} == {"see docs/parameters.md"}


@pytest.mark.parametrize("path", sorted(EXAMPLES.iterdir()), ids=lambda path: path.stem)
def test_our_own_sheets_need_no_remark(path, tmp_path):
    write_sheet(read_design(path), tmp_path / "a.csv")
    assert read_design(path).remarks == read_design(tmp_path / "a.csv").remarks == ()


@pytest.mark.parametrize(
    ("name", "number", "code", "value"),
    [
        ("reliability", 0.999, "0.0%", 0.999),
        ("reliability", 99.9, '0.0"%"', 0.999),
        ("friction_coefficient", 0.04, "0%", 0.04),
        ("face_width", 0.5, '0.00" in"', 12.7),
        ("face_width", 0.5, '# ?/?\\"', 12.7),
        ("face_width", 2, "0\\ \\c\\m;[Red]-0", 20),
        ("face_width", 9, 'General" mm"', 9),
        ("face_width", 9, "#,##0.00_);(#,##0.00)", 9),
        ("output_overhung_load", 2500, '0.0," kN"', 2500),
        ("face_width", 0.5, '"Ø"0.00"″"', 12.7),
        ("face_width", 2, "0.0 [$cm]", 20),
        ("face_width", 2, '"cm "0.0', 20),
        ("planet_count", 3, '0" pcs"', 3),
    ],
)
def test_xlsx_number_formats(tmp_path, name, number, code, value):
    book = openpyxl.Workbook()
    for row in [*SET.items(), (name, number)]:
        book.active.append(row)
    book.active["B4"].number_format = code
    book.save(tmp_path / "a.xlsx")
    assert read_design(tmp_path / "a.xlsx").values[name] == approx(value)


def test_a_unit_in_a_format_that_we_do_not_know_is_refused(tmp_path):
    with pytest.raises(DesignError, match="found the unit 'Zoll'"):
        test_xlsx_number_formats(tmp_path, "face_width", 2, '0" Zoll"', 2)


def test_a_merged_cell_counts_for_all_that_it_covers(tmp_path):
    book = openpyxl.Workbook()
    rows = [
        ["Winch"],
        ["", "Sun", "Planet", "Ring", "Unit"],
        ["Teeth", 18, 27, 72],
        ["Module", 1],
        ["Material", 4140, "POM"],
    ]
    for row in [*rows, ["Face width", 1, None, 0.5, "in"], ["Backlash", 0.01]]:
        book.active.append(row)
    for span in ("A1:E1", "B4:D4", "C5:D5", "B6:C6", "E6:E7"):
        book.active.merge_cells(span)
    book.save(tmp_path / "a.xlsx")
    stage = read_design(tmp_path / "a.xlsx").stages[0]
    assert [(gear.material, gear.face_width) for gear in stage.gears.values()] == [
        ("4140", 25.4),
        ("POM", 25.4),
        ("POM", 12.7),
    ]
    assert stage.backlash == 0.254


def test_a_cell_shown_as_30_percent_is_three_tenths_of_the_life():
    assert check(FAULTS / "reading/percent-cell.xlsx", "pitting").status == "fail"
    assert results(FAULTS / "reading/percent-cell.xlsx")["cases"][1]["share"] == 0.3


def test_other_worksheets_are_named_and_two_designs_are_refused(tmp_path):
    def read(*rows):
        book = openpyxl.Workbook()
        book.active.title, design = "Notes", book.create_sheet("Design")
        for page, lines in ((book.active, rows), (design, SET.items())):
            for line in lines:
                page.append(line)
        book.save(tmp_path / "a.xlsx")
        return read_design(tmp_path / "a.xlsx")

    notes = read(("material", "ask the supplier"), ("life", "as agreed"))
    assert (notes.values, doubts(notes), "'Notes'" in str(notes.remarks[0])) == (SET, "", True)
    assert "'Notes' is not read, though it holds 'material' (row 1)" in doubts(read(("material", "PLA")))
    with pytest.raises(DesignError, match="'Notes', 'Design' each hold a design"):
        read(*SET.items())


def test_ods(tmp_path):
    """As LibreOffice writes it: runs of equal cells and rows, a comment, a percentage and a unit in a format."""

    def cell(text, kind="string", value="", more=""):
        stored = f'office:value-type="{kind}"' + (f' office:value="{value}"' if value else "")
        return f"<table:table-cell {stored} {more}><text:p>{text}</text:p></table:table-cell>"

    comment = "<office:annotation><text:p>check this</text:p></office:annotation>"
    rows = [
        cell("") + cell("Sun") + cell("Planet"),
        cell("<text:span>Number</text:span><text:s/>of teeth")
        + cell("18", "float", "18", 'table:number-columns-repeated="2"'),
        cell("module").replace("<text:p>", comment + "<text:p>") + cell("1,25", "float", "1.25"),
        cell("face width") + cell("0,50 in", "float", "0.5"),
        cell("reliability") + cell("99,9%", "percentage", "0.999"),
    ]
    empty = '<table:table-cell table:number-columns-repeated="16384"/>'
    body = "".join(f"<table:table-row>{row}{empty}</table:table-row>" for row in rows)
    body += f'<table:table-row table:number-rows-repeated="1048570">{empty}</table:table-row>'
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    table = f'<office:spreadsheet><table:table table:name="A">{body}</table:table></office:spreadsheet>'
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as book:
        book.writestr("content.xml", f"<office:document-content {spaces}>{table}</office:document-content>")
    expected = {"sun_teeth": 18, "planet_teeth": 18, "module": 1.25, "face_width": 12.7, "reliability": 0.999}
    assert read_design(tmp_path / "a.ods").values == approx(expected)


@pytest.mark.parametrize(
    ("spelling", "like"),
    [
        ("42CrMo4", "4140"),
        ("18CrNiMo7-6", "8620"),
        ("20MnCr5", "8620"),
        ("S45C", "1045"),
        ("SAE 4340", "4340"),
        ("AISI 4140 nitrided", "4140 nitrided"),
        ("PA66", "nylon"),
    ],
)
def test_an_ordered_material_is_rated_as_its_equivalent(spelling, like):
    ours, theirs = (analyse(teeth(18, 27, material=each, input_speed=9, input_torque=1)) for each in (spelling, like))
    assert ours.least_safety("bending") == theirs.least_safety("bending")
