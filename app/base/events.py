"""Everything that can happen in a shift, as plain values. Together they are the data logger."""

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal

from app.base.talk.parties import Party
from app.base.talk.topics import Topic
from app.base.text import Text


@dataclass(frozen=True)
class Event:
    def as_json(self) -> dict[str, Any]:
        return {"event": type(self).__name__, **asdict(self)}


Emit = Callable[[Event], None]


@dataclass(frozen=True, slots=True)
class Logged:
    time: int  # milliseconds since the shift began
    event: Event


@dataclass(frozen=True)
class CommandRefused(Event):
    command: str
    reason: Text


@dataclass(frozen=True)
class SignalChanged(Event):
    signal: str
    aspect: str


@dataclass(frozen=True)
class SignalFailedToClear(Event):
    """Its route is locked and proved, yet the signal has stayed at, or gone back to, on."""

    signal: str


@dataclass(frozen=True)
class GearMisbehaved(Event):
    """The panel plainly shows it: a signal that bobs or stays off, or a button or a sub-route that sticks."""

    gear: str
    how: Literal["bobbing", "off", "button", "sub_route"]


@dataclass(frozen=True)
class TrackChanged(Event):
    track: str
    reads_occupied: bool


@dataclass(frozen=True)
class PointChanged(Event):
    point: str
    detected: str | None


@dataclass(frozen=True)
class RouteChanged(Event):
    route: str
    state: Literal["called", "locked", "abandoned", "cancelling", "cancel_stopped", "cancelled", "released"]


@dataclass(frozen=True)
class CounterStepped(Event):
    counter: str
    reading: int


@dataclass(frozen=True)
class KnobTurned(Event):
    knob: str
    position: str


@dataclass(frozen=True)
class WeatherChanged(Event):
    fog: bool
    light: str


@dataclass(frozen=True)
class AlarmChanged(Event):
    alarm: str
    sounding: bool


@dataclass(frozen=True)
class CrankHandleChanged(Event):
    handle: str
    state: str


@dataclass(frozen=True)
class GateChanged(Event):
    gate: str
    state: str


@dataclass(frozen=True)
class BlockChanged(Event):
    neighbour: str
    state: str


@dataclass(frozen=True)
class BellRung(Event):
    neighbour: str
    code: str  # beats, with a dash for a pause: "2", "6-1"
    incoming: bool


@dataclass(frozen=True)
class Spoken(Event):
    """One side of a conversation."""

    party: Party
    incoming: bool
    text: Text
    topic: Topic = Topic.REMARK
    subject: str = ""  # the train or the gear spoken of
    private_number: int | None = None

    def as_json(self) -> dict[str, Any]:
        return super().as_json() | {"party": str(self.party), "topic": str(self.topic)}


@dataclass(frozen=True)
class TrainMoved(Event):
    train: str
    step: Literal[
        "entered", "stopped", "started", "passed", "arrived", "left", "formed", "stabled", "put_away"
    ]
    place: str  # a neighbour, a signal, a halt or a line; empty elsewhere
    speed: float = 0.0  # km/h


@dataclass(frozen=True)
class TrainDetained(Event):
    """A train that was ready to go has stood at a signal at on, and now moves."""

    train: str
    signal: str
    seconds: int


@dataclass(frozen=True)
class FaultChanged(Event):
    """The truth, for the instructor. A trainee learns of a fault only from its effects."""

    gear: str
    how: str | None  # None: put right


@dataclass(frozen=True)
class SiteReached(Event):
    """The Station Master has before his eyes what he went out to see."""

    subject: str


@dataclass(frozen=True)
class Misreported(Event):
    """The truth, for the examiner: what he said that he saw outside, and what was there."""

    kind: Literal["train", "track", "point", "signal", "gate"]
    subject: str
    said: tuple[str, ...]
    truth: tuple[str, ...]


@dataclass(frozen=True)
class MaintainerArrived(Event):
    gear: str


@dataclass(frozen=True)
class MemoGiven(Event):
    """The maintainer's written memo that the gear is fit again."""

    gear: str
    cause: Text
    repair: Text


@dataclass(frozen=True)
class Incident(Event):
    kind: Literal["collision", "derailment", "trapped", "burst_points", "open_gate", "passed_at_on"]
    train: str
    text: Text


@dataclass(frozen=True)
class RunStopped(Event):
    """Two trains have met. Time stands until the instructor removes them."""

    account: tuple[Text, ...]  # what led to it, in order


@dataclass(frozen=True)
class FormIssued(Event):
    form: str
    handed_to: str  # the train whose loco pilot got it, whatever the form says
    values: Mapping[str, str]
    concerns: tuple[str, ...] = ()  # gear whose failure could be the reason for it
    signals: tuple[str, ...] = ()  # those that it names, by the station's own names
    number: int = 0  # its place among the shift's forms


@dataclass(frozen=True)
class EntryWritten(Event):
    register: str
    entry: str | None  # None for a new entry; else its serial number, or the gear of the latest entry
    values: Mapping[str, str]
    subject: str = ""  # what the entry is about, by the station's own name for it
    place: int = 0  # among this shift's entries in that register, from 1; 0 if it is none of them
