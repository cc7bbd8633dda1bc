"""Automatic territory: the knobs, the loco pilots' calls, and changing the system of working."""

from app.base.text import say
from app.layout.automatic import Chain
from app.layout.gear import Neighbour
from app.layout.ids import SignalId
from app.layout.route import Route
from app.railway.block_view import SectionView
from app.railway.staff.telephone import NEXT_NUMBER
from app.shift.commands import Call, Press, Turn
from app.shift.view import TrainView
from app.training.model.despatch import cripple_toward
from app.training.model.reception import receptions
from app.training.model.securing import hand_over, troubles
from app.training.model.sight import Advice, Duties, Sight

SOON = 300_000  # milliseconds
BEFORE_LONG = 1_800_000
TOO_FAST = 2  # times the speed allowed past a signal at on


def knob_duties(sight: Sight) -> Duties:
    for knob in sight.station.yard.knobs.values():
        is_reversed = knob.id in sight.panel.knobs_reversed
        if knob.kind == "fog":
            if sight.fog and not is_reversed:
                text = say("Fog: put out the A marker of {signal}.", signal=knob.signal)
                yield Advice(text, Turn(knob.id, "reverse"), "GR 9.01(3)")
            elif is_reversed and not sight.fog:
                text = say("The fog has lifted: light the A marker of {signal} again.", signal=knob.signal)
                yield Advice(text, Turn(knob.id, "normal"), "GR 9.01(3)")
            continue
        routes = sight.station.king_routes[knob.id]
        if _needs_manual_working(sight, routes):
            if is_reversed:
                yield Advice(
                    say("Put king knob {knob} to normal, to work by hand.", knob=knob.id),
                    Turn(knob.id, "normal"),
                    "SR 9.14.4",
                )
        elif not is_reversed and _can_reverse(sight, routes) and not _next_train_stops(sight, routes):
            text = say("Reverse king knob {knob}, so that the main line works itself.", knob=knob.id)
            yield Advice(text, Turn(knob.id, "reverse"), "SR 9.14.3")


def _needs_manual_working(sight: Sight, routes: tuple[Route, ...]) -> bool:
    home, ends = (
        routes[0],
        {
            chain.neighbour
            for chain in sight.station.chains
            if {r.entry for r in routes} & {s.id for s in chain.signals}
        },
    )
    ahead = routes[-1].neighbour or ""
    if any(name in sight.failed or sight.is_suspended(name) for name in ends) or cripple_toward(sight, ahead):
        return True
    chain = sight.station.chain(ahead, outward=True)
    if any(troubles(sight, route) for route in routes) or (
        chain and any(s.id in sight.notes.defective for s in chain.signals)
    ):
        return True
    ours = [each for each in sight.trains if each.destination == ahead]
    for train in ours:
        on_the_main = home.line is not None and home.line.id == train.on_line
        leaving = train.stage == "in_station" and not on_the_main and (train.departs or 0) - sight.now <= SOON
        if leaving and (train.on_line or train.stops):
            return True
    stopping = (each for each in ours if each.stage == "approaching" and each.stops)
    choices = (receptions(sight, each, home.entry) for each in stopping)
    return any(not best or best[0].line is not home.line for best in choices)


def _next_train_stops(sight: Sight, routes: tuple[Route, ...]) -> bool:
    """Then the knob would only have to come back."""
    coming = (
        t
        for t in sight.trains
        if t.destination == routes[-1].neighbour and t.stage in ("offered", "expected")
    )
    train = min(coming, key=lambda each: each.due or 0, default=None)
    through = any(t.destination == routes[-1].neighbour and t.stage == "approaching" for t in sight.trains)
    return train is not None and train.stops and not through and (train.due or 0) - sight.now <= BEFORE_LONG


def _can_reverse(sight: Sight, routes: tuple[Route, ...]) -> bool:
    points = {point for route in routes for point in route.all_points}
    handles = {sight.station.yard.points[point].crank for point in points}
    return (
        not any(other.id in route.conflicts for other in sight.routes_set for route in routes)
        and all(
            sight.panel.points[point].position == "N" and sight.panel.points[point].detected
            for point in points
        )
        and all(sight.panel.crank_handles[handle] == "in" for handle in handles if handle)
        and not points & sight.notes.clamped
    )


def section_duties(sight: Sight, neighbour: Neighbour, view: SectionView) -> Duties:
    name, notes, station = neighbour.id, sight.notes, neighbour.name
    if inward := sight.station.chain(name, outward=False):
        yield from _answer_pilots(sight, inward)
        yield from _defective_signals(sight, inward, neighbour)
    yield from _relief(sight, neighbour)
    yield from _watch_running_times(sight, neighbour)
    if name in notes.cut_off:
        return
    yield from _change_of_working(sight, neighbour, view)
    offered = sight.train(notes.given.get(name) or notes.last_in.get(name))
    if (
        view.suspended
        and offered
        and offered.stage in ("offered", "approaching")
        and notes.said(name, "give-line-clear", offered.train) is not None
    ):
        yield from hand_over(sight, offered, "T/B 1425", None, None, sight.station.book.cases.prolonged.rule)
    if not view.suspended and not view.failed and sight.station.block_sections[name].is_single_line:
        if (
            name in notes.given
            and view.direction != "coming"
            and view.section_clear
            and not view.our_co_operation
        ):
            text = say("Co-operate, so that {station} can take the direction of traffic.", station=station)
            yield Advice(text, Press((f"{name}.COOP",)), "GR 9.03")
        if name in notes.obtained and view.direction != "going" and view.section_clear:
            yield Advice(
                say("Set the direction of traffic toward {station}.", station=station),
                Press((f"{name}.SET",)),
                "GR 9.03",
            )
    train = sight.train(number := notes.last_in.get(name, ""))
    is_in = train is None or not train.here or train.stage == "departed" or number in notes.arrived
    if number and is_in and number in notes.on_their_own:
        text = say("Tell {station} that {train} has arrived complete.", station=station, train=number)
        yield from sight.once(text, Call(name, "arrived", (number,)), "GR 9.12")


def _answer_pilots(sight: Sight, chain: Chain) -> Duties:
    for train in sight.trains:
        party = f"pilot {train.train}"
        for signal, stretch in chain.stretches.items():
            asked = sight.notes.heard(party, "ask-permit", signal)
            answered = max(sight.notes.said(party, topic, signal) or -1 for topic in ("permit", "wait"))
            if asked is None or answered >= asked or sight.panel.signals[signal].aspect != "red":
                continue
            others = {track for each in sight.trains if each is not train for track in each.tracks}
            modified = stretch.signal.kind == "modified" and "A" not in sight.panel.markers[signal]
            rule = "GR 9.01(4)" if modified else "GR 9.07"
            if others & {*stretch.tracks, *(stretch.in_fog if modified else ())}:
                text = say("There is a train ahead of {train}. Tell it to wait.", train=train.train)
                yield Advice(text, Call(party, "wait", (signal,)), rule)
            else:
                text = say(
                    "No train is ahead of {train}. Let it pass {signal}.", train=train.train, signal=signal
                )
                yield Advice(text, Call(party, "permit", (signal, NEXT_NUMBER)), rule)


def _defective_signals(sight: Sight, chain: Chain, neighbour: Neighbour) -> Duties:
    case, notes = sight.station.book.cases.automatic_signal, sight.notes
    for signal in chain.stretches:
        declared, failed = signal in notes.defective, signal in sight.failed
        topic = "righted" if declared and not failed else "defective"
        due = topic == "righted" or (
            failed and not declared and 0 < case.reports <= notes.red_reports[signal]
        )
        if (
            due
            and not sight.is_recent(notes.said(neighbour.id, topic, signal))
            and neighbour.id not in notes.cut_off
        ):
            if declared:
                text = say(
                    "Advise {station} that {signal} has been put right.",
                    station=neighbour.name,
                    signal=signal,
                )
            else:
                text = say(
                    "A second train has reported {signal}. Declare it defective to {station}.",
                    station=neighbour.name,
                    signal=signal,
                )
            yield Advice(text, Call(neighbour.id, topic, (signal, NEXT_NUMBER)), case.rule)


def _change_of_working(sight: Sight, neighbour: Neighbour, view: SectionView) -> Duties:
    name, notes, rule = neighbour.id, sight.notes, sight.station.book.cases.prolonged.rule
    section = sight.station.block_sections[name]
    tracks = {tile.track for tile in section.tiles + section.outward}
    # SR 9.06(6): with a section that reads occupied, the direction of traffic cannot be changed.
    wanted = "coming" if name in notes.given else "going" if name in notes.obtained else view.direction
    stuck = (
        section.is_single_line
        and not tracks.isdisjoint(sight.failed)
        and (view.suspended or wanted != view.direction)
    )
    failed = stuck or name in sight.failed
    if failed == view.suspended:
        return
    topic = "suspend" if failed else "restore"
    if failed and notes.heard("control", "prolonged", name) is None:
        text = say(
            "The direction of traffic to {station} cannot be set. Tell Control.", station=neighbour.name
        )
        yield from sight.once(text, Call("control", "report", (name,)), rule) if stuck else ()
        return
    if not failed and notes.heard("control", "restore") is None:
        if not sight.is_recent(notes.said("control", "restore")):
            yield Advice(
                say("Ask Control's permission to restore automatic working."),
                Call("control", "restore"),
                rule,
            )
        return
    busy = any(
        each.tracks & tracks
        or (each.stage, name) in (("approaching", each.origin), ("departed", each.destination))
        for each in sight.trains
    )
    if busy or (name in notes.given and not stuck) or (not failed and name in notes.obtained):
        yield Advice(
            say("Wait until the last train is out of the {station} section.", station=neighbour.name)
        )
    elif not sight.is_recent(notes.said(name, topic)):
        if failed:
            text = say(
                "Suspend automatic working with {station}, under private numbers.", station=neighbour.name
            )
        else:
            text = say(
                "Restore automatic working with {station}, under private numbers.", station=neighbour.name
            )
        yield Advice(text, Call(name, topic, (NEXT_NUMBER,)), rule)


def _relief(sight: Sight, neighbour: Neighbour) -> Duties:
    name, notes, cases = neighbour.id, sight.notes, sight.station.book.cases
    ours = cripple_toward(sight, name)
    followers = [
        each
        for each in sight.trains
        if each.stage == "departed" and each.destination == name and each is not ours
    ]
    his = next(
        (
            t
            for t in sight.trains
            if t.origin == name and t.stage == "approaching" and t.disabled_at is not None
        ),
        None,
    )
    cripple = his or (ours if any(not each.train.startswith("LE") for each in followers) else None)
    for train in filter(None, (his, ours)):
        if not notes.cut_off:
            text = say("Tell Control that {train} is disabled.", train=train.train)
            yield from sight.once(text, Call("control", "disabled", (train.train,)), "GR 6.04")
    if cripple:
        text = say("Ask {station} to send relief to {train}.", station=neighbour.name, train=cripple.train)
        yield from sight.once(text, Call(name, "relief", (cripple.train, NEXT_NUMBER)), cases.relief.rule)
        return
    waiting = any(
        t.destination == name and t.stage == "in_station" and not t.waits_for_orders and t.standing
        for t in sight.trains
    )
    must_open = (
        name in notes.cut_off
        and not cases.no_communication.interval
        and waiting
        and name not in notes.obtained.keys() | notes.engine_away
    )
    engines = [each for each in sight.trains if each.train in notes.engines]
    behind = next(
        (each for each in sight.station.yard.neighbours.values() if each.side != neighbour.side), None
    )
    relieved = ours is not None and notes.sent_for_at > (
        notes.heard(f"pilot {ours.train}", "disabled", ours.train) or 0
    )
    if (
        behind
        and not engines
        and ((ours and not relieved) or must_open)
        and not sight.is_recent(notes.said(behind.id, "send-engine"))
    ):
        text = say("Ask {station} for a light engine.", station=behind.name)
        yield Advice(
            text, Call(behind.id, "send-engine"), cases.relief.rule if ours else cases.no_communication.rule
        )
    for engine in engines:
        if (
            engine.waits_for_orders
            and engine.destination == name
            and engine.standing
            and engine.on_line
            and not (ours or name in notes.cut_off)
        ):
            text = say("{train} is no longer needed. Let it go on.", train=engine.train)
            yield from sight.once(text, Call(f"pilot {engine.train}", "proceed"))


def _watch_running_times(sight: Sight, neighbour: Neighbour) -> Duties:
    """A train that passed a signal at on cannot lawfully be at the next one so soon."""
    station, allowed = sight.station, sight.station.book.at_a_red_signal.speed
    for train, signals in sight.notes.passed_at_on.items():
        passed = sight.notes.passed[train]
        for signal in sorted(signals):
            chain = station.chain_of.get(SignalId(signal))
            stretch = (
                chain.stretches.get(SignalId(signal)) if chain and chain.neighbour == neighbour.id else None
            )
            if not (stretch and stretch.ahead and stretch.ahead.id in passed) or _has_papers(
                sight, sight.train(train), neighbour
            ):
                continue
            km = abs(station.km[stretch.ahead.at] - station.km[stretch.signal.at])
            if km / max(1, passed[stretch.ahead.id] - passed[signal]) * 3_600_000 > TOO_FAST * allowed:
                text = say(
                    "{train} has run too fast past {signal}. Report it to Control.",
                    train=train,
                    signal=signal,
                )
                yield from sight.once(text, Call("control", "too-fast", (train,)), "SR 9.02")
                break


def _has_papers(sight: Sight, train: TrainView | None, neighbour: Neighbour) -> bool:
    return train is None or train.train in sight.notes.on_their_own or neighbour.id in sight.notes.cut_off
