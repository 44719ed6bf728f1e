"""The rating against AGMA 908, 2101 and 6123, Shigley and the worked designs, all through a sheet."""

from math import pi

import pytest
from helpers import stage_results, worked
from published import ANNEX_B, ANNEX_C, SHIGLEY_HELICAL, SHIGLEY_SPUR, agma908_rows, agma908_sheet
from pytest import approx

from planetary_wb import analyse
from planetary_wb.elements.planets.pins import pin_load

PSI = 0.00689475729  # MPa
IDLER = 0.7  # The examples' wheel is our planet, whose teeth bend both ways.


def sun_mesh(sheet):
    return analyse(sheet).ratings[0].meshes["sun_planet"]


@pytest.mark.parametrize("row", agma908_rows(), ids=lambda row: "{printed_in} {pinion}/{gear}".format(**row))
def test_agma_908_tables(row):
    mesh = stage_results(agma908_sheet(row))["sun_planet"]
    if row["I"]:
        assert mesh["I"] == approx(float(row["I"]), abs=0.0006)
    if row["J_pinion"]:
        assert mesh["J"] == approx([float(row["J_pinion"]), float(row["J_gear"])], abs=0.007)
    assert row["I"] or row["J_pinion"]


def test_agma_2101_annex_b():
    mesh = stage_results(ANNEX_B)["sun_planet"]
    bending, pitting = mesh["factors"]["bending"], mesh["factors"]["pitting"]
    assert (mesh["tangential_force"], mesh["pitch_line_velocity"]) == approx((42480.314682, 5.340224), rel=1e-5)
    assert (bending[0]["Kv"], bending[0]["KH"]) == approx((1.078395, 1.17938), rel=1e-5)
    assert [gear["YN"] for gear in bending] == approx([0.93988, 0.964201], rel=1e-5)
    assert [gear["ZN"] for gear in pitting] == approx([0.902401, 0.932688], rel=1e-5)
    assert mesh["contact_stress"] == approx(1255.114556, rel=1e-5)
    assert mesh["contact_safety"] == approx([1.114417, 1.15182], rel=1e-5)
    assert mesh["bending_stress"] == approx([306.271849, 296.866188], rel=1e-5)
    assert mesh["bending_safety"] == approx([1.38095, IDLER * 1.461569], rel=1e-5)
    assert sun_mesh(ANNEX_B).pitting[0].load_margin == approx(1.241926, rel=1e-5)


def test_agma_2101_annex_d_miner():
    duty = [
        (700, 3052, 1000),
        (800, 2670, 2000),
        (900, 2374, 4000),
        (1000, 2136, 1500),
        (1200, 1780, 1000),
        (1500, 1424, 500),
    ]
    sheet = ANNEX_B | {"input_torque": None, "input_speed": None, "planet_bending_strength": 450 / IDLER}
    for number, (torque, speed, hours) in enumerate(duty, 1):
        sheet |= {
            f"case{number}_input_torque": torque,
            f"case{number}_input_speed": speed,
            f"case{number}_share": hours / 10_000,
        }
    mesh = sun_mesh(sheet)
    assert mesh.pitting[0].case_stresses == approx(
        [871.137549, 928.71314, 982.757604, 1033.832248, 1128.768482, 1257.263182], rel=1e-5
    )
    assert mesh.bending[0].case_stresses == approx(
        [147.541371, 167.688596, 187.773013, 207.797586, 247.71374, 307.321358], rel=1e-5
    )
    assert [mode.life for mode in mesh.pitting] == approx([20_499_000, 86_095_780], rel=2e-4)
    assert [mode.life for mode in mesh.bending] == approx([1.2606e13, 3.053895e14], rel=2e-3)
    assert mesh.pitting[0].worst_case == 6


@pytest.mark.parametrize(
    ("sheet", "index", "size", "bending", "bending_safety", "contact", "contact_safety"),
    [
        (SHIGLEY_SPUR, 0, 1.043, 6417, 5.62, 70360, 1.69),
        (SHIGLEY_SPUR, 1, 1.052, 4854, 6.82 * IDLER, 70660, 1.52),
        (SHIGLEY_HELICAL, 0, 1.043, 3445, 10.5, 48230, 2.46),
        (SHIGLEY_HELICAL, 1, 1.052, 2779, 11.9 * IDLER, 48230, 2.22),
    ],
)
def test_shigley_14_4_and_14_5(sheet, index, size, bending, bending_safety, contact, contact_safety):
    mesh = sun_mesh(sheet | {"size_factor": size})
    found = mesh.bending[index], mesh.pitting[index]
    assert [mode.stress / PSI for mode in found] == approx([bending, contact], rel=0.01)
    assert [mode.safety for mode in found] == approx([bending_safety, contact_safety], rel=0.01)


def test_agma_6123_annex_c():
    analysis, stage = analyse(ANNEX_C), stage_results(ANNEX_C)
    mesh = stage["sun_planet"]
    sharing = mesh["factors"]["bending"][0]["Kγ"]
    assert (analysis.ratio, stage["carrier"]["speed"], sharing) == approx((5.625, 61, 1.05))
    assert (stage["sun"]["speed"] - stage["carrier"]["speed"], stage["sun"]["torque"]) == approx(
        (282.125, 4178), rel=1e-4
    )
    assert sharing * mesh["tangential_force"] * mesh["pitch_line_velocity"] / 1000 == approx(43.197, rel=1e-4)
    pin = analysis.hardware.bodies[0].support.loads[0]
    assert 0.788 * pin.tangential == approx(46630, rel=2e-4)


def test_agma_6123_annex_c_centrifugal_force():
    analysis = analyse(ANNEX_C)
    assert pin_load(analysis.stages[0], analysis.operations[0].stages[0], 1, 11.602).centrifugal == approx(
        65.808, rel=1e-4
    )


@pytest.mark.parametrize(
    ("level", "planets", "factor"), [(1, 3, 1.23), (1, 8, 1.52), (2, 3, 1.05), (2, 4, 1.25), (3, 5, 1.19), (4, 9, 1.26)]
)
def test_agma_6123_mesh_load_factors(level, planets, factor):
    sheet = worked(
        "baja", sun_teeth=80, planet_teeth=20, ring_teeth=None, planet_count=planets, application_level=level
    )
    assert stage_results(sheet)["sun_planet"]["factors"]["bending"][0]["Kγ"] == factor


def test_baja_with_its_own_factors_pinned():
    """The text puts all the load on one planet, and takes no stress cycle factor."""
    pins = {
        "mesh_load_factor": 3,
        "dynamic_factor": 1.2,
        "load_distribution_factor": 1.38,
        "sun_bending_geometry_factor": 0.32,
    }
    sun = sun_mesh(worked("baja", **pins, sun_bending_strength=448, sun_bending_life_factor=1)).bending[0]
    assert (sun.stress, sun.safety) == (approx(381, abs=0.6), approx(1.18, abs=0.006))


def test_bicycle_lewis_stress():
    pins = {
        "overload_factor": 1.2,
        "dynamic_factor": 1.1,
        "load_distribution_factor": 1.2,
        "mesh_load_factor": 3,
        "sun_lewis_form_factor": 0.292,
    }
    sheet = worked("bicycle", **pins, input_torque=4 * 703.7 * 0.0135)
    assert sun_mesh(sheet).lewis_stress[0] == approx(254.5, abs=0.1)


def test_the_lewis_form_factor_lies_a_little_below_shigleys():
    ours = [factor.value for factor in sun_mesh(SHIGLEY_SPUR | {"root_radius": 0.3, "backlash": 0}).lewis_form]
    assert all(0.92 < value / printed < 1 for value, printed in zip(ours, (0.303, 0.412), strict=True))


def test_pitch_line_speed_is_relative_to_the_carrier():
    stage = stage_results(worked("baja"))
    assert stage["sun_planet"]["pitch_line_velocity"] == approx(pi * 0.05 * (667 - 667 / 4.5) / 60)
