"""A drill that begins at its failure."""

import pytest

from app.base.events import EntryWritten, FaultChanged, FormIssued, Spoken
from app.base.talk.topics import Topic
from app.office.duty import Duty
from app.training.audit.trials import begin_at_failure
from app.training.drills.catalogue import find_drill
from app.training.lead_in import lead_in

STARTER = "katra:failed-starter"


def begun(office, name=STARTER, mode="practice"):
    return Duty.begin_attempt(office, find_drill(name), mode, None, at_failure=True)


@pytest.mark.parametrize("name", [STARTER, "katra:track-circuit", "tarakund:ta-912", "jarati:fail-power"])
def test_the_gear_has_failed_and_nothing_has_been_done_about_it(office, name):
    duty = begun(office, name)
    events = [each.event for each in duty.history]
    assert any(isinstance(each, FaultChanged) for each in events)
    assert not any(isinstance(each, FormIssued | EntryWritten) for each in events)
    assert not {Topic.REPORT, Topic.INSPECT} & {each.topic for each in events if isinstance(each, Spoken)}
    assert "fail" not in str(duty.hand_over.note)


def test_a_slow_hand_can_still_earn_every_mark():
    """A sample. `python -m app.training.audit at-failure` tries every failure drill."""
    assert begin_at_failure(find_drill("katra:stuck-off"), 20_000) == []


@pytest.mark.parametrize("name", ["katra:first-reception", "katra:red-is-right", "katra:surprise-1"])
def test_what_is_his_to_come_upon_is_not_worked_for_him(name):
    assert lead_in(find_drill(name)) is None


def test_an_exam_is_worked_from_its_start(office):
    duty = begun(office, mode="exam")
    assert (duty.shift.now, duty.hand_over) == (0, None)


def test_the_models_part_is_neither_help_nor_a_pass(office):
    duty = begun(office)
    attempt = office.attempt(duty.finish())
    assert attempt.helps == () and attempt.counts and not attempt.passed
    assert min(each.time for each in attempt.findings) >= attempt.handed_over == duty.hand_over.time


def test_trying_again_goes_back_no_further_than_the_hand_over(office):
    duty = begun(office)
    duty.run_until(duty.shift.now + 60_000)
    result = duty.finish()
    for later, helps in ((-duty.hand_over.time, ()), (30_000, ("again",))):
        again = Duty.again_from(office, result, duty.hand_over.time + later)
        assert again.shift.now == duty.hand_over.time + max(0, later)
        assert str(again.hand_over.note) == str(duty.hand_over.note)
        assert office.attempt(again.finish()).helps == helps


@pytest.mark.parametrize("name", ["katra:tail-lamp", "katra:parted-train"])
def test_what_shows_only_outside_is_handed_over_as_the_train_comes_with_no_word_of_it(office, name):
    duty = begun(office, name)
    (train,) = (each for each in duty.shift.trains() if each.here)
    assert train.stage == "approaching" and train.seconds_away <= 90
    assert not any(word in str(duty.hand_over.note).lower() for word in ("tail", "part", "not as it should"))
    assert begin_at_failure(find_drill(name)) == []


@pytest.mark.parametrize("name", ["katra:cancelling", "katra:home-ahead"])
def test_other_things_that_go_wrong_can_be_begun_at(name):
    assert begin_at_failure(find_drill(name)) == []
