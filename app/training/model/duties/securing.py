"""Getting a train past a signal that will not clear: the road made safe by hand, then the paper."""

from collections.abc import Sequence

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Signal
from app.layout.ids import POSITION_WORDS, PointId, Position
from app.layout.route import Route
from app.railway.authority import needs_hand_signal
from app.rules.authorities import MESSAGE_BOOKS
from app.rules.requirements.cases import authority_past
from app.rules.requirements.emergencies import (
    NO_EMERGENCY_RELEASE_UNDER_TRAIN,
    SETTING_SEEN_BEFORE_CALLING_ON,
)
from app.rules.requirements.points import FAILED_POINT_CRANKED
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.roads import (
    CLAMPING_SEEN,
    GATES_CLOSED_FOR_AUTHORITY,
    HAND_SIGNAL_SHOWN,
    POINTS_CLAMPED,
)
from app.rules.requirements.trains import ROAD_SAFE_FOR_TRAIN
from app.shift.commands import Call, Inspect, Issue, Press
from app.shift.paperwork import signature
from app.shift.view import TrainView
from app.training.model.duties.failures import see_for_yourself
from app.training.model.duties.particulars import fill
from app.training.model.sight import Advice, Duties, Sight


def troubles(sight: Sight, route: Route) -> set[str]:
    """The failed gear that keeps this route's signal at on."""
    if not sight.failed:
        return set()
    dark = {route.ahead.id} if route.ahead and sight.panel.signals[route.ahead.id].aspect == "dark" else set()
    gates = (f"LX{gate}" for gate in route.gates)
    needed = {
        *(each.id for each in route.signals),
        *route.proved_clear,
        *route.all_points,
        *gates,
        *(dark if route.kind == "main" else ()),
    }
    return needed & sight.failed


def see_line_clear(sight: Sight, route: Route) -> list[Advice]:
    tracks = dict.fromkeys(
        (
            *route.tracks,
            *route.overlap_tracks,
            *(
                t
                for p in route.all_points
                for t in sight.station.yard.points[p].tracks
                if sight.panel.points[p].position != route.all_points[p]
            ),
        )
    )
    unseen = (
        t
        for t in tracks
        if t in sight.failed
        and (sight.panel.tracks[t] == "red" or t in sight.panel.fused)
        and not sight.notes.seen_clear.get(t)
    )
    return [
        step
        for track in unseen
        if sight.station.is_within_a_walk(track)
        for step in see_for_yourself(sight, track)
    ]


def see_setting(sight: Sight, route: Route) -> list[Advice]:
    """Before calling a train on over a failed section: each point that has moved since he was there."""
    notes = sight.notes
    looks = [notes.heard(Staff.SITE, Topic.INSPECT, track) for track in route.tracks if track in sight.failed]
    if not any(each is not None for each in looks):
        return []
    for point in route.points:
        places = (point, *sight.station.yard.points[point].tracks)
        seen = [*looks, *(notes.heard(Staff.SITE, Topic.INSPECT, each) for each in places)]
        if (moved := notes.point_changed_at.get(point, -1)) <= max(each or 0 for each in seen):
            continue
        if (notes.said(Staff.SITE, Topic.INSPECT, point) or -1) >= moved:
            return [Advice(say("You are on your way to {track}.", track=point))]
        text = say("Point {point} has moved since you looked. Go and see how it is set.", point=point)
        return [Advice(text, Inspect(point), SETTING_SEEN_BEFORE_CALLING_ON)]
    return []


def set_points(sight: Sight, route: Route) -> list[Advice]:
    """One by one. Empty once they all lie right."""
    steps = {point: list(_set_point(sight, point, lie)) for point, lie in route.all_points.items()}
    # Those that work go first: a crank handle, once it is out, stops every motor of its group.
    by_motor = [step for point in steps if point not in sight.failed for step in steps[point]]
    return by_motor or [step for each in steps.values() for step in each]


def _set_point(sight: Sight, point: PointId, lie: Position) -> Duties:
    view, gear, notes = sight.panel.points[point], sight.station.yard.points[point], sight.notes
    waiting = Advice(say("Wait for the points to go over."))
    if view.detected and view.position == lie:
        return
    if view.detected or point not in sight.failed:
        if not (view.detected and sight.is_free(point)) or (
            gear.crank and sight.panel.crank_handles[gear.crank] != "in"
        ):
            yield waiting
        elif any(sight.panel.tracks[track] == "red" for track in gear.tracks):
            text = say("You have seen it clear. Throw point {point} with the emergency button.", point=point)
            yield Advice(text, Press((point, "EWN")), NO_EMERGENCY_RELEASE_UNDER_TRAIN)
        else:
            yield Advice(
                say("Set point {point} for the train.", point=point),
                Press((point, "WWN")),
                ROAD_SAFE_FOR_TRAIN,
            )
        return
    if notes.cranked.get(point) == POSITION_WORDS[lie]:
        if sight.is_being_cranked(point):
            yield Advice(say("Wait for the pointsman."))
        elif point in notes.will_not_move:
            yield Advice(say("Point {point} will not go over. Wait for the maintainer.", point=point))
    elif gear.crank is None:
        yield Advice(say("Point {point} has no crank handle. Wait for the maintainer.", point=point))
    elif point in notes.clamped or any(map(sight.is_obstructed, gear.tracks)):
        yield waiting
    elif sight.panel.crank_handles[gear.crank] == "in":
        if (
            not any(sight.panel.points[each].locked for each in sight.station.yard.crank_handles[gear.crank])
            or view.locked
        ):
            yield Advice(
                say("Release crank handle {handle}.", handle=gear.crank),
                Press((gear.crank, "GBN")),
                FAILED_POINT_CRANKED,
            )
        else:
            yield waiting
    elif sight.panel.crank_handles[gear.crank] == "timing":
        yield Advice(say("Wait for crank handle {handle}.", handle=gear.crank))
    else:
        text = say("Have point {point} cranked for the train.", point=point)
        yield Advice(
            text, Call(Staff.POINTSMAN, Topic.CRANK, (point, POSITION_WORDS[lie])), FAILED_POINT_CRANKED
        )


def secure(sight: Sight, train: TrainView, route: Route) -> list[Advice]:
    """Empty once the road is seen clear, set, clamped, and its gates are shut."""
    procedure = authority_past(route.signal.kind)
    gates = [gate for gate in route.gates if sight.station.yard.gates[gate].track]
    if steps := see_line_clear(sight, route) or set_points(sight, route):
        return steps
    for point in route.points:
        if point not in sight.notes.clamped:
            text = say("Go with the pointsman, and see point {point} clamped and padlocked.", point=point)
            steps += sight.once(
                text, Call(Staff.POINTSMAN, Topic.CLAMP, (point,)), POINTS_CLAMPED.under(procedure)
            ) or [Advice(say("Wait until the points are clamped."))]
        elif sight.notes.said(Staff.POINTSMAN, Topic.UNCLAMP, point) is not None:
            steps.append(Advice(say("Wait for the pointsman.")))
        elif point in sight.notes.clamps_unseen:
            text = say("Go and see the clamp on point {point} for yourself.", point=point)
            steps.append(Advice(text, Inspect(point), CLAMPING_SEEN.under(procedure)))
    return steps + sight.close_gates(gates, train.train, GATES_CLOSED_FOR_AUTHORITY.under(procedure))


def hand_over(
    sight: Sight,
    train: TrainView,
    form: str,
    signals: Sequence[Signal] | None,
    route: Route | None,
    requirement: Requirement,
) -> list[Advice]:
    """Empty once the train holds it."""
    notes = sight.notes
    named = all(
        (train.train, each.id.upper()) in notes.authorities or each.id in notes.passed.get(train.train, {})
        for each in signals or ()
    )
    if form in notes.papers.get(train.train, {}) and named:
        return []
    values = fill(sight, form, train, signals, route) | {"station_master": signature(sight.station)}
    if form in MESSAGE_BOOKS:
        text = say(
            "Enter the line clear for {train} in the message book, {form}.", train=train.train, form=form
        )
    elif not train.standing:
        return [
            Advice(
                say(
                    "Wait for {train} to stop at {signal}.", train=train.train, signal=train.next_signal or ""
                )
            )
        ]
    else:
        text = say("Fill in {form} for {train}, and hand it over.", form=form, train=train.train)
    return [Advice(text, Issue(form, train.train, values), requirement)]


def wave_on(sight: Sight, train: TrainView, route: Route) -> list[Advice]:
    signal = route.buttons[0]
    text = say("Have a proceed hand signal shown at {signal}.", signal=signal)
    steps = sight.once(
        text,
        Call(Staff.POINTSMAN, Topic.HAND_SIGNAL, (signal,)),
        HAND_SIGNAL_SHOWN.under(authority_past(route.signal.kind)),
    )
    return (steps if needs_hand_signal(route.signal, sight.station) or route.points else []) or [
        Advice(say("Watch {train} pass {signal}.", train=train.train, signal=signal))
    ]
