"""What ought to be locked, worked out from what loco pilots have been shown."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from app.base.clock import milliseconds
from app.base.text import Text, say
from app.layout.gear import Signal
from app.layout.ids import GateId, Heading, PointId, SignalId
from app.layout.plan import Tile
from app.layout.settings import Settings
from app.railway.trains.lineside import Lineside
from app.railway.trains.train import Train
from app.training.safety.ground import Ground, Stretch

AT_ON = frozenset({"red", "dark", "on"})


@dataclass(frozen=True)
class Hold:
    """Line that a train is entitled to run over."""

    owner: Text
    heading: Heading
    path: Stretch
    overlap: Stretch
    signal: Signal | None = None  # None ahead of a train
    until: int | None = None  # for a signal that has gone back unpassed
    approached: bool = False
    automatic: bool = False  # its signal was off by itself
    on_sight: bool = False  # ahead of a train that no signal has told that the line is clear
    runs_over: frozenset[PointId] = frozenset()  # the points of a train's path, those behind its head too

    @property
    def is_off(self) -> bool:
        return self.signal is not None and self.until is None

    @property
    def tiles(self) -> set[Tile]:
        return {*self.path.tiles, *self.overlap.tiles}

    @property
    def points(self) -> frozenset[PointId]:
        return self.path.points | self.overlap.points

    @property
    def gates(self) -> tuple[GateId, ...]:
        return self.path.gates + self.overlap.gates + (() if self.on_sight else self.path.section_gates)


class Holds:
    def __init__(self, lineside: Lineside, settings: Settings) -> None:
        self._lineside, self._yard = lineside, lineside.yard
        self._cancellation = milliseconds(settings.cancellation)
        self._aspects: dict[SignalId, str] = {}
        self._signals: list[Signal] = []  # those that were off or held when an aspect last changed
        self._of_signals: dict[SignalId, Hold] = {}
        self._of_trains: dict[Train, Hold] = {}

    def at(self, now: int) -> Iterator[Hold]:
        yield from (hold for hold in self._of_signals.values() if hold.until is None or now < hold.until)
        yield from self._of_trains.values()

    def follow(self, ground: Ground, trains: Iterable[Train], now: int) -> None:
        # Trains first: one that has just passed a signal takes over that signal's overlap.
        self._of_trains = {train: self._ahead_of(train, ground) for train in trains if not train.wrecked}
        if self._aspects != self._lineside.aspects:
            self._aspects, held = dict(self._lineside.aspects), self._of_signals
            names = [name for name, aspect in self._aspects.items() if aspect not in AT_ON or name in held]
            self._signals = [
                each
                for each in map(self._yard.signals.__getitem__, names)
                if each.kind not in ("distant", "routing")
            ]
        holds = ((signal.id, self._beyond(signal, ground, now)) for signal in self._signals)
        self._of_signals = {name: hold for name, hold in holds if hold}

    def _ahead_of(self, train: Train, ground: Ground) -> Hold:
        path, overlap = ground.stretch(train.head_tile, train.heading, train.is_shunting), Stretch()
        on_sight, runs_over = True, frozenset[PointId]()
        just_passed = [
            hold
            for hold in self._of_signals.values()
            if hold.heading is train.heading and hold.path.tiles[0] is train.head_tile
        ]
        # The overlap is for a train that misjudges its stop, so it is needed until the train stands.
        for hold in filter(None, (self._of_trains.get(train), *just_passed)):
            if hold.path.exit is path.exit and not train.is_standing:
                overlap, on_sight = hold.overlap, hold.on_sight or hold.until is not None
            if hold.path.exit is path.exit:
                ends = (self._yard.plan.point_ends.get(tile.end(train.heading)) for tile in hold.path.tiles)
                runs_over |= hold.runs_over | {end.point for end in ends if end}
        owner = say("train {train}", train=train.number)
        return Hold(owner, train.heading, path, overlap, on_sight=on_sight, runs_over=runs_over)

    def _beyond(self, signal: Signal, ground: Ground, now: int) -> Hold | None:
        hold, is_occupied = self._of_signals.get(signal.id), self._lineside.occupancy.is_occupied
        is_off = self._lineside.aspects[signal.id] not in AT_ON
        if hold is None and not is_off:
            return None
        approached = bool(hold and hold.approached) or any(map(is_occupied, signal.approach))
        if is_off:
            path = ground.beyond(signal)
            owner, overlap = say("signal {signal}", signal=signal.id), ground.overlap(signal)
            automatic = signal.is_automatic or bool(self._lineside.markers(signal))
            return Hold(
                owner, signal.faces, path, overlap, signal, approached=approached, automatic=automatic
            )
        assert hold is not None
        if hold.automatic and not self._is_running_toward(signal, ground):
            return None
        until = now + self._cancellation if hold.until is None else hold.until
        passed = signal.ahead.track is not None and is_occupied(signal.ahead.track)
        if passed or now >= until or (signal.approach and not approached):
            return None
        return replace(hold, until=until, approached=approached)

    def _is_running_toward(self, signal: Signal, ground: Ground) -> bool:
        """Some train has it for its next signal, or for the one after a signal that has been off."""
        moving = (hold.path.exit for train, hold in self._of_trains.items() if not train.is_standing)
        return any(
            each is signal or (each and each.id in self._of_signals and ground.beyond(each).exit is signal)
            for each in moving
        )
