"""A section view: half of a gearbox is clipped from the picture, and the cut faces are drawn in. No solid changes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import FreeCAD
import FreeCADGui
import Part
from pivy import coin

from .widgets.basics import delay

PLANE = 0.0013  # mm from the axis, so that it misses the seams that lie on it
SHADE = 0.8  # of a cut face against its part's colour

_sections: dict[str, Section] = {}


def _cut_faces(shape: Any) -> Iterator[Any]:
    for solid in shape.Solids:
        box = solid.BoundBox
        wires = solid.slice(FreeCAD.Vector(0, 1, 0), PLANE) if box.YMin < PLANE < box.YMax else []
        if closed := [wire for wire in wires if wire.isClosed()]:
            yield Part.makeFace(closed, "Part::FaceMakerBullseye")


def _polylines(kind: Any, points: list[Any], lines: Any) -> list[Any]:
    """Coin's nodes for faces or lines, each given by the indices of its points."""
    coordinates, drawn = coin.SoCoordinate3(), kind()
    indices = [index for line in lines for index in (*line, -1)]
    coordinates.point.setValues(0, len(points), [tuple(point) for point in points])
    drawn.coordIndex.setValues(0, len(indices), indices)
    return [coordinates, drawn]


def _flat_colour(red: float, green: float, blue: float) -> Any:
    colour = coin.SoBaseColor()
    colour.rgb.setValue(red, green, blue)
    return colour


def _cap_nodes(face: Any, colour: tuple[float, ...]) -> Iterator[Any]:
    yield _flat_colour(*(SHADE * level for level in colour[:3]))
    yield from _polylines(coin.SoIndexedFaceSet, *face.tessellate(0.05))
    yield _flat_colour(0.1, 0.1, 0.1)
    for wire in face.Wires:
        points = [point - FreeCAD.Vector(0, 0.02, 0) for edge in wire.Edges for point in edge.discretize(7)]
        yield from _polylines(coin.SoIndexedLineSet, points, (range(n, n + 7) for n in range(0, len(points), 7)))


class Section:
    """The cut faces are drawn again shortly after the parts have stopped changing."""

    def __init__(self, gearbox: Any) -> None:
        self.gearbox, self._name = gearbox, gearbox.FullName
        self.caps, self._node, clip = coin.SoSeparator(), coin.SoGroup(), coin.SoClipPlane()
        clip.plane.setValue(coin.SbPlane(coin.SbVec3f(0, 1, 0), PLANE))
        self._node.addChild(self.caps)
        self._node.addChild(clip)
        gearbox.ViewObject.RootNode.insertChild(self._node, 1)  # after its placement
        self._redraw = delay(FreeCADGui.getMainWindow(), 250, self._draw_caps)
        self._draw_caps()
        FreeCAD.addDocumentObserver(self)
        _sections[self._name] = self

    def _draw_caps(self) -> None:
        self.caps.removeAllChildren()
        unlit, unpicked = coin.SoLightModel(), coin.SoPickStyle()
        unlit.model, unpicked.style = coin.SoLightModel.BASE_COLOR, coin.SoPickStyle.UNPICKABLE
        nodes = [unlit, unpicked]
        for obj in self.gearbox.ViewObject.claimChildren() if self.gearbox.Visibility else ():
            colour = getattr((getattr(obj, "LinkedObject", None) or obj).ViewObject, "ShapeColor", None)
            for face in _cut_faces(Part.getShape(obj)) if colour and obj.Visibility else ():
                nodes += _cap_nodes(face, colour or ())
        for node in nodes:
            self.caps.addChild(node)

    def _end(self) -> None:
        self._redraw.stop()
        FreeCAD.removeDocumentObserver(self)
        del _sections[self._name]

    def close(self) -> None:
        self.gearbox.ViewObject.RootNode.removeChild(self._node)
        self._end()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Shape", "Placement", "PlacementList", "Visibility") and obj in (self.gearbox, *self.gearbox.Group):
            self.caps.removeAllChildren()
            self._redraw.start()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.gearbox:
            self.close()

    def slotDeletedDocument(self, document: Any) -> None:
        if self._name.startswith(f"{document.Name}#"):
            self._end()


def section_of(gearbox: Any) -> Section | None:
    return _sections.get(gearbox.FullName)
