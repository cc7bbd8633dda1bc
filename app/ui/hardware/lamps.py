"""Round lamps and slit lamps."""

from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from app.ui.hardware.finish import (
    BLACK,
    LIGHTS,
    UNLIT,
    around,
    disc,
    faded,
    grown,
    line,
    mixed,
    pen,
    radial,
)
from app.ui.hardware.part import Part
from app.ui.hardware.shapes import mark_lamp, mark_slit


class Light(NamedTuple):
    colour: str | None = None
    flashing: bool = False


DARK = Light()


def lit(colour: str, on: bool) -> Light:
    return Light(colour) if on else DARK


def draw_bulb(painter: QPainter, at: QPointF, radius: float, colour: str | None) -> None:
    if colour is None:
        glass = radial(at - QPointF(radius, radius) * 0.35, radius * 1.3, [(0, "#5b666a"), (1, "#2c3437")])
        disc(painter, at, radius, glass)
        return
    light, reach = LIGHTS[colour], radius + 6
    halo = [(radius / reach, faded(light, 0.6)), (0.7, faded(light, 0.2)), (1, faded(light, 0))]
    disc(painter, at, reach, radial(at, reach, halo))
    disc(painter, at, radius, radial(at, radius, [(0, mixed(light, "white", 0.6)), (0.6, light), (1, light)]))
    mark_lamp(painter, at, radius, colour)


def draw_slit(painter: QPainter, slit: QLineF, width: float, colour: str | None) -> None:
    if colour is None:
        line(painter, slit.p1(), slit.p2(), pen(UNLIT, width))
        return
    light = LIGHTS[colour]
    for spread, opacity in ((2.7, 0.08), (2.0, 0.12), (1.45, 0.24), (1, 1)):
        line(painter, slit.p1(), slit.p2(), pen(faded(light, opacity), width * spread))
    line(painter, slit.p1(), slit.p2(), pen(mixed(light, "white", 0.3), width * 0.35))
    mark_slit(painter, slit, width, colour)


def distance_from(stretch: QLineF, place: QPointF) -> float:
    along = QPointF.dotProduct(place - stretch.p1(), stretch.p2() - stretch.p1()) / stretch.length() ** 2
    return QLineF(stretch.pointAt(min(1, max(0, along))), place).length()


class Lit(Part[Light]):
    """Anything with one bulb behind it."""

    def __init__(self, body: QRectF) -> None:
        super().__init__(body, DARK)

    @property
    def flashes(self) -> bool:
        return self.state.flashing

    @property
    def colour(self) -> str | None:
        return self.state.colour if self.bright else None


class Lamp(Lit):
    RIM = 1.6

    def __init__(self, at: QPointF, radius: float = 4.6) -> None:
        super().__init__(around(at, 2 * (radius + self.RIM)))
        self._radius = radius

    def draw(self, painter: QPainter) -> None:
        disc(painter, self.centre, self._radius + self.RIM, BLACK)
        draw_bulb(painter, self.centre, self._radius, self.colour)
        # A white lamp would be lost against the face if its glow washed out the rim.
        disc(painter, self.centre, self._radius + self.RIM - 0.5, None, pen(faded(BLACK, 0.8)))


class Slit(Lit):
    def __init__(self, slit: QLineF, width: float) -> None:
        super().__init__(grown(QRectF(slit.p1(), slit.p2()).normalized(), width / 2))
        self.slit, self._width = slit, width

    def covers(self, place: QPointF) -> bool:
        return distance_from(self.slit, place) <= self._width + 2.5

    def draw(self, painter: QPainter) -> None:
        draw_slit(painter, self.slit, self._width, self.colour)
