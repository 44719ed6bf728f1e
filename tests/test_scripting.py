"""What scripts get: solids, figures, and the values that automatic parameters take."""

import json

import pytest
from helpers import EXAMPLES, teeth, worked
from pytest import approx

from planetary_wb import ExportError, analyse, read_design, to_cadquery
from planetary_wb.cli import main
from planetary_wb.parameters.kinds import SIMPLE
from planetary_wb.parameters.names import PARAMETERS, lacking
from planetary_wb.report.effective_values import values_in_use


def test_figures_equal_the_json_of_check(capsys):
    main(["check", str(EXAMPLES / "ev.csv"), "--json"])
    assert analyse(EXAMPLES / "ev.csv").figures == json.loads(capsys.readouterr().out)


def test_to_cadquery_names_colours_and_places_each_part():
    parts = {child.name: child for child in to_cadquery(worked("baja"), input_angle=4.5 * 90).children}
    assert list(parts) == ["Sun", "Planet 1", "Planet 2", "Planet 3", "Ring", "Carrier", "Pin 1", "Pin 2", "Pin 3"]
    assert parts["Planet 1"].loc.toTuple()[0] == approx((0, 56.25, 0), abs=1e-9)
    assert parts["Sun"].color.toTuple() != parts["Ring"].color.toTuple()
    assert parts["Planet 1"].obj is parts["Planet 2"].obj
    assert parts["Sun"].obj.isValid()


def test_to_cadquery_refuses_parts_that_collide_unless_forced():
    with pytest.raises(ExportError, match="collide"):
        to_cadquery(teeth(18, 18, planet_count=6))
    assert len(to_cadquery(analyse(teeth(18, 18, planet_count=6)), force=True).children) == 15


def test_every_automatic_parameter_has_a_value_in_use():
    complete = read_design(EXAMPLES / "baja-complete.csv").changed(planet_bearing="needles", needle_diameter=3)
    missing = {name for name in PARAMETERS if not lacking(SIMPLE, name)} - values_in_use(analyse(complete)).keys()
    of_no_part = {"carrier_bore_shape", "shaft_bending_notch_factor", "shaft_torsion_notch_factor"}
    of_no_rating = {"thickness_fit", "pinned_factors", "iso_quality", "oil_viscosity", "oil_viscosity_100"}
    of_no_rating |= {f"{gear}_iso_{mode}_limit" for gear in SIMPLE.places for mode in ("bending", "contact")}
    not_given = {"label", "second_input", "second_input_speed", "peak_torque", "output_peak_torque", "temperature"}
    assert missing == not_given | of_no_part | of_no_rating


def test_values_in_use_are_those_worked_out_by_hand():
    values = values_in_use(analyse(worked("baja", stage2_sun_teeth=20, stage2_planet_teeth=30)))
    names = "centre_distance", "sun_tip_diameter", "backlash", "input_power", "stage2_ring_teeth", "stage2_module"
    assert [values[name] for name in names] == approx([56.25, 55, 0.075, 5.1478, 80, 2.5], rel=1e-4)
    assert (values["held"], values["joined"]) == ("ring ring2", "carrier+sun2")
