"""The verdict and the few figures that matter most, or why there are none."""

from __future__ import annotations

from ...analysis import Analysis
from ...checks.check import Status
from ...parameters.errors import DesignError
from ...report.contents import units_of, verdict_in_words, verdict_shade
from ...report.digest import main_figures
from ..qt import QtWidgets, translate
from .basics import RowsLabel, column, say
from .gear_selector import GearSelector
from .pinned import PinnedLabel


class Headline(QtWidgets.QWidget):
    """`is_short` leaves out the torque and adds the teeth's safeties, for a panel in which the load is being edited."""

    def __init__(self, is_short: bool = False) -> None:
        super().__init__()
        self._is_short = is_short
        self.verdict, self.figures = PinnedLabel(), RowsLabel()
        self.gear = GearSelector()
        self._analysis: Analysis | None = None
        self.gear.currentIndexChanged.connect(lambda _: self._analysis and self._show_figures(self._analysis))
        column(self, self.verdict, self.gear, self.figures)

    def show_analysis(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self.gear.offer(analysis)
        self._show_figures(analysis)

    def _show_figures(self, analysis: Analysis) -> None:
        """Ratio, torque and efficiency are the chosen gear's. The safeties cover all gears."""
        rows = main_figures(analysis, self.gear.case).rows
        ratio, torque, efficiency, size, mass = ((say(str(label)), say(str(text))) for label, text in rows)
        safeties = translate("Planetary", "bending {}, pitting {}").format(
            *(units_of(analysis).text(analysis.least_safety(kind), "", 2) for kind in ("bending", "pitting"))
        )
        safety = translate("Planetary", "Least safety"), safeties
        self.verdict.show_status(verdict_shade(analysis), say(verdict_in_words(analysis)), ": ".join(safety))
        self.figures.show_rows(
            (ratio, efficiency, size, mass, safety) if self._is_short else (ratio, torque, efficiency, size, mass)
        )

    def show_faults(self, error: DesignError) -> None:
        self._analysis = None
        self.verdict.show_status(
            Status.FAIL, translate("Planetary", "The sheet cannot be used; the model is out of date."), say(str(error))
        )
        self.figures.setText(say(str(error)))
