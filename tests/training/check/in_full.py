"""Too slow for the suite, which takes samples: `python -m tests.training.check.in_full [PART ...]`.

The parts are `planted`, `jarati` and `templates`. It exits with 1 if anything is amiss.
"""

import sys
from collections import Counter
from pathlib import Path

from app.layout.checks.drawing import check_layout
from app.layout.drafting.templates import all_templates
from app.layout.reader import find_layout, load_station, shipped_layouts
from app.training.audit.trials import work_drill
from app.training.check.pairs import try_pairs
from app.training.check.report import Report
from app.training.check.run import run_trials
from app.training.drills.generated import generated_drills
from tests.training.check import planting


def is_found_alone(station, name):
    return bool(run_trials(planting.only(station, name)).failures)


def is_found_in_pair(station, *names):
    report, (one, other) = Report(2, 0), (station.routes[each] for each in names)
    for first, second in ((one, other), (other, one)):
        list(try_pairs(station, first, [second], report))
    return bool(report.failures)


def plantings(station):
    """Each entry is taken out in turn, and only the trials of its own rows are run."""
    for name, route in station.routes.items():
        for point in route.isolation:
            yield (
                "isolation",
                (name, point),
                is_found_alone(planting.without_flank(station, name, point), name),
            )
        for track in route.overlap_tracks:
            spoilt = planting.without_overlap_section(station, name, track)
            yield "overlap", (name, track), is_found_alone(spoilt, name)
        for other in sorted(each for each in route.conflicts if each > name):
            spoilt = planting.without_conflict(station, name, other)
            yield "conflict", (name, other), is_found_in_pair(spoilt, name, other)


def planted():
    for layout in shipped_layouts():
        results = list(plantings(load_station(layout)))
        found = Counter(kind for kind, _, is_found in results if is_found)
        counts = [f"{kind} {found[kind]} of {n}" for kind, n in Counter(each[0] for each in results).items()]
        print(f"{layout}: {', '.join(counts)}", flush=True)
        yield from (f"not found: {kind} {names}" for kind, names, is_found in results if not is_found)


def worked(name, text, path):
    review = check_layout(text, path)
    report, drills = run_trials(review.station), generated_drills(review.station, name)
    yield from (str(each.text) for each in (*review.findings, *report.failures))
    yield from (f"{each.id}: {complaints[0]}" for each in drills if (complaints := work_drill(each)))
    print(f"{name}: {report.routes} routes checked, {len(drills)} drills worked", flush=True)


def jarati():
    return worked("jarati", load_station("jarati").text, find_layout("jarati"))


def templates():
    for each in all_templates():
        yield from worked(str(each), each.text(), Path("layout.toml"))


if __name__ == "__main__":
    parts, amiss = {"planted": planted, "jarati": jarati, "templates": templates}, False
    for part in sys.argv[1:] or parts:
        for complaint in parts[part]():
            amiss = True
            print(f"  {complaint}", flush=True)
    sys.exit(amiss)
