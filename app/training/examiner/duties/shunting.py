"""Shunting under a written order: what the order says, and that the work is done."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, Spoken, TrainMoved
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import listed, say
from app.layout.ids import NeighbourId
from app.railway.paper import Paper
from app.rules.authorities import SHUNTING_ORDER
from app.rules.requirements.shunting import (
    BLOCK_BACK_REMOVED,
    BLOCKED_BACK_FOR_SHUNT,
    SHUNTING_DONE,
    SHUNTING_ORDER_TRUE,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import named_signals, section_entered


class ShuntMoves(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._blocked_back: dict[NeighbourId, int | None] = {}  # with his private number

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), True, _, Topic.BLOCK_BACK, _, number) if facts.working(
                name
            ).shunts_by_order:
                self._blocked_back[name] = number
            case Spoken(AtStation(name), False, _, Topic.REMOVE_BLOCK) if name in self._blocked_back:
                del self._blocked_back[name]
            case Spoken(_, True, _, Topic.LIMIT, train) if SHUNTING_ORDER in facts.holding.get(train, ()):
                done = say(
                    "The shunting order of {train} did not take it behind the shunt signal.", train=train
                )
                should = say(
                    "A long train needs the line blocked back, and the advanced starter on its order."
                )
                self.find(SHUNTING_ORDER_TRUE, done, should)
            case FormIssued(form, _, values) if form == SHUNTING_ORDER and values.get("loco_pilot"):
                self._read(event)
            case TrainMoved(train) if section_entered(facts, event) and train in facts.railway.works.shunts:
                done = say("{train} left without the shunting that Control had ordered.", train=train)
                self.find(SHUNTING_DONE, done, say("Give it a shunting order first."))

    def _read(self, paper: FormIssued) -> None:
        facts, values, train = self.facts, paper.values, paper.handed_to
        named = named_signals(facts, paper)
        sections = {name for name, each in facts.station.block_sections.items() if each.last_stop in named}
        written = facts.paper(paper)
        numbers = {number for name, number in self._blocked_back.items() if name in sections}
        if values.get("block") in ("back", "forward") and written.number("private_number").one not in numbers:
            done = say("T/806 for {train} shows a block back that you did not hold.", train=train)
            self.find(BLOCKED_BACK_FOR_SHUNT, done, say("Block the line back, and write his private number."))
        if values.get("block") == "following" and not any(map(facts.in_section, sections)):
            done = say("T/806 for {train} sends it behind a train, and there is none.", train=train)
            self.find(SHUNTING_ORDER_TRUE, done, say("Write what really happened."))
        toward = written.place("to_station")
        if sections and toward and not any(facts.station.is_one_station(toward, each) for each in sections):
            done = say("T/806 for {train} names the wrong station.", train=train)
            self.find(SHUNTING_ORDER_TRUE, done, say("Write the station beyond the advanced starter."))
        self._check_moves(written, train)
        stray = len(written.signals) > len(sections) or any(row.signals.unknown for row in written.rows)
        if stray or not (written.line.is_empty or written.line.one == facts.journeys[train].line):
            done = say("T/806 for {train} names a wrong line or signal.", train=train)
            self.find(
                SHUNTING_ORDER_TRUE, done, say("It gives the line, and any advanced starter to be passed.")
            )

    def _check_moves(self, written: Paper, train: str) -> None:
        """They are his own words. Only the lines that they name can be judged."""
        facts, job = self.facts, self.facts.railway.works.shunts.get(train)
        named = {line for blank in written.cells("moves") for line in written.lines_named(blank)}
        named -= {facts.journeys[train].line}
        if job and job.line and named and job.line not in named:
            done = say("T/806 for {train} sends it to line {line}.", train=train, line=listed(sorted(named)))
            self.find(SHUNTING_ORDER_TRUE, done, say("Control had ordered line {line}.", line=job.line))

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
