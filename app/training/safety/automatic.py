"""What more a signal must prove in automatic territory, measured on the ground (GR 9.01 and 9.03)."""

from collections.abc import Iterable, Iterator

from app.base.text import say
from app.layout.gear import Neighbour, Signal, Yard
from app.layout.plan import Tile
from app.layout.settings import Settings
from app.railway.trains.lineside import Lineside
from app.railway.trains.train import Train
from app.training.safety.checks import Findings, occupied
from app.training.safety.ground import Ground
from app.training.safety.holds import Hold

MANUAL = ("home", "neighbour")


def overlap_clear(lineside: Lineside, ground: Ground, settings: Settings, signal: Signal) -> Findings:
    if lineside.occupancy.is_empty:
        return
    ahead = ground.beyond(signal).exit
    section = _section_at(lineside.yard, ahead) if ahead and signal.is_stop_signal else None
    if ahead is None or section is None:
        return
    single_line = len(section.edges) == 1
    metres = settings.single_line_overlap if single_line else settings.automatic_overlap
    if (ahead.kind in MANUAL or not single_line) and occupied(lineside, ground.past(ahead, metres)):
        yield "overlap", say("{signal} is off with its overlap occupied.", signal=signal.id)
    if occupied(lineside, _needed_in_fog(lineside, ground, signal, metres)):
        yield "fog", say("{signal} is off with less line clear than fog working needs.", signal=signal.id)


def _needed_in_fog(lineside: Lineside, ground: Ground, signal: Signal, metres: float) -> Iterator[Tile]:
    """With the modified signal's marker out, the section is in two halves, each for one train."""
    if signal.kind not in ("advanced", "neighbour", "modified"):
        return
    signals = [signal]
    while (ahead := ground.beyond(signals[-1]).exit) and (
        len(signals) == 1 or signals[-1].kind == "automatic"
    ):
        signals.append(ahead)
    modified = next((each for each in signals if each.kind == "modified"), None)
    if modified is None or lineside.markers(modified):
        return
    own = ground.beyond(modified)
    if own.section_gates or own.points:
        return  # they too can put its marker out
    for each in signals[:-1]:
        yield from ground.beyond(each).tiles
    yield from ground.past(signals[-1], metres)


def nothing_opposes(yard: Yard, signal: Signal, holds: Iterable[Hold]) -> Findings:
    """Anywhere in a single-line section, however far off."""
    section = _section_at(yard, signal) if signal.kind != "home" and signal.is_stop_signal else None
    if signal.kind == "advanced":
        section = _section_beyond(yard, signal)
    if section is None or not section.has_automatic_signals or len(section.edges) > 1:
        return
    for other in holds:
        if other.heading is signal.faces or other.until is not None:
            continue
        if any(tile.track and yard.section_of.get(tile) == section.id for tile in other.path.tiles):
            text = say(
                "{signal} is off on a single line against {owner}.", signal=signal.id, owner=other.owner
            )
            yield "opposing", text


def gates_closed_under(lineside: Lineside, ground: Ground, train: Train) -> Findings:
    """Even after a signal passed at on, he crosses only a closed gate (GR 9.15)."""
    for tile, _ in list(train.trail)[1:]:
        gate = ground.section_gates.get(tile.start(train.heading))
        if gate and not lineside.gates[gate].closed:
            yield "gate", say("Gate {gate} is open under {train}.", gate=gate, train=train.number)


def _section_beyond(yard: Yard, signal: Signal) -> Neighbour | None:
    tile = signal.ahead
    while tile not in yard.section_of:
        if not (ways := yard.plan.ways(tile, signal.faces)):
            return None
        tile = ways[0].tile
    return yard.neighbours[yard.section_of[tile]]


def _section_at(yard: Yard, signal: Signal) -> Neighbour | None:
    toward = yard.section_of.get(signal.ahead) or (yard.section_of.get(signal.rear) if signal.rear else None)
    return yard.neighbours[toward] if toward and yard.neighbours[toward].has_automatic_signals else None
