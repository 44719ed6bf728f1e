"""The results panel's content: checks, safeties and the train, each on a tab."""

from __future__ import annotations

from ...analysis import Analysis
from ...checks.check import Status
from ...parameters.errors import DesignError
from ...report.contents import units_of
from ...report.digest import digest_of
from ...report.tables import drive as drive_tables
from ...report.tables.heat import heat_balance
from ...report.tables.iso import IsoTables
from ...report.tables.shifts import narrow_gear_tables
from ..qt import QtWidgets, translate
from .basics import PLOT_WIDTH, Fold, Picture, RowsLabel, Tabs, column, say, show_tables, text_label
from .checklist import Checklist
from .headline import Headline


class Results(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.analysis: Analysis | None = None
        self.headline, self.checks, self.other_checks = Headline(), Checklist(), Checklist()
        self.margins, self.unchecked = RowsLabel(), RowsLabel()
        self.more = Fold(translate("Planetary", "All other checks"), lambda: self.other_checks)
        self.safeties, self.efficiency, self.schematic, self.levers = Picture(), Picture(), Picture(), Picture()
        self.summary, self.shifts = text_label(), text_label()
        self.report = QtWidgets.QPushButton(translate("Planetary", "Write and open the report"))
        digest, rating, train = QtWidgets.QWidget(), QtWidgets.QWidget(), QtWidgets.QWidget()
        column(digest, self.checks, self.margins, self.unchecked, self.more)
        column(rating, self.safeties, self.summary, self.efficiency)
        column(train, self.schematic, self.shifts, self.levers)
        titles = translate("Planetary", "Checks"), translate("Planetary", "Rating"), translate("Planetary", "Train")
        self.tabs = Tabs(dict(zip(titles, (digest, rating, train), strict=True)))
        self.tabs.currentChanged.connect(self._fill)
        column(self, self.headline, self.report, self.tabs)

    def _show_digest(self, analysis: Analysis) -> None:
        """What the headline lacks of it, and under the fold the checks that pass or are not made."""
        digest, several_stages = digest_of(analysis), len(analysis.stages) > 1
        self.checks.show_checks([problem.check for problem in digest.problems], several_stages)
        margins = [(str(spare), f"{say(str(title))}: {say(str(text))}") for spare, title, text in digest.margins.rows]
        self.margins.show_rows(margins, say(digest.margins.title))
        unchecked = [("•", f"{say(str(names))}: {say(str(to_do))}.") for names, to_do in digest.unchecked.rows]
        self.unchecked.show_rows(unchecked, say(digest.unchecked.title))
        others = [check for check in analysis.checks if check.status in (Status.PASS, Status.SKIPPED)]
        self.other_checks.show_checks(others, several_stages)

    def _fill(self) -> None:
        """Only the tab on show, as plots take a moment."""
        analysis, tab = self.analysis, self.tabs.currentIndex()
        if analysis is None:
            return
        if tab == 0:
            self._show_digest(analysis)
            return
        from ...report.plots import gears as plots
        from ...report.plots import train as train_plots

        if tab == 1:
            self.safeties.show_figure(
                plots.safeties(analysis, PLOT_WIDTH) if analysis.least_safety("bending") else None
            )
            units, heat = units_of(analysis), analysis.heat if analysis.operations[0].input_power else None
            compared = (stage.side_by_side(is_narrow=True) for stage in IsoTables.of_each_stage(analysis, units))
            tables = [drive_tables.summary(analysis, units), *compared, heat_balance(analysis, units)]
            show_tables(self.summary, [table for table in tables if table.rows])
            self.efficiency.show_figure(plots.efficiency_by_load(heat, units, PLOT_WIDTH) if heat else None)
        else:
            schematic, levers = train_plots.train_figures(analysis, PLOT_WIDTH)
            self.schematic.show_figure(schematic)
            self.levers.show_figure(levers)
            show_tables(self.shifts, narrow_gear_tables(analysis))

    def _set(self, analysis: Analysis | None) -> None:
        self.analysis = analysis
        self.tabs.setVisible(analysis is not None)
        self.report.setEnabled(analysis is not None)
        self._fill()

    def show_analysis(self, analysis: Analysis) -> None:
        self.headline.show_analysis(analysis)
        self._set(analysis)

    def show_faults(self, error: DesignError) -> None:
        self.headline.show_faults(error)
        self._set(None)
