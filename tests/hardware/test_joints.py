"""Splines, shafts, bearings, thrust, the housing and printed parts, against published figures or worked by hand."""

from math import pi, radians, tan

import numpy as np
import pytest
from helpers import EXAMPLES, FAULTS, LOAD, check, results, teeth, worked
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.catalogue.bearings import SHAFT_BEARINGS
from planetary_wb.catalogue.motors import MOTORS
from planetary_wb.elements.bearings.shaft_bearings import axial_load, equivalent_loads
from planetary_wb.elements.splines import spline, splines_between
from planetary_wb.kernels import cadquery as kernel
from planetary_wb.layout.housing.covers import lid_stress
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.parts.toothed import SplineLoop

TWO_STAGES = read_design(FAULTS / "verdict/no-torque-path.csv")
PRINTED = read_design(EXAMPLES / "printed-nema17.csv")


def names(design):
    return [part.name for part in parts_of(analyse(design))]


def joint(design, kind):
    return next(each for each in results(design)["joints"] if each["kind"] == kind)


@pytest.mark.parametrize(
    ("diameter", "module", "count", "shift", "thickness", "tip", "root"),
    [
        (25, 1.25, 18, 0.5625, 2.613, 24.75, 22.25),
        (26, 1.25, 19, 0.4375, 2.469, 25.75, 23.25),
        (30, 2, 14, -0.1, 3.026, 29.6, 25.6),
    ],
)
def test_din_5480_tables(diameter, module, count, shift, thickness, tip, root):
    own = spline(diameter, module)
    assert (own.teeth, own.shift, own.thickness) == approx((count, shift, thickness), abs=1e-3)
    points = SplineLoop(own, 0, False).points(400)
    assert (2 * abs(points).max(), 2 * abs(points).min()) == approx((tip, root))
    on_the_pitch_circle = points[
        np.argmin(abs(abs(points) - module * count / 2) + 9 * (abs(np.angle(points)) > pi / count))
    ]
    assert abs(np.angle(on_the_pitch_circle)) * module * count == approx(thickness, abs=0.01)


@given(st.sampled_from(splines_between(0, 999) + splines_between(0, 999, is_drum=True)))
def test_every_spline_has_a_shift_that_the_standard_allows(own):
    assert -0.05 - 1e-9 <= own.shift / own.module <= 0.45 + 1e-9


def test_a_carrier_drives_the_next_sun_through_a_rated_spline():
    """50 N·m on three quarters of the teeth, each 0.9 modules high."""
    found = joint(TWO_STAGES, "spline")
    diameter, module, count = map(float, found["designation"].removeprefix("DIN 5480 ").split(",")[0].split(" x "))
    length = float(found["designation"].split(", ")[1].split()[0])
    force = 50_000 / ((diameter - 1.1 * module) / 2)
    pressure = next(each["value"] for each in found["margins"] if each["what"] == "flank pressure")
    assert (found["parts"], found["load"]) == (["Stage 2 sun", "Stage 1 carrier"], approx(50))
    assert pressure == approx(force / (0.75 * count * 0.9 * module * length))


def test_a_sun_is_keyed_one_piece_or_splined():
    small = teeth(14, 28, housing="yes", input_speed=1000, input_torque=5)
    assert "Input key" in names(worked("baja", housing="yes"))
    assert "Sun and input shaft" in names(small)
    assert "Sun and input shaft" in names(worked("baja", housing="yes", sun_bore=0))
    assert joint(small | {"floating_member": "sun"}, "spline")["parts"] == ["Sun", "Input shaft"]


def test_the_torque_in_a_drum_is_that_of_its_own_member():
    """In the Simpson set the output drum takes ring 2's torque, and carrier 1 adds its own after it."""
    roles = {"joined": "sun+sun2 carrier+ring2", "input": "ring", "held": "carrier2", "output": "carrier"}
    design = teeth(30, 15, stage2_sun_teeth=30, stage2_planet_teeth=15, module=2, housing="yes", **roles, **LOAD)
    loads = {round(each["load"], 6) for each in results(design)["joints"] if each["kind"] in ("spline", "one piece")}
    assert {10, 20, 30} <= loads <= {10, 20, 30, 50}  # suns; either ring; either carrier; the output


def test_reactions_moments_and_stresses_by_statics():
    design = worked("baja", shafts="yes", output_overhung_load=4000, output_axial_load=1000, mesh_load_factor=1)
    notches = {"shaft_bending_notch_factor": 2, "shaft_torsion_notch_factor": 1.5}
    analysis = analyse(design.changed(**notches, output_shaft_diameter=35, output_bearing="6209"))
    shaft, data = analysis.hardware.ports["output"].shaft, analysis.figures["shafts"][1]
    span, lever = shaft.second_start, shaft.shoulder + shaft.free_length / 2 - shaft.second_start - 19 / 2
    assert data["reactions"] == approx([4000 * lever / span, 4000 * (1 + lever / span)], abs=1e-6)
    at = next(each for each in data["sections"] if each["name"] == "shoulder")
    moment, torque, modulus = 4000 * shaft.free_length / 2, 1.25 * 331_650, pi * 35**3 / 32
    bending, shear, direct = 2 * moment / modulus, 1.5 * torque / (2 * modulus), 1000 / (pi * 35**2 / 4)
    assert (at["bending"], at["shear"], at["direct"]) == approx((bending, shear, direct))
    assert at["von_mises"] == approx(((bending + direct) ** 2 + 3 * shear**2) ** 0.5)


def test_a_pair_of_taper_bearings():
    """A 30206 has Y = 1.6: 8 kN push the pair apart with 2.5 kN, which the other bears beside the thrust."""
    bearing = SHAFT_BEARINGS["30206"]
    assert (axial_load(bearing, 8000, 2000, 1000), axial_load(bearing, 2000, 8000, 1000)) == (2500, 3500)
    assert equivalent_loads(bearing, 8000, 2500) == (8000, 8000)
    assert equivalent_loads(bearing, 2000, 3500) == approx((800 + 5600, 1000 + 0.88 * 3500))


def test_bearings_by_name_and_rollers_where_balls_will_not_do():
    def bearing(**changes):
        return results(worked("baja", housing="yes", **changes))["shafts"][1]["bearing"]

    assert (bearing(output_bearing="6210-2RS"), bearing(output_bearing="32008X")) == ("6210", "32008")
    assert SHAFT_BEARINGS[bearing(output_bearing="roller")].kind == "roller"
    assert [SHAFT_BEARINGS[bearing(output_axial_load=load)].kind for load in (0, 30_000)] == ["ball", "taper"]
    weak = check(worked("baja", housing="yes", output_bearing="61808", output_overhung_load=9000), "output_shaft")
    assert (weak.status, weak.change) == ("fail", {"output_bearing": None})
    with pytest.raises(DesignError, match=r"output_bearing.*too small.*allowed"):
        bearing(output_bearing="608", output_shaft_diameter=30)


def test_a_helix_thrust_has_a_rated_path_to_the_housing():
    """Stage 2's sun takes 120 x 90 / 21 N·m on a radius of 63 / (2 cos 25°)."""
    data = results(FAULTS / "verdict/helical-two-stage.csv")
    thrust = 120 * 90 / 21 * 2000 / (63 / np.cos(radians(25))) * tan(radians(25))
    stops = [each for each in data["joints"] if each["kind"] == "thrust bearing"]
    assert [each["load"] for each in stops] == approx([thrust, thrust])
    assert {part for each in stops for part in each["parts"]} >= {"Stage 2 sun", "Input cover"}
    assert all(margin["holds"] for each in stops for margin in each["margins"])
    assert data["shafts"][1]["thrust"] == approx(thrust)
    assert all(0 < play <= 0.6 for play in data["end_floats"].values())


def test_a_lid_under_a_couple():
    """Roark's table for a trunnion in a plate with a fixed edge: 9.36 at b / a = 0.1, and 1.146 at 0.5."""
    assert [lid_stress(1, 0, ratio, 1, 1) for ratio in (0.1, 0.5)] == approx([9.36, 1.146], rel=2e-3)


def test_a_housing_has_seals_plugs_and_a_sensible_number_of_screws():
    oiled, greased = (names(TWO_STAGES.changed(lubricant=each)) for each in ("oil", "grease"))
    assert set(oiled) - set(greased) == {"Fill plug", "Level plug", "Drain plug"}
    assert {"Input seal", "Output seal"} <= set(greased)
    assert analyse(FAULTS / "verdict/helical-two-stage.csv").hardware.flange(1).count <= 12
    assert check(worked("ev", housing="yes", lubricant="grease"), "lubrication").change == {"lubricant": "oil"}


@pytest.mark.parametrize("name", ["NEMA 17", "NEMA 23", "NEMA 34", "IEC 56 B14", "IEC 90 B14", "IEC 160 B5"])
def test_an_adapter_takes_its_motor(name):
    motor, parts = MOTORS[name], {part.key: part for part in parts_of(analyse(teeth(21, 30, motor=name)))}
    adapter = parts["motor_adapter"]
    assert kernel.solid_of(adapter.body).isValid()
    face = adapter.body.heights[1]
    holes = [wall.top.loop for wall in adapter.body.walls if wall.hole and wall.top.z == face]
    assert any(2 * hole.radius == motor.pilot and not hole.centre for hole in holes)
    assert sum(2 * abs(hole.centre) == approx(motor.bolt_circle) for hole in holes) == 4
    coupling = next(part for part in parts.values() if "coupling" in part.name.lower())
    bore = max((wall for wall in coupling.body.walls if wall.hole), key=lambda wall: wall.top.z)
    assert 2 * bore.top.loop.nominal_radius == motor.shaft
    assert coupling.poses[0].z + bore.bottom.z < adapter.poses[0].z + face - motor.shaft_length


def test_a_cage_goes_before_hundreds_of_needles():
    design = worked("baja", planet_bearing="needles", carrier_plates=2, planet_count=5, face_width=30, input_torque=60)
    bearing = analyse(design).hardware.bodies[0].support.bearing
    assert (bearing.kind, bearing.needles) == ("caged needles", None)


def test_the_printed_reducer_is_plastic_but_for_its_screws_and_bearings():
    analysis = analyse(PRINTED)
    parts = parts_of(analysis)
    assert (analysis.ratio, analysis.hardware.bodies[0].sun_bore.shape) == (5, "D-flat")
    assert {part.material for part in parts if not part.designation} == {"PETG"}
    assert {part.designation.split()[0] for part in parts if part.designation and "bearing" not in part.key} == {
        "screw",
        "nut",
    }
    assert {"Carrier nut", "Carrier plate", "Motor adapter", "Motor screw"} <= {part.name for part in parts}
    assert check(PRINTED, "printing").status == "pass"
    assert check(PRINTED.changed(peak_torque=1), "coupling").status == "fail"
    assert check(PRINTED.changed(backlash=0.05), "printing").change == {"backlash": None}


@pytest.mark.parametrize(
    "more", [{}, {"stage2_sun_teeth": 15, "stage2_planet_teeth": 22, "stage2_ring_teeth": 60, "input_torque": 0.05}]
)
def test_no_printed_part_needs_supports(more):
    """On one of its ends, each face that looks down lies on the bed or is the roof of a pocket of 7 mm at most."""

    def overhangs(solid, way):
        bed = min(way * vertex.Z for vertex in solid.Vertices())
        down = [face for face in solid.Faces() if face.geomType() == "PLANE" and way * face.normalAt().z < -0.5]
        return [face for face in down if way * face.Center().z > bed + 1e-6 and face.BoundingBox().xlen > 7.1]

    for part in (part for part in parts_of(analyse(PRINTED.changed(**more))) if not part.designation):
        solid = kernel.solid_of(part.body)
        assert not overhangs(solid, 1) or not overhangs(solid, -1), part.name


def test_the_oil_reaches_the_smallest_stage_and_passes_every_ring():
    stages = {"stage2_module": 1.5, "stage3_module": 2.5} | {
        f"stage{n}_{g}_teeth": z for n in (2, 3) for g, z in (("sun", 18), ("planet", 27))
    }
    parts = {part.key: part for part in parts_of(analyse(teeth(18, 27, housing="yes", lubricant="oil", **stages)))}
    assert parts["level_plug"].poses[0].position.imag == approx(-22.5)
    drain = parts["drain_plug"].poses[0].position
    for ring in (parts["ring"], parts["ring2"]):
        holes = [wall.bottom.loop for wall in ring.body.walls if wall.hole and hasattr(wall.bottom.loop, "centre")]
        assert any(abs(hole.centre - drain) < hole.radius for hole in holes)


def test_an_inward_load_on_a_printed_shaft_is_rated_where_it_rubs():
    rubbing = [each for each in results(PRINTED.changed(output_axial_load=500))["joints"] if each["load"] == 500]
    assert [each["parts"] for each in rubbing] == [["Motor adapter", "Carrier plate"]]
    assert check(PRINTED.changed(output_axial_load=2000), "thrust").status == "fail"


def test_a_large_reducer_gets_roller_bearings_in_its_planets_and_a_shaft_to_suit():
    analysis = analyse(teeth(21, 27, module=10, face_width=170, housing="yes", input_speed=200, input_torque=9000))
    assert analysis.hardware.bodies[0].support.bearing.kind == "roller"
    assert analysis.hardware.ports["output"].shaft.diameter > 110
    assert analysis.passed
    assert "no end that we draw" in check(analysis.design.changed(input_torque=60_000), "output_shaft").message


def test_a_tilting_moment_is_a_couple_on_the_bearings():
    loads = {"output_overhung_load": 0, "output_tilting_moment": 500, "mesh_load_factor": 1}
    analysis = analyse(read_design(EXAMPLES / "wheel-hub.csv").changed(**loads, output_bearing="6212"))
    span = analysis.hardware.ports["output"].shaft.second_start
    assert analysis.figures["shafts"][1]["reactions"] == approx([500_000 / span] * 2)
    assert "h6, N7" in {each["fit"] for each in analysis.figures["joints"]}


def test_each_set_of_a_motors_screws_is_rated_by_its_own_size():
    """Four M6 at 320 MPa on 0.7 of their shanks, with a friction of 0.12 on a radius of 50 mm."""
    data = results(EXAMPLES / "motor-flange.csv")
    screws = next(each for each in data["joints"] if each["designation"] == "4 x M6 on 100 mm")
    assert screws["margins"][0]["value"] == approx(4 * 320 * 0.7 * pi * 9 * 0.12 * 0.05 / (750 / (1400 * pi / 30)))


def test_a_printed_spline_is_coarse_enough_to_bite():
    design = teeth(32, 22, module=0.8, held="carrier", output="ring", process="printed", housing="yes")
    assert float(joint(design, "spline")["designation"].split(" x ")[1]) >= 1.25
