"""Working the GUI as a user does: toolbar buttons, dialogs and key presses."""

import time
from contextlib import contextmanager
from importlib import import_module

import FreeCAD
import FreeCADGui

from planetary_wb.gui.qt import QtCore, QtGui, QtWidgets


def wait(seconds=0.05, until=None):
    """Let the event loop run for a while, or until a condition holds."""
    end = time.monotonic() + (60 if until else seconds)
    while time.monotonic() < end and not (until and until()):
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(10, loop.quit)
        (getattr(loop, "exec", None) or loop.exec_)()
    assert not until or until()


def window():
    return FreeCADGui.getMainWindow()


def press(command):
    """Trigger a command from the toolbar or, if it has no button, from the menu."""
    name = f"Planetary_{command}"
    toolbar = window().findChild(QtWidgets.QToolBar, "Planetary")
    menus = [menu for menu in window().menuBar().findChildren(QtWidgets.QMenu) if menu.title() == "&Planetary"]
    action = next(
        action
        for owner in (toolbar, *menus)
        for action in owner.actions()
        if name in (action.objectName(), action.data())
    )
    FreeCADGui.updateGui()
    wait(until=FreeCADGui.Command.get(name).isActive)
    action.setEnabled(True)  # FreeCAD 26.3 at times fails to pass the command's answer on to its button.
    action.trigger()
    wait()


def run(command):
    """One of FreeCAD's own commands, if it is available."""
    if FreeCADGui.Command.get(command).isActive():
        FreeCADGui.runCommand(command)
    wait()


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)
    wait()


def export(obj, path):
    """What File > Export runs once its dialogs have been answered with their defaults."""
    import_module("Mesh" if path.suffix == ".stl" else "ImportGui").export([obj], str(path))


def model_tree():
    trees = (
        tree
        for tree in window().findChildren(QtWidgets.QTreeWidget)
        if tree.metaObject().className() == "Gui::TreeWidget"
    )
    return max(trees, key=lambda tree: tree.isVisible())


def _place_in_tree(obj):
    select(obj)
    tree = model_tree()
    wait(until=lambda: tree.selectionModel().selectedIndexes())
    return tree, tree.visualRect(tree.selectionModel().selectedIndexes()[0]).center()


def context_menu(obj):
    """The texts of the menu that a right click on it in the tree opens."""
    texts, (tree, point) = set(), _place_in_tree(obj)

    def read():
        menu = QtWidgets.QApplication.activePopupWidget()
        texts.update(action.text() for action in menu.actions())
        menu.close()

    QtCore.QTimer.singleShot(300, read)
    event = QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Mouse, point, tree.viewport().mapToGlobal(point))
    QtWidgets.QApplication.sendEvent(tree.viewport(), event)
    return texts


def double_click(obj):
    tree, point = _place_in_tree(obj)
    place = QtCore.QPointF(point)
    left, plain = QtCore.Qt.LeftButton, QtCore.Qt.NoModifier
    QtWidgets.QApplication.sendEvent(
        tree.viewport(), QtGui.QMouseEvent(QtCore.QEvent.MouseButtonDblClick, place, place, left, left, plain)
    )


@contextmanager
def report_lines():
    """Yields a function that gives the warnings and errors in the Report view from now on."""
    view = window().findChild(QtWidgets.QTextEdit, "Report view")
    wait()
    view.clear()
    FreeCAD.Console.SetStatus("ReportOutput", "Msg", False)
    try:
        yield lambda: [line for line in view.toPlainText().splitlines() if line.strip()]
    finally:
        FreeCAD.Console.SetStatus("ReportOutput", "Msg", True)


@contextmanager
def in_portuguese():
    FreeCADGui.setLocale(next(name for name, code in FreeCADGui.supportedLocales().items() if code == "pt-BR"))
    try:
        yield
    finally:
        FreeCADGui.setLocale("English")


def type_into(field, text):
    line = field.input
    line.selectAll()
    keys = [(QtCore.Qt.Key_Delete, ""), *((QtCore.Qt.Key_unknown, letter) for letter in text)]
    for key, letter in keys:
        QtWidgets.QApplication.sendEvent(
            line, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, QtCore.Qt.NoModifier, letter)
        )


def search_with(search, **options):
    for name, text in options.items():
        while name not in search.form.fields:
            next(fold for fold in search.form.folds.values() if not fold.button.isChecked()).button.click()
        type_into(search.form.fields[name], text)
    search.button.click()
    wait(until=lambda: not search.is_running)


def close_panel(button):
    """Press OK, Cancel or Close above the task panel."""
    wanted = getattr(QtWidgets.QDialogButtonBox, button)

    def buttons():
        boxes = window().findChildren(QtWidgets.QDialogButtonBox)
        return [box.button(wanted) for box in boxes if box.isVisible() and box.button(wanted)]

    wait(until=buttons)
    buttons()[0].click()
    wait()


@contextmanager
def answering(*answers, default=None):
    """Answer the dialogs that open, in turn: a button's name, a path or a list item. Yields the messages shown.

    With a `default` button, any number of further messages get that, and any other dialog is accepted.
    """
    messages, left = [], list(answers)

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if isinstance(dialog, QtWidgets.QMessageBox):
            messages.append(dialog.text() + dialog.detailedText())
            name = left.pop(0) if left else default or "Ok"
            (dialog.button(getattr(QtWidgets.QMessageBox, name)) or dialog.buttons()[0]).click()
        elif isinstance(dialog, QtWidgets.QFileDialog):
            dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(left.pop(0)))
            dialog.accept()
        elif isinstance(dialog, QtWidgets.QInputDialog):
            dialog.setTextValue(left.pop(0))
            dialog.accept()
        elif hasattr(dialog, "choices"):
            dialog.choices.setCurrentRow(left.pop(0))
            dialog.accept()
        elif isinstance(dialog, QtWidgets.QDialog) and default:
            dialog.accept()

    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(50)
    try:
        yield messages
    finally:
        timer.stop()
    assert not left, messages
    assert default or len(messages) <= len(answers), messages


@contextmanager
def dismissing_forgotten_dialogs(errors):
    """A dialog that nothing answers would wait for ever. It is closed after a while, and noted as an error.

    A progress bar asks nothing, and stays for as long as the machine needs.
    """
    seen = []

    def look():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog is not None and not isinstance(dialog, QtWidgets.QProgressDialog) and seen[-1:] == [dialog]:
            errors.append(f"unanswered: {dialog.text() if isinstance(dialog, QtWidgets.QMessageBox) else dialog}")
            dialog.done(0)
        seen.append(dialog)

    timer = QtCore.QTimer()
    timer.timeout.connect(look)
    timer.start(5000)
    try:
        yield
    finally:
        timer.stop()
