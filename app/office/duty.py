"""A shift together with its stored record: each command is committed before its effect shows."""

from collections.abc import Callable, Container, Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import Self

from app.base.errors import BadInput, Refused
from app.base.events import Event, Logged
from app.base.text import Name, Text, say
from app.layout.station import Station
from app.office.clerk import Clerk
from app.office.office import Office
from app.office.recorder import Recorder
from app.office.records import Filter, Help, Mode, ShiftRecord, StoredShift
from app.office.replay import replay, same_events
from app.office.restore import free_shift, own_book, present_drill, present_station, shift_from
from app.office.stored_review import packed_review
from app.shift.commands import Command, Enter, RunTimetable
from app.shift.script import line_of
from app.shift.shift import END_OF_SHIFT
from app.training.drills.drill import Drill
from app.training.drills.reader import INSTRUCTORS
from app.training.drills.variants import fresh_paper
from app.training.examiner.findings import Result
from app.training.exercise import ExaminedShift, Exercise
from app.training.lead_in import LeadIn, lead_in
from app.training.review import Reviewer


class Duty:
    def __init__(
        self, shift: ExaminedShift, clerk: Clerk, record: ShiftRecord, recorder: Recorder, reviewer: Reviewer
    ) -> None:
        self.shift, self.clerk = shift, clerk
        clerk.neighbours = {name: each.name for name, each in shift.station.yard.neighbours.items()}
        clerk.subject_of = shift.books.subject_of
        self.drill: Drill | None = shift.drill if isinstance(shift, Exercise) else None
        self.mode: Mode = record.mode
        self.trainee: int | None = record.trainee  # the trainee's id
        self.timetable, self.hand_over = record.timetable, record.hand_over
        self.listeners: list[Callable[[list[Logged]], None]] = []
        self.history: list[Logged] = []  # of a resumed shift, until the desk has read it
        self._recorder, self._reviewer = recorder, reviewer
        self._helps: dict[str, int] = {}
        self._left_at: int | None = None
        self._result: int | None = None

    @classmethod
    def begin(
        cls,
        office: Office,
        station: Station,
        timetable: str,
        started: datetime,
        seed: int = 0,
        trainee: int | None = None,
    ) -> Self:
        record = ShiftRecord(
            station.id, station.name, station.text, timetable, started, seed, own_book(station), trainee
        )
        return cls._open(office, free_shift(record, station), record)

    @classmethod
    def begin_drill(
        cls, office: Office, drill: Drill, mode: Mode, trainee: int | None = None, lead: LeadIn | None = None
    ) -> Self:
        """The `lead` is stored like any other commands, so taking the shift up does not need the model."""
        exercise, station = Exercise(drill, instructed=True), drill.station
        record = ShiftRecord(
            station.id,
            station.name,
            station.text,
            "",
            exercise.scene.time_at(0),
            drill.seed,
            own_book(station),
            trainee,
            mode,
            drill.id,
            drill.layout,
            drill.text,
            drill.variant,
            lead.hand_over if lead else None,
        )
        duty = cls._open(office, exercise, record)
        if lead:
            duty._catch_up(lead.commands, lead.hand_over.time)
        return duty

    @classmethod
    def begin_attempt(
        cls, office: Office, drill: Drill, mode: Mode, trainee: int | None, at_failure: bool = False
    ) -> Self:
        """As the window begins a drill. An exam gets a new paper each time, and is worked from its start."""
        if mode == "exam":
            return cls.begin_drill(office, fresh_paper(drill), mode, trainee)
        return cls.begin_drill(office, drill, mode, trainee, lead_in(drill) if at_failure else None)

    @classmethod
    def begin_again(cls, office: Office, record: ShiftRecord) -> Self:
        """A new shift like a stored one, from its start. Raises BadInput if it cannot be set up."""
        if record.drill:
            at_failure = record.hand_over is not None
            return cls.begin_attempt(office, present_drill(record), record.mode, record.trainee, at_failure)
        station, timetable = present_station(record)
        duty = cls.begin(office, station, timetable, record.started, record.seed, record.trainee)
        duty.give(RunTimetable(True))
        return duty

    @classmethod
    def _open(cls, office: Office, shift: ExaminedShift, record: ShiftRecord) -> Self:
        return cls(shift, office.begin(record), record, Recorder(shift), Reviewer(shift))

    @classmethod
    def again_from(cls, office: Office, result_id: int, ms: int) -> Self | None:
        """A new shift that has had the commands given before `ms`, so an act at `ms` is still to be done.

        It keeps to the time for which the trainee had the desk. None if the shift cannot be set up again.
        """
        stored, attempt = office.shift_of(result_id), office.attempt(result_id)
        left_at = attempt.left_at
        ms = max(attempt.handed_over, min(ms, left_at + 1))
        try:
            # A trial first, so that nothing is stored of a shift that now runs differently.
            trial = shift_from(stored.record)
            commands = replay(trial, [each for each in stored.commands if each[0] < ms])
            trial.run_until(min(ms, left_at))
            shift = shift_from(stored.record)
        except BadInput:
            return None
        before = min(ms, left_at)
        log = [each for each in trial.log if each.time < before]
        if not same_events(log, [each for each in stored.events if each[0] < before]):
            return None
        duty = cls._open(office, shift, stored.record)
        own = ((at, _renumbered(office, command, stored.id, duty.clerk.shift)) for at, command in commands)
        duty._catch_up(own, before, stored.by_model)
        duty._disown_helped_steps(stored)
        # An exam's debrief has shown him this very paper.
        if ms > attempt.handed_over or stored.record.variant is not None:
            duty._helps = {kind: time for kind, time in stored.helps.items() if time < ms} | {"again": 0}
            duty.clerk.helps(duty._helps)
        return duty

    @classmethod
    def resume(cls, office: Office, stored: StoredShift, station: Station | None = None) -> Self | None:
        """Runs the stored commands again. None if something else now comes of them.

        The station may be read afresh from the record, so draw the panel from `duty.shift.station`.
        """
        if stored.reached >= END_OF_SHIFT or (stored.finished and stored.record.drill):
            return None
        if stored.record.hand_over and stored.reached < stored.record.hand_over.time:
            return None  # the program was stopped while the model's part was being stored
        try:
            shift = shift_from(stored.record, station)
            recorder, reviewer = Recorder(shift), Reviewer(shift)
            replay(shift, stored.commands)
        except BadInput:
            return None
        shift.run_until(stored.reached)
        log, known = shift.take_log(), len(stored.events)
        if not same_events(log[:known], stored.events):
            return None
        # A crash can leave the last command stored without its events. Anything more is a change of engine.
        last_command = stored.commands[-1][0] if stored.commands else 0
        if any(not each.time == last_command == stored.reached for each in log[known:]):
            return None
        duty = cls(shift, office.resume(stored), stored.record, recorder, reviewer)
        duty._disown_helped_steps(stored)
        duty.history, duty._helps = log, dict(stored.helps)
        duty.clerk.recall(log[:known])
        duty.clerk.events(log[known:], shift.now)
        return duty

    @property
    def own_books(self) -> int | None:
        """For a drill, the one shift whose entries and forms may be seen at the desk."""
        return self.clerk.shift if self.drill else None

    def give(self, command: Command, by_the_model: bool = False) -> Text | None:
        if self._left_at is not None:
            return say("the drill is over")
        command = self.shift.understand(command)
        self._record()
        try:
            self.clerk.check(command, self.shift.now)
        except Refused as refusal:
            return refusal.reason
        if isinstance(command, Enter) and command.entry is not None:
            command = self.clerk.placed(command, self.shift.books.place_of(command.register, command.entry))
        self.clerk.command(self.shift.now, line_of(command), by_the_model)
        self._reviewer.is_his = not by_the_model
        reason = self.shift.give(command)
        # It is stored and done, so it must not seem refused. Its events wait in the log for the next try.
        with suppress(BadInput):
            if reason is None and self.drill and isinstance(command, INSTRUCTORS):
                self.note_help("instructor")  # or a trainee could clear the drill's fault for a clean score
            self._record()
        return reason

    def run_until(self, moment: int, stop_at: Callable[[Event], bool] | None = None) -> None:
        self._record()  # time does not go on while something cannot be stored
        self.shift.run_until(moment, stop_at)
        self._record()

    def save(self) -> None:
        """Notes the time reached, even if nothing has happened."""
        self._record()
        self.clerk.events([], self.shift.now)

    def note_help(self, kind: Help) -> None:
        if kind not in self._helps:
            helps = self._helps | {kind: self.shift.now}
            self.clerk.helps(helps)
            self._helps = helps

    def finish(self) -> int:
        """Gives the stored result's id. A drill ends here; a free shift is marked so far, and may go on."""
        if self._result is not None:
            return self._result
        self.save()
        shift = self.shift
        title: Name | Text
        if isinstance(shift, Exercise):
            left_at = self._left_at = shift.now if self._left_at is None else self._left_at
            result, title = shift.finish(), shift.drill.as_written.title
            # The listeners hear nothing of the time that passes with nobody at the desk.
            self.clerk.events(shift.log, shift.now)
            shift.take_log()
        else:
            left_at, result = shift.now, Result("", shift.examiner.findings, shift.examiner.forms)
            title = say("Free shift at {station}", station=shift.station.name)
        self._reviewer.disown(0, self.hand_over.time if self.hand_over else 0)
        review = packed_review(self._reviewer.review(result.findings, left_at))
        recording = replace(self._recorder.recording(), review=review)
        number = self.clerk.result(title, result, list(self._helps), left_at, recording.pack())
        self._result = number if self.drill else None
        return number

    def _disown_helped_steps(self, stored: StoredShift) -> None:
        """An older record tells only when the model first lent a hand, and not at which later steps."""
        for time, _ in (stored.commands[place] for place in stored.by_model):
            self._reviewer.disown(time, time + 1)
        if stored.by_model:
            return
        if times := [time for kind, time in stored.helps.items() if kind in ("show", "model")]:
            self._reviewer.disown(min(times), self.shift.now + 1)

    def _catch_up(
        self, commands: Iterable[tuple[int, Command]], until: int, by_model: Container[int] = ()
    ) -> None:
        """Before the desk is there to listen."""
        self.listeners.append(self.history.extend)
        for place, (moment, command) in enumerate(commands):
            self.run_until(moment)
            self.give(command, place in by_model)
        self.run_until(until)
        self.save()
        self.listeners.clear()

    def _record(self) -> None:
        if self.shift.log:
            self.clerk.events(self.shift.log, self.shift.now)
            log = self.shift.take_log()
            for listener in self.listeners:
                listener(log)


def _renumbered(office: Office, command: Command, old: int, new: int) -> Command:
    """The new shift opens entries of its own, and must not write on those of the attempt that it repeats."""
    if not isinstance(command, Enter) or command.entry is None:
        return command
    register, named = command.register, command.entry.strip().casefold().partition("/")[0]
    own_gear = any(each.shift == new for each in office.entries(register, Filter(gear=named)))
    for was, now in zip(office.serials(register, old), office.serials(register, new), strict=False):
        if named == f"no.{was}" or (named == str(was) and not own_gear):
            return replace(command, entry=office.reference(now))
    return command
