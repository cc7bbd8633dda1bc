"""All that the model Station Master may look at, and the shape of his advice."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from app.base.text import Text, say
from app.layout.gear import Line
from app.layout.ids import GateId, NeighbourId, RouteId
from app.layout.route import Route
from app.layout.station import Station
from app.railway.block_view import BlockView
from app.railway.staff.telephone import NEXT_NUMBER
from app.shift.commands import Call, Command
from app.shift.shift import Shift
from app.shift.view import PanelView, TrainView
from app.training.model.notebook import Notebook

PATIENCE = 120_000  # milliseconds for which he waits for an answer before he asks again


@dataclass(frozen=True)
class Advice:
    text: Text
    command: Command | None = None  # None: there is only something to wait for
    rule: str = ""


Duties = Iterator[Advice]


@dataclass(frozen=True)
class Sight:
    station: Station
    now: int
    panel: PanelView
    instruments: Mapping[NeighbourId, BlockView]
    trains: list[TrainView]
    notes: Notebook

    @staticmethod
    def of(shift: Shift, notes: Notebook) -> "Sight":
        instruments = {name: shift.instrument(name) for name in shift.station.yard.neighbours}
        return Sight(shift.station, shift.now, shift.panel(), instruments, shift.trains(), notes)

    def train(self, number: str | None) -> TrainView | None:
        return next((each for each in self.trains if each.train == number), None)

    def is_recent(self, moment: int | None) -> bool:
        return moment is not None and self.now - moment < PATIENCE

    def is_clear(self, line: Line) -> bool:
        return all(self.panel.tracks[track] != "red" for track in line.tracks)

    def routes_set(self) -> list[Route]:
        return [self.station.routes[RouteId(name)] for name in self.notes.routes]

    def route_from(self, signal: str) -> Route | None:
        """The route from this signal that is set and that no train has begun to release."""
        for route in self.routes_set():
            calling = self.notes.routes[route.id] == "called"
            if route.buttons[0] == signal and (calling or self.panel.tracks[route.tracks[0]] == "white"):
                return route
        return None

    def can_set(self, route: Route) -> bool:
        panel = self.panel
        for other in self.routes_set():
            holds = self.notes.routes[other.id] == "called" or panel.signals[other.entry].lock != "free"
            continues = other.exit == route.entry or route.exit == other.entry
            if other is route or (holds and other.id in route.conflicts):
                return False
            if not continues and not set(other.overlap_tracks).isdisjoint(
                route.tracks + route.overlap_tracks
            ):
                return False
        return all(panel.tracks[track] != "red" for track in route.proved_clear) and all(
            panel.points[point].position == lie or self.can_throw(point)
            for point, lie in route.all_points.items()
        )

    def can_throw(self, point: str) -> bool:
        gear = next(each for each in self.station.yard.points.values() if each.id == point)
        called = (route for route in self.routes_set() if self.notes.routes[route.id] == "called")
        return not (
            self.panel.points[gear.id].locked
            or not self.panel.points[gear.id].detected
            or point in self.notes.clamped
            or gear.kind == "key_locked"
            or any(gear.id in route.all_points for route in called)
            or any(self.panel.tracks[track] == "red" for track in gear.tracks)
        )

    def close_gates(self, gates: list[GateId], train: str, rule: str) -> list[Advice]:
        """Empty once each gateman has confirmed for this train."""
        advice = []
        for gate in gates:
            party = f"gate {gate}"
            asked, confirmed = (
                self.notes.said(party, "close", train),
                self.notes.heard(party, "closed", train),
            )
            locked = self.panel.gates.get(gate, "locked") == "locked"
            if confirmed is not None and self.notes.gates.get(gate) == "closed" and locked:
                continue
            if self.is_recent(asked) and (confirmed or 0) <= (asked or 0):
                advice.append(Advice(say("Wait for gate {gate} to report that it is closed.", gate=gate)))
            else:
                text = say(
                    "Have gate {gate} closed for {train}, with a private number.", gate=gate, train=train
                )
                advice.append(Advice(text, Call(party, "close", (train, NEXT_NUMBER)), rule))
        return advice
