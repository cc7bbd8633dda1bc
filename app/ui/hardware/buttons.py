"""Push buttons, and the collars that are put over them."""

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QColor, QPainter

from app.ui.hardware.finish import (
    BLACK,
    CAPS,
    around,
    bezel,
    box,
    disc,
    faded,
    fill_with,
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
            shades = [
                (0, mixed(colour, "white", 0.5)),
                (0.5, QColor(colour)),
                (1, mixed(colour, "black", 0.35)),
            ]
            disc(painter, at, radius, radial(at - QPointF(0.3, 0.4) * radius, radius * 1.5, shades))
        if self._dot:
            disc(painter, at, 1.8, "white")
        if self.state:
            self._draw_collar(painter)

    def _draw_collar(self, painter: QPainter) -> None:
        """Eight-sided, with a white bar, so that it is not taken for a red button."""
        corners = [QLineF.fromPolar(self._radius + 1.5, 22.5 + 45 * n).p2() + self.centre for n in range(8)]
        fill_with(painter, faded("black", 0.3))
        painter.drawPolygon([each + QPointF(0.5, 1.4) for each in corners])
        for edge in (pen("#4d0704", 2.8), pen("white", 1.3)):
            fill_with(painter, sheen(self.body, "#e8281d", "#a80f08"), edge)
            painter.drawPolygon(corners)
        box(painter, around(self.centre, 2 * self._radius - 5, 4.2), 0.8, "white")
