"""How soon a trainee gets to what matters, counted in clicks of the mouse at 1366x768."""

import pytest
from PySide6.QtWidgets import QLabel, QPlainTextEdit

from app.base import events as e
from app.ui.desk.pace import FRAME
from tests.ui.desk.opening import desk_open, drill_open
from tests.ui.desk.trainee import do_as_the_guide_says, next_duty, work_to_the_end, work_until


def note_in(briefing):
    return briefing.findChildren(QPlainTextEdit)[-1].toPlainText()


def has_arrived(hand):
    return any(each.step == "arrived" for each in hand.events(e.TrainMoved))


@pytest.mark.parametrize(
    ("title", "mode", "signal"),
    [("A failed starter", "guided", "S6"), ("Signal S9 fails", "practice", "S9")],
)
def test_the_failure_is_on_the_desk_within_five_clicks(qtbot, tmp_path, clicks, title, mode, signal):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.open_heading(title)
        hand.choose_drill(title)
        hand.tick(f"mode_{mode}")
        hand.click("primary")
        assert f"the signal is still at on: {signal}" in note_in(hand.desk.session.briefing)
        hand.click("primary", hand.desk.session.briefing)
        assert len(clicks) <= 5
        assert hand.panel.signals[signal].aspect == "red" and hand.panel.signals[signal].lock == "locked"
        assert next_duty(hand).details == (signal,)
        assert "Line is clear" in hand.talk and not hand.office.entries("failures")


def test_it_can_be_turned_off_and_an_exam_never_offers_it(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.choose_drill("Your first train")
        assert not hand.sees("at_failure")  # nothing fails in the first drill
        hand.choose_drill("A failed starter")
        hand.tick("mode_exam")
        assert not hand.sees("at_failure")
        hand.tick("mode_practice")
        hand.tick("at_failure")
        hand.click("primary")
        assert hand.desk.controller.shift.now == 0
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        assert not hand.desk.preferences.at_failure


def test_it_is_taken_up_again_and_ends_in_a_debrief_that_leads_on(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.begin("A failed starter", "guided", at_failure=True)
        do_as_the_guide_says(hand)
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.click("go_on")
        assert "You have line clear from Ayodhya." in note_in(hand.desk.session.briefing)
        hand.click("primary", hand.desk.session.briefing)
        hand.sit()
        attempt = work_to_the_end(hand)
        debrief = hand.desk.side_windows.debrief
        assert (attempt.score, attempt.helps) == (100, ()) and debrief.time == attempt.handed_over > 0
        hand.click("next_drill", debrief)
        duty = hand.desk.controller.duty
        assert (duty.drill.id, duty.mode) == (attempt.drill, "practice")


def test_next_event_brings_in_the_first_train_and_never_stops_for_nothing(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Your first train", "guided") as hand:

        def step(hand):
            was_waiting, seen = next_duty(hand) is None, len(hand.log)
            do_as_the_guide_says(hand)
            if was_waiting and next_duty(hand) is None:
                last = [each.event for each in hand.log[seen:] if each.time == hand.desk.controller.shift.now]
                assert any(isinstance(each, e.TrainMoved | e.SignalChanged) for each in last)

        work_until(hand, lambda: has_arrived(hand), step)


def test_when_guided_the_waiting_needs_no_click_and_costs_no_mark(qtbot, tmp_path, clicks):
    """The clicks are those of a trainee who has to ask how at every step."""
    with drill_open(qtbot, tmp_path, "Your first train", "guided") as hand:
        controller, pace = hand.desk.controller, hand.desk.pace

        def step(hand):
            if next_duty(hand):
                assert pace.shown_speed == 1
                do_as_the_guide_says(hand)
            for _ in range(200):
                if next_duty(hand) or controller.is_over:
                    break
                pace.run_for(5 * FRAME)

        hand.click("speed_1")
        clicks.clear()
        work_until(hand, lambda: has_arrived(hand), step)
        assert len(clicks) <= 25
        assert work_to_the_end(hand, step).score == 100


@pytest.mark.parametrize(("mode", "hurry"), [("practice", True), ("guided", False)])
def test_otherwise_the_clock_keeps_its_speed(qtbot, tmp_path, mode, hurry):
    with drill_open(qtbot, tmp_path, "Your first train", mode) as hand:
        if not hurry:
            hand.menu("shift", "run the clock fast")
        hand.press("key")
        hand.click("speed_1")
        began = hand.desk.controller.shift.now
        for _ in range(10):
            hand.desk.pace.run_for(500)
        assert next_duty(hand) is None and hand.desk.controller.shift.now == began + 5000


def test_the_start_screen_and_the_debrief_lead_to_the_same_thing(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.begin("A failed starter", "practice", at_failure=True)
        hand.click("take_over")
        hand.finish()
        debrief, chosen = hand.desk.side_windows.debrief, hand.desk.start.course.choice
        assert str(chosen.title) in debrief.findChild(QLabel, "suggestion").text()
        hand.click("tab_replay", debrief)
        qtbot.wait(1)
        bar = debrief.replay.desk.log.verticalScrollBar()
        assert bar.value() == bar.maximum() > 0  # at the hand-over, and not at the start of the shift
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        assert hand.desk.start.course.choice.id == chosen.id
