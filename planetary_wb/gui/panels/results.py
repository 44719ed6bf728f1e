"""Checks, safeties and the train, kept up to date while the panel is open."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...document import analysis_of
from ...document.stored import transaction
from ...parameters.errors import DesignError
from .. import dialogs
from ..display import displayed
from ..widgets.results import Results
from .base import Panel


class ResultsPanel(Panel):
    def __init__(self, gearbox: Any, tab: int, write_report: Callable[[Any], None]) -> None:
        self.results, self._write_report = Results(), write_report
        super().__init__(gearbox.Document, gearbox, self.results, gearbox.Label, "check")
        self.results.tabs.setCurrentIndex(tab)
        self.results.headline.gear.start_with(getattr(gearbox, "LoadCase", 1))
        self.results.headline.gear.currentIndexChanged.connect(self._show_gear)
        self.results.report.clicked.connect(self._report)
        self.offer_cures(self.results.checks)
        self.offer_cures(self.results.other_checks)

    def _show_gear(self, index: int) -> None:
        with transaction(self.document, "Change gear"):
            self.gearbox.LoadCase = index + 1

    def _report(self) -> None:
        with dialogs.reporting():
            self._write_report(self.gearbox)

    def recomputed(self) -> None:
        try:
            self.results.show_analysis(displayed(analysis_of(self.gearbox)))
        except DesignError as error:
            self.results.show_faults(error)

    def start(self) -> None:
        self.recomputed()
