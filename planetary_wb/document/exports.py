"""Files from a gearbox in a document. All are in the gearbox's own coordinates, assembled, with every part."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any

from ..analysis import Analysis
from ..kernels import freecad
from ..kernels.export import ExportError, refuse_unsound, write_step
from ..parameters.errors import DesignError
from ..parts.gearbox import parts_of
from ..search.space import Progress, no_progress
from ..sheets.writing import write_sheet
from .custom import is_one_solid, stand_ins
from .gearbox import analysis_of
from .model import gearbox_model
from .pieces import followers
from .stored import displayed

if TYPE_CHECKING:
    from ..simulation.gearbox import Simulation

FilePath = str | os.PathLike[str]


def current_analysis(gearbox: Any) -> Analysis:
    """The analysis, provided that the model on the screen is the one that the sheet describes."""
    try:
        analysis = analysis_of(gearbox)
    except DesignError as error:
        raise ExportError(f"Not exported: the model is out of date.\n{error}") from None
    bodies = [body for key, body in stand_ins(gearbox).items() if key in gearbox_model(gearbox).pieces]
    features = (feature for body in bodies for feature in (*body.Group, body))
    for obj in (gearbox.Sheet, *gearbox.Sheet.OutListRecursive, *features, *followers(gearbox)):
        if "Touched" in obj.State or not obj.isValid():
            cure = "Recompute the document first" if obj.isValid() else f"Mend the error in {obj.Label} first"
            raise ExportError(f"Not exported: the model is out of date. {cure}.")
    for body in bodies:
        if not is_one_solid(body):
            raise ExportError(f"Not exported: {body.Label} stands in for a part, so it must be one solid.")
    return analysis


def left_out(gearbox: Any) -> list[str]:
    """The labels of the user's solids that are in the gearbox, or made from its parts, and that no export holds."""
    exported = [*gearbox.Parts, *stand_ins(gearbox).values()]
    near = {*gearbox.Group, *(user for part in gearbox.Parts for user in part.InList)}
    shapes = (obj for obj in near if obj not in exported and obj.isDerivedFrom("Part::Feature") and obj.Visibility)
    return sorted(obj.Label for obj in shapes if not obj.isDerivedFrom("PartDesign::Feature") and obj.Shape.Solids)


def export_step(gearbox: Any, path: FilePath, force: bool = False) -> None:
    """One assembly, at the InputAngle. Raises ExportError if it is out of date or, unless forced, collides."""
    analysis = current_analysis(gearbox)
    refuse_unsound(analysis, force)
    parts = [part.in_case(gearbox.LoadCase) for part in parts_of(analysis)]
    write_step(freecad, parts, path, gearbox.Label, gearbox.InputAngle)


def export_package(gearbox: Any, folder: FilePath, force: bool = False, progress: Progress = no_progress) -> None:
    """Everything that a machine shop needs. Refuses as `export_step` does. `progress` may raise, to cancel."""
    from ..shop.package import write_package

    write_package(freecad, current_analysis(gearbox), folder, gearbox.Label, force, progress)


def export_report(gearbox: Any, path: FilePath, simulation: Simulation | None = None) -> None:
    """With a chapter on a `simulation` of this gearbox, if one is given."""
    from ..report.html import write_report

    write_report(displayed(current_analysis(gearbox)), path, gearbox.Label, simulation)


def export_sheet(gearbox: Any, path: FilePath) -> None:
    """The parameters as a CSV, TSV, xlsx or ods file; a formula is written as its value."""
    write_sheet(current_analysis(gearbox).design, path)
