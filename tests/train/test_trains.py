"""Speeds, torques and losses of trains."""

from itertools import permutations
from math import pi

import pytest
from helpers import LOAD, check, results, teeth, worked
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.analysis import analyse_stages
from planetary_wb.report.data.analysis import plain_figures
from planetary_wb.search.next_stage import next_stage
from planetary_wb.train.efficiency import loss_factor

KINDS = ("sun", "carrier", "ring")
TWO = teeth(30, 21, stage2_sun_teeth=24, stage2_planet_teeth=24, **LOAD)


@st.composite
def trains(draw):
    """Each later stage is joined once and has a member held, or is joined twice."""
    sheet, free, joined, held = dict(LOAD, module=1, mesh_efficiency=draw(st.sampled_from([1, 0.98, 0.9]))), [], [], []
    for stage in range(1, draw(st.integers(1, 4)) + 1):
        sheet |= {f"stage{stage}_{gear}_teeth": draw(st.integers(18, 40)) for gear in ("sun", "planet")}
        own = [f"{kind}{stage}" for kind in draw(st.permutations(KINDS))]
        if stage > 1:
            mates = draw(st.permutations(free))
            joined.append(f"{mates[0]}+{own.pop()}")
            if draw(st.booleans()):
                joined.append(f"{mates[1]}+{own.pop()}")
            else:
                held.append(own.pop())
        free += own
    driven, output, braked, *_ = draw(st.permutations(free))
    return sheet | {"joined": " ".join(joined), "input": driven, "output": output, "held": " ".join([braked, *held])}


@given(trains())
def test_random_trains_obey_the_laws_of_mechanics(sheet):
    try:
        whole = plain_figures(analyse_stages(read_design(sheet)))
    except DesignError:
        assume(False)
    for stage in whole["stages"]:
        sun, carrier, ring = (stage[kind] for kind in KINDS)
        size = abs(carrier["torque"]) + 1
        assert sun["torque"] + carrier["torque"] + ring["torque"] == approx(0, abs=1e-9 * size)
        assert sum(each["torque"] * each["speed"] for each in (sun, carrier, ring)) == approx(0, abs=1e-5 * size)
        assert sun["teeth"] * (sun["speed"] - carrier["speed"]) == approx(
            -stage["planet"]["teeth"] * stage["planet"]["relative_speed"]
        )
    assert 0 <= whole["efficiency"] <= 1
    assert 0 <= whole["back_efficiency"] <= 1
    assert whole["output_torque"] * abs(whole["output_speed"]) == approx(whole["efficiency"] * 20 * 1000)
    assert whole["efficiency"] == 1 or sheet["mesh_efficiency"] < 1


@pytest.mark.parametrize(("driven", "output", "held"), list(permutations(KINDS)))
def test_efficiency_agrees_with_the_closed_forms(driven, output, held):
    """Müller's, for a basic ratio i = -ring / sun and a basic efficiency e."""
    i, e = -70 / 20, 0.97**2
    forms = {
        ("sun", "ring"): e,
        ("ring", "sun"): e,
        ("sun", "carrier"): (i * e - 1) / (i - 1),
        ("carrier", "sun"): (i - 1) / (i / e - 1),
        ("ring", "carrier"): (i - e) / (i - 1),
        ("carrier", "ring"): (i - 1) / (i - 1 / e),
    }
    whole = results(teeth(20, 25, input=driven, output=output, held=held, mesh_efficiency=0.97))
    assert (whole["efficiency"], whole["back_efficiency"]) == approx((forms[driven, output], forms[output, driven]))


def test_the_mesh_loss_is_ohlendorfs():
    mesh = analyse(teeth(20, 25)).stages[0].meshes["sun_planet"]
    before, after = (abs(end - mesh.pitch_point) / mesh.rack.base_pitch for end in mesh.path)
    assert loss_factor(mesh) == approx(pi * (1 / 20 + 1 / 25) * (1 - before - after + before**2 + after**2))


def test_other_losses_default_to_none_and_multiply():
    lossless = teeth(20, 25, mesh_efficiency=1, **LOAD)
    assert analyse(lossless).efficiency == 1
    assert analyse(lossless | {"bearing_loss": "2 %", "seal_drag": 1}).efficiency == approx(0.98 * 19 / 20)


def test_a_high_ratio_train_circulates_power_and_locks_itself():
    sheet = teeth(
        40,
        20,
        stage2_sun_teeth=41,
        stage2_planet_teeth=20,
        joined="sun+sun2 carrier+carrier2",
        input="carrier",
        held="ring",
        output="ring2",
        mesh_efficiency=0.97,
    )
    whole = results(sheet)
    assert whole["ratio"] == approx(1 / (1 - (41 / 81) / (40 / 80)))
    assert (whole["circulating_power"] > 10, whole["back_efficiency"]) == (True, 0)
    assert "self-locking when back-driven" in check(sheet, "power_flow").message


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"held": "ring"}, "under-constrained.*hold, join or drive one of ring2"),
        ({"joined": "carrier+sun2 sun+ring2", "held": "ring carrier"}, "locked.*release ring or carrier"),
        ({"held": "ring3"}, "allowed: sun, carrier, ring, sun2"),
        ({"output": "sun"}, None),
    ],
)
def test_a_train_that_cannot_work_says_what_to_do(change, message):
    with pytest.raises(DesignError, match=message):
        analyse(TWO | {"input": "sun"} | change)


def test_each_stage_is_rated_under_its_own_load():
    second = results(TWO)["stages"][1]
    alone = results(teeth(24, 24, input_torque=20 * 3.4, input_speed=1000 / 3.4))["stages"][0]
    assert second["sun_planet"]["bending_safety"] == approx(alone["sun_planet"]["bending_safety"])


def test_an_idle_stage_and_a_stage_turning_as_a_block():
    assert check(worked("four-speed"), "bending", 2).message == "This stage carries no load."
    block = results(teeth(20, 25, second_input="ring", second_input_speed=1000, **LOAD))
    mesh = block["stages"][0]["sun_planet"]
    assert (block["ratio"], block["efficiency"], mesh["pitch_line_velocity"]) == (1, 1, 0)
    assert mesh["bending_stress"][0] > 0


def test_the_shift_tables_torques_balance():
    for shift in analyse(worked("four-speed")).shifts:
        assert sum(shift.clutches.values()) + sum(shift.brakes.values()) == approx(shift.ratio)


@pytest.mark.parametrize("name", ["baja", "bicycle", "four-speed"])
def test_an_added_stage_multiplies_the_ratio(name):
    before = analyse(worked(name))
    sun, _, ring = before.train.teeth[-1]
    assert analyse(before.design.changed(**next_stage(before))).ratio == approx(before.ratio * (1 + ring / sun))


@pytest.mark.parametrize(
    ("speed", "words"),
    [(-1000, "through the output"), (-100, "through the second input"), (500, "back-driven (teeth only).")],
)
def test_with_two_inputs_a_port_that_works_backwards_is_named(speed, words):
    assert words in check(teeth(21, 24, second_input="ring", second_input_speed=speed, **LOAD), "power_flow").message


@pytest.mark.parametrize("more", [{}, {"seal_drag": 0.4, "bearing_loss": 0.01}, {"planet_bearing": "bush"}], ids=str)
def test_an_output_torque_is_delivered_after_all_losses(more):
    whole = results(worked("baja", input_torque=None, output_torque=500, **more))
    torque = whole["cases"][0]["input_torque"]
    assert (whole["output_torque"], torque * 4.5 * whole["efficiency"]) == approx((500, 500))
    assert whole["stages"][0]["sun"]["torque"] == approx(torque)
