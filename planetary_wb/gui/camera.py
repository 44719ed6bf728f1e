"""What the 3D view looks at."""

from __future__ import annotations

from typing import Any

import FreeCADGui


def show_whole(gearbox: Any) -> None:
    gui: Any = FreeCADGui
    for view in gui.getDocument(gearbox.Document.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
        animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        view.viewIsometric()
        view.fitAll()
        view.setAnimationEnabled(animated)
