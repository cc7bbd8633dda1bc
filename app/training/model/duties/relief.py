"""Light engines: relief for a disabled train, and opening communication."""

from app.base.talk.parties import AtStation, OnTrain, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Neighbour
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.requirements.cases import authority_in
from app.rules.requirements.complete_arrival import DISABLED_TRAIN_REPORTED, OVERDUE_TRAIN_SOUGHT
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.trains import EVERY_TRAIN_WORKED
from app.shift.commands import Call
from app.shift.view import TrainView
from app.training.model.duties.despatch import cripple_toward
from app.training.model.sight import Advice, Duties, Sight


def relief_duties(sight: Sight, neighbour: Neighbour) -> Duties:
    name = neighbour.id
    if not (sight.notes.engines or sight.notes.cut_off or any(map(_is_in_trouble, sight.here))):
        return
    yield from _overdue(sight, neighbour)
    ours, his = cripple_toward(sight, name), _cripple_from(sight, name)
    for train in filter(None, (his, ours)) if not sight.notes.lines_are_down else ():
        text = say("Tell Control that {train} is disabled.", train=train.train)
        yield from sight.once(
            text,
            Call(Staff.CONTROL, Topic.DISABLED, (train.train,)),
            DISABLED_TRAIN_REPORTED,
        )
    if out_of_reach := his or (ours if ours and _is_followed(sight, ours) else None):
        number, requirement = out_of_reach.train, authority_in(sight.working(name).relief, sight.station.book)
        text = say("Ask {station} to send relief to {train}.", station=neighbour.name, train=number)
        yield from sight.once(text, Call(AtStation(name), Topic.RELIEF, (number, NEXT_NUMBER)), requirement)
    elif engines := [each for each in sight.trains if each.train in sight.notes.engines]:
        if not (ours or name in sight.notes.cut_off):
            yield from _let_go(sight, [each for each in engines if each.destination == name])
    elif ours and not _is_relieved(sight, ours):
        yield from _send_for_an_engine(
            sight, neighbour, authority_in(sight.working(name).relief, sight.station.book)
        )
    elif _must_open_communication(sight, name):
        yield from _send_for_an_engine(
            sight, neighbour, authority_in(sight.working(name).no_communication, sight.station.book)
        )


def _is_in_trouble(train: TrainView) -> bool:
    return train.overdue or train.disabled_at is not None


def _overdue(sight: Sight, neighbour: Neighbour) -> Duties:
    for train in sight.here:
        if train.overdue and neighbour.id == (
            train.origin if train.stage == "approaching" else train.destination
        ):
            number = train.train
            text = say("{train} is overdue. Send the pointsman to find it.", train=number)
            yield from sight.once(text, Call(Staff.POINTSMAN, Topic.SEARCH, (number,)), OVERDUE_TRAIN_SOUGHT)
            text = say("Tell {station} that {train} is overdue.", station=neighbour.name, train=number)
            yield from sight.once(
                text, Call(AtStation(neighbour.id), Topic.OVERDUE, (number,)), OVERDUE_TRAIN_SOUGHT
            )
            text = say("Tell Control that {train} is overdue.", train=number)
            yield from sight.once(text, Call(Staff.CONTROL, Topic.OVERDUE, (number,)), OVERDUE_TRAIN_SOUGHT)


def _cripple_from(sight: Sight, neighbour: str) -> TrainView | None:
    coming = (each for each in sight.here if each.origin == neighbour and each.stage == "approaching")
    return next((each for each in coming if each.disabled_at is not None), None)


def _is_followed(sight: Sight, cripple: TrainView) -> bool:
    """By a train that would keep our engine from reaching it."""
    gone = sight.gone_toward(cripple.destination)
    return any(each is not cripple and each.train not in sight.notes.engines for each in gone)


def _is_relieved(sight: Sight, cripple: TrainView) -> bool:
    return sight.notes.sent_for_at > (
        sight.notes.heard(OnTrain(cripple.train), Topic.DISABLED, cripple.train) or 0
    )


def _must_open_communication(sight: Sight, neighbour: str) -> bool:
    """Where the rule book gives an interval, trains go at that interval and no engine is needed."""
    notes = sight.notes
    if neighbour not in notes.cut_off or sight.working(neighbour).no_communication.interval:
        return False
    ours = (each for each in sight.here if each.destination == neighbour and each.stage == "in_station")
    a_train_waits = any(each.standing and not each.waits_for_orders for each in ours)
    return a_train_waits and neighbour not in notes.obtained and neighbour not in notes.engine_away


def _send_for_an_engine(sight: Sight, ahead: Neighbour, requirement: Requirement) -> Duties:
    for behind in sight.station.yard.neighbours.values():
        if ahead.id in sight.station.onward_from(behind.id) and not sight.is_recent(
            sight.notes.said(AtStation(behind.id), Topic.SEND_ENGINE)
        ):
            text = say("Ask {station} for a light engine.", station=behind.name)
            yield Advice(text, Call(AtStation(behind.id), Topic.SEND_ENGINE), requirement)


def _let_go(sight: Sight, engines: list[TrainView]) -> Duties:
    for engine in engines:
        if engine.waits_for_orders and engine.standing and engine.on_line:
            text = say("{train} is no longer needed. Let it go on.", train=engine.train)
            yield from sight.once(text, Call(OnTrain(engine.train), Topic.PROCEED), EVERY_TRAIN_WORKED)
