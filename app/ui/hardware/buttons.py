"""Push buttons, and the collars that are put over them."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.ui.hardware.finish import (
    BLACK,
    CAPS,
    WARNING,
    around,
    bezel,
    box,
    disc,
    faded,
    mixed,
    pen,
    radial,
    sheen,
)
from app.ui.hardware.part import Control

RADIUS = 9.5


class Button(Control[bool]):
    """Its state is whether it wears a collar. An emergency button has a dot."""

    def __init__(self, name: str, at: QPointF, cap: str, radius: float = RADIUS, dot: bool = False) -> None:
        super().__init__(name, around(at, 2 * radius), False)
        self.cap, self._radius, self._dot = cap, radius, dot

    def draw(self, painter: QPainter) -> None:
        at, colour = self.centre, CAPS[self.cap]
        bezel(painter, at, self._radius)
        disc(painter, at, self._radius - 1.6, BLACK)
        radius = self._radius - (3.6 if self.down else 2.1)
        if self.down:
            sunk = sheen(around(at, 2 * radius), mixed(colour, "black", 0.45), colour)
            disc(painter, at, radius, sunk)
        else:
            shades = [(0, mixed(colour, "white", 0.5)), (0.5, colour), (1, mixed(colour, "black", 0.35))]
            disc(painter, at, radius, radial(at - QPointF(0.3, 0.4) * radius, radius * 1.5, shades))
        if self._dot:
            disc(painter, at, 1.8, "white")
        if self.state:
            self._draw_collar(painter)

    def _draw_collar(self, painter: QPainter) -> None:
        """Square, so that it is known by its shape on a red button too."""
        plate = around(self.centre, 2 * self._radius + 3)
        box(painter, plate.translated(0.4, 1), 4, faded("black", 0.3))
        box(painter, plate, 4, sheen(plate, "#ee382c", "#b3120b"), pen("#4d0704", 0.8))
        disc(painter, self.centre, self._radius - 1.7, CAPS[self.cap], pen("white", 1.6))
        bar = QRectF(around(self.centre, 2 * self._radius - 1, 4.4))
        box(painter, bar, 1, "white", pen(WARNING, 0.7))
