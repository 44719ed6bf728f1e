"""Ctrl-C in a real process, at moments that the test picks."""

import subprocess
import sys

import pytest
from helpers import CHECKOUT, EXAMPLES

#: Presses Ctrl-C at the first audit event of a name whose first argument holds a text. As CadQuery does while it
#: loads, it may turn the interruption into another error, or go on as if nothing had happened.
PROGRAM = """
import signal, sys
event, text, reaction, *sys.argv[1:] = sys.argv[1:]
pressed = []

def press(name, arguments):
    if name == event and text in str(arguments[0]) and not pressed:
        pressed.append(True)
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            if reaction == "hide":
                return
            raise ImportError("VTK not installed") if reaction == "disguise" else KeyboardInterrupt

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(press)
{}
"""
COMMAND = "from planetary_wb.cli import main; sys.exit(main())"
SWAP = """
from planetary_wb.cli import main, program
from planetary_wb.files import replacing

def run(arguments):
    with replacing("shop") as new:
        new.mkdir()
        for name in "ab":
            (new / name).write_text("new")

program.run = run
sys.exit(main())
"""


def interrupted(folder, program, *arguments):
    code = f"import sys; sys.path.insert(0, {str(CHECKOUT)!r})" + PROGRAM.format(program)
    done = subprocess.run([sys.executable, "-c", code, *arguments], cwd=folder, capture_output=True, text=True)
    return done.returncode, done.stdout, done.stderr


@pytest.mark.parametrize(
    ("moment", "command"),
    [
        (("import", "secrets", "raise"), ("new", "a.csv")),
        (("import", "numpy", "disguise"), ("teeth", "--ratio", "4")),
        (("import", "cadquery", "hide"), ("package", EXAMPLES / "baja.csv", "-o", "shop")),
        (("open", ".planetary-", "hide"), ("new", "a.csv")),
    ],
)
def test_ctrl_c_cancels_and_leaves_no_file(tmp_path, moment, command):
    assert interrupted(tmp_path, COMMAND, *moment, *command) == (130, "", "Cancelled.\n")
    assert list(tmp_path.iterdir()) == []


def test_ctrl_c_while_a_package_replaces_an_earlier_one_keeps_that(tmp_path):
    (tmp_path / "shop").mkdir()
    (tmp_path / "shop/a").write_text("old")
    assert interrupted(tmp_path, SWAP, "os.rename", "new/b", "raise") == (130, "", "Cancelled.\n")
    assert [path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*")] == ["shop", "shop/a"]
    assert (tmp_path / "shop/a").read_text() == "old"
