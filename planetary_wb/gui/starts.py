"""The designs that New gearbox offers to start from."""

from __future__ import annotations

from typing import NamedTuple

from ..parameters.spec import Value
from ..sheets.reading import read_design
from ..sheets.writing import TEMPLATE
from .paths import EXAMPLES, STARTS
from .qt import QT_TRANSLATE_NOOP


class Start(NamedTuple):
    name: str
    title: str
    summary: str
    values: dict[str, Value]

    @property
    def picture(self) -> str:
        return str(STARTS / f"{self.name}.png")


def _example(name: str) -> dict[str, Value]:
    return dict(read_design(EXAMPLES / f"{name}.csv").values)


_TWO_STAGES: dict[str, Value] = {
    **{"module": 1.25, "sun_teeth": 21, "planet_teeth": 30, "face_width": 16.0, "input_torque": 12.0},
    **{"stage2_module": 2.0, "stage2_sun_teeth": 21, "stage2_planet_teeth": 24, "stage2_face_width": 24.0},
}

STARTING_POINTS = (
    Start(
        "spur",
        QT_TRANSLATE_NOOP("Planetary", "Spur reducer"),
        QT_TRANSLATE_NOOP("Planetary", "4.3 to 1, for 50 N·m"),
        TEMPLATE,
    ),
    Start(
        "helical",
        QT_TRANSLATE_NOOP("Planetary", "Helical reducer"),
        QT_TRANSLATE_NOOP("Planetary", "Quieter, at 3000 rpm"),
        TEMPLATE | {"helix_angle": 15.0, "face_width": 26.0, "input_speed": 3000.0, "input_torque": 40.0},
    ),
    Start(
        "housed",
        QT_TRANSLATE_NOOP("Planetary", "In a housing"),
        QT_TRANSLATE_NOOP("Planetary", "With shafts and bearings"),
        TEMPLATE | {"housing": True},
    ),
    Start(
        "two-stages",
        QT_TRANSLATE_NOOP("Planetary", "Two stages"),
        QT_TRANSLATE_NOOP("Planetary", "21 to 1, for 12 N·m"),
        TEMPLATE | _TWO_STAGES,
    ),
    Start(
        "hub",
        QT_TRANSLATE_NOOP("Planetary", "Turning ring"),
        QT_TRANSLATE_NOOP("Planetary", "The carrier is held"),
        TEMPLATE | {"held": "carrier", "output": "ring", "ring_outer_diameter": 176.0, "input_torque": 40.0},
    ),
    Start(
        "plastic",
        QT_TRANSLATE_NOOP("Planetary", "Printed"),
        QT_TRANSLATE_NOOP("Planetary", "5 to 1, for a NEMA 17"),
        _example("printed-nema17"),
    ),
    Start(
        "wolfrom",
        QT_TRANSLATE_NOOP("Planetary", "Robot joint"),
        QT_TRANSLATE_NOOP("Planetary", "Wolfrom, 96 to 1"),
        _example("wolfrom-joint"),
    ),
    Start(
        "stepped",
        QT_TRANSLATE_NOOP("Planetary", "Wheel hub"),
        QT_TRANSLATE_NOOP("Planetary", "Stepped planets, 11.5 to 1"),
        _example("stepped-hub"),
    ),
    Start(
        "automatic",
        QT_TRANSLATE_NOOP("Planetary", "Automatic"),
        QT_TRANSLATE_NOOP("Planetary", "Ravigneaux, four gears"),
        _example("automatic"),
    ),
)
