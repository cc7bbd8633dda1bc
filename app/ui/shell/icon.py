"""The program's icon: a colour light signal, showing green."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QImage, QPainter

from app.ui.hardware.finish import BLACK, FACE, LIGHTS, box, disc, mixed, pen, radial

SIZE = 256


def draw_icon() -> QImage:
    image = QImage(SIZE, SIZE, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        box(painter, QRectF(8, 8, 240, 240), 44, FACE, pen("#566166", 10))
        box(painter, QRectF(118, 200, 20, 44), 0, BLACK)
        box(painter, QRectF(86, 22, 84, 196), 42, BLACK)
        for height, colour, dimmed in ((63, "green", 0), (120, "yellow", 0.45), (177, "red", 0.45)):
            at, light = QPointF(128, height), mixed(LIGHTS[colour], BLACK, dimmed)
            disc(painter, at, 25, radial(at, 25, [(0, mixed(light, "white", 0.5 - dimmed)), (0.7, light)]))
    return image
