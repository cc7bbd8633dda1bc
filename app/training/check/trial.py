"""A new shift under the safety monitor, and the script of all that is done in it."""

from app.base.text import Text
from app.layout.route import Route
from app.layout.station import Station
from app.shift import commands as c
from app.shift.script import line_of
from app.shift.shift import Shift
from app.training.safety.holds import AT_ON
from app.training.safety.monitor import SafetyMonitor


class Trial:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.shift = Shift(station)
        self._monitor = SafetyMonitor(self.shift)
        self._steps: list[c.Command | float] = []
        self.give(c.Key(True))

    @property
    def breach(self) -> Text | None:
        """The first. Nothing is done after it, so the script ends on the unsafe state."""
        return self._monitor.breaches[0].text if self._monitor.breaches else None

    @property
    def script(self) -> tuple[str, ...]:
        return tuple(line_of(s) if isinstance(s, c.Command) else f"wait {s:g}" for s in self._steps)

    def give(self, command: c.Command) -> Text | None:
        """The reason, if it is refused."""
        if self.breach:
            return self.breach
        self._steps.append(command)
        return self.shift.give(command)

    def wait(self, seconds: float) -> None:
        if not self.breach:
            self._steps.append(seconds)
            self.shift.wait(seconds)

    def let_points_run(self) -> None:
        self.wait(self.station.settings.motor_cutout + 1)

    def is_off(self, route: Route) -> bool:
        lock = self.shift.railway.interlocking.locking.of(route)
        return bool(lock and lock.off) and self.shift.railway.lineside.aspects[route.entry] not in AT_ON

    def throw(self, points: list[str]) -> None:
        moving = [point for point in points if self.give(c.Press((point, "WWN"))) is None]
        if moving:
            self.let_points_run()

    def prepare(self, route: Route) -> None:
        """All that the table says must come before the press."""
        for gate in route.gates:
            if not self.shift.railway.lineside.gates[gate].closed_and_locked:
                self.give(c.ArrangeGate(gate, closed=True))
        if route.neighbour:
            self.give(c.ArrangeLineClear(route.neighbour))
        if route.kind == "calling_on" and route.signal.rear and route.signal.rear.track:
            self.give(c.Occupy(route.signal.rear.track, True))

    def press(self, route: Route) -> Text | None:
        """Asks for the route and waits for its signal. Gives the reason, if it is refused."""
        settings, lying = self.station.settings, self.shift.railway.lineside.points
        calling_on = route.kind == "calling_on"
        if calling_on and not settings.calling_on_sets_points:
            self.throw([point for point, lie in route.all_points.items() if lying[point].lie != lie])
        refusal = self.give(c.Press(route.buttons))
        if refusal is None and not self.is_off(route):
            self.wait(settings.motor_cutout + settings.calling_on * calling_on + 1)
        return refusal

    def set(self, route: Route) -> Text | None:
        self.prepare(route)
        return self.press(route)
