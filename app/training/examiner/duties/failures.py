"""A failure must be reported and entered, and only a real one."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from app.base.events import (
    EntryWritten,
    Event,
    GearMisbehaved,
    MemoGiven,
    SignalFailedToClear,
    Spoken,
)
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId, SignalId, TrackId
from app.rules.register_list import FAILURES
from app.rules.registers import resolve_time
from app.rules.requirements.automatic_failures import AUTOMATIC_SIGNAL_REPORTED
from app.rules.requirements.emergencies import AXLE_COUNTER_RESET
from app.rules.requirements.failures import (
    CONTROL_TOLD_OF_FAILURE,
    FAILURE_ENTERED,
    FAILURE_ENTRY_CLOSED,
    FAILURE_ENTRY_TRUE,
    MAINTAINER_TOLD,
    ONLY_REAL_FAILURES_REPORTED,
    RESTORED_ONLY_ON_MEMO,
    RIGHT_GEAR_ENTERED,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

MINUTES_OUT = 15  # how far a time in the register may be from the truth


@dataclass
class Failure:
    showed: int
    told: set[Party] = field(default_factory=set)
    memo: int | None = None
    entered: bool = False


class Watching(Monitor):
    """Knows when each failure showed at the desk: before that nothing can be owed."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self.failures: dict[str, Failure] = {}

    def hear(self, event: Event) -> None:
        match event:
            case (
                SignalFailedToClear(gear)
                | GearMisbehaved(gear)
                | Spoken(incoming=True, topic=Topic.RED_SIGNAL | Topic.DEFECT, subject=gear)
            ):
                chain = self.facts.station.chain_of.get(SignalId(gear))
                self._shows(gear)
                if chain and self.facts.faults.has(chain.neighbour, "signals"):
                    self._shows(chain.neighbour)
            case Spoken(AtStation(name), True, _, Topic.SECTION_FAILED | Topic.NO_ANSWER):
                self._shows(name)
            case Spoken(party, False, _, Topic.REPORT, gear):
                self._shows(gear)
                if gear in self.failures:
                    self.failures[gear].told.add(party)
            case MemoGiven(gear) if gear in self.failures:
                self.failures[gear].memo = self.facts.shift.now

    def _shows(self, gear: str) -> None:
        known = self.failures.get(gear)
        if set(self.facts.faults.present.get(gear, ())) - {"disconnected"} and (
            known is None or known.memo is not None
        ):
            self.failures[gear] = Failure(self.facts.shift.now)

    def look(self) -> None:
        for gear in self.facts.faults.present:
            if self._shows_on_the_panel(gear):
                self._shows(gear)

    def _shows_on_the_panel(self, gear: str) -> bool:
        facts, interlocking = self.facts, self.facts.railway.interlocking
        if gear in facts.yard.neighbours:
            return facts.faults.has(gear, "counter") and not facts.in_section(NeighbourId(gear))
        if facts.faults.has(gear, "occupied", "counter"):
            return not facts.outdoors.occupancy.is_occupied(TrackId(gear))
        if facts.faults.has(gear, "bulb"):
            set_now = (lock.route for lock in interlocking.locking if not lock.train_has_entered)
            return any(gear in route.tracks + route.overlap_tracks for route in set_now)
        return (
            gear in interlocking.points.alarm.causes
            or any(signal == gear for signal, _ in interlocking.signals.dead_lamps)
            or (
                facts.faults.has(gear, "barrier", "key")
                and any(each.closed and each.gate.gear == gear for each in facts.outdoors.gates.values())
            )
        )

    def is_to_blame(self, gear: str) -> bool:
        """It has failed, or is a signal that some other failure keeps at on (SWR 6.8.1)."""
        facts, chain = self.facts, self.facts.station.chain_of.get(SignalId(gear))
        return (
            gear in self.failures
            or gear in facts.railway.works.disconnections
            or facts.outdoors.section_has_failed(gear)
            or facts.is_kept_at_on(SignalId(gear))
            or (chain is not None and chain.neighbour in facts.faults.present)
        )


class Reporting(Watching):
    def hear(self, event: Event) -> None:
        super().hear(event)
        if (
            isinstance(event, Spoken)
            and not event.incoming
            and event.topic == Topic.REPORT
            and not self.is_to_blame(event.subject)
        ):
            done = say("You reported {gear} as failed, but it was working.", gear=event.subject)
            self.find(
                ONLY_REAL_FAILURES_REPORTED,
                done,
                say("A red signal may be right. Find out why it is red first."),
            )

    def _owed_on_the_ground(self, track: TrackId) -> Iterator[Owed]:
        facts = self.facts
        if facts.faults.has(track, "counter") and facts.looks.has_seen_clear(track):
            done = say("The axle counter of {track} was not reset.", track=track)
            yield Owed(
                (track, "reset"),
                600,
                AXLE_COUNTER_RESET,
                done,
                say("Reset it once you have seen it clear."),
            )

    def owed(self) -> Iterator[Owed]:
        self.look()
        for gear, failure in self.failures.items():
            yield from self._owed_on_the_ground(TrackId(gear))
            if Staff.MAINTAINER not in failure.told:
                signal = self.facts.yard.signals.get(SignalId(gear))
                done = say("The maintainer got no written report of {gear}.", gear=gear)
                yield Owed(
                    (gear, failure.showed, 1),
                    720,
                    AUTOMATIC_SIGNAL_REPORTED if signal and signal.is_automatic else MAINTAINER_TOLD,
                    done,
                    say("Report every failure in writing, at once."),
                )
            if self.facts.is_cut_off:
                failure.told.add(Staff.CONTROL)
            elif Staff.CONTROL not in failure.told:
                done = say("Control was not told of {gear}.", gear=gear)
                yield Owed(
                    (gear, failure.showed, 2),
                    720,
                    CONTROL_TOLD_OF_FAILURE,
                    done,
                    say("Tell Control of every failure."),
                )


def _bare(name: str) -> str:
    return re.sub(r"[-\s.,]", "", name).upper()


class RegisterEntries(Watching):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._open: dict[str, dict[str, str]] = {}

    def hear(self, event: Event) -> None:
        super().hear(event)
        if not isinstance(event, EntryWritten) or event.register != FAILURES.name:
            return
        if event.entry is None:
            self._new_entry(event.values)
        elif gear := self._gear_of(event.entry, event.values):
            self._open[gear] |= event.values
            self._check_closing(gear, event.values)

    def _named(self, text: str) -> str:
        """He may write S-12, “point 24”, “gate 22” or a station's name."""
        facts = self.facts
        spellings = {
            _bare(name): name for name in (*facts.yard.signals, *self.failures, *facts.faults.present)
        }
        spellings |= {
            _bare(gate.id): gate.gear for gate in facts.yard.gates.values() if _bare(gate.id) not in spellings
        }
        for name, neighbour in facts.yard.neighbours.items():
            spellings |= dict.fromkeys(map(_bare, (neighbour.name.en, neighbour.name.hi or name)), name)
        return next(
            (spellings[each] for each in map(_bare, (text, *text.split())) if each in spellings), text
        )

    def _gear_of(self, entry: str, values: Mapping[str, str]) -> str | None:
        """A serial number means nothing here, so it is taken for the entry that is most likely meant."""
        if self._named(entry) in self._open:
            return self._named(entry)
        if not entry.lower().removeprefix("no.").isdigit():
            return None
        repaired = (
            gear for gear in self._open if gear in self.failures and self.failures[gear].memo is not None
        )
        return next(repaired, next(reversed(self._open), None))

    def _new_entry(self, values: Mapping[str, str]) -> None:
        gear = self._named(values.get("gear", ""))
        self._shows(gear)
        if not self.is_to_blame(gear):
            done = say("You entered a failure of “{gear}”, which had not failed.", gear=gear)
            self.find(RIGHT_GEAR_ENTERED, done, say("Enter the gear that is at fault."))
            return
        self._open[gear] = dict(values)
        if not values.get("nature") or not values.get("told"):
            done = say("The entry for {gear} does not say what failed, or who was told.", gear=gear)
            self.find(FAILURE_ENTRY_TRUE, done, say("Fill in both columns."))
        if failure := self.failures.get(gear):
            failure.entered = True
            self._check_time(gear, values.get("failed"), failure.showed)
        self._check_closing(gear, values)

    def _check_closing(self, gear: str, values: Mapping[str, str]) -> None:
        failure = self.failures.get(gear)
        if values.get("restored") and failure and failure.memo is None:
            done = say("You entered {gear} as restored before the maintainer's memo.", gear=gear)
            self.find(RESTORED_ONLY_ON_MEMO, done, say("Only his written memo restores it."))
        elif failure and failure.memo is not None:
            self._check_time(gear, values.get("restored"), failure.memo)
        if self._open[gear].get("restored") and self._open[gear].get("sm_signature"):
            del self._open[gear]

    def _check_time(self, gear: str, written: str | None, moment: int) -> None:
        truth = self.facts.shift.scene.time_at(moment)
        if written:
            out = datetime.fromisoformat(resolve_time(written, self.facts.shift.time)) - truth
            if abs(out.total_seconds()) > MINUTES_OUT * 60:
                done = say("The entry for {gear} gives a wrong time.", gear=gear)
                self.find(FAILURE_ENTRY_TRUE, done, say("It was {time}.", time=f"{truth:%H:%M}"))

    def owed(self) -> Iterator[Owed]:
        self.look()
        for gear, failure in self.failures.items():
            if not failure.entered:
                done = say("The failure of {gear} was not entered.", gear=gear)
                yield Owed(
                    (gear, failure.showed, 1),
                    900,
                    FAILURE_ENTERED,
                    done,
                    say("Every failure goes in the Signal Failure Register."),
                )
            elif failure.memo is not None and gear in self._open:
                done = say("The entry for {gear} was left open.", gear=gear)
                yield Owed(
                    (gear, failure.showed, 2),
                    720,
                    FAILURE_ENTRY_CLOSED,
                    done,
                    say("After the memo, enter the time restored and sign."),
                )
