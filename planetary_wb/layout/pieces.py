"""A part as the bands that it fills in the half section, and a joint between two parts."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import permutations
from math import inf, sqrt
from typing import NamedTuple

from ..elements.bearings.life import Margin
from ..elements.bores import Bore
from ..elements.chain import Sprocket
from ..elements.fits import Seat, Use
from ..elements.flange import Flange
from ..elements.splines import Spline
from ..parameters.kinds import in_words
from ..parameters.members import Member

NARROWEST_GROOVE = 0.4  # mm; that of the smallest circlip is wider
TINY = 1e-3  # mm; less than this is no overlap and no gap


class GearTeeth(NamedTuple):
    member: Member
    depth: float  # from the tips to where the face is whole


class SplineTeeth(NamedTuple):
    spline: Spline
    play: float = 0.0  # added to the width of a hub's gaps


Form = GearTeeth | SplineTeeth | Bore | Sprocket


def _depth(form: Form | None) -> float:
    if isinstance(form, SplineTeeth):
        return form.spline.module
    if isinstance(form, Bore):
        return form.reach - form.radius
    return form.depth if isinstance(form, GearTeeth) else 0.0


@dataclass(frozen=True)
class Band:
    """A ring of rectangular section. Its `bore` or `outside` may have a form, whose tips are then at its radius.

    One that is not solid is only the space that something off the axis sweeps. Bands that share a tag, such as two
    gears in mesh, can slide through each other along the axis.
    """

    inner: float
    outer: float
    low: float
    high: float
    bore: Form | None = None
    outside: Form | None = None
    tags: tuple[str, ...] = ()
    is_solid: bool = True

    @cached_property
    def face(self) -> tuple[float, float]:
        """The radii between which its ends are plain."""
        return self.inner + _depth(self.bore), self.outer - _depth(self.outside)

    def end(self, side: int) -> float:
        """How far it reaches towards one side, as a depth: a height times the side."""
        return self.high if side > 0 else -self.low

    def spans(self, inner: float, outer: float) -> bool:
        return self.inner < outer - TINY and inner < self.outer - TINY


def band(
    inner: float,
    outer: float,
    one: float,
    other: float,
    bore: Form | None = None,
    outside: Form | None = None,
    tags: tuple[str, ...] = (),
    is_solid: bool = True,
) -> Band:
    """Between two heights in either order, rounded so that bands which are meant to meet do."""
    low, high = sorted((round(one, 6) + 0.0, round(other, 6) + 0.0))
    return Band(round(inner, 6), round(outer, 6), low, high, bore, outside, tags, is_solid)


class Hexagon(NamedTuple):
    across_flats: float


class Bar(NamedTuple):
    """A rectangle along +X."""

    inner: float
    outer: float
    width: float


class Belt(NamedTuple):
    """Round a circle on the axis and another on +X."""

    radius: float
    other_radius: float
    distance: float


class Prism(NamedTuple):
    """What is not turned about the main axis: a hole, a post or a key. A bare number is a radius."""

    outline: float | Hexagon | Bar | Belt
    one: float
    other: float
    centres: tuple[complex, ...] = (0j,)
    is_hole: bool = False

    @property
    def reach(self) -> float:
        """Of a round or hexagonal one, from its own centre."""
        if isinstance(self.outline, Hexagon):
            return self.outline.across_flats / sqrt(3)
        return 0.0 if isinstance(self.outline, Bar | Belt) else self.outline


@dataclass(eq=False)
class Piece:
    """While it is laid out, several may become one `whole`. With `copies` it stands off the axis, at each of them."""

    key: str
    name: str
    look: str  # the name of its colour
    material: str
    shaft: Member | None = None  # what it turns with; None for the frame
    stage: int = 1
    bands: list[Band] = field(default_factory=list)
    prisms: list[Prism] = field(default_factory=list)
    keyways: list[Prism] = field(default_factory=list)
    seats: list[Seat] = field(default_factory=list)
    origin: float = 0.0  # the height of its own coordinates
    copies: tuple[complex, ...] = ()
    designation: str = ""  # of a bought part
    order: str = ""  # its whole name for a supplier, where the designation is not enough
    is_made_to_size: bool = False  # It has a designation, but is sold in no such size.
    tightening: float = 0.0  # N*m, of a screw
    key_room: float = inf  # mm that must be clear behind a screw's head; any less than all lets it in from the side
    density: float | None = None  # if it is not its material's
    members: list[Member] = field(default_factory=list)  # whose teeth or pins it has
    way: int | None = None  # in which it comes off, if there is but one; 0 is sideways
    holds: list[Piece] = field(default_factory=list)  # those that cannot come off before it
    riders: list[Piece] = field(default_factory=list)  # those that come off with it, and then off it in this order
    is_drawn_apart: bool = False  # the planets with their pins and bearings
    is_repeated: bool = False  # of a kind that comes in numbers, even if this design has but one
    is_sprung: bool = False  # It is fitted from the side, so what it holds is never in its way.
    is_outside: bool = False  # part of the machine, and not of the gearbox
    gain: float = 1.0  # its speed over its shaft's
    precedence: int = 0  # of several made one, the highest gives the key and the material
    fused_to: Piece | None = None

    @property
    def whole(self) -> Piece:
        return self.fused_to.whole if self.fused_to else self

    def fuse(self, other: Piece) -> None:
        lesser, greater = sorted((self.whole, other.whole), key=lambda piece: piece.precedence)
        if lesser is not greater:
            lesser.fused_to = greater

    def add_seat(self, seat: Seat) -> None:
        self.whole.seats.append(seat)

    def tap(self, thread: str, diameter: float, one: float, other: float, centres: tuple[complex, ...]) -> None:
        """Threaded holes, which are drawn at the thread's outside."""
        self.whole.prisms.append(Prism(diameter / 2, one, other, centres, is_hole=True))
        self.add_seat(Seat(diameter, True, Use.THREAD, thread, centre=centres[0]))

    def raise_by(self, height: float) -> None:
        self.origin += height
        self.bands = [replace(b, low=round(b.low + height, 6), high=round(b.high + height, 6)) for b in self.bands]
        for prisms in (self.prisms, self.keyways):
            prisms[:] = [each._replace(one=each.one + height, other=each.other + height) for each in prisms]

    def end(self, side: int) -> float:
        return max([each.high for each in self.bands] if side > 0 else [-each.low for each in self.bands])

    def fill_slits(self) -> None:
        """Those between two of its own bands that are too narrow for a tool."""
        solid = [each for each in self.bands if each.is_solid]
        slits = [(a, b) for a, b in permutations(solid, 2) if 0 < b.low - a.high < NARROWEST_GROOVE]
        for lower, upper in slits:
            inner, outer = max(lower.face[0], upper.face[0]), min(lower.face[1], upper.face[1])
            is_plain = not any(each.bore or each.outside for each in (lower, upper) if not isinstance(each.bore, Bore))
            if inner < outer and is_plain:
                self.bands.append(band(inner, outer, lower.high, upper.low))

    def drop_slivers(self) -> None:
        """A plain step that is too short for a tool is cut down to the smaller of its two neighbours."""
        for index, each in enumerate(self.bands):
            if each.is_solid and not each.outside and each.high - each.low < NARROWEST_GROOVE:
                others = [other for other in self.bands if other.is_solid and other.inner < each.outer]
                below = max((other.outer for other in others if other.low < each.low <= other.high), default=0.0)
                above = max((other.outer for other in others if other.low <= each.high < other.high), default=0.0)
                if each.inner < min(below, above) < each.outer:
                    self.bands[index] = replace(each, outer=min(below, above))

    def rings_at(self, height: float) -> list[tuple[float, float]]:
        """The inner and outer radii of the solid rings in a cut across the axis, from the inside out, without teeth."""
        rings: list[tuple[float, float]] = []
        for inner, outer in sorted(
            each.face for each in self.bands if each.is_solid and each.low <= height < each.high
        ):
            if rings and inner <= rings[-1][1] + TINY:
                rings[-1] = rings[-1][0], max(outer, rings[-1][1])
            else:
                rings.append((inner, outer))
        return rings

    def is_drilled(self, inner: float, outer: float, height: float) -> bool:
        """Whether a hole or a post meets its face at this height, between two radii."""

        def meets(prism: Prism) -> bool:
            circle, is_there = abs(prism.centres[0]), min(abs(prism.one - height), abs(prism.other - height)) < TINY
            return is_there and circle - prism.reach < outer and inner < circle + prism.reach

        return any(map(meets, self.prisms))


@dataclass(frozen=True)
class Joint:
    """`carries` is torque, thrust or location. `check` is the id under which its margins are judged."""

    kind: str
    pieces: tuple[Piece, Piece | None]  # None is the user's machine
    carries: str
    designation: str = ""
    fit: str = ""
    load: float = 0.0  # the highest, in N*m or N
    margins: tuple[Margin, ...] = ()
    check: str = ""
    advice: str = ""

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(piece.whole.name for piece in self.pieces if piece))

    @property
    def stage(self) -> int:
        return self.pieces[0].stage


class Mounting(NamedTuple):
    """A circle of the machine's own screws. `strength` is that of what their heads press on."""

    name: str
    flange: Flange
    strength: float
    grade: str = "8.8"


def mate(hole: Piece, shaft: Piece, diameter: float, fit: str, use: Use, play: float = 0.0) -> str:
    """Give two pieces their halves of a fit such as H7/h6, which is passed on for their joint.

    A printer's `play` is what the hole's diameter is drawn larger by.
    """
    inner, _, outer = fit.partition("/")
    hole.add_seat(Seat(diameter + play, True, use, inner))
    shaft.add_seat(Seat(diameter, False, use, outer))
    return fit


def part_key(name: str, stage: int) -> str:
    return name.replace(" ", "_") + (str(stage) if stage > 1 else "")


def part_title(name: str, stage: int, stages: int) -> str:
    return f"Stage {stage} {in_words(name)}" if stages > 1 else in_words(name).capitalize()


def in_a_sentence(title: str) -> str:
    return title[0].lower() + title[1:]


class NoRoomError(Exception):
    """The parts cannot be laid out this way. The `advice` names the parameters of its `stage` without their prefix."""

    def __init__(self, reason: str, advice: str, stage: int | None = None) -> None:
        super().__init__(reason, advice, stage)
        self.reason, self.advice, self.stage = reason, advice, stage
