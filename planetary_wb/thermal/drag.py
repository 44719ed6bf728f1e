"""What a gearbox loses besides the sliding of its teeth: in seals, in bearings and by churning its oil. In watts.

These are estimates, by the formulas that ISO/TR 14179 gives for industrial gear units.
"""

from __future__ import annotations

from math import pi, radians, sqrt, tan

from ..elements.bearings.shaft_bearings import axial_load
from ..gearing.stage import Stage
from ..layout.hardware import Hardware
from ..layout.ports import Port
from ..train.operation import StageLoad

#: Palmgren's f0 in an oil bath, and the friction under load, by the kind of bearing.
BATH = {"ball": 2.0, "taper": 4.0, "roller": 3.0, "needles": 8.0, "caged needles": 6.0}
LOAD_FRICTION = {"ball": 0.0015, "taper": 0.0018, "roller": 0.0011}
DIPPED = 0.3  # of the time, in which a planet or a carrier's rim is under the oil
LEAST_HELIX = radians(10)


def _watts(torque: float, speed: float) -> float:
    """For N*mm and rpm."""
    return torque * abs(speed) * pi / 30_000


def seal_loss(diameter: float, speed: float) -> float:
    """Of a lip seal: 7.69e-6 d^2 n (ISO/TR 14179-2)."""
    return 7.69e-6 * diameter**2 * abs(speed)


def idle_bearing_loss(kind: str, mean_diameter: float, speed: float, viscosity: float) -> float:
    """M0 = 1e-7 f0 (nu n)^(2/3) dm^3 in N*mm, with nu n at least 2000 (Palmgren)."""
    return _watts(1e-7 * BATH.get(kind, 0.0) * max(2000, viscosity * abs(speed)) ** (2 / 3) * mean_diameter**3, speed)


def churning_loss(diameter: float, width: float, speed: float, viscosity: float, roughness: float = 1.0) -> float:
    """Of a disc's rim and its two sides: fg nu n^3 D^4.7 (7.37 b Rf + 1.474 D) / 2e22 (ISO/TR 14179-1)."""
    return float(
        DIPPED * viscosity * abs(speed) ** 3 * diameter**4.7 * (7.37 * width * roughness + 1.474 * diameter) / 2e22
    )


def _churning(stage: Stage, load: StageLoad, viscosity: float) -> float:
    """Each planet about its pin, and the carrier with its planets as one toothed disc."""

    def of(gear: str, diameter: float, speed: float) -> float:
        rack = stage.gears[gear].rack
        teeth = max(1.0, 7.93 - 4.648 / rack.transverse_module) / sqrt(tan(max(LEAST_HELIX, rack.helix_angle)))
        return churning_loss(diameter, stage.width(gear), speed, viscosity, teeth)

    planets = (of(g, stage.gears[g].tip_diameter, load.relative_speed(g)) for g in stage.kind.with_role("planet"))
    return stage.spacing.count * sum(planets) + of("planet", stage.enclosing_diameter, (load.speeds or {})["carrier"])


def _shaft_bearings(port: Port, case: int, scale: float, viscosity: float) -> float:
    bearing, forces = port.shaft.bearing, port.shaft.reactions[case]
    load = forces.inner + forces.outer + axial_load(bearing, forces.inner, forces.outer, forces.thrust)
    idle = idle_bearing_loss(bearing.kind, (bearing.bore + bearing.outside) / 2, forces.speed, viscosity)
    return 2 * idle + _watts(LOAD_FRICTION[bearing.kind] * scale * load * bearing.bore / 2, forces.speed)


def drags(hardware: Hardware, case: int, scale: float, viscosity: float, is_oiled: bool) -> dict[str, float]:
    """Of the seals, the bearings and the churning in a load case, from 0, whose loads are times `scale`."""
    layout = hardware.layout
    loads, ports = (
        layout.loads.operations[case].stages,
        [port for port in layout.ports.values() if port.shaft.brief.loads],
    )
    bearings = sum(_shaft_bearings(port, case, scale, viscosity) for port in ports)
    for stage, bodies, load in zip(layout.loads.stages, hardware.bodies, loads, strict=True):
        for name, bearing in ((name, support.bearing) for name, support in bodies.supports.items()):
            one = idle_bearing_loss(
                bearing.kind, (bearing.pin + bearing.bore) / 2, load.relative_speed(name), viscosity
            )
            bearings += stage.spacing.count * bearing.rows * one
    sealed = (port.shaft for port in ports if port.shaft.brief.is_sealed)
    stirred = zip(layout.loads.stages, loads, strict=True) if is_oiled else ()
    return {
        "seals": sum(seal_loss(shaft.seal_seat, shaft.reactions[case].speed) for shaft in sealed),
        "bearings": bearings,
        "churning": sum(_churning(stage, load, viscosity) for stage, load in stirred),
    }
