"""One folder with all the files."""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from ..analysis import Analysis
from ..files import is_litter, replacing, write_csv, write_text
from ..kernels.export import Kernel, refuse_unsound, write_step
from ..parts.frame import Frame
from ..parts.gearbox import frames_of
from ..parts.gears import gear_part
from ..parts.part import Part, Pose
from ..parts.section import height_in_part
from ..report.html import write_report
from ..search.space import Progress, no_progress
from ..sheets.writing import write_sheet
from ..train.routes import BELOW
from .assembly_drawing import SHEETS, assembly_sheet
from .bill import Item, Sundry, bill_rows, file_name, items_of, sundries
from .drawing import part_drawing
from .meshes import bed_of, on_the_bed, stl_bytes, three_mf_bytes
from .page_files import pdf_bytes
from .profile import dxf_text, profile, svg_text

CONTENTS = "contents.txt"
DEFLECTION = 0.02  # modules, between a mesh and its solid


def _files_in(folder: Path) -> set[str]:
    files = (path for path in folder.rglob("*") if not path.is_dir() and not is_litter(path))
    return {path.relative_to(folder).as_posix() for path in files}


def _refuse_foreign(folder: Path) -> None:
    """A package replaces the whole of an earlier one, so that no old part lingers; it never deletes other files."""
    if folder.exists() and not folder.is_dir():
        raise OSError(errno.ENOTDIR, "is a file; allowed: a new or empty folder, or an earlier package", str(folder))
    listing = folder / CONTENTS
    ours = {CONTENTS, *listing.read_text("utf-8", "replace").splitlines()} if listing.is_file() else set()
    if foreign := sorted(_files_in(folder) - ours):
        problem = f"holds other files, such as {foreign[0]}; allowed: a new or empty folder, or an earlier package"
        raise OSError(errno.ENOTEMPTY, problem, str(folder))


def _tasks(
    folder: Path, kernel: Kernel, analysis: Analysis, title: str
) -> Iterator[tuple[float, Callable[[], object]]]:
    """Each with about how long it takes, against a part's drawing."""
    items, frames = items_of(analysis), frames_of(analysis)
    deflection = DEFLECTION * min(stage.rack.module for stage in analysis.stages)

    def step(part: Part) -> None:
        alone = replace(part, poses=(Pose(),), repeated=False)
        write_step(kernel, [alone], folder / "step" / f"{file_name(part.name)}.step", f"{title}: {part.name}")

    def meshes(part: Part) -> None:
        mesh = on_the_bed(kernel.triangles_of(part.body, deflection), bed_of(analysis, part) or BELOW)
        (folder / "stl" / f"{file_name(part.name)}.stl").write_bytes(stl_bytes(mesh))
        (folder / "3mf" / f"{file_name(part.name)}.3mf").write_bytes(three_mf_bytes(mesh, part.name, len(part.poses)))

    def drawing(item: Item) -> None:
        page = part_drawing(analysis, item.plain_part, item.number, title)
        (folder / "drawings" / f"{item.drawing}.pdf").write_bytes(pdf_bytes([page]))

    def assembly_drawing() -> None:
        pages = [assembly_sheet(analysis, items, number, title) for number in range(1, len(SHEETS) + 1)]
        (folder / "drawings" / "assembly.pdf").write_bytes(pdf_bytes(pages))

    def profiles(frame: Frame, name: str) -> None:
        chains, stem = profile(gear_part(frame, name).body, height_in_part(frame, name)), file_name(frame.title(name))
        write_text(folder / "profiles" / f"{stem}.dxf", dxf_text(chains))
        write_text(folder / "profiles" / f"{stem}.svg", svg_text(chains, frame.title(name)))

    def lists() -> None:
        write_csv(folder / "bom.csv", bill_rows(items))
        write_csv(folder / "sundries.csv", [Sundry._fields, *sundries(analysis)])
        write_sheet(analysis.design, folder / "design.csv", complete=False)

    yield 6, partial(write_step, kernel, [item.part for item in items], folder / "assembly.step", title)
    for item in items:
        yield 0.3, partial(step, item.part)
        if item.drawing:
            yield from ((1, partial(meshes, item.part)), (1, partial(drawing, item)))
    yield from ((0.3, partial(profiles, frame, name)) for frame in frames for name in frame.stage.gears)
    yield from (
        (5, assembly_drawing),
        (0.3, lists),
        (12, partial(write_report, analysis, folder / "report.html", title)),
    )


def write_package(
    kernel: Kernel,
    analysis: Analysis,
    folder: str | os.PathLike[str],
    title: str,
    force: bool = False,
    progress: Progress = no_progress,
) -> None:
    """If `progress` raises, nothing is written."""
    refuse_unsound(analysis, force)
    _refuse_foreign(Path(folder))
    with replacing(folder) as scratch:
        for name in ("step", "stl", "3mf", "profiles", "drawings"):
            (scratch / name).mkdir(parents=True)
        tasks = list(_tasks(scratch, kernel, analysis, title))
        done, whole = 0.0, sum(weight for weight, _ in tasks)
        for weight, task in tasks:
            progress(done / whole)
            task()
            done += weight
        write_text(scratch / CONTENTS, "".join(f"{name}\n" for name in sorted(_files_in(scratch))))
