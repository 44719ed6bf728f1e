"""Editing a gearbox's parameters. The sheet stays the one place that holds them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import FreeCADGui

from ...document.cells import cells_of, is_formula
from ...document.entries import reading_of
from ...document.gearbox import analysis_of
from ...document.model import gearbox_model
from ...document.sheet import content_of, set_text, set_values, with_formulas
from ...document.stored import FORMAT_VERSION
from ...parameters.entries.entry import Entry
from ...parameters.entries.naming import rivals_of
from ...parameters.errors import DesignError
from ...parameters.kinds import KINDS_BY_NAME
from ...parameters.names import STAGE_SPECS, prefixed, spec_of, split_name
from ...parameters.spec import Value, written
from ...report.effective_values import values_in_use
from ...search.other_kind import other_kind
from .. import dialogs
from ..display import displayed, prefers_inches
from ..field_units import FieldUnit
from ..qt import translate
from ..widgets.basics import delay
from ..widgets.editor import Editor
from ..widgets.form import Content
from .base import Panel

LOW_WINDOW = 850  # pixels


def _stage_of(name: str) -> int | None:
    _, number, base = split_name(name)
    return number if base in STAGE_SPECS else None


class EditPanel(Panel):
    step = "Edit gearbox"

    def __init__(self, gearbox: Any) -> None:
        if gearbox.FormatVersion > FORMAT_VERSION or not gearbox.Sheet:
            gearbox_model(gearbox)  # which says why it cannot be edited
        self.sheet = gearbox.Sheet
        self._left: dict[tuple[int, str], Mapping[str, Value]] = {}  # the sheet, as a stage last had each kind
        self._changed_with_kinds: set[str] = set()
        self._read()
        self.editor = Editor(self._content, list(self._entries), FreeCADGui.getMainWindow().height() < LOW_WINDOW)
        super().__init__(gearbox.Document, gearbox, self.editor, translate("Planetary", "Edit gearbox"), "edit")
        self._preview = delay(self.editor, 60, self._refresh)
        self._rebuild = delay(self.editor, 500, self._rebuild_if_usable)
        self.editor.form.edited.connect(self._typed)
        self.editor.headline.gear.start_with(gearbox.LoadCase)
        self.editor.headline.gear.currentIndexChanged.connect(self._show_gear)
        self.offer_cures(self.editor.checks)

    def _read(self) -> None:
        """Once for all the fields, as each reading makes FreeCAD write the whole sheet out."""
        reading = reading_of(self.sheet)
        self._entries, self._values, self._cells = reading.entries, reading.values, cells_of(self.sheet)
        self._inch = self._values.get("report_units", "inch" if prefers_inches() else "SI") == "inch"

    def _unit(self, name: str) -> FieldUnit:
        return FieldUnit(name, spec_of(name), self._entries[name].unit if name in self._entries else "", self._inch)

    def _content(self, name: str) -> Content:
        entry, unit = self._entries.get(name, Entry(name, None)), self._unit(name)
        if entry.place is None or entry.content is None:
            return Content("", unit.unit)
        content = self._cells[entry.place].content
        text = (
            unit.text(self._values[name], 6) if unit.is_converted and name in self._values else written(entry.content)
        )
        return Content(text, unit.unit, content if is_formula(content) else "")

    def _replaced_by(self, name: str) -> list[str]:
        """The filled cells that this parameter stands in place of, as a power does of a torque. Formulas stay."""
        group, number, base = split_name(name)
        rivals = [prefixed(group, number, rival) for rival in rivals_of(base) if rival != base]
        return [rival for rival in rivals if content_of(self.sheet, rival) and not with_formulas(self.sheet, [rival])]

    def _with_another_kind(self, number: int, kind: str) -> dict[str, Value | None]:
        """A new kind brings guesses for its gears. One that this panel has had before gets its own values back."""
        self.sheet.recompute()
        values = reading_of(self.sheet).values
        old = str(values.get(prefixed("stage", number, "kind"), "simple"))
        if old == kind:
            return {}
        self._left[number, old] = values
        changes = other_kind(values, number, kind)
        self._changed_with_kinds |= changes.keys()
        if (before := self._left.get((number, kind))) is not None:
            own = (name for name in self._changed_with_kinds if _stage_of(name) in (number, None))
            changes = {name: before.get(name) for name in own if before.get(name) != values.get(name)}
        return changes

    def _going_with(self, name: str, text: str) -> dict[str, Value | None]:
        """The other cells that change with this one. Formulas stay."""
        _, number, base = split_name(name)
        if base != "kind":
            return dict.fromkeys(self._replaced_by(name) if text.strip() else [])
        changes = self._with_another_kind(number, text or "simple") if (text or "simple") in KINDS_BY_NAME else {}
        return {n: value for n, value in changes.items() if n != name and not with_formulas(self.sheet, [n])}

    def _show_gear(self, index: int) -> None:
        self.before_change()
        self.gearbox.LoadCase = index + 1

    def _typed(self, name: str, text: str) -> None:
        others = self._going_with(name, text)
        self.before_change([name, *others])
        set_text(self.sheet, name, self._unit(name).for_the_sheet(text))
        set_values(self.sheet, others)
        self._preview.start()
        self._rebuild.start()

    def _is_usable(self) -> bool:
        self.sheet.recompute()
        try:
            gearbox_model(self.gearbox)
        except DesignError:
            return False
        return True

    def _rebuild_if_usable(self) -> None:
        """A refused value is shown in the panel. A recompute would only print it again as an error."""
        if self.document.Recomputing:  # FreeCAD's progress bar lets timers run.
            self._rebuild.start()
        elif self._is_usable():
            self.document.recompute()

    def accept(self) -> bool:
        if self._originals and not self._is_usable():
            self.recomputed()
            dialogs.tell(
                translate("Planetary", "Correct this, or press Cancel:") + f"\n{self.editor.headline.figures.text()}"
            )
            return False
        return super().accept()

    def _cure(self, change: Mapping[str, Value | None]) -> None:
        """Within the panel's own step."""
        self.before_change(change)
        set_values(self.sheet, change)
        self.document.recompute()

    def _refresh(self) -> None:
        if not self.document.Recomputing:
            self.sheet.recompute()
            self.recomputed()

    def recomputed(self) -> None:
        self._read()
        self.editor.form.reload()
        self.editor.show_fields_for(self._values)
        try:
            analysis = displayed(analysis_of(self.gearbox))
        except DesignError as error:
            self.editor.show_faults(error)
            return
        self.editor.show_analysis(analysis)
        self.editor.form.show_in_use(
            {name: self._unit(name).text(value) for name, value in values_in_use(analysis).items()}
        )

    def start(self) -> None:
        self.recomputed()

    def stop(self) -> None:
        self._preview.stop()
        self._rebuild.stop()
