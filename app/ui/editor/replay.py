"""Plays a failure's script on the panel, a line at a time."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from app.base.text import tr
from app.layout.station import Station
from app.shift.play import play
from app.shift.script import parse_script
from app.shift.shift import Shift
from app.training.check.report import Failure
from app.ui.common.widgets import label, push_button
from app.ui.panel.view import PanelWidget

STEP_MS = 900


class Replay(QDialog):
    def __init__(self, station: Station, failure: Failure, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Replay on the panel"))
        self._station, self._script = station, parse_script(failure.script, "", station)
        self.panel, self.steps = PanelWidget(station), QListWidget()
        self.panel.setEnabled(False)
        self.steps.setAccessibleName(tr("Steps"))
        lines = failure.script.split("\n")
        self.steps.addItems([lines[number - 1] for number, _ in self._script])
        self.steps.currentRowChanged.connect(self._show_after)
        self.steps.itemClicked.connect(self._pause)
        self._timer = QTimer(self, interval=STEP_MS)
        self._timer.timeout.connect(self._advance)
        side = QVBoxLayout()
        side.addWidget(label(str(failure.text), "problem", wrap=True))
        side.addWidget(label(tr("Choose a line to see the panel just after it."), "faint", wrap=True), 1)
        buttons = QHBoxLayout()
        buttons.addWidget(push_button(tr("Play again"), "again", self._play))
        buttons.addWidget(push_button(tr("Close"), "close", self.close))
        side.addLayout(buttons)
        below = QHBoxLayout()
        below.addWidget(self.steps, 1)
        below.addLayout(side, 1)
        column = QVBoxLayout(self)
        column.addWidget(self.panel, 3)
        column.addLayout(below, 1)
        self.resize(parent.window().size() * 0.95)
        self._play()

    def _play(self) -> None:
        self.steps.setCurrentRow(0)
        self._timer.start()

    def _pause(self) -> None:
        self._timer.stop()

    def _advance(self) -> None:
        if self.steps.currentRow() + 1 < self.steps.count():
            self.steps.setCurrentRow(self.steps.currentRow() + 1)
        else:
            self._pause()

    def _show_after(self, row: int) -> None:
        shift = Shift(self._station)
        for _ in play(self._script[: row + 1], shift):
            pass
        self.panel.show_view(shift.panel())
