"""Letting a train push back in automatic territory."""

from collections.abc import Iterator

from app.base.events import Event, Spoken
from app.base.talk.parties import OnTrain
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.trains.journey import Journey
from app.rules.requirements.shunting import CLEAR_BEHIND_FOR_PUSHING_BACK, GATES_CLOSED_FOR_PUSHING_BACK
from app.shift.commands import Command
from app.training.examiner.duties.into_section import IntoSection
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor
from app.training.examiner.permissions import Breach, Permission
from app.training.examiner.sections import SectionGates, gates_toward, is_coming, metres_ahead, unproved_for


class LeaveToPushBack(Permission):
    """Until the train is out of the section. One that is sent after it answers for that itself."""

    def __init__(self, facts: Facts, name: NeighbourId, journey: Journey) -> None:
        super().__init__(journey.train.number)
        self._name, self._facts, self._journey = name, facts, journey
        length = journey.train.stock.length
        behind = (each for each in gates_toward(facts, name) if metres_ahead(facts, journey, each) < -length)
        self._gates = SectionGates(facts, self.train, behind)
        self._is_new = True

    @property
    def is_used_up(self) -> bool:
        return self._journey not in self._facts.in_section(self._name)

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(OnTrain(self.train), True, _, Topic.CANNOT | Topic.NO_ANSWER):
                self.is_withdrawn = not is_coming(self._facts, self._journey, self._name)

    def see(self, command: Command) -> None:
        self._gates.see(command)

    def breaches(self) -> Iterator[Breach]:
        if self._is_new:
            self._is_new = False
            yield from self._gates.open_to_the_road(GATES_CLOSED_FOR_PUSHING_BACK)
            for other in self._behind():
                done = say("You let {train} push back with {other} behind it.", train=self.train, other=other)
                should = say("The line behind it must be clear.")
                yield Breach(unproved_for(other), CLEAR_BEHIND_FOR_PUSHING_BACK, done, should)
        if is_coming(self._facts, self._journey, self._name):
            yield from self._gates.reopened(unprotected=True)

    def _behind(self) -> Iterator[str]:
        """In the section, or with the signals or a paper to enter it."""
        facts, journey = self._facts, self._journey
        outward = journey.train.heading * facts.station.km_rises
        for other in facts.in_section(self._name, outward_only=True):
            if (journey.standing.km - other.standing.km) * outward > 0:
                yield other.train.number
        for each in facts.permissions.of(IntoSection):
            if each.name == self._name and not each.has_entered:
                yield each.train


class PushingBack(Monitor):
    def hear(self, event: Event) -> None:
        facts = self.facts
        if not (isinstance(event, Spoken) and not event.incoming and event.topic == Topic.PUSH_BACK):
            return
        journey = facts.spoken_to(event.party)
        name = facts.yard.section_of.get(journey.train.head_tile) if journey else None
        if journey and name and not is_coming(facts, journey, name):
            facts.permissions.give(LeaveToPushBack(facts, name, journey))
