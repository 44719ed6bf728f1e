"""Planetary gearboxes from a spreadsheet. The public names are listed in docs/scripting.md."""

from __future__ import annotations

from importlib import import_module  # noqa: TID251 (nothing within the package imports these names from here)

from . import hooks
from .version import __version__ as __version__

TYPE_CHECKING = False  # Loading `typing` for it would delay the moment from which the command line hears Ctrl-C.
if TYPE_CHECKING:
    from .api.analysis import Analysis, analyse
    from .api.simulation import simulate
    from .kernels.cadquery import to_cadquery
    from .kernels.export import ExportError
    from .parameters.design import Design
    from .parameters.errors import DesignError
    from .sheets.reading import read_design

__all__ = ["Analysis", "Design", "DesignError", "ExportError", "analyse", "read_design", "simulate", "to_cadquery"]

_HOMES = {
    "Analysis": ".api.analysis",
    "analyse": ".api.analysis",
    "Design": ".parameters.design",
    "DesignError": ".parameters.errors",
    "ExportError": ".kernels.export",
    "read_design": ".sheets.reading",
    "simulate": ".api.simulation",
    "to_cadquery": ".kernels.cadquery",
}


def __getattr__(name: str) -> object:
    """Import on first use: FreeCAD loads this package at start-up, and must not pay for numpy then."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def _views() -> object:
    from .gui import views

    return views


# Here, and not in InitGui.py, so that a macro which has only put this package on its path gets its parts coloured too.
hooks.load_views = _views
