"""Hardware that only the block instruments have."""

from dataclasses import replace
from math import atan2, degrees
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPolygonF

from app.layout.ids import Heading
from app.railway.block_view import Handle
from app.ui.hardware.finish import (
    BLACK,
    IVORY,
    LIGHTS,
    PRINT,
    UNLIT,
    around,
    bezel,
    box,
    disc,
    faded,
    fill_with,
    grown,
    line,
    mixed,
    pen,
    radial,
    screw,
    sheen,
)
from app.ui.hardware.lamps import Lit
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Control, Part
from app.ui.hardware.shapes import mark_lamp

HANDLE_ANGLES: dict[Handle, float] = {"closed": 0, "tgt": -90, "tcf": 90}


class Window(Lit):
    """A lamp behind a shaped window: an arrow, or with no heading an oblong."""

    def __init__(self, at: QPointF, points: Heading | None) -> None:
        super().__init__(around(at, 30, 16))
        corners = [(-14, -5.0), (14, -5), (14, 5), (-14, 5)]
        if points:
            upper = [(-14, -3.6), (3, -3.6), (3, -8)]
            corners = [(x * points, y) for x, y in (*upper, (15, 0), *((x, -y) for x, y in upper[::-1]))]
        self._widest = at + QPointF((points or 0) * 5, 0)
        self._outline = QPolygonF([at + QPointF(x, y) for x, y in corners])

    def draw(self, painter: QPainter) -> None:
        light = LIGHTS[self.colour] if self.colour else UNLIT
        for width in (10, 7, 4) if self.colour else ():
            fill_with(painter, None, pen(faded(light, 0.17), width))
            painter.drawPolygon(self._outline)
        glass = radial(
            self.centre, 15, [(0, mixed(light, "white", 0.45 if self.colour else 0.1)), (1, light)]
        )
        fill_with(painter, glass, pen(BLACK, 1.4))
        painter.drawPolygon(self._outline)
        mark_lamp(painter, self._widest, 6, self.colour)


class Plate(Control[bool]):
    """A lettered plate that can be clicked. Its state is whether it stands out."""

    def __init__(self, name: str, body: QRectF, text: str) -> None:
        super().__init__(name, body, False)
        self.label = Label(text, 11, bold=True).within(body.width() - 6).filling(body)

    def draw(self, painter: QPainter) -> None:
        colour = "#20282b" if self.state else "#e4e7de"
        top, bottom = mixed(colour, "white", 0.16), mixed(colour, "black", 0.25 if self.down else 0.06)
        box(painter, self.body.translated(0, 1), 3.5, faded("black", 0.25))
        box(painter, self.body, 3.5, sheen(self.body, top, bottom), pen(BLACK, 0.7))
        replace(self.label, colour=IVORY if self.state else PRINT).draw(painter)


class Toggle(Control[bool]):
    """A switch: up for normal, down for reverse."""

    def __init__(self, name: str, at: QPointF) -> None:
        super().__init__(name, around(at, 22, 30), False)

    def draw(self, painter: QPainter) -> None:
        at = self.centre
        box(painter, self.body, 4, sheen(self.body, "#3a4246", BLACK), pen(BLACK))
        bezel(painter, at, 6)
        tip = at + QPointF(0, 9 if self.state else -9)
        line(painter, at, tip, pen(BLACK, 6))
        line(painter, at, tip, pen("#d5dada", 4))
        disc(painter, tip, 4.4, "#f4f6f5", pen(BLACK, 0.8))


class Sign(NamedTuple):
    text: str = ""
    colour: str = IVORY
    ink: str = PRINT


def _glaze(painter: QPainter, body: QRectF, colour: str) -> None:
    box(painter, body, 4, sheen(body, "#f4f6f5", "#6f787a"), pen(BLACK, 0.8))
    pane = grown(body, -2.4)
    box(painter, pane, 2, sheen(pane, mixed(colour, "black", 0.14), colour), pen(BLACK, 0.8))


class Flag(Part[Sign]):
    """A painted flag that drops behind a pane of glass."""

    def __init__(self, body: QRectF) -> None:
        super().__init__(body, Sign())

    def draw(self, painter: QPainter) -> None:
        _glaze(painter, self.body, self.state.colour)
        label = Label(self.state.text, 12, True, self.state.ink)
        label.within(self.body.width() - 10).filling(self.body).draw(painter)


class Notice(Part[Sign]):
    """An enamelled board, hung on two screws."""

    def __init__(self, body: QRectF) -> None:
        super().__init__(body, Sign())

    @property
    def lines(self) -> list[Label]:
        return Label(self.state.text, 13, True, self.state.ink).wrapped(grown(self.body, -8))

    def draw(self, painter: QPainter) -> None:
        colour = self.state.colour
        box(painter, self.body.translated(0.4, 1.5), 4, faded("black", 0.28))
        box(painter, self.body, 4, sheen(self.body, colour, mixed(colour, "black", 0.12)), pen(BLACK, 0.8))
        box(painter, grown(self.body, -3), 2, None, pen(faded(self.state.ink, 0.6), 0.8))
        for corner, inward in ((self.body.topLeft(), 8), (self.body.topRight(), -8)):
            screw(painter, corner + QPointF(inward, 8))
        for label in self.lines:
            label.draw(painter)


class Galvanometer(Part[bool]):
    def __init__(self, body: QRectF) -> None:
        super().__init__(body, False)

    def draw(self, painter: QPainter) -> None:
        _glaze(painter, self.body, IVORY)
        reach = self.body.height() - 12
        painter.translate(self.centre.x(), self.body.bottom() - 7)
        painter.setPen(pen("#1c9a4d", 5, flat=True))
        painter.drawArc(around(QPointF(), 2 * reach - 5), 30 * 16, 30 * 16)
        for angle in range(-60, 61, 15):
            painter.save()
            painter.rotate(angle)
            line(painter, QPointF(0, -reach), QPointF(0, (3 if angle % 30 else 5) - reach), pen(PRINT, 0.8))
            painter.restore()
        painter.rotate(45 if self.state else 0)
        line(painter, QPointF(), QPointF(0, -reach), pen("#c4160e", 1.8))
        disc(painter, QPointF(), 3, BLACK)


class Commutator(Control[float]):
    """The Daido's handle. Its state is its angle, clockwise from upright."""

    RADIUS = 35.0

    def __init__(self, name: str, at: QPointF) -> None:
        super().__init__(name, around(at, 2 * self.RADIUS), 0.0)

    def covers(self, place: QPointF) -> bool:
        step = place - self.centre
        return QPointF.dotProduct(step, step) <= self.RADIUS**2

    def angle_toward(self, place: QPointF) -> float | None:
        """None at the hub, where a hand gives no direction."""
        step = place - self.centre
        if step.manhattanLength() < 9:
            return None
        return max(-90.0, min(90.0, degrees(atan2(step.x(), -step.y()))))

    def draw(self, painter: QPainter) -> None:
        painter.translate(self.centre)
        hub, radius = QPointF(), self.RADIUS
        bezel(painter, hub, radius)
        disc(painter, hub, radius - 3, radial(hub, radius, [(0.6, IVORY), (1, "#c9c3ac")]), pen(BLACK, 0.8))
        for mark in (QPointF(-1, 0), QPointF(0, -1), QPointF(1, 0)):
            line(painter, mark * (radius - 9), mark * (radius - 4), pen(PRINT, 2, flat=True))
        grip = [(0, 4 - radius), (6.5, -19), (7.5, 22), (-7.5, 22), (-6.5, -19)]
        for shift, fill in ((QPointF(1.2, 2.5), faded("black", 0.3)), (hub, mixed(BLACK, "white", 0.07))):
            painter.save()
            painter.translate(shift)
            painter.rotate(self.state)
            fill_with(painter, fill)
            painter.drawPolygon([QPointF(x, y) for x, y in grip], Qt.FillRule.WindingFill)
            disc(painter, hub, 12, fill)
            painter.restore()
        painter.rotate(self.state)
        line(painter, QPointF(0, 10 - radius), QPointF(0, -12), pen("white", 2))
        painter.rotate(-self.state)
        bezel(painter, hub, 5)
