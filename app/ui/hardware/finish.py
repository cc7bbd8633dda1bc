"""The hardware's colours, and the strokes that all of it is drawn with.

Sizes throughout are pixels on the smallest screen; a board scales them up.
"""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QGradient, QLinearGradient, QPainter, QPen, QRadialGradient

FACE = "#bcc7bb"
PLATE = "#ccd4c9"
SEAM = "#8c998e"
BLACK = "#14191b"
PRINT = "#101517"
SMALL_PRINT = "#33423c"
UNLIT = "#3b4448"
IVORY = "#f3efe0"
WARNING = "#d3170f"
FRAME = 6.0

LIGHTS = {"red": "#ff3226", "yellow": "#ffc814", "green": "#19e574", "white": "#fffbe3"}
CAPS = {
    "red": "#d92b22",
    "yellow": "#f0c419",
    "blue": "#2466cf",
    "green": "#1c9a4d",
    "brown": "#86501f",
    "black": "#272c2f",
    "grey": "#8f979b",
    "white": "#ebebe4",
}

Colour = str | QColor


def faded(colour: Colour, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def mixed(colour: Colour, other: Colour, share: float) -> QColor:
    """`colour`, with this share of `other` stirred in."""
    a, b = QColor(colour), QColor(other)
    pairs = ((a.red(), b.red()), (a.green(), b.green()), (a.blue(), b.blue()))
    red, green, blue = (round(x + (y - x) * share) for x, y in pairs)
    return QColor(red, green, blue)


def pen(colour: Colour, width: float = 1, *, flat: bool = False) -> QPen:
    cap = Qt.PenCapStyle.FlatCap if flat else Qt.PenCapStyle.RoundCap
    return QPen(QColor(colour), width, Qt.PenStyle.SolidLine, cap, Qt.PenJoinStyle.RoundJoin)


def around(centre: QPointF, width: float, height: float | None = None) -> QRectF:
    height = width if height is None else height
    return QRectF(centre.x() - width / 2, centre.y() - height / 2, width, height)


def grown(rect: QRectF, by: float) -> QRectF:
    return rect.adjusted(-by, -by, by, by)


def sheen(rect: QRectF, top: Colour, bottom: Colour) -> QLinearGradient:
    gradient = QLinearGradient(rect.topLeft(), rect.bottomLeft())
    gradient.setColorAt(0, QColor(top))
    gradient.setColorAt(1, QColor(bottom))
    return gradient


def radial(centre: QPointF, radius: float, stops: Iterable[tuple[float, Colour]]) -> QRadialGradient:
    gradient = QRadialGradient(centre, radius)
    for place, colour in stops:
        gradient.setColorAt(place, QColor(colour))
    return gradient


def fill_with(painter: QPainter, fill: Colour | QGradient | None, edge: QPen | None = None) -> None:
    painter.setPen(edge or QPen(Qt.PenStyle.NoPen))
    painter.setBrush(QBrush() if fill is None else QBrush(QColor(fill) if isinstance(fill, str) else fill))


def disc(
    painter: QPainter, at: QPointF, radius: float, fill: Colour | QGradient | None, edge: QPen | None = None
) -> None:
    fill_with(painter, fill, edge)
    painter.drawEllipse(at, radius, radius)


def box(
    painter: QPainter, rect: QRectF, corner: float, fill: Colour | QGradient | None, edge: QPen | None = None
) -> None:
    fill_with(painter, fill, edge)
    painter.drawRoundedRect(rect, corner, corner)


def line(painter: QPainter, start: QPointF, end: QPointF, stroke: QPen) -> None:
    painter.setPen(stroke)
    painter.drawLine(start, end)


def bezel(painter: QPainter, at: QPointF, radius: float) -> None:
    """A chromed ring, standing proud of the face."""
    disc(painter, at + QPointF(0.4, 1.1), radius + 0.5, faded("black", 0.28))
    disc(painter, at, radius, sheen(around(at, 2 * radius), "#fdfefe", "#7d8688"), pen("#3a4345", 0.7))


def screw(painter: QPainter, at: QPointF) -> None:
    disc(painter, at, 2.1, sheen(around(at, 4), "#dfe4e4", "#7d8688"), pen("#22282a", 0.5))
    line(painter, at + QPointF(-1.2, 0.8), at + QPointF(1.2, -0.8), pen("#22282a", 0.6))


def casing(painter: QPainter, rect: QRectF, colour: Colour = "#566166") -> None:
    """The metal frame round a face."""
    metal = sheen(rect, mixed(colour, "white", 0.16), mixed(colour, "black", 0.25))
    box(painter, grown(rect, -0.5), 8, metal, pen(mixed(colour, "black", 0.65)))
    box(painter, grown(rect, -1.5), 7, None, pen(faded("white", 0.16)))
    box(painter, grown(rect, 1 - FRAME), 2, mixed(colour, "black", 0.7))
