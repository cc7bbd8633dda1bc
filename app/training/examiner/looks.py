"""What the Station Master has seen for himself.

A look counts only if it came after the failure, and after the last change to the line or to its points.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from app.base.events import Event, FaultChanged, PointChanged, Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.layout.ids import PointId, TrackId
from app.layout.route import Route
from app.shift.shift import Shift


@dataclass
class Look:
    found_clear: bool
    moved_since: set[PointId] = field(default_factory=set)  # and not seen again


class Looks:
    def __init__(self, shift: Shift) -> None:
        self._shift, self._station, self._outdoors = shift, shift.station, shift.railway.outdoors
        self._faults, self._occupancy = self._outdoors.faults, self._outdoors.occupancy
        self._looks: dict[str, Look] = {}
        self.known_fused: dict[str, int] = {}  # since when

    def note(self, event: Event) -> None:
        match event:
            case Spoken(Staff.SITE, True, _, Topic.INSPECT, gear):
                self._see(gear)
            case Spoken(Staff.POINTSMAN, True, _, Topic.CLAMP, point):
                self._see(point)  # he goes with the pointsman
            case PointChanged(point) | Spoken(Staff.POINTSMAN, True, _, Topic.CRANK, point):
                if not self._outdoors.points[PointId(point)].clamped:
                    for look in self._looks.values():
                        look.moved_since.add(PointId(point))
            case FaultChanged(gear, str()):
                self.forget(gear)
            case Spoken(_, _, _, Topic.REPORT | Topic.DEFECT, gear) if self._faults.has(gear, "bulb"):
                self.known_fused.setdefault(gear, self._shift.now)

    def _see(self, gear: str) -> None:
        yard = self._station.yard
        points = {name for name, each in yard.points.items() if name == gear or gear in each.tracks}
        for look in self._looks.values():
            look.moved_since -= points
        if gear in yard.tracks:
            self._looks[gear] = Look(not self._occupancy.is_occupied(TrackId(gear)))

    def forget(self, track: str) -> None:
        self._looks.pop(track, None)

    def update(self) -> None:
        for track, look in list(self._looks.items()):
            if look.found_clear == self._occupancy.is_occupied(TrackId(track)):
                del self._looks[track]
        if self._faults.present or self.known_fused:
            # A fused bulb looks like any other dark strip, until a route should have lit it.
            lit = {each.track for lock in self._shift.railway.interlocking.locking for each in lock.held}
            self.known_fused = {
                track: self.known_fused.get(track, self._shift.now)
                for track in (*lit, *self.known_fused)
                if self._faults.has(track, "bulb")
            }

    def has_seen_clear(self, track: str) -> bool:
        return track in self._looks and self._looks[track].found_clear

    def is_in_doubt(self, track: TrackId) -> bool:
        """It shows red, or cannot, and no train of his accounts for that."""
        failed = self._faults.has(track, "occupied", "counter") or track in self.known_fused
        return (failed or track in self._occupancy.vehicles) and self._station.is_within_a_walk(track)

    def unseen(self, tracks: Iterable[TrackId]) -> list[TrackId]:
        return [each for each in tracks if each not in self._looks and self.is_in_doubt(each)]

    def settings_unseen(self, route: Route) -> list[PointId]:
        """Its points that have moved since he last walked out to a failed section of it."""
        failed = (each for each in route.tracks if self.is_in_doubt(each) and self.has_seen_clear(each))
        looks = [self._looks[each] for each in failed]
        return [point for point in route.points if looks and all(point in each.moved_since for each in looks)]
