"""Blocking a line for the engineers."""

from collections.abc import Iterator

from app.base.events import Event, RouteChanged, Spoken, TrainMoved
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import LineId, RouteId
from app.rules.requirements.works import (
    COLLARS_ON_BLOCKED_LINE,
    LINE_BLOCK_GIVEN,
    LINE_BLOCK_REMOVED,
    LINE_CLEAR_BEFORE_BLOCK,
    NO_TRAIN_INTO_BLOCKED_LINE,
    POINTS_AGAINST_BLOCKED_LINE,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import road_from


class LineBlocks(Monitor):
    FOLLOWS = (RouteChanged,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._opened: set[LineId] = set()

    def hear(self, event: Event) -> None:
        works = self.facts.railway.works
        match event:
            case Spoken(Staff.CONTROL, True, _, Topic.BLOCKED, line) if self._is_in_use(LineId(line)):
                done = say("You blocked line {line} with a train on it, or signalled into it.", line=line)
                self.find(
                    LINE_CLEAR_BEFORE_BLOCK, done, say("Men go to work on your word. See it clear first.")
                )
            case Spoken(Staff.CONTROL, True, _, Topic.UNBLOCKED, line):
                self._opened.add(LineId(line))
            case RouteChanged(route, "called") if into := self.facts.station.routes[RouteId(route)].line:
                self._check_open(into.id)
            case TrainMoved(_, "arrived", line) if works.is_blocked(line):
                self._check_open(line)

    def _check_open(self, line: str) -> None:
        if self.facts.railway.works.is_blocked(line):
            done = say("You let a train toward line {line}, which was blocked.", line=line)
            self.find(
                NO_TRAIN_INTO_BLOCKED_LINE,
                done,
                say("Keep collars on its buttons until the block is removed."),
            )

    def _is_in_use(self, line: LineId) -> bool:
        facts = self.facts
        signalled = (lock.route.line for lock in facts.railway.interlocking.locking if lock.sections)
        return any(each and each.id == line for each in signalled) or any(
            map(facts.outdoors.occupancy.is_occupied, facts.yard.lines[line].tracks)
        )

    def owed(self) -> Iterator[Owed]:
        facts, collars = self.facts, self.facts.railway.panel.collars
        for line, state in facts.railway.works.line_blocks.items():
            if state == "asked":
                if not (self._is_in_use(line) or facts.is_cut_off):
                    done = say("Line {line} was clear, and the engineers did not get it.", line=line)
                    yield Owed(
                        (line, state),
                        900,
                        LINE_BLOCK_GIVEN,
                        done,
                        say("Block it, under private numbers with Control."),
                    )
                continue
            if state == "finished" and not facts.is_cut_off:
                done = say("The block on line {line} was not removed.", line=line)
                yield Owed(
                    (line, state),
                    600,
                    LINE_BLOCK_REMOVED,
                    done,
                    say("Remove it, under private numbers with Control."),
                )
            for button in facts.station.buttons_into(line):
                if button not in collars and state == "at_work":
                    done = say(
                        "{button} had no collar while line {line} was blocked.", button=button, line=line
                    )
                    yield Owed(
                        (button, "on"),
                        60,
                        COLLARS_ON_BLOCKED_LINE,
                        done,
                        say("A collar keeps you from forgetting the men."),
                    )
            yield from self._points(line)
        self._opened = {line for line in self._opened if collars & set(facts.station.buttons_into(line))}
        for line in sorted(self._opened - facts.railway.works.line_blocks.keys()):
            done = say("A collar was left on line {line}.", line=line)
            yield Owed(
                (line, "off"),
                300,
                LINE_BLOCK_REMOVED,
                done,
                say("Take the collars off once the block is removed."),
            )

    def _points(self, line: LineId) -> Iterator[Owed]:
        facts = self.facts
        for section in facts.station.block_sections.values():
            route = road_from(facts, section.home) if section.home else None
            if route and route.line and route.line.id == line and facts.all_is_well and not facts.journeys:
                done = say("The points from {signal} were left set for the blocked line.", signal=route.entry)
                yield Owed(
                    (route.entry, line),
                    120,
                    POINTS_AGAINST_BLOCKED_LINE,
                    done,
                    say("Set them for a clear line."),
                )
