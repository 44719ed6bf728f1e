"""The toolbar's and the menu's commands. What they do is in `actions`, which is imported when one is first used."""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ..startup import gearboxes_in
from . import dialogs
from .paths import icon
from .qt import QT_TRANSLATE_NOOP, translate


@dataclass(frozen=True)
class Command:
    """`action` names both the function in `actions` and the icon."""

    action: str
    text: str
    tip: str
    needs_gearbox: bool = True

    @property
    def name(self) -> str:
        return "Planetary_" + self.action.title().replace("_", "")

    def GetResources(self) -> dict[str, str]:
        texts = {"MenuText": translate("Planetary", self.text), "ToolTip": translate("Planetary", self.tip)}
        return {"Pixmap": icon(self.action.replace("_", "-")), "CmdType": "AlterDoc NoTransaction", **texts}

    def IsActive(self) -> bool:
        return not self.needs_gearbox or bool(gearboxes_in(FreeCAD.ActiveDocument))

    def Activated(self) -> None:
        with dialogs.reporting():
            from . import actions

            getattr(actions, self.action)()


_GROUPS = (
    (
        Command(
            "new",
            QT_TRANSLATE_NOOP("Planetary", "New gearbox"),
            QT_TRANSLATE_NOOP("Planetary", "Make a parameter sheet and a gearbox that follows it"),
            False,
        ),
        Command(
            "find",
            QT_TRANSLATE_NOOP("Planetary", "Find design"),
            QT_TRANSLATE_NOOP("Planetary", "Search for tooth counts, sized gearboxes or multi-speed layouts"),
            False,
        ),
        Command(
            "edit",
            QT_TRANSLATE_NOOP("Planetary", "Edit gearbox"),
            QT_TRANSLATE_NOOP("Planetary", "Change the parameters with a live preview"),
        ),
        Command(
            "add_stage",
            QT_TRANSLATE_NOOP("Planetary", "Add stage"),
            QT_TRANSLATE_NOOP("Planetary", "Add a stage in series after the output"),
        ),
        Command(
            "customise",
            QT_TRANSLATE_NOOP("Planetary", "Customise part"),
            QT_TRANSLATE_NOOP("Planetary", "Make a PartDesign Body that stands in for a part"),
        ),
    ),
    (
        Command(
            "check",
            QT_TRANSLATE_NOOP("Planetary", "Check"),
            QT_TRANSLATE_NOOP("Planetary", "Show the mesh, assembly, neighbour and other checks"),
        ),
        Command(
            "rate",
            QT_TRANSLATE_NOOP("Planetary", "Rate"),
            QT_TRANSLATE_NOOP("Planetary", "Show the AGMA bending and pitting safeties"),
        ),
        Command(
            "simulate",
            QT_TRANSLATE_NOOP("Planetary", "Simulate"),
            QT_TRANSLATE_NOOP("Planetary", "Work out real stresses, tooth contact and vibration"),
        ),
        Command(
            "carrier_fem",
            QT_TRANSLATE_NOOP("Planetary", "Carrier in FEM"),
            QT_TRANSLATE_NOOP("Planetary", "Make an analysis of the carrier for the FEM workbench to solve"),
        ),
        Command(
            "report",
            QT_TRANSLATE_NOOP("Planetary", "Report"),
            QT_TRANSLATE_NOOP("Planetary", "Write the calculation report and open it"),
        ),
    ),
    (
        Command(
            "animate", QT_TRANSLATE_NOOP("Planetary", "Animate"), QT_TRANSLATE_NOOP("Planetary", "Turn the gearbox")
        ),
        Command(
            "explode",
            QT_TRANSLATE_NOOP("Planetary", "Explode"),
            QT_TRANSLATE_NOOP("Planetary", "Pull the parts apart, or put them back"),
        ),
        Command(
            "section",
            QT_TRANSLATE_NOOP("Planetary", "Section view"),
            QT_TRANSLATE_NOOP("Planetary", "Show the gearbox cut along its axis, or whole again"),
        ),
    ),
    (
        Command(
            "export_step",
            QT_TRANSLATE_NOOP("Planetary", "Export STEP"),
            QT_TRANSLATE_NOOP("Planetary", "Write one assembly with named, coloured parts"),
        ),
        Command(
            "package",
            QT_TRANSLATE_NOOP("Planetary", "Shop package"),
            QT_TRANSLATE_NOOP("Planetary", "Write STEP, 3MF, STL, DXF, drawings, parts list and report to a folder"),
        ),
        Command(
            "drawing",
            QT_TRANSLATE_NOOP("Planetary", "Drawings"),
            QT_TRANSLATE_NOOP("Planetary", "Make TechDraw pages of the assembly and of the made parts"),
        ),
    ),
    (
        Command(
            "example",
            QT_TRANSLATE_NOOP("Planetary", "Open example"),
            QT_TRANSLATE_NOOP("Planetary", "Start from a worked design"),
            False,
        ),
        Command(
            "import_sheet",
            QT_TRANSLATE_NOOP("Planetary", "Import sheet"),
            QT_TRANSLATE_NOOP("Planetary", "Make a gearbox from a CSV, TSV or xlsx file"),
            False,
        ),
        Command(
            "export_sheet",
            QT_TRANSLATE_NOOP("Planetary", "Export sheet"),
            QT_TRANSLATE_NOOP("Planetary", "Write the parameters as a CSV file"),
        ),
        Command(
            "from_sheet",
            QT_TRANSLATE_NOOP("Planetary", "Gearbox from spreadsheet"),
            QT_TRANSLATE_NOOP("Planetary", "Make a gearbox that follows the selected spreadsheet"),
            False,
        ),
    ),
)

MENU = [name for group in _GROUPS for name in ("Separator", *(command.name for command in group))][1:]
TOOLBAR = MENU[: -len(_GROUPS[-1]) - 1]
CONTEXT_MENU = [
    f"Planetary_{name}"
    for name in ("Edit", "Check", "Rate", "Customise", "Section", "Explode", "Animate", "ExportStep")
]


def register() -> None:
    for group in _GROUPS:
        for command in group:
            FreeCADGui.addCommand(command.name, command)
