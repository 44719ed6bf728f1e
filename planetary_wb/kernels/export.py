"""STEP export, the same for both kernels."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Protocol

from ..analysis import Analysis
from ..checks.check import Check, Harm
from ..files import replacing
from ..parts.body import Body
from ..parts.part import Part
from .step_text import PLACEHOLDER, finished

Triangles = tuple[Any, Any]  # two lists or arrays, of three numbers to a row


class Kernel(Protocol):
    """What `kernels.freecad` and `kernels.cadquery` both offer."""

    def write_assembly(self, parts: Sequence[Part], path: Path, name: str, input_angle: float) -> None:
        """STEP in millimetres; each part is one product, and its copies are instances of it."""

    def triangles_of(self, body: Body, deflection: float) -> Triangles:
        """Corners, and triangles as indices into them; `deflection` in mm."""


class ExportError(ValueError):
    """The model must not be exported as it is. `can_force` says whether `force=True` would let it through."""

    def __init__(self, message: str, can_force: bool = False) -> None:
        super().__init__(message)
        self.can_force = can_force


def refuse_unsound(analysis: Analysis, force: bool) -> None:
    def listed(checks: list[Check]) -> str:
        return "".join(f"\n  {check.id} (stage {check.stage}): {check.message}" for check in checks)

    if misdrawn := analysis.failures(Harm.MISDRAWN):
        raise ExportError(f"Not exported: the solids cannot be what the sheet says.{listed(misdrawn)}")
    if (colliding := analysis.failures(Harm.COLLIDES)) and not force:
        raise ExportError(f"Not exported: parts collide.{listed(colliding)}", can_force=True)


def write_step(
    kernel: Kernel, parts: Sequence[Part], path: str | os.PathLike[str], title: str, input_angle: float = 0.0
) -> None:
    with replacing(path, ".step") as scratch:
        kernel.write_assembly(parts, scratch, PLACEHOLDER, input_angle)
        text = finished(scratch.read_text("latin-1"), title, {part.name: part.colour for part in parts})
        scratch.write_text(text, "latin-1")
