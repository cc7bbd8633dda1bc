"""A stored shift's steps in plain words, and beside the model's."""

import inspect

from app.office import sentences
from app.office.actions import Action
from app.office.comparison import models_actions, side_by_side
from app.office.debrief import Debrief
from app.office.duty import Duty
from app.office.office import Office
from app.shift import commands as c
from app.training.drills.catalogue import find_drill
from app.training.lead_in import lead_in
from tests.office.attempts import by_the_book, models_commands, work

DRILL = find_drill("katra:failed-starter")


def test_every_kind_of_command_has_its_sentence():
    source = inspect.getsource(sentences)
    assert [each.__name__ for each in c.Command.__subclasses__() if f"c.{each.__name__}(" not in source] == []


def test_a_refused_step_is_told_once_with_its_reason(tmp_path):
    with Office(tmp_path) as office:
        duty = work(Duty.begin_drill(office, DRILL, "exam"), [(0, c.Press(("S12", "L1A"))), (0, c.Key(True))])
        refused, accepted = Debrief.read(office, duty.finish()).actions
    assert str(refused.text) == (
        "Pressed the buttons to take off S12, into line 1. Refused: the Station Master's key is out"
    )
    assert (refused.refused, accepted.refused) == (True, False)


def test_steps_taken_as_the_model_takes_them_are_all_the_same(tmp_path):
    with Office(tmp_path) as office:
        debrief = Debrief.read(office, by_the_book(office, DRILL).finish())
    pairs = side_by_side(debrief.actions, models_actions(debrief.record, debrief.actions))
    assert len(pairs) == len(debrief.actions) and {each.match for each in pairs} == {"same"}
    assert "T/369(3b)" in str(debrief.chief_duty.text)


def test_steps_left_out_added_and_taken_in_another_order():
    def looks(gear):
        return [Action(time, each, False, c.Inspect(each)) for time, each in enumerate(gear)]

    pairs = side_by_side(looks("BCAXE"), looks("ABCDE"))
    assert [((each.his or each.models).text, each.match) for each in pairs] == [
        ("B", "same"), ("C", "same"), ("D", "models_only"), ("A", "moved"), ("X", "his_only"), ("E", "same"),
    ]  # fmt: skip


def test_what_the_model_did_is_never_his_duty_done(tmp_path):
    lead = lead_in(DRILL)
    with Office(tmp_path) as office:
        duty = Duty.begin_drill(office, DRILL, "practice", lead=lead)
        for time, command in (each for each in models_commands(DRILL) if each[0] >= lead.hand_over.time):
            duty.run_until(time)
            if isinstance(command, c.Issue):
                duty.note_help("show")
            duty.give(command, by_the_model=isinstance(command, c.Issue))
            if isinstance(command, c.Issue):
                duty.save()
                duty = Duty.resume(office, office.interrupted())
        done = {each.requirement for each in Debrief.read(office, duty.finish()).duties}
    assert done >= {"points-clamped", "hand-signal-shown"}
    assert done.isdisjoint({"gates-before-line-clear", "failed-starter-authority"})
