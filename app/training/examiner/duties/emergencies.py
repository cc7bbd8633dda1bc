"""Operations that step a counter rest on the Station Master's word."""

from app.base.events import CounterStepped, Event, RouteChanged
from app.base.talk.parties import AtStation, NeighbourId
from app.base.talk.topics import Topic
from app.base.text import listed, say
from app.layout.ids import PointId, RouteId, SignalId, TrackId
from app.layout.route import Route
from app.rules.requirements.emergencies import (
    CALLING_ON_ONLY_IN_NEED,
    EMERGENCY_BUTTON_ONLY_IN_NEED,
    NO_EMERGENCY_RELEASE_UNDER_TRAIN,
    RESET_ONLY_WHEN_CLEAR,
    SEEN_CLEAR_BEFORE_CALLING_ON,
    SEEN_CLEAR_BEFORE_EMERGENCY,
    SETTING_SEEN_BEFORE_CALLING_ON,
    STOPPED_BEFORE_CALLING_ON,
)
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.roads import LINE_SEEN_CLEAR
from app.shift.commands import Command, Press
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor


def check_seen(facts: Facts, tracks: tuple[TrackId, ...], what: str, requirement: Requirement) -> None:
    _find_unseen(facts, facts.looks.unseen(dict.fromkeys(tracks)), what, requirement)


def _find_unseen(facts: Facts, unseen: list[TrackId], what: str, requirement: Requirement) -> None:
    if unseen:
        done = say(
            "You went ahead with {what} without seeing {track} clear.", what=what, track=listed(unseen)
        )
        facts.find(
            requirement,
            done,
            say("A red strip may be a vehicle. Go and look yourself."),
            about=("track", unseen[0]),
        )


class EmergencyOperations(Monitor):
    def hear(self, event: Event) -> None:
        if not isinstance(event, CounterStepped) or event.counter == "COGGN" or self.facts.lately_failed:
            return
        # A line clear that is no longer wanted is rightly cancelled, once the other end has been told.
        party = AtStation(NeighbourId(event.counter.partition(".")[0]))
        if not self.facts.has_said(party, Topic.CANCEL_LINE_CLEAR, ""):
            done = say("You used {button} when nothing had gone wrong.", button=event.counter)
            self.find(
                EMERGENCY_BUTTON_ONLY_IN_NEED,
                done,
                say("Emergency operations are for emergencies; each must be accounted for."),
            )

    def see(self, command: Command) -> None:
        if not isinstance(command, Press):
            return
        facts, buttons = self.facts, set(command.buttons)
        point = next(
            (facts.yard.points[PointId(each)] for each in buttons if each in facts.yard.points), None
        )
        if "EWN" in buttons and point:
            check_seen(facts, point.tracks, "EWN", SEEN_CLEAR_BEFORE_EMERGENCY)
            self._check_no_train(point.tracks, "EWN")
        elif "EUYN" in buttons:
            routes = [lock.route for lock in facts.railway.interlocking.locking if lock.train_has_entered]
            for route in routes:
                if route.buttons[0] in buttons or (point and point.id in route.points):
                    check_seen(facts, route.tracks, "EUYN", SEEN_CLEAR_BEFORE_EMERGENCY)
                    self._check_no_train(route.short_of_berth, "EUYN", route)
        elif "RESET" in buttons:
            tracks = tuple(facts.station.reset_buttons[each] for each in buttons - {"RESET"})
            self._check_no_train(tracks, "RESET")
            _find_unseen(
                facts,
                [each for each in tracks if not facts.looks.has_seen_clear(each)],
                "RESET",
                RESET_ONLY_WHEN_CLEAR,
            )

    def _check_no_train(self, tracks: tuple[TrackId, ...], button: str, route: Route | None = None) -> None:
        facts = self.facts
        approach = (*route.signal.approach, route.signal.rear and route.signal.rear.track) if route else ()
        moving = (each.train for each in facts.journeys.values() if not each.train.is_standing)
        running_in = any(each.head_tile.track in approach for each in moving)
        taken = list(filter(facts.outdoors.occupancy.is_occupied, tracks))
        if running_in or taken:
            done = say(
                "You used {button} with a train or vehicles on the section, or a train running up to it.",
                button=button,
            )
            broken = RESET_ONLY_WHEN_CLEAR if button == "RESET" else NO_EMERGENCY_RELEASE_UNDER_TRAIN
            self.find(
                broken,
                done,
                say("It is for a section that is really clear."),
                about=("track", next(iter(taken), button)),
            )


class CallingOn(Monitor):
    FOLLOWS = (RouteChanged,)

    def hear(self, event: Event) -> None:
        facts = self.facts
        if not (isinstance(event, RouteChanged) and event.state == "called"):
            return
        route = facts.station.routes[RouteId(event.route)]
        if route.kind == "shunt" and not facts.outdoors.occupancy.vehicles.keys().isdisjoint(route.tracks):
            check_seen(facts, route.tracks, route.entry, LINE_SEEN_CLEAR)
        if route.kind != "calling_on":
            return
        self._check_road(route)
        home = SignalId(route.buttons[0])
        if not any(each.driver.stood_at == home for each in facts.journeys.values()):
            done = say("You asked for {signal} before a train had stopped at it.", signal=route.entry)
            self.find(STOPPED_BEFORE_CALLING_ON, done, say("The train stops first; then it is called on."))
        if not facts.lately_failed and not any(map(facts.outdoors.reads_occupied, route.tracks)):
            done = say("You used {button} when nothing had gone wrong.", button=route.entry)
            self.find(
                CALLING_ON_ONLY_IN_NEED, done, say("Take off the home signal when it can be taken off.")
            )

    def _check_road(self, route: Route) -> None:
        facts = self.facts
        check_seen(facts, route.tracks, route.entry, SEEN_CLEAR_BEFORE_CALLING_ON)
        if fouled := [each for each in route.short_of_berth if each in facts.outdoors.occupancy.vehicles]:
            done = say("You called a train on with vehicles on {track}.", track=listed(fouled))
            should = say("The road must be clear as far as the line that it is to enter.")
            self.find(SEEN_CLEAR_BEFORE_CALLING_ON, done, should, about=("track", fouled[0]))
        if points := facts.looks.settings_unseen(route):
            done = say(
                "You called a train on without seeing how point {point} was set.", point=listed(points)
            )
            self.find(
                SETTING_SEEN_BEFORE_CALLING_ON, done, say("Set the points first, and then go and look.")
            )
