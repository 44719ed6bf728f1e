"""Find design: choosing a row writes the sheet and shows the model."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

import FreeCAD

from ...analysis import Analysis, analyse
from ...document import analysis_of, make_gearbox
from ...document.sheet import lay_out, places_of, set_values, with_formulas
from ...parameters.entries.naming import rivals_of
from ...parameters.spec import Value
from ...search.brief import PARAMETER_OPTIONS, without_old_teeth
from ...sheets.reading import read_design
from ...sheets.writing import TEMPLATE
from .. import dialogs
from ..camera import show_whole
from ..display import prefers_inches
from ..qt import translate
from ..widgets.finder import Finder
from .base import Panel

_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/Planetary"


def _size_options(analysis: Analysis) -> dict[str, Any]:
    """The sheet as the brief, and what its empty fields then stand for."""
    values = analysis.design.values
    kept = without_old_teeth(values)
    shown = kept | {option: kept.get(name) for option, name in PARAMETER_OPTIONS.items()}
    shown |= {"ratio": analysis.ratio, "module": None, "planets": None}
    return {"sheet": dict(values), **{option: value for option, value in shown.items() if value}}


def _merged(original: Mapping[str, Value], found: Mapping[str, Value]) -> dict[str, Value]:
    """A whole design as it is; tooth counts over all of the sheet that does not belong to its old teeth."""
    if "face_width" in found:
        return dict(found)
    replaced = {rival for name in found for rival in rivals_of(name)}
    return {name: value for name, value in without_old_teeth(original).items() if name not in replaced} | dict(found)


def _remembered() -> dict[str, dict[str, str]]:
    try:
        stored = json.loads(FreeCAD.ParamGet(_PREFERENCES).GetString("FindDesign", "{}"))
        return {search: {name: str(text) for name, text in typed.items()} for search, typed in stored.items()}
    except (ValueError, AttributeError):
        return {}


class FindPanel(Panel):
    step = "Find design"

    def __init__(self, document: Any, gearbox: Any) -> None:
        analysis = analysis_of(gearbox) if gearbox else None
        self._original = dict(analysis.design.values) if analysis else {}
        self._current = self._original
        self._own_rows = set(places_of(gearbox.Sheet)) if gearbox else set()
        self._is_new = gearbox is None
        self.finder = Finder(
            gearbox.Label if gearbox else None,
            _remembered(),
            _size_options(analysis) if analysis else {},
            prefers_inches(),
        )
        super().__init__(document, gearbox, self.finder, translate("Planetary", "Find design"), "find")
        self.finder.chosen.connect(self._choose)

    def _choose(self, found: Mapping[str, Value]) -> None:
        """Tooth counts alone need a module, a load and materials: the sheet's, or else the template's."""
        values = _merged(self._original or TEMPLATE, found)
        changed = [name for name in {*self._current, *values} if self._current.get(name) != values.get(name)]
        with dialogs.reporting():
            analyse(values)
            if self.gearbox and (formulas := with_formulas(self.gearbox.Sheet, changed)):
                dialogs.confirm(translate("Planetary", "Replace the formulas of {}?").format(", ".join(formulas)))
            with dialogs.busy():
                self._write(values, changed)

    def _write(self, values: dict[str, Value], changed: list[str]) -> None:
        if self.gearbox is None:
            self.before_change()
            self.gearbox = make_gearbox(self.document, values, empty_rows=False)
        else:
            self.before_change(changed)
            self._rewrite(self.gearbox.Sheet, values, changed)
            self.document.recompute()
        self._current = values
        show_whole(self.gearbox)
        emptied = [name for name in self._original if not values.keys() & {name, *rivals_of(name)}]
        remark = translate("Planetary", "Emptied, as they went with the old teeth: {}. Cancel restores them.")
        self.finder.show_outcome(analysis_of(self.gearbox), remark.format(", ".join(emptied)) if emptied else "")

    def _rewrite(self, sheet: Any, values: dict[str, Value], changed: list[str]) -> None:
        """No row that an earlier choice has added is left without a value."""
        if self._is_new:
            sheet.clearAll()
            lay_out(sheet, read_design(values), empty_rows=False)
            return
        for name, place in places_of(sheet).items():
            if name not in values and name not in self._own_rows:
                sheet.clear(f"A{place.row}:D{place.row}")
        set_values(sheet, {name: values.get(name) for name in changed})

    def stop(self) -> None:
        self.finder.cancel()
        FreeCAD.ParamGet(_PREFERENCES).SetString("FindDesign", json.dumps(self.finder.typed))
