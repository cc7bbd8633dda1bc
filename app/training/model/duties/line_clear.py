"""Giving and obtaining line clear on the telephone."""

from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Neighbour
from app.layout.ids import GateId, NeighbourId
from app.layout.passages import passages_of
from app.railway.block_view import DaidoView, LockAndBlockView, SectionView, SlotView, UfsbiView
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.authorities import OPENING, RELIEFS
from app.rules.bells import ATTENTION
from app.rules.requirements.block_working import ATTENTION_CALLED, PRIVATE_NUMBER_REPEATED
from app.rules.requirements.gates import GATES_BEFORE_LINE_CLEAR
from app.rules.requirements.line_clear import (
    CLEAR_INSIDE_THE_HOME,
    CONTROL_BEFORE_ASKING,
    CONTROL_BEFORE_GIVING,
    LINE_CLEAR_FOR_EACH_TRAIN,
    SECTION_FREE_FOR_LINE_CLEAR,
)
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.shunting import NO_SHUNT_TOWARD_A_TRAIN
from app.shift.commands import Bell, Call
from app.shift.view import TrainView
from app.training.model.duties.intermediate_block import is_behind_another
from app.training.model.duties.securing import troubles
from app.training.model.sight import Advice, Duties, Sight

ASK_BEFORE_START = 300  # seconds
ASK_BEFORE_RUN_THROUGH = 420


def needs_line_clear(sight: Sight, neighbour: NeighbourId) -> bool:
    station, last_stop = sight.station, sight.station.block_sections[neighbour].last_stop
    if sight.working(neighbour).needs_line_clear:
        return True
    if not (last_stop and sight.failed and station.book.cases.departure_signal.one_train):
        return False
    ways_out = (*station.routes_to[last_stop.id], *station.routes_from[last_stop.id])
    return any(troubles(sight, each) for each in ways_out if each.kind == "main")


def gates_toward(sight: Sight, neighbour: str) -> list[GateId]:
    """Those that must be told of each train."""
    return [
        gate.id for gate in sight.station.yard.gates.values() if gate.toward == neighbour and not gate.drawn
    ]


def _is_unreported(sight: Sight, name: NeighbourId) -> bool:
    """The section is still his last train's, until he is told that it has arrived."""
    last = sight.notes.last_in.get(name, "")
    return last in sight.notes.on_their_own and sight.notes.said(AtStation(name), Topic.ARRIVED, last) is None


def _is_free_for_a_ticket(sight: Sight, name: NeighbourId) -> bool:
    busy = _is_unreported(sight, name) or sight.has_a_train(name)
    return sight.is_suspended(name) and sight.instrument_is_dead(name) and not busy


def _can_ask(sight: Sight, name: NeighbourId) -> bool:
    view, notes = sight.instruments[name], sight.notes
    if name in notes.blocked_back:
        return False
    if isinstance(view, LockAndBlockView) and not (
        sight.instrument_is_dead(name) or sight.is_suspended(name)
    ):
        return view.going_to == "closed"
    if name in notes.given or name in notes.cut_off or not needs_line_clear(sight, name):
        return False
    if sight.instrument_is_dead(name) or (sight.is_suspended(name) and not isinstance(view, SectionView)):
        return _is_free_for_a_ticket(sight, name)
    if isinstance(view, UfsbiView):
        return view.line_closed and view.line_free
    if isinstance(view, SlotView):
        return view.is_normal and view.line_free
    if isinstance(view, DaidoView):
        return view.handle == "closed" and not sight.has_a_train(name)
    assert isinstance(view, SectionView)
    section, chain = sight.station.block_sections[name], sight.station.chain(name, outward=True)
    tracks = {tile.track for tile in section.outward}
    opposing = [
        t for t in sight.trains if t.origin == name and (t.stage == "approaching" or t.tracks & tracks)
    ]
    ours = sight.gone_toward(name)
    if section.is_single_line and _is_unreported(sight, name):
        return False
    defective = chain is not None and any(
        each.id in notes.defective or each.id in sight.failed for each in chain.signals
    )
    one_train = (
        view.suspended or defective or any(t.train in notes.papers or sight.has_broken_down(t) for t in ours)
    )
    return (
        not (section.is_single_line and opposing)
        and not (one_train and ours)
        and (view.suspended or name not in sight.failed)
    )


def line_clear_duties(sight: Sight, neighbour: Neighbour) -> Duties:
    notes, name, party = sight.notes, neighbour.id, AtStation(neighbour.id)
    if not (sight.here or name in notes.asking or name in notes.obtained):
        return
    if name in notes.dead_lines or (sight.instrument_is_dead(name) and not sight.is_suspended(name)):
        return
    for topic in (Topic.SUSPEND, Topic.RESTORE, Topic.SUSPEND_INSTRUMENT, Topic.RESUME_INSTRUMENT):
        asked = notes.said(party, topic)
        if asked is not None and sight.now - asked <= 2000 * sight.station.settings.reply:
            return  # one thing at a time: his answer may change how line clear is given
    if offered := sight.train(notes.asking.get(name)):
        yield from _answer(sight, neighbour, offered)
    if name in notes.obtained:
        train, number = notes.obtained[name]
        if (notes.said(AtStation(name), Topic.REPEAT) or -1) < (
            notes.heard(AtStation(name), Topic.GIVE_LINE_CLEAR, train) or 0
        ) and name not in notes.cut_off:
            text = say("Repeat the private number that {station} gave.", station=neighbour.name)
            yield Advice(
                text,
                Call(AtStation(name), Topic.REPEAT, (str(number),)),
                PRIVATE_NUMBER_REPEATED,
                at_once=True,
            )
    elif not (offered and sight.station.block_sections[name].is_single_line) and _can_ask(sight, name):
        ours = [
            each
            for each in _bound_for(sight, name)
            if _is_nearly_ready(sight, each) and not each.waits_for_orders
        ]
        if ours and not notes.papers.get(ours[0].train, {}).keys() & {*RELIEFS, OPENING}:
            yield from _ask(sight, neighbour, ours[0])


def _bound_for(sight: Sight, neighbour: str) -> list[TrainView]:
    """In the order in which they should leave."""
    trains = [
        t
        for t in sight.here
        if t.is_for == neighbour
        and t.stage in ("approaching", "in_station")
        and t.train not in sight.notes.shunts
    ]
    if not trains:
        return []
    disabled = (t for t in sight.here if t.stage == "approaching" and t.disabled_at is not None)
    held_up = {t.origin for t in disabled}  # and its relief engine will come in as part of it
    trains = [t for t in trains if not (t.stage == "approaching" and t.origin in held_up)]
    trains = [t for t in trains if not is_behind_another(sight, t)]
    return sorted(trains, key=lambda each: max(each.departs or 0, sight.now + each.seconds_away * 1000))


def _is_nearly_ready(sight: Sight, train: TrainView) -> bool:
    if not train.stops:
        return train.seconds_away <= ASK_BEFORE_RUN_THROUGH
    neighbours = sight.station.yard.neighbours
    if neighbours[train.origin].side is neighbours[train.destination].side and not train.standing:
        return False  # it has yet to come in and change ends
    return (
        train.seconds_away <= ASK_BEFORE_START / 2
        and (train.departs or 0) - sight.now <= ASK_BEFORE_START * 1000
    )


def _consult_control(
    sight: Sight, neighbour: Neighbour, train: str, requirement: Requirement
) -> list[Advice]:
    if (
        not sight.working(neighbour.id).consults_control
        or sight.notes.lines_are_down
        or sight.notes.heard(Staff.CONTROL, Topic.ORDERS, train) is not None
    ):
        return []
    if sight.is_recent(sight.notes.said(Staff.CONTROL, Topic.ASK, train)):
        return [Advice(say("Wait for Control's orders."))]
    return [
        Advice(
            say("Ask Control for its orders for {train}.", train=train),
            Call(Staff.CONTROL, Topic.ASK, (train,)),
            requirement,
        )
    ]


def _answer(sight: Sight, neighbour: Neighbour, train: TrainView) -> Duties:
    number = train.train
    if steps := _consult_control(sight, neighbour, number, CONTROL_BEFORE_GIVING):
        yield from steps
        return
    reached = {road[-1].line for road in passages_of(sight.station).receptions[neighbour.id]}
    lines = [
        line
        for line in sight.station.yard.lines.values()
        if line.only != neighbour.side and line in reached and sight.has_a_road_onward(train, line)
    ]
    coming = [
        each for each in sight.trains if each.stage in ("approaching", "in_station") and not each.on_line
    ]
    no_room = sum(map(sight.is_clear, lines)) <= len(coming) + len(sight.notes.given)
    ours_first = any(
        (each.departs or 0) < (train.due or 0)
        and (each.stage == "in_station" or _is_nearly_ready(sight, each))
        for each in _bound_for(sight, neighbour.id)
    )
    single_line = sight.station.block_sections[neighbour.id].is_single_line
    if single_line and _is_fouled(sight, neighbour):
        text = say(
            "Refuse line clear for {train}: the line inside the home signal is not clear.", train=number
        )
        yield Advice(
            text, Call(AtStation(neighbour.id), Topic.REFUSE_LINE_CLEAR, (number,)), CLEAR_INSIDE_THE_HOME
        )
    elif sight.notes.blocked_back or any(job in sight.notes.arrived for job in sight.notes.shunts):
        text = say("Refuse line clear for {train}: there is shunting to be done first.", train=number)
        yield Advice(
            text, Call(AtStation(neighbour.id), Topic.REFUSE_LINE_CLEAR, (number,)), NO_SHUNT_TOWARD_A_TRAIN
        )
    elif single_line and (no_room or ours_first):
        text = say("Refuse line clear for {train}: another train must go first.", train=number)
        yield Advice(
            text,
            Call(AtStation(neighbour.id), Topic.REFUSE_LINE_CLEAR, (number,)),
            SECTION_FREE_FOR_LINE_CLEAR,
        )
    elif steps := sight.close_gates(gates_toward(sight, neighbour.id), number, GATES_BEFORE_LINE_CLEAR):
        yield from steps
    else:
        text = say(
            "Give {station} line clear for {train}, with a private number.",
            station=neighbour.name,
            train=number,
        )
        yield Advice(
            text,
            Call(AtStation(neighbour.id), Topic.GIVE_LINE_CLEAR, (number, NEXT_NUMBER)),
            SECTION_FREE_FOR_LINE_CLEAR,
        )


def _is_fouled(sight: Sight, neighbour: Neighbour) -> bool:
    """Between the home signal and the advanced starter, by anything but a train."""
    section = sight.station.block_sections[neighbour.id]
    track = section.inside_the_home if sight.working(neighbour.id).clear_to_last_stop else None
    return track is not None and track not in sight.under_trains and sight.is_obstructed(track)


def _ask(sight: Sight, neighbour: Neighbour, train: TrainView) -> Duties:
    if steps := _consult_control(sight, neighbour, train.train, CONTROL_BEFORE_ASKING):
        yield from steps
    elif sight.is_recent(sight.notes.said(AtStation(neighbour.id), Topic.ASK_LINE_CLEAR, train.train)):
        yield Advice(say("Wait for {station} to give line clear.", station=neighbour.name))
    elif (
        isinstance(sight.instruments[neighbour.id], DaidoView | LockAndBlockView)
        and not sight.is_suspended(neighbour.id)
        and not sight.is_recent(sight.notes.rang(neighbour.id, ATTENTION))
    ):
        text = say("Call the attention of {station} with one beat.", station=neighbour.name)
        yield Advice(text, Bell(neighbour.id, ATTENTION), ATTENTION_CALLED)
    else:
        text = say("Ask {station} for line clear for {train}.", station=neighbour.name, train=train.train)
        yield Advice(
            text,
            Call(AtStation(neighbour.id), Topic.ASK_LINE_CLEAR, (train.train,)),
            LINE_CLEAR_FOR_EACH_TRAIN,
        )
