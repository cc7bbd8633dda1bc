"""The king knobs and the fog knobs."""

from app.base.text import say
from app.layout.gear import Knob
from app.layout.route import Route
from app.rules.requirements.automatic_block import (
    KING_KNOB_NORMAL_TO_DIVERT,
    MAIN_LINE_KEPT_AUTOMATIC,
    MARKER_LIT_AFTER_FOG,
    MARKER_OUT_IN_FOG,
)
from app.rules.requirements.automatic_failures import SIGNALS_BY_HAND_WHILE_SUSPENDED
from app.shift.commands import Turn
from app.shift.view import TrainView
from app.training.model.duties.despatch import cripple_toward, is_kept_for_one_train
from app.training.model.duties.reception import receptions
from app.training.model.duties.securing import troubles
from app.training.model.sight import Advice, Duties, Sight

SOON = 300_000  # milliseconds
BEFORE_LONG = 1_800_000


def knob_duties(sight: Sight) -> Duties:
    for knob in sight.station.yard.knobs.values():
        work = _fog_knob if knob.kind == "fog" else _king_knob
        yield from work(sight, knob, knob.id in sight.panel.knobs_reversed)


def _fog_knob(sight: Sight, knob: Knob, is_reversed: bool) -> Duties:
    if sight.fog and not is_reversed:
        text = say("Fog: put out the A marker of {signal}.", signal=knob.signal)
        yield Advice(text, Turn(knob.id, "reverse"), MARKER_OUT_IN_FOG)
    elif is_reversed and not sight.fog:
        text = say("The fog has lifted: light the A marker of {signal} again.", signal=knob.signal)
        yield Advice(text, Turn(knob.id, "normal"), MARKER_LIT_AFTER_FOG)


def _king_knob(sight: Sight, knob: Knob, is_reversed: bool) -> Duties:
    routes = sight.station.king_routes[knob.id]
    by_hand = _something_has_failed(sight, routes) or _a_loop_is_wanted(sight, routes)
    if by_hand and is_reversed:
        text = say("Put king knob {knob} to normal, to work by hand.", knob=knob.id)
        suspended = any(map(sight.is_suspended, _ends(sight, routes)))
        reason = SIGNALS_BY_HAND_WHILE_SUSPENDED if suspended else KING_KNOB_NORMAL_TO_DIVERT
        yield Advice(text, Turn(knob.id, "normal"), reason)
    elif (
        not (by_hand or is_reversed) and _can_reverse(sight, routes) and not _next_train_stops(sight, routes)
    ):
        text = say("Reverse king knob {knob}, so that the main line works itself.", knob=knob.id)
        yield Advice(text, Turn(knob.id, "reverse"), MAIN_LINE_KEPT_AUTOMATIC)


def _ends(sight: Sight, routes: tuple[Route, ...]) -> set[str]:
    chains = sight.station.chain_of
    return {chains[route.entry].neighbour for route in routes if route.entry in chains}


def _something_has_failed(sight: Sight, routes: tuple[Route, ...]) -> bool:
    station, ahead = sight.station, routes[-1].neighbour or ""
    onward = station.chain(ahead, outward=True)
    return (
        any(name in sight.failed or sight.is_suspended(name) for name in _ends(sight, routes))
        or cripple_toward(sight, ahead) is not None
        or is_kept_for_one_train(sight, ahead)
        or any(troubles(sight, route) for route in routes)
        or (onward is not None and any(each.id in sight.notes.defective for each in onward.signals))
    )


def _on_its_line(sight: Sight, routes: tuple[Route, ...]) -> list[TrainView]:
    """The trains that leave by the knob's last signal, or will end or turn off after its first."""

    def comes_by_it(train: TrainView) -> bool:
        goes_back = train.is_for == train.origin  # or starts here
        return sight.station.block_sections[train.origin].home is routes[0].signal and not goes_back

    return [each for each in sight.trains if each.is_for == routes[-1].neighbour or comes_by_it(each)]


def _a_loop_is_wanted(sight: Sight, routes: tuple[Route, ...]) -> bool:
    home = routes[0]
    ours = _on_its_line(sight, routes)

    def is_leaving_one(train: TrainView) -> bool:
        on_the_main = home.line is not None and home.line.id == train.on_line
        in_a_loop = train.stage == "in_station" and bool(train.on_line or train.stops) and not on_the_main
        return in_a_loop and (train.departs or 0) - sight.now <= SOON

    def is_coming_to_one(train: TrainView) -> bool:
        if train.stage != "approaching" or not (train.stops or train.is_for != routes[-1].neighbour):
            return False
        best = receptions(sight, train, home.entry)
        return not best or best[0].line is not home.line or train.is_for != routes[-1].neighbour

    return any(is_leaving_one(each) or is_coming_to_one(each) for each in ours)


def _next_train_stops(sight: Sight, routes: tuple[Route, ...]) -> bool:
    """Then the knob would only have to come back."""
    ours = _on_its_line(sight, routes)
    coming = (t for t in ours if t.stage in ("offered", "expected"))
    train = min(coming, key=lambda each: each.due or 0, default=None)
    through = any(t.stage == "approaching" for t in ours)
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
