"""The people whom the Station Master speaks to. `str()` gives the spelling of scripts and stored events."""

from dataclasses import dataclass
from enum import Enum
from typing import ClassVar, Literal, NewType

NeighbourId = NewType("NeighbourId", str)
GateId = NewType("GateId", str)

Role = Literal["neighbour", "control", "gate", "pointsman", "maintainer", "pilot", "site", "reliever"]


class Staff(Enum):
    """Those of whom there is only one."""

    CONTROL = "control"
    POINTSMAN = "pointsman"
    MAINTAINER = "maintainer"
    SITE = "site"  # what he sees for himself
    RELIEVER = "reliever"

    __hash__ = object.__hash__  # as for topics

    @property
    def role(self) -> Role:
        return self.value

    def __str__(self) -> str:
        return self.value


@dataclass(frozen=True, slots=True)
class AtStation:
    """A neighbouring Station Master."""

    neighbour: NeighbourId
    role: ClassVar[Role] = "neighbour"

    def __str__(self) -> str:
        return self.neighbour


@dataclass(frozen=True, slots=True)
class AtGate:
    gate: GateId
    role: ClassVar[Role] = "gate"

    def __str__(self) -> str:
        return f"gate {self.gate}"


@dataclass(frozen=True, slots=True)
class OnTrain:
    """Its loco pilot, or its guard."""

    train: str
    role: ClassVar[Role] = "pilot"

    def __str__(self) -> str:
        return f"pilot {self.train}"


Party = Staff | AtStation | AtGate | OnTrain
