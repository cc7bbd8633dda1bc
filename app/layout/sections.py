"""Each block section, and the signals at our end of it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile

from app.layout.gear import Neighbour, Signal, Yard
from app.layout.ids import Heading, Node, TrackId
from app.layout.plan import Tile
from app.layout.route import Route


@dataclass(frozen=True)
class BlockSection:
    """From the neighbour's station to our own last signal for it, or with none, to our outermost points."""

    tiles: tuple[Tile, ...]  # from the far end inward
    home: Signal | None
    last_stop: Signal | None  # None where each line's starter is its last stop signal
    outward: tuple[Tile, ...]  # the line that our trains take: on single line, the same tiles
    entries: tuple[Signal, ...] = ()  # the signals that need line clear
    intermediate: Signal | None = None  # the intermediate block signal, at which the section then begins
    in_rear: tuple[Tile, ...] = ()  # between that and the last stop signal

    @cached_property
    def is_single_line(self) -> bool:
        return self.tiles[:1] == self.outward[:1]

    @cached_property
    def tracks(self) -> frozenset[TrackId]:
        return frozenset(tile.track for tile in self.tiles + self.outward if tile.track)

    @cached_property
    def far_out(self) -> frozenset[TrackId]:
        """The sections by an intermediate block signal."""
        by_the_signal = (tile for tile in self.outward + self.in_rear if self.intermediate)
        near = self.last_stop.ahead.track if self.last_stop else None
        post = self.intermediate.rear.track if self.intermediate and self.intermediate.rear else None
        return frozenset(
            tile.track for tile in by_the_signal if tile.track and (tile.track != near or near == post)
        )

    @property
    def way_out(self) -> list[Signal]:
        """Our stop signals beyond the starters."""
        return [each for each in (self.last_stop, self.intermediate) if each]

    @property
    def inside_the_home(self) -> TrackId | None:
        """On single line it must be clear before line clear is given."""
        signal = self.last_stop or (self.home if self.entries else None)
        return signal.ahead.track if signal else None


def plain_line(yard: Yard, tile: Tile, heading: Heading) -> list[Tile]:
    """As far as the first point that the panel works."""
    tiles = [tile]
    while ways := yard.plan.ways(tiles[-1], heading):
        if ways[0].end and yard.points[ways[0].end.point].kind != "key_locked":
            break
        tiles.append(ways[0].tile)
    return tiles


def section_to(yard: Yard, neighbour: Neighbour, routes_into: Iterable[Route]) -> BlockSection:
    entries = tuple({route.entry: route.signal for route in routes_into}.values())
    lines = [_line_from(yard, neighbour, end, bool(entries)) for end in neighbour.far_ends]
    inward = next((each for each in lines if each.home), lines[0])
    others = [each for each in lines if each is not inward]
    outward = next((each for each in lines if each.way_out), others[-1] if others else inward)
    return replace(
        outward, tiles=inward.tiles, home=inward.home, entries=entries or tuple(outward.way_out[-1:])
    )


def _line_from(yard: Yard, neighbour: Neighbour, far_end: Node, has_a_way_in: bool) -> BlockSection:
    inward = neighbour.side.opposite
    line, home, to_home = plain_line(yard, yard.plan.leaving(far_end, inward)[0], inward), None, 0
    intermediate, to_intermediate = None, 0
    for n, tile in enumerate(line, 1):
        facing, opposing = (yard.stop_signal(tile.end(inward), way) for way in (inward, inward.opposite))
        if home is None and facing and not facing.is_automatic:
            home, to_home = facing, n
        if opposing and opposing.kind == "intermediate_block" and intermediate is None:
            intermediate, to_intermediate = opposing, n
        elif opposing and not opposing.is_automatic:
            tiles = tuple(line[: to_intermediate or n])
            return BlockSection(tiles, home, opposing, tiles, (), intermediate, tuple(line[len(tiles) : n]))
    if not has_a_way_in or (home and len(neighbour.far_ends) > 1):  # no train of ours takes this line
        return BlockSection(tuple(line[: to_home or None]), home, None, ())
    outside = len(list(takewhile(lambda tile: tile.track != line[-1].track, line)))
    tiles = tuple(line[: to_intermediate or max(outside, to_home)])
    return BlockSection(tiles, home, None, tiles, (), intermediate)
