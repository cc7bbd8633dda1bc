"""After a train: routes freed, clamps off, points against the occupied line, gates open to the road."""

from functools import lru_cache

from app.base.talk.parties import AtGate, GateId, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Line, Signal
from app.layout.ids import PointId, SignalId
from app.layout.route import Route
from app.layout.station import Station
from app.rules.requirements.emergencies import NO_EMERGENCY_RELEASE_UNDER_TRAIN
from app.rules.requirements.gates import GATE_REOPENED
from app.rules.requirements.points import CLAMP_TAKEN_OFF, CRANK_HANDLE_RETURNED
from app.rules.requirements.trains import (
    POINTS_AGAINST_OCCUPIED_LINE,
    POINTS_BACK_TO_NORMAL,
    UNWANTED_ROUTE_RELEASED,
)
from app.shift.commands import Call, Press
from app.training.model.duties.failures import see_for_yourself
from app.training.model.duties.securing import see_line_clear
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties, Sight

ABOUT_TO_LEAVE = 180_000
SHOULD_HAVE_FREED = 15_000  # milliseconds after the last change of a track circuit


def after_a_train_duties(road: Road) -> Duties:
    sight = road.sight
    wanted = road.wanted
    in_use = {point for route in wanted for point in route.all_points}
    for route in sight.routes_set:
        yield from _free_stuck_route(sight, route)
    for point in sorted(sight.notes.clamped - in_use):
        text = say("The train has passed. Have the clamp taken off point {point}.", point=point)
        yield from sight.once(text, Call(Staff.POINTSMAN, Topic.UNCLAMP, (point,)), CLAMP_TAKEN_OFF)
    yield from _crank_handles(sight, wanted)
    if any(each.stage == "shunting" for each in sight.here):
        return  # the points and the gate are wanted again at once
    for section in sight.station.block_sections.values():
        for signal in (section.home, section.last_stop if not section.is_single_line else None):
            if signal:
                yield from _set_points(sight, signal, in_use)
    yield from _outgoing_points(sight, in_use)
    for name in sight.panel.gates:
        gate = sight.station.yard.gates[name]
        if not (gate.track and gate.button and name in sight.panel.gate_keys) or _gate_is_wanted(
            sight, name, wanted
        ):
            continue
        failed = gate.track in sight.failed and gate.track not in sight.under_trains
        if gate.track in sight.panel.fused:
            failed = gate.track not in sight.under_trains
        is_dark = sight.panel.tracks[gate.track] == "dark" and gate.track not in sight.panel.fused
        if is_dark or (failed and not any(name in r.gates for r in sight.routes_set)):
            text = say("Give gate {gate} its key back, so that the road can open.", gate=name)
            yield Advice(text, Press((gate.button, "GBN")), GATE_REOPENED, at_once=True)


def _gate_is_wanted(sight: Sight, gate: GateId, wanted: list[Route]) -> bool:
    called = [route for route in sight.routes_set if sight.notes.routes[route.id] == "called"]
    if any(gate in route.gates for route in wanted + called):
        return True
    # It was closed for a train that has yet to be signalled over it.
    for train in sight.here:
        asked, signal = sight.notes.said(AtGate(gate), Topic.CLOSE, train.train), train.next_signal
        waiting = signal and sight.route_from(signal) is None and train.stage in ("approaching", "in_station")
        if (
            asked is not None
            and waiting
            and asked > max(sight.notes.passed.get(train.train, {}).values(), default=-1)
        ):
            return True
    return False


def _free_stuck_route(sight: Sight, route: Route) -> Duties:
    notes, panel = sight.notes, sight.panel
    if (
        sight.station.king_of.get(route.entry) in panel.knobs_reversed
        or notes.routes[route.id] == "cancelling"
        or (route is sight.route_from(route.buttons[0]) and _is_awaited(sight, route))
    ):
        return
    last_change = max(notes.track_changed_at.get(track, 0) for track in route.tracks)
    busy = any(train.tracks & set(route.short_of_berth) for train in sight.here)
    if busy or sight.now - max(last_change, notes.route_changed_at[route.id]) < SHOULD_HAVE_FREED:
        return
    # If no track circuit has seen the train, the panel takes the route for unused: it must be cancelled.
    signal, used = route.buttons[0], route is not sight.route_from(route.buttons[0])
    newer = sight.route_from(signal) if used else None  # the signal's lamp is then lit for that one
    only_the_overlap = newer and all(panel.tracks[t] != "white" or t in newer.tracks for t in route.tracks)
    if only_the_overlap or panel.signals[route.entry].lock == "free":
        if sight.now - last_change > sight.station.settings.overlap_release * 1000 + SHOULD_HAVE_FREED:
            yield Advice(
                say("The overlap of {route} has stayed locked. Free it.", route=route.id),
                Press((route.buttons[-1], "OYN")),
                UNWANTED_ROUTE_RELEASED,
            )
    elif (used or route.tracks[0] in sight.failed) and last_change >= notes.route_changed_at[route.id]:
        # With a section that no train has reached, the panel waits as it would for a cancellation.
        reached = all(
            notes.track_changed_at.get(t, -1) >= notes.route_changed_at[route.id] or t in sight.failed
            for t in route.tracks
        )
        if not reached and sight.now - last_change < sight.station.settings.cancellation * 1000:
            return
        if any(each.next_signal == signal and each.tracks and not each.standing for each in sight.here):
            return  # it may yet run past
        if any(sight.is_obstructed(t) and notes.seen_clear.get(t) is None for t in route.short_of_berth):
            return  # a red strip that he has yet to look into
        stuck = (t for t in route.tracks if notes.minor.get(t) == "sub_route" and not notes.seen_clear.get(t))
        steps = [step for track in stuck for step in see_for_yourself(sight, track)]
        if not (steps := steps or see_line_clear(sight, route)):
            text = say(
                "The route {route} has stayed locked behind the train. Free its next section.", route=route.id
            )
            steps = [Advice(text, Press((signal, "EUYN")), NO_EMERGENCY_RELEASE_UNDER_TRAIN)]
        yield from steps
    elif panel.signals[route.entry].aspect not in ("red", "dark", "on"):
        yield Advice(
            say("No train needs {signal}. Put it back.", signal=signal),
            Press((signal, "EGGN")),
            UNWANTED_ROUTE_RELEASED,
        )
    else:
        yield Advice(
            say("No train needs the route {route}. Cancel it.", route=route.id),
            Press((signal, "EUUYN")),
            UNWANTED_ROUTE_RELEASED,
        )


def _is_awaited(sight: Sight, route: Route) -> bool:
    for train in sight.here:
        signal = sight.station.yard.signals[train.next_signal] if train.next_signal else None
        if signal is None or signal.faces is not route.signal.faces:
            continue
        onward = sight.route_from(signal.id) if signal.kind == "home" else None
        by_this_starter = signal.kind == "home" and (onward is None or onward.exit == route.entry)
        if (
            signal.id == route.buttons[0]
            or by_this_starter
            or (route.signal.kind == "advanced" and signal.kind not in ("advanced", "intermediate_block"))
            or route.signal.kind == "intermediate_block"
        ):
            return True
    return False


def _crank_handles(sight: Sight, wanted: list[Route]) -> Duties:
    notes = sight.notes
    for handle, state in sight.panel.crank_handles.items():
        if state == "in":
            continue
        lies = {point: lie for route in wanted for point, lie in route.all_points.items()}
        points = sight.station.yard.crank_handles[handle]
        needed = [point for point in points if point in lies]
        to_crank = any(p in sight.failed and p not in notes.clamped for p in needed)
        to_throw = any(p not in sight.failed and sight.panel.points[p].position != lies[p] for p in needed)
        if (to_crank and not to_throw) or any(map(sight.is_being_cranked, points)):
            continue
        if state == "out":
            text = say("Have crank handle {handle} put back.", handle=handle)
            yield from sight.once(text, Call(Staff.POINTSMAN, Topic.RETURN_HANDLE), CRANK_HANDLE_RETURNED)
        else:
            yield Advice(
                say("Lock crank handle {handle} in.", handle=handle),
                Press((handle, "GBRN")),
                CRANK_HANDLE_RETURNED,
            )


def _is_wanted(sight: Sight, signal: Signal) -> bool:
    return signal.id not in sight.station.king_of and any(
        each.stage in ("approaching", "in_station") for each in sight.here
    )


def _set_points(sight: Sight, signal: Signal, in_use: set[PointId]) -> Duties:
    """Normal when the main line is clear; else for a line that is."""
    routes, lying = _ways_through(sight.station, signal.id), sight.lying
    lies = lying.items()
    line = next((r.line for r in routes if r.points.items() <= lies), None)
    is_taken = line is not None and not sight.is_clear(line)
    # Points that the next movement would only throw again are left for it.
    if not is_taken and ("R" not in lying.values() or _is_wanted(sight, signal)):
        return
    clear = [route for route in routes if route.line is None or sight.is_clear(route.line)]
    best = min(clear, key=lambda route: list(route.points.values()).count("R"), default=None)
    if best is None:
        return
    wrong = [point for point, lie in best.points.items() if lying[point] != lie]
    if line and is_taken:
        can_all_go = all(map(sight.can_throw, wrong)) and in_use.isdisjoint(wrong)
        if wrong and can_all_go and _needs_protecting(sight, line, signal):
            text = say("Set point {point} against the occupied line.", point=wrong[0])
            yield Advice(text, Press((wrong[0], "WWN")), POINTS_AGAINST_OCCUPIED_LINE, at_once=True)
        return
    if "R" in best.points.values():
        return
    others = {point for route in routes for point in route.points} - set(best.points)
    wrong += [point for point in sorted(others) if lying[point] == "R"]
    if point := next((each for each in wrong if sight.can_throw(each) and each not in in_use), None):
        yield Advice(
            say("Put point {point} back to normal.", point=point),
            Press((point, "WWN")),
            POINTS_BACK_TO_NORMAL,
        )


def _outgoing_points(sight: Sight, in_use: set[PointId]) -> Duties:
    """Those that no arriving train meets. In a larger yard, any that are left once every line is clear."""
    if not sight.is_quiet:
        return
    station = sight.station
    is_empty = not station.is_wayside and all(map(sight.is_clear, station.yard.lines.values()))
    for point, view in sight.panel.points.items():
        if view.position != "R" or point in in_use or not sight.can_throw(point):
            continue
        if is_empty or not any(
            point in each.points for each in station.routes.values() if each.signal.kind == "home"
        ):
            yield Advice(
                say("Put point {point} back to normal.", point=point),
                Press((point, "WWN")),
                POINTS_BACK_TO_NORMAL,
            )


@lru_cache(maxsize=64)
def _ways_through(station: Station, signal: SignalId) -> list[Route]:
    """In from a home signal, or out to a last stop signal."""
    if station.yard.signals[signal].kind == "home":
        return [route for route in station.routes_from[signal] if route.kind == "main" and route.line]
    return [route for route in station.routes_to[signal] if route.kind == "main"]


def _needs_protecting(sight: Sight, line: Line, home: Signal) -> bool:
    """Something stands on it, and these points are not its own road out."""
    trains = [each for each in sight.here if each.on_line == line.id]
    for train in trains:
        due_out = not train.stops or (train.departs or 0) - sight.now <= ABOUT_TO_LEAVE
        if (
            due_out
            and not train.ends_here
            and sight.station.yard.neighbours[train.destination].side is not home.faces
        ):
            return False
    vehicles = any(sight.notes.seen_clear.get(track) is False for track in line.tracks)
    return vehicles or sight.is_blocked(line) or any(each.standing for each in trains)
