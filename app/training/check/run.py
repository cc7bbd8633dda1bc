"""All the trials of one station, in order."""

from collections.abc import Callable, Iterator

from app.base.text import say
from app.layout.route import Route
from app.layout.station import Station
from app.training.check.faults import RouteUnderFaults, single_faults
from app.training.check.pairs import try_pairs
from app.training.check.report import Report
from app.training.check.trial import Trial


def run_trials(
    station: Station,
    progress: Callable[[int, int], None] = lambda done, total: None,
    cancelled: Callable[[], bool] = lambda: False,
) -> Report:
    """Both are called after every trial. A cancelled report holds what was covered until then."""
    report = Report(len(station.routes), len(single_faults(station)))
    total = report.routes * (report.routes - 1 + report.faults)
    for _ in trials(station, report):
        progress(report.pairs + report.faulted, total)
        if cancelled():
            return report
    progress(total, total)
    report.complete = True
    return report


def trials(station: Station, report: Report) -> Iterator[None]:
    working = []
    for route in station.routes.values():
        if works_alone(station, route, report):
            working.append(route)
        yield
    faults = single_faults(station)
    for route in working:
        yield from RouteUnderFaults(station, route, report).trials(faults)
        yield from try_pairs(station, route, (each for each in working if each is not route), report)


def works_alone(station: Station, route: Route, report: Report) -> bool:
    """A signal that never clears would pass every other trial, and prove nothing."""
    trial = Trial(station)
    refusal = trial.set(route)
    if trial.breach:
        report.fail(trial.breach, trial, route)
    elif refusal:
        report.fail(say("{route} cannot be set: {why}.", route=route.id, why=refusal), trial, route)
    elif not trial.is_off(route):
        report.fail(say("{route} is set, but its signal does not clear.", route=route.id), trial, route)
    else:
        report.cleared += 1
        return True
    return False
