"""The planets' pins, and what the planets run on."""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterator
from dataclasses import dataclass
from math import pi
from typing import Any

from ..catalogue.bearings import least_ratings
from ..catalogue.standard_parts import CIRCLIPS
from ..elements.fits import LONGER, SHORT, SHORTER, Seat, Use, groove_seat
from ..elements.planets.bearings import PRINTED_SHOULDER, PlanetBearing, has_shoulder
from ..elements.planets.bodies import PIN_HEAD, pin_clip, sleeve_radius, thrust_radius
from ..elements.planets.fits import BUSH_FITS, PIN_FIT, pin_use
from ..elements.shafts import circlip_room
from ..gearing.stage import Planet
from ..layout import ports, sketch, thrust
from ..train.routes import ABOVE, BELOW
from .body import Body, body, tube, turned_walls
from .frame import Frame
from .part import Part, Pose

BEARING_STEEL: dict[str, Any] = {"material": "bearing steel", "density": sketch.STEEL}
BEARING_ENVELOPE: dict[str, Any] = {"material": "bearing steel", "density": ports.BEARING_DENSITY}
BRONZE: dict[str, Any] = {"material": "bronze", "density": thrust.BRONZE, "is_made_to_size": True}
_TITLES = {"caged needles": "drawn cup needle bearing", "ball": "ball bearing", "roller": "cylindrical roller bearing"}
NEEDLE_PLAY = 0.004  # mm off a needle's radius, so that it does not graze its raceways in the model
WASHER_PLAY = 0.1  # mm
SLIDING_PLAY = 0.05  # mm on the radius, between a pin and a washer or sleeve


def _order_for(bearing: PlanetBearing) -> str:
    """A bought rolling bearing's whole name, with the ratings that were counted on. Empty for any other kind."""
    if bearing.kind not in _TITLES:
        return ""
    title = "needle roller and cage assembly" if bearing.is_cage else _TITLES[bearing.kind]
    size = bearing.designation.removeprefix("bearing ")  # One of the user's own has no number.
    return f"{title} {size}, {least_ratings(*bearing.ratings_of_one)}"


def _gaps(frame: Frame, planet: Planet) -> tuple[float, float]:
    """Above it and below it. A short planet's sleeve leaves as much below as there is above."""
    above = frame.plate_face(ABOVE) - planet.top
    return above, above if frame.stage.pin_gaps(planet.name) else planet.bottom - frame.plate_face(BELOW)


def _washer_thickness(frame: Frame, planet: Planet) -> float:
    least = min(_gaps(frame, planet))
    return round(max(0.8 * least, least - WASHER_PLAY), 2)


def planet_float(frame: Frame, planet: Planet) -> float:
    washers = 2 * _washer_thickness(frame, planet) if frame.stage.design.thrust_washers else 0.0
    return round(sum(_gaps(frame, planet)) - washers, 2)


@dataclass(frozen=True)
class _OnPins:
    """The parts that go with each copy of one planet part."""

    frame: Frame
    planet: Planet

    @property
    def pin(self) -> float:
        return self.frame.bodies.pins[self.planet.name]

    @property
    def poses(self) -> list[Pose]:
        return [Pose(centre) for centre in self.frame.stage.centres(self.planet.name)]

    @property
    def thrust_radius(self) -> float:
        return thrust_radius(self.frame.bodies, self.planet)

    def _part(self, name: str, shape: Body, colour: str, poses: list[Pose], **more: Any) -> Part:
        """Those of a second planet are called the second pin, and so on."""
        name = self.planet.name.removesuffix("planet") + name
        return self.frame.on_pins(name, shape, colour, moves_with="carrier", poses=poses, **more)

    def _beyond(self, side: int) -> list[tuple[float, float]]:
        """The pin's steps from the plate's inner face outward: where each ends, and its radius."""
        bodies = self.frame.bodies
        if not bodies.plate(side):
            return [(PIN_HEAD * bodies.thickness, self.thrust_radius)]
        steps = [(bodies.seat, self.pin / 2)]
        if bodies.has_pin_clips:
            size = pin_clip(self.pin)
            groove = bodies.seat + CIRCLIPS[size].groove_width, CIRCLIPS[size].groove_diameter / 2
            steps += [groove, (bodies.seat + circlip_room(size), size / 2)]
        return steps

    def pin_part(self) -> Part:
        """Pressed into each plate. A free end has a head, which keeps the planet on."""
        face, lower, upper = self.frame.plate_face, self._beyond(BELOW)[::-1], self._beyond(ABOVE)
        heights = [
            *(face(BELOW, end) for end, _ in lower),
            face(BELOW),
            face(ABOVE),
            *(face(ABOVE, end) for end, _ in upper),
        ]
        radii = [*(radius for _, radius in lower), self.pin / 2, *(radius for _, radius in upper)]
        bodies = self.frame.bodies
        length = SHORT if len(bodies.plates) == 2 else LONGER
        seats = [
            Seat(
                self.pin,
                False,
                pin_use(bodies.supports[self.planet.name].bearing),
                PIN_FIT,
                length,
                height=0.5 * (self.planet.top + self.planet.bottom),
            )
        ]
        if bodies.has_pin_clips:
            seats.append(groove_seat(CIRCLIPS[pin_clip(self.pin)].groove_diameter))
            seats.append(Seat(pin_clip(self.pin), False, Use.GROOVE, "h9"))
        return self._part(
            "pin",
            body(turned_walls(heights, radii)),
            "steel",
            self.poses,
            material=self.frame.stage.design.pin_material,
            seats=tuple(seats),
        )

    def bearings(self) -> Iterator[Part]:
        """A bought bearing is drawn as the space it takes; loose needles one by one."""
        bearing = self.frame.bodies.supports[self.planet.name].bearing
        first, last = self.planet.bottom, self.planet.top - bearing.width
        starts = [(first + last) / 2] if bearing.rows == 1 else [first, last]
        if bearing.kind == "ball" and has_shoulder(self.frame.stage.design, self.planet.name):
            starts = [first + PRINTED_SHOULDER + row * bearing.width for row in range(bearing.rows)]
        shape, name, made_of = (
            tube(bearing.pin / 2, bearing.bore / 2, 0, bearing.width),
            "planet bearing",
            BEARING_ENVELOPE,
        )
        designation, places = bearing.designation, [0j]
        order = _order_for(bearing)
        if needles := bearing.needles:
            shape, name, made_of = (
                tube(0, needles.diameter / 2 - NEEDLE_PLAY, 0, needles.length),
                "needle",
                BEARING_STEEL,
            )
            designation = f"needle roller {needles.diameter:g} x {needles.length:g}"
            order = f"{designation}, ISO 3096 grade 2, flat ends, gauge 0/-0.002"
            order += "; not a stock size, so made to order" if bearing.has_odd_needles else ""
            places = [
                rect((needles.pin + needles.diameter) / 2, 2 * pi * k / needles.count) for k in range(needles.count)
            ]
        if bearing.kind not in ("none", "plain"):
            copies = [Pose(pose.position + place, z) for pose in self.poses for place in places for z in starts]
            colour = "dark steel"
            if bearing.kind == "bush":
                bore = Seat(bearing.pin, True, Use.SLIDING, BUSH_FITS[0], SHORT)
                seats = bore, Seat(bearing.bore, False, Use.PRESSED, BUSH_FITS[1])
                colour, made_of = "bronze", BRONZE | {"seats": seats}
            yield self._part(name, shape, colour, copies, designation=designation, order=order, **made_of)

    def sleeve(self) -> Iterator[Part]:
        """Keeps a short planet in its row. It leaves as much play below the planet as there is above it."""
        frame, bottom = self.frame, self.frame.plate_face(BELOW)
        top = self.planet.bottom - (frame.plate_face(ABOVE) - self.planet.top)
        if frame.stage.pin_gaps(self.planet.name) and top > bottom:
            outer = sleeve_radius(frame.stage, frame.bodies, self.planet)
            inner = round(self.pin / 2 + min(SLIDING_PLAY, 0.1 * frame.stage.rack.module), 3)
            seats, material = (Seat(2 * inner, True, Use.SPACING, "H11", SHORTER),), frame.stage.design.pin_material
            yield self._part(
                "sleeve", tube(inner, outer, bottom, top), "steel", self.poses, material=material, seats=seats
            )

    def washer(self) -> Part:
        gap = self.frame.plate_face(ABOVE) - self.planet.top
        thickness = _washer_thickness(self.frame, self.planet)
        inner, outer = round(self.pin / 2 + SLIDING_PLAY, 2), self.thrust_radius
        levels = max(self.planet.bottom - gap, self.frame.plate_face(BELOW)), self.frame.plate_face(ABOVE) - thickness
        copies = [pose._replace(z=z) for pose in self.poses for z in levels]
        designation = f"thrust washer {2 * inner:g} x {2 * outer:g} x {thickness:g}"
        more = BRONZE | {"designation": designation, "seats": (Seat(2 * inner, True, Use.WASHER, "H11", SHORTER),)}
        return self._part("thrust washer", tube(inner, outer, 0, thickness), "bronze", copies, **more)


def pin_parts(frame: Frame) -> Iterator[Part]:
    for planet in frame.stage.planets.values() if frame.bodies.pin else ():
        on_pins = _OnPins(frame, planet)
        if not frame.bodies.has_own_pins:
            yield on_pins.pin_part()
        yield from on_pins.bearings()
        yield from on_pins.sleeve()
        if frame.stage.design.thrust_washers:
            yield on_pins.washer()
