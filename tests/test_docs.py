"""The manual's examples run, its links lead somewhere, and its generated page is current."""

import json
import re
import runpy
import shlex

import pytest
from helpers import CHECKOUT

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]


def blocks(language):
    found = (
        (page, block)
        for page in PAGES
        for block in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
    )
    return [pytest.param(block, id=page.stem) for page, block in found if "import FreeCAD" not in block]


@pytest.mark.parametrize("block", blocks("sh"))
def test_commands(block, planetary, short_search, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for program, *arguments in map(shlex.split, block.splitlines()):
        assert (program, planetary(*arguments)[0]) == ("planetary", 0)


def inline_commands():
    """Every command in the running text. Flags alone go with the search that their paragraph is about."""
    for page in PAGES:
        for paragraph in re.sub("```.*?```", "", page.read_text("utf-8"), flags=re.S).split("\n\n"):
            for code in re.findall("`((?:planetary |--set )[^`]*)`", paragraph.replace("\n", " ")):
                yield f"planetary size --ratio 5 --torque 20 --speed 1000 {code}" if code[0] == "-" else code


@pytest.mark.parametrize("command", sorted(set(inline_commands())))
def test_commands_in_the_text(command, planetary, short_search):
    _, name, *arguments = shlex.split(command)
    sheet = [CHECKOUT / "examples/baja.csv"] if name == "check" else []
    assert planetary(name, *sheet, *arguments)[0] == 0


@pytest.mark.parametrize("block", blocks("csv"))
def test_sheets(block, planetary, tmp_path):
    (tmp_path / "a.csv").write_text(block)
    code, output, _ = planetary("check", tmp_path / "a.csv", "--json")
    assert (code, "sheet" in json.loads(output)["verdict_text"]) == (0, False)


@pytest.mark.parametrize("block", blocks("python"))
def test_scripts(block, monkeypatch, capsys):
    monkeypatch.chdir(CHECKOUT)
    exec(block, {})
    assert capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    targets = re.findall(r'(?:\]\(|src=")([^)"#]+)', page.read_text("utf-8"))
    assert [target for target in targets if "://" not in target and not (page.parent / target).exists()] == []


def test_the_parameter_reference_is_current():
    """If not, run: make reference"""
    assert (CHECKOUT / "docs/parameters.md").read_text("utf-8") == runpy.run_path(
        str(CHECKOUT / "docs/make_reference.py")
    )["reference"]()
