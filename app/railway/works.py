"""Work that is going on about the station, and those who stand by the line."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from app.base.errors import Refused
from app.base.events import Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import LineId, NeighbourId, PointId
from app.railway.scene import Scene
from app.railway.trains.dangers import SIGHTINGS, to_be_seen
from app.railway.trains.journey import Journey
from app.rules.authorities import DETONATORS_A_TRAIN, REAR


@dataclass(frozen=True)
class Restriction:
    km: float
    speed: int
    since: int


@dataclass(frozen=True)
class Shunt:
    line: LineId | None  # to which the train must go; None for running its engine round
    arrived_from: NeighbourId
    turns_first: bool = False  # it changes ends on arriving


class Works:
    def __init__(self, scene: Scene, journeys: Mapping[str, Journey]) -> None:
        self.line_blocks: dict[LineId, Literal["asked", "at_work", "finished"]] = {}
        self.restrictions: dict[NeighbourId, Restriction] = {}
        self.relay_room: Literal["locked", "asked", "open"] = "locked"
        self.shunts: dict[str, Shunt] = {}  # by train
        self.placings: dict[
            str, LineId
        ] = {}  # trains that Control wants on a line, signalled and clear or not
        self.forewarnings: dict[
            NeighbourId, tuple[str, int]
        ] = {}  # his defective home, and his private number
        self.disconnections: dict[PointId, Literal["asked", "at_work", "finished"]] = {}
        self.reliever_waits = False
        self.fog_signalmen_out = False
        self.over_detonators: list[str] = []  # the trains, since the fog signalmen last went out
        self._scene, self._journeys, self._yard = scene, journeys, scene.station.yard
        self._watched: list[tuple[Journey, Callable[[], None] | None]] = []
        self._nearing_detonators: list[Journey] = []

    @property
    def is_going_on(self) -> bool:
        return bool(self.line_blocks or self.disconnections) or self.relay_room == "open"

    @property
    def detonators_used(self) -> int:
        return DETONATORS_A_TRAIN * len(self.over_detonators)

    def is_blocked(self, line: str) -> bool:
        return self.line_blocks.get(LineId(line), "asked") != "asked"

    def watch(self, journey: Journey) -> None:
        """The Station Master stands outside as it passes (SWR 6.7.2)."""
        train = journey.train
        toward = self._yard.section_of.get(train.head_tile)
        if toward and self._yard.neighbours[toward].side is train.heading:
            raise Refused("{train} has already gone by", train=train.number)
        text = say("You go out to watch {train} through.", train=train.number)
        self._scene.emit(Spoken(Staff.SITE, False, text, Topic.WATCH, train.number))
        if (journey, None) not in self._watched:
            self._watched.append((journey, None))

    def await_tail(self, journey: Journey, seen: Callable[[], None]) -> None:
        """For one who will say for himself what he saw."""
        self._watched.append((journey, seen))

    def stop_awaiting(self, seen: Callable[[], None]) -> None:
        self._watched = [each for each in self._watched if each[1] != seen]

    def shunting_is_over(self, journey: Journey) -> None:
        train, job = journey.train, self.shunts.get(journey.train.number)
        if job is None or train.number + REAR in self._journeys:
            return
        has_turned = self._yard.neighbours[job.arrived_from].side is train.heading
        if (job.line == journey.line and has_turned == job.turns_first) if job.line else has_turned:
            del self.shunts[train.number]
            text = say("Noted: the shunting of {train} is done.", train=train.number)
            self._scene.emit(Spoken(Staff.CONTROL, True, text, Topic.SHUNT_DONE, train.number))

    def take_charge(self) -> None:
        if self.reliever_waits:
            self.reliever_waits = False
            self._scene.emit(
                Spoken(
                    Staff.RELIEVER, True, say("I have read the charge book, and take over."), Topic.TAKEN_OVER
                )
            )

    def update(self) -> None:
        for journey, seen in tuple(self._watched):
            if journey.train.trail[0][0].track in self._yard.line_of:
                self._watched.remove((journey, seen))
                if seen:
                    seen()
                else:
                    self._see_the_tail(journey)
        if self.fog_signalmen_out:
            nearing = [each for each in self._journeys.values() if self._is_coming(each)]
            self.over_detonators += [
                each.train.number for each in self._nearing_detonators if each not in nearing
            ]
            self._nearing_detonators = nearing
        else:
            self._nearing_detonators = []

    def _is_coming(self, journey: Journey) -> bool:
        toward = self._yard.section_of.get(journey.train.head_tile)
        return toward is not None and self._yard.neighbours[toward].side is not journey.train.heading

    def _see_the_tail(self, journey: Journey) -> None:
        train, scene = journey.train.number, self._scene
        seen = (SIGHTINGS[word] for word in to_be_seen(journey.train))
        said = {each.topic: each.of(train, scene.by_lamp) for each in seen}
        exchanged = said.pop(Topic.ALL_RIGHT_SEEN, None)  # a stored shift has no event of its own for that
        for topic, text in said.items():
            words = say("{done} {should}", done=text, should=exchanged) if exchanged else text
            scene.emit(Spoken(Staff.SITE, True, words, topic, train))
