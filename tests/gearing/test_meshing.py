"""Do the outlines really mesh? Inputs that break other generators, and a sweep of random designs."""

import random
from math import cos, radians

import numpy as np
import pytest
from helpers import EXAMPLES, check, stage_results, teeth, without_cures
from outlines import collisions, gaps, levels, polygon
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.checks.check import Harm
from planetary_wb.gearing.tooth import tooth_of
from planetary_wb.parts.gearbox import parts_of


def gears_of(sheet):
    return parts_of(analyse(sheet))[:3]


def rolled(analysis, steps):
    """Input angles that take the sun mesh through one pitch."""
    sun, _, ring = analysis.train.teeth[0]
    return np.arange(steps) / steps * 360 / sun * (sun + ring) / ring


def gear_collisions(analysis, steps, skin):
    gears, z = parts_of(analysis)[:3], 0.31 * analysis.design.stages[0].face_width
    return (found for angle in rolled(analysis, steps) for found in collisions(gears, z, angle, skin))


@pytest.mark.parametrize(
    "sheet",
    [
        teeth(12, 18, 48, 2, planet_count=4),
        teeth(13, 17, 47, planet_count=4),
        teeth(15, 16, 47, 0.9, planet_spacing="nearest"),
        teeth(30, 60, 150, planet_count=4),
        teeth(19, 17, 56, 45, sun_shift=0.617, planet_shift=0.8021, ring_shift=-0.5013),
        teeth(20, 25, helix_angle=-25),
        teeth(20, 25, helix_angle=30, herringbone="yes", backlash=0),
    ],
    ids=str,
)
def test_every_planet_meshes(sheet):
    analysis = analyse(sheet)
    assert analysis.passed
    module, backlash = sheet["module"], analysis.design.stages[0].backlash
    assert not list(gear_collisions(analysis, 4, 1e-3 * module))
    assert max(gaps(gears_of(sheet), module, 3.0)) <= backlash / 2 / cos(radians(30)) + 1e-3 * module


def test_a_gear_turned_out_of_phase_is_seen_to_collide():
    sun, planets, ring = gears_of(teeth(20, 25))
    turned = sun.__class__(**{**vars(sun), "poses": (sun.poses[0]._replace(turn=0.5),)})
    assert collisions([turned, planets, ring], 1) == {("Planet", "Sun")}


def test_nearest_spacing():
    assert check(teeth(15, 16, 47, 0.9), "assembly").status == "fail"
    assert stage_results(teeth(15, 16, 47, 0.9, planet_spacing="nearest"))["planet_angles"] == approx(
        [0, 121.935, 238.065], abs=5e-4
    )


@pytest.mark.parametrize(("planets", "status", "gap"), [(4, "pass", "1.64"), (5, "fail", "-9.10")])
def test_neighbours(planets, status, gap):
    found = check(teeth(30, 60, planet_count=planets), "neighbour")
    assert (found.status, f" {gap} mm" in found.message) == (status, True)


def test_backlash_opens_both_meshes_and_leaves_the_module():
    tight, loose = (teeth(20, 25, module=2, backlash=backlash) for backlash in (0, 0.5))
    assert gaps(gears_of(tight), 1) == approx([0] * 6, abs=1e-3)
    assert gaps(gears_of(loose), 1) == approx([0.25 * cos(radians(20))] * 6, abs=2e-3)
    assert stage_results(loose)["ring"]["reference_diameter"] == 140


def test_planet_spin():
    _, planet, _, carrier, _ = parts_of(analyse(teeth(18, 12)))
    assert (carrier.spin, planet.orbit, planet.spin) == approx((0.3, 0.3, -0.75))


def test_the_tooth_force_is_the_same_in_both_meshes():
    stage = stage_results(teeth(20, 34, input_torque=30))
    assert [stage[mesh]["tangential_force"] for mesh in ("sun_planet", "planet_ring")] == approx([30_000 / 10 / 3] * 2)


@pytest.mark.parametrize("helix", [20, -20])
def test_the_sun_opposes_the_planets_and_the_ring_matches_them(helix):
    twists = [
        next(w.top.turn - w.bottom.turn for w in part.body.walls if w.bottom.loop.repeats > 1)
        for part in gears_of(teeth(20, 25, helix_angle=helix))
    ]
    assert list(np.sign(twists) * np.sign(helix)) == [1, -1, -1]  # A right hand turns counter-clockwise as it rises.


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        (teeth(15, 15, pressure_angle=45), "pressure_angle.*allowed: 10 to 35"),
        (teeth(20, 25, root_radius=0.6), r"root_radius.*up to 0\.471"),
    ],
)
def test_impossible_teeth_are_refused(sheet, message):
    with pytest.raises(DesignError, match=message):
        analyse(sheet)


def test_pointed_teeth_fail_and_are_never_exported():
    found = check(teeth(12, 30, sun_shift=1.2, planet_shift=-0.3, sun_tip_diameter=16.4), "tip_thickness")
    assert (found.status, found.harm) == ("fail", Harm.MISDRAWN)


@pytest.mark.parametrize(
    "sheet",
    [teeth(42, 43), teeth(150, 42, module=2), teeth(20, 25, root_radius=0), teeth(6, 18, module=0.5, sun_shift=0)],
    ids=str,
)
def test_outlines_are_clean(sheet):
    for gear in analyse(sheet).stages[0].gears.values():
        outline = tooth_of(gear).outline()
        assert polygon(outline).is_valid
        assert sorted(2 * f(np.abs(outline)) for f in (np.min, np.max)) == approx(
            sorted((gear.root_diameter, gear.tip_diameter))
        )


def test_six_teeth_are_undercut_with_a_warning():
    assert check(teeth(6, 18, module=0.5, sun_shift=0), "undercut").status == "warn"


def test_automatic_shifts_are_zero_or_just_enough():
    assert [gear.shift for gear in analyse(teeth(20, 25)).stages[0].gears.values()] == [0, 0, 0]
    assert stage_results(teeth(12, 30))["sun"]["shift"] == approx(1 - 6 * np.sin(radians(20)) ** 2, abs=1e-3)


def random_sheet(seed):
    chance = random.Random(seed)
    sun, planet = chance.randint(8, 36), chance.randint(9, 32)
    sheet = teeth(
        sun, planet, sun + 2 * planet + chance.choice([0, 0, 0, -1, 1, 2]), planet_count=chance.choice([2, 3, 3, 4, 5])
    )
    sheet |= {
        "planet_spacing": "nearest",
        "backlash": 0,
        "pressure_angle": chance.choice([17.5, 20, 20, 25]),
        "helix_angle": chance.choice([0, 0, 15, -30]),
    }
    if chance.random() < 0.4:
        sheet["sun_shift"] = round(chance.uniform(-0.2, 0.6), 2)
    if chance.random() < 0.35:
        gear = chance.choice(["sun", "planet", "ring", "ring"])
        usual = analyse(sheet).stages[0].gears[gear]
        sheet[f"{gear}_tip_diameter"] = usual.tip_diameter + usual.sign * chance.uniform(0.5, 1.0)
    return sheet


@pytest.mark.parametrize("first", range(0, 240, 20))
def test_the_checks_agree_with_the_outlines_on_random_designs(first):
    """A passing design never collides, and one that fails for its neighbours or for interference does."""
    verdicts = []
    for seed in range(first, first + 20):
        try:
            analysis = without_cures(random_sheet(seed))
        except DesignError:
            continue
        failing = {each.id for each in analysis.failures(Harm.COLLIDES)}
        if analysis.failures(Harm.MISDRAWN) or failing - {"neighbour", "interference"}:
            continue
        if failing:
            assert any(gear_collisions(analysis, 48, 1e-4)), (seed, failing)
        else:
            assert not any(gear_collisions(analysis, 5, 1e-3)), seed
            parts = parts_of(analysis)
            assert not any(collisions(parts, z, 7.0, 0.01) for z in levels(parts)), seed
        verdicts.append(bool(failing))
    assert len(verdicts) >= 17
    assert set(verdicts) == {True, False}


def test_the_carrier_clears_large_planets_all_the_way_round():
    parts = parts_of(analyse(teeth(12, 57, carrier_plates=2)))
    assert not any(collisions(parts, z, angle, 0.01) for z in levels(parts) for angle in (0, 500, 1300))


@pytest.mark.parametrize("name", ["bicycle", "three-stage", "four-speed"])
def test_every_stage_of_a_train_stays_in_mesh(name):
    parts = parts_of(analyse(read_design(EXAMPLES / f"{name}.csv").changed(housing=None)))
    middles = [part.poses[0].z + 1 for part in parts if part.key.startswith("sun") and "coupling" not in part.key]
    assert not any(collisions(parts, z, 13.7 * step**2, 0.002) for z in middles for step in range(12))
    assert not any(collisions(parts, z, 100, 0.01) for z in levels(parts))
