"""A part whose shape the user has changed."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class CustomShape:
    """As a kernel measured it, in the coordinates of the body that it replaces. Sizes are in mm."""

    name: str  # of that part
    volume: float
    polar_moment: float  # of the volume, about the Z axis
    heights: tuple[float, float]
    reach: float  # from the Z axis
    brep: str = field(repr=False)
