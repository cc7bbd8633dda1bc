"""Choosing a line for a train, and its road out."""

from collections.abc import Iterator

from app.base.events import Event, RouteChanged, Spoken, TrainMoved
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Line
from app.layout.ids import LineId, NeighbourId, RouteId
from app.layout.passages import passages_of
from app.rules.requirements.trains import (
    LINE_AS_ORDERED,
    LINE_LONG_ENOUGH,
    LINE_WITH_A_ROAD_ONWARD,
    PASSENGERS_AT_A_PLATFORM,
    SENT_TO_ITS_DESTINATION,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor


class ChoiceOfLine(Monitor):
    FOLLOWS = (RouteChanged,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._when_signalled: dict[NeighbourId, list[Line]] = {}  # one that came free later is no reproach

    def hear(self, event: Event) -> None:
        facts = self.facts
        if isinstance(event, RouteChanged) and event.state == "called":
            for name, section in facts.station.block_sections.items():
                if section.home and section.home.id == facts.station.routes[RouteId(event.route)].buttons[0]:
                    self._when_signalled[name] = list(self._usable(name))
        if not (isinstance(event, TrainMoved) and event.step == "arrived"):
            return
        train, line = facts.journeys[event.train].train, facts.yard.lines[LineId(event.place)]
        ordered, usable = (
            facts.railway.works.placings.get(train.number),
            list(self._usable(train.working.origin)),
        )
        usable = [each for each in self._when_signalled.pop(train.working.origin, usable) if each in usable]
        toward = None if train.working.ends_here else train.working.destination
        if toward and not ordered and train.number not in facts.railway.works.shunts:
            passages = passages_of(facts.station)
            usable = [each for each in usable if passages.leads_to(each, toward)]
            if passages.between(train.working.origin, toward) and not passages.leads_to(line, toward):
                done = say(
                    "You took {train} on line {line}, from which no road leads to {station}.",
                    train=train.number,
                    line=line.id,
                    station=facts.yard.neighbours[toward].name,
                )
                should = say("See where a train is going before you choose its line.")
                facts.find(LINE_WITH_A_ROAD_ONWARD, done, should, about=("misrouted", train.number))
                return
        if ordered and ordered != line.id and not facts.railway.works.is_blocked(ordered):
            done = say("You took {train} on line {line}.", train=train.number, line=line.id)
            self.find(LINE_AS_ORDERED, done, say("Control had ordered line {line}.", line=ordered))
        if ordered or not train.working.stops:
            return
        if not line.holds(train.stock.length) and any(each.holds(train.stock.length) for each in usable):
            done = say(
                "{train} was too long for line {line}, and stood foul of the points.",
                train=train.number,
                line=line.id,
            )
            self.find(LINE_LONG_ENOUGH, done, say("Take it on a line with standing room for it."))
        elif (
            train.working.carries_passengers
            and not line.platform
            and train.number not in facts.railway.works.shunts
            and any(each.platform and each.holds(train.stock.length) for each in usable)
        ):
            done = say(
                "{train} stopped on line {line}, which has no platform.", train=train.number, line=line.id
            )
            self.find(
                PASSENGERS_AT_A_PLATFORM, done, say("Take a passenger train to a platform that is free.")
            )

    def _usable(self, origin: NeighbourId) -> Iterator[Line]:
        facts = self.facts
        for route in facts.station.roads_from_home(origin):
            if (
                route.kind == "main"
                and route.line
                and route.line.id not in facts.railway.works.line_blocks
                and facts.faults.present.keys().isdisjoint(
                    (route.exit, *route.proved_clear, *route.all_points)
                )
                and not any(map(facts.outdoors.occupancy.is_occupied, route.line.tracks))
            ):
                yield route.line


class Misrouting(Monitor):
    def hear(self, event: Event) -> None:
        facts = self.facts
        if not (isinstance(event, Spoken) and event.topic is Topic.WRONG_ROAD):
            return
        if journey := facts.journeys.get(event.subject):
            ends = journey.train.working.ends_here
            name = say("the siding") if ends else facts.yard.neighbours[journey.bound_for].name
            done = say(
                "You set {train} a road that does not lead to {station}.", train=event.subject, station=name
            )
            should = say("See where a train is going before you set its road out.")
            facts.find(SENT_TO_ITS_DESTINATION, done, should, about=("misrouted", event.subject))
