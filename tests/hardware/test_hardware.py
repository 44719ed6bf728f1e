"""Pins, bearings, shafts and keys, against textbook formulas worked apart from the program."""

from math import pi, radians, tan

import numpy as np
import pytest
from helpers import EXAMPLES, check, results, teeth, worked
from pytest import approx

from planetary_wb import DesignError, analyse, read_design
from planetary_wb.catalogue.standard_parts import CIRCLIPS, key_for
from planetary_wb.elements import fatigue
from planetary_wb.elements.bearings.life import BALL, rating_life
from planetary_wb.elements.keys import key_stresses
from planetary_wb.elements.planets.pins import Beam
from planetary_wb.parts.gearbox import parts_of


def support(design):
    return analyse(design).hardware.bodies[0].support


def test_a_pin_carries_its_share_of_the_carriers_torque():
    load = support(worked("baja", mesh_load_factor=1, overload_factor=1)).loads[0]
    assert load.tangential == approx(331.65 / 0.05625 / 3)
    assert (load.radial, load.tilting) == (approx(load.centrifugal), 0)


def test_a_helix_tilts_the_planet_and_a_herringbone_does_not():
    load = support(worked("ev")).loads[0]
    assert load.tilting == approx(load.tangential / 2 * tan(radians(30)) * 80.829, rel=1e-5)
    assert support(worked("ev", herringbone="yes")).loads[0].tilting == 0


@pytest.mark.parametrize("both_ends", [False, True])
def test_the_pin_as_a_beam_by_numerical_integration(both_ends):
    beam, force, modulus = Beam(10, 20, 3, both_ends), 1000, 200_000
    x, step = np.linspace(0, beam.length, 40_001, retstep=True)
    load = np.where((x > 3) & (x < 23), force / 20, 0)
    moment = np.cumsum(np.cumsum(load[::-1]))[::-1] * step**2  # as a cantilever
    if both_ends:  # The far end takes half the load, and the moment that levels it.
        moment -= force / 2 * (beam.length - x)
        moment -= moment.mean()
    deflection = np.cumsum(np.cumsum(moment)) * step**2 / (modulus * pi * 10**4 / 64)
    assert (beam.moment(force), beam.deflection(force, 0, modulus)) == approx((moment[0], deflection.max()), rel=2e-3)


def test_iso_281_life():
    assert rating_life(10_000, BALL, [(1000, 1000, 1)]) == approx(1e9 / 60_000)
    assert rating_life(10_000, BALL, [(1000, 1000, 0.5), (2000, 1000, 0.5)]) == approx(1e9 / 60_000 / 4.5)


def test_goodman_and_a_key():
    assert fatigue.goodman_safety(100, 200, 400, 800) == 2
    key = key_for(20)
    assert (key.width, key.height, key.shaft_depth, key.hub_depth) == (6, 6, 3.5, 2.8)
    assert key_stresses(100, 20, key, 25) == approx((10_000 / (2.5 * 25), 10_000 / (6 * 25)))
    assert (CIRCLIPS[20].groove_diameter, CIRCLIPS[20].thickness) == (19, 1.2)


@pytest.mark.parametrize("kind", ["bush", "needles", "caged needles", "ball"])
def test_each_bearing_is_sized_to_pass_and_fails_under_too_much(kind):
    light, heavy = (worked("baja", planet_bearing=kind, carrier_plates=2, input_torque=torque) for torque in (25, 2500))
    assert [check(design, "planet_bearing").status for design in (light, heavy)] == ["pass", "fail"]
    assert check(light, "rim").status == "pass"


def test_a_shaft_grows_with_its_load_and_a_given_one_is_checked():
    def diameters(**changes):
        return [
            port.shaft.diameter for port in analyse(worked("baja", shafts="yes", **changes)).hardware.ports.values()
        ]

    assert diameters(input_torque=20) < diameters() < diameters(output_overhung_load=30_000)
    assert check(worked("baja", shafts="yes", input_shaft_diameter=10), "input_shaft").status == "fail"
    with pytest.raises(DesignError, match=r"input_shaft_diameter.*allowed: 6, 8"):
        analyse(worked("baja", shafts="yes", input_shaft_diameter=20.3))


def test_hardware_is_opt_in():
    assert [part.key for part in parts_of(analyse(worked("baja")))] == ["sun", "planet", "ring", "carrier", "pin"]


def test_what_cannot_be_assembled_or_drawn_is_said():
    assert "one-piece ring" in check(worked("ev", herringbone="yes"), "herringbone").message
    assert (
        "housing is not drawn" in check(read_design(EXAMPLES / "automatic.csv").changed(housing="yes"), "model").message
    )


def test_mass_and_inertia_are_near_those_of_plain_discs():
    sheet = teeth(
        60,
        30,
        face_width=10,
        sun_bore=0,
        input="sun",
        output="ring",
        held="carrier",
        ring_outer_diameter=140,
        planet_bore=0,
    )
    steel = 7850e-9 * pi * 10  # kg for each square millimetre of radius
    sun, planet, ring = steel * 30**4 / 2, steel * 15**4 / 2, steel * (70**4 - 60**4) / 2
    assert parts_of(analyse(sheet))[0].mass == approx(steel * 30**2, rel=0.015)
    assert results(sheet)["inertia"] == approx((sun + 3 * planet * 2**2 + ring / 2**2) / 1e6, rel=0.03)


def test_the_peak_torque_counts_in_every_static_limit_and_in_no_life():
    sizes = {
        "planet_bearing": "ball",
        "planet_bore": 32,
        "pin_diameter": 12,
        "ring_flange": "yes",
        "ring_bolt_size": "M6",
        "ring_bolt_count": 6,
    }
    sizes |= {"shafts": "yes", "input_shaft_diameter": 20, "output_shaft_diameter": 30, "overload_factor": 1}

    def margins(**load):
        hardware = analyse(worked("baja", **sizes, **load)).hardware
        every = (
            *hardware.bodies[0].support.margins,
            *hardware.flange(1).margins,
            *hardware.ports["input"].shaft.margins,
        )
        return {margin.what: margin.value for margin in every}

    light, peaked, heavy = margins(input_torque=10), margins(input_torque=10, peak_torque=90), margins(input_torque=90)
    static = {
        what
        for what in peaked
        if any(word in what for word in ("yield", "static", "slip", "against shear", "von Mises", "key "))
    }
    assert len(static) == 8
    assert peaked == approx({what: (heavy if what in static else light)[what] for what in peaked})


def test_a_plain_bore_is_held_to_a_bushs_limits():
    """PV = F pi n / (60000 b), with F = 1.25 x 1.23 x 1965 N and n = 415 rpm."""
    found = check(worked("baja", planet_bearing="plain"), "planet_bearing")
    assert (found.status, "PV 3.28" in found.message) == ("warn", True)


def test_needles_are_never_longer_than_ten_diameters():
    bearing = support(worked("baja", module=4, face_width=45, planet_bearing="needles", carrier_plates=2)).bearing
    assert bearing.width <= 10 * bearing.needles.diameter
    assert bearing.rows * (bearing.width + 0.2) == approx(45)


def test_a_high_application_level_needs_a_floating_member():
    assert check(worked("baja", housing="yes", application_level=3), "load_sharing").status == "warn"


def test_where_no_bearing_lasts_the_longest_lived_kind_is_shown():
    sheet = teeth(35, 53, module=1.5, face_width=22, planet_count=4, housing="yes", input_speed=500, input_torque=400)
    sheet["life"] = 500_000

    def life(**changes):
        return analyse(sheet | changes).results[0].bodies.support.bearing_margins[0].value

    lives = [life(planet_bearing=kind) for kind in ("caged needles", "roller", "needles")]
    assert life() == approx(max(lives))
    assert lives[0] < max(lives) < 500_000
