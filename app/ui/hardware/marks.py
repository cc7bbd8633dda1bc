"""What is drawn over a face to help the hand: rings, the line of a drag, and a short note."""

from collections.abc import Iterable

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath

from app.ui.common.theme import AMBER, INK
from app.ui.hardware.finish import BLACK, box, disc, faded, grown, line, pen
from app.ui.hardware.lettering import Label

HAND = "#35c2ff"


def _ring(painter: QPainter, body: QRectF, gap: float, strokes: list[tuple[str, float, float]]) -> None:
    ring = grown(body, gap)
    corner = ring.width() / 2 if ring.width() == ring.height() else 5
    for colour, opacity, width in strokes:
        # A glow spreads outward only, so that the button keeps its own colour.
        out = width / 4 if opacity < 1 else 0
        stroke = pen(faded(colour, opacity), width - 2 * out)
        box(painter, grown(ring, out), corner + out, None, stroke)


def room_to_glow(body: QRectF, legends: Iterable[QRectF]) -> QPainterPath:
    """Round a control, leaving its lettering clear."""
    reach = grown(body, 12)
    free = QPainterPath()
    free.addRect(reach)
    for legend in filter(reach.intersects, legends):
        plate = QPainterPath()
        plate.addRoundedRect(legend.adjusted(-6, -2, 6, 2), 4, 4)
        free = free.subtracted(plate)
    return free


def draw_pointer(painter: QPainter, body: QRectF, free: QPainterPath) -> None:
    painter.save()
    painter.setClipPath(free, Qt.ClipOperation.IntersectClip)
    _ring(painter, body, 1, [(AMBER, 0.3, 17), (AMBER, 0.55, 11)])
    painter.restore()
    _ring(painter, body, 1, [("#5c3a00", 1, 4.4), (AMBER, 1, 3)])


def draw_finger(painter: QPainter, body: QRectF) -> None:
    _ring(painter, body, 0.8, [(HAND, 0.35, 9), (BLACK, 1, 3.6), (HAND, 1, 2.3)])


def draw_focus(painter: QPainter, body: QRectF) -> None:
    for colour, width in (("white", 4.0), ("#0b3f9c", 2.0)):
        box(painter, grown(body, 3), 4, None, pen(colour, width))


def draw_reach(painter: QPainter, reach: QLineF) -> None:
    line(painter, reach.p1(), reach.p2(), pen(faded(BLACK, 0.75), 4.5))
    line(painter, reach.p1(), reach.p2(), pen(HAND, 2.5))
    disc(painter, reach.p2(), 4, HAND, pen(BLACK))


def draw_note(painter: QPainter, text: str, within: QRectF) -> None:
    """In the bottom left corner."""
    label = Label(text, 13, colour=INK).within(within.width() - 20)
    plate = QRectF(within.left(), within.bottom() - 24, label.width + 20, 24)
    box(painter, plate, 5, faded(BLACK, 0.92), pen(HAND))
    label.at(plate.center()).draw(painter)
