"""A design laid out as the rows of a sheet, for a file or for FreeCAD."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ..files import write_csv
from ..parameters.design import Design
from ..parameters.errors import DesignError, Fault
from ..parameters.names import PARAMETERS, lacking, spec_of, split_name
from ..parameters.spec import Spec, Value, written
from .formats.workbook_writing import Cell, Line, write_workbook

HEADER = ("name", "value", "unit", "note")
NOT_USED = "Not used"
_COLUMN_WIDTHS = (32, 18, 9, 110)  # letters
#: A text file under one of these names would not open.
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".xlsm", ".xltx", ".fods", ".ots", ".numbers")
TO_SETTLE = "to settle:"  # begins a cell that keeps a doubt about an imported file
BEFORE_ADVICE = ". Cure: "  # in such a cell

#: The design that a new sheet starts from.
TEMPLATE: dict[str, Value] = {
    "module": 2.0,
    "sun_teeth": 21,
    "planet_teeth": 24,
    "planet_count": 3,
    "pressure_angle": 20.0,
    "helix_angle": 0.0,
    "face_width": 20.0,
    "input_speed": 1450.0,
    "input_torque": 50.0,
    "backlash": 0.08,
    "carrier_plates": 2,
    "planet_bearing": "caged needles",
    "minimum_bending_safety": 1.4,
    "minimum_pitting_safety": 1.2,
}

#: What a brief sheet has a row for, besides all that its design gives.
ESSENTIAL = (
    *("kind", "module", "sun_teeth", "planet_teeth", "ring_teeth", "planet_count", "pressure_angle", "helix_angle"),
    *("face_width", "input_speed", "input_torque", "life", "load_class", "backlash", "material", "accuracy_grade"),
    *("planet_bearing", "housing"),
)


class Row(NamedTuple):
    name: str
    value: Value | None
    unit: str
    note: str


def when_empty(name: str, spec: Spec) -> str:
    """What an empty cell gives."""
    group, _, base = split_name(name)
    if group == "stage" and spec.inherited:
        return "as stage 1"
    return "as case 1" if group == "case" and base in ("input", "held", "input_speed") else spec.shown_default


def help_note(name: str) -> str:
    """The note beside a parameter: what it means, its choices, and what an empty cell gives."""
    spec = spec_of(name)
    choices = f" ({', '.join(spec.choices)})" if 0 < len(spec.choices) <= 5 else ""
    return f"{spec.help}{choices}. Empty: {when_empty(name, spec)}."


def row_for(name: str, value: Value | None, note: str = "") -> Row:
    return Row(name, value, spec_of(name).shown_unit, note or help_note(name))


def in_sheet_order(names: Iterable[str]) -> list[str]:
    order = {name: position for position, name in enumerate(PARAMETERS)}
    return sorted(names, key=lambda name: (*split_name(name)[:2], order[split_name(name)[2]]))


def section_of(name: str) -> str:
    group, number, _ = split_name(name)
    return {"stage": f"Stage {number}", "case": f"Load case {number}"}.get(group) or spec_of(name).section


def sections(design: Design, complete: bool = True, always: Iterable[str] = ()) -> dict[str, list[Row]]:
    """Rows by section: what the design gives and, if `complete`, an empty row for each usual parameter."""
    kind = design.stages[0].layout
    usual = {name for name, spec in PARAMETERS.items() if complete and spec.listed and not lacking(kind, name)}
    rows: dict[str, list[Row]] = {}
    for name in in_sheet_order(usual | {*always, *design.values}):
        note = design.entries[name].note if name in design.entries else ""
        rows.setdefault(section_of(name), []).append(row_for(name, design.values.get(name), note))
    return rows


def _cell(value: Value | None) -> Cell:
    """A number stays one; all else is the text that a sheet has for it."""
    if value is None:
        return ""
    return written(value) if isinstance(value, bool | str) else value


def write_sheet(design: Design, path: str | os.PathLike[str], complete: bool = True) -> None:
    """Write the design as a TSV, xlsx or ods sheet if the name ends so, and else as CSV."""
    suffix = Path(path).suffix.lower()
    if suffix in _OTHER_WORKBOOKS:
        raise DesignError(Fault("", str(path), f"{suffix} is not written; allowed: a .csv, .tsv, .xlsx or .ods name"))
    lines = [Line(HEADER, is_heading=True)]
    for title, rows in sections(design, complete).items():
        lines.append(Line((f"# {title}", "", "", ""), is_heading=True))
        lines += [Line((row.name, _cell(row.value), row.unit, row.note)) for row in rows]
    lines += [Line((f"# {NOT_USED}: {each.label}", each.unused, "", "")) for each in design.remarks if each.unused]
    if suffix in (".xlsx", ".ods"):
        write_workbook(path, lines, _COLUMN_WIDTHS)
    else:
        write_csv(path, ([written(cell) for cell in line.cells] for line in lines))
