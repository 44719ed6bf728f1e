"""Which tables a full account of a gearbox has, and in which order."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..analysis import Analysis
from ..checks.check import Check, Status
from ..checks.path import BEYOND_THE_METHOD
from .check_names import check_name
from .language import Language, language
from .table import Table, Units
from .tables import drive as drive_tables
from .tables import heat as heat_tables
from .tables.hardware import hardware_tables
from .tables.iso import IsoTables
from .tables.shifts import gear_tables


def units_of(analysis: Analysis) -> Units:
    return Units(inch=analysis.design.drive.report_units == "inch")


def language_of(analysis: Analysis) -> Language:
    return language(analysis.design.drive.report_language)


def _ids(checks: Sequence[Check], status: Status) -> list[str]:
    return list(dict.fromkeys(check.id for check in checks if check.status is status))


def _verdict(analysis: Analysis, findings: Sequence[Check], name_of: Callable[[str], str]) -> str:
    """One line that never lets a skipped check read as a pass, nor hides a warning among a simulation's `findings`."""
    lists = {
        "Fails": _ids(analysis.checks, Status.FAIL),
        "Warnings": _ids(analysis.checks, Status.WARN),
        "Not checked": _ids(analysis.checks, Status.SKIPPED),
        "The simulation warns": _ids(findings, Status.WARN),
    }
    sentences = [f"{title}: {', '.join(map(name_of, ids))}." for title, ids in lists.items() if ids]
    if analysis.passed:
        sentences.insert(0, "No check fails." if sentences else "Passes every check.")
    return " ".join(sentences)


def verdict_in_words(analysis: Analysis, findings: Sequence[Check] = ()) -> str:
    """The verdict for people, with each check's name."""
    return _verdict(analysis, findings, check_name)


def verdict_text(analysis: Analysis, findings: Sequence[Check] = ()) -> str:
    """The verdict for programs, with each check's id."""
    return _verdict(analysis, findings, str)


def verdict_shade(analysis: Analysis, findings: Sequence[Check] = ()) -> Status:
    """The status whose colour the verdict takes. It is not green while any part is left unrated."""
    if analysis.passed and _ids(findings, Status.WARN):
        return Status.WARN
    skipped = {check.id for check in analysis.checks if check.status is Status.SKIPPED}
    has_unrated_parts = not skipped.issubset(BEYOND_THE_METHOD)
    return Status.SKIPPED if analysis.verdict is Status.PASS and has_unrated_parts else analysis.verdict


def all_tables(analysis: Analysis) -> list[Table]:
    units = units_of(analysis)
    stages = IsoTables.of_each_stage(analysis, units)
    tables = [drive_tables.summary(analysis, units), drive_tables.checks(analysis)]
    tables += [each for stage in stages for each in (stage.side_by_side(), stage.safeties(), stage.other_safeties())]
    tables += [drive_tables.load_cases(analysis, units), *gear_tables(analysis, units)]
    for stage in stages:
        tables += [
            stage.gears(),
            stage.meshes(),
            stage.timing(),
            stage.loads(),
            stage.case_stresses(),
            stage.materials(),
        ]
        tables += [*stage.factors(), *stage.other_factors(), stage.plastics(), stage.oil(), *stage.scuffing_factors()]
        tables += [stage.tolerances(), stage.backlash()]
    tables += heat_tables.running_tables(analysis, units)
    tables += hardware_tables(analysis, units)
    return [table for table in tables if table.rows]
