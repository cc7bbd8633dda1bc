"""What a requirement is, and the three kinds of place in which its rule may stand."""

from dataclasses import dataclass, replace
from typing import Literal

from app.base.text import Text
from app.rules.subjects import Subject

Grade = Literal["unsafe", "unworked", "serious", "lapse", "delay"]
Zone = Literal["ner", "scr"]
CaseName = Literal[
    "manual_signal",
    "departure_signal",
    "direction",
    "automatic_signal",
    "prolonged",
    "relief",
    "no_communication",
]


@dataclass(frozen=True)
class LineKind:
    """As the line is built. A failure does not change which chapter of the rules applies."""

    automatic: bool
    single: bool


Lines = frozenset[LineKind]
AUTOMATIC_SINGLE = frozenset({LineKind(automatic=True, single=True)})
AUTOMATIC_DOUBLE = frozenset({LineKind(automatic=True, single=False)})
AUTOMATIC = AUTOMATIC_SINGLE | AUTOMATIC_DOUBLE
ABSOLUTE = frozenset({LineKind(automatic=False, single=True), LineKind(automatic=False, single=False)})
ANY_LINE = AUTOMATIC | ABSOLUTE
BLOCK_MANUAL = "BWM"


@dataclass(frozen=True)
class Printed:
    """A General Rule, or one zone's Subsidiary Rule."""

    number: str
    zone: Zone | None = None
    lines: Lines = ANY_LINE
    under: "Requirement | None" = None


@dataclass(frozen=True)
class OfCase:
    """The rule that the station's rule book gives for one of its cases."""

    case: CaseName
    lines: Lines = ANY_LINE
    under: "Requirement | None" = None


@dataclass(frozen=True)
class Own:
    """The paragraph of the station's own working rules on this subject."""

    subject: Subject
    lines: Lines = ANY_LINE
    under: "Requirement | None" = None


Source = Printed | OfCase | Own


@dataclass(frozen=True)
class Requirement:
    id: str  # kept in results, so never changed
    grade: Grade
    why: Text  # what goes wrong without it
    sources: tuple[Source, ...] = ()  # the first that applies is cited
    procedure: "Requirement | None" = None

    def under(self, procedure: "Requirement") -> "Requirement":
        """As a step of that procedure, whose rule is cited where this has none of its own."""
        return replace(self, procedure=procedure)
