"""Seeded sheets of every kind on which some checks fail or warn."""

from random import Random

from housed import KINDS, _options, _teeth

from planetary_wb import DesignError, read_design
from planetary_wb.analysis import analyse_as_it_is

SLIPS = {
    "planet_count": [2, 4, 5, 6],
    "planet_spacing": ["equal"],
    "sun_shift": [-0.5, -0.2, 0.9],
    "planet_shift": [-0.3, 0.8],
    "ring_shift": [0.2, -0.4],
    "stage2_sun_teeth": [11, 13],
    "sun_teeth": [12, 14],
    "backlash": [0.0, 0.01],
    "addendum": [1.2],
    "face_width": [4, 40],
    "material": ["PLA", "POM", "4140"],
    "carrier_material": ["6061-T6"],
    "carrier_plates": [1, 2],
    "carrier_thickness": [1.5],
    "planet_bearing": ["needles", "caged needles", "roller", "plain"],
    "sun_bore": [6, 12],
    "planet_bore": [5, 15],
    "application_level": [3],
    "crowned": [True],
    "oil_viscosity": [32, 220],
    "rating_standard": ["ISO"],
    "temperature": [30],
    "ring_supported": [False],
    "ring_flange": [True],
    "reversing": [True],
    "row_gap": [0.3],
    "output_bearing": ["6002"],
    "output_shaft_diameter": [8],
}


def troubled(seed):
    """The first design of this seed that can be analysed, at up to three times its teeth's rated torque."""
    random = Random(seed)
    while True:
        sheet = {"module": random.choice([0.6, 1, 2, 4]), "input_speed": 1500, "input_torque": 1, "life": 2000}
        sheet |= _teeth(random, random.choice(("simple", "series", *KINDS)))
        sheet |= {"housing": True, **_options(random)} if random.random() < 0.3 else {}
        slips = (name for name in SLIPS if "stage2" not in name or name in sheet)
        sheet |= {name: random.choice(SLIPS[name]) for name in slips if random.random() < 0.1}
        try:
            limit = analyse_as_it_is(read_design(sheet | {"housing": None, "motor": None, "output_style": None})).limit
            torque = float(f"{limit.torque * random.uniform(0.3, 3):.2g}") if limit else 1
            return analyse_as_it_is(read_design(sheet | {"input_torque": torque})).design
        except DesignError:
            continue
