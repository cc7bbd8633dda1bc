"""Makes an icon that starts this copy of the program. Only ever at the user's request."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

from platformdirs import user_data_path, user_desktop_path, user_documents_path
from PySide6.QtGui import QImageWriter

from app.base.errors import BadInput
from app.ui.shell.icon import draw_icon

NAME = "Station Master"
PROGRAM = Path(__file__).parents[2] / "__main__.py"
# The paths come in through the environment, so that no name can be read as part of the script.
WINDOWS_SCRIPT = (
    "$ErrorActionPreference = 'Stop'; "
    "$link = (New-Object -ComObject WScript.Shell).CreateShortcut($env:SM_LINK); "
    "$link.TargetPath = $env:SM_TARGET; $link.Arguments = $env:SM_ARGUMENTS; "
    "$link.WorkingDirectory = $env:SM_FOLDER; $link.IconLocation = $env:SM_ICON; $link.Save()"
)


def make_shortcut(data: Path) -> list[Path]:
    """It opens the records in `data`, where its picture is kept too. Gives the files made."""
    data = data.absolute()
    arguments = ["-P", str(PROGRAM), "--data", str(data)]
    make = {"win32": _windows, "darwin": _macos}.get(sys.platform, _freedesktop)
    try:
        return make(arguments, data)
    except (OSError, subprocess.SubprocessError) as error:
        cause = getattr(error, "strerror", None) or type(error).__name__
        raise BadInput("The icon could not be made: {cause}.", cause=cause) from error


def _freedesktop(arguments: list[str], data: Path) -> list[Path]:
    keys = {
        "Type": "Application",
        "Name": NAME,
        "Name[hi]": "स्टेशन मास्टर",
        "Exec": " ".join(map(_quoted, [sys.executable, *arguments])),
        "Icon": str(_save_icon(data / "icon.png")),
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
    values = {
        "SM_LINK": str(link),
        "SM_TARGET": str(no_console) if no_console.exists() else sys.executable,
        "SM_ARGUMENTS": subprocess.list2cmdline(arguments),
        "SM_FOLDER": str(user_documents_path()),
        "SM_ICON": str(_save_icon(data / "icon.ico")),
    }
    command = ["powershell", "-NoProfile", "-NonInteractive", "-Command", WINDOWS_SCRIPT]
    subprocess.run(command, env=os.environ | values, check=True, capture_output=True, timeout=30)
    return [link]


def _script(path: Path, lines: list[str]) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    path.chmod(0o755)
    return path


def _save_icon(path: Path) -> Path:
    writer = QImageWriter(str(path))
    if not writer.write(draw_icon()):
        raise OSError(0, writer.errorString())
    return path
