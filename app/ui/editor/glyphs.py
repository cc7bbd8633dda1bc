"""The editor's signs for gear: plainer than the panel's, so that many fit side by side."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.layout.drafting.drawing import Entry
from app.layout.ids import Heading
from app.ui.hardware.finish import BLACK, IVORY, LIGHTS, WARNING, around, box, disc, fill_with, line, pen
from app.ui.hardware.lettering import Label

PITCH = 30  # of the grid, both ways
BAND = 13
POST, LAMP = 17, 8
LAMPS = {
    "distant": ("yellow", "green"),
    "home": ("red", "yellow", "green"),
    "routing": ("red", "yellow", "green"),
    "starter": ("red", "yellow"),
    "advanced": ("red", "green"),
    "intermediate_block": ("red", "green", "marker"),
    "shunt": ("white",),
    "automatic": ("marker", "red", "green"),
    "modified": ("marker", "red", "green"),
    "neighbour": ("red",),
}
POINT_COLOURS = {"motor": "#4aa3e8", "key_locked": "#e8a33d", "derailing": WARNING}


def _lamps(signal: Entry) -> tuple[str, ...]:
    lamps = LAMPS[signal["kind"]]
    return ("white",) * ("calling_on" in signal) + (lamps[:1] if signal.get("fixed") else lamps)


def signal_body(foot: QPointF, faces: Heading, signal: Entry, raised: bool) -> QRectF:
    width = len(_lamps(signal)) * LAMP + 3
    return around(foot + QPointF(faces * (2 + width / 2), -faces * (POST + 14 * raised)), width, 12)


def draw_signal(foot: QPointF, faces: Heading, signal: Entry, body: QRectF, painter: QPainter) -> None:
    top = QPointF(foot.x(), body.center().y())
    painter.setPen(pen(BLACK, 2))
    painter.drawPolyline([foot + QPointF(0, -faces * BAND / 2), top, body.center()])
    box(painter, body, 1 if signal["kind"] == "shunt" else 6, BLACK)
    for n, colour in enumerate(_lamps(signal)):
        middle = top + QPointF(faces * (3.5 + LAMP * (n + 0.5)), 0)
        if colour == "marker":
            box(painter, around(middle, 6), 0, IVORY)
        else:
            disc(painter, middle, 3.2, LIGHTS[colour])


def draw_button(middle: QPointF, short: bool, painter: QPainter) -> None:
    disc(painter, middle, 6, "#9aa3a5" if short else "white", pen(BLACK, 1.4))


def draw_point(middle: QPointF, kind: str, painter: QPainter) -> None:
    fill_with(painter, POINT_COLOURS[kind], pen(IVORY, 1))
    painter.drawPolygon([middle + QPointF(*each) for each in ((-5, 0), (0, -5), (5, 0), (0, 5))])
    if kind == "derailing":
        line(painter, middle + QPointF(3, 5), middle + QPointF(11, 13), pen(BLACK, 3))


def draw_joint(middle: QPointF, slope: int, painter: QPainter) -> None:
    reach = QPointF(-slope, 1) * (BAND / 2 + 2.5) / (1.41 if slope else 1)
    line(painter, middle - reach, middle + reach, pen(BLACK, 4.4, flat=True))
    line(painter, middle - reach, middle + reach, pen("#dfe6dc", 2, flat=True))


def draw_road(body: QRectF, painter: QPainter) -> None:
    box(painter, body, 1, "#7f8784", pen("#4c564f"))
    for y in (body.top() + 9, body.bottom() - 9):
        line(painter, QPointF(body.left() - 2, y), QPointF(body.right() + 2, y), pen(WARNING, 2.5))


def draw_platform(slab: QRectF, painter: QPainter) -> None:
    box(painter, slab, 2, "#e3d9a6", pen("#4c564f"))


def draw_end(middle: QPointF, outward: Heading, kind: str, painter: QPainter) -> None:
    if kind == "sand_hump":
        box(painter, around(middle + QPointF(outward * 7, 0), 18), 8, "#dcb968", pen("#5d4716"))
        return
    lip = 7 if kind == "dead_end" else 1
    painter.setPen(pen(BLACK, 3.4, flat=True))
    corners = ((lip, -11), (1, -11), (1, 11), (lip, 11))
    painter.drawPolyline([middle + QPointF(outward * x, y) for x, y in corners])


def draw_arrow(middle: QPointF, outward: Heading, colour: str, painter: QPainter) -> None:
    fill_with(painter, colour)
    painter.drawPolygon([middle + QPointF(outward * x, y) for x, y in ((0, -10), (13, 0), (0, 10))])


def draw_problem(middle: QPointF, painter: QPainter) -> None:
    disc(painter, middle, 12, None, pen(WARNING, 2.5))
    badge = middle + QPointF(-11, 11)
    disc(painter, badge, 7, WARNING, pen("white", 1))
    Label("!", 12, bold=True, colour="white").at(badge).draw(painter)
