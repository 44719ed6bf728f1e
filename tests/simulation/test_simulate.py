"""`simulate` as its user meets it: every kind, the cure, the outputs and the refusals."""

import json
import re

import pytest
from helpers import EXAMPLES, check, teeth, write
from pytest import approx

from planetary_wb import DesignError, analyse, read_design, simulate

LOADED = teeth(24, 30, module=2, input_speed=1000, input_torque=200, carrier_plates=2, ring_supported="yes")
KINDS = {
    "stepped": LOADED | {"kind": "stepped", "second_planet_teeth": 21, "helix_angle": 12},
    "double": LOADED | {"kind": "double", "sun_teeth": 60, "second_planet_teeth": 27, "ring_teeth": 135},
    "no carrier": LOADED | {"kind": "wolfrom", "second_ring_teeth": 87, "carrier_plates": 0, "input_torque": 5},
    **{name: EXAMPLES / f"{name}.csv" for name in ("wolfrom-joint", "automatic", "printed-nema17")},
}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_has_stresses_near_the_standards(kind):
    """AGMA's are of another sort, so this is a bound and no more. A ring's may be far higher, by its rim."""
    simulation = simulate(KINDS[kind])
    for stage, figures in zip(simulation.stages, simulation.figures["stages"], strict=True):
        rating, real = stage.frame.result.rating, stage.frame.stage
        assert (sum(figures["planet_shares"]), len(figures["meshes"])) == (approx(1), len(real.pairs))
        assert figures["natural_frequencies"] == sorted(each for each in figures["natural_frequencies"] if each > 20)
        for name, own in stage.meshes.items():
            mesh, force = real.meshes[name], rating.loads[name][own.case - 1].force
            nominal = force / (mesh.face_width * mesh.rack.transverse_module * rating.geometry[name].bending[0].value)
            assert 0.6 < own.aligned.root_stress[0] / nominal < 2
    assert simulation.torsional_stiffness > 0


def test_the_cure_does_what_it_says_and_is_then_not_offered_again():
    before = simulate(LOADED)
    after = simulate(read_design(LOADED).changed(**before.cure))
    for was, now in zip(*(each.figures["stages"][0]["meshes"] for each in (before, after)), strict=True):
        assert now["transmission_error"] == approx(was["proposed"]["transmission_error"], rel=0.1)
        assert now["face_load_factor"] < 0.95 * was["face_load_factor"]
    errors = [
        max(mesh["transmission_error"] for mesh in each.figures["stages"][0]["meshes"]) for each in (before, after)
    ]
    assert errors[1] < 0.4 * errors[0]
    assert after.cure == {}


def test_the_findings_name_what_the_cure_costs_and_a_rim_that_the_standard_flatters():
    held, free = (
        {each["id"]: each["message"] for each in simulate(LOADED | {"ring_supported": answer}).figures["findings"]}
        for answer in ("yes", "no")
    )
    assert re.search(r"raise the root stress of the ring by \d+%.*finer iso_grade.*in mm", held["proposal"])
    assert ("root_stress" in held, "of the ring" in free["root_stress"]) == (False, True)


def test_the_proposal_keeps_the_crowning_that_the_rating_counts_on():
    design = read_design(LOADED | {"crowned": "yes"})
    assert check(design.changed(**simulate(design).cure), "crowning").status == "pass"


def test_flanks_that_are_cut_too_deep_are_blamed_and_not_the_rim_or_the_class():
    found = simulate(LOADED | {"planet_crowning": 0.1, "sun_tip_relief": 0.1}).figures["findings"]
    for name in ("root_stress", "face_load"):
        assert next(each["message"] for each in found if each["id"] == name).endswith("use less crowning.")
    assert "iso_grade" not in next(each["message"] for each in found if each["id"] == "proposal")


def test_crowning_is_not_blamed_for_the_bending_of_a_free_ring():
    found = simulate(LOADED | {"ring_supported": "no", "planet_crowning": 0.02}).figures["findings"]
    message = next(each["message"] for each in found if "root stress of the ring is" in each["message"])
    assert message.endswith("use a thicker rim, or support the ring all round.")


def test_the_command_prints_json_and_writes_a_report(planetary, tmp_path):
    sheet = write(tmp_path, LOADED, "a<b>.csv")
    code, output, _ = planetary("simulate", sheet, "--json", "-o", tmp_path / "a.html")
    stage, page = json.loads(output)["stages"][0], (tmp_path / "a.html").read_text("utf-8")
    assert (code, json.loads(output)) == (0, simulate(sheet).figures)
    assert {"planet_shares", "natural_frequencies", "ring_stress"} <= stage.keys()
    keys = (
        "gears root_stress contact_stress face_load_factor mesh_stiffness transmission_error single_tooth_root_stress"
    )
    assert set(keys.split()) <= stage["meshes"][0].keys()
    assert len(re.findall('alt="(Stress in the teeth|Contact pattern|Transmission error|Campbell)', page)) == 7
    assert "at 1:1 when printed" in page or "at 1:2 when printed" in page
    assert re.search('class="verdict"[^<]*The simulation warns: proposed flanks', page)
    assert ("never against AGMA" in page, "a<b>" in page) == (True, False)


def test_a_mesh_frequency_on_a_natural_one_is_named():
    """With the ring held, the mesh frequency is the ring's teeth times the carrier's turns in a second."""
    lowest = simulate(LOADED).figures["stages"][0]["natural_frequencies"][0]
    fast = simulate(LOADED | {"input_speed": 60 * lowest / 84 * (1 + 84 / 24)}).figures["findings"]
    assert next(each["message"] for each in fast if each["id"] == "resonance").startswith(
        f"In load case 1, harmonic 1 of the mesh, at {lowest:.0f} Hz"
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"input_torque": None}, "input_torque: is needed"),
        ({"input_torque": 0}, "input_torque: is needed"),
        ({"ring_teeth": 90, "sun_shift": 0, "planet_shift": 0, "ring_shift": 0}, "mesh.*nothing is simulated"),
        ({"planet_bore": 55}, "planet_bore.*no rim"),
    ],
)
def test_what_cannot_be_simulated_is_refused(changes, words):
    with pytest.raises(DesignError, match=words):
        simulate(LOADED | changes)


def test_progress_rises_and_can_cancel():
    shares = []

    def progress(share):
        shares.append(share)
        if share > 0.6:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        simulate(analyse(EXAMPLES / "three-stage.csv"), progress)
    assert shares == sorted(shares)
    assert len(shares) > 20
