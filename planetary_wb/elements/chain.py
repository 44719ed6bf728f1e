"""A final drive by roller chain: its sprockets, length, pull and rating."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, inf, pi, sin, sqrt

from ..catalogue.chains import CHAINS, Chain
from ..parameters.errors import refusal
from ..parameters.table import Drive
from ..units import HORSEPOWER, INCH

STRAND_FACTORS = {1: 1.0, 2: 1.7, 3: 2.5}  # ANSI B29.1
FEWEST_TEETH = 7
RATED_LIFE = 15_000  # h, for which ANSI's ratings hold


@dataclass(frozen=True)
class Sprocket:
    """With the tightest gap form of ISO 606."""

    chain: Chain
    teeth: int

    @property
    def pitch_diameter(self) -> float:
        """d = p / sin(180 / z)."""
        return self.chain.pitch / sin(pi / self.teeth)

    @property
    def root_diameter(self) -> float:
        return self.pitch_diameter - self.chain.size.roller

    @property
    def tip_diameter(self) -> float:
        """The least that ISO 606 allows, d + p (1 - 1.6 / z) - d1, which leaves the teeth a land."""
        return self.root_diameter + self.chain.pitch * (1 - 1.6 / self.teeth)

    @property
    def tooth_width(self) -> float:
        """Of the chain's inner width: 0.93 up to a pitch of 12.7 mm and 0.95 above, or 0.02 less with more strands."""
        share = (0.93 if self.chain.pitch <= 12.7 else 0.95) - (0.02 if self.chain.strands > 1 else 0.0)
        return round(share * self.chain.size.inner_width, 2)

    @property
    def width(self) -> float:
        return round((self.chain.strands - 1) * self.chain.size.transverse_pitch + self.tooth_width, 2)

    @property
    def shroud_diameter(self) -> float:
        """The largest hub that clears the plates: p cot(180 / z) - 1.04 h - 0.76 (ISO 606)."""
        return sqrt(self.pitch_diameter**2 - self.chain.pitch**2) - 1.04 * self.chain.size.plate_height - 0.76


def rated_power(chain: Chain, teeth: int, speed: float) -> float:
    """In kW, the lesser of what the link plates and the rollers bear (ANSI B29.1, by the small sprocket).

    In hp and inches they are 0.004 z^1.08 n^0.9 p^(3 - 0.07 p), and 1000 Kr z^1.5 p^0.8 / n^1.5. The standard does not
    cover series B; for it this is an estimate, as of an ANSI chain of the same pitch.
    """
    pitch = chain.pitch / INCH
    plate_factor = 0.0022 if chain.number == "41" else 0.004
    roller_factor = {"25": 29, "35": 29, "41": 3.4}.get(chain.number, 17)
    plates = plate_factor * teeth**1.08 * speed**0.9 * pitch ** (3 - 0.07 * pitch)
    rollers = 1000 * roller_factor * teeth**1.5 * pitch**0.8 / speed**1.5 if speed else inf
    return float(STRAND_FACTORS[chain.strands] * min(plates, rollers) * HORSEPOWER)


@dataclass(frozen=True)
class ChainDrive:
    name: str
    driver: Sprocket
    driven: Sprocket
    least_distance: float

    @property
    def chain(self) -> Chain:
        return self.driver.chain

    @property
    def links(self) -> int:
        """2 C / p + (z1 + z2) / 2 + (z2 - z1)^2 p / (4 pi^2 C), rounded up to an even number."""
        one, other, pitches = self.driver.teeth, self.driven.teeth, self.least_distance / self.chain.pitch
        return 2 * ceil((2 * pitches + (one + other) / 2 + (other - one) ** 2 / (4 * pi**2 * pitches)) / 2 - 1e-4)

    @property
    def centre_distance(self) -> float:
        """The same equation, solved for C."""
        one, other = self.driver.teeth, self.driven.teeth
        free = self.links - (one + other) / 2
        return self.chain.pitch / 4 * (free + sqrt(free**2 - 2 * ((other - one) / pi) ** 2))

    def pull(self, torque: float) -> float:
        """2 T / d, in N."""
        return 2000 * torque / self.driver.pitch_diameter

    def speeds(self, speed: float) -> tuple[float, float]:
        """The least and the most within one pitch, in m/s, as the chain rises and falls on the driver's polygon."""
        most = pi * self.driver.pitch_diameter * abs(speed) / 60_000
        return most * sqrt(1 - sin(pi / self.driver.teeth) ** 2), most

    def rated_torque(self, speed: float) -> float:
        """On the driver at this speed of it, in N*m. The ratings begin at 10 rpm, and that torque holds below."""
        small, speed = min(self.driver.teeth, self.driven.teeth), max(abs(speed), 10.0)
        return 30_000 / pi * rated_power(self.chain, small, speed * self.driver.teeth / small) / speed


def chain_drive(drive: Drive, chain: str | None = None) -> ChainDrive | None:
    """None if the sheet names no chain. By default the centres are D + d / 2 apart, a usual least distance."""
    name = chain or drive.chain
    if not (name and drive.final_drive == "chain" and drive.final_driver_teeth and drive.final_driven_teeth):
        return None
    counts = {"final_driver_teeth": drive.final_driver_teeth, "final_driven_teeth": drive.final_driven_teeth}
    for parameter, teeth in counts.items():
        if teeth < FEWEST_TEETH:
            raise refusal(parameter, f"found {teeth}; allowed on a sprocket: {FEWEST_TEETH} or more")
    driver, driven = (Sprocket(CHAINS[name], teeth) for teeth in counts.values())
    small, large = sorted(each.pitch_diameter for each in (driver, driven))
    touching = ceil((small + large) / 2 + driver.chain.pitch)
    if not chain and drive.chain_centre_distance and drive.chain_centre_distance < touching:
        problem = f"found {drive.chain_centre_distance:g} mm, at which the sprockets would touch"
        raise refusal("chain_centre_distance", f"{problem}; allowed: {touching} mm or more")
    return ChainDrive(name, driver, driven, max(touching, drive.chain_centre_distance or large + small / 2))
