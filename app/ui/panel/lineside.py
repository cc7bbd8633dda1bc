"""What stands beside the line: its ends, platforms and gates, and where it leads."""

from functools import partial
from itertools import groupby

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from app.base.text import Name, listed, say, tr
from app.layout.gear import Gate, Line, Neighbour
from app.layout.ids import Heading, Node
from app.layout.schema import EndKind
from app.ui.hardware.buttons import Button
from app.ui.hardware.finish import (
    BLACK,
    PRINT,
    SMALL_PRINT,
    around,
    box,
    disc,
    fill_with,
    line,
    pen,
    sheen,
)
from app.ui.hardware.lamps import Lamp
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.panel import indications, tips
from app.ui.panel.grid import BAND, step_along
from app.ui.panel.sheet import ABOVE, BELOW, CORNERS, LEFT, RIGHT, Sheet, beside

ROAD_WIDTH, ROAD_LENGTH = 13.0, 44.0
PLATFORM_DEPTH = 17.0


def both_languages(name: Name) -> str:
    return f"{name.hi}  {name.en.upper()}".strip()


def add_end(sheet: Sheet, node: Node, kind: EndKind) -> None:
    inward = sheet.grid.out_from(node, sheet.yard.plan.meeting(node)[0])
    body = around(step_along(inward, -11), 26, 19) if kind == "sand_hump" else around(inward.p1(), 10, 21)
    sheet.take(body)
    sheet.artwork.append(partial(_draw_end, inward, kind))
    name, meaning = tips.ENDS[kind]
    sheet.fit(Part(body, None), None, lambda _: [name, meaning])
    label = Label(str(name), 11, colour=SMALL_PRINT)
    sides = (LEFT if inward.dx() > 0 else RIGHT, ABOVE, BELOW)
    sheet.letter(label, beside(body, label, sides) + beside(body, label, CORNERS))


def _draw_end(inward: QLineF, kind: EndKind, painter: QPainter) -> None:
    painter.translate(inward.p1())
    painter.rotate(180 - inward.angle())
    if kind == "sand_hump":
        hump = QPainterPath(QPointF(-1, -BAND / 2))
        hump.cubicTo(QPointF(31, -20), QPointF(31, 20), QPointF(-1, BAND / 2))
        hump.closeSubpath()
        fill_with(painter, "#dcb968", pen("#5d4716"))
        painter.drawPath(hump)
        for x, y in ((4, -2), (6, 3), (9, -4), (11, 0.5), (13, 5), (15, -3.5), (18, 1.5)):
            disc(painter, QPointF(x, y), 0.8, "#7d6020")
        return
    painter.setPen(pen(BLACK, 3.4, flat=True))
    if kind == "dead_end":
        painter.drawPolyline([QPointF(6, -9), QPointF(1, -9), QPointF(1, 9), QPointF(6, 9)])
    else:
        painter.drawLine(QPointF(1, -10), QPointF(1, 10))


def add_platform(sheet: Sheet, berth: Line) -> None:
    tiles = [tile for track in berth.tracks for tile in sheet.yard.tracks[track].run]
    west, east = sheet.grid.at(min(t.west for t in tiles)), sheet.grid.at(max(t.east for t in tiles))
    side = 1 if berth.platform == "below" else -1
    middle = (west + east) / 2 + QPointF(0, side * (27 + PLATFORM_DEPTH / 2))
    # The longest stretch beside its line that the signals leave free.
    lengths = [
        around(QPointF(x + 4, middle.y()), 8, PLATFORM_DEPTH)
        for x in range(round(west.x()), round(east.x()), 8)
    ]
    runs = groupby(lengths, key=lambda each: sheet.crowding([each.adjusted(-12, 0, 12, 0)]) > 0)
    free = max((list(run) for crowded, run in runs if not crowded), key=len, default=lengths)
    slab = free[0].united(free[-1])
    label = Label(tr("PLATFORM"), 11, bold=True).within(slab.width() - 4)
    sheet.take(slab)
    sheet.artwork.append(partial(_draw_platform, slab, side))
    sheet.labels.append(label.filling(slab.translated(0, side)))


def _draw_platform(slab: QRectF, side: int, painter: QPainter) -> None:
    box(painter, slab, 2, sheen(slab, "#a9aea4", "#999f95"), pen("#4c564f"))
    edge = slab.center().y() - side * (PLATFORM_DEPTH / 2 - 1.6)
    line(painter, QPointF(slab.left() + 2, edge), QPointF(slab.right() - 2, edge), pen("#f2d449", 1.6))


def add_road(sheet: Sheet, gate: Gate) -> None:
    road = around(sheet.grid.at(gate.at), ROAD_WIDTH, ROAD_LENGTH)
    sheet.take(road.adjusted(-3, 0, 3, 0))
    sheet.artwork.append(partial(_draw_road, road))
    about = [say("Level crossing gate {name}", name=gate.id)]
    for end in (road.adjusted(0, 0, 0, -30), road.adjusted(0, 30, 0, 0)):
        sheet.fit(Part(end, None), None, lambda _: about, ("gate", gate.id))
    if not gate.button:
        label = Label(tr("Gate {name}", name=gate.id), 11)
        sheet.letter(label, beside(road, label, (BELOW, ABOVE)))


def _draw_road(road: QRectF, painter: QPainter) -> None:
    box(painter, road, 0, "#8b948f")
    for x in (road.left(), road.right()):
        line(painter, QPointF(x, road.top()), QPointF(x, road.bottom()), pen(BLACK, 1.3, flat=True))
    for y in (road.top() + 7, road.bottom() - 7):
        boom = around(QPointF(road.center().x(), y), ROAD_WIDTH + 4, 3.6)
        box(painter, boom, 1, "#f5d233", pen(BLACK, 0.8))
        for x in (-4.5, 0, 4.5):
            box(painter, around(boom.center() + QPointF(x, 0), 2.1, 3.6), 0, BLACK)


def add_gate_control(sheet: Sheet, gate: Gate, name: str) -> None:
    crossing, to_lamp = sheet.grid.at(gate.at), QPointF(-20, 0)
    places = [
        crossing + QPointF(x, side * (ROAD_LENGTH / 2 + away))
        for away in range(14, 80, 6)
        for x in (0, 10, -10, 20)
        for side in (1, -1)
    ]
    at = sheet.room_for([around(QPointF(), 25), around(to_lamp, 18)], places)
    title, subject = say("Level crossing gate {name}", name=gate.id), ("gate", gate.id)
    use = say("Press this button with GBRN to lock the closed gate, or with GBN to free it.")
    button = Button(name, at, "brown")
    sheet.add_button(button, [title, use], subject)
    sheet.name_button(button, (BELOW if at.y() > crossing.y() else ABOVE, RIGHT))
    sheet.fit(
        Lamp(at + to_lamp),
        lambda view: indications.GATE[view.gates[gate.id]],
        lambda view: [title, tips.GATES[view.gates[gate.id]]],
        subject,
    )


def add_neighbour(sheet: Sheet, neighbour: Neighbour) -> None:
    """Its name, with an arrow toward it; below that, how far it is and the gates on the way."""
    lines = [Label(both_languages(neighbour.name), 15, bold=True).within(260)]
    km = f"{round(neighbour.distance / 1000, 1):g}"
    gates = [each.id for each in sheet.yard.gates.values() if each.toward == neighbour.id]
    detail = tr("{km} km · gates {gates}", km=km, gates=listed(gates)) if gates else tr("{km} km", km=km)
    lines.append(Label(detail, 11, colour=SMALL_PRINT).within(260))
    _signpost(sheet, neighbour.edges[0], neighbour.side, lines, neighbour.side, -1)


def add_directions(sheet: Sheet) -> None:
    """At each end, the direction of a train that comes in there."""
    for side, neighbour in {each.side: each for each in sheet.yard.neighbours.values()}.items():
        text = tr("UP") if side.opposite is sheet.station.up else tr("DOWN")
        _signpost(sheet, neighbour.edges[0], side, [Label(text, 13, bold=True)], side.opposite, 1)


def _signpost(sheet: Sheet, edge: Node, end: Heading, lines: list[Label], points: Heading, side: int) -> None:
    arrow_room, pitch = 26, 18
    block = around(QPointF(), max(each.width for each in lines) + arrow_room + 4, pitch * len(lines) + 4)
    nearest = 78 if side < 0 else 62
    start = sheet.grid.at(edge) - QPointF(end * block.width() / 2, 0)
    places = [
        start + QPointF(-end * inward, each * (away + block.height() / 2))
        for inward in range(0, 300, 30)
        for each in (side, -side)
        for away in (*range(nearest, 130, 8), *range(nearest - 8, 10, -8))
    ]
    block.translate(sheet.room_for([block], places))
    head = QPointF(block.right() if points is Heading.EAST else block.left(), block.top() + pitch / 2 + 3)
    sheet.artwork.append(partial(_draw_arrow, QLineF(head, head - QPointF(points * 20, 0))))
    for n, label in enumerate(lines):
        sheet.labels.append(label.at(head + QPointF(-points * arrow_room, n * pitch), max(points, 0)))


def _draw_arrow(shaft: QLineF, painter: QPainter) -> None:
    line(painter, step_along(shaft, 6), shaft.p2(), pen(PRINT, 2.6, flat=True))
    fill_with(painter, PRINT)
    painter.drawPolygon([shaft.p1(), step_along(shaft, 10, 5), step_along(shaft, 10, -5)])
