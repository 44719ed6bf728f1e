"""The formulas of VDI 2736-2 for plastic gears. It has strengths for POM and for PA66."""

from __future__ import annotations

from math import pi

HOTTEST = 120.0  # °C, where its strengths end
FEWEST_CYCLES, MOST_CYCLES = 1e5, 1e8
LEAST_SAFETIES = {"bending": 2.0, "pitting": 1.4}
MOST_WEAR, MOST_DEFLECTION = 0.1, 0.07  # modules
CLOSED_HOUSING = 0.06  # K m²/W
#: The resistance to heat k of flank and root, in K (m/s)^0.75 mm^1.75 / W; by whether the mate is plastic too.
RESISTANCES = {False: (6300.0, 895.0), True: (9000.0, 2148.0)}
POM_WEAR_ON_STEEL = 3.4  # in 1e-6 mm³/(N m), dry, on a flank of Rz 1.5
COVERED = ("POM", "nylon")
OTHER_PLASTICS_DRY = 0.3  # the friction that the COMPAct actuators (arXiv:2510.07197) take for PLA on PLA


def friction(lubricant: str, materials: set[str]) -> float:
    """`materials` has the names of the mesh's plastics, and "metal" for any other.

    The guideline has no figure for printers' plastics that run dry on another plastic. Theirs is an estimate.
    """
    if lubricant != "dry":
        return 0.04 if lubricant == "oil" else 0.09
    if "metal" in materials:
        return 0.2
    if not materials <= set(COVERED):
        return OTHER_PLASTICS_DRY
    return 0.18 if materials == set(COVERED) else 0.28 if materials == {"POM"} else 0.4


def own_heating(loss: float, resistance: float, width: float, teeth: float, velocity: float, module: float) -> float:
    """In K, of a gear over the air round it: P mu HV k / (b z (v mn)^0.75), for a loss in W."""
    return float(loss * resistance / (width * teeth * (velocity * module) ** 0.75)) if velocity else 0.0


def root_strength(name: str, celsius: float, cycles: float) -> float:
    """σFlimN in MPa. The allowable stress is twice this, over the safety."""
    heat, count = min(HOTTEST, max(0.0, celsius)), max(FEWEST_CYCLES, cycles)
    if name == "POM":
        return max(0.1, float(26 - 0.0025 * heat**2 + 400 * count**-0.2))
    return float(30 - 0.22 * heat + (4600 - 900 * heat**0.3) * count ** (-1 / 3))


def flank_strength(name: str, celsius: float, cycles: float) -> float | None:
    """σHlimN in MPa, of PA66. There is none for POM, whose flanks wear before they pit."""
    heat, count = min(HOTTEST, max(0.0, celsius)), max(FEWEST_CYCLES, cycles)
    return float(36 - 0.0012 * heat**2 + (1000 - 0.025 * heat**2) * count**-0.21) if name == "nylon" else None


def wear(torque: float, cycles: float, loss_factor: float, coefficient: float, flank_area: float) -> float:
    """In mm: 2 pi T N HV kw / (b z l), with T in N*m, kw in 1e-6 mm³/(N m), and all active flanks' area in mm²."""
    return 2 * pi * torque * cycles * loss_factor * coefficient * 1e-6 / flank_area


def deflection(line_load: float, moduli: tuple[float, float]) -> float:
    """Of the tips, in mm: 7.5 (Ft / b) (1 / E1 + 1 / E2)."""
    return 7.5 * line_load * (1 / moduli[0] + 1 / moduli[1])
