"""Trains sent up to an intermediate block signal, and past it at on."""

from collections.abc import Iterator

from app.base.events import Event, MemoGiven, RouteChanged, SignalFailedToClear, Spoken, TrainMoved
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, RouteId
from app.railway.trains.journey import Journey
from app.rules.requirements.intermediate_block import (
    CONSENT_FOR_INTERMEDIATE_SECTION,
    INTERMEDIATE_CALL_ANSWERED,
    INTERMEDIATE_PASSED_ON_LINE_CLEAR,
    INTERMEDIATE_SECTIONS_AS_ONE,
)
from app.shift.commands import Call, Command
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.sections import TO_STOP_A_TRAIN, unproved_for

TO_ANSWER = 180  # seconds; he waits for 300


class IntermediateBlock(Monitor):
    FOLLOWS = (RouteChanged,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._sections = {
            name: each for name, each in facts.station.block_sections.items() if each.intermediate
        }
        self._consents: set[tuple[str, str]] = set()
        self._numbers: dict[tuple[str, str], int | None] = {}  # of each line clear
        self._called_at: dict[str, int] = {}  # when a road was last set to each signal
        self._known_since: dict[str, int] = {}  # each piece of gear that he has found or reported failed

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event if self._sections else None:
            case Spoken(AtStation(name), True, _, Topic.CONSENT, train):
                self._consents.add((name, train))
            case Spoken(AtStation(name), True, _, Topic.GIVE_LINE_CLEAR, train, number):
                self._numbers[name, train] = number
            case SignalFailedToClear(gear) | Spoken(topic=Topic.REPORT | Topic.DEFECT, subject=gear):
                self._known_since.setdefault(gear, facts.shift.now)
            case MemoGiven(gear):
                self._known_since.pop(gear, None)
            case RouteChanged(route, "called"):
                self._called_at[facts.station.routes[RouteId(route)].exit] = facts.shift.now
            case TrainMoved(train, "passed", signal) if train in facts.journeys:
                for name, section in self._sections.items():
                    if section.intermediate and section.last_stop and section.last_stop.id == signal:
                        self._sent_out(name, facts.journeys[train], section.intermediate)

    def _sent_out(self, name: NeighbourId, journey: Journey, signal: Signal) -> None:
        facts, train = self.facts, journey.train.number
        has_consent = (name, train) in self._consents or (name, train) in facts.line_clear
        self._consents.discard((name, train))
        if journey.train.is_shunting or journey.driver.order or name in facts.arranged:
            return
        if self._is_known_to_have_failed(name, signal) and not facts.railway.lineside.is_off(signal.id):
            done = say(
                "You sent {train} toward {signal} with no ticket, knowing that it could not be taken off.",
                train=train,
                signal=signal.id,
            )
            should = say("Work the two sections as one: obtain line clear, and give a ticket that names it.")
            self.find(INTERMEDIATE_SECTIONS_AS_ONE, done, should, name, unproved_for(train))
        elif not has_consent:
            done = say("You sent {train} toward {signal} with no consent.", train=train, signal=signal.id)
            should = say("First ask the station ahead, and take his private number.")
            self.find(CONSENT_FOR_INTERMEDIATE_SECTION, done, should, name)

    def _is_known_to_have_failed(self, name: NeighbourId, signal: Signal) -> bool:
        """Since before he set the road, or for long enough to have stopped the train."""
        facts = self.facts
        gear = {signal.id, name, *(t for route in facts.station.routes_from[signal.id] for t in route.tracks)}
        too_late = max(facts.shift.now - TO_STOP_A_TRAIN, self._called_at.get(signal.id, 0))
        return facts.is_suspended(name) or any(
            self._known_since.get(each, too_late) < too_late
            for each in gear
            if facts.faults.keeps_signals_on(each)
        )

    def see(self, command: Command) -> None:
        facts = self.facts
        if not (isinstance(command, Call) and command.topic is Topic.PASS_INTERMEDIATE):
            return
        signal, number = command.details
        journey, name = facts.spoken_to(command.party), facts.section_beyond(signal)
        if journey is None or name not in self._sections or name is None:
            return
        train = journey.train.number
        if (name, train) not in facts.line_clear:
            done = say("You let {train} pass {signal} with no line clear for it.", train=train, signal=signal)
        elif str(self._numbers.get((name, train))) != number:
            done = say("You gave {train} a private number that was not that of its line clear.", train=train)
        else:
            return
        should = say("Obtain line clear, and pass on the private number that came with it.")
        self.find(INTERMEDIATE_PASSED_ON_LINE_CLEAR, done, should, name, unproved_for(train))

    def owed(self) -> Iterator[Owed]:
        for train, journey in self.facts.journeys.items() if self._sections else ():
            signal = journey.standing.red_signal.asking
            if signal and (name := self.facts.section_beyond(signal)):
                done = say(
                    "You did not answer {train}, which rang from {signal}.", train=train, signal=signal
                )
                should = say("Tell him to wait, or give him the private number of his line clear.")
                yield Owed(train, TO_ANSWER, INTERMEDIATE_CALL_ANSWERED, done, should, name)
