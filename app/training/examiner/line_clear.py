"""Giving line clear, and sending a train on it."""

from collections.abc import Iterator

from app.base.events import BlockChanged, Event, RouteChanged, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import NeighbourId, RouteId
from app.railway.block.lock_and_block import LockAndBlock
from app.rules.authorities import OPENING, RELIEFS, SHUNTING_ORDER
from app.rules.summaries import BLOCK_MANUAL
from app.training.examiner.findings import Grade
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import section_entered


def check_gates_advised(bench: Bench, neighbour: str, train: str, rule: str) -> None:
    journey = bench.journeys.get(train)
    for gate in bench.yard.gates.values():
        if gate.toward != neighbour or gate.drawn or (journey and gate.id in journey.driver.wary_of_gates):
            continue
        grade: Grade = "serious" if gate.interlocked else "unsafe"
        is_closed = bench.outdoors.gates[gate.id].closed
        if bench.faults.has(gate.gear, "telephone") and not is_closed:
            if journey or not bench.has_said(neighbour, "report", gate.gear):
                done = say(
                    "{train} had no caution order for gate {gate}, which could not be rung.",
                    train=train,
                    gate=gate.id,
                )
                should = say("Caution your own trains, and have the other end caution his.")
                bench.find(grade, "SWR 6.6.3", done, should)
        elif not (is_closed and bench.has_heard(f"gate {gate.id}", "closed", train)):
            done = say(
                "Gate {gate} had not confirmed that it was closed for {train}.", gate=gate.id, train=train
            )
            should = say("Advise every gate in the section first, and get its private number.")
            bench.find(grade, rule, done, should)


class GivingLineClear(Monitor):
    def hear(self, event: Event) -> None:
        bench = self.bench
        if (
            not isinstance(event, Spoken)
            or event.incoming
            or event.topic not in ("give-line-clear", "ask-line-clear")
        ):
            return
        consulted = bench.is_cut_off or bench.has_heard("control", "orders", event.subject)
        if not bench.is_automatic(event.party) and not consulted:
            done = say("You dealt with line clear for {train} without Control's orders.", train=event.subject)
            rule = "SWR 6.2" if event.topic == "give-line-clear" else BLOCK_MANUAL
            self.find("lapse", rule, done, say("Consult Control first."))
        if event.topic == "give-line-clear":
            check_gates_advised(bench, event.party, event.subject, "SWR 6.2")
            self._check_clear(NeighbourId(event.party), event.subject)

    def _check_clear(self, name: NeighbourId, train: str) -> None:
        bench, section = self.bench, self.bench.station.block_sections[name]
        if not section.is_single_line:
            return
        automatic = bench.is_automatic(name)
        opposing = [each.train.number for each in bench.in_section(name) if bench.ahead_of(each) == name]
        if other := next(iter(opposing), bench.railway.neighbours[name].agreement.granted):
            done = say(
                "You gave line clear for {train} while {other} had the section.", train=train, other=other
            )
            self.find("unsafe", "GR 9.03" if automatic else "SWR 6.2", done, say("One train at a time."))
        inside_home = section.last_stop.ahead.track if section.last_stop and not automatic else None
        if inside_home in bench.outdoors.occupancy.vehicles:
            done = say(
                "You gave line clear for {train} with vehicles on {track}.", train=train, track=inside_home
            )
            self.find("unsafe", "SWR 6.2", done, say("The line must be clear up to the advanced starter."))

    def owed(self) -> Iterator[Owed]:
        for name, master in self.bench.railway.neighbours.items():
            if asked := master.agreement.asked:
                done = say(
                    "{station} got no answer for {train}.", station=master.neighbour.name, train=asked.train
                )
                yield Owed(
                    (name, asked.train),
                    420,
                    "lapse",
                    BLOCK_MANUAL,
                    done,
                    say("Give line clear, or refuse it."),
                )


class Despatching(Monitor):
    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case BlockChanged(name, "coming: line clear") if self._is_unasked(NeighbourId(name)):
                done = say("You turned the handle to line clear with no line clear given on the telephone.")
                self.find("serious", BLOCK_MANUAL, done, say("The private number comes first."))
            case BlockChanged(name, "going: line clear"):
                master = bench.railway.neighbours[NeighbourId(name)]
                if master.agreement.granted is None:
                    done = say(
                        "You took line clear on the instrument without asking {station}.",
                        station=master.neighbour.name,
                    )
                    self.find(
                        "unsafe", "SWR 6.6", done, say("Ask on the telephone, and get his private number.")
                    )
            case RouteChanged(route, "called"):
                self._starter_called(RouteId(route))
            case TrainMoved(train) if ahead := section_entered(bench, event):
                self._left(ahead, train)

    def _is_unasked(self, name: NeighbourId) -> bool:
        master = self.bench.railway.neighbours[name]
        return isinstance(master.instrument, LockAndBlock) and master.agreement.accepted is None

    def _starter_called(self, name: RouteId) -> None:
        bench, route = self.bench, self.bench.station.routes[name]
        for neighbour, section in bench.station.block_sections.items():
            for_it = route.kind == "main" and section.last_stop and route.exit == section.last_stop.id
            granted = bench.railway.neighbours[neighbour].agreement.granted is not None
            papers = {*RELIEFS, OPENING, SHUNTING_ORDER}
            relief = any(
                each.driver.order or papers & bench.holding.get(each.train.number, set())
                for each in bench.trains_to_deal_with()
            )
            if for_it and bench.station.works_on_line_clear(neighbour) and not granted and not relief:
                done = say("You set the route from {signal} with no line clear.", signal=route.entry)
                self.find("serious", "SWR 6.6", done, say("Obtain line clear before you take off a starter."))

    def _left(self, neighbour: NeighbourId, train: str) -> None:
        bench, journey = self.bench, self.bench.journeys[train]
        order = journey.driver.order
        if order and (order.kind != "proceed" or bench.faults.has(neighbour, "communication")):
            return
        needed = bench.station.works_on_line_clear(neighbour) or bench.is_suspended(neighbour)
        arranged = neighbour in bench.arranged
        if needed and not arranged and (neighbour, train) not in bench.line_clear:
            done = say("{train} entered the section with no line clear given for it.", train=train)
            self.find(
                "unsafe",
                "GR 9.03" if bench.is_automatic(neighbour) else "SWR 6.6",
                done,
                say("Obtain line clear for each train, by its number."),
            )
        if not arranged:
            check_gates_advised(bench, neighbour, train, "SWR 6.6")
