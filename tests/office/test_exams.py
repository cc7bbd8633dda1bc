"""Each attempt has a paper and books of its own, and only an unaided pass completes a drill."""

import pytest

from app.office.duty import Duty
from app.office.office import Office
from app.office.records import Filter
from app.shift.commands import Enter, Repair
from app.training.drills.catalogue import find_drill
from app.training.drills.variants import vary
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster
from tests.office.older import first_release

FIRST, STARTER = "katra:first-reception", "katra:failed-starter"


def worked(office, drill, mode, share=1):
    master = ModelMaster(exercise := Exercise(drill))
    master.work_until(exercise.ends)
    duty = Duty.begin_drill(office, drill, mode)
    for moment, command in master.given[: len(master.given) // share]:
        duty.run_until(moment)
        duty.give(command)
    return duty


def test_only_an_exam_is_varied_and_each_time_anew(office):
    drill = find_drill(STARTER)
    assert Duty.begin_attempt(office, drill, "practice", None).drill is drill
    assert len({Duty.begin_attempt(office, drill, "exam", None).drill.variant for _ in range(4)}) > 1


@pytest.mark.parametrize("name", [STARTER, "katra:fail-S6"])
def test_an_exam_resumes_and_is_tried_again_on_its_own_paper(office, name):
    paper = vary(find_drill(name), 5)
    worked(office, paper, "exam", share=2).save()
    resumed = Duty.resume(office, office.interrupted())
    assert (resumed.drill.services, resumed.drill.triggers) == (paper.services, paper.triggers)
    attempt = office.attempt(resumed.finish())
    assert (str(attempt.heading), attempt.drill) == ("Exam at Katra, paper 5", name)
    for moment in (0, attempt.left_at):
        again = Duty.again_from(office, attempt.id, moment)
        assert again.drill.services == paper.services
        assert "again" in office.attempt(again.finish()).helps


def test_records_of_the_first_release_have_no_variant_and_can_take_one(tmp_path):
    with Office(first_release(tmp_path)) as office:
        assert office.interrupted().record.variant is None
        Duty.begin_drill(office, vary(find_drill(FIRST), 0), "exam")
        assert office.interrupted().record.variant == 0


def test_an_attempt_cannot_write_on_an_earlier_one(office):
    first = Duty.begin_drill(office, find_drill(STARTER), "practice")
    assert first.give(Enter("failures", None, {"gear": "S6"})) is None
    second = Duty.begin_drill(office, find_drill(STARTER), "practice")
    for reference in ("S6", "1", "No.1"):
        assert "no entry" in str(second.give(Enter("failures", reference, {"remarks": "mine"})))
    assert office.entries("failures", Filter(shift=second.own_books)) == []
    assert [each.values.get("remarks") for each in office.entries("failures")] == [None]


@pytest.mark.parametrize(("mode", "hint"), [("guided", False), ("practice", True)])
def test_a_pass_with_help_does_not_complete_the_drill(office, mode, hint):
    duty = worked(office, find_drill(FIRST), mode)
    if hint:
        duty.note_help("hint")
    assert office.attempt(duty.finish()).verdict == "Passed with help"
    assert office.best_scores(None) == {FIRST: (100, False)}
    assert office.attempt(worked(office, find_drill(FIRST), "practice").finish()).verdict == "Passed"
    assert office.best_scores(None) == {FIRST: (100, True)}


def test_nor_does_one_after_the_instructor_cleared_the_fault(office):
    duty = Duty.begin_drill(office, find_drill("katra:failed-home"), "exam")
    duty.run_until(70_000)
    assert duty.give(Repair("S1")) is None
    attempt = office.attempt(duty.finish())
    assert attempt.helps == ("instructor",) and attempt.was_helped and not attempt.completes
