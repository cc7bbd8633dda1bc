"""A road that no signal protects: made safe before the paper, and kept so until the train has passed."""

from collections.abc import Callable

from app.base.events import Event, FormIssued, GateChanged, RouteChanged, Spoken, TrainMoved
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import Text, listed, say
from app.layout.ids import GateId, RouteId, SignalId
from app.layout.route import Route, Section
from app.railway.trains.journey import Journey
from app.rules.authorities import ON_TO_OBSTRUCTED
from app.rules.requirements.cases import authority_past
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.roads import (
    CLAMPED_BEFORE_HAND_SIGNAL,
    CLAMPING_SEEN,
    GATES_CLOSED_FOR_AUTHORITY,
    LINE_SEEN_CLEAR,
    NO_CONFLICT_WITH_AUTHORITY,
    POINTS_CLAMPED,
    POINTS_SET_FOR_AUTHORITY,
    ROAD_CLEAR_FOR_AUTHORITY,
    ROAD_KEPT_UNTIL_PASSED,
)
from app.training.examiner.duties.emergencies import check_seen
from app.training.examiner.facts import Facts
from app.training.examiner.papers import BEHIND, PaperMonitor, named_signals, road_from, to_be_clamped


class RoadSecured(PaperMonitor):
    """SR 9.06(1), GR 3.69 and 3.70: all that the signal would have proved, proved by hand."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._delegated: set[str] = set()

    def hear(self, event: Event) -> None:
        super().hear(event)
        match event:
            case Spoken(incoming=True, topic=Topic.CLAMP_ALONE, subject=point):
                self._delegated.add(point)
            case Spoken(incoming=True, topic=Topic.CLAMP | Topic.INSPECT, subject=point):
                self._delegated.discard(point)

    def read(self, paper: FormIssued, journey: Journey) -> None:
        facts = self.facts
        for signal in named_signals(facts, paper):
            is_his = not signal.is_automatic and signal.faces is journey.train.heading
            if not is_his or facts.railway.lineside.is_off(signal.id):
                continue
            procedure, route = BEHIND.get(paper.form, authority_past(signal.kind)), road_from(facts, signal)
            if route is None and paper.values.get("relief_line") != "wrong":
                done = say("The points beyond {signal} were not set for any route.", signal=signal.id)
                self.find(
                    POINTS_SET_FOR_AUTHORITY.under(procedure),
                    done,
                    say("Set the road before you give the authority."),
                )
            elif route:
                self._check(route, journey, procedure, paper)

    def _check(self, route: Route, journey: Journey, procedure: Requirement, paper: FormIssued) -> None:
        facts, outdoors, first = self.facts, self.facts.outdoors, say("That comes before the authority.")
        if loose := [point for point in to_be_clamped(facts, route) if not outdoors.points[point].clamped]:
            self.find(
                POINTS_CLAMPED.under(procedure),
                say("Point {point} was not clamped and padlocked.", point=listed(loose)),
                first,
            )
        if unwitnessed := [
            point for point in route.points if point in self._delegated and point not in loose
        ]:
            done = say("You left the clamping of point {point} to the pointsman.", point=listed(unwitnessed))
            self.find(CLAMPING_SEEN.under(procedure), done, say("You must see it done yourself."))
        for gate in route.gates:
            if facts.yard.gates[gate].track and not outdoors.gates[gate].closed:
                self.find(
                    GATES_CLOSED_FOR_AUTHORITY.under(procedure),
                    say("Gate {gate} was not closed.", gate=gate),
                    first,
                )
        runs_up_to_vehicles = (
            paper.form == ON_TO_OBSTRUCTED or route.kind == "shunt" or paper.values.get("obstructed") == "yes"
        )
        needed = route.short_of_berth if runs_up_to_vehicles else route.tracks + route.overlap_tracks
        check_seen(facts, needed, paper.form, LINE_SEEN_CLEAR.under(procedure))
        own = {tile.track for tile, _ in journey.train.trail}
        near = (
            track
            for track in needed
            if track not in own and not (route.neighbour and facts.working(route.neighbour).is_on_the_panel)
        )
        if taken := [track for track in near if outdoors.occupancy.is_occupied(track)]:
            done = say("{track} was occupied when you gave {form}.", track=listed(taken), form=paper.form)
            self.find(
                ROAD_CLEAR_FOR_AUTHORITY.under(procedure),
                done,
                say("The line must be as clear as if the signal were off."),
            )
        for lock in facts.railway.interlocking.locking:
            if lock.called and route.is_against(lock.route) and lock.route.buttons[0] != route.entry:
                done = say("The route {route} was set across the road that you gave.", route=lock.route.id)
                self.find(
                    NO_CONFLICT_WITH_AUTHORITY.under(procedure),
                    done,
                    say("Keep every conflicting signal at on."),
                )


class RoadKept(PaperMonitor):
    """Judged by what he orders, and not by whether the train gets there first."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._roads: dict[tuple[str, str], Route] = {}  # by train and signal
        self._passed: set[tuple[str, str]] = set()

    def read(self, paper: FormIssued, journey: Journey) -> None:
        train = journey.train.number
        for signal in named_signals(self.facts, paper):
            route = road_from(self.facts, signal)
            if route and not signal.is_automatic and signal.faces is journey.train.heading:
                self._check_not_crossed(route, train)
                self._roads[train, signal.id] = route
                self._passed.discard((train, signal.id))

    def hear(self, event: Event) -> None:
        self._roads = {key: route for key, route in self._roads.items() if self._lies_ahead(key, route)}
        super().hear(event)
        match event:
            case TrainMoved(train, "passed", signal) if (train, signal) in self._roads:
                self._passed.add((train, signal))
            case Spoken(Staff.POINTSMAN, True, _, Topic.HAND_SIGNAL, signal):
                self._check_clamped(SignalId(signal))
            case RouteChanged(route, "called"):
                self._check_not_crossed(self.facts.station.routes[RouteId(route)])
            case Spoken(incoming=True, topic=Topic.UNCLAMP, subject=point):
                for train, road in self._yet_to_clear(lambda section: point in section.points):
                    self._spoilt(
                        road,
                        say(
                            "Point {point} was unclamped before {train} had passed.", point=point, train=train
                        ),
                    )
            case GateChanged(gate, "open") if self.facts.yard.gates[GateId(gate)].track:
                for train, road in self._yet_to_clear(lambda section: gate in section.gates):
                    self._spoilt(
                        road, say("Gate {gate} was opened before {train} had passed.", gate=gate, train=train)
                    )

    def _check_clamped(self, name: SignalId) -> None:
        """A shunt move on its token is waved out with no clamps."""
        facts = self.facts
        signal = facts.yard.signals[name]
        route = road_from(facts, signal)
        drivers = (each.driver for each in facts.journeys.values() if each.driver.next_signal() is signal)
        for_a_train = any(each.order is None or each.order.kind != "shunt" for each in drivers)
        if (
            route
            and for_a_train
            and not all(facts.outdoors.points[each].clamped for each in to_be_clamped(facts, route))
        ):
            done = say(
                "A proceed hand signal was shown at {signal} before the points were clamped.", signal=name
            )
            self.find(
                CLAMPED_BEFORE_HAND_SIGNAL.under(authority_past(signal.kind)),
                done,
                say("Secure the road first."),
            )

    def _sections_ahead(self, key: tuple[str, str], route: Route) -> tuple[Section, ...]:
        """Those that the tail of the train has yet to clear."""
        journey = self.facts.journeys.get(key[0])
        if journey is None:
            return ()
        under = [
            n for n, track in enumerate(route.tracks) if any(t.track == track for t, _ in journey.train.trail)
        ]
        if key not in self._passed:
            return route.sections
        return route.sections[under[0] :] if under else ()

    def _lies_ahead(self, key: tuple[str, str], route: Route) -> bool:
        return any(each.track in route.short_of_berth for each in self._sections_ahead(key, route))

    def _yet_to_clear(self, has_it: Callable[[Section], bool]) -> list[tuple[str, Route]]:
        return [
            (key[0], route)
            for key, route in self._roads.items()
            if any(map(has_it, self._sections_ahead(key, route)))
        ]

    def _check_not_crossed(self, other: Route, its_train: str = "") -> None:
        for key, route in self._roads.items():
            train, signal = key
            if train == its_train or other.buttons[0] == signal or not route.is_against(other):
                continue
            if any(
                each.track in other.tracks + other.overlap_tracks for each in self._sections_ahead(key, route)
            ):
                self._spoilt(
                    route,
                    say(
                        "You gave the road {route} across the one that {train} held on paper.",
                        route=other.id,
                        train=train,
                    ),
                )

    def _spoilt(self, road: Route, done: Text) -> None:
        self.find(
            ROAD_KEPT_UNTIL_PASSED.under(authority_past(road.signal.kind)),
            done,
            say("Make sure of the whole road before a train moves, and keep it so."),
        )
