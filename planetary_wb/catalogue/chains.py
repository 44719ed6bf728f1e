"""Roller chains as data."""

from __future__ import annotations

from typing import NamedTuple

from ..units import INCH, POUND_FORCE


class ChainSize(NamedTuple):
    roller: float  # diameter; of the bush in 25 and 35, which have no rollers
    inner_width: float  # between the inner plates
    transverse_pitch: float  # from one strand to the next
    plate_height: float  # of the inner plates
    mass: float  # kg/m of one strand


# ISO 606 and ANSI B29.1. The masses, and all figures of 25, 35 and 41, are from Donghua, Drive Chains, 2020.
# The standards have 41 only as a single strand, so it is given the transverse pitch of 40.
CHAIN_SIZES: dict[str, ChainSize] = {
    "06B": ChainSize(6.35, 5.72, 10.24, 8.26, 0.41), "08B": ChainSize(8.51, 7.75, 13.92, 11.81, 0.69),
    "10B": ChainSize(10.16, 9.65, 16.59, 14.73, 0.93), "12B": ChainSize(12.07, 11.68, 19.46, 16.13, 1.15),
    "16B": ChainSize(15.88, 17.02, 31.88, 21.08, 2.71), "20B": ChainSize(19.05, 19.56, 36.45, 26.42, 3.7),
    "24B": ChainSize(25.4, 25.4, 48.36, 33.4, 7.1), "28B": ChainSize(27.94, 30.99, 59.56, 37.08, 8.5),
    "32B": ChainSize(29.21, 30.99, 58.55, 42.29, 10.25), "40B": ChainSize(39.37, 38.1, 72.29, 52.96, 16.35),
    "25": ChainSize(3.3, 3.18, 6.4, 6.0, 0.15), "35": ChainSize(5.08, 4.77, 10.13, 9.0, 0.33),
    "40": ChainSize(7.92, 7.85, 14.38, 12.07, 0.62), "41": ChainSize(7.77, 6.25, 14.38, 9.91, 0.41),
    "50": ChainSize(10.16, 9.4, 18.11, 15.09, 1.02), "60": ChainSize(11.91, 12.57, 22.78, 18.08, 1.5),
    "80": ChainSize(15.88, 15.75, 29.29, 24.13, 2.6), "100": ChainSize(19.05, 18.9, 35.76, 30.18, 3.91),
    "120": ChainSize(22.23, 25.22, 45.44, 36.2, 5.62), "140": ChainSize(25.4, 25.22, 48.87, 42.24, 7.5),
    "160": ChainSize(28.58, 31.55, 58.55, 48.26, 10.1), "200": ChainSize(39.68, 37.85, 71.55, 60.33, 16.15),
    "240": ChainSize(47.63, 47.35, 87.83, 72.39, 23.2),
}  # fmt: skip


class Chain(NamedTuple):
    pitch: float  # mm
    breaking_load: float  # N, the least
    number: str
    strands: int

    @property
    def size(self) -> ChainSize:
        return CHAIN_SIZES[self.number]


# ISO 606, series B: the pitch in sixteenths of an inch, and the least breaking loads in kN of one to three strands.
_SERIES_B = {
    6: (8.9, 16.9, 24.9), 8: (17.8, 31.1, 44.5), 10: (22.2, 44.5, 66.7), 12: (28.9, 57.8, 86.7), 16: (60, 106, 160),
    20: (95, 170, 250), 24: (160, 280, 425), 28: (200, 360, 530), 32: (250, 450, 670), 40: (355, 630, 950),
}  # fmt: skip
# ANSI B29.1: the number is ten times the pitch in eighths of an inch, and the breaking load of a strand is in lbf.
_ANSI = {
    25: 780, 35: 1760, 40: 3125, 41: 1500, 50: 4880, 60: 7030, 80: 12_500, 100: 19_530, 120: 28_125, 140: 38_280,
    160: 50_000, 200: 78_125, 240: 112_500,
}  # fmt: skip

CHAINS = {
    **{
        f"{size:02}B-{strands}": Chain(size / 16 * INCH, 1000 * load, f"{size:02}B", strands)
        for size, loads in _SERIES_B.items()
        for strands, load in enumerate(loads, 1)
    },
    **{
        f"{number}-{strands}": Chain(number // 10 / 8 * INCH, strands * load * POUND_FORCE, str(number), strands)
        for number, load in _ANSI.items()
        for strands in (1, 2, 3)
    },
}
CHAIN_SPELLINGS = {
    f"{standard} {spelling}": name
    for name in CHAINS
    for spelling in {name, name.removesuffix("-1")}
    for standard in ("", "ISO" if "B" in name else "ANSI")
}
