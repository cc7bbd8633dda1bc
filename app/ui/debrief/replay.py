"""The shift played again, with a sentence for each step."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QHBoxLayout, QSlider, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from app.base.text import Value, say, tr
from app.office.debrief import Debrief
from app.office.results import GRADES
from app.ui.common.widgets import label, named, push_button, set_flag
from app.ui.debrief.charts import Charts
from app.ui.debrief.desk_then import DeskThen, ReplayPanel
from app.ui.debrief.yard_then import YardThen

FRAME = 50  # milliseconds
SPEED = 60  # between steps
# It rests on each step, for long enough to read it: so many frames, and one more for each letter.
REST, REST_ON_A_FINDING = 10, 40
LETTERS_A_FRAME = 2


@dataclass(frozen=True)
class Moment:
    time: int
    text: Value
    is_grave: bool = False


def moments_of(debrief: Debrief) -> list[Moment]:
    """Several may share an instant, for the desk can be worked with the clock stopped."""
    attempt = debrief.attempt
    moments = [
        Moment(
            each.time,
            say("The model: {deed}", deed=each.text)
            if each.by_model or each.time < attempt.handed_over
            else each.text,
        )
        for each in debrief.actions
    ]
    moments += [Moment(each.time, each.words, True) for each in debrief.incidents_since(0)]
    for each in attempt.findings:
        grade = GRADES.get(each.grade, each.grade)
        text = say("{grade}: {done} {should}", grade=grade, done=each.done, should=each.should)
        moments.append(Moment(each.time, text, True))
    return sorted(moments, key=lambda each: each.time)


class Replay(QWidget):
    try_again = Signal(int)
    moved = Signal(int)  # for any further view of the shift, which goes in `views` beside the panel

    def __init__(self, debrief: Debrief) -> None:
        super().__init__()
        self._debrief, self._moments = debrief, moments_of(debrief)
        self._times = [each.time for each in self._moments]
        self.time, self._at, self._resting = 0, -1, 0
        self._end = min(debrief.recording.length, max([debrief.eventful_until, *self._times]))
        self.panel = ReplayPanel(debrief.station) if debrief.station else None
        self.desk, self.charts = DeskThen(debrief), Charts(debrief)
        self.views = QSplitter(childrenCollapsible=False)
        missing = tr("This release cannot draw the station that the shift ran on.")
        self.views.addWidget(self.panel or label(missing, "problem"))
        self.yard = YardThen(debrief.recording, self.panel) if self.panel else None
        if self.yard:
            self.views.addWidget(self.yard)
            self.moved.connect(self.yard.show_time)
        self._clock, self._told = label(name="clock"), label(name="status", wrap=True)
        self._told.setMinimumHeight(2 * self.fontMetrics().height() + 2)
        self._play = push_button(tr("Play"), "play")
        self._earlier = push_button(tr("Previous step"), "earlier", partial(self._step, -1))
        self._later = push_button(tr("Next step"), "later", partial(self._step, 1))
        self._slider = named(QSlider(Qt.Orientation.Horizontal), "when", tr("Time"))
        self._slider.setRange(0, -(-self._end // 1000))
        self._slider.setSingleStep(5)
        self._slider.setPageStep(60)
        self._timer = QTimer(self, interval=FRAME)
        self._lay_out()
        self._timer.timeout.connect(self.tick)
        self._play.clicked.connect(lambda: self._set_playing(not self._timer.isActive()))
        self._slider.valueChanged.connect(lambda seconds: self.go_to(seconds * 1000))
        self.charts.moved.connect(self.go_to)

    def go_to(self, ms: int) -> None:
        """To the end of that instant, where a finding comes after the step that led to it."""
        self._set_playing(False)
        self._show(ms, bisect_right(self._times, ms) - 1)

    def tick(self) -> None:
        if self._resting:
            self._resting -= 1
            return
        ms, coming = self.time + FRAME * SPEED, self._at + 1
        if coming < len(self._moments) and self._times[coming] <= ms:
            moment = self._moments[coming]
            self._resting = (REST_ON_A_FINDING if moment.is_grave else REST) + len(
                str(moment.text)
            ) // LETTERS_A_FRAME
            self._show(moment.time, coming)
        else:
            self._show(min(ms, self._end), self._at)
            self._set_playing(ms < self._end)

    def hideEvent(self, event: QHideEvent) -> None:
        self._set_playing(False)

    def _set_playing(self, on: bool) -> None:
        if on and self.time >= self._end:
            began = self._debrief.attempt.handed_over
            self._show(began, bisect_left(self._times, began) - 1)
        self._resting = 0
        (self._timer.start if on else self._timer.stop)()
        self._play.setText(tr("Pause") if on else tr("Play"))

    def _step(self, way: int) -> None:
        self._set_playing(False)
        is_past_it = self._at >= 0 and self._times[self._at] < self.time
        place = self._at if way < 0 and is_past_it else min(self._at + way, len(self._moments) - 1)
        self._show(self._times[place] if place >= 0 else 0, max(place, -1))

    def _show(self, ms: int, place: int) -> None:
        debrief, clock = self._debrief, self._debrief.attempt.clock
        self.time, self._at = max(0, min(ms, debrief.recording.length)), place
        if self.panel:
            self.panel.show_view(debrief.recording.panel_at(self.time, self.panel.station))
        self.desk.show_time(self.time)
        self.charts.show_time(self.time)
        self._clock.setText(clock(self.time))
        self._slider.blockSignals(True)
        self._slider.setValue(self.time // 1000)
        self._slider.blockSignals(False)
        self._earlier.setEnabled(place >= 0 or self.time > 0)
        self._later.setEnabled(place < len(self._moments) - 1)
        moment = self._moments[place] if place >= 0 else None
        if self.time > debrief.attempt.left_at and not (moment and moment.time == self.time):
            left, moment = clock(debrief.attempt.left_at), None
            told = tr("The drill was ended at {time}. The rest ran with nobody at the desk.", time=left)
        else:
            told = f"{clock(moment.time)}  {moment.text}" if moment else tr("Click Play, or go step by step.")
        self._told.setText(told)
        set_flag(self._told, "alarming", moment is not None and moment.is_grave)
        self.moved.emit(self.time)

    def _lay_out(self) -> None:
        self._play.setMinimumWidth(5 * self.fontMetrics().height())
        again = push_button(tr("Try again from here"), "try_again", lambda: self.try_again.emit(self.time))
        again.setToolTip(tr("Takes up the shift just before this moment. This result is kept."))
        below = QStackedWidget()
        below.addWidget(self.desk)
        below.addWidget(self.charts)
        graph = push_button(tr("Train graph"), "graph")
        graph.setCheckable(True)
        graph.toggled.connect(below.setCurrentIndex)
        controls = QHBoxLayout()
        controls.setSpacing(8)
        for part in (self._clock, self._play, self._earlier, self._later, self._slider, graph, again):
            controls.addWidget(part, part is self._slider)
        if self.yard:
            controls.insertWidget(controls.indexOf(graph), self.yard.switch)
        both = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        both.addWidget(self.views)
        both.addWidget(below)
        both.setSizes([5900 if self.panel else 1, 4100])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 2, 0, 0)
        column.setSpacing(1)
        column.addLayout(controls)
        column.addWidget(self._told)
        column.addWidget(both, 1)
