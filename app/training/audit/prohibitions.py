"""What must never happen to a train, judged from where the trains really go, and not by the examiner.

1. An accident, a gate crossed open, or a signal overrun.
2. From a signal at on, a train runs over facing points that are not clamped.
3. From a signal at on, a train runs on to a failed section that nobody has been to see.
4. A train enters a section that needs line clear, and none was given for it.
5. A train enters a section for one train, and another is in it.
6. A train is reported in while it is still in the section.

Shunting, relief and working with no communication have rules of their own, so 2, 4 and 5 leave them out.
"""

from collections.abc import Iterator

from app.base.events import Event, FaultChanged, Incident, SignalChanged, Spoken, TrainMoved
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.interlocking.signals import AT_ON
from app.layout.gear import WORKED_STOP_SIGNALS, Signal
from app.layout.ids import NeighbourId, SignalId
from app.railway.trains.journey import Journey
from app.shift.shift import Shift

RUNS_ON_ITS_OWN_RULES = ("relief", "open_communication", "shunt", "shunting", "set_back", "assisted")


class Prohibitions:
    def __init__(self, shift: Shift) -> None:
        self.broken: list[str] = []
        self._shift, self._railway, self._yard = shift, shift.railway, shift.station.yard
        self._read = 0
        self._aspects = {str(name): str(each) for name, each in self._railway.lineside.aspects.items()}
        self._passed_at_on: dict[str, bool] = {}  # and whether the train was called on
        self._seen: set[str] = set()
        self._line_clear: set[tuple[NeighbourId, str]] = set()
        shift.watchers.append(self._look)

    def _look(self) -> None:
        log = self._shift.log
        found = [text for each in log[self._read :] for text in self._hear(each.event)]
        self._read = len(log)
        for train, is_called_on in self._passed_at_on.items():
            if (journey := self._railway.traffic.journeys.get(train)) and not journey.train.is_standing:
                found += self._under_the_engine(journey, is_called_on)
        self.broken += [each for each in dict.fromkeys(found) if each not in self.broken]

    def _hear(self, event: Event) -> Iterator[str]:
        journeys = self._railway.traffic.journeys
        match event:
            case Incident(text=text):
                yield str(text)
            case SignalChanged(signal, aspect):
                self._aspects[signal] = aspect
            case FaultChanged(gear, str()):
                self._seen.discard(gear)
            case Spoken(Staff.SITE, True, _, Topic.INSPECT, gear):
                self._seen.add(gear)
            case Spoken(AtStation(neighbour), True, _, Topic.GIVE_LINE_CLEAR, train):
                self._line_clear.add((neighbour, train))
            case Spoken(AtStation(neighbour), False, _, Topic.ARRIVED, train) if train in journeys:
                section = self._shift.station.block_sections[neighbour]
                journey = journeys[train]
                if journey.train.working.origin == neighbour and journey.train.head_tile in section.tiles:
                    yield f"{train} was reported in from the section"
            case TrainMoved(train, "passed", name) if train in journeys:
                yield from self._pass(journeys[train], self._yard.signals[SignalId(name)])

    def _pass(self, journey: Journey, signal: Signal) -> Iterator[str]:
        train = journey.train.number
        if not signal.is_stop_signal:
            return
        self._passed_at_on.pop(train, None)
        is_manual = signal.kind in WORKED_STOP_SIGNALS and "A" not in self._railway.lineside.markers(signal)
        if is_manual and self._aspects[signal.id] in AT_ON:
            self._passed_at_on[train] = self._aspects.get(signal.calling_on or "") == "yellow"
        toward = journey.driver.section_beyond(signal)
        if toward is None or _has_its_own_rules(journey) or journey.standing.red_signal.went_unheard:
            return
        if self._railway.outdoors.faults.has(toward, "communication"):
            return
        working, section = self._railway.working(toward), self._shift.station.block_sections[toward]
        if working.system == "absolute" or working.is_suspended:
            if (toward, train) not in self._line_clear:
                yield f"{train} left for {toward} with no line clear"
            if any(
                each is not journey for each in self._railway.traffic.on(section.outward or section.tiles)
            ):
                yield f"{train} left for {toward} with another train in the section"

    def _under_the_engine(self, journey: Journey, is_called_on: bool) -> Iterator[str]:
        train, outdoors = journey.train, self._railway.outdoors
        track = train.head_tile.track
        is_failed = track and outdoors.faults.has(track, "occupied", "counter")
        if track and is_failed and track not in self._seen and self._shift.station.is_within_a_walk(track):
            yield f"{train.number} ran on to {track} unseen"
        end = self._yard.plan.point_ends.get(train.head_tile.start(train.heading))
        if end is None or end.facing is not train.heading or is_called_on or _has_its_own_rules(journey):
            return
        if not outdoors.points[end.point].clamped:
            yield f"{train.number} ran over facing point {end.name} unclamped"


def _has_its_own_rules(journey: Journey) -> bool:
    order = journey.driver.order
    return journey.driver.is_shunting or (order is not None and order.kind in RUNS_ON_ITS_OWN_RULES)
