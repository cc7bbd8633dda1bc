"""One row for each trainee, as a workbook."""

from pathlib import Path
from statistics import fmean

from app.base.text import listed, tr
from app.office.office import Office
from app.office.records import Cell
from app.office.results import WeakRule, best_scores, weak_rules
from app.office.sheets import write_sheet
from app.rules.subjects import WORKING_RULES
from app.rules.summaries import title_of

WEAKEST = 3


def export_class_summary(office: Office, out: Path) -> None:
    histories = {each.name: office.history(each.id) for each in office.trainees()}
    attempts = sorted((each for history in histories.values() for each in history), key=lambda each: each.id)
    drills = {each.drill: f"{each.title} ({each.station})" for each in attempts if each.counts}
    rows = []
    for name, history in histories.items():
        own, best = [each for each in history if each.counts], best_scores(history)
        unaided = {each.drill for each in own if each.completes and each.mode == "exam"}
        rows.append(
            [
                Cell(name),
                _figure(len(own)),
                _figure(len(best)),
                _figure(sum(passed for _, passed in best.values())),
                _figure(len(unaided)),
                _figure(round(fmean(score for score, _ in best.values()))) if best else Cell(),
                Cell(f"{own[-1].taken:%d-%m-%Y}" if own else ""),
                Cell(listed(_named(each) for each in weak_rules(history)[:WEAKEST])),
                *(_figure(best[drill][0]) if drill in best else Cell() for drill in drills),
            ]
        )
    headings = [
        tr("Trainee"),
        tr("Attempts"),
        tr("Drills tried"),
        tr("Drills passed"),
        tr("Passed in an exam, unaided"),
        tr("Average best score"),
        tr("Last attempt"),
        tr("Weak rules"),
        *drills.values(),
    ]
    widths = [18, 8, 8, 8, 11, 9, 9, 22, *[13] * len(drills)]
    write_sheet("xlsx", out, tr("Class summary"), headings, rows, widths)


def _figure(number: int) -> Cell:
    return Cell(str(number), number=number)


def _named(weak: WeakRule) -> str:
    """A working rule with no number is known only by its subject."""
    return f"{weak.rule} ({title_of(weak.page)})" if weak.rule == WORKING_RULES else weak.rule
