"""Solids and STEP with CadQuery as the kernel."""

from __future__ import annotations

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from ..analysis import Analysis, analyse
from ..parts.body import Body
from ..parts.gearbox import parts_of
from ..parts.part import Part, Pose
from ..sheets.reading import Source
from .boundary import brep_of
from .export import Triangles, refuse_unsound


def solid_of(body: Body) -> cq.Solid:
    shape = cq.Shape.importBrep(io.BytesIO(brep_of(body).encode()))
    return (shape.cut(*map(solid_of, body.cuts)) if body.cuts else shape).Solids()[0]


def _location(pose: Pose) -> cq.Location:
    return cq.Location(cq.Vector(pose.position.real, pose.position.imag, pose.z), cq.Vector(0, 0, 1), pose.turn)


def to_cadquery(source: Analysis | Source, input_angle: float = 0.0, force: bool = False) -> cq.Assembly:
    """Every part as a named, coloured and placed solid, from an Analysis or from whatever `analyse` takes.

    Raises DesignError if the input cannot be used, and ExportError if parts collide, unless that is forced.
    """
    analysis = source if isinstance(source, Analysis) else analyse(source)
    refuse_unsound(analysis, force)
    assembly = cq.Assembly(name="Gearbox")
    for part in parts_of(analysis):
        solid, colour = solid_of(part.body), cq.Color(*part.colour)
        for name, pose in zip(part.copy_names(), part.posed(input_angle), strict=True):
            assembly.add(solid, name=name, color=colour, loc=_location(pose))
    return assembly


def write_assembly(parts: Sequence[Part], path: Path, name: str, input_angle: float) -> None:
    """cq.Assembly would name each product after its first copy, so the labels are made directly."""
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    root = shapes.NewShape()
    labels = [(root, name)]
    for part in parts:
        product = shapes.AddShape(solid_of(part.body).wrapped, False)
        labels.append((product, part.name))
        for copy, pose in zip(part.copy_names(), part.posed(input_angle), strict=True):
            labels.append((shapes.AddComponent(root, product, _location(pose).wrapped), copy))
    for label, text in labels:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(text))
    shapes.UpdateAssemblies()
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    writer = STEPCAFControl_Writer()
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    writer.Perform(document, str(path))


def triangles_of(body: Body, deflection: float) -> Triangles:
    """CadQuery's own `tessellate` reads every copy of a tooth's faces point by point, which takes seconds."""
    solid = solid_of(body)
    BRepMesh_IncrementalMesh(solid.wrapped, deflection, False, 0.5, True)
    read: dict[Any, tuple[Any, Any]] = {}
    corners, triangles, count = [], [], 0
    for face in solid.Faces():
        place = TopLoc_Location()
        mesh = BRep_Tool.Triangulation_s(face.wrapped, place)
        if mesh not in read:
            nodes = [mesh.Node(number + 1).Coord() for number in range(mesh.NbNodes())]
            read[mesh] = np.array(nodes), np.array([mesh.Triangle(n + 1).Get() for n in range(mesh.NbTriangles())]) - 1
        move, (points, own) = place.Transformation(), read[mesh]
        matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
        corners.append(points @ matrix[:, :3].T + matrix[:, 3])
        triangles.append(count + (own[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else own))
        count += len(points)
    return np.concatenate(corners), np.concatenate(triangles)
