"""What a parameter sheet stands for, worked out once for all the objects that follow it."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from ..api.analysis import Analysis, analyse
from ..parameters.design import make_design
from ..parameters.entries.entry import Entry, Remark
from ..parameters.errors import DesignError, Fault
from ..parts.datums import Datums, datums_of
from ..parts.gearbox import exploded, frames_of, parts_of
from ..parts.part import Part
from ..startup import gearboxes_in
from ..version import __version__
from .cells import cells_of, is_sheet, value_of
from .entries import entries_of
from .stored import FORMAT_VERSION


@dataclass(frozen=True)
class Model:
    analysis: Analysis

    @cached_property
    def pieces(self) -> dict[str, Part | Datums]:
        """All that stands in the document, by key."""
        pieces: list[Part | Datums] = [
            *exploded(self.analysis, parts_of(self.analysis)),
            *map(datums_of, frames_of(self.analysis)),
        ]
        return {piece.key: piece for piece in pieces}


def fingerprint(piece: Part | Datums) -> str:
    """Equal for equal shapes, so that an object knows when it need not be rebuilt."""
    return hashlib.sha256(f"{__version__} {piece.body!r}".encode()).hexdigest()[:24]


@lru_cache(maxsize=8)
def _model(entries: tuple[Entry | Remark, ...]) -> Model | DesignError:
    try:
        return Model(analyse(make_design(entries)))
    except DesignError as error:
        return error


def _refuse_if_broken(obj: Any) -> None:
    if not obj.isValid():
        cells = cells_of(obj) if is_sheet(obj) else {}
        values = {place: value_of(obj, place, cell.content) for place, cell in cells.items() if cell.text}
        errors = (place for place, value in values.items() if str(value).startswith("ERR:"))
        where = obj.Label + "".join(f", cell {place}" for place in errors)
        raise DesignError(Fault("", where, "has an error, so FreeCAD recomputes nothing that uses it"))


#: By the sheet's full name. Every part asks for the model, and each reading makes FreeCAD write the sheet out.
read_in_this_recompute: dict[str, Model] = {}


def model_of(sheet: Any) -> Model:
    """Raises DesignError if the sheet cannot be used."""
    if sheet is None:
        raise DesignError(Fault("", "", "The parameter sheet is gone. Undo, or link another in the Sheet property"))
    if not sheet.Document.Recomputing or "Touched" in sheet.State:
        return _read(sheet)
    if sheet.FullName not in read_in_this_recompute:
        read_in_this_recompute[sheet.FullName] = _read(sheet)
    return read_in_this_recompute[sheet.FullName]


def _read(sheet: Any) -> Model:
    for upstream in sheet.OutListRecursive:
        _refuse_if_broken(upstream)
    model = _model(tuple(entries_of(sheet)))
    if isinstance(model, DesignError):
        raise DesignError(*model.faults)
    _refuse_if_broken(sheet)
    return model


def gearbox_model(gearbox: Any) -> Model:
    if gearbox.FormatVersion > FORMAT_VERSION:
        problem = f"was saved in format {gearbox.FormatVersion}; this Planetary workbench reads up to {FORMAT_VERSION}"
        raise DesignError(Fault("", gearbox.Label, f"{problem}. It is left as it is; update the workbench to edit it"))
    return model_of(gearbox.Sheet)


def owner_of(obj: Any) -> Any:
    """The gearbox that holds this object, or None."""
    return next((each for each in gearboxes_in(obj.Document) if obj in each.Group), None)
