"""Simulated time: a queue of things due, in whole milliseconds since the shift began.

Whole numbers make a wait of 60 s the same as 600 waits of 0.1 s, so the speed setting cannot change events.
"""

import heapq
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass


def milliseconds(seconds: float) -> int:
    return math.ceil(round(seconds * 1000, 6))


@dataclass(slots=True)
class Timer:
    due: int
    action: Callable[[], None] | None

    def cancel(self) -> None:
        self.action = None

    @property
    def running(self) -> bool:
        return self.action is not None


def idle_timer() -> Timer:
    return Timer(0, None)


class Clock:
    def __init__(self) -> None:
        self.now = 0
        self.stopped = False
        self._queue: list[tuple[int, int, Timer]] = []
        self._order = itertools.count()

    def after(self, seconds: float, action: Callable[[], None]) -> Timer:
        timer = Timer(self.now + max(0, milliseconds(seconds)), action)
        heapq.heappush(self._queue, (timer.due, next(self._order), timer))
        return timer

    def seconds_since(self, moment: int) -> float:
        return (self.now - moment) / 1000

    @property
    def next_due(self) -> int | None:
        while self._queue and not self._queue[0][2].running:
            heapq.heappop(self._queue)
        return self._queue[0][0] if self._queue else None

    def run_until(self, moment: int, after_each: Callable[[], None]) -> None:
        while not self.stopped and (due := self.next_due) is not None and due <= moment:
            timer = heapq.heappop(self._queue)[2]
            action, timer.action = timer.action, None
            assert action is not None
            self.now = due
            action()
            after_each()
        if not self.stopped:
            self.now = max(self.now, moment)
