"""Puts a lesson into the main window, and records it when it is finished."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QStackedWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.office.office import Office
from app.office.preferences import Preferences
from app.training.lessons.lesson import Lesson
from app.ui.common.widgets import discard, message
from app.ui.hardware.sound import Sounds
from app.ui.panel.view import PanelWidget
from app.ui.shell.side_windows import SideWindows

if TYPE_CHECKING:
    from app.training.lessons.sitting import Sitting
    from app.ui.lessons.screen import LessonScreen


class LessonLauncher(QObject):
    left = Signal()
    language_wanted = Signal()
    store_failed = Signal(str)

    def __init__(
        self,
        office: Office,
        preferences: Preferences,
        sounds: Sounds,
        side_windows: SideWindows,
        window: QStackedWidget,
    ) -> None:
        super().__init__(window)
        self._office, self._preferences, self._sounds = office, preferences, sounds
        self._side_windows, self._window = side_windows, window
        self.screen: LessonScreen | None = None
        self._trainee: int | None = None

    def open(self, lesson: Lesson, trainee: int | None, panel: PanelWidget | None = None) -> bool:
        from app.ui.lessons.screen import LessonScreen

        self.close()
        try:
            self.screen = screen = LessonScreen(lesson, self._sounds, self._preferences)
        except (BadInput, OSError) as error:
            message(self._window, tr("The lesson cannot be opened"), str(error))
            return False
        self._trainee = trainee
        screen.left.connect(self.left)
        screen.language_wanted.connect(self.language_wanted)
        screen.finished.connect(self._record)
        screen.rule_requested.connect(self._side_windows.open_rule_book)
        screen.station_shown.connect(self._side_windows.show_station)
        self._window.addWidget(screen)
        self._window.setCurrentWidget(screen)
        screen.begin(panel)
        self._name_window()
        return True

    def retranslate(self) -> None:
        if self.screen:
            self.screen.retranslate()
            self._name_window()

    def close(self) -> None:
        screen, self.screen = self.screen, None
        if screen:
            screen.end()
            self._window.removeWidget(screen)
            discard(screen)

    def _name_window(self) -> None:
        assert self.screen is not None
        station = self.screen.controller.station
        self._window.setWindowTitle(tr("Station Master: {station}", station=station.name))

    def _record(self, sitting: "Sitting") -> None:
        try:
            self._office.finish_lesson(self._trainee, sitting.lesson.id, sitting.right)
        except BadInput as error:
            self.store_failed.emit(str(error))
