"""The debrief of one result: what mattered, the forms, the steps and the replay."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.debrief import Debrief
from app.office.office import Office
from app.office.suggestion import Suggestion, suggestion_for
from app.ui.common.saving import save_as
from app.ui.common.verdicts import verdict_colour
from app.ui.common.widgets import OneLine, label, push_button
from app.ui.debrief.findings import Findings
from app.ui.debrief.next_drill import NextDrill
from app.ui.debrief.papers import PapersPage
from app.ui.debrief.replay import Replay
from app.ui.debrief.report import save_report
from app.ui.debrief.steps import StepsPage
from app.ui.debrief.wording import outcome, particulars, remarks


class DebriefWindow(QDialog):
    try_again = Signal(int, int)  # the result's id, and milliseconds into its shift
    rule_requested = Signal(str)
    drill_wanted = Signal(object, str, object)

    def __init__(self, office: Office, result_id: int, parent: QWidget | None = None) -> None:
        """Raises BadInput if the result cannot be read."""
        debrief = Debrief.read(office, result_id)
        super().__init__(parent, Qt.WindowType.Window)
        self.debrief, attempt = debrief, debrief.attempt
        self.setObjectName("debrief")
        self.setWindowTitle(tr("Debrief: {title}", title=attempt.heading))
        self.findings, self.replay = Findings(debrief), Replay(debrief)
        self.papers = PapersPage(debrief) if debrief.forms else None
        self.steps = StepsPage(debrief) if attempt.drill else None
        self._pages = QStackedWidget()
        self._tabs: list[QPushButton] = []  # in a button group, the Tab key would pass over all but one
        self._news = OneLine(" ".join(remarks(debrief)), "problem")
        history = office.history(attempt.trainee)
        is_latest = bool(history) and history[-1].id == result_id
        self._lay_out(suggestion_for(office, attempt.trainee) if is_latest else None)

        for page in (self.findings, self.papers, self.steps):
            if page:
                page.chosen.connect(self.go_to)
        self.findings.rule_requested.connect(self.rule_requested)
        self.replay.try_again.connect(partial(self.try_again.emit, result_id))
        self.replay.desk.form_wanted.connect(self._show_form)
        room = self.screen().availableSize()
        self.resize(max(1000, min(room.width() - 16, 1800)), max(600, min(room.height() - 40, 1000)))
        self.replay.go_to(attempt.handed_over)
        self.turn_to(self.findings)

    @property
    def time(self) -> int:
        return self.replay.time

    @property
    def page(self) -> int:
        return self._pages.currentIndex()

    def take_up(self, page: int, ms: int) -> None:
        """Where another window on this result was left."""
        self.replay.go_to(ms)
        self._open_page(page)

    def go_to(self, ms: int) -> None:
        """Shows that moment in the replay."""
        self.turn_to(self.replay)
        self.replay.go_to(ms)

    def turn_to(self, page: QWidget) -> None:
        self._open_page(self._pages.indexOf(page))
        self._tabs[self._pages.currentIndex()].setFocus()

    def _open_page(self, place: int) -> None:
        self._pages.setCurrentIndex(place)
        for each, tab in enumerate(self._tabs):
            tab.setChecked(each == place)

    def _show_form(self, place: int) -> None:
        assert self.papers is not None
        self.papers.list.setCurrentIndex(place)
        self.turn_to(self.papers)

    def _lay_out(self, suggestion: Suggestion | None) -> None:
        tabs = QHBoxLayout()
        tabs.setSpacing(4)
        for page, name, text in (
            (self.findings, "tab_mattered", tr("What mattered")),
            (self.papers, "tab_forms", tr("Your forms")),
            (self.steps, "tab_steps", tr("Your steps")),
            (self.replay, "tab_replay", tr("Replay")),
        ):
            if page:
                tab = push_button(text, name, partial(self._open_page, self._pages.addWidget(page)))
                tab.setCheckable(True)
                self._tabs.append(tab)
                tabs.addWidget(tab)
        tabs.addSpacing(16)
        if suggestion:
            next_drill = NextDrill(suggestion, self.debrief.attempt)
            next_drill.wanted.connect(self.drill_wanted)
            tabs.addWidget(next_drill, 1)
        else:
            tabs.addStretch()
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 4, 8, 4)
        column.setSpacing(3)
        column.addLayout(self._heading())
        column.addLayout(tabs)
        column.addWidget(self._pages, 1)

    def _heading(self) -> QHBoxLayout:
        attempt = self.debrief.attempt
        score = label(outcome(self.debrief), "title")
        if attempt.drill:
            score.setStyleSheet(f"color: {verdict_colour(attempt)}")
        facts = QVBoxLayout()
        facts.setSpacing(0)
        facts.addWidget(OneLine(" · ".join([str(attempt.heading), *particulars(self.debrief)]), "heading"))
        facts.addWidget(self._news)
        if not self._news.text():
            self._news.hide()
        row = QHBoxLayout()
        row.setSpacing(12)
        row.addWidget(score)
        row.addLayout(facts, 1)
        row.addWidget(push_button(tr("Save the report"), "report", self._save))
        row.addWidget(push_button(tr("Close"), "close", self.close))
        return row

    def _save(self) -> None:
        name = f"debrief-{self.debrief.attempt.id}.pdf"
        if news := save_as(self, tr("Save the report"), name, partial(save_report, self.debrief)):
            self._news.setText(news)
            self._news.show()
