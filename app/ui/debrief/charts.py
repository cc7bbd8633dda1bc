"""The time-distance graph above the timeline, with one cursor through both."""

import math
from datetime import timedelta
from html import escape
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.base.text import Name, tr
from app.office.debrief import SHORTEST, Debrief
from app.ui.common import theme
from app.ui.debrief.bars import Bars, bars_of, lanes_of
from app.ui.debrief.plots import SCREEN, Colours, plain_plot

STEPS = (10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, 86_400, 604_800)  # seconds
MOST_TICKS = 11
MOST_TIPS = 8
LEAST_ROW, LEAST_GRAPH = 13, 105  # pixels
GRAPH_ROWS = 16  # the graph's share of any spare height, in the timeline's rows
WIDEST_NAME = 150


class Charts(QWidget):
    moved = Signal(int)  # the user has put the cursor at these milliseconds

    def __init__(self, debrief: Debrief, inks: Colours = SCREEN, cursor: bool = True) -> None:
        super().__init__()
        self._debrief, self._inks = debrief, inks
        self._lanes = lanes_of(debrief)
        self.view = pg.GraphicsLayoutWidget()
        self.view.setBackground(inks.ground)
        self.view.setAntialiasing(True)
        self.view.setAccessibleName(tr("Train graph and timeline"))
        self.view.ci.setContentsMargins(2, 4, 22, 2)
        self.view.ci.setSpacing(4)
        self.graph, self.timeline = plain_plot(inks), plain_plot(inks)
        self.view.addItem(self.graph, 0, 0)
        self.view.addItem(self.timeline, 1, 0)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.view)

        self._draw_trains()
        self._draw_lanes()
        self._draw_findings()
        self._label_sides()
        self._cursors = [self._cursor(each) for each in (self.graph, self.timeline) if cursor]
        end = max(debrief.recording.length, SHORTEST)
        margin = debrief.eventful_until * 0.015
        for plot in (self.graph, self.timeline):
            plot.setMouseEnabled(x=True, y=False)
            plot.setLimits(xMin=-margin, xMax=end + margin, minXRange=SHORTEST / 2)
        self.graph.setXLink(self.timeline)
        self.timeline.vb.sigXRangeChanged.connect(self._follow)
        self.timeline.vb.sigResized.connect(self._follow)
        self.timeline.setXRange(-margin, debrief.eventful_until + margin, padding=0)
        self.view.scene().sigMouseClicked.connect(self._clicked)
        self.view.scene().sigMouseMoved.connect(self._explain)

    def show_time(self, ms: int) -> None:
        for cursor in self._cursors:
            cursor.setValue(ms)
        left, right = self.timeline.viewRange()[0]
        if not left <= ms <= right:
            self.timeline.setXRange(ms - (right - left) / 2, ms + (right - left) / 2, padding=0)

    def place_of(self, ms: int, row: float) -> QPoint:
        """Where this moment is in a row of the timeline, in the viewport."""
        place: QPoint = self.view.mapFromScene(self.timeline.vb.mapViewToScene(QPointF(ms, row)))
        return place

    def _draw_trains(self) -> None:
        recording, inks = self._debrief.recording, self._inks
        kms = [km for km, _, _ in recording.places]
        for km in kms:
            self.graph.addItem(pg.InfiniteLine(km, angle=0, pen=inks.ruler))
        for index, (number, places) in enumerate(recording.trains):
            ink = inks.trains[index % len(inks.trains)]
            times, along = zip(*places, strict=True)
            self.graph.addItem(
                pg.PlotCurveItem(
                    list(times), list(along), pen=pg.mkPen(ink, width=2 * inks.weight), antialias=True
                )
            )
            # The number stands outside the line's first point, where no other line runs.
            name = pg.TextItem(number, ink, anchor=(0, 0.1 if along[0] < kms[0] else 0.9))
            name.setFont(self.font())
            name.setPos(times[0], along[0])
            self.graph.addItem(name)
        kms += [km for _, places in recording.trains for _, km in places]
        self._kms = min(kms), max(*kms, min(kms) + 1)
        self.graph.hideAxis("bottom")
        self.graph.vb.sigResized.connect(self._fit_trains)
        self._fit_trains()

    def _fit_trains(self, *_changed: object) -> None:
        """A line of text is left free above and below, for the trains' numbers."""
        (low, high), line = self._kms, self.fontMetrics().height() + 1
        margin = (high - low) * line / max(self.graph.vb.height() - 2 * line, line)
        self.graph.setYRange(low - margin, high + margin, padding=0)

    def _draw_lanes(self) -> None:
        self.timeline.invertY(True)
        rows = max(bottom for _, bottom in self._lanes)
        self.timeline.setYRange(0, rows, padding=0)
        self.timeline.setMinimumHeight(rows * LEAST_ROW + self.fontMetrics().height() + 8)
        self.graph.setMinimumHeight(LEAST_GRAPH)
        self.setMinimumHeight(round(self.timeline.minimumHeight()) + LEAST_GRAPH + 10)
        for index, (plot, share) in enumerate(((self.graph, GRAPH_ROWS), (self.timeline, rows + 2))):
            plot.setPreferredHeight(0)
            self.view.ci.layout.setRowStretchFactor(index, share)
        for top, _ in self._lanes:
            self.timeline.addItem(pg.InfiniteLine(top, angle=0, pen=self._inks.ruler))
        self._bars = Bars(bars_of(self._debrief), self.timeline.vb)

    def _draw_findings(self) -> None:
        pen = pg.mkPen(self._inks.alert, width=self._inks.weight, style=Qt.PenStyle.DashLine)
        for time in {each.time for each in self._debrief.attempt.findings}:
            line = pg.InfiniteLine(time, pen=pen)
            line.addMarker("v", position=1, size=7)
            self.graph.addItem(line)

    def _label_sides(self) -> None:
        metrics = QFontMetrics(self.font())

        def short(name: Name) -> str:
            return metrics.elidedText(str(name), Qt.TextElideMode.ElideRight, WIDEST_NAME)

        places = [
            (km, tr("{place}, km {km}", place=short(Name(en, hi)), km=f"{km:.1f}"))
            for km, en, hi in self._debrief.recording.places
        ]
        lanes = [(sum(lane) / 2, name) for lane, name in self._lanes.items()]
        width = max(metrics.horizontalAdvance(text) for _, text in places + lanes) + 14
        for plot, ticks in ((self.graph, places), (self.timeline, lanes)):
            plot.getAxis("left").setTicks([ticks])
            plot.getAxis("left").setWidth(width)

    def _cursor(self, plot: Any) -> Any:
        line = pg.InfiniteLine(
            0,
            movable=True,
            bounds=(0, self._debrief.recording.length),
            pen=pg.mkPen(theme.AMBER, width=2),
            hoverPen=pg.mkPen(theme.AMBER, width=5),
        )
        line.setZValue(10)
        line.setCursor(Qt.CursorShape.SizeHorCursor)
        line.sigDragged.connect(self._dragged)
        plot.addItem(line)
        return line

    def _dragged(self, line: Any) -> None:
        self.moved.emit(round(line.value()))

    def _clicked(self, event: Any) -> None:
        for plot in (self.graph, self.timeline):
            if plot.vb.sceneBoundingRect().contains(event.scenePos()):
                self.moved.emit(round(plot.vb.mapSceneToView(event.scenePos()).x()))

    def _explain(self, place: QPointF) -> None:
        clock = self._debrief.attempt.clock
        lines = [escape(f"{clock(bar.start)}  {bar.tip}") for bar in self._bars.at(place)[:MOST_TIPS]]
        self.view.viewport().setToolTip("".join(f"<div>{each}</div>" for each in lines))

    def _follow(self, *_changed: object) -> None:
        """Ticks at round times of the shift's clock."""
        self._bars.follow()
        left, right = (each / 1000 for each in self.timeline.viewRange()[0])
        step = next((each for each in STEPS if (right - left) / each <= MOST_TICKS), STEPS[-1])
        started = self._debrief.attempt.started
        offset = started.hour * 3600 + started.minute * 60 + started.second
        shape = "%H:%M:%S" if step < 60 else "%H:%M" if step < 21_600 else "%d-%m %H:%M"
        first = math.ceil((left + offset) / step) * step - offset
        seconds = range(first, math.floor(right) + 1, step)
        ticks = [(each * 1000, format(started + timedelta(seconds=each), shape)) for each in seconds]
        self.timeline.getAxis("bottom").setTicks([ticks])
