"""Tables for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from textwrap import fill

from ..analysis import Analysis
from ..checks.check import Check
from .contents import units_of, verdict_in_words
from .digest import digest_of
from .digest_text import digest_text
from .table import Number, Table, shown
from .tables import drive as drive_tables
from .tables.heat import heat_balance
from .tables.iso import IsoTables
from .tables.shifts import gear_tables

WIDTH = 118


def table_text(table: Table) -> str:
    """Columns of numbers stand to the right. The last column wraps."""
    rows = [*([table.header] if table.header else []), *table.rows]
    columns = list(zip(*rows, strict=True))
    widths = [max(len(shown(cell)) for cell in column) for column in columns]
    numeric = [bool(table.header) and any(isinstance(cell, Number) for cell in column) for column in columns]
    lines = [table.title]
    for row in rows:
        *cells, last = (
            shown(cell).rjust(width) if right else shown(cell).ljust(width)
            for cell, width, right in zip(row, widths, numeric, strict=True)
        )
        lead = "  " + "".join(f"{cell}  " for cell in cells)
        room = max(WIDTH, len(lead) + 40)
        lines.append(fill(last, room, initial_indent=lead, subsequent_indent=" " * len(lead)) or lead.rstrip())
    if table.note:
        lines.append(fill(table.note, WIDTH, initial_indent="  ", subsequent_indent="  "))
    return "\n".join(lines)


def tables_text(tables: Iterable[Table], analysis: Analysis, findings: Sequence[Check] = ()) -> str:
    """Those that have rows, and then the verdict."""
    return "\n\n".join([*(table_text(table) for table in tables if table.rows), verdict_in_words(analysis, findings)])


def analysis_text(analysis: Analysis) -> str:
    """The main tables, and last the digest, so that it is what stays on the screen."""
    units = units_of(analysis)
    tables = [drive_tables.summary(analysis, units)]
    for stage in IsoTables.of_each_stage(analysis, units):
        tables += [stage.meshes(), stage.timing(), stage.loads(), stage.safeties(), stage.other_safeties()]
        tables += [stage.side_by_side(), stage.case_stresses(), stage.plastics(), stage.oil()]
    tables += [*gear_tables(analysis, units), heat_balance(analysis, units)]
    texts = (table_text(table) for table in (*tables, drive_tables.checks(analysis)) if table.rows)
    return "\n\n".join([*texts, digest_text(digest_of(analysis))])
