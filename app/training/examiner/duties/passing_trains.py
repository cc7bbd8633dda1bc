"""Watching each train through, and warning of a missing tail lamp or a silent crew."""

from collections.abc import Iterator

from app.base.events import BellRung, Event, Spoken, TrainMoved
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId, SignalId
from app.rules.bells import NO_TAIL_LAMP, STOP_AND_EXAMINE
from app.rules.requirements.complete_arrival import (
    ALL_RIGHT_EXCHANGED,
    MISSING_TAIL_NOTICED,
    MISSING_TAIL_REPORTED,
    SILENT_CREW_STOPPED,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import section_entered


class AllRightSignals(Monitor):
    FOLLOWS = (BellRung,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._running_through: set[str] = set()
        self._to_warn: dict[NeighbourId, str] = {}
        self._to_stop: dict[str, NeighbourId] = {}  # trains with a silent crew, and the station ahead of each

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case TrainMoved(train, "passed", signal) if facts.yard.signals[SignalId(signal)].kind == "home":
                if facts.working(facts.journeys[train].train.working.origin).watches_trains:
                    self._running_through.add(train)
            case TrainMoved(train, "stopped" | "left"):
                self._running_through.discard(train)
            case TrainMoved(train) if section_entered(facts, event) and train in self._running_through:
                if not facts.has_said(Staff.SITE, Topic.WATCH, train):
                    done = say("{train} ran through with nobody watching it.", train=train)
                    # It may have left part of itself in the section, and he would never know.
                    broken = (
                        ALL_RIGHT_EXCHANGED
                        if facts.journeys[train].train.has_tail_lamp
                        else MISSING_TAIL_NOTICED
                    )
                    self.find(
                        broken,
                        done,
                        say("Go out, exchange all-right signals, and see its tail."),
                    )
            case Spoken(Staff.SITE, True, _, Topic.NO_TAIL_LAMP, train):
                self._to_warn = {
                    name: train for name in facts.yard.neighbours if facts.working(name).watches_trains
                }
            case BellRung(neighbour, code, False) if code == NO_TAIL_LAMP:
                self._to_warn.pop(NeighbourId(neighbour), None)
            case Spoken(AtStation(name), False, _, Topic.NO_TAIL_LAMP):
                self._to_warn.pop(name, None)
            case Spoken(Staff.SITE, True, _, Topic.NO_ALL_RIGHT, train) if train in facts.journeys:
                if (ahead := facts.journeys[train].facing) and facts.working(ahead).watches_trains:
                    self._to_stop[train] = ahead
            case BellRung(neighbour, code, False) if code == STOP_AND_EXAMINE:
                self._to_stop = {train: name for train, name in self._to_stop.items() if name != neighbour}
            case Spoken(AtStation(name), False, _, Topic.NO_ALL_RIGHT, train):
                if self._to_stop.get(train) == name:
                    del self._to_stop[train]

    def owed(self) -> Iterator[Owed]:
        for name, train in self._to_warn.items():
            station = self.facts.yard.neighbours[name].name
            done = say(
                "{station} was not warned that {train} had no tail lamp or board.",
                station=station,
                train=train,
            )
            should = say("Warn both ends at once: part of it may be in the section.")
            yield Owed((name, train), 120, MISSING_TAIL_REPORTED, done, should)
        for train, name in self._to_stop.items():
            station = self.facts.yard.neighbours[name].name
            done = say(
                "{station} was not told to stop {train}, whose crew gave no all-right signal.",
                station=station,
                train=train,
            )
            should = say("Have the station ahead stop and examine it, by bell or by telephone.")
            yield Owed(("silent", train), 120, SILENT_CREW_STOPPED, done, should)
