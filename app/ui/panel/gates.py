"""Level crossings: those in the station, worked from the panel, and those in the automatic sections."""

from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import say, tr
from app.layout.gear import Gate
from app.ui.hardware.buttons import Button
from app.ui.hardware.finish import BLACK, around, box, grown, line, pen
from app.ui.hardware.lamps import Lamp
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.panel import automatic_tips, indications, tips
from app.ui.panel.grid import BAND
from app.ui.panel.sheet import ABOVE, BELOW, CORNERS, LEFT, RIGHT, Sheet, beside

ROAD_WIDTH, ROAD_LENGTH = 13.0, 44.0
LANE_WIDTH, LANE_LENGTH = 9.0, 37.0  # in a section, where signals and names leave less room


def add_road(sheet: Sheet, gate: Gate) -> None:
    size = (ROAD_WIDTH, ROAD_LENGTH) if gate.track else (LANE_WIDTH, LANE_LENGTH)
    crossings = sorted((around(sheet.grid.at(node), *size) for node in gate.nodes), key=QRectF.top)
    road = crossings[0].united(crossings[-1])
    sheet.take(road.adjusted(-3, 0, 3, 0) if gate.track else road)
    sheet.artwork.append(partial(_draw_road, road))
    about = [say("Level crossing gate {name}", name=gate.id)]
    if gate.toward:
        about += automatic_tips.km(sheet.station, gate.at)
    # The road answers to the mouse everywhere but under the track.
    tops = [road.top(), *(each.center().y() + BAND / 2 + 2.5 for each in crossings)]
    bottoms = [*(each.center().y() - BAND / 2 - 2.5 for each in crossings), road.bottom()]
    for top, bottom in zip(tops, bottoms, strict=True):
        stretch = QRectF(road.left(), top, road.width(), bottom - top)
        sheet.fit(Part(stretch, None), None, lambda _: about, ("gate", gate.id))
    if not gate.interlocked:
        label = Label(tr("Gate {name}", name=gate.id), 11)
        sheet.letter(label, beside(road, label, (BELOW, ABOVE)))


def _draw_road(road: QRectF, painter: QPainter) -> None:
    box(painter, road, 0, "#8b948f")
    for x in (road.left(), road.right()):
        line(painter, QPointF(x, road.top()), QPointF(x, road.bottom()), pen(BLACK, 1.3, flat=True))
    for y in (road.top() + 7, road.bottom() - 7):
        boom = around(QPointF(road.center().x(), y), road.width() + 4, 3.6)
        box(painter, boom, 1, "#f5d233", pen(BLACK, 0.8))
        for x in (-0.35, 0, 0.35):
            box(painter, around(boom.center() + QPointF(x * road.width(), 0), 2.1, 3.6), 0, BLACK)


def add_section_lamp(sheet: Sheet, gate: Gate) -> None:
    """On the road between two lines; on single line, past the road's end."""
    middle = (sheet.grid.at(gate.nodes[0]) + sheet.grid.at(gate.nodes[-1])) / 2
    if not gate.also:
        places = [middle + QPointF(0, side * away) for away in range(28, 100, 4) for side in (1, -1)]
        middle = sheet.room_for([around(QPointF(), 15)], places)
    lamp = Lamp(middle, 5.4)
    lamp.setZValue(0.5)  # over the road
    sheet.take(grown(lamp.body, 1))
    title, km = say("Level crossing gate {name}", name=gate.id), automatic_tips.km(sheet.station, gate.at)
    sheet.fit(
        lamp,
        lambda view: indications.GATE[view.gates[gate.id]],
        lambda view: [title, automatic_tips.GATES[view.gates[gate.id]], *km],
        ("gate", gate.id),
    )
    label = Label(gate.gear, bold=True)
    sheet.letter(label, beside(lamp.body, label, (LEFT, RIGHT)) + beside(lamp.body, label, CORNERS))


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
