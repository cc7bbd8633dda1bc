"""The whole yard as a widget, for the instructor and the debrief. It shows the truth."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QVBoxLayout

from app.base.text import tr
from app.layout.station import Station
from app.shift.outside import YardView
from app.ui.common.widgets import tool_button
from app.ui.outside.canvas import Canvas, Moment
from app.ui.outside.scenes.yard import YardScene

STEP = 60
ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (STEP, 0),
    Qt.Key.Key_Right: (-STEP, 0),
    Qt.Key.Key_Up: (0, -STEP),
    Qt.Key.Key_Down: (0, STEP),
}


class YardWidget(Canvas):
    """A yard that is too large for it is moved by dragging, or with the arrows."""

    def __init__(self, station: Station) -> None:
        super().__init__()
        self._yard = YardScene(station)
        self._grip = QPointF()
        self.setObjectName("yard")
        self.setAccessibleName(tr("The whole yard"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(480, 160)

    def show_view(self, view: YardView) -> None:
        """Given ten times a second or more, the trains move smoothly in between."""
        self.show_scene(self._yard, Moment(view))

    def offer_to_leave(self, leave: Callable[[], None]) -> None:
        corner = QVBoxLayout(self)
        corner.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight)
        corner.addWidget(tool_button(tr("Back to the panel"), "back_to_panel", leave))

    def _move(self, across: float, up: float) -> None:
        x, y = self._yard.moved
        self._yard.moved = x + across, y + up
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        moved, self._grip = event.position() - self._grip, event.position()
        self._move(moved.x(), -moved.y())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ARROWS:
            self._move(*ARROWS[event.key()])
        else:
            super().keyPressEvent(event)
