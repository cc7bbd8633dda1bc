"""Points: a thin position strip along the outer edge of each leg, a lock lamp in the fork, and a button."""

from functools import partial
from math import radians, sin

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainter

from app.base.text import say
from app.layout.gear import Point
from app.layout.ids import Position
from app.layout.plan import PointEnd
from app.ui.hardware.buttons import RADIUS, Button
from app.ui.hardware.finish import BLACK, around, box, fill_with, grown, line, pen
from app.ui.hardware.lamps import Lamp, Slit, lit
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.panel import indications, tips
from app.ui.panel.grid import BAND, step_along
from app.ui.panel.sheet import ABOVE, BELOW, LEFT, RIGHT, Sheet

STRIP = 3.2
ASIDE = BAND / 2 + 3.8
HOUSING = 6.2
LOCK_LAMP = 2.9
SLIP = 14.0  # from the crossing to each end of a slip's strip


class PositionStrip(Slit):
    """Thin, and outside the track, so that it is not taken for a route."""

    def __init__(self, slit: QLineF) -> None:
        super().__init__(slit, STRIP)

    def draw(self, painter: QPainter) -> None:
        start, end = self.slit.p1(), self.slit.p2()
        if self.colour:
            line(painter, start, end, pen(BLACK, HOUSING))
            line(painter, start, end, pen("#ffffff", STRIP))
        else:
            line(painter, start, end, pen("#7f8c84", STRIP))


def add_points(sheet: Sheet) -> None:
    for point in sheet.yard.points.values():
        for end in point.ends:
            if slips := sheet.yard.plan.slips.get(end.at):
                _add_slip(sheet, slips)
            else:
                (_add_fork if len(end.legs) > 1 else _add_derailer)(sheet, end)
    for point in sheet.yard.points.values():
        _add_button(sheet, point)


def _add_fork(sheet: Sheet, end: PointEnd) -> None:
    legs = {position: sheet.grid.out_from(end.at, tile) for position, tile in end.legs.items()}
    turn = (legs["N"].angleTo(legs["R"]) + 180) % 360 - 180  # positive: the reverse leg goes left
    for position, leg in legs.items():
        _add_strip(sheet, end, position, leg, 1 if (position == "R") == (turn > 0) else -1)
    between = QLineF(legs["N"])
    between.setAngle(legs["N"].angle() + turn / 2)
    _add_lock_lamp(
        sheet, end, step_along(between, (BAND / 2 + LOCK_LAMP + 2.4) / sin(radians(abs(turn) / 2)))
    )


def _add_slip(sheet: Sheet, ends: tuple[PointEnd, ...]) -> None:
    """A curve across the wide angle for each way of turning; the normal strips lie in the sharp angles."""
    turns = [end for end in ends if end.facing is ends[0].facing]
    for end in turns:
        toe, turn = (sheet.grid.out_from(end.at, tile) for tile in (end.toe, end.legs["R"]))
        side = 1 if toe.angleTo(turn) < 180 else -1
        chord = QLineF(step_along(toe, SLIP, side * ASIDE), step_along(turn, SLIP, -side * ASIDE))
        _add_slit(sheet, end, "R", chord)
    first = ends[0]
    for tile, other in ((first.legs["N"], first.legs["R"]), (first.toe, None)):
        across = other or next(
            each for each in sheet.yard.plan.leaving(first.at, first.facing.opposite) if each is not tile
        )
        leg, beside = (sheet.grid.out_from(first.at, each) for each in (tile, across))
        side = 1 if leg.angleTo(beside) < 180 else -1
        slit = QLineF(step_along(leg, 24, side * ASIDE), step_along(leg, 38, side * ASIDE))
        _add_slit(sheet, first, "N", slit)
    _add_lock_lamp(sheet, first, sheet.room_for([around(QPointF(), 10)], _near(sheet.grid.at(first.at))))


def _add_derailer(sheet: Sheet, end: PointEnd) -> None:
    """Its normal leg is a stub that leads off the line."""
    through = sheet.grid.out_from(end.at, end.legs["R"])
    stub = QLineF(through)
    stub.setAngle(through.angle() - 45)
    stub.setLength(24)
    sheet.take_line(stub, BAND)
    sheet.artwork.append(partial(_draw_stub, stub))
    _add_strip(sheet, end, "R", through, 1)
    _add_strip(sheet, end, "N", stub, -1)
    _add_lock_lamp(sheet, end, step_along(through, 29, -12))


def _draw_stub(stub: QLineF, painter: QPainter) -> None:
    line(painter, stub.p1(), stub.p2(), pen(BLACK, BAND, flat=True))
    fill_with(painter, BLACK)
    length = stub.length() - 0.5
    corners = ((length, BAND / 2), (length + 7, 0), (length, -BAND / 2))
    painter.drawPolygon([step_along(stub, *corner) for corner in corners])


def _add_strip(sheet: Sheet, end: PointEnd, position: Position, leg: QLineF, side: int) -> None:
    start = 9 if leg.dy() else 5
    slit = QLineF(step_along(leg, start, side * ASIDE), step_along(leg, start + 16, side * ASIDE))
    _add_slit(sheet, end, position, slit)


def _add_slit(sheet: Sheet, end: PointEnd, position: Position, slit: QLineF) -> None:
    sheet.take_line(slit, HOUSING)
    sheet.fit(
        PositionStrip(slit),
        lambda view: indications.position_strip(view.points[end.point], position),
        lambda view: [
            say("Position strip of point {name}", name=end.name),
            say("It is lit beside the leg for which the point is set."),
            tips.point_now(view, end.point),
        ],
        ("point", end.point),
    )


def _add_lock_lamp(sheet: Sheet, end: PointEnd, at: QPointF) -> None:
    lamp = Lamp(at, LOCK_LAMP)
    sheet.take(lamp.body)
    sheet.fit(
        lamp,
        lambda view: lit("white", view.points[end.point].locked),
        lambda view: [
            say("Lock lamp of point {name}", name=end.name),
            tips.POINT_LOCK[view.points[end.point].locked],
        ],
        ("point", end.point),
    )


def _near(at: QPointF) -> list[QPointF]:
    steps = [QPointF(x, y) for x in range(-48, 49, 6) for y in range(-42, 43, 6)]
    return [at + each for each in sorted(steps, key=QPointF.manhattanLength)]


def _add_padlock(sheet: Sheet, point: Point, near: QPointF) -> None:
    """A key-locked point has no button. A padlock is printed by its number."""
    label = Label(point.id, bold=True)
    body = around(QPointF(), label.width + 17, 17)
    body.translate(sheet.room_for([body], _near(near)))
    sheet.labels.append(label.at(QPointF(body.right() - 2, body.center().y()), 1))
    sheet.artwork.append(partial(_draw_padlock, QPointF(body.left() + 7, body.center().y())))
    about = [
        say("Key-locked point {name}", name=point.id),
        say("It is worked on the ground, and cannot be thrown from the panel."),
    ]
    sheet.fit(
        Part(body, None), None, lambda view: [*about, tips.point_now(view, point.id)], ("point", point.id)
    )


def _draw_padlock(at: QPointF, painter: QPainter) -> None:
    box(painter, around(at - QPointF(0, 1.5), 5.6, 9), 2.8, None, pen(BLACK, 1.3))
    box(painter, around(at + QPointF(0, 2), 9, 7), 1.2, "#d9ab3c", pen(BLACK, 0.9))


def _add_button(sheet: Sheet, point: Point) -> None:
    first, last = sheet.grid.at(point.ends[0].at), sheet.grid.at(point.ends[-1].at)
    if point.kind == "key_locked":
        _add_padlock(sheet, point, (first + last) / 2)
        return
    at = (first + last) / 2
    body = around(QPointF(), 2 * RADIUS + 2)
    # A crossover's button sits on it, unless it is too short, or another crosses it there.
    taken = any(each.body.intersects(body.translated(at)) for each in sheet.controls.values())
    if taken or QLineF(first, last).length() < 70:
        at = sheet.room_for([body], _near(at))
    button = Button(point.id, at, "blue")
    sheet.take(grown(button.body, 1))
    about = [say("Point {name}", name=point.id), say("Press this button with WWN to throw the point.")]
    sheet.fit(
        button,
        lambda view: point.id in view.collars,
        lambda view: [*about, tips.point_now(view, point.id), *tips.button_now(view, point.id)],
        ("point", point.id),
    )
    outward = (LEFT, RIGHT) if at.x() < sheet.rect.center().x() else (RIGHT, LEFT)
    sheet.name_button(button, (*outward, ABOVE, BELOW))
