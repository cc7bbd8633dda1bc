"""Walks over the track as the blades really lie. It shares no code with the control table, on purpose."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import accumulate

from app.layout.gear import Signal, Yard
from app.layout.ids import GateId, Heading, Node, PointId, Position
from app.layout.plan import PointEnd, Tile

Blades = Mapping[PointId, Position | None]
OVERRUN = 120  # metres
Start = tuple[Tile, Heading, bool]  # and whether it is a shunt


@dataclass(frozen=True)
class Stretch:
    """The line that a train would take, as far as the next signal that could stop it."""

    tiles: tuple[Tile, ...] = ()
    beside: tuple[Tile, ...] = ()  # the other legs of its points and crossings: a vehicle there is foul
    points: frozenset[PointId] = frozenset()  # with those that guard its flanks
    gates: tuple[GateId, ...] = ()
    section_gates: tuple[GateId, ...] = ()  # in an automatic section
    not_set: tuple[PointId, ...] = ()  # open, or lying against the train
    open_flanks: tuple[PointId, ...] = ()
    exit: Signal | None = None
    trapped: bool = False  # it ends in a sand hump, a dead end or an open derailing switch


class _Asked(dict[PointId, Position | None]):
    """The blades that one walk has looked at, in order."""

    def __init__(self, blades: Blades) -> None:
        self._blades = blades

    def __missing__(self, point: PointId) -> Position | None:
        return self.setdefault(point, self._blades[point])


@dataclass(slots=True)
class _Fork:
    """Walks from one place, which agree until they look at this point."""

    point: PointId
    onward: "Walks" = field(default_factory=dict)


Walks = dict[object, _Fork | Stretch]


@lru_cache(maxsize=2)
def _walks_over(yard: Yard) -> Walks:
    """A walk holds for every ground on which the blades that it looked at lie the same."""
    return {}


class Ground:
    """The yard with its blades in one position."""

    def __init__(self, yard: Yard, blades: Blades, intermediate_overlap: float = 0) -> None:
        self.blades, self._intermediate_overlap = blades, intermediate_overlap
        self._yard, self._plan = yard, yard.plan
        self._gates = {gate.at: gate.id for gate in yard.gates.values() if gate.track and gate.interlocked}
        self.section_gates = {
            node: gate.id
            for gate in yard.gates.values()
            if gate.toward and gate.drawn and gate.interlocked
            for node in gate.nodes
        }
        self._known: dict[Start, Stretch] = {}

    def stretch(self, first: Tile, heading: Heading, shunting: bool = False) -> Stretch:
        key = first, heading, shunting
        if key not in self._known:
            self._known[key] = self._recall(key) or self._learn(key)
        return self._known[key]

    def _recall(self, start: Start) -> Stretch | None:
        found = _walks_over(self._yard).get(start)
        while isinstance(found, _Fork):
            found = found.onward.get(self.blades[found.point])
        return found

    def _learn(self, start: Start) -> Stretch:
        asked, walks = _Asked(self.blades), _walks_over(self._yard)
        stretch = self._walk(*start, asked)
        key: object = start
        for point, lie in asked.items():
            fork = walks.setdefault(key, _Fork(point))
            assert isinstance(fork, _Fork)
            walks, key = fork.onward, lie
        walks[key] = stretch
        return stretch

    def beyond(self, signal: Signal) -> Stretch:
        return self.stretch(signal.ahead, signal.faces, shunting=signal.kind == "shunt")

    def overlap(self, signal: Signal) -> Stretch:
        """What a train needs beyond the end of this signal's route, in case it misjudges its stop."""
        path = self.beyond(signal)
        berth = path.tiles[-1].track
        line = self._yard.line_of.get(berth) if berth else None
        receives = not line.no_overlap if line else signal.kind == "home"
        if not (signal.is_stop_signal and path.exit):
            return Stretch()
        beyond = self.stretch(path.exit.ahead, signal.faces)
        if path.exit.kind == "intermediate_block":
            return self._first(beyond, signal.faces, self._intermediate_overlap)
        if not receives:
            return Stretch()
        return self._first(beyond, signal.faces, OVERRUN) if beyond.tiles[-1].toward else beyond

    def _first(self, stretch: Stretch, heading: Heading, metres: float) -> Stretch:
        """Of one that runs on into a block section: all its points, and at least so many metres."""
        nodes = [tile.end(heading) for tile in stretch.tiles]
        over_points = max((n + 2 for n, at in enumerate(nodes) if at in self._plan.point_ends), default=0)
        far_enough = sum(
            start < metres - 1 for start in accumulate((t.length for t in stretch.tiles), initial=0.0)
        )
        kept = max(over_points, far_enough)
        return replace(
            stretch,
            tiles=tuple(tile for tile in stretch.tiles[:kept] if tile.track),
            gates=tuple(self._gates[at] for at in nodes[:kept] if at in self._gates),
        )

    def overrun(self, signal: Signal, metres: float) -> Iterator[Tile]:
        """Where a move would go that failed to stop at this signal. It bursts through trailing points."""
        tile: Tile | None = signal.ahead
        while tile and metres >= 1:
            yield tile
            metres -= tile.length
            ways = self._plan.ways(tile, signal.faces)
            open_ways = (
                way.tile
                for way in ways
                if way.end is None
                or self.blades[way.end.point] == way.position
                or (len(ways) == 1 and "N" in way.end.legs)
            )
            tile = next(open_ways, None)

    def past(self, signal: Signal, metres: float) -> Iterator[Tile]:
        """The tiles that begin within this distance of a signal."""
        ahead: Signal | None = signal
        while ahead:
            stretch = self.beyond(ahead)
            for tile in stretch.tiles:
                if metres < 1:
                    return
                yield tile
                metres -= tile.length
            ahead = stretch.exit

    def _walk(self, tile: Tile, heading: Heading, shunting: bool, blades: Blades) -> Stretch:
        tiles: list[Tile] = []
        ends: list[PointEnd] = []
        not_set: list[PointId] = []
        while True:
            tiles.append(tile)
            node = tile.end(heading)
            if signal := self._signal_at(node, heading, shunting):
                break
            ways = self._plan.ways(tile, heading)
            if end := self._plan.end_met(tile, heading):
                ends.append(end)
                lie = blades[end.point]
                ways = [way for way in ways if way.position == lie]
                if not ways and (lie is None or lie in end.legs or tile is not end.toe):
                    not_set.append(end.point)
            if not ways:
                break
            tile = ways[0].tile
        nodes = [each.end(heading) for each in tiles]
        own = {end.point for end in ends}
        guards = [each for end in ends for each in self._guards(end, tiles, blades) if each[0] not in own]
        return Stretch(
            tiles=tuple(tiles),
            beside=tuple(each for at in nodes[:-1] for each in self._plan.meeting(at) if each not in tiles),
            points=frozenset(own | {point for point, _ in guards}),
            gates=tuple(self._gates[at] for at in nodes if at in self._gates),
            section_gates=tuple(self.section_gates[at] for at in nodes if at in self.section_gates),
            not_set=tuple(not_set),
            open_flanks=tuple(point for point, turns_away in guards if not turns_away),
            exit=signal,
            trapped=signal is None
            and not not_set
            and tile.toward is None
            and not self._berths(tiles, heading),
        )

    def _berths(self, tiles: list[Tile], heading: Heading) -> bool:
        """They end at buffers where trains are meant to stand: on a line with no way on, or in a siding."""
        yard = self._yard
        if yard.ends.get(tiles[-1].end(heading)) != "dead_end":
            return False
        if lines := [yard.line_of[each.track] for each in tiles if each.track and each.track in yard.line_of]:
            signals = (
                each for each in yard.signals.values() if each.is_stop_signal and each.faces is heading
            )
            return not any(each.rear and each.rear.track in lines[-1].tracks for each in signals)
        siding, tile = set(), tiles[-1]
        while tile.end(heading) not in self._plan.point_ends:
            siding.add(tile.end(heading))
            if not (behind := self._plan.ways(tile, heading.opposite)):
                break
            tile = behind[0].tile
        return any(each.at in siding and not each.short for each in yard.buttons.values())

    def _signal_at(self, node: Node, heading: Heading, shunting: bool) -> Signal | None:
        post = self._yard.posts.get((node, heading), ())
        return next((s for s in post if s.is_stop_signal or (shunting and s.kind == "shunt")), None)

    def _guards(self, end: PointEnd, taken: list[Tile], blades: Blades) -> Iterator[tuple[PointId, bool]]:
        """Each point that could keep vehicles off the leg not taken, and whether it does."""
        is_a_slip = end.at in self._plan.slips
        others = self._plan.meeting(end.at) if is_a_slip else end.legs.values()
        legs = [
            (leg, Heading.EAST if leg.west == end.at else Heading.WEST) for leg in others if leg not in taken
        ]
        while legs:
            tile, outward = legs.pop()
            node = tile.end(outward)
            if any(self._signal_at(node, heading, shunting=True) for heading in Heading):
                continue
            met = self._plan.end_met(tile, outward)
            if met is None:
                legs += [(way.tile, outward) for way in self._plan.ways(tile, outward)]
                continue
            point, lie = self._yard.points[met.point], blades[met.point]
            if point.kind == "derailing":
                yield point.id, lie == "N"
            elif tile is not met.toe:
                yield (
                    point.id,
                    lie == "N" if point.kind == "key_locked" else bool(lie and met.legs[lie] is not tile),
                )
            elif len(point.ends) > 1 or point.kind == "key_locked":
                yield point.id, lie == "N"
                legs.append((met.legs["N"], outward))
            else:
                legs += [(leg, outward) for leg in met.legs.values()]
