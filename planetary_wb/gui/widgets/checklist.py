"""Checks, each with its cure as a button."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from html import escape

from ...checks.check import Check, Status
from ...parameters.spec import Value
from ...report.check_names import check_title
from ..qt import QtCore, QtWidgets, translate
from .basics import column, paint_status, say, text_label


def _label(check: Check, several_stages: bool) -> QtWidgets.QLabel:
    """Its name in bold with the finding, and on a line of its own what to do."""
    finding = f"{check.finding}."
    title, lines = say(check_title(check, several_stages)), (finding, check.message.removeprefix(finding).strip())
    label = text_label()
    label.setTextFormat(QtCore.Qt.TextFormat.RichText)
    label.setText(f"<b>{escape(title)}:</b> " + "<br>".join(escape(say(line)) for line in lines if line))
    return label


def _urgency(check: Check) -> tuple[bool, int, bool]:
    """The gravest first, and what is not checked before what passes. Among equals, those with a button lead."""
    return check.status is Status.PASS, -check.status.gravity, not check.change


class Checklist(QtWidgets.QWidget):
    cured = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.can_cure: Callable[[Mapping[str, Value | None]], bool] = lambda change: True
        self.buttons: dict[str, QtWidgets.QPushButton] = {}
        self._rows = QtWidgets.QWidget()
        self._layout = column(self, self._rows)

    def _button(self, check: Check) -> QtWidgets.QPushButton:
        button, possible = QtWidgets.QPushButton(translate("Planetary", "Apply cure")), self.can_cure(check.change)
        button.setEnabled(possible)
        button.setToolTip(
            say(check.change_text) if possible else translate("Planetary", "This would replace a formula")
        )
        button.clicked.connect(lambda: self.cured.emit(check.change))
        return button

    def show_checks(self, checks: Sequence[Check], several_stages: bool) -> None:
        self._rows.hide()
        self._rows.deleteLater()
        self._rows, self.buttons = QtWidgets.QWidget(), {}
        grid = QtWidgets.QGridLayout(self._rows)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        for check in sorted(checks, key=_urgency):
            row, badge = grid.rowCount(), QtWidgets.QLabel()
            paint_status(badge, check.status, translate("Planetary", check.status.value))
            badge.setAlignment(QtCore.Qt.AlignmentFlag.AlignCenter)
            grid.addWidget(badge, row, 0, QtCore.Qt.AlignmentFlag.AlignTop)
            grid.addWidget(_label(check, several_stages), row, 1)
            if check.change:
                self.buttons[check.id] = self._button(check)
                grid.addWidget(self.buttons[check.id], row + 1, 1, QtCore.Qt.AlignmentFlag.AlignLeft)
        self._layout.addWidget(self._rows)
