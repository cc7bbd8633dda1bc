"""The block bell: counting the beats that go out, and showing those that come in."""

from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QObject, QPointF, QRectF, QTimer, Signal
from PySide6.QtGui import QPainter, QPainterPath

from app.ui.hardware.finish import BLACK, IVORY, LIGHTS, box, disc, fill_with, pen
from app.ui.hardware.lettering import Label
from app.ui.hardware.part import Part
from app.ui.hardware.tones import BEAT, beat_times

END_OF_CODE_MS = 900
LINGER_MS = 4000
MOST_COUNTED = 99  # a code has at most two digits to a group


class Shown(NamedTuple):
    code: str = ""
    incoming: bool = False
    struck: bool = False


class BlockBell(QObject):
    changed = Signal()
    paused = Signal()  # the hand has rested long enough to end a code

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.beats = 0
        self.shown = Shown()
        self._steps: list[tuple[Shown, int]] = []
        self._pause = QTimer(self, singleShot=True, interval=END_OF_CODE_MS)
        self._pause.timeout.connect(self.paused)
        self._stepper = QTimer(self, singleShot=True)
        self._stepper.timeout.connect(self._step)

    def strike(self) -> None:
        self._pause.stop()  # a code cannot end while the button is still down
        self.beats = min(self.beats + 1, MOST_COUNTED)
        self._play([(Shown(str(self.beats), struck=True), 150), (Shown(str(self.beats)), LINGER_MS)])

    def rest(self) -> None:
        if self.beats:
            self._pause.start()

    def take_beats(self) -> int:
        self._pause.stop()
        beats, self.beats = self.beats, 0
        return beats

    def show_sent(self, code: str) -> None:
        self._play([(Shown(code), LINGER_MS)])

    def show_incoming(self, code: str) -> None:
        times, flash = beat_times(code), round(BEAT * 550)
        gaps = [round((later - each) * 1000) - flash for each, later in pairwise(times)]
        struck, still = Shown(code, True, True), Shown(code, True)
        self._play([step for gap in (*gaps, LINGER_MS) for step in ((struck, flash), (still, gap))])

    def _play(self, steps: list[tuple[Shown, int]]) -> None:
        self._steps = steps
        self._step()

    def _step(self) -> None:
        self.shown = Shown()
        if self._steps:
            self.shown, lasting = self._steps.pop(0)
            self._stepper.start(lasting)
        self.changed.emit()


class BellWindow(Part[Shown]):
    """A bell and its code: amber for one that comes in, white for our own."""

    def __init__(self, body: QRectF) -> None:
        super().__init__(body, Shown())

    def draw(self, painter: QPainter) -> None:
        code, incoming, struck = self.state
        colour = LIGHTS["yellow"] if incoming else IVORY if code else "#6d797d"
        box(painter, self.body, 4, colour if struck else BLACK, pen(BLACK))
        ink = BLACK if struck else colour
        Label(code, 14, True, ink).within(26).at(self.centre + QPointF(10, 0)).draw(painter)
        painter.translate(self.centre - QPointF(13 if code else 0, 0))
        painter.rotate(18 if struck else 0)
        bell = QPainterPath(QPointF(-6.5, 4))
        bell.cubicTo(QPointF(-3, 1), QPointF(-6, -6), QPointF(0, -6))
        bell.cubicTo(QPointF(6, -6), QPointF(3, 1), QPointF(6.5, 4))
        fill_with(painter, ink)
        painter.drawPath(bell)
        disc(painter, QPointF(0, 5.6), 1.7, ink)
        disc(painter, QPointF(0, -6.4), 1.2, ink)
