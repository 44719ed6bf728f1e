"""Keeping a gearbox whole under FreeCAD's own commands: undo, delete, paste and export."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

import FreeCAD
import FreeCADGui

from ..document.model import owner_of
from ..document.sheet import remove_white, repair_aliases
from ..startup import gearboxes_in
from . import dialogs
from .qt import QtCore, translate


def _soon(document: Any, action: Callable[[], object]) -> None:
    """Once FreeCAD's command has ended, if the document is still open."""

    def act() -> None:
        if any(each is document for each in FreeCAD.listDocuments().values()) and not document.Recomputing:
            action()

    QtCore.QTimer.singleShot(0, act)


def _catch_up(document: Any) -> None:
    if sheets := [gearbox.Sheet for gearbox in gearboxes_in(document) if gearbox.Sheet]:
        shifted = list(filter(repair_aliases, sheets))
        document.recompute()
        for sheet in shifted:
            remove_white(sheet)
            document.recompute()


class _UndoObserver:
    """FreeCAD does not recompute after undoing a cell, which would leave the model behind its sheet."""

    def slotUndoDocument(self, document: Any) -> None:
        _soon(document, lambda: _catch_up(document))

    slotRedoDocument = slotUndoDocument


def _users_of(gearbox: Any) -> list[Any]:
    """The user's objects that are built on its parts or its sheets. Of a Body's features, the Body is given."""
    own = [*gearbox.Parts, *(sheet for sheet in (gearbox.Sheet, gearbox.Results) if sheet in gearbox.Group)]
    users = []
    for user in (user for obj in own for user in obj.InList if user != gearbox and user not in own):
        holder = user.getParentGeoFeatureGroup()
        users.append(
            holder if holder and holder != gearbox and holder.TypeId != "App::Part" else owner_of(user) or user
        )
    return [user for user in users if user != gearbox] + [
        obj for obj in gearbox.Group if obj.TypeId == "PartDesign::Body"
    ]


class _DeletionObserver:
    """FreeCAD asks about what depends on a selected Part, but not about what depends on its content.

    Nor can a deletion be stopped. So this asks as the command ends, and undoes it if the answer is no.
    """

    def __init__(self) -> None:
        self._seen: set[str] = set()
        self._harmed: dict[str, str] = {}  # labels, by full name
        self._document: Any = None

    def slotDeletedObject(self, obj: Any) -> None:
        if (FreeCAD.getActiveTransaction() or ("",))[0] != "Delete" or obj.Document.Transacting:
            return
        for gearbox in gearboxes_in(obj.Document):
            if gearbox.FullName not in self._seen and (obj in gearbox.Parts or obj == gearbox.Sheet):
                self._seen.add(gearbox.FullName)
                self._harmed |= {user.FullName: user.Label for user in _users_of(gearbox)}
                self._document = obj.Document
                if obj not in gearbox.Group or (obj == gearbox.Sheet and not _is_selected(gearbox)):
                    self._harmed.clear()  # Only its sheet goes, and FreeCAD has asked about that.

    def slotCloseTransaction(self, aborted: bool) -> None:
        labels, document = sorted(self._harmed.values()), self._document
        self._seen, self._harmed, self._document = set(), {}, None
        if labels and not aborted:
            question = translate(
                "Planetary", "These depend on the gearbox, and break or go with it:\n{}\n\nDelete it all the same?"
            )
            try:
                dialogs.confirm(question.format(", ".join(labels)))
            except dialogs.CancelledError:
                _soon(document, document.undo)


def _is_selected(obj: Any) -> bool:
    return obj in FreeCADGui.Selection.getSelection()


def _showing_hidden_parts(export: Callable[..., Any]) -> Callable[..., Any]:
    """FreeCAD 1.0 crashes as it writes any hidden, coloured member of a Part to STEP (its issue 18096).

    So the parts of a gearbox that the user has hidden are shown while it writes. Its default is to export them anyway.
    """

    @wraps(export)
    def export_safely(objects: Any, *arguments: Any, **options: Any) -> Any:
        wanted = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import").GetBool("ExportHiddenObject", True)
        gearboxes = [each for document in FreeCAD.listDocuments().values() for each in gearboxes_in(document)]
        members = (obj for gearbox in gearboxes for obj in (gearbox, *gearbox.ViewObject.claimChildren()))
        hidden = [obj for obj in members if not obj.Visibility and obj.TypeId != "App::Origin"]
        shown = hidden if options.get("exportHidden", wanted) else []
        try:
            for obj in shown:
                obj.Visibility = True
            return export(objects, *arguments, **options)
        finally:
            for obj in shown:
                obj.Visibility = False

    return export_safely


class _LinkObserver:
    """FreeCAD 1.0 breaks the document, and later crashes, if undo or redo removes a link or a joint before its target.

    That is its issue 18326. It spares a link that is empty, and the redo fills that again.
    """

    def slotDeletedObject(self, obj: Any) -> None:
        for name in obj.PropertiesList if obj.Document.Transacting else ():
            kind = obj.getTypeIdOfProperty(name)
            if kind.startswith("App::PropertyXLink") and getattr(obj, name):
                with suppress(AttributeError):  # It is read-only.
                    setattr(obj, name, [] if kind.endswith("List") else None)


def prepare_for_fem() -> None:
    """In FreeCAD 26.3 the FEM workbench fails to start, with "'float32'", unless VTK's Python side loads before it."""
    if FreeCAD.Version()[0] == "26":
        with suppress(ImportError, KeyError):  # It is not installed, or FEM came first.
            import vtkmodules.vtkCommonCore  # noqa: F401


def install() -> None:
    FreeCAD.addDocumentObserver(_UndoObserver())
    FreeCAD.addDocumentObserver(_DeletionObserver())
    if FreeCAD.Version()[:2] == ["1", "0"]:
        FreeCAD.addDocumentObserver(_LinkObserver())
        import ImportGui

        exporter: Any = ImportGui
        exporter.export = _showing_hidden_parts(exporter.export)
