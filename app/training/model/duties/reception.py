"""Choosing a line for a train, and receiving it."""

from app.base.text import say
from app.layout.gear import Line
from app.layout.ids import Heading, SignalId
from app.layout.route import Route
from app.rules.authorities import ON_TO_UNSIGNALLED
from app.rules.requirements.authorities import UNSIGNALLED_RECEPTION_AUTHORITY
from app.rules.requirements.trains import RECEIVED_ON_SIGNALS, UNWANTED_ROUTE_RELEASED
from app.shift.commands import Press
from app.shift.view import TrainView
from app.training.model.duties.despatch import despatch
from app.training.model.duties.securing import troubles
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties, Sight

CAN_STILL_STOP = 150  # seconds away
BRIEF_STOP = 240  # seconds; the onward route will be wanted before a short overlap has freed


def receive(road: Road, train: TrainView, home: SignalId) -> Duties:
    sight = road.sight
    if (line := sight.notes.placings.get(train.train)) and (
        steps := _as_ordered(road, train, home, line)
    ) is not None:
        yield from steps
        return
    route = sight.route_from(home)
    if route and route.kind == "main" and (steps := _give_up(road, train, route)):
        yield from steps
        return
    route = route or next(
        (each for each in receptions(sight, train, home) if road.is_available(train, each)), None
    )
    if route is None or route.line is None:
        return
    text = say(
        "Take off {signal} for {train}, into line {line}.", signal=home, train=train.train, line=route.line.id
    )
    steps = road.take_off(train, route, text, RECEIVED_ON_SIGNALS)
    yield from steps
    if not steps and not train.stops and route.kind == "main" and route.ahead:
        yield from despatch(road, train, route.ahead.id)


def _as_ordered(road: Road, train: TrainView, home: SignalId, line: str) -> list[Advice] | None:
    """None where the home signal will do."""
    sight = road.sight
    roads = [r for r in sight.station.roads_from(home) if r.line and r.line.id == line]
    route = min(roads, key=lambda each: each.overlap != "short")
    assert route.line is not None
    if sight.is_blocked(route.line):
        return None
    if route.kind == "unsignalled":
        if road.spoken_for.get(train.train) is route or (
            sight.is_clear(route.line) and road.is_available(train, route)
        ):
            return road.by_hand(train, route, ON_TO_UNSIGNALLED, UNSIGNALLED_RECEPTION_AUTHORITY)
        return [Advice(say("Wait until the road is free for {train}.", train=train.train))]
    begun = sight.route_from(home)
    if (begun and begun.kind == "main") or (sight.is_clear(route.line) and not begun):
        return None
    if not sight.all_is_still:
        return [Advice(say("Wait until the road is free for {train}.", train=train.train))]
    return road.on_to_obstructed(train, route)


def _give_up(road: Road, train: TrainView, route: Route) -> list[Advice]:
    """A route into an obstructed line, or one that would leave passengers with no platform."""
    sight, signal = road.sight, route.entry
    if sight.station.king_of.get(signal) in sight.panel.knobs_reversed:
        return []
    blocked = any(
        sight.notes.seen_clear.get(track) is False and track not in sight.under_trains
        for track in route.proved_clear
    )
    wrong = (
        train.stops
        and train.carries_passengers
        and route.line
        and not route.line.platform
        and (better := next(iter(receptions(sight, train, signal)), route).line)
        and better.platform
    )
    if road.is_off(route):
        in_good_time = wrong and train.seconds_away > CAN_STILL_STOP
        text = say("{train} needs a platform. Put {signal} back.", train=train.train, signal=signal)
        return [Advice(text, Press((signal, "EGGN")), UNWANTED_ROUTE_RELEASED)] if in_good_time else []
    if blocked or (wrong and not troubles(sight, route) and sight.notes.routes[route.id] == "locked"):
        text = say(
            "{train} cannot be taken on this line. Cancel the route {route}.",
            train=train.train,
            route=route.id,
        )
        return [Advice(text, Press((signal, "EUUYN")), UNWANTED_ROUTE_RELEASED)]
    return []


def receptions(sight: Sight, train: TrainView, home: SignalId) -> list[Route]:
    """The routes that would do, best first."""
    dwell = ((train.departs or 0) - (train.due or 0)) / 1000
    single_line = sight.station.block_sections[train.destination].is_single_line
    opposed = single_line and any(
        t.origin == train.destination and t.stage in ("approaching", "offered") and t is not train
        for t in sight.trains
    )
    wants = "main" if dwell <= BRIEF_STOP and not opposed and not train.waits_for_orders else "short"
    routes = [
        r for r in sight.station.routes_from[home] if r.kind == "main" and r.line and sight.is_clear(r.line)
    ]
    routes = [r for r in routes if r.line and sight.has_a_road_onward(train, r.line)]
    routes = [r for r in routes if sight.notes.will_not_move.items().isdisjoint(r.all_points.items())]

    def unsuitability(route: Route) -> tuple[bool, ...]:
        line = route.line
        assert line is not None
        no_platform = train.stops and train.carries_passengers and not line.platform
        failed = bool(troubles(sight, route))
        unfit = _is_unfit(sight, train, line)
        is_long = dwell > BRIEF_STOP and not train.carries_passengers
        blocks_the_main = line.main and is_long and line.id != train.line  # others must get past it
        if not train.stops:
            return unfit, no_platform, failed, not line.main, bool(line.platform), line.id != train.line
        return (
            unfit,
            no_platform,
            failed,
            blocks_the_main,
            bool(line.platform) != train.carries_passengers,
            line.id != train.line,
            line.main,
        )

    marks = {route.id: unsuitability(route) for route in routes}
    best = min(marks.values(), default=None)
    # A moving train waits for its proper line; once it stands, any will do.
    fitting = [route for route in routes if train.held or marks[route.id] == best]
    return sorted(fitting, key=lambda route: (marks[route.id], route.overlap != wants))


def _is_unfit(sight: Sight, train: TrainView, line: Line) -> bool:
    """Too short to stand on, not the one ordered, or no good for the shunting that is to follow."""
    notes, ends = sight.notes, map(sight.station.shunt_routes, Heading)
    job = notes.shunts.get(train.train)
    no_way_round = job == "" and not all(any(each.line is line for each in routes) for routes in ends)
    too_short = train.stops and not line.holds(train.length)
    return too_short or no_way_round or job == line.id or notes.placings.get(train.train, line.id) != line.id
