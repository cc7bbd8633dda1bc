"""Caution orders, and warnings of a defective home signal ahead."""

from app.base.text import say
from app.layout.route import Route
from app.rules.authorities import (
    CAUTION_ORDER,
    FOREWARNING,
    NIL_CAUTION,
)
from app.rules.requirements.cautions import CAUTION_ORDER_GIVEN, FAILED_HOME_FOREWARNED, NIL_CAUTION_GIVEN
from app.rules.requirements.requirement import Requirement
from app.shift.view import TrainView
from app.training.model.duties.securing import hand_over
from app.training.model.road import Road
from app.training.model.sight import Advice, Sight


def notices_for(sight: Sight, train: TrainView) -> list[tuple[str, Requirement]]:
    """The forms that it must stop for, though they let it pass nothing. Each with its requirement."""
    name, notices = train.destination, []
    if name in sight.notes.restrictions or sight.dead_gates(name):
        notices.append((CAUTION_ORDER, CAUTION_ORDER_GIVEN))
    elif sight.station.settings.notice_station and sight.working(name).gives_caution_orders:
        notices.append((NIL_CAUTION, NIL_CAUTION_GIVEN))
    return [*notices, *([(FOREWARNING, FAILED_HOME_FOREWARNED)] if name in sight.notes.forewarnings else [])]


def give_notices(road: Road, train: TrainView, first: Route) -> list[Advice]:
    sight = road.sight
    for form, requirement in () if road.is_off(first) or first.neighbour else notices_for(sight, train):
        if not train.standing and form not in sight.notes.papers.get(train.train, {}):
            return [
                Advice(say("Keep the starter at on: {train} must stop for its papers.", train=train.train))
            ]
        if steps := hand_over(sight, train, form, [], first, requirement):
            return steps
    return []
