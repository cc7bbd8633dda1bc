"""Routes that end at buffer stops, with no signal there."""

from app.layout.gear import Signal, Yard
from app.layout.paths import Path

BUFFERS = "buffers"  # the exit of such a route


def to_the_buffers(yard: Yard, signal: Signal, path: Path) -> tuple[Path, Path] | None:
    """The way to where a train stands, and the rest of the track. None unless a route may end there.

    It may on a line from which nothing leads on, and in a siding that has a route button of its own.
    """
    heading = signal.faces
    if yard.ends.get(path[-1].tile.end(heading)) != "dead_end":
        return None
    on_a_line = [n for n, way in enumerate(path, 1) if way.tile.track in yard.line_of]
    if on_a_line:
        berth, rest = path[: on_a_line[-1]], path[on_a_line[-1] :]
        # An engine's escape crossover may lie beyond the line. It is kept normal.
        is_the_end = not any(way.position == "R" for way in rest if way.end)
        return (berth, rest) if is_the_end and not _leads_on(yard, signal, rest) else None
    last_point = max((n for n, way in enumerate(path) if way.end), default=0)
    siding = {way.tile.end(heading) for way in path[last_point:]}
    has_a_button = any(each.at in siding and not each.short for each in yard.buttons.values())
    return (path, ()) if has_a_button and signal.kind in ("starter", "shunt") else None


def _leads_on(yard: Yard, signal: Signal, rest: Path) -> bool:
    """To a neighbour. Then the line is short of a starter, and its dead end is only a trap."""
    to_try = [way.tile for way in rest] + [
        way.end.legs["R"] for way in rest if way.end and "R" in way.end.legs
    ]
    seen = set(to_try)
    while to_try:
        tile = to_try.pop()
        if tile.toward:
            return True
        onward = {way.tile for way in yard.plan.ways(tile, signal.faces)} - seen
        seen |= onward
        to_try += onward
    return False
