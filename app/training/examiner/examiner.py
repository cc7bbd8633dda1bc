"""Runs the monitors, and keeps time on what they say is owed."""

from dataclasses import dataclass

from app.base.clock import milliseconds
from app.base.events import Event, FormIssued
from app.shift.commands import Command
from app.shift.shift import Shift
from app.training.examiner.duties import (
    after_a_train,
    automatic_signals,
    change_of_working,
    delay,
    departures,
    despatch,
    emergencies,
    failures,
    fog,
    incidents,
    instruments,
    knobs,
    line_blocks,
    line_clear,
    message_books,
    messages,
    misbehaving,
    notices,
    paper_line_clear,
    particulars,
    passing_trains,
    points,
    power,
    pushing_back,
    reception,
    relief,
    resets,
    right_form,
    securing,
    shunt_limits,
    shunting,
    signalled_moves,
    talk,
)
from app.training.examiner.entries.charge import HandingOver
from app.training.examiner.entries.counters import Counters
from app.training.examiner.entries.daybooks import Daybooks
from app.training.examiner.entries.failures import RegisterEntries
from app.training.examiner.entries.loans import Loans
from app.training.examiner.facts import Facts
from app.training.examiner.findings import Finding
from app.training.examiner.monitor import Monitor, Owed

MONITORS: tuple[type[Monitor], ...] = (
    talk.PrivateNumbers,
    talk.TrainNumbers,
    messages.Messages,
    line_clear.GivingLineClear,
    despatch.Despatching,
    instruments.Bells,
    instruments.ClosingTheSection,
    resets.ResettingTheSection,
    reception.ChoiceOfLine,
    after_a_train.PointsAfterATrain,
    after_a_train.Tidiness,
    incidents.Incidents,
    delay.Delay,
    incidents.WrongSignal,
    failures.Reporting,
    RegisterEntries,
    emergencies.EmergencyOperations,
    emergencies.CallingOn,
    right_form.RightForm,
    departures.Departures,
    securing.RoadSecured,
    signalled_moves.SignalsTakenOff,
    particulars.Particulars,
    message_books.MessageBooks,
    despatch.TakingAStarterAway,
    shunt_limits.ShuntLimits,
    pushing_back.PushingBack,
    paper_line_clear.PaperLineClear,
    passing_trains.AllRightSignals,
    notices.CautionOrders,
    relief.OverdueTrains,
    misbehaving.MisbehavingGear,
    shunting.ShuntMoves,
    points.PointTests,
    HandingOver,
    line_blocks.LineBlocks,
    power.Power,
    fog.FogSignalmen,
    Counters,
    Loans,
    Daybooks,
    knobs.Knobs,
    automatic_signals.SignalTelephone,
    automatic_signals.DefectiveSignals,
    change_of_working.ChangeOfWorking,
    change_of_working.SectionAgreedClear,
    relief.DisabledTrains,
    automatic_signals.RunningTimes,
)
# Nobody does two things at once: the time spent on other work is allowed for, up to a point.
A_STEP_AT_MOST = 45_000  # milliseconds
ALLOWED_AT_MOST = 300_000


@dataclass
class Deadline:
    owed: Owed
    since: int
    allowed: int = 0

    @property
    def time(self) -> int:
        return self.since + milliseconds(self.owed.within) + self.allowed


class Examiner:
    def __init__(self, shift: Shift) -> None:
        self.facts = Facts(shift)
        self.forms: list[str] = []
        self._shift = shift
        self._monitors = [kind(self.facts) for kind in MONITORS]
        # Most monitors have only one or two of the three to do.
        self._hearing, self._seeing, self._owing = (
            [each for each in self._monitors if getattr(type(each), job) is not getattr(Monitor, job)]
            for job in ("hear", "see", "owed")
        )
        self._unheard: list[Event] = []
        self._due: dict[object, Deadline] = {}
        self._last_step = 0
        self._reported: set[object] = set()

    @property
    def findings(self) -> list[Finding]:
        self._call_time()
        return sorted(self.facts.ledger.findings, key=lambda each: each.time)

    def findings_up_to(self, moment: int) -> list[Finding]:
        """Of work that was given up then: what he had done or left undone, and any danger that came of it."""
        self._call_time()
        return sorted(self.facts.ledger.arising_by(moment), key=lambda each: each.time)

    @property
    def is_waiting(self) -> bool:
        """Some duty is due, and still in time."""
        self._call_time()
        return bool(self._due.keys() - self._reported)

    def hear(self, event: Event) -> None:
        """Kept until the railway has settled, so that no monitor sees it half changed."""
        self._unheard.append(event)

    def see(self, command: Command) -> None:
        now = self._shift.now
        for deadline in self._due.values():
            step = min(A_STEP_AT_MOST, now - max(self._last_step, deadline.since))
            deadline.allowed = min(ALLOWED_AT_MOST, deadline.allowed + step)
        self._last_step = now
        self.facts.permissions.see(command)
        for monitor in self._seeing:
            monitor.see(command)
        self._watch_permissions()

    def look(self) -> None:
        if self._shift.is_calm and not self._unheard:
            return
        self._call_time()
        events, self._unheard = self._unheard, []
        for event in events:
            self.facts.permissions.hear(event)
            for monitor in self._hearing:
                monitor.hear(event)
            self.facts.note(event)
            if isinstance(event, FormIssued) and event.form not in self.forms:
                self.forms.append(event.form)
        self.facts.look()
        self._watch_permissions()
        now, before, self._due = self._shift.now, self._due, {}
        for monitor in self._owing:
            for owed in monitor.owed():
                key = type(monitor), owed.key
                self._due[key] = before.get(key) or Deadline(owed, now)
        self._reported &= self._due.keys()

    def _watch_permissions(self) -> None:
        for each in self.facts.permissions.new_breaches():
            self.facts.find(each.requirement, each.done, each.should, each.line, each.about)

    def _call_time(self) -> None:
        for key, deadline in self._due.items():
            if deadline.time < self._shift.now and key not in self._reported:
                self._reported.add(key)
                owed = deadline.owed
                cited = self.facts.station.cite(owed.requirement, owed.line)
                self.facts.ledger.enter(
                    Finding.of(owed.requirement, cited, deadline.time, owed.done, owed.should),
                    owed.about,
                    deadline.since,
                )
