"""Gathers every duty that is due, most pressing first."""

from app.base.text import say
from app.shift.commands import Key
from app.training.model.failures import failure_duties
from app.training.model.instruments import instrument_duties
from app.training.model.line_clear import line_clear_duties
from app.training.model.movements import movement_duties
from app.training.model.sight import Advice, Sight
from app.training.model.tidying import tidying_duties


def advise(sight: Sight) -> list[Advice]:
    """What can be done now comes before what must be waited for."""
    duties = []
    if not sight.panel.key_in:
        duties.append(Advice(say("Put the Station Master's key in the panel."), Key(True), "SWR 6.3.1"))
    for neighbour in sight.station.yard.neighbours.values():
        duties += instrument_duties(sight, neighbour)
        duties += line_clear_duties(sight, neighbour)
    movements = list(movement_duties(sight))
    duties += [*failure_duties(sight), *movements]
    if not movements:
        duties += tidying_duties(sight, gates_wanted=_gate_is_wanted(sight))
    return sorted(duties, key=lambda advice: advice.command is None)


def _gate_is_wanted(sight: Sight) -> bool:
    """It was closed for a train that has yet to be signalled over it."""
    return any(
        train.stage == "approaching"
        and sight.route_from(train.next_signal or "") is None
        and sight.notes.said(f"gate {gate}", "close", train.train) is not None
        for train in sight.trains
        for gate in sight.panel.gates
    )
