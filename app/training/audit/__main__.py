"""Runs every trial, or the parts named, and prints the figures of docs/developer/examiner.md."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from multiprocessing import Pool

from app.base.errors import BadInput
from app.layout.reader import shipped_layouts
from app.shift.commands import Command
from app.shift.script import Script, parse_script
from app.training.audit.changes import changes, judge
from app.training.audit.papers import duties, work_paper
from app.training.audit.slips import slips
from app.training.audit.spellings import respellings
from app.training.audit.trials import begin_at_failure, take_over, work_day, work_drill
from app.training.drills.catalogue import course, drills_of, find_drill
from app.training.drills.drill import Drill
from app.training.drills.variants import vary
from app.training.grading import demonstrate, grade
from app.training.lead_in import has_a_failure
from app.training.syllabus import practised, syllabus

SURPRISES = 20
DAYS = 3
VARIANTS = 10
CHANGES_OF_EACH_KIND = 15
SLOW_PACES = (20_000, 30_000)
TAKE_OVER_EVERY = 6  # commands
OMISSIONS_NOTICED = 0.95

Outcome = tuple[str, str]  # what was tried, and what went wrong if anything did
Job = Callable[[], list[Outcome]]


def _outcome(kind: str, name: str, complaints: list[str]) -> Outcome:
    return kind, f"{name}: {' | '.join(complaints[:3])}" if complaints else ""


def _script(drill: Drill) -> Script:
    return parse_script(demonstrate(drill).script, drill.id, drill.station)


def _drill(kind: str, name: str) -> list[Outcome]:
    return [_outcome(kind, name, work_drill(find_drill(name)))]


def _variants(name: str) -> list[Outcome]:
    asked = duties(drill := find_drill(name))
    return [
        _outcome("variant", f"{name} --variant {n}", work_paper(vary(drill, n), asked))
        for n in range(1, VARIANTS + 1)
    ]


def _slowly(name: str) -> list[Outcome]:
    return [
        _outcome("slow pace", f"{name} at {pace} ms", work_drill(find_drill(name), pace))
        for pace in SLOW_PACES
    ]


def _at_failure(name: str) -> list[Outcome]:
    return [_outcome("at failure", name, begin_at_failure(find_drill(name), SLOW_PACES[0]))]


def _syllabus(name: str) -> list[Outcome]:
    is_stale = practised(find_drill(name)) != syllabus().get(name)
    return [_outcome("syllabus", name, ["run python -m app.training.syllabus"] if is_stale else [])]


def _day(layout: str, seed: int) -> list[Outcome]:
    return [_outcome("full day", f"{layout} seed {seed}", work_day(layout, seed))]


def _take_overs(name: str) -> list[Outcome]:
    script = _script(drill := find_drill(name))
    cuts = [n for n, (_, step) in enumerate(script, 1) if isinstance(step, Command)][::TAKE_OVER_EVERY]
    return [_outcome("take-over", f"{name} after line {n}", take_over(drill, script[:n])) for n in cuts]


def _slips(name: str) -> list[Outcome]:
    made = slips(_script(drill := find_drill(name)), drill.station)
    return [_outcome(each.kind, name, [] if each.is_noticed(drill) else [each.what]) for each in made]


def _changes(name: str) -> list[Outcome]:
    script = _script(drill := find_drill(name))
    # A signal that sticks off is a danger of the drill's own making.
    given, outcomes = judge(drill, script).dangers, []
    for change in changes(script, drill, CHANGES_OF_EACH_KIND):
        verdict = judge(drill, change.script)
        outcomes.append((change.kind, ""))
        if dangers := sorted(verdict.dangers - given):
            missed = [] if verdict.is_marked_unsafe else [change.kind, change.what, dangers[0]]
            outcomes.append(_outcome("dangerous", name, missed))
    return outcomes


def _spellings(name: str) -> list[Outcome]:
    drill, outcomes = find_drill(name), []
    for change in respellings(_script(drill), drill.station):
        try:
            complaints = [str(each.done) for each in grade(drill, change.script).findings]
        except BadInput as error:
            complaints = [str(error)]
        outcomes.append(_outcome(change.kind, f"{name} {change.what}", complaints))
    return outcomes


def _jobs() -> Iterator[tuple[str, Job]]:
    for drill in course():
        yield "course", partial(_drill, "course", drill.id)
        yield "variants", partial(_variants, drill.id)
        yield "slow", partial(_slowly, drill.id)
        yield "take-over", partial(_take_overs, drill.id)
        yield "slips", partial(_slips, drill.id)
        yield "changes", partial(_changes, drill.id)
        yield "spellings", partial(_spellings, drill.id)
        yield "syllabus", partial(_syllabus, drill.id)
    for layout in shipped_layouts():
        for drill in drills_of(layout):
            if has_a_failure(drill):
                yield "at-failure", partial(_at_failure, drill.id)
            if ":fail-" in drill.id:
                yield "generated", partial(_drill, "generated", drill.id)
        for seed in range(1, SURPRISES + 1):
            yield "surprise", partial(_drill, "surprise", f"{layout}:surprise-{seed}")
        for seed in range(1, DAYS + 1):
            yield "days", partial(_day, layout, seed)


def _run(job: Job) -> list[Outcome]:
    return job()


def main(parts: list[str]) -> int:
    jobs = list(_jobs())
    known = dict.fromkeys(part for part, _ in jobs)
    if not known.keys() >= set(parts):
        print(f"The parts are: {', '.join(known)}", file=sys.stderr)
        return 2
    tried, good = Counter[str](), Counter[str]()
    with Pool() as pool:
        for outcomes in pool.imap(_run, [job for part, job in jobs if part in parts or not parts]):
            for kind, complaint in outcomes:
                tried[kind] += 1
                good[kind] += not complaint
                if complaint:
                    print(f"{kind}: {complaint}", flush=True)
    for kind, count in tried.items():
        print(f"{kind:<16}{good[kind]:>6} of {count:<6}{good[kind] / count:>7.1%}")
    return any(
        good[kind] < count * (OMISSIONS_NOTICED if kind == "omission" else 1) for kind, count in tried.items()
    )


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
