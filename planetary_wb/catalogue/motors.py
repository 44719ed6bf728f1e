"""Shafts and flanges of standard motors."""

from __future__ import annotations

from typing import NamedTuple


class Motor(NamedTuple):
    shaft: float  # diameter
    shaft_length: float  # from the mounting face
    shaft_shape: str  # D-flat or keyed
    pilot: float  # the spigot's diameter
    pilot_height: float
    bolt_circle: float  # the circle through the holes; for NEMA, the diagonal of their square
    bolt_count: int
    bolt: str
    is_tapped: bool  # the motor's flange has the threads; otherwise it has plain holes
    flange: float  # outside diameter; for NEMA, the side of the square

    @property
    def is_square(self) -> bool:
        """Its holes then stand in the corners, outside a circle of the flange's size."""
        return self.bolt_circle > self.flange


MOTORS: dict[str, Motor] = {
    # Usual stepper motors, from published size charts; not checked against the standard, NEMA ICS 16. Makers agree on
    # the pilot's diameter and the holes' positions, but shafts vary, above all on NEMA 34 (9.525, 12.7 or 14 mm).
    # The bolts are the largest that pass the smallest usual holes: 4.95 mm on NEMA 23 and 5.5 mm on NEMA 34.
    "NEMA 17": Motor(5, 24, "D-flat", 22, 2, 43.84, 4, "M3", True, 42.3),
    "NEMA 23": Motor(6.35, 20.6, "D-flat", 38.1, 1.6, 66.675, 4, "M4", False, 57),
    "NEMA 34": Motor(14, 37, "keyed", 73.025, 2, 98.425, 4, "M5", False, 86),
    # IEC 60072-1 sizes D, E, N, T, M, S and P, as the motor catalogues of Motive and ABM Greiffenberger give them.
    # B14 is the small flange. Some makers fit the next larger one, above all to frames 112 and 132.
    "IEC 56 B14": Motor(9, 20, "keyed", 50, 2.5, 65, 4, "M5", True, 80),
    "IEC 63 B14": Motor(11, 23, "keyed", 60, 2.5, 75, 4, "M5", True, 90),
    "IEC 71 B14": Motor(14, 30, "keyed", 70, 2.5, 85, 4, "M6", True, 105),
    "IEC 80 B14": Motor(19, 40, "keyed", 80, 3, 100, 4, "M6", True, 120),
    "IEC 90 B14": Motor(24, 50, "keyed", 95, 3, 115, 4, "M8", True, 140),
    "IEC 100 B14": Motor(28, 60, "keyed", 110, 3.5, 130, 4, "M8", True, 160),
    "IEC 112 B14": Motor(28, 60, "keyed", 110, 3.5, 130, 4, "M8", True, 160),
    "IEC 132 B14": Motor(38, 80, "keyed", 130, 3.5, 165, 4, "M10", True, 200),
    "IEC 56 B5": Motor(9, 20, "keyed", 80, 3, 100, 4, "M6", False, 120),
    "IEC 63 B5": Motor(11, 23, "keyed", 95, 3, 115, 4, "M8", False, 140),
    "IEC 71 B5": Motor(14, 30, "keyed", 110, 3.5, 130, 4, "M8", False, 160),
    "IEC 80 B5": Motor(19, 40, "keyed", 130, 3.5, 165, 4, "M10", False, 200),
    "IEC 90 B5": Motor(24, 50, "keyed", 130, 3.5, 165, 4, "M10", False, 200),
    "IEC 100 B5": Motor(28, 60, "keyed", 180, 4, 215, 4, "M12", False, 250),
    "IEC 112 B5": Motor(28, 60, "keyed", 180, 4, 215, 4, "M12", False, 250),
    "IEC 132 B5": Motor(38, 80, "keyed", 230, 4, 265, 4, "M12", False, 300),
    "IEC 160 B5": Motor(42, 110, "keyed", 250, 5, 300, 4, "M16", False, 350),
    "IEC 180 B5": Motor(48, 110, "keyed", 250, 5, 300, 4, "M16", False, 350),
    "IEC 200 B5": Motor(55, 110, "keyed", 300, 5, 350, 4, "M16", False, 400),
}
