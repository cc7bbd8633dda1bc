"""Giving line clear."""

from collections.abc import Iterator

from app.base.events import Event, Spoken, TrainMoved
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.rules.requirements.gates import (
    GATES_BEFORE_LINE_CLEAR,
)
from app.rules.requirements.line_clear import (
    CLEAR_INSIDE_THE_HOME,
    CONTROL_BEFORE_ASKING,
    CONTROL_BEFORE_GIVING,
    LINE_CLEAR_ANSWERED,
    SECTION_FREE_FOR_LINE_CLEAR,
)
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Command
from app.training.examiner.duties.into_section import IntoSection
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.permissions import Breach, Permission
from app.training.examiner.sections import SectionGates, gates_toward, is_coming, is_under, unproved_for

HIS_ANSWERS = (Topic.LINE_CLEAR_NOTED, Topic.NOT_ASKED, Topic.SAME_NUMBER, Topic.NO_ANSWER, Topic.DEAD_LINE)


class LineClearGiven(Permission):
    """For a train of his, until it is out of the section."""

    def __init__(self, facts: Facts, name: NeighbourId, train: str, by_our_word: bool = True) -> None:
        super().__init__(train)
        self.name, self._facts = name, facts
        self._gates = SectionGates(facts, train, gates_toward(facts, name))
        self._is_new = self._awaits_his_answer = by_our_word

    @property
    def is_used_up(self) -> bool:
        facts = self._facts
        accepted = facts.railway.neighbours[self.name].agreement.accepted
        if self._awaits_his_answer or (accepted and accepted.train == self.train):
            return False
        journey = facts.journeys.get(self.train)
        return not (
            journey and is_coming(facts, journey, self.name) and journey in facts.in_section(self.name)
        )

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(AtStation(self.name), True, _, topic) if topic in HIS_ANSWERS:
                self._awaits_his_answer = False

    def see(self, command: Command) -> None:
        self._gates.see(command)

    def breaches(self) -> Iterator[Breach]:
        if self._is_new:  # whatever we let in later answers for itself
            self._is_new = False
            yield from self._gates.unadvised(GATES_BEFORE_LINE_CLEAR)
            for gate in self._gates.silent():
                if not self._facts.has_said(AtStation(self.name), Topic.REPORT, gate.gear):
                    yield self._gates.uncautioned(gate)
            yield from self._section_taken()
        yield from self._gates.reopened()

    def _holders(self) -> Iterator[str]:
        facts, name = self._facts, self.name
        section, working = facts.station.block_sections[name], facts.working(name)
        one_train = working.system == "absolute" or working.is_suspended
        for each in facts.railway.traffic.on(section.tiles):
            kept_for_it = each.is_in_a_breakdown and working.relief.one_train
            if one_train or kept_for_it or is_under(each, "set_back") or not is_coming(facts, each, name):
                yield each.train.number
        if section.is_single_line:
            yield from filter(None, [facts.railway.neighbours[name].agreement.granted])
            yield from (each.train for each in facts.permissions.of(IntoSection) if each.name == name)

    def _section_taken(self) -> Iterator[Breach]:
        facts, name, train = self._facts, self.name, self.train
        section = facts.station.block_sections[name]
        if other := next((each for each in self._holders() if each != train), None):
            done = say(
                "You gave line clear for {train} while {other} had the section.", train=train, other=other
            )
            should = say("One train at a time.")
            yield Breach(unproved_for(train), SECTION_FREE_FOR_LINE_CLEAR, done, should, name)
        needed = section.is_single_line and facts.working(name).clear_to_last_stop
        inside_home = section.inside_the_home if needed else None
        if inside_home in facts.outdoors.occupancy.vehicles:
            done = say(
                "You gave line clear for {train} with vehicles on {track}.", train=train, track=inside_home
            )
            should = say("The line must be clear up to the advanced starter.")
            yield Breach(unproved_for(train), CLEAR_INSIDE_THE_HOME, done, should, name)


class GivingLineClear(Monitor):
    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), False, _, Topic.ASK_LINE_CLEAR, train):
                self._check_consulted(name, train, CONTROL_BEFORE_ASKING)
            case Spoken(AtStation(name), False, _, Topic.GIVE_LINE_CLEAR, train):
                self._check_consulted(name, train, CONTROL_BEFORE_GIVING)
                for earlier in facts.permissions.of(LineClearGiven, train):
                    earlier.is_withdrawn = True
                facts.permissions.give(LineClearGiven(facts, name, train))
            case TrainMoved(train, "entered", origin) if not facts.permissions.of(LineClearGiven, train):
                facts.permissions.give(LineClearGiven(facts, NeighbourId(origin), train, by_our_word=False))

    def _check_consulted(self, name: NeighbourId, train: str, requirement: Requirement) -> None:
        facts = self.facts
        consulted = facts.is_cut_off or facts.has_heard(Staff.CONTROL, Topic.ORDERS, train)
        if facts.working(name).consults_control and not consulted:
            done = say("You dealt with line clear for {train} without Control's orders.", train=train)
            self.find(requirement, done, say("Consult Control first."), about=("control", train))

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
