"""The commands that take one design. Kernels and plots are imported only by the commands that use them."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..analysis import Analysis, analyse
from ..checks.check import Check, Status
from ..kernels.export import refuse_unsound, write_step
from ..parameters.errors import DesignError, Fault
from ..parts.gearbox import parts_of
from ..report.contents import verdict_in_words
from ..report.data.analysis import analysis_data, json_text
from ..report.digest import digest_of
from ..report.digest_text import digest_text
from ..report.text import analysis_text, tables_text
from ..sheets.reading import read_design
from ..sheets.writing import TEMPLATE, write_sheet
from .progress import shown_progress


def _new(options: Namespace) -> int:
    if options.sheet.exists() and not options.force:
        raise DesignError(Fault("", str(options.sheet), "exists already; give another name, or --force to replace it"))
    write_sheet(read_design(TEMPLATE), options.sheet)
    print(f"Wrote {options.sheet}. Edit it, then run: planetary check {options.sheet}")
    return 0


def _check(options: Namespace) -> int:
    analysis = analyse(options.sheet)
    if options.json:
        print(json_text(analysis_data(analysis)))
    else:
        print(digest_text(digest_of(analysis)) if options.brief else analysis_text(analysis))
    return int(not analysis.passed)


def _analysed(options: Namespace) -> Analysis:
    analysis = analyse(options.sheet)
    if options.output and options.output.exists() and options.output.samefile(options.sheet):
        raise DesignError(Fault("", str(options.output), "is the sheet itself; give another name for the output"))
    return analysis


def _wrote(options: Namespace, analysis: Analysis, findings: Sequence[Check] = ()) -> None:
    for check in (*analysis.checks, *findings):
        if check.status in (Status.WARN, Status.FAIL):
            name, where = check.id.replace("_", " "), f" in stage {check.stage}" if len(analysis.stages) > 1 else ""
            print(f"warning: {name} {check.status.value}s{where}: {check.message}", file=sys.stderr)
    print(f"Wrote {options.output}. {verdict_in_words(analysis, findings)}")


def _build(options: Namespace) -> int:
    analysis = _analysed(options)
    refuse_unsound(analysis, options.force)
    from ..kernels import cadquery

    write_step(cadquery, parts_of(analysis), options.output, options.sheet.stem)
    _wrote(options, analysis)
    return 0


def _report(options: Namespace) -> int:
    analysis = _analysed(options)
    from ..report.html import write_report

    write_report(analysis, options.output, options.sheet.stem)
    _wrote(options, analysis)
    return int(not analysis.passed)


def _package(options: Namespace) -> int:
    analysis = _analysed(options)
    refuse_unsound(analysis, options.force)
    from ..kernels import cadquery
    from ..shop.fonts import title_warning
    from ..shop.package import write_package

    with shown_progress("Writing the package") as progress:
        write_package(cadquery, analysis, options.output, options.sheet.stem, options.force, progress)
    if warning := title_warning(options.sheet.stem):
        print(f"warning: {warning}", file=sys.stderr)
    _wrote(options, analysis)
    return 0


def _simulate(options: Namespace) -> int:
    analysis = _analysed(options)
    from ..api.simulation import simulate
    from ..report.simulation_tables import simulation_tables
    from ..simulation.findings import findings

    with shown_progress("Simulating") as progress:
        simulation = simulate(analysis, progress)
    if options.output:
        from ..report.html import write_report

        write_report(analysis, options.output, options.sheet.stem, simulation)
    if options.json:
        print(json_text(simulation.figures))
    elif options.output:
        _wrote(options, analysis, findings(simulation))
    else:
        print(tables_text(simulation_tables(simulation), analysis, findings(simulation)))
    return 0


def add_to(commands: Any) -> None:
    colliding = "export even if parts collide"
    for name, run, about, output, force in (
        ("new", _new, "write a commented template sheet", "", "replace the file if it exists"),
        ("check", _check, "check and rate a design", "", ""),
        ("build", _build, "write one STEP assembly", "FILE.step", colliding),
        ("report", _report, "write the calculation report", "FILE.html", ""),
        ("package", _package, "write everything that a machine shop needs", "FOLDER", colliding),
        ("simulate", _simulate, "work out real stresses, tooth contact and vibration", "FILE.html", ""),
    ):
        command = commands.add_parser(name, help=about, description=about)
        command.set_defaults(run=run)
        command.add_argument("sheet", type=Path, metavar="SHEET", help="a CSV, TSV, xlsx or ods file")
        if output:
            command.add_argument("-o", "--output", type=Path, metavar=output, required=run is not _simulate)
        if force:
            command.add_argument("--force", action="store_true", help=force)
        if run in (_check, _simulate):
            forms = command.add_mutually_exclusive_group()
            forms.add_argument("--json", action="store_true", help="print the results as JSON")
            if run is _check:
                forms.add_argument("--brief", action="store_true", help="print only the digest, which fits one screen")
