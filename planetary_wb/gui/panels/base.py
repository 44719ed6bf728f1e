"""What all task panels share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import FreeCAD
import FreeCADGui

from ...document.gearbox import listeners
from ...document.sheet import (
    clear_new_colours,
    coloured_cells,
    content_of,
    place_for,
    repair_aliases,
    set_values,
    with_formulas,
)
from ...document.stored import transaction
from ...parameters.spec import Value
from .. import dialogs
from ..paths import icon
from ..qt import QtCore, QtGui, QtWidgets, translate
from ..widgets.checklist import Checklist

_Buttons = QtWidgets.QDialogButtonBox.StandardButton
LEAST_WIDTH = 410  # pixels of the dock, for the plots and for fields beside their titles


def _widen_dock(form: QtWidgets.QWidget) -> None:
    window: Any = FreeCADGui.getMainWindow()
    for dock in window.findChildren(QtWidgets.QDockWidget):
        is_docked = window.dockWidgetArea(dock) != QtCore.Qt.DockWidgetArea.NoDockWidgetArea
        if is_docked and dock.isAncestorOf(form) and dock.width() < LEAST_WIDTH:
            window.resizeDocks([dock], [LEAST_WIDTH], QtCore.Qt.Orientation.Horizontal)


class Panel:
    """With a `step` name it has OK and Cancel, and all that it changes is one undoable step; else it only shows."""

    current: Panel | None = None
    step = ""

    def __init__(self, document: Any, gearbox: Any, form: QtWidgets.QWidget, title: str, icon_name: str) -> None:
        self.document, self.gearbox, self.form = document, gearbox, form
        self._originals: dict[str, str] = {}
        self._coloured: set[tuple[str, str]] | None = None  # the sheet's cells, as the open step began
        form.setWindowTitle(title)
        form.setWindowIcon(QtGui.QIcon(icon(icon_name)))

    def show(self) -> None:
        """Another of our panels gives way, keeping its changes. FreeCAD's own are left alone."""
        if Panel.current and not Panel.current.accept():
            return
        if FreeCADGui.Control.activeDialog():
            dialogs.tell(translate("Planetary", "Close the open task panel first."))
            return
        FreeCADGui.Selection.clearSelection()  # whose green would hide the parts' colours
        FreeCADGui.Control.showDialog(self)
        _widen_dock(self.form)
        FreeCAD.addDocumentObserver(self)
        Panel.current = self
        listeners.append(self._heard)
        self.start()

    def _step_is_open(self) -> bool:
        return (FreeCAD.getActiveTransaction() or (None,))[0] == self.step

    def before_change(self, names: Iterable[str] = ()) -> None:
        """Call before changing the document, with the parameters about to be set.

        An undo or a cell edit while the panel is open ends its transaction. So one is opened whenever there is none,
        and Cancel also puts back each cell that the panel wrote.
        """
        if not self._step_is_open():
            FreeCAD.setActiveTransaction(self.step, True)
            self._coloured = coloured_cells(self.gearbox.Sheet) if self.gearbox and self.gearbox.Sheet else None
        for name in names:
            self._originals.setdefault(name, content_of(self.gearbox.Sheet, name))

    def restore(self) -> None:
        """Put back what aborting the transaction did not."""
        for name, content in self._originals.items():
            if content_of(sheet := self.gearbox.Sheet, name) != content:
                sheet.set(str(place_for(sheet, name)), content)

    def offer_cures(self, checklist: Checklist) -> None:
        """But none that would replace a formula."""
        checklist.cured.connect(self._cure)
        checklist.can_cure = lambda change: not with_formulas(self.gearbox.Sheet, change)

    def _cure(self, change: Mapping[str, Value | None]) -> None:
        with transaction(self.document, "Cure"):
            set_values(self.gearbox.Sheet, change)
            self.document.recompute()

    def _heard(self, gearbox: Any) -> None:
        if gearbox == self.gearbox:
            self.recomputed()

    def recomputed(self) -> None:
        """Called after each recompute of the gearbox."""

    def start(self) -> None:
        """Called once the panel is open."""

    def stop(self) -> None:
        """Called before it closes: end timers and threads."""

    def _close(self, abort: bool) -> None:
        self.stop()
        self.form.hide()  # FreeCAD 1.1 would delete it unhidden, and leave its pinned verdict behind.
        FreeCAD.removeDocumentObserver(self)
        listeners.remove(self._heard)
        Panel.current = None
        if self._step_is_open():
            FreeCAD.closeActiveTransaction(abort)
        FreeCADGui.Control.closeDialog()

    def accept(self) -> bool:
        self.document.recompute()
        self._close(abort=False)
        return True

    def reject(self) -> bool:
        is_taken_back = self._step_is_open()
        self._close(abort=True)
        if self.gearbox in self.document.Objects:
            if is_taken_back and self._coloured is not None:
                repair_aliases(self.gearbox.Sheet)
                clear_new_colours(self.gearbox.Sheet, self._coloured)
            with transaction(self.document, "Cancel"):
                self.restore()
        self.document.recompute()
        return True

    def getStandardButtons(self) -> int:
        buttons: Any = _Buttons.Ok | _Buttons.Cancel if self.step else _Buttons.Close
        return int(getattr(buttons, "value", buttons))

    def isAllowedAlterDocument(self) -> bool:
        return not self.step

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def slotDeletedDocument(self, document: Any) -> None:
        if document == self.document:
            self._close(abort=False)

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.gearbox:
            self._close(abort=False)
