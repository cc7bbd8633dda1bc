"""What really stands on each tile."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain
from typing import Protocol

from app.layout.ids import NeighbourId, TrackId
from app.layout.plan import Tile
from app.layout.station import Station


class Occupant(Protocol):
    @property
    def has_engine(self) -> bool: ...

    def span(self, tile: Tile) -> tuple[float, float]:
        """The part of the tile that it covers, in metres from the tile's west end."""

    def motion(self) -> tuple[float, float]:
        """Its speed and acceleration, eastward."""


@dataclass(frozen=True, eq=False)
class Vehicle:
    """A wagon that the instructor has stood on the middle of a tile."""

    tile: Tile
    has_engine = False

    def span(self, tile: Tile) -> tuple[float, float]:
        half = min(10, tile.length / 2)
        return tile.length / 2 - half, tile.length / 2 + half

    def motion(self) -> tuple[float, float]:
        return 0, 0


class Occupancy:
    def __init__(self, station: Station, on_change: Callable[[TrackId], None]) -> None:
        self._station, self._on_change = station, on_change
        self._on_tile: dict[Tile, list[Occupant]] = defaultdict(list)
        self._block_of = {
            tile: name for name, each in station.block_sections.items() for tile in each.tiles + each.outward
        }
        self._counts: Counter[str | None] = Counter()
        self.vehicles: dict[TrackId, Vehicle] = {}

    def on(self, tile: Tile) -> list[Occupant]:
        return self._on_tile[tile]

    def on_any(self, tiles: Iterable[Tile]) -> set[Occupant]:
        return set(chain.from_iterable(map(self._on_tile.__getitem__, tiles)))

    @property
    def is_empty(self) -> bool:
        return not any(self._counts.values())

    def is_occupied(self, place: TrackId | NeighbourId) -> bool:
        """A track section, or the block section toward a neighbour."""
        return self._counts.get(place, 0) > 0

    def has_a_train(self, tiles: Iterable[Tile]) -> bool:
        """Or anything on a track circuit. Nothing tells of loose vehicles out in the section."""
        return any(each.has_engine or tile.drawn for tile in tiles for each in self._on_tile[tile])

    def enter(self, tile: Tile, occupant: Occupant) -> None:
        self._on_tile[tile].append(occupant)
        self._count(tile, 1)

    def leave(self, tile: Tile, occupant: Occupant) -> None:
        self._on_tile[tile].remove(occupant)
        self._count(tile, -1)

    def stand_vehicle(self, track: TrackId) -> None:
        if track not in self.vehicles:
            run = self._station.yard.tracks[track].run
            vehicle = self.vehicles[track] = Vehicle(run[len(run) // 2])
            self.enter(vehicle.tile, vehicle)

    def lift_vehicle(self, track: TrackId) -> None:
        if vehicle := self.vehicles.pop(track, None):
            self.leave(vehicle.tile, vehicle)

    def _count(self, tile: Tile, change: int) -> None:
        self._counts[tile.track] += change
        self._counts[self._block_of.get(tile)] += change
        if tile.track:
            self._on_change(tile.track)
