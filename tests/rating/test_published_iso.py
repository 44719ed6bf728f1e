"""ISO 6336 and its neighbours against ISO/TR 6336-30 and KISSsoft's reports. docs/validation.md names the sources."""

from dataclasses import replace
from math import radians

import pytest
from helpers import check, results, stage_results, teeth
from published import NREL, pair
from pytest import approx

from planetary_wb import analyse
from planetary_wb.catalogue.allowances import allowances
from planetary_wb.gearing.accuracy import tolerances
from planetary_wb.gearing.inspection import over_pins, span
from planetary_wb.rating import vdi
from planetary_wb.rating.iso.materials import iso_material
from planetary_wb.rating.iso.root_form import root_form
from planetary_wb.rating.lubrication.oil import Oil


def limits(**by_gear):
    return {
        f"{gear}_iso_{kind}_limit": limit
        for gear, both in by_gear.items()
        for kind, limit in zip(("contact", "bending"), both, strict=True)
    }


#: The report pins KV and KHβ, and has webbed blanks. Its stresses show that the sun mesh's KV of 1.01 is 1.0054.
STAGE_1 = NREL | limits(sun=(1500, 430), planet=(1500, 430), ring=(700, 290)) | {
    "rating_standard": "ISO", "iso_edition": 2006, "iso_grade": 6, "overload_factor": 1.25, "mesh_load_factor": 1.1,
    "load_distribution_factor": 1.15, "pinned_factors": "sun_planet.KV=1.0054 planet_ring.KV=1.05 CR=0.862",
    "ring_material": "34CrNiMo6", "ring_hardness": 240, "ring_yield_strength": 1000, "ring_roughness": 8 / 6,
    "sun_bore": 482.33, "planet_bore": 408.99, "ring_outer_diameter": 2994.24, "oil_viscosity": 220, "temperature": 75,
    "sun_tip_diameter": 978.808, "planet_tip_diameter": 905.47, "ring_tip_diameter": 2475.118, "carrier_plates": 2,
}  # fmt: skip
STAGE_2 = teeth(
    18, 36, 93, 21, face_width=550, centre_distance=584, sun_shift=0.389, planet_shift=0.5039, sun_tip_diameter=432.838,
    planet_tip_diameter=815.663, ring_tip_diameter=1906.081, planet_bore=576.96, sun_bore=194.32, input_speed=294.5,
    input_power=5000, backlash=0, rating_standard="ISO", iso_edition=2006, iso_grade=6, overload_factor=1.25,
    mesh_load_factor=1.1, ring_material="34CrNiMo6", pinned_factors="CR=0.862", ring_cutter_teeth=30,
    ring_root_radius=0.3, ring_outer_diameter=2148.82, **limits(ring=(700, 290)),
)  # fmt: skip
STAGE_3 = pair(
    24, 95, module=14, helix_angle=10, face_width=360, centre_distance=861, sun_shift=0.48, planet_shift=0.6691,
    sun_tip_diameter=380.747, planet_tip_diameter=1395.376, input_power=5000, input_speed=1165.9, life=175_200,
    overload_factor=1.25, load_distribution_factor=1.15, rating_standard="ISO", iso_edition=2006, iso_grade=6,
    oil_viscosity=220, temperature=80, scuffing_stage=14, thickness_fit="cd25",
    **limits(sun=(1500, 430), planet=(1500, 430)),
) | {"sun_bore": 179.1, "planet_bore": 1193.32}  # fmt: skip
#: A parallel pair has no ring, so its wheel is bent one way.
STAGE_3["pinned_factors"] = "CR=0.898 planet.YM=1"
EXAMPLE_1 = pair(
    17, 103, module=8, helix_angle=15.8, face_width=100, centre_distance=500, sun_shift=0.14522, planet_shift=0,
    dedendum=1.4, root_radius=0.39, backlash=0.32, input_torque=9000, input_speed=360, life=50_000, iso_grade=5,
    sun_tip_diameter=159.66, planet_tip_diameter=872.355, rating_standard="ISO", oil_viscosity=320,
    surface_roughness=1, root_roughness=18, carrier_plates=2, **limits(sun=(1500, 500), planet=(1500, 500)),
)  # fmt: skip
#: The example's pinion drives the ring; here a sun of 69 teeth drives it in turn.
EXAMPLE_6 = teeth(
    69, 15, 99, 12, planet_count=1, held="carrier", output="ring", face_width=125, centre_distance=500,
    planet_shift=0.323, ring_shift=0, planet_tip_diameter=211.75, ring_tip_diameter=1166, root_radius=0.39,
    ring_cutter_teeth=20, backlash=0, planet_bore=0, input_torque=1000 * 69 / 15, input_speed=360 * 15 / 69,
    overload_factor=1.3, rating_standard="ISO", iso_edition=2006, iso_grade=6, ring_iso_grade=8, oil_viscosity=320,
    material="42CrMo4", iso_quality="MQ", planet_hardness=310 * 0.95, ring_hardness=260 * 0.95, surface_roughness=1,
    ring_roughness=3, root_roughness=18, planet_yield_strength=500, ring_yield_strength=500, carrier_plates=2,
    ring_outer_diameter=1400, pinned_factors="planet.YM=1",
)  # fmt: skip
HELICAL = teeth(
    41, 34, 112, 40, helix_angle=15, face_width=750, centre_distance=1600, sun_shift=0.3698, planet_shift=0.922,
    ring_shift=-0.559, sun_tip_diameter=1798.263, planet_tip_diameter=1552.561, ring_tip_diameter=4602.755,
    ring_cutter_teeth=36, backlash=0.9, input_torque=3 * 1_993_600 * 41 * 40 / 0.9659258 / 2000, input_speed=25,
    overload_factor=1.25, mesh_load_factor=1, dynamic_factor=1, rating_standard="ISO", iso_grade=5, oil_viscosity=220,
    pinned_factors="sun_planet.KHbeta=1.2 planet_ring.KHbeta=1.04 KHalpha=1 KFalpha=1", ring_outer_diameter=5400,
)  # fmt: skip


def factors(mesh, kind, symbol):
    return [each[symbol] for each in mesh["iso"]["factors"][kind]]


def of_both(stage, figure):
    return [value for mesh in stage["meshes"] for value in figure(mesh)]


def assert_factors(meshes, kind, published, tolerance):
    found = {symbol: [value for mesh in meshes for value in factors(mesh, kind, symbol)] for symbol in published}
    assert found == {symbol: approx(values, abs=tolerance) for symbol, values in published.items()}


def test_nrel_stage_1_roots():
    stage = stage_results(STAGE_1)
    rough = {"YF": [1.56, 1.44, 1.14, 1.27], "YS": [2.06, 2.14, 2.38, 2.13], "KFβ": [1.12] * 4, "KFα": [1] * 4}
    assert_factors(stage["meshes"], "bending", rough, 0.01)
    fine = {"YδrelT": [1.003, 1.005, 1.005, 1.003], "YRrelT": [0.957] * 4, "YX": [0.8, 0.8, 0.8, 0.85]}
    fine |= {"YNT": [0.888, 0.906, 0.906, 0.907], "YM": [1, 0.7, 0.7, 1], "YB": [1] * 4}
    assert_factors(stage["meshes"], "bending", fine, 0.001)
    assert of_both(stage, lambda m: m["iso"]["nominal_bending_stress"]) == approx([113.46, 108.94, 95.7, 95.32], 0.003)
    assert of_both(stage, lambda m: m["iso"]["bending_stress"]) == approx([175.9, 168.9, 154.5, 153.89], 0.003)
    assert of_both(stage, lambda m: m["iso"]["bending_safety"]) == approx([3.33, 2.48, 2.71, 2.79], abs=0.01)


def test_nrel_stage_1_flanks():
    stage = stage_results(STAGE_1)
    fine = {"ZL": [1.02, 1.02, 1.038, 1.038], "Zv": [0.961, 0.961, 0.916, 0.916], "ZR": [1.024, 1.024, 1.025, 1.025]}
    fine |= {"ZW": [1, 1, 1, 1.135], "ZNT": [0.909, 0.937, 0.937, 0.94], "Zε": [0.981, 0.981, 0.952, 0.952]}
    assert_factors(stage["meshes"], "pitting", fine, 0.001)
    assert_factors(stage["meshes"], "pitting", {"ZB": [1.04, 1.05, 1, 1], "ZE": [189.81] * 4}, 0.01)
    assert [mesh["iso"]["nominal_contact_stress"] for mesh in stage["meshes"]] == approx([759.92, 588.62], 0.001)
    assert of_both(stage, lambda m: m["iso"]["contact_stress"]) == approx([996.13, 1002.73, 758.46, 758.46], 0.003)
    assert of_both(stage, lambda m: m["iso"]["contact_safety"]) == approx([1.37, 1.41, 1.8, 0.96], abs=0.01)
    assert check(STAGE_1, "pitting").status == "fail"


def test_nrel_stage_1_stiffness_and_resonance():
    meshes = stage_results(STAGE_1)["meshes"]
    found = [mesh["iso"]["factors"]["mesh"][symbol] for symbol in ("c′", "cγα") for mesh in meshes]
    assert found == approx([12.362, 13.289, 13.426, 16.063], rel=0.002)
    free = analyse(STAGE_1 | {"pinned_factors": "CR=0.862"}).ratings[0].iso["planet_ring"]
    assert "at 0.028 of the resonance speed" in next(e.source for e in free.pitting[0].factors if e.symbol == "KV")


def test_nrel_stage_2_takes_the_larger_dynamic_factor_for_both_meshes():
    assert_factors(stage_results(STAGE_2)["meshes"], "pitting", {"KV": [1.06] * 4}, 0.01)


def test_nrel_stage_2s_ring_has_a_positive_shift_and_an_unshifted_shaper():
    stage, meshes = analyse(STAGE_2).stages[0], stage_results(STAGE_2)
    form = root_form(stage.ring, stage.meshes["planet_ring"].contact_ratio, 2006)
    assert (stage.ring.shift, form.arm, form.thickness, form.radius) == approx((0.1171, 30.32, 56.76, 8.78), abs=0.02)
    assert of_both(meshes, lambda m: m["iso"]["nominal_bending_stress"]) == approx([73.95, 74.21, 61.98, 69.12], 0.003)


def test_nrel_stage_1_film_and_losses():
    """The report bends the ring's flank the wrong way: 105.46 and 360.09 mm make a radius of 149.1, not its 81.57."""
    concave = (149.1 / 81.572) ** (0.3 + 0.13)
    sheet = STAGE_1 | {"surface_roughness": 0.6, "ring_roughness": 1.05}
    oil = [mesh["oil"] for mesh in stage_results(sheet)["meshes"]]
    assert [each["film_thickness"] for each in oil] == approx([0.227, 0.227 * concave], rel=0.05)
    assert [each["film_ratio"] for each in oil] == approx([0.378, 0.275 * concave], rel=0.05)
    assert [each["factors"]["μmC"] for each in oil] == approx([0.04, 0.04], abs=0.001)
    sun_mesh = stage_results(sheet | {"friction_coefficient": 0.041})["sun_planet"]
    assert (1 - sun_mesh["efficiency"]) * 3733.333 / 3 == approx(9.272, rel=0.02)


def test_nrel_stage_1_thickness_and_backlash():
    sheet = STAGE_1 | {"backlash": None, "thickness_fit": "DIN 3967 cd25"}
    figures, gears = results(sheet), analyse(sheet).stages[0].gears
    stage = figures["stages"][0]
    found = [stage[gear]["thickness_allowances"] for gear in gears]
    assert found == [[-0.175, -0.255], [-0.175, -0.255], [-0.43, -0.59]]
    both = [replace(gear, thinning=-each) for gear, own in zip(gears.values(), found, strict=True) for each in own]
    spans = [362.917, 362.842, 367.356, 367.281, 1047.474, 1047.624]
    assert list(map(span, both, (3, 3, 3, 3, 8, 8))) == approx(spans, abs=0.003)
    balls = [1050.39, 1050.253, 1008.484, 1008.36, 2446.539, 2446.97]
    assert list(map(over_pins, both, (95, 95, 110, 110, 80, 80))) == approx(balls, abs=0.005)
    assert of_both(stage, lambda mesh: mesh["backlash"]["cold"]) == approx([0.325, 0.591, 0.567, 0.859], abs=0.002)
    at_the_carrier = [each / 60 * figures["ratio"] for each in figures["backlash"]["cold"]]
    assert at_the_carrier == approx([0.0324, 0.046], abs=1e-4)


def test_nrel_tolerances_of_1995():
    found = [tolerances(45, diameter, 491, 6, 1995) for diameter in (855, 2520)]
    assert found == [(33, 81, 33, 27, 42, 21, 21, 30, 65), (38, 132, 40, 32, 51, 24, 24, 34, 105)]


def test_example_1_tolerances_of_2013():
    assert [tolerances(8, diameter, 100, 5).single_pitch for diameter in (141.34, 856.35)] == [8.5, 9]


def test_din_3967s_example():
    assert allowances("cd27", 100) == (0.07, 0.17)


def test_nrel_stage_3():
    mesh = stage_results(STAGE_3)["sun_planet"]
    fine = {"KV": [1.092] * 2, "KFβ": [1.136] * 2, "KFα": [1.069] * 2, "Yβ": [0.917] * 2, "YX": [0.91] * 2}
    fine |= {"YδrelT": [1.001, 1.005], "YNT": [0.85, 0.87]}
    assert_factors([mesh], "bending", fine, 0.0015)
    assert_factors([mesh], "bending", {"YF": [1.18, 1.24], "YS": [2.28, 2.35]}, 0.01)
    fine = {"ZH": [2.307] * 2, "Zε": [0.827] * 2, "Zβ": [1.008] * 2, "Zv": [1.022] * 2, "ZR": [1.007] * 2}
    assert_factors([mesh], "pitting", fine | {"ZNT": [0.85, 0.881]}, 0.001)
    iso = mesh["iso"]
    assert [*iso["bending_stress"], *iso["contact_stress"]] == approx([195.64, 211.85, 739.61, 739.61], rel=0.003)
    assert [*iso["bending_safety"], *iso["contact_safety"]] == approx([3.26, 3.09, 1.81, 1.88], abs=0.01)


def test_nrel_stage_3_scuffing():
    oil = stage_results(STAGE_3 | {"surface_roughness": 0.6})["sun_planet"]["oil"]
    published = {"KBγ": 1.274, "Xαβ": 1.016, "μmC": 0.03, "XBE": 0.23, "XQ": 1, "XCa": 1.095, "Xε": 0.263}
    assert {symbol: oil["factors"][symbol] for symbol in published} == approx(published, abs=0.001)
    temperatures = [oil[f"{name}_temperature"] for name in ("flash", "bulk", "integral", "scuffing")]
    assert temperatures == approx([16.25, 91.37, 115.75, 455.17], abs=0.3)
    assert (oil["scuffing_safety"], Oil.of(220).dynamic_viscosity(80)) == approx((3.932, 30.09), abs=0.05)
    assert oil["film_thickness"] == approx(0.632, rel=0.05)


def test_example_1_by_the_edition_of_2006():
    mesh = stage_results(EXAMPLE_1 | {"iso_edition": 2006, "pinned_factors": "Ca=70 planet.YM=1"})["sun_planet"]
    published = {"KV": 1.003, "KHβ": 1.16, "KHα": 1, "ZH": 2.39533, "Zε": 0.803, "Zβ": 1.01944, "ZL": 1.04739}
    published |= {"Zv": 0.96911, "ZR": 0.96599, "ZNT": 0.91}
    assert {symbol: factors(mesh, "pitting", symbol)[0] for symbol in published} == approx(published, abs=0.001)
    iso = mesh["iso"]
    assert [iso["factors"]["mesh"][symbol] for symbol in ("c′", "cγα")] == approx([12.37047, 17.46485], rel=5e-4)
    assert [iso["nominal_contact_stress"], *iso["contact_stress"]] == approx([1206.58, 1301.35, 1301.35], rel=0.001)
    assert iso["contact_safety"] == approx([1.02853, 1.08696], abs=0.002)
    assert_factors([mesh], "bending", {"YF": [1.56, 1.34], "YS": [1.82, 2.07], "YNT": [0.89, 0.92]}, 0.01)
    assert iso["bending_safety"] == approx([1.86, 1.98], abs=0.01)


def test_example_1_by_the_edition_of_2019():
    iso = stage_results(EXAMPLE_1 | {"pinned_factors": "Ca=70 planet.YM=1 fZCa=1"})["sun_planet"]["iso"]
    assert [*iso["nominal_bending_stress"], *iso["bending_stress"]] == approx([350, 339, 395, 382], abs=1)
    assert [iso["nominal_contact_stress"], iso["contact_stress"][0]] == approx([1207, 1299], abs=1)
    assert [*iso["bending_safety"], *iso["contact_safety"]] == approx([2.09, 2.25, 1.03, 1.09], abs=0.01)


def test_example_6():
    mesh = stage_results(EXAMPLE_6)["planet_ring"]
    published = {"KV": [1.12] * 2, "KHβ": [2.28] * 2, "KHα": [1.24] * 2, "ZH": [2.59] * 2, "Zε": [0.9] * 2}
    published |= {"ZB": [1.01, 1], "ZL": [1.09] * 2, "Zv": [0.95] * 2, "ZR": [0.86] * 2, "ZNT": [0.96, 1.03]}
    assert_factors([mesh], "pitting", published, 0.015)
    assert_factors([mesh], "pitting", {"σHlim": [780, 714]}, 1)
    assert_factors([mesh], "bending", {"σFlim": [319, 298]}, 1)
    assert_factors([mesh], "bending", {"KFβ": [1.92] * 2, "KFα": [1.38] * 2, "YNT": [0.92, 0.95]}, 0.015)
    assert [factors(mesh, "bending", symbol)[0] for symbol in ("YF", "YS")] == approx([1.31, 2.08], abs=0.015)
    assert mesh["iso"]["contact_safety"] == approx([1.14, 1.14], abs=0.015)
    assert mesh["iso"]["bending_safety"][0] == approx(6.89, rel=0.01)


def test_example_6s_ring_with_a_sharp_shaper():
    """The source gives no radius for the cutter's tips. Its YS is that of a generated fillet, so 2019's."""
    sheet = EXAMPLE_6 | {"iso_edition": 2019, "ring_root_radius": 0.05, "backlash": 0.87}
    mesh = stage_results(sheet | {"dynamic_factor": 1.12, "load_distribution_factor": 2.28})["planet_ring"]
    found = [factors(mesh, "bending", symbol)[1] for symbol in ("YF", "YS")]
    assert [*found, mesh["iso"]["bending_safety"][1]] == approx([1.18, 3.14, 5.37], rel=0.1)


def test_the_helical_planetary():
    stage = stage_results(HELICAL)
    published = {"YF": [1.15, 0.95, 0.84, 0.94], "YS": [2.14, 2.43, 2.54, 2.4]}
    assert_factors(stage["meshes"], "bending", published, 0.015)
    assert [mesh["iso"]["nominal_contact_stress"] for mesh in stage["meshes"]] == approx([681.71, 473.47], rel=5e-4)
    assert of_both(stage, lambda m: m["iso"]["contact_stress"]) == approx([918.54, 918.54, 593.9, 542.16], rel=0.01)
    assert of_both(stage, lambda m: m["iso"]["bending_stress"]) == approx([236.28, 220.17, 179.98, 190.69], rel=0.02)


@pytest.mark.parametrize(
    ("gear", "mesh", "thinning", "lengths", "tolerance"),
    [
        ("sun", "sun_planet", 0.45, (47.32, 90.12, 17.43), {"abs": 0.02}),
        ("planet", "sun_planet", 0.34, (43.69, 94.31, 15.22), {"abs": 0.02}),
        ("planet", "planet_ring", 0.34, (39.53, 94.31, 15.22), {"abs": 0.02}),
        ("ring", "planet_ring", 0.78, (60.39, 112.19, 16.04), {"rel": 0.02}),
    ],
)
def test_the_helical_planetarys_root_sections(gear, mesh, thinning, lengths, tolerance):
    stage = analyse(HELICAL).stages[0]
    ratio = stage.meshes[mesh].contact_ratio / (1 - (0.258819 * 0.939693) ** 2)
    form = root_form(replace(stage.gears[gear], thinning=thinning), ratio, 2019)
    assert (form.arm, form.thickness, form.radius) == approx(lengths, **tolerance)


def test_nrel_stage_1s_ring_on_its_substitute_rack():
    stage = analyse(STAGE_1).stages[0]
    form = root_form(stage.ring, stage.meshes["planet_ring"].contact_ratio, 2006)
    assert (form.arm, form.thickness, form.radius) == approx((78.4, 129.4, 22.24), abs=0.02)
    assert form.load_angle == approx(radians(19.59), abs=2e-4)


@pytest.mark.parametrize(
    ("material", "quality", "stresses"),
    [
        ("carburised grade 2", None, (1500, 425)),
        ("carburised grade 3", None, (1650, 525)),
        ("18CrNiMo7-6", None, (1300, 312)),
        ("nitrided grade 2", None, (998, 363)),
        ("42CrMo4", "MQ", (1.313 * 300 + 373, 0.425 * 300 + 187)),
        ("C45", "MQ", (0.925 * 180 / 0.95 + 360, 0.24 * 180 / 0.95 + 163)),
    ],
)
def test_the_lines_of_iso_6336_5(material, quality, stresses):
    own = iso_material(analyse(teeth(20, 25, material=material, iso_quality=quality)).design.stages[0], "sun")
    assert (own.contact_limit.value, own.bending_limit.value) == approx(stresses)


def test_the_vdi_formulas():
    assert vdi.wear(8.0, 1.324e7, 0.0626, 1.0, 15 * 52 * 1.33) == approx(0.040151, rel=0.003)
    assert vdi.deflection(2000 * 7.85 / 51 / 15, (210_000, 4156)) == approx(0.038, abs=0.001)


def test_the_vdi_case_through_a_sheet():
    """Its shifts were not published. This distance and these tips give its active flanks and its contact ratios."""
    sheet = pair(51, 52, module=1, face_width=15, centre_distance=52, sun_shift=0.26, input_torque=7.85)
    sheet |= {"sun_tip_diameter": 52.892, "planet_tip_diameter": 53.787, "input_speed": 1848.706 / 7.85 * 9.549297}
    sheet |= {"planet_material": "POM", "planet_elastic_modulus": 4156, "sun_elastic_modulus": 210_000}
    sheet |= {"rating_standard": "ISO", "lubricant": "oil", "ambient_temperature": 80, "cooling_area": 0.01}
    sheet |= {"life": 1.324e7 / (60 * sheet["input_speed"] * 51 / 52), "pinned_factors": "kw=1 planet_ring.mumC=0.001"}
    wheel = stage_results(sheet)["sun_planet"]["vdi"][0]
    ring_mesh = 6 * 1848.706 * 0.001 * (1 - stage_results(sheet)["planet_ring"]["efficiency"]) / 0.05
    assert wheel["flank_temperature"] - ring_mesh == approx(107.767, rel=0.003)
    assert (wheel["wear"], wheel["deflection"]) == (approx(0.040151, rel=0.003), approx(0.038, abs=0.001))
