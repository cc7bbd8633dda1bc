"""Walks over the track graph: the paths from a signal, and what must be locked beside them."""

import heapq
import itertools
from collections.abc import Callable, Iterator, Sequence

from app.layout.gear import Signal, Yard
from app.layout.ids import Heading, Node, TrackId, other_way
from app.layout.plan import Tile, Way
from app.layout.route import Overrun, Positions, Section

Path = tuple[Way, ...]
OVERRUN = 120.0  # metres protected past the end of a route that has no overlap
MOST_OVERRUNS = 200


def paths_from(yard: Yard, signal: Signal, stops_at: Callable[[Node], bool]) -> list[Path]:
    """To each place where a walk must stop, the path with the fewest points reversed; those come first."""
    heading, order = signal.faces, itertools.count()
    queue = [(0, next(order), Way(signal.ahead), signal.ahead)]
    came_by: dict[Tile, tuple[Way, Tile]] = {}
    found = []
    while queue:
        reversed_points, _, way, before = heapq.heappop(queue)
        if way.tile in came_by:
            continue
        came_by[way.tile] = way, before
        onward = [
            each
            for each in yard.plan.ways(way.tile, heading)
            if each.tile.drawn
            and not (each.end and each.position == "R" and yard.points[each.end.point].kind == "key_locked")
        ]
        if stops_at(way.tile.end(heading)) or not onward:
            found.append(_back_from(way.tile, came_by))
            continue
        for each in onward:
            heapq.heappush(queue, (reversed_points + (each.position == "R"), next(order), each, way.tile))
    return [path for path in found if _is_possible(path)]


def _back_from(tile: Tile, came_by: dict[Tile, tuple[Way, Tile]]) -> Path:
    ways = []
    while True:
        way, before = came_by[tile]
        ways.append(way)
        if before is tile:
            return tuple(reversed(ways))
        tile = before


def _is_possible(path: Path) -> bool:
    """A crossover's two ends cannot lie different ways."""
    asked = {(way.end.point, way.position) for way in path if way.end}
    return len(asked) == len({point for point, _ in asked})


def overruns_past(yard: Yard, signal: Signal) -> tuple[Overrun, ...]:
    """Nothing locks the points there, so every way counts. A move bursts through those that trail."""
    found: dict[Overrun, None] = {}
    to_try: list[tuple[Tile, float, Positions]] = [(signal.ahead, 0, {})]
    while to_try:
        tile, metres, by = to_try.pop()
        if tile.track is None or metres > OVERRUN - 0.5:
            continue
        found[Overrun(tile.track, tuple(by.items()))] = None
        if len(found) > MOST_OVERRUNS:  # a maze of short tiles: take every way to be open
            return tuple(Overrun(track, ()) for track in _tracks_near(yard, signal))
        for way in yard.plan.ways(tile, signal.faces):
            end = way.end
            if end is None or (tile is not end.toe and "N" in end.legs):
                to_try.append((way.tile, metres + tile.length, by))
            elif way.position == "N" or yard.points[end.point].kind != "key_locked":
                to_try.append((way.tile, metres + tile.length, {**by, end.point: way.position}))
    return tuple(found)


def _tracks_near(yard: Yard, signal: Signal) -> list[TrackId]:
    tracks: dict[TrackId, None] = {}
    column = {signal.ahead: 0.0}
    while column:
        ahead: dict[Tile, float] = {}
        for tile, metres in column.items():
            if tile.track and metres <= OVERRUN - 0.5:
                tracks[tile.track] = None
                for way in yard.plan.ways(tile, signal.faces):
                    ahead[way.tile] = min(ahead.get(way.tile, OVERRUN), metres + tile.length)
        column = ahead
    return list(tracks)


def sections_of(yard: Yard, path: Sequence[Way], heading: Heading) -> tuple[Section, ...]:
    gates = {node: gate.id for gate in yard.gates.values() if gate.interlocked for node in gate.nodes}
    sections = []
    for track, group in itertools.groupby(path, key=lambda way: way.tile.track):
        if track is None:
            continue
        ways = list(group)
        sections.append(
            Section(
                track,
                tuple(way.tile for way in ways),
                {way.end.point: way.position for way in ways if way.end},
                {point: lie for way in ways for point, lie in _isolation(yard, way).items()},
                tuple(gates[node] for way in ways if (node := way.tile.end(heading)) in gates),
            )
        )
    return tuple(sections)


def _isolation(yard: Yard, way: Way) -> Positions:
    """Follows the leg not taken as far as the first signal, turning away whatever could run down it."""
    locked: Positions = {}
    if way.end is None or way.position not in way.end.legs:
        return locked
    legs, seen = yard.plan.flanks(way.end, (way.end.toe, way.end.legs[way.position])), set()
    while legs:
        tile, heading = legs.pop()
        if tile in seen or any(_signals_at(yard, tile.end(heading))):
            continue
        seen.add(tile)
        onward = yard.plan.ways(tile, heading)
        end = onward[0].end if onward else None
        point = yard.points[end.point] if end else None
        if end is None or point is None:
            legs += [(each.tile, heading) for each in onward]
        elif point.id == way.end.point:
            continue  # its own other end already turns vehicles away
        elif point.kind == "derailing":
            locked[point.id] = "N"
        elif tile is not end.toe:
            locked[point.id] = "N" if point.kind == "key_locked" else other_way(onward[0].position)
        elif len(point.ends) == 2 or point.kind == "key_locked":
            locked[point.id] = "N"
            legs.append((end.legs["N"], heading))
        else:
            legs += [(leg, heading) for leg in end.legs.values()]
    return locked


def _signals_at(yard: Yard, node: Node) -> Iterator[Signal]:
    for heading in Heading:
        yield from (
            each for each in yard.posts.get((node, heading), ()) if each.kind not in ("distant", "routing")
        )
