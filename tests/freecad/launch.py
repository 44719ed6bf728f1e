"""Start a real FreeCAD, with this checkout as its only addon and a profile of its own.

As a program: python tests/freecad/launch.py {system,1.0,1.1,26.3} {gui,headless} SCRIPT [FOLDER...]
SCRIPT defines main(), which is called once FreeCAD is up. Each FOLDER is put on Python's path.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").resolve() / "planetary-wb"

# The versions besides the system's, with their packages in conda-forge, which names a weekly build by its date.
OTHERS = {
    "1.0": ["freecad=1.0", "python=3.12"],
    "1.1": ["freecad=1.1", "python=3.12"],
    "26.3": ["freecad=2026.09.16", "defusedxml"],
}

PROFILE = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
<FCParamGroup Name="Mod">
<FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup></FCParamGroup>
<FCParamGroup Name="NotificationArea"><FCBool Name="NotificationAreaEnabled" Value="0"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""

# FreeCAD exits 0 after an uncaught exception, and runs a failing script twice: so the starter ends the process itself.
STARTER = """
def start():
    import os, runpy, sys, traceback
    code = 1
    try:
        sys.stdout, sys.stderr = (open(number, "w", encoding="utf-8", closefd=False) for number in (1, 2))
        sys.path += {folders!r}
        code = runpy.run_path({script!r})["main"]() or 0
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(int(code))

import FreeCAD
if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(500, start)
else:
    start()
"""


def folder_of(which):
    return CACHE / f"freecad-{which}"


def search_path(which):
    """The system's programs, after those that come with that version."""
    own = [] if which == "system" else [str(folder_of(which) / "bin")]
    return os.pathsep.join([*own, "/usr/local/bin", "/usr/bin", "/bin"])


def is_installed(which):
    is_complete = which == "system" or (folder_of(which) / "complete").exists()
    return is_complete and all(shutil.which(name, path=search_path(which)) for name in ("freecadcmd", "xvfb-run"))


def run(which, gui, script, work, addon=True, folders=(), environment=None, **options):
    """`work` is FreeCAD's home. Each of `folders` is put on Python's path."""
    work, folders = Path(work).resolve(), [str(Path(folder).resolve()) for folder in folders]
    (work / "Mod").mkdir(parents=True, exist_ok=True)
    (work / "Mod/Planetary").unlink(missing_ok=True)
    if addon:
        (work / "Mod/Planetary").symlink_to(CHECKOUT)
    (work / "user.cfg").write_text(PROFILE)
    (work / "starter.py").write_text(STARTER.format(script=str(Path(script).resolve()), folders=folders))
    program = ["xvfb-run", "-a", "-s", "-screen 0 1500x1000x24", "freecad"] if gui else ["freecadcmd"]
    command = ["timeout", "900", *program, "-u", str(work / "user.cfg"), str(work / "starter.py")]
    homes = dict.fromkeys(("HOME", "FREECAD_USER_HOME", "FREECAD_USER_DATA", "TMPDIR"), str(work))
    variables = {"PATH": search_path(which), "LANG": "C.UTF-8", **homes}
    kept = CACHE / f"caches-{which}"  # of fonts and shaders, which every start would otherwise work out again
    variables |= {"MPLCONFIGDIR": str(kept / "matplotlib"), "MESA_SHADER_CACHE_DIR": str(kept)}
    variables |= {"OPENBLAS_NUM_THREADS": "1", "LP_NUM_THREADS": "0"}  # No threads, as other tests run beside this one.
    return subprocess.run(command, env=variables | (environment or {}), stdin=subprocess.DEVNULL, **options)


if __name__ == "__main__":
    if not is_installed(sys.argv[1]):
        sys.exit(f"FreeCAD ({sys.argv[1]}) is not installed. Run: python3 tests/freecad/install.py {sys.argv[1]}")
    with tempfile.TemporaryDirectory() as home:
        sys.exit(run(sys.argv[1], sys.argv[2] == "gui", sys.argv[3], home, folders=sys.argv[4:]).returncode)
