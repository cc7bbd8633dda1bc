"""Gathers the licence of every bundled part into one folder."""

import re
import shutil
from collections.abc import Mapping
from pathlib import Path

from app.packaging.tools import CannotBuild

KEPT_HERE = Path(__file__).with_name("licences")
# These come without their licence. Qt's wheels carry only the commercial one, which is not the one we use.
SUPPLIED = {
    "pyside6_essentials": "Qt",
    "pyside6_addons": "Qt",
    "shiboken6": "Qt",
    "fontpkg": "fontpkg",
    "libsqlite": "SQLite",
    "nsis": "NSIS",
}
LICENCE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def gather(folder: Path, parts: Mapping[tuple[str, str], Path | None]) -> None:
    """`parts` gives, for each name and version, the folder that describes it."""
    lines = ["Station Master includes these parts. Each has its licence in the folder named.", ""]
    for (name, version), source in sorted(parts.items(), key=lambda each: each[0]):
        if name in SUPPLIED:
            shutil.copytree(KEPT_HERE / SUPPLIED[name], folder / SUPPLIED[name], dirs_exist_ok=True)
        elif not (source and _copy_licences(source, folder / name)):
            raise CannotBuild(f"{name} brings no licence text. Add it to {KEPT_HERE}, and to SUPPLIED")
        lines.append(f"{f'{name} {version}':<40}{SUPPLIED.get(name, name)}")
    (folder / "README.txt").write_text("\n".join([*lines, ""]), encoding="utf-8", newline="\r\n")


def _copy_licences(source: Path, folder: Path) -> bool:
    files = [each.relative_to(source) for each in sorted(source.rglob("*")) if each.is_file()]
    texts = [each for each in files if LICENCE.search(str(each)) and each.suffix.lower() != ".docx"]
    for each in texts:
        # In one folder: some lie so deep that their path would be too long for Windows.
        name = "-".join([part for part in each.parts if part != "licenses"][-2:])
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("ab") as file:
            file.write((source / each).read_bytes())
    return bool(texts)
