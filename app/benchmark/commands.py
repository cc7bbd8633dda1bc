"""Whole commands, from starting Python to its exit: `picture` and `check`."""

import os
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from app.benchmark.figures import Figure, elapsed_ms
from app.benchmark.rows import YARD, python
from app.layout.reader import first_layout, load_station
from app.training.check.helpers import cores
from app.training.check.run import run_trials

EMPTY = """
import sys
from PySide6.QtWidgets import QApplication, QMainWindow
application = QApplication(["empty", "-platform", "offscreen"])
window = QMainWindow()
window.resize(1366, 768)
window.show()
application.processEvents()
window.grab().save(sys.argv[1])
"""


def _seconds(*arguments: str) -> tuple[float, float]:
    """By the clock, and of the processor in all its processes. Windows does not tell the second."""
    began, before = time.perf_counter(), os.times()
    with python(*arguments) as child:
        complaints = child.communicate()[1]
    if child.returncode not in (0, 1) or "Traceback" in complaints:  # `check` exits with 1 on a finding
        sys.exit(complaints)
    took, after = time.perf_counter() - began, os.times()
    return took, after.children_user + after.children_system - before.children_user - before.children_system


def picture() -> list[Figure]:
    with TemporaryDirectory() as folder:
        out = str(Path(folder) / "desk.png")
        programs = ("-c", EMPTY, out), ("-m", "app", "picture", first_layout(), out)
        rounds = [[_seconds(*each)[0] for each in programs] for _ in range(6)]
    empty, desk = map(min, zip(*rounds, strict=True))
    return [
        Figure("empty_window_grabbed", empty, "s"),
        Figure("picture", desk, "s"),
        Figure("picture_ratio", desk / empty, "×", at_most=7),
    ]


def check() -> list[Figure]:
    figures = _checked("first_station", first_layout(), rounds=2, target=4)
    station = load_station(first_layout())
    routes = min(elapsed_ms(lambda: run_trials(station, cores=cores())) for _ in range(3))
    figures.append(Figure("first_station_routes_alone", routes / 1000, "s"))
    if yard := os.environ.get(YARD):
        figures += _checked("large_yard", yard, rounds=1, target=40)
    return figures


def _checked(name: str, layout: str, rounds: int, target: float) -> list[Figure]:
    took, worked = min(_seconds("-m", "app", "check", layout) for _ in range(rounds))
    processor = [Figure(f"{name}_processor", worked, "s")] if worked else []
    return [Figure(name, took, "s", at_most=target), *processor]
