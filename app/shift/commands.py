"""What a trainee or an instructor can do, as plain values. `script.py` gives each its line of text."""

from collections.abc import Mapping
from dataclasses import dataclass

from app.base.talk.parties import Party, Staff
from app.base.talk.topics import Topic


@dataclass(frozen=True)
class Command:
    pass


@dataclass(frozen=True)
class Key(Command):
    """The Station Master's key on the panel."""

    inserted: bool


@dataclass(frozen=True)
class Press(Command):
    """Buttons pressed together. A block instrument's are named `neighbour.BUTTON`."""

    buttons: tuple[str, ...]


@dataclass(frozen=True)
class Hold(Command):
    """A finger stays on a panel button, or comes off it."""

    button: str
    down: bool


@dataclass(frozen=True)
class Collar(Command):
    button: str
    on: bool


@dataclass(frozen=True)
class Turn(Command):
    """A knob, handle, switch or key. A block instrument's are named `neighbour.KNOB`."""

    knob: str
    position: str


@dataclass(frozen=True)
class Bell(Command):
    """A bell code on a block instrument. `releasing`: PB2 is held with the last beat."""

    neighbour: str
    code: str
    releasing: bool = False


@dataclass(frozen=True)
class Call(Command):
    """Something said on the telephone. `details` are as the topic's phrase lists them."""

    party: Party
    topic: Topic
    details: tuple[str, ...] = ()


@dataclass(frozen=True)
class Inspect(Command):
    """The Station Master walks out to see a track, a point, a signal or a gate, and reports it truly."""

    gear: str


@dataclass(frozen=True)
class WatchTrain(Command):
    """The Station Master goes out to exchange all-right signals with a train, and to see its tail."""

    train: str


@dataclass(frozen=True)
class Look(Command):
    """He goes out to gear or to a train, and will say for himself what he sees."""

    subject: str
    is_train: bool = False
    clamping: bool = False  # he takes the pointsman, who clamps and padlocks this point before his eyes


def in_person(command: Command) -> Command:
    """At the window he goes out and sees it, where a script is simply told."""
    match command:
        case Inspect(gear):
            return Look(gear)
        case WatchTrain(train):
            return Look(train, is_train=True)
        case Call(Staff.POINTSMAN, Topic.CLAMP, (point,)):
            return Look(point, clamping=True)
    return command


@dataclass(frozen=True)
class Saw(Command):
    """His report, right or wrong."""

    subject: str
    words: tuple[str, ...]
    is_train: bool = False


@dataclass(frozen=True)
class ComeIn(Command):
    """Back to the panel, after a `Look`."""


@dataclass(frozen=True)
class Issue(Command):
    """A filled form is handed to the loco pilot of a train."""

    form: str
    handed_to: str
    values: Mapping[str, str]


@dataclass(frozen=True)
class Enter(Command):
    """Writing in a register: a new entry, or more on the one with this serial number or gear."""

    register: str
    entry: str | None
    values: Mapping[str, str]


@dataclass(frozen=True)
class Fail(Command):
    gear: str
    how: str | None = None


@dataclass(frozen=True)
class Repair(Command):
    gear: str


@dataclass(frozen=True)
class Occupy(Command):
    """The instructor stands a vehicle on a section, or lifts it off."""

    track: str
    occupied: bool


@dataclass(frozen=True)
class ArrangeGate(Command):
    gate: str
    closed: bool


@dataclass(frozen=True)
class ArrangeLineClear(Command):
    neighbour: str


@dataclass(frozen=True)
class ArrangeTrain(Command):
    train: str
    neighbour: str
    stops: bool
    type: str = "express"


@dataclass(frozen=True)
class Disable(Command):
    """A train's engine fails where it is, or is put right."""

    train: str
    disabled: bool
    unheard: bool = False  # its radio does not reach us, so that it can only become overdue


@dataclass(frozen=True)
class Part(Command):
    """A train divides in the block section, and leaves its rear behind."""

    train: str


@dataclass(frozen=True)
class LoseTailLamp(Command):
    train: str


@dataclass(frozen=True)
class SilenceCrew(Command):
    """Neither its loco pilot nor its guard will give the all-right signal."""

    train: str


@dataclass(frozen=True)
class Request(Command):
    """Control or the maintainer asks something of the Station Master."""

    kind: Topic
    details: tuple[str, ...] = ()


@dataclass(frozen=True)
class Reckless(Command):
    """This train's loco pilot will run far too fast after passing an automatic signal at on."""

    train: str


@dataclass(frozen=True)
class SetWeather(Command):
    """fog or clear; day, night, or the light by the clock."""

    weather: str


@dataclass(frozen=True)
class RemoveTrain(Command):
    train: str


@dataclass(frozen=True)
class RunTimetable(Command):
    """The neighbours begin, or cease, to offer the timetable's trains."""

    on: bool
