"""Fields made from parameter declarations."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from html import escape
from typing import NamedTuple

from ...checks.check import Status
from ...parameters.names import split_name
from ...parameters.spec import Spec, queried
from ...report.markup import STATUS_COLOURS
from ...sheets.writing import when_empty
from ..qt import QtCore, QtWidgets, translate
from .basics import Fold, column, say, text_label


class Content(NamedTuple):
    text: str
    unit: str
    formula: str = ""


#: Declarations by name. A value that is itself a group is shown folded, under its key.
Group = Mapping[str, "Spec | Group"]

NARROWEST = "0" * 10  # what a field always has room for


def title_of(name: str) -> str:
    return split_name(name)[2].replace("_", " ").capitalize()


def _as_meant(typed: str) -> str:
    """Where the comma is the decimal sign, 1.450 may be either number, and is marked so that it is queried."""
    return queried(typed) if QtCore.QLocale().decimalPoint() == "," else typed


class Field(QtWidgets.QWidget):
    """Numbers are typed as text, so that a decimal comma or a unit means the same in every locale."""

    edited = QtCore.Signal(str)

    def __init__(self, name: str, spec: Spec) -> None:
        super().__init__()
        self._tip = f"{name}: {say(spec.help)} ({say(spec.allowed)})"
        self.unit, self.formula = QtWidgets.QLabel(), ""
        self.unit.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        self.unit.setMinimumWidth(self.fontMetrics().horizontalAdvance("lbf·ft"))
        self._default = when_empty(name, spec)
        self._tip += f". {say('Empty')}: {say(self._default)}"
        self.input: QtWidgets.QLineEdit | QtWidgets.QComboBox
        if choices := ("yes", "no") if spec.kind is bool else spec.choices:
            self.input = box = QtWidgets.QComboBox()
            for choice in ("", *choices):
                box.addItem(say(choice), choice)
            box.currentIndexChanged.connect(lambda _: self._restyle())
            box.setSizeAdjustPolicy(QtWidgets.QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setFocusPolicy(QtCore.Qt.FocusPolicy.StrongFocus)
            box.installEventFilter(self)
            box.activated.connect(lambda _: self.edited.emit(self.text))
        else:
            self.input = line = QtWidgets.QLineEdit()
            line.textEdited.connect(lambda typed: self.edited.emit(_as_meant(typed)))
        self._fault = ""
        self.input.setMinimumWidth(self.fontMetrics().horizontalAdvance(NARROWEST))
        self.show_in_use("")
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.input, 1)
        row.addWidget(self.unit)

    def eventFilter(self, watched: QtCore.QObject, event: QtCore.QEvent) -> bool:
        """Scrolling the panel must not change a material on the way."""
        if event.type() == QtCore.QEvent.Type.Wheel and not self.input.hasFocus():
            event.ignore()
            return True
        return False

    @property
    def text(self) -> str:
        if isinstance(self.input, QtWidgets.QLineEdit):
            return _as_meant(self.input.text()) if self.input.isModified() else self.input.text()
        return str(self.input.currentData() or "")

    def show_in_use(self, text: str) -> None:
        """The value that an empty field stands for, greyed; without one, what an empty field means."""
        if isinstance(self.input, QtWidgets.QLineEdit):
            self.input.setPlaceholderText(text or say(self._default))
        else:
            self.input.setItemText(0, f"({say(text or self._default)})")

    def load(self, content: Content) -> None:
        """A cell with a formula shows its value, and is changed in the sheet."""
        self.formula = content.formula
        self.unit.setText("ƒ(x)" if content.formula else say(content.unit))
        self.input.setEnabled(not content.formula)
        if isinstance(self.input, QtWidgets.QLineEdit):
            self.input.setText(content.text)
            self.input.setCursorPosition(0)
        else:
            if content.text and self.input.findData(content.text) < 0:
                self.input.addItem(content.text, content.text)
            self.input.setCurrentIndex(self.input.findData(content.text) if content.text else 0)
        self.mark("")

    def _restyle(self) -> None:
        style = f"border: 2px solid {STATUS_COLOURS[Status.FAIL]}" if self._fault else ""
        if isinstance(self.input, QtWidgets.QComboBox) and not (style or self.text):
            style = f"QComboBox:!on {{ color: {STATUS_COLOURS[Status.SKIPPED]} }}"
        if style != self.input.styleSheet():
            self.input.setStyleSheet(style)

    def mark(self, fault: str) -> None:
        self._fault = fault
        self._restyle()
        self.setToolTip(f"<p>{escape(say(fault) or self.formula or self._tip)}</p>")


class Form(QtWidgets.QWidget):
    """The fields of a group, and below them a fold for each group within it."""

    edited = QtCore.Signal(str, str)

    def __init__(
        self, group: Group, content_of: Callable[[str], Content], titles: Mapping[str, str] | None = None
    ) -> None:
        """`titles` go before those that are made from the fields' names."""
        super().__init__()
        self._content_of, self._own_titles = content_of, titles or {}
        self._in_use: Mapping[str, str] = {}
        self._applies: Callable[[str], bool] = lambda _: True
        self._titles: dict[str, QtWidgets.QLabel] = {}
        self.fields: dict[str, Field] = {}
        self.folds: dict[str, Fold] = {}
        self._layout = self._fill(self, group, "")

    def insert_below_first(self, widget: QtWidgets.QWidget) -> None:
        self._layout.insertWidget(1, widget)

    def _fill(self, widget: QtWidgets.QWidget, group: Group, path: str) -> QtWidgets.QVBoxLayout:
        """In `folds`, one within another is listed as "outer/inner"."""
        layout = column(widget, self._fields({name: spec for name, spec in group.items() if isinstance(spec, Spec)}))
        layout.setSpacing(0)
        layout.setContentsMargins(6 if path else 0, 0, 0, 0)
        for title, inner in group.items():
            if inner and not isinstance(inner, Spec):
                self.folds[path + title] = Fold(title, partial(self._unfolded, inner, f"{path}{title}/"))
                layout.addWidget(self.folds[path + title])
        return layout

    def _unfolded(self, group: Group, path: str) -> QtWidgets.QWidget:
        widget = QtWidgets.QWidget()
        self._fill(widget, group, path)
        return widget

    def _fields(self, specs: Mapping[str, Spec]) -> QtWidgets.QWidget:
        """A long title wraps, so that it takes no room from its field."""
        widget = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(widget)
        grid.setContentsMargins(2, 2, 0, 4)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(0, 2)
        grid.setColumnStretch(1, 3)
        for row, (name, spec) in enumerate(specs.items()):
            self.fields[name] = field = Field(name, spec)
            field.load(self._content_of(name))
            field.show_in_use(self._in_use.get(name, ""))
            field.edited.connect(partial(self.edited.emit, name))
            self._titles[name] = text_label(self._own_titles.get(name) or translate("Planetary", title_of(name)))
            grid.addWidget(self._titles[name], row, 0)
            grid.addWidget(field, row, 1)
            self._show_if_wanted(name)
        return widget

    def _show_if_wanted(self, name: str) -> None:
        field = self.fields[name]
        is_wanted = bool(self._applies(name) or field.text or field.input.hasFocus())
        field.setVisible(is_wanted)
        self._titles[name].setVisible(is_wanted)

    def show_only(self, applies: Callable[[str], bool]) -> None:
        """Hide the empty fields that do not apply."""
        self._applies = applies
        for name in self.fields:
            self._show_if_wanted(name)

    def show_in_use(self, texts: Mapping[str, str]) -> None:
        self._in_use = texts
        for name, field in self.fields.items():
            field.show_in_use(texts.get(name, ""))

    def reload(self) -> None:
        """All fields but the one that is being typed in."""
        for name, field in self.fields.items():
            if not field.input.hasFocus():
                field.load(self._content_of(name))

    def mark(self, faults: Sequence[tuple[str, str]]) -> None:
        """Outline the fields named, and no others."""
        for name, field in self.fields.items():
            field.mark(dict(faults).get(name, ""))
