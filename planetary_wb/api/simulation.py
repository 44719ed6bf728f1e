"""The public `simulate`."""

from __future__ import annotations

from typing import Any

from ..analysis import Analysis
from ..report.data.simulation import simulation_data
from ..search.space import Progress, no_progress
from ..sheets.reading import Source
from ..simulation import gearbox
from .analysis import analyse


class Simulation(gearbox.Simulation):
    """Real stresses, tooth contact and vibration. Its public names are listed in docs/scripting.md."""

    @property
    def figures(self) -> dict[str, Any]:
        """A new dict, equal to what `planetary simulate --json` prints."""
        return simulation_data(self)


def simulate(source: Analysis | Source, progress: Progress = no_progress) -> Simulation:
    """Of an Analysis, or of whatever `analyse` takes. Raises DesignError without a load, or gears that run."""
    result = gearbox.simulate(source if isinstance(source, Analysis) else analyse(source), progress)
    return Simulation(result.analysis, result.stages)
