"""What several test files share."""

import json
from pathlib import Path

from planetary_wb import analyse, read_design
from planetary_wb.analysis import analyse_as_it_is
from planetary_wb.report.data.analysis import analysis_data, json_text

CHECKOUT = Path(__file__).parents[1]
EXAMPLES = CHECKOUT / "examples"
SHEETS = CHECKOUT / "tests/sheets"
FAULTS = CHECKOUT / "tests/faults"

LOAD = {"input_speed": 1000, "input_torque": 20}
TEMPLATE_VERDICT = "No check fails. Not checked: input_shaft, output_shaft, mounting, scuffing, wear, thermal."


def teeth(sun, planet, ring=None, module=1, **more):
    return {"module": module, "sun_teeth": sun, "planet_teeth": planet, "ring_teeth": ring, **more}


def worked(name, **changes):
    return read_design(SHEETS / f"{name}.csv").changed(**changes)


def results(source):
    """What `check --json` prints."""
    return json.loads(json_text(analysis_data(analyse(source))))


def stage_results(source):
    return results(source)["stages"][0]


def check(source, name, stage=1):
    return next(each for each in analyse(source).checks if (each.id, each.stage) == (name, stage))


def without_cures(source):
    """An analysis whose cures are not tried, which is much quicker where checks fail."""
    return analyse_as_it_is(read_design(source))


def failures(source):
    return {each.id for each in without_cures(source).checks if each.status == "fail"}


def write(folder, values, name="design.csv"):
    path = folder / name
    path.write_text("".join(f"{key},{value}\n" for key, value in values.items() if value is not None), "utf-8")
    return path
