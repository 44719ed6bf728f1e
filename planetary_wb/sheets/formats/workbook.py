"""What .xlsx and .ods files share. Both are read with the standard library, because FreeCAD ships no reader."""

from __future__ import annotations

import zipfile
from xml.etree import ElementTree

from ...parameters.spec import Measured
from ...units import is_unit

MAX_UNPACKED = 20_000_000  # bytes in one part of the workbook
A_DATE = "a date"  # what a spreadsheet may have made of 1.5 or 3/4


def part_of(book: zipfile.ZipFile, name: str) -> ElementTree.Element:
    if name not in book.namelist():
        return ElementTree.Element("absent")
    if book.getinfo(name).file_size > MAX_UNPACKED:
        raise ValueError(f"it unpacks to more than {MAX_UNPACKED // 10**6} MB")
    return ElementTree.fromstring(book.read(name))


def as_shown(value: float, before: str, after: str, scale: float = 1.0) -> float | Measured | str:
    """A number with the unit that its format writes beside it, if any. `scale` is what the format multiplies it by.

    A number that is scaled and has no unit could be meant either way, so it becomes a text that says so.
    """
    unit = after.strip(" -)") or (before.strip() if is_unit(before) else "").strip("-")
    unit = unit.strip("[]() ") if is_unit(unit) else unit
    if unit:
        return Measured(float(f"{value * scale:.15g}"), unit)
    return value if scale == 1 else f"shown as {value * scale:g}, stored as {value:g}"
