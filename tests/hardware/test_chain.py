"""The final drive, against the Baja design and ANSI's tables."""

import numpy as np
import pytest
from helpers import EXAMPLES, check, results, worked
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.catalogue.chains import CHAINS
from planetary_wb.elements.chain import ChainDrive, Sprocket, rated_power
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.parts.toothed import SprocketLoop

HORSEPOWER = 0.7457  # kW
BAJA = worked("baja", final_driver_teeth=15, final_driven_teeth=28, chain="35-2")


def test_the_baja_chain():
    chain = results(BAJA)["chain"]
    assert chain["pitch_diameters"] == approx([45.81, 85.07], abs=0.005)
    assert (chain["links"], chain["centre_distance"]) == (46, approx(114.99, abs=0.005))
    assert (chain["speeds"], chain["pull"]) == (approx([0.348, 0.356], abs=5e-4), approx(14_478, abs=1))


@pytest.mark.parametrize(("name", "speed", "power"), [("60-1", 300, 6.2), ("140-1", 300, 72.4), ("40-1", 2000, 7.72)])
def test_ansi_ratings_of_17_teeth(name, speed, power):
    assert rated_power(CHAINS[name], 17, speed) / HORSEPOWER == approx(power, rel=0.01)


def test_a_textbook_drive():
    """Two strands of number 60 on 13 and 52 teeth at 300 rpm: 7.905 hp, and 82 links at centres of 18 inches."""
    drive = ChainDrive("60-2", Sprocket(CHAINS["60-2"], 13), Sprocket(CHAINS["60-2"], 52), 17.9 * 25.4)
    assert rated_power(drive.chain, 13, 300) / HORSEPOWER == approx(7.905, rel=0.01)
    assert (drive.links, drive.centre_distance / 25.4) == (82, approx(18, rel=0.01))


@given(st.sampled_from(list(CHAINS)), st.integers(7, 120))
def test_a_roller_sits_in_each_gap(name, count):
    sprocket = Sprocket(CHAINS[name], count)
    points, roller = SprocketLoop(sprocket).points(30), CHAINS[name].size.roller
    centre = CHAINS[name].pitch / np.sin(np.pi / count) / 2 * np.exp(1j * np.pi / count)
    assert abs(points - centre).min() == approx(roller / 2, rel=1e-3)
    assert (np.diff(np.unwrap(np.angle(points))) > 0).all()


def test_the_sprockets_are_solids_that_turn_in_step_and_the_driven_one_is_not_weighed():
    analysis = analyse(EXAMPLES / "baja-complete.csv")
    parts = {part.key: part for part in parts_of(analysis)}
    driver, driven = parts["driving_sprocket"], parts["driven_sprocket"]
    assert (driver.spin, driven.spin, driven.orbit) == approx((1 / 4.5, 1 / 8.4, 0))
    assert driven.poses[0].position == approx(analysis.figures["chain"]["centre_distance"])
    assert parts["chain"].designation == f"roller chain 16B-2, {analysis.figures['chain']['links']} links"
    assert analysis.figures["mass"] == approx(
        sum(p.mass * len(p.poses) for p in parts.values()) - driven.mass - parts["chain"].mass
    )


def test_a_weak_chain_has_a_cure_and_touching_sprockets_are_refused():
    design = read_design(EXAMPLES / "baja-complete.csv").changed(chain="08B-1")
    assert check(design, "chain").status == "fail"
    assert check(design.changed(**check(design, "chain").change), "chain").status == "pass"
    with pytest.raises(DesignError, match=r"chain_centre_distance.*allowed: 75 mm or more"):
        analyse(BAJA.changed(chain_centre_distance=60))
