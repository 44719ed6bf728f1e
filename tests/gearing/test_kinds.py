"""Stepped, Wolfrom, double and Ravigneaux stages: whether they assemble and roll, judged on their outlines."""

from cmath import rect
from math import gcd, pi, radians

import numpy as np
import pytest
from helpers import EXAMPLES, check, failures, stage_results, without_cures
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from kinds import KINDS, stage, stages
from outlines import collisions, levels, sections

from planetary_wb import analyse, read_design
from planetary_wb.parts.gearbox import frames_of, parts_of
from planetary_wb.parts.gears import gear_part, gear_parts, timing_mark
from planetary_wb.parts.loops import Teeth

TOUCHING = 0.006  # mm; the least misfit that these sets can have is about 0.025


def depth(points, gear, centre, turn):
    """How far any of the points lies inside one of a gear's flanks, along the arc. There is a row for each trial."""
    pitch = 2 * pi / gear.teeth
    outline = Teeth(gear).points(30)
    flank = outline[(np.angle(outline) > 0) & (np.angle(outline) < pitch / 2)]
    low, high = sorted((gear.root_diameter / 2 + gear.sign * 0.3, gear.tip_diameter / 2 - gear.sign * 0.01))
    on_the_tip = abs(abs(flank) - gear.tip_diameter / 2) < 1e-6
    flank = np.r_[flank[~on_the_tip], flank[on_the_tip][np.angle(flank[on_the_tip]).argmax()]]
    flank = flank[np.argsort(abs(flank))]
    seen = (points - centre) * rect(1, -turn)
    off_centre = abs((np.angle(seen) + pitch / 2) % pitch - pitch / 2)
    inside = abs(seen) * (np.interp(abs(seen), abs(flank), np.angle(flank)) - off_centre)
    return np.where((low < abs(seen)) & (abs(seen) < high), inside, -1).max(axis=-1)


def fits_by_trial(frame, place):
    """Whether a planet, or a pair of them, can be turned so as to go in at this angle. Suns and rings stay as drawn."""
    own, kind = frame.stage, frame.stage.kind
    centres = {gear: own.centre_of(gear) * rect(1, place) for gear in own.gears}
    drawn = {gear: gear_part(frame, gear).body.walls for gear in kind.centrals}
    turns = {gear: next(w.bottom.turn for w in walls if w.bottom.loop.repeats > 1) for gear, walls in drawn.items()}

    def worst(gear, mate, spins):
        points = centres[gear] + np.exp(1j * spins)[:, None] * Teeth(own.gears[gear]).points(5)
        return depth(points, own.gears[mate], centres[mate], turns[mate])

    for planet in kind.planets:
        first, *others = [(g, pair.mate_of(g)) for g in kind.gears_on(planet) for pair in kind.pairs_of(g)]
        pitch, spin = 2 * pi / own.gears[planet].teeth, 0.0
        for reach in (pitch / 2, pitch / 40, pitch / 800):
            spins = spin + np.linspace(-reach, reach, 41)
            spin = spins[worst(*first, spins).argmin()]
        spins = spin + pitch * np.arange(own.gears[planet].teeth)
        depths = np.max([worst(gear, mate, spins) for gear, mate in (first, *others) if mate in turns], axis=0)
        if depths.min() > TOUCHING:
            return False
        turns[planet] = spins[depths.argmin()]
    return True


@pytest.mark.parametrize("kind", KINDS)
def test_the_assembly_check_agrees_with_trying_every_tooth_on_the_outlines(kind):
    verdicts = set()

    @settings(max_examples=25)
    @given(stages(kind), st.integers(2, 4))
    def agrees(sheet, count):
        analysis = without_cures(sheet | {"planet_count": count, "backlash": 0})
        assume(analysis.stages[0].concentric)
        frame = frames_of(analysis)[0]
        assert fits_by_trial(frame, 0.0)
        fits = all(fits_by_trial(frame, 2 * pi * number / count) for number in range(1, count))
        verdicts.add(fits)
        assert next(each.status for each in analysis.checks if each.id == "assembly") == ("pass" if fits else "fail")

    agrees()
    assert verdicts == {True, False}


@given(st.integers(12, 60), st.integers(12, 60), st.integers(12, 60), st.integers(2, 7))
def test_a_stepped_stage_follows_the_rule_with_the_common_divisor(sun, planet, second, count):
    """(s p2 + r p1) / (N gcd(p1, p2)) must be whole (Simionescu, doi:10.1115/1.2829172)."""
    is_whole = (sun * second + (sun + planet + second) * planet) % (count * gcd(planet, second)) == 0
    sheet = stage("stepped", sun=sun, planet=planet, second_planet=second) | {"planet_count": count}
    assert (check(sheet, "assembly").status == "pass") == is_whole


FORMS = st.sampled_from([{}, {"helix_angle": 20}, {"helix_angle": -25, "herringbone": True}, {"sun_shift": 0.2}])


@pytest.mark.parametrize("kind", KINDS)
def test_passing_sets_roll_in_contact_and_without_overlap(kind):
    @settings(max_examples=6)
    @given(stages(kind), FORMS, st.integers(2, 4), st.floats(0, 3000))
    def rolls(sheet, form, count, angle):
        analysis = without_cures(sheet | form | {"planet_count": count, "planet_spacing": "nearest", "backlash": 0.02})
        assume(analysis.passed)
        own = analysis.stages[0]
        parts = gear_parts(frames_of(analysis)[0])
        for row in own.kind.rows:
            low, high = own.design.row_span(row)
            assert collisions(parts, 0.63 * low + 0.37 * high, angle) == set()
        for pair in own.kind.pairs:
            cut = sections(parts, sum(own.design.row_span(own.kind.row_of(pair))) / 2.1, angle, 12)
            ones, others = (
                [s for name, s in cut if name == frames_of(analysis)[0].title(own.kind.part_of(g))] for g in pair.gears
            )
            assert max(one.distance(other) for one, other in zip(ones * 4, others * 4, strict=False)) < 0.03

    rolls()


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("wolfrom-joint", {"planet_bearing": "ball", "thrust_washers": True, "ring_flange": True}),
        ("stepped-hub", {"planet_bearing": "bush", "housing": True, "sun_bore": None, "carrier_bore": None}),
        ("automatic", {"planet_bearing": "caged needles", "planet_face_width": 17}),
        ("automatic", {"planet_bearing": "bush", "thrust_washers": False, "carrier_plates": 1}),
    ],
)
def test_no_hardware_overlaps(name, changes):
    analysis = analyse(read_design(EXAMPLES / f"{name}.csv").changed(**changes))
    parts = parts_of(analysis)
    found = {pair for z in levels(parts)[::2] for pair in collisions(parts, z, 47.0)}
    assert {pair for pair in found if not any("key" in part for part in pair)} == set()  # Keyways are cuts.
    assert analysis.hardware.housed == ("housing" in changes)


def test_each_timing_angle_is_where_that_planets_mark_stands():
    sheet = stage("stepped", sun=19, planet=40, second_planet=17) | {"helix_angle": 15, "planet_count": 3}
    analysis = analyse(sheet)
    frame, angles = frames_of(analysis)[0], stage_results(sheet)["planet_timing"]
    marks = [
        timing_mark(frame, "planet").centre * rect(1, radians(p.turn)) / p.position
        for p in gear_part(frame, "planet").poses
    ]
    assert [np.angle(mark, deg=True) % 360 for mark in marks] == pytest.approx(angles)
    assert len({round(angle) for angle in angles}) == 3
    assert f"{angles[1]:.2f}" in check(sheet, "assembly").message


@pytest.mark.parametrize(
    ("sheet", "cure"),
    [
        (stage("stepped", sun=18, planet=49, second_planet=20, ring=86), "set planet_spacing to nearest"),
        (stage("wolfrom", sun=12, planet=24, second_ring=58), "Cure: use 2 planets"),
        (stage("wolfrom", sun=24, planet=24, second_ring=73), "try second_ring_teeth 75"),
    ],
)
def test_identical_planets_that_cannot_assemble_get_a_cure(sheet, cure):
    found = check(sheet, "assembly")
    assert (found.status, cure in found.message) == ("fail", True)


def test_nearest_spacing_needs_as_many_places_as_planets():
    assert "assembly" in failures(stage("wolfrom", sun=12, planet=24, second_ring=58) | {"planet_spacing": "nearest"})


@pytest.mark.parametrize(
    ("sheet", "failing", "words"),
    [
        (stage("double", sun=30, planet=18, second_planet=18, ring=120), "mesh", "their pin circles need 27.000 mm"),
        (stage("double", sun=30, planet=20, second_planet=18, ring=72), "clearance", "planet strikes the ring by 0."),
        (stage("double", sun=30, planet=18, second_planet=20, ring=72), "clearance", "strikes the sun by 1.00"),
        (
            stage("ravigneaux", sun=30, planet=18, second_planet=20, second_sun=45),
            "clearance",
            "pin strikes the second sun",
        ),
        (stage("double", sun=30, planet=18, second_planet=18, ring=78) | {"planet_count": 6}, "neighbour", "gap"),
    ],
)
def test_clearances_that_only_these_kinds_have(sheet, failing, words):
    found = check(sheet, failing)
    assert (found.status, words in found.message) == ("fail", True)


def test_two_modules_come_to_one_centre_distance():
    sheet = stage("stepped", sun=20, planet=41, second_planet=19, ring=67) | {"second_module": 1.25}
    own = analyse(sheet).stages[0]
    for mesh in own.meshes.values():  # inv(aw) = inv(20 deg) + 2 tan(20 deg) (x1 + x2) / (z1 + z2), by ISO 21771
        angle = np.arccos(abs(mesh.tooth_sum) * mesh.rack.module * np.cos(radians(20)) / 2 / own.centre_distance)
        shifts = (mesh.first.shift + mesh.second.shift) / mesh.tooth_sum
        assert np.tan(angle) - angle == pytest.approx(0.0149044 + 2 * np.tan(radians(20)) * shifts, abs=1e-6)


def test_a_wolfroms_shifts_leave_its_rings_a_cutter_with_a_round_tip():
    sheet = stage("wolfrom", sun=18, planet=27, second_planet=24)
    for given_radius, least in ((None, 0.1), (0.25, 0.25)):
        gears = analyse(sheet | {"ring_root_radius": given_radius}).stages[0].gears
        assert min(gears[ring].root_radius for ring in ("ring", "second_ring")) == least
        assert gears["ring"].shift < -0.3


@settings(max_examples=15)
@given(stages("wolfrom"), st.floats(-0.3, 0.9), st.floats(0, 0.8), st.floats(0, 0.8))
def test_no_other_shifts_that_pass_make_a_wolfrom_more_efficient(sheet, sun, planet, second):
    sheet |= {"planet_count": 1}
    other = analyse(sheet | {"sun_shift": sun, "planet_shift": planet, "second_planet_shift": second})
    geometry = ("mesh", "contact_ratio", "tip_thickness", "undercut", "interference")
    assume(all(each.status == "pass" for each in other.checks if each.id in geometry))
    assume(all(gear.root_radius >= 0.1 for gear in other.stages[0].gears.values()))
    assert 1 - analyse(sheet).efficiency <= 1.01 * (1 - other.efficiency)
