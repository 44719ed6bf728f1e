"""View providers. Their module and class names are stored in documents, as the proxies' are."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import FreeCADGui

from ..document.gearbox import figures_of
from ..document.model import Model, gearbox_model, owner_of
from ..document.pieces import Copies, Piece
from ..document.stored import Stateless, assign
from ..parameters.errors import DesignError
from ..parts.part import COLOURS, Part
from . import dialogs, safeguards, tree
from .camera import show_whole
from .display import displayed as displayed
from .paths import icon
from .qt import QtCore, translate


class GearboxView(Stateless):
    """The view provider that format 1 stores."""


class PieceView(Stateless):
    def getIcon(self) -> str:
        return icon("part")

    def doubleClicked(self, view: Any) -> bool:
        if gearbox := owner_of(view.Object):
            tree.edit_soon(gearbox)
        return bool(gearbox)

    def onDelete(self, view: Any, elements: Sequence[str]) -> bool:
        if "group_recursive_deletion" in elements:  # how FreeCAD 1.1 says that the whole gearbox goes
            return True
        gearbox = owner_of(view.Object)
        if is_needed := bool(gearbox) and view.Object in gearbox.Parts:
            dialogs.note(translate("Planetary", "Parts follow the sheet and cannot be deleted. Hide one with Space."))
        return not is_needed


class FiguresView(PieceView):
    def getIcon(self) -> str:
        return icon("rate")

    def attach(self, view: Any) -> None:
        self.view = view

    def claimChildren(self) -> list[Any]:
        return list(getattr(self.view.Object, "Aside", ()))


def _is_bare(obj: Any) -> bool:
    return not isinstance(obj.ViewObject.Proxy, Stateless)


def dress_plain(obj: Any) -> None:
    obj.ViewObject.Proxy = PieceView()
    obj.ViewObject.hide()


def dress_page(page: Any) -> None:
    """A part's own view lies over the symbol, so that its edges can be picked, and is drawn as thin."""
    for view in page.Views[:-1]:
        view.ViewObject.LineWidth = 0.35
        if hasattr(view.ViewObject, "FaceTransparency"):  # from FreeCAD 1.0
            view.ViewObject.StackOrder, view.ViewObject.FaceTransparency = 1, 100


def _paint(view: Any, colour: tuple[float, ...]) -> None:
    view.ShapeColor, view.LineWidth, view.PointSize = colour, 1.0, 1.0
    for material in getattr(view, "ShapeAppearance", ())[:1]:  # FreeCAD 1.0's gloss hides the colours from above.
        material.SpecularColor = (0.0, 0.0, 0.0)
        view.ShapeAppearance = (material,)


def _dress_piece(obj: Any, piece: object) -> None:
    view = obj.ViewObject
    if isinstance(piece, Part) and any(wall.bottom.loop.repeats > 1 for wall in piece.body.walls):
        view.AngularDeflection = 45  # Meshing the fillets for the screen is most of the time that an edit takes.
    view.Proxy = PieceView()
    if isinstance(piece, Part):
        _paint(view, piece.colour)
        view.Transparency = 65 if piece.colour == COLOURS["housing"] else 0
    else:
        view.Transparency = 80
    view.Visibility = isinstance(piece, Part) and not piece.repeated and not obj.Replaced


def dress_like(body: Any, piece: Any) -> None:
    for obj in (body, *body.Group):
        _paint(obj.ViewObject, piece.ViewObject.ShapeColor[:3])
        obj.ViewObject.Transparency = piece.ViewObject.Transparency
    body.Tip.Visibility = True


def _dress_figures(gearbox: Any) -> None:
    figures = figures_of(gearbox)
    if _is_bare(figures):
        proxy = FiguresView()
        proxy.attach(figures.ViewObject)
        figures.ViewObject.Proxy = proxy
    gearbox.ViewObject.claimChildren()  # which is when FreeCAD notes what its exports are to pass over


def dress(gearbox: Any, model: Model) -> None:
    """Give new objects their look, once, so that the user's own colours stay; and list only the parts in use."""
    for obj in gearbox.Parts:
        if Piece.stands_for(obj):
            if _is_bare(obj) and obj.Key in model.pieces:
                _dress_piece(obj, model.pieces[obj.Key])
            assign(obj.ViewObject, "ShowInTree", obj.Key in model.pieces)
        elif Copies.stands_for(obj):
            if _is_bare(obj):
                obj.ViewObject.Proxy = PieceView()
                obj.ViewObject.show()
                # The view ignored these while it had no proxy.
                obj.ElementCount, obj.PlacementList = obj.ElementCount, obj.PlacementList
                obj.purgeTouched()
            assign(obj.ViewObject, "ShowInTree", obj.ElementCount > 0)
    _dress_figures(gearbox)


def dress_restored(gearbox: Any) -> None:
    """For a document that was made without the GUI or in an older format, once it has finished opening."""

    def dress_now() -> None:
        with suppress(DesignError, ReferenceError):
            if any(Piece.stands_for(obj) and obj.Fingerprint and _is_bare(obj) for obj in gearbox.Parts):
                gearbox.ViewObject.show()
            _dress_figures(gearbox)
            dress(gearbox, gearbox_model(gearbox))

    if gearbox.Document.Restoring or gearbox.Document.Importing:
        QtCore.QTimer.singleShot(0, dress_now)
    else:
        dress_now()


def show_analysis(gearbox: Any, analysis: Any) -> None:
    """A FEM analysis in place of the gearbox, and active in the FEM workbench."""
    gui: Any = FreeCADGui
    gearbox.Visibility = False
    gui.activateWorkbench("FemWorkbench")
    import FemGui  # which exists once that workbench is active

    FemGui.setActiveAnalysis(analysis)
    show_whole(gearbox)


safeguards.install()
tree.install()
