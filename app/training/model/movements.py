"""Which train is dealt with next, and the routes that are spoken for."""

from app.layout.ids import LineId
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
            for route in (*sight.station.routes.values(), *sight.station.unsignalled):
                line = route.line or route.from_line
                starts_it = form == FROM_UNSIGNALLED and route.signal.fixed
                is_named = route.kind != "calling_on" and route.entry in paper.signals
                # A starter stands on one line, whichever he has written.
                is_misnamed = is_named and not (route.line or starts_it) and line and line.id != written
                meant = None if is_misnamed else written
                if (is_named or starts_it) and line and _is_meant(sight, route, line.id, meant):
                    ahead = (train.train, route.entry.upper()) in sight.notes.authorities
                    ahead |= starts_it and train.next_signal == route.entry
                    if ahead or train.tracks & set(route.short_of_berth):
                        routes[train.train] = route
    return routes


def _is_meant(sight: Sight, route: Route, line: LineId, written: LineId | None) -> bool:
    """A form that names no line is for wherever the points lead."""
    if written:
        return line == written
    points = sight.panel.points
    return all(points[each].position == lie for each, lie in route.points.items() if points[each].detected)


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
