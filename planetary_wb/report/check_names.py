"""What a check is called in a sentence. Its id is for programs."""

from __future__ import annotations

from ..checks.check import Check

#: Where an id with spaces for its underscores would not be clear.
_NAMES = {
    "assembly": "assembly condition",
    "assembly_order": "order of assembly",
    "bearing_oil": "bearing lubrication",
    "bending": "tooth bending",
    "bore": "hubs and bores",
    "clutch": "clutches and brakes",
    "coupling": "couplings",
    "customised": "your changes to parts",
    "fatigue": "fatigue of pins and carrier",
    "flange": "ring screws",
    "flanks": "flank modifications",
    "interference": "tooth interference",
    "iso": "rating by ISO",
    "kind": "kind of stage",
    "location": "axial location",
    "mesh": "meshing",
    "model": "parts left out",
    "motor": "motor mounting",
    "neck": "planet neck",
    "neighbour": "gap between planets",
    "peak_contact": "contact stress at the peak",
    "pin": "planet pins",
    "planet_bearing": "planet bearings",
    "planet_shares": "load sharing",
    "proposal": "proposed flanks",
    "raceway": "needle raceways",
    "rating_range": "range of the formulas",
    "reading": "reading of the sheet",
    "rim": "rim thickness",
    "sheet": "cells to check",
    "temperature": "temperature of the materials",
    "thermal": "running temperature",
    "thrust": "axial thrust",
    "wind_up": "carrier wind-up",
    "yield": "tooth yield",
}

#: These are about the whole gearbox, whatever stage they are filed under.
_OF_THE_GEARBOX = {
    *("sheet", "reading", "model", "customised", "power_flow", "clutch", "fatigue", "printing"),
    *("input_shaft", "output_shaft", "second_input_shaft", "motor", "housing", "location", "assembly_order"),
    *("lubrication", "thermal", "chain", "side_load", "final_drive"),
}


def check_name(check_id: str) -> str:
    """In lower case, as it stands within a sentence."""
    return _NAMES.get(check_id, check_id.replace("_", " "))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def check_title(check: Check, several_stages: bool) -> str:
    """The name as a heading, with the stage if there is more than one to which it could refer."""
    name = capitalised(check_name(check.id))
    return f"{name} (stage {check.stage})" if several_stages and check.id not in _OF_THE_GEARBOX else name
