"""The desk's side of a lesson: it lets only the step through, and follows the lesson's own railway."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from app.base.text import Text, say
from app.office.duty import Duty
from app.shift.commands import Command, Enter, Hold, in_person
from app.training.lessons.lesson import Step
from app.training.lessons.sitting import Sitting
from app.training.lessons.stage import Stage
from app.training.model.master import with_number
from app.training.model.sight import Advice, Sight
from app.ui.common.attention import time_to_the_sight
from app.ui.common.controller import ShiftController
from app.ui.common.modes import Mode

LESSON = Mode(say("Lesson"), say("Lesson"), guide=True, fills=True, is_lesson=True)
FRAME = 100  # milliseconds
LEAST_STEP = 2000  # of the station's time in a frame
TRAIN_STEP, CLAMP_STEP = 600, 250  # while there is something to watch outside
MOST_FRAMES = 50  # however long the wait is


class LessonController(ShiftController):
    """The sitting plays each wait at once. The desk takes a few seconds over it, so that he can watch."""

    caught_up = Signal()

    def __init__(self, sitting: Sitting, duty: Duty, parent: QObject | None = None) -> None:
        super().__init__(duty, parent)
        self.mode, self._sitting, self._stage = LESSON, sitting, sitting.stage
        self._followed = 0  # how many of the stage's commands the desk has had
        self._step = LEAST_STEP
        self._timer = QTimer(self, interval=FRAME)
        self._timer.timeout.connect(self._play_frame)
        self._run_to(self._stage.shift.now)
        self._look()

    @property
    def is_playing(self) -> bool:
        return self._timer.isActive()

    @property
    def is_behind(self) -> bool:
        return (self.shift.now, self._followed) != (self._stage.shift.now, len(self._stage.given))

    def follows(self, stage: Stage) -> bool:
        return stage is self._stage

    def give(self, command: Command, by_the_model: bool = False) -> Text | None:
        # The panel shows the first of two buttons by itself, and with time standing it sounds no alarm.
        return None if isinstance(command, Hold) else super().give(command, by_the_model)

    def _give(self, command: Command, by_the_model: bool = False) -> Text | None:
        if self.is_playing:
            return say("Wait a moment, and watch.")
        wanted, command = self._sitting.wanted, in_person(command)
        if isinstance(command, Enter) and isinstance(wanted, Enter) and command.entry and wanted.entry:
            command = replace(command, entry=wanted.entry)  # only the desk's book has numbered entries
        if objection := self._sitting.objection(command):
            return objection
        reason, page = super()._give(with_number(command, self.shift), by_the_model), self._sitting.page
        if reason is None or (isinstance(page, Step) and page.is_refused):
            self._followed += 1
            self._sitting.take(command)
            if self._sitting.is_done or self.is_behind:
                self.play()
        return reason

    def pass_time(self, milliseconds: int, stop_at: object = None) -> bool:
        """Only the lesson moves the clock."""
        return False

    def play(self) -> None:
        self._step = max(LEAST_STEP, (self._stage.shift.now - self.shift.now) // MOST_FRAMES)
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()

    def catch_up(self) -> None:
        self._timer.stop()
        self._run_to(self._stage.shift.now)
        self.look()
        self.caught_up.emit()

    def _play_frame(self) -> None:
        step = self._step
        if (visit := self.sight.visit) and not visit.has_seen:
            step = max(min(step, time_to_the_sight(visit)), TRAIN_STEP if visit.body else CLAMP_STEP)
        if self.shift.now + step >= self._stage.shift.now:
            self.catch_up()
        else:
            self._run_to(self.shift.now + step)
            self.look()

    def _run_to(self, moment: int) -> None:
        for at, command in self._stage.given[self._followed :]:
            if at > moment:
                break
            if at > self.shift.now:
                self.duty.run_until(at)
            self.duty.give(command)
            self._followed += 1
        self.duty.run_until(moment)

    def _look(self) -> None:
        self.sight = Sight.of(self.shift, self.notes)
        page, wanted = self._sitting.page, None if self.is_playing else self._sitting.wanted
        task = say("{cause}", cause=page.task or "") if isinstance(page, Step) else None
        self.advice = [Advice(task, wanted, page.requirement)] if task and wanted else []
