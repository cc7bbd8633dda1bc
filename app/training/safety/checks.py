"""The things that must never be. Each check yields what it finds, with its kind."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from app.base.text import Text, say
from app.layout.gear import Signal
from app.layout.ids import PointId
from app.layout.plan import Tile
from app.railway.occupancy import Occupant
from app.railway.trains.lineside import Lineside
from app.railway.trains.train import Train
from app.training.safety.ground import Ground, Stretch
from app.training.safety.holds import AT_ON, Hold

Kind = Literal[
    "meeting",
    "wreck",
    "point_under_train",
    "point_in_route",
    "points",
    "trap",
    "flank",
    "gate",
    "occupied",
    "overlap",
    "block_section",
    "conflict",
    "fog",
    "opposing",
]
Findings = Iterator[tuple[Kind, Text]]
TOUCHING = 0.5  # metres


def trains_apart(lineside: Lineside, trains: Iterable[Train]) -> Findings:
    for train in trains:
        for other in _met_by(train, lineside):
            if isinstance(other, Train):
                first, second = sorted((train.number, other.number))
                yield "meeting", say("{train} has met {other}.", train=first, other=second)
            else:
                yield "meeting", say("{train} has met a standing vehicle.", train=train.number)
        if train.wrecked:
            yield "wreck", say("{train} has been wrecked.", train=train.number)


def _met_by(train: Train, lineside: Lineside) -> Iterator[Occupant]:
    under = [tile for tile, _ in train.trail]
    for tile in under:
        for other in lineside.occupancy.on(tile):
            if other is not train:
                (west, east), (other_west, other_east) = train.span(tile), other.span(tile)
                if max(west, other_west) - min(east, other_east) < TOUCHING:
                    yield other
    for tile in under[1:]:
        for leg in lineside.yard.plan.meeting(tile.start(train.heading)):
            if leg not in under:
                yield from lineside.occupancy.on(leg)


def point_free_to_move(lineside: Lineside, point: PointId, holds: Iterable[Hold]) -> Findings:
    yard = lineside.yard
    if occupied(lineside, (tile for end in yard.points[point].ends for tile in yard.plan.meeting(end.at))):
        yield "point_under_train", say("Point {point} has moved under a train or vehicle.", point=point)
    for hold in holds:
        if point in hold.points:
            text = say("Point {point} has moved in the route of {owner}.", point=point, owner=hold.owner)
            yield "point_in_route", text


def way_secure(lineside: Lineside, hold: Hold) -> Findings:
    owner = hold.owner
    for point in hold.path.not_set + hold.overlap.not_set:
        yield "points", say("Point {point} is not set for {owner}.", point=point, owner=owner)
    if hold.path.trapped and not (hold.signal and hold.signal.kind == "shunt"):
        yield "trap", say("The points lead {owner} to the end of the track.", owner=owner)
    for point in hold.path.open_flanks + hold.overlap.open_flanks:
        if point in hold.runs_over:
            continue  # it cannot lie both for the train and against its flank
        yield "flank", say("Point {point} does not isolate the route of {owner}.", point=point, owner=owner)
    for gate in hold.gates:
        if not lineside.gates[gate].closed_and_locked:
            yield "gate", say("Gate {gate} is not closed and locked for {owner}.", gate=gate, owner=owner)


def line_clear(lineside: Lineside, signal: Signal, hold: Hold) -> Findings:
    if signal.kind == "calling_on" or lineside.occupancy.is_empty:
        return
    path, overlap = hold.path, hold.overlap
    tiles = [*path.tiles, *path.beside]
    if signal.kind == "shunt":
        tiles = [tile for tile in tiles if tile.track not in lineside.yard.line_of]
    if occupied(lineside, (tile for tile in tiles if tile.track)):
        yield "occupied", say("{signal} is off into an occupied line.", signal=signal.id)
    # Past a neighbour's home, the line is his station's, which is not simulated.
    if signal.kind != "neighbour" and occupied(lineside, (tile for tile in tiles if not tile.track)):
        yield "block_section", say("{signal} is off into an occupied block section.", signal=signal.id)
    # An overlap is of whole sections, even where it runs over only a corner of one.
    sections = (tile.track for tile in overlap.tiles if tile.track)
    if occupied(lineside, overlap.tiles + overlap.beside) or any(
        map(lineside.occupancy.is_occupied, sections)
    ):
        yield "overlap", say("{signal} is off with its overlap occupied.", signal=signal.id)


def routing_is_true(lineside: Lineside, signal: Signal, ground: Ground) -> Findings:
    """Its home holds the road. While it is off, the rest of that road must be set and clear."""
    if lineside.aspects[signal.id] not in AT_ON:
        owner = say("signal {signal}", signal=signal.id)
        hold = Hold(owner, signal.faces, ground.beyond(signal), Stretch(), signal)
        yield from way_secure(lineside, hold)
        yield from line_clear(lineside, signal, hold)


def no_conflict(lineside: Lineside, signal: Signal, hold: Hold, holds: Sequence[Hold]) -> Findings:
    if len(holds) < 2:
        return
    tiles = hold.tiles
    for other in holds:
        if tiles.isdisjoint(other.path.tiles) and tiles.isdisjoint(other.overlap.tiles):
            continue
        if other is hold or (other.is_off and other.signal and other.signal.id < signal.id):
            continue  # two signals that are off are one finding, not two
        shared = tiles & other.tiles
        if other.signal is None and not signal.is_stop_signal:
            # A calling-on or shunt move may enter a line on which there is already a train.
            shared = {tile for tile in shared if tile.track not in lineside.yard.line_of}
        if shared and not _may_follow(hold, other):
            text = say("{signal} is off into the route of {owner}.", signal=signal.id, owner=other.owner)
            yield "conflict", text


def _may_follow(one: Hold, other: Hold) -> bool:
    if one.signal is None or other.signal is None:
        return one.heading is other.heading
    both_main = one.signal.is_stop_signal and other.signal.is_stop_signal
    return both_main and (one.path.exit is other.signal or other.path.exit is one.signal)


def occupied(lineside: Lineside, tiles: Iterable[Tile]) -> bool:
    return any(map(lineside.occupancy.on, tiles))
