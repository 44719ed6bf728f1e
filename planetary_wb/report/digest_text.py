"""The digest on one screen of a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from textwrap import wrap

from ..checks.check import Status
from .digest import Digest, Problem, merged
from .table import Table, shown

LINES, COLUMNS = 40, 100
_SHORTENED = "Some findings are cut short. The table of checks has them in full."

#: One entry as lines of text, in each of its forms from the longest to the shortest.
Forms = list[list[str]]


def _wrapped(text: str, lead: str = "  ", most_lines: int | None = None) -> list[str]:
    indent = " " * (len(lead) + 2 * (not lead.strip())) if lead else ""
    return wrap(
        text,
        COLUMNS,
        initial_indent=lead,
        subsequent_indent=indent,
        break_on_hyphens=False,
        max_lines=most_lines,
        placeholder=" ...",
    )


def _figures(table: Table) -> list[str]:
    return [line for label, text in table.rows for line in _wrapped(shown(text), f"{label!s:<12}")]


def _margins(table: Table) -> list[str]:
    rows = (_wrapped(f"{title}: {text}", f"{spare!s:>8}  ") for spare, title, text in table.rows)
    return [line for row in rows for line in row]


def _forms(problem: Problem) -> Forms:
    """A finding may be cut. A cure is shown whole, as half of one may do harm."""
    title, check = problem
    finding = f"{title}: {check.finding}."
    if not check.cure_text:
        return [_wrapped(finding, most_lines=lines) for lines in (None, 2, 1)]
    cure = _wrapped(f"Cure: {check.cure_text}.", "    ")
    cut = [_wrapped(finding, most_lines=lines) + cure for lines in (None, 2, 1)]
    return [*cut, min(cut[-1], _wrapped(f"{title}: {check.cure_text}."), key=len)]


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return ["", title, *lines] if lines else []


def _screen(digest: Digest, problems: Sequence[list[str]], unchecked: Sequence[str], note: str) -> list[str]:
    lines = [*_wrapped(digest.verdict, ""), "", *_figures(digest.figures)]
    for title, status in (("Failures", Status.FAIL), ("Warnings", Status.WARN)):
        own = (text for text, each in zip(problems, digest.problems, strict=True) if each.check.status is status)
        lines += _section(title, [line for text in own for line in text])
    lines += _section(digest.margins.title, _margins(digest.margins)) + _section(digest.unchecked.title, unchecked)
    return [*lines, note] if note else lines


def _ever_shorter(digest: Digest) -> Iterator[list[str]]:
    """The whole digest, and then with less and less of what matters least. The verdict always names everything."""
    unchecked = [line for names, to_do in digest.unchecked.rows for line in _wrapped(f"{names}: {to_do}.")]
    yield _screen(digest, [_forms(problem)[0] for problem in digest.problems], unchecked, "")
    digest = replace(digest, problems=merged(digest.problems))
    forms = [_forms(problem) for problem in digest.problems]
    problems = [each[0] for each in forms]
    yield _screen(digest, problems, unchecked, _SHORTENED)
    for status in (Status.WARN, Status.FAIL):
        own = [index for index, each in enumerate(digest.problems) if each.check.status is status]
        for form, index in product((1, 2, 3), reversed(own)):
            problems[index] = forms[index][min(form, len(forms[index]) - 1)]
            yield _screen(digest, problems, unchecked, _SHORTENED)
    unchecked = []
    yield _screen(digest, problems, unchecked, _SHORTENED)
    for index in reversed(range(len(forms))):
        problems[index] = []
        left_out = f"There is no room for {len(forms) - index} more. The table of checks has every finding in full."
        yield _screen(digest, problems, unchecked, left_out)


def digest_text(digest: Digest) -> str:
    """At most LINES lines of COLUMNS characters."""
    for lines in _ever_shorter(digest):
        if len(lines) <= LINES:
            break
    return "\n".join(lines)
