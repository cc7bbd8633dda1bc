"""The instructor's window."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QGridLayout, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from app.base.text import Text, tr
from app.office.office import Office
from app.shift.commands import SetWeather
from app.training.examiner.findings import Result
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import discard, label, menu_button, tool_button
from app.ui.instructor import truth
from app.ui.instructor.menu import InstructorMenu
from app.ui.instructor.saving import SaveDialog
from app.ui.instructor.table import Table
from app.ui.outside.yard import YardWidget


class InstructorWindow(QDialog):
    def __init__(self, controller: ShiftController, office: Office, layout: str, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._controller, self._office, self._layout = controller, office, layout
        self.saving: SaveDialog | None = None
        self.setWindowTitle(tr("Instructor's desk: {station}", station=controller.station.name))
        self.status, self._clock = label(name="status", wrap=True), label(name="clock")
        self._menu = InstructorMenu(controller, self._tell)
        self.trains = Table(
            tr("Where the trains really are"),
            [tr("Train"), tr("Type"), tr("Where"), tr("km"), tr("Tracks")],
            2,
        )
        self.points = Table(tr("How the points really lie"), [tr("Point"), tr("Lies"), ""], 2)
        self.gates = Table(tr("Gates"), [tr("Gate"), ""], 1)
        self.faults = Table(tr("Faults"), [tr("Gear"), tr("Fault")], 1)
        self.findings = Table(tr("Findings"), [tr("Time"), "", tr("Rule"), tr("Finding")], 3)
        self.yard = YardWidget(controller.station)
        self._fog = tool_button(tr("Fog"), "fog", partial(self._switch, "fog", "clear"))
        self._night = tool_button(tr("Night"), "night", partial(self._switch, "night", "day"))
        self._clear = menu_button(tr("Clear a fault"), "clear_fault", self._menu.repairs)
        self._trouble = menu_button(tr("Trouble for a train"), "trouble", self._menu.troubles)
        self._remove = menu_button(tr("Remove a train"), "remove", self._menu.removals)
        self._lay_out()
        self.resize(1280, 680)
        controller.changed.connect(self.refresh)
        controller.time_passed.connect(self._show_yard)

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self._clock)
        top.addSpacing(8)
        for button in (self._fog, self._night):
            button.setCheckable(True)
        for button in (
            menu_button(tr("Set a fault"), "set_fault", self._menu.faults),
            self._clear,
            menu_button(tr("Send an extra train"), "extra_train", self._menu.extra_trains),
            self._trouble,
            self._remove,
            menu_button(tr("Stand a vehicle on"), "vehicle", self._menu.vehicles),
            menu_button(tr("Work to be done"), "requests", self._menu.requests),
            self._fog,
            self._night,
        ):
            top.addWidget(button)
        top.addStretch()
        grid = QGridLayout()
        grid.addWidget(self.trains, 0, 0)
        grid.addWidget(self.findings, 1, 0)
        grid.addWidget(self.faults, 0, 1, 1, 2)
        grid.addWidget(self.points, 1, 1)
        grid.addWidget(self.gates, 1, 2)
        for column, share in enumerate((56, 25, 19)):
            grid.setColumnStretch(column, share)
        grid.setRowStretch(0, 2)
        grid.setRowStretch(1, 3)
        bottom = QHBoxLayout()
        bottom.addWidget(self.status, 1)
        bottom.addWidget(tool_button(tr("Save as a drill…"), "save_drill", self._save))
        whole = QVBoxLayout(self)
        whole.setContentsMargins(8, 6, 8, 6)
        whole.addLayout(top)
        tables = QWidget()
        tables.setLayout(grid)
        grid.setContentsMargins(0, 0, 0, 0)
        split = QSplitter(Qt.Orientation.Vertical, handleWidth=6)
        split.addWidget(self.yard)
        split.addWidget(tables)
        split.setSizes([4700, 5300])
        whole.addWidget(split, 1)
        whole.addLayout(bottom)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def _show_yard(self) -> None:
        if self.isVisible():
            self.yard.show_view(self._controller.shift.yard())

    def refresh(self) -> None:
        if not self.isVisible():
            return
        shift = self._controller.shift
        self._show_yard()
        self._clock.setText(f"{shift.time:%H:%M:%S}")
        self.trains.show_rows(truth.trains(shift))
        self.points.show_rows(truth.points(shift))
        self.gates.show_rows(truth.gates(shift))
        self.faults.show_rows(truth.faults(shift))
        findings = shift.examiner.findings
        self.findings.show_rows(truth.finding(shift, each) for each in reversed(findings))
        score = Result("", findings, ()).score
        self.findings.title.setText(tr("Findings, newest first. The score so far is {score}.", score=score))
        self._fog.setChecked(shift.scene.weather.fog)
        self._night.setChecked(shift.scene.is_night)
        self._clear.setEnabled(bool(self.faults.rows))
        for button in (self._trouble, self._remove):
            button.setEnabled(bool(shift.railway.traffic.journeys))

    def _switch(self, on: str, off: str) -> None:
        button = self._fog if on == "fog" else self._night
        self._menu.give(SetWeather(on if button.isChecked() else off))

    def _tell(self, text: Text | str | None) -> None:
        self.status.setText(str(text or ""))

    def _save(self) -> None:
        if self.saving is None or not self.saving.isVisible():
            discard(self.saving)
            self.saving = SaveDialog(self._controller.duty, self._office, self._layout, self)
            self.saving.saved.connect(self._tell)
        self.saving.show()
