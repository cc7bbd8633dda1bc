"""The shift as the window sees it: commands go in here, and news comes out."""

from collections import deque
from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from app.base import events as e
from app.base.errors import BadInput
from app.base.text import Text, say
from app.office.duty import Duty
from app.office.records import Help
from app.shift.commands import Command, Enter, Issue, Press
from app.training.exercise import Exercise
from app.training.model.advice import advise
from app.training.model.duties.passing_trains import GO_OUT_WITHIN
from app.training.model.notebook import Notebook
from app.training.model.sight import Advice, Sight
from app.ui.common.attention import is_noticeable, is_worth_seeing, needs_attention, time_to_the_sight
from app.ui.common.modes import MODES

TALK_KEPT = 300
LONGEST_SKIP = 6 * 3600 * 1000
SKIP_STEP = 10_000
SHORT_SKIP = 30_000


class ShiftController(QObject):
    happened = Signal(list)  # of Logged
    changed = Signal()
    time_passed = Signal()
    commanded = Signal()  # at the desk, by the trainee or the model
    tried = Signal(object)  # the same, with the command, before anything comes of it
    answered = Signal(object)  # why the last command was refused, or None
    store_failed = Signal(str)

    def __init__(self, duty: Duty, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.duty, self.shift, self.station = duty, duty.shift, duty.shift.station
        self.mode = MODES[duty.mode]
        self._helped: set[str] = set()
        self._is_news = self._is_called = self._has_an_incident = False
        self.notes = Notebook(self.station)
        self.talk: deque[e.Logged] = deque(maxlen=TALK_KEPT)
        self._remember(duty.history)
        duty.history = []
        duty.listeners.append(self._hear)
        self.sight = Sight.of(self.shift, self.notes)
        self.advice: list[Advice] = advise(self.sight)

    @property
    def is_over(self) -> bool:
        return isinstance(self.shift, Exercise) and self.shift.is_over

    def give(self, command: Command, by_the_model: bool = False) -> Text | None:
        self.commanded.emit()
        self.tried.emit(command)
        reason = self._give(command, by_the_model)
        # The refusals of a register or a form are about what is written, and teach nothing of the railway.
        if reason and not self.mode.helps and not isinstance(command, Enter | Issue):
            reason = say("no reason is given in an exam")
        if reason and isinstance(command, Press):
            buttons = " + ".join(button.rpartition(".")[2] for button in command.buttons)
            self.answered.emit(say("{buttons} refused: {reason}", buttons=buttons, reason=reason))
        else:
            self.answered.emit(reason and say("Refused: {reason}", reason=reason))
        self.look()
        return reason

    def instruct(self, command: Command) -> Text | None:
        """The instructor's command, of which the desk says nothing."""
        reason = self._give(command)
        if reason is None and self.duty.drill:
            self.note_help("instructor")  # the duty has tried to, but says nothing if it cannot be stored
        self.look()
        return reason

    def note_help(self, kind: Help) -> None:
        if kind in self._helped:
            return
        try:
            self.duty.note_help(kind)
        except BadInput as error:
            self.store_failed.emit(str(error))
        self._helped.add(kind)

    def _give(self, command: Command, by_the_model: bool = False) -> Text | None:
        try:
            reason = self.duty.give(command, by_the_model)
        except BadInput as error:
            return say("{cause}", cause=str(error))
        if self.shift.log:  # the command was stored, but not what came of it
            self.save()
        return reason

    def save(self) -> None:
        try:
            self.duty.save()
        except BadInput as error:
            self.store_failed.emit(str(error))

    def pass_time(self, milliseconds: int, stop_at: Callable[[e.Event], bool] | None = None) -> bool:
        """False if the records cannot be written: then time must not go on."""
        try:
            self.duty.run_until(self.shift.now + milliseconds, stop_at)
        except BadInput as error:
            self.store_failed.emit(str(error))
            return False
        self.time_passed.emit()
        return True

    def skip(self) -> None:
        """To the next moment at which there is something to do or to see."""
        visit = self.sight.visit
        if visit and not visit.has_seen and not (visit.body and visit.body.piece.is_standing):
            self._skip_outside()
        else:
            self._skip_indoors()
        self.look()

    def _skip_outside(self) -> None:
        """To what he went out to watch, as it begins; and from there to what he must report."""
        self._look()
        began, visit = self.shift.now, self.sight.visit
        was_under_way = visit is not None and not time_to_the_sight(visit)
        while visit and not visit.has_seen and (start := self.shift.now) < began + LONGEST_SKIP:
            train = self.sight.train(visit.subject) if visit.body else None
            has_time = train is not None and train.seconds_away > GO_OUT_WITHIN  # to go in and answer a call
            self._is_called = self._has_an_incident = False
            step = min(SKIP_STEP, time_to_the_sight(visit) or SKIP_STEP)
            if not self.pass_time(step, needs_attention) or self.shift.now == start:
                break
            self._look()
            visit = self.sight.visit
            if visit is None or (visit.body and visit.body.piece.is_standing) or self._has_an_incident:
                break
            if not (was_under_way or time_to_the_sight(visit)):
                break
            if self.next_command if self.mode.helps else has_time and self._is_called:
                break

    def _skip_indoors(self) -> None:
        began, before, red = self.shift.now, self.next_command, self._red_with_no_train()
        while (start := self.shift.now) < began + LONGEST_SKIP:
            self._is_news = False
            if not self.pass_time(SKIP_STEP, is_noticeable) or self._is_news:
                break
            self._look()
            if self.mode.helps:
                # With a duty left undone nothing more may ever happen, and one click would end the drill.
                is_busy, has_fallen_due = before is not None, self.next_command not in (None, before)
            else:  # to stop just when a duty falls due would be a hint
                is_busy, has_fallen_due = any(each.stage != "expected" for each in self.sight.trains), False
            if has_fallen_due or self._red_with_no_train() - red or self.shift.now == start or self.is_over:
                break
            if is_busy and self.shift.now - began >= SHORT_SKIP:
                break

    def is_news(self, event: e.Event) -> bool:
        return is_worth_seeing(event, self.station, self.mode.helps and self.next_command is None)

    @property
    def next_command(self) -> Command | None:
        return self.advice[0].command if self.advice else None

    def _red_with_no_train(self) -> set[str]:
        red = {str(track) for track, strip in self.sight.panel.tracks.items() if strip == "red"}
        return red - self.sight.under_trains

    def look(self) -> None:
        self._look()
        self.changed.emit()

    def _look(self) -> None:
        self.sight = Sight.of(self.shift, self.notes)
        self.advice = advise(self.sight)

    def _hear(self, log: list[e.Logged]) -> None:
        self._remember(log)
        self._is_news = self._is_news or any(self.is_news(each.event) for each in log)
        self._is_called |= any(needs_attention(each.event) for each in log)
        self._has_an_incident |= any(isinstance(each.event, e.Incident) for each in log)
        self.happened.emit(log)

    def _remember(self, log: list[e.Logged]) -> None:
        self.notes.read(log)
        self.talk += [each for each in log if isinstance(each.event, e.Spoken | e.BellRung | e.Incident)]
