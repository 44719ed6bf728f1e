"""The `planetary` command. This module imports next to nothing, so that Ctrl-C is heard from the start."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import nullcontext

CANCELLED, CANCELLED_CODE = "Cancelled.", 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit code. Without `arguments` it takes the process's own, and Ctrl-C then ends the process."""
    try:
        from .interrupt import ending_at_ctrl_c

        with ending_at_ctrl_c(CANCELLED, CANCELLED_CODE) if arguments is None else nullcontext():
            from .program import run

            return run(arguments)
    except KeyboardInterrupt:
        print(CANCELLED, file=sys.stderr)
        return CANCELLED_CODE
