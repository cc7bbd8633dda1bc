"""All that the model Station Master may look at, and the shape of his advice."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from app.base.talk.parties import AtGate, AtStation, OnTrain, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Gate, Line
from app.layout.ids import GateId, NeighbourId, PointId, Position, RouteId, TrackId
from app.layout.passages import passages_of
from app.layout.route import Route
from app.layout.station import Station
from app.railway.block_view import BlockView, SectionView
from app.railway.staff.telephone import NEXT_NUMBER
from app.railway.trains.stock import ENGINE
from app.rules.requirements.citing import Citation
from app.rules.requirements.requirement import Requirement
from app.rules.working.way import WayOfWorking
from app.shift.commands import Call, Command
from app.shift.outside import VisitView
from app.shift.shift import Shift
from app.shift.view import PanelView, TrainView
from app.training.model.diagnosis import diagnose
from app.training.model.notebook import Notebook

PATIENCE = 120_000  # milliseconds for which he waits for an answer before he asks again


@dataclass(frozen=True)
class Advice:
    text: Text
    command: Command | None = None  # None: there is only something to wait for
    requirement: Requirement | None = None  # every step has one; a wait may have none
    at_once: bool = False  # it goes before the other duties

    def citation(self, station: Station) -> Citation:
        party = self.command.party if isinstance(self.command, Call) else None
        line = party.neighbour if isinstance(party, AtStation) else None
        return station.cite(self.requirement, line) if self.requirement else Citation("")


Duties = Iterator[Advice]


@dataclass
class Sight:
    station: Station
    now: int
    clock_face: str
    fog: bool
    panel: PanelView
    instruments: Mapping[NeighbourId, BlockView]
    trains: list[TrainView]
    notes: Notebook
    next_number: int  # on his private number sheet
    visit: VisitView | None = None  # what is before his eyes, if he has gone out

    def __post_init__(self) -> None:
        self.here = [each for each in self.trains if each.here]  # between the neighbours
        self.under_trains = frozenset[TrackId]().union(*(train.tracks for train in self.here))
        self.routes_set = [self.station.routes[RouteId(name)] for name in self.notes.routes]

    @staticmethod
    def of(shift: Shift, notes: Notebook) -> "Sight":
        instruments = {name: shift.instrument(name) for name in shift.station.yard.neighbours}
        scene = shift.scene
        return Sight(
            shift.station,
            shift.now,
            scene.time_now(),
            scene.weather.fog,
            shift.panel(),
            instruments,
            shift.trains(),
            notes,
            shift.telephone.sheet.next,
            shift.visit(),
        )

    @cached_property
    def failed(self) -> frozenset[str]:
        in_use: set[str] = {
            each.origin for each in self.here if each.stage == "approaching" or self.is_in_doubt(each)
        }
        in_use |= {each.destination for each in self.here if each.stage == "departed"}
        return diagnose(
            self.station, self.now, self.panel, self.instruments, self.under_trains, in_use, self.notes
        )

    @cached_property
    def lying(self) -> dict[PointId, Position]:
        return {point: view.position for point, view in self.panel.points.items()}

    @property
    def all_is_still(self) -> bool:
        return all(train.standing for train in self.trains if train.stage in ("in_station", "shunting"))

    def gone_toward(self, neighbour: str) -> list[TrainView]:
        """Ours that are in his section."""
        return [each for each in self.here if each.stage == "departed" and each.destination == neighbour]

    def has_broken_down(self, train: TrainView) -> bool:
        """It stands disabled, or a relief engine is hauling it."""
        coupled = self.notes.heard(OnTrain(train.train), Topic.COUPLED, train.train)
        return train.disabled_at is not None or coupled is not None

    def is_in_doubt(self, train: TrainView) -> bool:
        """It has come in, and nobody has yet seen or said that the whole of it has."""
        number, notes = train.train, self.notes
        if (
            train.stage not in ("in_station", "departed", "shunting")
            or notes.last_in.get(train.origin) != number
        ):
            return False
        words = (
            notes.heard(OnTrain(number), Topic.COMPLETE, number),
            notes.heard(Staff.SITE, Topic.TAIL_SEEN, number),
        )
        return train.length > ENGINE and words == (None, None)

    @property
    def is_quiet(self) -> bool:
        return not any(each.stage in ("approaching", "in_station", "shunting") for each in self.here)

    def dead_gates(self, neighbour: str) -> list[Gate]:
        """Those in his section that cannot be rung."""
        gates = self.station.yard.gates.values()
        return [
            each
            for each in gates
            if each.toward == neighbour and self.notes.minor.get(each.gear) == "telephone"
        ]

    def train(self, number: str | None) -> TrainView | None:
        return next((each for each in self.trains if each.train == number), None)

    def time_of(self, moment: int | None) -> str:
        if moment is None:
            return ""
        hours, minutes = map(int, self.clock_face.split(":"))
        then = (hours * 60 + minutes - round((self.now - moment) / 60_000)) % 1440
        return f"{then // 60:02}:{then % 60:02}"

    def is_recent(self, moment: int | None) -> bool:
        return moment is not None and self.now - moment < PATIENCE

    def is_suspended(self, neighbour: str) -> bool:
        view = self.instruments[NeighbourId(neighbour)]
        return view.suspended if isinstance(view, SectionView) else neighbour in self.notes.suspended

    def working(self, neighbour: str) -> WayOfWorking:
        return self.station.working(neighbour, self.is_suspended(neighbour))

    def section_tracks(self, neighbour: NeighbourId) -> frozenset[TrackId]:
        return self.station.block_sections[neighbour].tracks

    def has_a_train(self, neighbour: NeighbourId) -> bool:
        tracks = self.section_tracks(neighbour)
        return any(
            each.tracks & tracks
            or (each.stage == "approaching" and each.origin == neighbour)
            or (each.stage == "departed" and each.destination == neighbour)
            for each in self.here
        )

    def instrument_is_dead(self, neighbour: str) -> bool:
        return self.notes.has_failed(neighbour, "instrument")

    def is_blocked(self, line: Line) -> bool:
        """Or wanted for a block, so that no further train is to be put on it."""
        return self.notes.line_blocks.get(line.id) not in (None, Topic.UNBLOCKED)

    def is_clear(self, line: Line) -> bool:
        """Of trains and vehicles. A section that has failed, and has been seen clear, is clear."""
        return not (self.is_blocked(line) or any(map(self.is_obstructed, line.tracks)))

    def has_a_road_onward(self, train: TrainView, line: Line) -> bool:
        """Or needs none, or could have none from any line."""
        passages, number = passages_of(self.station), train.train
        if train.ends_here or number in self.notes.shunts or number in self.notes.placings:
            return True
        is_possible = passages.between(train.origin, train.destination)
        return bool(passages.despatch(line, train.destination)) or not is_possible

    def is_obstructed(self, track: TrackId) -> bool:
        if track in self.panel.fused:
            return track in self.under_trains or self.notes.seen_clear.get(track) is False
        return self.panel.tracks[track] == "red" and (track in self.under_trains or track not in self.failed)

    def route_from(self, signal: str) -> Route | None:
        """The route from this signal that is set and that no train has entered."""
        for route in self.routes_set:
            state, changed = self.notes.routes[route.id], self.notes.route_changed_at[route.id]
            used = any(passed.get(signal, -1) >= changed for passed in self.notes.passed.values())
            first = route.tracks[0]
            is_lit = (
                self.panel.signals[route.entry].lock != "free"
                if first in self.panel.fused
                else self.panel.tracks[first] != "dark"
            )
            whole = state == "called" or is_lit
            if route.buttons[0] == signal and whole and not used and not state.startswith("cancel"):
                return route
        return None

    def is_barred(self, route: Route) -> bool:
        """By another route that is set."""
        for other in self.routes_set:
            holds = self.notes.routes[other.id] == "called" or self.panel.signals[other.entry].lock != "free"
            continues = other.exit == route.entry or route.exit == other.entry
            if other is route or (holds and route.is_against(other)):
                return True
            if not continues and not set(other.overlap_tracks).isdisjoint(
                route.tracks + route.overlap_tracks
            ):
                return True
        return False

    def can_set(self, route: Route) -> bool:
        panel, chain = self.panel, self.station.chain_of.get(route.entry)
        in_fog = chain and route.neighbour and chain.modified and "A" not in panel.markers[chain.modified.id]
        tracks = route.proved_clear + (chain.stretches[route.entry].in_fog if chain and in_fog else ())
        handles = (self.station.yard.points[point].crank for point in route.all_points)
        return (
            not self.is_barred(route)
            and panel.collars.isdisjoint(route.buttons)
            and all(panel.tracks[track] != "red" for track in tracks)
            and all(panel.crank_handles[handle] == "in" for handle in handles if handle)
            and all(
                (panel.points[point].position == lie and panel.points[point].detected)
                or self.can_throw(point)
                for point, lie in route.all_points.items()
            )
        )

    def is_free(self, point: PointId) -> bool:
        called = (route for route in self.routes_set if self.notes.routes[route.id] == "called")
        kings = (
            route for knob in self.panel.knobs_reversed for route in self.station.king_routes.get(knob, ())
        )
        return not (
            self.panel.points[point].locked
            or point in self.notes.clamped
            or self.is_being_clamped(point)
            or self.station.yard.points[point].kind == "key_locked"
            or any(point in route.all_points for route in (*called, *kings))
            or any(map(self.is_obstructed, self.station.yard.points[point].tracks))
        )

    def is_being_clamped(self, point: PointId) -> bool:
        return (
            self.notes.said(Staff.POINTSMAN, Topic.CLAMP, point) is not None
            and point not in self.notes.clamped
        )

    def is_being_cranked(self, point: PointId) -> bool:
        asked, done = (
            self.notes.said(Staff.POINTSMAN, Topic.CRANK, point),
            self.notes.heard(Staff.POINTSMAN, Topic.CRANK, point),
        )
        return asked is not None and (done is None or done < asked)

    def can_throw(self, point: PointId) -> bool:
        gear = self.station.yard.points[point]
        return (
            self.is_free(point)
            and self.panel.points[point].detected
            and point not in self.failed
            and (gear.crank is None or self.panel.crank_handles[gear.crank] == "in")
            and all(self.panel.tracks[track] != "red" for track in gear.tracks)
        )

    def once(self, text: Text, call: Call, requirement: Requirement) -> list[Advice]:
        """Empty once it has been said."""
        subject = next((each for each in call.details if each != NEXT_NUMBER), "")
        return (
            []
            if self.notes.said(call.party, call.topic, subject) is not None
            else [Advice(text, call, requirement)]
        )

    def close_gates(self, gates: list[GateId], train: str, requirement: Requirement) -> list[Advice]:
        """Empty once each gateman has confirmed for this train."""
        advice = []
        for gate in gates:
            party = AtGate(gate)
            asked, confirmed = (
                self.notes.said(party, Topic.CLOSE, train),
                self.notes.heard(party, Topic.CLOSED, train),
            )
            locked = self.panel.gates.get(gate, "locked") == "locked" or f"LX{gate}" in self.failed
            if confirmed is not None and self.notes.gates.get(gate) == "closed" and locked:
                continue
            crossing = self.station.yard.gates[gate]
            if self.notes.minor.get(crossing.gear) == "telephone":
                advice += self._without_its_telephone(crossing, train, requirement)
            elif self.is_recent(asked) and (
                (confirmed or 0) <= (asked or 0) or self.notes.gates.get(gate) == "closed"
            ):
                advice.append(Advice(say("Wait for gate {gate} to report that it is closed.", gate=gate)))
            else:
                text = say(
                    "Have gate {gate} closed for {train}, with a private number.", gate=gate, train=train
                )
                advice.append(Advice(text, Call(party, Topic.CLOSE, (train, NEXT_NUMBER)), requirement))
        return advice

    def _without_its_telephone(self, gate: Gate, train: str, requirement: Requirement) -> list[Advice]:
        if gate.toward:
            name = self.station.yard.neighbours[gate.toward].name
            text = say(
                "Gate {gate} cannot be rung. Tell {station}, so that he cautions his trains.",
                gate=gate.id,
                station=name,
            )
            return (
                []
                if gate.toward in self.notes.cut_off
                else self.once(text, Call(AtStation(gate.toward), Topic.REPORT, (gate.gear,)), requirement)
            )
        text = say("Gate {gate} cannot be rung. Send the pointsman to it with written advice.", gate=gate.id)
        return self.once(
            text, Call(Staff.POINTSMAN, Topic.ADVISE_GATE, (train, gate.id, NEXT_NUMBER)), requirement
        ) or [Advice(say("Wait for gate {gate} to report that it is closed.", gate=gate.id))]
