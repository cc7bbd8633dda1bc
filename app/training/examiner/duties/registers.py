"""The registers besides the Signal Failure Register: each use is entered, and each loan is signed back."""

import re
from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta

from app.base.events import CounterStepped, CrankHandleChanged, EntryWritten, Event, Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import listed, say
from app.layout.buttons import CRANK_COUNTER
from app.rules.authorities import DETONATORS_ISSUED
from app.rules.kilometres import km_spans
from app.rules.register_list import CHARGE, COUNTERS, CRANK_HANDLES, DETONATORS, REGISTERS, RELAY_ROOM, RESETS
from app.rules.registers import resolve_time
from app.rules.requirements.registers import (
    CHARGE_HANDED_OVER,
    COUNTER_ENTERED,
    COUNTERS_HANDED_OVER,
    CRANK_HANDLE_ENTERED,
    DETONATORS_ENTERED,
    ENTRY_BEFORE_RELAY_ROOM_KEY,
    RELAY_ROOM_KEY_ENTERED,
    RELAY_ROOM_KEY_GIVEN,
    RETURN_ENTERED_ONLY_WHEN_BACK,
)
from app.training.examiner.duties.failures import Watching
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

TO_WRITE = 900  # seconds
KEPT = {
    CRANK_HANDLES.name: CRANK_HANDLE_ENTERED,
    RELAY_ROOM.name: RELAY_ROOM_KEY_ENTERED,
    DETONATORS.name: DETONATORS_ENTERED,
}
NEEDED = {CRANK_HANDLES.name: "reason", RELAY_ROOM.name: "reason", DETONATORS.name: "issued"}
LATEST = timedelta(minutes=30)


class Counters(Monitor):
    """One entry, with the last reading, will do for several steps."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._readings: dict[str, int] = {}
        self._unentered: set[str] = set()

    def hear(self, event: Event) -> None:
        match event:
            case CounterStepped(counter, reading) if counter != CRANK_COUNTER:
                self._readings[counter.upper()] = reading
                self._unentered.add(counter)
            case EntryWritten(COUNTERS.name | RESETS.name, None, values):
                counter, written = values.get("counter", "").upper(), values.get("reading", "")
                reading = self._readings.get(counter, 0)
                if not (written.isdecimal() and 0 < int(written) <= reading and values.get("reason")):
                    done = say(
                        "Your entry for the counter “{counter}” is wrong, or gives no reason.",
                        counter=counter,
                    )
                    self.find(COUNTER_ENTERED, done, say("The counter read {reading}.", reading=reading))
                elif int(written) < reading:
                    return
                self._unentered = {each for each in self._unentered if each.upper() != counter}

    def owed(self) -> Iterator[Owed]:
        for counter in sorted(self._unentered):
            done = say("The counter {counter} stepped, and was not entered.", counter=counter)
            yield Owed(counter, TO_WRITE, COUNTER_ENTERED, done, say("Enter its reading, with the reason."))


class Loans(Monitor):
    """A crank handle, the relay room's key, and detonators."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._out: set[tuple[str, str]] = set()  # register and handle
        self._unentered: set[tuple[str, str]] = set()
        self._open: dict[tuple[str, str], dict[str, str]] = {}  # with what is written so far

    def hear(self, event: Event) -> None:
        match event:
            case CrankHandleChanged(handle, "released"):
                self._lend((CRANK_HANDLES.name, handle.upper()))
            case CrankHandleChanged(handle, "in"):
                self._out.discard((CRANK_HANDLES.name, handle.upper()))
            case Spoken(Staff.MAINTAINER, True, _, Topic.KEY):
                if (RELAY_ROOM.name, "") not in self._open:
                    done = say("You gave out the relay room's key before entering it.")
                    self.find(ENTRY_BEFORE_RELAY_ROOM_KEY, done, say("The entry comes first."))
                self._out.add((RELAY_ROOM.name, ""))
            case Spoken(Staff.MAINTAINER, True, _, Topic.KEY_BACK):
                self._out.discard((RELAY_ROOM.name, ""))
            case Spoken(Staff.POINTSMAN, True, _, Topic.FOG_SIGNALMEN):
                self._lend((DETONATORS.name, ""))
            case Spoken(Staff.POINTSMAN, True, _, Topic.RECALL):
                self._out.discard((DETONATORS.name, ""))
            case EntryWritten(register, entry, values) if register in KEPT:
                self._read(register, entry, values)

    def _lend(self, loan: tuple[str, str]) -> None:
        self._out.add(loan)
        if loan not in self._open:
            self._unentered.add(loan)

    def _read(self, register: str, entry: str | None, values: Mapping[str, str]) -> None:
        if entry is None:
            loan = register, values.get("handle", "").upper()
            self._unentered.discard(loan)
            self._open[loan] = {}
        else:  # a serial number means nothing here, so it is taken for an entry that could be closed
            loans = [each for each in self._open if each[0] == register]
            if not loans:
                return
            loan = min(loans, key=lambda each: each in self._out)
        written, title = self._open[loan] | dict(values), REGISTERS[register].title
        self._open[loan] = written
        if values.get("returned") and loan in self._out:
            done = say("{register}: you entered a time of return for what was still out.", register=title)
            self.find(
                RETURN_ENTERED_ONLY_WHEN_BACK.under(KEPT[register]), done, say("Write it when it is back.")
            )
        elif not self._is_true(values) or (entry is None and not values.get(NEEDED[register])):
            done = say("{register}: a figure, a time or the reason is wrong or missing.", register=title)
            self.find(KEPT[register], done, say("Write what really happened."))
        if REGISTERS[register].is_closed(written):
            del self._open[loan]

    def _is_true(self, values: Mapping[str, str]) -> bool:
        railway, now = self.facts.railway, self.facts.shift.time
        steps = railway.interlocking.counters.readings.get(CRANK_COUNTER, 0)
        right = {
            "issued": (DETONATORS_ISSUED,),
            "used": (railway.works.detonators_used,),
            "reading": (steps - 1, steps, steps + 1),  # he may write just before, or after another's release
        }
        figures = (
            values[name].isdecimal() and int(values[name]) in right[name]
            for name in right
            if values.get(name)
        )
        times = (resolve_time(values[name], now) for name in ("time", "returned") if values.get(name))
        return all(figures) and all(abs(datetime.fromisoformat(each) - now) <= LATEST for each in times)

    def owed(self) -> Iterator[Owed]:
        asked = self.facts.railway.works.relay_room == "asked"
        if asked:
            done = say("The maintainer did not get the relay room's key.")
            yield Owed("key", TO_WRITE, RELAY_ROOM_KEY_GIVEN, done, say("Enter it, and give it to him."))
        for loan in sorted(self._unentered):
            done = say("{register}: what went out was not entered.", register=REGISTERS[loan[0]].title)
            yield Owed((loan, 1), TO_WRITE, KEPT[loan[0]], done, say("Enter it each time."))
        for loan in self._open:
            if loan not in self._out and not (asked and loan[0] == RELAY_ROOM.name):
                done = say("{register}: an entry was left open.", register=REGISTERS[loan[0]].title)
                yield Owed(
                    (loan, 2),
                    TO_WRITE,
                    KEPT[loan[0]],
                    done,
                    say("Enter the time returned, and sign."),
                )


def _words(text: str) -> str:
    """Letters apart from figures, so that L4 names line 4, and S-12 the signal S12."""
    return " ".join(["", *re.findall(r"\d+|[^\W\d]+", text.upper()), ""])


class HandingOver(Watching):
    """The reliever knows only what is written for him."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._written: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        super().hear(event)
        if not (isinstance(event, EntryWritten) and event.register == CHARGE.name):
            return
        self._written = (self._written if event.entry else {}) | dict(event.values)
        if not event.values.get("sm_signature"):
            return
        for column, items in self._standing().items():
            text = self._written.get(column, "")
            if column == "cautions":
                spans = km_spans(text)
                missing = [km for km in items if not any(first <= float(km) <= last for first, last in spans)]
            else:
                missing = [each for each in items if _words(each) not in _words(text)]
            if missing:
                done = say("You handed over without a word of: {items}.", items=listed(missing))
                should = say(
                    "{column}: the reliever must be told of every one.", column=CHARGE.column(column).heading
                )
                self.find(COUNTERS_HANDED_OVER if column == "counters" else CHARGE_HANDED_OVER, done, should)

    def _standing(self) -> dict[str, list[str]]:
        facts, works = self.facts, self.facts.railway.works
        trains = [
            name for name, each in facts.journeys.items() if each.train.has_engine or not each.is_unheard
        ]
        for master in facts.railway.neighbours.values():
            agreed = master.agreement
            trains += filter(None, (agreed.granted, agreed.accepted.train if agreed.accepted else None))
        failures = [
            gear for gear, each in self.failures.items() if each.told and gear in facts.faults.present
        ]
        counters = facts.railway.interlocking.counters.readings
        return {
            "trains": list(dict.fromkeys(trains)),
            "failures": [
                *failures,
                *(point for point, state in works.disconnections.items() if state != "asked"),
            ],
            "blocks": [line for line in works.line_blocks if works.is_blocked(line)],
            "cautions": [f"{each.km:g}" for each in works.restrictions.values()],
            "counters": [f"{name} {reading}" for name, reading in counters.items() if reading],
        }

    def owed(self) -> Iterator[Owed]:
        if self.facts.railway.works.reliever_waits:
            done = say("Your reliever was left waiting.")
            yield Owed(
                "relief", TO_WRITE, CHARGE_HANDED_OVER, done, say("Write up the charge book, and sign it.")
            )
