"""A carrier as plain shapes for finite elements in three dimensions, with its support and its pins' loads.

Plates, posts and pins are bonded, and pins go right through. Screws, teeth, splines and keyways are left out,
and a shaft or drum is cut off a little way from its plate. Heights are the gearbox's own.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..elements.planets.pins import PinLoad
from ..parameters.errors import refusal
from ..parts.frame import Frame
from ..train.routes import ABOVE, BELOW

STUB = 2.0  # plate thicknesses of what leaves a plate, beyond its outer face


class Tube(NamedTuple):
    """Upright, and a rod if the inner radius is 0."""

    inner: float
    outer: float
    low: float
    high: float
    centre: complex = 0j


class PinForce(NamedTuple):
    """In N, spread over a length of one pin."""

    on: Tube
    force: complex


@dataclass(frozen=True)
class CarrierModel:
    frame: Frame

    def __post_init__(self) -> None:
        bodies = self.frame.bodies
        if not (bodies.plates and bodies.pin):
            raise refusal(
                "carrier_plates", "this stage has no carrier with pins; allowed: a plate, and planets with a bore"
            )
        if not self.frame.result.has_torque:
            raise refusal("input_torque", "puts no load on this carrier; allowed: a load case in which it has a torque")

    def _height(self, side: int, depth: float = 0.0) -> float:
        return self.frame.base + self.frame.plate_face(side, depth)

    def _rings(self, side: int) -> list[Tube]:
        """Of a plate and what is one piece with it."""
        piece = self.frame.analysis.hardware.layout.stages[self.frame.number].plates[side].whole
        low, high = sorted((self._height(side), self._height(side, (1 + STUB) * self.frame.bodies.thickness)))
        tubes = (Tube(*each.face, max(low, each.low), min(high, each.high)) for each in piece.bands if each.is_solid)
        return [each for each in tubes if each.high - each.low > 1e-3 and each.outer - each.inner > 1e-3]

    @property
    def _driven_side(self) -> int:
        return self.frame.analysis.hardware.layout.stages[self.frame.number].driven_side

    @property
    def carrier(self) -> list[Tube]:
        bodies = self.frame.bodies
        posts = [Tube(0.0, bodies.post_radius, self._height(BELOW), self._height(ABOVE), each) for each in bodies.posts]
        return [each for plate in bodies.plates for each in self._rings(plate.side)] + posts

    @property
    def pins(self) -> list[Tube]:
        bodies = self.frame.bodies
        low, high = [self._height(side, bodies.thickness if bodies.plate(side) else 0.0) for side in (BELOW, ABOVE)]
        centres = self.frame.stage.centres
        return [Tube(0.0, pin / 2, low, high, each) for name, pin in bodies.pins.items() for each in centres(name)]

    @property
    def support(self) -> Tube:
        """The faces that lie within this are held: a hub's bore, or else where the torque leaves the driven plate."""
        side, bodies = self._driven_side, self.frame.bodies
        rings, cut = self._rings(side), self._height(side, (1 + STUB) * bodies.thickness)
        inner, outer = min(each.inner for each in rings), max(each.outer for each in rings)
        low, high = min(each.low for each in rings), max(each.high for each in rings)
        end, has_hub = (
            high if side == ABOVE else low,
            any(each.hub_radius for each in bodies.plates if each.side == side),
        )
        if abs(end - cut) > 1e-6 and outer > bodies.plate_radius + 1:  # It is bolted down by its rim.
            return Tube(outer, outer, low, high)
        if inner and (has_hub or abs(end - cut) > 1e-6):
            return Tube(inner, inner, low, high)
        return Tube(0.0, outer, end, end)

    @cached_property
    def loads(self) -> dict[str, PinLoad]:
        """By planet part: those that its pin is rated for in the heaviest case, which may be the peak torque."""
        supports, width = self.frame.bodies.supports, self.frame.stage.design.widest_row
        cases = zip(*(support.loads for support in supports.values()), strict=True)
        return dict(zip(supports, max(cases, key=lambda case: sum(e.on_supports(width) for e in case)), strict=True))

    def forces(self) -> Iterator[PinForce]:
        """On each half of each planet's width, so that their difference gives its moments.

        The gaps beside a planet count as its width, since faces so narrow would spoil the mesh.
        """
        stage, base, gap = self.frame.stage, self.frame.base, self.frame.bodies.clearance
        for name, planet in stage.planets.items():
            load, radius = self.loads[name], self.frame.bodies.pins[name] / 2
            heights = base + planet.bottom - gap, base + (planet.bottom + planet.top) / 2, base + planet.top + gap
            couple = -self._driven_side * complex(load.tilting, load.skewing) / (planet.width / 2 + gap)
            for centre in stage.centres(name):
                for half, way in ((heights[:2], -1), (heights[1:], 1)):
                    force = complex(load.radial, load.tangential) / 2 + way * couple
                    yield PinForce(Tube(0.0, radius, half[0], half[1], centre), force * centre / abs(centre))
