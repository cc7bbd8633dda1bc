import pytest
from PySide6.QtCore import Qt

from app.base.events import CommandRefused, TrainMoved
from app.shift.commands import ArrangeGate, ArrangeTrain, Fail, Occupy, Press
from tests.ui.desk.opening import desk_open
from tests.ui.desk.trainee import do_as_the_guide_says


@pytest.fixture
def hand(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        yield hand


def test_the_guide_gets_a_newcomers_first_train_in(hand):
    for _ in range(120):
        do_as_the_guide_says(hand)
        if TrainMoved("14235", "arrived", "1") in hand.events(TrainMoved):
            break
    assert hand.panel.tracks["L1T"] == "red" and hand.events(CommandRefused) == []


def test_a_refusal_says_why(hand):
    hand.press("S12", "L1")
    assert hand.status == "S12 + L1 refused: the Station Master's key is out"


def test_escape_lets_go_wherever_the_focus_is(hand, qtbot):
    hand.press("S12")
    assert hand.panel.held == {"S12"}
    qtbot.keyClick(hand.desk.desk_screen.trains.list, Qt.Key.Key_Escape)
    assert hand.panel.held == set()


def test_a_collar_goes_on_by_right_click_and_stops_the_button(hand):
    hand.press("key")
    hand.right_click("L1", "Collar on L1")
    hand.press("S12", "L1")
    assert "L1 has a collar" in hand.status and hand.panel.tracks["12T"] == "dark"


def test_time_runs_at_a_speed_and_drops_to_real_time_for_a_call(hand, qtbot):
    hand.click("speed_30")
    qtbot.waitUntil(lambda: "Is line clear" in hand.talk, timeout=20_000)
    assert hand.desk.pace.speed == 1 and hand.find("speed_1").isChecked()
    hand.click("speed_0")
    paused_at = hand.desk.controller.shift.now
    qtbot.wait(250)
    assert hand.desk.controller.shift.now == paused_at


def test_an_accident_pauses_the_shift_and_the_wreck_can_be_removed(hand):
    controller = hand.desk.controller
    controller.give(ArrangeTrain("9", "tikri", stops=False))
    controller.give(Occupy("C10T", True))
    hand.click("speed_1")
    hand.until(lambda: "run into a standing vehicle" in hand.status)
    assert hand.desk.pace.speed == 0
    hand.menu("instructor", "Remove a train", "9")
    assert not any(train.here for train in controller.sight.trains)


def test_a_wrong_private_number_can_be_given_and_goes_through(hand):
    hand.hear("Is line clear")
    sheet = hand.desk.controller.shift.telephone.sheet
    out_of_turn = next(n for n in map(sheet.number, (1, 2, 3)) if n != sheet.next)
    hand.menu("private_numbers", str(out_of_turn))
    hand.menu("call_tikri", "Line is clear for ___", "14235")
    hand.hear(f"private number {out_of_turn}. Noted.")
    assert sheet.used == 2  # the number passed over is struck out with it


def test_the_language_changes_without_losing_the_shift(hand):
    hand.hear("Is line clear")
    hand.press("key")
    hand.click("language")
    assert "टिकरी" in hand.talk and hand.panel.key_in


def test_a_new_shift_starts_clean(hand):
    for command in (Fail("L2T"), ArrangeGate("22", True), Press(("GXYN",))):
        hand.desk.controller.give(command)
    hand.menu("shift", "Begin a new shift at", "22:00")
    assert hand.panel.tracks["L2T"] == "dark" and hand.desk.controller.shift.time.hour == 22
