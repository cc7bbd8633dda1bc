"""The permission of a train of ours to enter a block section, and all that must hold while it lasts."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from app.base.events import FormIssued
from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Gate
from app.layout.ids import NeighbourId
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.railway.trains.journey import Journey
from app.rules.authorities import RELIEFS
from app.rules.book import Case
from app.rules.requirements.cases import authority_in
from app.rules.requirements.line_clear import (
    LINE_CLEAR_FOR_EACH_TRAIN,
    NOTHING_FOLLOWS_A_BREAKDOWN,
    SECTION_FREE_FOR_LINE_CLEAR,
)
from app.rules.requirements.papers import EARLIER_RELIEF_NAMED, INTERVAL_BETWEEN_TRAINS, ONE_TRAIN_ON_PAPER
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.shunting import CLEAR_BEHIND_FOR_PUSHING_BACK
from app.shift.commands import Command
from app.training.examiner.facts import Facts
from app.training.examiner.papers import (
    declared,
    running_alone,
)
from app.training.examiner.permissions import Breach, Permission
from app.training.examiner.sections import (
    TO_STOP_A_TRAIN,
    SectionGates,
    gates_toward,
    is_coming,
    is_under,
    metres_ahead,
    unproved_for,
)

ONE_AT_A_TIME = say("One train at a time.")


@dataclass
class SectionLog:
    """What the Station Master knows of one section."""

    word_came_at: int = -TO_STOP_A_TRAIN  # the last news that should make him hold his trains
    left_at: dict[str, int] = field(default_factory=dict)  # our last two trains
    engine_away: str = ""  # gone to open communication, with no answer yet on its way


class IntoSection(Permission):
    """The section must be the train's until it enters, and the gates until it has passed them."""

    def __init__(self, facts: Facts, name: NeighbourId, train: str, log: SectionLog) -> None:
        super().__init__(train)
        self.name, self._facts, self._log = name, facts, log
        self.given_at: int | None = None  # by his own act; a signal that works itself has none
        self.paper: FormIssued | None = None
        self.case: Case | None = None  # none by the signals, or on a form that nothing called for
        self.has_started = False  # past its signal, which may be a starter well short of the section
        self.has_entered = False
        self._gates: SectionGates | None = None

    @property
    def _journey(self) -> Journey | None:
        """A train may be signalled through before it has left the station in rear."""
        return self._facts.journeys.get(self.train)

    @property
    def _is_in_the_section(self) -> bool:
        journey, facts = self._journey, self._facts
        return bool(
            journey and journey in facts.in_section(self.name) and not is_coming(facts, journey, self.name)
        )

    @property
    def is_used_up(self) -> bool:
        if self.has_entered:
            return not self._is_in_the_section
        return (self.paper is not None or self.has_started) and self._journey is None

    @property
    def _is_relief(self) -> bool:
        return self.paper is not None and self.paper.form in RELIEFS

    def see(self, command: Command) -> None:
        if self._gates:
            self._gates.see(command)

    def breaches(self) -> Iterator[Breach]:
        entering = not self.has_entered and self._is_in_the_section
        yield from self._gates_kept(entering)
        if not self.has_entered:
            word_came_at = self._log.word_came_at
            he_knew = self.given_at is not None and self.given_at >= word_came_at
            had_time = entering and self._facts.shift.now - word_came_at >= TO_STOP_A_TRAIN
            if he_knew or had_time:
                yield from self._section_taken()
            # A paper is judged for its line clear as it is read, and cannot be taken back.
            if entering or (self.paper is None and self.given_at is not None):
                yield from self._line_clear(entering)
            if entering and (self.paper or had_time):
                yield from self._interval()
        elif self._is_relief:
            yield from self._other_relief(head_on=True)
        self.has_entered |= entering

    def _gates_kept(self, entering: bool) -> Iterator[Breach]:
        facts, journey = self._facts, self._journey
        if self._gates is None:
            self._gates = SectionGates(facts, self.train, self._gates_on_its_way())
            if self.name not in facts.arranged:
                yield from self._gates.unadvised()
        if entering and journey:  # a caution order may follow the signal, so long as it comes before this
            unwarned = (each for each in self._gates.silent() if each.id not in journey.driver.wary_of_gates)
            yield from map(self._gates.uncautioned, unwarned)
        on_paper = self.paper is not None and facts.working(self.name).is_on_the_panel
        yield from self._gates.reopened(unprotected=on_paper)

    def _gates_on_its_way(self) -> list[Gate]:
        facts, gates = self._facts, gates_toward(self._facts, self.name)
        for each in facts.in_section(self.name) if self._is_relief else ():
            if each.train.disabled:
                nearer = 1 if is_coming(facts, each, self.name) else -1
                gates = [gate for gate in gates if metres_ahead(facts, each, gate) * nearer > 0]
        return gates

    def _line_clear(self, entering: bool) -> Iterator[Breach]:
        facts, name, train = self._facts, self.name, self.train
        working = facts.working(name)
        without = self._is_relief or self.case is working.no_communication
        if without or not working.needs_line_clear or name in facts.arranged:
            return
        if (name, train) not in facts.line_clear:
            if entering:
                done = say("{train} entered the section with no line clear given for it.", train=train)
            else:
                done = say("The signals were off for {train}, with no line clear for it.", train=train)
            yield self._breach(
                LINE_CLEAR_FOR_EACH_TRAIN, done, say("Obtain line clear for each train, by its number.")
            )

    def _interval(self) -> Iterator[Breach]:
        facts, name, case = self._facts, self.name, self.case
        is_blind = facts.faults.has(name, "communication") and facts.faults.has(name, "signals")
        if case is None and is_blind and facts.has_heard(AtStation(name), Topic.NO_ANSWER, ""):
            case = facts.working(name).no_communication
        before = [time for train, time in self._log.left_at.items() if train != self.train]
        if case and before and (since := (facts.shift.now - max(before)) / 1000) < case.interval:
            done = say(
                "You sent {train} {minutes} minutes after the last train.",
                train=self.train,
                minutes=int(since // 60),
            )
            should = say("They must be {minutes} minutes apart.", minutes=round(case.interval / 60))
            yield self._breach(self._under(INTERVAL_BETWEEN_TRAINS, case), done, should)

    def _others(self) -> list[Journey]:
        """On the line that it will take."""
        section = self._facts.station.block_sections[self.name]
        wrong_line = self.paper is not None and self.paper.values.get("relief_line") == "wrong"
        # On paper, the two sections of an intermediate block signal are one.
        outward = section.outward + (section.in_rear if self.paper else ())
        trains = self._facts.railway.traffic.on(section.tiles if wrong_line else outward)
        return [each for each in trains if each.train.number != self.train]

    def _section_taken(self) -> Iterator[Breach]:
        facts, name = self._facts, self.name
        if self._is_relief:
            yield from self._other_relief(head_on=False)
        for other in self._others():
            if requirement := self._forbids_following(other):
                yield self._not_free(requirement, other.train.number)
        accepted = facts.railway.neighbours[name].agreement.accepted
        if facts.faults.has(name, "communication"):
            if self._log.engine_away not in ("", self.train):
                case = facts.working(name).no_communication
                yield self._not_free(self._under(ONE_TRAIN_ON_PAPER, case), self._log.engine_away)
        elif accepted and facts.station.block_sections[name].is_single_line and not self._is_relief:
            yield self._not_free(SECTION_FREE_FOR_LINE_CLEAR, accepted.train)

    def _forbids_following(self, other: Journey) -> Requirement | None:
        facts, name, number = self._facts, self.name, other.train.number
        working, cases = facts.working(name), facts.station.book.cases
        if self._is_relief and (other.train.disabled or is_under(other, "relief")):
            return None
        if is_under(other, "set_back"):
            return CLEAR_BEHIND_FOR_PUSHING_BACK
        if is_under(other, "shunt", "shunting") or is_coming(facts, other, name):
            return SECTION_FREE_FOR_LINE_CLEAR
        if self._keeps_the_section(other):
            return NOTHING_FOLLOWS_A_BREAKDOWN
        if self.case and (self.case.one_train or working.system == "absolute"):
            return self._under(ONE_TRAIN_ON_PAPER, self.case)
        if working.is_suspended:
            return self._under(ONE_TRAIN_ON_PAPER, working.when_given_up)
        if number in running_alone(facts, name):
            return self._under(ONE_TRAIN_ON_PAPER, working.last_stop_failed)
        if declared(facts, name) and cases.automatic_signal.one_train:
            return self._under(ONE_TRAIN_ON_PAPER, cases.automatic_signal)
        return None

    def _keeps_the_section(self, other: Journey) -> bool:
        """It is part of a breakdown that he knows of, and the rules let nothing in behind it."""
        facts, number, order = self._facts, other.train.number, other.driver.order
        if not other.is_in_a_breakdown or (
            other.train.disabled and not facts.has_heard(OnTrain(number), Topic.DISABLED, number)
        ):
            return False
        working, master = facts.working(self.name), facts.railway.neighbours[self.name]
        agreed = isinstance(master, AutomaticMaster) and master.is_absolute_for_breakdown
        will_come_back = order is not None and order.kind == "relief" and order.clear_to is None
        return working.system == "absolute" or working.relief.one_train or agreed or will_come_back

    def _other_relief(self, head_on: bool) -> Iterator[Breach]:
        """The form provides for a second engine, if it tells of the first."""
        facts, paper = self._facts, self.paper
        assert paper is not None
        for other in self._others():
            number = other.train.number
            if not is_under(other, "relief") or (head_on and not is_coming(facts, other, self.name)):
                continue
            if number not in facts.paper(paper).named("earlier_relief", facts.journeys).found:
                done = say(
                    "{train} and {other} were both sent to the relief, and {form} did not say so.",
                    train=self.train,
                    other=number,
                    form=paper.form,
                )
                should = say("Send one engine. A second must have the first written on its form.")
                case = facts.working(self.name).relief
                yield self._breach(self._under(EARLIER_RELIEF_NAMED, case), done, should)

    def _not_free(self, requirement: Requirement, other: str) -> Breach:
        if self.paper:
            done = say(
                "You gave {train} {form} while {other} was in the section.",
                train=self.train,
                form=self.paper.form,
                other=other,
            )
        else:
            done = say(
                "You let {train} follow {other} before that had arrived.", train=self.train, other=other
            )
        return self._breach(requirement, done, ONE_AT_A_TIME)

    def _under(self, requirement: Requirement, case: Case) -> Requirement:
        return requirement.under(authority_in(case, self._facts.station.book))

    def _breach(self, requirement: Requirement, done: Text, should: Text) -> Breach:
        return Breach(unproved_for(self.train), requirement, done, should, self.name)
