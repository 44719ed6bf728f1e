"""A sheet's load cases. One that holds, drives or clutches other members is a gear of a multi-speed box."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..units import RADIANS_PER_SECOND
from .entries.naming import only_one, rivals_of
from .errors import refusal
from .members import Arrangement
from .names import highest, own_values, prefixed
from .spec import Value
from .table import LoadCase


def _case(values: Mapping[str, Value], number: int, arrangements: Sequence[Arrangement]) -> dict[str, Any]:
    """Speeds are case 1's unless given. In a multi-speed box, so is the load."""

    def name(base: str) -> str:
        return prefixed("case", number, base)

    first, own = own_values(values, "case", 1), own_values(values, "case", number)
    arrangement, loads = arrangements[number - 1], rivals_of("input_torque")
    is_multi_speed = len(set(arrangements)) > 1
    if is_multi_speed and number > 1 and not own:
        raise refusal(name("held"), f"is missing, as is all else of case {number}; number the gears without a gap")
    lent = ["input_speed", "second_input_speed"]
    if is_multi_speed and not own.keys() & set(loads):
        lent += loads
    case = {key: first[key] for key in lent if key in first} | own
    load = only_one("input_torque", case, name)
    if load == "input_power":
        if case.get("input_speed", 0) < 1e-6:
            raise refusal(name("input_power"), f"needs an {name('input_speed')} above 0")
        case["input_torque"] = 1000 * case["input_power"] * RADIANS_PER_SECOND / case["input_speed"]
    wants_ratios_only = is_multi_speed and not any(key.endswith(loads) for key in values)
    if highest(values, "case") > 1 and not (load and "input_speed" in case) and not wants_ratios_only:
        missing = "input_speed" if load else "input_torque"
        raise refusal(name(missing), "is missing; with several load cases each needs a speed and a load")
    for speed in ("input_speed", "second_input_speed") if arrangement.second_input else ():
        if speed not in case:
            raise refusal(name(speed), "is missing; with a second_input, give both inputs' speeds, even if one is 0")
    if "second_input_speed" in case and not arrangement.second_input:
        raise refusal(name("second_input_speed"), "needs a second_input; name the member, or leave this empty")
    return case | arrangement.as_values()


def read_cases(values: Mapping[str, Value], arrangements: Sequence[Arrangement]) -> tuple[LoadCase, ...]:
    cases = [_case(values, number, arrangements) for number in range(1, len(arrangements) + 1)]
    shares = {n: case["share"] for n, case in enumerate(cases, 1) if "share" in case}
    left, sharing = 1 - sum(shares.values()), len(cases) - len(shares)
    if (left < 1e-9) if sharing else (abs(left) > 1e-3):
        allowed = "less than 1, leaving some for the cases without a share" if sharing else "1"
        raise refusal(prefixed("case", max(shares), "share"), f"the shares add up to {1 - left:g}; allowed: {allowed}")
    return tuple(LoadCase(**{"share": left / max(sharing, 1), **case}) for case in cases)
