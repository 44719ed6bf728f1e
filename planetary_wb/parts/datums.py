"""Reference geometry of a stage, for the user's own features to attach to."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..elements.planets.bodies import ring_radius
from .frame import Frame
from .part import Pose


class DatumShape(NamedTuple):
    """An axis, two discs at the gears' faces, and an axis for each planet."""

    radius: float
    width: float
    pins: tuple[complex, ...]


@dataclass(frozen=True)
class Datums:
    key: str
    name: str
    body: DatumShape
    base: float

    def posed(self, input_angle: float = 0.0, explode: float = 0.0) -> list[Pose]:
        """Datums stay where the gearbox is at rest."""
        return [Pose(z=self.base)]


def datums_of(frame: Frame) -> Datums:
    pins = (centre for planet in frame.stage.planets for centre in frame.stage.centres(planet))
    shape = DatumShape(ring_radius(frame.stage, frame.bodies), frame.stage.top - frame.stage.bottom, tuple(pins))
    return Datums(frame.key("datums"), frame.title("datums"), shape, frame.base + frame.stage.bottom)
