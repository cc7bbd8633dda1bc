"""Points that are handed to the maintainer, and points that must be tested before they are trusted."""

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import Text, listed, say, tr
from app.layout.ids import PointId
from app.rules.authorities import DISCONNECTION, TO_THE_MAINTAINER
from app.rules.register_list import DIARY, POINTS_TESTED
from app.rules.requirements.points import (
    CONTROL_TOLD_OF_DISCONNECTION,
    DISCONNECTION_NOTICE_SIGNED,
    POINT_TEST_ENTERED,
    POINTS_TESTED_AFTER_MOVE,
)
from app.shift.commands import Call, Enter, Issue, Press
from app.shift.paperwork import signature
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties, Sight


def point_duties(road: Road) -> Duties:
    sight, notes = road.sight, road.sight.notes
    in_use = {point for route in road.wanted for point in route.all_points}
    for name, word in notes.disconnections.items():
        if word is Topic.DISCONNECTION:
            yield from _allow_disconnection(sight, PointId(name))
        elif word is Topic.RECONNECT and name not in notes.to_test:
            text = say("Point {point} works both ways. Sign its reconnection.", point=name)
            yield _sign(sight, name, text, reconnected_at=sight.clock_face, tested="yes")
    for point in map(PointId, notes.to_test):
        if point not in in_use and _can_be_tested(sight, point):
            text = say("Test point {point}: work it both ways, and watch its indication.", point=point)
            yield Advice(text, Press((point, "WWN")), POINTS_TESTED_AFTER_MOVE)
    if notes.diary_is_due and not any(_is_soon_tested(sight, PointId(each)) for each in notes.to_test):
        values = {"entry": str(POINTS_TESTED), "sm_signature": signature(sight.station)}
        yield Advice(
            say("Enter the test of the points in the diary."),
            Enter(DIARY.name, None, values),
            POINT_TEST_ENTERED,
        )


def _is_soon_tested(sight: Sight, point: PointId) -> bool:
    is_running = not sight.panel.points[point].detected and point not in sight.failed
    return is_running or _can_be_tested(sight, point) or point in sight.notes.clamped


def _can_be_tested(sight: Sight, point: PointId) -> bool:
    if point not in sight.notes.disconnections:
        return sight.can_throw(point)
    handle = sight.station.yard.points[point].crank
    is_in = handle is None or sight.panel.crank_handles[handle] == "in"
    return is_in and sight.is_free(point) and sight.panel.points[point].detected


def _allow_disconnection(sight: Sight, point: PointId) -> Duties:
    if not (sight.is_quiet and sight.is_free(point)) or sight.notes.given:
        yield Advice(say("Wait until no train needs point {point}.", point=point))
        return
    text = say("Tell Control that point {point} is to be disconnected.", point=point)
    yield from sight.once(
        text, Call(Staff.CONTROL, Topic.DISCONNECTED, (point,)), CONTROL_TOLD_OF_DISCONNECTION
    ) or [
        _sign(
            sight,
            point,
            say("Sign the disconnection notice for point {point}.", point=point),
            disconnected_at=sight.clock_face,
        )
    ]


def _sign(sight: Sight, point: str, text: Text, **more: str) -> Advice:
    routes = (each for each in sight.station.routes.values() if point in each.all_points)
    values = {"gear": point, "work": tr("Routine maintenance"), **more}
    values |= {
        "signal": listed(dict.fromkeys(each.entry for each in routes)),
        "station_master": signature(sight.station),
    }
    return Advice(text, Issue(DISCONNECTION, TO_THE_MAINTAINER, values), DISCONNECTION_NOTICE_SIGNED)
