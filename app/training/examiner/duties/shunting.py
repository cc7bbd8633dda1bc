"""Shunting: under a written order in absolute block, and on a token in automatic block."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, Spoken, TrainMoved
from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import NeighbourId
from app.railway.trains.journey import Journey
from app.rules.authorities import SHUNTING_ORDER
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.shunting import (
    BLOCK_BACK_REMOVED,
    BLOCKED_BACK_FOR_SHUNT,
    NO_SHUNT_IN_FOG_BEFORE_A_TRAIN,
    NO_SHUNT_TOWARD_A_TRAIN,
    SHUNTING_DONE,
    SHUNTING_ORDER_TRUE,
)
from app.rules.tokens import TOKENS
from app.shift.commands import Call, Command
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import named_signals, section_entered


class ShuntMoves(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._blocked_back: dict[NeighbourId, int | None] = {}  # with his private number
        self._may_enter: dict[
            str, set[NeighbourId]
        ] = {}  # by train: sections whose last stop signal it may pass

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), True, _, Topic.BLOCK_BACK, _, number) if facts.working(
                name
            ).shunts_by_order:
                self._blocked_back[name] = number
            case Spoken(AtStation(name), False, _, Topic.REMOVE_BLOCK) if name in self._blocked_back:
                del self._blocked_back[name]
                self._check_no_shunt(name, say("You removed the block while the shunting order still stood."))
            case Spoken(AtStation(name), False, _, Topic.GIVE_LINE_CLEAR):
                self._check_no_shunt(name, say("You gave line clear while a shunt could enter the section."))
            case Spoken(_, False, _, Topic.DRAW_OUT) if facts.shift.scene.weather.fog:
                if any(map(self._is_expecting, facts.yard.neighbours)):
                    done = say("You shunted in fog, with line clear given for a train.")
                    self.find(
                        NO_SHUNT_IN_FOG_BEFORE_A_TRAIN,
                        done,
                        say("In fog, do not shunt in the face of a train."),
                    )
            case Spoken(_, True, _, Topic.LIMIT, train) if SHUNTING_ORDER in facts.holding.get(train, ()):
                done = say(
                    "The shunting order of {train} did not take it behind the shunt signal.", train=train
                )
                should = say(
                    "A long train needs the line blocked back, and the advanced starter on its order."
                )
                self.find(SHUNTING_ORDER_TRUE, done, should)
            case Spoken(_, True, _, Topic.SHUNT_OVER, train):
                self._may_enter.pop(train, None)
            case FormIssued(form, _, values) if form == SHUNTING_ORDER and values.get("loco_pilot"):
                self._read(event)
            case TrainMoved(train) if section_entered(facts, event) and train in facts.railway.works.shunts:
                done = say("{train} left without the shunting that Control had ordered.", train=train)
                self.find(SHUNTING_DONE, done, say("Give it a shunting order first."))

    def _is_expecting(self, name: NeighbourId) -> bool:
        facts = self.facts
        coming = any(
            each.train.working.origin == name and not each.train.is_shunting
            for each in facts.in_section(name)
        )
        return coming or facts.railway.neighbours[name].agreement.accepted is not None

    def _check_no_shunt(self, name: str, done: Text) -> None:
        if any(name in sections for sections in self._may_enter.values()):
            self.find(BLOCKED_BACK_FOR_SHUNT, done, say("Take the shunting order back first."))

    def _read(self, paper: FormIssued) -> None:
        facts, values, train = self.facts, paper.values, paper.handed_to
        named = named_signals(facts, paper)
        sections = {name for name, each in facts.station.block_sections.items() if each.last_stop in named}
        self._may_enter[train] = sections
        if any(map(self._is_expecting, sections)):
            done = say(
                "You let {train} shunt past the advanced starter, toward a train with line clear.",
                train=train,
            )
            self.find(
                NO_SHUNT_TOWARD_A_TRAIN,
                done,
                say("The block section must be clear, and no line clear given."),
            )
        written = facts.paper(paper)
        numbers = {number for name, number in self._blocked_back.items() if name in sections}
        if values.get("block") in ("back", "forward") and written.number("private_number").one not in numbers:
            done = say("T/806 for {train} shows a block back that you did not hold.", train=train)
            self.find(BLOCKED_BACK_FOR_SHUNT, done, say("Block the line back, and write his private number."))
        if values.get("block") == "following" and not any(map(facts.in_section, sections)):
            done = say("T/806 for {train} sends it behind a train, and there is none.", train=train)
            self.find(SHUNTING_ORDER_TRUE, done, say("Write what really happened."))
        toward = written.place("to_station")
        if sections and toward not in (None, *sections):
            done = say("T/806 for {train} names the wrong station.", train=train)
            self.find(SHUNTING_ORDER_TRUE, done, say("Write the station beyond the advanced starter."))
        stray = len(written.signals) > len(sections) or any(row.signals.unknown for row in written.rows)
        if stray or not (written.line.is_empty or written.line.one == facts.journeys[train].line):
            done = say("T/806 for {train} names a wrong line or signal.", train=train)
            self.find(
                SHUNTING_ORDER_TRUE, done, say("It gives the line, and any advanced starter to be passed.")
            )

    def owed(self) -> Iterator[Owed]:
        facts, jobs = self.facts, self.facts.railway.works.shunts
        for train in jobs:
            if (
                train in facts.journeys
                and len(facts.trains_to_deal_with()) == 1
                and facts.journeys[train].line
            ):
                done = say("The shunting of {train} was not done.", train=train)
                yield Owed(train, 2700, SHUNTING_DONE, done, say("Do it as soon as the station is free."))
        for name in (
            self._blocked_back
            if not (facts.is_shunting or any(each in facts.journeys for each in jobs))
            else ()
        ):
            done = say(
                "The {station} section was left blocked back.", station=facts.yard.neighbours[name].name
            )
            yield Owed(name, 300, BLOCK_BACK_REMOVED, done, say("Remove the block once shunting is over."))


class TokenShunting(Monitor):
    """SR 9.08(1): up to the home with no train approaching; outside it only with the line blocked back."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._blocked_back: set[str] = set()

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(AtStation(name), True, _, Topic.BLOCK_BACK):
                self._blocked_back.add(name)
            case Spoken(AtStation(name), False, _, Topic.REMOVE_BLOCK):
                self._blocked_back.discard(name)
                if any(map(_is_shunting, self.facts.in_section(name))):
                    self._unsafe(
                        BLOCKED_BACK_FOR_SHUNT,
                        say("You removed the block while the shunt was still outside the home signal."),
                        name,
                    )

    def see(self, command: Command) -> None:
        if not (
            isinstance(command, Call) and command.topic is Topic.TOKEN and isinstance(command.party, OnTrain)
        ):
            return
        facts = self.facts
        journey = facts.journeys[command.party.train]
        name, train = journey.bound_for, journey.train.number
        coming = [each for each in facts.in_section(name) if each.train.heading is not journey.train.heading]
        if TOKENS[command.details[0]].beyond_home and name not in self._blocked_back:
            self._unsafe(
                BLOCKED_BACK_FOR_SHUNT,
                say("You let {train} shunt outside the home signal with no block back.", train=train),
                name,
            )
        elif coming:
            self._unsafe(
                NO_SHUNT_TOWARD_A_TRAIN,
                say(
                    "You let {train} shunt in the face of {other}.", train=train, other=coming[0].train.number
                ),
                name,
            )

    def _unsafe(self, requirement: Requirement, done: Text, line: str) -> None:
        should = say("Shunt only with no train approaching, and outside the home only under a block back.")
        self.find(requirement, done, should, line)


def _is_shunting(journey: Journey) -> bool:
    return journey.driver.order is not None and journey.driver.order.kind == "shunt"
