"""A key in its lock, and a counter."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.ui.hardware.finish import BLACK, IVORY, around, bezel, box, disc, faded, line, pen, sheen
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Control, Part

DIGITS = 5


class KeyLock(Control[bool]):
    """An empty keyhole, or a brass key turned in it."""

    def __init__(self, name: str, at: QPointF) -> None:
        super().__init__(name, around(at, 28), False)

    def draw(self, painter: QPainter) -> None:
        painter.translate(self.centre)
        middle = QPointF()
        bezel(painter, middle, 13)
        disc(painter, middle, 9.8, sheen(around(middle, 20), "#8d9597", "#dde1e0"), pen("#4b5456", 0.7))
        if not self.state:
            disc(painter, QPointF(0, -2.4), 3.1, BLACK)
            box(painter, QRectF(-1.5, -2, 3, 8.6), 0.8, BLACK)
            return
        disc(painter, middle, 9.4, "#3a2c0c")
        painter.rotate(-38)
        brass, edge = sheen(around(middle, 16), "#ffe9a0", "#c08a1c"), pen("#4a3404", 0.8)
        box(painter, QRectF(-11, -2.2, 14, 4.4), 1, brass, edge)
        box(painter, QRectF(-3.5, -6.5, 19, 16), 6.5, faded("black", 0.3))
        box(painter, QRectF(-3, -8, 19, 16), 6.5, brass, edge)
        disc(painter, QPointF(10.5, 0), 2.3, "#4a3404")
        line(painter, QPointF(2, -4), QPointF(2, 4), pen("#8a6412", 0.9))


class Counter(Part[int]):
    """Number wheels behind a window. Like the real one, it starts again after 99999."""

    WIDTH, HEIGHT = 46.0, 15.0

    def __init__(self, at: QPointF) -> None:
        super().__init__(around(at, self.WIDTH, self.HEIGHT), 0)

    @property
    def reading(self) -> str:
        return f"{self.state % 10**DIGITS:0{DIGITS}}"

    def draw(self, painter: QPainter) -> None:
        box(painter, self.body.translated(0, 1), 2.5, faded("white", 0.55))
        box(painter, self.body, 2.5, "#07090a")
        pitch = (self.WIDTH - 3) / DIGITS
        for n, digit in enumerate(self.reading):
            at = QPointF(self.body.left() + 1.5 + pitch * (n + 0.5), self.centre.y())
            wheel = around(at, pitch - 1, self.HEIGHT - 3)
            box(painter, wheel, 1, sheen(wheel, "#394144", "#15191b"))
            Label(digit, 11, True, IVORY).at(at).draw(painter)
