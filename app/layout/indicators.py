"""Route indicators: which signals have one, and what it shows for each route."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from app.layout.gear import Signal
from app.layout.ids import RouteId
from app.layout.route import Route
from app.layout.schema import Indicator

MOST_ARMS = 3  # to each side


@dataclass(frozen=True)
class RouteIndicator:
    kind: Indicator
    shows: Mapping[RouteId, str]  # a line, or else a route button. A junction type is dark for the straight
    arms: Mapping[str, int]  # of a junction type: 1 is the first to the left, -1 to the right


def indicator_of(signal: Signal, routes_past: Collection[Route]) -> RouteIndicator | None:
    """Unless the layout says otherwise, the last signal before the loops has one, with arms if they fit."""
    routes = [each for each in routes_past if each.kind == "main"]
    if signal.indicator is None:
        routes = [each for each in routes if each.signals[-1] is signal and signal.kind != "starter"]
    diverging = [each for each in routes if _diverges(signal, each)]
    offsets = {_sign(each): _offset(signal, each) for each in diverging}
    left = sorted((sign for sign in offsets if offsets[sign] >= 0), key=lambda sign: offsets[sign])
    right = sorted((sign for sign in offsets if offsets[sign] < 0), key=lambda sign: -offsets[sign])
    kind = signal.indicator or ("theatre" if max(len(left), len(right)) > MOST_ARMS else "junction")
    if kind == "theatre":
        return RouteIndicator(kind, {each.id: _sign(each) for each in routes}, {}) if routes else None
    arms = {sign: n for n, sign in enumerate(left, 1)} | {sign: -n for n, sign in enumerate(right, 1)}
    return RouteIndicator(kind, {each.id: _sign(each) for each in diverging}, arms) if arms else None


def _sign(route: Route) -> str:
    return route.line.id if route.line else route.buttons[-1]


def _diverges(signal: Signal, route: Route) -> bool:
    if route.line and not route.line.main:
        return True
    # A loop's way out on to its own main line is the straight road for its starter.
    turns = list(route.points.values()).count("R") - bool(route.from_line and not route.from_line.main)
    return signal.indicator is not None and turns > 0


def _offset(signal: Signal, route: Route) -> int:
    last = route.sections[-1].tiles[-1]
    return (signal.at[1] - last.end(signal.faces)[1]) * signal.faces
