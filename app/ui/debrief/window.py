"""The debrief of one result: the score, the findings, the charts and the panel's replay."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.debrief import Debrief
from app.office.office import Office
from app.office.suggestion import Suggestion, suggest
from app.training.syllabus import syllabus
from app.ui.common.saving import save_as
from app.ui.common.verdicts import verdict_colour
from app.ui.common.widgets import OneLine, label, push_button
from app.ui.debrief.charts import Charts
from app.ui.debrief.findings import Findings
from app.ui.debrief.next_drill import NextDrill
from app.ui.debrief.replay import ReplayPanel
from app.ui.debrief.report import outcome, particulars, remarks, save_report


class DebriefWindow(QDialog):
    try_again = Signal(int, int)  # the result's id, and milliseconds into its shift
    rule_requested = Signal(str)
    drill_wanted = Signal(object, str, object)

    def __init__(self, office: Office, result_id: int, parent: QWidget | None = None) -> None:
        """Raises BadInput if the result cannot be read."""
        debrief = Debrief.read(office, result_id)
        super().__init__(parent, Qt.WindowType.Window)
        self.debrief, self.time = debrief, 0
        self.setObjectName("debrief")
        self.setWindowTitle(tr("Debrief: {title}", title=debrief.attempt.heading))
        self.charts, self.findings = Charts(debrief), Findings(debrief.attempt, debrief.unjudged)
        self.panel = ReplayPanel(debrief.station) if debrief.station else None
        self._clock, self._told = label(name="clock"), OneLine("", "told")
        self._earlier = push_button(tr("Previous step"), "earlier", partial(self._step, -1))
        self._later = push_button(tr("Next step"), "later", partial(self._step, 1))
        self._again = push_button(tr("Try again from here"), "try_again", self._try_again)
        self._again.setToolTip(tr("Takes up the shift just before this moment. This result is kept."))
        self._steps = sorted(
            {0, *(each.time for each in debrief.actions), *(each.time for each in debrief.attempt.findings)}
        )
        history = office.history(debrief.attempt.trainee)
        is_latest = bool(history) and history[-1].id == result_id
        self._lay_out(suggest(history, syllabus()) if is_latest else None)

        self.charts.moved.connect(self.go_to)
        self.findings.chosen.connect(self.go_to)
        self.findings.rule_requested.connect(self.rule_requested)
        room = self.screen().availableSize()
        self.resize(max(1000, min(room.width() - 16, 1700)), max(600, min(room.height() - 40, 980)))
        self.go_to(next((each.time for each in debrief.attempt.findings), debrief.attempt.handed_over))

    def go_to(self, ms: int) -> None:
        debrief = self.debrief
        self.time = ms = max(0, min(ms, debrief.recording.length))
        self.charts.show_time(ms)
        self.findings.show_time(ms)
        if self.panel:
            self.panel.show_view(debrief.recording.panel_at(ms, self.panel.station))
        self._clock.setText(debrief.attempt.clock(ms))
        self._earlier.setEnabled(ms > 0)
        self._later.setEnabled(ms < self._steps[-1])
        if ms > debrief.attempt.left_at:
            left = debrief.attempt.clock(debrief.attempt.left_at)
            told = tr("The drill was ended at {time}. The rest ran with nobody at the desk.", time=left)
        elif action := debrief.last_action(ms):
            is_his = action.time >= debrief.attempt.handed_over
            deed = action.text if is_his else tr("The model: {deed}", deed=action.text)
            told = f"{debrief.attempt.clock(action.time)}  {deed}"
        else:
            told = tr("Drag the yellow line, or click a finding. The mouse wheel zooms.")
        self._told.setText(told)

    def _lay_out(self, suggestion: Suggestion | None) -> None:
        upper = QSplitter(childrenCollapsible=False)
        upper.addWidget(self.charts)
        upper.addWidget(self.findings)
        upper.setSizes([9200, 4300])
        controls = QHBoxLayout()
        controls.setSpacing(8)
        for part in (self._clock, self._earlier, self._later, self._told, self._again):
            controls.addWidget(part, part is self._told)
        lower = QWidget()
        below = QVBoxLayout(lower)
        below.setContentsMargins(0, 0, 0, 0)
        below.setSpacing(2)
        below.addLayout(controls)
        missing = tr("This release cannot draw the station that the shift ran on.")
        below.addWidget(self.panel or label(missing, "problem"), 1)
        both = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        both.addWidget(upper)
        both.addWidget(lower)
        both.setSizes([2850, 3550 if self.panel else 1])
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 4, 8, 4)
        column.setSpacing(4)
        column.addLayout(self._heading())
        if suggestion:
            next_drill = NextDrill(suggestion, self.debrief.attempt)
            next_drill.wanted.connect(self.drill_wanted)
            column.addWidget(next_drill)
        column.addWidget(both, 1)

    def _heading(self) -> QHBoxLayout:
        attempt = self.debrief.attempt
        score = label(outcome(self.debrief), "title")
        if attempt.drill:
            score.setStyleSheet(f"color: {verdict_colour(attempt)}")
        facts = QVBoxLayout()
        facts.setSpacing(0)
        facts.addWidget(OneLine(" · ".join([str(attempt.heading), *particulars(self.debrief)]), "heading"))
        if said := remarks(self.debrief):
            facts.addWidget(OneLine(" ".join(said), "problem"))
        row = QHBoxLayout()
        row.setSpacing(12)
        row.addWidget(score)
        row.addLayout(facts, 1)
        row.addWidget(push_button(tr("Save the report"), "report", self._save))
        row.addWidget(push_button(tr("Close"), "close", self.close))
        return row

    def _step(self, way: int) -> None:
        beyond = (each for each in self._steps[::way] if (each - self.time) * way > 0)
        self.go_to(next(beyond, self.time))

    def _try_again(self) -> None:
        self.try_again.emit(self.debrief.attempt.id, self.time)

    def _save(self) -> None:
        name = f"debrief-{self.debrief.attempt.id}.pdf"
        if news := save_as(self, tr("Save the report"), name, partial(save_report, self.debrief)):
            self._told.setText(news)
