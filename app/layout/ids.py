"""A type for each kind of name, and the two-way choices that everything else is built on."""

from enum import IntEnum
from typing import Literal, NewType

# Events name these two, so they are declared a layer below.
from app.base.talk.parties import GateId as GateId
from app.base.talk.parties import NeighbourId as NeighbourId

SignalId = NewType("SignalId", str)
TrackId = NewType("TrackId", str)
PointId = NewType("PointId", str)
LineId = NewType("LineId", str)
RouteId = NewType("RouteId", str)
HandleId = NewType("HandleId", str)

HERE = NeighbourId("(here)")  # our own station, where a neighbour might stand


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
