"""`check` and `size` beside the same commands of an earlier commit, in one run.

Usage: python benchmarks/last_release.py [COMMIT]
"""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

CHECKOUT = Path(__file__).resolve().parents[1]
LAST_RELEASE = "7800c6b"
RUNS = 3
COMMANDS = (
    "check examples/baja.csv",
    "check examples/motor-flange.csv",
    "check examples/eight-speed.csv",
    "size --ratio 4.5 --torque 50 --speed 1450 --stages 1",
    "size --ratio 20 --torque 50 --speed 1450 --stages 2",
    "size --ratio 100 --torque 50 --speed 1450 --stages 3",
    "size --ratio 25 --output-torque 250 --speed 1450",
)


def processor_time(command: str, checkout: Path) -> float:
    """Of the whole command, with Python's start, in seconds."""
    before = os.times()
    subprocess.run([sys.executable, "-m", "planetary_wb", *command.split()], cwd=checkout, capture_output=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main(commit: str = LAST_RELEASE) -> None:
    archive = subprocess.run(["git", "archive", commit], cwd=CHECKOUT, capture_output=True)
    if archive.returncode:
        print(f"Commit {commit} is not in this checkout's history, so there is nothing to compare with.")
        return
    with TemporaryDirectory() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        for command in COMMANDS:
            pairs = [[processor_time(command, each) for each in (CHECKOUT, Path(folder))] for _ in range(RUNS)]
            ours, earlier = (median(times) for times in zip(*pairs, strict=True))
            print(f"{command}: {ours:.2f} s, {ours / earlier:.2f} times {commit}")


if __name__ == "__main__":
    main(*sys.argv[1:2])
