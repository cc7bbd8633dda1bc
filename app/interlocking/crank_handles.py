"""Crank handles: locked in until the panel lets them go."""

from typing import Literal

from app.base.clock import Timer, idle_timer
from app.base.errors import Refused
from app.base.events import CrankHandleChanged
from app.interlocking.counters import Counters
from app.interlocking.field import Wiring
from app.interlocking.locking import Locking
from app.layout.buttons import CRANK_COUNTER
from app.layout.ids import HandleId, PointId

State = Literal["in", "timing", "released"]


class CrankHandles:
    def __init__(self, wiring: Wiring, locking: Locking, counters: Counters) -> None:
        self._wiring, self._locking, self._counters = wiring, locking, counters
        self._points = wiring.station.yard.crank_handles
        self.states: dict[HandleId, State] = dict.fromkeys(self._points, "in")
        self._timers: dict[HandleId, Timer] = {handle: idle_timer() for handle in self._points}

    def check_in(self, point: PointId) -> None:
        handle = self._wiring.station.yard.points[point].crank
        if handle and self.states[handle] != "in":
            raise Refused(
                "crank handle {handle} of point {point} is not locked in", handle=handle, point=point
            )

    def release(self, handle: HandleId) -> None:
        if self.states[handle] != "in":
            raise Refused("crank handle {handle} has already been asked for", handle=handle)
        locks = [lock for point in self._points[handle] for lock in self._locking.holding_point(point)]
        for lock in locks:
            if lock.called:
                raise Refused(
                    "put {signal} back first: its route holds the points of {handle}",
                    signal=lock.route.entry,
                    handle=handle,
                )
        clock, wait = self._wiring.clock, self._wiring.station.settings.crank_handle
        left = max((wait - clock.seconds_since(lock.on_since) for lock in locks), default=0)
        if left > 0:
            self._become(handle, "timing")
            self._timers[handle] = clock.after(left, lambda: self._let_go(handle))
        else:
            self._let_go(handle)

    def take_back(self, handle: HandleId) -> None:
        if self.states[handle] == "in":
            raise Refused("crank handle {handle} is already locked in", handle=handle)
        if self._wiring.field.handle_drawn(handle):
            raise Refused("crank handle {handle} is still out with the pointsman", handle=handle)
        self._timers[handle].cancel()
        self._become(handle, "in")

    def _let_go(self, handle: HandleId) -> None:
        self._become(handle, "released")
        self._counters.step(CRANK_COUNTER)

    def _become(self, handle: HandleId, state: State) -> None:
        self.states[handle] = state
        self._wiring.emit(CrankHandleChanged(handle, state))
