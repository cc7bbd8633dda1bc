"""Trains that are overdue or disabled."""

from collections.abc import Iterator

from app.base.events import Event, Spoken
from app.base.talk.parties import AtStation, OnTrain, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.rules.authorities import OVERDUE_AFTER
from app.rules.requirements.complete_arrival import DISABLED_TRAIN_REPORTED, OVERDUE_TRAIN_SOUGHT
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed


class OverdueTrains(Monitor):
    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        for train, journey in facts.journeys.items():
            if not (journey.is_unheard and journey.train.has_engine):
                continue
            name, late = (
                facts.yard.section_of[journey.train.head_tile],
                facts.shift.now - (journey.expected_at or 0),
            )
            if late < 1000 * OVERDUE_AFTER[journey.train.working.carries_passengers]:
                continue
            station = facts.yard.neighbours[name].name
            duties: dict[tuple[Party, Topic], Text] = {
                (Staff.POINTSMAN, Topic.SEARCH): say(
                    "{train} was overdue, and nobody was sent to find it.", train=train
                ),
                (AtStation(name), Topic.OVERDUE): say(
                    "{station} was not told that {train} was overdue.", station=station, train=train
                ),
                (Staff.CONTROL, Topic.OVERDUE): say(
                    "Control was not told that {train} was overdue.", train=train
                ),
            }
            should = say("After 10 minutes, or 20 for a goods train, both ends must find out why.")
            for (party, topic), done in duties.items():
                if not facts.has_said(party, topic, train):
                    yield Owed((train, party), 300, OVERDUE_TRAIN_SOUGHT, done, should)


class DisabledTrains(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._untold: set[str] = set()

    def hear(self, event: Event) -> None:
        if isinstance(event, Spoken) and event.topic == Topic.DISABLED:
            if isinstance(event.party, OnTrain) and not self.facts.is_cut_off:
                self._untold.add(event.subject)
            elif not event.incoming:
                self._untold.discard(event.subject)

    def owed(self) -> Iterator[Owed]:
        for train in sorted(self._untold):
            done = say("Control was not told that {train} was disabled.", train=train)
            yield Owed(
                train, 600, DISABLED_TRAIN_REPORTED, done, say("Tell Control at once, and arrange relief.")
            )
