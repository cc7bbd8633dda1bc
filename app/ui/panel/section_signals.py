"""The signals between stations. They stand close together, so each is short, with its markers on the post.

      U3
     ,-(oooo)
    (A)
=====|=========>
"""

from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import tr
from app.layout.gear import Signal
from app.ui.hardware.finish import BLACK, IVORY, SMALL_PRINT, around, box, grown, pen
from app.ui.hardware.lettering import Label
from app.ui.panel.grid import BAND
from app.ui.panel.heads import RepeaterHead
from app.ui.panel.markers import add_markers, marker_bodies
from app.ui.panel.sheet import Sheet
from app.ui.panel.signals import MARKER, add_head, draw_post

HEAD, NAME, CAPTION = 46.0, 63.0, 79.0  # from the track
FOOT, LOW_FOOT, LOW_NAME = 4.0, 10.0, 13.5
NEIGHBOURS = "#66737a"
PLATES = {"modified": "#1d4f9e", "neighbour": "#556168"}


def add_section_signals(sheet: Sheet) -> None:
    for signal in sheet.yard.signals.values():
        if signal.is_automatic:
            _add_signal(sheet, signal)


def _has_headroom(sheet: Sheet, signal: Signal) -> bool:
    """Not where a third or fourth line runs close by on its side, nor where such lines fill the panel."""
    toward = sheet.yard.neighbours[sheet.yard.section_of[signal.ahead]]
    return sum(len(each.edges) for each in sheet.yard.neighbours.values() if each.side is toward.side) <= 2


def _add_signal(sheet: Sheet, signal: Signal) -> None:
    joint, tall = sheet.grid.at(signal.at), _has_headroom(sheet, signal)

    def place(along: float, away: float) -> QPointF:
        return joint + QPointF(along, -away) * signal.faces

    colour = NEIGHBOURS if signal.kind == "neighbour" else BLACK
    name = Label(signal.id, bold=True, colour=IVORY if signal.kind in PLATES else BLACK)
    if tall:
        name = name.at(place(3 if signal.kind in PLATES else 0, NAME), max(-signal.faces, 0))
        height, foot, mark = HEAD, place(FOOT, HEAD), place(name.width + 17, NAME)
    else:  # the marker and the head in one row, with the name under the head
        name = name.at(place(LOW_FOOT + 6, LOW_NAME), max(-signal.faces, 0))
        height, foot, mark = MARKER, place(LOW_FOOT, MARKER), place(LOW_FOOT + 55, MARKER)
    plate = around(name.rect.center(), name.width + 8, 15)
    head = RepeaterHead(foot, signal.faces, sheet.station.lamps(signal), colour, mark)
    post = [place(0, BAND / 2), place(0, height), head.case.center()]
    sheet.artwork.append(partial(draw_post, post, colour))
    add_head(sheet, signal, head)
    add_markers(sheet, signal, place(0, MARKER))
    sheet.labels.append(name)
    sheet.take(plate, head.case, grown(QRectF(post[0], post[1]).normalized(), 1))
    sheet.take(*marker_bodies(sheet, signal, place(0, MARKER)).values(), *head.shape_taken)
    if signal.kind in PLATES:
        sheet.artwork.append(partial(_draw_plate, plate, PLATES[signal.kind]))
    if signal.kind == "modified":
        caption = Label(tr("modified"), 11, colour=SMALL_PRINT)
        caption = caption.at(place(-1, CAPTION if tall else HEAD), max(-signal.faces, 0))
        sheet.labels.append(caption)
        sheet.take(caption.rect.adjusted(-14, 0, 14, 0))


def _draw_plate(plate: QRectF, colour: str, painter: QPainter) -> None:
    box(painter, plate, 3, colour, pen(BLACK, 0.6))
