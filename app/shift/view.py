"""What the Station Master can see at the desk at one moment: plain values, for any display to draw."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from app.base.text import Text
from app.layout.ids import (
    GateId,
    HandleId,
    Heading,
    LineId,
    NeighbourId,
    PointId,
    Position,
    SignalId,
    TrackId,
)
from app.layout.plan import Tile

Strip = Literal["dark", "white", "red"]


@dataclass(frozen=True)
class SignalView:
    aspect: str  # red, yellow, double_yellow, green or dark; a shunt signal is on or off
    indicator: str | None = None  # the line, or else the route button, for which the route indicator is lit
    lock: Literal["free", "locked", "timing"] = "free"  # its route; timing: a cancellation or calling-on wait
    failed: bool = False  # a lamp that should be lit is not


@dataclass(frozen=True)
class PointView:
    position: Position  # where it is detected; else where it was last sent
    detected: bool
    locked: bool


@dataclass(frozen=True)
class PanelView:
    key_in: bool
    signals: Mapping[SignalId, SignalView]
    tracks: Mapping[TrackId, Strip]
    route_tiles: frozenset[Tile]  # of a white section, only these tiles light
    points: Mapping[PointId, PointView]
    # Interlocked gates on the panel. released: closed, but not locked.
    gates: Mapping[GateId, Literal["open", "locked", "released"]]
    crank_handles: Mapping[HandleId, Literal["in", "timing", "released", "out"]]
    counters: Mapping[str, int]
    collars: frozenset[str]
    held: frozenset[str]
    alarms: Mapping[str, bool]  # the lit ones of signal, point, button and power; True if it sounds
    line_clear: frozenset[SignalId]  # last stop signals that the block instrument has freed
    fused: frozenset[TrackId]  # sections whose bulbs show nothing at all
    # For each signal that has markers, those that are lit: A, AG.
    markers: Mapping[SignalId, tuple[str, ...]] = field(default_factory=dict)
    gate_keys: frozenset[GateId] = frozenset()  # those that the panel holds, though the lamp may not show it
    knobs_reversed: frozenset[str] = frozenset()


class TrainView(NamedTuple):
    """Not a dataclass, since one is made for each train at each look, and a tuple is much the quicker."""

    train: str
    name: str
    kind: Text
    direction: Text
    line: LineId | None  # as booked
    due: int | None  # the shift's milliseconds
    departs: int | None
    state: Text
    origin: NeighbourId
    destination: NeighbourId
    stops: bool
    carries_passengers: bool
    length: float  # metres
    stage: Literal[
        "expected", "offered", "approaching", "in_station", "departed", "shunting", "stabled", "wrecked"
    ]
    seconds_away: float = 0  # while approaching: roughly how soon it will be at the home signal
    next_signal: SignalId | None = None  # the next of our own
    tracks: frozenset[TrackId] = frozenset()  # the red strips that it accounts for
    disabled_at: float | None = None  # km, once its loco pilot has said so
    waits_for_orders: bool = False
    on_line: LineId | None = None
    standing: bool = False  # at the station, where a form can be handed to it
    held: bool = False  # ready to go, and kept at `next_signal`
    overdue: bool = False  # by the allowance of GR 6.04, with no word from it
    heading: Heading | None = None  # once it is here
    # Under a shunting order, once it has stopped: free for the next order, or short of vehicles or a signal.
    shunt: Literal["", "moving", "free", "at_vehicles", "at_signal"] = ""
    starts_here: bool = False  # then, and if it ends here, its one neighbour is origin and destination alike
    ends_here: bool = False

    @property
    def is_for(self) -> NeighbourId | None:
        """The neighbour to whom it must be sent on."""
        return None if self.ends_here else self.destination

    @property
    def here(self) -> bool:
        return self.stage not in ("expected", "offered")
