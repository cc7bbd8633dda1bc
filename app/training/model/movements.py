"""Receiving and despatching trains on the panel."""

from app.base.text import Text, say
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.layout.route import Route
from app.shift.commands import Press
from app.shift.view import TrainView
from app.training.model.failures import pass_failed_signal
from app.training.model.line_clear import gates_toward
from app.training.model.sight import Advice, Duties, Sight

SET_HOME_WITHIN = 300  # seconds; any sooner keeps the road gate shut for nothing
START_WITHIN = 90
BRIEF_STOP = 240


def movement_duties(sight: Sight) -> Duties:
    for train in sorted(sight.trains, key=lambda each: each.seconds_away):
        if train.stage == "approaching" and train.next_signal and train.seconds_away <= SET_HOME_WITHIN:
            yield from _receive(sight, train, train.next_signal)
        elif train.stage == "in_station" and train.next_signal:
            yield from _despatch(sight, train, train.next_signal)


def _receive(sight: Sight, train: TrainView, home: SignalId) -> Duties:
    route = sight.route_from(home) or next(filter(sight.can_set, _receptions(sight, train, home)), None)
    if route is None or route.line is None:
        return
    text = say(
        "Take off {signal} for {train}, into line {line}.", signal=home, train=train.train, line=route.line.id
    )
    steps = list(_signal(sight, train, route, text, "SWR 6.3"))
    yield from steps
    if not steps and not train.stops:
        yield from _despatch(sight, train, SignalId(route.exit))


def _receptions(sight: Sight, train: TrainView, home: SignalId) -> list[Route]:
    """The routes that would do, best first."""
    dwell = ((train.departs or 0) - (train.due or 0)) / 1000
    opposed = any(each.origin == train.destination and each.stage == "approaching" for each in sight.trains)
    wants = "main" if dwell <= BRIEF_STOP and not opposed else "short"
    routes = [
        r for r in sight.station.routes_from[home] if r.kind == "main" and r.line and sight.is_clear(r.line)
    ]

    def unsuitability(route: Route) -> tuple[bool, bool, bool]:
        assert route.line is not None
        if not train.stops:
            return not route.line.main, bool(route.line.platform), route.line.id != train.line
        return (
            bool(route.line.platform) != train.carries_passengers,
            route.line.id != train.line,
            route.line.main,
        )

    best = min(map(unsuitability, routes), default=None)
    # A moving train waits for its proper line; once it stands, any will do.
    fitting = [route for route in routes if train.held or unsuitability(route) == best]
    return sorted(fitting, key=lambda route: (unsuitability(route), route.overlap != wants))


def _despatch(sight: Sight, train: TrainView, signal: SignalId) -> Duties:
    last_stop = sight.station.block_sections[train.destination].last_stop
    holder = sight.notes.obtained.get(train.destination, (train.train, 0))[0]
    if last_stop is None or last_stop.id not in sight.panel.line_clear or holder != train.train:
        return
    if train.stops and not (
        train.train in sight.notes.arrived and (train.departs or 0) - sight.now <= START_WITHIN * 1000
    ):
        return
    if steps := sight.close_gates(gates_toward(sight, train.destination), train.train, "SWR 6.6"):
        yield from steps
        return
    for entry in dict.fromkeys((last_stop.id, signal)):
        onward = (r for r in sight.station.routes_from[entry] if r.exit in (last_stop.id, train.destination))
        route = sight.route_from(entry) or next(filter(sight.can_set, onward), None)
        if route is None:
            return
        text = say("Take off {signal} for {train}.", signal=entry, train=train.train)
        if steps := list(_signal(sight, train, route, text, "SWR 6.6")):
            yield from steps
            return


def _signal(sight: Sight, train: TrainView, route: Route, text: Text, rule: str) -> Duties:
    """Nothing once the signal is off."""
    if sight.panel.signals[route.entry].aspect not in AT_ON:
        return
    state = sight.notes.routes.get(route.id)
    if steps := sight.close_gates(list(route.gates), train.train, rule):
        yield from steps
    elif state == "called":
        yield Advice(say("Wait for the points to go over."))
    elif state and route.entry in sight.notes.failed:
        yield from pass_failed_signal(sight, train, route)
    else:
        yield Advice(text, Press(route.buttons), rule)
