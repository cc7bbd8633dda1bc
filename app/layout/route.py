"""One row of the control table."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from app.layout.gear import Line, Signal
from app.layout.ids import GateId, NeighbourId, PointId, Position, RouteId, SignalId, TrackId
from app.layout.plan import Tile

RouteKind = Literal["main", "calling_on", "shunt", "unsignalled"]
Positions = dict[PointId, Position]


@dataclass(frozen=True, eq=False)
class Section:
    """A route's share of one track section, with all that stays locked until it is released."""

    track: TrackId
    tiles: tuple[Tile, ...]
    points: Mapping[PointId, Position]
    isolation: Mapping[PointId, Position]
    gates: tuple[GateId, ...]


def positions(sections: Iterable[Section]) -> Positions:
    return {point: lie for each in sections for point, lie in {**each.isolation, **each.points}.items()}


@dataclass(frozen=True)
class Overrun:
    """A section that a move could run on into, unless a facing point is locked against it."""

    track: TrackId
    by: tuple[tuple[PointId, Position], ...]

    def is_open(self, locked: Mapping[PointId, Position]) -> bool:
        return all(locked.get(point, lie) == lie for point, lie in self.by)


@dataclass(frozen=True, eq=False)
class Route:
    id: RouteId
    kind: RouteKind
    signal: Signal
    exit: str  # a signal, or a neighbour
    buttons: tuple[str, ...]
    sections: tuple[Section, ...]
    overlap: Literal["main", "short"] | None = None
    overlap_sections: tuple[Section, ...] = ()
    line: Line | None = None  # where it ends, if on a running line
    from_line: Line | None = None
    neighbour: NeighbourId | None = None
    ahead: Signal | None = None  # the signal at which it ends
    routing: tuple[Signal, ...] = ()  # the routing signals that it passes, which clear with its own
    overruns: tuple[Overrun, ...] = ()  # past the end of a calling-on or shunt route
    also_clear: tuple[TrackId, ...] = ()
    reasons: tuple[str, ...] = ()  # for its local conditions
    conflicts: frozenset[RouteId] = field(default_factory=frozenset)

    @property
    def entry(self) -> SignalId:
        return self.signal.id

    @property
    def ends_at_buffers(self) -> bool:
        return self.ahead is None and self.neighbour is None

    @property
    def beyond(self) -> TrackId | None:
        """The first section past its exit signal."""
        return self.ahead.ahead.track if self.ahead else None

    @property
    def signals(self) -> tuple[Signal, ...]:
        return self.signal, *self.routing

    @property
    def waiting_place(self) -> TrackId | None:
        """The section behind a shunt signal, where its move stands. A running line has rules of its own."""
        rear = self.signal.rear
        return rear.track if self.kind == "shunt" and rear and self.from_line is None else None

    @property
    def dispensations(self) -> dict[str, str]:
        """Those that bear on this row, each with its reason."""
        reasons = {
            "no_overlap": self.line.no_overlap if self.line and self.kind == "main" else None,
            "both_ends": self.from_line.both_ends if self.from_line else None,
        }
        return {name: reason for name, reason in reasons.items() if reason}

    @cached_property
    def tracks(self) -> tuple[TrackId, ...]:
        return tuple(each.track for each in self.sections)

    @cached_property
    def overlap_tracks(self) -> tuple[TrackId, ...]:
        return tuple(each.track for each in self.overlap_sections)

    @cached_property
    def points(self) -> Positions:
        return {point: lie for each in self.sections for point, lie in each.points.items()}

    @cached_property
    def overlap_points(self) -> Positions:
        return {point: lie for each in self.overlap_sections for point, lie in each.points.items()}

    @cached_property
    def all_points(self) -> Positions:
        return positions(self.sections + self.overlap_sections) | self.overlap_points | self.points

    @cached_property
    def isolation(self) -> Positions:
        own = self.points.keys() | self.overlap_points.keys()
        return {point: lie for point, lie in self.all_points.items() if point not in own}

    @cached_property
    def gates(self) -> tuple[GateId, ...]:
        return tuple(dict.fromkeys(g for each in self.sections + self.overlap_sections for g in each.gates))

    @cached_property
    def short_of_berth(self) -> tuple[TrackId, ...]:
        return tuple(track for track in self.tracks if not (self.line and track in self.line.tracks))

    @cached_property
    def proved_clear(self) -> tuple[TrackId, ...]:
        """The sections that must read clear for its signal to be off."""
        own = {
            "main": self.tracks + self.overlap_tracks,
            "shunt": self.short_of_berth,
            "calling_on": (),
            "unsignalled": self.tracks,
        }
        return own[self.kind] + self.also_clear

    def is_against(self, other: "Route") -> bool:
        """By the control table, or by the track that they share where one is in no table."""
        if "unsignalled" not in (self.kind, other.kind):
            return other.id in self.conflicts
        if other is self or self.exit == other.entry or other.exit == self.entry:
            return False
        shared = {*self.tracks, *self.overlap_tracks} & {*other.tracks, *other.overlap_tracks}
        return bool(shared) or any(other.all_points.get(p, lie) != lie for p, lie in self.all_points.items())

    def as_json(self, order: Iterable[RouteId]) -> dict[str, Any]:
        row: dict[str, Any] = {
            "id": self.id,
            "kind": self.kind,
            "entry": self.entry,
            "exit": self.exit,
            "buttons": list(self.buttons),
            "overlap": self.overlap,
            "points": self.points,
            "overlap_points": self.overlap_points,
            "isolation": self.isolation,
            "tracks": list(self.tracks),
            "overlap_tracks": list(self.overlap_tracks),
            "gates": list(self.gates),
            "conflicts": [each for each in order if each in self.conflicts],
        }
        if self.routing:
            row["routing"] = [each.id for each in self.routing]
        if self.dispensations:
            row["dispensations"] = self.dispensations
        if self.also_clear or self.reasons:
            return row | {"also_clear": list(self.also_clear), "local_conditions": list(self.reasons)}
        return row
