"""The half section as it grows: the pieces that are placed, the joints between them, and the room that is left."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from math import ceil, inf
from typing import Any

from ..catalogue.materials import MATERIALS, Material
from ..elements.bores import tidy
from ..elements.loads import Loads
from ..elements.planets.bodies import running_clearance
from ..parameters.design import Design
from ..parameters.members import Member
from ..parameters.table import Drive
from ..rating.strength import static_strength, strength_of
from .pieces import Joint, Mounting, Piece, in_a_sentence, part_key, part_title

END_FLOAT = 0.15  # mm, left at each thrust washer
WASHER = 1.0  # mm, the thickness of a plain one
THRUST_BEARING_ROOM = 6.0  # mm, for the highest usual needle cage and its two washers
STEEL = 7850.0  # kg/m3

STEP = 0.25  # mm, to which the places of stages, webs and lids are rounded


def stepped(depth: float) -> float:
    return STEP * ceil(depth / STEP - 1e-6)


@dataclass
class Sketch:
    """Depths are heights times a side, so that one text serves for building upward and downward."""

    loads: Loads
    has_washers: bool  # whether room is left for thrust washers
    pieces: list[Piece] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)
    mountings: list[Mounting] = field(default_factory=list)
    motor: Piece | None = None  # It takes room and has a place in the order of assembly, but is not drawn.
    _names: set[str] = field(default_factory=set)

    @property
    def design(self) -> Design:
        return self.loads.design

    @property
    def drive(self) -> Drive:
        return self.loads.drive

    @cached_property
    def clearance(self) -> float:
        """Between two parts that pass each other."""
        return max(0.5, min(1.0, *(running_clearance(stage) for stage in self.design.stages)))

    @cached_property
    def wall(self) -> float:
        """The thinnest of a tube."""
        return max(2.0 if self.drive.is_printed else 1.5, tidy(1.2 * max(s.module for s in self.design.stages)))

    @cached_property
    def gap(self) -> float:
        """Along the axis between two parts that turn apart."""
        if not self.has_washers:
            return self.clearance
        has_thrust = any(s.hand(gear) and not s.design.herringbone for s in self.loads.stages for gear in s.gears)
        return max(self.clearance, (THRUST_BEARING_ROOM if has_thrust else WASHER) + END_FLOAT)

    @property
    def fit(self) -> float:
        """Added all round a hole that takes another part."""
        return self.design.stages[0].print_clearance

    @property
    def housing_strength(self) -> float:
        return static_strength(MATERIALS[self.drive.housing_material], self.drive.temperature)

    def shaft_of(self, member: Member) -> Member | None:
        """One member that stands for all that turn with it; None for those that stand still."""
        return None if self.design.is_always_held(member) else self.design.arrangement.shaft_of(member)[0]

    def material_of(self, piece: Piece) -> Material:
        gears = [member for member in piece.whole.members if member.kind != "carrier"]
        if gears:
            return strength_of(self.design.stages[gears[0].stage - 1], gears[0].kind).material
        return MATERIALS[piece.whole.material]

    def piece(self, name: str, look: str, material: str, shaft: Member | None, stage: int = 0, **more: Any) -> Piece:
        """A new one, not yet placed. Without a stage it belongs to the whole gearbox."""
        own, count = name, 1
        while part_key(own, stage) in self._names:
            count += 1
            own = f"{name} {chr(ord('A') + count - 1)}"
        self._names.add(part_key(own, stage))
        title = part_title(own, stage, len(self.design.stages) if stage else 1)
        title = title[:-1] + own[-1] if count > 1 else title
        return Piece(part_key(own, stage), title, look, material, shaft, stage or 1, **more)

    def add(self, name: str, look: str, material: str, shaft: Member | None, stage: int = 0, **more: Any) -> Piece:
        self.pieces.append(self.piece(name, look, material, shaft, stage, **more))
        return self.pieces[-1]

    def buy(self, name: str, designation: str, shaft: Member | None, stage: int = 0, **more: Any) -> Piece:
        """A bought part, of steel unless it is said otherwise."""
        look, material = more.pop("look", "dark steel"), more.pop("material", "steel")
        return self.add(name, look, material, shaft, stage, designation=designation, **{"density": STEEL, **more})

    def free_from(self, side: int, inner: float, outer: float, piece: Piece | None, is_solid: bool = True) -> float:
        """The depth from which a new band of this piece, between two radii, is clear of all that is placed."""
        depth, whole = -inf, piece and piece.whole
        for other in self.pieces:
            is_own = other.whole is whole
            margin = 0.0 if is_own else self.clearance - 0.01
            for each in other.bands:
                if not each.spans(inner - margin, outer + margin):
                    continue
                if not (each.is_solid and is_solid):
                    gap = self.clearance
                elif is_own:
                    gap = 0.0
                else:
                    gap = self.clearance if piece and other.shaft == piece.shaft else self.gap
                depth = max(depth, each.end(side) + gap)
        return depth

    def merge(self) -> None:
        """Make one of the pieces that are fused, and name it after all that had a name of note."""
        named = sorted((p for p in self.pieces if p.precedence > 1), key=lambda p: (not p.members, p.stage))
        for whole in {piece.whole for piece in self.pieces if piece.fused_to}:
            names = [piece.name for piece in named if piece.whole is whole] or [whole.name]
            whole.name = " and ".join([names[0], *map(in_a_sentence, names[1:])])
        for piece in self.pieces:
            if piece.fused_to:
                for name in ("bands", "prisms", "keyways", "seats", "members", "holds", "riders"):
                    getattr(piece.whole, name).extend(getattr(piece, name))
        self.pieces = [piece for piece in self.pieces if not piece.fused_to]
        for piece in self.pieces:
            piece.fill_slits()
            piece.drop_slivers()
