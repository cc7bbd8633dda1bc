"""After a train: points against the occupied line, clamps off, routes freed, gates open to the road."""

from collections.abc import Iterator

from app.base.events import Event, PointChanged, Spoken, TrainMoved
from app.base.talk.parties import AtGate, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Signal
from app.rules.requirements.emergencies import RED_STRIP_LOOKED_INTO
from app.rules.requirements.failures import ALARM_ATTENDED
from app.rules.requirements.gates import GATE_REOPENED
from app.rules.requirements.points import CLAMP_TAKEN_OFF, CRANK_HANDLE_RETURNED
from app.rules.requirements.trains import (
    POINTS_AGAINST_OCCUPIED_LINE,
    POINTS_BACK_TO_NORMAL,
    UNWANTED_ROUTE_RELEASED,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

ABOUT_TO_LEAVE = 240_000


class PointsAfterATrain(Monitor):
    FOLLOWS = (PointChanged,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._thrown: set[str] = set()  # since the last train passed a signal

    def hear(self, event: Event) -> None:
        if isinstance(event, PointChanged):
            self._thrown.add(event.point)
        elif isinstance(event, TrainMoved) and event.step == "passed":
            self._thrown.clear()

    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        # In a failure the points may be lying ready for a train that will come by hand signal.
        if facts.is_shunting or (not facts.all_is_well and len(facts.trains_to_deal_with()) > 1):
            return
        for section in facts.station.block_sections.values():
            if section.home:
                yield from self._against_the_occupied_line(section.home)
        if not (
            facts.trains_to_deal_with()
            or any(each.line for each in facts.journeys.values())
            or facts.outdoors.occupancy.vehicles
            or facts.railway.works.line_blocks
        ):
            for point, machine in facts.outdoors.points.items():
                if machine.lie != "R":
                    continue
                ready_for_the_next = point in self._thrown and facts.trains_offered()
                under_test = point in facts.railway.works.disconnections
                if facts.is_free(point) and not under_test and not ready_for_the_next:
                    done = say("Point {point} was left reversed.", point=point)
                    yield Owed(
                        point,
                        180,
                        POINTS_BACK_TO_NORMAL,
                        done,
                        say("Put the points back to normal after a train."),
                    )

    def _against_the_occupied_line(self, home: Signal) -> Iterator[Owed]:
        facts = self.facts
        standing = [each for each in facts.journeys.values() if each.train.is_standing and each.line]
        if not standing:
            return
        routes = [each for each in facts.station.routes_from[home.id] if each.kind == "main" and each.line]
        taken, lies = {each.line: each for each in reversed(standing)}, facts.outdoors.points
        into = (each for each in routes if each.line and each.line.id in taken)
        line = next((r.line for r in into if all(lies[p].lie == lie for p, lie in r.points.items())), None)
        train = taken[line.id] if line else None
        if line is None or train is None or train.driver.permits or train.driver.order:
            return
        coming = (each.train.number for each in facts.trains_to_deal_with() if not each.line)
        if any(facts.railway.works.placings.get(each) == line.id for each in coming):
            return  # they lie ready for a train that is ordered on to it
        working = train.train.working
        due_out = not working.stops or (working.departs or 0) - facts.shift.now <= ABOUT_TO_LEAVE
        if due_out and home.faces is not train.train.heading:
            return  # they are its own road out
        open_lines = (r.line for r in routes if r.line and r.line.id not in facts.railway.works.line_blocks)
        clear = any(not any(map(facts.outdoors.reads_occupied, each.tracks)) for each in open_lines)
        if clear and all(facts.is_free(point) for route in routes for point in route.points):
            done = say(
                "The points from {signal} were left set for line {line}, where {train} stood.",
                signal=home.id,
                line=line.id,
                train=train.train.number,
            )
            yield Owed(
                (home.id, train.train.number),
                60,
                POINTS_AGAINST_OCCUPIED_LINE,
                done,
                say("Set them against an occupied line at once."),
            )


class Tidiness(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._closed_for: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(AtGate(gate), _, _, Topic.CLOSE | Topic.CLOSED, train):
                self._closed_for[gate] = train

    def owed(self) -> Iterator[Owed]:
        quiet = not self.facts.trains_to_deal_with()
        yield from self._alarms()
        yield from self._gates(quiet)
        yield from self._red_strips()
        if quiet:
            yield from self._left_behind()

    def _alarms(self) -> Iterator[Owed]:
        interlocking = self.facts.railway.interlocking
        for alarm in (interlocking.signals.alarm, interlocking.points.alarm):
            if alarm.sounding:
                done = say("An alarm was left sounding.")
                yield Owed(alarm.name, 120, ALARM_ATTENDED, done, say("Silence it, and find its cause."))

    def _gates(self, quiet: bool) -> Iterator[Owed]:
        facts = self.facts
        for gate, crossing in facts.outdoors.gates.items():
            if not crossing.key_at_panel:
                continue
            train = self._closed_for.get(gate, "")
            served = train == crossing.last_train or (quiet and train not in facts.trains_offered())
            held = any(lock.holds_gate(gate) for lock in facts.railway.interlocking.locking)
            if served and not held and not facts.is_shunting:
                done = say("Gate {gate} was kept shut with no train to pass.", gate=gate)
                should = say("Give its key back, so that the road can open.")
                yield Owed(gate, 120, GATE_REOPENED, done, should)

    def _red_strips(self) -> Iterator[Owed]:
        facts = self.facts
        for track in facts.outdoors.occupancy.vehicles:
            if facts.station.is_within_a_walk(track) and not facts.has_heard(
                Staff.SITE, Topic.INSPECT, track
            ):
                done = say("{track} showed red with no train, and you did not go to see why.", track=track)
                should = say("A red strip may be a vehicle. Go and look yourself.")
                yield Owed(track, 900, RED_STRIP_LOOKED_INTO, done, should, about=("track", track))

    def _left_behind(self) -> Iterator[Owed]:
        interlocking = self.facts.railway.interlocking
        for point, machine in self.facts.outdoors.points.items():
            if machine.clamped:
                done = say("The clamp was left on point {point}.", point=point)
                should = say("Have it taken off once the train has passed.")
                yield Owed((point, "clamp"), 900, CLAMP_TAKEN_OFF, done, should)
        for handle, state in interlocking.handles.states.items():
            if state != "in":
                done = say("Crank handle {handle} was left out.", handle=handle)
                yield Owed(handle, 900, CRANK_HANDLE_RETURNED, done, say("Have it put back, and lock it in."))
        for lock in interlocking.locking:
            if not (lock.automatic or interlocking.automatic.works_automatically(lock.route.entry)):
                done = say("The route {route} was left locked with no train for it.", route=lock.route.id)
                yield Owed(lock.route.id, 900, UNWANTED_ROUTE_RELEASED, done, say("Release it by the book."))
