"""Choosing a line for a train, and receiving it."""

from app.base.text import say
from app.layout.ids import SignalId
from app.layout.route import Route
from app.shift.commands import Press
from app.shift.view import TrainView
from app.training.model.despatch import despatch
from app.training.model.road import Road
from app.training.model.securing import troubles
from app.training.model.sight import Advice, Duties, Sight

BRIEF_STOP = 240  # seconds; the onward route will be wanted before a short overlap has freed


def receive(road: Road, train: TrainView, home: SignalId) -> Duties:
    sight = road.sight
    route = sight.route_from(home)
    if route and route.kind == "main" and not road.is_off(route) and _is_blocked(sight, route):
        yield from _give_up(sight, route)
        return
    route = route or next(
        (each for each in receptions(sight, train, home) if road.is_available(train, each)), None
    )
    if route is None or route.line is None:
        return
    text = say(
        "Take off {signal} for {train}, into line {line}.", signal=home, train=train.train, line=route.line.id
    )
    steps = road.take_off(train, route, text, "SWR 6.3")
    yield from steps
    if not steps and not train.stops and route.kind == "main":
        yield from despatch(road, train, SignalId(route.exit))


def _is_blocked(sight: Sight, route: Route) -> bool:
    return any(
        sight.notes.seen_clear.get(track) is False and track not in sight.under_trains
        for track in route.proved_clear
    )


def _give_up(sight: Sight, route: Route) -> Duties:
    if "A" not in sight.panel.markers.get(route.entry, ()):
        text = say("The line is obstructed. Cancel the route {route}.", route=route.id)
        yield Advice(text, Press((route.entry, "EUUYN")), "GR 3.36")


def receptions(sight: Sight, train: TrainView, home: SignalId) -> list[Route]:
    """The routes that would do, best first."""
    dwell = ((train.departs or 0) - (train.due or 0)) / 1000
    single_line = sight.station.block_sections[train.destination].is_single_line
    opposed = single_line and any(
        t.origin == train.destination and t.stage in ("approaching", "offered") for t in sight.trains
    )
    wants = "main" if dwell <= BRIEF_STOP and not opposed and not train.waits_for_orders else "short"
    routes = [
        r for r in sight.station.routes_from[home] if r.kind == "main" and r.line and sight.is_clear(r.line)
    ]
    routes = [
        r
        for r in routes
        if not any(sight.notes.will_not_move.get(p) == lie for p, lie in r.all_points.items())
    ]

    def unsuitability(route: Route) -> tuple[bool, ...]:
        line = route.line
        assert line is not None
        no_platform = train.stops and train.carries_passengers and not line.platform
        failed = bool(troubles(sight, route))
        if not train.stops:
            return no_platform, failed, not line.main, bool(line.platform), line.id != train.line
        return (
            no_platform,
            failed,
            bool(line.platform) != train.carries_passengers,
            line.id != train.line,
            line.main,
        )

    best = min(map(unsuitability, routes), default=None)
    # A moving train waits for its proper line; once it stands, any will do.
    fitting = [route for route in routes if train.held or unsuitability(route) == best]
    return sorted(fitting, key=lambda route: (unsuitability(route), route.overlap != wants))
