"""The calculation report."""

import re
from html import unescape

import pytest
from helpers import EXAMPLES, teeth, worked, write

from planetary_wb import analyse
from planetary_wb.parts.frame import Frame
from planetary_wb.parts.section import gear_outlines
from planetary_wb.report.html import write_report


def report(source, folder, title="Test"):
    write_report(analyse(source), folder / "a.html", title)
    return (folder / "a.html").read_text("utf-8")


def rows(html):
    return [
        [unescape(cell) for cell in re.findall("<td[^>]*>(.*?)</td>", row)]
        for row in re.findall("<tr>(.*?)</tr>", html)
    ]


def row(html, first):
    return next(cells[1:] for cells in rows(html) if cells[:1] == [first])


def test_it_is_one_file_with_the_verdict_first_and_every_factors_origin(tmp_path):
    html = report(worked("baja"), tmp_path)
    assert html.index("No check fails.") < html.index("Summary") < html.index("Inputs") < html.index("Geometry")
    assert re.findall(r'(?:src|href)="(?!data:)|<script|<link', html) == []
    assert html.count("<img") == 5
    assert [row(html, symbol)[2] for symbol in ("Ko", "Kv", "YZ")] == ["pinned", "worked out", "defaulted"]
    assert all(
        row(html, symbol)[3]
        for symbol in ("Ks", "KH", "KB", "Kγ", "ZE", "ZW", "YN", "ZN", "Yθ", "YI", "I", "J", "σFP", "σHP")
    )
    assert "extension of AGMA 908" in html


def test_inch_units(tmp_path):
    html = report(worked("baja", report_units="inch"), tmp_path)
    assert row(html, "Reference diameter") == ["in", "1.9685", "2.4606", "6.8898"]
    assert row(html, "Sun-planet force Ft, per planet") == ["lbf", "220.9"]
    assert row(html, "Sun torque") == ["lbf·ft", "54.36"]
    assert row(html, "σFP")[:2] == ["allowable bending stress, psi", "65267"]


def test_the_users_text_stays_text(tmp_path):
    sheet = write(tmp_path, teeth(20, 25) | {"module": "1,mm,<script>alert(1)</script>"})
    html = report(sheet, tmp_path, "</title><b>$x_{</b>")
    assert not re.search("<script|<b>", html)
    assert row(html, "module")[1] == "<script>alert(1)</script>"


@pytest.mark.parametrize(
    ("source", "verdict"),
    [
        (teeth(20, 25, module=2), "No check fails. Not checked: tooth bending, pitting, ring rim, planet pins,"),
        (teeth(20, 25, sun_shift=0.4, planet_shift=0.4, ring_shift=0), "Fails: meshing"),
        (EXAMPLES / "four-speed.csv", "Not checked: axial location"),
        (teeth(20, 25, material="PLA", input_speed=10, input_torque=0.2), "Warnings: backlash, tooth bending"),
    ],
)
def test_any_design_gets_a_report_with_a_truthful_verdict(tmp_path, source, verdict):
    assert verdict in re.search('class="verdict"[^>]*>(.*?)<', report(source, tmp_path))[1]


def test_a_section_shows_gears_of_every_width():
    analysis = analyse({"module": 2, "sun_teeth": 21, "planet_teeth": 24, "face_width": 20, "planet_face_width": 15.3})
    assert [part.key for part, _ in gear_outlines(Frame(analysis, analysis.results[0]))] == [
        "sun",
        *["planet"] * 3,
        "ring",
    ]
