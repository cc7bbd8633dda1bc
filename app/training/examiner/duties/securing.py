"""A road that no signal protects: all that the signal would have proved, proved by hand and kept so."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, Spoken, TrainMoved
from app.base.talk.parties import AtGate, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, listed, say
from app.layout.gear import Signal
from app.layout.ids import GateId, PointId, SignalId, TrackId
from app.layout.route import Route, Section, positions
from app.railway.trains.journey import Journey
from app.rules.authorities import ON_TO_OBSTRUCTED, PASS_AT_ON
from app.rules.requirements import roads
from app.rules.requirements.cases import authority_past
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Call, Command, Press
from app.training.examiner.duties.emergencies import check_seen
from app.training.examiner.facts import Facts
from app.training.examiner.papers import (
    PaperMonitor,
    named_signals,
    procedure_behind,
    road_from,
    to_be_clamped,
)
from app.training.examiner.permissions import Breach, Permission

KEEP_IT_SO = say("Make sure of the whole road before a train moves, and keep it so.")


class OnPaper(Permission):
    """A road from a signal at on. It is judged by what he orders, and not by whether the train is quicker."""

    def __init__(
        self, facts: Facts, journey: Journey, route: Route, procedure: Requirement, with_overlap: bool
    ) -> None:
        super().__init__(journey.train.number)
        self.route, self._facts, self._journey, self._procedure = route, facts, journey, procedure
        self._has_passed = self._is_in = False
        self._overlap = route.overlap_sections if with_overlap and route.line else ()
        self._to_clamp = to_be_clamped(facts, route)
        # What did not hold at the start is told as a step that he left out, and not as one undone.
        self._is_new = True
        self._ordered: list[Breach] = []

    @property
    def ahead(self) -> tuple[Section, ...]:
        """What the tail of the train has yet to clear, with the overlap until it has stopped."""
        if not self._has_passed:
            return self.route.sections + self._overlap
        under = self._under_the_train()
        first = next((n for n, track in enumerate(self.route.tracks) if track in under), None)
        return () if first is None else self.route.sections[first:] + (() if self._is_in else self._overlap)

    def _under_the_train(self) -> set[TrackId | None]:
        return {tile.track for tile, _ in self._journey.train.trail}

    @property
    def is_used_up(self) -> bool:
        berth = self.route.line.tracks if self.route.line else ()
        return self.train not in self._facts.journeys or all(each.track in berth for each in self.ahead)

    def hear(self, event: Event) -> None:
        match event:
            case TrainMoved(self.train, "passed", self.route.entry):
                self._has_passed = True
            case TrainMoved(self.train, "stopped" | "arrived" | "passed") if self._has_passed:
                self._is_in |= self._journey.train.head_tile.track not in self.route.short_of_berth
            case Spoken(_, True, _, Topic.SHUNT_OVER, self.train):
                self.is_withdrawn = True

    def see(self, command: Command) -> None:
        match command:
            case Press(buttons) if {"WWN", "EWN"} & set(buttons):
                self._ordered += [self._moved(each) for each in positions(self.ahead) if each in buttons]
            case Call(Staff.POINTSMAN, Topic.UNCLAMP, (point,)) if not self._has_passed:
                if point in self._to_clamp:
                    done = say(
                        "You sent the pointsman to unclamp point {point} before {train} had passed.",
                        point=point,
                        train=self.train,
                    )
                    self._ordered.append(self._breach(point, roads.CLAMPS_LEFT_ON, done))
            case Call(AtGate(gate), Topic.OPEN) if not self._has_passed:
                if any(gate in each.gates for each in self.ahead):
                    self._ordered.append(self._opened(gate))

    def breaches(self) -> Iterator[Breach]:
        ordered, self._ordered = self._ordered, []
        yield from ordered
        ahead = self.ahead
        yield from self._points(ahead)
        yield from self._gates(ahead)
        yield from self._other_roads(ahead)
        self._is_new = False

    def _points(self, ahead: tuple[Section, ...]) -> Iterator[Breach]:
        machines, train = self._facts.outdoors.points, self.train
        needed = [each for each in self._to_clamp if any(each in section.points for section in ahead)]
        loose = [each for each in needed if not machines[each].clamped]
        if loose and self._is_new:
            done = say("Point {point} was not clamped and padlocked.", point=listed(loose))
            yield self._left_out(loose[0], roads.POINTS_CLAMPED, done)
            self._to_clamp = [each for each in self._to_clamp if each not in loose]
        elif loose:
            done = say("Point {point} was unclamped before {train} had passed.", point=loose[0], train=train)
            yield self._breach(loose[0], roads.ROAD_KEPT_UNTIL_PASSED, done)
        for point in positions(ahead):
            if machines[point].lie == self.route.all_points[point]:
                continue
            if self._is_new:
                done = say(
                    "Point {point} was not set to protect the road of {train}.", point=point, train=train
                )
                yield self._left_out(point, roads.POINTS_SET_FOR_AUTHORITY, done)
            else:
                yield self._moved(point)

    def _moved(self, point: PointId) -> Breach:
        done = say(
            "You moved point {point} while {train} held the road on paper.", point=point, train=self.train
        )
        return self._breach(point, roads.ROAD_KEPT_UNTIL_PASSED, done)

    def _gates(self, ahead: tuple[Section, ...]) -> Iterator[Breach]:
        # A gateman does not open under a train.
        reached = self._under_the_train() if self._has_passed else set()
        gates: list[GateId] = [gate for each in ahead if each.track not in reached for gate in each.gates]
        for gate in gates:
            crossing = self._facts.outdoors.gates[gate]
            if not crossing.gate.track or crossing.stays_closed:
                continue
            if self._is_new:
                done = say("Gate {gate} was not closed.", gate=gate)
                yield self._left_out(crossing.gate.gear, roads.GATES_CLOSED_FOR_AUTHORITY, done)
            else:
                yield self._opened(gate)

    def _opened(self, gate: GateId) -> Breach:
        done = say("Gate {gate} was opened before {train} had passed.", gate=gate, train=self.train)
        return self._breach(self._facts.yard.gates[gate].gear, roads.ROAD_KEPT_UNTIL_PASSED, done)

    def _other_roads(self, ahead: tuple[Section, ...]) -> Iterator[Breach]:
        facts, ours = self._facts, {each.track for each in ahead}
        signalled = [lock.route for lock in facts.railway.interlocking.locking if lock.called]
        others = (each for each in facts.permissions.of(OnPaper) if each.train != self.train)
        roads_given = [
            *((route, route.tracks + route.overlap_tracks) for route in signalled),
            *((each.route, tuple(section.track for section in each.ahead)) for each in others),
        ]
        for other, tracks in roads_given:
            is_its_own = other in signalled and self.route.entry in (other.entry, other.buttons[0])
            crosses = other is self.route or self.route.is_against(other)
            if is_its_own or not crosses or ours.isdisjoint(tracks):
                continue
            about = "crossed", frozenset((self.route.id, other.id))
            if self._is_new and other in signalled:
                done = say("The route {route} was set across the road that you gave.", route=other.id)
                requirement, should = (
                    roads.NO_CONFLICT_WITH_AUTHORITY,
                    say("Keep every conflicting signal at on."),
                )
                yield Breach(about, requirement.under(self._procedure), done, should)
            else:
                done = say(
                    "You gave the road {route} across the one that {train} held on paper.",
                    route=other.id,
                    train=self.train,
                )
                yield Breach(about, roads.ROAD_KEPT_UNTIL_PASSED.under(self._procedure), done, KEEP_IT_SO)

    def _left_out(self, gear: str, requirement: Requirement, done: Text) -> Breach:
        should = say("That comes before the authority.")
        return Breach(("road", self.train, gear), requirement.under(self._procedure), done, should)

    def _breach(self, gear: str, requirement: Requirement, done: Text) -> Breach:
        return Breach(("road", self.train, gear), requirement.under(self._procedure), done, KEEP_IT_SO)


class RoadSecured(PaperMonitor):
    """What he saw, and whom he took with him, can be judged only as the paper is given."""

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
            case Spoken(Staff.POINTSMAN, True, _, Topic.HAND_SIGNAL, signal):
                self._check_hand_signal(SignalId(signal))

    def read(self, paper: FormIssued, journey: Journey) -> None:
        facts, first = self.facts, journey.driver.next_signal()
        if paper.number in facts.wrong_forms:
            return  # that has failed the drill, and there is no right road for it
        for signal in named_signals(facts, paper):
            if first and signal is not first and signal.kind == first.kind == "starter":
                continue  # another line's: a slip in the writing, which leads him nowhere
            is_his = not (signal.is_automatic or signal.below) and signal.faces is journey.train.heading
            if not is_his or signal.kind == "routing" or facts.railway.lineside.is_off(signal.id):
                continue
            route = road_from(facts, signal)
            procedure = (
                authority_past(signal.kind) if paper.form == PASS_AT_ON else procedure_behind(facts, paper)
            )
            if route is None and paper.values.get("relief_line") != "wrong":
                done = say("The points beyond {signal} were not set for any route.", signal=signal.id)
                self.find(roads.POINTS_SET_FOR_AUTHORITY.under(procedure), done, self._to_set(signal))
            elif route:
                self._give(route, journey, procedure, paper)

    def _to_set(self, signal: Signal) -> Text:
        machines = self.facts.outdoors.points
        wrong = (
            [point for point, lie in route.points.items() if machines[point].lie != lie]
            for route in self.facts.station.roads_from(signal.id)
        )
        if points := min(wrong, key=len, default=None):
            return say("Set point {point} for the road before you give the authority.", point=listed(points))
        return say("Set the road before you give the authority.")

    def _give(self, route: Route, journey: Journey, procedure: Requirement, paper: FormIssued) -> None:
        facts, train = self.facts, journey.train.number
        runs_up_to_vehicles = (
            paper.form == ON_TO_OBSTRUCTED or route.kind == "shunt" or paper.values.get("obstructed") == "yes"
        )
        for earlier in facts.permissions.of(OnPaper, train):
            earlier.is_withdrawn |= earlier.route.entry == route.entry
        facts.permissions.give(OnPaper(facts, journey, route, procedure, not runs_up_to_vehicles))
        alone = [
            each for each in route.points if each in self._delegated and facts.outdoors.points[each].clamped
        ]
        if alone:
            done = say("You left the clamping of point {point} to the pointsman.", point=listed(alone))
            self.find(roads.CLAMPING_SEEN.under(procedure), done, say("You must see it done yourself."))
        needed = route.short_of_berth if runs_up_to_vehicles else route.tracks + route.overlap_tracks
        own = {tile.track for tile, _ in journey.train.trail}
        in_the_section = route.neighbour and facts.working(route.neighbour).is_on_the_panel
        near = [] if in_the_section else [track for track in needed if track not in own]
        if taken := [track for track in near if facts.outdoors.occupancy.is_occupied(track)]:
            done = say("{track} was occupied when you gave {form}.", track=listed(taken), form=paper.form)
            should = say("The line must be as clear as if the signal were off.")
            self.find(
                roads.ROAD_CLEAR_FOR_AUTHORITY.under(procedure), done, should, about=("track", taken[0])
            )
        to_see = tuple(track for track in (*route.tracks, *needed) if track not in own)
        check_seen(facts, to_see, paper.form, roads.LINE_SEEN_CLEAR.under(procedure))

    def _check_hand_signal(self, name: SignalId) -> None:
        """A shunt move on its token is waved out with no clamps."""
        facts = self.facts
        signal = facts.yard.signals[name]
        route = road_from(facts, signal)
        waiting = [each for each in facts.journeys.values() if each.driver.next_signal() is signal]
        trains = [
            each.train.number
            for each in waiting
            if not (each.driver.order and each.driver.order.kind == "shunt")
        ]
        clamps = to_be_clamped(facts, route) if route and trains else []
        if loose := [each for each in clamps if not facts.outdoors.points[each].clamped]:
            done = say(
                "A proceed hand signal was shown at {signal} before the points were clamped.", signal=name
            )
            self.find(
                roads.CLAMPED_BEFORE_HAND_SIGNAL.under(authority_past(signal.kind)),
                done,
                say("Secure the road first."),
                about=("road", trains[0], loose[0]),
            )
