"""A file or folder is replaced whole, or left as it was."""

import errno
import stat
from pathlib import Path

import pytest

from planetary_wb.files import replacing

OLD = {"bom.csv": "old", "contents.txt": "old", "step/sun.step": "old", "stl/sun.stl": "old", ".DS_Store": "mine"}
NEW = {"bom.csv": "new", "drawings/sun.pdf": "new", "step/ring.step": "new"}
MOVES = 7  # four entries out, three in


def fill(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*") if path.is_file()}


def replace_package(folder):
    with replacing(folder / "shop") as scratch:
        fill(scratch, NEW)


def fail_renames(monkeypatch, numbers, error):
    """As Windows does for a file that another program holds open."""
    rename, count = Path.rename, iter(range(100))

    def locked(source, destination):
        if next(count) in numbers:
            raise error
        return rename(source, destination)

    monkeypatch.setattr(Path, "rename", locked)


def test_a_folder_is_replaced_whole_but_for_the_file_managers_own_file(tmp_path):
    fill(tmp_path / "shop", OLD)
    replace_package(tmp_path)
    assert (contents(tmp_path / "shop"), len(list(tmp_path.iterdir()))) == (NEW | {".DS_Store": "mine"}, 1)


@pytest.mark.parametrize("error", [PermissionError(errno.EACCES, "in use"), KeyboardInterrupt()], ids=repr)
@pytest.mark.parametrize("move", range(MOVES))
def test_whichever_move_fails_the_old_folder_stays_whole(tmp_path, monkeypatch, move, error):
    fill(tmp_path / "shop", OLD)
    fail_renames(monkeypatch, {move}, error)
    with pytest.raises(type(error)):
        replace_package(tmp_path)
    assert (contents(tmp_path / "shop"), len(list(tmp_path.iterdir()))) == (OLD, 1)


def test_files_that_cannot_be_put_back_are_kept_and_the_error_says_where(tmp_path, monkeypatch):
    fill(tmp_path / "shop", OLD)
    fail_renames(monkeypatch, range(2, 100), PermissionError(errno.EACCES, "in use"))
    with pytest.raises(PermissionError, match=r"could not be put back are in .*-earlier"):
        replace_package(tmp_path)
    assert sorted(contents(tmp_path).values()) == sorted(OLD.values())


def test_the_scratch_folder_is_as_open_as_any_other(tmp_path):
    """On Windows, a file keeps the permissions of the folder that it was made in."""
    (tmp_path / "plain").mkdir()
    with replacing(tmp_path / "a.txt") as scratch:
        scratch.write_text("new")
        modes = {stat.S_IMODE(folder.stat().st_mode) for folder in (scratch.parent, tmp_path / "plain")}
    assert len(modes) == 1


def test_a_folder_that_may_not_be_written_is_tried_once(tmp_path, monkeypatch):
    tries = []

    def denied(*arguments):
        tries.append(arguments)
        raise PermissionError(errno.EACCES, "denied")

    monkeypatch.setattr(Path, "mkdir", denied)
    with pytest.raises(PermissionError, match=r"a\.txt"), replacing(tmp_path / "a.txt"):
        pass
    assert len(tries) == 1
