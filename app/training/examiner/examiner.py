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
    intermediate_block,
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
    reports,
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
from app.training.examiner.monitor import FREQUENT, Monitor, Owed

MONITORS: tuple[type[Monitor], ...] = (
    talk.PrivateNumbers,
    talk.TrainNumbers,
    messages.Messages,
    line_clear.GivingLineClear,
    despatch.Despatching,
    intermediate_block.IntermediateBlock,
    instruments.Bells,
    instruments.ClosingTheSection,
    resets.ResettingTheSection,
    reception.ChoiceOfLine,
    reception.Misrouting,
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
    reports.Reports,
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
# Gear and people answer in bursts. What is owed is counted once a burst is over, or has lasted this long.
A_BURST = 10_000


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
        monitors = [kind(self.facts) for kind in MONITORS]
        self._monitors = [*self.facts.records.values(), *monitors]  # a record is written before it is read
        # Most monitors have only one or two of the three to do.
        self._hearing, self._seeing, self._owing = (
            [each for each in self._monitors if getattr(type(each), job) is not getattr(Monitor, job)]
            for job in ("hear", "see", "owed")
        )
        self._following: dict[type[Event], list[Monitor]] = {
            kind: [each for each in self._hearing if kind in each.FOLLOWS] for kind in FREQUENT
        }
        self._unheard: list[Event] = []
        self._due: dict[object, Deadline] = {}
        self._last_step = 0
        self._uncounted_since: int | None = None
        self._out_since: int | None = None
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
        return self._uncounted_since is not None or bool(self._due.keys() - self._reported)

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
        if self._unheard or not self._shift.is_calm:
            self._follow()
        if self._uncounted_since is not None and not self._is_in_a_burst(self._uncounted_since):
            self._count_duties()

    def _is_in_a_burst(self, since: int) -> bool:
        """More is about to happen, and no time can run out before it does."""
        more_at = self._shift.scene.clock.next_due
        return (
            more_at is not None
            and more_at - since <= A_BURST
            and all(each.time > more_at or key in self._reported for key, each in self._due.items())
        )

    def _follow(self) -> None:
        self._call_time()
        if self._uncounted_since is None:
            self._uncounted_since = self._shift.now
        events, self._unheard = self._unheard, []
        for event in events:
            self.facts.permissions.hear(event)
            for monitor in self._following.get(type(event), self._hearing):
                monitor.hear(event)
            self.facts.note(event)
            if isinstance(event, FormIssued) and event.form not in self.forms:
                self.forms.append(event.form)
        self.facts.look()
        self._watch_permissions()

    def _count_duties(self) -> None:
        now, before, self._due, self._uncounted_since = self._shift.now, self._due, {}, None
        for monitor in self._owing:
            for owed in monitor.owed():
                key = type(monitor), owed.key
                self._due[key] = before.get(key) or Deadline(owed, now)
        self._reported &= self._due.keys()

    def _watch_permissions(self) -> None:
        for each in self.facts.permissions.new_breaches():
            self.facts.find(each.requirement, each.done, each.should, each.line, each.about)

    def _allow_for_being_out(self) -> None:
        """He cannot answer a bell from the far end of the yard."""
        now, since = self._shift.now, self._out_since
        self._out_since = now if self._shift.telephone.outing.visit else None
        if since is not None:
            for deadline in self._due.values():
                deadline.allowed = min(ALLOWED_AT_MOST, deadline.allowed + now - max(since, deadline.since))

    def _call_time(self) -> None:
        self._allow_for_being_out()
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
