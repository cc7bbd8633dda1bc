"""The railway as it looks from the cab."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from app.interlocking.signals import AT_ON
from app.layout.gear import Signal, Yard
from app.layout.ids import GateId, Heading, PointId, Position, SignalId, TrackId
from app.layout.plan import Tile, Way
from app.railway.gates import LevelCrossing
from app.railway.occupancy import Occupancy, Occupant
from app.railway.point_machine import PointMachine


@dataclass(frozen=True)
class Lineside:
    yard: Yard
    aspects: Mapping[SignalId, str]
    points: Mapping[PointId, PointMachine]
    gates: Mapping[GateId, LevelCrossing]
    occupancy: Occupancy
    markers: Callable[[Signal], tuple[str, ...]]
    fog_tracks: Callable[[SignalId], tuple[TrackId, ...]]
    telephone_works: Callable[[SignalId], bool]
    is_unsteady: Callable[[SignalId], bool]
    hand_signals: set[SignalId] = field(default_factory=set)  # where a proceed hand signal is shown

    def is_off(self, signal: SignalId) -> bool:
        """GR 3.74: one that bobs is taken for on."""
        return self.aspects[signal] not in AT_ON and not self.is_unsteady(signal)

    def lie(self, point: PointId) -> Position | None:
        return self.points[point].lie

    def way_on(self, tile: Tile, heading: Heading) -> Way | None:
        """By the points as they really lie. A train bursts its way through trailing points."""
        for way in self.yard.plan.ways(tile, heading):
            if way.end is None or self.points[way.end.point].lie == way.position:
                return way
            if tile is not way.end.toe and "N" in way.end.legs:
                return way
        return None

    def foul_of(self, tile: Tile, way: Way, heading: Heading, viewer: Occupant) -> list[Occupant]:
        """Whatever stands on the other leg of a point, or of a crossing, between this tile and the next."""
        beside = (each for each in self.yard.plan.meeting(tile.end(heading)) if each not in (tile, way.tile))
        return [other for each in beside for other in self.occupancy.on(each) if other is not viewer]

    def ahead_on(
        self, tile: Tile, heading: Heading, viewer: Occupant
    ) -> Iterator[tuple[Occupant, float, float]]:
        """Each other occupant, with its near and far ends in metres from where the viewer enters the tile."""
        for other in self.occupancy.on(tile):
            if other is not viewer:
                west, east = other.span(tile)
                if heading is Heading.EAST:
                    yield other, west, east
                else:
                    yield other, tile.length - east, tile.length - west
