"""Watches a shift for anything unsafe. It never reads the control table or the interlocking's locks."""

from dataclasses import dataclass

from app.base.text import Text
from app.shift.shift import Shift
from app.training.safety import automatic, checks
from app.training.safety.ground import Blades, Ground
from app.training.safety.holds import Holds


@dataclass(frozen=True)
class Breach:
    time: int  # milliseconds since the shift began
    kind: checks.Kind
    text: Text


class SafetyMonitor:
    """A breach that lasts is recorded once, when it begins."""

    def __init__(self, shift: Shift) -> None:
        self.breaches: list[Breach] = []
        self._shift, self._lineside = shift, shift.railway.lineside
        self._journeys = shift.railway.traffic.journeys
        self.settings = shift.station.settings
        self._ground = Ground(self._lineside.yard, self._blades(), self.settings.intermediate_overlap)
        self._holds = Holds(self._lineside, self.settings)
        self._routing = [each for each in self._lineside.yard.signals.values() if each.kind == "routing"]
        self._present: list[tuple[checks.Kind, Text]] = []
        shift.watchers.append(self._look)
        self._look()

    def _blades(self) -> Blades:
        return {name: machine.lie for name, machine in self._lineside.points.items()}

    def _look(self) -> None:
        before, self._present = self._present, []
        for finding in (*self._follow_points(), *self._follow_trains_and_signals()):
            if finding not in before and finding not in self._present:
                self.breaches.append(Breach(self._shift.now, *finding))
            self._present.append(finding)

    def _follow_points(self) -> checks.Findings:
        """A move is judged as it begins, by what was held just before."""
        before, blades = self._ground.blades, self._blades()
        if blades == before:
            return
        self._ground = Ground(self._lineside.yard, blades, self.settings.intermediate_overlap)
        for point, lie in before.items():
            if lie is not None and blades[point] != lie:
                yield from checks.point_free_to_move(self._lineside, point, self._holds.at(self._shift.now))

    def _follow_trains_and_signals(self) -> checks.Findings:
        lineside, now = self._lineside, self._shift.now
        trains = [journey.train for journey in self._journeys.values()]
        self._holds.follow(self._ground, trains, now)
        holds = list(self._holds.at(now))
        yield from checks.trains_apart(lineside, trains)
        for train in trains:
            yield from automatic.gates_closed_under(lineside, self._ground, train)
        for signal in self._routing:
            yield from checks.routing_is_true(lineside, signal, self._ground)
        for hold in holds:
            yield from checks.way_secure(lineside, hold)
            if hold.signal and hold.is_off:
                yield from checks.line_clear(lineside, hold.signal, hold)
                yield from checks.no_conflict(lineside, hold.signal, hold, holds)
                yield from automatic.overlap_clear(lineside, self._ground, self.settings, hold.signal)
                yield from automatic.nothing_opposes(lineside.yard, hold.signal, holds)
