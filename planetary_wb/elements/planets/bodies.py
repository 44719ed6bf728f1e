"""The sizes of a stage's bodies: bores, the rings' outsides, and a carrier that clears the gears."""

from __future__ import annotations

from cmath import rect
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from math import pi

import numpy as np

from ...catalogue.standard_parts import CIRCLIPS, SCREWS, screw_up_to
from ...gearing.involute import round_down
from ...gearing.stage import Planet, Stage
from ...parameters.errors import refusal
from ...parameters.kinds import SIMPLE
from ...parameters.stages import WASHER_ROOM
from ...parameters.table import StageDesign
from ...train.routes import ABOVE
from ..bores import Bore, backup_ratio, make_bore, tidy, usual_bore
from .bearings import PlanetSupport, sleeve_room, thinnest_sleeve

RING_RIM = 1.5  # tooth depths
WIDEST_HUB_BORE = 0.92  # of the room inside the pins, so that some wall is left
HUB_OVER_BORE = 1.6  # in diameter, as is usual for steel
STOUTEST_POST = 0.5  # its radius in lengths
PIN_HEAD = 0.4  # the height of an overhung pin's head, in plate thicknesses
LEAST_WEB = 0.25  # modules, beside a pin's hole
LARGEST_KEYED = 110  # mm
SEAT_DEPTH = 0.8  # of a plate's thickness, where a pin's hole is blind
PRINTED_PLATE = 5.0  # mm at least, to sink a screw's head or a nut
THINNEST_POST = {False: (2.5, "M2"), True: (3.0, "M3")}  # its radius and its screw, machined and printed

Pins = Mapping[str, float]  # diameters, by planet part


def running_clearance(design: StageDesign) -> float:
    """0.4 modules, or more where a washer has to fit in it."""
    least = WASHER_ROOM if design.thrust_washers else 0.0
    return design.running_clearance or max(tidy(0.4 * design.module, up=True), least)


def plate_thickness(design: StageDesign, is_printed: bool) -> float:
    least = PRINTED_PLATE if is_printed else 0.0
    return design.carrier_thickness or tidy(max(2.5 * design.module, 0.3 * design.widest_row, least), up=True)


def room_inside_pins(stage: Stage, pins: Pins) -> float:
    """The largest radius of a hub or hole that leaves a web beside the pins' holes."""
    innermost = min(planet.orbit - pins[name] / 2 for name, planet in stage.planets.items())
    return innermost - stage.design.print_clearance - LEAST_WEB * stage.rack.module


@dataclass(frozen=True)
class Plate:
    """Its `bore` is a mere hole, unless it has a hub for the user's own shaft."""

    side: int
    bore: Bore
    hub_radius: float = 0.0
    hub_length: float = 0.0  # beyond the plate


@dataclass(frozen=True)
class Bodies:
    bores: Mapping[str, Bore]  # by sun and by planet gear
    outer_diameters: Mapping[str, float]  # by ring
    clearance: float
    thickness: float
    plate_radius: float
    plates: tuple[Plate, ...]
    main_side: int  # of the plate that is one piece with the posts
    material: str  # of the carrier
    is_printed: bool
    post_radius: float  # of the posts that join two plates between the planets; 0 without room for them
    posts: tuple[complex, ...]
    supports: Mapping[str, PlanetSupport]  # by planet part
    pins: Pins  # all 0 if there are no pins
    rims: Mapping[str, float | None]
    has_own_pins: bool  # printed in one piece with the posts
    has_pin_clips: bool = False  # behind a single plate
    passing_torque: float = 0.0  # N*m that enter by one plate and leave by the other

    @property
    def sun_bore(self) -> Bore:
        return self.bores["sun"]

    @property
    def planet_bore(self) -> Bore:
        return self.bores["planet"]

    @property
    def ring_outer_diameter(self) -> float:
        return self.outer_diameters["ring"]

    @property
    def support(self) -> PlanetSupport:
        return self.supports["planet"]

    @property
    def pin(self) -> float:
        return self.pins["planet"]

    @property
    def is_braced(self) -> bool:
        """Whether posts hold the far plate. One that is thinner than the pins leaves most of that to them."""
        return bool(self.post_radius) and 2 * self.post_radius >= max(self.pins.values())

    @property
    def seat(self) -> float:
        """How deep a pin stands in a plate. Two plates trap it in blind holes."""
        is_blind = len(self.plates) == 2 and not self.has_own_pins
        return round(SEAT_DEPTH * self.thickness, 2) if is_blind else self.thickness

    @property
    def screw(self) -> str:
        """The size of those that hold the second plate to the posts."""
        thickest = min(0.6 * self.post_radius, self.thickness - 2 if self.is_printed else self.thickness)
        return screw_up_to(thickest, THINNEST_POST[self.is_printed][1])

    @property
    def screw_zone(self) -> tuple[float, float]:
        """The radii between which the screws' heads and nuts stand."""
        half, circle = 0.6 * SCREWS[self.screw].head, abs(self.posts[0])
        return circle - half, circle + half

    def plate(self, side: int) -> Plate | None:
        return next((plate for plate in self.plates if plate.side == side), None)


def pin_clip(pin: float) -> int:
    """The size of the circlip on a pin's tail; 0 if none is small enough."""
    return max((size for size in CIRCLIPS if size <= pin), default=0)


def thrust_radius(bodies: Bodies, planet: Planet) -> float:
    """Of a pin's head, a washer or a sleeve: on the planet's face, between its bore and its roots."""
    bore, roots = bodies.bores[planet.name].radius, planet.smallest.root_diameter / 2
    return round(bore + max(0.1, min(tidy(0.25 * bore, up=True), 0.6 * (roots - bore))), 2)


def sleeve_radius(stage: Stage, bodies: Bodies, planet: Planet) -> float:
    """Of the sleeve that keeps a short planet in its row."""
    least = thinnest_sleeve(stage.design, bodies.supports[planet.name].bearing)
    return round(max(least, min(thrust_radius(bodies, planet), sleeve_room(stage, planet.name))), 2)


def hub_plate(stage: Stage, side: int, pins: Pins, sun_bore: Bore, thickness: float) -> Plate:
    """A plate with a hub for the user's own shaft."""
    design, room = stage.design, room_inside_pins(stage, pins)
    shape, diameter = design.carrier_bore_shape or "round", design.carrier_bore
    if diameter is None:  # For equal stress a shaft grows with the cube root of its torque.
        gain = abs(1 + 1 / stage.basic_ratio) ** (1 / 3)
        largest = min(room, LARGEST_KEYED) if shape == "keyed" else room
        diameter = tidy(min(gain * (sun_bore.diameter or usual_bore(stage.sun)), largest))
    bore = make_bore("carrier_bore", diameter, shape, design.print_clearance)
    if bore.reach > WIDEST_HUB_BORE * room:
        widest = round_down(2 * WIDEST_HUB_BORE * room * bore.radius / (bore.reach or 1), 1)
        most = f"up to {widest:g} mm" if bore else "a larger stage"
        raise refusal("carrier_bore", f"is {diameter:g} mm, which leaves no hub inside the pins; allowed: {most}")
    radius = min(room, tidy(max(HUB_OVER_BORE * bore.radius, 1.25 * bore.reach) if bore else 0.4 * room, up=True))
    return Plate(side, bore, radius, tidy(max(0.75 * diameter, thickness), up=True))


def _largest_sun(stage: Stage) -> float:
    return max(stage.gears[sun].tip_diameter for sun in stage.kind.with_role("sun"))


def smallest_ring(stage: Stage) -> float:
    """The tip diameter through which a carrier must pass."""
    return min(stage.gears[ring].tip_diameter for ring in stage.kind.with_role("ring"))


def open_plate(stage: Stage, side: int, pins: Pins) -> Plate:
    """A plate whose hole lets a sun through, if the pins leave room."""
    wanted = _largest_sun(stage) + 2 * running_clearance(stage.design)
    return Plate(side, Bore(round(max(0.0, min(wanted, 2 * room_inside_pins(stage, pins))), 2)))


def drawn_pins(stage: Stage, supports: Mapping[str, PlanetSupport]) -> dict[str, float]:
    """Their diameters, or all 0 if their holes would run into each other or the axis."""
    pins = {name: support.bearing.pin for name, support in supports.items()}
    holes = [
        (centre, pin / 2 + stage.design.print_clearance) for name, pin in pins.items() for centre in stage.centres(name)
    ]
    is_crowded = any(one + other >= 0.95 * abs(here - there) for (here, one), (there, other) in combinations(holes, 2))
    if is_crowded or not all(pins.values()) or room_inside_pins(stage, pins) < 0.1 * stage.centre_distance:
        return dict.fromkeys(pins, 0.0)
    return pins


def _posts(stage: Stage, pins: Pins, plates: tuple[Plate, ...], least: float) -> tuple[float, tuple[complex, ...]]:
    """Their radius and places: in each gap between planets, where there is most room.

    In a simple stage they stand on the pin circle. None is stouter than its pins and its length call for.
    """
    spacing, planets = stage.spacing, stage.planets.values()
    if len(plates) < 2:
        return 0.0, ()
    inner = max(_largest_sun(stage) / 2, *(plate.bore.reach for plate in plates))
    outer = smallest_ring(stage) / 2 - running_clearance(stage.design)
    shares = np.linspace(0, 1, 3 if len(planets) == 1 else 61)  # of the gap; with one pin circle, midway is best
    turns = np.array(
        [float(start) + float(gap) * shares for start, gap in zip(spacing.positions, spacing.gaps, strict=True)]
    )
    circles = [stage.centre_distance] if stage.kind is SIMPLE else np.linspace(inner, outer, 21)
    places = np.concatenate([radius * np.exp(2j * pi * turns) for radius in circles], axis=1)
    room = np.minimum(abs(places) - inner, outer - abs(places))
    for planet in planets:
        for centre in stage.centres(planet.name):
            room = np.minimum(room, abs(places - centre) - planet.tip_diameter / 2)
    best = int(room.min(axis=0).argmax())
    radius = round(float(room[:, best].min()), 9) - running_clearance(stage.design)
    radius = min(radius, max(*pins.values(), STOUTEST_POST * (stage.top - stage.bottom), least + 2))
    centres = tuple(rect(abs(place), np.angle(place)) for place in places[:, best].tolist())
    return (tidy(radius), centres) if tidy(radius) >= max(least, stage.rack.module) else (0.0, ())


def _plate_radius(stage: Stage, pins: Pins) -> float:
    """With the usual edge beyond the pins if it then passes through the rings; else with as little as will do."""
    design = stage.design
    edges = [
        (planet.orbit + pins[name] / 2 + design.print_clearance, pins[name]) for name, planet in stage.planets.items()
    ]
    usual = tidy(max(edge + max(0.5 * pin, 1.5 * design.module) for edge, pin in edges), up=True)
    least = max(edge for edge, _ in edges) + LEAST_WEB * design.module
    return max(min(usual, smallest_ring(stage) / 2 - running_clearance(design)), least)


def make_bodies(
    stage: Stage,
    supports: Mapping[str, PlanetSupport],
    sun_bores: Mapping[str, Bore],
    plates: tuple[Plate, ...],
    driven_side: int,
    is_printed: bool,
) -> Bodies:
    """The posts stand on the driven plate or, if it is printed, on the other, so that both can lie flat."""
    design, kind, pins = stage.design, stage.kind, drawn_pins(stage, supports)
    bores, outers = dict(sun_bores), {}
    for gear in kind.with_role("planet"):
        bores[gear] = Bore(supports[kind.part_of(gear)].bearing.bore, clearance=design.print_clearance)
    for name in kind.with_role("ring"):
        ring = stage.gears[name]
        outers[name] = design.outer_diameter(name) or tidy(
            ring.root_diameter + 2 * RING_RIM * ring.tooth_depth, up=True
        )
    radii = {name: bore.reach for name, bore in bores.items()} | {name: size / 2 for name, size in outers.items()}
    post_radius, posts = _posts(stage, pins, plates, THINNEST_POST[is_printed][0])
    round_the_posts = (abs(post) + post_radius + running_clearance(design) for post in posts)
    plate_radius = max([_plate_radius(stage, pins), *round_the_posts])
    return Bodies(
        bores=bores,
        outer_diameters=outers,
        clearance=running_clearance(design),
        thickness=plate_thickness(design, is_printed),
        plate_radius=round(plate_radius, 3),
        plates=plates,
        main_side=-driven_side if is_printed and len(plates) == 2 else driven_side,
        material=design.carrier_material,
        is_printed=is_printed,
        has_own_pins=is_printed and len(plates) == 2 and design.pin_material == design.carrier_material,
        post_radius=post_radius,
        posts=posts,
        supports=supports,
        pins=pins,
        rims={name: backup_ratio(gear, radii[name]) for name, gear in stage.gears.items()},
    )


def ring_radius(stage: Stage, bodies: Bodies, name: str = "ring") -> float:
    """Of the ring's body; if that would cut the teeth off, a module outside their roots."""
    ring, outer = stage.gears[name], bodies.outer_diameters[name] / 2
    roots = ring.root_diameter / 2 + stage.design.tooth_chamfer
    return outer if outer > roots + 0.01 * ring.tooth_depth else roots + ring.rack.module


def is_bore_drawn(stage: Stage, bodies: Bodies, name: str) -> bool:
    """Not if it would break through the roots; the rim check then bars export."""
    gears = [stage.gears[each] for each in stage.kind.gears_on(stage.kind.part_of(name))]
    room = min(gear.root_diameter / 2 - stage.design.tooth_chamfer - 0.01 * gear.tooth_depth for gear in gears)
    return bool(bodies.bores[name]) and bodies.bores[name].reach < room


def plate_face(stage: Stage, bodies: Bodies, side: int, depth: float = 0.0) -> float:
    """The height of a plate's inner face, or of a level this far outside it."""
    return (stage.top if side == ABOVE else stage.bottom) + side * (bodies.clearance + depth)
