"""Two signals that may not be off together, though the lines ahead of them do not touch."""

from collections.abc import Iterator

from app.base.text import Text, say
from app.layout.gear import Line, Signal, Yard
from app.layout.plan import Tile
from app.railway.trains.lineside import Lineside
from app.training.safety.ground import OVERRUN, Ground


def forbidden_together(lineside: Lineside, one: Signal, other: Signal) -> Iterator[Text]:
    yard = lineside.yard
    ground = Ground(yard, {name: machine.lie for name, machine in lineside.points.items()})
    one, other = sorted((one, other), key=lambda each: each.id)
    line = _line_of(yard, one.rear)
    if line and line is _line_of(yard, other.rear) and one.faces is not other.faces and not line.both_ends:
        yield say(
            "{signal} and {other} are off at opposite ends of line {line}.",
            signal=one.id,
            other=other.id,
            line=line.id,
        )
    for first, second in ((one, other), (other, one)):
        if _could_overrun(ground, first, second):
            yield say(
                "{signal} has no overlap, and {other} is off over the section just past its route.",
                signal=first.id,
                other=second.id,
            )
        if _disturbs_a_waiting_move(yard, ground, first, second):
            yield say(
                "{other} is off over, or out of, the section behind {signal}.",
                signal=first.id,
                other=second.id,
            )
        if _runs_against(yard, ground, first, second):
            yield say("{other} is off against trains leaving by {signal}.", signal=first.id, other=second.id)


def _line_of(yard: Yard, tile: Tile | None) -> Line | None:
    return yard.line_of.get(tile.track) if tile and tile.track else None


def _could_overrun(ground: Ground, signal: Signal, other: Signal) -> bool:
    end = ground.beyond(signal).exit
    if signal.is_stop_signal or end is None or signal.kind == other.kind == "shunt":
        return False
    exposed = {tile.track for tile in ground.overrun(end, OVERRUN) if tile.track}
    return any(tile.track in exposed for tile in ground.beyond(other).tiles + ground.overlap(other).tiles)


def _disturbs_a_waiting_move(yard: Yard, ground: Ground, shunt: Signal, other: Signal) -> bool:
    place = shunt.rear.track if shunt.rear and shunt.kind == "shunt" else None
    if place is None or place in yard.line_of:
        return False
    if other.rear and other.rear.track == place:
        return other.faces is not shunt.faces
    path = ground.beyond(other)
    return path.tiles[-1] is not shunt.rear and any(tile.track == place for tile in path.tiles)


def _runs_against(yard: Yard, ground: Ground, last_stop: Signal, other: Signal) -> bool:
    """Anywhere between the last stop signal and the starters, however the points may lie.

    On double line, only its own line counts: the other has its own trains.
    """
    if last_stop.kind != "advanced" or other.faces is last_stop.faces or last_stop.rear is None:
        return False
    back, tiles, seen = last_stop.faces.opposite, [last_stop.rear], set()
    toward = yard.section_of.get(last_stop.ahead)
    # Where an intermediate block signal stands between, the line is double too.
    legs = None if toward and len(yard.neighbours[toward].edges) == 1 else 1  # the normal way comes first
    while tiles:
        tile = tiles.pop()
        if tile not in seen:
            seen.add(tile)
            if not yard.stop_signal(tile.end(back), last_stop.faces):
                tiles += (way.tile for way in yard.plan.ways(tile, back)[:legs])
    return not seen.isdisjoint(ground.beyond(other).tiles)
