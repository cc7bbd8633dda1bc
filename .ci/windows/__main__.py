"""Builds the Windows package and tries it under Wine: `.venv/bin/python .ci/windows [--built]`.

It leaves its screenshots in dist/screenshots. Look at them: no assertion can tell that Hindi is legible.
"""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

sys.path.append(str(Path(__file__).resolve().parents[2]))

from trials import PORTABLE, Trials
from wine import TOOLS, Wine

from app.packaging.__main__ import CACHE
from app.packaging.parts import ROOT

PICTURES = ROOT / "dist/screenshots"
TOURS = (
    ("1366x768", 100, "en"),
    ("1366x768", 100, "hi"),
    ("1366x768", 125, "hi"),
    ("1366x768", 150, "en"),
    ("1920x1080", 125, "en"),
    ("1920x1080", 150, "hi"),
)


def each_of(*trials):
    for trial in trials:
        print("==", trial.__name__.replace("_", " "), flush=True)
        trial()


def try_it(wine):
    it = Trials(wine)
    with wine.screen(), ZipFile(PORTABLE) as archive:
        wine.prepare(
            CACHE / "conda", archive.read("StationMaster/python/Lib/site-packages/PySide6/Qt6Core.dll")
        )
    with wine.screen():
        each_of(it.install, it.work_a_drill, it.close_a_pipe, it.ring_a_bell, it.be_killed, it.fail_to_start)
        each_of(it.upgrade, it.open_the_desk, it.carry_on_a_pen_drive, it.spare_another_folder)
    for size, percent, language in TOURS:
        print(f"== {size} at {percent}%, {language}", flush=True)
        with wine.screen(size, percent):
            it.tour(f"{size}-{percent}-{language}", language)
    with wine.screen():
        each_of(it.uninstall)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog=".ci/windows", description=__doc__)
    parser.add_argument("--built", action="store_true", help="try what is in dist/ already")
    options = parser.parse_args()
    if absent := [package for tool, package in TOOLS.items() if not shutil.which(tool)]:
        sys.exit("Tools are missing. On Debian: sudo apt install " + " ".join(absent))
    if not options.built and subprocess.call([sys.executable, ROOT / "run.py", "package", "windows"]):
        sys.exit(1)
    shutil.rmtree(PICTURES, ignore_errors=True)
    PICTURES.mkdir()
    with TemporaryDirectory() as scratch:
        try_it(Wine(Path(scratch), PICTURES))
    print(f"All passed. Now look at {PICTURES}")
