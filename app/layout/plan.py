"""The track graph: tiles, and the ways from one tile to the next."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from app.layout.ids import Heading, NeighbourId, Node, PointId, Position, TrackId


@dataclass(frozen=True, eq=False)
class Tile:
    """A piece of line one column wide: level, or slanting by one row. Off the panel, a longer stretch."""

    west: Node
    east: Node
    length: float
    track: TrackId | None  # None where nothing detects a train
    toward: NeighbourId | None = None  # for the line beyond the station's last track section
    drawn: bool = True

    @property
    def slope(self) -> int:
        return self.east[1] - self.west[1]

    def end(self, heading: Heading) -> Node:
        return self.east if heading > 0 else self.west

    def start(self, heading: Heading) -> Node:
        return self.west if heading > 0 else self.east


@dataclass(frozen=True, eq=False)
class PointEnd:
    point: PointId
    name: str  # 24A
    at: Node
    track: TrackId
    toe: Tile
    legs: Mapping[Position, Tile]  # a derailing switch has no normal leg
    facing: Heading  # a train with this heading meets the toe first

    def turns_out(self, position: Position) -> bool:
        return self.legs[position].slope != self.toe.slope


@dataclass(frozen=True, eq=False)
class Way:
    """On to `tile`, provided that the point at the node between lies in `position`."""

    tile: Tile
    end: PointEnd | None = None
    position: Position = "N"

    @cached_property
    def turns_out(self) -> bool:
        return self.end is not None and self.end.turns_out(self.position)


class TrackPlan:
    def __init__(self, tiles: Iterable[Tile]) -> None:
        self.tiles = tuple(tiles)
        self.point_ends: dict[Node, PointEnd] = {}
        # At a slip, each tile from which a train can turn is the toe of an end. One stands for them above.
        self.slips: dict[Node, tuple[PointEnd, ...]] = {}
        leaving: dict[tuple[Node, Heading], list[Tile]] = defaultdict(list)
        for tile in self.tiles:
            leaving[tile.west, Heading.EAST].append(tile)
            leaving[tile.east, Heading.WEST].append(tile)
        self._leaving = dict(leaving)
        self._ways: dict[tuple[Tile, Heading], list[Way]] = {}
        self.nodes = tuple(dict.fromkeys(node for node, _ in leaving))

    def leaving(self, node: Node, heading: Heading) -> list[Tile]:
        return self._leaving.get((node, heading), [])

    def meeting(self, node: Node) -> list[Tile]:
        return self.leaving(node, Heading.WEST) + self.leaving(node, Heading.EAST)

    def ways(self, tile: Tile, heading: Heading) -> list[Way]:
        """Where a train can go from the far end of this tile, the normal way first."""
        ways = self._ways.get((tile, heading))
        if ways is None:
            ways = self._ways[tile, heading] = self._find_ways(tile, heading)
        return ways

    def end_met(self, tile: Tile, heading: Heading) -> PointEnd | None:
        """The point at the far end of this tile."""
        node = tile.end(heading)
        if ends := self.slips.get(node):
            facing = (end for end in ends if end.toe is tile)
            return next(facing, None) or next(end for end in ends if end.legs["N"] is tile)
        return self.point_ends.get(node)

    def flanks(self, end: PointEnd, taken: Collection[Tile]) -> list[tuple[Tile, Heading]]:
        """The tiles at a point that a train does not take, each with the heading that leads away."""
        sides = tuple(Heading) if end.at in self.slips else (end.facing,)
        return [(tile, way) for way in sides for tile in self.leaving(end.at, way) if tile not in taken]

    def _find_ways(self, tile: Tile, heading: Heading) -> list[Way]:
        node, end = tile.end(heading), self.end_met(tile, heading)
        if end is None:
            ahead = self.leaving(node, heading)
            # Two ways on, and no point: a diamond crossing, which is taken straight.
            return [Way(each) for each in ahead if len(ahead) == 1 or each.slope == tile.slope]
        if tile is end.toe:
            return [Way(leg, end, position) for position, leg in end.legs.items()]
        return [Way(end.toe, end, position) for position, leg in end.legs.items() if leg is tile]
