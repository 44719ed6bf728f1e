"""The little that runs whenever FreeCAD starts. It imports nothing until a document needs it.

This module must load under Python 3.8, so that it can say that this is too old.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from . import hooks

OLDEST_PYTHON = (3, 10)
NEWEST_FIGURE = "MountingBoltCircle"  # A gearbox without it was saved by an earlier release.


def why_it_cannot_run() -> str:
    """Empty if it can."""
    if sys.version_info[:2] >= OLDEST_PYTHON:
        return ""
    needed, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
    cure = "Install FreeCAD 1.0 or later."
    return f"The Planetary workbench needs Python {needed} or later, and this FreeCAD has {found}. {cure}"


def is_gearbox(obj: Any) -> bool:
    """The type is asked too, as a link answers with the properties of what it links to."""
    return obj.TypeId == "App::Part" and getattr(obj, "PlanetaryType", "") == "Gearbox"


def gearboxes_in(document: Any) -> list[Any]:
    return list(filter(is_gearbox, document.findObjects("App::Part"))) if document else []


def format_1_gearboxes_in(document: Any) -> list[Any]:
    found = document.findObjects("App::GeometryPython")
    return [obj for obj in found if getattr(obj, "PlanetaryType", "") == "Gearbox" and obj.FormatVersion == 1]


def lacks_its_proxy(obj: Any) -> bool:
    return {"PlanetaryType", "Proxy"} <= set(obj.PropertiesList) and obj.Proxy is None


def lacks_figures(gearbox: Any) -> bool:
    return NEWEST_FIGURE not in gearbox.PropertiesList and "Ratio" in gearbox.PropertiesList


class Adopter:
    """Brings documents up to date: those of an older format, and those saved without this workbench."""

    def slotActivateDocument(self, document: Any) -> None:
        """FreeCAD has no signal for the end of opening, but it then makes the document active."""
        import FreeCAD

        documents: dict[str, Any] = FreeCAD.listDocuments()
        for each in documents.values():
            if not (each.Restoring or each.Recomputing):
                self.slotBeforeRecomputeDocument(each)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        gearboxes = gearboxes_in(document)
        members = (obj for gearbox in gearboxes for obj in gearbox.Group)
        is_old = format_1_gearboxes_in(document) or any(map(lacks_figures, gearboxes))
        if not document.Partial and (is_old or any(map(lacks_its_proxy, members))):
            hooks.adopt(document)


_adopter = Adopter()


def watch_documents(adopt: Callable[[Any], None]) -> None:
    """Have `adopt` called with each document that needs it. This may be done more than once."""
    import FreeCAD

    hooks.adopt = adopt
    FreeCAD.removeDocumentObserver(_adopter)
    FreeCAD.addDocumentObserver(_adopter)
