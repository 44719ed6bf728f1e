"""The public `analyse`."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from .. import analysis
from ..report.data.analysis import plain_figures
from ..sheets.reading import Source


class Analysis(analysis.Analysis):
    """All that is worked out from a design. Its public names are listed in docs/scripting.md."""

    @property
    def figures(self) -> dict[str, Any]:
        """A new dict, equal to what `planetary check --json` prints."""
        return plain_figures(self)


def analyse(source: Source) -> Analysis:
    """Geometry, speeds, loads, ratings and checks of a Design, or of whatever `read_design` takes.

    A design that fails a check is still analysed. Raises DesignError if the input cannot be used.
    """
    result = analysis.analyse(source)
    return Analysis(**{field.name: getattr(result, field.name) for field in fields(result)})
