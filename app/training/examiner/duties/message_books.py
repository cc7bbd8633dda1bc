"""Every line clear on paper goes in its message book, as it was spoken."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from app.base.events import Event, FormIssued, Spoken, TrainMoved
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.rules.registers import resolve_time
from app.rules.requirements.paper_line_clear import MESSAGE_BOOK_KEPT, MESSAGE_BOOK_TRUE
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import (
    section_entered,
)

OBTAINED, GIVEN = "T/A 1425", "T/B 1425"
MINUTES_OUT = 15
A_MINUTE = timedelta(minutes=1)


@dataclass(frozen=True)
class LineClear:
    neighbour: NeighbourId
    number: int | None
    time: datetime
    last_trains: tuple[str, ...]  # each way


class MessageBooks(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._spoken: dict[tuple[str, str], LineClear] = {}  # by book and train
        self._to_enter: dict[tuple[str, str], str] = {}
        self._last_trains: dict[str, dict[str, str]] = {name: {} for name in facts.yard.neighbours}

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), incoming, _, Topic.GIVE_LINE_CLEAR, train, number):
                book = OBTAINED if incoming else GIVEN
                last = tuple(self._last_trains[name].values())
                self._spoken[book, train] = LineClear(name, number, facts.shift.time, last)
                if facts.is_suspended(name) and not facts.faults.has(name, "communication"):
                    self._to_enter[book, train] = name
            case Spoken(AtStation(name), False, _, Topic.CANCEL_LINE_CLEAR):
                self._to_enter = {key: each for key, each in self._to_enter.items() if each != name}
            case TrainMoved(train, "entered", origin):
                self._last_trains[origin][GIVEN] = train
            case TrainMoved(train) if ahead := section_entered(facts, event):
                self._last_trains[ahead][OBTAINED] = train
            case FormIssued(form, train, values) if form in (OBTAINED, GIVEN):
                self._to_enter.pop((form, train), None)
                if not self._agrees(form, train, values):
                    done = say("Your entry in {form} does not agree with the line clear.", form=form)
                    should = say("Write the trains, the station, the time and the private number exactly.")
                    spoken = self._spoken.get((form, train))
                    self.find(MESSAGE_BOOK_TRUE, done, should, spoken.neighbour if spoken else None)

    def _agrees(self, book: str, train: str, values: Mapping[str, str]) -> bool:
        """The train and the private number must be there; the rest must be true if it is."""
        facts, spoken = self.facts, self._spoken.get((book, train))
        if spoken is None:
            return False
        toward_him = "up" if facts.yard.neighbours[spoken.neighbour].side is facts.station.up else "down"
        times = (values[blank] for blank in ("asked_at", "replied_at") if blank in values)
        ago = (
            spoken.time - datetime.fromisoformat(resolve_time(each, facts.shift.time + A_MINUTE))
            for each in times
        )
        return (
            values.get("train", "").upper() == train
            and values.get("private_number") == str(spoken.number)
            and facts.railway.papers[-1].place("other_station") in (None, spoken.neighbour)
            and ("direction" not in values or (values["direction"] == toward_him) == (book == OBTAINED))
            and values.get("last_train", "").upper() in ("", *spoken.last_trains)
            and all(abs(each) <= MINUTES_OUT * A_MINUTE for each in ago)
        )

    def owed(self) -> Iterator[Owed]:
        for (form, train), name in self._to_enter.items():
            done = say("The line clear for {train} was not entered in {form}.", train=train, form=form)
            yield Owed(
                (form, train),
                900,
                MESSAGE_BOOK_KEPT,
                done,
                say("Every line clear on paper goes in its message book."),
                name,
            )
