"""A stage changed to another kind, with its sun kept and first guesses for the gears that are new."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..checks.teeth.spacing import SMALL_GAP
from ..parameters.kinds import KINDS_BY_NAME, Kind
from ..parameters.names import STAGE_SPECS, gear_of, lacking, own_values, prefixed, split_name
from ..parameters.spec import Value
from ..parameters.stages import layout_given
from ..parameters.table import StageDesign
from ..sheets.writing import TEMPLATE
from .kind_sets import Sets, only, take_planets, with_each

FEWEST_TEETH = 12
STEP = 0.6  # of the first planet gear's teeth, for the second gear of a stepped stage
_ROLES = ("input", "output", "held", "joined", "second_input", "clutched")
_OF_THE_OLD_MESHES = ("centre_distance", "second_module", "second_helix_angle", "planet_teeth", "sun_teeth")


def _guess(kind: Kind, sun: int, planet: int, count: int) -> tuple[dict[str, int], bool]:
    """The set with the usual second planet and then the smallest ring, and whether it takes this many planets."""
    sets: Sets = kind.completed({"sun": np.array([sun]), "planet": np.array([planet])})
    guessed = []
    for gear, low, high in (("second_planet", FEWEST_TEETH, planet + 30), ("ring", sun + 2 * planet, sun + 4 * planet)):
        if gear in kind.places and gear not in sets:
            sets = kind.completed(with_each(sets, gear, np.arange(low, high + 1, 1 + (high - low) // 300)))
            guessed.append(gear)
    if not guessed:
        return {"planet_teeth": planet}, True
    sets = only(
        sets, np.all([teeth >= FEWEST_TEETH for gear, teeth in sets.items() if gear not in ("sun", "planet")], axis=0)
    )
    sets = only(sets, sets["second_planet"] != planet) if kind.stepped_planets else sets
    sets = {gear: teeth.astype(int) for gear, teeth in sets.items()}
    usual = planet * (STEP if kind.stepped_planets and not kind.has_idle_carrier else 1.0)
    is_unsound = ~take_planets(kind, sets, count, 2 * SMALL_GAP)
    best = np.lexsort((sets["ring"], abs(sets["second_planet"] - usual), is_unsound))[0]
    return {f"{gear}_teeth": int(sets[gear][best]) for gear in ("planet", *guessed)}, not is_unsound[best]


def _new_teeth(kind: Kind, sun: int, planet: int, count: int) -> dict[str, int]:
    """The planet shrinks only if that alone makes room for the new gears."""
    for smaller in (planet, *range(planet - 1, FEWEST_TEETH - 1, -1 - planet // 20)):
        teeth, is_sound = _guess(kind, sun, smaller, count)
        if is_sound:
            return teeth
    return _guess(kind, sun, planet, count)[0]


def _goes(kind: Kind, base: str, value: Any) -> bool:
    """The bores of the sun and the planet stay with them."""
    is_of_a_gear = gear_of(base) and not STAGE_SPECS[base].inherited and base not in ("sun_bore", "planet_bore")
    is_of_a_lost_hub = kind.has_idle_carrier and base in ("carrier_bore", "carrier_bore_shape")
    is_of_the_old_kind = base in _OF_THE_OLD_MESHES or (base, value) == ("carrier_plates", 0)
    return bool(lacking(kind, base) or is_of_a_gear or is_of_a_lost_hub or is_of_the_old_kind)


def _lost_roles(values: Mapping[str, Value], number: int, old: Kind, new: Kind) -> list[str]:
    """If the sheet drives, holds or joins a member that goes, its whole arrangement and its further gears go too."""
    suffix = "1?" if number == 1 else str(number)
    lost = [member for member in old.members if member not in new.members]
    lost += ["carrier"] if new.has_idle_carrier and not old.has_idle_carrier else []
    roles = {name: str(value) for name, value in values.items() if split_name(name)[2] in _ROLES}
    if not any(re.search(rf"\b{member}{suffix}\b", text) for member in lost for text in roles.values()):
        return []
    if not any(split_name(name)[0] == "case" for name in roles):
        return list(roles)
    return [name for name in values if name in roles or name in ("share", "label") or split_name(name)[0] == "case"]


def other_kind(values: Mapping[str, Value], number: int, name: str) -> dict[str, Value | None]:
    """The changes to a sheet, which need not be usable as it stands."""
    own, kind = own_values(values, "stage", number), KINDS_BY_NAME[name]
    old = layout_given(own)
    teeth = old.completed({gear: own[f"{gear}_teeth"] for gear in old.places if f"{gear}_teeth" in own})
    sun, planet = (round(teeth.get(gear, TEMPLATE[f"{gear}_teeth"])) for gear in ("sun", "planet"))
    count = own.get("planet_count") or values.get("planet_count", StageDesign.planet_count)
    changes: dict[str, Value | None] = {base: None for base, value in own.items() if _goes(kind, base, value)}
    changes |= {"kind": name, "sun_teeth": sun, **_new_teeth(kind, sun, planet, int(count))}
    wanted = {prefixed("stage", number, base): value for base, value in changes.items()}
    wanted |= dict.fromkeys(_lost_roles(values, number, old, kind))
    return {key: value for key, value in wanted.items() if values.get(key) != value}
