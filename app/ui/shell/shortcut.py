"""Makes an icon that starts this copy of the program. Only ever at the user's request."""

import shlex
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from platformdirs import user_data_path, user_desktop_path, user_documents_path

from app.base.errors import BadInput
from app.base.files import write_file
from app.office.folder import LAUNCHER, package_folder
from app.ui.shell.icon import as_png, windows_icon
from app.ui.shell.windows_link import write_link

NAME = "Station Master"
PROGRAM = Path(__file__).parents[2] / "__main__.py"


def make_shortcut(data: Path) -> list[Path]:
    """It opens the records in `data`, where its picture is kept too. Gives the files made."""
    data = data.absolute()
    arguments = ["-P", str(PROGRAM), "--data", str(data)]
    make = {"win32": _windows, "darwin": _macos}.get(sys.platform, _freedesktop)
    try:
        return make(arguments, data)
    except OSError as error:
        cause = error.strerror or type(error).__name__
        raise BadInput("The icon could not be made: {cause}.", cause=cause) from error


def _freedesktop(arguments: list[str], data: Path) -> list[Path]:
    keys = {
        "Type": "Application",
        "Name": NAME,
        "Name[hi]": "स्टेशन मास्टर",
        "Exec": " ".join(map(_quoted, [sys.executable, *arguments])),
        "Icon": str(_saved(data / "icon.png", as_png())),
        "Terminal": "false",
        "Categories": "Education;",
        "StartupWMClass": "stationmaster",
    }
    lines = [f"{key}={value}".replace("\\", "\\\\").replace("\n", "\\n") for key, value in keys.items()]
    folders = [user_data_path() / "applications", *filter(Path.is_dir, [user_desktop_path()])]
    return [_script(each / "stationmaster.desktop", ["[Desktop Entry]", *lines]) for each in folders]


def _quoted(argument: str) -> str:
    """As the Desktop Entry Specification asks."""
    escaped = "".join("\\" + each if each in '"`$\\' else each for each in argument)
    return '"' + escaped.replace("%", "%%") + '"'


def _macos(arguments: list[str], _data: Path) -> list[Path]:
    start = f"exec {shlex.join([sys.executable, *arguments])}"
    return [_script(user_desktop_path() / f"{NAME}.command", ["#!/bin/sh", start])]


def _windows(arguments: list[str], data: Path) -> list[Path]:
    link, no_console = user_desktop_path() / f"{NAME}.lnk", Path(sys.executable).with_name("pythonw.exe")
    if (target := package_folder() / LAUNCHER).is_file():
        arguments = arguments[arguments.index("--data") :]
    else:
        target = no_console if no_console.exists() else Path(sys.executable)
    icon = _saved(data / "icon.ico", windows_icon())
    with TemporaryDirectory() as scratch:  # so that an older icon cannot pass for the new one
        made = Path(scratch, link.name)
        write_link(made, target, subprocess.list2cmdline(arguments), user_documents_path(), icon)
        return [_saved(link, made.read_bytes())]


def _script(path: Path, lines: list[str]) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    path.chmod(0o755)
    return path


def _saved(path: Path, content: bytes) -> Path:
    write_file(path, content)
    return path
