"""Write down what a release offers to programs, for test_released.py to hold later ones to.

Usage, in a checkout of that release: PYTHONPATH=. python PATH/TO/tests/released/record.py NUMBER
It runs the sheets in the folders 1 to NUMBER beside this file, and writes NUMBER/contract.json.
"""

import argparse
import contextlib
import inspect
import io
import json
import re
import sys
from pathlib import Path

import planetary_wb
from planetary_wb.cli import main
from planetary_wb.cli.program import _parser
from planetary_wb.parameters.names import PARAMETERS

HERE = Path(__file__).parent
OTHER_RUNS = (
    "teeth --ratio 4.5 --limit 2",
    "speeds --ratios 2.95,1.62,-2.14 --limit 1",
    "size --ratio 4 --torque 20 --speed 1000 --stages 1 --limit 1",
    "simulate 1/bicycle.csv",
)
OF_THE_GEARS = re.compile(
    r"stages\.\d\.(centre_distance|(?!carrier)\w+\.(teeth|shift|backlash|(tip|root|base)_diameter))"
)


def run(command):
    """The command's JSON. Sheets are named from this folder."""
    arguments = [str(HERE / word) if word.endswith(".csv") else word for word in command.split()]
    with contextlib.redirect_stdout(io.StringIO()) as output:
        main([*arguments, "--json"])
    return json.loads(output.getvalue())


def leaves(data, path=""):
    """Each value with its path, such as stages.0.sun.teeth. What a cure or a found sheet holds is not a key."""
    if isinstance(data, dict | list) and data and not path.endswith((".cure", ".sheet")):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, f"{path}.{key}".lstrip("."))
    else:
        yield path, data


def keys_of(data):
    """With every path that leads to another, and without the places in lists."""
    paths = {tuple(key for key in path.split(".") if not key.isdigit()) for path, _ in leaves(data)}
    return {".".join(path[:length]) for path in paths for length in range(1, len(path) + 1)}


def ids_of(data):
    return sorted({check["id"] for check in data["checks"]})


def gears_of(data):
    return {path: round(value, 6) for path, value in leaves(data) if OF_THE_GEARS.fullmatch(path)}


def flags():
    (commands,) = (each for each in _parser()._actions if isinstance(each, argparse._SubParsersAction))
    return {name: sorted(parser._option_string_actions) for name, parser in commands.choices.items()}


def arguments():
    """Of the public functions, in their order."""
    public = {name: getattr(planetary_wb, name) for name in planetary_wb.__all__}
    return {name: list(inspect.signature(f).parameters) if inspect.isfunction(f) else [] for name, f in public.items()}


def choices():
    return {name: list(spec.choices) for name, spec in PARAMETERS.items()}


def documented_ids(checkout):
    table = (checkout / "docs/method.md").read_text("utf-8").split("## Checks")[1].split("\n## ")[0]
    return sorted({id for cell in re.findall(r"^\|([^|]*)\|", table, re.M) for id in re.findall(r"`(\w+)`", cell)})


def contract(number):
    sheets = sorted(f"{each}/{path.name}" for each in range(1, number + 1) for path in HERE.glob(f"{each}/*.csv"))
    checked = {sheet: run(f"check {sheet}") for sheet in sheets}
    keys = {"check": sorted(set().union(*map(keys_of, checked.values())))}
    keys |= {command: sorted(keys_of(run(command))) for command in OTHER_RUNS if command.split()[0] in flags()}
    return {
        "arguments": arguments(),
        "flags": flags(),
        "parameters": choices(),
        "documented ids": {"all": documented_ids(Path.cwd())},
        "ids": {sheet: ids_of(data) for sheet, data in checked.items()},
        "gears": {sheet: gears_of(data) for sheet, data in checked.items() if sheet.startswith(f"{number}/")},
        "keys": keys,
    }


def one_entry_a_line(tables):
    def text(table):
        return ",\n".join(f"  {json.dumps(name)}: {json.dumps(value)}" for name, value in table.items())

    return (
        "{\n" + ",\n".join(f" {json.dumps(title)}: {{\n{text(table)}\n }}" for title, table in tables.items()) + "\n}\n"
    )


if __name__ == "__main__":
    (HERE / sys.argv[1] / "contract.json").write_text(one_entry_a_line(contract(int(sys.argv[1]))), "utf-8")
