"""Points that the maintainer disconnects, or that a train has passed over with no signal."""

from collections.abc import Iterator

from app.base.events import (
    EntryWritten,
    Event,
    MemoGiven,
    PointChanged,
    RouteChanged,
    Spoken,
    TrainMoved,
)
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import POSITION_WORDS, PointId, RouteId, SignalId
from app.layout.route import Route
from app.rules.register_list import DIARY
from app.rules.requirements.points import (
    CONTROL_TOLD_OF_DISCONNECTION,
    DISCONNECTED_ONLY_WHEN_FREE,
    DISCONNECTION_NOTICE_SIGNED,
    POINT_TEST_ENTERED,
    POINTS_TESTED_AFTER_MOVE,
    POINTS_TESTED_BEFORE_ROUTE,
    RECONNECTED_BEFORE_USE,
    TESTED_BEFORE_RECONNECTION,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import road_from


class PointTests(Monitor):
    FOLLOWS = (PointChanged, RouteChanged)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._untested: dict[PointId, set[str | None]] = {}  # with the positions since detected
        self._diary_is_due = False

    def hear(self, event: Event) -> None:
        facts, notices = self.facts, self.facts.railway.works.disconnections
        match event:
            case TrainMoved(train, "passed", signal) if facts.station.has_absolute_block:
                on_paper = train in facts.journeys and facts.journeys[train].driver.caution
                route = road_from(facts, facts.yard.signals[SignalId(signal)]) if on_paper else None
                for point in route.points if route else ():
                    if facts.outdoors.points[point].clamped and facts.yard.points[point].kind != "key_locked":
                        self._untested[point] = set()
            case PointChanged(name, detected) if (point := PointId(name)) in self._untested:
                seen = self._untested[point]
                if seen or detected is None:  # it counts only once the point has been set moving
                    seen.add(detected)
                if seen.issuperset(POSITION_WORDS):
                    del self._untested[point]
                    self._diary_is_due |= point not in notices
            case MemoGiven(gear):
                self._untested.pop(PointId(gear), None)  # he has tested it both ways himself
            case EntryWritten(DIARY.name, None, values) if values.get("entry"):
                self._diary_is_due = False
            case Spoken(Staff.MAINTAINER, True, _, Topic.DISCONNECTING, name):
                self._check_disconnection(PointId(name))
            case Spoken(Staff.MAINTAINER, True, _, Topic.RECONNECT, name):
                self._untested[PointId(name)] = set()
            case Spoken(Staff.MAINTAINER, True, _, Topic.IN_USE, name) if name in self._untested:
                del self._untested[PointId(name)]
                done = say("You signed for point {point} without testing it.", point=name)
                self.find(
                    TESTED_BEFORE_RECONNECTION, done, say("Work it both ways, and watch its indication.")
                )
            case RouteChanged(route, "called"):
                self._check_tested(facts.station.routes[RouteId(route)])
                for point in facts.station.routes[RouteId(route)].all_points:
                    if notices.get(point) == "finished":
                        done = say(
                            "You set a route over point {point} before signing its reconnection.", point=point
                        )
                        self.find(RECONNECTED_BEFORE_USE, done, say("Until then it is out of use."))

    def _check_tested(self, route: Route) -> None:
        facts, locking = self.facts, self.facts.railway.interlocking.locking
        for point in route.points if route.kind != "calling_on" else ():
            machine = facts.outdoors.points[point]
            if point not in self._untested or point in facts.railway.works.disconnections or machine.clamped:
                continue
            is_held = any(each.route is not route for each in locking.holding_point(point))
            if not (
                is_held
                or point in facts.faults.present
                or any(map(facts.outdoors.reads_occupied, machine.point.tracks))
            ):
                del self._untested[point]
                done = say("You set a route over point {point} before testing it.", point=point)
                self.find(
                    POINTS_TESTED_BEFORE_ROUTE, done, say("Work it both ways, and watch its indication.")
                )

    def _check_disconnection(self, point: PointId) -> None:
        facts = self.facts
        under_a_train = any(map(facts.outdoors.occupancy.is_occupied, facts.yard.points[point].tracks))
        if under_a_train or facts.railway.interlocking.locking.holding_point(point):
            done = say("You allowed point {point} to be disconnected while a train needed it.", point=point)
            self.find(
                DISCONNECTED_ONLY_WHEN_FREE,
                done,
                say("Sign only when no route holds it, and no train is on it."),
            )
        if not (facts.is_cut_off or facts.has_said(Staff.CONTROL, Topic.DISCONNECTED, point)):
            done = say("Control was not told that point {point} would be disconnected.", point=point)
            self.find(CONTROL_TOLD_OF_DISCONNECTION, done, say("Consult Control first."))

    def owed(self) -> Iterator[Owed]:
        facts, notices = self.facts, self.facts.railway.works.disconnections
        if not (self._untested or notices or self._diary_is_due) or facts.trains_to_deal_with():
            return
        for point, state in notices.items():
            if state != "at_work" and facts.is_free(point) and not facts.trains_offered():
                done = say("The maintainer's notice for point {point} was not signed.", point=point)
                yield Owed(
                    (point, state),
                    600,
                    DISCONNECTION_NOTICE_SIGNED,
                    done,
                    say("Sign it when no train needs the point."),
                )
        for point in self._untested:
            if point not in notices and facts.is_free(point):
                done = say("Point {point} was not tested after an unsignalled move.", point=point)
                yield Owed(
                    point,
                    600,
                    POINTS_TESTED_AFTER_MOVE,
                    done,
                    say("Work it both ways, and watch its indication."),
                )
        if self._diary_is_due and not any(facts.outdoors.points[each].clamped for each in self._untested):
            done = say("The test of the points was not entered in the diary.")
            yield Owed("diary", 900, POINT_TEST_ENTERED, done, say("Enter it each time."))
