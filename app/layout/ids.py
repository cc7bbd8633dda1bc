"""A type for each kind of name, and the two-way choices that everything else is built on."""

from enum import IntEnum
from typing import Literal, NewType

SignalId = NewType("SignalId", str)
TrackId = NewType("TrackId", str)
PointId = NewType("PointId", str)
GateId = NewType("GateId", str)
LineId = NewType("LineId", str)
RouteId = NewType("RouteId", str)
HandleId = NewType("HandleId", str)
NeighbourId = NewType("NeighbourId", str)

Node = tuple[int, int]  # column and row of a place where tiles meet
Position = Literal["N", "R"]
POSITION_WORDS: dict[Position, str] = {"N": "normal", "R": "reverse"}


def other_way(position: Position) -> Position:
    return "R" if position == "N" else "N"


class Heading(IntEnum):
    """Along the panel: east is to the right."""

    EAST = 1
    WEST = -1

    @property
    def opposite(self) -> "Heading":
        return Heading.WEST if self is Heading.EAST else Heading.EAST
