"""Going out to see, with the mouse on the real window at 1366x768."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

from app.base.talk.topics import Topic
from app.shift.commands import Call, Fail, Inspect, Look, SilenceCrew, WatchTrain
from app.ui.outside.canvas import Canvas
from tests.ui.desk.opening import desk_open, drill_open
from tests.ui.desk.trainee import do_as_the_guide_says, do_unaided, next_duty, work_to_the_end, work_until


def stage(hand):
    return hand.desk.desk_screen.stage


def found(hand):
    return [(each.requirement, each.grade) for each in hand.desk.controller.shift.examiner.findings]


def watch_it_go_by(hand):
    step = do_as_the_guide_says if hand.desk.controller.mode.guide else do_unaided
    work_until(hand, lambda: isinstance(next_duty(hand), WatchTrain), step)
    step(hand)
    assert not hand.sees("saw_tail-lamp")
    hand.until(lambda: hand.sees("saw_tail-lamp"))


def walk_to_a_jammed_point(hand):
    hand.press("key")
    hand.desk.controller.instruct(Fail("28", "obstructed"))
    hand.press("28", "WWN")
    hand.right_click("28", "Go and see")
    hand.until(lambda: hand.sees("saw_open"))


def test_a_missing_tail_lamp_is_seen(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "no tail lamp", "guided") as hand:
        watch_it_go_by(hand)
        assert stage(hand).visit.canvas.points_out and not hand.find("come_in").isEnabled()
        hand.click("saw_no-tail-lamp")
        hand.click("saw_all-right")
        assert "15054 has gone by with no tail board" in hand.talk and hand.desk.desk_screen.panel.isVisible()
        assert next_duty(hand).code == "6-2" and found(hand) == []


def test_a_missing_tail_lamp_is_missed(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "no tail lamp", "exam") as hand:
        watch_it_go_by(hand)
        assert not stage(hand).visit.canvas.points_out
        hand.click("saw_tail-lamp")
        hand.click("saw_all-right")
        assert "15054 has its tail board" in hand.talk and not hand.status  # nothing gives it away
        assert found(hand) == [("missing-tail-noticed", "unsafe")]
        assert not hand.finish().passed


@pytest.mark.parametrize(("lie", "findings"), [("open", []), ("reverse", [("point-seen-rightly", "unsafe")])])
def test_a_badly_set_point_is_seen_or_missed(qtbot, tmp_path, lie, findings):
    with desk_open(qtbot, tmp_path) as hand:
        walk_to_a_jammed_point(hand)
        hand.click(f"saw_{lie}")
        assert stage(hand).visit  # he has still to say whether it is clamped
        hand.click("saw_unclamped")
        assert stage(hand).visit is None
        assert [each for each in found(hand) if each[1] == "unsafe"] == findings
        assert ("Point 28 stands open" in hand.talk) is (lie == "open")


def test_a_guided_trainee_who_is_wrong_is_marked_told_and_looks_again(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "no tail lamp", "guided") as hand:
        watch_it_go_by(hand)
        hand.click("saw_tail-lamp")
        hand.click("saw_all-right")
        assert "no tail board" in stage(hand).visit.correction.text()
        hand.click("saw_no-tail-lamp")
        hand.click("saw_all-right")
        assert stage(hand).visit is None and found(hand) == [("missing-tail-noticed", "unsafe")]


def test_the_guide_leads_him_out_and_back_for_full_marks(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.begin("track circuit", "guided", at_failure=True)
        work_until(hand, lambda: isinstance(next_duty(hand), Inspect))
        assert work_to_the_end(hand).score == 100


def test_the_desk_is_out_of_reach_and_nothing_is_left_once_he_is_in(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        screen = hand.desk.desk_screen
        assert not screen.findChildren(Canvas)
        hand.right_click("LX22", "Go and see")
        assert not screen.panel.isVisible() and not any(e.isEnabled() for e in screen.instruments.values())
        hand.click("come_in")
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        assert screen.panel.isVisible() and all(each.isEnabled() for each in screen.instruments.values())
        assert not screen.findChildren(Canvas)


def test_it_is_all_done_from_the_keyboard(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        panel = hand.desk.desk_screen.panel
        qtbot.keyClicks(panel, "24")
        qtbot.keyClick(panel, Qt.Key.Key_F10, Qt.KeyboardModifier.ShiftModifier)
        for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
            qtbot.keyClick(QApplication.activePopupWidget(), key)
        hand.until(lambda: hand.sees("saw_open"))
        stage(hand).setFocus()  # as F2 does
        qtbot.keyClicks(hand.desk.focusWidget(), "15")
        assert "Point 24 lies normal, and is not clamped." in hand.talk
        assert hand.desk.focusWidget() is panel
        hand.desk.controller.give(Look("S12"))
        qtbot.keyClick(hand.desk.focusWidget(), Qt.Key.Key_Escape)
        assert stage(hand).visit is None


def test_a_shift_that_was_left_outside_is_taken_up_there(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        walk_to_a_jammed_point(hand)
    with desk_open(qtbot, tmp_path) as hand:
        hand.click("language")
        assert hand.sees("saw_open")
        hand.click("language")


def test_the_guided_clock_slows_for_the_train_to_be_seen(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "no tail lamp", "guided") as hand:
        work_until(hand, lambda: isinstance(next_duty(hand), WatchTrain))
        do_as_the_guide_says(hand)
        hand.click("speed_1")
        speeds = {}
        while not hand.sees("saw_tail-lamp"):
            hand.desk.pace.run_for(200)
            canvas = stage(hand).visit.canvas
            speeds.setdefault(canvas.scene.state(canvas.moment), set()).add(hand.desk.pace.shown_speed)
        assert speeds == {"head": {1, 30}, "side": {1}, "tail": {1}}


@pytest.mark.parametrize(("mode", "numbers"), [("practice", ["15054"]), ("exam", [])])
def test_train_numbers_are_on_the_panel_except_in_an_exam(qtbot, tmp_path, mode, numbers):
    with drill_open(qtbot, tmp_path, "no tail lamp", mode) as hand:
        watch_it_go_by(hand)
        hand.click("saw_no-tail-lamp")
        hand.click("saw_all-right")
        panel = hand.desk.desk_screen.panel
        assert list(panel.train_plates) == numbers
        hand.menu("shift", "train numbers")
        assert not panel.train_plates


def test_the_instructor_has_the_whole_yard_with_the_truth(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.menu("instructor", "The whole yard")
        hand.desk.controller.instruct(Fail("28", "obstructed"))
        assert stage(hand).yard.moment.yard.points["28"].stone
        hand.click("back_to_panel")
        hand.menu("instructor", "Instructor's desk")
        yard = hand.desk.session.instructor.yard
        assert yard.isVisible() and yard.moment.yard.failed == {"28"} and not yard.is_running


def test_he_goes_out_to_see_the_clamp_go_on_and_is_praised_for_reporting_it(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.begin("A failed starter", "guided", at_failure=True)
        work_until(hand, lambda: isinstance(duty := next_duty(hand), Call) and duty.topic is Topic.CLAMP)
        do_as_the_guide_says(hand)
        assert stage(hand).visit and not hand.desk.desk_screen.panel.isVisible()
        hand.click("next_event")
        canvas = stage(hand).visit.canvas
        assert canvas.moment.visit.clamp_is_going_on and canvas.scene.moves(canvas.moment)
        hand.click("next_event")
        assert "lies reverse" not in hand.talk  # the pointsman does not say it for him
        hand.click("saw_reverse")
        hand.click("saw_clamped")
        assert "Point 21 lies reverse, clamped and padlocked." in hand.talk and stage(hand).visit is None
        assert work_to_the_end(hand).score == 100
        assert "points-clamped" in [
            each.requirement for each in hand.desk.side_windows.debrief.debrief.duties
        ]


def test_one_who_turns_back_from_the_clamp_is_sent_to_see_it(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.begin("A failed starter", "guided", at_failure=True)
        work_until(hand, lambda: isinstance(duty := next_duty(hand), Call) and duty.topic is Topic.CLAMP)
        hand.right_click("21", "Clamp and padlock")
        hand.click("come_in")
        hand.until(lambda: next_duty(hand) is not None)
        assert next_duty(hand) == Inspect("21")


@pytest.mark.parametrize("mode", ["guided", "practice", "exam"])
def test_next_event_goes_to_the_engine_and_then_to_the_tail(qtbot, tmp_path, mode):
    with drill_open(qtbot, tmp_path, "no tail lamp", mode) as hand:
        step = do_as_the_guide_says if mode == "guided" else do_unaided
        work_until(hand, lambda: isinstance(next_duty(hand), WatchTrain), step)
        step(hand)
        hand.click("next_event")
        canvas = stage(hand).visit.canvas
        assert canvas.scene.state(canvas.moment) == "head" and canvas.moment.visit.head_to_come <= 100
        hand.click("next_event")
        assert hand.sees("saw_tail-lamp")


def test_a_silent_crew_is_seen_and_the_station_ahead_is_told(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Running through", "guided") as hand:
        work_until(hand, lambda: isinstance(next_duty(hand), WatchTrain))
        assert hand.desk.controller.instruct(SilenceCrew("15301")) is None
        watch_it_go_by(hand)
        hand.click("saw_tail-lamp")
        hand.click("saw_no-all-right")
        do_as_the_guide_says(hand)
        assert "Stop and examine 15301" in hand.talk and work_to_the_end(hand).score == 100
