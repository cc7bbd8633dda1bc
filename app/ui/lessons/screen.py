"""One lesson at the desk. Each scene is a shift of its own, in books that are thrown away afterwards."""

import random
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QToolButton, QWidget

from app.base.text import Name, tr
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.training.lessons.lesson import Lesson, Step
from app.training.lessons.sitting import Sitting
from app.ui.common.widgets import discard, language_button, tool_button
from app.ui.desk.guide import how_to
from app.ui.desk.screen import DeskScreen
from app.ui.desk.session import ShiftSession
from app.ui.hardware.sound import Sounds
from app.ui.lessons.card import LessonCard
from app.ui.lessons.controller import LessonController
from app.ui.lessons.spotlight import Spotlight
from app.ui.panel.view import PanelWidget


class LessonScreen(QStackedWidget):
    finished = Signal(object)  # the Sitting, once its last page is done
    left = Signal()
    rule_requested = Signal(str)
    station_shown = Signal(object)
    language_wanted = Signal()

    def __init__(
        self, lesson: Lesson, sounds: Sounds, preferences: Preferences, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self.sitting = Sitting(lesson, random.randrange(1_000_000))
        self._sounds, self._preferences = sounds, preferences
        self._folder = TemporaryDirectory(prefix="stationmaster-lesson-", ignore_cleanup_errors=True)
        self._office = Office(Path(self._folder.name))
        self.session: ShiftSession
        self.controller: LessonController
        self.desk: DeskScreen
        self.card: LessonCard
        self.spotlight: Spotlight

    def begin(self, panel: PanelWidget | None = None) -> None:
        """At this panel, if it has been drawn already."""
        self._set_scene(panel)
        self._open_page()

    def retranslate(self) -> None:
        self.desk.let_go()
        self._build()
        self.session.retranslate()

    def end(self) -> None:
        self._strike_scene()
        self._office.close()
        self._folder.cleanup()

    def _set_scene(self, panel: PanelWidget | None = None) -> None:
        sitting = self.sitting
        scene = replace(sitting.stage.scene, title=sitting.lesson.title)
        duty = Duty.begin_drill(self._office, scene, "guided")
        self.session = ShiftSession(
            self._office, duty, self._preferences, self, partial(LessonController, sitting)
        )
        assert isinstance(self.session.controller, LessonController)
        self.controller = self.session.controller
        self.controller.changed.connect(self._refresh)
        self.controller.caught_up.connect(self._go_on_unless_there_is_more)
        self._build(panel)
        self.station_shown.emit(scene.station)

    def _strike_scene(self) -> None:
        self.controller.stop()
        self.session.end()
        self._sounds.buzzer(False)

    def _build(self, panel: PanelWidget | None = None) -> None:
        old = self.currentWidget()
        menus: list[QToolButton] = [
            tool_button(tr("Leave the lesson"), "leave_lesson", self.left.emit),
            language_button(self.language_wanted.emit),
        ]
        self.desk = DeskScreen(self.session, self._sounds, self._preferences, menus, panel)
        self.card, self.spotlight = LessonCard(self.sitting), Spotlight(self.desk)
        self.desk.trains.make_room_for(self.card)
        card = self.card
        card.next.clicked.connect(self._go_on)
        card.back.clicked.connect(self._go_back)
        card.ask_how.clicked.connect(self.session.fading.reveal)
        card.show_me.clicked.connect(self._show_me)
        card.answered.connect(self._answer)
        card.rule_requested.connect(self.rule_requested)
        self._refresh()
        self.addWidget(self.desk)
        self.setCurrentWidget(self.desk)
        if old:
            self.removeWidget(old)
            discard(old)

    def _refresh(self) -> None:
        sitting, controller = self.sitting, self.controller
        command = controller.next_command if self.session.fading.shows_the_click else None
        self.card.refresh(controller.is_playing, how_to(command, controller.station) if command else "")
        names = () if sitting.is_over else sitting.page.points_at
        self.desk.trains.list.setVisible("trains" in names)
        self.spotlight.point_at(names)

    def _go_on_unless_there_is_more(self) -> None:
        """A step with nothing to say of its result costs no click on Next."""
        page = self.sitting.page
        if isinstance(page, Step) and page.do and self.sitting.is_done and not page.result:
            self._go_on()
        else:
            self._offer()

    def _go_on(self) -> None:
        if self.sitting.is_over:
            self.left.emit()
            return
        self.sitting.go_on()
        if self.sitting.is_over:
            self.finished.emit(self.sitting)
        self._turn_page()

    def _go_back(self) -> None:
        self.sitting.go_back()
        self._turn_page()

    def _turn_page(self) -> None:
        self.desk.let_go()
        self.session.close_windows()
        if not self.controller.follows(self.sitting.stage):
            self._strike_scene()
            self._set_scene()
        self._open_page()

    def _open_page(self) -> None:
        self.desk.tell(None)
        if self.controller.is_behind:
            self.controller.play()
        self._offer()

    def _offer(self) -> None:
        page = self.sitting.page
        self.session.fading.is_off = isinstance(page, Step) and not page.is_unaided
        self.controller.look()
        self.card.take_focus(self.desk.panel)

    def _answer(self, answer: Name) -> None:
        self.sitting.answer(answer)
        self._offer()

    def _show_me(self) -> None:
        self.desk.let_go()
        model, wanted = self.session.model, self.controller.next_command
        model.show_me()
        if wanted and not model.showing:  # he will not say the same thing twice running
            self.controller.give(wanted)
