"""The answer at a glance. The terminal, the checks panel and the report's first page each lay it out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import floor, isfinite
from typing import NamedTuple

from ..analysis import Analysis
from ..checks.check import Check, Status, figure
from ..checks.running.power_flow import losses_counted
from ..elements.bearings.life import Margin
from ..parts.gearbox import outer_diameter, overall_length, parts_of, total_mass
from .check_names import capitalised, check_name, check_title
from .contents import units_of, verdict_in_words, verdict_shade
from .table import Table, Units, percent

MARGINS_SHOWN = 3


class Problem(NamedTuple):
    """A check that fails or warns."""

    title: str
    check: Check


@dataclass(frozen=True)
class Digest:
    verdict: str
    shade: Status  # whose colour the verdict takes
    figures: Table
    problems: tuple[Problem, ...]  # the failures first
    margins: Table
    unchecked: Table

    @property
    def problem_table(self) -> Table:
        rows = [(check.status, title, check.message) for title, check in self.problems]
        return Table("Failures and warnings", (), rows)


def _rounded(value: float | None, unit: str, units: Units) -> str:
    """To three figures, which is as much as a glance takes in."""
    return "-" if value is None else f"{figure(value / units.size(unit) + 0.0)} {units.name(unit)}".strip()


def _ratio(analysis: Analysis, case: int | None, units: Units) -> str:
    """Of every gear of a multi-speed box, unless one is chosen."""
    if case is None and analysis.design.is_multi_speed:
        return ", ".join(units.text(each.ratio, "", 3) for each in analysis.operations)
    operation = analysis.operations[(case or 1) - 1]
    ratio = units.text(operation.ratio, "", 3)
    if operation.case.input_speed is None or operation.output_speed is None:
        return ratio
    return f"{ratio} ({operation.case.input_speed:.5g} rpm in, {_rounded(operation.output_speed, 'rpm', units)} out)"


def _torque(analysis: Analysis, case: int, units: Units) -> str:
    operation, limit = analysis.operations[case - 1], analysis.limit
    if operation.case.input_torque is None:
        return "no load is given"
    driving, driven = (_rounded(each, "N·m", units) for each in (operation.case.input_torque, operation.output_torque))
    text = f"{driving} in, {driven} out"
    if len(analysis.operations) > 1:
        return f"{text}, in load case {case}"
    return f"{text}; the teeth alone are rated for {_rounded(limit.torque, 'N·m', units)} in" if limit else text


def main_figures(analysis: Analysis, case: int | None = None) -> Table:
    """Ratio, torque, efficiency, size and mass. The first three are those of load case `case`, or else of the first."""
    units, parts = units_of(analysis), parts_of(analysis)
    efficiency = units.text(percent(analysis.operations[(case or 1) - 1].efficiency), "%", 1)
    diameter, length = units.number(outer_diameter(analysis), "mm", 1), units.text(overall_length(parts), "mm", 1)
    rows = [
        ("Ratio", _ratio(analysis, case, units)),
        ("Torque", _torque(analysis, case or 1, units)),
        ("Efficiency", f"{efficiency} ({losses_counted(analysis.design, analysis.heat)})"),
        ("Size", f"Ø {diameter} × {length}" + ("" if analysis.hardware.housed else ", without a housing")),
        ("Mass", _rounded(total_mass(parts), "kg", units)),
    ]
    drive = analysis.design.drive
    if drive.has_forced_cooling and analysis.heat and analysis.heat.balances:
        rows.append(("Cooling", f"counts on a fan or cooler of yours, for a heat_transfer of {drive.heat_transfer:g}"))
    return Table("", (), rows)


def _margin_row(title: str, margin: Margin, units: Units) -> tuple[str, str, str]:
    """The percentage is rounded down, so that a limit that is missed never shows as 0."""
    spare = floor(100 * (margin.reserve - 1) + 1e-6)
    value, limit = (units.text(each, margin.unit) for each in (margin.value, margin.limit))
    return f"{spare:+d} %", title, f"{margin.what} {value} (at {'most' if margin.at_most else 'least'} {limit})"


def smallest_margins(analysis: Analysis) -> Table:
    """Each check gives only its least, so that three different things are shown."""
    least = []
    for check in analysis.checks:
        if margins := [each for each in check.margins if isfinite(each.reserve) and isfinite(each.limit)]:
            least.append((min(margins, key=lambda each: each.reserve), check))
    least.sort(key=lambda item: item[0].reserve)
    units, several_stages = units_of(analysis), len(analysis.stages) > 1
    rows = [_margin_row(check_title(check, several_stages), margin, units) for margin, check in least[:MARGINS_SHOWN]]
    return Table("Smallest margins", (), rows)


def not_checked(checks: Sequence[Check]) -> Table:
    """A row for each thing to do, with all that it would have checked. What several stages need is said once."""
    groups: dict[str, list[Check]] = {}
    for check in (check for check in checks if check.status is Status.SKIPPED):
        groups.setdefault(re.sub(r"\bstage\d+_", "", check.cure_text or check.finding), []).append(check)
    rows = []
    for group in groups.values():
        names = dict.fromkeys(check_name(check.id) for check in group)
        first, *others = dict.fromkeys(check.cure_text or check.finding for check in group)
        rows.append((capitalised(", ".join(names)), f"{first}, and likewise in the other stages" if others else first))
    return Table("Not checked", (), rows)


def merged(problems: Sequence[Problem]) -> tuple[Problem, ...]:
    """One for each check that is amiss in several stages, with the first one's words and all their changes."""
    groups: list[list[Problem]] = []
    for problem in problems:
        check = problem.check
        alike = (group for group in groups if (group[0].check.id, group[0].check.status) == (check.id, check.status))
        if group := next((each for each in alike if each[-1].check.stage != check.stage), None):
            group.append(problem)
        else:
            groups.append([problem])
    found = []
    for first, *others in groups:
        change = {name: value for each in (first, *others) for name, value in each.check.change.items()}
        stages = ", ".join(str(each.check.stage) for each in others)
        title = first.title.replace(")", f"; also {stages})") if others else first.title
        found.append(Problem(title, replace(first.check, change=change)))
    return tuple(found)


def digest_of(analysis: Analysis, findings: Sequence[Check] = ()) -> Digest:
    """`findings` are a simulation's. Its warnings are shown with those of the checks."""
    amiss = [check for check in (*analysis.checks, *findings) if check.status in (Status.FAIL, Status.WARN)]
    amiss.sort(key=lambda check: -check.status.gravity)
    return Digest(
        verdict=verdict_in_words(analysis, findings),
        shade=verdict_shade(analysis, findings),
        figures=main_figures(analysis),
        problems=tuple(Problem(check_title(check, len(analysis.stages) > 1), check) for check in amiss),
        margins=smallest_margins(analysis),
        unchecked=not_checked(analysis.checks),
    )
