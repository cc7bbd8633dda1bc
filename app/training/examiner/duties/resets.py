"""Resetting an axle counter."""

from app.base.events import Event, Spoken, TrainMoved
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.rules.requirements.emergencies import COMPLETE_BEFORE_RESET, RESET_ONLY_WHEN_CLEAR
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor


class ResettingTheSection(Monitor):
    """With the axle counter failed, a person must say that a stopping train has come in complete."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._unproved: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case TrainMoved(train, "passed", signal):
                working = facts.journeys[train].train.working
                home = facts.station.block_sections[working.origin].home
                if (
                    working.stops
                    and working.type != "engine"
                    and home
                    and home.id == signal
                    and facts.faults.has(working.origin, "counter")
                ):
                    self._unproved[working.origin] = train
            case Spoken(_, True, _, Topic.COMPLETE | Topic.TAIL_SEEN, train):
                self._unproved = {name: each for name, each in self._unproved.items() if each != train}
            case Spoken(AtStation(name), False, _, Topic.RESET) if trains := facts.in_section(name):
                done = say("You asked for a reset with {train} in the section.", train=trains[0].train.number)
                self.find(RESET_ONLY_WHEN_CLEAR, done, say("See the whole train in first."))
            case Spoken(AtStation(name), False, _, Topic.RESET) if name in self._unproved:
                done = say(
                    "You asked for a reset with no word that {train} was complete.",
                    train=self._unproved.pop(name),
                )
                self.find(COMPLETE_BEFORE_RESET, done, say("Ask the gateman, or else the guard."))
