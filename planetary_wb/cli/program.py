"""The parser of all commands, and the exit code of each kind of error."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence

from ..parameters.errors import DesignError
from ..version import __version__


def _parser() -> argparse.ArgumentParser:
    from . import design_commands, search_commands

    parser = argparse.ArgumentParser(
        prog="planetary",
        description="Planetary gearboxes from a spreadsheet.",
        epilog="Exit 0: fine; 1: a check fails or nothing was found; 2: the input cannot be used.",
    )
    parser.add_argument("--version", action="version", version=f"planetary {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    design_commands.add_to(commands)
    search_commands.add_to(commands)
    return parser


def _refuse(message: object, code: int) -> int:
    print(message, file=sys.stderr)
    return code


def run(arguments: Sequence[str] | None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # for terminals that know no · or Ø
    # Before numpy loads. Its threads gain nothing on small matrices, and on a busy machine they slow all to a tenth.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from ..kernels.export import ExportError

    options = _parser().parse_args(arguments)
    try:
        code: int = options.run(options)
        sys.stdout.flush()
    except DesignError as error:
        return _refuse(error, 2)
    except ExportError as error:
        return _refuse(f"{error}" + "\nUse --force to export it all the same." * error.can_force, 1)
    except BrokenPipeError:  # The reader has seen enough, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        return _refuse(f"{error.filename}: cannot be written: {error.strerror}", 2)
    except ImportError as error:
        return _refuse(f"This command needs a package that cannot be loaded: {error}", 2)
    return code
