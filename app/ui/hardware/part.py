"""One piece of hardware on a face."""

from typing import Generic, TypeVar

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QGraphicsRectItem, QStyleOptionGraphicsItem, QWidget

from app.ui.common.widgets import reporting_errors
from app.ui.hardware.finish import grown

State = TypeVar("State")
GLOW = 7.0


class Part(QGraphicsRectItem, Generic[State]):
    """Keeps its own picture, and draws it again only when its state or the zoom changes."""

    def __init__(self, body: QRectF, state: State) -> None:
        super().__init__(grown(body, GLOW))
        self.body = body
        self.state = state
        self.bright = True  # the half of a flash in which the lamp is lit
        self.setPen(QPen(Qt.PenStyle.NoPen))
        self.setCacheMode(QGraphicsRectItem.CacheMode.DeviceCoordinateCache)

    @property
    def centre(self) -> QPointF:
        return self.body.center()

    @property
    def flashes(self) -> bool:
        return False

    def set_state(self, state: State) -> None:
        if state != self.state:
            self.state = state
            self.update()

    def set_bright(self, bright: bool) -> None:
        if bright != self.bright:
            self.bright = bright
            self.update()

    def covers(self, place: QPointF) -> bool:
        return grown(self.body, 2).contains(place)

    def draw(self, painter: QPainter) -> None:
        """A bare part draws nothing: it gives a tooltip to something printed on the face."""

    @reporting_errors()
    def paint(self, painter: QPainter, _: QStyleOptionGraphicsItem, __: QWidget | None = None) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.draw(painter)


class Control(Part[State]):
    """A part that a hand can work."""

    def __init__(self, name: str, body: QRectF, state: State) -> None:
        super().__init__(body, state)
        self.name = name
        self.down = False
        self.setZValue(1)

    def set_down(self, down: bool) -> None:
        if down != self.down:
            self.down = down
            self.update()
