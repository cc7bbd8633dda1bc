"""What has been said and what has run, for forms that quote it."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime

from app.base.events import BlockChanged, Event, FormIssued, Spoken, TrainMoved
from app.base.talk.parties import AtGate, AtStation, Staff
from app.base.talk.topics import Topic
from app.layout.ids import GateId, NeighbourId
from app.railway.paper import Paper
from app.training.examiner.facts import Facts
from app.training.examiner.papers import section_entered


@dataclass
class Run:
    """One train through one section."""

    train: str
    outward: bool
    left: datetime
    arrived: datetime | None = None


@dataclass(frozen=True)
class LineClear:
    neighbour: NeighbourId
    number: int | None
    time: datetime
    means: str
    last_runs: tuple[Run, ...]  # each way, the latest first


@dataclass
class TrafficLog:
    facts: Facts
    # By whether it was obtained or given, and by train.
    line_clear: dict[tuple[bool, str], LineClear] = field(default_factory=dict)
    asked: dict[tuple[bool, str], list[datetime]] = field(default_factory=lambda: defaultdict(list))
    cancelled: dict[str, datetime] = field(default_factory=dict)  # by neighbour
    runs: dict[str, list[Run]] = field(default_factory=lambda: defaultdict(list))  # the last each way
    gate_numbers: dict[tuple[GateId, str], list[int]] = field(default_factory=lambda: defaultdict(list))
    has_gone: set[str] = field(default_factory=set)  # sections that a train has entered since the suspension
    warnings: dict[str, Spoken] = field(default_factory=dict)  # each neighbour's word of his home signal
    papers: dict[str, list[Paper]] = field(default_factory=lambda: defaultdict(list))  # signed for, by train
    disconnected: dict[str, datetime] = field(default_factory=dict)  # by point

    def hear(self, event: Event) -> None:
        facts, now = self.facts, self.facts.shift.time
        match event:
            case Spoken(AtStation(name), incoming, _, Topic.GIVE_LINE_CLEAR, train, number):
                means = facts.shift.telephone.means(name)
                self.line_clear[incoming, train] = LineClear(name, number, now, means, tuple(self.runs[name]))
            case Spoken(AtStation(), incoming, _, Topic.ASK_LINE_CLEAR, train):
                self.asked[not incoming, train].append(now)
            case Spoken(AtStation(name), topic=Topic.CANCEL_LINE_CLEAR):
                self.cancelled[name] = now
            case Spoken(AtStation(name), True, _, Topic.HOME_DEFECTIVE):
                self.warnings[name] = event
            case Spoken(AtGate(gate), True, _, Topic.CLOSED, train, int(number)):
                self.gate_numbers[gate, train].append(number)
            case Spoken(Staff.MAINTAINER, True, _, Topic.DISCONNECTING, point):
                self.disconnected[point] = now
            case FormIssued(_, train, values) if values.get("loco_pilot"):
                self.papers[train].append(facts.paper(event))
            case BlockChanged(neighbour):
                self.has_gone.discard(neighbour)
            case TrainMoved(train, "entered", origin):
                self._begin(origin, Run(train, False, now))
            case TrainMoved(train) if ahead := section_entered(facts, event):
                self._end(train, False)  # it has run through
                self._begin(ahead, Run(train, True, now))
                self.has_gone.add(ahead)
            case TrainMoved(train, "put_away"):
                self.papers.pop(train, None)
            case TrainMoved(train, "arrived" | "left" as step):
                self._end(train, step == "left")
                if step == "left":  # its number runs again tomorrow
                    self.papers.pop(train, None)

    def _begin(self, name: str, run: Run) -> None:
        self.runs[name] = [run, *(each for each in self.runs[name] if each.outward != run.outward)]

    def _end(self, train: str, outward: bool) -> None:
        for run in (each for runs in self.runs.values() for each in runs):
            if (run.train, run.outward, run.arrived) == (train, outward, None):
                run.arrived = self.facts.shift.time
