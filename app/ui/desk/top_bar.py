"""The clock, the speed, and the way to everything that is not on the desk itself."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from app.base.text import tr
from app.ui.common.widgets import OneLine, label, tool_button
from app.ui.desk.pace import SPEEDS
from app.ui.desk.session import ShiftSession
from app.ui.panel.view import PanelWidget

SPEED_KEYS = ("F5", "F6", "F7", "F8")


class TopBar(QWidget):
    def __init__(self, session: ShiftSession, panel: PanelWidget, menus: list[QToolButton]) -> None:
        super().__init__()
        controller, pace = session.controller, session.pace
        self._controller, self._pace = controller, pace
        self._clock = label(name="clock")
        self._speeds = {}
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 0, 0)
        row.setSpacing(4)
        row.addWidget(self._clock)
        row.addSpacing(10)
        for speed, key in zip(SPEEDS, SPEED_KEYS, strict=True):
            text = f"{speed}×" if speed else tr("Pause")
            button = self._speeds[speed] = tool_button(
                text, f"speed_{speed}", partial(pace.set_speed, speed), key
            )
            button.setCheckable(True)
            button.setShortcut(QKeySequence(key))
            row.addWidget(button)
        skip = tool_button(tr("Next event"), "next_event", session.model.skip, "F9")
        skip.setShortcut(QKeySequence("F9"))
        row.addWidget(skip)
        for button in (*self._speeds.values(), skip):
            button.setDisabled(controller.mode.is_lesson)
        row.addSpacing(14)
        row.addWidget(tool_button("−", "zoom_out", panel.zoom_out, tr("Zoom out")))
        row.addWidget(tool_button(tr("Fit"), "fit", panel.fit, tr("Show the whole panel")))
        row.addWidget(tool_button("+", "zoom_in", panel.zoom_in, tr("Zoom in")))
        if drill := controller.duty.drill:
            row.addSpacing(10)
            row.addWidget(label(str(controller.mode.name), "mode"), alignment=Qt.AlignmentFlag.AlignVCenter)
            row.addWidget(OneLine(str(drill.title), "heading"), 1)
        else:
            row.addStretch()
        for button in menus:
            row.addWidget(button)
        pace.ticked.connect(self.refresh)
        pace.speed_changed.connect(self.refresh)

    def refresh(self) -> None:
        self._clock.setText(f"{self._controller.shift.time:%H:%M:%S}")
        for speed, button in self._speeds.items():
            button.setChecked(speed == self._pace.shown_speed)
