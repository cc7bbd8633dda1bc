"""Automatic block: the signals that follow the track circuits, their markers, and the knobs."""

from app.base.errors import Refused
from app.base.events import KnobTurned
from app.interlocking.field import Wiring
from app.layout.automatic import Chain
from app.layout.gear import Signal
from app.layout.ids import PointId, SignalId, TrackId
from app.layout.route import Route


class AutomaticControl:
    def __init__(self, wiring: Wiring) -> None:
        self._wiring, self._field, self._station = wiring, wiring.field, wiring.station
        self.reversed: set[str] = set()
        self._fog_knobs = {k.signal: k.id for k in self._station.yard.knobs.values() if k.kind == "fog"}

    def turn(self, knob: str, reverse: bool) -> None:
        if reverse != (knob in self.reversed):
            self.reversed ^= {knob}
            self._wiring.emit(KnobTurned(knob, "reverse" if reverse else "normal"))

    def in_fog_working(self, chain: Chain) -> bool:
        """GR 9.01(3)(b): the station ahead controls the modified signal."""
        if chain.modified is None:
            return False
        if chain.outward:
            return self._field.marker_put_out(chain.neighbour)
        return self._fog_knobs.get(chain.modified.id) in self.reversed

    def works_automatically(self, signal: SignalId) -> bool:
        chain = self._station.chain_of.get(signal)
        if chain and chain.marker_goes_out_in_fog(signal) and self.in_fog_working(chain):
            return False
        return (
            self._station.yard.signals[signal].is_automatic
            or self._station.king_of.get(signal) in self.reversed
        )

    def fog_tracks(self, signal: SignalId) -> tuple[TrackId, ...]:
        chain = self._station.chain_of.get(signal)
        return (
            chain.stretches[signal].in_fog
            if chain and signal in chain.stretches and self.in_fog_working(chain)
            else ()
        )

    def may_clear(self, signal: Signal) -> bool:
        chain, field = self._station.chain_of[signal.id], self._field
        stretch = chain.stretches[signal.id]
        return (
            (not chain.single_line or field.direction_set(chain.neighbour, chain.outward))
            and not any(
                map(field.reads_occupied, stretch.tracks + stretch.overlap + self.fog_tracks(signal.id))
            )
            and all(map(field.gate_locked, stretch.gates))
            and all(field.detected(point) == "N" for point in stretch.sidings)
        )

    def markers(self, signal: Signal) -> tuple[str, ...]:
        """Those that are lit."""
        if not self._station.markers(signal) or not self.works_automatically(signal.id):
            return ()
        chain = self._station.chain_of.get(signal.id)
        stretch = chain.stretches.get(signal.id) if chain else None
        if stretch and any(self._field.detected(point) != "N" for point in stretch.sidings):
            return ()
        if stretch and not all(map(self._field.gate_locked, stretch.gates)):
            return ("AG",) if stretch.has_ag_marker else ()
        return ("A",) if self._road_is_secure(signal.id) else ()

    def _road_is_secure(self, signal: SignalId) -> bool:
        """A lit marker lets a train pass at on, so it proves the same points and gates as the signal."""
        routes = (route for route in self.automatic_routes() if route.entry == signal)
        return all(
            all(self._field.detected(point) == lie for point, lie in route.all_points.items())
            and all(map(self._field.gate_locked, route.gates))
            for route in routes
        )

    def automatic_routes(self) -> list[Route]:
        return [route for knob in sorted(self.reversed) for route in self._station.king_routes.get(knob, ())]

    def check_not_in_the_way(self, route: Route) -> None:
        for held in self.automatic_routes():
            if held.id in route.conflicts:
                raise self._refusal(held.entry)

    def check_point_free(self, point: PointId) -> None:
        for held in self.automatic_routes():
            if point in held.all_points:
                raise self._refusal(held.entry)

    def check_manual(self, signal: SignalId) -> None:
        if self.works_automatically(signal):
            raise self._refusal(signal)

    def _refusal(self, signal: SignalId) -> Refused:
        knob = self._station.king_of[signal]
        return Refused("king knob {knob} is reversed; put it to normal first", knob=knob)
