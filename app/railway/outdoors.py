"""The gear as it really is, and the little of it that the interlocking can detect."""

from collections.abc import Callable, Iterable

from app.base.errors import Refused
from app.base.events import TrackChanged
from app.layout.gear import Point
from app.layout.ids import GateId, HandleId, NeighbourId, PointId, Position, SignalId, TrackId
from app.railway.block.instrument import Instrument
from app.railway.block.section_panel import SectionPanel
from app.railway.faults import Faults
from app.railway.gates import LevelCrossing
from app.railway.occupancy import Occupancy
from app.railway.point_machine import PointMachine
from app.railway.power import PowerSupply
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
        self.reading_occupied: set[TrackId] = set()
        self.faults = Faults(scene)
        self.power = PowerSupply(scene, self.faults)
        self.occupancy = Occupancy(scene.station, self._read_track)
        self.points = {
            name: PointMachine(p, scene, self.faults, on_point_move) for name, p in yard.points.items()
        }
        self.gates = {name: LevelCrossing(gate, scene, self.occupancy) for name, gate in yard.gates.items()}
        self.instruments: dict[NeighbourId, Instrument | SectionPanel] = {}
        self.handles_drawn: set[HandleId] = set()
        self.manned: set[SignalId] = set()  # a man stands at the foot, with a stop hand signal
        self.covered: set[SignalId] = set()  # their lights are put out, and a stop hand signal is shown

    def fail(self, gear: str, how: str) -> None:
        self.faults.add(gear, how)
        self._read_track(TrackId(gear))

    def repair(self, gear: str) -> None:
        self.faults.clear(gear)
        self.covered.discard(SignalId(gear))
        self.manned.discard(SignalId(gear))
        self._read_track(TrackId(gear))
        if machine := self.points.get(PointId(gear)):
            machine.put_right()

    def _read_track(self, track: TrackId) -> None:
        if track not in self._scene.station.yard.tracks:
            return
        occupied = self.occupancy.is_occupied(track) or self.faults.has(track, "occupied", "counter")
        if occupied != (track in self.reading_occupied):
            self.reading_occupied ^= {track}
            self._scene.emit(TrackChanged(track, occupied))
            self._on_track_change(track, occupied)

    def reads_occupied(self, track: TrackId) -> bool:
        return track in self.reading_occupied

    def detected(self, point: PointId) -> Position | None:
        return self.points[point].detected

    def detection(self) -> dict[PointId, Position | None]:
        faulty = self.faults.present
        return {
            name: each.detected if each.unlocked or name in faulty else each.lie
            for name, each in self.points.items()
        }

    def gate_locked(self, gate: GateId) -> bool:
        crossing = self.gates[gate]
        return crossing.closed_and_locked and not self.faults.has(crossing.gate.gear, "barrier", "key")

    def line_clear(self, neighbour: NeighbourId) -> bool:
        return self.instruments[neighbour].gives_line_clear("going")

    def direction_set(self, neighbour: NeighbourId, outward: bool) -> bool:
        return self.instruments[neighbour].gives_line_clear("going" if outward else "coming")

    def marker_put_out(self, neighbour: NeighbourId) -> bool:
        panel = self.instruments[neighbour]
        return isinstance(panel, SectionPanel) and panel.far_marker_out

    def section_has_failed(self, gear: str) -> bool:
        """It cannot be worked automatically. On single line, one failed track section is enough."""
        panel = self.instruments.get(NeighbourId(gear))
        if not isinstance(panel, SectionPanel):
            return False
        tracks = (tile.track for tile in panel.section.tiles if panel.section.is_single_line)
        stuck = any(self.faults.has(track, "occupied", "counter") for track in tracks if track)
        return stuck or self.faults.has(gear, "signals", "direction")

    def telephone_works(self, signal: SignalId) -> bool:
        chain = self._scene.station.chain_of.get(signal)
        is_cut_off = chain is not None and self.faults.has(chain.neighbour, "communication")
        return not (self.faults.has(signal, "telephone") or is_cut_off)

    def handle_drawn(self, handle: HandleId) -> bool:
        return handle in self.handles_drawn

    def responds(self, signal: SignalId) -> bool:
        chain = self._scene.station.chain_of.get(signal)
        # A home signal belongs to its station, and outlives the section's failure.
        if chain and signal != chain.signals[-1].id and self.faults.has(chain.neighbour, "signals"):
            return False
        return not self.faults.has(signal, "on")

    def signals_in_doubt(self) -> Iterable[str]:
        if self.power.is_dead:
            return self._scene.station.yard.signals
        return self.faults.present.keys() | self.covered

    def is_unsteady(self, signal: SignalId) -> bool:
        return self.faults.has(signal, "bobbing")

    def has_a_false_feed(self, signal: SignalId) -> bool:
        return self.faults.has(signal, "off") and signal not in self.covered and not self.power.is_dead

    def button_sticks(self, button: str) -> bool:
        return self.faults.has(button, "button")

    def stays_locked(self, track: TrackId) -> bool:
        return self.faults.has(track, "sub_route")

    def lamp_lights(self, signal: SignalId, lamp: str) -> bool:
        if signal in self.covered:
            return False
        # A double yellow needs the first yellow too.
        return not (self.power.is_dead or self.faults.has(signal, "dark", lamp, lamp.removeprefix("double_")))

    def drive(self, point: PointId, position: Position) -> None:
        if not self.power.is_dead:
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
