"""Runs one file of tests inside FreeCAD."""

import os
import shlex
from pathlib import Path

import pytest


def main():
    here, home = Path(__file__).parent, Path(os.environ["HOME"])
    options = [
        f"--junitxml={home / 'results.xml'}",
        f"--basetemp={home / 'tmp'}",
        f"--rootdir={here}",
        f"--confcutdir={here}",
    ]
    arguments = shlex.split(os.environ["PLANETARY_TESTS"])
    return pytest.main(
        [
            str(here / arguments[0]),
            *arguments[1:],
            *options,
            "-c",
            os.devnull,
            "-p",
            "no:cacheprovider",
            "-q",
            "--tb=short",
            "--durations=3",
        ]
    )
