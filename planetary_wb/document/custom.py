"""Bodies of the user's that stand in for parts: any PartDesign Body in the gearbox whose base feature is one."""

from __future__ import annotations

from collections import deque
from typing import Any

import Part as Shapes

from ..elements.custom import CustomShape
from ..kernels.freecad import custom_shape
from ..parts.part import Part
from .model import Model

_measured: deque[tuple[Any, CustomShape]] = deque(maxlen=32)


def stand_ins(gearbox: Any) -> dict[str, Any]:
    """By the key of the part. Of two Bodies on one part, the first counts."""
    members = gearbox.Group
    bodies = [obj for obj in reversed(members) if obj.TypeId == "PartDesign::Body" and obj.BaseFeature in members]
    return {body.BaseFeature.Key: body for body in bodies if getattr(body.BaseFeature, "PlanetaryType", "") == "Piece"}


def is_one_solid(body: Any) -> bool:
    return not body.Shape.isNull() and len(body.Shape.Solids) == 1


def _measure(name: str, body: Any) -> CustomShape:
    """Measuring a gear takes a moment, so it is done once for each shape."""
    shape = body.Shape
    for known, measured in _measured:
        if known.isPartner(shape) and measured.name == name:
            return measured
    in_place: Any = Shapes.getShape(body, transform=False)
    _measured.append((shape, custom_shape(name, in_place)))
    return _measured[-1][1]


def custom_shapes(gearbox: Any, model: Model) -> dict[str, CustomShape]:
    bodies = stand_ins(gearbox)
    parts = {key: model.pieces.get(key) for key in bodies}
    return {
        key: _measure(part.name, bodies[key])
        for key, part in parts.items()
        if isinstance(part, Part) and not bodies[key].Shape.isNull() and bodies[key].Shape.Solids
    }


def unsound_bodies(gearbox: Any, model: Model) -> list[str]:
    """The labels of those that have an error, or that have come apart."""
    bodies = (body for key, body in stand_ins(gearbox).items() if key in model.pieces)
    return [
        body.Label for body in bodies if not (is_one_solid(body) and all(obj.isValid() for obj in (body, *body.Group)))
    ]
