"""The gear as it really is, and the little of it that the interlocking can detect."""

from collections.abc import Callable

from app.base.errors import Refused
from app.base.events import TrackChanged
from app.layout.gear import Point
from app.layout.ids import GateId, HandleId, NeighbourId, PointId, Position, SignalId, TrackId
from app.railway.block.instrument import Instrument
from app.railway.faults import Faults
from app.railway.gates import LevelCrossing
from app.railway.occupancy import Occupancy
from app.railway.point_machine import PointMachine
from app.railway.scene import Scene


class Outdoors:
    """The interlocking's `Field`."""

    def __init__(
        self,
        scene: Scene,
        on_track_change: Callable[[TrackId, bool], None],
        on_point_move: Callable[[Point], None],
    ) -> None:
        yard = scene.station.yard
        self._scene, self._on_track_change = scene, on_track_change
        self._reading_occupied: set[TrackId] = set()
        self.faults = Faults(scene)
        self.occupancy = Occupancy(scene.station, self._read_track)
        self.points = {
            name: PointMachine(p, scene, self.faults, on_point_move) for name, p in yard.points.items()
        }
        self.gates = {name: LevelCrossing(gate, scene, self.occupancy) for name, gate in yard.gates.items()}
        self.instruments: dict[NeighbourId, Instrument] = {}
        self.handles_drawn: set[HandleId] = set()

    def fail(self, gear: str, how: str) -> None:
        self.faults.add(gear, how)
        self._read_track(TrackId(gear))

    def repair(self, gear: str) -> None:
        self.faults.clear(gear)
        self._read_track(TrackId(gear))
        if machine := self.points.get(PointId(gear)):
            machine.put_right()

    def _read_track(self, track: TrackId) -> None:
        if track not in self._scene.station.yard.tracks:
            return
        occupied = self.occupancy.is_occupied(track) or self.faults.has(track, "occupied", "counter")
        if occupied != (track in self._reading_occupied):
            self._reading_occupied ^= {track}
            self._scene.emit(TrackChanged(track, occupied))
            self._on_track_change(track, occupied)

    def reads_occupied(self, track: TrackId) -> bool:
        return track in self._reading_occupied

    def detected(self, point: PointId) -> Position | None:
        return self.points[point].detected

    def gate_locked(self, gate: GateId) -> bool:
        return self.gates[gate].closed_and_locked

    def line_clear(self, neighbour: NeighbourId) -> bool:
        return self.instruments[neighbour].gives_line_clear("going")

    def handle_drawn(self, handle: HandleId) -> bool:
        return handle in self.handles_drawn

    def responds(self, signal: SignalId) -> bool:
        return not self.faults.has(signal, "on")

    def lamp_lights(self, signal: SignalId, lamp: str) -> bool:
        # A double yellow needs the first yellow too.
        return not self.faults.has(signal, "dark", lamp, lamp.removeprefix("double_"))

    def drive(self, point: PointId, position: Position) -> None:
        self.points[point].drive(position)

    def cut_motor(self, point: PointId) -> None:
        self.points[point].cut_motor()

    def give_gate_key(self, gate: GateId) -> None:
        self.gates[gate].give_key()

    def take_gate_key(self, gate: GateId) -> None:
        self.gates[gate].take_key()

    def reset_axle_counter(self, track: TrackId) -> None:
        if not self.reads_occupied(track):
            raise Refused("{track} reads clear; there is nothing to reset", track=track)
        self.faults.clear(track, only="counter")
        self._read_track(track)
