"""The control table, for people and for programs."""

import textwrap
from collections.abc import Iterator
from typing import Any

from app.base.text import listed, say, tr
from app.layout.route import Positions
from app.layout.station import Station

# Each heading, with its width in characters.
COLUMNS = (
    (say("Route"), 10),
    (say("Kind"), 9),
    (say("Entry"), 6),
    (say("Exit"), 8),
    (say("Buttons"), 9),
    (say("Overlap"), 8),
    (say("Points"), 9),
    (say("Overlap points"), 9),
    (say("Isolation"), 9),
    (say("Tracks"), 16),
    (say("Overlap tracks"), 12),
    (say("Gates"), 6),
    (say("Conflicts"), 62),
    (say("Local conditions"), 11),
)
KINDS = {"main": say("main"), "calling_on": say("calling-on"), "shunt": say("shunt"), "short": say("short")}


def table_json(station: Station) -> dict[str, Any]:
    return {"routes": [route.as_json(station.routes) for route in station.routes.values()]}


def _points(points: Positions) -> str:
    return listed(point + lie for point, lie in points.items())


def table_rows(station: Station) -> Iterator[list[str]]:
    for route in station.routes.values():
        yield [
            route.id,
            str(KINDS[route.kind]),
            route.entry,
            route.exit,
            " + ".join(route.buttons),
            str(KINDS[route.overlap]) if route.overlap else "",
            _points(route.points),
            _points(route.overlap_points),
            _points(route.isolation),
            listed(route.tracks + route.also_clear),
            listed(route.overlap_tracks),
            listed(route.gates),
            listed(each for each in station.routes if each in route.conflicts),
            "; ".join(route.reasons),
        ]


def table_text(station: Station) -> str:
    """A paragraph for each route: fourteen columns would not fit a terminal."""
    lines = [tr("Control table of {station}", station=station.name)]
    for name, *cells in table_rows(station):
        lines += ["", name]
        for (heading, _), cell in zip(COLUMNS[1:], cells, strict=True):
            first = f"  {heading!s:<18}"
            lines += textwrap.wrap(
                cell, 100, initial_indent=first, subsequent_indent=" " * 20, break_on_hyphens=False
            )
    return "\n".join(lines)
