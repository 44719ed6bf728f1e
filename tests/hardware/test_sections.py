"""What is rated on the torque's path is what is drawn."""

from math import pi, sqrt

import pytest
from cuts import cut_safeties
from helpers import EXAMPLES, FAULTS, check
from housed import KINDS, housed
from pytest import approx

from planetary_wb import analyse, read_design
from planetary_wb.rating.strength import static_strength

WEB = FAULTS / "cures/carrier-web.csv"
NEVER_GOVERNS = 100  # A ring's web, out to its screws, is not rated, as it is this much stronger than its load.


def least_rated(layout, piece):
    joints = [joint for joint in layout.joints if piece in [each and each.whole for each in joint.pieces]]
    shafts = [port.shaft for port in layout.ports.values() if port.piece.whole is piece]
    margins = [margin for each in (*joints, *shafts) for margin in each.margins]
    return min([NEVER_GOVERNS, *(m.value for m in margins if m.what.startswith(("von Mises", "safety of the")))])


def weaker_than_rated(source):
    layout = analyse(source).hardware.layout
    cuts = dict(cut_safeties(layout))
    assert cuts
    return {piece.name: safety for piece, safety in cuts.items() if safety < 0.999 * least_rated(layout, piece)}


@pytest.mark.parametrize("kind", KINDS)
def test_no_cut_through_a_seeded_design_is_weaker_than_rated(kind):
    assert weaker_than_rated(housed(kind, 2)) == {}


@pytest.mark.parametrize("peak", [1000, 3700, 6000])
@pytest.mark.parametrize("thickness", [None, 5, 13])
def test_nor_round_a_recess_of_any_depth(peak, thickness):
    assert weaker_than_rated(read_design(WEB).changed(peak_torque=peak, carrier_thickness=thickness)) == {}


def test_the_floor_of_a_recess_is_sized_for_its_load():
    """The carrier has 3700 (1 + 265 / 145) N*m, and 7075-T6 yields at 503 MPa. A floor of 1.5 mm has 0.97."""
    analysis = analyse(WEB)
    layout, torque = analysis.hardware.layout, 3700 * (1 + 265 / 145)
    carrier, (recess,) = layout.ports["output"].piece.whole, layout.stages[1].recesses.values()
    hub = layout.ports["output"].shaft.bearing.bore / 2 + layout.ports["output"].shaft.shoulder_height
    safety = 503 / sqrt(3) / (1000 * torque / (2 * pi * hub**2 * recess.floor))
    coupling = next(joint for joint in layout.joints if joint.designation.startswith("hub"))
    assert coupling.designation == f"hub of {2 * hub:g} mm"
    assert next(each.value for each in coupling.margins if each.what == "safety of the web") == approx(safety, rel=0.01)
    assert dict(cut_safeties(layout))[carrier] >= 1.5
    assert analysis.passed


def test_a_plate_that_the_sheet_makes_too_thin_round_its_hub_fails():
    sheet = read_design(WEB).changed(sun_bore=0, carrier_thickness=1)
    assert "safety of the web" in check(sheet, "coupling").finding
    assert check(sheet, "coupling").status == "fail"


def test_a_hub_with_a_splined_bore_is_rated_as_a_tube():
    layout = analyse(EXAMPLES / "motor-flange.csv").hardware.layout
    spline, hub = (next(j for j in layout.joints if j.designation.startswith(word)) for word in ("DIN 5480", "hub"))
    size, outside = float(spline.designation.split()[2]), float(hub.designation.split()[2])
    solid = 16_000 * hub.load / (pi * outside**3) * sqrt(3)
    bored = solid / (1 - (size / outside) ** 4)
    assert any("socket" in margin.what for margin in spline.margins)
    assert hub.margins[0].value <= static_strength(layout.sketch.material_of(hub.pieces[0]), None) / bored
