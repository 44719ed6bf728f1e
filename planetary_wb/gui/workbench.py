"""The workbench as FreeCAD lists it. This module loads at every start, so it imports next to nothing."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ..startup import why_it_cannot_run
from .paths import TRANSLATIONS, icon

_Workbench: Any = FreeCADGui.Workbench


class PlanetaryWorkbench(_Workbench):  # type: ignore[misc]
    MenuText = "Planetary"
    ToolTip = "Planetary gearboxes from a spreadsheet"
    Icon = icon("workbench")

    def Initialize(self) -> None:
        FreeCADGui.addLanguagePath(str(TRANSLATIONS))
        FreeCADGui.updateLocale()
        if why_it_cannot_run():
            return
        from . import commands

        commands.register()
        self.appendToolbar("Planetary", commands.TOOLBAR)
        self.appendMenu("&Planetary", commands.MENU)

    def Activated(self) -> None:
        if problem := why_it_cannot_run():
            from .dialogs import tell

            tell(problem)

    def ContextMenu(self, recipient: str) -> None:
        if not why_it_cannot_run():
            from . import commands, selection

            if selection.selected_gearboxes():
                self.appendContextMenu("", ["Separator", *commands.CONTEXT_MENU])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
