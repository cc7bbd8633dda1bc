"""The debrief on paper, as a record to file."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage

from app.base.text import tr
from app.office.debrief import Debrief, reason_for
from app.office.errors import as_bad_input
from app.office.results import GRADES
from app.ui.debrief.charts import Charts
from app.ui.debrief.plots import PAPER
from app.ui.debrief.wording import cost_of, duty_text, lead_of, no_duties, outcome, particulars, remarks
from forms.report import Annex, Report, Table, report_pdf

CHARTS = QSize(860, 380)
NAME_LINE = "_" * 48
SHARPNESS = PAPER.weight


def save_report(debrief: Debrief, out: Path) -> None:
    """Raises BadInput."""
    report = Report(
        title=str(debrief.attempt.heading),
        outcome=outcome(debrief),
        lines=[" · ".join(particulars(debrief)), *remarks(debrief), *_lead(debrief)],
        tables=[_findings(debrief), _duties(debrief), _forms(debrief)],
        picture=_picture(debrief),
        caption=tr(
            "Above, the trains, with a dashed line at each finding. Below, the panel and the actions."
        ),
        signatures=[tr("Trainee's signature, and date"), tr("Instructor's signature, and date")],
        signed_for=[
            f"{debrief.attempt.heading} · {outcome(debrief)} · {debrief.attempt.taken:%d-%m-%Y %H:%M}",
            tr("Trainee's name: {name}", name=debrief.trainee or NAME_LINE),
        ],
        annexes=list(_annexes(debrief)),
        footer=" · ".join(
            filter(None, [tr("Training copy. Not a railway record."), *particulars(debrief)[:1]])
        ),
    )
    with as_bad_input():
        report_pdf(out, report)


def _lead(debrief: Debrief) -> Iterator[str]:
    for finding in debrief.gravest_first[:1]:
        yield f"{tr('What mattered most')}: {finding.done}"
        yield from (f"{caption}: {text}" for caption, text, _ in lead_of(debrief, finding, True))


def _findings(debrief: Debrief) -> Table:
    clock = debrief.attempt.clock
    rows = [
        [
            clock(each.time),
            f"{GRADES.get(each.grade, each.grade)}\n{cost_of(debrief, each)}".strip(),
            each.rule,
            str(each.done),
            str(each.should),
            str(reason_for(each.requirement) or ""),
        ]
        for each in debrief.gravest_first
    ]
    rows += [
        [
            clock(each.time),
            tr("Not marked"),
            "",
            f"{each.where}: “{each.text}”",
            tr("For the instructor to judge."),
            "",
        ]
        for each in debrief.unjudged
    ]
    headings = [
        tr("Time"),
        tr("Finding"),
        tr("Rule"),
        tr("What was done"),
        tr("What should have been"),
        tr("What could have come of it"),
    ]
    return Table(
        tr("Findings"), headings, [9, 11, 12, 23, 22, 23], rows, tr("The examiner found nothing wrong.")
    )


def _duties(debrief: Debrief) -> Table:
    rows = [
        [debrief.attempt.clock(each.time), each.citation.rule, duty_text(each)]
        for each in sorted(debrief.duties or (), key=lambda each: each.time)
    ]
    return Table(
        tr("Duties done well"), [tr("Time"), tr("Rule"), tr("Duty")], [9, 15, 76], rows, no_duties(debrief)
    )


def _forms(debrief: Debrief) -> Table:
    rows = [
        [debrief.attempt.clock(each.time), each.values.get("serial", ""), str(each.deed), str(each.verdict)]
        for each in debrief.forms
    ]
    headings = [tr("Time"), tr("Serial"), tr("Form"), tr("Result")]
    return Table(tr("Forms issued"), headings, [9, 8, 45, 38], rows, tr("No form was issued."))


def _annexes(debrief: Debrief) -> Iterator[Annex]:
    """A free shift may have hundreds of forms, which are printed from its book."""
    for each in debrief.forms if debrief.attempt.drill else ():
        time, right = debrief.attempt.clock(each.time), each.right
        like = right[1] if right and right[0] is each.form else None
        yield Annex(f"{time}  {tr('As it was written')}. {each.verdict}", each.form, each.values, like)
        if right:
            yield Annex(f"{time}  {each.right_caption}", *right, each.values if like else None)


def _picture(debrief: Debrief) -> QImage:
    charts = Charts(debrief, PAPER, cursor=False)
    charts.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    charts.resize(CHARTS)
    charts.show()
    charts.grab()  # the plots settle their sizes when they are first painted
    image = QImage(charts.size() * SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(SHARPNESS)
    charts.render(image)
    image.setDevicePixelRatio(1)
    charts.close()
    charts.deleteLater()
    return image
