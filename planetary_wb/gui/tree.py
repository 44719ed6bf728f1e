"""A double click on a gearbox in the tree opens its panel. A Part has no hook for that, so the tree is watched."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ..startup import is_gearbox
from . import dialogs
from .qt import QtCore, QtWidgets


def edit_soon(gearbox: Any) -> None:
    """FreeCAD wraps a double click in a transaction of its own, which must end before the panel opens one."""

    def open_panel() -> None:
        from .panels.edit import EditPanel

        with dialogs.reporting():
            gearbox.Document.recompute()
            EditPanel(gearbox).show()

    QtCore.QTimer.singleShot(0, open_panel)


class _DoubleClicks(QtCore.QObject):
    def eventFilter(self, watched: QtCore.QObject, event: Any) -> bool:
        if event.type() != QtCore.QEvent.Type.MouseButtonDblClick:
            return False
        tree: Any = watched.parent()
        point = event.position().toPoint() if hasattr(event, "position") else event.pos()  # Qt 6, or Qt 5
        index, selected = tree.indexAt(point), FreeCADGui.Selection.getSelection()
        is_on_it = len(selected) == 1 and is_gearbox(selected[0]) and index.data() == selected[0].Label
        if not is_on_it or point.x() < tree.visualRect(index).left():  # which is where the arrow is
            return False
        edit_soon(selected[0])
        return True


def install() -> None:
    window: Any = FreeCADGui.getMainWindow()
    watcher = _DoubleClicks(window)
    for tree in window.findChildren(QtWidgets.QTreeWidget):
        if tree.metaObject().className() == "Gui::TreeWidget":
            tree.viewport().installEventFilter(watcher)
