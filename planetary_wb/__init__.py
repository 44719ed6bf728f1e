"""Planetary gearboxes from a spreadsheet. The public names are listed in docs/scripting.md."""

from __future__ import annotations

from importlib import import_module

TYPE_CHECKING = False  # Loading `typing` for it would delay the moment from which the command line hears Ctrl-C.
if TYPE_CHECKING:
    from .analysis import Analysis, analyse
    from .kernels.cadquery import to_cadquery
    from .kernels.export import ExportError
    from .parameters.design import Design
    from .parameters.errors import DesignError
    from .parameters.reading import read_design
    from .simulation.gearbox import simulate

__version__ = "0.1.0"
__all__ = ["Analysis", "Design", "DesignError", "ExportError", "analyse", "read_design", "simulate", "to_cadquery"]

_HOMES = {
    "Analysis": ".analysis",
    "analyse": ".analysis",
    "Design": ".parameters.design",
    "DesignError": ".parameters.errors",
    "ExportError": ".kernels.export",
    "read_design": ".parameters.reading",
    "simulate": ".simulation.gearbox",
    "to_cadquery": ".kernels.cadquery",
}


def __getattr__(name: str) -> object:
    """Import on first use: FreeCAD loads this package at start-up, and must not pay for numpy then."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)
