"""A lenient reader must doubt its own guesses: a sheet is read rightly, or the user is asked."""

from math import cos, radians

import pytest
from doubtful_sheets import READ, REFUSED, is_right
from helpers import FAULTS, teeth
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.catalogue.materials import MATERIALS
from planetary_wb.parameters.entries.entry import Entry
from planetary_wb.parameters.entries.notes import mentions
from planetary_wb.parameters.entries.scales import scale_in
from planetary_wb.parameters.entries.which_end import end_doubts
from planetary_wb.parameters.names import PARAMETERS
from planetary_wb.report.language import language
from planetary_wb.search.brief import read_brief
from planetary_wb.search.size_request import SizeRequest
from planetary_wb.sheets.writing import help_note, write_sheet

BASE = "module,1|sun_teeth,18|planet_teeth,27|"
SET = {"module": 1, "sun_teeth": 18, "planet_teeth": 27}
WHOLE = SET | {"ring_teeth": 72}
SECOND = {"stage2_sun_teeth": 20, "stage2_planet_teeth": 25}
STEPPED = SET | {"planet_teeth": 42, "second_planet_teeth": 18, "ring_teeth": 78, "kind": "stepped"}
GEARS = ",Sun,Planet,Ring|Teeth,18,27,72|Module,2|"


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    """Reads CSV text in which | ends a row."""
    path = tmp_path_factory.mktemp("guesses") / "a.csv"

    def read(text):
        path.write_text(text.replace("|", "\n"), "utf-8")
        return read_design(path)

    return read


def warning(design):
    return " ".join(check.message for check in analyse(design).checks if check.id == "sheet")


@pytest.mark.parametrize("name", READ)
def test_sheets_that_were_misread_or_refused(name):
    assert is_right(name, analyse(FAULTS / f"reading/{name}.csv"))


@pytest.mark.parametrize("name", REFUSED)
def test_a_sheet_that_leaves_its_kind_open_is_refused(name):
    with pytest.raises(DesignError, match=REFUSED[name]):
        read_design(FAULTS / f"reading/{name}.csv")


def test_a_transverse_module_gives_the_centre_distance_of_spur_gears():
    assert analyse(FAULTS / "reading/transverse-module.csv").stages[0].centre_distance == approx(2 * (21 + 24) / 2)


@pytest.mark.parametrize(
    ("rows", "values"),
    [
        ("input_torque,2.5,Torque in kNm", {"input_torque": 2500}),
        ("input_torque,2.5,,kNm", {"input_torque": 2500}),
        ("input_torque,2.5,,kN·m at the sun", {"input_torque": 2500}),
        ("input_torque,10,,at 900 rpm (lbf ft)", {"input_torque": 13.558179}),
        ("input_torque,10,foot pounds", {"input_torque": 13.558179}),
        ("input_torque,2.5,,,on the sun [kNm]", {"input_torque": 2500}),
        ("input_speed,100,,of the motor [rad/s]", {"input_speed": 954.92966}),
        ("face_width,0.5,width in inches", {"face_width": 12.7}),
        ("face_width,0.5,,stock bar of 0.5 in", {"face_width": 12.7}),
        ("face_width,20,,was 0.75 in", {"face_width": 20}),
        ("face_width,20,,foot mounted (min)", {"face_width": 20}),
        ("life,2,,Life / years", {"life": 17520}),
        ("Service factor (SF),1.5|Gear ratio,i = 5|Project,Winch 4", {"overload_factor": 1.5}),
        ("face_width,12.5,assumed|input_speed,900,motor", {"face_width": 12.5, "input_speed": 900}),
        ("face_width,\uff11\uff12\uff0e\uff15", {"face_width": 12.5}),
        ("Sun pitch diameter,0.709,,[in]", {}),
        ("life,2000,,8 hours a day", {"life": 2000}),
        ("reliability,99,,[%]", {"reliability": 0.99}),
        ("reliability,0.99,,[%]", {"reliability": 0.99}),
        ("helix_angle,15° 30' 36\" left hand", {"helix_angle": -15.51}),
        ("helix_angle,15,LH", {"helix_angle": -15}),
        ("helix_angle,15,,left-hand", {"helix_angle": -15}),
        ("Planet helix angle,15 deg RH", {"helix_angle": -15}),
        (
            "pressure_angle,14°30'|planet_count,3x|sun_bore,Ø8",
            {"pressure_angle": 14.5, "planet_count": 3, "sun_bore": 8},
        ),
        ("Ring b,72", {"ring_teeth": 72}),
        ("Ring b,20", {"ring_face_width": 20}),
        ("Ring b,72,mm", {"ring_face_width": 72}),
        ("input_torque,20,,at 1000 rpm; motor 3x400 V; max 100 Nm", {"input_torque": 20}),
        ("face_width,20,,bar 30 x 100|sun_shift,0.1,,x1", {"face_width": 20, "sun_shift": 0.1}),
        ("Torque,50,Nm,at the output shaft", {"output_torque": 50}),
        ("T,50,Nm,no eixo de saída", {"output_torque": 50}),
        ("Drehmoment,50,Nm,Abtriebswelle", {"output_torque": 50}),
        ("Load side|Torque,50", {"output_torque": 50}),
        ("Abtrieb|Drehmoment,50", {"output_torque": 50}),
        ("Torque,50,Nm,motor output shaft at full load", {"input_torque": 50}),
        ("Speed,1000,rpm,input|Speed,200,rpm,output", {"input_speed": 1000}),
        ("Shock factor,2", {"overload_factor": 2}),
        ("n_planet,4", {"planet_count": 4}),
        ("Ratio,1:5|Gear type,Spur|Designer,A. N. Other", {}),
        ("Torque,10|Speed,1000|Power,1.05|Output torque,49", {"input_torque": 10, "input_speed": 1000}),
        ("Circular pitch,3.142|Diametral pitch,25.4|Sun diameter,18", {}),
    ],
)
def test_rows(sheet, rows, values):
    design = sheet(BASE + rows)
    assert (design.values, warning(design)) == (approx(SET | values), "")


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("module,1,normal module (m)|Sun gear A,18|Planet gear B,27|Internal gear C,72", WHOLE),
        ("m,1|Sun (s),18|Planet (g),27|Ring (b),72", WHOLE),
        ("m,1|za,18|zb,72|zc,27", WHOLE),
        ("m,1|Sun teeth (a),18|Planet c teeth,27", SET),
        (",Sun a,Planet c,Ring b|Teeth,18,27,72|Module,1", WHOLE),
        ("m,1|Sun z,18|Planet z,27|Sun b,18|Planet b,27", SET | {"sun_face_width": 18, "planet_face_width": 27}),
        ("m,1|Sun 1,18|Planet 2,27|Ring 3,72", WHOLE),
        ("Sun,Planet,Ring,Module|18,27,72,1", WHOLE),
        ("module,M1|Sun,18 teeth|Planet,27t|Ring,z=72", WHOLE),
        ("m,1|T_sun,18|N_ring,72|N_planet,3", {"module": 1, "sun_teeth": 18, "ring_teeth": 72, "planet_count": 3}),
        ("m,1|Sun,60|Ring,96|Planets,18", {"module": 1, "sun_teeth": 60, "ring_teeth": 96, "planet_teeth": 18}),
        ("m,1|Sun,100|Ring,120|Planets,10", {"module": 1, "sun_teeth": 100, "ring_teeth": 120, "planet_count": 10}),
        (",Sun,Planet 1,Planet 2,Planet 3|Teeth,18,27,27,27|Module,1", SET),
        ("m,1|Zs,18|Zp1,42|Zp2,18|Zr,78|kind,stepped", STEPPED),
        ("m,1|Sun,18|Planet A,42|Planet B,18|Ring,78|kind,stepped", STEPPED),
        (",Sun,Planet 1,Planet 2,Ring|z,18,42,18,78|m,1,1,1,1|kind,stepped", STEPPED | {"second_module": 1}),
        ("m,1|Sun 1,18|Planet 1,27|Sun 2,20|Planet 2,25", SET | SECOND),
        ("Stage 1,,,Stage 2|m,1|Zs,18,,Zs,20|Zp,27,,Zp,25|i,5,,i,4.5||Total ratio,22.5", SET | SECOND),
        ("Stage 1,,Stage 2|module,1,Sun,20|Sun,18,Planet,25|Planet,27", SET | SECOND),
        ("module,1,,Torque,2,kNm,,held,ring|Zs,18|Zp,27", SET | {"input_torque": 2000, "held": "ring"}),
        ("Sun,,,Planet|Teeth,18,,Teeth,27|Module,1,,Material,POM", SET | {"planet_material": "POM"}),
        (
            "mt,2|beta,20|alpha_t,21.17|Zs,18|Zp,27",
            SET | {"module": 2 * cos(radians(20)), "helix_angle": 20, "pressure_angle": 20},
        ),
        (  # tan 17.495° = tan 20° cos 30°
            "Transverse diametral pitch,12.7|Helix angle,30|Transverse pressure angle,20|Zs,18|Zp,27",
            SET | {"module": 3**0.5, "helix_angle": 30, "pressure_angle": 17.495241},
        ),
        (
            "Bezeichnung;Wert;Einheit|Normalmodul;2,5;mm|Zaehnezahl Sonnenrad;18|Zähnezahl des Hohlrads;-72|"
            "Planetenanzahl;3|Antriebsdrehzahl;1450;U/min|Werkstoff;16MnCr5|Übersetzung;5,0",
            {"module": 2.5, "sun_teeth": 18, "ring_teeth": 72, "planet_count": 3, "input_speed": 1450}
            | {"material": "16MnCr5"},
        ),
        (  # 36 cos 20° = 33.829
            GEARS + "Pitch diameter,36,54,144|Base diameter,33.83,50.74,135.3|Whole depth,4.5",
            WHOLE | {"module": 2},
        ),
    ],
)
def test_tables(sheet, text, values):
    design = sheet(text)
    assert (design.values, warning(design)) == (approx(values), "")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BASE + "input_torque,25,N*m,Torque [lbf ft]", "is read in N*m, but its note says 'lbf ft'"),
        (BASE + "face_width,12.7,,converted from inches", "is read in mm, but its note says 'inches'"),
        (BASE + "input_torque,2,,[tf m]", "its note says 'tf m'"),
        (BASE + "input_torque,2,,in thousands", "its note says 'thousands'"),
        (BASE + "input_torque,25,,x 100 Nm", "is read as 25, but its note says 'x 100'"),
        (BASE + "input_torque,20,,thousands of N.m", "its note says 'thousands'"),
        (BASE + "input_torque,20 Nm,,×10³", "its note says '×10³'"),
        (BASE + "input_torque,20,Nm,em milhares", "its note says 'milhares'"),
        (BASE + "input_speed,15,,[100 rpm]", "its note says '100 rpm'"),
        (BASE + "backlash,1,,in 1/10 mm", "its note says '/10'"),
        ("Torques x 100|" + BASE, "take out the multiplier"),
        (BASE + "Torque,50,Nm,at the wheel", "if it is the output's, name it output_torque"),
        (BASE + "Torque,50,Nm,carrier", "is read as the input's, but its note says 'carrier'"),
        (BASE + "Speed,200,rpm,of the winch drum", "give the input's instead"),
        (BASE + "input_torque,50,Nm,output shaft", "else correct the note"),
        (BASE + "output_torque,50,Nm,motor shaft", "is read as the output's"),
        (BASE + "backlash,0.1,,play (arcmin)", "its note says 'arcmin'"),
        ("All torques in kNm|" + BASE, "write the unit beside each value"),
        (BASE + "face_width,20|Ring thickness,15", "makes that gear 15 mm wide, and its mate is 20 mm"),
        (BASE + "Ring thickness,8", "if it is the rim's wall, give ring_outer_diameter"),
        (BASE + "face_width,16|Ring b,4", "makes that gear 4 mm wide"),
        ("m,1|Zs,20|Zp,20,four of them", "has the note 'four of them', but planet_count is 3"),
        (BASE + "Stages,one", "it is not a number"),
        (BASE + "Thickness,1.57", "makes the teeth 1.57 mm wide"),
        (BASE + "m_sun,0.16", "module (row 1) counts in its place"),
        ("DP,24|Zs,18|Zp,27|m_sun,0.16", "diametral_pitch (row 1) counts in its place"),
        (BASE + "m,3.5,kg|J_sun,0.002", "'J_sun' (row 5) holds '0.002', which is not used"),
        (BASE + "Lubrication,Oil bath", "holds 'Oil bath', which is not used"),
        (BASE + "Ratio,1.25", "holding the sun gives 1.25 (input ring, held sun, output carrier)"),
        (BASE + "Ratio,-5", "but it works out at 5"),
        (BASE + "Ratio,5.1", "but it works out at 5"),
        (BASE + "Number of stages,2", "but it works out at 1"),
        (BASE + "Tooth profile,Cycloidal", "the teeth are involute"),
        (BASE + "Gear type,Helical", "the teeth are involute, and as kind, helix_angle"),
        (BASE + "helix_angle,15|Hand,LH", "the hand follows the sign of helix_angle"),
        (BASE + "input_speed,1000|Output speed,250", "but it works out at 200 rpm"),
        (BASE + "Output speed,250", "the sheet gives too little to compare it"),
        (BASE + "Stage 3 ratio,4", "that stage has no teeth"),
        (GEARS + "Pitch diameter,36,54,146", "(row 4, column D) holds '146', but it works out at 144 mm"),
        ("m,1|Sun 1,18|Planet 1,27|Ring,72|Sun 2,20|Planet 2,25", "'Ring' (row 4) counts for stage 1 alone"),
    ],
)
def test_a_doubt_warns_and_is_translated(sheet, text, words):
    found = warning(sheet(text))
    assert words in found
    translated = language("Portuguese")(found).replace("'", " ' ").split(" ' ")[::2]
    assert not {"the", "is", "it", "its", "but", "if", "and"} & set(" ".join(translated).split())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BASE + "Speed,200,rpm,output shaft|Power,1,kW", r"(?s)needs an input_speed.*\(row 4\) as output_speed"),
        (BASE + "Ring b,64", "could mean ring_face_width or ring_teeth"),
        ("m,2|za,18|zc,36", "could mean"),
        ("m,1|Sun,18|Ring,30|N_planet,6", "could mean planet_count or planet_teeth"),
        (",Sun,Planet,Ring 1,Ring 2|Teeth,12,24,60,63|Module,1", "set kind to wolfrom"),
        (",Sun,Large planet,Small planet,Ring|Teeth,18,42,18,78|Module,1", "set kind to stepped"),
        (BASE + "Ring rim thickness,7", "give ring_outer_diameter"),
        (BASE + "Stage 2 ring wall (mm),7", "give stage2_ring_outer_diameter"),
        (BASE + "Planet rim thickness,7", "give planet_bore"),
        (",Sun,P1,P2,Ring|Teeth,18,42,18,78|Module,1", "'P1 teeth' .row 2, column C.: unknown gear"),
        ("m,1,,m,2|Zs,18,,Zs,20|Zp,27,,Zp,25", "title them Stage 1 and Stage 2"),
        ("Zs,18|Zp,27|m_sun,0.16,mass in kg", "module: is required"),
        (BASE + "helix_angle,-15 RH", "keep the sign or one hand"),
        (BASE + "input_torque,5,pound yards|face_width,2,Zoll", "found the unit 'Zoll'"),
        (BASE + "material,AISI 4150", r"of which the nearest: 4140, \w+, \w+$"),
        ("Modul;2;5|Zs;18|Zp;27", r"found the unit '5' \(a second column"),
    ],
)
def test_what_could_mean_two_things_is_asked(sheet, text, words):
    with pytest.raises(DesignError, match=words):
        sheet(text)


@pytest.mark.parametrize("rows", ["Large planet teeth,39|Small planet teeth,18", "planet_teeth,many", "Idler teeth,39"])
def test_teeth_that_cannot_be_read_are_not_worked_out_and_blamed(sheet, rows):
    with pytest.raises(DesignError) as refused:
        sheet(f"Module,2|Sun teeth,18|{rows}|Ring teeth,75")
    assert "makes it" not in str(refused.value)


@pytest.mark.parametrize(
    ("typed", "name", "hardness"), [("080M40", "EN8", 180), ("EN19T", "EN19", 248), ("EN 24", "EN24", 248)]
)
def test_british_steels_are_no_harder_than_they_are_stocked(sheet, typed, name, hardness):
    """BS 970: condition T is 248 to 302 HB, and normalised 080M40 is 152 to 207 HB."""
    assert (sheet(f"{BASE}material,{typed}").values["material"], MATERIALS[name].hardness) == (name, hardness)


def sheet_warning(design):
    return next(check for check in analyse(design).checks if check.id == "sheet")


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("name,value,description|" + BASE + "input_torque,2.5,Drive torque kNm", "write the unit after the value"),
        (BASE + "Ratio,4", "holding the carrier gives -4"),
        (BASE + "Ring thickness,8", "if it is the face width, name it ring_face_width"),
        (BASE + "Gear type,Helical", "check kind, helix_angle"),
    ],
)
def test_a_doubt_has_its_own_cure_which_is_never_to_empty_the_cell(sheet, text, advice):
    check = sheet_warning(sheet(text))
    assert check.advice.startswith(advice)
    assert advice not in check.finding
    assert "empty" not in check.advice


def test_cures_that_differ_name_their_cells(sheet):
    assert sheet_warning(sheet(BASE + "input_torque,2,,Drive torque kNm|Lubrication,Oil bath")).advice == (
        "'input_torque' (row 4): write the unit after the value; "
        "'Lubrication' (row 5): correct or empty the unused cells"
    )


def test_a_unit_in_a_note_counts_once_when_the_design_is_changed_or_written(sheet, tmp_path):
    design = sheet(BASE + "input_torque,2.5,,On the sun [kNm]|face_width,0.5,in,Width in inches")
    write_sheet(design, tmp_path / "a.csv")
    for again in (design.changed(planet_count=3), read_design(tmp_path / "a.csv")):
        assert (again.values["input_torque"], again.values["face_width"], warning(again)) == (2500, 12.7, "")


def test_our_own_notes_state_no_unit_that_would_count():
    stated = {name: [each.unit for each in mentions(help_note(name)) if each.is_stated] for name in PARAMETERS}
    assert {name: units for name, units in stated.items() if units and PARAMETERS[name].unit} == {}


def test_our_own_notes_hold_no_multiplier_and_name_no_other_end():
    assert [name for name, spec in PARAMETERS.items() if scale_in(help_note(name), spec.unit, 7)] == []
    assert [name for name in PARAMETERS if any(end_doubts(name, Entry(name, 7, note=help_note(name)), ["sun"]))] == []


def test_a_material_with_no_figures_of_its_own_says_whose_it_has():
    said = str(read_design(teeth(18, 27, sun_material="SAE 1018", planet_material="nylon 6")).remarks)
    assert all(words in said for words in ("as through-hardened grade 1 at 111 HB", "the figures of nylon PA66"))


@settings(max_examples=60)
@given(
    st.integers(12, 90),
    st.integers(12, 60),
    st.permutations("abcg"),
    st.sampled_from(["{gear} {letter}", "{gear} gear ({letter})", "N_{gear}", "{gear} T", "Zähne {gear}"]),
    st.permutations(range(3)),
)
def test_three_gears_that_fit_are_teeth_whatever_letters_they_bear(sheet, sun, planet, letters, form, order):
    counts = {"sun": sun, "planet": planet, "ring": sun + 2 * planet}
    rows = [
        f"{form.format(gear=gear, letter=letter)},{counts[gear]}" for gear, letter in zip(counts, letters, strict=False)
    ]
    design = sheet("|".join(["module,2", *(rows[at] for at in order)]))
    assert design.values == {"module": 2} | {f"{gear}_teeth": count for gear, count in counts.items()}


def test_a_brief_takes_units_from_its_notes_and_names_the_results_that_it_states(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Overall ratio,5\nmax diameter,0.2,,of the housing [m]\nTorque,20\nSpeed,900\nOutput speed,180\n"
    )
    brief = read_brief(SizeRequest(sheet=tmp_path / "a.csv"))
    assert (brief.request.ratio, brief.request.max_diameter) == (5, 200)
    assert "'Output speed' (row 5)" in " ".join(brief.remarks)
