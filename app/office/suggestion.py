"""The drill that a trainee should work next."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, replace

from app.base.text import Text, say
from app.office.office import Office
from app.office.results import Attempt, WeakRule, weak_rules
from app.training.lessons.chapters import lessons_before
from app.training.syllabus import syllabus as course_syllabus

Syllabus = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Suggestion:
    drill: str  # its id
    why: Text
    unaided: bool = False  # he has passed it with help, and needs no guide
    lesson: str = ""  # the id of one that comes first


def suggestion_for(office: Office, trainee: int | None) -> Suggestion | None:
    """The debrief and the start screen both ask here, so that they agree."""
    finished: Container[str] = office.lessons_finished(trainee)
    unread = {
        drill: next((each for each in lessons if each not in finished), "")
        for drill, lessons in lessons_before(list(course_syllabus())).items()
    }
    return suggest(office.history(trainee), course_syllabus(), unread)


def suggest(
    history: Sequence[Attempt], syllabus: Syllabus, unread: Mapping[str, str] | None = None
) -> Suggestion | None:
    """None once the course is complete and no rule is weak.

    `history` is oldest first. `unread` has the lesson, if he has not finished it, that stands before a drill.
    """
    complete = {each.drill for each in history if each.counts and each.completes}
    helped = {each.drill for each in history if each.counts and each.passed} - complete
    for rule in weak_rules(_not_made_good(history, syllabus)):
        if drill := _drill_for(rule, history, syllabus, complete):
            why = say(
                "It practises {rule}, on which you have lost {marks} marks.", rule=rule.rule, marks=rule.marks
            )
            return Suggestion(drill, why, drill in helped)
    last = history[-1].drill if history else ""
    if last in helped and last in syllabus:
        return Suggestion(last, say("Pass it without help to complete the drill."), unaided=True)
    if last in syllabus and last not in complete:
        if history[-1].is_own:
            return Suggestion(last, say("You have still to pass it."))
        return Suggestion(last, say("The model worked it for you. Now work it yourself."))
    order = list(syllabus)
    place = order.index(last) if last in syllabus else 0
    to_do = (each for each in order[place:] + order[:place] if each not in complete)
    drill = next(to_do, "")
    lesson = (unread or {}).get(drill, "")
    return Suggestion(drill, say("It is the next in the course."), drill in helped, lesson) if drill else None


def _not_made_good(history: Sequence[Attempt], syllabus: Syllabus) -> list[Attempt]:
    """A mistake is forgotten once he has kept that rule in a drill that he passed alone."""
    attempts, kept = [], set[str]()
    for attempt in reversed(history):
        standing = tuple(each for each in attempt.findings if each.citation.page not in kept)
        attempts.append(replace(attempt, findings=standing))
        if attempt.counts and attempt.completes:
            earlier = (each for each in history if each.drill == attempt.drill)
            tested = {finding.citation.page for each in earlier for finding in each.findings}
            broken = {each.citation.page for each in attempt.findings}
            kept |= {*syllabus.get(attempt.drill, ()), *tested} - broken
    return attempts[::-1]


def _drill_for(rule: WeakRule, history: Sequence[Attempt], syllabus: Syllabus, complete: set[str]) -> str:
    """The earliest that he has yet to complete. A rule that only forbids is in no step of the model's."""
    broken_in = [
        each.drill
        for each in reversed(history)
        if each.drill in syllabus and any(finding.citation.page == rule.page for finding in each.findings)
    ]
    teaching = [drill for drill, pages in syllabus.items() if rule.page in pages or drill in broken_in]
    return next(iter([each for each in teaching if each not in complete] + broken_in + teaching), "")
