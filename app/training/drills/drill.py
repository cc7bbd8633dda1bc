"""A drill: a scene to be set. It holds no answers."""

from dataclasses import dataclass
from datetime import time

from app.base.text import Name, Text
from app.layout.station import Station
from app.layout.timetables.timetable import Service
from app.shift.commands import Command


@dataclass(frozen=True)
class Notice:
    """The pointsman reports gear that no train in the drill would show to be defective."""

    gear: str


@dataclass(frozen=True)
class Trigger:
    action: Command | Notice
    after: float = 0  # seconds from the start, or from `when`
    when: tuple[str, str, str] | None = None  # a train, what it does, and where; or a signal, "clears", ""


@dataclass(frozen=True)
class Drill:
    id: str
    layout: str  # as the command line names it
    station: Station  # with the drill's own settings
    title: Name | Text
    briefing: Name | Text
    start: time
    minutes: int  # after which it is marked as it stands
    services: tuple[Service, ...]
    triggers: tuple[Trigger, ...]
    seed: int = 0
    text: str = ""  # its file; empty for a generated drill
    exam_briefing: Name | None = None  # what a trainee must be told even in an exam
    is_surprise: bool = False
    variant: int | None = None
    original: "Drill | None" = None  # of a variant

    @property
    def as_written(self) -> "Drill":
        return self.original or self
