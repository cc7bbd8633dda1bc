"""The words that the window and the report share."""

from collections.abc import Iterator

from app.base.text import tr
from app.office.debrief import Debrief, reason_for
from app.office.results import MODES
from app.training.examiner.findings import COSTS, Finding
from app.training.review import DutyDone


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


def cost_of(debrief: Debrief, finding: Finding) -> str:
    """Nothing in a free shift, which is not marked."""
    return tr("{marks} marks", marks=COSTS.get(finding.grade, 0)) if debrief.attempt.drill else ""


def lead_of(debrief: Debrief, finding: Finding, in_full: bool) -> Iterator[tuple[str, str, str]]:
    """What is told under a finding: each line's caption, its text, and a name to style it by."""
    if in_full and (cost := cost_of(debrief, finding)):
        is_fatal = finding.grade in ("unsafe", "unworked")
        yield tr("What it cost"), tr("{cost}, and the drill.", cost=cost) if is_fatal else cost, "cost"
    if why := reason_for(finding.requirement):
        yield tr("What could have come of it"), str(why), "why"
    if in_full:
        for each in debrief.incidents_since(finding.time):
            yield (
                tr("What happened afterwards"),
                f"{debrief.attempt.clock(each.time)}  {each.words}",
                "problem",
            )
    yield tr("What should have been"), str(finding.should), "should"


def duty_text(duty: DutyDone) -> str:
    if duty.times == 1:
        return str(duty.text)
    return tr("{duty} (You did this duty {count} times in all.)", duty=duty.text, count=duty.times)


def no_duties(debrief: Debrief) -> str:
    if debrief.duties is None:
        return tr("The release that stored this result did not note the duties done well.")
    return tr("There is no duty done well to list.")
