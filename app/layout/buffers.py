"""Routes that end at buffer stops, with no signal there."""

from app.layout.gear import Signal, Yard
from app.layout.paths import Path
from app.layout.plan import Tile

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
        # A spur off the line, or an engine's escape crossover beyond it, is kept normal.
        turns_off = any(way.position == "R" for way in path[on_a_line[0] :] if way.end)
        return None if turns_off or _leads_on(yard, signal, path[on_a_line[0] - 1].tile) else (berth, rest)
    last_point = max((n for n, way in enumerate(path) if way.end), default=0)
    siding = {way.tile.end(heading) for way in path[last_point:]}
    has_a_button = any(each.at in siding and not each.short for each in yard.buttons.values())
    # Where shunt signals serve the siding, a starter does not read to it.
    nodes = (signal.at, *(way.tile.end(heading) for way in path))
    has_shunts = any(each.kind == "shunt" for node in nodes for each in yard.posts.get((node, heading), ()))
    reads_to_it = signal.kind == "shunt" or (signal.kind == "starter" and not has_shunts)
    return (path, ()) if has_a_button and reads_to_it else None


def _leads_on(yard: Yard, signal: Signal, tile: Tile) -> bool:
    """To a neighbour. Then the line is short of a starter, and its dead end is only a trap."""
    to_try = [tile]
    seen = set(to_try)
    while to_try:
        tile = to_try.pop()
        if tile.toward:
            return True
        onward = {way.tile for way in yard.plan.ways(tile, signal.faces)} - seen
        seen |= onward
        to_try += onward
    return False
