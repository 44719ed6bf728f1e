"""Sheets that a lenient reader may misread, with what each must give from a file and from FreeCAD's cells alike.

Ratios are by Willis: 1 + ring / sun, or with stepped planets 1 + (ring * planet) / (sun * second planet).
"""

from math import cos, radians

#: By file in faults/reading: the ratio, some values, and words of the `sheet` warning, if there must be one.
READ = {
    "unit-in-note": (4.5, {"input_torque": 2500, "face_width": 30, "module": 3}, ""),
    "gear-letter": (1 + 71 / 19, {"sun_teeth": 19, "planet_teeth": 26, "ring_teeth": 71}, ""),
    "rim-as-width": (4, {}, "'ring_width'"),
    "teeth-as-count": (2.6, {"planet_count": None}, None),
    "stated-result": (5, {}, "holding the carrier gives -4"),
    "transverse-module": (1 + 69 / 21, {"module": 2 * cos(radians(20))}, ""),
    "side-by-side": (1 + 75 / 35, {"planet_count": 5, "pressure_angle": 25, "face_width": 14}, ""),
    "tooth-names": (4.5, {"planet_teeth": 30, "planet_count": None}, ""),
    "tooth-suffix": (4, {"planet_teeth": 18}, ""),
    "mass-as-module": (1 + 66 / 18, {"module": 2}, "'m_planet'"),
    "note-no-header": (4.5, {"module": 2}, ""),
    "remark-rows": (5, {}, ""),
    "shop-spellings": (
        1 + 69 / 21,
        {"helix_angle": 15.5, "sun_material": "1020", "planet_material": "PA6", "overload_factor": 1.25},
        "",
    ),
    "german-names": (1 + 75 / 21, {"face_width": 20}, ""),
}
REFUSED = {"numbered-gears": "set kind to stepped"}


def is_right(name, analysis):
    """Asserts it. Words of None leave open whether the sheet warns."""
    ratio, values, words = READ[name]
    warning = " ".join(check.message for check in analysis.checks if check.id == "sheet")
    assert abs(analysis.ratio - ratio) < 1e-9
    for key, value in values.items():
        found = analysis.design.values.get(key)
        assert found == value or abs(found - value) < 1e-9, key
    assert words is None or (words in warning if words else not warning), warning
    return True
