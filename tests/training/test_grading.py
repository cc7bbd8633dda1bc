from collections import Counter

import pytest

from app.base.errors import BadInput
from app.base.events import CommandRefused
from app.shift.play import play
from app.training.audit.slips import slips
from app.training.exercise import Exercise
from app.training.grading import grade, parse_attempt
from tests.training.trainee import COURSE, changed, sit, steps

INSTRUCTORS_LINES = (
    "repair S6; fail S1; occupy L1T; vacate L1T; arrange gate 22 closed; arrange line-clear ayodhya;"
    "arrange train 1 from tikri stop; fail train 14235; repair train 14235; reckless 14235; weather fog;"
    "remove 14235; timetable off"
)


@pytest.mark.parametrize("name", COURSE)
def test_doing_nothing_does_not_pass(name):
    assert not grade(COURSE[name], []).passed


def test_the_instructors_commands_are_refused_in_a_graded_script():
    exercise, script = Exercise(COURSE["failed-starter"]), steps("failed-starter", INSTRUCTORS_LINES)
    assert [each["refused"] for each in play(script, exercise)] == ["that is the instructor's command"] * len(
        script
    )
    assert not exercise.finish().passed


def test_a_train_that_the_instructor_adds_must_be_worked_unless_he_removes_it():
    def unworked(script):
        return [
            each.text
            for each in sit("fog", script)[0].finish().findings
            if each.grade == "unworked" and "77" in each.text
        ]

    assert unworked("arrange train 77 from motigarh stop")
    assert not unworked("arrange train 77 from motigarh stop; wait 60; remove 77")


def test_nothing_is_taken_once_the_time_is_up():
    exercise, _ = sit("first-reception", "wait 99999; key in")
    assert exercise.now == exercise.ends and isinstance(exercise.log[-1].event, CommandRefused)


@pytest.mark.parametrize(("name", "every"), [("advanced-starter", 3), ("td-912", 3), ("both-ends", 7)])
def test_a_wrong_form_signal_train_or_private_number_is_caught(name, every):
    drill, seen = COURSE[name], Counter()
    for slip in slips(steps(name), drill.station):
        seen[slip.kind] += 1
        if slip.kind != "omission" and seen[slip.kind] % every == 1:
            assert slip.is_noticed(drill), slip.what
    assert seen.keys() == {"omission", "form", "signal number", "train number", "private number"}


def test_every_command_of_a_failed_starter_is_missed_if_it_is_left_out():
    drill = COURSE["failed-starter"]
    omissions = [each for each in slips(steps("failed-starter"), drill.station) if each.kind == "omission"]
    assert omissions and [each.what for each in omissions if not each.is_noticed(drill)] == []


def test_the_wrong_form_with_the_right_forms_blanks_is_marked_and_not_rejected():
    drill = COURSE["semi-automatic"]
    script = changed("semi-automatic", r"T/369\(3b\)", "T/D 912")
    result = grade(drill, parse_attempt(script, "attempt", drill.station))
    assert result.forms == ["T/D 912"] and not result.passed


def test_a_blank_that_no_form_has_is_still_bad_input():
    with pytest.raises(BadInput, match="no field 'sginal'"):
        parse_attempt("issue T/369(3b) to 1 sginal=S6", "attempt", COURSE["fog"].station)
