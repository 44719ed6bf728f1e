"""Writing a file so that it is either complete or not there."""

from __future__ import annotations

import csv
import io
import os
import re
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from secrets import token_hex

_scratch_folders: set[Path] = set()  # of the files that are being written


def is_litter(path: Path) -> bool:
    """Whether a file manager or an office program left this file, not the user."""
    name = path.name.casefold()
    return name in (".ds_store", "thumbs.db", "desktop.ini", ".directory") or name.startswith(("._", ".~lock.", "~$"))


def _swap_contents(folder: Path, new: Path, old: Path) -> None:
    """Move what `folder` holds to `old`, and what `new` holds into it. If one move fails, all are undone.

    The folder itself stays, as a shell or a file manager may be in it.
    """
    moves = [(entry, old / entry.name) for entry in sorted(folder.iterdir()) if not is_litter(entry)]
    moves += [(entry, folder / entry.name) for entry in sorted(new.iterdir())]
    try:
        old.mkdir()
        for source, destination in moves:
            source.rename(destination)
    except BaseException as error:
        for source, destination in reversed(moves):
            if destination.exists() and not source.exists():
                destination.rename(source)
        if old.exists():
            old.rmdir()
        if isinstance(error, OSError):
            raise OSError(error.errno, f"{error.strerror}; close any program that has one of its files open") from None
        raise
    with suppress(OSError):
        old = old.rename(new.with_name("replaced"))  # In the scratch folder, it goes even if this is interrupted.
    shutil.rmtree(old, ignore_errors=True)


def _folder_of_earlier_files(scratch_folder: Path) -> Path:
    return scratch_folder.with_name(f"{scratch_folder.name}-earlier")


def is_swapping() -> bool:
    """Whether a folder's files are being swapped for new ones. Only an exception puts them back."""
    return any(_folder_of_earlier_files(folder).exists() for folder in _scratch_folders)


def discard_unfinished() -> None:
    """Delete all that is half written, for a process that is about to end at once."""
    for folder in _scratch_folders:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def replacing(path: str | os.PathLike[str], suffix: str = "") -> Iterator[Path]:
    """A scratch path for a file or folder, which takes the place of `path` if the block ends without an error.

    The scratch folder is not from `tempfile`: on Windows, files moved out of one of those stay private to their
    owner, and making one where it is not allowed never ends (CPython's bugs 118739 and 66305).
    """
    target = Path(path).resolve()
    folder = target.parent / f".planetary-{token_hex(4)}"
    scratch, old = folder / f"new{suffix}", _folder_of_earlier_files(folder)
    _scratch_folders.add(folder)
    try:
        folder.mkdir()
        try:
            yield scratch
            if scratch.is_dir() and target.is_dir():
                _swap_contents(target, scratch, old)
            else:
                scratch.replace(target)
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except OSError as error:
        problem = error.strerror or str(error)
        if old.exists():
            problem += f"; files that could not be put back are in {old}"
        raise OSError(error.errno, problem, str(path)) from None
    finally:
        _scratch_folders.discard(folder)


def write_text(path: str | os.PathLike[str], text: str, encoding: str = "utf-8") -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(text.encode(encoding, errors="replace"))


def _needs_mark(cell: str) -> bool:
    """Whether a spreadsheet would run this text as a formula, once any marks of text are taken off it."""
    is_number = re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", cell)
    return cell.lstrip("'").lstrip().startswith(("=", "+", "-", "@")) and not is_number


def _inert(cell: str) -> str:
    """With an apostrophe in front, where that is needed to keep it text."""
    return "'" + cell if _needs_mark(cell) else cell


def without_text_mark(cell: str) -> str:
    """A cell of a CSV file as it was before `write_csv` marked it as text."""
    return cell[1:] if cell.startswith("'") and _needs_mark(cell) else cell


def write_csv(path: str | os.PathLike[str], rows: Iterable[Sequence[str]]) -> None:
    """CSV, or TSV if the name ends so. Excel needs a byte-order mark to read anything beyond ASCII."""
    text = io.StringIO()
    separator = "\t" if Path(path).suffix.lower() == ".tsv" else ","
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows([*map(_inert, row)] for row in rows)
    write_text(path, text.getvalue(), "ascii" if text.getvalue().isascii() else "utf-8-sig")
