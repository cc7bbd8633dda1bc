"""The program's icon: a colour light signal, showing green."""

import struct

from PySide6.QtCore import QBuffer, QPointF, QRectF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from app.ui.hardware.finish import BLACK, FACE, LIGHTS, box, disc, mixed, pen, radial

SIZE = 256
WINDOWS_SIZES = (16, 24, 32, 48, 64, SIZE)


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


def as_png(size: int = SIZE) -> bytes:
    buffer = QBuffer()
    smooth = Qt.TransformationMode.SmoothTransformation
    QImageWriter(buffer, b"png").write(draw_icon().scaledToWidth(size, smooth))
    return bytes(buffer.data().data())


def windows_icon() -> bytes:
    """An .ico file. Qt would write one size only."""
    pictures = [as_png(size) for size in WINDOWS_SIZES]
    index, start = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for size, picture in zip(WINDOWS_SIZES, pictures, strict=True):
        index += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), start)
        start += len(picture)
    return index + b"".join(pictures)
