"""A carrier as an analysis of FreeCAD's FEM workbench, for gmsh to mesh and CalculiX to solve."""

from __future__ import annotations

import shutil
from cmath import phase, rect
from collections.abc import Sequence
from itertools import pairwise
from math import pi, sin, sqrt
from pathlib import Path
from typing import Any

import FreeCAD
import Part

from ..catalogue.materials import MATERIALS
from ..parameters.errors import refusal
from ..parts.gears import frames_of
from ..simulation.carrier_model import CarrierModel, PinForce, Tube
from .exports import current_analysis
from .stored import transaction

_PROGRAMS = {"gmsh": ("Gmsh", "gmshBinaryPath", "gmsh"), "CalculiX": ("Ccx", "ccxBinaryPath", "ccx")}
ELEMENT_SIZE = 0.8  # of the thinner of pin and plate
SIDES_OF_A_PIN, SIDES_OF_A_PLATE = 12, 36
CORNERS = 1.03  # of a circle's radius, within which its polygon lies
SAME = 1e-4  # mm


def missing_programs() -> list[str]:
    """Of gmsh and CalculiX, those that are neither named in FEM's preferences, nor beside FreeCAD, nor on the path."""
    missing = []
    for title, (group, entry, name) in _PROGRAMS.items():
        given = FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/Mod/Fem/{group}").GetString(entry, "")
        if not any(map(shutil.which, (given or name, str(Path(FreeCAD.getHomePath(), "bin", name))))):
            missing.append(title)
    return missing


def _prism(tube: Tube, radius: float) -> Any:
    """A polygon with the circle's area. On round faces, gmsh's curved elements turn inside out in thin webs."""
    sides = SIDES_OF_A_PIN if tube.centre else SIDES_OF_A_PLATE
    step = 2 * pi / sides
    corners = [
        tube.centre + rect(radius * sqrt(step / sin(step)), phase(tube.centre) + (n + 0.5) * step) for n in range(sides)
    ]
    outline = Part.makePolygon([FreeCAD.Vector(each.real, each.imag, tube.low) for each in (*corners, corners[0])])
    return Part.Face(outline).extrude(FreeCAD.Vector(0, 0, tube.high - tube.low))


def _solid(tube: Tube) -> Any:
    outside = _prism(tube, tube.outer)
    return outside.cut(_prism(tube, tube.inner)) if tube.inner else outside


def _shape(model: CarrierModel) -> Any:
    """Solids that share their faces. Each pin is divided where its loads begin and end."""
    first, *others = map(_solid, model.carrier)
    carrier = (first.fuse(others) if others else first).removeSplitter().cut(list(map(_solid, model.pins)))
    lengths = []
    for pin in model.pins:
        loaded = (z for each in model.forces() if each.on.centre == pin.centre for z in (each.on.low, each.on.high))
        heights = sorted({round(z, 6) for z in (pin.low, pin.high, *loaded)})
        lengths += [_solid(pin._replace(low=low, high=high)) for low, high in pairwise(heights)]
    return Part.CompSolid(carrier.generalFuse(lengths)[0].Solids)


def _within(shapes: Sequence[Any], kind: str, tubes: Sequence[Tube]) -> tuple[str, ...]:
    """The names of the faces or solids that lie wholly in one of the tubes. One with no wall holds no level face."""

    def is_in(shape: Any, tube: Tube) -> bool:
        radii = [abs(complex(vertex.X, vertex.Y) - tube.centre) for vertex in shape.Vertexes]
        low, high = shape.BoundBox.ZMin, shape.BoundBox.ZMax
        is_between = (
            tube.low - SAME < low and high < tube.high + SAME and (tube.inner < tube.outer or high > low + SAME)
        )
        return is_between and tube.inner / CORNERS < min(radii) and max(radii) < tube.outer * CORNERS

    return tuple(f"{kind}{n}" for n, shape in enumerate(shapes, 1) if any(is_in(shape, tube) for tube in tubes))


def _material(fem: Any, document: Any, name: str, label: str) -> Any:
    own, material = MATERIALS[name], fem.makeMaterialSolid(document, "Material")
    material.Label = f"{label}, {name}"
    material.Material = {
        "Name": name,
        "YoungsModulus": f"{own.elastic_modulus} MPa",
        "PoissonRatio": f"{own.poisson_ratio}",
        "Density": f"{own.density} kg/m^3",
    }
    return material


def _forces(fem: Any, solid: Any, forces: Sequence[PinForce]) -> list[Any]:
    """Each takes its direction from a line, since FEM keeps no bare vector."""
    lines, made = solid.Document.addObject("Part::Feature", "ForceDirections"), []
    ways = (each.force / abs(each.force) for each in forces)
    lines.Shape = Part.Compound([Part.makeLine((0, 0, 0), (way.real, way.imag, 0)) for way in ways])
    lines.Label, lines.Visibility = "Directions of the forces", False
    for number, (tube, force) in enumerate(forces, 1):
        faces = _within(solid.Shape.Faces, "Face", [tube._replace(inner=tube.outer)])
        constraint = fem.makeConstraintForce(solid.Document, "PinForce")
        constraint.References = [(solid, faces)]
        constraint.Force = abs(force) if isinstance(constraint.Force, float) else f"{abs(force)} N"  # a number in 0.20
        constraint.Direction = lines, [f"Edge{number}"]
        constraint.Label = f"Pin force, {abs(force):.0f} N"
        made.append(constraint)
    return [*made, lines]


def _mesh(fem: Any, solid: Any, size: float) -> Any:
    mesh = fem.makeMeshGmsh(solid.Document, "CarrierMesh")
    setattr(mesh, "Part" if "Part" in mesh.PropertiesList else "Shape", solid)  # It was renamed in 1.0.
    mesh.CharacteristicLengthMax, mesh.ElementOrder = size, "2nd"
    return mesh


def make_carrier_analysis(gearbox: Any, stage: int = 1) -> Any:
    """Of the carrier as it is now; it does not follow later edits. It is meshed too, if gmsh is there."""
    import ObjectsFem as fem

    frames, document = frames_of(current_analysis(gearbox)), gearbox.Document
    if not 1 <= stage <= len(frames):
        raise refusal("stage", f"found {stage}; allowed: 1 to {len(frames)}")
    model, bodies = CarrierModel(frames[stage - 1]), frames[stage - 1].bodies
    with transaction(document, "Carrier in FEM"):
        analysis = fem.makeAnalysis(document, "CarrierAnalysis")
        solid = document.addObject("Part::Feature", "CarrierModel")
        solid.Shape, solid.Label = _shape(model), f"{model.frame.title('carrier')}, simplified"
        analysis.Label = f"{model.frame.title('carrier')} of {gearbox.Label}"
        pins = _material(fem, document, model.frame.stage.design.pin_material, "Pins")
        pins.References = [(solid, _within(solid.Shape.Solids, "Solid", model.pins))]
        support = fem.makeConstraintFixed(document, "Support")
        support.References = [(solid, _within(solid.Shape.Faces, "Face", [model.support]))]
        make_solver = getattr(fem, "makeSolverCalculiXCcxTools", None) or fem.makeSolverCalculixCcxTools
        mesh = _mesh(fem, solid, ELEMENT_SIZE * min(bodies.thickness, *bodies.pins.values()))
        forces = _forces(fem, solid, [each for each in model.forces() if each.force])
        analysis.addObjects([make_solver(document), _material(fem, document, bodies.material, "Carrier"), pins])
        analysis.addObjects([support, *forces, mesh, solid])
        document.recompute()
        if "gmsh" not in missing_programs():
            from femmesh.gmshtools import GmshTools

            GmshTools(mesh).create_mesh()
            document.recompute()
    return analysis
