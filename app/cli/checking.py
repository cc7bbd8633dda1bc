"""The `check` command."""

import signal
import sys
import threading
from pathlib import Path
from typing import Annotated

import typer

from app.base.files import read_text, write_atomically
from app.base.text import tr
from app.cli.options import Data, Lang, Layout
from app.layout.charts.chart import read_chart
from app.layout.charts.comparison import compare
from app.layout.checks.drawing import check_layout
from app.layout.dispensations import dispensations_of
from app.layout.reader import find_layout
from app.layout.station import Station
from app.training.check.helpers import cores
from app.training.check.report import Failure, Report
from app.training.check.run import run_trials
from app.training.check.working import WorkingReport, check_drills, check_journeys

INTERRUPTED = 130


def check(
    layout: Layout,
    against: Annotated[
        Path | None, typer.Option(metavar="TABLE", help="Compare with the station's own chart, CSV or xlsx.")
    ] = None,
    scripts: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Save each failure's script in this folder.")
    ] = None,
    quick: Annotated[bool, typer.Option("--quick", help="Leave out the trials on the engine.")] = False,
    all_drills: Annotated[
        bool, typer.Option("--all-drills", help="Work every drill, never a sample.")
    ] = False,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Check a station's drawing, locking, journeys and drills. Exit 1 on a finding."""
    path = find_layout(layout)
    review = check_layout(read_text(path), path)
    chart = read_chart(against) if against else None
    station, findings = review.station, [each.described(path) for each in review.findings]
    covered = [
        tr("Drawing: track ends and joints, names, each signal's routes, overlaps and minimum signals.")
    ]
    if station:
        covered += map(str, dispensations_of(station.yard))
        journeys = check_journeys(station, path)
        findings += journeys.findings
        covered += journeys.coverage
    if station and chart:
        comparison = compare(station, chart)
        findings += comparison.differences
        covered += comparison.coverage
    for each in findings:
        print(each, flush=True)
    report = None
    if station and not quick:
        report, drills = _trials(station, path, all_drills)
        _show(report.failures, scripts)
        for each in drills.findings:
            print(each)
        findings += drills.findings
        covered += [*drills.coverage, *report.coverage()]
    elif station:
        covered.append(tr("No route was tried on the engine."))
    else:
        covered.append(tr("The station cannot be built, so no route was tried. Mend these, and check again."))
    count = len(findings) + (len(report.failures) if report else 0)
    print(*[""] * bool(count), tr("What was covered:"), *(f"  {each}" for each in covered), sep="\n")
    print(tr("Findings: {count}.", count=count) if count else tr("No findings."))
    raise typer.Exit(1 if count else INTERRUPTED if report and not report.complete else 0)


def _trials(station: Station, path: Path, all_drills: bool) -> tuple[Report, WorkingReport]:
    """Ctrl+C stops them, and keeps what has been found."""
    from rich.console import Console  # slow to import
    from rich.progress import Progress

    stop = threading.Event()
    usual = signal.signal(signal.SIGINT, lambda *_: stop.set())
    try:
        with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
            task = bar.add_task(tr("Trying the routes"))
            report = run_trials(
                station,
                lambda done, total: bar.update(task, completed=done, total=total),
                stop.is_set,
                cores(),
            )
            bar.add_task(tr("Working the drills"), total=None)
            drills = check_drills(station, path, stop.is_set, cores(), all_drills)
            report.complete &= drills.complete
            return report, drills
    finally:
        signal.signal(signal.SIGINT, usual)


def _show(failures: list[Failure], folder: Path | None) -> None:
    for number, failure in enumerate(failures, 1):
        print(f"{' + '.join(failure.routes)}: {failure.text}")
        if folder is None:
            print(*(f"    {line}" for line in failure.script.splitlines()[1:]), sep="\n")
        else:
            path = folder / f"failure-{number}.txt"
            write_atomically(path, failure.script.encode())
            print(f"    {path}")
