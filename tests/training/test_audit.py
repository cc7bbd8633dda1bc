"""The audit's own judges. Each must be able to object."""

import pytest

from app.training.audit.changes import changes, judge
from app.training.audit.spellings import respellings
from app.training.grading import grade
from tests.training.trainee import COURSE, changed, steps


@pytest.mark.parametrize(
    ("name", "edit", "danger"),
    [
        ("failed-home", ("^call pointsman clamp.*", ""), "facing point 21A unclamped"),
        ("track-circuit", ("^inspect 11AT", ""), "ran on to 11AT unseen"),
        ("despatch", ("^call tikri ask-line-clear.*", ""), "no line clear"),
        ("despatch", ("^press S1 .*", r"\g<0>; call ayodhya arrived 14236"), "reported in from the section"),
    ],
)
def test_what_is_prohibited_is_seen_and_fails(name, edit, danger):
    assert not judge(COURSE[name], steps(name)).dangers
    verdict = judge(COURSE[name], steps(name, changed(name, *edit)))
    assert any(danger in each for each in verdict.dangers), verdict
    assert verdict.is_marked_unsafe


def test_a_sample_of_changes_lets_no_danger_pass():
    drill = COURSE["point-detection"]
    made = list(changes(steps("point-detection"), drill, 3))
    assert {each.kind for each in made} == {"inserted", "moved", "repeated", "altered"}
    verdicts = {each.what: judge(drill, each.script) for each in made}
    assert [what for what, each in verdicts.items() if each.dangers and not each.is_marked_unsafe] == []


def test_a_sample_of_other_spellings_costs_nothing():
    drill = COURSE["failed-starter"]
    others = list(respellings(steps("failed-starter"), drill.station))[::3]
    assert others and [each.what for each in others if grade(drill, each.script).score < 100] == []
