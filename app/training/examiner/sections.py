"""What the permissions into a block section share: who is in it, and its gates."""

from collections.abc import Hashable, Iterable, Iterator

from app.base.talk.parties import AtGate
from app.base.talk.topics import Topic
from app.base.text import listed, say
from app.layout.gear import Gate
from app.layout.ids import NeighbourId
from app.railway.trains.journey import Journey
from app.railway.trains.stock import ENGINE
from app.rules.requirements.gates import (
    GATE_CLOSED_FOR_TRAIN,
    INTERLOCKED_GATE_ADVISED,
    INTERLOCKED_GATE_CAUTIONED,
    UNINTERLOCKED_GATE_ADVISED,
    UNINTERLOCKED_GATE_CAUTIONED,
)
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Call, Command
from app.training.examiner.facts import Facts
from app.training.examiner.permissions import Breach

TO_STOP_A_TRAIN = 180_000  # milliseconds; one that is on its way out when word comes cannot be held


def unproved_for(train: str) -> Hashable:
    """Letting a train into a section that was not proved for it is one mistake, whatever was lacking."""
    return "section", train


def is_coming(facts: Facts, journey: Journey, name: NeighbourId) -> bool:
    """It faces our station from that section."""
    return journey.train.heading is not facts.yard.neighbours[name].side


def is_under(journey: Journey, *kinds: str) -> bool:
    return journey.driver.order is not None and journey.driver.order.kind in kinds


def is_light_engine(journey: Journey) -> bool:
    return journey.train.working.type == "engine" or journey.train.stock.length <= ENGINE


def metres_ahead(facts: Facts, journey: Journey, gate: Gate) -> float:
    """Of its leading end. Less than nothing once that has passed."""
    station = facts.station
    km = station.km_at(facts.yard.plan.meeting(gate.at)[-1]) if gate.drawn else station.km[gate.at]
    return (km - journey.standing.km) * 1000 * journey.train.heading * station.km_rises


def gates_toward(facts: Facts, name: NeighbourId) -> list[Gate]:
    return [gate for gate in facts.yard.gates.values() if gate.toward == name]


class SectionGates:
    """The gates on one train's way: each closed on its gateman's word, until the train has passed."""

    def __init__(self, facts: Facts, train: str, gates: Iterable[Gate]) -> None:
        self._facts, self._train, self._gates = facts, train, list(gates)
        self._about = "gates", train
        self._told_to_open: list[Gate] = []
        self._shut = [each for each in self._gates if not each.drawn and self._is_shut(each)]

    def _is_shut(self, gate: Gate) -> bool:
        return self._facts.outdoors.gates[gate.id].stays_closed

    def _is_confirmed(self, gate: Gate) -> bool:
        return self._is_shut(gate) and self._facts.has_heard(AtGate(gate.id), Topic.CLOSED, self._train)

    def _cannot_be_rung(self, gate: Gate) -> bool:
        return self._facts.faults.has(gate.gear, "telephone") and not self._is_shut(gate)

    def unadvised(self, procedure: Requirement | None = None) -> Iterator[Breach]:
        """Those of an automatic section are left out: the trains themselves warn them."""
        rung = (each for each in self._gates if not (each.drawn or self._cannot_be_rung(each)))
        if gates := [each for each in rung if not self._is_confirmed(each)]:
            protected = all(each.interlocked for each in gates)
            advised = INTERLOCKED_GATE_ADVISED if protected else UNINTERLOCKED_GATE_ADVISED
            yield self._unconfirmed(gates, advised.under(procedure) if procedure else advised)

    def open_to_the_road(self, requirement: Requirement) -> Iterator[Breach]:
        """For a move that no gateman expects."""
        if gates := [each for each in self._gates if not self._is_confirmed(each)]:
            yield self._unconfirmed(gates, requirement)

    def _unconfirmed(self, gates: list[Gate], requirement: Requirement) -> Breach:
        names, train = listed(each.id for each in gates), self._train
        if len(gates) > 1:
            done = say(
                "Gates {gates} had not confirmed that they were closed for {train}.", gates=names, train=train
            )
        else:
            done = say(
                "Gate {gate} had not confirmed that it was closed for {train}.", gate=names, train=train
            )
        should = say("Advise every gate in the section first, and get its private number.")
        return Breach(self._about, requirement, done, should)

    def silent(self) -> list[Gate]:
        return [each for each in self._gates if not each.drawn and self._cannot_be_rung(each)]

    def uncautioned(self, gate: Gate) -> Breach:
        done = say(
            "{train} had no caution order with the km of gate {gate}, which could not be rung.",
            train=self._train,
            gate=gate.id,
        )
        should = say("Caution your own trains, and have the other end caution his.")
        cautioned = INTERLOCKED_GATE_CAUTIONED if gate.interlocked else UNINTERLOCKED_GATE_CAUTIONED
        return Breach(("caution", gate.id, self._train), cautioned, done, should)

    def see(self, command: Command) -> None:
        """The order counts, though the gateman may have the sense to wait."""
        if isinstance(command, Call) and command.topic is Topic.OPEN:
            self._told_to_open += [
                each
                for each in self._gates
                if command.party == AtGate(each.id)
                and self._is_confirmed(each)
                and not self._facts.faults.has(each.gear, "telephone")
            ]

    def reopened(self, unprotected: bool = False) -> Iterator[Breach]:
        """`unprotected` if the train will not stop at a gate's signal."""
        journey = self._facts.journeys.get(self._train)
        if journey and journey.train.disabled:  # whoever moves it next goes on sight
            self._gates = self._shut = []
        opened = [*self._told_to_open, *(each for each in self._shut if not self._is_shut(each))]
        self._told_to_open, self._shut = [], [each for each in self._shut if each not in opened]
        for gate in opened:
            if journey is None or metres_ahead(self._facts, journey, gate) > 0:
                done = say(
                    "Gate {gate} was opened before {train} had passed.", gate=gate.id, train=self._train
                )
                should = say("A gate stays closed until the train has passed it.")
                protected = gate.interlocked and not unprotected
                yield Breach(
                    self._about,
                    INTERLOCKED_GATE_ADVISED if protected else GATE_CLOSED_FOR_TRAIN,
                    done,
                    should,
                )
