"""What stands beside the line: its ends and platforms, and where it leads."""

from functools import partial
from itertools import groupby

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from app.base.text import Name, Text, listed, say, tr
from app.layout.gear import Line, Neighbour, Yard
from app.layout.ids import Heading, Node
from app.layout.schema import EndKind
from app.ui.hardware.finish import (
    BLACK,
    PRINT,
    SMALL_PRINT,
    around,
    box,
    disc,
    fill_with,
    grown,
    line,
    pen,
    sheen,
)
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.panel import tips
from app.ui.panel.grid import BAND, BESIDE, step_along
from app.ui.panel.sheet import ABOVE, BELOW, CORNERS, LEFT, RIGHT, Sheet, beside

PLATFORM_DEPTH = 17.0


def both_languages(name: Name) -> str:
    return f"{name.hi}  {name.en.upper()}".strip()


def add_end(sheet: Sheet, node: Node, kind: EndKind) -> None:
    tile = sheet.yard.plan.meeting(node)[0]
    inward = sheet.grid.out_from(node, tile)
    body = around(step_along(inward, -11), 26, 19) if kind == "sand_hump" else around(inward.p1(), 10, 21)
    sheet.take(body)
    sheet.artwork.append(partial(_draw_end, inward, kind))
    key_locked = (each for each in sheet.yard.points.values() if each.kind == "key_locked")
    siding = kind == "dead_end" and any(tile is end.legs["R"] for each in key_locked for end in each.ends)
    name, meaning = tips.SIDING if siding else tips.ENDS[kind]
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
    label = Label(tr("PLATFORM"), 11, bold=True)
    slab = _free_stretch(sheet, west.x(), east.x(), middle.y())
    if slab.width() < label.width + 16:  # on a short line it may reach a little past the joints
        slab = _free_stretch(sheet, west.x() - sheet.grid.column, east.x() + sheet.grid.column, middle.y())
    label = label.within(slab.width() - 4)
    sheet.take(slab)
    sheet.artwork.append(partial(_draw_platform, slab, side))
    sheet.labels.append(label.filling(slab.translated(0, side)))


def _free_stretch(sheet: Sheet, west: float, east: float, level: float) -> QRectF:
    """The longest stretch beside a line that the signals leave free."""
    lengths = [around(QPointF(x + 4, level), 8, PLATFORM_DEPTH) for x in range(round(west), round(east), 8)]
    runs = groupby(lengths, key=lambda each: sheet.crowding([each.adjusted(-12, 0, 12, 0)]) > 0)
    free = max((list(run) for crowded, run in runs if not crowded), key=len, default=lengths)
    return free[0].united(free[-1])


def _draw_platform(slab: QRectF, side: int, painter: QPainter) -> None:
    box(painter, slab, 2, sheen(slab, "#a9aea4", "#999f95"), pen("#4c564f"))
    edge = slab.center().y() - side * (PLATFORM_DEPTH / 2 - 1.6)
    line(painter, QPointF(slab.left() + 2, edge), QPointF(slab.right() - 2, edge), pen("#f2d449", 1.6))


def kilometres(neighbour: Neighbour) -> str:
    return f"{round(neighbour.distance / 1000, 1):g}"


def way_to(yard: Yard, neighbour: Neighbour) -> Text:
    km = kilometres(neighbour)
    gates = [each.id for each in yard.gates.values() if each.toward == neighbour.id and not each.drawn]
    return say("{km} km · gates {gates}", km=km, gates=listed(gates)) if gates else say("{km} km", km=km)


def add_neighbour(sheet: Sheet, neighbour: Neighbour) -> None:
    """Its name, with an arrow toward it; below that, how far it is and the gates on the way."""
    lines = [Label(both_languages(neighbour.title), 15, bold=True).within(260)]
    detail = str(way_to(sheet.yard, neighbour))
    lines.append(Label(detail, 11, colour=SMALL_PRINT).within(260))
    edge, side = neighbour.edges[0], -1
    if place := _by_its_line(sheet, neighbour, outward=True):
        # Beyond the signals of a double line there is room for one row only.
        (edge, side), lines = (
            place,
            [Label(f"{both_languages(neighbour.title)} · {detail}", 14, True).within(300)],
        )
    _signpost(sheet, edge, neighbour.side, lines, neighbour.side, side)


def _by_its_line(sheet: Sheet, neighbour: Neighbour, outward: bool) -> tuple[Node, int] | None:
    """On double line: the edge of the line that runs this way, and the side that is away from the other."""
    if len(neighbour.edges) == 1:
        return None
    section = sheet.station.block_sections[neighbour.id]
    nodes = {tile.end(neighbour.side) for tile in (section.outward if outward else section.tiles)}
    edge, other = sorted(neighbour.edges, key=lambda each: each not in nodes)
    return edge, 1 if edge[1] > other[1] else -1


def add_direction(sheet: Sheet, neighbour: Neighbour) -> None:
    """That of a train which comes in from there."""
    side = neighbour.side
    text = tr("UP") if side.opposite is sheet.station.up else tr("DOWN")
    edge, beyond = _by_its_line(sheet, neighbour, outward=False) or (neighbour.edges[0], 1)
    _signpost(sheet, edge, side, [Label(text, 13, bold=True)], side.opposite, beyond)


def _signpost(sheet: Sheet, edge: Node, end: Heading, lines: list[Label], points: Heading, side: int) -> None:
    arrow_room, pitch = 26, 18
    block = around(QPointF(), max(each.width for each in lines) + arrow_room + 4, pitch * len(lines) + 4)
    nearest = 78 if side < 0 else 62
    inner = grown(sheet.grid.mosaic, -BESIDE)
    start = sheet.grid.at(edge)
    start.setX(min(max(start.x(), inner.left()), inner.right()) - end * block.width() / 2)
    places = [
        start + QPointF(-end * inward, each * (away + block.height() / 2))
        for inward in range(0, 300, 30)
        for each in (side, -side)
        for away in (*range(nearest, 130, 4), *range(nearest - 4, 10, -4))
    ]
    block.translate(sheet.room_for([block], places))
    head = QPointF(block.right() if points is Heading.EAST else block.left(), block.top() + pitch / 2 + 3)
    sheet.artwork.append(partial(draw_arrow, QLineF(head, head - QPointF(points * 20, 0))))
    for n, label in enumerate(lines):
        sheet.labels.append(label.at(head + QPointF(-points * arrow_room, n * pitch), max(points, 0)))


def draw_arrow(shaft: QLineF, painter: QPainter) -> None:
    line(painter, step_along(shaft, 6), shaft.p2(), pen(PRINT, 2.6, flat=True))
    fill_with(painter, PRINT)
    painter.drawPolygon([shaft.p1(), step_along(shaft, 10, 5), step_along(shaft, 10, -5)])
