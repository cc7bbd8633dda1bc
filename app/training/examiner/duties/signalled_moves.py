"""A signal taken off. The interlocking holds its road, but cannot know what has been reported or seen."""

from collections.abc import Iterator

from app.base.events import Event, RouteChanged, SignalChanged, TrainMoved
from app.base.text import say
from app.interlocking.signals import AT_ON
from app.layout.ids import RouteId, SignalId
from app.layout.route import Route
from app.rules.requirements.emergencies import (
    DARK_STRIP_SEEN_CLEAR,
    NO_EMERGENCY_RELEASE_UNDER_TRAIN,
    NO_TRAIN_OVER_DARK_STRIP,
)
from app.rules.requirements.failures import FAILED_UNTIL_MEMO
from app.rules.requirements.trains import ADVANCED_STARTER_FIRST
from app.shift.commands import Command, Press
from app.training.examiner.duties.securing import OnPaper
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.permissions import Breach, Permission

TO_NOTICE = 60_000  # milliseconds, before he sets out to look
TO_TURN_THE_KNOB = 300_000  # a signal that works itself clears again with no act of his
PROVES_NOTHING = say("A strip that does not light proves nothing.")


class OnSignal(Permission):
    """It is for whichever train comes to the signal next."""

    def __init__(self, facts: Facts, route: Route) -> None:
        super().__init__("")
        self.route, self._facts = route, facts
        self._lock = facts.railway.interlocking.locking.of(route)
        self._cleared_at = facts.shift.now if self._lock and self._lock.off else None
        self._found: list[Breach] = []
        self._ahead_of_the_last_stop = self._is_before_the_last_stop()

    def _is_before_the_last_stop(self) -> bool:
        facts, route = self._facts, self.route
        return (
            route.kind == "main"
            and route.ahead is not None
            and route.ahead.kind == "advanced"
            and route.ahead.id not in facts.station.chain_of
            and "green" in facts.station.lamps(route.signal)
            and not facts.railway.interlocking.is_called(route.ahead.id)
        )

    @property
    def is_used_up(self) -> bool:
        return not self._found and self._facts.railway.interlocking.locking.of(self.route) is not self._lock

    def hear(self, event: Event) -> None:
        match event:
            case SignalChanged(self.route.entry, aspect) if aspect not in AT_ON:
                self._cleared_at = self._cleared_at or self._facts.shift.now
            case TrainMoved(train, "passed", signal) if signal == self.route.buttons[0] and not self.train:
                self.train = train
                on_paper = self._facts.permissions.of(OnPaper, train)
                if self._cleared_at is not None and all(each.route.entry != signal for each in on_paper):
                    self._found += [*self._failed_gear(self._cleared_at), *self._dark_strips()]

    def see(self, command: Command) -> None:
        journey = self._facts.journeys.get(self.train)
        buttons = set(command.buttons) if isinstance(command, Press) else set()
        freed = "OYN" in buttons and not buttons.isdisjoint(self.route.buttons)
        if (
            freed
            and journey
            and not journey.train.is_standing
            and journey.driver.next_signal() is self.route.ahead
        ):
            done = say("You freed the overlap while {train} was still running in.", train=self.train)
            should = say("It stays as it was set until the train has stopped.")
            self._found.append(
                Breach(("overlap", self.train), NO_EMERGENCY_RELEASE_UNDER_TRAIN, done, should)
            )

    def breaches(self) -> Iterator[Breach]:
        found, self._found = self._found, []
        yield from found
        if self._ahead_of_the_last_stop and not self.train:
            yield from self._start_on_yellow()

    def _failed_gear(self, cleared_at: int) -> Iterator[Breach]:
        """Other gear that is still at fault is proved by the signal itself, in the position that it needs."""
        facts, route = self._facts, self.route
        grace = TO_TURN_THE_KNOB if self._lock and self._lock.automatic else 0
        gates = (facts.yard.gates[each].gear for each in route.gates)
        proved = (each for each in (*route.proved_clear, *route.all_points, *gates))
        for gear in (
            *(each.id for each in route.signals),
            *(each for each in proved if each not in facts.faults.present),
        ):
            if facts.out_of_use.get(gear, cleared_at) + grace < cleared_at:
                done = say(
                    "{train} went by on {signal}, though {gear} stood reported as failed.",
                    train=self.train,
                    signal=route.entry,
                    gear=gear,
                )
                should = say("Work it as failed until you have the maintainer's written memo.")
                yield Breach(("used", gear, self.train), FAILED_UNTIL_MEMO, done, should)

    def _dark_strips(self) -> Iterator[Breach]:
        facts = self._facts
        needs = TO_NOTICE + 1000 * facts.station.settings.walk
        for track in facts.looks.unseen(self.route.proved_clear):
            if facts.shift.now - facts.looks.known_fused.get(track, facts.shift.now) >= needs:
                done = say(
                    "You let {train} go toward {track} without seeing it clear.",
                    train=self.train,
                    track=track,
                )
                yield Breach(("track", track), NO_TRAIN_OVER_DARK_STRIP, done, PROVES_NOTHING)

    def _start_on_yellow(self) -> Iterator[Breach]:
        facts, route = self._facts, self.route
        if facts.railway.lineside.aspects[route.entry] != "yellow" or facts.is_kept_at_on(
            SignalId(route.exit)
        ):
            return
        for train, journey in facts.journeys.items():
            waits = journey.train.is_standing and journey.driver.next_signal() is route.signal
            has_line_clear = facts.railway.neighbours[journey.bound_for].agreement.granted is not None
            by_signals = not (
                journey.driver.order or facts.is_shunting or facts.is_suspended(journey.bound_for)
            )
            if (
                waits
                and has_line_clear
                and by_signals
                and not facts.railway.lineside.is_off(SignalId(route.exit))
            ):
                done = say("You started {train} on the yellow of {signal}.", train=train, signal=route.entry)
                should = say("Take off {signal} first, so that the starter shows green.", signal=route.exit)
                yield Breach(("yellow", train), ADVANCED_STARTER_FIRST, done, should)


class SignalsTakenOff(Monitor):
    FOLLOWS = (RouteChanged,)

    def hear(self, event: Event) -> None:
        facts = self.facts
        if not (isinstance(event, RouteChanged) and event.state == "called"):
            return
        route = facts.station.routes[RouteId(event.route)]
        for earlier in facts.permissions.of(OnSignal):
            earlier.is_withdrawn |= earlier.route is route
        facts.permissions.give(OnSignal(facts, route))
        # Once he knows of a fused bulb, the panel cannot tell him that its section is clear.
        known = facts.looks.known_fused
        for track in facts.looks.unseen(each for each in route.proved_clear if each in known):
            done = say(
                "You went ahead with {what} without seeing {track} clear.", what=route.entry, track=track
            )
            self.find(DARK_STRIP_SEEN_CLEAR, done, PROVES_NOTHING, about=("track", track))

    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        if not facts.looks.known_fused or not all(
            each.train.is_standing or not each.train.head_tile.track for each in facts.journeys.values()
        ):
            return
        for lock in facts.railway.interlocking.locking:
            for track in facts.looks.unseen(lock.route.proved_clear if lock.called else ()):
                if track in facts.looks.known_fused:
                    done = say(
                        "{signal} was left off, and you did not go to see {track}.",
                        signal=lock.route.entry,
                        track=track,
                    )
                    yield Owed(
                        track, 180, DARK_STRIP_SEEN_CLEAR, done, PROVES_NOTHING, about=("track", track)
                    )
