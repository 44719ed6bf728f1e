"""What the tests inside FreeCAD share."""

import os
from pathlib import Path

import Part

CHECKOUT = Path(__file__).resolve().parents[3]
EXAMPLES = CHECKOUT / "examples"
HOME = Path(os.environ["HOME"])
SMALL = {"module": 1, "sun_teeth": 18, "planet_teeth": 18, "face_width": 6, "input_speed": 100, "input_torque": 5}
SMALL |= {"backlash": 0.04}
TEMPLATE_VERDICT = "No check fails. Not checked: input_shaft, output_shaft, mounting, scuffing, wear, thermal."
IN_WORDS = "No check fails. Not checked: input shaft, output shaft, mounting, scuffing, wear, running temperature."


def solids(obj):
    return Part.getShape(obj).Solids


def piece(gearbox, key):
    return next(obj for obj in gearbox.Group if obj.TypeId == "Part::FeaturePython" and obj.Key == key)


def tip_radius(obj):
    return max(abs(complex(vertex.X, vertex.Y)) for vertex in obj.Shape.Vertexes)


def edit(gearbox, **cells):
    """As a user does: type into the aliased cell, and recompute."""
    for alias, text in cells.items():
        gearbox.Sheet.set(gearbox.Sheet.getCellFromAlias(alias), str(text))
    gearbox.Document.recompute()


def add_row(gearbox, row, name, text):
    gearbox.Sheet.set(f"A{row}", name)
    gearbox.Sheet.set(f"B{row}", str(text))
    gearbox.Sheet.setAlias(f"B{row}", name)


def add_hub(body):
    """A tube of 14 x 8 x 10 mm on the upper face of a sun, placed by the gearbox's figures."""
    hub = body.newObject("PartDesign::AdditiveCylinder", "Hub")
    hub.Radius, hub.Height = 7, 10
    hub.setExpression(".Placement.Base.z", "Figures.FaceWidth")
    bore = body.newObject("PartDesign::SubtractiveCylinder", "Bore")
    bore.Radius, bore.Height = 4, 50
    for feature in body.Group:
        feature.Visibility = feature == bore
    body.Document.recompute()
    return hub
