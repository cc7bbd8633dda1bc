"""Motion in closed form: one piece of constant acceleration at a time. Metres and seconds."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from app.railway.trains.stock import Stock

TINY = 1e-6
CRAWL = 1e-3  # a speed under this is left over from rounding, and would never come to an end
Target = tuple[float, float]  # be at no more than this speed by this place: (place, speed)


class Piece(NamedTuple):
    start: float
    speed: float
    acceleration: float
    end: float
    end_speed: float

    @staticmethod
    def standing(at: float) -> "Piece":
        return Piece(at, 0, 0, at, 0)

    @property
    def is_standing(self) -> bool:
        return self.speed == self.end_speed == 0

    @property
    def duration(self) -> float:
        return 0 if self.is_standing else 2 * (self.end - self.start) / (self.speed + self.end_speed)

    def after(self, seconds: float) -> tuple[float, float]:
        """Place and speed."""
        if seconds >= self.duration:
            return self.end, self.end_speed
        speed = self.speed + self.acceleration * seconds
        return min(self.end, self.start + (self.speed + speed) / 2 * seconds), speed

    def cut_at(self, place: float) -> "Piece":
        if place >= self.end:
            return self
        squared = self.speed**2 + 2 * self.acceleration * (place - self.start)
        return Piece(self.start, self.speed, self.acceleration, place, math.sqrt(max(TINY**2, squared)))


def next_piece(place: float, speed: float, limit: float, targets: Sequence[Target], stock: Stock) -> Piece:
    """As fast as the limit allows, braking as late as the targets allow."""
    braking, speed = stock.braking, speed if speed > CRAWL else 0

    def change_to(end_speed: float, rate: float) -> Piece:
        return Piece(place, speed, rate, place + (end_speed**2 - speed**2) / (2 * rate), end_speed)

    def spare(target: Target) -> float:
        """How far the train is under the target's braking curve, in speed squared."""
        return target[1] ** 2 + 2 * braking * max(0, target[0] - place) - speed**2

    at, by = min(targets, key=spare, default=(math.inf, 0))
    room = spare((at, by))
    if room <= TINY:
        if speed <= by:
            return Piece(place, speed, 0, max(at, place), speed) if speed else Piece.standing(place)
        needed = (speed**2 - by**2) / (2 * max(at - place, TINY))
        if needed > stock.emergency_braking:
            return change_to(by, -stock.emergency_braking)
        return Piece(place, speed, -needed, max(at, place), by)
    if speed > limit + TINY:
        return change_to(limit, -braking)
    if speed < limit - TINY:
        return change_to(limit, stock.acceleration).cut_at(
            place + room / (2 * (stock.acceleration + braking))
        )
    return Piece(place, speed, 0, place + room / (2 * braking), speed)


def time_to_close(gap: float, speed: float, acceleration: float) -> float | None:
    """When a gap that closes at this speed and acceleration is gone; None if never."""
    if gap <= 0:
        return 0 if speed > 0 or acceleration > 0 else None
    squared = speed**2 + 2 * acceleration * gap
    if squared < 0 or speed + math.sqrt(squared) <= 0:
        return None
    return 2 * gap / (speed + math.sqrt(squared))
