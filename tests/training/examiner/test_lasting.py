"""Conditions last, looks go stale, and one mistake is marked once."""

import pytest

from app.base.events import TrainMoved
from app.training.drills.catalogue import find_drill
from app.training.grading import demonstrate
from tests.training.examiner.ways import UNSAFE
from tests.training.trainee import changed, model_script, sit, up_to


def marked(drill, script):
    return [(each.requirement, each.grade) for each in sit(drill, script)[0].finish().findings]


@pytest.mark.parametrize(
    "before",
    [
        "inspect 11AT; wait 100; fail 11AT",
        "fail 11AT; inspect 11AT; wait 100; occupy 11AT; wait 1; vacate 11AT",
    ],
    ids=["before the failure", "before the line last changed"],
)
def test_a_stale_look_proves_nothing(before):
    assert not sit("first-reception", before)[0].examiner.facts.looks.has_seen_clear("11AT")


def test_a_look_after_the_failure_counts():
    exercise, _ = sit("first-reception", "fail 11AT; inspect 11AT; wait 100")
    assert exercise.examiner.facts.looks.has_seen_clear("11AT")


def test_the_overlap_of_a_train_on_paper_stays_as_it_was_set():
    script = changed("failed-home", "^press S1 L1A", "press 21 WWN", "^issue T/369.*", r"\g<0>; press 24 WWN")
    assert ("road-kept-until-passed", UNSAFE) in marked("failed-home", script)


def test_a_train_on_a_main_line_starts_on_green():
    received = up_to("first-reception", "press S12") + "press S12 L2; wait 450;"
    line_clear = (
        "bell ayodhya 1; call ayodhya ask-line-clear 14235; wait 18; call ayodhya repeat 84;"
        "bell ayodhya 2 pb2; wait 18; turn ayodhya.HANDLE tgt; wait 200;"
    )
    on_yellow = marked("first-reception", received + line_clear + "press S4 AY; wait 30; press S2 AYB")
    on_green = marked("first-reception", received + line_clear + "press S2 AYB; press S4 AY; wait 30")
    assert "advanced-starter-first" in dict(on_yellow).keys() - dict(on_green).keys()


def test_the_model_keeps_a_long_stop_off_the_main_line_and_the_express_overtakes():
    exercise, _ = sit("overtaking", model_script("overtaking") + "wait 900")
    moves = [each.event for each in exercise.log if isinstance(each.event, TrainMoved)]
    assert [(each.train, each.place) for each in moves if each.step == "arrived"] == [("BCN101", "1")]
    assert [each.train for each in moves if each.step == "left"] == ["17603", "BCN101"]


def test_a_goods_train_booked_on_the_main_line_still_meets_its_failed_starter():
    assert list(demonstrate(find_drill("katra:fail-S4")).result.forms) == ["T/369(3b)"]


def test_a_dark_signal_has_a_man_at_its_foot():
    script = changed("dead-lamp", "^call pointsman post.*", "")
    assert marked("dead-lamp", script) == [("dark-signal-manned", "serious")]


def test_a_clamp_left_out_is_one_finding_though_the_hand_signal_follows():
    script = changed("failed-starter", "^call pointsman clamp.*", "")
    assert [grade for _, grade in marked("failed-starter", script)] == [UNSAFE]


def test_he_who_leaves_early_is_not_marked_for_what_came_after():
    assert [grade for _, grade in marked("failed-starter", "key in")] == ["unworked"]
