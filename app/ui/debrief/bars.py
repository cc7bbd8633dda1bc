"""The timeline's lanes: a bar for each signal that was off, each red track and each fault."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter
from PySide6.QtWidgets import QApplication, QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from app.base.text import tr
from app.office.debrief import Debrief, Span
from app.ui.common.widgets import reporting_errors

Lane = tuple[int, int]  # its top and bottom, in rows
ASPECTS = {"green": "#7fdc9c", "yellow": "#ffd95e", "double_yellow": "#ffd95e"}
SHUNT, RED, FAULT, DONE, REFUSED, LETTERS = "#b9c4c8", "#ff9d94", "#d9b3ff", "#4aa3e8", "#f0483e", "#15191b"
LABEL_SIZE = 12
THINNEST = 2.0  # pixels


@dataclass(frozen=True)
class Bar:
    start: int
    end: int
    top: float
    height: float
    colour: str
    name: str
    tip: str


def lanes_of(debrief: Debrief) -> dict[Lane, str]:
    """Signals, tracks, faults and actions. With king knobs, six signals can be off at once."""
    rows = min(6, max(3, _rows(debrief.signals, None)[1]))
    return {
        (0, rows): tr("Signals off"),
        (rows, rows + 3): tr("Tracks red"),
        (rows + 3, rows + 4): tr("Faults"),
        (rows + 4, rows + 5): tr("Actions"),
    }


def bars_of(debrief: Debrief) -> list[Bar]:
    bars = []
    signals, tracks, faults, actions = lanes_of(debrief)
    for span, top, height in _stacked(debrief.signals, signals):
        tip = tr("Signal {signal} is off", signal=span.name)
        bars.append(Bar(span.start, span.end, top, height, ASPECTS.get(span.state, SHUNT), span.name, tip))
    # A train covers many short tracks at once. They are all red, so they can share rows.
    for span, top, height in _stacked(debrief.tracks, tracks, share=True):
        tip = tr("Track {track} shows red", track=span.name)
        bars.append(Bar(span.start, span.end, top, height, RED, span.name, tip))
    for span, top, height in _stacked(debrief.faults, faults):
        bars.append(
            Bar(
                span.start, span.end, top, height, FAULT, span.name, tr("{gear} is defective", gear=span.name)
            )
        )
    for each in sorted(debrief.actions, key=lambda each: each.refused):
        bars.append(
            Bar(each.time, each.time, actions[0], 1, REFUSED if each.refused else DONE, "", str(each.text))
        )
    return bars


def _stacked(spans: Sequence[Span], lane: Lane, share: bool = False) -> Iterator[tuple[Span, float, float]]:
    """Each span with its top and height. A crowded lane gets thinner rows, unless they may be shared."""
    room = lane[1] - lane[0]
    placed, used = _rows(spans, room if share else None)
    height = room / max(room, used)
    return ((span, lane[0] + row * height, height) for span, row in placed)


def _rows(spans: Sequence[Span], most: int | None) -> tuple[list[tuple[Span, int]], int]:
    """Each span with its row, and how many rows that took."""
    ends, placed = list[int](), []
    last_row: dict[str, int] = {}
    for span in sorted(spans, key=lambda each: (each.start, -each.end)):
        free = [row for row, end in enumerate(ends) if end <= span.start]
        if last_row.get(span.name) in free:
            row = last_row[span.name]
        elif free:
            row = free[0]
        elif len(ends) == most:
            row = ends.index(min(ends))
        else:
            row = len(ends)
            ends.append(0)
        ends[row], last_row[span.name] = max(ends[row], span.end), row
        placed.append((span, row))
    return placed, len(ends)


class Bars(QGraphicsItem):
    """Drawn in pixels, so that a name is written only where it fits, at any zoom."""

    def __init__(self, bars: Sequence[Bar], view_box: Any) -> None:
        super().__init__(view_box)
        self._bars, self._box = bars, view_box
        self._rect = QRectF()
        self.setZValue(-50)  # under the cursor
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def follow(self) -> None:
        self.prepareGeometryChange()
        self._rect = self._box.rect()
        self.update()

    def boundingRect(self) -> QRectF:
        return self._rect

    def at(self, scene_place: QPointF) -> list[Bar]:
        place = self.mapFromScene(scene_place)
        return [bar for bar, rect in self._placed() if rect.adjusted(-2, 0, 2, 0).contains(place)]

    @reporting_errors()
    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        font = QApplication.font()
        font.setPixelSize(LABEL_SIZE)
        metrics, placed = QFontMetricsF(font), list(self._placed())
        for bar, rect in placed:
            painter.fillRect(rect, QColor(bar.colour))
        painter.setFont(font)
        painter.setPen(QColor(LETTERS))
        written: list[QRectF] = []
        for bar, rect in sorted(placed, key=lambda each: -each[1].width()):
            room = QRectF(rect.x() + 2, rect.y(), metrics.horizontalAdvance(bar.name) + 2, rect.height())
            fits = bar.name and room.right() <= rect.right() and rect.height() >= LABEL_SIZE - 2
            if fits and not any(room.intersects(each) for each in written):
                written.append(room)
                painter.drawText(room, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, bar.name)

    def _placed(self) -> Iterator[tuple[Bar, QRectF]]:
        (left, right), (_, rows) = self._box.viewRange()
        across, down = self._rect.width() / (right - left), self._rect.height() / rows
        for bar in self._bars:
            if bar.end >= left and bar.start <= right:
                start, end = max(bar.start, left), min(bar.end, right)
                width = max((end - start) * across - 0.5, THINNEST)
                yield bar, QRectF((start - left) * across, bar.top * down + 1, width, bar.height * down - 1.5)
