"""Sending a train on, and taking a starter away from one."""

from collections.abc import Hashable

from app.base.events import BlockChanged, Event, RouteChanged, SignalChanged, Spoken, TrainMoved
from app.base.talk.topics import Topic
from app.base.text import say
from app.interlocking.signals import AT_ON
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, RouteId
from app.railway.block.lock_and_block import LockAndBlock
from app.rules.authorities import OPENING, RELIEFS, SHUNTING_ORDER
from app.rules.requirements.line_clear import (
    ASKED_BEFORE_INSTRUMENT,
    LINE_CLEAR_BEFORE_STARTER,
    TELEPHONE_BEFORE_HANDLE,
)
from app.rules.requirements.trains import PILOT_TOLD_BEFORE_CANCELLING
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor
from app.training.examiner.sections import unproved_for


class Despatching(Monitor):
    FOLLOWS = (BlockChanged, RouteChanged)

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case BlockChanged(name, "coming: line clear") if self._is_unasked(NeighbourId(name)):
                done = say("You turned the handle to line clear with no line clear given on the telephone.")
                self.find(TELEPHONE_BEFORE_HANDLE, done, say("The private number comes first."))
            case BlockChanged(name, "going: line clear"):
                master = facts.railway.neighbours[NeighbourId(name)]
                if master.agreement.granted is None:
                    done = say(
                        "You took line clear on the instrument without asking {station}.",
                        station=master.neighbour.name,
                    )
                    self.find(
                        ASKED_BEFORE_INSTRUMENT,
                        done,
                        say("Ask on the telephone, and get his private number."),
                        about=self._about(NeighbourId(name)),
                    )
            case RouteChanged(route, "called"):
                self._starter_called(RouteId(route))

    def _about(self, name: NeighbourId) -> Hashable:
        """The train that it was meant for, so far as can be told: the first to be ready."""
        ours = [each for each in self.facts.trains_to_deal_with() if each.bound_for == name]
        first = min(ours, key=lambda each: each.train.working.departs or 0, default=None)
        return unproved_for(first.train.number) if first else None

    def _is_unasked(self, name: NeighbourId) -> bool:
        master = self.facts.railway.neighbours[name]
        return isinstance(master.instrument, LockAndBlock) and master.agreement.accepted is None

    def _starter_called(self, name: RouteId) -> None:
        facts, route = self.facts, self.facts.station.routes[name]
        for neighbour, section in facts.station.block_sections.items():
            for_it = (
                route.kind == "main" and route.ahead in section.entries and route.signal.kind == "starter"
            )
            granted = facts.railway.neighbours[neighbour].agreement.granted is not None
            papers = {*RELIEFS, OPENING, SHUNTING_ORDER}
            is_obstructed = any(each.train.disabled for each in facts.in_section(neighbour))
            relief = any(
                each.driver.order
                or (each.train.working.waits_for_orders and is_obstructed)
                or papers & facts.holding.get(each.train.number, set())
                for each in facts.trains_to_deal_with()
            )
            if for_it and facts.station.working(neighbour).needs_line_clear and not granted and not relief:
                done = say("You set the route from {signal} with no line clear.", signal=route.entry)
                self.find(
                    LINE_CLEAR_BEFORE_STARTER,
                    done,
                    say("Obtain line clear before you take off a starter."),
                    neighbour,
                    self._about(neighbour),
                )


class TakingAStarterAway(Monitor):
    """GR 3.36: the loco pilot who has seen it off is told before his route is altered."""

    FOLLOWS = (RouteChanged, SignalChanged)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._seen_off: set[str] = set()

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case SignalChanged(signal, aspect) if aspect not in AT_ON:
                self._seen_off.add(signal)
            case TrainMoved(_, "passed", signal) | Spoken(_, False, _, Topic.WARN, signal):
                self._seen_off.discard(signal)
            case RouteChanged(name, "cancelling" | "cancelled"):
                starter = facts.station.routes[RouteId(name)].signal
                if starter.kind == "starter" and starter.id in self._seen_off:
                    self._seen_off.discard(starter.id)
                    self._check_nobody_waits(starter)

    def _check_nobody_waits(self, starter: Signal) -> None:
        for train, journey in self.facts.journeys.items():
            if journey.line and journey.driver.next_signal() is starter:
                done = say(
                    "You cancelled the route from {signal} without telling {train}.",
                    signal=starter.id,
                    train=train,
                )
                self.find(
                    PILOT_TOLD_BEFORE_CANCELLING, done, say("Tell the loco pilot first, and get his answer.")
                )
