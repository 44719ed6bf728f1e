"""Install what the FreeCAD tests need, where this machine allows it, and say what was done.

Usage: python3 tests/freecad/install.py [system] [others] [1.0] [1.1] [26.3]
The system's FreeCAD comes from apt. The others come from conda-forge, into the user's cache folder, without root.
"""

import os
import shutil
import subprocess
import sys

from launch import OTHERS, folder_of

DISPLAY = ["xvfb", "xauth", "fonts-dejavu-core", "libgl1-mesa-dri", "libglx-mesa0"]
SYSTEM = ["freecad", "python3-pytest", "python3-matplotlib", "gmsh", *DISPLAY]
SOLVER = ["calculix-ccx"]  # Debian 13 does not have it, so it is asked for alone.
APT = ["apt-get", "install", "-qq", "--no-install-recommends", "-o", "Dpkg::Options::=--force-unsafe-io"]


def succeeds(*command):
    quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    return subprocess.run(command, env=quiet, stdout=subprocess.DEVNULL).returncode == 0


def install_with_apt(packages):
    names = " ".join(packages)
    if not shutil.which("apt-get"):
        print(f"There is no apt here. FreeCAD's tests need these, or their like: {names}")
    elif subprocess.run(["dpkg", "-s", *packages], capture_output=True).returncode == 0:
        return
    elif os.geteuid() != 0:
        print(f"FreeCAD's tests need: sudo apt-get install {names}")
    else:
        print(f"Installing with apt: {names}", flush=True)
        if not (succeeds("apt-get", "update", "-qq") and succeeds(*APT, *packages)):
            print(f"apt could not install {names}.")


def install_with_micromamba(version):
    """An installation counts only once it is marked complete, so one that was cut short is begun again."""
    folder = folder_of(version)
    if not shutil.which("micromamba"):
        print(
            f"FreeCAD {version} is installed by micromamba, which is not on the PATH. It is one file and needs no root:"
            " see 'Micromamba Installation' in the Mamba manual, or ask your package manager for it."
        )
        return
    print(f"Installing FreeCAD {version} in {folder} (4 GB, a minute or two)", flush=True)
    shutil.rmtree(folder, ignore_errors=True)
    places = ["--root-prefix", str(folder.parent / "micromamba"), "--prefix", str(folder)]
    options = ["--yes", "--quiet", "--no-pyc", "--override-channels", "--channel", "conda-forge"]
    if succeeds("micromamba", "create", *places, *options, *OTHERS[version], "matplotlib-base", "pytest"):
        (folder / "complete").touch()
    else:
        print(f"FreeCAD {version} could not be installed, so its tests cannot run.")


def main(wanted):
    if not wanted or not set(wanted) <= {"system", "others", *OTHERS}:
        sys.exit(__doc__)
    if "system" in wanted:
        install_with_apt(SYSTEM)
        install_with_apt(SOLVER)
    for version in OTHERS:
        if {version, "others"} & set(wanted) and not (folder_of(version) / "complete").exists():
            install_with_micromamba(version)
    if not shutil.which("xvfb-run"):
        install_with_apt(DISPLAY)


if __name__ == "__main__":
    main(sys.argv[1:])
