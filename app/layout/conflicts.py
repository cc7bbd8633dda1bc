"""Which routes cannot be set together."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from app.base.text import Text, say
from app.layout.ids import RouteId, TrackId
from app.layout.route import Positions, Route, Section, positions

InRear = Mapping[str, frozenset[TrackId]]


@dataclass(frozen=True)
class Claim:
    """What a route holds: at first everything, and less as a train releases it."""

    route: Route
    runs_over: frozenset[TrackId]
    uses: frozenset[TrackId]  # with the overlap
    points: Positions
    unused: bool

    @staticmethod
    def of(route: Route, sections: tuple[Section, ...], overlap: tuple[Section, ...]) -> "Claim":
        runs_over = frozenset(each.track for each in sections)
        uses = runs_over | {each.track for each in overlap}
        points = {point: route.all_points[point] for point in positions(sections + overlap)}
        return Claim(route, runs_over, uses, points, len(sections) == len(route.sections))

    @staticmethod
    def whole(route: Route) -> "Claim":
        return Claim.of(route, route.sections, route.overlap_sections)


def tracks_in_rear(routes: Collection[Route]) -> InRear:
    """For each last stop signal, the line between it and the starters; on double line, only its own."""
    run_over = {(track, route.signal.faces) for route in routes for track in route.tracks}
    in_rear: dict[str, frozenset[TrackId]] = defaultdict(frozenset)
    for route in routes:
        if route.kind == "main":
            is_single_line = (route.beyond, route.signal.faces.opposite) in run_over
            in_rear[route.exit] |= frozenset(route.tracks if is_single_line else _after_turning_in(route))
    return dict(in_rear)


def _after_turning_in(route: Route) -> Iterator[TrackId]:
    for section in reversed(route.sections):
        yield section.track
        if "R" in section.points.values():
            return


def clash(held: Claim, asked: Claim, in_rear: InRear) -> Text | None:
    """What `held` has that is in the way of `asked`. Whether there is a clash is the same both ways."""
    one, other = held.route, asked.route
    if _share_track(held, asked):
        shared = held.uses & asked.uses
        if other.line and (berth := shared.intersection(other.line.tracks)) and berth <= held.runs_over:
            return say("line {line} is locked for the route {route}", line=other.line.id, route=one.id)
        track = next(each for each in other.tracks + other.overlap_tracks if each in shared)
        return say("{track} is locked for the route {route}", track=track, route=one.id)
    for point, lie in asked.points.items():
        if held.points.get(point, lie) != lie:
            return say(
                "point {point} is locked the other way for the route {route}", point=point, route=one.id
            )
    if held.unused and asked.unused:
        if (one.signal.at, one.signal.faces) == (other.signal.at, other.signal.faces):
            return say("the route {route} is already set from that post", route=one.id)
        line = one.from_line
        if line and line is other.from_line and one.signal.faces != other.signal.faces and not line.both_ends:
            return say("the route {route} leaves line {line} the other way", route=one.id, line=line.id)
    for first, second in ((held, asked), (asked, held)):
        if track_ahead := _could_overrun_into(first, second):
            return say(
                "{track} lies just past the end of a route with no overlap, and {route} is set",
                track=track_ahead,
                route=one.id,
            )
        if _runs_against(first.route, second, in_rear):
            return say("the route {route} is set in the opposite direction", route=one.id)
    for first, second in ((held, asked), (asked, held)):
        if _disturbs_a_waiting_move(first, second):
            return say(
                "{track} is held behind {signal}, and {route} is set",
                track=first.route.waiting_place or "",
                signal=first.route.entry,
                route=one.id,
            )
    return None


def _share_track(one: Claim, other: Claim) -> bool:
    return not (
        one.uses.isdisjoint(other.uses)
        or _continues(one.route, other.route)
        or _continues(other.route, one.route)
    )


def _continues(first: Route, onward: Route) -> bool:
    return first.kind == onward.kind == "main" and first.exit == onward.entry


def _could_overrun_into(one: Claim, other: Claim) -> TrackId | None:
    """Into what the other holds, or into what the other could overrun from the far side."""
    route, locked = one.route, one.points | other.points
    if not (one.runs_over and route.overruns) or route.kind == other.route.kind == "shunt":
        return None
    exposed = set(other.uses)
    if other.runs_over and other.route.signal.faces != route.signal.faces:
        exposed.update(each.track for each in other.route.overruns if each.is_open(locked))
    return next(
        (each.track for each in route.overruns if each.track in exposed and each.is_open(locked)), None
    )


def _disturbs_a_waiting_move(shunt: Claim, other: Claim) -> bool:
    """By running over the section behind its signal, or out of it the other way. Not by drawing up to it."""
    place, signal, route = shunt.route.waiting_place, shunt.route.signal, other.route
    if place is None or not shunt.unused:
        return False
    opposed = route.signal.faces != signal.faces
    if opposed and not other.unused:
        return False  # it has drawn out past the signal, and is the move that waits
    if place in other.uses:
        return not (route.ahead and (route.ahead.at, route.ahead.faces) == (signal.at, signal.faces))
    rear = route.signal.rear
    return opposed and rear is not None and rear.track == place


def _runs_against(route: Route, other: Claim, in_rear: InRear) -> bool:
    return (
        route.signal.kind == "advanced"
        and other.route.signal.faces != route.signal.faces
        and not other.runs_over.isdisjoint(in_rear.get(route.entry, ()))
    )


def derive_conflicts(routes: Mapping[RouteId, Route]) -> dict[RouteId, set[RouteId]]:
    in_rear = tracks_in_rear(routes.values())
    claims = {name: Claim.whole(route) for name, route in routes.items()}
    conflicts: dict[RouteId, set[RouteId]] = {name: set() for name in routes}
    # Only routes that touch the same thing can clash; in a large yard most pairs do not.
    touching: dict[object, set[RouteId]] = defaultdict(set)
    for name, claim in claims.items():
        route = claim.route
        behind = route.signal.rear.track if route.signal.rear else None
        things = {*claim.uses, *claim.points, behind, route.from_line} - {None}
        things.update(each.track for each in route.overruns)
        things.update(in_rear.get(route.entry, ()) if route.signal.kind == "advanced" else ())
        for other in set().union(*(touching[thing] for thing in things)):
            # Most pairs end at the first test, which spares putting the reason into words.
            if _share_track(claims[other], claim) or clash(claims[other], claim, in_rear):
                conflicts[name].add(other)
                conflicts[other].add(name)
        for thing in things:
            touching[thing].add(name)
    return conflicts
