"""Praise must be earned, and the form set beside his must be one that the examiner passes."""

from dataclasses import replace

import pytest

from app.shift.commands import Issue
from app.shift.play import play
from app.training.exercise import Exercise
from app.training.grading import grade
from app.training.review import Reviewer
from tests.training.trainee import COURSE, changed, hand_to_the_model, steps

STARTER = "failed-starter"


def reviewed(drill, script):
    reviewer = Reviewer(exercise := Exercise(COURSE[drill]))
    list(play(script, exercise))
    left_at = exercise.now
    return reviewer.review(exercise.finish().findings, left_at)


def done_well(*changes):
    return {each.requirement for each in reviewed(STARTER, steps(STARTER, changed(STARTER, *changes))).duties}


def with_form(drill, name, **changes):
    """Gives the script, and the form's place among its forms."""
    script = list(steps(drill))
    places = [at for at, (_, step) in enumerate(script) if isinstance(step, Issue)]
    at = next(each for each in places if script[each][1].form == name)
    line, issue = script[at]
    form, values = changes.pop("form", name), changes.pop("values", None) or {**issue.values, **changes}
    script[at] = line, replace(issue, form=form, values=values)
    return script, places.index(at)


def test_working_by_the_book_is_credited_and_doing_nothing_is_not():
    assert done_well() >= {"points-clamped", "failed-starter-authority", "maintainer-told", "failure-entered"}
    assert reviewed(STARTER, []).duties == []


@pytest.mark.parametrize(
    ("duty", "pattern", "new"),
    [
        ("points-clamped", "^call pointsman clamp.*", ""),
        ("failed-starter-authority", "^call pointsman clamp.*", ""),
        ("failed-starter-authority", "points=21", "points=23"),
        ("gates-before-line-clear", "^call gate 20.*", ""),  # though the other two were closed
        ("section-free-for-line-clear", r"(give-line-clear \w+) \d+", r"\1 5"),
        ("points-clamped", "^call pointsman hand-signal.*", r"call pointsman unclamp 21;\g<0>"),
        ("failure-entered", "Signal did not clear", "Button stuck"),
        ("maintainer-told", "^call maintainer report.*", r"wait 900;\g<0>"),  # too late
    ],
)
def test_a_duty_with_a_finding_against_it_is_not_credited(duty, pattern, new):
    assert duty in done_well() and duty not in done_well(pattern, new)


@pytest.mark.parametrize(
    ("drill", "name", "wrong"),
    [
        (STARTER, "T/369(3b)", {"points": "23", "line": "2", "movement": "reception"}),
        (STARTER, "T/369(3b)", {"signal": "S6, S8", "description": "Down home"}),
        (STARTER, "T/369(3b)", {"signal2": "S2", "time": "08:15", "station": "Tikri"}),
        ("point-detection", "T/369(3b)", {"gates": "20"}),
        ("advanced-starter", "T/C 1425", {"private_number": "5"}),
        ("td-912", "T/D 912", {"signal2": "", "signal3": "", "description2": "", "description3": ""}),
        ("relief-engine", "T/C 912", {"obstruction_km": "3", "relief_line": "wrong"}),
        ("both-ends", "T/B 1425", {"private_number": "5"}),
        # These come back from the loco pilot.
        (STARTER, "T/369(3b)", {"signal": "S5", "description": ""}),
        (STARTER, "T/369(3b)", {"train": "14253", "station_master": ""}),
    ],
)
def test_the_form_shown_as_right_earns_no_finding(drill, name, wrong):
    script, place = with_form(drill, name, **wrong)
    review = reviewed(drill, script).forms[place]
    assert review.right_form == name
    assert grade(COURSE[drill], with_form(drill, name, values=review.right)[0]).findings == []


def test_the_wrong_form_is_set_beside_the_one_that_was_due():
    values = {"train": "14235", "signal": "S2", "station_master": "SM"}
    script, place = with_form("advanced-starter", "T/C 1425", form="T/369(3b)", values=values)
    review = reviewed("advanced-starter", script).forms[place]
    assert review.right_form == "T/C 1425"
    script, _ = with_form("advanced-starter", "T/C 1425", values=review.right)
    assert grade(COURSE["advanced-starter"], script).findings == []


def test_no_form_is_shown_as_right_where_nothing_had_failed():
    paper = "issue T/369(3b) to 14235 train=14235 signal=S6 station_master=SM"
    script = steps("first-reception", changed("first-reception", "^press S6 AY", paper))
    review = reviewed("first-reception", script).forms[0]
    assert (review.fault, review.right) == ("wrong_form", None)


def test_a_wrong_line_on_the_form_does_not_have_the_model_unclamp_ahead_of_the_train():
    script = changed(STARTER, " line=1", " line=2").partition("call pointsman hand-signal")[0]
    reviewer = Reviewer(exercise := Exercise(COURSE[STARTER]))
    list(play(steps(STARTER, script), exercise))
    findings = hand_to_the_model(exercise).findings
    assert [each.grade for each in findings] == ["serious"]
    assert "clamp-taken-off" in {each.requirement for each in reviewer.review(findings, exercise.now).duties}
