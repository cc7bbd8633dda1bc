"""The things that stand on and beside the track plan."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from app.base.text import Name
from app.layout.ids import GateId, HandleId, Heading, LineId, NeighbourId, Node, PointId, SignalId, TrackId
from app.layout.plan import PointEnd, Tile, TrackPlan
from app.layout.schema import EndKind, Indicator, Instrument, PointKind, SignalKind

WORKED_STOP_SIGNALS = ("home", "starter", "advanced")  # those at the station, to which a man can be sent


@dataclass(frozen=True)
class Track:
    id: TrackId
    tiles: tuple[Tile, ...]
    run: tuple[Tile, ...]  # its first run, west to east: the one whose length is given
    length: float
    axle_counter: bool


@dataclass(frozen=True)
class Line:
    id: LineId
    tracks: tuple[TrackId, ...]
    length: float
    main: bool
    only: Heading | None
    platform: Literal["above", "below"] | None
    # Dispensations, each as its reason
    no_overlap: str | None = None
    both_ends: str | None = None

    def holds(self, metres: float) -> bool:
        """A train stops a little short of its starter."""
        return metres + 20 <= self.length


@dataclass(frozen=True)
class Point:
    id: PointId
    kind: PointKind
    ends: tuple[PointEnd, ...]
    crank: HandleId | None

    @property
    def tracks(self) -> tuple[TrackId, ...]:
        return tuple(dict.fromkeys(end.track for end in self.ends))


@dataclass(frozen=True)
class Signal:
    id: SignalId
    kind: SignalKind | Literal["calling_on"]
    at: Node
    faces: Heading
    rear: Tile | None
    ahead: Tile
    approach: tuple[TrackId, ...] = ()
    fixed: bool = False
    calling_on: SignalId | None = None  # the calling-on signal below this one
    below: SignalId | None = None  # for a calling-on signal, the main signal whose button it uses
    leads_to: tuple[str, ...] = ()  # the only exits that it reads to; any, if none is given
    indicator: Indicator | None = None  # as the layout gives it; see `indicators_of`

    @property
    def is_stop_signal(self) -> bool:
        return self.kind in WORKED_STOP_SIGNALS or self.kind == "intermediate_block" or self.is_automatic

    @property
    def is_automatic(self) -> bool:
        """Not worked from our panel: it follows the track circuits, or is a neighbour's."""
        return self.kind in ("automatic", "modified", "neighbour")

    @property
    def has_button(self) -> bool:
        worked = self.kind not in ("distant", "routing", "calling_on") and not self.is_automatic
        return worked and (not self.fixed or self.calling_on is not None)


@dataclass(frozen=True)
class RouteButton:
    id: str
    at: Node
    short: bool


@dataclass(frozen=True)
class Gate:
    id: GateId
    at: Node
    interlocked: bool
    track: TrackId | None = None  # within the station
    toward: NeighbourId | None = None  # in a block section
    also: Node | None = None  # where it crosses a second line
    drawn: bool = True

    @property
    def nodes(self) -> tuple[Node, ...]:
        return (self.at, self.also) if self.also else (self.at,)

    @property
    def gear(self) -> str:
        """Its name in a report or a register."""
        return f"LX{self.id}"

    @property
    def button(self) -> str | None:
        return self.gear if self.track and self.interlocked else None


@dataclass(frozen=True)
class Neighbour:
    id: NeighbourId
    name: Name
    side: Heading  # a train for this neighbour has this heading
    instrument: Instrument
    distance: float  # metres, centre to centre
    edges: tuple[Node, ...]  # where each line leaves the panel
    far_ends: tuple[Node, ...]
    number: int = 0  # among the sections to one station, from 1; else 0
    known_as: tuple[str, ...] = ()  # its code and other names
    beyond: tuple[str, ...] = ()

    @property
    def title(self) -> Name:
        """On the desk, where each section to one station has its own instrument and telephone."""
        name, number = self.name, self.number
        return Name(f"{name.en} {number}", name.hi and f"{name.hi} {number}") if number else name

    @property
    def has_automatic_signals(self) -> bool:
        """How the line is built. For how it is worked, see `Station.working`."""
        return self.instrument == "automatic"


@dataclass(frozen=True)
class Knob:
    """A king knob makes a home and the main line signals beyond it automatic; a fog knob works a marker."""

    id: str
    kind: Literal["king", "fog"]
    signal: SignalId


@dataclass(frozen=True, eq=False)
class Yard:
    """The track plan with all its gear: everything but the control table."""

    plan: TrackPlan
    tracks: Mapping[TrackId, Track]
    lines: Mapping[LineId, Line]
    points: Mapping[PointId, Point]
    signals: Mapping[SignalId, Signal]
    buttons: Mapping[str, RouteButton]
    knobs: Mapping[str, Knob]
    gates: Mapping[GateId, Gate]
    neighbours: Mapping[NeighbourId, Neighbour]
    ends: Mapping[Node, EndKind]
    halts: Mapping[Node, Name]
    gate_signals: Mapping[tuple[Node, Heading], GateId]
    posts: Mapping[tuple[Node, Heading], tuple[Signal, ...]]
    line_of: Mapping[TrackId, Line]
    section_of: Mapping[Tile, NeighbourId]  # the tiles outside our own outermost signals

    def stop_signal(self, node: Node, heading: Heading) -> Signal | None:
        return self._stop_signals.get((node, heading))

    @cached_property
    def _stop_signals(self) -> dict[tuple[Node, Heading], Signal]:
        return {
            place: each for place, post in self.posts.items() for each in post[::-1] if each.is_stop_signal
        }

    @cached_property
    def crank_handles(self) -> dict[HandleId, tuple[PointId, ...]]:
        handles = sorted({point.crank for point in self.points.values() if point.crank})
        return {each: tuple(p.id for p in self.points.values() if p.crank == each) for each in handles}
