"""Giving line clear."""

from collections.abc import Iterator

from app.base.events import Event, Spoken
from app.base.talk.parties import AtGate, AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.rules.summaries import BLOCK_MANUAL
from app.training.examiner.facts import Facts
from app.training.examiner.findings import Grade
from app.training.examiner.monitor import Monitor, Owed


def check_gates_advised(facts: Facts, neighbour: NeighbourId, train: str, rule: str) -> None:
    journey = facts.journeys.get(train)
    for gate in facts.yard.gates.values():
        if gate.toward != neighbour or gate.drawn or (journey and gate.id in journey.driver.wary_of_gates):
            continue
        grade: Grade = "serious" if gate.interlocked else "unsafe"
        is_closed = facts.outdoors.gates[gate.id].closed
        if facts.faults.has(gate.gear, "telephone") and not is_closed:
            if journey or not facts.has_said(AtStation(neighbour), Topic.REPORT, gate.gear):
                done = say(
                    "{train} had no caution order for gate {gate}, which could not be rung.",
                    train=train,
                    gate=gate.id,
                )
                should = say("Caution your own trains, and have the other end caution his.")
                facts.find(grade, "SWR 6.6.3", done, should)
        elif not (is_closed and facts.has_heard(AtGate(gate.id), Topic.CLOSED, train)):
            done = say(
                "Gate {gate} had not confirmed that it was closed for {train}.", gate=gate.id, train=train
            )
            should = say("Advise every gate in the section first, and get its private number.")
            facts.find(grade, rule, done, should)


class GivingLineClear(Monitor):
    def hear(self, event: Event) -> None:
        facts = self.facts
        if (
            not isinstance(event, Spoken)
            or event.incoming
            or not isinstance(event.party, AtStation)
            or event.topic not in (Topic.GIVE_LINE_CLEAR, Topic.ASK_LINE_CLEAR)
        ):
            return
        name = event.party.neighbour
        consulted = facts.is_cut_off or facts.has_heard(Staff.CONTROL, Topic.ORDERS, event.subject)
        if facts.working(name).consults_control and not consulted:
            done = say("You dealt with line clear for {train} without Control's orders.", train=event.subject)
            rule = "SWR 6.2" if event.topic == Topic.GIVE_LINE_CLEAR else BLOCK_MANUAL
            self.find("lapse", rule, done, say("Consult Control first."))
        if event.topic == Topic.GIVE_LINE_CLEAR:
            check_gates_advised(facts, name, event.subject, "SWR 6.2")
            self._check_clear(name, event.subject)

    def _check_clear(self, name: NeighbourId, train: str) -> None:
        facts, section = self.facts, self.facts.station.block_sections[name]
        if not section.is_single_line:
            return
        working = facts.working(name)
        opposing = [each.train.number for each in facts.in_section(name) if each.bound_for == name]
        if other := next(iter(opposing), facts.railway.neighbours[name].agreement.granted):
            done = say(
                "You gave line clear for {train} while {other} had the section.", train=train, other=other
            )
            self.find(
                "unsafe",
                "GR 9.03" if working.system == "automatic" else "SWR 6.2",
                done,
                say("One train at a time."),
            )
        inside_home = (
            section.last_stop.ahead.track if section.last_stop and working.clear_to_last_stop else None
        )
        if inside_home in facts.outdoors.occupancy.vehicles:
            done = say(
                "You gave line clear for {train} with vehicles on {track}.", train=train, track=inside_home
            )
            self.find("unsafe", "SWR 6.2", done, say("The line must be clear up to the advanced starter."))

    def owed(self) -> Iterator[Owed]:
        for name, master in self.facts.railway.neighbours.items():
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
