"""Where several neighbours lie on one side, every one is named at the very end of its own line."""

from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import say, tr
from app.layout.gear import Neighbour
from app.layout.ids import Heading, Node
from app.layout.station import Station
from app.ui.hardware.finish import PLATE, SEAM, SMALL_PRINT, around, box, pen
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.panel.lineside import draw_arrow, kilometres, way_to
from app.ui.panel.sheet import Sheet

WIDEST, PADDING, PITCH, ARROW = 104.0, 5.0, 15.0, 24.0
Row = tuple[Label, Heading | None]  # and the way that an arrow before it points


def plate_widths(station: Station) -> dict[Heading, float]:
    """For each side. Empty if no two neighbours share one."""
    neighbours = station.yard.neighbours.values()
    widths = {each.side: 0.0 for each in neighbours}
    if len(widths) == len(neighbours):
        return {}
    for each in neighbours:
        for edge in each.edges:
            widths[each.side] = max(widths[each.side], *map(_width, _rows(station, each, edge)))
    return {side: width + 2 * PADDING for side, width in widths.items()}


def _width(row: Row) -> float:
    return row[0].width + (ARROW if row[1] else 0)


def _rows(station: Station, neighbour: Neighbour, edge: Node) -> list[Row]:
    """The name; how far it is, if trains leave by this line; and their direction, if they come in by it."""
    title, side = neighbour.title, neighbour.side
    names = (each for each in (title.hi, title.en.upper()) if each)
    rows: list[Row] = [(Label(each, 12, bold=True).within(WIDEST), None) for each in names]
    is_single = len(neighbour.edges) == 1
    leaves = is_single or any(tile.end(side) == edge for tile in station.block_sections[neighbour.id].outward)
    if leaves:
        rows.append((Label(tr("{km} km", km=kilometres(neighbour)), 11, colour=SMALL_PRINT), side))
    if is_single or not leaves:
        rows.append((Label(tr("UP") if side.opposite is station.up else tr("DOWN"), 11, True), side.opposite))
    return rows


def _draw_plate(plate: QRectF, painter: QPainter) -> None:
    box(painter, plate, 3, PLATE, pen(SEAM))


def add_plates(sheet: Sheet, neighbour: Neighbour, width: float) -> None:
    about = [say("To {name}", name=neighbour.title), way_to(sheet.yard, neighbour)]
    for edge in neighbour.edges:
        rows = _rows(sheet.station, neighbour, edge)
        plate = around(QPointF(), width, PITCH * len(rows) + PADDING)
        end = sheet.grid.at(edge) + QPointF(neighbour.side * (width / 2 + 1), 0)
        # A line may end within the yard, with another track close by.
        plate.translate(
            sheet.room_for([plate], (end + QPointF(0, y) for y in sorted(range(-48, 49, 4), key=abs)))
        )
        sheet.artwork.append(partial(_draw_plate, plate))
        sheet.fit(Part(plate, None), None, lambda _: about)
        for n, row in enumerate(rows):
            label, points = row
            start = QPointF(
                plate.center().x() - _width(row) / 2, plate.top() + PADDING / 2 + PITCH * (n + 0.5)
            )
            if points is Heading.WEST:
                sheet.artwork.append(partial(draw_arrow, QLineF(start, start + QPointF(20, 0))))
                start = start + QPointF(ARROW, 0)
            elif points:
                head = start + QPointF(_width(row), 0)
                sheet.artwork.append(partial(draw_arrow, QLineF(head, head - QPointF(20, 0))))
            sheet.labels.append(label.at(start, 0))
