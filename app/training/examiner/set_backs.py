"""Moves against the usual way of working: shunting, pushing back, and taking a starter away."""

from app.base.events import Event, RouteChanged, SignalChanged, Spoken, TrainMoved
from app.base.text import Text, say
from app.interlocking.signals import AT_ON
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, RouteId
from app.railway.trains.journey import Journey
from app.rules.tokens import TOKENS
from app.shift.commands import Call, Command
from app.training.examiner.monitor import Bench, Monitor


class Shunting(Monitor):
    """SR 9.08(1): up to the home with no train approaching; outside it only with the line blocked back."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._blocked_back: set[str] = set()

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(party, True, _, "block-back"):
                self._blocked_back.add(party)
            case Spoken(party, False, _, "remove-block"):
                self._blocked_back.discard(party)
                if any(map(_is_shunting, self.bench.in_section(NeighbourId(party)))):
                    self._unsafe(
                        say("You removed the block while the shunt was still outside the home signal.")
                    )

    def see(self, command: Command) -> None:
        if not (isinstance(command, Call) and command.topic == "token"):
            return
        bench = self.bench
        journey = bench.journeys[command.party.removeprefix("pilot ")]
        name, train = bench.ahead_of(journey), journey.train.number
        coming = [each for each in bench.in_section(name) if each.train.heading is not journey.train.heading]
        if TOKENS[command.details[0]].beyond_home and name not in self._blocked_back:
            self._unsafe(
                say("You let {train} shunt outside the home signal with no block back.", train=train)
            )
        elif coming:
            self._unsafe(
                say(
                    "You let {train} shunt in the face of {other}.", train=train, other=coming[0].train.number
                )
            )

    def _unsafe(self, done: Text) -> None:
        should = say("Shunt only with no train approaching, and outside the home only under a block back.")
        self.find("unsafe", "SR 9.08", done, should)


def _is_shunting(journey: Journey) -> bool:
    return journey.driver.order is not None and journey.driver.order.kind == "shunt"


class PushingBack(Monitor):
    def hear(self, event: Event) -> None:
        bench = self.bench
        if not (isinstance(event, Spoken) and not event.incoming and event.topic == "push-back"):
            return
        journey = bench.journeys.get(event.party.removeprefix("pilot "))
        if journey is None or journey in bench.trains_to_deal_with():
            return
        outward = journey.train.heading * bench.station.km_rises
        for other in bench.in_section(bench.ahead_of(journey), outward_only=True):
            if (journey.standing.km - other.standing.km) * outward > 0:
                done = say(
                    "You let {train} push back with {other} behind it.",
                    train=journey.train.number,
                    other=other.train.number,
                )
                self.find("unsafe", "SR 9.13", done, say("The line behind it must be clear."))


class TakingAStarterAway(Monitor):
    """GR 3.36: the loco pilot who has seen it off is told before his route is altered."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._seen_off: set[str] = set()

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case SignalChanged(signal, aspect) if aspect not in AT_ON:
                self._seen_off.add(signal)
            case TrainMoved(_, "passed", signal) | Spoken(_, False, _, "warn", signal):
                self._seen_off.discard(signal)
            case RouteChanged(name, "cancelling" | "cancelled"):
                starter = bench.station.routes[RouteId(name)].signal
                if starter.kind == "starter" and starter.id in self._seen_off:
                    self._seen_off.discard(starter.id)
                    self._check_nobody_waits(starter)

    def _check_nobody_waits(self, starter: Signal) -> None:
        for train, journey in self.bench.journeys.items():
            if journey.line and journey.driver.next_signal() is starter:
                done = say(
                    "You cancelled the route from {signal} without telling {train}.",
                    signal=starter.id,
                    train=train,
                )
                self.find("serious", "GR 3.36", done, say("Tell the loco pilot first, and get his answer."))
