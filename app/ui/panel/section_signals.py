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
FOOT = 4.0
NEIGHBOURS = "#66737a"
PLATES = {"modified": "#1d4f9e", "neighbour": "#556168"}


def add_section_signals(sheet: Sheet) -> None:
    for signal in sheet.yard.signals.values():
        if signal.is_automatic:
            _add_signal(sheet, signal)


def _add_signal(sheet: Sheet, signal: Signal) -> None:
    joint = sheet.grid.at(signal.at)

    def place(along: float, away: float) -> QPointF:
        return joint + QPointF(along, -away) * signal.faces

    colour = NEIGHBOURS if signal.kind == "neighbour" else BLACK
    name = Label(signal.id, bold=True, colour=IVORY if signal.kind in PLATES else BLACK)
    name = name.at(place(3 if signal.kind in PLATES else 0, NAME), max(-signal.faces, 0))
    plate = around(name.rect.center(), name.width + 8, 15)
    mark = place(name.width + 17, NAME)
    head = RepeaterHead(place(FOOT, HEAD), signal.faces, sheet.station.lamps(signal), colour, mark)
    post = [place(0, BAND / 2), place(0, HEAD), head.case.center()]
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
        caption = caption.at(place(-1, CAPTION), max(-signal.faces, 0))
        sheet.labels.append(caption)
        sheet.take(caption.rect.adjusted(-14, 0, 14, 0))


def _draw_plate(plate: QRectF, colour: str, painter: QPainter) -> None:
    box(painter, plate, 3, colour, pen(BLACK, 0.6))
