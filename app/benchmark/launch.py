"""From starting Python to the first drawing of the panel, against that of an empty window."""

import sys
import time
from itertools import islice
from tempfile import TemporaryDirectory

from app.benchmark.figures import Figure
from app.benchmark.rows import python
from app.layout.reader import first_layout

ROUNDS = 5
# Each says when its first paint is over, and when the first in which it is ready for work; then it leaves.
REPORT = """
import os
def report_after(kind, is_ready):
    paint, said = kind.paintEvent, []
    def painted(self, event):
        paint(self, event)
        if not said:
            said.append(print("drawn", flush=True))
        if is_ready(self):
            print("ready", flush=True)
            os._exit(0)
    kind.paintEvent = painted
"""
EMPTY = """
from PySide6.QtWidgets import QApplication, QMainWindow
class Empty(QMainWindow): pass
report_after(Empty, bool)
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
report_after(PanelWidget, lambda panel: panel.is_lit)
main(sys.argv[1:])
"""


def _seconds(program: str, *arguments: str) -> tuple[float, float]:
    """Until it is drawn, and until it is ready."""
    began = time.perf_counter()
    with python("-c", REPORT + program, *arguments) as child:
        assert child.stdout is not None
        moments = [time.perf_counter() - began for _ in islice(child.stdout, 2)]
        complaints = child.communicate()[1]
    if len(moments) < 2:
        sys.exit(complaints)
    return moments[0], moments[1]


def launch() -> list[Figure]:
    with TemporaryDirectory() as folder:
        arguments = first_layout(), "--data", folder
        first = _seconds(DESK, *arguments)[1]
        rounds = [(_seconds(EMPTY)[0], *_seconds(DESK, *arguments)) for _ in range(ROUNDS)]
    empty, drawn, ready = map(min, zip(*rounds, strict=True))
    return [
        Figure("empty_window", empty, "s"),
        Figure("panel_drawn", drawn, "s"),
        Figure("desk_ready", ready, "s", at_most=1),
        Figure("desk_ready_at_first_start", first, "s"),
        Figure("launch_ratio", drawn / empty, "×"),
    ]
