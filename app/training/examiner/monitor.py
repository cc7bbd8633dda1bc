"""What a monitor is."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import ClassVar

from app.base.events import (
    BellRung,
    BlockChanged,
    Event,
    GateChanged,
    PointChanged,
    RouteChanged,
    SignalChanged,
    TrackChanged,
)
from app.base.text import Text
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Command
from app.training.examiner.facts import Facts

# Two events in three are of these kinds, and few monitors have a use for any one of them.
FREQUENT = (BellRung, BlockChanged, GateChanged, PointChanged, RouteChanged, SignalChanged, TrackChanged)


@dataclass(frozen=True)
class Owed:
    """A duty that has fallen due. It becomes a finding if it stays undone for so many seconds."""

    key: object
    within: float
    requirement: Requirement
    done: Text
    should: Text
    line: str | None = None  # the neighbour, where the rule depends on the kind of line
    about: Hashable = None  # findings about the same thing are one mistake


class Monitor:
    FOLLOWS: ClassVar[tuple[type[Event], ...]] = ()  # those of `FREQUENT` that it is to hear

    def __init__(self, facts: Facts) -> None:
        self.facts, self.find = facts, facts.find

    def hear(self, event: Event) -> None:
        """Something has happened."""

    def see(self, command: Command) -> None:
        """The equipment has accepted a command."""

    def owed(self) -> Iterable[Owed]:
        return ()
