"""The user's own shaft in a sun or a carrier's hub: whether what fits there can carry the torque."""

from __future__ import annotations

from dataclasses import dataclass
from math import pi, sqrt

from ..catalogue.materials import MATERIALS, Material, Treatment
from ..catalogue.standard_parts import key_for
from ..parameters.table import Drive
from ..rating.strength import static_strength
from .bearings.life import Margin
from .bores import Bore
from .keys import KEY_YIELD, LONGEST_KEY, flat_pressure, key_stresses


def users_shaft(drive: Drive) -> str:
    """Its material. What goes into a printed bore is a motor's shaft or a rod, of mild steel."""
    return "1045" if MATERIALS[drive.shaft_material].treatment is Treatment.PLASTIC else drive.shaft_material


@dataclass(frozen=True)
class Hub:
    """Without a bore, the part is one piece with a shaft no thicker than its `neck`."""

    member: str
    bore: Bore
    neck: float
    length: float
    material: Material
    torque: float

    @property
    def shaft_diameter(self) -> float:
        """Of the largest circle in the shaft's section."""
        if not self.bore:
            return self.neck
        return self.bore.diameter - (self.bore.flat if self.bore.shape == "D-flat" else 0.0)

    @property
    def shear_stress(self) -> float:
        """tau = 16 T / (pi d^3)."""
        return 16_000 * self.torque / (pi * self.shaft_diameter**3)

    def margins(self, drive: Drive) -> list[Margin]:
        """Safeties against yield, of the shaft in torsion alone and of any key (DIN 6892, method C)."""
        own = static_strength(self.material, drive.temperature)
        shaft = static_strength(MATERIALS[users_shaft(drive)], drive.temperature) if self.bore else own
        safeties = {"in torsion": shaft / sqrt(3) / self.shear_stress}
        if self.bore and self.bore.shape == "keyed":
            diameter = self.bore.diameter
            length = min(self.length, LONGEST_KEY * diameter)
            pressure, shear = key_stresses(self.torque, diameter, key_for(diameter), length)
            safeties["of its key"] = min(0.9 * min(KEY_YIELD, shaft, own) / pressure, KEY_YIELD / sqrt(3) / shear)
        if self.bore and self.bore.shape == "D-flat":
            safeties["of its flat"] = min(shaft, own) / flat_pressure(self.torque, self.bore, self.length)
        if self.bore and self.member == "carrier":
            inner, outer = 2 * self.bore.radius, self.neck
            safeties["of the hub"] = own / sqrt(3) * pi * (outer**4 - inner**4) / (16_000 * self.torque * outer)
        return [Margin(f"safety {what}", safety, drive.minimum_shaft_safety) for what, safety in safeties.items()]
