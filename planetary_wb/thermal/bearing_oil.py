"""Every radial rolling bearing of a gearbox, as it runs in its lubricant."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..elements.bearings.modified_life import LifeInOil, Lubrication
from ..elements.bearings.shaft_bearings import pair_life_in_oil
from ..elements.planets.bearings import planet_life_in_oil
from ..layout.hardware import Hardware
from ..parameters.kinds import in_words


class OiledBearing(NamedTuple):
    """`name` is that of a planet, or the role of a shaft."""

    name: str
    stage: int
    life: LifeInOil


def oiled_bearings(hardware: Hardware, lubrication: Lubrication) -> Iterator[OiledBearing]:
    """Those of the planets, and then those of the shafts."""
    for number, (stage, bodies) in enumerate(zip(hardware.layout.loads.stages, hardware.bodies, strict=True), 1):
        for name, support in bodies.supports.items():
            if support.bearing.dynamic and support.loads:
                planet = stage.planets[name]
                life = planet_life_in_oil(support.bearing, support.loads, stage.design, planet, lubrication)
                yield OiledBearing(in_words(name), number, life)
    for role, port in hardware.ports.items():
        if cases := port.shaft.reactions:
            yield OiledBearing(role, port.member.stage, pair_life_in_oil(port.shaft.bearing, cases, lubrication))
