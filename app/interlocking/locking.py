"""The routes that are set, and what they hold."""

from collections.abc import Iterator

from app.base.errors import Refused
from app.base.events import RouteChanged
from app.base.text import say
from app.interlocking.field import Wiring
from app.interlocking.route_lock import RouteLock
from app.layout.conflicts import Claim, clash
from app.layout.ids import GateId, PointId, SignalId, TrackId
from app.layout.route import Route


class Locking:
    def __init__(self, wiring: Wiring) -> None:
        self._wiring = wiring
        self._locks: list[RouteLock] = []

    def __iter__(self) -> Iterator[RouteLock]:
        return iter(tuple(self._locks))

    def add(self, lock: RouteLock) -> None:
        self._locks.append(lock)

    def remove(self, lock: RouteLock) -> None:
        self._locks.remove(lock)

    def of(self, route: Route) -> RouteLock | None:
        return next((lock for lock in self._locks if lock.route is route), None)

    def from_button(self, signal: SignalId) -> list[RouteLock]:
        """Oldest first. A calling-on route belongs to the button of the signal above it."""
        return [lock for lock in self._locks if lock.route.buttons[0] == signal]

    def holding_point(self, point: PointId) -> list[RouteLock]:
        return [lock for lock in self._locks if lock.holds_point(point)]

    def check_point_free(self, point: PointId) -> None:
        for lock in self.holding_point(point):
            raise Refused("point {point} is locked for the route {route}", point=point, route=lock.route.id)

    def check_gate_free(self, gate: GateId) -> None:
        for lock in self._locks:
            if lock.holds_gate(gate):
                raise Refused("gate {gate} is locked for the route {route}", gate=gate, route=lock.route.id)

    def check_no_conflict(self, route: Route) -> None:
        asked, in_rear = Claim.whole(route), self._wiring.station.in_rear
        for lock in self._locks:
            if lock.route.id not in route.conflicts:
                continue
            unused = lock.is_whole and not (lock.train_has_entered or lock.cancellation.running)
            if unused and lock.route.buttons[0] == route.buttons[0]:
                raise Refused(
                    "the route {route} is still locked; put {signal} back, and cancel it with EUUYN first",
                    route=lock.route.id,
                    signal=route.buttons[0],
                )
            reason = clash(lock.claim, asked, in_rear)
            if reason is None and lock.sections and not clash(Claim.whole(lock.route), asked, in_rear):
                reason = say("a local condition forbids it while {route} is set", route=lock.route.id)
            if reason:
                raise Refused(reason.template, **reason.values)

    def track_changed(self, track: TrackId, occupied: bool) -> None:
        for lock in self._locks:
            if not occupied:
                lock.track_cleared(track)
                continue
            lock.track_occupied(track)
            for onward in self._locks:
                lock.pass_overlap_on(onward, track)

    def update(self) -> None:
        field = self._wiring.field
        for lock in self:
            route = lock.route
            if not lock.locked and all(field.detected(p) == lie for p, lie in route.all_points.items()):
                lock.locked = True
                self._wiring.emit(RouteChanged(route.id, "locked"))
            lock.release_behind_train()
            if not lock.held:
                self.remove(lock)
                self._wiring.emit(RouteChanged(route.id, "released"))
