"""Points that the maintainer disconnects, or that a train has passed over with no signal."""

from collections.abc import Iterator

from app.base.events import EntryWritten, Event, MemoGiven, PointChanged, RouteChanged, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import POSITION_WORDS, PointId, RouteId, SignalId
from app.rules.register_list import DIARY
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import road_from

RULE = "SWR 4.1"


class PointTests(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._untested: dict[PointId, set[str]] = {}  # with the positions since detected
        self._diary_is_due = False

    def hear(self, event: Event) -> None:
        bench, notices = self.bench, self.bench.railway.works.disconnections
        match event:
            case TrainMoved(train, "passed", signal) if bench.station.has_absolute_block:
                on_paper = train in bench.journeys and bench.journeys[train].driver.caution
                route = road_from(bench, bench.yard.signals[SignalId(signal)]) if on_paper else None
                for point in route.points if route else ():
                    if bench.outdoors.points[point].clamped and bench.yard.points[point].kind != "key_locked":
                        self._untested[point] = set()
            case PointChanged(name, str(detected)) if name in self._untested:
                point = PointId(name)
                self._untested[point].add(detected)
                if len(self._untested[point]) == len(POSITION_WORDS):
                    del self._untested[point]
                    self._diary_is_due |= point not in notices
            case MemoGiven(gear):
                self._untested.pop(PointId(gear), None)  # he has tested it both ways himself
            case EntryWritten(DIARY.name, None, values) if values.get("entry"):
                self._diary_is_due = False
            case Spoken("maintainer", True, _, "disconnecting", name):
                self._check_disconnection(PointId(name))
            case Spoken("maintainer", True, _, "reconnect", name):
                self._untested[PointId(name)] = set()
            case Spoken("maintainer", True, _, "in-use", name) if name in self._untested:
                del self._untested[PointId(name)]
                done = say("You signed for point {point} without testing it.", point=name)
                self.find("serious", RULE, done, say("Work it both ways, and watch its indication."))
            case RouteChanged(route, "called"):
                for point in bench.station.routes[RouteId(route)].all_points:
                    if notices.get(point) == "finished":
                        done = say(
                            "You set a route over point {point} before signing its reconnection.", point=point
                        )
                        self.find("serious", RULE, done, say("Until then it is out of use."))

    def _check_disconnection(self, point: PointId) -> None:
        bench = self.bench
        under_a_train = any(map(bench.outdoors.occupancy.is_occupied, bench.yard.points[point].tracks))
        if under_a_train or bench.railway.interlocking.locking.holding_point(point):
            done = say("You allowed point {point} to be disconnected while a train needed it.", point=point)
            self.find("unsafe", RULE, done, say("Sign only when no route holds it, and no train is on it."))
        if not (bench.is_cut_off or bench.has_said("control", "disconnected", point)):
            done = say("Control was not told that point {point} would be disconnected.", point=point)
            self.find("lapse", RULE, done, say("Consult Control first."))

    def owed(self) -> Iterator[Owed]:
        bench, notices = self.bench, self.bench.railway.works.disconnections
        if not (self._untested or notices or self._diary_is_due) or bench.trains_to_deal_with():
            return
        for point, state in notices.items():
            if state != "at_work" and bench.is_free(point) and not bench.trains_offered():
                done = say("The maintainer's notice for point {point} was not signed.", point=point)
                yield Owed(
                    (point, state), 600, "serious", RULE, done, say("Sign it when no train needs the point.")
                )
        for point in self._untested:
            if point not in notices and bench.is_free(point):
                done = say("Point {point} was not tested after an unsignalled move.", point=point)
                yield Owed(
                    point, 600, "lapse", RULE, done, say("Work it both ways, and watch its indication.")
                )
        if self._diary_is_due and not any(bench.outdoors.points[each].clamped for each in self._untested):
            done = say("The test of the points was not entered in the diary.")
            yield Owed("diary", 900, "lapse", RULE, done, say("Enter it each time."))
