"""Turns the wall clock into simulated time. It decides only how much passes, never what happens."""

from PySide6.QtCore import QElapsedTimer, QObject, QTimer, Signal

from app.base.events import Event, Incident, Logged
from app.office.preferences import Preferences
from app.ui.common.attention import is_noticeable, needs_attention
from app.ui.common.controller import ShiftController

SPEEDS = (0, 1, 5, 30)
FRAME = 100  # milliseconds
LOOK_EVERY = 1000  # for the trains' speeds, when nothing else has changed
SAVE_EVERY = 5000  # the time reached, so that a crash in a quiet spell loses no more than this
LONGEST_FRAME = 500  # a laptop that has slept must not wake to a wrecked timetable
HURRY = SPEEDS[-1]
HURRY_AFTER = 2500  # time to read what was said, or to see what came of a step


class Pace(QObject):
    ticked = Signal()
    speed_changed = Signal()

    def __init__(
        self, controller: ShiftController, preferences: Preferences, parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self.speed = 0
        self.held = False  # while the model shows a step
        self.unattended = False  # the model answers the calls
        self._controller, self._preferences = controller, preferences
        self._unseen = self._unsaved = self._idle = 0
        self._stopwatch = QElapsedTimer()
        self._timer = QTimer(self, interval=FRAME)
        self._timer.timeout.connect(self._tick)
        controller.happened.connect(self._hear)
        controller.commanded.connect(self._wait_anew)
        controller.store_failed.connect(self.pause)

    @property
    def hurries(self) -> bool:
        """In a guided drill the waiting goes by fast, with no click."""
        controller = self._controller
        is_wanted = controller.mode.guide and self._preferences.hurry and self.speed == 1
        if (visit := controller.sight.visit) and visit.is_worth_watching:
            return False
        return is_wanted and controller.next_command is None and not controller.sight.panel.held

    @property
    def shown_speed(self) -> int:
        return HURRY if self.hurries and self._idle >= HURRY_AFTER else self.speed

    def _wait_anew(self) -> None:
        self._idle = 0

    def set_speed(self, speed: int) -> None:
        self.speed, self._idle = speed, 0
        self._stopwatch.start()
        if speed:
            self._timer.start()
        else:
            self._timer.stop()
        self.speed_changed.emit()

    def pause(self) -> None:
        self.set_speed(0)

    def _tick(self) -> None:
        self.run_for(min(self._stopwatch.restart(), LONGEST_FRAME))

    def run_for(self, real: int) -> None:
        """One frame, of this many milliseconds on the wall clock."""
        if self.held:
            return
        # A finger on a button is real time: at 30x its alarm would sound before the second click.
        speed = 1 if self._controller.sight.panel.held else self.shown_speed
        hurried = speed > self.speed
        self._idle = self._idle + real if self.hurries else 0
        stop_at = is_noticeable if hurried else self._slows_down if speed > 1 else None
        self._controller.pass_time(real * speed, stop_at)
        self._unseen += real
        if hurried or self._unseen >= LOOK_EVERY:
            self._unseen = 0
            self._controller.look()
        self._unsaved += real
        if self._unsaved >= SAVE_EVERY:
            self._unsaved = 0
            self._controller.save()
        self.ticked.emit()

    def _slows_down(self, event: Event) -> bool:
        for_calls = self._preferences.slow_for_calls and not self.unattended
        return isinstance(event, Incident) or (for_calls and needs_attention(event))

    def _hear(self, log: list[Logged]) -> None:
        self._unseen = LOOK_EVERY
        if any(self._controller.is_news(each.event) for each in log):
            self._wait_anew()
        if any(isinstance(each.event, Incident) for each in log):
            self.pause()
        elif self.speed > 1 and any(self._slows_down(each.event) for each in log):
            self.set_speed(1)
