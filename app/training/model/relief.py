"""Light engines: relief for a disabled train, and opening communication."""

from app.base.text import say
from app.layout.gear import Neighbour
from app.railway.staff.telephone import NEXT_NUMBER
from app.shift.commands import Call
from app.shift.view import TrainView
from app.training.model.despatch import cripple_toward
from app.training.model.sight import Advice, Duties, Sight


def relief_duties(sight: Sight, neighbour: Neighbour) -> Duties:
    name = neighbour.id
    ours, his = cripple_toward(sight, name), _cripple_from(sight, name)
    for train in filter(None, (his, ours)) if not sight.notes.cut_off else ():
        text = say("Tell Control that {train} is disabled.", train=train.train)
        yield from sight.once(text, Call("control", "disabled", (train.train,)), "GR 9.10")
    if out_of_reach := his or (ours if ours and _is_followed(sight, ours) else None):
        number, rule = out_of_reach.train, sight.station.book.cases.relief.rule
        text = say("Ask {station} to send relief to {train}.", station=neighbour.name, train=number)
        yield from sight.once(text, Call(name, "relief", (number, NEXT_NUMBER)), rule)
    elif engines := [each for each in sight.trains if each.train in sight.notes.engines]:
        if not (ours or name in sight.notes.cut_off):
            yield from _let_go(sight, [each for each in engines if each.destination == name])
    elif ours and not _is_relieved(sight, ours):
        yield from _send_for_an_engine(sight, neighbour, sight.station.book.cases.relief.rule)
    elif _must_open_communication(sight, name):
        yield from _send_for_an_engine(sight, neighbour, sight.station.book.cases.no_communication.rule)


def _cripple_from(sight: Sight, neighbour: str) -> TrainView | None:
    coming = (each for each in sight.trains if each.origin == neighbour and each.stage == "approaching")
    return next((each for each in coming if each.disabled_at is not None), None)


def _is_followed(sight: Sight, cripple: TrainView) -> bool:
    """By a train that would keep our engine from reaching it."""
    gone = (t for t in sight.trains if t.stage == "departed" and t.destination == cripple.destination)
    return any(each is not cripple and each.train not in sight.notes.engines for each in gone)


def _is_relieved(sight: Sight, cripple: TrainView) -> bool:
    return sight.notes.sent_for_at > (
        sight.notes.heard(f"pilot {cripple.train}", "disabled", cripple.train) or 0
    )


def _must_open_communication(sight: Sight, neighbour: str) -> bool:
    """Where the rule book gives an interval, trains go at that interval and no engine is needed."""
    notes = sight.notes
    if neighbour not in notes.cut_off or sight.station.book.cases.no_communication.interval:
        return False
    ours = (each for each in sight.trains if each.destination == neighbour and each.stage == "in_station")
    a_train_waits = any(each.standing and not each.waits_for_orders for each in ours)
    return a_train_waits and neighbour not in notes.obtained and neighbour not in notes.engine_away


def _send_for_an_engine(sight: Sight, ahead: Neighbour, rule: str) -> Duties:
    for behind in sight.station.yard.neighbours.values():
        if behind.side != ahead.side and not sight.is_recent(sight.notes.said(behind.id, "send-engine")):
            text = say("Ask {station} for a light engine.", station=behind.name)
            yield Advice(text, Call(behind.id, "send-engine"), rule)


def _let_go(sight: Sight, engines: list[TrainView]) -> Duties:
    for engine in engines:
        if engine.waits_for_orders and engine.standing and engine.on_line:
            text = say("{train} is no longer needed. Let it go on.", train=engine.train)
            yield from sight.once(text, Call(f"pilot {engine.train}", "proceed"))
