"""Whose each step was, and which drew a finding."""

from dataclasses import replace

from app.office.comparison import models_actions, side_by_side
from app.office.debrief import Debrief
from app.office.duty import Duty
from app.shift.commands import ComeIn, Issue, Key, Look, Saw
from app.training.drills.catalogue import find_drill
from tests.office.attempts import models_commands, work

STARTER = "katra:failed-starter"


def rows(office, duty):
    debrief = Debrief.read(office, duty.finish())
    pairs = side_by_side(debrief.actions, models_actions(debrief.record, debrief.actions))
    return [each for each in pairs if each.his]


def test_a_wrong_report_has_a_marked_row_and_a_true_one_has_none(office):
    duty = Duty.begin_drill(office, find_drill(STARTER), "practice")
    wrong = Saw("21", ("reverse", "unclamped"))
    work(duty, [(0, Look("21")), (90_000, wrong), (90_000, Saw("21", ("normal",))), (90_000, ComeIn())])
    marks = [(each.his.command, each.his.is_faulted) for each in rows(office, duty)]
    assert marks == [(Look("21"), False), (wrong, True)]


def test_a_right_step_in_the_same_instant_as_a_faulty_form_is_not_marked(office):
    drill = find_drill(STARTER)
    given = models_commands(drill)
    place, (at, form) = next(each for each in enumerate(given) if isinstance(each[1][1], Issue))
    slip = replace(form, values={**form.values, "points": "23"})
    duty = work(
        Duty.begin_drill(office, drill, "practice"), [*given[:place], (at, slip), (at, given[place + 1][1])]
    )
    assert [type(each.his.command) for each in rows(office, duty) if each.his.is_faulted] == [Issue]


def test_the_models_steps_are_not_shown_as_his_even_after_a_restart(office):
    duty = Duty.begin_drill(office, find_drill(STARTER), "practice")
    duty.give(Key(True), by_the_model=True)
    duty.give(Key(False))
    duty = Duty.resume(office, office.interrupted())
    assert [each.match for each in rows(office, duty)] == ["worked_for_him", "his_only"]
