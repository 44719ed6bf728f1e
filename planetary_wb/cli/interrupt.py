"""Ctrl-C, at any moment.

Python's KeyboardInterrupt is not enough. While they load, CadQuery and numpy catch it, or turn it into an ImportError.
"""

from __future__ import annotations

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ..files import discard_unfinished, is_swapping

_STDERR = 2


def _cancel(message: str, code: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # A second press must not cut the tidying short.
    if is_swapping():
        raise KeyboardInterrupt
    discard_unfinished()
    with suppress(OSError):
        new_line = "\n" if os.isatty(_STDERR) else ""  # after ^C, or a line of progress
        os.write(_STDERR, f"{new_line}{message}\n".encode())
    os._exit(code)


@contextmanager
def ending_at_ctrl_c(message: str, code: int) -> Iterator[None]:
    """Within the block, Ctrl-C ends the process and leaves no half-written file. After it, the work is done."""
    if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:  # as it is for a job in the background
        signal.signal(signal.SIGINT, lambda *_: _cancel(message, code))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
