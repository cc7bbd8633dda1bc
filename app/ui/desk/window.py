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
from app.office.records import Mode
from app.training.drills.drill import Drill
from app.ui.desk import safekeeping
from app.ui.desk.desktop import Desktop
from app.ui.desk.duties import new_duty, take_up
from app.ui.desk.keys import on_key
from app.ui.desk.library import Library
from app.ui.desk.menus import WindowMenus
from app.ui.desk.pace import Pace
from app.ui.desk.papers import Papers
from app.ui.desk.places import DESKTOP, Places
from app.ui.desk.sitting import Sitting
from app.ui.desk.watch import Watch
from app.ui.desk.workshop import Workshop
from app.ui.hardware.shapes import show_shapes
from app.ui.language import speak
from app.ui.panel.view import PanelWidget
from app.ui.sound import Sounds
from app.ui.start.screen import StartScreen
from app.ui.widgets import LANGUAGE_KEYS, discard, message


class Desk(QStackedWidget):
    def __init__(self, office: Office, preferences: Preferences) -> None:
        super().__init__()
        self._office, self.preferences = office, preferences
        self._sitting: Sitting | None = None
        self._desktop: Desktop | None = None
        self.start: StartScreen | None = None
        self.places, self._menus = Places(preferences, self), WindowMenus(self, office)
        self.places.look_after(self)
        on_key(self, LANGUAGE_KEYS, self.switch_language).setContext(Qt.ShortcutContext.ApplicationShortcut)
        self.workshop = Workshop(self, office.path.parent)
        self.library = Library(office, self)
        self.library.try_again.connect(self._try_again)
        self.library.trainees_changed.connect(self._show_trainees)
        self.sounds = Sounds(self)
        self._follow_settings()
        self.sounds.unavailable.connect(
            lambda: self.desktop.tell(
                tr("No sound can be played here. Every bell and buzzer also shows on the desk.")
            )
        )

    @property
    def sitting(self) -> Sitting:
        assert self._sitting is not None
        return self._sitting

    @property
    def desktop(self) -> Desktop:
        assert self._desktop is not None
        return self._desktop

    @property
    def watch(self) -> Watch:
        return self.sitting.watch

    @property
    def pace(self) -> Pace:
        return self.sitting.pace

    @property
    def papers(self) -> Papers:
        return self.sitting.papers

    @property
    def trainee(self) -> int | None:
        """The profile last chosen, if these records have it."""
        return next((t.id for t in self._office.trainees() if t.id == self.preferences.trainee), None)

    def sit_down(self, duty: Duty, panel: PanelWidget | None = None) -> None:
        """With the clock paused; and at this panel, if it has been drawn already."""
        self._end_sitting()
        self._sitting = Sitting(self._office, duty, self.preferences, self)
        self.sitting.over.connect(self.finish)
        self.watch.store_failed.connect(self._cannot_store)
        self._build(panel)
        self._show_desk()

    def show_start(self) -> StartScreen:
        self._leave_desk()
        if self.start is None:
            self.start = StartScreen(self._office, self.preferences, self._menus.for_start_screen())
            self.start.drill_chosen.connect(self.begin_drill)
            self.start.station_chosen.connect(partial(self.go_to, fresh=True))
            self.start.going_on.connect(self._go_on)
            self.start.progress_wanted.connect(self.library.open_trainees)
            self.start.rules_wanted.connect(self.library.open_rule_book)
            self.start.language_switched.connect(self.switch_language)
            self.addWidget(self.start)
        self.start.refresh(self.watch.duty if self._sitting else None)
        self.setCurrentWidget(self.start)
        self.setWindowTitle(tr("Station Master"))
        return self.start

    def begin_drill(self, drill: Drill, mode: Mode, instructed: bool = False) -> None:
        begun = self._change_to(lambda: Duty.begin_drill(self._office, drill, mode, self.trainee))
        if begun and instructed:
            self.sitting.open_instructor()
            if briefing := self.sitting.briefing:  # it opens later, and brings the desk up with it
                briefing.finished.connect(self.sitting.open_instructor)

    def go_to(self, layout: str, fresh: bool = False) -> None:
        try:
            station, timetable = open_layout(layout)
            self._leave_desk(pause=False)
            if fresh:
                duty, news = new_duty(self._office, station, timetable, None, self.trainee), ""
            else:
                duty, news = take_up(self._office, station, timetable, None, self.trainee)
        except BadInput as error:
            message(self, tr("The station cannot be opened"), str(error))
            return
        self.preferences.layout = layout
        self.preferences.save()
        self._change_to(lambda: duty)
        self.desktop.tell(news)

    def start_again(self, started: datetime | None = None) -> None:
        duty = self.watch.duty
        if duty.drill:
            self._change_to(partial(Duty.begin_drill, self._office, duty.drill, duty.mode, duty.trainee))
        else:
            station, timetable = self.watch.station, duty.timetable
            self._change_to(partial(new_duty, self._office, station, timetable, started, self.trainee))

    def finish(self) -> None:
        if self._sitting is None:  # it ended by itself while the question was open
            return
        self._leave_desk()
        try:
            result = self.watch.duty.finish()
        except BadInput as error:
            self._cannot_store(str(error))
            return
        self._end_sitting()
        self.show_start()
        self.library.open_debrief(result)
        for box in self.findChildren(QMessageBox, "account"):
            box.raise_()

    def toggle(self, name: str) -> None:
        setattr(self.preferences, name, not getattr(self.preferences, name))
        self.preferences.save()
        self._follow_settings()

    def _follow_settings(self) -> None:
        self.sounds.muted = not self.preferences.sound
        show_shapes(self.preferences.shapes)
        if self._desktop:
            self._desktop.refresh()
        if debrief := self.library.debrief:
            debrief.go_to(debrief.time)

    def switch_language(self) -> None:
        self.preferences.language = "hi" if language() == "en" else "en"
        self.preferences.save()
        speak(self.preferences.language)
        at_start = self.currentWidget() is self.start
        chosen = self.start.course.drill if self.start else None
        discard(self.start)
        self.start = None
        if self._sitting:
            self.desktop.let_go()
            self._build()
        if at_start:
            self.show_start().course.choose(chosen)
        else:
            self._show_desk()
        self.library.retranslate()
        self.workshop.retranslate()
        if self._sitting:
            self.sitting.retranslate()

    def restore(self, backup: Path) -> None:
        self._leave_desk()
        self._end_sitting()
        self.library.close()
        news = safekeeping.restore(self._office, backup)
        self.show_start()
        message(self, tr("Restore a backup"), news)

    def pause(self) -> None:
        if self._sitting:
            self.pace.pause()

    def _build(self, panel: PanelWidget | None = None) -> None:
        self._drop_desktop()
        menus = self._menus.buttons()
        self._desktop = Desktop(self.sitting, self.sounds, self.preferences, menus, panel)
        self.desktop.trains.guide.rule_requested.connect(self.library.open_rule_book)
        self.addWidget(self.desktop)
        self.places.keep_dividers(self.desktop, DESKTOP)

    def _drop_desktop(self) -> None:
        if self._desktop:
            self.removeWidget(self._desktop)
        discard(self._desktop)
        self._desktop = None

    def _show_desk(self) -> None:
        if not self.watch.mode.helps:
            self.library.close()
        self.setCurrentWidget(self.desktop)
        self.setWindowTitle(tr("Station Master: {station}", station=self.watch.station.name))
        self.desktop.refresh()
        self.desktop.panel.setFocus()

    def _show_trainees(self) -> None:
        if self.start:
            self.start.show_trainees()

    def _go_on(self) -> None:
        def resume() -> Duty | None:
            stored = self._office.interrupted()
            return Duty.resume(self._office, stored) if stored else None

        if self._sitting:
            self._show_desk()
            self.sitting.begin()
        else:
            self._change_to(resume)

    def _try_again(self, result: int, moment: int) -> None:
        if self._change_to(partial(Duty.again_from, self._office, result, moment)):
            self.library.close()

    def _change_to(self, make: Callable[[], Duty | None]) -> bool:
        self._leave_desk()
        try:
            duty = make()
        except BadInput as error:
            self._cannot_store(str(error))
            return False
        if duty is None:
            why = tr("The station or the program has changed since it was worked. All records are kept.")
            message(self, tr("That shift cannot be taken up"), why)
            return False
        self.sit_down(duty)
        self.sitting.begin()
        return True

    def _leave_desk(self, pause: bool = True) -> None:
        if self._sitting is None:
            return
        if pause:
            self.desktop.let_go()
            self.sitting.rest()
            self.sounds.buzzer(False)
        try:
            self.watch.duty.save()
        except BadInput as error:
            self._cannot_store(str(error))

    def _end_sitting(self) -> None:
        if self._sitting:
            self._sitting.end()
        self._sitting = None
        self._drop_desktop()
        self.sounds.buzzer(False)

    def _cannot_store(self, why: str) -> None:
        if not any(each.isVisible() for each in self.findChildren(QMessageBox, "cannot_store")):
            message(self, tr("The records cannot be written"), why).setObjectName("cannot_store")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._desktop:
            self.desktop.let_go()
        else:
            super().keyPressEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.workshop.close():
            event.ignore()
            return
        self._leave_desk()
        self.library.close()
        self.preferences.save()
        self.sounds.muted = True
        super().closeEvent(event)
