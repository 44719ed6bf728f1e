"""The carrier's analysis, solved by gmsh and CalculiX, against the closed forms that rate it."""

import shutil

import FreeCAD
import numpy as np
import pytest
from pytest import approx
from solved import first_pin, solve

from planetary_wb import DesignError
from planetary_wb.catalogue.materials import MATERIALS
from planetary_wb.document import analysis_of, make_carrier_analysis, make_gearbox
from planetary_wb.document.fem import missing_programs
from planetary_wb.elements.planets.carrier import carrier_margins, planet_lean
from planetary_wb.rating.strength import static_strength

LOADED = {"module": 2, "sun_teeth": 24, "planet_teeth": 24, "input_speed": 1000, "input_torque": 100}
CARRIERS = {
    "overhung": {"carrier_thickness": 11, "pin_diameter": 17, "sun_teeth": 27, "planet_teeth": 27},
    "braced": {"carrier_plates": 2, "carrier_thickness": 12, "pin_diameter": 15, "face_width": 30},
}
HAS_NO_CALCULIX = FreeCAD.Version()[:2] == ["1", "0"] and not shutil.which("ccx")  # Debian 13 has none to install.


@pytest.mark.parametrize("name", CARRIERS)
def test_the_closed_forms_meet_the_finite_elements(document, name):
    gearbox = make_gearbox(document, LOADED | CARRIERS[name], brief=True)
    fem, analysis = make_carrier_analysis(gearbox), analysis_of(gearbox)
    stage, bodies = analysis.stages[0], analysis.results[0].bodies
    forces = [each for each in fem.Group if each.isDerivedFrom("Fem::ConstraintForce")]
    assert [each.DirectionVector.y for each in forces[::2]] == approx([1, -0.5, -0.5], abs=0.01)
    assert next(each for each in fem.Group if hasattr(each, "FemMesh")).FemMesh.VolumeCount > 1000
    assert missing_programs() == ["CalculiX"] * HAS_NO_CALCULIX
    if HAS_NO_CALCULIX:
        return
    places, movements, stresses = solve(fem)
    lean = first_pin(analysis, places, movements)[0] / bodies.support.loads[0].tangential
    assert lean == approx(planet_lean(stage, bodies), rel=0.2)
    safety = min(each.value for each in carrier_margins(stage, bodies, analysis.design.drive))
    is_beyond_the_hub = np.hypot(*places.T[:2]) > 1.1 * max(plate.hub_radius for plate in bodies.plates)
    all_but_the_corners = np.percentile(stresses[is_beyond_the_hub], 98)
    assert 0.25 < all_but_the_corners / (static_strength(MATERIALS["4140"], None) / safety) < 1.1


def test_a_carrier_without_a_load_is_refused_and_nothing_is_left(document):
    gearbox = make_gearbox(document, LOADED | {"input_torque": None}, brief=True)
    before = len(document.Objects)
    with pytest.raises(DesignError, match="input_torque"):
        make_carrier_analysis(gearbox)
    assert len(document.Objects) == before
