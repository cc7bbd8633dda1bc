"""One form as it is handed over, and a slip in it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from app.base.text import Text
from app.layout.gear import Signal
from app.layout.ids import NeighbourId
from app.layout.route import Route
from app.railway.paper import Paper
from app.railway.trains.journey import Journey
from app.rules.requirements.papers import PARTICULARS_TRUE
from app.rules.requirements.requirement import Requirement
from app.training.examiner.blanks.traffic_log import TrafficLog
from app.training.examiner.facts import Facts
from app.training.examiner.papers import is_arriving, road_from

NIL = "Nil"
ROAD = "road"  # the signals, their points and gates, and the line: wrong together, they are one mistake


@dataclass(frozen=True)
class Slip:
    blank: str
    what: Text
    written: str
    right: str  # all that the blank should hold
    requirement: Requirement = PARTICULARS_TRUE
    part: str = ""  # slips in one part of a form make one finding
    beside: str = ""  # the signal in whose row the blank is


@dataclass(frozen=True)
class Filled:
    """Any form, even a page of a book."""

    facts: Facts
    log: TrafficLog
    paper: Paper
    train: str

    def slip(
        self, blank: str, what: Text, right: str, requirement: Requirement = PARTICULARS_TRUE, part: str = ""
    ) -> Slip:
        return Slip(blank, what, self.paper.text(blank), right, requirement, part)

    def choice(
        self,
        blank: str,
        what: Text,
        *right: str,
        requirement: Requirement = PARTICULARS_TRUE,
        part: str = "",
    ) -> Iterator[Slip]:
        """One that is made must be among the right ones."""
        if self.paper.text(blank) not in ("", *right):
            yield self.slip(blank, what, right[0], requirement, part)


@dataclass(frozen=True)
class Handed(Filled):
    """A form that the crew has signed for."""

    journey: Journey

    @property
    def ahead(self) -> NeighbourId:
        return self.journey.bound_for

    @property
    def direction(self) -> str:
        return "up" if self.journey.train.heading is self.facts.station.up else "down"

    @cached_property
    def is_arriving(self) -> bool:
        return is_arriving(self.journey, self.facts)

    @cached_property
    def first(self) -> Signal | None:
        return self.journey.driver.next_signal()

    @cached_property
    def route(self) -> Route | None:
        """From the signal before him, as the points really lie."""
        return road_from(self.facts, self.first) if self.first else None

    @property
    def is_single_line(self) -> bool:
        name = self.journey.train.working.origin if self.is_arriving else self.ahead
        return self.facts.station.block_sections[name].is_single_line


Check = Callable[[Filled], Iterable[Slip]]
HandedCheck = Callable[[Handed], Iterable[Slip]]
