"""Giving line clear."""

from collections.abc import Iterator

from app.base.events import Event, Spoken
from app.base.talk.parties import AtGate, AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.rules.requirements.gates import (
    GATES_BEFORE_LINE_CLEAR,
    INTERLOCKED_GATE_ADVISED,
    INTERLOCKED_GATE_CAUTIONED,
    UNINTERLOCKED_GATE_ADVISED,
    UNINTERLOCKED_GATE_CAUTIONED,
)
from app.rules.requirements.line_clear import (
    CLEAR_INSIDE_THE_HOME,
    CONTROL_BEFORE_ASKING,
    CONTROL_BEFORE_GIVING,
    LINE_CLEAR_ANSWERED,
    SECTION_FREE_FOR_LINE_CLEAR,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed


def check_gates_advised(facts: Facts, neighbour: NeighbourId, train: str, giving: bool = False) -> None:
    journey = facts.journeys.get(train)
    for gate in facts.yard.gates.values():
        if gate.toward != neighbour or gate.drawn or (journey and gate.id in journey.driver.wary_of_gates):
            continue
        is_closed = facts.outdoors.gates[gate.id].closed
        if facts.faults.has(gate.gear, "telephone") and not is_closed:
            if journey or not facts.has_said(AtStation(neighbour), Topic.REPORT, gate.gear):
                done = say(
                    "{train} had no caution order for gate {gate}, which could not be rung.",
                    train=train,
                    gate=gate.id,
                )
                should = say("Caution your own trains, and have the other end caution his.")
                facts.find(
                    INTERLOCKED_GATE_CAUTIONED if gate.interlocked else UNINTERLOCKED_GATE_CAUTIONED,
                    done,
                    should,
                )
        elif not (is_closed and facts.has_heard(AtGate(gate.id), Topic.CLOSED, train)):
            done = say(
                "Gate {gate} had not confirmed that it was closed for {train}.", gate=gate.id, train=train
            )
            should = say("Advise every gate in the section first, and get its private number.")
            advised = INTERLOCKED_GATE_ADVISED if gate.interlocked else UNINTERLOCKED_GATE_ADVISED
            facts.find(advised.under(GATES_BEFORE_LINE_CLEAR) if giving else advised, done, should)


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
            first = CONTROL_BEFORE_GIVING if event.topic == Topic.GIVE_LINE_CLEAR else CONTROL_BEFORE_ASKING
            self.find(first, done, say("Consult Control first."))
        if event.topic == Topic.GIVE_LINE_CLEAR:
            check_gates_advised(facts, name, event.subject, giving=True)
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
            self.find(SECTION_FREE_FOR_LINE_CLEAR, done, say("One train at a time."), name)
        inside_home = (
            section.last_stop.ahead.track if section.last_stop and working.clear_to_last_stop else None
        )
        if inside_home in facts.outdoors.occupancy.vehicles:
            done = say(
                "You gave line clear for {train} with vehicles on {track}.", train=train, track=inside_home
            )
            self.find(
                CLEAR_INSIDE_THE_HOME, done, say("The line must be clear up to the advanced starter."), name
            )

    def owed(self) -> Iterator[Owed]:
        for name, master in self.facts.railway.neighbours.items():
            if asked := master.agreement.asked:
                done = say(
                    "{station} got no answer for {train}.", station=master.neighbour.name, train=asked.train
                )
                yield Owed(
                    (name, asked.train),
                    420,
                    LINE_CLEAR_ANSWERED,
                    done,
                    say("Give line clear, or refuse it."),
                )
