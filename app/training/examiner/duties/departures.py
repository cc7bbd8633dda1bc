"""A train of ours let into a block section, by the last stop signal or on paper."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, RouteChanged, SignalChanged, Spoken, TrainMoved
from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import listed, say
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, RouteId
from app.railway.authority import EFFECTS
from app.railway.trains.journey import Journey
from app.rules.authorities import OPENING
from app.rules.requirements.cases import authority_in
from app.training.examiner.duties.into_section import IntoSection, SectionLog
from app.training.examiner.duties.right_form import forms_allowed
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Owed
from app.training.examiner.papers import (
    PaperMonitor,
    is_arriving,
    named_signals,
    section_entered,
)
from app.training.examiner.sections import (
    is_under,
    unproved_for,
)

ON_THE_WAY_OUT = ("starter", "advanced", "intermediate_block")
TO_HAND_OVER = 20  # seconds


class Departures(PaperMonitor):
    FOLLOWS = (RouteChanged, SignalChanged)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._logs = {name: SectionLog() for name in facts.yard.neighbours}
        self._called_at: dict[str, int] = {}  # each signal that he took off himself
        self._last_stops = {
            signal.id: None for each in facts.station.block_sections.values() for signal in each.entries
        }

    def hear(self, event: Event) -> None:
        super().hear(event)
        facts, now = self.facts, self.facts.shift.now
        match event:
            case RouteChanged(called, "called"):
                route = facts.station.routes[RouteId(called)]
                lock = facts.railway.interlocking.locking.of(route)
                if lock and not lock.automatic:
                    self._called_at[route.entry] = now
                else:
                    self._called_at.pop(route.entry, None)
            case TrainMoved(train) if name := section_entered(facts, event):
                self._enter(name, train)
            case TrainMoved(_, "entered", origin):
                self._logs[NeighbourId(origin)].engine_away = ""
            case SignalChanged() | TrainMoved(step="passed"):
                self._follow_the_signals()
            case Spoken(AtStation(name), True, _, Topic.DEFECTIVE | Topic.ABSOLUTE_BLOCK):
                self._logs[name].word_came_at = now
            case Spoken(AtStation(name), True, _, Topic.GIVE_LINE_CLEAR | Topic.ARRIVED):
                self._logs[name].engine_away = ""
            case Spoken(OnTrain(train), True, _, Topic.DISABLED | Topic.PUSH_BACK) if train in facts.journeys:
                if name := facts.yard.section_of.get(facts.journeys[train].train.head_tile):
                    self._logs[name].word_came_at = now

    def read(self, paper: FormIssued, journey: Journey) -> None:
        """A form for the starter alone, or for automatic signals, leaves the last stop signal to hold it."""
        facts, name = self.facts, journey.bound_for
        passes_last_stop = any(facts.section_beyond(each.id) == name for each in named_signals(facts, paper))
        has_left = journey in facts.in_section(name)
        if has_left or not (
            EFFECTS[paper.form].order or (passes_last_stop and not is_arriving(journey, facts))
        ):
            return
        permission = self._permission(name, journey.train.number)
        permission.given_at = facts.shift.now
        if permission.paper is None or EFFECTS[paper.form].order:
            permission.paper, permission.case = paper, forms_allowed(facts, paper, journey).get(paper.form)

    def owed(self) -> Iterator[Owed]:
        """An engine that we sent for waits for its paper, whatever the signals. That is no credit to us."""
        facts = self.facts
        for train, journey in facts.journeys.items():
            if not (journey.train.working.waits_for_orders and journey.driver.stop_is_due):
                continue
            name, road = journey.bound_for, self._road_of(journey)
            if (
                road
                and road[-1].id in self._last_stops
                and any(j.train.disabled for j in facts.in_section(name))
            ):
                case = facts.working(name).relief
                done = say("The signals were off for {train}, toward a disabled train.", train=train)
                should = say("The rule book calls for {forms} here.", forms=listed(case.forms))
                broken = authority_in(case, facts.station.book)
                yield Owed(train, TO_HAND_OVER, broken, done, should, name, unproved_for(train))

    def _permission(self, name: NeighbourId, train: str) -> IntoSection:
        permissions = self.facts.permissions
        held = next((each for each in permissions.of(IntoSection, train) if each.name == name), None)
        if held is None:
            permissions.give(held := IntoSection(self.facts, name, train, self._logs[name]))
        return held

    def _enter(self, name: NeighbourId, train: str) -> None:
        journey, log = self.facts.journeys.get(train), self._logs[name]
        if journey is None or is_under(journey, "shunt"):
            return
        permission = self._permission(name, train)
        permission.has_started, paper = True, permission.paper
        log.left_at = dict([*log.left_at.items(), (train, self.facts.shift.now)][-2:])
        if paper and paper.form == OPENING:
            log.engine_away = log.engine_away or train

    def _follow_the_signals(self) -> None:
        facts, signalled = self.facts, dict(self._signalled())
        for (name, train), signals in signalled.items():
            permission = self._permission(name, train)
            acts = [self._called_at.get(each.id) for each in signals] + [permission.given_at]
            permission.given_at = max((each for each in acts if each is not None), default=None)
        for each in facts.permissions.of(IntoSection):
            if not (
                each.paper or each.has_started or each.has_entered or (each.name, each.train) in signalled
            ):
                # The last stop signal goes back as its train passes, too.
                each.is_withdrawn = facts.journeys.get(each.train) not in facts.in_section(each.name)

    def _signalled(self) -> Iterator[tuple[tuple[NeighbourId, str], list[Signal]]]:
        """Whom each last stop signal is off for: the train with line clear, and any with a road to it."""
        facts = self.facts
        for signal in self._last_stops:
            if not (facts.railway.lineside.is_off(signal) and (name := facts.section_beyond(signal))):
                continue
            if granted := facts.railway.neighbours[name].agreement.granted:
                yield (name, granted), [facts.yard.signals[signal]]
            for train, journey in facts.journeys.items():
                held = journey.train.working.waits_for_orders and journey.driver.stop_is_due
                if held or journey.train.is_shunting or is_under(journey, "shunt"):
                    continue
                if (road := self._road_of(journey)) and road[-1].id == signal and self._is_first(journey):
                    yield (name, train), road

    def _is_first(self, journey: Journey) -> bool:
        """Of those on its line. The signal goes back behind the first."""
        facts, signal = self.facts, journey.driver.next_signal()
        queue = (each for each in facts.journeys.values() if each.driver.next_signal() is signal)
        onward = journey.train.heading * facts.station.km_rises
        return journey is max(queue, key=lambda each: each.standing.km * onward)

    def _road_of(self, journey: Journey) -> list[Signal]:
        """The signals that are off before it, from a starter to the last stop signal."""
        facts, road, signal = self.facts, [], journey.driver.next_signal()
        while signal and signal.kind in ON_THE_WAY_OUT and facts.railway.lineside.is_off(signal.id):
            road.append(signal)
            routes = facts.station.routes_from[signal.id] if signal.id not in self._last_stops else []
            signal = next(
                (each.ahead for each in routes if facts.railway.interlocking.locking.of(each)), None
            )
        return road
