"""A gearbox's figures as properties, which expressions read as quantities.

They stand on the gearbox, and on its Figures object. A feature inside the gearbox must read the latter, since the
gearbox depends on all that it holds. A figure that the design does not have is 0.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Iterator
from math import degrees, isfinite
from typing import Any, ClassVar, NamedTuple

import FreeCAD

from ..analysis import Analysis
from ..layout.housing.casing import MOUNTING_FLANGE
from ..parameters.errors import DesignError
from ..parameters.names import STAGE_SPECS, lacking
from ..parts.gearbox import outer_diameter, overall_length, parts_of, total_mass
from ..report.effective_values import stage_values
from ..stage_result import StageResult
from .model import gearbox_model, owner_of
from .stored import Property, Proxy, assign

GROUP = "Figures"

#: Each is called with a gearbox whose figures have been read from a file.
on_restored: list[Callable[[Any], None]] = []

_OF_EACH_STAGE = (
    *("module", "centre_distance", "face_width", "planet_count", "backlash"),
    *("sun_teeth", "planet_teeth", "ring_teeth", "sun_shift", "planet_shift", "ring_shift"),
    *("sun_tip_diameter", "planet_tip_diameter", "ring_tip_diameter"),
    *("sun_root_diameter", "planet_root_diameter", "ring_root_diameter", "ring_outer_diameter"),
    *("sun_bore", "planet_bore", "carrier_bore", "pin_diameter", "carrier_thickness", "running_clearance"),
)
#: Each unit's powers of length, mass and time, and its size in FreeCAD's mm, kg and s.
_QUANTITIES = {"kg": ((0, 1, 0), 1.0), "N*m": ((2, 1, -2), 1e6), "rpm": ((0, 0, -1), 1 / 60)}
_KINDS = {"": "Float", "count": "Integer", "mm": "Length", "deg": "Angle", "text": "String"}
_KINDS |= dict.fromkeys(_QUANTITIES, "Quantity")
_READ_ONLY_OUTPUT = 1 | 8


class Figure(NamedTuple):
    name: str
    help: str
    value: float | str | None
    unit: str = ""


def _of_the_whole(analysis: Analysis) -> Iterator[Figure]:
    first, parts = analysis.operations[0], parts_of(analysis)
    shafts = {role: port.shaft.diameter for role, port in analysis.hardware.ports.items()}
    yield Figure("Ratio", "Input speed over output speed", analysis.ratio)
    yield Figure("Efficiency", "In load case 1", analysis.efficiency)
    yield Figure("InputTorque", "In load case 1", first.case.input_torque, "N*m")
    yield Figure("OutputTorque", "In load case 1, after losses", first.output_torque, "N*m")
    yield Figure("InputSpeed", "Turns in unit time, in load case 1", first.case.input_speed, "rpm")
    yield Figure("OutputSpeed", "Turns in unit time, in load case 1; negative if reversed", first.output_speed, "rpm")
    yield Figure("BendingSafety", "The least of all gears", analysis.least_safety("bending"))
    yield Figure("PittingSafety", "The least of all gears", analysis.least_safety("pitting"))
    yield Figure("OuterDiameter", "Of the widest part", outer_diameter(analysis), "mm")
    yield Figure("Length", "Along the axis, over all parts", overall_length(parts), "mm")
    yield Figure("Mass", "Of all parts", total_mass(parts), "kg")
    for role in ("input", "output"):
        yield Figure(f"{role.title()}ShaftDiameter", "At its free end", shafts.get(role), "mm")
    output = analysis.hardware.ports.get("output")
    length = output.shaft.free_length if output else None
    yield Figure("OutputShaftLength", "Of its free end, from the shoulder", length, "mm")


def _of_the_mounting(analysis: Analysis) -> Iterator[Figure]:
    """The flange by which a housing is bolted to the machine."""
    layout = analysis.hardware.layout
    flange = next((each.flange for each in layout.sketch.mountings if each.name == MOUNTING_FLANGE), None)
    about = "the holes in the housing's mounting flange"
    yield Figure(
        "MountingBoltCircle", f"Diameter of the circle of {about}", flange.bolt_circle if flange else None, "mm"
    )
    yield Figure("MountingBoltCount", f"Number of {about}", flange.count if flange else None, "count")
    yield Figure("MountingBoltSize", f"Thread, such as M8, for {about}", flange.size if flange else None, "text")
    yield Figure("MountingBoltDiameter", "The diameter of that thread", flange.bolt.diameter if flange else None, "mm")
    angle = round(degrees(phase(flange.centres[0])), 9) if flange else None
    yield Figure("MountingBoltAngle", f"From +X towards +Y, to the first of {about}", angle, "deg")
    pilot = layout.casing.pilot_diameter if layout.casing else None
    yield Figure("PilotDiameter", "Of the boss beyond the mounting flange, which centres the housing", pilot, "mm")


def _of_a_stage(analysis: Analysis, result: StageResult) -> Iterator[Figure]:
    values, flange = stage_values(analysis, result), result.flange
    seconds = (f"second_{name}" for name in _OF_EACH_STAGE if f"second_{name}" in STAGE_SPECS)
    for name in (*_OF_EACH_STAGE, *(name for name in seconds if not lacking(result.stage.kind, name))):
        spec = STAGE_SPECS[name]
        unit = "count" if spec.kind is int else "mm" if spec.unit == "mm" else ""
        yield Figure(name.title().replace("_", ""), spec.help, float(values.get(name, 0)), unit)
    for name, gear in result.stage.gears.items():
        yield Figure(
            f"{name.title().replace('_', '')}ReferenceDiameter",
            "Teeth times transverse module",
            gear.reference_diameter,
            "mm",
        )
    about = "the screws through the ring"
    if analysis.hardware.housed:
        about = "the screws that hold the housing together (the machine's are MountingBolt...)"
    yield Figure("BoltCircle", f"Diameter of the circle of {about}", flange.bolt_circle if flange else None, "mm")
    yield Figure("BoltDiameter", f"Thread diameter of {about}", flange.bolt.diameter if flange else None, "mm")
    yield Figure("BoltCount", f"Number of {about}", flange.count if flange else None, "count")


def _grouped_figures(analysis: Analysis) -> Iterator[tuple[str, Figure]]:
    yield from ((GROUP, figure) for figure in (*_of_the_whole(analysis), *_of_the_mounting(analysis)))
    for result in analysis.results:
        prefix = f"Stage{result.number}" if result.number > 1 else ""
        for figure in _of_a_stage(analysis, result):
            yield f"{GROUP} of stage {result.number}", figure._replace(name=prefix + figure.name)


def _write(obj: Any, figure: Figure) -> None:
    name, _, given, unit = figure
    if unit == "text":
        assign(obj, name, given or "")
        return
    value = float(given) if given is not None and isfinite(float(given)) else 0.0
    if unit in _QUANTITIES:
        powers, size = _QUANTITIES[unit]
        if getattr(obj, name).Unit != FreeCAD.Units.Unit(*powers):
            setattr(obj, name, FreeCAD.Units.Unit(*powers))
        value *= size
    if float(getattr(obj, name)) != value:
        setattr(obj, name, round(value) if unit == "count" else value)


def write_figures(obj: Any, analysis: Analysis, only_new: bool = False) -> None:
    """Those of a stage that has gone stay, at 0, so that expressions survive its return.

    With `only_new`, the figures that the object has keep their values.
    """
    present = set(obj.PropertiesList)
    left = {name for name in present if obj.getGroupOfProperty(name).startswith(GROUP)}
    for group, figure in _grouped_figures(analysis):
        name = figure.name
        if name not in present:
            obj.addProperty(f"App::Property{_KINDS[figure.unit]}", name, group, figure.help, _READ_ONLY_OUTPUT)
        elif name not in left:
            continue  # The user has a property of this name.
        elif obj.getDocumentationOfProperty(name) != figure.help:
            obj.setDocumentationOfProperty(name, figure.help)
        if not (only_new and name in present):
            _write(obj, figure)
        left.discard(name)
    for name in () if only_new else left:
        assign(obj, name, "" if isinstance(getattr(obj, name), str) else 0)


def restore_units(obj: Any) -> None:
    """A file keeps the number of a general quantity, but not its unit."""
    units = {"Mass": "kg", "InputTorque": "N*m", "OutputTorque": "N*m", "InputSpeed": "rpm", "OutputSpeed": "rpm"}
    for name, unit in units.items():
        if name in obj.PropertiesList and obj.getGroupOfProperty(name) == GROUP:
            setattr(obj, name, FreeCAD.Units.Unit(*_QUANTITIES[unit][0]))


class Figures(Proxy):
    """Its figures are of the parts as generated. It bears the error if the sheet cannot be used."""

    PROPERTIES: ClassVar = {
        "Sheet": Property("LinkGlobal", "The parameter sheet", mode=("Hidden",)),
        "Aside": Property("LinkListHidden", "Objects that are no solids of the gearbox", None, ("Hidden",), False),
    }

    def execute(self, obj: Any) -> None:
        try:
            if gearbox := owner_of(obj):
                write_figures(obj, gearbox_model(gearbox).analysis)
        except DesignError as error:
            error.__traceback__ = None  # FreeCAD marks the object, and prints the message alone.
            raise

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        restore_units(obj)
        if gearbox := owner_of(obj):
            for listener in on_restored:
                listener(gearbox)
