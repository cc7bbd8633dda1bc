"""All the trials of one station. However many cores share them, the report is in the table's order."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from app.base.text import say
from app.layout.route import Route
from app.layout.station import Station
from app.training.check.faults import RouteUnderFaults, Upset, single_faults
from app.training.check.helpers import helping
from app.training.check.pairs import try_pairs
from app.training.check.report import Report
from app.training.check.trial import Trial

TRIALS_FOR_A_CORE = 1500  # fewer are over before another process has started


@dataclass(frozen=True)
class RouteTrials:
    """Each route's trials are a job that needs nothing from any other."""

    station: Station
    routes: list[Route]  # those that work alone
    faults: list[Upset]

    def steps(self, job: int, report: Report) -> Iterator[None]:
        route = self.routes[job]
        yield from RouteUnderFaults(self.station, route, report).trials(self.faults)
        yield from try_pairs(self.station, route, (each for each in self.routes if each is not route), report)

    def __call__(self, job: int) -> Report:
        report = Report(0, 0)
        deque(self.steps(job, report), maxlen=0)
        return report


def run_trials(
    station: Station,
    progress: Callable[[int, int], None] = lambda done, total: None,
    cancelled: Callable[[], bool] = lambda: False,
    cores: int = 1,
) -> Report:
    """Both are called after every trial in this process. A cancelled report holds what was covered."""
    faults = single_faults(station)
    report, work = Report(len(station.routes), len(faults)), RouteTrials(station, [], faults)
    total = report.routes * (report.routes - 1 + report.faults)
    for route in station.routes.values():
        if works_alone(station, route, report):
            work.routes.append(route)
        progress(0, total)
        if cancelled():
            return report
    waiting, parts = deque(range(len(work.routes))), dict[int, Report]()
    with helping(min(cores - 1, total // TRIALS_FOR_A_CORE), work, waiting, parts):
        for done in _own_share(work, waiting, parts):
            progress(done, total)
            if cancelled():
                break
        else:
            progress(total, total)
            report.complete = True
    for job in sorted(parts):
        report.add(parts[job])
    return report


def _own_share(work: RouteTrials, waiting: deque[int], parts: dict[int, Report]) -> Iterator[int]:
    """Works, and at last waits for the helpers. Yields how many trials have been made by all."""
    while len(parts) < len(work.routes):
        done = sum(each.pairs + each.faulted for each in list(parts.values()))
        try:
            job = waiting.popleft()
        except IndexError:
            time.sleep(0.01)
            yield done
            continue
        part = parts[job] = Report(0, 0)
        for _ in work.steps(job, part):
            yield done + part.pairs + part.faulted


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
