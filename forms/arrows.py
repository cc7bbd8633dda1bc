"""The arrows of a paper line clear ticket: a small one in the corner and a large one behind the print."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QPolygonF, QTransform

from forms.paper import tint

# Pointing up, one unit wide and high, around the origin.
_OUTLINE = ((0, -0.5), (0.5, -0.22), (0.25, -0.22), (0.25, 0.5), (-0.25, 0.5), (-0.25, -0.22), (-0.5, -0.22))


def arrow_picture(way: str, ink: QColor) -> QImage:
    picture = QImage(300, 500, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.white)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(ink)
        painter.drawPolygon(_arrow(way, 300, 500).translated(150, 250))
    return picture


def draw_pale_arrow(painter: QPainter, centre: QPointF, way: str, ink: QColor) -> None:
    painter.save()
    painter.setPen(QPen(tint(ink, 4), 2, Qt.PenStyle.DotLine))
    painter.setBrush(tint(ink, 24))
    painter.drawPolygon(_arrow(way, 300, 620).translated(centre))
    painter.restore()


def _arrow(way: str, width: float, height: float) -> QPolygonF:
    shape = QPolygonF([QPointF(x, y) for x, y in _OUTLINE])
    return QTransform.fromScale(width, height if way == "up" else -height).map(shape)
