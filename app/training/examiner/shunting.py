"""Shunting in absolute block, under a written order (SWR 8)."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, Spoken, TrainMoved
from app.base.text import Text, say
from app.layout.ids import NeighbourId
from app.railway.authority import station_named
from app.rules.authorities import SHUNTING_ORDER
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import named_signals, section_entered
from forms.catalogue import find_form

RULE = "SWR 8"


class ShuntMoves(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._blocked_back: dict[NeighbourId, int | None] = {}  # with his private number
        self._may_enter: dict[
            str, set[NeighbourId]
        ] = {}  # by train: sections whose last stop signal it may pass

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case Spoken(party, True, _, "block-back", _, number) if not bench.is_automatic(party):
                self._blocked_back[NeighbourId(party)] = number
            case Spoken(party, False, _, "remove-block") if party in self._blocked_back:
                del self._blocked_back[NeighbourId(party)]
                self._check_no_shunt(
                    party, say("You removed the block while the shunting order still stood.")
                )
            case Spoken(party, False, _, "give-line-clear"):
                self._check_no_shunt(party, say("You gave line clear while a shunt could enter the section."))
            case Spoken(party, False, _, "draw-out") if bench.shift.scene.weather.fog:
                if any(map(self._is_expecting, bench.yard.neighbours)):
                    done = say("You shunted in fog, with line clear given for a train.")
                    self.find("unsafe", RULE, done, say("In fog, do not shunt in the face of a train."))
            case Spoken(_, True, _, "limit", train) if SHUNTING_ORDER in bench.holding.get(train, ()):
                done = say(
                    "The shunting order of {train} did not take it behind the shunt signal.", train=train
                )
                should = say(
                    "A long train needs the line blocked back, and the advanced starter on its order."
                )
                self.find("serious", RULE, done, should)
            case Spoken(_, True, _, "shunt-over", train):
                self._may_enter.pop(train, None)
            case FormIssued(form, _, values) if form == SHUNTING_ORDER and values.get("loco_pilot"):
                self._read(event)
            case TrainMoved(train) if section_entered(bench, event) and train in bench.railway.works.shunts:
                done = say("{train} left without the shunting that Control had ordered.", train=train)
                self.find("serious", RULE, done, say("Give it a shunting order first."))

    def _is_expecting(self, name: NeighbourId) -> bool:
        bench = self.bench
        coming = any(
            each.train.working.origin == name and not each.train.is_shunting
            for each in bench.in_section(name)
        )
        return coming or bench.railway.neighbours[name].agreement.accepted is not None

    def _check_no_shunt(self, name: str, done: Text) -> None:
        if any(name in sections for sections in self._may_enter.values()):
            self.find("unsafe", RULE, done, say("Take the shunting order back first."))

    def _read(self, paper: FormIssued) -> None:
        bench, values, train = self.bench, paper.values, paper.handed_to
        named = named_signals(bench, paper)
        sections = {name for name, each in bench.station.block_sections.items() if each.last_stop in named}
        self._may_enter[train] = sections
        if any(map(self._is_expecting, sections)):
            done = say(
                "You let {train} shunt past the advanced starter, toward a train with line clear.",
                train=train,
            )
            self.find("unsafe", RULE, done, say("The block section must be clear, and no line clear given."))
        numbers = {str(number) for name, number in self._blocked_back.items() if name in sections}
        if values.get("block") in ("back", "forward") and values.get("private_number") not in numbers:
            done = say("T/806 for {train} shows a block back that you did not hold.", train=train)
            self.find("unsafe", RULE, done, say("Block the line back, and write his private number."))
        if values.get("block") == "following" and not any(map(bench.in_section, sections)):
            done = say("T/806 for {train} sends it behind a train, and there is none.", train=train)
            self.find("serious", RULE, done, say("Write what really happened."))
        toward = station_named(values.get("to_station", ""), bench.station)
        if sections and toward not in (None, *sections):
            done = say("T/806 for {train} names the wrong station.", train=train)
            self.find("serious", RULE, done, say("Write the station beyond the advanced starter."))
        stray = len(find_form(paper.form).signals(values)) > len(sections)
        if stray or values.get("line") not in (None, bench.journeys[train].line):
            done = say("T/806 for {train} names a wrong line or signal.", train=train)
            self.find("serious", RULE, done, say("It gives the line, and any advanced starter to be passed."))

    def owed(self) -> Iterator[Owed]:
        bench, jobs = self.bench, self.bench.railway.works.shunts
        for train in jobs:
            if (
                train in bench.journeys
                and len(bench.trains_to_deal_with()) == 1
                and bench.journeys[train].line
            ):
                done = say("The shunting of {train} was not done.", train=train)
                yield Owed(train, 2700, "serious", RULE, done, say("Do it as soon as the station is free."))
        for name in (
            self._blocked_back
            if not (bench.is_shunting or any(each in bench.journeys for each in jobs))
            else ()
        ):
            done = say(
                "The {station} section was left blocked back.", station=bench.yard.neighbours[name].name
            )
            yield Owed(name, 300, "lapse", RULE, done, say("Remove the block once shunting is over."))
