"""A rotary knob with two positions."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from app.ui.hardware.finish import BLACK, CAPS, around, bezel, disc, faded, fill_with, line, mixed, pen, sheen
from app.ui.hardware.part import Control

RADIUS = 13.0
THROW = 42.0  # degrees from upright


class RotaryKnob(Control[bool]):
    """It points left for normal and right for reverse. Its state is whether it is reversed."""

    def __init__(self, name: str, at: QPointF, cap: str) -> None:
        super().__init__(name, around(at, 2 * RADIUS), False)
        self._colour = CAPS[cap]

    def draw(self, painter: QPainter) -> None:
        painter.translate(self.centre)
        hub = QPointF()
        bezel(painter, hub, RADIUS)
        skirt = sheen(around(hub, 22), mixed(self._colour, "white", 0.3), mixed(self._colour, "black", 0.2))
        disc(painter, hub, RADIUS - 2, skirt, pen(BLACK, 0.8))
        painter.rotate(THROW if self.state else -THROW)
        grip = [QPointF(x, y) for x, y in ((0, -16), (4.2, -9), (4.2, 12), (-4.2, 12), (-4.2, -9))]
        fill_with(painter, mixed(BLACK, "white", 0.08), pen(faded(BLACK, 0.9), 1.2))
        painter.drawPolygon(grip)
        line(painter, QPointF(0, -12), QPointF(0, -1), pen("white", 2))
