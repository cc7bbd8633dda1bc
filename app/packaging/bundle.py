"""The folder that the installer and the zip both hold: Python, the libraries and the program."""

import shutil
from pathlib import Path
from zipfile import ZipFile

from app.packaging import notices
from app.packaging.parts import HERE, ROOT, fetch_parts, fetch_wheels, read_parts
from app.packaging.tools import PYTHON, run
from app.packaging.trimming import trim

PACKAGES = ("app", "db", "forms", "panel_layouts")
# With this file beside it, Python looks nowhere else, whatever other Python the computer has.
SEARCH_PATH = ("DLLs", "Lib", r"Lib\site-packages", r"..\program")
COMMAND = '@"%~dp0python\\python.exe" -m app %*'


def make_bundle(bundle: Path, cache: Path) -> None:
    python, parts = bundle / "python", read_parts()
    site = python / "Lib/site-packages"
    wheels, fetched = fetch_wheels(cache / "wheels"), fetch_parts(parts, cache / "conda")
    described: dict[tuple[str, str], Path | None] = {("nsis", "3"): None}
    for part in parts:
        described[part.name, part.version] = fetched[part.name] / "info/licenses"
        for folder, names in part.take.items():
            for name in names:
                _copy(fetched[part.name] / name, python / folder)
    for wheel in wheels:
        with ZipFile(wheel) as archive:
            archive.extractall(site)
    for each in site.glob("*.dist-info"):
        name, version = each.stem.lower().split("-")
        described[name, version] = each
    notices.gather(bundle / "licences", described)
    shutil.copy(ROOT / "LICENSE", bundle / "licences/Station Master.txt")
    for each in list(site.glob("*.dist-info/licenses")):
        shutil.rmtree(each)
    trim(python)
    copy_program(bundle / "program")
    write_lines(python / "python311._pth", *SEARCH_PATH)
    write_lines(bundle / "stationmaster.cmd", COMMAND)
    # Not checked against the source's date, which a zip or a pen drive does not keep exactly.
    run(PYTHON, "-m", "compileall", "-q", "-j0", "--invalidation-mode=unchecked-hash", "-s", bundle, bundle)


def copy_program(folder: Path) -> None:
    """Every file, so that no new kind of data can be forgotten."""
    for name in PACKAGES:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", ".*"))
    shutil.rmtree(folder / HERE.relative_to(ROOT))


def write_lines(path: Path, *lines: str) -> None:
    path.write_text("\n".join([*lines, ""]), encoding="utf-8", newline="\r\n")


def _copy(source: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    if source.is_dir():
        shutil.copytree(source, folder / source.name, dirs_exist_ok=True)
    else:
        shutil.copy(source, folder)
