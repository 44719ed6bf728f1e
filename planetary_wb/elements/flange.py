"""Bolt circles: round a ring, on the face of a shaft, and in the flange by which a housing is mounted."""

from __future__ import annotations

from cmath import rect
from dataclasses import dataclass, replace
from itertools import product
from math import ceil, inf, pi, sin

from ..catalogue.materials import STEELS, Material
from ..catalogue.standard_parts import BOLTS, SCREWS, Bolt
from ..parameters.errors import refusal
from ..parameters.table import Drive, StageDesign
from ..rating.strength import static_strength, strength_of
from .bearings.life import Margin, all_hold, shortfalls
from .bores import tidy

FRICTION = 0.12  # between dry, machined faces
PRELOAD = 0.5 * 640  # MPa on the stress area: half the yield strength of class 8.8, for scatter in tightening
SHEAR_STRENGTH = 0.6 * 800  # MPa, of class 8.8 (EN 1993-1-8)
FACE_PRELOAD = 0.5 * 1100  # MPa, likewise for class 12.9, which needs threads in steel
WRENCH_SCATTER, THREAD_FRICTION = 1.6, 0.12
USUAL_MOST = 12  # bolts; a larger size goes before more of them


@dataclass(frozen=True)
class Flange:
    size: str
    count: int
    bolt_circle: float
    outer_diameter: float
    margins: tuple[Margin, ...]

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.size]

    @property
    def centres(self) -> tuple[complex, ...]:
        return bolt_centres(self.bolt_circle, self.count)

    @property
    def designation(self) -> str:
        return f"{self.count} x {self.size} on {self.bolt_circle:g} mm"


def _stress_area(bolt: Bolt) -> float:
    """Taken as 0.7 of the shank's."""
    return 0.7 * pi * bolt.diameter**2 / 4


def bolt_centres(circle: float, count: int) -> tuple[complex, ...]:
    return tuple(rect(circle / 2, 2 * pi * (k + 0.5) / count) for k in range(count))


def preload(bolt: Bolt, strength: float = inf, stress: float = PRELOAD) -> float:
    under_head = pi * (bolt.across_flats**2 - bolt.hole**2) / 4
    return min(stress * _stress_area(bolt), 0.5 * strength * under_head)


def is_limited_by_its_seat(bolt: Bolt, strength: float) -> bool:
    """Whether what the head presses on, of this strength, keeps the screw from its full preload."""
    return preload(bolt, strength) < preload(bolt)


def tightening_torque(size: str, grade: str, strength: float) -> float:
    """In N*m, for oiled threads: T = F (0.16 P + 0.58 mu d2 + mu Dkm / 2) (VDI 2230).

    F is the preload that the ratings count on times the scatter of a torque wrench. `strength` is of what the head
    presses on.
    """
    screw = SCREWS[size]
    bolt = BOLTS.get(size) or Bolt(screw.diameter, screw.hole, screw.head, 0.0)
    force = WRENCH_SCATTER * preload(bolt, strength, FACE_PRELOAD if grade == "12.9" else PRELOAD)
    flanks, head = screw.diameter - 0.65 * screw.pitch, (screw.head + screw.hole) / 2
    return force * (0.16 * screw.pitch + THREAD_FRICTION * (0.58 * flanks + head / 2)) / 1000


def _most_bolts(bolt: Bolt, circle: float) -> int:
    """That leave room for a spanner."""
    return max(n for n in range(3, 97) if n == 3 or circle * sin(pi / n) >= 1.5 * bolt.across_flats)


def slip_torque(bolt: Bolt, count: int, bolt_circle: float, strength: float = inf, stress: float = PRELOAD) -> float:
    """An estimate of what friction holds, in N*m. The head may press on the ring with half the ring's `strength`."""
    return FRICTION * count * preload(bolt, strength, stress) * bolt_circle / 2000


def shear_torque(bolt: Bolt, count: int, bolt_circle: float, strength: float, width: float) -> float:
    """What the bolts hold once the flange has slipped, in N*m: until they shear, or crush their holes."""
    force = min(SHEAR_STRENGTH * _stress_area(bolt), strength * bolt.diameter * width)
    return count * force * bolt_circle / 2000


def make_flange(design: StageDesign, body_diameter: float, torque: float, strength: float, drive: Drive) -> Flange:
    """Bolts of about a thirtieth of the ring's diameter, or larger and more of them if the torque needs it.

    `strength` is that of what their heads press on.
    """
    usual = [size for size, bolt in BOLTS.items() if bolt.diameter >= min(body_diameter / 36, 36)]
    for size in [design.ring_bolt_size] if design.ring_bolt_size else usual:
        bolt = BOLTS[size]
        circle = tidy(body_diameter + 1.4 * bolt.across_flats, up=True)
        most = _most_bolts(bolt, circle)
        needed = drive.minimum_shaft_safety * torque / slip_torque(bolt, 1, circle, strength)
        count = design.ring_bolt_count or min(most, max(6, 2 * ceil(needed / 2)))
        if count > most:
            raise refusal("ring_bolt_count", f"found {count}; allowed: up to {most} bolts of {size}")
        is_stout = bolt.diameter >= body_diameter / 12
        if count >= needed and (count <= USUAL_MOST or is_stout or design.ring_bolt_count):
            break
    flange = Flange(size, count, circle, tidy(circle + 1.4 * bolt.across_flats, up=True), ())
    if not torque:
        return flange
    slip = slip_margin(slip_torque(bolt, count, circle, strength), torque, drive)
    ring = static_strength(strength_of(design, "ring").material, drive.temperature)
    shear = shear_torque(bolt, count, circle, ring, design.ring.face_width) / torque
    return replace(flange, margins=(slip, Margin("safety against shear", shear, 1.0)))


def slip_margin(holds: float, torque: float, drive: Drive) -> Margin:
    return Margin("flange safety against slip", holds / torque if torque else inf, drive.minimum_shaft_safety)


def lifting_margin(each: float, count: int, circle: float, moment: float, pull: float, drive: Drive) -> Margin:
    """A tilting moment M adds 4 M / (n D) to the worst of n screws on a circle D, each of which is preloaded."""
    lifting = (4000 * moment / circle + pull) / count
    return Margin("safety against lifting", each / lifting if lifting else inf, drive.minimum_shaft_safety)


def face_flange(
    inside: float, outside: float, torque: float, moment: float, material: Material, drive: Drive
) -> Flange | None:
    """Tapped holes in the ring between two diameters: the smallest that hold by friction, else the largest that fit."""
    stress, flange = FACE_PRELOAD if material.treatment in STEELS else PRELOAD, None
    strength = static_strength(material, drive.temperature)
    for most, (size, bolt) in product((USUAL_MOST, 2 * USUAL_MOST), BOLTS.items()):
        circle = tidy(outside - 2 * bolt.diameter)
        if circle - 2 * bolt.diameter < inside:
            continue
        count = max(4, min(most, _most_bolts(bolt, circle)) // 2 * 2)
        holds, each = slip_torque(bolt, count, circle, strength, stress), preload(bolt, strength, stress)
        margins = [slip_margin(holds, torque, drive)]
        margins += [lifting_margin(each, count, circle, moment, 0.0, drive)] if moment else []
        found = Flange(size, count, circle, outside, tuple(margins))
        flange = max(filter(None, (flange, found)), key=lambda own: (shortfalls(own.margins), own.bolt.diameter))
        if all_hold(margins) and (bolt.diameter >= outside / 16 or bolt.diameter >= 12):
            return found
    return flange


def mounting_flange(
    body_diameter: float, torque: float, moment: float, pull: float, strength: float, drive: Drive
) -> Flange:
    """Through holes round a housing, whose spigot takes the side load.

    A larger size goes before more than the usual number. Of the largest there are as many as are needed and fit.
    """
    sizes = [size for size, bolt in BOLTS.items() if bolt.diameter >= min(body_diameter / 30, 36)]
    for size in sizes:
        bolt = BOLTS[size]
        circle, each = tidy(body_diameter + 1.6 * bolt.across_flats, up=True), preload(bolt, strength)
        more = range(USUAL_MOST + 4, _most_bolts(bolt, circle) + 1, 4) if size == sizes[-1] else ()
        for count in (4, 6, 8, USUAL_MOST, *more):
            friction = FRICTION * max(0.0, count * each - pull) * circle / 2000
            margins = (
                slip_margin(friction, torque, drive),
                lifting_margin(each, count, circle, moment, pull, drive),
            )
            flange = Flange(size, count, circle, tidy(circle + 1.6 * bolt.across_flats, up=True), margins)
            if all_hold(margins):
                return flange
    return flange
