"""A shift with the examiner watching and, for a drill, its scene set."""

from collections.abc import Callable
from datetime import date, datetime
from functools import partial
from typing import Protocol

from app.base.errors import Refused
from app.base.events import CommandRefused, Event, SignalChanged, Spoken, TrainMoved
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import Text, listed, say
from app.interlocking.signals import AT_ON
from app.layout.station import Station
from app.layout.timetables.timetable import Service
from app.rules.requirements.trains import EVERY_TRAIN_WORKED
from app.shift.actions import carry_out
from app.shift.commands import ArrangeTrain, Command, RemoveTrain
from app.shift.script import line_of
from app.shift.shift import Shift
from app.training.drills.drill import Drill, Notice, Trigger
from app.training.drills.reader import INSTRUCTORS
from app.training.examiner.examiner import Examiner
from app.training.examiner.findings import Finding, Result


class Onlooker(Protocol):
    """Hears every event, and sees the desk on either side of each command."""

    def hear(self, event: Event) -> None: ...

    def before(self) -> None: ...

    def after(self, accepted: Command | None) -> None: ...


class ExaminedShift(Shift):
    def __init__(
        self,
        station: Station,
        services: tuple[Service, ...] = (),
        started: datetime | None = None,
        seed: int = 0,
    ) -> None:
        self._hearers: list[Callable[[Event], None]] = []
        self.onlooker: Onlooker | None = None
        super().__init__(station, services, started, seed)
        self.examiner = Examiner(self)
        self._hearers.append(self.examiner.hear)
        self.watchers.append(self.examiner.look)

    def _give(self, command: Command) -> Text | None:
        if self.onlooker:
            self.onlooker.before()
        reason = super()._give(command)
        if reason is None:
            self.examiner.see(command)
        if self.onlooker:
            self.onlooker.after(None if reason else command)
        return reason

    def _emit(self, event: Event) -> None:
        super()._emit(event)
        for hear in self._hearers:
            hear(event)
        if self.onlooker:
            self.onlooker.hear(event)


class Exercise(ExaminedShift):
    """`instructed`: an instructor sits by, and his commands are taken. A graded script has none."""

    def __init__(self, drill: Drill, day: date | None = None, instructed: bool = False) -> None:
        super().__init__(
            drill.station, drill.services, datetime.combine(day or date.today(), drill.start), drill.seed
        )
        self.drill, self._instructed = drill, instructed
        if day is None and not instructed:
            self.examiner.facts.calendar.leave_open()
        self.ends = drill.minutes * 60_000
        self._left_at: int | None = None
        self._to_come = {each.train for each in drill.services}
        self._waiting = [each for each in drill.triggers if each.when]
        self._to_happen = len(drill.triggers)
        for trigger in drill.triggers:
            if trigger.when is None:
                self._set_off(trigger)
        self._hearers.append(self._follow)
        self.railway.schedule.start()
        self.wait(0)

    @property
    def trains_are_gone(self) -> bool:
        trains = (each.train for each in self.railway.traffic.journeys.values())
        return not self._to_come and all(each.working.ends_here and not each.has_engine for each in trains)

    @property
    def is_over(self) -> bool:
        """Time is up, or two trains have met, or nothing is left to do or to come."""
        if self.now >= self.ends or self.scene.clock.stopped:
            return True
        pending = (
            self._to_happen > len(self._waiting)
            or self.telephone.maintainer.jobs
            or self.railway.works.is_going_on
        )
        return self.trains_are_gone and not pending and not self.examiner.is_waiting

    def give(self, command: Command) -> Text | None:
        if self.now >= self.ends:
            reason = say("the drill is over")
        elif isinstance(command, INSTRUCTORS) and not self._instructed:
            reason = say("that is the instructor's command")
        else:
            if (refusal := super().give(command)) is None:
                self._count_trains(self.understand(command))
            return refusal
        self._emit(CommandRefused(line_of(command), reason))
        return reason

    def run_until(self, moment: int, stop_at: Callable[[Event], bool] | None = None) -> None:
        super().run_until(min(moment, self.ends), stop_at)

    def finish(self) -> Result:
        """The rest of the time passes with nobody at the desk, so that what was left undone comes out.

        Where he has left trains unworked, the duties that they would have brought are not marked as well.
        """
        left_at = self._left_at = self.now if self._left_at is None else self._left_at
        self.run_until(self.ends)
        if not self._to_come:
            return Result(self.drill.id, self.examiner.findings, self.examiner.forms)
        findings = self.examiner.findings_up_to(left_at)
        if not (self.scene.clock.stopped and any(each.grade == "unsafe" for each in findings)):
            trains = listed(sorted(self._to_come))
            done = (
                say("{train} was not worked through.", train=trains)
                if len(self._to_come) == 1
                else say("{trains} were not worked through.", trains=trains)
            )
            should = say("Every train in the drill must be received and sent on.")
            cited = self.station.cite(EVERY_TRAIN_WORKED)
            findings.append(Finding.of(EVERY_TRAIN_WORKED, cited, self.now, done, should))
        return Result(self.drill.id, findings, self.examiner.forms)

    def _follow(self, event: Event) -> None:
        happened: tuple[str, str, str]
        match event:
            case TrainMoved(train, step, place):
                happened = (train, step, place if step == "passed" else "")
                if step in ("left", "stabled"):
                    self._to_come.discard(train)
            case SignalChanged(signal, aspect) if aspect not in AT_ON:
                happened = (signal, "clears", "")
            case _:
                return
        for trigger in [each for each in self._waiting if each.when == happened]:
            self._waiting.remove(trigger)
            self._set_off(trigger)

    def _set_off(self, trigger: Trigger) -> None:
        self.scene.clock.after(trigger.after, partial(self._stage, trigger.action))

    def _stage(self, action: Command | Notice) -> None:
        self._to_happen -= 1
        if isinstance(action, Notice):
            self._emit(
                Spoken(
                    Staff.POINTSMAN,
                    True,
                    say("I have noticed that {gear} is defective.", gear=action.gear),
                    Topic.DEFECT,
                    action.gear,
                )
            )
            return
        try:
            carry_out(action, self.railway, self.telephone, self.books)
        except Refused as refusal:
            self._emit(CommandRefused(line_of(action), refusal.reason))
        else:
            self._count_trains(action)

    def _count_trains(self, command: Command) -> None:
        """The instructor's trains must be worked like the booked ones."""
        if isinstance(command, ArrangeTrain):
            self._to_come.add(command.train)
        elif isinstance(command, RemoveTrain):
            self._to_come.discard(command.train)
