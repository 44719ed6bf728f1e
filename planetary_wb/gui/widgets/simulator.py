"""The Simulate panel's content: the findings, each mesh with its pictures, and each stage's vibration."""

from __future__ import annotations

from concurrent.futures import Future
from functools import partial

from ...analysis import Analysis
from ...parameters.errors import DesignError
from ...report.simulation_tables import WHAT_TO_COMPARE, SimulationTables, overview
from ...simulation.findings import findings
from ...simulation.gearbox import Simulation, simulate
from ..qt import QtWidgets, translate
from .basics import PLOT_WIDTH, Picture, Tabs, column, say, show_tables, text_label
from .checklist import Checklist
from .job import Job


class Simulator(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._analysis: Analysis | None = None
        self.simulation: Simulation | None = None
        self._choices: list[tuple[SimulationTables, str]] = []
        self.job, self.message = Job(translate("Planetary", "Simulate"), self._run), text_label()
        self.report = QtWidgets.QPushButton(translate("Planetary", "Write and open the report"))
        self.findings, self.mesh = Checklist(), QtWidgets.QComboBox()
        self.fields, self.patterns, self.errors, self.campbell = Picture(), Picture(), Picture(), Picture()
        self.proposal, self.figures, self.modes = text_label(), text_label(), text_label()
        pages = [QtWidgets.QWidget() for _ in range(3)]
        column(pages[0], self.findings, self.proposal)
        column(pages[1], self.fields, self.patterns, self.errors, self.figures, text_label(say(WHAT_TO_COMPARE)))
        column(pages[2], self.campbell, self.modes)
        titles = (
            translate("Planetary", "Findings"),
            translate("Planetary", "Teeth"),
            translate("Planetary", "Vibration"),
        )
        self.tabs = Tabs(dict(zip(titles, pages, strict=True)))
        column(self, self.job.button, self.job, self.message, self.report, self.mesh, self.tabs)
        self.job.finished.connect(self._finish)
        self.tabs.currentChanged.connect(self._fill)
        self.mesh.activated.connect(self._fill)
        self._show(None, "")

    def _run(self) -> None:
        if self._analysis:
            self._show(None, "")
            self.job.run(partial(simulate, self._analysis))

    def simulate(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._run()

    def show_faults(self, error: DesignError) -> None:
        self._analysis = None
        self.job.cancel()
        self._show(None, say(str(error)))

    def _finish(self, future: Future[Simulation]) -> None:
        if error := future.exception():
            self._show(None, say(str(error)))
        else:
            self._show(future.result(), "")

    def _show(self, simulation: Simulation | None, message: str) -> None:
        self.simulation, chosen = simulation, self.mesh.currentIndex()
        self.message.setText(message)
        for widget in (self.report, self.mesh, self.tabs):
            widget.setVisible(simulation is not None)
        self.message.setVisible(bool(message))
        self.job.button.setVisible(simulation is None and not message)
        if simulation:
            self._choices = [
                (each, name) for each in SimulationTables.of(simulation) for name in each.simulation.meshes
            ]
            self.mesh.clear()
            self.mesh.addItems(
                [say(each.title(f"{each.stage.pairs[name].title} mesh")) for each, name in self._choices]
            )
            self.mesh.setCurrentIndex(chosen if 0 <= chosen < len(self._choices) else 0)
            self._fill()

    def _fill(self) -> None:
        """Only the tab on show, as plots take a moment."""
        if not (simulation := self.simulation):
            return
        tab, (tables, name) = self.tabs.currentIndex(), self._choices[self.mesh.currentIndex()]
        self.mesh.setVisible(tab > 0)
        if tab == 0:
            self.findings.show_checks(findings(simulation), len(simulation.stages) > 1)
            show_tables(self.proposal, [each.proposal() for each in SimulationTables.of(simulation)])
            return
        from ...report.plots import simulation as plots

        if tab == 1:
            self.fields.show_figure(plots.stress_fields(tables.simulation, name, tables.units, PLOT_WIDTH))
            self.patterns.show_figure(plots.contact_patterns(tables.simulation, name, tables.units, PLOT_WIDTH))
            self.errors.show_figure(plots.transmission_errors(tables.simulation, name, PLOT_WIDTH))
            show_tables(self.figures, [tables.mesh(name), tables.beside_the_standards(name), tables.ring_and_planets()])
        else:
            self.campbell.show_figure(plots.campbell_diagram(tables.simulation, PLOT_WIDTH))
            show_tables(self.modes, [overview(simulation), tables.modes()])
