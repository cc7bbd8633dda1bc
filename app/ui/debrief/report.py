"""The debrief on paper."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage

from app.base.text import tr
from app.office.debrief import Debrief
from app.office.errors import as_bad_input
from app.office.results import GRADES, MODES
from app.ui.debrief.charts import Charts
from app.ui.debrief.plots import PAPER
from forms.report import Report, report_pdf

CHARTS = QSize(860, 420)
SHARPNESS = PAPER.weight


def outcome(debrief: Debrief) -> str:
    attempt = debrief.attempt
    if not attempt.drill:
        return attempt.verdict
    return tr("{score} out of 100: {verdict}", score=attempt.score, verdict=attempt.verdict)


def particulars(debrief: Debrief) -> list[str]:
    attempt = debrief.attempt
    facts = [
        debrief.trainee,
        str(attempt.station),
        str(MODES[attempt.mode]),
        f"{attempt.taken:%d-%m-%Y %H:%M}",
    ]
    if attempt.handed_over:
        facts.append(tr("took over at the failure, {time}", time=attempt.clock(attempt.handed_over)))
    return [each for each in facts if each]


def remarks(debrief: Debrief) -> list[str]:
    attempt, said = debrief.attempt, []
    if attempt.drill and any(each.grade == "unsafe" for each in attempt.findings):
        said.append(tr("An unsafe act fails the drill."))
    if attempt.helps:
        said.append(tr("Help: {help}.", help=attempt.help_given))
    if not attempt.is_own:
        said.append(tr("This does not count as the trainee's own work."))
    elif attempt.drill and attempt.passed and not attempt.completes:
        said.append(tr("Pass it without help to complete the drill."))
    if attempt.variant is not None:
        said.append(tr("Set from the drill “{title}”.", title=attempt.title))
    return said


def save_report(debrief: Debrief, out: Path) -> None:
    """Raises BadInput."""
    attempt = debrief.attempt
    report = Report(
        title=str(attempt.heading),
        outcome=outcome(debrief),
        lines=[" · ".join(particulars(debrief)), *remarks(debrief)],
        picture=_picture(debrief),
        caption=tr(
            "Above, the trains, with a dashed line at each finding. Below, the panel and the actions."
        ),
        headings=[tr("Time"), tr("Finding"), tr("Rule"), tr("What was done"), tr("What should have been")],
        widths=[10, 12, 13, 33, 32],
        rows=[
            [
                attempt.clock(each.time),
                str(GRADES.get(each.grade, each.grade)),
                each.rule,
                str(each.done),
                str(each.should),
            ]
            for each in attempt.findings
        ]
        + [
            [
                attempt.clock(each.time),
                tr("Not marked"),
                "",
                f"{each.where}: “{each.text}”",
                tr("For the instructor to judge."),
            ]
            for each in debrief.unjudged
        ],
        if_empty=tr("The examiner found nothing wrong."),
        footer=tr("Training copy. Not a railway record."),
    )
    with as_bad_input():
        report_pdf(out, report)


def _picture(debrief: Debrief) -> QImage:
    charts = Charts(debrief, PAPER, cursor=False)
    charts.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    charts.resize(CHARTS)
    charts.show()
    charts.grab()  # the plots settle their sizes when they are first painted
    image = QImage(CHARTS * SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(SHARPNESS)
    charts.render(image)
    image.setDevicePixelRatio(1)
    charts.close()
    charts.deleteLater()
    return image
