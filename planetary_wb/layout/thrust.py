"""Where each floating piece is stopped along the axis, and the path of its thrust to the housing.

As in an automatic gearbox, the pieces lie in a stack between the covers. Where two that turn apart must touch, there is
a washer or a needle bearing on a boss. The sheet does not say which way the input turns, so both ways are rated.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import pi
from typing import Any, NamedTuple

from ..catalogue.bearings import least_ratings
from ..catalogue.needle_bearings import THRUST_BEARINGS, ThrustBearing
from ..elements.bearings.life import ROLLER, Margin, all_hold, rating_life, shortfalls
from ..elements.bores import tidy
from ..elements.fits import Seat, Use
from ..elements.loads import Cases, total
from ..parameters.table import StageDesign
from ..train.routes import ABOVE, BELOW
from .faces import Facing, facings
from .pieces import TINY, GearTeeth, Joint, Piece, band
from .ports import BEARING_DENSITY, Port
from .sketch import END_FLOAT, WASHER, Sketch

BRONZE = 8800.0  # kg/m3
LIP = 1.0  # mm, the width of the rim that keeps a washer on its boss
SPIGOT = 0.75  # of its thickness, by which that rim enters it; the rest is for wear
NARROWEST = 1.0  # mm, of a face that bears
RACES = 2.0  # mm, two hardened washers
LEAST_STATIC_SAFETY = 3.0  # makers' figure for needle thrust bearings
PRINTED_FLOAT = 0.3  # mm, between two printed faces that rub
BEARING_PLAY = {"ball": 0.1, "taper": 0.05, "roller": 0.2}  # mm; usual end floats of a pair


class Stop(NamedTuple):
    """What a piece meets when it moves one way. Without a facing, they are fastened or in bearings."""

    other: Piece | None  # None is the housing
    facing: Facing | None = None
    play: float = 0.0


class Pad(NamedTuple):
    """What stands between two faces. One with no `kind` is the bare face of a boss."""

    kind: str
    inner: float
    outer: float
    thickness: float = 0.0
    margins: tuple[Margin, ...] = ()
    designation: str = ""
    order: str = ""  # its whole name for a supplier


@dataclass
class Location:
    end_floats: dict[Piece, float] = field(default_factory=dict)
    loose: list[Piece] = field(default_factory=list)
    on_ports: dict[str, Cases] = field(default_factory=dict)  # the thrust that reaches each shaft's bearings


def _is_gear(facing: Facing, index: int) -> bool:
    each = facing.bands[index]
    return isinstance(each.bore, GearTeeth) or isinstance(each.outside, GearTeeth)


@dataclass
class _Stack:
    sketch: Sketch
    frame: Collection[Piece]
    ports: Sequence[Port]
    fastened: Sequence[tuple[Piece, Piece]]

    def thrust(self, piece: Piece, side: int) -> Cases:
        """Towards one side: of its helices, and on a shaft without a circlip of the load that pushes it in."""
        loads, drive = self.sketch.loads, self.sketch.drive
        pushed = (p for p in self.ports if p.piece.whole is piece and p.side != side and not p.shaft.has_circlip)
        outside = sum(drive.input_axial_load if port.exit == "input" else drive.output_axial_load for port in pushed)
        return tuple(outside + each for each in total(loads.zero, *map(loads.thrust, piece.members)))

    def _room(self, facing: Facing) -> tuple[float, float]:
        """The radii within which a boss keeps clear of its neighbours."""
        inset = 0.5 * self.sketch.clearance
        return round(facing.inner + inset, 2) if facing.inner else 0.0, round(facing.outer - inset, 2)

    def _host(self, facing: Facing) -> int | None:
        """Which of the two gets the boss: the housing before a part that turns, and a gear last of all."""
        pieces, heights = (facing.lower, facing.upper), (facing.low, facing.high)
        able = [
            n for n in (1, 0) if not (pieces[n].is_drawn_apart or pieces[n].is_drilled(*self._room(facing), heights[n]))
        ]
        return min(able, key=lambda n: (_is_gear(facing, n), pieces[n] not in self.frame), default=None)

    def _sliding(self, inner: float, outer: float, force: Cases, slip: Cases) -> tuple[Margin, ...]:
        """Held to the limits of a planet's bush."""
        limits, area = (
            self.sketch.design.stages[0] if self.sketch.drive.is_printed else StageDesign,
            pi * (outer**2 - inner**2),
        )
        running = zip(force, slip, self.sketch.loads.shares, strict=True)
        pv = max(each / area * pi * (inner + outer) * speed / 60_000 for each, speed, share in running if share)
        return (
            Margin("pressure", max(force) / area, limits.bush_pressure_limit, "MPa", at_most=True),
            Margin("PV", pv, limits.bush_pv_limit, "MPa m/s", at_most=True),
        )

    def _needles(self, bearing: ThrustBearing, force: Cases, slip: Cases) -> Pad:
        duty = list(zip(force, slip, self.sketch.loads.shares, strict=True))
        margins = (
            Margin("L10 life", rating_life(bearing.dynamic, ROLLER, duty), self.sketch.drive.life, "h"),
            Margin("static safety", bearing.static / max(force), LEAST_STATIC_SAFETY),
            Margin("speed", max(slip), bearing.speed_limit, "rpm", at_most=True),
        )
        designation = f"needle thrust bearing {bearing.designation} with 2 washers AS{bearing.designation[3:]}"
        sizes = bearing.bore / 2, bearing.outside / 2, bearing.height + RACES
        order = f"{designation}, {least_ratings(bearing.dynamic, bearing.static)}"
        return Pad("thrust bearing", *sizes, margins, designation, order)

    def pad(self, facing: Facing, force: Cases) -> Pad:
        """A bare face, a bronze washer, or under a helix's thrust the smallest needle bearing that lasts."""
        (inner, outer), sketch = self._room(facing), self.sketch
        slip = sketch.loads.slip(facing.lower.shaft, facing.upper.shaft)
        usual = min(outer, inner + LIP + max(2.5, tidy(0.3 * inner), 0.4 * outer if not inner else 0.0))
        if facing.lower.shaft == facing.upper.shaft or sketch.drive.is_printed:
            reach = outer if any(force) else usual
            return Pad(
                "", inner, reach, margins=self._sliding(inner, reach, force, slip) if any(force) and any(slip) else ()
            )
        inner = max(inner + min(LIP, (outer - inner) / 3), 0.0 if inner else 0.4 * usual)
        room, inner = facing.gap - END_FLOAT, round(inner, 1)
        thickness = round(room if room < WASHER + 0.6 else WASHER, 2)
        reach = round(outer if any(force) else min(outer, max(usual, inner + 1)), 1)
        margins = self._sliding(inner, reach, force, slip) if any(force) else ()
        pads = [
            Pad(
                "thrust washer",
                inner,
                reach,
                thickness,
                margins,
                f"thrust washer {2 * inner:g} x {2 * reach:g} x {thickness:g}",
            )
        ]
        least = self._room(facing)[0] + 0.5 * LIP
        for each in THRUST_BEARINGS if any(force) else ():
            if least <= each.bore / 2 and each.outside / 2 <= outer and each.height + RACES <= room + 1e-6:
                pads.append(self._needles(each, force, slip))
        return next(
            (pad for pad in [*pads[1:], pads[0]] if all_hold(pad.margins)),
            max(pads, key=lambda pad: shortfalls(pad.margins)),
        )

    def stops(self, moving: Collection[Piece]) -> Iterator[tuple[Piece, int, Stop, float]]:
        """Each piece, a way, what stops it, and what that costs: a long boss, a large washer, or a failure."""
        for piece in self.frame:
            yield from ((piece, side, Stop(None), 0.0) for side in (ABOVE, BELOW))
        for port in self.ports:
            for side in (ABOVE, BELOW) if port.shaft.has_circlip else (port.side,):
                yield port.piece.whole, side, Stop(None, play=BEARING_PLAY[port.shaft.bearing.kind] / 2), 0.5
        for one, other in self.fastened:
            yield from ((a, side, Stop(b), 0.01) for a, b in ((one, other), (other, one)) for side in (ABOVE, BELOW))
        for facing in facings(self.sketch.pieces, [*moving, *self.frame]):
            inner, outer = self._room(facing)
            is_still = facing.lower.shaft == facing.upper.shaft
            if is_still and facing.gap == 0:
                yield facing.lower, ABOVE, Stop(facing.upper, facing), 0.1
                yield facing.upper, BELOW, Stop(facing.lower, facing), 0.1
            elif outer - inner >= NARROWEST and self._host(facing) is not None and facing.gap > 2 * END_FLOAT:
                for piece, side, other in ((facing.lower, ABOVE, facing.upper), (facing.upper, BELOW, facing.lower)):
                    cost = (0.3 if is_still else 1 + inner / 30) + facing.gap / 10 + 1 / (outer - inner)
                    if piece not in self.frame and not all_hold(self.pad(facing, self._worst(piece, side)).margins):
                        cost += 100
                    yield piece, side, Stop(other, facing), cost

    def _worst(self, piece: Piece, side: int) -> Cases:
        """The thrust of all the gears that turn with it, which is what a stop of its own is likely to get."""
        others = (each for each in self.sketch.pieces if each.shaft == piece.shaft and each not in self.frame)
        return total(self.sketch.loads.zero, *(self.thrust(each, side) for each in others))

    def _lengthen_teeth(self, facing: Facing, height: float) -> bool:
        """A boss under a printed sun would leave its teeth overhanging, so they run on instead if there is room."""
        for index, (gear, out) in enumerate(zip(facing.bands, (1, -1), strict=True)):
            face = (facing.low, facing.high)[index]
            longer = band(gear.inner, gear.outer, face, face + out * height, gear.bore, gear.outside, gear.tags)
            others = (each for piece in self.sketch.pieces for each in piece.bands if each is not gear)
            beside = (each for each in others if each.low < longer.high - TINY and longer.low < each.high - TINY)
            is_free = not any(each.spans(gear.inner, gear.outer + 0.3) for each in beside)
            if self.sketch.drive.is_printed and isinstance(gear.outside, GearTeeth) and is_free:
                (facing.lower, facing.upper)[index].bands.append(longer)
                return True
        return False

    def draw(self, facing: Facing, force: Cases) -> float:
        """The boss and the pad. Gives the play that is left."""
        sketch, host = self.sketch, self._host(facing)
        if facing.gap == 0 or host is None:
            return 0.0
        pad, piece = self.pad(facing, force), (facing.lower, facing.upper)[host]
        root, out = (facing.low, 1) if host == 0 else (facing.high, -1)
        play = PRINTED_FLOAT if sketch.drive.is_printed else END_FLOAT
        height = round(facing.gap - play - pad.thickness, 3)
        if not pad.kind and facing.gap <= 2 * play:
            height, play = 0.0, facing.gap
        lip = max(self._room(facing)[0], pad.inner - LIP) if pad.kind and facing.inner else self._room(facing)[0]
        if height > 0 and not self._lengthen_teeth(facing, height):
            piece.bands.append(band(lip, pad.outer, root, root + out * height))
        seat = root + out * height
        if pad.kind:
            piece.bands.append(band(lip, pad.inner - 0.05, root, seat + out * round(SPIGOT * pad.thickness, 2)))
            piece.add_seat(Seat(2 * pad.inner - 0.1, False, Use.WASHER, "h11"))
            made_of: dict[str, Any] = {"material": "bronze", "density": BRONZE, "look": "bronze"}
            made_of |= {"is_made_to_size": True, "seats": [Seat(2 * pad.inner, True, Use.WASHER, "H11")]}
            if pad.kind == "thrust bearing":
                made_of = {"material": "bearing steel", "density": BEARING_DENSITY, "order": pad.order}
            floating = min((facing.lower, facing.upper), key=lambda each: (each in self.frame, -each.precedence))
            name = f"{floating.look.replace('_', ' ')} {pad.kind}"
            bands = [band(pad.inner, pad.outer, seat, seat + out * pad.thickness)]
            sketch.buy(name, pad.designation, piece.shaft, floating.stage, bands=bands, origin=bands[0].low, **made_of)
        kind, advice = pad.kind or "faces", "use a smaller helix_angle or axial load, or more sun_teeth"
        designation = pad.designation or f"{2 * pad.inner:g} x {2 * pad.outer:g}"
        pieces, check = (facing.upper, facing.lower), "thrust" if pad.margins else ""
        sketch.joints.append(Joint(kind, pieces, "thrust", designation, "", max(force), pad.margins, check, advice))
        return play


def _nearest_stops(stops: Sequence[tuple[Piece, int, Stop, float]], side: int) -> dict[Piece, Stop]:
    """For each piece that has one, the first step of its cheapest path to the housing (Dijkstra's method)."""
    costs: dict[Piece | None, float] = {None: 0.0}
    chosen: dict[Piece, Stop] = {}
    steps = [(piece, stop, cost) for piece, way, stop, cost in stops if way == side]
    while reached := [(costs[s.other] + c, p, s) for p, s, c in steps if s.other in costs and p not in costs]:
        cost, piece, stop = min(reached, key=lambda item: item[0])
        costs[piece], chosen[piece] = cost, stop
    return chosen


def _path(piece: Piece | None, chosen: Mapping[Piece, Stop]) -> Iterator[tuple[Piece, Stop]]:
    while piece:
        yield piece, chosen[piece]
        piece = chosen[piece].other


def locate(
    sketch: Sketch,
    moving: Sequence[Piece],
    frame: Collection[Piece],
    ports: Sequence[Port],
    fastened: Sequence[tuple[Piece, Piece]],
) -> Location:
    """Each stop is rated for the thrusts of all the pieces whose path leads through it, as if they all added."""
    stack, zero = _Stack(sketch, frame, ports, fastened), sketch.loads.zero
    stops = list(stack.stops(moving))
    chosen = {side: _nearest_stops(stops, side) for side in (ABOVE, BELOW)}
    location = Location(loose=[piece for piece in moving if any(piece not in each for each in chosen.values())])
    forces: dict[int, tuple[Facing, Cases]] = {}
    for side, each_way in chosen.items():
        carried: dict[Piece, Cases] = {}
        for piece in (piece for piece in moving if piece in each_way):
            for step, _ in _path(piece, each_way):
                carried[step] = total(carried.get(step, zero), stack.thrust(piece, side))
        for piece, force in carried.items():
            if facing := each_way[piece].facing:
                forces[id(facing)] = facing, tuple(map(max, force, forces.get(id(facing), (facing, zero))[1]))
            for port in (port for port in ports if port.piece.whole is piece and each_way[piece].other is None):
                location.on_ports[port.exit] = tuple(map(max, force, location.on_ports.get(port.exit, zero)))
    plays = {key: stack.draw(facing, force) for key, (facing, force) in forces.items()}
    for piece in (piece for piece in moving if piece not in location.loose):
        path = [stop for each_way in chosen.values() for _, stop in _path(piece, each_way)]
        location.end_floats[piece] = round(sum(plays.get(id(stop.facing), stop.play) for stop in path), 2)
    return location
