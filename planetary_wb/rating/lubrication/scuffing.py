"""Scuffing by the integral temperature (ISO/TR 13989-2, now ISO/TS 6336-21), for a mineral oil in a bath."""

from __future__ import annotations

from dataclasses import dataclass
from math import cos, sin, sqrt

from ..factors import Factor, interpolate
from ..iso.load_factors import mesh_stiffness, single_stiffness, tip_relief
from ..iso.materials import NITRIDED
from ..iso.mesh import LoadFactors
from ..iso.pair import IsoPair
from .friction import mean_friction
from .oil import Oil

#: In N*m, on the pinion at each load stage of the FZG test A/8.3/90, from the first.
FZG_TORQUES = (3.3, 13.7, 35.3, 60.8, 94.1, 135.3, 183.4, 239.3, 302.0, 372.6, 450.1, 534.5, 626.9, 714.2)
THERMAL_CONTACT = 13.78  # BM of steel, N / (mm s^0.5 K)
LEAST_TIP_RATIO = 0.02
SOURCE = "ISO/TR 13989-2"


@dataclass(frozen=True)
class Scuffing:
    """Temperatures in °C; `flash` is a rise."""

    flash: float
    bulk: float
    integral: float
    limit: float
    factors: tuple[Factor, ...]

    @property
    def safety(self) -> float:
        """The standard's ratio of two Celsius temperatures."""
        return self.limit / max(1.0, self.integral)


def helical_load_factor(total_contact_ratio: float) -> Factor:
    """KBγ = 1 + 0.2 sqrt((eps - 2) (5 - eps)), from 1 at a total contact ratio of 2 to 1.3 at 3.5."""
    ratio = min(3.5, max(2.0, total_contact_ratio))
    return Factor("KBγ", "helical load", 1 + 0.2 * sqrt((ratio - 2) * (5 - ratio)), SOURCE)


def flash_factor(pair: IsoPair) -> Factor:
    """XM = sqrt(1000) (E / (1 - nu^2))^0.25 / BM."""
    compliance = pair.softness
    return Factor("XM", "thermal flash", sqrt(1000) * compliance**-0.25 / THERMAL_CONTACT, SOURCE)


def angle_factor(pair: IsoPair) -> Factor:
    """Xαβ = 1.22 (sin(alphawt) cos(alphan) cos(beta))^0.25 / sqrt(cos(alphawt) cos(alphat))."""
    rack, working = pair.mesh.rack, pair.mesh.working_pressure_angle
    above = (sin(working) * cos(rack.pressure_angle) * cos(rack.helix_angle)) ** 0.25
    return Factor(
        "Xαβ", "pressure angle", 1.22 * above / sqrt(cos(working) * cos(rack.transverse_pressure_angle)), SOURCE
    )


def _tip_ratios(pair: IsoPair) -> tuple[float, float]:
    """Of the pinion and the wheel. A pitch point outside the path of contact counts as just inside it."""
    pinion = pair.mesh.pinion
    return max(LEAST_TIP_RATIO, pair.tip_contact_ratio(pinion)), max(
        LEAST_TIP_RATIO, pair.tip_contact_ratio(1 - pinion)
    )


def geometry_factor(pair: IsoPair) -> Factor:
    """XBE = 0.51 sqrt|u + 1| (sqrt(rho1) - sqrt(rho2 / |u|)) / (rho1 rho2)^0.25, at the pinion's tip."""
    mesh, ratio = pair.mesh, pair.ratio
    beyond, at_pitch = _tip_ratios(pair)[0] * mesh.rack.base_pitch, mesh.roll_of(mesh.pinion, mesh.pitch_point)
    own, mate = at_pitch + beyond, max(1e-6, abs(ratio) * at_pitch - mesh.sign * beyond)
    value = 0.51 * sqrt(abs(ratio + 1)) * (sqrt(own) - sqrt(mate / abs(ratio))) / (own * mate) ** 0.25
    is_outside = min(map(pair.tip_contact_ratio, (0, 1))) < 0
    return Factor("XBE", "geometry at the tip", value, SOURCE, "the pitch point lies outside the contact" * is_outside)


def contact_ratio_factor(pair: IsoPair) -> Factor:
    """Xε: the mean flash temperature over that at the pinion's tip."""
    own, mate = _tip_ratios(pair)
    total, (less, more) = own + mate, sorted((own, mate))
    if total >= 2:
        heat = 0.44 * more**2 + 0.59 * less**2 + 0.3 * (more - less) - 0.15 * own * mate
    elif more >= 1:
        heat = 0.18 * more**2 + 0.7 * less**2 + 0.82 * more - 0.52 * less - 0.3 * own * mate
    else:
        heat = 0.7 * (own**2 + mate**2) - 0.22 * total + 0.52 - 0.6 * own * mate
    return Factor("Xε", "contact ratio", heat / (2 * total * own), SOURCE)


def approach_factor(pair: IsoPair, driver: int | None) -> Factor:
    """XQ falls from 1 to 0.6 as the approach grows from 1.5 to 3 times the recess. With no `driver`, either may."""
    tips = [max(LEAST_TIP_RATIO, pair.tip_contact_ratio(index)) for index in (0, 1)]
    ratio = max(tips[1 - index] / tips[index] for index in ((0, 1) if driver is None else (driver,)))
    return Factor("XQ", "approach", interpolate(ratio, ((1.5, 1.0), (3, 0.6))), SOURCE)


def relief_factor(pair: IsoPair, line_load: float) -> Factor:
    """XCa = 1 + (0.06 + 0.18 q) eps + (0.02 + 0.69 q) eps^2, q being the relief over the deflection; to class 6."""
    stiffness = (mesh_stiffness if pair.mesh.rack.helix_angle else single_stiffness)(pair, line_load)
    share, longer = min(1.0, tip_relief(pair).value * stiffness / line_load), max(_tip_ratios(pair))
    value = 1 + (0.06 + 0.18 * share) * longer + (0.02 + 0.69 * share) * longer**2
    return Factor("XCa", "tip relief", value if pair.grade <= 6 else 1.0, SOURCE)


def mating_factor(pair: IsoPair) -> Factor:
    """Xmp = (1 + n) / 2, for a pinion or a sun that n mates heat."""
    return Factor("Xmp", "several mates", (1 + max(each.mates for each in pair.pinion_and_sun)) / 2, SOURCE)


def scuffing_limit(oil: Oil, stage: int, welding: float) -> float:
    """80 + 0.23 T + 1.5 XW x 0.2 T (100 / nu40)^0.02, from the torque T at which the oil fails the FZG test."""
    torque = FZG_TORQUES[stage - 1]
    return float(80 + 0.23 * torque + 0.3 * welding * torque * (100 / oil.at_40) ** 0.02)


def scuffing(
    pair: IsoPair, chain: LoadFactors, oil: Oil, celsius: float, stage: int, driver: int | None, is_grease: bool = False
) -> Scuffing:
    """The mean flash temperature is mu XM XBE Xαβ Xε (KBγ w)^0.75 v^0.5 / (a^0.25 XQ XCa)."""
    mesh, is_nitrided = pair.mesh, all(each.material.family is NITRIDED for each in pair.gears)
    helical = pair.pinned(helical_load_factor(mesh.total_contact_ratio))
    line_load = helical.value * chain.flank_force / mesh.face_width
    friction = mean_friction(pair, line_load, chain.velocity, oil.dynamic_viscosity(celsius), pair.roughness)
    own = (
        *(flash_factor(pair), geometry_factor(pair), angle_factor(pair), contact_ratio_factor(pair)),
        *(approach_factor(pair, driver), relief_factor(pair, chain.line_load), mating_factor(pair)),
        Factor("XS", "lubrication", 1.2 if is_grease else 1.0, "an estimate for grease" if is_grease else SOURCE),
        Factor("XW", "welding", 1.5 if is_nitrided else 1.0, SOURCE),
    )
    factors = [pair.pinned(each) for each in own]
    xm, xbe, angle, ratio, approach, relief, mates, cooling, welding = (each.value for each in factors)
    flash = friction.value * xm * xbe * angle * ratio * line_load**0.75 * sqrt(chain.velocity)
    flash /= mesh.centre_distance**0.25 * approach * relief
    bulk = celsius + 0.7 * mates * cooling * flash
    return Scuffing(flash, bulk, bulk + 1.5 * flash, scuffing_limit(oil, stage, welding), (helical, friction, *factors))
