"""Parallel keys, D-flats and bonds between a shaft and its hub."""

from __future__ import annotations

from math import pi, sqrt

from ..catalogue.standard_parts import KEY_LENGTHS, Key, key_for
from .bearings.life import Margin
from .bores import Bore

KEY_YIELD = 430.0  # MPa, of C45 key steel
BOND_STRENGTH = 10.0  # MPa; an estimate, under a changing load, for a retaining compound sold as 25 MPa
LONGEST_KEY = 1.5  # diameters: a longer one does not carry evenly


def key_length(diameter: float, room: float) -> float:
    """The longest standard one that carries evenly and leaves a millimetre at each end."""
    return max((n for n in KEY_LENGTHS if n <= min(room - 2, LONGEST_KEY * diameter)), default=round(0.6 * room, 1))


def key_stresses(torque: float, diameter: float, key: Key, length: float) -> tuple[float, float]:
    """Pressure on the hub, 2 T / (d (h - t1) l), and shear, 2 T / (d b l) (DIN 6892, method C)."""
    force = 2000 * torque / diameter
    return force / ((key.height - key.shaft_depth) * length), force / (key.width * length)


def flat_pressure(torque: float, bore: Bore, length: float) -> float:
    """An estimate for a hub that has bedded in: one half of a flat of width w bears evenly, so T = p w^2 l / 8."""
    width = 2 * sqrt(bore.flat * (bore.diameter - bore.flat))
    return 8000 * torque / (width**2 * length)


def drive_margins(torque: float, bore: Bore, length: float, strength: float, safety: float) -> list[Margin]:
    """Of a key, a flat or a round bore's bond of this length. `strength` is the weaker of the two parts'."""
    if bore.shape == "round":
        shear = 2000 * torque / (pi * bore.diameter**2 * length)
        return [Margin("shear in the adhesive", shear, BOND_STRENGTH / safety, "MPa", at_most=True)]
    if bore.shape == "D-flat":
        return [Margin("pressure on the flat", flat_pressure(torque, bore, length), strength / safety, "MPa", True)]
    pressure, shear = key_stresses(torque, bore.diameter, key_for(bore.diameter), length)
    return [
        Margin("key pressure", pressure, 0.9 * min(KEY_YIELD, strength) / safety, "MPa", at_most=True),
        Margin("key shear", shear, KEY_YIELD / sqrt(3) / safety, "MPa", at_most=True),
    ]
