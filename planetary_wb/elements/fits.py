"""Limits and fits (ISO 286-1), and the seats of a part to which its joints give them."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from ..parameters.table import StageDesign

FIRST_GRADE, LAST_TABLED_GRADE = 5, 11
LAST_DELTA = 500  # mm, up to which holes from K on are moved by the step from the grade before

#: In microns, IT5 to IT11, by the largest size of each range.
_TOLERANCES = {
    3: (4, 6, 10, 14, 25, 40, 60), 6: (5, 8, 12, 18, 30, 48, 75),
    10: (6, 9, 15, 22, 36, 58, 90), 18: (8, 11, 18, 27, 43, 70, 110),
    30: (9, 13, 21, 33, 52, 84, 130), 50: (11, 16, 25, 39, 62, 100, 160),
    80: (13, 19, 30, 46, 74, 120, 190), 120: (15, 22, 35, 54, 87, 140, 220),
    180: (18, 25, 40, 63, 100, 160, 250), 250: (20, 29, 46, 72, 115, 185, 290),
    315: (23, 32, 52, 81, 130, 210, 320), 400: (25, 36, 57, 89, 140, 230, 360),
    500: (27, 40, 63, 97, 155, 250, 400), 630: (32, 44, 70, 110, 175, 280, 440),
    800: (36, 50, 80, 125, 200, 320, 500), 1000: (40, 56, 90, 140, 230, 360, 560),
    1250: (47, 66, 105, 165, 260, 420, 660), 1600: (55, 78, 125, 195, 310, 500, 780),
    2000: (65, 92, 150, 230, 370, 600, 920), 2500: (78, 110, 175, 280, 440, 700, 1100),
    3150: (96, 135, 210, 330, 540, 860, 1350),
}  # fmt: skip

#: In microns, the shafts' fundamental deviations: the upper one of e to g, and the lower one from k on.
_LETTERS = "efgkmnprs"
_DEVIATIONS = {
    3: (-14, -6, -2, 0, 2, 4, 6, 10, 14), 6: (-20, -10, -4, 1, 4, 8, 12, 15, 19),
    10: (-25, -13, -5, 1, 6, 10, 15, 19, 23), 14: (-32, -16, -6, 1, 7, 12, 18, 23, 28),
    18: (-32, -16, -6, 1, 7, 12, 18, 23, 28), 24: (-40, -20, -7, 2, 8, 15, 22, 28, 35),
    30: (-40, -20, -7, 2, 8, 15, 22, 28, 35), 40: (-50, -25, -9, 2, 9, 17, 26, 34, 43),
    50: (-50, -25, -9, 2, 9, 17, 26, 34, 43), 65: (-60, -30, -10, 2, 11, 20, 32, 41, 53),
    80: (-60, -30, -10, 2, 11, 20, 32, 43, 59), 100: (-72, -36, -12, 3, 13, 23, 37, 51, 71),
    120: (-72, -36, -12, 3, 13, 23, 37, 54, 79), 140: (-85, -43, -14, 3, 15, 27, 43, 63, 92),
    160: (-85, -43, -14, 3, 15, 27, 43, 65, 100), 180: (-85, -43, -14, 3, 15, 27, 43, 68, 108),
    200: (-100, -50, -15, 4, 17, 31, 50, 77, 122), 225: (-100, -50, -15, 4, 17, 31, 50, 80, 130),
    250: (-100, -50, -15, 4, 17, 31, 50, 84, 140), 280: (-110, -56, -17, 4, 20, 34, 56, 94, 158),
    315: (-110, -56, -17, 4, 20, 34, 56, 98, 170), 355: (-125, -62, -18, 4, 21, 37, 62, 108, 190),
    400: (-125, -62, -18, 4, 21, 37, 62, 114, 208), 450: (-135, -68, -20, 5, 23, 40, 68, 126, 232),
    500: (-135, -68, -20, 5, 23, 40, 68, 132, 252), 560: (-145, -76, -22, 0, 26, 44, 78, 150, 280),
    630: (-145, -76, -22, 0, 26, 44, 78, 155, 310), 710: (-160, -80, -24, 0, 30, 50, 88, 175, 340),
    800: (-160, -80, -24, 0, 30, 50, 88, 185, 380), 900: (-170, -86, -26, 0, 34, 56, 100, 210, 430),
    1000: (-170, -86, -26, 0, 34, 56, 100, 220, 470), 1120: (-195, -98, -28, 0, 40, 66, 120, 250, 520),
    1250: (-195, -98, -28, 0, 40, 66, 120, 260, 580), 1400: (-220, -110, -30, 0, 48, 78, 140, 300, 640),
    1600: (-220, -110, -30, 0, 48, 78, 140, 330, 720), 1800: (-240, -120, -32, 0, 58, 92, 170, 370, 820),
    2000: (-240, -120, -32, 0, 58, 92, 170, 400, 920), 2240: (-260, -130, -34, 0, 68, 110, 195, 440, 1000),
    2500: (-260, -130, -34, 0, 68, 110, 195, 460, 1100), 2800: (-290, -145, -38, 0, 76, 135, 240, 550, 1250),
    3150: (-290, -145, -38, 0, 76, 135, 240, 580, 1400),
}  # fmt: skip
LARGEST = max(_TOLERANCES)


def _microns(size: float, grade: int) -> int:
    """From IT6 on, five grades make a factor of ten."""
    row = next(row for largest, row in _TOLERANCES.items() if min(size, LARGEST) <= largest)
    return row[grade - FIRST_GRADE] if grade <= LAST_TABLED_GRADE else 10 * _microns(size, grade - 5)


def standard_tolerance(size: float, grade: int) -> float:
    """In mm, from IT5 up. Beyond the standard's 3150 mm, that of its last range."""
    return _microns(size, grade) / 1000


def _fundamental(size: float, letter: str) -> int:
    row = next(row for largest, row in _DEVIATIONS.items() if min(size, LARGEST) <= largest)
    return 0 if letter == "h" else row[_LETTERS.index(letter)]


def _upper_of_a_hole(size: float, letter: str, grade: int) -> int:
    """Of K to S, from grade 6: the shaft's deviation mirrored, and in the fine grades moved by IT(n) - IT(n - 1)."""
    if grade <= (8 if letter in "kmn" else 7):
        delta = _microns(size, grade) - _microns(size, grade - 1) if 3 < size <= LAST_DELTA else 0
        is_the_exception = (letter, grade) == ("m", 6) and 250 < size <= 315
        return -9 if is_the_exception else delta - _fundamental(size, letter)
    return 0 if letter in "kn" and size > 3 else -_fundamental(size, letter)


def deviations(size: float, tolerance_class: str) -> tuple[float, float]:
    """The upper and the lower, in mm, of a class such as H7 or k6."""
    name = tolerance_class.rstrip("0123456789")
    letter, grade = name.lower(), int(tolerance_class.removeprefix(name))
    width = _microns(size, grade)
    if letter == "js":
        upper = width / 2
    elif name.islower():
        upper = _fundamental(size, letter) + (0 if letter in "efgh" else width)
    elif letter in "efgh":
        upper = width - _fundamental(size, letter)
    else:
        upper = _upper_of_a_hole(size, letter, grade)
    return upper / 1000, (upper - width) / 1000


def pin_position(design: StageDesign, pin_circle: float) -> float:
    """The diameter of the zone in which the drawings let a pin lie."""
    return design.pin_position_tolerance or standard_tolerance(pin_circle, 6)


def mounting_error(design: StageDesign, pin_circle: float, spigot: float) -> float:
    """How far a pin and a ring can stand off their places: half of its zone for the one, and of H7/h6 for the other."""
    return (pin_position(design, pin_circle) + standard_tolerance(spigot, 7) + standard_tolerance(spigot, 6)) / 2


class Use(Enum):
    """What a seat is for, as its drawing says."""

    BEARING = "bearing"
    RACEWAY = "needles roll here"
    SLIDING = "plain bearing"
    SEAL_LIP = "seal's lip"
    SEAL = "seal"
    SPIGOT = "spigot"
    PRESSED = "press fit"
    BONDED = "bonded"
    HUB = "shaft and hub"
    PIN = "planet pin"
    POST = "post's spigot"
    SPACING = "sets the end float"
    GROOVE = "circlip"
    WASHER = "thrust washer"
    NECK = "rated in fatigue"
    THREAD = "thread"


class Seat(NamedTuple):
    """One cylinder of a part, or a ring of like ones of which one stands at `centre`.

    `fit` is its class, or its thread. `length` holds the deviations of its own length, if that matters. With a
    `height`, it is only the cylinder of that size which is there. `fillet` is what its corners need.
    """

    diameter: float
    is_hole: bool
    use: Use
    fit: str = ""
    length: tuple[float, float] | None = None
    centre: complex = 0j
    height: float | None = None
    fillet: float = 0.0
    position: float | None = None  # its tolerance, if not the usual one for its use


#: Deviations of lengths, which leave parts in a stack no less play than they are drawn with.
SHORTER, LONGER = (0.0, -0.05), (0.05, 0.0)
SHORT, DEEP = (0.0, -0.2), (0.2, 0.0)
GROOVE_WIDTH = (0.14, 0.0)  # H13, as DIN 471 has it


def groove_seat(diameter: float) -> Seat:
    """For a circlip (DIN 471)."""
    return Seat(diameter, False, Use.GROOVE, "h10" if diameter < 10 else "h11", GROOVE_WIDTH)
