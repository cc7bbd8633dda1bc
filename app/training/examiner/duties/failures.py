"""A failure must be reported, and only a real one."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from app.base.events import (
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
from app.rules.requirements.automatic_failures import AUTOMATIC_SIGNAL_REPORTED
from app.rules.requirements.emergencies import AXLE_COUNTER_RESET
from app.rules.requirements.failures import (
    CONTROL_TOLD_OF_FAILURE,
    MAINTAINER_TOLD,
    ONLY_REAL_FAILURES_REPORTED,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed


@dataclass
class Failure:
    showed: int
    told: set[Party] = field(default_factory=set)
    memo: int | None = None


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
                    about=("told", gear, Staff.MAINTAINER),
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
                    about=("told", gear, Staff.CONTROL),
                )
