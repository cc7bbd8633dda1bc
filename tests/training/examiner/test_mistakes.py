"""Each finding of each monitor, with that monitor watching alone."""

import inspect

import pytest

from app.training.examiner import examiner
from app.training.examiner.monitor import FREQUENT
from tests.training.examiner.mistakes import HOME, MISTAKES, STARTER
from tests.training.examiner.ways import AT_OTHER_YARDS, SERIOUS, UNSAFE
from tests.training.trainee import changed, sit, up_to

MONITORS = {each.__name__: each for each in examiner.MONITORS}
CASES = [
    pytest.param(name, *working, grade, words, id=f"{name}: {words}")
    for name, rows in MISTAKES.items()
    for working, grade, words in rows
]


@pytest.mark.parametrize(("monitor", "drill", "script", "grade", "words"), CASES)
def test_the_mistake_is_found(monkeypatch, monitor, drill, script, grade, words):
    text = script()
    monkeypatch.setattr(examiner, "MONITORS", (MONITORS[monitor],))
    exercise, refusals = sit(drill, text)
    result = exercise.finish()
    found = [(each.grade, each.text) for each in exercise.examiner.findings]
    assert any(each[0] == grade and words in each[1] for each in found), (found, refusals[:2])
    assert grade != UNSAFE or not result.passed


def test_every_monitor_is_tripped():
    assert MISTAKES.keys() | AT_OTHER_YARDS == MONITORS.keys()


@pytest.mark.parametrize("name", MONITORS)
def test_a_monitor_follows_each_frequent_event_that_it_looks_for(name):
    source = inspect.getsource(MONITORS[name])
    assert {kind for kind in FREQUENT if kind.__name__ in source} == set(MONITORS[name].FOLLOWS)


def test_an_unsafe_act_fails_the_drill_though_the_train_comes_to_no_harm():
    exercise, _ = sit(STARTER, changed(STARTER, "^call pointsman clamp.*", ""))
    result = exercise.finish()
    assert exercise.trains_are_gone
    assert [each.grade for each in result.findings] == [UNSAFE] and not result.passed


def test_busying_himself_with_idle_calls_buys_only_so_much_time():
    exercise, _ = sit(STARTER, up_to(STARTER, "call maintainer") + "call control next; wait 30;" * 36)
    assert any("no written report" in each.text for each in exercise.examiner.findings)


def test_one_private_number_misread_is_one_finding():
    exercise, _ = sit(HOME, changed(HOME, r"(give-line-clear \w+) \d+", r"\1 5"))
    assert [each.grade for each in exercise.finish().findings] == [SERIOUS]
