"""The Station Master outside: what is before his eyes, and what he says of it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QButtonGroup, QGridLayout, QHBoxLayout, QSizePolicy, QToolButton, QWidget

from app.base.text import Text, say, tr
from app.railway.staff.site import Question, in_words
from app.shift.commands import ComeIn, Saw
from app.shift.outside import VisitView
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import Card, label, tool_button
from app.ui.outside.canvas import Canvas, Moment
from app.ui.outside.scenes.choice import scene_for

TITLES = {
    "train": say("Outside: train {subject}"),
    "track": say("Outside: track {subject}"),
    "point": say("Outside: point {subject}"),
    "signal": say("Outside: signal {subject}"),
    "gate": say("Outside: gate {subject}"),
}
CARD_WIDTH = 22  # times the height of the type
IN_ONE_COLUMN = 3  # answers, at most


class VisitWidget(QWidget):
    """It lasts for one visit."""

    def __init__(self, controller: ShiftController, visit: VisitView) -> None:
        super().__init__()
        self._controller, self._visit = controller, visit
        self._scene = scene_for(controller.station, visit)
        self._asked: tuple[Question, ...] = ()
        self._groups: list[QButtonGroup] = []
        self._answers: list[QToolButton] = []
        self.canvas, self._form = Canvas(), QGridLayout()
        title = str(Text(TITLES[visit.kind].template, {"subject": visit.subject}))
        self.setAccessibleName(title)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.waiting, self.correction = label(name="faint", wrap=True), label(name="problem", wrap=True)
        self._come_in = tool_button(tr("Come in (Esc)"), "come_in", partial(controller.give, ComeIn()))
        card = Card()
        card.setFixedWidth(CARD_WIDTH * card.font().pixelSize())
        card.column.addWidget(label(title, "heading", wrap=True))
        card.column.addWidget(self.waiting)
        card.column.addLayout(self._form)
        card.column.addWidget(self.correction)
        card.column.addStretch()
        card.column.addWidget(self._come_in, alignment=Qt.AlignmentFlag.AlignRight)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(6)
        row.addWidget(self.canvas, 1)
        row.addWidget(card)

    def shows(self, visit: VisitView) -> bool:
        return (visit.kind, visit.subject) == (self._visit.kind, self._visit.subject)

    def show_visit(self, visit: VisitView) -> None:
        if (visit.has_seen, visit.clamp_is_going_on) != (self._visit.has_seen, self._visit.clamp_is_going_on):
            self._scene = scene_for(self._controller.station, visit)
        self._visit = visit
        if visit.questions != self._asked:
            self._ask(visit.questions)
        self.waiting.setText(_waiting_for(visit))
        self.waiting.setVisible(not visit.has_seen)
        self._come_in.setEnabled(not (visit.body and visit.has_seen) or bool(visit.said))
        self.canvas.show_scene(self._scene, Moment(self._controller.shift.yard(), visit))

    def _ask(self, questions: tuple[Question, ...]) -> None:
        while item := self._form.takeAt(0):
            if old := item.widget():
                old.hide()
                old.deleteLater()
        self._asked, self._groups, self._answers = questions, [], []
        for question in questions:
            self._form.addWidget(label(str(question.text), "duty", wrap=True), self._form.rowCount(), 0, 1, 2)
            group, first = QButtonGroup(self), self._form.rowCount()
            columns = 1 if len(question.answers) <= IN_ONE_COLUMN else 2
            for n, (word, text) in enumerate(question.answers.items()):
                button = tool_button(f"{len(self._answers) + 1}.  {text}", f"saw_{word}", self._report)
                button.setCheckable(True)
                button.setMinimumHeight(round(2.3 * button.font().pixelSize()))
                button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
                group.addButton(button, n)
                self._answers.append(button)
                self._form.addWidget(button, first + n // columns, n % columns, 1, 3 - columns)
                button.show()
            self._groups.append(group)

    def _report(self) -> None:
        """Once every question has its answer."""
        chosen = [group.checkedId() for group in self._groups]
        if min(chosen) < 0:
            return
        visit, controller = self._visit, self._controller
        words = tuple(list(each.answers)[n] for each, n in zip(self._asked, chosen, strict=True))
        refused = controller.give(
            Saw(visit.subject, words, visit.kind == "train")
        )  # a lesson takes only the truth
        if controller.mode.guide and words != visit.truth:
            truth = in_words(visit.kind, visit.subject, visit.truth, controller.shift.scene.by_lamp)
            self.correction.setText(tr("Look again. {truth}", truth=truth))
            self._ask(visit.questions)
            self.setFocus()
        elif not refused:
            controller.give(ComeIn())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        number = event.key() - Qt.Key.Key_1
        if event.key() == Qt.Key.Key_Escape:
            self._come_in.click()
        elif 0 <= number < len(self._answers) and not event.isAutoRepeat():
            self._answers[number].click()
        else:
            super().keyPressEvent(event)


def _waiting_for(visit: VisitView) -> str:
    if visit.clamp_is_going_on:
        return tr("Watch the clamp and the padlock go on.")
    if visit.body is None:
        return tr("You are on your way, and the panel is out of reach. Next event saves the wait.")
    if visit.body.piece.is_standing:
        return tr("It is standing. If it waits for you, come in.")
    if visit.body.sightings[1:] == ():
        return tr("Look at its last vehicle as it goes by.")
    return tr("Exchange all-right signals with its crew, and look at its last vehicle as it goes by.")
