"""All that is known of one stage."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from .elements.flange import Flange
from .elements.hubs import Hub
from .elements.planets.bodies import Bodies
from .gearing.stage import Stage
from .rating.lubrication.oiled import OiledMesh
from .rating.stage import StageRating
from .train.operation import StageLoad


@dataclass(frozen=True)
class StageResult:
    number: int  # from 1
    stage: Stage
    loads: tuple[StageLoad, ...]  # one for each load case
    peaks: tuple[StageLoad, ...]  # under the peak torque, if there is one
    bodies: Bodies
    flange: Flange | None
    hubs: tuple[Hub, ...]
    rating: StageRating
    oiled: Mapping[str, OiledMesh] = field(default_factory=dict)  # by mesh, if the sheet names an oil
    frictions: Mapping[str, float] = field(default_factory=dict)  # of plastics, and by the oil in load case 1

    @property
    def has_torque(self) -> bool:
        """In any load case."""
        return any(torque for load in self.loads for torque in (load.torques or {}).values())
