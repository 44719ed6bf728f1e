"""Allowances of tooth thickness by DIN 3967."""

from __future__ import annotations

from bisect import bisect_left

_LETTERS = ("a", "ab", "b", "bc", "c", "cd", "d", "e", "f", "g", "h")
_SERIES = tuple(range(21, 31))
_DIAMETERS = (10, 50, 125, 280, 560, 1000, 1600, 2500)  # the largest reference diameter of each row
#: In microns: by how much the thickest tooth is thinner than one with no backlash.
_ALLOWANCES = (
    (100, 85, 70, 58, 48, 40, 33, 22, 10, 5, 0),
    (135, 110, 95, 75, 65, 54, 44, 30, 14, 7, 0),
    (180, 150, 125, 105, 85, 70, 60, 40, 19, 9, 0),
    (250, 200, 170, 140, 115, 95, 80, 56, 26, 12, 0),
    (330, 280, 230, 190, 155, 130, 110, 75, 35, 17, 0),
    (450, 370, 310, 260, 210, 175, 145, 100, 48, 22, 0),
    (600, 500, 420, 340, 290, 240, 200, 135, 64, 30, 0),
    (820, 680, 560, 460, 390, 320, 270, 180, 85, 41, 0),
    (1100, 920, 760, 620, 520, 430, 360, 250, 115, 56, 0),
)
_TOLERANCES = (
    (3, 5, 8, 12, 20, 30, 50, 80, 130, 200),
    (5, 8, 12, 20, 30, 50, 80, 130, 200, 300),
    (6, 10, 16, 25, 40, 60, 100, 160, 250, 400),
    (8, 12, 20, 30, 50, 80, 130, 200, 300, 500),
    (10, 16, 25, 40, 60, 100, 160, 250, 400, 600),
    (12, 20, 30, 50, 80, 130, 200, 300, 500, 800),
    (16, 25, 40, 60, 100, 160, 250, 400, 600, 1000),
    (20, 30, 50, 80, 130, 200, 300, 500, 800, 1300),
    (25, 40, 60, 100, 160, 250, 400, 600, 1000, 1600),
)
LARGEST_DIAMETER = 4000

THICKNESS_FITS = tuple(f"{letter}{series}" for letter in _LETTERS for series in _SERIES)
FIT_SPELLINGS = {
    spelling: fit
    for fit in THICKNESS_FITS
    for spelling in (f"{fit[-2:]}{fit[:-2]}", f"DIN 3967 {fit}", f"DIN 3967 {fit[-2:]}{fit[:-2]}")
}


def allowances(fit: str, diameter: float) -> tuple[float, float]:
    """The least and the most thinning of the normal tooth thickness in mm, for a fit such as cd25."""
    row = bisect_left(_DIAMETERS, diameter - 1e-9)
    least = _ALLOWANCES[row][_LETTERS.index(fit[:-2])]
    return least / 1000, (least + _TOLERANCES[row][_SERIES.index(int(fit[-2:]))]) / 1000
