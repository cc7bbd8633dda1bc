"""The programs that a build needs. It is for developers, so it speaks only English."""

import shutil
import subprocess
import sys
from pathlib import Path

PYTHON = "python3.11"  # compiled modules suit only the version that compiled them
TOOLS = {
    "makensis": "compiles the installer. On Debian or Ubuntu: sudo apt install nsis",
    "micromamba": "fetches Python for Windows. Its manual, from the mamba project, says how to install it",
    PYTHON: "compiles the modules for the bundled Python. Install it, or start run.py with it",
}


class CannotBuild(Exception):
    """Says why, and what to do."""


def find(tool: str) -> str | None:
    is_this_python = tool == "python{}.{}".format(*sys.version_info)
    return sys.executable if is_this_python else shutil.which(tool)


def require(*tools: str) -> None:
    if absent := [f"{tool} is missing. It {TOOLS[tool]}" for tool in tools if not find(tool)]:
        raise CannotBuild("\n".join(absent))


def run(tool: str, *arguments: str | Path) -> None:
    command = [find(tool) or tool, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL)
    if done.returncode:
        last_lines = (done.stdout + done.stderr).strip().splitlines()[-12:]
        raise CannotBuild("\n".join([f"This failed: {' '.join(map(str, command[:4]))} ...", *last_lines]))
