"""One shift or drill at the desk, with all that lives only as long as it does."""

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from app.base.errors import BadInput
from app.base.events import Logged, RunStopped
from app.base.text import tr
from app.layout.reader import load_station
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.training.lead_in import HandOver
from app.ui.common.briefing import Briefing
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import bring_up, discard, if_open, message, offer
from app.ui.desk.fading import Fading
from app.ui.desk.model_player import ModelPlayer
from app.ui.desk.pace import Pace
from app.ui.desk.papers import Papers
from app.ui.desk.reopening import reopen_saving, what_is_open

if TYPE_CHECKING:
    from app.ui.instructor.window import InstructorWindow


class ShiftSession(QObject):
    over = Signal()

    def __init__(
        self,
        office: Office,
        duty: Duty,
        preferences: Preferences,
        window: QWidget,
        controller: Callable[[Duty, QObject], ShiftController] = ShiftController,
    ) -> None:
        super().__init__(window)
        self._office, self._window = office, window
        self._last_opened = preferences.layout
        self.controller = controller(duty, self)
        self.fading = Fading(self.controller, self)
        self.pace = Pace(self.controller, preferences, self)
        self.papers = Papers(self.controller, office, window)
        self.model = ModelPlayer(self.controller, self.pace, self.papers, self)
        self.instructor: InstructorWindow | None = None
        self.briefing: Briefing | None = None
        # Not at once: the desk must not be taken away in the middle of a click on it.
        self._ending = QTimer(self, singleShot=True, interval=0)
        self._ending.timeout.connect(self.over)
        self.controller.changed.connect(self._see_if_over)
        self.controller.happened.connect(self._hear)

    @property
    def layout(self) -> str:
        """Where its station is to be found. A shift that was taken up need not be at the one last opened."""
        if drill := self.controller.duty.drill:
            return drill.layout
        with suppress(BadInput):
            if self._last_opened and load_station(self._last_opened).id == self.controller.station.id:
                return self._last_opened
        return self.controller.station.id

    def begin(self) -> None:
        if self.controller.duty.drill:
            self.brief(then=1)
        else:
            self.pace.set_speed(1)

    def brief(self, then: int | None = None) -> None:
        """The clock stands while it is read, and `then` goes on at this speed, or as it did."""
        drill, speed = self.controller.duty.drill, self.pace.speed if then is None else then
        if drill is None or self.briefing:
            return

        def go_on() -> None:
            if self.briefing:
                self.briefing = None
                self.pace.set_speed(speed)

        self.pace.pause()
        handed = self.controller.duty.hand_over or HandOver(0, "")
        begun = self.controller.shift.now > handed.time
        self.briefing = Briefing(drill, self.controller.mode, begun, self._window, handed.note)
        self.briefing.finished.connect(go_on)
        self.briefing.open()

    def ask_to_finish(self) -> None:
        if self.controller.duty.drill is None:
            text = tr("The shift will be marked as it stands, and cannot be taken up again.")
        else:
            text = tr("The drill is not over. Whatever is still to be done will be marked as left undone.")
        box = message(self._window, tr("Finish now?"), text, close=tr("Go on"))
        offer(box, tr("Finish"), "finish_now").clicked.connect(self.over)

    def open_instructor(self) -> None:
        from app.ui.instructor.window import InstructorWindow  # most shifts never need it, or tomlkit

        self.instructor = self.instructor or InstructorWindow(
            self.controller, self._office, self.layout, self._window
        )
        bring_up(self.instructor)
        if not self.controller.mode.helps:
            self.controller.note_help("watched")
        if self.briefing:  # it must not be hidden: nothing else can be clicked while it is open
            bring_up(self.briefing)

    def close_windows(self) -> None:
        windows, self.briefing, self.instructor = (self.briefing, self.instructor), None, None
        for window in windows:
            discard(window)
        self.papers.close()

    def retranslate(self) -> None:
        """Each open window is made again, with whatever is half written in it."""
        instructor, briefed = if_open(self.instructor), self.briefing is not None
        saving = if_open(instructor.saving) if instructor else None
        reopen_papers = what_is_open(self.papers)
        self.close_windows()
        reopen_papers()
        if instructor:
            self.open_instructor()
        if saving and self.instructor:
            reopen_saving(saving, self.instructor)
        if briefed:
            self.brief(then=1)

    def rest(self) -> None:
        """The trainee leaves the desk."""
        self.model.take_over(False)
        self.pace.pause()
        self._ending.stop()
        self.close_windows()

    def end(self) -> None:
        self.rest()
        self.papers.deleteLater()
        self.deleteLater()

    def _hear(self, log: list[Logged]) -> None:
        for logged in log:
            if isinstance(logged.event, RunStopped):
                lines = list(map(str, logged.event.account))
                if self.controller.duty.drill is None:
                    lines += ["", tr("Begin a new shift, or have the instructor remove both trains.")]
                message(self._window, tr("Two trains have met"), "\n".join(lines)).setObjectName("account")

    def _see_if_over(self) -> None:
        if self.controller.is_over:
            self._ending.start()
