"""The sizes of the tubes by which suns, carriers and rings reach their junctions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf

from ...catalogue.materials import Material
from ...elements import fatigue
from ...elements.bearings.life import Margin, all_hold
from ...elements.bores import Bore, tidy
from ...elements.fatigue import SectionLoad, rate_section, section_margins
from ...elements.loads import Cases, Loads
from ...elements.splines import Spline, splines_between
from ...rating.strength import static_strength
from ..pieces import NoRoomError

SHORTEST_SPLINE, LONGEST_SPLINE = 0.4, 1.2  # diameters; a longer one does not carry evenly
SHORTEST_DRUM_SPLINE = 4  # modules


@dataclass(frozen=True)
class Tube:
    """Without a spline at its end, it is one piece with its junction's web."""

    inner: float
    neck: float  # the outer radius of its plain length
    torque: Cases
    spline: Spline | None = None
    bore: Bore | None = None  # if the sheet gives its shape

    @property
    def notch(self) -> fatigue.Notch:
        return fatigue.SPLINE if self.spline else fatigue.FILLET

    @property
    def outer(self) -> float:
        return self.spline.tip_radius if self.spline else self.neck


def tube_margins(loads: Loads, tube: Tube, material: Material, place: str = "") -> list[Margin]:
    """In torsion, beside its spline or at its fillet. The margins name that notch, or else the `place`."""
    if not loads.are_known:
        return []
    cases = [SectionLoad(torque, share) for torque, share in zip(tube.torque, loads.shares, strict=True)]
    notch, bore = replace(tube.notch, name=place or tube.notch.name), tube.bore.reach if tube.bore else tube.inner
    return section_margins([rate_section(notch, (2 * tube.neck, 2 * bore), material, cases, loads.drive)], loads.drive)


def allowed_pressure(loads: Loads, materials: Sequence[Material]) -> float:
    """On a spline's flanks: as for a key, 0.9 of the softer part's yield point over the safety (DIN 6892)."""
    weaker = min(static_strength(material, loads.drive.temperature) for material in materials)
    return 0.9 * weaker / loads.drive.minimum_shaft_safety


def spline_length(spline: Spline, torque: float, pressure: float, is_drum: bool) -> float:
    least = SHORTEST_DRUM_SPLINE * spline.module if is_drum else SHORTEST_SPLINE * spline.diameter
    return tidy(min(max(least, spline.pressure(torque, 1.0) / pressure), LONGEST_SPLINE * spline.diameter), up=True)


def plain_tube(loads: Loads, inner: float, least: float, most: float, torque: Cases, material: Material) -> Tube:
    """The thinnest between two radii that carries the torque; else the thickest."""
    tube = Tube(inner, min(most, tidy(least, up=True)), torque)
    while tube.neck < min(most, 10 * least) and not all_hold(tube_margins(loads, tube, material)):
        tube = Tube(inner, min(most, tidy(1.03 * tube.neck, up=True)), torque)
    return tube


def splined_tube(
    loads: Loads, inner: float, least: float, most: float, torque: Cases, material: Material, is_drum: bool = False
) -> Tube:
    """Likewise with a spline. A drum keeps to the wall that `least` gives it, unless that is too weak."""
    splines = splines_between(least, most, is_drum, loads.drive.is_printed)
    if not splines:
        advice = "use a smaller module" if most == inf else "use a larger module or more sun_teeth"
        raise NoRoomError("no DIN 5480 spline fits between its parts", advice)
    tubes = [Tube(inner, spline.neck_radius, torque, spline) for spline in splines[: 40 if most == inf else None]]
    if is_drum:
        tubes.insert(0, Tube(round(tubes[0].neck - (least - inner), 2), tubes[0].neck, torque, splines[0]))
    return next((tube for tube in tubes if all_hold(tube_margins(loads, tube, material))), tubes[-1])
