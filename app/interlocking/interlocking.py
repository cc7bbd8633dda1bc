"""The operations that the panel can ask for. Every check comes before any change."""

from app.base.errors import Refused
from app.base.events import RouteChanged
from app.interlocking.automatic import AutomaticControl
from app.interlocking.counters import Counters
from app.interlocking.crank_handles import CrankHandles
from app.interlocking.field import Wiring
from app.interlocking.king_knobs import KingKnobs
from app.interlocking.locking import Locking
from app.interlocking.points import PointControl
from app.interlocking.route_lock import RouteLock
from app.interlocking.signals import SignalControl
from app.layout.ids import GateId, HandleId, PointId, Position, SignalId, other_way
from app.layout.route import Route, Section


class Interlocking:
    def __init__(self, wiring: Wiring) -> None:
        self._wiring, self._field, self._settings = wiring, wiring.field, wiring.station.settings
        self.counters = Counters(wiring.station.counters, wiring.emit)
        self.locking = Locking(wiring)
        self.points = PointControl(wiring)
        self.automatic = AutomaticControl(wiring)
        self.signals = SignalControl(wiring, self.locking, self.automatic)
        self.handles = CrankHandles(wiring, self.locking, self.counters)
        self._king_knobs = KingKnobs(wiring, self.automatic, self.locking, self.signals, self.handles)

    def update(self) -> None:
        """Follows the detection. Called after every change outside."""
        self.points.update()
        self._king_knobs.update()
        self.locking.update()
        self.signals.update()
        # A route may have waited for the signal ahead, which has only now lit.
        if self._king_knobs.update():
            self.locking.update()
            self.signals.update()

    def turn_knob(self, knob: str, reverse: bool) -> None:
        if reverse:
            self._king_knobs.check_can_reverse(knob)
        self.automatic.turn(knob, reverse)

    def set_route(self, route: Route) -> None:
        self.automatic.check_not_in_the_way(route)
        lock = self.locking.of(route)
        if lock and lock.called:
            return
        if lock and not lock.is_whole:
            raise Refused("the route {route} is still being released behind the last train", route=route.id)
        self.locking.check_no_conflict(route)
        if reason := self.signals.in_the_way(route):
            raise Refused(reason.template, **reason.values)
        if lock:
            self._check_no_train_in(lock)
        for point, lie in route.all_points.items():
            self._check_can_lie(route, point, lie)
        for point, lie in route.all_points.items():
            if self.points.sent[point] != lie:
                self.points.send(point, lie)
        if lock is None:
            new = lock = RouteLock(route, self._wiring)
            self.locking.add(lock)
            self._wiring.clock.after(self._settings.motor_cutout, lambda: self._abandon_unless_locked(new))
        lock.call_signal()
        self._wiring.emit(RouteChanged(route.id, "called"))
        if route.kind == "calling_on":
            self.counters.step("COGGN")

    def _check_can_lie(self, route: Route, point: PointId, lie: Position) -> None:
        self.handles.check_in(point)
        if self._field.detected(point) is None and not self.points.is_running(point):
            raise Refused("point {point} is not detected", point=point)
        if self.points.sent[point] == lie:
            return
        if self._wiring.station.yard.points[point].kind == "key_locked":
            raise Refused("point {point} is worked on the ground, and is not normal", point=point)
        if route.kind == "calling_on" and not self._settings.calling_on_sets_points:
            raise Refused("for a calling-on move, first set point {point} with WWN", point=point)
        self.locking.check_point_free(point)
        self.points.check_track_clear(point)

    def _abandon_unless_locked(self, lock: RouteLock) -> None:
        """A point has failed to go over. Nothing stays locked, so that it can be thrown back."""
        if not lock.locked and lock in self.locking:
            self.locking.remove(lock)
            self._wiring.emit(RouteChanged(lock.route.id, "abandoned"))

    def throw_point(self, point: PointId, emergency: bool) -> None:
        self.automatic.check_point_free(point)
        self.locking.check_point_free(point)
        self.handles.check_in(point)
        if not emergency:
            self.points.check_track_clear(point)
        self.points.send(point, other_way(self.points.sent[point]))
        if emergency:
            self.counters.step("EWN")

    def release_handle(self, handle: HandleId) -> None:
        for point in self._wiring.station.yard.crank_handles[handle]:
            self.automatic.check_point_free(point)
        self.handles.release(handle)

    def put_back(self, signal: SignalId) -> None:
        # Else it would clear again at once. The knob drops, and the other signals become manual too.
        if self.automatic.works_automatically(signal):
            self.automatic.turn(self._wiring.station.king_of[signal], reverse=False)
            for lock in self.locking.from_button(signal):
                lock.automatic = False
                lock.put_back()
            self.counters.step("EGGN")
            return
        for lock in self._routes_from(signal):
            if lock.called:
                lock.put_back()
                self.counters.step("EGGN")

    def cancel(self, signal: SignalId) -> None:
        lock = self._routes_from(signal)[-1]
        self._check_put_back(lock)
        if lock.cancellation.running:
            raise Refused("the route {route} is already being cancelled", route=lock.route.id)
        if not lock.sections:
            raise Refused(
                "only the overlap of {route} is still locked; it frees itself, or with OYN",
                route=lock.route.id,
            )
        self._check_no_train_in(lock)
        lock.put_back()  # it may have been waiting for a gate
        self.counters.step("EUUYN")
        if lock.is_approach_locked:
            wait = self._settings.cancellation
            lock.cancellation = self._wiring.clock.after(wait, lambda: self._cancelled(lock))
            self._wiring.emit(RouteChanged(lock.route.id, "cancelling"))
        else:
            self._cancelled(lock)

    def _check_no_train_in(self, lock: RouteLock) -> None:
        for track in lock.route.short_of_berth:
            if lock.train_has_entered and track in lock.claim.runs_over and self._field.reads_occupied(track):
                raise Refused(
                    "a train has entered the route {route}, and {track} reads occupied; "
                    "if the section is really clear, free it with EUYN",
                    route=lock.route.id,
                    track=track,
                )

    def _cancelled(self, lock: RouteLock) -> None:
        if lock.held:
            lock.free_all()
            self._wiring.emit(RouteChanged(lock.route.id, "cancelled"))

    def free_first_section(self, signal: SignalId) -> None:
        locks = [lock for lock in self._routes_from(signal) if lock.sections]
        if not locks:
            raise Refused("no section of a route from {signal} is locked", signal=signal)
        self._free_section(locks[0], locks[0].sections[0])

    def free_point_section(self, point: PointId) -> None:
        for lock in self.locking:
            for section in lock.sections:
                if point in section.points:
                    return self._free_section(lock, section)
        raise Refused("point {point} is not in a locked section of a route", point=point)

    def _free_section(self, lock: RouteLock, section: Section) -> None:
        self._check_put_back(lock)
        # Else EUYN would be a way round the wait for a cancellation.
        if not lock.train_has_entered:
            raise Refused("no train has entered the route {route}; cancel it with EUUYN", route=lock.route.id)
        if lock.train_may_yet_reach(section):
            raise Refused(
                "no train has reached {track}; it can be freed {seconds} s after {signal} went back",
                track=section.track,
                seconds=f"{self._settings.cancellation:g}",
                signal=lock.route.entry,
            )
        lock.free(section)
        self.counters.step("EUYN")

    def free_overlap(self, button: str) -> None:
        locks = [lock for lock in self.locking if lock.overlap and button in lock.route.buttons]
        if not locks:
            raise Refused("no overlap is locked for {button}", button=button)
        if locks[0].sections and not locks[0].train_is_in_berth:
            raise Refused("the train has not arrived over the route {route}", route=locks[0].route.id)
        locks[0].free_overlap()
        self.counters.step("OYN")

    def release_gate(self, gate: GateId) -> None:
        self.locking.check_gate_free(gate)
        self._field.give_gate_key(gate)

    def is_called(self, signal: SignalId) -> bool:
        return any(lock.called for lock in self.locking.from_button(signal))

    def _routes_from(self, signal: SignalId) -> list[RouteLock]:
        locks = self.locking.from_button(signal)
        if not locks:
            raise Refused("no route is set from {signal}", signal=signal)
        return locks

    def _check_put_back(self, lock: RouteLock) -> None:
        self.automatic.check_manual(lock.route.entry)
        if lock.off:
            raise Refused("{signal} is off; put it back first with EGGN", signal=lock.route.entry)
