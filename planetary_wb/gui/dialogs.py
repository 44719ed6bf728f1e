"""Messages and questions. Their text is never read as HTML, since it can quote the user's sheet."""

from __future__ import annotations

import re
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from .qt import QtCore, QtWidgets, translate

_Box = QtWidgets.QMessageBox


class CancelledError(Exception):
    """The user backed out of a dialog; the command just ends."""


def _window() -> Any:
    return FreeCADGui.getMainWindow()


def _run(dialog: Any) -> int:
    """PySide2 knows exec_ alone."""
    return int((getattr(dialog, "exec", None) or dialog.exec_)())


def ask(dialog: QtWidgets.QDialog) -> None:
    if not _run(dialog):
        raise CancelledError


def _box(text: str, buttons: Any, details: str = "") -> bool:
    box = _Box(_Box.Icon.Warning, "Planetary", text, buttons, _window())
    box.setTextFormat(QtCore.Qt.TextFormat.PlainText)
    box.setDetailedText(details)
    box.setDefaultButton(_Box.StandardButton.No)
    _run(box)
    return box.standardButton(box.clickedButton()) == _Box.StandardButton.Yes


def tell(text: str, details: str = "") -> None:
    _box(text, _Box.StandardButton.Ok, details)


def confirm(text: str) -> None:
    if not _box(text, _Box.StandardButton.Yes | _Box.StandardButton.No):
        raise CancelledError


def note(text: str) -> None:
    _window().statusBar().showMessage(text, 10_000)
    FreeCAD.Console.PrintMessage(text + "\n")


def choose(question: str, options: Sequence[str]) -> int:
    if len(options) == 1:
        return 0
    answer, accepted = QtWidgets.QInputDialog.getItem(_window(), "Planetary", question, options, 0, False)
    if not accepted:
        raise CancelledError
    return options.index(answer)


def _chosen(path: str) -> Path:
    if not path:
        raise CancelledError
    return Path(path)


def open_path(title: str, kinds: str) -> Path:
    return _chosen(QtWidgets.QFileDialog.getOpenFileName(_window(), title, "", kinds)[0])


def suggested_path(gearbox: Any) -> Path:
    """Beside the document, under the gearbox's label less anything that means something in a path."""
    saved = gearbox.Document.FileName
    return (Path(saved).parent if saved else Path.home()) / (
        re.sub(r"[^\w -]", "_", gearbox.Label)[:80].strip() or "gearbox"
    )


def save_path(title: str, gearbox: Any, suffix: str) -> Path:
    """The dialog asks before it replaces a file. If a suffix must be added, that question is asked again."""
    path = _chosen(
        QtWidgets.QFileDialog.getSaveFileName(_window(), title, f"{suggested_path(gearbox)}{suffix}", f"*{suffix}")[0]
    )
    if not path.suffix and (path := path.with_suffix(suffix)).exists():
        confirm(translate("Planetary", "{} exists. Replace it?").format(path))
    return path


def folder_path(title: str, gearbox: Any) -> Path:
    return _chosen(QtWidgets.QFileDialog.getExistingDirectory(_window(), title, str(suggested_path(gearbox).parent)))


@contextmanager
def busy() -> Iterator[None]:
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


@contextmanager
def progress_shown(doing: str) -> Iterator[Callable[[float], None]]:
    """A bar with a Cancel button, over a window that takes no other input meanwhile."""
    bar = QtWidgets.QProgressDialog(doing, translate("Planetary", "Cancel"), 0, 100, _window())
    bar.setWindowTitle("Planetary")
    bar.setWindowModality(QtCore.Qt.WindowModality.ApplicationModal)
    bar.show()

    def progress(share: float) -> None:
        bar.setValue(min(99, round(100 * share)))
        QtWidgets.QApplication.processEvents()
        if bar.wasCanceled():
            raise CancelledError

    try:
        yield progress
    finally:
        bar.close()
        bar.deleteLater()


@contextmanager
def reporting() -> Iterator[None]:
    """Whatever goes wrong in a command ends in a message, not in the Report view alone."""
    try:
        yield
    except CancelledError:
        pass
    except ImportError as error:
        tell(translate("Planetary", "A Python package that this workbench needs cannot be loaded:") + f"\n{error}")
    except OSError as error:
        tell(f"{error.filename}: {error.strerror}")
    except Exception as error:
        if type(error).__module__.startswith("planetary_wb"):
            from .widgets.basics import say  # It loads numpy, which a message about a missing package must not need.

            tell(say(str(error)))
        else:
            tell(
                translate("Planetary", "The command failed. Please report this, with the details.") + f"\n{error}",
                traceback.format_exc(),
            )
