"""Speeds, torques and losses of every kind, and multi-speed boxes."""

from itertools import permutations
from math import hypot, pi, radians, sin

import pytest
from helpers import EXAMPLES, LOAD, check, results, teeth
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from kinds import KINDS, stage, stages
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.elements.planets.pins import axial_load, gear_torque, pin_load
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.report.contents import all_tables

AUTOMATIC = read_design(EXAMPLES / "automatic.csv")


@pytest.mark.parametrize("kind", KINDS)
def test_torques_powers_and_every_planet_balance(kind):
    @settings(max_examples=20)
    @given(stages(kind), st.integers(0, 23), st.sampled_from([0.97, 0.995]))
    def balances(sheet, choice, mesh_efficiency):
        every = list(permutations(read_design(sheet).stages[0].layout.members, 3))
        roles = dict(zip(("input", "output", "held"), every[choice % len(every)], strict=True))
        analysis = analyse(sheet | LOAD | roles | {"planet_count": 2, "mesh_efficiency": mesh_efficiency})
        own, load, operation = analysis.stages[0], analysis.results[0].loads[0], analysis.operations[0]
        assume(own.concentric)
        scale = 1e-9 * max(map(abs, load.torques.values()))
        assert sum(load.torques.values()) == approx(0, abs=scale)
        assert sum(torque * load.speeds[name] for name, torque in load.torques.items()) == approx(0, abs=1e6 * scale)
        assert operation.output_power == approx(operation.efficiency * operation.input_power)
        assert 0 <= operation.efficiency < 1
        for pair in own.kind.pairs:  # As many teeth of each gear pass the mesh.
            one, other = (own.gears[g].sign * own.gears[g].teeth * load.relative_speed(g) for g in pair.gears)
            assert one == approx(-other)
        for planet in own.planets.values():
            assert sum(gear_torque(own, load, gear) for gear in planet.gears) == approx(0, abs=1e4 * scale)
        *first, last = (2 * pin_load(own, load, 1, 0, n).tangential * p.orbit / 1000 for n, p in own.planets.items())
        on_carrier = [abs(last + sign * sum(first)) for sign in (1, -1)]
        assert min(abs(each - load.torque("carrier")) for each in on_carrier) < 1e3 * scale

    balances()


@given(stages("wolfrom"), st.floats(0.85, 0.999))
def test_a_wolfroms_efficiency_both_ways(sheet, each):
    """The closed forms of Matsuki, Nagano and Fujimoto, for a second ring that turns with the sun."""
    sun, planet, second = (sheet[f"{gear}_teeth"] for gear in ("sun", "planet", "second_planet"))
    one, two = (sun + 2 * planet) / sun, (sun + 2 * planet) * second / (planet * (sun + planet + second))
    assume(two < 1)
    both = each**2
    forward = (1 + both * one) * (1 - two) / ((1 + one) * (1 - both * two))
    backward = (1 + one) * (both - two) / ((both + one) * (1 - two))
    operation = analyse(sheet | {"mesh_efficiency": each}).operations[0]
    assert (operation.efficiency, operation.back_efficiency) == approx((forward, max(0, backward)))


def test_a_wolfrom_that_locks_says_so():
    sheet = stage("wolfrom", sun=12, planet=24, second_ring=63) | {"mesh_efficiency": 0.97}
    found = check(sheet, "power_flow")
    assert (found.status, "self-locking when back-driven" in found.message) == ("warn", True)


def test_a_stepped_planets_pin_by_hand():
    """20 N m on a sun of 20 mm gives each of two planets 1000 N, and 2000 N at their gears of half the size.

    Those act 5.5 mm to each side of the middle, the separating forces against each other.
    """
    analysis = analyse(stage("stepped", sun=20, planet=40, second_planet=20) | LOAD | {"planet_count": 2})
    load = pin_load(analysis.stages[0], analysis.results[0].loads[0], 1, 0)
    assert (load.tangential, load.radial) == approx((3000, -1000 * 0.36397), rel=1e-4)
    assert (load.skewing, load.tilting) == approx((1000 * 5.5, 3000 * 0.36397 * 5.5), rel=1e-4)
    neck = analysis.results[0].bodies.bores["planet"].diameter, 17.3
    stress = 16 * 20_000 * neck[1] / (pi * (neck[1] ** 4 - neck[0] ** 4))
    safety = float(check(analysis.design, "neck").finding.split("torsion ")[1].split()[0])
    assert safety == approx(
        analysis.ratings[0].strengths["planet"].material.yield_point / 3**0.5 / stress / 1.16, rel=2e-3
    )


def test_two_planets_in_mesh_are_rated_for_the_worse_sense_of_the_torque():
    """Each mesh pushes the first planet with 2000 * 60 / (3 * 45) / cos 20 = 946 N, along its line of action.

    Its mates stand 117.3 deg apart, so those lines are 117.3 - 40 or 117.3 + 40 deg apart as the torque has it.
    """
    sheet = stage("double", sun=30, planet=18, second_planet=18, ring=90) | {"module": 1.5, "held": "carrier"}
    sheet |= {"output": "ring", "input_speed": 1500, "input_torque": 60, "mesh_load_factor": 1}
    load = analyse(sheet).results[0].bodies.supports["planet"].loads[0]
    assert hypot(load.tangential, load.radial) == approx(2 * 946 * sin(radians(157.3 / 2)), rel=1e-3)


def test_a_wolfrom_whose_load_is_given_at_the_output_carries_just_that():
    sheet = stage("wolfrom", sun=12, planet=24, second_ring=63) | {"friction_coefficient": 0.3, "input_speed": 100}
    analysis = analyse(sheet | {"output_torque": 5})
    assert (analysis.efficiency < 0.6, analysis.results[0].loads[0].torque("second_ring")) == (True, approx(5))
    assert "(5 N·m)" in check(analysis.design, "output_shaft").message


def test_helices_of_one_lead_leave_no_thrust_on_the_planet():
    sheet = stage("stepped", sun=20, planet=40, second_planet=20, ring=82) | LOAD | {"helix_angle": 20}
    found = [each for each in analyse(sheet).checks if "each planet along its pin" in each.message]
    assert "second_helix_angle 9.847" in found[0].message  # asin(sin 20 / 2)
    cured = analyse(sheet | {"second_helix_angle": 9.847})
    assert axial_load(cured.stages[0], cured.results[0].loads[0], "planet") == approx(0, abs=10)


def test_a_split_ring_without_a_carrier_says_what_holds_the_planets():
    sheet = stage("wolfrom", sun=12, planet=24, second_ring=63) | {"carrier_plates": 0, "helix_angle": 30}
    analysis = analyse(sheet | {"herringbone": True})
    assert [part.name for part in parts_of(analysis)] == ["Sun", "Planet", "Ring", "Second ring"]
    assert "herringbone teeth hold them" in check(analysis.design, "carrier").message
    assert "nothing holds them along the axis" in check(sheet, "carrier").message
    assert "there is no carrier" in check(sheet | {"planet_bearing": "ball"}, "sheet").message


def test_the_clutches_and_brakes_of_a_ravigneaux_by_hand():
    """A brake takes the output's torque less the input's. In direct drive the sun keeps 31/88 of the input's."""
    shifts = results(AUTOMATIC)["shift_table"]
    assert [abs(sum(shift["brakes"].values())) for shift in shifts] == approx([abs(s["ratio"] - 1) for s in shifts])
    assert shifts[2]["clutches"] == approx({"sun": 1, "sun to carrier": 1 - 31 / 88})
    assert "brake on carrier (497 N·m)" in check(AUTOMATIC, "clutch").message  # 150 (1 + 88 / 38), in reverse


def test_a_clutch_may_join_the_input_to_the_output():
    sheet = teeth(24, 24, **LOAD, case2_held="none", case2_clutched="sun+carrier")
    found = results(sheet)
    assert [case["ratio"] for case in found["cases"]] == [4, 1]
    assert found["shift_table"][1]["clutches"] == {"sun": 1, "sun to carrier": 1}


def test_all_gears_add_their_damage_by_miners_rule():
    """The second sun works only in second, fourth and reverse. Each is rated alone here, for its own hours."""

    def life(design):
        return analyse(design).ratings[0].meshes["second_sun_second_planet"].pitting[0].life

    whole = AUTOMATIC.changed(input_torque=260, load_distribution_factor=1.2)
    plain = {name: value for name, value in whole.values.items() if not name.startswith(("case", "share"))}
    gears = [(case.share, {"input": case.input, "held": case.held}) for case in whole.cases]
    damage = sum(share / life(plain | roles) for share, roles in (gears[1], gears[3], gears[4]))
    assert life(whole) == approx(1 / damage)


def test_the_peak_torque_is_met_in_every_gear():
    """Reverse puts the most on the carrier: 400 (1 + 88 / 38)."""
    assert "under 1326 N·m" in check(AUTOMATIC.changed(peak_torque=400), "bore").message


def test_parts_turn_as_the_chosen_gear_has_them():
    ring = next(part for part in parts_of(analyse(AUTOMATIC)) if part.key == "ring")
    assert [ring.in_case(number).spin for number in (1, 3, 5, 9)] == approx([31 / 88, 1, -38 / 88, 31 / 88])


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"case3_held": None}, "case3_held", "locked"),
        ({"case3_clutched": None}, "case3_held", "under-constrained"),
        ({"case2_held": "ring"}, "case2_held", "already the output"),
        ({"case4_held": None}, "case4_held", "already the input"),
        ({"case3_clutched": "sun"}, "case3_clutched", "joined by +"),
        ({"case3_clutched": "sun+carrier carrier+sun"}, "case3_clutched", "turn together already"),
        ({"case3_clutched": "sun+second_ring"}, "case3_clutched", "allowed: sun, carrier, ring, second_sun"),
    ],
)
def test_a_gear_that_cannot_work_is_refused_by_its_case(changes, name, words):
    with pytest.raises(DesignError) as caught:
        analyse(AUTOMATIC.changed(**changes))
    assert (caught.value.faults[0].name, words in str(caught.value)) == (name, True)


def test_ratios_need_no_load():
    sheet = teeth(24, 24, case2_held="sun", case2_input="ring")
    assert [case["ratio"] for case in results(sheet)["cases"]] == approx([4, 4 / 3])


@pytest.mark.parametrize(
    ("name", "titles"),
    [
        *((name, []) for name in ("baja", "three-stage", "ev", "wolfrom-joint", "stepped-hub")),
        *((name, ["Shift table", "Ratios for every choice of output"]) for name in ("four-speed", "automatic")),
        ("eight-speed", ["Shift table"]),
    ],
)
def test_only_a_box_that_can_shift_has_a_shift_table(name, titles):
    tables = all_tables(analyse(EXAMPLES / f"{name}.csv"))
    assert [table.title for table in tables if table.title.startswith(("Shift", "Ratios"))] == titles


def test_the_ratios_for_every_output_of_a_simpson_set():
    """With k = 2.5 in both stages: first gear 2 + 1 / k, second 1 + 1 / k, and reverse -k."""
    sheet = teeth(28, 21, stage2_sun_teeth=28, stage2_planet_teeth=21, joined="sun+sun2 carrier+ring2")
    found = results(sheet | {"input": "ring", "held": "carrier2", "output": "carrier"})["ratios_by_output"]
    ratios = {(each["driven"], each["braked"]): each["ratio"] for each in found if each["output"] == "carrier+ring2"}
    known = {("ring", "carrier2"): 2.4, ("ring", "sun+sun2"): 1.4, ("sun+sun2", "carrier2"): -2.5}
    assert (len(found), {pair: ratios[pair] for pair in known}) == (24, approx(known))
