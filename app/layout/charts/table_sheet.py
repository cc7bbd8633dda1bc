"""The control table, for people and for programs."""

import textwrap
from collections.abc import Iterator
from typing import Any

from app.base.text import listed, say, tr
from app.layout.dispensations import dispensations_of, on_the_row
from app.layout.route import Positions, Route
from app.layout.station import Station

# What each column holds, its heading, and its width in characters.
_COLUMNS = {
    "route": (say("Route"), 10),
    "kind": (say("Kind"), 9),
    "entry": (say("Entry"), 6),
    "exit": (say("Exit"), 8),
    "buttons": (say("Buttons"), 9),
    "overlap": (say("Overlap"), 8),
    "points": (say("Points"), 9),
    "overlap_points": (say("Overlap points"), 9),
    "isolation": (say("Isolation"), 9),
    "tracks": (say("Tracks"), 16),
    "overlap_tracks": (say("Overlap tracks"), 12),
    "approach": (say("Approach tracks"), 9),
    "cranks": (say("Crank handles"), 18),
    "gates": (say("Gates"), 6),
    "conflicts": (say("Conflicts"), 62),
    "reasons": (say("Local conditions"), 11),
}
COLUMNS = tuple(_COLUMNS.values())
HEADINGS = {holds: heading for holds, (heading, _) in _COLUMNS.items()}
KINDS = {"main": say("main"), "calling_on": say("calling-on"), "shunt": say("shunt"), "short": say("short")}


def table_json(station: Station) -> dict[str, Any]:
    return {"routes": [route.as_json(station.routes) for route in station.routes.values()]}


def _points(points: Positions) -> list[str]:
    return [point + lie for point, lie in points.items()]


def entries(station: Station, route: Route) -> dict[str, list[str]]:
    """The names in each cell of a route's row."""
    handles = (station.yard.points[point].crank for point in route.all_points)
    return {
        "route": [route.id],
        "kind": [route.kind],
        "entry": [route.entry],
        "exit": [route.exit],
        "buttons": [*route.buttons],
        "overlap": [route.overlap] if route.overlap else [],
        "points": _points(route.points),
        "overlap_points": _points(route.overlap_points),
        "isolation": _points(route.isolation),
        "tracks": [*route.tracks],
        "also_clear": [*route.also_clear],
        "overlap_tracks": [*route.overlap_tracks],
        "approach": [*route.signal.approach],
        "cranks": sorted({str(handle) for handle in handles if handle}),
        "gates": [*route.gates],
        "conflicts": [each for each in station.routes if each in route.conflicts],
    }


def table_rows(station: Station) -> Iterator[list[str]]:
    for route in station.routes.values():
        cells = {holds: listed(names) for holds, names in entries(station, route).items()} | {
            "entry": listed(each.id for each in route.signals),
            "kind": str(KINDS[route.kind]),
            "buttons": " + ".join(route.buttons),
            "overlap": str(KINDS[route.overlap]) if route.overlap else "",
            "tracks": listed(route.tracks + route.also_clear),
            "reasons": "; ".join(map(str, (*route.reasons, *on_the_row(route)))),
        }
        yield [cells[holds] for holds in _COLUMNS]


def table_text(station: Station) -> str:
    """A paragraph for each route: so many columns would not fit a terminal."""
    lines = [
        tr("Control table of {station}", station=station.name),
        *map(str, dispensations_of(station.yard)),
    ]
    for name, *cells in table_rows(station):
        lines += ["", name]
        for (heading, _), cell in zip(COLUMNS[1:], cells, strict=True):
            first = f"  {heading!s:<18}"
            lines += textwrap.wrap(
                cell, 100, initial_indent=first, subsequent_indent=" " * 20, break_on_hyphens=False
            )
    return "\n".join(lines)
