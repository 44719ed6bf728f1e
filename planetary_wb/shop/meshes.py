"""Made parts as meshes that lie on a printer's bed, in STL and 3MF."""

from __future__ import annotations

import io
import zipfile
from html import escape
from math import ceil, sqrt
from typing import Any, NamedTuple

import numpy as np

from ..analysis import Analysis
from ..kernels.export import Triangles
from ..layout.overhangs import bed_side
from ..parts.half_section import radius_of
from ..parts.part import Part
from ..train.routes import ABOVE, BELOW

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
BETWEEN_COPIES = 5.0  # mm

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_3MF = "http://schemas.microsoft.com/3dmanufacturing"
_MODEL = "3D/3dmodel.model"
_CONTENT_TYPES = (
    f'<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
)
_RELATIONSHIPS = (
    f'<Relationships xmlns="{_PACKAGE}/relationships">'
    f'<Relationship Id="model" Target="/{_MODEL}" Type="{_3MF}/2013/01/3dmodel"/></Relationships>'
)


class Mesh(NamedTuple):
    points: Any
    triangles: Any  # each as three indices, counter-clockwise from outside


def bed_of(analysis: Analysis, part: Part) -> int | None:
    """The end on which it prints; None if it needs supports either way. A planet or a pin stands on its wider end."""
    piece = next((piece for piece in analysis.hardware.layout.pieces if piece.key == part.key), None)
    if piece:
        return bed_side(piece)
    outsides = [wall for wall in part.body.walls if not wall.hole]
    lowest, highest = min(outsides, key=lambda wall: wall.bottom.z), max(outsides, key=lambda wall: wall.top.z)
    upper, lower = (radius_of(wall.bottom.loop, True, False) for wall in (highest, lowest))
    return ABOVE if upper > lower + 1e-6 else BELOW


def on_the_bed(mesh: Triangles, side: int) -> Mesh:
    """With this end at z = 0. Faces share their edges' points only to within rounding, so those are made one."""
    points = np.array(mesh[0]) * ((1, -1, -1) if side == ABOVE else 1)
    points[:, 2] -= points[:, 2].min()
    group = np.zeros(len(points), dtype=np.int64)
    for values in points.T:  # Split the groups wherever a coordinate jumps; a grid would part close neighbours.
        order = np.lexsort((values, group))
        jumps = (np.diff(values[order]) > 2e-5) | (np.diff(group[order]) != 0)
        group[order] = np.concatenate([[0], np.cumsum(jumps)])
    triangles = group[np.array(mesh[1])]
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    return Mesh(points[np.unique(group, return_index=True)[1]], triangles)


def stl_bytes(mesh: Mesh) -> bytes:
    corners = mesh.points[mesh.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), _FACET)
    facets["corners"] = corners
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    return b"Planetary workbench, millimetres".ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes()


def three_mf_bytes(mesh: Mesh, name: str, copies: int) -> bytes:
    """One object, and as many copies of it as the gearbox needs, side by side."""
    points = ('<vertex x="%.5f" y="%.5f" z="%.5f"/>' * len(mesh.points)) % tuple(mesh.points.ravel().tolist())
    triangles = ('<triangle v1="%d" v2="%d" v3="%d"/>' * len(mesh.triangles)) % tuple(mesh.triangles.ravel().tolist())
    pitch, in_a_row = 2 * abs(mesh.points[:, :2]).max() + BETWEEN_COPIES, ceil(sqrt(copies))
    places = ((pitch * (number % in_a_row + 0.5), pitch * (number // in_a_row + 0.5)) for number in range(copies))
    items = "".join(f'<item objectid="1" transform="1 0 0 0 1 0 0 0 1 {x:.3f} {y:.3f} 0"/>' for x, y in places)
    model = (
        f'<model unit="millimeter" xmlns="{_3MF}/core/2015/02"><resources>'
        f'<object id="1" type="model" name="{escape(name)}">'
        f"<mesh><vertices>{points}</vertices><triangles>{triangles}</triangles></mesh></object></resources>"
        f"<build>{items}</build></model>"
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as package:
        for path, text in (("[Content_Types].xml", _CONTENT_TYPES), ("_rels/.rels", _RELATIONSHIPS), (_MODEL, model)):
            package.writestr(path, _XML + text)
    return file.getvalue()
