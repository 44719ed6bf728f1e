"""Solids and STEP with FreeCAD as the kernel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import hypot
from pathlib import Path
from typing import Any

import FreeCAD
import Part as Shapes

from ..elements.custom import CustomShape
from ..gearing.tooth import Points
from ..parts.body import Body
from ..parts.curves import Arc, Curve
from ..parts.datums import DatumShape
from ..parts.part import Part, Pose
from .boundary import brep_of
from .export import Triangles


def solid_of(body: Body, teeth_last: bool = False) -> Any:
    shape: Any = Shapes.Shape()
    shape.importBrepFromString(brep_of(body, teeth_last), False)
    return shape.cut([solid_of(cut) for cut in body.cuts]).Solids[0] if body.cuts else shape


def custom_shape(name: str, shape: Any) -> CustomShape:
    """Measure solids of the user's, which are in the coordinates of the part that they replace."""
    points = [point for edge in shape.Edges for point in edge.discretize(2 if edge.Length < 3 else 13)]
    if shape.BoundBox.ZLength > _height(points) + 0.01:  # It may have a dome.
        points += shape.copy().tessellate(0.1)[0]
    solids, heights = [(each, each.Volume, each.CenterOfMass) for each in shape.Solids], [point.z for point in points]
    return CustomShape(
        name=name,
        volume=sum(volume for _, volume, _ in solids),
        polar_moment=sum(each.MatrixOfInertia.A33 + volume * (at.x**2 + at.y**2) for each, volume, at in solids),
        heights=(min(heights), max(heights)),
        reach=max(hypot(point.x, point.y) for point in points),
        brep=(shape.Solids[0] if len(solids) == 1 else shape).exportBrepToString(),
    )


def _height(points: Sequence[FreeCAD.Vector]) -> float:
    return max(point.z for point in points) - min(point.z for point in points)


def datum_shape(datums: DatumShape) -> Any:
    """In an order that never changes: Edge1 the axis, Face1 and Face2 the faces, from Edge4 on the planets' axes."""
    shapes: Any = Shapes
    heights = 0.0, datums.width

    def axis(at: complex) -> Any:
        return shapes.makeLine(*(FreeCAD.Vector(at.real, at.imag, z) for z in heights))

    discs = (shapes.Face(shapes.Wire(shapes.makeCircle(datums.radius, FreeCAD.Vector(0, 0, z)))) for z in heights)
    return shapes.makeCompound([axis(0j), *discs, *map(axis, datums.pins)])


def drawing_shape(curves: Sequence[Curve], polygons: Sequence[Points]) -> Any:
    """Bare edges in the XY plane."""
    shapes: Any = Shapes

    def vectors(points: Any) -> list[FreeCAD.Vector]:
        return [FreeCAD.Vector(point.real, point.imag) for point in points]

    def edge(curve: Curve) -> Any:
        if isinstance(curve, Arc):
            circle = shapes.Circle(*vectors([curve.centre]), FreeCAD.Vector(0, 0, 1), curve.radius)
            return circle.toShape(curve.angle, curve.angle + curve.sweep)
        spline = shapes.BezierCurve()
        spline.setPoles(vectors(curve.poles))
        return spline.toBSpline().toShape()

    return shapes.makeCompound(
        [*map(edge, curves), *(shapes.makePolygon(vectors(points), True) for points in polygons)]
    )


def edges_shape(lines: Sequence[Sequence[complex]]) -> Any:
    """Straight edges in the XY plane."""
    shapes: Any = Shapes
    return shapes.makeCompound([shapes.makePolygon([FreeCAD.Vector(p.real, p.imag) for p in line]) for line in lines])


def empty_shape() -> Any:
    return Shapes.Shape()


def placement_of(pose: Pose) -> FreeCAD.Placement:
    position = FreeCAD.Vector(pose.position.real, pose.position.imag, pose.z)
    return FreeCAD.Placement(position, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), pose.turn))


@contextmanager
def _preference(group_name: str, name: str, value: int) -> Iterator[int | None]:
    """Set one of Part's preferences for a while. Gives the user's own value, or None if there is none."""
    group: Any = FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/Mod/Part/{group_name}")
    own = group.GetInt(name) if name in group.GetInts() else None
    group.SetInt(name, value)
    try:
        yield own
    finally:
        if own is None:
            group.RemInt(name)
        else:
            group.SetInt(name, own)


@contextmanager
def _export_settings() -> Iterator[None]:
    """Millimetres and no parameter curves, whatever the user prefers; the preferences are then put back."""
    shapes: Any = Shapes
    usual_curves = 1 if FreeCAD.Version()[0] == "0" else 0

    def tell_kernel(unit: int, curves: int) -> None:
        shapes.setStaticValue("write.step.unit", {1: "M", 2: "INCH"}.get(unit, "MM"))
        shapes.setStaticValue("write.surfacecurve.mode", curves)

    with _preference("STEP", "Unit", 0) as unit, _preference("General", "WriteSurfaceCurveMode", 0) as curves:
        tell_kernel(0, 0)
        try:
            yield
        finally:
            tell_kernel(unit or 0, usual_curves if curves is None else curves)


@contextmanager
def _scratch_document() -> Iterator[Any]:
    active = FreeCAD.ActiveDocument
    document = FreeCAD.newDocument("PlanetaryExport", hidden=True, temp=True)
    try:
        yield document
    finally:
        FreeCAD.closeDocument(document.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)


def write_assembly(parts: Sequence[Part], path: Path, name: str, input_angle: float) -> None:
    """From a document of its own, so that nothing hidden, moved or renamed by the user reaches the file."""
    import Import

    with _scratch_document() as document, _export_settings():
        assembly = document.addObject("App::Part", name)
        for part in parts:
            product = document.addObject("Part::Feature", "Product")
            product.Shape, product.Label = solid_of(part.body), part.name
            for copy, pose in zip(part.copy_names(), part.posed(input_angle), strict=True):
                instance = document.addObject("App::Link", "Copy") if part.repeated else product
                if part.repeated:
                    instance.LinkedObject, instance.Label = product, copy
                instance.Placement = placement_of(pose)
                assembly.addObject(instance)
        Import.export([assembly], str(path), exportHidden=True, legacy=False, keepPlacement=True)


def triangles_of(body: Body, deflection: float) -> Triangles:
    import MeshPart

    corners, triangles = MeshPart.meshFromShape(solid_of(body), deflection, 0.5, False).Topology
    return [(corner.x, corner.y, corner.z) for corner in corners], triangles
