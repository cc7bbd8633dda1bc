"""The illuminated A and AG markers on a signal's post."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import say
from app.layout.gear import Signal
from app.ui.hardware.finish import BLACK, LIGHTS, around, box, faded, grown, pen
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.panel import automatic_tips
from app.ui.panel.sheet import Sheet

SIZE = 15.0
WIDTHS = {"A": SIZE, "AG": 23.0}


class Marker(Part[bool]):
    """Lit, its whole disc shines: a lit letter alone would be too small to tell from an unlit one."""

    def __init__(self, letters: str, body: QRectF) -> None:
        super().__init__(body, False)
        self.letters = letters

    def draw(self, painter: QPainter) -> None:
        light = LIGHTS["white"]
        for spread, opacity in ((3.5, 0.22), (1.8, 0.4)) if self.state else ():
            box(painter, grown(self.body, spread), SIZE / 2 + spread, faded(light, opacity))
        box(painter, grown(self.body, -0.6), SIZE / 2 - 0.6, light if self.state else BLACK, pen(BLACK, 1.3))
        Label(self.letters, 11, True, BLACK if self.state else "#7f8b8f").at(self.centre).draw(painter)


def marker_bodies(sheet: Sheet, signal: Signal, first: QPointF) -> dict[str, QRectF]:
    """The first is centred here, and the next stands ahead of it."""
    bodies, along = {}, -SIZE / 2
    for letters in sheet.station.markers(signal):
        width = WIDTHS[letters]
        bodies[letters] = around(first + QPointF(signal.faces * (along + width / 2), 0), width, SIZE)
        along += width + 1
    return bodies


def add_markers(sheet: Sheet, signal: Signal, first: QPointF) -> None:
    for letters, body in marker_bodies(sheet, signal, first).items():
        _add_marker(sheet, signal, Marker(letters, body))


def _add_marker(sheet: Sheet, signal: Signal, marker: Marker) -> None:
    letters = marker.letters
    sheet.fit(
        marker,
        lambda view: letters in view.markers.get(signal.id, ()),
        lambda view: [
            say("{marker} marker of signal {name}", marker=letters, name=signal.id),
            *automatic_tips.marker_now(sheet.station, signal, letters, view),
        ],
        ("signal", signal.id),
    )
