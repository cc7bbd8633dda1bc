"""Sending a train on: by the signals, or on the papers that the rule book names."""

from app.base.text import say
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, SignalId
from app.layout.route import Route
from app.rules.authorities import (
    CAUTION_ORDER,
    FOREWARNING,
    FROM_UNSIGNALLED,
    NIL_CAUTION,
    OPENING,
    PASS_AT_ON,
    RELIEFS,
    TICKETS,
)
from app.rules.book import BLOCK_CUT_OFF, BLOCK_OBSTRUCTED, TICKET, Case
from app.shift.view import TrainView
from app.training.model.line_clear import gates_toward, needs_line_clear
from app.training.model.papers import direction_of, signals_ahead, usual_signals
from app.training.model.road import Road
from app.training.model.securing import hand_over, secure, see_line_clear, troubles, wave_on
from app.training.model.sight import Advice, Duties, Sight

START_WITHIN = 90_000  # milliseconds
INSTRUMENT_SUSPENDED = Case(forms=(TICKET,), rule="SWR 6.8.4")


def despatch(road: Road, train: TrainView, signal: SignalId) -> Duties:
    sight, name = road.sight, train.destination
    last_stop = sight.station.block_sections[name].last_stop
    if last_stop is None or train.train in sight.notes.shunts or not _is_ready(sight, train):
        return
    routes = [_onward(sight, entry, last_stop) for entry in dict.fromkeys((signal, last_stop.id))]
    if None in routes:
        return
    first, last = routes[0], routes[-1]
    assert first is not None and last is not None
    case = failure_case(sight, train, first, last)
    if not _may_go(sight, train, last_stop, case):
        return
    if (
        steps := sight.close_gates(gates_toward(sight, name), train.train, "SWR 6.6")
        or _notices(road, train, first)
        or _papers(road, train, first, last, case)
    ):
        yield from steps
        return
    for route in dict.fromkeys((last, first)):
        if route is last and (train.train, last.entry.upper()) in sight.notes.authorities:
            held = sight.notes.papers[train.train].get(PASS_AT_ON, {})
            if held.get("signal") == last.entry and (steps := wave_on(sight, train, last))[0].command:
                yield from steps
                return
            continue
        if not (sight.route_from(route.entry) or road.is_available(train, route)):
            return
        if route.kind == "unsignalled":
            yield from road.by_hand(train, route, FROM_UNSIGNALLED, "GR 5.11")
            return
        text = say("Take off {signal} for {train}.", signal=route.entry, train=train.train)
        if steps := road.take_off(train, route, text, "SWR 6.6"):
            yield from steps
            return


def _onward(sight: Sight, entry: SignalId, last_stop: Signal) -> Route | None:
    routes = sight.station.roads_from(entry)
    return next(
        (
            each
            for each in routes
            if each.kind in ("main", "unsignalled") and (each.exit == last_stop.id or each.neighbour)
        ),
        None,
    )


def _is_ready(sight: Sight, train: TrainView) -> bool:
    return not train.stops or (
        train.train in sight.notes.arrived and (train.departs or 0) - sight.now <= START_WITHIN
    )


def cripple_toward(sight: Sight, neighbour: str) -> TrainView | None:
    """One of ours, disabled on the way there."""
    return next((each for each in sight.gone_toward(neighbour) if each.disabled_at is not None), None)


def is_kept_for_one_train(sight: Sight, neighbour: str) -> bool:
    """One of ours is on its way there past a failed departure signal. A repair does not free the section."""
    case = sight.station.book.cases.departure_signal
    return case.one_train and any(
        sight.notes.papers.get(each.train, {}).keys() >= set(case.forms)
        for each in sight.gone_toward(neighbour)
    )


def relief_case(sight: Sight, neighbour: str) -> Case:
    automatic = sight.station.yard.neighbours[NeighbourId(neighbour)].is_automatic
    return sight.station.book.cases.relief if automatic else BLOCK_OBSTRUCTED


def cut_off_case(sight: Sight, neighbour: str) -> Case:
    automatic = sight.station.yard.neighbours[NeighbourId(neighbour)].is_automatic
    return sight.station.book.cases.no_communication if automatic else BLOCK_CUT_OFF


def failure_case(sight: Sight, train: TrainView, first: Route, last: Route) -> Case | None:
    """The row of the rule book that this train leaves under, if not by the signals alone."""
    name, cases, notes = train.destination, sight.station.book.cases, sight.notes
    if cripple_toward(sight, name):
        return relief_case(sight, name)
    if not sight.station.yard.neighbours[name].is_automatic:
        if name in notes.cut_off and notes.obtained.get(name, ("", 0))[0] != train.train:
            return BLOCK_CUT_OFF
        if sight.is_suspended(name):
            return INSTRUMENT_SUSPENDED
        return (
            Case(forms=(TICKET,), rule="SWR 4.1.5")
            if last.entry in notes.will_not_clear or troubles(sight, last) - {last.entry}
            else None
        )

    if name in notes.cut_off:
        if notes.obtained.get(name, ("", 0))[0] == train.train:
            return cases.prolonged
        single_line = sight.station.block_sections[name].is_single_line
        all_red = all(
            sight.panel.signals[each.id].aspect == "red" for each in signals_ahead(sight, train)[2:]
        )
        if single_line or all_red:
            return cases.no_communication
    if sight.is_suspended(name):
        return cases.prolonged
    tried = [r for r in (first, last) if r.entry in notes.will_not_clear or troubles(sight, r) - {r.entry}]
    if tried and (last in tried or cases.departure_signal.forms != (PASS_AT_ON,)):
        return cases.departure_signal
    if any(each.id in notes.defective for each in signals_ahead(sight, train)):
        return cases.automatic_signal
    return None


def _may_go(sight: Sight, train: TrainView, last_stop: Signal, case: Case | None) -> bool:
    name, cases, notes = train.destination, sight.station.book.cases, sight.notes
    in_section = sight.gone_toward(name)
    if _holds_authority_to_enter(sight, train, case):
        return True
    if case is relief_case(sight, name):
        return train.waits_for_orders and len(in_section) == 1
    if case is cut_off_case(sight, name):
        if case.interval:
            return (
                name not in notes.last_out_at or sight.now - notes.last_out_at[name] >= case.interval * 1000
            )
        opposing = any(each.origin == name and each.stage == "approaching" for each in sight.trains)
        return train.waits_for_orders and not in_section and not opposing
    if train.waits_for_orders or (case and case.one_train and in_section):
        return False
    if sight.station.yard.neighbours[name].is_automatic and is_kept_for_one_train(sight, name):
        return False
    freed = last_stop.id in sight.panel.line_clear
    if name in sight.failed and name not in notes.cut_off and not sight.is_suspended(name):
        return freed and not sight.station.yard.neighbours[name].is_automatic
    return _has_line_clear(sight, train) and (freed or case in (cases.prolonged, INSTRUMENT_SUSPENDED))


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
    return not (sight.station.yard.neighbours[name].is_automatic or sight.is_suspended(name))


def notices_for(sight: Sight, train: TrainView) -> list[tuple[str, str]]:
    """The forms that it must stop for, though they let it pass nothing. Each with its rule."""
    name, notices = train.destination, []
    if name in sight.notes.restrictions or sight.dead_gates(name):
        notices.append((CAUTION_ORDER, "SWR 6.6.3"))
    elif sight.station.settings.notice_station and not sight.station.yard.neighbours[name].is_automatic:
        notices.append((NIL_CAUTION, "SWR 6.6.3"))
    return [*notices, *([(FOREWARNING, "GR 3.69")] if name in sight.notes.forewarnings else [])]


def _notices(road: Road, train: TrainView, first: Route) -> list[Advice]:
    sight = road.sight
    for form, rule in () if road.is_off(first) or first.neighbour else notices_for(sight, train):
        if not train.standing and form not in sight.notes.papers.get(train.train, {}):
            return [
                Advice(say("Keep the starter at on: {train} must stop for its papers.", train=train.train))
            ]
        if steps := hand_over(sight, train, form, [], first, rule):
            return steps
    return []


def _papers(road: Road, train: TrainView, first: Route, last: Route, case: Case | None) -> list[Advice]:
    sight, cases = road.sight, road.sight.station.book.cases
    if case is None or not case.forms:
        return []
    if not train.standing and not sight.notes.papers.get(train.train):
        return [Advice(say("Keep the starter at on: {train} must stop for its papers.", train=train.train))]
    forms = [TICKETS[direction_of(sight, train)] if form == TICKET else form for form in case.forms]
    if first is last and set(forms) <= sight.notes.papers.get(train.train, {}).keys():
        return []
    # Where the section's signals are given up, so are the station's: the starter is passed at on too.
    by_hand = case in (cases.prolonged, cases.no_communication) or forms == ["T/D 912"]
    by_hand |= case is cases.relief and not (sight.route_from(last.entry) or sight.can_set(last))
    by_hand &= not (road.is_off(first) and first is not last)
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
    if case in (cases.prolonged, INSTRUMENT_SUSPENDED) and train.destination not in sight.notes.cut_off:
        steps = hand_over(sight, train, "T/A 1425", None, None, case.rule) or steps
    for form in forms:
        signals = [last.signal] if form == PASS_AT_ON else usual_signals(sight, form, train)
        if form == "T/C 912" and by_hand:
            signals = list(dict.fromkeys((first.signal, last.signal)))
        steps = steps or hand_over(sight, train, form, signals, first, case.rule)
    return steps or (wave_on(sight, train, first) if by_hand and train.next_signal == first.entry else [])


def _can_be_had(road: Road, train: TrainView, route: Route) -> bool:
    sight = road.sight
    others = (each for number, each in road.spoken_for.items() if number != train.train)
    return not (
        sight.is_barred(route)
        or any(map(sight.is_obstructed, route.tracks))
        or any(each.id in route.conflicts for each in others)
    )
