"""What a program could rely on in an earlier release is still there. record.py wrote each contract in that release."""

import json
from functools import cache

import pytest
from helpers import CHECKOUT
from released import record

CONTRACTS = {path.parent.name: json.loads(path.read_text("utf-8")) for path in record.HERE.glob("*/contract.json")}
pytestmark = [
    pytest.mark.parametrize("released", CONTRACTS.values(), ids=CONTRACTS),
    pytest.mark.xdist_group("released"),
]
run = cache(record.run)


def lost(released, today):
    """By name, all that was there and is not."""
    gone = {name: set(items) - set(today[name]) if name in today else {name} for name, items in released.items()}
    return {name: items for name, items in gone.items() if items}


def test_functions_keep_their_arguments_in_order(released):
    today = record.arguments()
    assert {name: today[name][: len(own)] for name, own in released["arguments"].items()} == released["arguments"]


def test_commands_keep_their_flags(released):
    assert not lost(released["flags"], record.flags())


def test_parameters_keep_their_names_and_choices(released):
    assert not lost(released["parameters"], record.choices())


def test_every_check_id_is_still_listed_and_each_sheet_still_gets_its_own(released):
    assert not lost(released["documented ids"], {"all": record.documented_ids(CHECKOUT)})
    assert not lost(released["ids"], {sheet: record.ids_of(run(f"check {sheet}")) for sheet in released["ids"]})


def test_json_keeps_its_keys(released, short_search):
    today = {command: record.keys_of(run(command)) for command in released["keys"] if command != "check"}
    today["check"] = set().union(*(record.keys_of(run(f"check {sheet}")) for sheet in released["ids"]))
    assert not lost(released["keys"], today)


def test_a_sheet_keeps_its_gears(released):
    for sheet, gears in released["gears"].items():
        today = record.gears_of(run(f"check {sheet}"))
        assert {path: today.get(path) for path in gears} == pytest.approx(gears, abs=2e-6), sheet
