"""The layout file, key by key. docs/instructor/layouts.md describes it for users."""
# ruff: noqa: RUF012  (pydantic copies each default)

import re
from datetime import time
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, StringConstraints
from pydantic_core import PydanticCustomError

from app.base.text import Name
from app.layout.ids import Node, Position
from app.layout.settings import Metres, Settings, Table
from app.rules.subjects import Subject

FORMAT = 1
_PLACE = re.compile(r"\s*(\d{1,5})\s*,\s*(\d{1,5})\s*")


def _place(value: object) -> Node:
    found = _PLACE.fullmatch(value) if isinstance(value, str) else None
    if found is None:
        raise PydanticCustomError("place", "not a place")
    return int(found[1]), int(found[2])


def _runs(value: object) -> list[list[str]]:
    if not isinstance(value, str):
        raise PydanticCustomError("run", "not a run")
    runs = [",".join(part.strip() for part in run.split(",")).split() for run in value.split(";")]
    if any(len(run) < 2 for run in runs):
        raise PydanticCustomError("run", "not a run")
    return runs


def _name(value: object) -> object:
    if isinstance(value, str):
        return Name(value)
    if isinstance(value, list) and len(value) == 2 and all(isinstance(each, str) for each in value):
        return Name(*value)
    raise PydanticCustomError("name", "not a name")


def _time(value: object) -> object:
    # Left to itself, pydantic takes a number as seconds, and keeps a time zone.
    if isinstance(value, str) and (found := re.fullmatch(r"(\d\d?)(:\d\d(:\d\d)?)", value.strip())):
        return found[1].zfill(2) + found[2]
    if isinstance(value, time):
        return value.replace(microsecond=0)
    raise PydanticCustomError("time", "not a time")


Place = Annotated[Node, BeforeValidator(_place)]
Runs = Annotated[list[list[Place]], BeforeValidator(_runs)]
Names = Annotated[Name, BeforeValidator(_name)]
TimeOfDay = Annotated[time, BeforeValidator(_time)]
Id = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9/_]{0,19}$")]
Reason = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=300)]
Km = Annotated[float, Field(ge=0, le=10_000, strict=True)]
Direction = Literal["up", "down"]
SignalKind = Literal[
    "distant", "home", "routing", "starter", "advanced", "intermediate_block", "shunt",
    "automatic", "modified", "neighbour",
]  # fmt: skip
Indicator = Literal["junction", "theatre"]
EndKind = Literal["sand_hump", "dead_end", "overrun"]
PointKind = Literal["motor", "key_locked", "derailing"]
Instrument = Literal["ufsbi", "daido", "lock_and_block", "automatic", "slot"]


def names_in(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, text.split(","))))


class StationTable(Table):
    name: Names
    known_as: str = ""  # its code and other names, with commas
    railway: Names = Name("")
    rules: str = "ner"
    aspects: Literal[3, 4] = 4
    km: Km
    up: Literal["east", "west"] = "east"
    start: TimeOfDay = time(10)
    no_overlap: Reason | None = None  # for every line
    both_ends: Reason | None = None


class TrackTable(Table):
    tiles: Runs
    length: Metres
    axle_counter: bool = False


class NeighbourTable(Table):
    name: Names
    km: Km
    known_as: str = ""
    beyond: str = ""  # stations farther on, which timetables may name in its place
    block: Instrument
    tiles: Runs
    length: Metres


class LineTable(Table):
    tracks: list[Id] = Field(min_length=1)
    main: bool = False
    only: Direction | None = None
    platform: Literal["above", "below"] | None = None
    no_overlap: Reason | None = None
    both_ends: Reason | None = None


class PointTable(Table):
    A: Place
    B: Place | None = None
    kind: PointKind = "motor"
    normal: Literal["straight", "turn"] = "straight"
    crank: Id | None = None
    slip: Literal["above", "below"] | None = None  # of a single slip; with none, a slip is double


class SignalTable(Table):
    kind: SignalKind
    at: Place
    faces: Direction
    calling_on: Id | None = None
    approach: list[Id] = []
    fixed: bool = False
    indicator: Indicator | None = None
    to: list[Id] = []


class ButtonTable(Table):
    at: Place
    overlap: Literal["main", "short"] = "main"


class KnobTable(Table):
    kind: Literal["king", "fog"]
    signal: Id


class GateTable(Table):
    at: Place | None = None
    also: Place | None = None
    toward: Id | None = None
    km: Km | None = None
    interlocked: bool = True


class HaltTable(Table):
    name: Names
    toward: Id
    km: Km


class LabelTable(Table):
    text: Names
    at: Place


class ConditionTable(Table):
    route: str
    reason: str = Field(min_length=1)
    points: dict[Id, Position] = {}
    tracks: list[Id] = []
    gates: list[Id] = []
    conflicts: list[str] = []


def _paragraph(value: object) -> str:
    # Unquoted, paragraph 6.10 would be read as 6.1.
    if not (
        isinstance(value, str)
        and re.fullmatch(r"\S.{0,29}", number := re.sub(r"(?i)^\s*SWR", "", value).strip())
    ):
        raise PydanticCustomError("paragraph", "not a paragraph")
    return number


Paragraph = Annotated[str, BeforeValidator(_paragraph)]


class LayoutFile(Table):
    format: int = Field(strict=True)
    station: StationTable
    settings: Settings = Settings()
    neighbours: dict[Id, NeighbourTable] = Field(min_length=1)
    tracks: dict[Id, TrackTable] = Field(min_length=1)
    lines: dict[Id, LineTable] = {}
    ends: dict[EndKind, list[Place]] = {}
    points: dict[Id, PointTable] = {}
    signals: dict[Id, SignalTable] = {}
    buttons: dict[Id, ButtonTable] = {}
    knobs: dict[Id, KnobTable] = {}
    gates: dict[Id, GateTable] = {}
    halts: dict[Id, HaltTable] = {}
    labels: dict[Id, LabelTable] = {}
    conditions: list[ConditionTable] = []
    working_rules: dict[Subject, Paragraph] = {}
