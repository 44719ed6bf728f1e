"""Which gearboxes the user has selected."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..startup import gearboxes_in


def selected_gearboxes() -> list[Any]:
    """Those that the selection belongs to, also through a link or a Body."""
    selected = [obj.getLinkedObject() for obj in FreeCADGui.Selection.getSelection()]
    selected += [obj.getParentGeoFeatureGroup() for obj in selected]
    every = gearboxes_in(FreeCAD.ActiveDocument)
    return [each for each in every if any(obj and obj in (each, each.Sheet, *each.Group) for obj in selected)]
