"""Automatic block: the signals between two stations, and what each must prove."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from app.layout.gear import Neighbour, Signal, Yard
from app.layout.ids import GateId, Heading, NeighbourId, PointId, SignalId, TrackId
from app.layout.plan import Tile
from app.layout.settings import Settings


@dataclass(frozen=True)
class Stretch:
    """From one stop signal of a chain to the next."""

    signal: Signal
    ahead: Signal | None
    tracks: tuple[TrackId, ...]
    overlap: tuple[TrackId, ...]
    gates: tuple[GateId, ...]
    sidings: tuple[PointId, ...]
    in_fog: tuple[TrackId, ...]  # what else it proves while the modified signal's A marker is out

    @property
    def has_ag_marker(self) -> bool:
        return bool(self.gates and self.sidings)


@dataclass(frozen=True, eq=False)
class Chain:
    """The stop signals of one direction, from one station's last stop signal to the next one's home."""

    neighbour: NeighbourId
    outward: bool
    single_line: bool
    signals: tuple[Signal, ...]
    stretches: Mapping[SignalId, Stretch]  # for each but our own home

    @property
    def modified(self) -> Signal | None:
        return next((each for each in self.signals if each.kind == "modified"), None)

    def marker_goes_out_in_fog(self, signal: SignalId) -> bool:
        modified = self.modified
        return modified is not None and signal in (self.signals[0].id, modified.id, self.signals[-1].id)


def _onward(yard: Yard, tile: Tile, heading: Heading) -> Iterator[Tile]:
    """Over points as they normally lie."""
    while True:
        yield tile
        if not (ways := yard.plan.ways(tile, heading)):
            return
        tile = ways[0].tile


def tracks_beyond(yard: Yard, signal: Signal, metres: float) -> tuple[TrackId, ...]:
    """The sections that make up an adequate distance past a signal."""
    tracks: dict[TrackId, None] = {}
    for tile in _onward(yard, signal.ahead, signal.faces):
        if metres < 0.5 or tile.track is None:
            break
        tracks[tile.track] = None
        metres -= tile.length
    return tuple(tracks)


def _to_next_signal(yard: Yard, signal: Signal) -> tuple[list[Tile], Signal | None]:
    tiles = []
    for tile in _onward(yard, signal.ahead, signal.faces):
        tiles.append(tile)
        if ahead := yard.stop_signal(tile.end(signal.faces), signal.faces):
            return tiles, ahead
    return tiles, None


def chain_from(
    yard: Yard, settings: Settings, neighbour: Neighbour, first: Signal, single_line: bool
) -> Chain:
    signals, walks = [first], {}
    while signals[-1].kind != "home":
        signal = signals[-1]
        walks[signal.id] = _to_next_signal(yard, signal)
        if (ahead := walks[signal.id][1]) is None:
            break
        signals.append(ahead)
    adequate = settings.single_line_overlap if single_line else settings.automatic_overlap

    def tracks(start: int, end: int) -> tuple[TrackId, ...]:
        tiles = (tile for each in signals[start:end] for tile in walks[each.id][0])
        return tuple(dict.fromkeys(tile.track for tile in tiles if tile.track))

    middle = next((n for n, each in enumerate(signals) if each.kind == "modified"), None)
    fog_ends = {} if middle is None else {0: middle, middle: len(signals) - 1}
    stretches = {}
    for n, signal in enumerate(signals[: len(walks)]):
        tiles, ahead = walks[signal.id]
        nodes = {tile.end(signal.faces) for tile in tiles}
        # GR 9.03(1)(f): on single line there is an overlap only beyond a manual signal.
        overlapped = ahead and (not single_line or ahead.kind in ("home", "neighbour"))
        end = fog_ends.get(n)
        stretches[signal.id] = Stretch(
            signal,
            ahead,
            tracks(n, n + 1),
            tracks_beyond(yard, ahead, adequate) if ahead and overlapped else (),
            tuple(gate.id for gate in yard.gates.values() if gate.interlocked and nodes & set(gate.nodes)),
            tuple(end.point for node, end in yard.plan.point_ends.items() if node in nodes),
            () if end is None else tracks(n, end) + tracks_beyond(yard, signals[end], adequate),
        )
    return Chain(neighbour.id, first.faces is neighbour.side, single_line, tuple(signals), stretches)
