"""Who is at the desk, and what he will do there."""

from collections.abc import Sequence
from datetime import timedelta
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QInputDialog, QVBoxLayout, QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.reader import first_layout, load_station, shipped_layouts
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.office.results import best_attempts
from app.office.suggestion import suggestion_for
from app.training.drills.reader import read_drill
from app.training.lessons.lesson import Lesson
from app.training.lessons.reader import read_lesson
from app.training.lessons.sitting import rehearse
from app.ui.common.duties import describe_station
from app.ui.common.modes import MODES
from app.ui.common.saving import ask_for_toml
from app.ui.common.widgets import Card, label, language_button, menu_button, message, push_button
from app.ui.start.choice import ChoiceCard
from app.ui.start.course import CourseCard
from app.ui.start.own_stations import offer_own_stations, saved_stations


class StartScreen(QWidget):
    drill_chosen = Signal(object, str, bool)  # with the mode, and whether an instructor sits by
    lesson_chosen = Signal(object)
    station_chosen = Signal(str)
    going_on = Signal()
    progress_wanted = Signal()
    rules_wanted = Signal()
    language_switched = Signal()

    def __init__(self, office: Office, preferences: Preferences, menus: Sequence[QWidget] = ()) -> None:
        super().__init__()
        self._suggested_after: int | None = None  # a result's id; between attempts his own choice stands
        self._office, self._preferences = office, preferences
        self._data = office.path.parent
        self.course, self.choice = CourseCard(self._data), ChoiceCard(preferences)
        self._trainee = QComboBox()
        self._trainee.setObjectName("trainee")
        self._trainee.setAccessibleName(tr("Trainee"))
        self._trainee.setFixedWidth(240)
        self._interrupted, self._left_off = Card(), label(wrap=True)
        offer = partial(offer_own_stations, data=self._data, chosen=self.station_chosen.emit)
        self._own = menu_button(tr("Your own stations"), "own_stations", offer)
        self._lay_out(menus)
        self._trainee.activated.connect(self._choose_trainee)
        self.course.chosen.connect(self._show_choice)
        self.course.unreadable.connect(self._cannot_read)
        self.course.activated.connect(self._begin)
        self.choice.begun.connect(self._begin)
        self.choice.mode_chosen.connect(self._follow_mode)
        self._follow_mode()

    def refresh(self, at_the_desk: Duty | None) -> None:
        own = [str(each) for each in saved_stations(self._data)]
        for layout in dict.fromkeys([first_layout(), *shipped_layouts(), *own, self._preferences.layout]):
            if layout:
                self.course.show_station(layout)
        self._own.setVisible(bool(own))
        self.show_trainees()
        if at_the_desk:
            left = (
                at_the_desk.mode,
                at_the_desk.shift.station.name,
                at_the_desk.shift.time,
                at_the_desk.trainee,
            )
        elif stored := self._office.interrupted():
            record, reached = stored.record, timedelta(milliseconds=stored.reached)
            left = record.mode, record.name, record.started + reached, record.trainee
        else:
            self._interrupted.hide()
            return
        mode, station, time, trainee = left
        what = tr(
            "{mode} at {station}, left at {time}.",
            mode=MODES[mode].name,
            station=station,
            time=f"{time:%H:%M}",
        )
        # A classroom shares its computers, and the result will go to whoever began.
        whose = [each.name for each in self._office.trainees() if each.id == trainee]
        self._left_off.setText(": ".join([*whose, what]))
        self._interrupted.show()

    def show_trainees(self) -> None:
        self._trainee.clear()
        self._trainee.addItem(tr("No name"), None)
        for trainee in self._office.trainees():
            self._trainee.addItem(trainee.name, trainee.id)
        self._trainee.setCurrentIndex(max(0, self._trainee.findData(self._preferences.trainee)))
        trainee, office = self._trainee.currentData(), self._office
        history = office.history(trainee)
        self.course.show_scores(best_attempts(history), office.lessons_finished(trainee))
        if history and history[-1].id != self._suggested_after:
            self._suggested_after = history[-1].id
            if suggestion := suggestion_for(office, trainee):
                self.course.lead_to(suggestion.lesson, suggestion.drill)

    def _lay_out(self, menus: Sequence[QWidget]) -> None:
        top = QHBoxLayout()
        top.addWidget(label(tr("Station Master"), "title"), 1)
        top.addWidget(label(tr("Trainee")))
        top.addWidget(self._trainee)
        top.addWidget(push_button(tr("New trainee…"), "new_trainee", self._ask_for_name))
        top.addWidget(push_button(tr("Progress"), "progress", self.progress_wanted.emit))
        top.addSpacing(16)
        top.addWidget(push_button(tr("Rule book"), "rule_book", self.rules_wanted.emit))
        for menu in menus:
            top.addWidget(menu)
        top.addWidget(language_button(self.language_switched.emit))

        opening = QHBoxLayout()
        opening.addWidget(push_button(tr("Open a drill file…"), "open_drill", self._open_drill))
        opening.addWidget(push_button(tr("Open a lesson file…"), "open_lesson", self._open_lesson))
        more = tr("Each station's own drills are at the end of the list.")
        opening.addWidget(label(more, "faint", wrap=True), 1)
        self.course.column.addLayout(opening)

        going_on = QHBoxLayout()
        going_on.addWidget(self._left_off, 1)
        going_on.addWidget(push_button(tr("Go on with it"), "go_on", self.going_on.emit))
        self._interrupted.column.addWidget(label(tr("The shift that was interrupted"), "heading"))
        self._interrupted.column.addLayout(going_on)

        free = Card()
        free.column.addWidget(label(tr("A free shift, with the station's timetable"), "heading"))
        for name in shipped_layouts():
            text = describe_station(load_station(name))
            free.column.addWidget(push_button(text, f"free_{name}", partial(self.station_chosen.emit, name)))
        others = QHBoxLayout()
        others.addWidget(push_button(tr("Open a layout file…"), "open_layout", self._open_layout), 1)
        others.addWidget(self._own)
        free.column.addLayout(others)

        right = QVBoxLayout()
        for card, stretch in ((self._interrupted, 0), (self.choice, 1), (free, 0)):
            card.column.setContentsMargins(14, 8, 14, 12)
            right.addWidget(card, stretch)
        body = QHBoxLayout()
        body.addWidget(self.course, 1)
        body.addLayout(right, 1)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(12, 8, 12, 6)
        whole.setSpacing(8)
        whole.addLayout(top)
        whole.addLayout(body, 1)
        whole.addWidget(
            label(tr("For training only. Nothing here is an authority for train working."), "faint")
        )

    def _follow_mode(self) -> None:
        self.course.hide_titles(self._preferences.mode == "exam")
        self._show_choice()

    def _show_choice(self) -> None:
        chosen = self.course.choice
        if isinstance(chosen, Lesson):
            self.choice.show_lesson(chosen)
        else:
            self.choice.show_drill(chosen)

    def _begin(self) -> None:
        chosen = self.course.choice
        if isinstance(chosen, Lesson):
            self.lesson_chosen.emit(chosen)
        else:
            self.drill_chosen.emit(chosen, self._preferences.mode, self.choice.instructed.isChecked())

    def _choose_trainee(self) -> None:
        self._use(self._trainee.currentData())

    def _use(self, trainee: int | None) -> None:
        self._preferences.trainee = trainee
        self._preferences.save()
        self.course.list.setCurrentIndex(self.course.list.rootIndex())
        self.show_trainees()

    def _ask_for_name(self) -> None:
        dialog = QInputDialog(self)
        dialog.setWindowTitle(tr("New trainee"))
        dialog.setLabelText(tr("The trainee's name"))
        dialog.setOkButtonText(tr("Add"))
        dialog.setCancelButtonText(tr("Cancel"))
        dialog.textValueSelected.connect(self._add_trainee)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _add_trainee(self, name: str) -> None:
        try:
            self._use(self._office.add_trainee(name).id)
        except BadInput as error:
            message(self, tr("New trainee"), str(error))

    def _open_drill(self) -> None:
        if path := ask_for_toml(self, tr("Open a drill file")):
            self.show_drill(Path(path))

    def show_drill(self, path: Path) -> None:
        try:
            self.course.add_file(read_drill(path))
        except BadInput as error:
            self._cannot_read(str(error))

    def _cannot_read(self, why: str) -> None:
        message(self, tr("The drill cannot be opened"), why)

    def _open_lesson(self) -> None:
        if path := ask_for_toml(self, tr("Open a lesson file")):
            try:
                lesson = read_lesson(Path(path))
                rehearse(lesson)  # so that its author hears of a fault now, and no trainee meets it half way
            except BadInput as error:
                message(self, tr("The lesson cannot be opened"), str(error))
            else:
                self.lesson_chosen.emit(lesson)

    def _open_layout(self) -> None:
        if path := ask_for_toml(self, tr("Open a layout file")):
            self.station_chosen.emit(path)
