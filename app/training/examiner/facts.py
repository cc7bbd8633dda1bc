"""The truth about the railway, and about what the Station Master has done, that all monitors share."""

from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING, Any, TypeVar, cast

from app.base.events import CounterStepped, Event, FormIssued, MemoGiven, Spoken, TrainMoved
from app.base.talk.parties import AtGate, AtStation, OnTrain, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text
from app.layout.ids import NeighbourId, PointId, SignalId
from app.layout.route import Route
from app.railway.block.instrument import Instrument
from app.railway.paper import Paper
from app.railway.trains.journey import Journey
from app.rules.authorities import SHUNTING_ORDER
from app.rules.requirements.requirement import Requirement
from app.rules.working.way import WayOfWorking
from app.shift.shift import Shift
from app.training.examiner.calendar import Calendar
from app.training.examiner.findings import Finding
from app.training.examiner.ledger import Ledger
from app.training.examiner.looks import Looks
from app.training.examiner.permissions import Permissions

if TYPE_CHECKING:
    from app.training.examiner.blanks.occasion import Slip

T = TypeVar("T")
LATELY = 3_600_000  # milliseconds


class Facts:
    def __init__(self, shift: Shift) -> None:
        self.shift, self.station, self.railway = shift, shift.station, shift.railway
        self.yard, self.outdoors = shift.station.yard, shift.railway.outdoors
        self.faults, self.journeys = self.outdoors.faults, shift.railway.traffic.journeys
        self.ledger, self.permissions = Ledger(), Permissions()
        self.looks, self.calendar = Looks(shift), Calendar(shift)
        self.wrong_forms: set[int] = set()  # those that the rule book did not call for, by number
        # For the debrief, by number: a form's wrong blanks, and the forms due for a wrong or returned one.
        self.slips: dict[int, list[Slip]] = {}
        self.called_for: dict[int, tuple[str, ...]] = {}
        self.out_of_use: dict[str, int] = {}  # from his written report until the memo
        self.line_clear: dict[tuple[str, str], int | None] = {}  # neighbour and train: his private number
        self.arranged: set[str] = set()  # neighbours whose line clear the instructor has stood for
        self.certified: set[str] = set()  # complete, by a guard's or a gateman's private number
        self.holding: dict[str, set[str]] = {}  # the forms that each loco pilot has signed for
        self.records: dict[object, Any] = {}
        self._last_failed: int | None = None
        self._talk: dict[str, set[tuple[Party, bool, Topic]]] = {}

    def find(
        self,
        requirement: Requirement,
        done: Text,
        should: Text,
        line: str | None = None,
        about: Hashable = None,
    ) -> None:
        """`line` is the neighbour, for a requirement whose rule depends on the kind of line.

        Findings `about` the same thing are one mistake.
        """
        cited = self.station.cite(requirement, line)
        self.ledger.enter(Finding.of(requirement, cited, self.shift.now, done, should), about)

    def shared(self, kind: Callable[["Facts"], T]) -> T:
        """A monitor that only keeps a record, which several others read. There is one of each kind."""
        if kind not in self.records:
            self.records[kind] = kind(self)
        return cast(T, self.records[kind])

    def paper(self, issued: FormIssued) -> Paper:
        return self.railway.papers[issued.number]

    def has_said(self, party: Party, topic: Topic, subject: str) -> bool:
        return (party, False, topic) in self._talk.get(subject, ())

    def has_heard(self, party: Party, topic: Topic, subject: str) -> bool:
        return (party, True, topic) in self._talk.get(subject, ())

    def note(self, event: Event) -> None:
        self.looks.note(event)
        if isinstance(event, MemoGiven):
            self.out_of_use.pop(event.gear, None)
        elif isinstance(event, CounterStepped):  # a reset is the rules' own way back into use
            self.out_of_use.pop(self.station.reset_buttons.get(event.counter, ""), None)
        if isinstance(event, TrainMoved) and event.step in ("left", "put_away"):
            self._talk.pop(event.train, None)  # its number runs again tomorrow
            self.line_clear.pop((event.place, event.train), None)
            self.arranged.discard(event.place)
            self.certified.discard(event.train)
            self.holding.pop(event.train, None)
        if isinstance(event, FormIssued) and event.values.get("loco_pilot"):
            self.holding.setdefault(event.handed_to, set()).add(event.form)
        if not isinstance(event, Spoken):
            return
        self._talk.setdefault(event.subject, set()).add((event.party, event.incoming, event.topic))
        match event:
            case Spoken(AtStation(name), True, _, Topic.GIVE_LINE_CLEAR, train, number):
                self.line_clear[name, train] = number
            case Spoken(Staff.MAINTAINER, False, _, Topic.REPORT, gear) if self.faults.keeps_signals_on(gear):
                self.out_of_use.setdefault(gear, self.shift.now)
            case Spoken(party, True, _, Topic.COMPLETE, train, number) if number:
                if not isinstance(party, AtGate) or self.yard.gates[party.gate].track:
                    self.certified.add(train)
            case Spoken(_, True, _, Topic.SHUNT_OVER, train):
                self.holding.get(train, set()).discard(SHUNTING_ORDER)
            case Spoken(_, True, _, Topic.LIMIT):
                self._last_failed = self.shift.now  # it must come back, and will leave its route locked
            case Spoken(AtStation(name), topic=Topic.CANCEL_LINE_CLEAR) | Spoken(
                AtStation(name), True, _, Topic.SUSPEND | Topic.RESTORE
            ):
                self.line_clear = {key: number for key, number in self.line_clear.items() if key[0] != name}

    def look(self) -> None:
        if self.out_of_use or not self.all_is_well:
            self._last_failed = self.shift.now
        self.arranged |= {
            name for name, each in self.railway.neighbours.items() if each.agreement.granted == ""
        }
        self.looks.update()

    @property
    def lately_failed(self) -> bool:
        """A failure that has been put right may have left a route locked, or a point clamped."""
        return self._last_failed is not None and self.shift.now - self._last_failed <= LATELY

    @property
    def is_cut_off(self) -> bool:
        """Control's line runs along the sections."""
        return any(self.faults.has(name, "communication") for name in self.yard.neighbours)

    def is_kept_at_on(self, signal: SignalId, route: Route | None = None) -> bool:
        """By its own failure, or that of something which it proves: for this route, or for any."""
        causes: set[str] = {signal}
        for each in [route] if route else self.station.routes_from.get(signal, []):
            causes |= {*each.proved_clear, *each.all_points, *(f"LX{gate}" for gate in each.gates)}
            causes |= {routing.id for routing in each.routing}
            if each.ahead and self.faults.has(each.ahead.id, "red", "dark", "off"):
                return True
        chain = self.station.chain_of.get(signal)
        if chain and (stretch := chain.stretches.get(signal)):
            causes |= {*stretch.tracks, *stretch.overlap, *stretch.sidings, *stretch.in_fog}
            causes |= {f"LX{gate}" for gate in stretch.gates}
        return any(each in self.out_of_use or self.faults.keeps_signals_on(each) for each in causes)

    def section_beyond(self, signal: str) -> NeighbourId | None:
        return self.station.section_beyond(signal, self.railway.lineside.lie)

    def is_suspended(self, neighbour: NeighbourId) -> bool:
        return self.outdoors.instruments[neighbour].suspended

    def working(self, neighbour: str) -> WayOfWorking:
        return self.railway.working(NeighbourId(neighbour))

    def is_rung_by_hand(self, neighbour: str) -> bool:
        """The instrument is in use, and has no axle counter to ring trains in and out."""
        instrument = self.outdoors.instruments[NeighbourId(neighbour)]
        return isinstance(instrument, Instrument) and not (
            instrument.COUNTS_AXLES or instrument.is_out_of_use
        )

    def is_known_complete(self, train: str) -> bool:
        """By the book. A light engine is seen whole."""
        is_light = train in self.journeys and self.journeys[train].train.working.type == "engine"
        return is_light or train in self.certified or self.has_heard(Staff.SITE, Topic.TAIL_SEEN, train)

    @property
    def is_shunting(self) -> bool:
        return any(SHUNTING_ORDER in forms for forms in self.holding.values())

    def is_free(self, point: PointId) -> bool:
        """The Station Master could throw it now."""
        machine, interlocking = self.outdoors.points[point], self.railway.interlocking
        return not (
            interlocking.locking.holding_point(point)
            or machine.clamped
            or machine.detected is None
            or point in self.faults.present
            or (machine.point.crank and interlocking.handles.states[machine.point.crank] != "in")
            or any(map(self.outdoors.reads_occupied, machine.point.tracks))
            or any(point in route.all_points for route in interlocking.automatic.automatic_routes())
        )

    def spoken_to(self, party: Party) -> Journey | None:
        return self.journeys.get(party.train) if isinstance(party, OnTrain) else None

    def in_section(self, neighbour: NeighbourId, outward_only: bool = False) -> list[Journey]:
        if not self.outdoors.occupancy.is_occupied(neighbour):
            return []
        section = self.station.block_sections[neighbour]
        return self.railway.traffic.on(section.outward + (() if outward_only else section.tiles))

    def trains_to_deal_with(self) -> list[Journey]:
        """Coming to us, or with us."""
        return [
            each
            for each in self.journeys.values()
            if self.yard.section_of.get(each.train.trail[0][0]) != each.bound_for or each.is_coming_in
            if each.train.has_engine or not each.train.working.ends_here
        ]

    def trains_offered(self) -> list[str]:
        """Ready at a neighbour's station."""
        return [each.train for master in self.railway.neighbours.values() for each in master.waiting]

    @property
    def all_is_well(self) -> bool:
        disabled = any(each.train.disabled for each in self.journeys.values())
        return not (self.faults.present or self.outdoors.occupancy.vehicles or disabled)
