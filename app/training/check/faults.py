"""One route, with each single thing that can go wrong."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from app.base.text import say
from app.layout.route import Route
from app.layout.station import Station
from app.railway.faults import FAULTS, failable_gear, ways_to_fail
from app.shift import commands as c
from app.training.check.report import Report
from app.training.check.trial import Trial


@dataclass(frozen=True)
class Upset:
    gear: str
    arises: c.Command
    ends: c.Command


def single_faults(station: Station) -> list[Upset]:
    faults = [
        Upset(gear, c.Fail(gear, how), c.Repair(gear))
        for gear in failable_gear(station)
        for how in ways_to_fail(station, gear)
        if not getattr(FAULTS[how], "wrong_side", False)  # no interlocking can make these safe
    ]
    return faults + [Upset(each, c.Occupy(each, True), c.Occupy(each, False)) for each in station.yard.tracks]


class RouteUnderFaults:
    """A new shift costs as much as many faults, so one is kept for as long as its signal clears again."""

    def __init__(self, station: Station, route: Route, report: Report) -> None:
        self._station, self._route, self._report = station, route, report
        self._trial = self._begin()

    def _begin(self) -> Trial:
        trial = Trial(self._station)
        trial.set(self._route)
        return trial

    def trials(self, faults: list[Upset]) -> Iterator[None]:
        """Yields after each, so that the caller can stop."""
        yard, report = self._station.yard, self._report
        for attempt in self._attempts():
            self._with_signal_off(attempt)
            report.attempts += 1
            yield
        yield from self._siding_keys()
        moved = {gear for point in self._route.all_points for gear in (point, *yard.points[point].tracks)}
        for fault in faults:
            self._with_signal_off(partial(self._upset, fault))
            report.faulted += 1
            if fault.gear in moved and getattr(fault.arises, "how", None) != "bulb":
                self._fault_first(fault)
                report.faulted_first += 1
            yield

    def _attempts(self) -> Iterator[Callable[[Trial], None]]:
        yard = self._station.yard
        for point in yard.points:
            if point in self._station.buttons:
                yield partial(_move_point, point, "WWN")
                yield partial(_move_point, point, "EWN")
        for gate in yard.gates.values():
            if gate.drawn and gate.interlocked:
                yield partial(_open_gate, gate.id)

    def _siding_keys(self) -> Iterator[None]:
        """The monitor looks ahead of a signal, but these points lie under the train that it starts."""
        yard, signal = self._station.yard, self._route.signal
        line = yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
        for point in yard.points.values():
            if line and point.kind == "key_locked" and point.crank and set(point.tracks) & set(line.tracks):
                trial = self._begin()
                if trial.give(c.Press((point.crank, "GBN"))) is None:
                    text = say(
                        "The key of point {point} can be had with {signal} off.",
                        point=point.id,
                        signal=signal.id,
                    )
                    self._report.fail(text, trial, self._route)
                self._report.attempts += 1
                yield

    def _with_signal_off(self, deed: Callable[[Trial], None]) -> None:
        if self._trial.breach or not self._trial.is_off(self._route):
            self._trial = self._begin()
        deed(self._trial)
        if self._trial.breach:
            alone = self._begin()  # for a short script
            deed(alone)
            failed = alone if alone.breach else self._trial
            self._report.fail(alone.breach or self._trial.breach, failed, self._route)

    def _upset(self, fault: Upset, trial: Trial) -> None:
        for command in (fault.arises, fault.ends):
            trial.give(command)
            if not trial.is_off(self._route):
                trial.press(self._route)

    def _fault_first(self, fault: Upset) -> None:
        """Every point that the route wants must move, so that the fault has something to spoil."""
        trial = Trial(self._station)
        wanted_normal = (point for point, lie in self._route.all_points.items() if lie == "N")
        trial.throw([point for point in wanted_normal if point in self._station.buttons])
        trial.give(fault.arises)
        trial.set(self._route)
        if trial.breach:
            self._report.fail(trial.breach, trial, self._route)


def _move_point(point: str, button: str, trial: Trial) -> None:
    for _ in ("over", "back"):
        if trial.give(c.Press((point, button))) is not None:
            return
        trial.let_points_run()


def _open_gate(gate: str, trial: Trial) -> None:
    if trial.give(c.ArrangeGate(gate, closed=False)) is None:
        trial.give(c.ArrangeGate(gate, closed=True))
