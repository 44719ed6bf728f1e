"""The fits between a planet, its bearing and its pin, as the bearings' makers give them."""

from __future__ import annotations

from ..bores import Bore
from ..fits import SHORTER, Seat, Use
from .bearings import PlanetBearing

PIN_FIT = "h5"
BUSH_FITS = "F7", "r6"  # of its bore once it is pressed in, and of its outside


def planet_seat(bearing: PlanetBearing, bore: Bore) -> Seat:
    """An outer ring turns against its load, and so is tight. A plain bore is drawn with its running clearance."""
    if bearing.needles or bearing.is_cage:
        use, fit = Use.RACEWAY, "G6"
    elif bearing.kind in ("none", "plain"):
        use, fit = Use.SLIDING, "H7"
    elif bearing.kind == "bush":
        use, fit = Use.PRESSED, "H7"
    else:
        use, fit = Use.BEARING, "N6" if bearing.kind == "caged needles" else "N7"
    return Seat(2 * bore.radius, True, use, fit, SHORTER)


def pin_use(bearing: PlanetBearing) -> Use:
    if "needles" in bearing.kind:
        return Use.RACEWAY
    return Use.BEARING if bearing.kind in ("ball", "roller") else Use.SLIDING
