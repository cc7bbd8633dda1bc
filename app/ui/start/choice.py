"""The chosen lesson or drill: what it is about, the mode, and the button that begins it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QRadioButton, QWidget

from app.base.text import tr
from app.office.preferences import DrillMode, Preferences
from app.training.drills.drill import Drill
from app.training.lead_in import has_a_failure
from app.training.lessons.lesson import Lesson
from app.ui.common.briefing import particulars
from app.ui.common.modes import DRILL_MODES, MODES
from app.ui.common.widgets import Card, label, push_button, reading


class ChoiceCard(Card):
    begun = Signal()
    mode_chosen = Signal()

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.title, self._particulars = label(name="title", wrap=True), label(name="faint", wrap=True)
        self.briefing = reading()
        self.instructed = QCheckBox(tr("Open the instructor's desk too"))
        self.instructed.setObjectName("instructed")
        self._at_failure = QCheckBox(tr("Begin at the failure"))
        self._at_failure.setObjectName("at_failure")
        self._at_failure.setToolTip(
            tr("The model Station Master works the routine before it. This is not help.")
        )
        self._at_failure.setChecked(preferences.at_failure)
        self._at_failure.toggled.connect(self._choose_beginning)
        self._begin = push_button(tr("Begin the drill"), "primary", self.begun.emit)
        self._begin.setMinimumSize(170, 34)
        self._modes = QWidget()
        modes = QGridLayout(self._modes)
        modes.setContentsMargins(0, 0, 0, 0)
        modes.setColumnStretch(1, 1)
        for row, mode in enumerate(DRILL_MODES):
            button = QRadioButton(str(MODES[mode].name))
            button.setObjectName(f"mode_{mode}")
            button.setChecked(mode == preferences.mode)
            button.toggled.connect(partial(self._choose, mode))
            modes.addWidget(button, row, 0)
            modes.addWidget(label(str(MODES[mode].about), "faint", wrap=True), row, 1)
        bottom = QHBoxLayout()
        bottom.addWidget(self.instructed)
        bottom.addStretch()
        bottom.addWidget(self._at_failure)
        bottom.addWidget(self._begin)
        self.column.setContentsMargins(14, 10, 14, 12)
        self.column.setSpacing(8)
        self.column.addWidget(self.title)
        self.column.addWidget(self._particulars)
        self.column.addWidget(self.briefing, 1)
        self.column.addWidget(self._modes)
        self.column.addLayout(bottom)

    def show_drill(self, drill: Drill | None) -> None:
        texts = (tr("Choose a lesson or a drill from the list."), "", "")
        if drill and self._preferences.mode == "exam":
            about = tr(
                "Each attempt is a new paper, with other trains and times. "
                "You are told the trains when you begin, and nothing of what will go wrong."
            )
            texts = (tr("Exam at {station}", station=drill.station.name), "", about)
        elif drill:
            texts = (str(drill.title), particulars(drill), str(drill.briefing))
        self._show(*texts, is_drill=True)
        self._begin.setEnabled(drill is not None)
        self._at_failure.setVisible(
            drill is not None and self._preferences.mode != "exam" and has_a_failure(drill)
        )

    def show_lesson(self, lesson: Lesson) -> None:
        length = tr(
            "A lesson of about {minutes} minutes, on the panel. It is not marked.", minutes=lesson.minutes
        )
        self._show(str(lesson.title), length, str(lesson.about), is_drill=False)
        self._begin.setEnabled(True)
        self._at_failure.hide()

    def _show(self, title: str, particulars: str, about: str, *, is_drill: bool) -> None:
        self.title.setText(title)
        self._particulars.setText(particulars)
        self.briefing.setPlainText(about)
        self._modes.setVisible(is_drill)
        self.instructed.setVisible(is_drill)
        self._begin.setText(tr("Begin the drill") if is_drill else tr("Begin the lesson"))

    def _choose_beginning(self, at_failure: bool) -> None:
        self._preferences.at_failure = at_failure
        self._preferences.save()

    def _choose(self, mode: DrillMode, on: bool) -> None:
        if on:
            self._preferences.mode = mode
            self._preferences.save()
            self.mode_chosen.emit()
