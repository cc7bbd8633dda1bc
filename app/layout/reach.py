"""Which neighbours the track leads to."""

from app.layout.gear import Yard
from app.layout.ids import Heading, NeighbourId
from app.layout.plan import Tile


class Reach:
    def __init__(self, yard: Yard) -> None:
        self._plan = yard.plan
        self._far_ends = {end: name for name, each in yard.neighbours.items() for end in each.far_ends}
        self._known: dict[tuple[Tile, Heading], tuple[NeighbourId, ...]] = {}

    def ahead(self, tile: Tile, heading: Heading) -> tuple[NeighbourId, ...]:
        found = self._known.get((tile, heading))
        if found is None:
            found = self._known[tile, heading] = self._search(tile, heading)
        return found

    def _search(self, start: Tile, heading: Heading) -> tuple[NeighbourId, ...]:
        found: dict[NeighbourId, None] = {}
        seen, to_try = {start}, [start]
        while to_try:
            tile = to_try.pop()
            if neighbour := self._far_ends.get(tile.end(heading)):
                found[neighbour] = None
            onward = [way.tile for way in self._plan.ways(tile, heading) if way.tile not in seen]
            seen.update(onward)
            to_try += reversed(onward)
        return tuple(found)
