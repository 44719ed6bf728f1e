"""The three searches."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import replace
from functools import partial
from textwrap import wrap
from typing import Any

from ...analysis import Analysis
from ...checks.check import Status
from ...parameters.errors import DesignError
from ...report import searches
from ...report.contents import verdict_in_words, verdict_shade
from ...report.language import language
from ...report.table import Number, Table, Units, shown
from ...report.tables.drive import shift_table
from ...search.misses import Miss
from ...search.size import find_sizes
from ...search.space import Found, Progress
from ...search.speeds import Transmission, find_speeds
from ...search.stage_size import Sized
from ...search.teeth import find_teeth
from ..field_units import FieldUnit
from ..qt import QtCore, QtWidgets, language_name, translate
from .basics import PLOT_WIDTH, Picture, Tabs, column, delay, say, scroll_area_of, show_tables, text_label
from .form import Content, Form
from .job import Job
from .pinned import PinnedLabel
from .search_forms import LOADS, PEAKS, SearchForm, size_form, speeds_form, teeth_form

_INDEX = QtCore.Qt.ItemDataRole.UserRole
_SCROLLS = 8  # in a row, since FreeCAD's task panel takes some turns to grow to its new content
_MARGIN = 4  # pixels
#: How the titles of a list of gearboxes begin that come first, as a panel shows only five columns or so.
_LEADING = ("Checks", "Ratio", "Mass", "Ø", "Length")


class _Item(QtWidgets.QTableWidgetItem):
    """Sorts by its number, if it has one."""

    number = 0.0

    def __lt__(self, other: QtWidgets.QTableWidgetItem) -> bool:
        return (self.number, self.text()) < (getattr(other, "number", 0.0), other.text())


class Search(QtWidgets.QWidget):
    """One search: its options, its progress, a sortable table, and a picture of the chosen row."""

    chosen = QtCore.Signal(object)

    def __init__(
        self,
        asked: SearchForm,
        find: Callable[..., Found[Any]],
        tabulate: Callable[[Any], Table],
        typed: dict[str, str],
        from_sheet: Mapping[str, Any] | None = None,
        inch: bool = False,
    ) -> None:
        """`typed` holds the fields' texts, and is kept up to date. An empty field shows its value `from_sheet`."""
        super().__init__()
        self._typed, self._from_sheet = typed, from_sheet or {}
        self._asked, self._find, self._tabulate = asked, find, tabulate
        self.results: list[Any] = []
        self.misses: Sequence[Miss] = ()  # of the brief's limits, if the one result is only the nearest to it
        self._units = {name: FieldUnit(name, spec, "", inch) for name, spec in asked.specs.items()}
        self.form = Form(
            asked.group,
            lambda name: Content(typed.get(name, ""), "%" if name == "tolerance" else self._units[name].unit),
            asked.titles,
        )
        self._show_the_sheets_values()
        self.form.edited.connect(self._show_the_sheets_values)
        for title, names in asked.folds.items():
            if typed.keys() & set(names):  # A remembered option must not count unseen.
                self.form.folds[title].button.click()
        self.progress = Job(translate("Planetary", "Search"), self._start)
        self.button, self.message, self.table = self.progress.button, text_label(), QtWidgets.QTableWidget()
        self.picture, self.details = Picture(), text_label()
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.verticalHeader().hide()
        self.table.setWordWrap(False)
        self.table.setFixedHeight(220)
        column(self, self.form, self.button, self.progress, self.message, self.table, self.picture, self.details)
        self.table.hide()
        self._scrolling, self._scrolls_left = delay(self, 50, self._scroll_to_answer), 0
        self.progress.finished.connect(self._finish)
        self.table.itemSelectionChanged.connect(self._select)

    @property
    def is_running(self) -> bool:
        return self.progress.is_running

    def _show_the_sheets_values(self) -> None:
        """In the empty fields. A load that is typed takes the place of the sheet's, in whichever form that is."""
        shown = {name: self._units[name].text(value) for name, value in self._from_sheet.items() if name in self._units}
        for rivals in (LOADS, PEAKS):
            if any(name in self.form.fields and self.form.fields[name].text for name in rivals):
                shown |= dict.fromkeys(rivals, "unused")
            elif shown.keys() & set(rivals):
                shown = dict.fromkeys(rivals, "unused") | shown
        self.form.show_in_use({name: say(text) for name, text in shown.items()})

    def _work(self, options: dict[str, Any], progress: Progress) -> tuple[Found[Any], list[Any], Table]:
        found = self._find(self._asked.request(**options), progress)
        results = found.results or list(filter(None, [getattr(found, "nearest", None)]))
        return found, results, self._tabulate(found)

    def remember(self) -> None:
        self._typed.clear()
        self._typed.update(
            {
                name: self._units[name].for_the_sheet(field.text)
                for name, field in self.form.fields.items()
                if field.text.strip()
            }
        )

    def _start(self) -> None:
        self.remember()
        options = self._asked.options(self._typed)
        if "sheet" in self._from_sheet:
            options["sheet"] = self._from_sheet["sheet"]
        self.progress.run(partial(self._work, options))

    def cancel(self) -> None:
        self.progress.cancel()

    def _finish(self, job: Future[tuple[Found[Any], list[Any], Table]]) -> None:
        error = job.exception()
        self.form.mark(
            [(fault.name, fault.problem) for fault in error.faults] if isinstance(error, DesignError) else ()
        )
        found, self.results, table = (Found(0, [], str(error)), [], Table("", (), [])) if error else job.result()
        self.misses = getattr(found, "misses", ())
        counted = translate("Planetary", "{} of {} shown. Choose a row to see it.").format(
            len(self.results), f"{found.count:,}"
        )
        self.message.setText(f"{say(found.note) or counted} {say(table.note)}")
        self._fill(language(language_name()).table(table))
        if "Checks" in table.header:
            self._put_first([n for word in _LEADING for n, title in enumerate(table.header) if title.startswith(word)])
        self._illustrate(None)

    def _put_first(self, columns: Sequence[int]) -> None:
        header = self.table.horizontalHeader()
        for place, each in enumerate(columns):
            header.moveSection(header.visualIndex(each), place)

    def _fill(self, table: Table) -> None:
        self.table.setSortingEnabled(False)
        self.table.clear()
        self.table.setRowCount(len(table.rows))
        self.table.setColumnCount(len(table.header))
        self.table.setHorizontalHeaderLabels(["\n".join(wrap(title, 18)) for title in table.header])
        for index, row in enumerate(table.rows):
            for place, cell in enumerate(row):
                text = say(cell.value) if isinstance(cell, Status) else shown(cell)
                item = _Item(text.replace(" + ", "\n").replace(": ", ":\n"))
                item.number = cell.value if isinstance(cell, Number) else 0.0
                item.setData(_INDEX, index)
                self.table.setItem(index, place, item)
        self.table.horizontalHeader().setSortIndicator(-1, QtCore.Qt.SortOrder.AscendingOrder)
        self.table.setSortingEnabled(True)
        self.table.resizeColumnsToContents()
        self.table.resizeRowsToContents()
        self.table.setVisible(bool(table.rows))
        self._scroll_soon()

    def _scroll_soon(self) -> None:
        self._scrolls_left = _SCROLLS
        self._scrolling.start()

    def _scroll_to_answer(self) -> None:
        """Bring the message and the table into sight. If both do not fit, the message wins until a row is chosen."""
        if not ((area := scroll_area_of(self)) and self.isVisible()):
            return
        viewport, bar = area.viewport(), area.verticalScrollBar()
        last = self.table if self.table.isVisible() else self.message
        hidden = last.mapTo(viewport, last.rect().bottomLeft()).y() + _MARGIN - viewport.height()
        if not self.table.selectedItems():
            hidden = min(hidden, self.message.mapTo(viewport, QtCore.QPoint(0, 0)).y() - _MARGIN)
        bar.setValue(bar.value() + max(0, hidden))
        self._scrolls_left -= 1
        if self._scrolls_left:
            self._scrolling.start()

    def _select(self) -> None:
        for item in self.table.selectedItems()[:1]:
            self._illustrate(item.data(_INDEX))
            self.chosen.emit(self.results[item.data(_INDEX)].values)
            self._scroll_soon()

    def _illustrate(self, index: int | None) -> None:
        result = self.results[index or 0] if self.results else None
        figure, tables = None, []
        if isinstance(result, Sized):
            from ...report.plots.gears import trade_off

            figure = trade_off(self.results, index, PLOT_WIDTH)
        elif isinstance(result, Transmission) and index is not None:
            from ...report.plots.train import lever_diagram

            figure = lever_diagram(result.train, result.train.unit_speeds, PLOT_WIDTH)
            tables = [replace(shift_table(result.shifts), note=""), searches.equivalents_table(result)]
        self.picture.show_figure(figure)
        show_tables(self.details, tables)


class Finder(QtWidgets.QWidget):
    """`target` is the label of the gearbox that a chosen row is written to; None for a new one.

    `typed` holds each search's fields by the search's name, and `from_sheet` the gearbox's `sheet` and its figures.
    """

    chosen = QtCore.Signal(object)

    def __init__(
        self,
        target: str | None,
        typed: dict[str, dict[str, str]] | None = None,
        from_sheet: Mapping[str, Any] | None = None,
        inch: bool = False,
    ) -> None:
        super().__init__()
        self._units = Units(inch)
        self._misses: Sequence[Miss] = ()  # of the row that was chosen last
        self.typed = {name: dict((typed or {}).get(name, {})) for name in ("size", "teeth", "speeds")}
        self.size_search = Search(
            size_form(),
            find_sizes,
            partial(searches.sizes_table, units=self._units),
            self.typed["size"],
            from_sheet,
            inch,
        )
        self.teeth_search = Search(
            teeth_form(),
            find_teeth,
            lambda found: searches.teeth_table(found.results),
            self.typed["teeth"],
        )
        self.speeds_search = Search(
            speeds_form(),
            find_speeds,
            lambda found: searches.speeds_table(found.results),
            self.typed["speeds"],
        )
        self._searches = self.size_search, self.teeth_search, self.speeds_search
        titles = translate("Planetary", "Size"), translate("Planetary", "Teeth"), translate("Planetary", "Speeds")
        self.tabs = Tabs(dict(zip(titles, self._searches, strict=True)))
        for search in self._searches:
            search.chosen.connect(partial(self._hand_on, search))
        replacing = translate("Planetary", "A chosen row gives {} new teeth, and keeps its other settings.")
        purpose = replacing.format(target) if target else translate("Planetary", "A chosen row makes a new gearbox.")
        self.verdict, self.remark = PinnedLabel(), text_label(purpose)
        column(self, self.verdict, self.remark, self.tabs)
        self.verdict.hide()

    def _hand_on(self, search: Search, values: object) -> None:
        self._misses = search.misses
        self.chosen.emit(values)

    def show_outcome(self, analysis: Analysis, remark: str) -> None:
        """Of the sheet as it was written, which may hold more than the search has sized for."""
        shade, words = verdict_shade(analysis), say(verdict_in_words(analysis))
        if self._misses:
            missed = say(searches.misses_in_words(self._misses, self._units))
            shade, words = Status.FAIL, f"{missed[0].upper()}{missed[1:]}. {words}"
        self.verdict.show_status(shade, words)
        self.verdict.show()
        if remark:
            self.remark.setText(remark)

    def cancel(self) -> None:
        for search in self._searches:
            search.remember()
            search.cancel()
