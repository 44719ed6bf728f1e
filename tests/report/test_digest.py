"""The digest: what it holds, and that it always fits one screen."""

import html
import re
from dataclasses import replace

import pytest
from helpers import CHECKOUT, EXAMPLES, FAULTS, LOAD, teeth, without_cures, worked, write
from hypothesis import given
from hypothesis import strategies as st

from planetary_wb import analyse
from planetary_wb.checks.check import Check, Status
from planetary_wb.elements.bearings.life import Margin
from planetary_wb.report.check_names import check_name
from planetary_wb.report.digest import digest_of
from planetary_wb.report.digest_text import digest_text
from planetary_wb.report.html import write_report

BAJA = analyse(worked("baja"))
IDS = sorted(set(re.findall(r"`([a-z_]+)`", (CHECKOUT / "docs/method.md").read_text("utf-8").split("## Checks")[1])))[
    :40
]


def with_checks(*checks):
    return digest_of(replace(BAJA, checks=checks))


def one_line(text):
    return " ".join(text.split())


def fits(text):
    return len(text.splitlines()) <= 40 and max(map(len, text.splitlines())) <= 100


def test_check_ends_with_it_and_brief_is_nothing_else(planetary, tmp_path):
    for planets, expected in ((3, 0), (4, 1)):
        sheet = write(tmp_path, teeth(20, 25, module=2.5, planet_count=planets, face_width=30, **LOAD))
        (code, whole, _), (brief_code, brief, _) = planetary("check", sheet), planetary("check", sheet, "--brief")
        assert code == brief_code == expected
        assert whole.endswith(brief)
        assert "\nChecks\n" in whole
        assert "\nChecks\n" not in brief
    assert planetary("check", sheet, "--brief", "--json")[0] == 2


def test_the_figures():
    """1 + 70 / 20 = 4.5, and 1000 / 4.5 = 222 rpm. Without friction, 20 N·m become 90."""
    lossless = teeth(20, 25, module=2, friction_coefficient=0, planet_bearing="none", **LOAD)
    figures = dict(digest_of(analyse(lossless)).figures.rows)
    assert list(figures) == ["Ratio", "Torque", "Efficiency", "Size", "Mass"]
    assert figures["Ratio"] == "4.500 (1000 rpm in, 222 rpm out)"
    assert figures["Torque"].startswith("20 N·m in, 90 N·m out")
    assert figures["Size"].endswith("mm, without a housing")
    inch = dict(digest_of(analyse(lossless | {"report_units": "inch"})).figures.rows)
    assert inch["Torque"].startswith("14.8 lbf·ft in, 66.4 lbf·ft out")
    assert inch["Mass"].endswith(" lb")


def test_the_three_smallest_margins_are_of_three_checks_and_never_round_up_to_a_pass():
    def rating(id, *margins):
        return Check(id, Status.PASS, "", margins=margins)

    digest = with_checks(
        rating("pin", Margin("safety", 6, 1.5)),
        rating("bending", Margin("safety of the sun", 1.5, 1.2), Margin("safety of the planet", 1.32, 1.2)),
        rating("wind_up", Margin("skew", 0.005, 0.01, "mm", at_most=True), Margin("idle", 0, 1, at_most=True)),
        rating("planet_bearing", Margin("L10 life", 9990, 10_000, "h")),
    )
    assert digest.margins.rows == [
        ("-1 %", "Planet bearings", "L10 life 9990 h (at least 10000 h)"),
        ("+10 %", "Tooth bending", "safety of the planet 1.32 (at least 1.2)"),
        ("+100 %", "Carrier wind-up", "skew 0.005 mm (at most 0.01 mm)"),
    ]


@pytest.mark.parametrize(
    "path", sorted([*EXAMPLES.glob("*.csv"), *FAULTS.glob("verdict/*.csv")]), ids=lambda path: path.stem
)
def test_real_designs_fit_with_every_cure_and_no_raw_id(path):
    analysis = analyse(path)
    digest = digest_of(analysis)
    text = digest_text(digest)
    assert fits(text)
    assert "_" not in digest.verdict
    for check in analysis.checks:
        assert check.status is Status.PASS or check_name(check.id) in digest.verdict
        assert check.status in (Status.PASS, Status.SKIPPED) or check.cure_text in one_line(text)


sentences = st.integers(1, 60).map(lambda count: " ".join(["word"] * count)) | st.just("x" * 300)
any_check = st.builds(Check, st.sampled_from(IDS), st.sampled_from(Status), sentences, sentences | st.just(""))


@given(st.lists(any_check, max_size=60))
def test_any_number_of_findings_fits_and_none_goes_unnamed(checks):
    text = digest_text(with_checks(*checks))
    assert fits(text)
    assert all(check_name(each.id) in one_line(text) for each in checks if each.status is not Status.PASS)


def test_findings_are_cut_before_cures_and_warnings_before_failures():
    failure = Check("bending", Status.FAIL, "A long account " * 12 + "ends here", change={"face_width": 30.0})
    warnings = [Check("rim", Status.WARN, "Another " * 20, f"use cure {number}") for number in range(10)]
    text = one_line(digest_text(with_checks(*warnings, failure)))
    assert "ends here. Cure: set face_width to 30." in text
    assert "cut short" in text
    assert all(f"use cure {number}." in text for number in range(10))
    assert text.index("Failures") < text.index("Warnings Rim")


def test_it_is_the_reports_first_page(tmp_path):
    analysis = analyse(worked("baja", planet_count=4))
    write_report(analysis, tmp_path / "a.html", "Baja")
    page = html.unescape(
        re.search('<div class="digest">(.*?)</div>', (tmp_path / "a.html").read_text("utf-8"), re.S)[1]
    )
    digest = digest_of(analysis)
    cells = [str(row[-1]) for table in (digest.figures, digest.margins, digest.unchecked) for row in table.rows]
    assert all(text in page for text in (digest.verdict, "Cure: set planet_spacing to nearest", *cells))


def test_a_rating_that_counts_on_forced_cooling_says_so():
    sheet = teeth(20, 25, module=2, housing=True, oil_viscosity=220, **LOAD)
    assert "fan or cooler" in digest_text(digest_of(analyse(sheet | {"heat_transfer": 60})))
    assert "fan or cooler" not in digest_text(digest_of(analyse(sheet)))


def test_a_check_that_fails_in_every_stage_is_shown_once_before_any_failure_is_left_out():
    sheet = teeth(18, 27, housing=True, oil_viscosity=100, input_speed=3000, input_torque=50)
    sheet |= {
        f"stage{number}_{gear}_teeth": count for number in (2, 3) for gear, count in (("sun", 18), ("planet", 27))
    }
    digest = digest_of(without_cures(sheet))
    text = digest_text(digest)
    assert "Tooth bending (stage 1; also 2, 3)" in text
    assert all(f"  {each.title.partition(' (')[0]}" in text for each in digest.problems if each.check.status == "fail")
