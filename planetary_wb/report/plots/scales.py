"""Drawing scales."""

from __future__ import annotations

_SCALES = (100, 50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 10_000)
_BETWEEN = (4, 3, 1.5, 1 / 1.25, 1 / 1.5, 1 / 2.5, 1 / 3, 1 / 4, 1 / 7.5, 1 / 15)


def standard_scale(most: float, or_between: bool = False) -> tuple[float, str]:
    """The largest scale of ISO 5455 up to `most`, and its name. The standard allows those between where need be."""
    scale = max((scale for scale in _SCALES + _BETWEEN * or_between if scale <= most), default=_SCALES[-1])
    return scale, f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"
