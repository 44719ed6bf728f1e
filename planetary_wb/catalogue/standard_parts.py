"""Sizes of keys, circlips, screws, seals and plugs."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from typing import NamedTuple


class Key(NamedTuple):
    width: float
    height: float
    shaft_depth: float  # t1
    hub_depth: float  # t2


# DIN 6885-1, by the largest shaft diameter that each serves.
_KEYS = {
    8: Key(2, 2, 1.2, 1.0), 10: Key(3, 3, 1.8, 1.4), 12: Key(4, 4, 2.5, 1.8), 17: Key(5, 5, 3.0, 2.3),
    22: Key(6, 6, 3.5, 2.8), 30: Key(8, 7, 4.0, 3.3), 38: Key(10, 8, 5.0, 3.3), 44: Key(12, 8, 5.0, 3.3),
    50: Key(14, 9, 5.5, 3.8), 58: Key(16, 10, 6.0, 4.3), 65: Key(18, 11, 7.0, 4.4), 75: Key(20, 12, 7.5, 4.9),
    85: Key(22, 14, 9.0, 5.4), 95: Key(25, 14, 9.0, 5.4), 110: Key(28, 16, 10.0, 6.4),
    130: Key(32, 18, 11.0, 7.4), 150: Key(36, 20, 12.0, 8.4), 170: Key(40, 22, 13.0, 9.4), 200: Key(45, 25, 15.0, 10.4),
}  # fmt: skip
KEYED_DIAMETERS = (6.0, 110.0)
KEY_LENGTHS = (
    *range(4, 23, 2),
    25,
    28,
    32,
    36,
    40,
    45,
    50,
    56,
    63,
    70,
    80,
    90,
    100,
    110,
    125,
    *range(140, 221, 20),
    250,
    280,
)


def key_for(diameter: float) -> Key:
    return next(key for largest, key in _KEYS.items() if diameter <= largest)


class Circlip(NamedTuple):
    thickness: float
    groove_diameter: float
    groove_width: float
    lug: float  # how far the ring's widest part stands out from the shaft


# DIN 471, normal type, by shaft diameter.
CIRCLIPS = {
    3: Circlip(0.4, 2.8, 0.5, 1.9), 4: Circlip(0.4, 3.8, 0.5, 2.2), 5: Circlip(0.6, 4.8, 0.7, 2.5),
    6: Circlip(0.7, 5.7, 0.8, 2.7), 7: Circlip(0.8, 6.7, 0.9, 3.1), 8: Circlip(0.8, 7.6, 0.9, 3.2),
    9: Circlip(1.0, 8.6, 1.1, 3.3), 10: Circlip(1.0, 9.6, 1.1, 3.3), 12: Circlip(1.0, 11.5, 1.1, 3.3),
    14: Circlip(1.0, 13.4, 1.1, 3.5), 15: Circlip(1.0, 14.3, 1.1, 3.6), 16: Circlip(1.0, 15.2, 1.1, 3.7),
    17: Circlip(1.0, 16.2, 1.1, 3.8), 18: Circlip(1.2, 17.0, 1.3, 3.9), 19: Circlip(1.2, 18.0, 1.3, 3.9),
    20: Circlip(1.2, 19.0, 1.3, 4.0), 22: Circlip(1.2, 21.0, 1.3, 4.2), 24: Circlip(1.2, 22.9, 1.3, 4.4),
    25: Circlip(1.2, 23.9, 1.3, 4.4), 28: Circlip(1.5, 26.6, 1.6, 4.7), 30: Circlip(1.5, 28.6, 1.6, 5.0),
    32: Circlip(1.5, 30.3, 1.6, 5.2), 35: Circlip(1.5, 33.0, 1.6, 5.6), 38: Circlip(1.75, 36.0, 1.85, 5.8),
    40: Circlip(1.75, 37.5, 1.85, 6.0), 42: Circlip(1.75, 39.5, 1.85, 6.5), 45: Circlip(1.75, 42.5, 1.85, 6.7),
    48: Circlip(1.75, 45.5, 1.85, 6.9), 50: Circlip(2.0, 47.0, 2.15, 6.9), 55: Circlip(2.0, 52.0, 2.15, 7.2),
    60: Circlip(2.0, 57.0, 2.15, 7.4), 65: Circlip(2.5, 62.0, 2.65, 7.8), 70: Circlip(2.5, 67.0, 2.65, 8.1),
    75: Circlip(2.5, 72.0, 2.65, 8.4), 80: Circlip(2.5, 76.5, 2.65, 8.6), 85: Circlip(3.0, 81.5, 3.15, 8.7),
    90: Circlip(3.0, 86.5, 3.15, 8.8), 95: Circlip(3.0, 91.5, 3.15, 9.4), 100: Circlip(3.0, 96.5, 3.15, 9.6),
    105: Circlip(4.0, 101.0, 4.15, 9.9), 110: Circlip(4.0, 106.0, 4.15, 10.1), 120: Circlip(4.0, 116.0, 4.15, 11.0),
    130: Circlip(4.0, 126.0, 4.15, 11.6), 140: Circlip(4.0, 136.0, 4.15, 12.0), 150: Circlip(4.0, 145.0, 4.15, 13.0),
    160: Circlip(4.0, 155.0, 4.15, 13.3), 170: Circlip(4.0, 165.0, 4.15, 13.5), 180: Circlip(4.0, 175.0, 4.15, 14.2),
    190: Circlip(4.0, 185.0, 4.15, 14.2), 200: Circlip(4.0, 195.0, 4.15, 14.2),
}  # fmt: skip


class Bolt(NamedTuple):
    diameter: float
    hole: float  # ISO 273, medium
    across_flats: float  # of its nut, ISO 4032
    nut_height: float


BOLTS = {
    "M3": Bolt(3, 3.4, 5.5, 2.4), "M4": Bolt(4, 4.5, 7, 3.2), "M5": Bolt(5, 5.5, 8, 4.7),
    "M6": Bolt(6, 6.6, 10, 5.2), "M8": Bolt(8, 9, 13, 6.8), "M10": Bolt(10, 11, 16, 8.4),
    "M12": Bolt(12, 13.5, 18, 10.8), "M16": Bolt(16, 17.5, 24, 14.8), "M20": Bolt(20, 22, 30, 18),
    "M24": Bolt(24, 26, 36, 21.5), "M30": Bolt(30, 33, 46, 25.6), "M36": Bolt(36, 39, 55, 31),
}  # fmt: skip


class Screw(NamedTuple):
    """With a hexagon socket. Its head is as high as its thread is thick."""

    diameter: float
    hole: float  # ISO 273, medium
    head: float  # diameter, ISO 4762
    pitch: float  # ISO 261, coarse


SCREWS = {
    "M2": Screw(2, 2.4, 3.8, 0.4), "M2.5": Screw(2.5, 2.9, 4.5, 0.45), "M3": Screw(3, 3.4, 5.5, 0.5),
    "M4": Screw(4, 4.5, 7, 0.7), "M5": Screw(5, 5.5, 8.5, 0.8), "M6": Screw(6, 6.6, 10, 1),
    "M8": Screw(8, 9, 13, 1.25), "M10": Screw(10, 11, 16, 1.5), "M12": Screw(12, 13.5, 18, 1.75),
    "M16": Screw(16, 17.5, 24, 2), "M20": Screw(20, 22, 30, 2.5), "M24": Screw(24, 26, 36, 3),
    "M30": Screw(30, 33, 45, 3.5), "M36": Screw(36, 39, 54, 4),
}  # fmt: skip
#: ISO 2936, as the FreeCAD Fasteners workbench tabulates it: the short arm of the key for each screw, in mm.
KEY_ARMS = {"M3": 20.5, "M4": 23, "M5": 29, "M6": 33, "M8": 38, "M10": 44, "M12": 50, "M16": 70}
SCREW_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 20_000, 20))


def screw_length(least: float) -> float:
    return SCREW_LENGTHS[min(bisect_left(SCREW_LENGTHS, least - 1e-6), len(SCREW_LENGTHS) - 1)]


def longest_screw(most: float) -> float:
    return SCREW_LENGTHS[max(bisect_right(SCREW_LENGTHS, most + 1e-6) - 1, 0)]


def screw_up_to(diameter: float, smallest: str = "M3") -> str:
    """The largest size that is no thicker, or else the smallest."""
    fitting = (size for size, screw in SCREWS.items() if SCREWS[smallest].diameter <= screw.diameter <= diameter)
    return max(fitting, key=lambda size: SCREWS[size].diameter, default=smallest)


# Radial shaft seals by shaft diameter: their width, and the bores that they come in. To 120 mm from GB/T 13871.1, the
# counterpart of ISO 6194-1. The larger ones are makers' usual sizes, not checked against a standard.
SEALS = {
    6: (7, (16, 22)), 8: (7, (22, 24)), 10: (7, (22, 25)), 12: (7, (24, 25, 30)), 15: (7, (26, 30, 35)),
    16: (7, (30, 35)), 20: (7, (35, 40, 45)), 25: (7, (40, 47, 52)), 30: (7, (42, 47, 50, 52)), 35: (8, (50, 52, 55)),
    40: (8, (55, 60, 62)), 45: (8, (62, 65)), 50: (8, (68, 70, 72)), 55: (8, (72, 75, 80)), 60: (8, (80, 85)),
    65: (10, (85, 90)), 70: (10, (90, 95)), 75: (10, (95, 100)), 80: (10, (100, 110)), 85: (12, (110, 120)),
    90: (12, (115, 120)), 95: (12, (120,)), 100: (12, (125,)), 110: (12, (140,)), 120: (12, (150,)),
    130: (12, (160,)), 140: (15, (170,)), 150: (15, (180,)), 160: (15, (190,)), 170: (15, (200,)), 180: (15, (210,)),
    190: (15, (220,)), 200: (15, (230,)),
}  # fmt: skip


class Plug(NamedTuple):
    thread: str
    diameter: float
    length: float
    collar: float  # its diameter
    collar_height: float


# DIN 908, not checked against the standard.
PLUGS = (Plug("M10 x 1", 10, 8, 14, 3), Plug("M12 x 1.5", 12, 12, 17, 3), Plug("M16 x 1.5", 16, 12, 21, 3))
