"""What mattered: the findings, the gravest first, and beside them the duties done well."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.debrief import Debrief, reason_for
from app.office.results import GRADES
from app.rules.requirements.citing import Citation
from app.training.examiner.findings import Finding
from app.training.review import DutyDone
from app.ui.common import theme
from app.ui.common.widgets import Card, TickedLabel, label, tool_button
from app.ui.debrief.wording import cost_of, duty_text, lead_of, no_duties

GRAVE = ("unsafe", "unworked")
STYLE = f"""
QFrame#card[leads="true"] {{ border: 1px solid {theme.AMBER}; }}
QLabel#grade {{ color: {theme.AMBER}; font-weight: 600; }}
QLabel#grade[grave="true"] {{ color: {theme.ALERT}; }}
QLabel#should, QLabel#tick {{ color: {theme.GOOD}; }}
"""


class MomentCard(Card):
    """A click on it goes to its moment in the replay."""

    chosen = Signal(int)
    rule_requested = Signal(str)

    def __init__(self, debrief: Debrief, time: int, cited: Citation, middle: QWidget) -> None:
        super().__init__()
        self._time = time
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        clock = tool_button(debrief.attempt.clock(time), "time", self._choose, tr("See it in the replay"))
        top = QHBoxLayout()
        top.setSpacing(8)
        top.addWidget(clock, alignment=Qt.AlignmentFlag.AlignTop)
        top.addWidget(middle, 1)
        if cited.rule:
            rule = tool_button(
                cited.rule, "rule", lambda: self.rule_requested.emit(cited.page), tr("Read this rule")
            )
            top.addWidget(rule, alignment=Qt.AlignmentFlag.AlignTop)
        self.column.setSpacing(2)
        self.column.addLayout(top)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._choose()

    def _choose(self) -> None:
        self.chosen.emit(self._time)


class FindingCard(MomentCard):
    def __init__(self, debrief: Debrief, finding: Finding, leads: bool) -> None:
        grade = label(str(GRADES.get(finding.grade, finding.grade)), "grade")
        grade.setProperty("grave", finding.grade in GRAVE)
        super().__init__(debrief, finding.time, finding.citation, grade)
        self.finding = finding
        self.setProperty("leads", leads)
        self.column.addWidget(label(str(finding.done), "title" if leads else "heading", wrap=True))
        grid = QGridLayout()
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        for row, (caption, text, name) in enumerate(lead_of(debrief, finding, leads)):
            grid.addWidget(label(caption, "faint"), row, 0, Qt.AlignmentFlag.AlignTop)
            grid.addWidget(label(text, name, wrap=True), row, 1)
        self.column.addLayout(grid)
        if not leads and (cost := cost_of(debrief, finding)):
            grade.setText(f"{grade.text()} · {cost}")


class DutyCard(MomentCard):
    def __init__(self, debrief: Debrief, duty: DutyDone, leads: bool = False) -> None:
        super().__init__(debrief, duty.time, duty.citation, TickedLabel(duty_text(duty), "tick"))
        self.duty = duty
        self.column.setContentsMargins(8, 4, 8, 4)
        if why := reason_for(duty.requirement):
            self.column.addWidget(
                label(tr("Without this step: {reason}", reason=why), "" if leads else "faint", wrap=True)
            )


class Findings(QWidget):
    chosen = Signal(int)
    rule_requested = Signal(str)

    def __init__(self, debrief: Debrief) -> None:
        super().__init__()
        self._debrief = debrief
        self.setStyleSheet(STYLE)
        self.cards = [
            FindingCard(debrief, each, not place) for place, each in enumerate(debrief.gravest_first)
        ]
        self.duties = [DutyCard(debrief, each) for each in debrief.duties or ()]
        heading = label(tr("Duties done well: {count}", count=len(self.duties)), "heading")
        done_well = (
            [heading, *self.duties] if self.duties else [label(no_duties(debrief), "faint", wrap=True)]
        )
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 4, 0, 0)
        row.addWidget(self._column(tr("Findings"), [*self._mattered(), *self._unjudged()]), 4)
        row.addWidget(self._column(tr("Duties done well"), done_well), 3)

    def _mattered(self) -> list[QWidget]:
        debrief, heading = self._debrief, label(tr("What mattered most"), "heading")
        if self.cards:
            lead, *rest = self.cards
            more = [label(tr("Other findings: {count}", count=len(rest)), "heading")] if rest else []
            return [heading, lead, *more, *rest]
        praise = label(tr("The examiner found nothing wrong."), "title", wrap=True)
        praise.setStyleSheet(f"color: {theme.GOOD}")
        if key := debrief.chief_duty:
            return [praise, heading, DutyCard(debrief, key, leads=True)]
        return [praise]

    def _unjudged(self) -> list[QWidget]:
        notes: list[QWidget] = []
        for each in self._debrief.unjudged:
            note = Card()
            note.column.setSpacing(1)
            note.column.addWidget(
                label(f"{self._debrief.attempt.clock(each.time)} · {each.where}", "faint", wrap=True)
            )
            note.column.addWidget(label(f"“{each.text}”", "unjudged", wrap=True))
            notes.append(note)
        return (
            [label(tr("Not marked: for the instructor to read"), "heading", wrap=True), *notes]
            if notes
            else []
        )

    def _column(self, name: str, parts: Sequence[QWidget]) -> QScrollArea:
        sheet = QWidget()
        column = QVBoxLayout(sheet)
        column.setContentsMargins(0, 0, 2, 0)
        column.setSpacing(4)
        for each in parts:
            column.addWidget(each)
            if isinstance(each, MomentCard):
                each.chosen.connect(self.chosen)
                each.rule_requested.connect(self.rule_requested)
        column.addStretch()
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setAccessibleName(name)
        scroller.setWidget(sheet)
        return scroller
