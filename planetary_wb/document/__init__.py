"""Gearboxes in FreeCAD documents, with or without the GUI. The public names are listed in docs/scripting.md."""

from ..kernels.export import ExportError
from ..startup import watch_documents
from .adoption import adopt
from .drawing import make_drawing
from .exports import export_package, export_report, export_sheet, export_step
from .fem import make_carrier_analysis
from .gearbox import analysis_of
from .make import customise_part, make_gearbox, make_results
from .pages import make_drawings

__all__ = [
    "ExportError",
    "analysis_of",
    "customise_part",
    "export_package",
    "export_report",
    "export_sheet",
    "export_step",
    "make_carrier_analysis",
    "make_drawing",
    "make_drawings",
    "make_gearbox",
    "make_results",
]

watch_documents(adopt)  # for a script that imports this package without FreeCAD having run Init.py
