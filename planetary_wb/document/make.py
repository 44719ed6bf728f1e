"""Making a gearbox and what goes in it. Each function is one undoable step, or leaves the document as it was."""

from __future__ import annotations

import os
from math import ceil, hypot
from pathlib import Path
from typing import Any

import FreeCAD

from ..api.analysis import analyse
from ..parameters.errors import refusal
from ..parts.gearbox import outer_diameter
from ..parts.part import Part
from ..sheets.reading import read_design
from ..sheets.writing import TEMPLATE
from ..startup import gearboxes_in
from .cells import is_sheet, printable
from .custom import stand_ins
from .gearbox import add_figures, complete, new_container
from .model import gearbox_model, model_of
from .pieces import add_missing, pieces_by_key
from .sheet import lay_out
from .stored import transaction, views

GAP = 0.2  # between neighbouring gearboxes, in diameters of the new one


def _global_position(obj: Any) -> FreeCAD.Vector:
    """Of its origin, through the placements of all the Parts that hold it."""
    position: FreeCAD.Vector = obj.Placement.Base
    while obj := obj.getParentGeoFeatureGroup():
        position = obj.Placement.multVec(position)
    return position


def _free_place(document: Any, diameter: float) -> FreeCAD.Placement:
    """The origin or, if a gearbox stands there, along X beyond all of them."""
    others = [(_global_position(each), float(getattr(each, "OuterDiameter", 0))) for each in gearboxes_in(document)]
    if all(hypot(centre.x, centre.y) >= (size + diameter) / 2 for centre, size in others):
        return FreeCAD.Placement()
    edge = max(centre.x + size / 2 for centre, size in others)
    return FreeCAD.Placement(FreeCAD.Vector(10 * ceil((edge + (0.5 + GAP) * diameter) / 10), 0, 0), FreeCAD.Rotation())


def make_gearbox(document: Any, source: Any = None, brief: bool = False, empty_rows: bool = True) -> Any:
    """A gearbox from a sheet file, a dict of parameters, a Design, a spreadsheet in the document, or the template.

    A new sheet has a row for each usual parameter or, if it is `brief`, for the few that every design needs.
    Without `empty_rows` it has only those that hold a value.
    Raises DesignError, and leaves the document alone, if the input cannot be used.
    """
    design = None
    if is_sheet(source):
        if source.Document is not document:
            raise ValueError("the spreadsheet must be in the document that the gearbox is made in")
        source.recompute(True)
        analysis = model_of(source).analysis
    else:
        analysis = analyse(read_design(TEMPLATE if source is None else source))
        design = analysis.design
    place = _free_place(document, outer_diameter(analysis))
    with transaction(document, "New gearbox"):
        gearbox = new_container(document)
        gearbox.Placement = place
        if isinstance(source, str | os.PathLike):
            gearbox.Label = printable(Path(source).stem)
        sheet = source
        if design is not None:
            sheet = document.addObject("Spreadsheet::Sheet", "Parameters")
            lay_out(sheet, design, brief, empty_rows)
            sheet.recompute()
            gearbox.Group = [sheet]
        gearbox.Sheet = sheet
        add_missing(gearbox, gearbox_model(gearbox))
        add_figures(gearbox)
        document.recompute()
        complete(gearbox)
    return gearbox


def make_results(gearbox: Any) -> Any:
    """The gearbox's results sheet, made if it has none. From then on every recompute rewrites it."""
    gearbox_model(gearbox)
    if not gearbox.Results:
        with transaction(gearbox.Document, "Results sheet"):
            gearbox.Results = gearbox.Document.addObject("Spreadsheet::Sheet", "Results")
            gearbox.Group = [*gearbox.Group[:1], gearbox.Results, *gearbox.Group[1:]]
            gearbox.Document.recompute()
    return gearbox.Results


def customise_part(gearbox: Any, key: str) -> Any:
    """The PartDesign Body that stands in for a part, made if there is none. `key` is the part's Key, such as sun."""
    parts = {name: each for name, each in gearbox_model(gearbox).pieces.items() if isinstance(each, Part)}
    if key not in parts:
        raise refusal("part", f"found {key}; allowed: {', '.join(parts)}")
    if body := stand_ins(gearbox).get(key):
        return body
    document, piece = gearbox.Document, pieces_by_key(gearbox)[key]
    with transaction(document, "Customise part"):
        body = document.addObject("PartDesign::Body", f"Custom{piece.Name}")
        body.Label, gearbox.Group = f"Custom {parts[key].name.lower()}", [*gearbox.Group, body]
        piece.Placement = FreeCAD.Placement()
        body.BaseFeature = piece
        document.recompute()
        if gui := views():
            gui.dress_like(body, piece)
    return body
