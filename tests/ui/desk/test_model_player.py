import pytest

from app.base.events import CommandRefused, FormIssued
from app.shift.commands import Enter, Issue, Press
from app.ui.desk import model_player
from tests.ui.desk.opening import drill_open
from tests.ui.desk.trainee import next_duty, work_until


@pytest.fixture
def hand(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(model_player, "BEAT", 2)
    with drill_open(qtbot, tmp_path, "A failed starter", "guided") as hand:
        yield hand


def show_me(hand, look):
    """What `look` saw at each movement of the model's hand."""
    seen, at_desk = [], hand.desk.session.model

    def note():
        seen.append(look())

    at_desk.changed.connect(note)
    hand.click("show_me")
    hand.qtbot.waitUntil(lambda: at_desk.showing is None)
    at_desk.changed.disconnect(note)
    return seen


def test_show_me_presses_the_buttons_one_after_the_other(hand):
    work_until(hand, lambda: isinstance(duty := next_duty(hand), Press) and duty.buttons[0] == "S12")
    exit_button, desk_screen = next_duty(hand).buttons[1], hand.desk.desk_screen

    def buttons_down():
        assert desk_screen.pointer.isVisible()
        return {name for name, control in desk_screen.panel.face.controls.items() if control.down}

    seen = show_me(hand, buttons_down)
    assert seen.index({"S12"}) < seen.index({"S12", exit_button}) and seen[-1] == set()
    assert not desk_screen.pointer.isVisible()
    hand.until(lambda: hand.panel.signals["S12"].aspect != "red")
    result = hand.finish()
    done_well = [each.requirement for each in hand.desk.side_windows.debrief.debrief.duties]
    assert "show" in result.helps
    assert "gate-closed-for-train" in done_well and "received-on-signals" not in done_well


def test_show_me_opens_the_register_and_the_form(hand):
    papers = hand.desk.papers
    work_until(hand, lambda: isinstance(next_duty(hand), Enter))
    entries = show_me(hand, lambda: papers.displayed and papers.displayed.table.chosen().values["gear"])
    assert "S6" in entries
    work_until(hand, lambda: isinstance(next_duty(hand), Issue))
    forms = show_me(
        hand, lambda: papers.displayed and papers.displayed.isVisible() and papers.displayed.values()
    )
    assert [(each["train"], each["signal"]) for each in forms if each] == [("14235", "S6")]
    assert [each.handed_to for each in hand.events(FormIssued)] == ["14235"] and papers.displayed is None


def test_a_step_is_dropped_if_the_trainee_acts_first(hand, qtbot):
    hand.click("show_me")
    hand.press("key")
    qtbot.wait(60)
    assert hand.panel.key_in and hand.desk.controller.shift.now < 1000 and hand.sees("show_me")
    assert "show" in hand.finish().helps


def test_the_model_works_until_the_desk_is_taken_back(hand, qtbot):
    hand.click("take_over")
    hand.click("speed_30")
    # Next event does nothing until his hand is off the key.
    qtbot.waitUntil(lambda: hand.panel.key_in and hand.desk.session.model.showing is None)
    hand.hear("Is line clear")
    qtbot.waitUntil(lambda: "Close the gate" in hand.talk, timeout=20_000)
    assert hand.desk.pace.speed == 30 and hand.find("take_over").text() == "Take back"
    hand.click("take_over")
    assert hand.desk.pace.speed == 1
    said = hand.talk.count("You to")
    for _ in range(3):
        hand.click("next_event")
        qtbot.wait(150)
    assert hand.talk.count("You to") == said and next_duty(hand) is not None


def test_the_model_can_finish_what_the_trainee_began(hand, qtbot, monkeypatch):
    work_until(hand, lambda: isinstance(next_duty(hand), Enter))
    monkeypatch.setattr(hand.desk.pace, "speed", 300)  # no button goes so fast, but a test must
    hand.click("take_over")
    qtbot.waitUntil(lambda: hand.desk.side_windows.debrief is not None, timeout=120_000)
    result = hand.result()
    assert (result.score, list(result.helps)) == (100, ["model"]) and hand.events(CommandRefused) == []


def test_next_event_does_not_run_the_drill_out_while_a_duty_waits(hand):
    work_until(hand, lambda: isinstance(next_duty(hand), Enter))
    began = hand.desk.controller.shift.now
    for _ in range(4):
        hand.click("next_event")
    assert 0 < hand.desk.controller.shift.now - began <= 4 * 30_000


def test_next_event_does_not_take_the_model_past_his_step(hand):
    hand.click("take_over")
    hand.click("next_event")
    assert hand.desk.controller.shift.now < 1000
