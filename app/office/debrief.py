"""All that a debrief shows, put together from the stored records alone."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import Self

from app.base.errors import BadInput
from app.base.text import Text, say
from app.layout.station import Station
from app.layout.writing.items import is_beyond_judging
from app.office.actions import Action, Said, actions_of, talk_of
from app.office.office import Office
from app.office.recording import Recording
from app.office.records import ShiftRecord, StoredShift
from app.office.restore import drawn_station
from app.office.results import Attempt
from app.office.stored_review import HandedForm, forms_of, unpacked_review
from app.rules.register_list import REGISTERS
from app.rules.requirements.catalogue import all_requirements
from app.training.examiner.findings import Finding
from app.training.review import DutyDone, Review

SHORTEST = 60_000
GRAVITY = ("unsafe", "unworked", "serious", "lapse", "delay")
_AT_ON = ("red", "on", "dark")


@dataclass(frozen=True)
class Span:
    name: str
    start: int
    end: int
    state: str = ""


@dataclass(frozen=True)
class Unjudged:
    """Words in a register that the examiner could not hold against the truth."""

    time: int
    where: Text
    text: str


@dataclass(frozen=True)
class Debrief:
    """Times are milliseconds since the shift began."""

    attempt: Attempt
    trainee: str
    recording: Recording
    station: Station | None  # None if this release cannot read the stored layout
    signals: list[Span]  # while off, by aspect
    tracks: list[Span]  # while red
    faults: list[Span]
    actions: list[Action]
    record: ShiftRecord
    talk: list[Said]
    forms: list[HandedForm]
    duties: Sequence[DutyDone] | None  # None for a result of release 0.1.0
    unjudged: Sequence[Unjudged] = ()

    @classmethod
    def read(cls, office: Office, result_id: int) -> Self:
        attempt, recording = office.attempt(result_id), office.recording(result_id)
        stored = office.shift_of(result_id)
        signals: Collection[str] = recording.group("signals")
        tracks: Collection[str] = recording.group("tracks")
        station: Station | None = None
        with suppress(BadInput):
            station = drawn_station(stored.record)
        if station:
            # What the Station Master does not work would crowd out what he does. The replay shows it all.
            signals = {route.entry for route in station.routes.values()}
            tracks = {track for route in station.routes.values() for track in route.tracks}
        serials = [values.get("serial", "") for _, values in office.issued_forms(stored.id)]
        end, review = recording.length, unpacked_review(recording.review)
        off = (
            span
            for name, changes in recording.group("signals").items()
            if name in signals
            for span in _spans(name, ((t, "" if each[0] in _AT_ON else each[0]) for t, each in changes), end)
        )
        red = (
            span
            for name, changes in recording.group("tracks").items()
            if name in tracks
            for span in _spans(name, ((t, each if each == "red" else "") for t, each in changes), end)
        )
        return cls(
            attempt,
            next((each.name for each in office.trainees() if each.id == attempt.trainee), ""),
            recording,
            station,
            list(off),
            list(red),
            list(_faults(stored, end)),
            [
                each
                for each in actions_of(stored, station, _faulted(stored, attempt, review))
                if each.time <= end
            ],
            stored.record,
            [each for each in talk_of(stored, station) if each.time <= end],
            [each for each in forms_of(stored, serials, attempt.findings, review) if each.time <= end],
            review.duties if review else None,
            list(_unjudged(stored, station)) if station else [],
        )

    @property
    def eventful_until(self) -> int:
        """A drill's time runs on long after its last train; the charts open on the part that matters."""
        moved = (
            later[0]
            for _, places in self.recording.trains
            for earlier, later in pairwise(places)
            if earlier[1] != later[1]
        )
        times = (each.time for each in self.attempt.findings if each.time < self.recording.length)
        return max(SHORTEST, self.attempt.left_at, *moved, *times)

    @property
    def gravest_first(self) -> list[Finding]:
        order = {grade: place for place, grade in enumerate(GRAVITY)}
        return sorted(self.attempt.findings, key=lambda each: (order.get(each.grade, len(order)), each.time))

    @property
    def chief_duty(self) -> DutyDone | None:
        """The gravest form that he gave, or else the gravest duty since something failed."""
        failed, duties = min((each.start for each in self.faults), default=0), self.duties or ()
        given = {each.time for each in self.forms}
        since = [each for each in duties if each.time >= failed] or duties
        return next((each for each in since if each.time in given), next(iter(since), None))

    def incidents_since(self, ms: int) -> list[Said]:
        return [each for each in self.talk if each.kind == "incident" and each.time >= ms]


def reason_for(requirement: str) -> Text | None:
    """What goes wrong without it. A finding of release 0.1.0 names none."""
    known = all_requirements().get(requirement)
    return known.why if known else None


def _faulted(stored: StoredShift, attempt: Attempt, review: Review | None) -> set[int]:
    """An older result tells only the instant of a finding, which will do where that had one command."""
    if review and review.faulted is not None:
        return set(review.faulted)
    given, found = Counter(time for time, _ in stored.commands), {each.time for each in attempt.findings}
    return {place for place, (time, _) in enumerate(stored.commands) if time in found and given[time] == 1}


def _spans(name: str, states: Iterable[tuple[int, str]], end: int) -> Iterator[Span]:
    since, standing = 0, ""
    for time, state in (*states, (end, "")):
        if state != standing:
            if standing:
                yield Span(name, since, time, standing)
            since, standing = time, state


def _faults(stored: StoredShift, end: int) -> Iterator[Span]:
    changes: dict[str, list[tuple[int, str]]] = {}
    for time, event in stored.events:
        if event["event"] == "FaultChanged" and time <= end:
            changes.setdefault(event["gear"], []).append((time, event["how"] or ""))
    for gear, states in changes.items():
        yield from _spans(gear, states, end)


def _unjudged(stored: StoredShift, station: Station) -> Iterator[Unjudged]:
    for time, event in stored.events:
        if event["event"] == "EntryWritten":
            register = REGISTERS[event["register"]]
            for name, text in event["values"].items():
                if is_beyond_judging(name, text, station):
                    where = say(
                        "{register}: {column}", register=register.title, column=register.column(name).heading
                    )
                    yield Unjudged(time, where, text)
