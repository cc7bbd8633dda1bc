"""What the main window holds: the start screen or the desk. It outlives shifts and changes of language."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QKeyEvent
from PySide6.QtWidgets import QMessageBox, QStackedWidget

from app.base.errors import BadInput
from app.base.text import language, tr
from app.layout.opening import open_layout
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.office.records import Mode, StoredShift
from app.training.drills.drill import Drill
from app.training.lessons.lesson import Lesson
from app.ui.common.controller import ShiftController
from app.ui.common.duties import TakenUp, new_duty, take_up
from app.ui.common.language import speak
from app.ui.common.widgets import LANGUAGE_KEYS, bring_up, discard, message
from app.ui.common.window_geometry import DESK_SCREEN, WindowGeometry
from app.ui.desk.keys import on_key
from app.ui.desk.pace import Pace
from app.ui.desk.papers import Papers
from app.ui.desk.screen import DeskScreen
from app.ui.desk.session import ShiftSession
from app.ui.hardware.shapes import show_shapes
from app.ui.hardware.sound import Sounds
from app.ui.panel.view import PanelWidget
from app.ui.shell import backup
from app.ui.shell.editor_launcher import EditorLauncher
from app.ui.shell.lesson_launcher import LessonLauncher
from app.ui.shell.menus import WindowMenus
from app.ui.shell.side_windows import SideWindows
from app.ui.start.screen import StartScreen


class MainWindow(QStackedWidget):
    def __init__(self, office: Office, preferences: Preferences) -> None:
        super().__init__()
        self._office, self.preferences = office, preferences
        self._session: ShiftSession | None = None
        self._desk_screen: DeskScreen | None = None
        self.start: StartScreen | None = None
        self.places = WindowGeometry(preferences, self)
        self.places.look_after(self)
        on_key(self, LANGUAGE_KEYS, self.switch_language).setContext(Qt.ShortcutContext.ApplicationShortcut)
        self.editors = EditorLauncher(self, office.path.parent)
        self.side_windows = SideWindows(office, self)
        self._menus = WindowMenus(office, preferences, self.editors, self)
        self.sounds = Sounds(self)
        self.lessons = LessonLauncher(office, preferences, self.sounds, self.side_windows, self)
        self._listen()
        self._follow_settings()
        self.sounds.unavailable.connect(self._say_there_is_no_sound)

    def _listen(self) -> None:
        menus, editors, side_windows = self._menus, self.editors, self.side_windows
        menus.start_wanted.connect(self.show_start)
        menus.again_wanted.connect(self.start_again)
        menus.station_chosen.connect(self.go_to)
        menus.setting_toggled.connect(self.toggle)
        menus.restore_wanted.connect(self.restore)
        menus.rules_wanted.connect(side_windows.open_rule_book)
        menus.language_wanted.connect(self.switch_language)
        editors.opening.connect(self.pause)
        editors.panel_editor_closed.connect(self._refresh_start)
        editors.drill_saved.connect(lambda path: self.show_start().show_drill(path))
        editors.shift_wanted.connect(self.rehearse_shift)
        editors.drill_wanted.connect(self.rehearse_drill)
        editors.language_wanted.connect(self.switch_language)
        self.lessons.left.connect(self.show_start)
        self.lessons.language_wanted.connect(self.switch_language)
        self.lessons.store_failed.connect(self._cannot_store)
        side_windows.try_again.connect(self._try_again)
        side_windows.drill_wanted.connect(self._begin_suggested)
        side_windows.close_wanted.connect(self._close_stored)
        side_windows.again_wanted.connect(self._begin_stored_again)
        side_windows.trainees_changed.connect(self._show_trainees)

    @property
    def session(self) -> ShiftSession:
        assert self._session is not None
        return self._session

    @property
    def desk_screen(self) -> DeskScreen:
        assert self._desk_screen is not None
        return self._desk_screen

    @property
    def controller(self) -> ShiftController:
        return self.session.controller

    @property
    def pace(self) -> Pace:
        return self.session.pace

    @property
    def papers(self) -> Papers:
        return self.session.papers

    @property
    def trainee(self) -> int | None:
        """The profile last chosen, if these records have it."""
        return next((t.id for t in self._office.trainees() if t.id == self.preferences.trainee), None)

    def open_shift(self, duty: Duty, panel: PanelWidget | None = None) -> None:
        """With the clock paused; and at this panel, if it has been drawn already."""
        self._end_session()
        self.lessons.close()
        self._session = ShiftSession(self._office, duty, self.preferences, self)
        self.session.over.connect(self.finish)
        self.side_windows.show_station(self.controller.station)
        self.controller.store_failed.connect(self._cannot_store)
        self._build(panel)
        self._show_desk()

    def show_start(self) -> StartScreen:
        self._leave_desk()
        self.lessons.close()
        if self.start is None:
            menus = self._menus.for_start_screen(lambda: self.start.course.drill if self.start else None)
            self.start = StartScreen(self._office, self.preferences, menus)
            self.start.drill_chosen.connect(self.begin_drill)
            self.start.lesson_chosen.connect(self.begin_lesson)
            self.start.station_chosen.connect(partial(self.go_to, fresh=True))
            self.start.going_on.connect(self._go_on)
            self.start.progress_wanted.connect(self.side_windows.open_trainees)
            self.start.rules_wanted.connect(self.side_windows.open_rule_book)
            self.start.language_switched.connect(self.switch_language)
            self.addWidget(self.start)
        self.start.refresh(self.controller.duty if self._session else None)
        self.setCurrentWidget(self.start)
        self.setWindowTitle(tr("Station Master"))
        return self.start

    def begin_lesson(self, lesson: Lesson, panel: PanelWidget | None = None) -> None:
        self._leave_desk()
        if not self.lessons.open(lesson, self.trainee, panel):
            self.show_start()

    def begin_drill(self, drill: Drill, mode: Mode, instructed: bool = False) -> None:
        if self._begin_attempt(drill, mode, self.trainee) and instructed:
            self.session.open_instructor()
            if briefing := self.session.briefing:  # it opens later, and brings the desk up with it
                briefing.finished.connect(self.session.open_instructor)

    def _begin_attempt(self, drill: Drill, mode: Mode, trainee: int | None) -> bool:
        at_failure = self.preferences.at_failure
        return self._change_to(partial(Duty.begin_attempt, self._office, drill, mode, trainee, at_failure))

    def _begin_suggested(self, drill: Drill | Lesson, mode: Mode, trainee: int | None) -> None:
        self.side_windows.close()
        if isinstance(drill, Lesson):
            self.begin_lesson(drill)
        else:
            self._begin_attempt(drill, mode, trainee)

    def go_to(self, layout: str, fresh: bool = False) -> None:
        try:
            station, timetable = open_layout(layout)
            self._leave_desk(pause=False)
            if fresh:
                taken = TakenUp(new_duty(self._office, station, timetable, None, self.trainee))
            else:
                taken = take_up(self._office, station, timetable, None, self.trainee)
        except BadInput as error:
            message(self, tr("The station cannot be opened"), str(error))
            return
        self.preferences.layout = layout
        self.preferences.save()
        self._change_to(lambda: taken.duty)
        self.desk_screen.tell(taken.news)
        if taken.left_behind:
            self.side_windows.open_stored_shift(taken.left_behind)

    def rehearse_shift(self, layout: str) -> None:
        bring_up(self)
        self.go_to(layout, fresh=True)

    def rehearse_drill(self, drill: Drill) -> None:
        bring_up(self)
        self.begin_drill(drill, self.preferences.mode)

    def start_again(self, started: datetime | None = None) -> None:
        duty = self.controller.duty
        if duty.drill:
            self._begin_attempt(duty.drill, duty.mode, duty.trainee)
        else:
            station, timetable = self.controller.station, duty.timetable
            self._change_to(partial(new_duty, self._office, station, timetable, started, self.trainee))

    def finish(self) -> None:
        if self._session is None:  # it ended by itself while the question was open
            return
        self._leave_desk()
        try:
            result = self.controller.duty.finish()
        except BadInput as error:
            self._cannot_store(str(error))
            return
        self._end_session()
        self.show_start()
        self.side_windows.open_debrief(result)
        for box in self.findChildren(QMessageBox, "account"):
            box.raise_()

    def toggle(self, name: str) -> None:
        setattr(self.preferences, name, not getattr(self.preferences, name))
        self.preferences.save()
        self._follow_settings()

    def _follow_settings(self) -> None:
        self.sounds.muted = not self.preferences.sound
        show_shapes(self.preferences.shapes)
        if self._desk_screen:
            self._desk_screen.refresh()
        if debrief := self.side_windows.debrief:
            debrief.take_up(debrief.page, debrief.time)

    def switch_language(self) -> None:
        self.preferences.language = "hi" if language() == "en" else "en"
        self.preferences.save()
        speak(self.preferences.language)
        at_start = self.currentWidget() is self.start
        chosen = self.start.course.choice if self.start else None
        discard(self.start)
        self.start = None
        if self._session:
            self.desk_screen.let_go()
            self._build()
        if at_start:
            self.show_start().course.choose(chosen)
        elif self.lessons.screen:
            self.lessons.retranslate()
        else:
            self._show_desk()
        self.side_windows.retranslate()
        self.editors.retranslate()
        if self._session:
            self.session.retranslate()

    def restore(self, file: Path) -> None:
        self._leave_desk()
        self._end_session()
        self.side_windows.close()
        news = backup.restore(self._office, file)
        self.show_start()
        message(self, tr("Restore a backup"), news)

    def pause(self) -> None:
        if self._session:
            self.pace.pause()

    def _build(self, panel: PanelWidget | None = None) -> None:
        self._drop_desk_screen()
        menus = self._menus.for_desk(self.session)
        self._desk_screen = DeskScreen(self.session, self.sounds, self.preferences, menus, panel)
        self.desk_screen.trains.guide.rule_requested.connect(self.side_windows.open_rule_book)
        self.addWidget(self.desk_screen)
        self.places.keep_dividers(self.desk_screen, DESK_SCREEN)

    def _drop_desk_screen(self) -> None:
        if self._desk_screen:
            self.removeWidget(self._desk_screen)
        discard(self._desk_screen)
        self._desk_screen = None

    def _show_desk(self) -> None:
        if not self.controller.mode.helps:
            self.side_windows.close()
        self.setCurrentWidget(self.desk_screen)
        self.setWindowTitle(tr("Station Master: {station}", station=self.controller.station.name))
        self.desk_screen.refresh()
        self.desk_screen.panel.setFocus()

    def _refresh_start(self) -> None:
        if self.start and self.start.isVisible():
            self.show_start()

    def _show_trainees(self) -> None:
        if self.start:
            self.start.show_trainees()

    def _go_on(self) -> None:
        if self._session:
            self.side_windows.show_station(self.controller.station)  # a lesson may have been at another
            self._show_desk()
            self.session.begin()
        elif stored := self._office.interrupted():
            self._change_to(partial(Duty.resume, self._office, stored), stored)

    def _try_again(self, result: int, moment: int) -> None:
        again = partial(Duty.again_from, self._office, result, moment)
        if self._change_to(again, self._office.shift_of(result)):
            self.side_windows.close()

    def _close_stored(self, stored: StoredShift) -> None:
        try:
            self._office.close_shift(stored.id)
        except BadInput as error:
            self._cannot_store(str(error))
            return
        self.side_windows.close()
        self._refresh_start()

    def _begin_stored_again(self, stored: StoredShift) -> None:
        try:
            duty = Duty.begin_again(self._office, stored.record)
        except BadInput as error:
            message(self.side_windows.stored_shift, tr("That shift cannot be begun again"), str(error))
            return
        self._close_stored(stored)
        self._change_to(lambda: duty)

    def _change_to(self, make: Callable[[], Duty | None], stored: StoredShift | None = None) -> bool:
        """If `make` cannot repeat the `stored` shift, that is opened to be read."""
        self._leave_desk()
        try:
            duty = make()
        except BadInput as error:
            self._cannot_store(str(error))
            return False
        if duty:
            self.open_shift(duty)
            self.session.begin()
        elif stored:
            self.side_windows.open_stored_shift(stored)
        return duty is not None

    def _leave_desk(self, pause: bool = True) -> None:
        if self._session is None:
            return
        if pause:
            self.desk_screen.let_go()
            self.session.rest()
            self.sounds.buzzer(False)
        try:
            self.controller.duty.save()
        except BadInput as error:
            self._cannot_store(str(error))

    def _end_session(self) -> None:
        if self._session:
            self._session.end()
        self._session = None
        self._drop_desk_screen()
        self.sounds.buzzer(False)

    def _cannot_store(self, why: str) -> None:
        if not any(each.isVisible() for each in self.findChildren(QMessageBox, "cannot_store")):
            message(self, tr("The records cannot be written"), why).setObjectName("cannot_store")

    @property
    def _desk_in_use(self) -> DeskScreen | None:
        return self.lessons.screen.desk if self.lessons.screen else self._desk_screen

    def _say_there_is_no_sound(self) -> None:
        if desk := self._desk_in_use:
            desk.tell(tr("No sound can be played here. Every bell and buzzer also shows on the desk."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and (desk := self._desk_in_use):
            desk.let_go()
        else:
            super().keyPressEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.editors.close():
            event.ignore()
            return
        self._leave_desk()
        self.lessons.close()
        self.side_windows.close()
        self.preferences.save()
        self.sounds.muted = True
        super().closeEvent(event)
