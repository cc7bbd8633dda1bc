"""Sending a train on: by the signals, or on the papers that the rule book names."""

from app.base.talk.parties import OnTrain, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, SignalId
from app.layout.passages import passages_of
from app.layout.route import Route
from app.rules.authorities import (
    FROM_UNSIGNALLED,
    OPENING,
    PASS_AT_ON,
    RELIEFS,
    TICKETS,
)
from app.rules.book import TICKET, Case
from app.rules.requirements.authorities import UNSIGNALLED_START_AUTHORITY
from app.rules.requirements.cases import authority_in
from app.rules.requirements.gates import GATE_CLOSED_FOR_TRAIN
from app.rules.requirements.paper_line_clear import MESSAGE_BOOK_KEPT
from app.rules.requirements.trains import (
    PILOT_TOLD_BEFORE_CANCELLING,
    SENT_ON_SIGNALS,
    SENT_TO_ITS_DESTINATION,
)
from app.shift.commands import Call, Press
from app.shift.view import TrainView
from app.training.model.duties.intermediate_block import (
    answer_from_the_post,
    ask_consent,
    is_behind_another,
    may_follow,
)
from app.training.model.duties.line_clear import gates_toward, needs_line_clear
from app.training.model.duties.notices import give_notices
from app.training.model.duties.particulars import direction_of, signals_ahead, usual_signals
from app.training.model.duties.securing import hand_over, secure, see_line_clear, troubles, wave_on
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties, Sight

START_WITHIN = 90_000  # milliseconds


def despatch(road: Road, train: TrainView, signal: SignalId) -> Duties:
    sight, name = road.sight, train.destination
    if train.ends_here:
        yield from _to_the_siding(road, train, signal)
        return
    if train.train in sight.notes.shunts or not _is_ready(sight, train):
        return
    routes = _onward(sight, signal, name)
    if steps := _put_right(road, train, signal, routes):
        yield from steps
        return
    if not routes:
        return
    first, last = routes[0], routes[-1]
    case = failure_case(sight, train, first, last)
    may_go = _may_go(sight, train, last.signal, case)
    if last.signal.kind == "intermediate_block":
        if first is last:  # no paper can reach it now
            yield from answer_from_the_post(sight, train, last.signal, may_go and case is not None)
            if case or not may_go:
                return
        elif is_behind_another(sight, train):
            return
        elif not may_go and case is None and may_follow(sight, train, routes):
            routes, may_go = routes[:-1], True
    if not may_go:
        return
    if case is None and (steps := ask_consent(sight, train, routes)):
        yield from steps
        return
    if (
        steps := sight.close_gates(gates_toward(sight, name), train.train, GATE_CLOSED_FOR_TRAIN)
        or give_notices(road, train, first)
        or _papers(road, train, first, last, case)
    ):
        yield from steps
        return
    for route in reversed(routes):
        if route in routes[1:-1] and (train.train, route.entry.upper()) in sight.notes.authorities:
            continue
        if route is last and (train.train, last.entry.upper()) in sight.notes.authorities:
            held = sight.notes.papers[train.train].get(PASS_AT_ON)
            if held and held.signals == (last.entry,) and (steps := wave_on(sight, train, last))[0].command:
                yield from steps
                return
            continue
        if not (sight.route_from(route.entry) or road.is_available(train, route)):
            return
        if route.kind == "unsignalled":
            yield from road.by_hand(train, route, FROM_UNSIGNALLED, UNSIGNALLED_START_AUTHORITY)
            return
        text = say("Take off {signal} for {train}.", signal=route.entry, train=train.train)
        if steps := road.take_off(train, route, text, SENT_ON_SIGNALS):
            yield from steps
            return


def _to_the_siding(road: Road, train: TrainView, signal: SignalId) -> list[Advice]:
    sight = road.sight
    if sight.notes.heard(Staff.POINTSMAN, Topic.TO_STABLE, train.train) is None:
        return []
    sidings = [
        each
        for each in sight.station.routes_from[signal]
        if each.ends_at_buffers and not sight.is_obstructed(each.tracks[-1])
    ]
    if steps := _put_right(road, train, signal, sidings):
        return steps
    sidings.sort(key=lambda each: -sum(tile.length for tile in each.sections[-1].tiles))
    route = sight.route_from(signal) or next((r for r in sidings if road.is_available(train, r)), None)
    text = say("Take off {signal} for {train}.", signal=signal, train=train.train)
    return road.take_off(train, route, text, SENT_ON_SIGNALS) if route else []


def _onward(sight: Sight, signal: SignalId, neighbour: NeighbourId) -> list[Route]:
    """As far as the route into the block section."""
    routes, entries = (
        passages_of(sight.station).onward(signal, neighbour),
        sight.station.block_sections[neighbour].entries,
    )
    return next((list(routes[:n]) for n, each in enumerate(routes, 1) if each.signal in entries), [])


def _put_right(road: Road, train: TrainView, signal: SignalId, routes: list[Route]) -> list[Advice]:
    """He may take over a desk at which the train has been given the wrong road."""
    sight, pilot = road.sight, OnTrain(train.train)
    if sight.notes.heard(pilot, Topic.WRONG_ROAD, train.train) is None or not train.held:
        return []
    if not (routes or train.on_line):
        text = say("{train} is on the wrong road. Have it set back on to its line.", train=train.train)
        return [Advice(text, Call(pilot, Topic.BACK_TO_THE_LINE), SENT_TO_ITS_DESTINATION)]
    wrong = sight.route_from(signal)
    if wrong is None or any(wrong.exit == each.exit for each in routes):
        return []
    text = say("{route} is the wrong road for {train}. Take it back.", route=wrong.id, train=train.train)
    button = "EGGN" if road.is_off(wrong) else "EUUYN"
    return sight.once(text, Call(pilot, Topic.WARN, (signal,)), PILOT_TOLD_BEFORE_CANCELLING) or [
        Advice(text, Press((signal, button)), SENT_TO_ITS_DESTINATION)
    ]


def _is_ready(sight: Sight, train: TrainView) -> bool:
    return not train.stops or (
        train.train in sight.notes.arrived and (train.departs or 0) - sight.now <= START_WITHIN
    )


def cripple_toward(sight: Sight, neighbour: str) -> TrainView | None:
    """One of ours, disabled on the way there."""
    return next((each for each in sight.gone_toward(neighbour) if each.disabled_at is not None), None)


def is_kept_for_one_train(sight: Sight, neighbour: str) -> bool:
    """One of ours is on its way there past a failed departure signal, or after a breakdown.

    Neither a repair nor a relief engine frees the section.
    """
    working = sight.working(neighbour)
    case = working.last_stop_failed
    return any(
        (case.one_train and sight.notes.papers.get(each.train, {}).keys() >= set(case.forms))
        or (working.relief.one_train and sight.has_broken_down(each))
        for each in sight.gone_toward(neighbour)
    )


def failure_case(sight: Sight, train: TrainView, first: Route, last: Route) -> Case | None:
    """The row of the rule book that this train leaves under, if not by the signals alone."""
    name, notes = train.destination, sight.notes
    working = sight.working(name)
    if cripple_toward(sight, name):
        return working.relief
    if name in notes.cut_off and notes.obtained.get(name, ("", 0))[0] == train.train:
        if not working.has_instrument:
            return working.when_given_up
    elif name in notes.cut_off and (
        working.single_line
        or all(sight.panel.signals[each.id].aspect == "red" for each in signals_ahead(sight, train)[2:])
    ):
        return working.no_communication
    if working.is_suspended:
        return working.when_given_up
    tried = [r for r in (first, last) if r.entry in notes.will_not_clear or troubles(sight, r) - {r.entry}]
    covers_the_starter = working.last_stop_failed.forms not in ((PASS_AT_ON,), (TICKET,))
    if last in tried or (tried and covers_the_starter) or _needs_a_ticket(sight, train, last):
        return working.last_stop_failed
    if any(each.id in notes.defective for each in signals_ahead(sight, train)):
        return sight.station.book.cases.automatic_signal
    return None


def _needs_a_ticket(sight: Sight, train: TrainView, last: Route) -> bool:
    """No other form takes it past a starter that is a last stop signal, or either signal of two sections."""
    if last.signal.kind == "advanced":
        return False
    last_stop = sight.station.block_sections[train.destination].last_stop
    is_ahead = last_stop is not None and train.next_signal != last.entry
    routes = [last, *(sight.station.routes_from[last_stop.id] if last_stop and is_ahead else ())]
    return any(troubles(sight, each) for each in routes if each.kind == "main")


def _may_go(sight: Sight, train: TrainView, last_stop: Signal, case: Case | None) -> bool:
    name, working, notes = train.destination, sight.working(train.destination), sight.notes
    in_section = sight.gone_toward(name)
    if _holds_authority_to_enter(sight, train, case):
        return True
    if case is working.relief:
        return train.waits_for_orders and len(in_section) == 1
    if case is working.no_communication:
        if case.interval:
            return (
                name not in notes.last_out_at or sight.now - notes.last_out_at[name] >= case.interval * 1000
            )
        opposing = any(each.origin == name and each.stage == "approaching" for each in sight.trains)
        return train.waits_for_orders and not in_section and not opposing
    if train.waits_for_orders or (case and case.one_train and in_section):
        return False
    if is_kept_for_one_train(sight, name):
        return False
    freed = last_stop.id in sight.panel.line_clear
    if name in sight.failed and name not in notes.cut_off and not sight.is_suspended(name):
        return freed and working.has_instrument
    return _has_line_clear(sight, train) and (freed or case is working.when_given_up)


def _holds_authority_to_enter(sight: Sight, train: TrainView, case: Case | None) -> bool:
    authorities = {*RELIEFS, OPENING, *(case.forms if case else ())} - {PASS_AT_ON}
    return not authorities.isdisjoint(sight.notes.papers.get(train.train, {}))


def _has_line_clear(sight: Sight, train: TrainView) -> bool:
    name = train.destination
    if not needs_line_clear(sight, name):
        return True
    if name in sight.notes.obtained:
        return sight.notes.obtained[name][0] == train.train
    # An instrument can stand for the line clear; in automatic block only the spoken word does.
    return sight.working(name).instrument_in_use


def _papers(road: Road, train: TrainView, first: Route, last: Route, case: Case | None) -> list[Advice]:
    sight, cases = road.sight, road.sight.station.book.cases
    if case is None or not case.forms:
        return []
    if not train.standing and not sight.notes.papers.get(train.train):
        return [Advice(say("Keep the starter at on: {train} must stop for its papers.", train=train.train))]
    forms = [TICKETS[direction_of(sight, train)] if form == TICKET else form for form in case.forms]
    over_points = first is last and first.from_line is not None  # its starter is its last stop signal
    if first is last and not over_points and set(forms) <= sight.notes.papers.get(train.train, {}).keys():
        return []
    # Where the section's signals are given up, so are the station's: the starter is passed at on too.
    by_hand = case in (cases.prolonged, cases.no_communication) or forms == ["T/D 912"]
    by_hand |= case is cases.relief and not (sight.route_from(last.entry) or sight.can_set(last))
    by_hand &= not (road.is_off(first) and first is not last)
    by_hand |= over_points and case is not sight.working(train.destination).relief
    by_hand |= over_points and not (sight.route_from(last.entry) or sight.can_set(last))
    steps = [] if by_hand else see_line_clear(sight, last)
    if by_hand:
        if not (
            sight.route_from(first.entry)
            or road.spoken_for.get(train.train) is first
            or _can_be_had(road, train, first)
        ):
            return [Advice(say("Wait until the road is free for {train}.", train=train.train))]
        road.spoken_for[train.train] = first
        steps = secure(sight, train, first) or see_line_clear(sight, last)
    if (
        case is sight.working(train.destination).when_given_up
        and train.destination not in sight.notes.cut_off
    ):
        steps = hand_over(sight, train, "T/A 1425", None, None, MESSAGE_BOOK_KEPT) or steps
    for form in forms:
        signals = [last.signal] if form == PASS_AT_ON else usual_signals(sight, form, train)
        if form == "T/C 912" and by_hand:
            signals = list(dict.fromkeys((first.signal, last.signal)))
        steps = steps or hand_over(sight, train, form, signals, first, authority_in(case, sight.station.book))
    return steps or (wave_on(sight, train, first) if by_hand and train.next_signal == first.entry else [])


def _can_be_had(road: Road, train: TrainView, route: Route) -> bool:
    sight = road.sight
    others = (each for number, each in road.spoken_for.items() if number != train.train)
    return not (
        sight.is_barred(route)
        or any(map(sight.is_obstructed, route.tracks))
        or any(each.id in route.conflicts for each in others)
    )
