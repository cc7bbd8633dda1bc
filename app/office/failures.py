"""What the Station Master has seen and said of each failure in this shift.

It is gathered from what shows at the desk. `FaultChanged` is the instructor's knowledge and is never read.
"""

from dataclasses import dataclass, field, replace

from app.base.events import (
    EntryWritten,
    Event,
    GearMisbehaved,
    MaintainerArrived,
    MemoGiven,
    PointChanged,
    SignalChanged,
    SignalFailedToClear,
    Spoken,
    TrackChanged,
    TrainDetained,
)
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text
from app.rules import register_list
from app.rules.natures import NATURES

# Assumed: paperwork this soon after a repair is late paperwork, not the start of another failure.
LATE = 30 * 60 * 1000
_ON = ("red", "dark", "on")


@dataclass(frozen=True)
class Failure:
    """Times are milliseconds since the shift began."""

    seen: int | None = None
    nature: Text | None = None
    misbehaves: bool = False  # so a signal that shows off is no sign that it is well again
    told: tuple[tuple[Party, int], ...] = ()
    arrived: int | None = None
    memo: MemoGiven | None = None
    ended: int | None = None  # by the memo, or by the signal clearing before anyone was told
    detained: tuple[TrainDetained, ...] = ()
    authorities: tuple[Text, ...] = ()

    def has_told(self, party: Party) -> bool:
        return party in dict(self.told)


@dataclass
class FailureLog:
    """The latest failure of each piece of gear. All its tables are keyed by its case-folded name."""

    failures: dict[str, Failure] = field(default_factory=dict)
    symptoms: dict[str, Text | None] = field(default_factory=dict)
    aspects: dict[str, tuple[str, str, int]] = field(default_factory=dict)  # before, now, since when
    entered: set[str] = field(default_factory=set)  # in the register, and not yet repaired

    def copy(self) -> "FailureLog":
        return FailureLog(dict(self.failures), dict(self.symptoms), dict(self.aspects), set(self.entered))

    def latest(self, gear: str) -> Failure | None:
        return self.failures.get(gear.casefold())

    def note(self, time: int, event: Event) -> None:
        match event:
            case SignalChanged():
                self._signal_changed(event.signal.casefold(), event.aspect, time)
            case PointChanged():
                self.symptoms[event.point.casefold()] = None if event.detected else NATURES["detection"]
            case TrackChanged():
                symptom = NATURES["occupied"] if event.reads_occupied else None
                self.symptoms[event.track.casefold()] = symptom
            case SignalFailedToClear():
                self._failed_to_clear(event.signal.casefold(), time)
            case GearMisbehaved():
                self._misbehaved(event, time)
            case Spoken(incoming=False, topic=Topic.REPORT) if event.subject and _is_on_record(event.party):
                self._reported(event.subject.casefold(), event.party, time)
            case MaintainerArrived():
                failure = self._going_on(event.gear)
                if failure.arrived is None:
                    self.failures[event.gear.casefold()] = replace(failure, arrived=time)
            case EntryWritten(register_list.FAILURES.name, _, values, subject) if "gear" in values:
                self.entered.add((subject or values["gear"]).casefold())
            case MemoGiven():
                self.entered.discard(event.gear.casefold())
                known = self.latest(event.gear)
                failure = known if known and not known.memo else Failure()
                self.failures[event.gear.casefold()] = replace(failure, memo=event, ended=time)
            case TrainDetained():
                self._detained(event, time)

    def is_failing(self, gear: str) -> bool:
        return gear.casefold() in self.entered or self._going_on(gear) != Failure()

    def note_authority(self, time: int, gear: str, authority: Text) -> None:
        failure = self._lately(gear, time)
        self.failures[gear.casefold()] = replace(failure, authorities=(*failure.authorities, authority))

    def _going_on(self, gear: str) -> Failure:
        failure = self.latest(gear)
        return failure if failure and failure.ended is None else Failure()

    def _lately(self, gear: str, time: int) -> Failure:
        failure = self.latest(gear)
        return failure if failure and (failure.ended is None or time - failure.ended <= LATE) else Failure()

    def _signal_changed(self, signal: str, aspect: str, time: int) -> None:
        _, before, _ = self.aspects.get(signal, ("", "red", 0))
        self.aspects[signal] = (before, aspect, time)
        # A calling-on signal goes dark from yellow in the ordinary way, but never shows red.
        self.symptoms[signal] = NATURES["dark"] if (before, aspect) == ("red", "dark") else None
        failure = self.failures.get(signal)
        if aspect not in _ON and failure and failure.ended is None and not failure.misbehaves:
            attended = failure.told or failure.arrived is not None
            self.failures[signal] = failure if attended else replace(failure, ended=time)

    def _failed_to_clear(self, signal: str, time: int) -> None:
        failure = self._going_on(signal)
        if failure.seen is None:
            before, aspect, since = self.aspects.get(signal, ("red", "red", 0))
            was_off = aspect not in _ON or (since == time and before not in _ON)
            nature = NATURES["went_back" if was_off else "on"]
            self.failures[signal] = replace(failure, seen=time, nature=self.symptoms.get(signal) or nature)

    def _misbehaved(self, event: GearMisbehaved, time: int) -> None:
        failure = self._going_on(event.gear)
        if failure.seen is None:
            failure = replace(failure, seen=time, nature=NATURES[event.how])
        self.failures[event.gear.casefold()] = replace(failure, misbehaves=True)

    def _reported(self, gear: str, party: Party, time: int) -> None:
        failure = self._lately(gear, time)
        if failure.memo and (party == Staff.MAINTAINER or failure.has_told(party)):
            failure = Failure()
        if failure.seen is None:
            failure = replace(failure, seen=time, nature=self.symptoms.get(gear))
        if not failure.has_told(party):
            failure = replace(failure, told=(*failure.told, (party, time)))
        self.failures[gear] = failure if failure.memo else replace(failure, ended=None)

    def _detained(self, event: TrainDetained, time: int) -> None:
        # Trains wait at sound signals too, so one counts only if it stood there before the repair.
        failure = self.latest(event.signal)
        if failure and (failure.ended is None or time - event.seconds * 1000 < failure.ended):
            self.failures[event.signal.casefold()] = replace(failure, detained=(*failure.detained, event))


def _is_on_record(party: Party) -> bool:
    """The maintainer, Control and the neighbours. A word to the station's own staff is not a report."""
    return isinstance(party, AtStation) or party in (Staff.MAINTAINER, Staff.CONTROL)
