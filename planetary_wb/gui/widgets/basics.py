"""Small pieces that several widgets use. Colours come from the theme, except the status colours and the plots."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from html import escape
from typing import TYPE_CHECKING

from ...checks.check import Status
from ...report.language import language
from ...report.markup import STATUS_COLOURS, table_html
from ...report.table import Table
from ..qt import QtCore, QtGui, QtWidgets, language_name

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PLOT_WIDTH = 88  # mm; what suits a task panel


def say(text: str) -> str:
    """A result in the user's language."""
    return language(language_name())(text)


class WrappingLabel(QtWidgets.QLabel):
    """FreeCAD's task panel does not ask its content how tall it is at its width, so this label insists."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        self.setWordWrap(True)

    def _insist(self) -> None:
        if self.isVisible():
            self.setMinimumHeight(0)
            self.setMinimumHeight(max(0, self.heightForWidth(self.width())))

    def setText(self, text: str) -> None:
        super().setText(text)
        self._insist()

    def showEvent(self, event: QtGui.QShowEvent) -> None:
        self._insist()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._insist()


def text_label(text: str = "") -> QtWidgets.QLabel:
    """Wraps, can be copied, and never reads its text as HTML."""
    label = WrappingLabel()
    label.setTextInteractionFlags(QtCore.Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setText(text)
    return label


class RowsLabel(WrappingLabel):
    """Short keys, each with a text beside it that wraps; or else one plain text. Neither is ever read as HTML."""

    def __init__(self) -> None:
        super().__init__()
        self._words = ""
        self.setTextInteractionFlags(QtCore.Qt.TextInteractionFlag.TextSelectableByMouse)

    def text(self) -> str:
        """The words on show, with a line for each row."""
        return self._words

    def setText(self, text: str) -> None:
        self._words = text
        self.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        super().setText(text)

    def show_rows(self, rows: Sequence[tuple[str, str]], title: str = "") -> None:
        """Without a row it shows nothing, not even its title."""
        self._words = "\n".join(f"{key} {text}".strip() for key, text in rows)
        cells = (
            f'<td style="white-space: pre"><b>{escape(key)}</b>  </td><td>{escape(text)}</td>' for key, text in rows
        )
        table = f'<table cellspacing="0" cellpadding="1">{"".join(f"<tr>{each}</tr>" for each in cells)}</table>'
        self.setTextFormat(QtCore.Qt.TextFormat.RichText)
        super().setText(f"<b>{escape(title)}</b>{table}" if title else table)
        self.setVisible(bool(rows))


def paint_status(label: QtWidgets.QLabel, status: Status, text: str) -> None:
    label.setText(text)
    label.setStyleSheet(
        f"QLabel {{ background: {STATUS_COLOURS[status]}; color: white; padding: 3px 6px; border-radius: 3px; }}"
    )


def show_tables(label: QtWidgets.QLabel, tables: Sequence[Table]) -> None:
    label.setTextFormat(QtCore.Qt.TextFormat.RichText)
    label.setText(
        "".join(table_html(table, language(language_name())) for table in tables)
        .replace("h3>", "h4>")
        .replace(" nowrap", "")
    )


def column(parent: QtWidgets.QWidget, *widgets: QtWidgets.QWidget) -> QtWidgets.QVBoxLayout:
    layout = QtWidgets.QVBoxLayout(parent)
    layout.setContentsMargins(2, 2, 2, 2)
    layout.setAlignment(QtCore.Qt.AlignmentFlag.AlignTop)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


_scroll_areas: list[QtWidgets.QScrollArea] = []


def scroll_area_of(widget: QtWidgets.QWidget) -> QtWidgets.QScrollArea | None:
    """Those found are kept, as PySide gives up on a widget's children once it drops its handle on the widget."""
    for area in _scroll_areas:
        with suppress(RuntimeError):  # It has been deleted.
            if area.isAncestorOf(widget):
                return area
    areas = (each for each in QtWidgets.QApplication.allWidgets() if isinstance(each, QtWidgets.QScrollArea))
    found = [area for area in areas if area.isAncestorOf(widget)][:1]
    _scroll_areas.extend(found)
    return found[0] if found else None


def delay(parent: QtCore.QObject, milliseconds: int, action: Callable[[], object]) -> QtCore.QTimer:
    """A timer that acts once, this long after it was last started."""
    timer = QtCore.QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(lambda: action())
    return timer


class Picture(QtWidgets.QLabel):
    def show_figure(self, figure: Figure | None) -> None:
        self.setVisible(figure is not None)
        if figure is not None:
            from ...report.plots.canvas import image_bytes

            pixmap, sharpness = QtGui.QPixmap(), self.devicePixelRatioF()
            pixmap.loadFromData(
                QtCore.QByteArray(image_bytes(language(language_name()).figure(figure), "png", 96 * sharpness))
            )
            pixmap.setDevicePixelRatio(sharpness)
            self.setAlignment(QtCore.Qt.AlignmentFlag.AlignHCenter)
            self.setPixmap(pixmap)


class Fold(QtWidgets.QWidget):
    """A heading that unfolds. Its content is made on first use."""

    def __init__(self, title: str, make: Callable[[], QtWidgets.QWidget]) -> None:
        super().__init__()
        self._make = make
        self._content: QtWidgets.QWidget | None = None
        self.button = QtWidgets.QToolButton()
        self.button.setText(title)
        self.button.setMinimumWidth(1)
        self.button.setCheckable(True)
        self.button.setAutoRaise(True)
        self.button.setArrowType(QtCore.Qt.ArrowType.RightArrow)
        self.button.setToolButtonStyle(QtCore.Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.toggled.connect(self._unfold)
        self._layout = column(self, self.button)
        self._layout.setContentsMargins(0, 0, 0, 0)

    def _unfold(self, unfolded: bool) -> None:
        if self._content is None:
            self._content = self._make()
            self._layout.addWidget(self._content)
        self._content.setVisible(unfolded)
        self.button.setArrowType(QtCore.Qt.ArrowType.DownArrow if unfolded else QtCore.Qt.ArrowType.RightArrow)


class Tabs(QtWidgets.QTabWidget):
    """As tall as the page on show, not as the tallest."""

    def __init__(self, pages: dict[str, QtWidgets.QWidget]) -> None:
        super().__init__()
        self._contents = list(pages.values())
        for title, content in pages.items():
            page = QtWidgets.QWidget()
            column(page, content)
            self.addTab(page, title)
        self.currentChanged.connect(self._show_only)
        self._show_only(0)

    def _show_only(self, current: int) -> None:
        for index, content in enumerate(self._contents):
            content.setVisible(index == current)
