"""What goes into the office and comes out of it, as plain values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any, Literal

from app.base.text import Name
from app.training.lead_in import HandOver

SEPARATOR = "; "  # between the items of a cell that grows, such as the authorities issued
Mode = Literal["guided", "practice", "exam", "free"]
# again: taken up from an earlier attempt. watched: an exam's faults could be read at the instructor's desk
Help = Literal["hint", "show", "model", "again", "instructor", "watched"]


@dataclass(frozen=True)
class ShiftRecord:
    """With its commands, all that is needed to run a shift again."""

    station: str
    name: Name
    layout: str
    timetable: str
    started: datetime
    seed: int
    book: str = ""  # the station's own rule book as JSON; empty for a shipped one
    trainee: int | None = None
    mode: Mode = "free"
    drill: str = ""  # its id
    drill_layout: str = ""
    drill_text: str = ""  # empty for a generated drill
    variant: int | None = None  # None for a drill as it is written
    hand_over: HandOver | None = None  # of a drill that began at its failure


@dataclass(frozen=True)
class StoredShift:
    """Times are milliseconds since the shift began."""

    id: int
    record: ShiftRecord
    commands: Sequence[tuple[int, str]]
    events: Sequence[tuple[int, dict[str, Any]]]  # as `Event.as_json` gave them
    reached: int
    helps: Mapping[str, int] = field(default_factory=dict)  # when each kind was first given
    finished: bool = False
    by_model: frozenset[int] = frozenset()  # places among `commands`


@dataclass(frozen=True)
class Trainee:
    id: int
    name: str


@dataclass(frozen=True)
class Cell:
    text: str = ""
    struck: tuple[str, ...] = ()  # what stood here before, oldest first
    number: int | None = None  # what a workbook holds in place of the text, so that it sorts and adds up
    red: bool = False


@dataclass(frozen=True)
class Entry:
    serial: int
    shift: int
    closed: bool
    values: Mapping[str, str]  # the written columns as they now stand; a time is "YYYY-MM-DD HH:MM"
    cells: Mapping[str, Cell]  # every column in order, as it is shown
    subject: str = ""  # the station's own name for its gear, in lower case


@dataclass(frozen=True)
class Filter:
    """Which entries are wanted. Each word of `text` must be somewhere in an entry, if only struck through."""

    text: str = ""
    closed: bool | None = None
    gear: str = ""
    since: date | None = None  # both days are included
    until: date | None = None
    shift: int | None = None  # only the entries that it opened


EVERYTHING = Filter()


def with_items(text: str, more: str) -> str:
    """A cell's text, followed by those items of `more` that it lacks."""
    items = text.split(SEPARATOR) if text else []
    return SEPARATOR.join(items + [item for item in more.split(SEPARATOR) if item not in items])
