"""The order of assembly, where screws and washers decide it."""

from random import Random

import pytest
from bench import Bench
from helpers import EXAMPLES, FAULTS, check, teeth

from planetary_wb import analyse, read_design
from planetary_wb.catalogue.motors import MOTORS
from planetary_wb.parts.gearbox import parts_of

#: ISO 2936: the short arm of the key for each screw.
SHORT_ARMS = {"M3": 20.5, "M5": 29, "M6": 33, "M8": 38, "M10": 44}


def first_parts(analysis):
    return [step["parts"][0] for step in analysis.figures["assembly_order"]]


def test_a_motor_that_covers_the_adapters_screws_goes_on_last():
    order = first_parts(analyse(EXAMPLES / "motor-flange.csv"))
    assert order[-2:] == ["Motor", "Motor screw"]
    assert order.index("Motor adapter") < order.index("Adapter screw")


@pytest.mark.parametrize("name", ["NEMA 17", "NEMA 23", "IEC 63 B14", "IEC 71 B14", "IEC 90 B14", "IEC 80 B5"])
@pytest.mark.parametrize("process", ["machined", "printed"])
def test_each_screw_at_a_motor_has_room_for_its_key(name, process):
    """Measured on the solids: no screw that goes in after the motor lies under its flange, unless it holds it."""
    analysis = analyse(teeth(24, 18, module=1.5 if "IEC" in name else 0.8, motor=name, process=process))
    motor, order, parts = MOTORS[name], first_parts(analysis), {part.name: part for part in parts_of(analysis)}
    for later in (each for each in order[order.index("Motor") + 1 :] if each in ("Adapter screw", "Bolt")):
        for centre in (pose.position for pose in parts[later].poses):
            reach = max(abs(centre.real), abs(centre.imag)) if "NEMA" in name else abs(centre)
            assert reach - max(wall.bottom.loop.radius for wall in parts[later].body.walls) >= motor.flange / 2
    if order[-1] == "Motor screw" and motor.is_tapped:
        bench, arm = Bench(analysis), SHORT_ARMS[motor.bolt]
        for screw in bench.named("motor_screw"):
            swept = [bench.solids[screw].translate((0, 0, -arm * share / 10)) for share in range(1, 11)]
            assert not any(bench.strikes_any(screw, each) for each in swept)


@pytest.mark.parametrize("name", ["assembly-order", "printed-carrier-nut", "ravigneaux-assembly"])
def test_these_go_together_on_the_bench(name):
    analysis = analyse(FAULTS / f"cures/{name}.csv")
    assert check(analysis.design, "assembly_order").status == "pass"
    assert Bench(analysis).collisions_in_taking_apart() == []


def test_a_printed_carriers_nut_has_room_at_every_width():
    design, random = read_design(FAULTS / "cures/printed-carrier-nut.csv"), Random(1)
    for width in range(12, 24):
        other = design.changed(stage2_face_width=width, face_width=random.randint(6, 16), housing=width % 2 == 0)
        assert check(other, "assembly_order").status == "pass", width


def test_a_row_gap_too_narrow_for_a_short_planets_washer_is_named():
    found = check(read_design(FAULTS / "cures/ravigneaux-assembly.csv").changed(row_gap=1), "clearance")
    assert (found.status, found.change) == ("warn", {"row_gap": 2.2})
