"""With a king knob reversed, the main line's routes set themselves again behind each train (SR 9.14.2)."""

from app.base.errors import Refused
from app.base.events import RouteChanged
from app.interlocking.automatic import AutomaticControl
from app.interlocking.crank_handles import CrankHandles
from app.interlocking.field import Wiring
from app.interlocking.locking import Locking
from app.interlocking.route_lock import RouteLock
from app.interlocking.signals import SignalControl
from app.layout.route import Route


class KingKnobs:
    def __init__(
        self,
        wiring: Wiring,
        automatic: AutomaticControl,
        locking: Locking,
        signals: SignalControl,
        handles: CrankHandles,
    ) -> None:
        self._wiring, self._field = wiring, wiring.field
        self._automatic, self._locking, self._signals, self._handles = automatic, locking, signals, handles

    def check_can_reverse(self, knob: str) -> None:
        for route in self._wiring.station.king_routes.get(knob, ()):
            self._automatic.check_not_in_the_way(route)
            self._locking.check_no_conflict(route)
            for point in route.all_points:
                self._handles.check_in(point)
                if self._field.detected(point) != "N":
                    raise Refused("point {point} must be normal first", point=point)

    def update(self) -> bool:
        """Whether it has set a route."""
        has_set = False
        for routes in self._wiring.station.king_routes.values():
            approach = routes[0].signal.approach
            train_is_coming = not approach or any(map(self._field.reads_occupied, approach))
            for route in routes:
                lock = self._locking.of(route)
                if self._automatic.works_automatically(route.entry):
                    has_set |= self._keep_set(route, lock)
                elif lock and lock.automatic:
                    self._hand_back(lock, train_is_coming)
                train_is_coming |= any(map(self._field.reads_occupied, route.tracks))
        return has_set

    def _keep_set(self, route: Route, lock: RouteLock | None) -> bool:
        if lock:
            lock.automatic = True
            if lock.called:
                return False
        if self._field.reads_occupied(route.tracks[0]):
            # A train may pass at on (GR 9.02). Its points must stay locked if the knob is then put back.
            if lock is None or not lock.claim.unused:
                self._lock_afresh(route, lock).take_train()
            return False
        lying_right = all(self._field.detected(point) == lie for point, lie in route.all_points.items())
        if not lying_right or self._signals.in_the_way(route):
            return False
        if lock is None or not lock.is_whole:
            lock = self._lock_afresh(route, lock)
        lock.call_signal()
        self._wiring.emit(RouteChanged(route.id, "called"))
        return True

    def _lock_afresh(self, route: Route, old: RouteLock | None) -> RouteLock:
        if old:
            old.cancellation.cancel()
            self._locking.remove(old)
        lock = RouteLock(route, self._wiring)
        lock.automatic = True
        self._locking.add(lock)
        return lock

    def _hand_back(self, lock: RouteLock, train_is_coming: bool) -> None:
        """A train that may have seen the signal off keeps it; for no other does it stay off."""
        lock.automatic = False
        if not (train_is_coming or lock.train_has_entered):
            lock.put_back()
            lock.free_all()
