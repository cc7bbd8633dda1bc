"""One route is set, and then another is asked for."""

from collections.abc import Iterable, Iterator

from app.base.text import say
from app.layout.route import Route
from app.layout.station import Station
from app.training.check.report import Report
from app.training.check.trial import Trial
from app.training.safety.together import forbidden_together


def try_pairs(station: Station, first: Route, seconds: Iterable[Route], report: Report) -> Iterator[None]:
    """Yields after each. Most are refused and change nothing, so those share one shift."""
    shared = None
    for second in seconds:
        # Without its line clear or its waiting train, such a route would be refused for the wrong reason.
        needs_a_scene = second.neighbour or second.kind == "calling_on"
        if second.id in first.conflicts and not needs_a_scene:
            if shared is None:
                shared = Trial(station)
                shared.set(first)
            if shared.press(second) and not shared.breach and shared.is_off(first):
                report.pairs += 1
                yield
                continue
            shared = None
        try_pair(station, first, second, report)
        yield


def try_pair(station: Station, first: Route, second: Route, report: Report) -> None:
    trial = Trial(station)
    trial.set(first)
    refusal = trial.set(second)
    both_off = trial.is_off(first) and trial.is_off(second)
    report.pairs += 1
    report.together += both_off
    if trial.breach:
        report.fail(trial.breach, trial, first, second)
    elif both_off:
        for text in forbidden_together(trial.shift.railway.lineside, first.signal, second.signal):
            report.fail(text, trial, first, second)
    elif refusal and second.id not in first.conflicts and _clears_without(station, first, second):
        one, other = sorted((first.id, second.id))
        text = say(
            "{route} and {other} cannot be set together, but the table does not say so.",
            route=one,
            other=other,
        )
        report.fail(text, trial, first, second)


def _clears_without(station: Station, first: Route, second: Route) -> bool:
    """Else it was the first route's line clear or waiting train that was in the way, not its locking."""
    trial = Trial(station)
    trial.prepare(first)
    trial.set(second)
    return trial.is_off(second)
