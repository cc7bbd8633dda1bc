"""What a monitor is."""

from collections.abc import Iterable
from dataclasses import dataclass

from app.base.events import Event
from app.base.text import Text
from app.shift.commands import Command
from app.training.examiner.facts import Facts
from app.training.examiner.findings import Grade


@dataclass(frozen=True)
class Owed:
    """A duty that has fallen due. It becomes a finding if it stays undone for so many seconds."""

    key: object
    within: float
    grade: Grade
    rule: str
    done: Text
    should: Text


class Monitor:
    def __init__(self, facts: Facts) -> None:
        self.facts, self.find = facts, facts.find

    def hear(self, event: Event) -> None:
        """Something has happened."""

    def see(self, command: Command) -> None:
        """The equipment has accepted a command."""

    def owed(self) -> Iterable[Owed]:
        return ()
