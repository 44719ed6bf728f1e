"""Verdicts, checks and the report in Portuguese."""

import ast
import html
import re

import pytest
from helpers import CHECKOUT, EXAMPLES, FAULTS, teeth, worked
from second_opinions import EVERY_SORT, IN_OIL, PLASTIC

from planetary_wb import DesignError, analyse, read_design, simulate
from planetary_wb.parameters.names import PARAMETERS
from planetary_wb.report.contents import all_tables, verdict_in_words
from planetary_wb.report.digest import digest_of
from planetary_wb.report.html import write_report
from planetary_wb.report.language import catalogue, language
from planetary_wb.report.simulation_tables import simulation_tables
from planetary_wb.report.table import shown

say, PHRASES = language("Portuguese"), catalogue("Portuguese")
SHEETS = sorted([*EXAMPLES.glob("*.csv"), *FAULTS.glob("verdict/*.csv"), *FAULTS.glob("geometry/*.csv")])


def words(text):
    return set(re.findall(r"(?<![\w'])[^\W\d_]{2,}(?![\w])", text.lower()))


#: Names and values that a sheet spells in English stay so in a cure.
KEPT = words(" ".join([*PARAMETERS, *(choice for spec in PARAMETERS.values() for choice in spec.choices)]))
ENGLISH = words(" ".join(PHRASES)) - words(" ".join(PHRASES.values())) - KEPT | {"the", "of", "is", "with", "on", "at"}


def english_in(texts):
    return sorted({(word, text) for text in texts for word in words(re.sub(r"'[^']*'", "", text)) & ENGLISH})


def analyses():
    for path in (*SHEETS, *EVERY_SORT):
        try:
            yield analyse(path)
        except DesignError:
            continue


def test_no_english_is_left_in_any_table_and_no_figure_changes():
    texts = set()
    for analysis in analyses():
        digest = digest_of(analysis)
        texts |= {verdict_in_words(analysis), *(problem.title for problem in digest.problems)}
        for table in (*all_tables(analysis), digest.figures, digest.margins, digest.unchecked):
            texts |= {table.title, table.note, *table.header, *(shown(cell) for row in table.rows for cell in row)}
    assert english_in(map(say, texts)) == []
    figures = re.compile(r"\d+(?:\.\d+)?").findall
    assert [text for text in texts if sorted(figures(text)) != sorted(figures(say(text)))] == []


def test_no_english_is_left_in_a_simulation():
    sheets = (
        worked("baja", input_speed=5400, planet_count=5, planet_spacing="nearest", sun_tip_relief=0.002),
        PLASTIC | {"input_torque": 30, "input_speed": 0},
        EXAMPLES / "automatic.csv",
        IN_OIL,
    )
    tables = [table for sheet in sheets for table in simulation_tables(simulate(sheet))]
    texts = {t for e in tables for t in (e.title, e.note, *e.header, *(shown(cell) for row in e.rows for cell in row))}
    assert english_in(map(say, texts)) == []


def test_every_sentence_of_the_checks_is_in_the_catalogue():
    """Also those that no sheet here brings out. Each run of three words or more must be part of some phrase."""
    listed, missing = " ".join(PHRASES).lower(), []
    for path in (*(CHECKOUT / "planetary_wb/checks").rglob("*.py"), CHECKOUT / "planetary_wb/simulation/findings.py"):
        tree = ast.parse(path.read_text("utf-8"))
        docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        for node in ast.walk(tree):
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings:
                runs = re.findall(r"[a-z']+(?: [a-z']+){2,}", node.value.lower())
                missing += [run for run in runs if run not in listed and english_in([say(node.value)])]
    assert missing == []


def test_each_parameters_help_and_default_are_translated():
    texts = [text for spec in PARAMETERS.values() for text in (spec.help, spec.shown_default)]
    assert english_in(map(say, texts)) == []


def test_the_report_follows_report_language_and_keeps_the_users_words(tmp_path):
    (tmp_path / "a.csv").write_text(
        (EXAMPLES / "baja.csv").read_text() + "report_language,português,,the sun and ring\n"
    )
    write_report(analyse(tmp_path / "a.csv"), tmp_path / "a.html", "the carrier", simulate(tmp_path / "a.csv"))
    page = (tmp_path / "a.html").read_text("utf-8")
    assert all(
        text in page for text in ('lang="pt-BR"', "Nenhuma verificação falha", "<h1>the carrier", "the sun and ring")
    )
    shown_text = html.unescape(re.sub("<[^>]+>", "\n", page.partition("<h2>")[2]))
    assert english_in(shown_text.splitlines()) == []


def test_a_cure_keeps_the_names_that_the_sheet_needs():
    check = next(each for each in analyse(worked("baja", planet_count=4)).checks if each.id == "assembly")
    assert "Correção: defina planet_spacing como nearest, ou use 3 planetas." in say(check.message)


def test_a_refusal_keeps_the_users_text_and_the_allowed_words():
    with pytest.raises(DesignError) as caught:
        read_design(teeth(20, 25, load_class="the ring"))
    assert (
        say(str(caught.value)) == "load_class: encontrado 'the ring'; permitido: uniform, moderate shock, heavy shock"
    )


def test_a_translation_puts_back_every_gap():
    assert [english for english, own in PHRASES.items() if english.count("{}") != own.count("{")] == []
