"""The lesson's card: what it says, what it asks, and the way on."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from app.base.text import tr
from app.rules.summaries import caution_on
from app.training.lessons.lesson import Question, Step
from app.training.lessons.sitting import Sitting
from app.ui.common.widgets import OneLine, WrappedButton, label, push_button, set_flag, tool_button

MOST_ANSWERS = 4


class LessonCard(QWidget):
    answered = Signal(object)
    rule_requested = Signal(str)

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self._sitting = sitting
        self.place = OneLine("", "faint")
        self.verdict = label(name="verdict", wrap=True)
        self.says, self.task = label(name="lesson", wrap=True), label(name="task", wrap=True)
        self.answer = label(name="task", wrap=True)
        self.note = label(name="faint", wrap=True)
        self._answers = [
            WrappedButton(f"answer_{n}", partial(self._answer, n), amber=False) for n in range(MOST_ANSWERS)
        ]
        self.rule = tool_button("", "rule", self._ask_for_rule, tr("Read this rule in the rule book"))
        self.rule.setCursor(Qt.CursorShape.PointingHandCursor)
        self.back = push_button(tr("Back"), "lesson_back")
        self.ask_how = push_button(tr("How?"), "lesson_how")
        self.show_me = push_button(tr("Show me"), "lesson_show_me")
        self.next = push_button("", "primary")

        words = QWidget()
        page = QVBoxLayout(words)
        page.setContentsMargins(0, 0, 0, 0)
        page.setSpacing(4)
        for each in (self.verdict, self.answer, self.says, self.task, self.note, *self._answers):
            page.addWidget(each)
        page.addStretch()
        larger = self.font()
        larger.setPixelSize(larger.pixelSize() + 2)
        for each in words.findChildren(QLabel):
            if each is not self.note:
                each.setFont(larger)
        self.scroll_area = area = QScrollArea(widgetResizable=True)
        area.setObjectName("lesson_page")
        area.setAccessibleName(tr("Lesson"))
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        area.setWidget(words)
        words.setAutoFillBackground(False)
        below = QHBoxLayout()
        below.setSpacing(4)
        below.addWidget(self.place, 1)
        for button in (self.rule, self.back, self.ask_how, self.show_me, self.next):
            below.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(2, 0, 0, 0)
        column.setSpacing(4)
        column.addWidget(area, 1)
        column.addLayout(below)

    def refresh(self, is_playing: bool, how: str) -> None:
        """`how` is empty while the click is kept back."""
        sitting, page = self._sitting, self._sitting.page
        texts = dict.fromkeys((self.verdict, self.answer, self.says, self.task, self.note), "")
        is_asked = not (sitting.is_done or is_playing)
        if sitting.is_over:
            texts[self.verdict] = tr("Well done!") if self._is_all_right else tr("The lesson is over.")
            texts[self.says], texts[self.note] = str(sitting.lesson.ending or ""), self._tally()
        elif isinstance(page, Question) and sitting.is_done:
            is_right = sitting.chosen[sitting.place] == page.right
            texts[self.verdict] = tr("That is right.") if is_right else tr("No. The right answer is this:")
            texts[self.answer] = str(page.right)
            texts[self.says], texts[self.note] = str(page.because), str(caution_on(page.citation.rule) or "")
            set_flag(self.verdict, "wrong", not is_right)
        elif isinstance(page, Step) and page.result and sitting.is_done and not is_playing:
            texts[self.says] = str(page.result)
        else:
            texts[self.says] = str(page.says)
            if is_playing:
                texts[self.note] = tr("Wait a moment, and watch.")
            elif isinstance(page, Step) and is_asked:
                texts[self.task], texts[self.note] = str(page.task), how
        if sitting.is_over:
            set_flag(self.verdict, "wrong", False)
        for each, text in texts.items():
            each.setText(text)
            each.setVisible(bool(text))
        answers = sitting.answers if is_asked else []
        for number, button in enumerate(self._answers):
            button.setVisible(number < len(answers))
            button.set_words(str(answers[number]) if number < len(answers) else "")
        self._show_buttons(is_asked, is_playing, bool(how))

    def take_focus(self, otherwise: QWidget) -> None:
        """So that Enter goes on. An answer is never one stray Enter away."""
        if not self.next.isHidden():
            self.next.setFocus()
        elif not self._answers[0].isHidden():
            self.scroll_area.setFocus()
        else:
            otherwise.setFocus()

    def _show_buttons(self, is_asked: bool, is_playing: bool, knows_how: bool) -> None:
        sitting, page = self._sitting, self._sitting.page
        is_step = isinstance(page, Step)
        self.place.setText("" if sitting.is_over else self._place())
        # A rule's number can give the answer away.
        self.rule.setText(page.citation.rule)
        self.rule.setVisible(
            bool(page.citation.rule) and not sitting.is_over and (is_step or sitting.is_done)
        )
        self.back.setVisible(sitting.place > 0 and not sitting.is_over)
        self.ask_how.setVisible(is_step and is_asked and not knows_how)
        self.show_me.setVisible(is_step and is_asked and knows_how)
        self.next.setText(tr("Go to the course") if sitting.is_over else tr("Next"))
        self.next.setVisible(not is_asked and not is_playing)

    def _place(self) -> str:
        lesson, number = self._sitting.lesson, self._sitting.place + 1
        steps = len(lesson.pages) - len(lesson.questions)
        if number > steps:
            return tr("Question {number} of {all}", number=number - steps, all=len(lesson.questions))
        return tr("Step {number} of {all}", number=number, all=steps)

    @property
    def _is_all_right(self) -> bool:
        return self._sitting.right == len(self._sitting.lesson.questions)

    def _tally(self) -> str:
        asked = len(self._sitting.lesson.questions)
        return tr("{right} of {all} right", right=self._sitting.right, all=asked) if asked else ""

    def _answer(self, number: int) -> None:
        self.answered.emit(self._sitting.answers[number])

    def _ask_for_rule(self) -> None:
        self.rule_requested.emit(self._sitting.page.citation.page)
