"""What is said on the telephone must be exact."""

from collections.abc import Hashable, Iterator

from app.base.events import Event, Spoken
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.layout.passages import passages_of
from app.railway.trains.train import Working
from app.rules.requirements.block_working import (
    PRIVATE_NUMBER_EXACT,
    PRIVATE_NUMBER_IN_ORDER,
    PRIVATE_NUMBER_REPEATED,
    TRAIN_NAMED_RIGHTLY,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

DUE_SOON = 1_800_000  # milliseconds


def one_message(facts: Facts, said: Spoken) -> Hashable:
    """A wrong word is one mistake, with the right word that it took the place of."""
    if said.topic is not Topic.DEPARTED:
        return said.party, said.topic, facts.shift.now
    ours = [train for train, each in facts.journeys.items() if each.facing == str(said.party)]
    meant = said.subject if said.subject in facts.journeys or not ours else ours[0]
    return "departure", meant


class PrivateNumbers(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._used = 0
        self._misread = 0  # numbers said wrongly, which he may now pass over
        self._to_repeat: dict[tuple[str, str], int] = {}

    def hear(self, event: Event) -> None:
        if not isinstance(event, Spoken):
            return
        sheet = self.facts.shift.telephone.sheet
        if event.incoming:
            match event:
                case Spoken(AtStation(name), _, _, Topic.GIVE_LINE_CLEAR, train, int(number)):
                    if not self.facts.faults.has(name, "communication"):
                        self._to_repeat[name, train] = number
        elif event.private_number is not None:
            passed_over = sheet.used - self._used - 1
            if not 0 <= passed_over <= self._misread:
                done = say("You gave the private number {number}.", number=event.private_number)
                self.find(
                    PRIVATE_NUMBER_IN_ORDER,
                    done,
                    say("The next on your sheet was {number}.", number=sheet.number(self._used)),
                )
            self._misread = self._misread + 1 if passed_over < 0 else 0
            self._used = sheet.used
        elif event.topic is Topic.REPEAT and isinstance(event.party, AtStation):
            said = int(str(event.text.values["heard"]))
            master = self.facts.railway.neighbours[event.party.neighbour]
            if master.has_given(said):
                self._to_repeat = {key: number for key, number in self._to_repeat.items() if number != said}
            elif (right := master.last_given) is not None:
                done = say("You repeated the private number as {number}.", number=said)
                self.find(
                    PRIVATE_NUMBER_EXACT,
                    done,
                    say("He had given {number}.", number=right),
                    about=("repeat", right),
                )

    def owed(self) -> Iterator[Owed]:
        for (party, train), number in self._to_repeat.items():
            done = say("You did not repeat the private number for {train}.", train=train)
            yield Owed(
                (party, train, number),
                240,
                PRIVATE_NUMBER_REPEATED,
                done,
                say("Repeat it, so that a mishearing is found."),
                about=("repeat", number),
            )


class TrainNumbers(Monitor):
    """Every train that is named must be the one that is meant."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._lately: list[str] = []

    def hear(self, event: Event) -> None:
        facts = self.facts
        for train in facts.journeys:
            if train not in self._lately:
                self._lately = [*self._lately[-30:], train]
        if not isinstance(event, Spoken) or event.incoming or "train" not in event.text.values:
            return
        train = event.subject
        working = next((each for each in facts.railway.workings() if each.train == train), None)
        master = (
            facts.railway.neighbours[event.party.neighbour] if isinstance(event.party, AtStation) else None
        )
        right = working is not None or train in self._lately
        if master and event.topic in (Topic.GIVE_LINE_CLEAR, Topic.REFUSE_LINE_CLEAR):
            offered = (master.agreement.asked, master.agreement.accepted, *master.waiting[:1])
            right = any(each and each.train == train for each in offered)
        elif master and working and event.topic in (Topic.ASK_LINE_CLEAR, Topic.DEPARTED, Topic.ARRIVED):
            right = self._is_his(working, master.neighbour.id, coming=event.topic == Topic.ARRIVED)
        elif working and event.topic == Topic.CLOSE and train not in facts.journeys:
            right = train in facts.trains_offered() or (working.due or 0) - facts.shift.now <= DUE_SOON
        if not right:
            done = say("You said: “{words}”", words=event.text)
            should = say("{train} was not the train in question.", train=train)
            self.find(TRAIN_NAMED_RIGHTLY, done, should, about=one_message(facts, event))

    def _is_his(self, working: Working, neighbour: NeighbourId, coming: bool) -> bool:
        station = self.facts.station
        if coming:
            return working.origin == neighbour and not working.starts_here
        if working.destination is None:  # a light engine goes where it is sent
            return working.origin != neighbour or not station.onward_from(neighbour)
        return not working.ends_here and neighbour in passages_of(station).lines_to(working.destination)
