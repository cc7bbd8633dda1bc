"""Line clear, a signal taken off, a paper and a shunting order each let one train over one stretch.

Each is kept from the moment it is given until it is used up or withdrawn, and its conditions are watched
all that time.
"""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from app.base.events import Event
from app.base.text import Text
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Command


@dataclass(frozen=True)
class Breach:
    """A condition that does not hold just now."""

    about: Hashable  # the mistake behind it, which is marked once however many permissions it spoils
    requirement: Requirement
    done: Text
    should: Text
    line: str | None = None  # the neighbour, where the rule depends on the kind of line


class Permission(ABC):
    def __init__(self, train: str) -> None:
        self.train = train
        self.is_withdrawn = False
        self.broken: set[tuple[Hashable, str]] = set()

    def hear(self, event: Event) -> None:  # noqa: B027
        """Something has happened since it was given."""

    def see(self, command: Command) -> None:  # noqa: B027
        """The equipment has accepted a command."""

    @property
    @abstractmethod
    def is_used_up(self) -> bool: ...

    @abstractmethod
    def breaches(self) -> Iterable[Breach]:
        """Asked when it is given, and after everything that happens."""


P = TypeVar("P", bound=Permission)


class Permissions:
    def __init__(self) -> None:
        self._standing: list[Permission] = []

    def give(self, permission: Permission) -> None:
        self._standing.append(permission)

    def of(self, kind: type[P], train: str | None = None) -> list[P]:
        """Those that still stand."""
        return [
            each
            for each in self._standing
            if isinstance(each, kind)
            and train in (None, each.train)
            and not (each.is_withdrawn or each.is_used_up)
        ]

    def hear(self, event: Event) -> None:
        for each in self._standing:
            each.hear(event)

    def see(self, command: Command) -> None:
        for each in self._standing:
            each.see(command)

    def new_breaches(self) -> Iterator[Breach]:
        self._standing = [each for each in self._standing if not (each.is_withdrawn or each.is_used_up)]
        for permission in self._standing:
            for breach in permission.breaches():
                if (key := (breach.about, breach.requirement.id)) not in permission.broken:
                    permission.broken.add(key)
                    yield breach
