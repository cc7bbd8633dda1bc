"""The drill that is suggested after an attempt, and the button that begins it."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from app.base.text import tr
from app.office.results import Attempt
from app.office.suggestion import Suggestion
from app.training.drills.catalogue import find_drill
from app.training.lessons.chapters import shipped_lesson
from app.ui.common.widgets import OneLine, push_button


class NextDrill(QWidget):
    wanted = Signal(object, str, object)  # the drill or lesson, the mode and the trainee

    def __init__(self, suggestion: Suggestion, after: Attempt) -> None:
        super().__init__()
        self._drill = shipped_lesson(suggestion.lesson) if suggestion.lesson else find_drill(suggestion.drill)
        self._trainee = after.trainee
        # Not as an exam: he has just read its title.
        self._mode = "guided" if after.mode == "guided" and not suggestion.unaided else "practice"
        text = tr("Suggested next: “{title}”. {why}", title=self._drill.title, why=suggestion.why)
        begin = tr("Begin it, guided") if self._mode == "guided" else tr("Begin it, for practice")
        if suggestion.lesson:
            begin = tr("Begin the lesson")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(OneLine(text, "suggestion"), 1)
        row.addWidget(push_button(begin, "next_drill", self._begin))

    def _begin(self) -> None:
        self.wanted.emit(self._drill, self._mode, self._trainee)
