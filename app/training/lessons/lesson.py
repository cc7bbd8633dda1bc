"""A lesson: pages, each a step to read or do, or a question. It names gear, and knows nothing of a screen."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from app.base.errors import BadInput
from app.base.text import Name, Text
from app.rules.requirements.citing import Citation
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Command
from app.shift.parser import Wait
from app.training.drills.drill import Drill

# What can be pointed at besides the gear, its buttons and each neighbour's instrument.
DESK_PARTS = (
    "panel",
    "key",
    "clock",
    "next_event",
    "telephone",
    "private_numbers",
    "trains",
    "register",
    "forms",
)


@dataclass(frozen=True)
class ModelWorks:
    """The model Station Master has the desk until this is his next step, or else for this long."""

    until: Command | None = None
    seconds: float = 0


Move = Command | Wait | ModelWorks


@dataclass(frozen=True)
class Page:
    line: int  # in the lesson's file
    scene: Drill
    is_fresh: bool  # the scene is set anew; otherwise it goes on from the page before
    before: tuple[Move, ...]
    points_at: tuple[str, ...]
    shows: Mapping[str, str]  # what the words take the panel to show, once the page is done
    says: Name
    requirement: Requirement | None

    @property
    def citation(self) -> Citation:
        return self.scene.station.cite(self.requirement) if self.requirement else Citation("")


@dataclass(frozen=True)
class Step(Page):
    task: Name | None
    do: tuple[Command, ...]
    instead: tuple[tuple[Command, Command], ...]  # one of `do`, and another that serves as well
    in_any_order: bool
    is_refused: bool  # and the refusal is what it teaches
    is_unaided: bool  # the click is kept back, as in a guided drill
    after: tuple[Move, ...]
    result: Name | None

    def ways_of(self, command: Command) -> list[Command]:
        return [command, *(other for each, other in self.instead if each == command)]


@dataclass(frozen=True)
class Question(Page):
    right: Name
    wrong: tuple[Name, ...]
    because: Name


@dataclass(frozen=True)
class Lesson:
    id: str
    path: Path
    title: Name
    about: Name
    minutes: int
    pages: tuple[Page, ...]
    ending: Name | None

    @property
    def questions(self) -> list[Question]:
        return [each for each in self.pages if isinstance(each, Question)]

    def fault(self, page: Page, cause: Text) -> BadInput:
        return BadInput("{cause}", cause=cause).at(self.path, page.line)
