"""The rows of the table of targets. Each is measured in a new process, so that none disturbs another."""

import json
import os
import subprocess
import sys
from pathlib import Path

from app.base.errors import BadInput
from app.benchmark.figures import Figure

# Each is a function of that name, in this module.
ROWS = {
    "headless": "app.benchmark.engine",
    "drawing": "app.benchmark.desk",
    "outside": "app.benchmark.outside",
    "launch": "app.benchmark.launch",
    "picture": "app.benchmark.commands",
    "check": "app.benchmark.commands",
    "memory": "app.benchmark.desk",
    "size": "app.benchmark.engine",
    "registers": "app.benchmark.registers",
}
YARD = "STATIONMASTER_BENCHMARK_YARD"  # how the `check` row is told of a large station
ROOT = Path(__file__).parents[2]


def python(*arguments: str) -> "subprocess.Popen[str]":
    """Another Python, which finds this copy of the program, and keeps compiled modules as an install does."""
    path = os.pathsep.join(filter(None, (str(ROOT), os.environ.get("PYTHONPATH"))))
    return subprocess.Popen(
        [sys.executable, "-P", *arguments],
        env=os.environ | {"PYTHONPATH": path, "PYTHONUTF8": "1", "PYTHONDONTWRITEBYTECODE": ""},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
    )


def measure(row: str) -> list[Figure]:
    with python("-m", "app.benchmark", row) as child:
        printed, complaints = child.communicate()
    if child.returncode:
        raise BadInput("{row} could not be measured: {cause}", row=row, cause=complaints.strip()[-300:])
    return [Figure(**json.loads(line)) for line in printed.splitlines()]
