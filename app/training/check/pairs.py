"""One route is set, and then another is asked for."""

from app.base.text import say
from app.layout.route import Route
from app.layout.station import Station
from app.training.check.report import Report
from app.training.check.trial import Trial
from app.training.safety.together import forbidden_together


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
