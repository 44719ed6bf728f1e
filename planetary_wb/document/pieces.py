"""The objects inside a gearbox: one solid for each part, a link array for its copies, and the datums."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, ClassVar

import FreeCAD

from ..kernels.freecad import datum_shape, empty_shape, placement_of, solid_of
from ..parameters.errors import DesignError
from ..parts.datums import Datums
from ..parts.part import Part
from .custom import stand_ins
from .model import Model, fingerprint, gearbox_model, owner_of
from .stored import Property, Proxy, assign, untouched


def _placements(gearbox: Any, piece: Part | Datums) -> list[FreeCAD.Placement]:
    moving = piece.in_case(getattr(gearbox, "LoadCase", 1)) if isinstance(piece, Part) else piece
    return [placement_of(pose) for pose in moving.posed(gearbox.InputAngle, gearbox.Explode)]


def is_repeated(piece: Part | Datums | None) -> bool:
    return isinstance(piece, Part) and piece.repeated


class Follower(Proxy):
    """Subclasses say how an object takes its shape and its place from a model."""

    def execute(self, obj: Any) -> None:
        """If there is nothing to follow, the gearbox says why, and the old shape stays."""
        with suppress(DesignError):
            if (gearbox := owner_of(obj)) and obj in gearbox.Parts:
                self.follow(obj, gearbox, gearbox_model(gearbox))

    def follow(self, obj: Any, gearbox: Any, model: Model) -> None:
        raise NotImplementedError


class Piece(Follower):
    """A part that the sheet no longer asks for is emptied, not deleted, so what refers to it survives an undo."""

    PROPERTIES: ClassVar = {
        "Sheet": Property("LinkGlobal", "The parameter sheet", mode=("Hidden",)),
        "Key": Property("String", "Which part of the gearbox this is", mode=("ReadOnly",)),
        "Fingerprint": Property("String", "Of what the shape was built from; empty if unused", mode=("Hidden",)),
        "OwnLabel": Property("String", "The label that it was last given", mode=("Hidden",), needs_recompute=False),
        "TeethLast": Property("Bool", "The teeth's faces are numbered after the others", mode=("Hidden",)),
        "Replaced": Property("Bool", "A Body stands in for it", mode=("Hidden",), needs_recompute=False),
    }

    def follow(self, obj: Any, gearbox: Any, model: Model) -> None:
        piece = model.pieces.get(obj.Key)
        if obj.Fingerprint != (wanted := fingerprint(piece) if piece else ""):
            obj.Shape, obj.Fingerprint = self._shape(obj, piece), wanted
        if piece and not is_repeated(piece):
            assign(obj, "Placement", FreeCAD.Placement() if obj.Replaced else _placements(gearbox, piece)[0])

    @staticmethod
    def _shape(obj: Any, piece: Part | Datums | None) -> Any:
        if piece is None:
            return empty_shape()
        shape = solid_of(piece.body, obj.TeethLast) if isinstance(piece, Part) else datum_shape(piece.body)
        shape.Placement = obj.Placement
        return shape


class Copies(Follower):
    """The instances of a Piece, or of the Body that stands in for it."""

    PROPERTIES: ClassVar = {"CopiesOf": Property("String", "The key of the part", mode=("Hidden",))}

    def add_properties(self, obj: Any) -> None:
        super().add_properties(obj)
        # File > Export passes over the hidden original only if the tree shows it under its copies. From FreeCAD 26.3
        # that must be asked for.
        with untouched(obj):
            assign(obj, "LinkClaimChild", True)
        if not obj.CopiesOf and obj.LinkedObject:
            obj.CopiesOf = obj.LinkedObject.Key

    def follow(self, obj: Any, gearbox: Any, model: Model) -> None:
        piece = model.pieces.get(obj.CopiesOf)
        places = _placements(gearbox, piece) if piece else []
        assign(obj, "ElementCount", len(places))
        assign(obj, "PlacementList", places)


def followers(gearbox: Any) -> list[Any]:
    """Pieces first, as their copies depend on them."""
    return [obj for kind in (Piece, Copies) for obj in gearbox.Parts if kind.stands_for(obj)]


def follow(gearbox: Any, model: Model) -> None:
    """Bring every shape and place up to date, outside a recompute."""
    for key, body in stand_ins(gearbox).items():
        if piece := model.pieces.get(key):
            with untouched(body):
                assign(body, "Placement", _placements(gearbox, piece)[0])
    for obj in followers(gearbox):
        obj.Proxy.follow(obj, gearbox, model)
        obj.purgeTouched()


def pieces_by_key(gearbox: Any) -> dict[str, Any]:
    return {obj.Key: obj for obj in gearbox.Parts if Piece.stands_for(obj)}


def hand_over(gearbox: Any, model: Model, were_aside: Sequence[Any]) -> None:
    """Show and copy a Body in place of its part, and the part again once the Body has gone."""
    pieces, bodies = pieces_by_key(gearbox), stand_ins(gearbox)
    for key, obj in pieces.items():
        piece, body = model.pieces.get(key), bodies.get(key)
        if obj.Replaced != bool(body):
            obj.Replaced, obj.Visibility = bool(body), not body and isinstance(piece, Part) and not piece.repeated
        if body and (is_repeated(piece) or not piece):
            assign(body, "Visibility", False)
        elif body in were_aside:  # Its part is back in the sheet.
            assign(body, "Visibility", True)
    for copies in filter(Copies.stands_for, gearbox.Parts):
        assign(copies, "LinkedObject", bodies.get(copies.CopiesOf) or pieces.get(copies.CopiesOf))


def reclaim(gearbox: Any) -> None:
    """Take back a part that was dragged out. Anywhere else it would look current, and follow no sheet."""
    for obj in gearbox.Parts:
        if obj not in gearbox.Group:
            for group in filter(None, (obj.getParentGroup(), obj.getParentGeoFeatureGroup())):
                with untouched(group):
                    group.Group = [each for each in group.Group if each != obj]
            gearbox.Group = [*gearbox.Group, obj]


def _labels(piece: Part | Datums) -> tuple[str, str]:
    """Of the piece, and of its copies."""
    return piece.name, piece.name + ("es" if piece.name.endswith("sh") else "s")


def _rename(obj: Any, name: str) -> None:
    """Where a part has become one piece with another, or is so no longer. A label of the user's stays."""
    is_ours = obj.Label == obj.OwnLabel or (not obj.OwnLabel and obj.Label.rstrip("0123456789") in name.split(" and "))
    if is_ours and obj.Label.partition(" and ")[2].rstrip("0123456789") != name.partition(" and ")[2]:
        with untouched(obj):
            obj.Label = name
            obj.OwnLabel = obj.Label


def add_missing(gearbox: Any, model: Model) -> None:
    """An object for each piece of the model that has none yet, not yet built; and for each its name."""
    document = gearbox.Document
    present, added = pieces_by_key(gearbox), []
    copied = {obj.CopiesOf for obj in gearbox.Parts if Copies.stands_for(obj)}
    for key, piece in model.pieces.items():
        name = key.title().replace("_", "")
        if key not in present:
            present[key] = obj = document.addObject("Part::FeaturePython", name)
            Piece(obj)
            obj.Key, obj.Sheet, obj.Label, obj.TeethLast = key, gearbox.Sheet, _labels(piece)[0], True
            obj.setEditorMode("Placement", ["ReadOnly"])
            obj.Visibility = isinstance(piece, Part) and not piece.repeated
            obj.OwnLabel = obj.Label
            added.append(obj)
        _rename(present[key], piece.name)
        if is_repeated(piece) and key not in copied:
            copies = document.addObject("App::LinkPython", name + "s")
            Copies(copies)
            copies.CopiesOf = key
            copies.ShowElement, copies.LinkedObject, copies.Label = False, present[key], _labels(piece)[1]
            copies.setEditorMode("Placement", ["ReadOnly"])
            added.append(copies)
    if added:
        gearbox.Group, gearbox.Parts = [*gearbox.Group, *added], [*gearbox.Parts, *added]
