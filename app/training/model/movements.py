"""Which train is dealt with next, and the routes that are spoken for."""

from collections.abc import Mapping

from app.layout.ids import PointId, Position
from app.layout.route import Route
from app.layout.writing.reader import reader_of
from app.rules.authorities import FROM_UNSIGNALLED, NOTICES, SHUNTING_ORDER
from app.shift.view import TrainView
from app.training.model.duties.despatch import despatch
from app.training.model.duties.reception import receive
from app.training.model.road import Road
from app.training.model.sight import Duties, Sight

SET_HOME_WITHIN = 300  # seconds; any sooner keeps the road gate shut for nothing


def unsignalled_routes(sight: Sight) -> dict[str, Route]:
    """The roads of trains that hold, or are running on, a written authority. No lock protects them."""
    routes = {}
    for train in sight.here:
        for form, paper in sight.notes.papers.get(train.train, {}).items():
            if form in (*NOTICES, SHUNTING_ORDER):
                continue
            written = reader_of(sight.station).lines(paper.values.get("line", "")).one
            roads: dict[Route, tuple[bool, bool]] = {}
            for route in (*sight.station.routes.values(), *sight.station.unsignalled):
                line = route.line or route.from_line
                starts_it = form == FROM_UNSIGNALLED and route.signal.fixed
                is_named = route.kind != "calling_on" and route.entry in paper.signals
                if line and (is_named or (starts_it and line.id == written)):
                    ahead = (train.train, route.entry.upper()) in sight.notes.authorities
                    ahead |= starts_it and train.next_signal == route.entry
                    if ahead or train.tracks & set(route.short_of_berth):
                        # The points say where he goes. Where they show nothing, the form does.
                        roads[route] = _may_lie_for(sight, route.points), line.id == written
            if roads:
                routes[train.train] = max(reversed(roads), key=roads.__getitem__)
    return routes


def _may_lie_for(sight: Sight, lies: Mapping[PointId, Position]) -> bool:
    points = sight.panel.points
    return all(points[each].position == lie for each, lie in lies.items() if points[each].detected)


def movement_duties(sight: Sight, road: Road) -> Duties:
    homes_taken: set[str] = set()
    for train in sorted(sight.here, key=_precedence):
        if train.next_signal is None:
            continue
        if train.disabled_at is not None:
            homes_taken.add(train.next_signal)  # nothing can come past it
            continue
        if train.stage == "approaching":
            if train.next_signal not in homes_taken and train.seconds_away <= SET_HOME_WITHIN:
                yield from receive(road, train, train.next_signal)
            homes_taken.add(train.next_signal)
        elif train.stage == "in_station":
            yield from despatch(road, train, train.next_signal)


def _precedence(train: TrainView) -> tuple[float, int]:
    return train.seconds_away, train.departs or 0
