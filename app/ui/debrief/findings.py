"""The findings, one card each."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.debrief import Unjudged
from app.office.results import GRADES, Attempt
from app.training.examiner.findings import Finding
from app.ui.common import theme
from app.ui.common.widgets import Card, label, set_flag, tool_button

GRAVE = ("unsafe", "unworked")
STYLE = f"""
QFrame#card {{ border: 1px solid transparent; }}
QFrame#card[chosen="true"] {{ border-color: {theme.AMBER}; }}
QLabel#grade {{ color: {theme.AMBER}; font-weight: 600; }}
QLabel#grade[grave="true"] {{ color: {theme.ALERT}; }}
QLabel#where {{ color: {theme.FAINT}; }}
QLabel#should {{ color: {theme.GOOD}; }}
"""


class FindingCard(Card):
    chosen = Signal(int)
    rule_requested = Signal(str)

    def __init__(self, finding: Finding, clock: str) -> None:
        super().__init__()
        self.finding = finding
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        grade = label(str(GRADES.get(finding.grade, finding.grade)), "grade")
        grade.setProperty("grave", finding.grade in GRAVE)
        time, rule = tool_button(clock, "time"), tool_button(finding.rule, "rule", tip=tr("Read this rule"))
        time.clicked.connect(self._choose)
        rule.clicked.connect(self._ask_for_rule)
        top = QHBoxLayout()
        top.setSpacing(8)
        top.addWidget(time)
        top.addWidget(grade, 1)
        top.addWidget(rule)
        self.column.setSpacing(1)
        self.column.addLayout(top)
        self.column.addWidget(label(str(finding.done), "done", wrap=True))
        self.column.addWidget(label(str(finding.should), "should", wrap=True))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._choose()

    def _choose(self) -> None:
        self.chosen.emit(self.finding.time)

    def _ask_for_rule(self) -> None:
        self.rule_requested.emit(self.finding.citation.page)


class Findings(QScrollArea):
    chosen = Signal(int)
    rule_requested = Signal(str)

    def __init__(self, attempt: Attempt, unjudged: Sequence[Unjudged] = ()) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Findings"))
        self.setStyleSheet(STYLE)
        self.cards = [FindingCard(each, attempt.clock(each.time)) for each in attempt.findings]
        sheet = QWidget()
        column = QVBoxLayout(sheet)
        column.setContentsMargins(0, 0, 2, 0)
        column.setSpacing(4)
        column.addWidget(label(tr("Findings: {count}", count=len(self.cards)), "heading"))
        for card in self.cards:
            card.chosen.connect(self.chosen)
            card.rule_requested.connect(self.rule_requested)
            column.addWidget(card)
        if not self.cards:
            column.addWidget(label(tr("The examiner found nothing wrong."), "should", wrap=True))
        if unjudged:
            column.addWidget(label(tr("Not marked: for the instructor to read"), "heading", wrap=True))
        for each in unjudged:
            note = Card()
            note.column.setSpacing(1)
            note.column.addWidget(label(f"{attempt.clock(each.time)} · {each.where}", "where", wrap=True))
            note.column.addWidget(label(f"“{each.text}”", "unjudged", wrap=True))
            column.addWidget(note)
        column.addStretch()
        self.setWidget(sheet)

    def show_time(self, ms: int) -> None:
        for card in self.cards:
            set_flag(card, "chosen", card.finding.time == ms)
