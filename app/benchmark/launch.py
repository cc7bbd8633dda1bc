"""From starting Python to the first drawing of the panel, against that of an empty window."""

import statistics
import sys
import time
from tempfile import TemporaryDirectory

from app.benchmark.figures import Figure
from app.benchmark.rows import python
from app.layout.reader import first_layout

ROUNDS = 5
# Each says when its paint event is over, and leaves.
REPORT = """
import os
def report_after(kind):
    paint = kind.paintEvent
    def painted(self, event):
        paint(self, event)
        print("drawn", flush=True)
        os._exit(0)
    kind.paintEvent = painted
"""
EMPTY = """
from PySide6.QtWidgets import QApplication, QMainWindow
class Empty(QMainWindow): pass
report_after(Empty)
application = QApplication([])
window = Empty()
window.showMaximized()
application.exec()
"""
DESK = """
import gc, sys
from app.cli.main import main
gc.disable()  # as the desk's command does, before it loads the panel
from app.ui.panel.view import PanelWidget
report_after(PanelWidget)
main(sys.argv[1:])
"""


def _seconds_to_draw(program: str, *arguments: str) -> float:
    began = time.perf_counter()
    with python("-c", REPORT + program, *arguments) as child:
        assert child.stdout is not None
        drawn, seconds = child.stdout.readline(), time.perf_counter() - began
        complaints = child.communicate()[1]
    if not drawn:
        sys.exit(complaints)
    return seconds


def launch() -> list[Figure]:
    with TemporaryDirectory() as folder:
        arguments = first_layout(), "--data", folder
        first = _seconds_to_draw(DESK, *arguments)
        rounds = [(_seconds_to_draw(EMPTY), _seconds_to_draw(DESK, *arguments)) for _ in range(ROUNDS)]
    empty, desk = map(statistics.median, zip(*rounds, strict=True))
    return [
        Figure("empty_window", empty, "s"),
        Figure("panel_drawn", desk, "s"),
        Figure("panel_drawn_at_first_start", first, "s"),
        Figure("launch_ratio", desk / empty, "×", at_most=1.5),
    ]
