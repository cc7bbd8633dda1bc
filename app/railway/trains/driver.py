"""The loco pilot: what he must stop at, and how fast he may go."""

from dataclasses import dataclass
from typing import Literal

from app.base.text import Name
from app.interlocking.signals import AT_ON
from app.layout.gear import Signal
from app.layout.ids import Node, SignalId
from app.layout.plan import Tile, Way
from app.railway.scene import Scene
from app.railway.trains.lineside import Lineside
from app.railway.trains.motion import Target
from app.railway.trains.stock import KMH
from app.railway.trains.train import Train
from app.rules.authorities import PASS_AT_ON_SPEED, STOP_SHORT

SHORT_OF_SIGNAL = 20.0
SHORT_OF_MARK = 2.0
SIGHT = 500.0  # beyond his braking distance


@dataclass(frozen=True)
class Stop:
    at: float
    why: Literal["signal", "overrun", "booked", "halt", "gate", "obstruction", "end"]
    place: str | Name = ""
    node: Node | None = None


@dataclass(frozen=True)
class Outlook:
    limit: float
    targets: tuple[Target, ...]
    stop: Stop | None


class Driver:
    def __init__(self, train: Train, scene: Scene, lineside: Lineside) -> None:
        self.train = train
        self.authorities: set[SignalId] = set()  # signals that a written authority lets him pass at on
        self.stood_at: SignalId | None = None
        self.overran: Signal | None = None
        self.caution: float | None = None  # km/h, ready to stop short, as far as the next stop signal
        self.stop_is_due = train.working.stops
        self.halts_made: set[Node] = set()
        self._scene, self._lineside, self._yard = scene, lineside, scene.station.yard
        self._restrictions: list[Target] = []  # each speed holds until the head reaches its place
        self._top = min(train.stock.top_speed, scene.settings.line_speed) * KMH
        self._sight = SIGHT + self._top**2 / (2 * train.stock.braking)

    def speed_past(self, signal: Signal) -> float | None:
        """km/h at which he may pass a stop signal; None if he may not."""
        aspects = self._lineside.aspects
        if aspects[signal.id] not in AT_ON:
            return self._top / KMH
        # GR 3.79 and 3.69: he stops first, for a calling-on signal or a written authority alike.
        if self.stood_at != signal.id:
            return None
        if signal.calling_on and aspects[signal.calling_on] == "yellow":
            return self._scene.settings.calling_on_speed
        if signal.id in self.authorities and not self.lacks_hand_signal(signal):
            return PASS_AT_ON_SPEED
        return None

    def lacks_hand_signal(self, signal: Signal) -> bool:
        protects_points = any(route.points for route in self._scene.station.routes_from[signal.id])
        return protects_points and signal.id not in self._lineside.hand_signals

    def next_signal(self) -> Signal | None:
        """The signal that holds him, or else the first stop signal ahead."""
        if self.overran:
            return self.overran
        heading = self.train.heading
        way: Way | None = Way(self.train.head_tile)
        while way:
            if signal := self._yard.stop_signal(way.tile.end(heading), heading):
                return signal
            way = self._lineside.way_on(way.tile, heading)
        return None

    def accept_authority(self, signals: set[SignalId]) -> None:
        self.authorities |= signals
        if self.overran and self.overran.id in signals:
            self.authorities.discard(self.overran.id)
            self.overran, self.caution = None, PASS_AT_ON_SPEED

    def pass_signal(self, signal: Signal) -> bool:
        """False if it is passed at on with no authority."""
        speed = self.speed_past(signal)
        self.caution = speed if self._lineside.aspects[signal.id] in AT_ON else None
        self.authorities.discard(signal.id)
        self._lineside.hand_signals.discard(signal.id)
        self.stood_at = None
        if speed is None:
            self.overran = signal
        return speed is not None

    def enter(self, way: Way, at: float) -> None:
        """A restriction holds until the tail has cleared what it is for."""
        if not way.tile.drawn:
            self.caution = None
        speeds = [speed for speed in (self._speed_over(way), way.end and self.caution) if speed]
        if speeds:
            self._restrictions.append((at + way.tile.length + self.train.stock.length, min(speeds) * KMH))

    def look(self) -> Outlook:
        head = self.train.place_and_speed[0]
        self._restrictions = [each for each in self._restrictions if each[0] > head]
        limit = min([self._top, *(speed for _, speed in self._restrictions)])
        drawing_up = self.stood_at and self.speed_past(self._yard.signals[self.stood_at])
        limit = min([limit, *(speed * KMH for speed in (self.caution, drawing_up) if speed)])
        targets: list[Target] = []
        stop = Stop(0, "overrun", self.overran.id) if self.overran else self._look_ahead(head, targets)
        if stop:
            targets.append((stop.at, 0))
        return Outlook(limit, tuple(targets), stop)

    def _look_ahead(self, head: float, targets: list[Target]) -> Stop | None:
        heading, (tile, start) = self.train.heading, self.train.trail[-1]
        horizon, cautious = start + tile.length + self._sight, self.caution is not None
        while start < horizon:
            node, end = tile.end(heading), start + tile.length
            stop = self._obstruction(tile, start, head) if cautious else None
            if stop := stop or self._stop_at(tile, node, end):
                return stop
            if signal := self._yard.stop_signal(node, heading):
                cautious = self._lineside.aspects[signal.id] in AT_ON
                targets.append((end, (self.speed_past(signal) or 0) * KMH))
            way = self._lineside.way_on(tile, heading)
            if way is None:
                return Stop(end - SHORT_OF_MARK, "end", node=node) if node in self._yard.ends else None
            if cautious and self._lineside.foul_of(tile, way, heading, self.train):
                return Stop(end - STOP_SHORT, "obstruction")
            if speed := self._speed_over(way):
                targets.append((end, speed * KMH))
            tile, start = way.tile, end
        return None

    def _stop_at(self, tile: Tile, node: Node, at: float) -> Stop | None:
        yard, heading = self._yard, self.train.heading
        if signal := yard.stop_signal(node, heading):
            line = yard.line_of.get(tile.track) if tile.track else None
            if line and self.stop_is_due:
                return Stop(at - SHORT_OF_SIGNAL, "booked", signal.id)
            if self.speed_past(signal) is None:
                return Stop(at - SHORT_OF_SIGNAL, "signal", signal.id)
        if node in yard.halts and self.train.stock.calls_at_halts and node not in self.halts_made:
            return Stop(at - SHORT_OF_MARK, "halt", yard.halts[node], node)
        gate = yard.gate_signals.get((node, heading))
        if gate and not self._lineside.gates[gate].closed:
            return Stop(at - SHORT_OF_MARK, "gate", gate)
        return None

    def _obstruction(self, tile: Tile, start: float, head: float) -> Stop | None:
        stops = []
        for other, near, far in self._lineside.ahead_on(tile, self.train.heading, self.train):
            if start + far >= head:
                at = start + near - STOP_SHORT
                # If it is coming toward him, only half the gap is his.
                coming = other.motion()[0] * self.train.heading < 0
                stops.append((head + at) / 2 if coming else at)
        return Stop(min(stops), "obstruction") if stops else None

    def _speed_over(self, way: Way) -> float | None:
        line = self._yard.line_of.get(way.tile.track) if way.tile.track else None
        slow = (way.end and way.end.turns_out(way.position)) or (line and not line.main)
        return self._scene.settings.turnout_speed if slow else None
