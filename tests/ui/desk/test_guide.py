"""The guide gives a goal and its reason, and the click only when it is needed."""

import pytest
from PySide6.QtWidgets import QAbstractButton

from app.rules.requirements.trains import PANEL_KEY_IN
from app.shift.commands import Call, Press
from tests.ui.desk.opening import drill_open
from tests.ui.desk.trainee import do_as_the_guide_says, do_unaided, next_duty, work_to_the_end, work_until


@pytest.fixture
def hand(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Your first train", "guided") as hand:
        yield hand


def glowing(hand):
    desk = hand.desk.desk_screen
    buttons = desk.findChildren(QAbstractButton)
    return {
        *desk.panel.pointed_out,
        *(b.objectName() for b in buttons if b.isVisible() and b.property("wanted")),
    }


def test_the_goal_and_its_reason_come_first_and_the_click_on_request(hand):
    guide = hand.desk.desk_screen.trains.guide
    assert guide.duty.text() == "Put the Station Master's key in the panel."
    assert str(PANEL_KEY_IN.why) in guide.why.text()
    assert (guide.how.text(), glowing(hand)) == ("", set())
    hand.click("how")
    assert guide.how.text().startswith("Click the key") and glowing(hand) == {"key"}
    hand.press("key")
    work_until(hand, lambda: next_duty(hand))
    assert hand.sees("how") and not glowing(hand)


def test_a_wrong_try_shows_the_click_but_half_of_a_right_one_does_not(hand):
    work_until(hand, lambda: next_duty(hand) == Press(("S12", "L1A")))
    hand.press("S12")
    assert not glowing(hand)
    hand.press("AY")
    assert glowing(hand) == {"S12", "L1A"} and not hand.sees("how")


def test_one_who_knows_the_way_chooses_his_own_words_and_is_never_pointed_at(hand):
    def step(hand):
        assert not glowing(hand)
        if next_duty(hand):
            assert hand.desk.desk_screen.trains.guide.why.isVisible()
        do_unaided(hand)

    assert work_to_the_end(hand, step).score == 100


def test_nothing_glows_while_the_guide_says_wait(hand):
    waits_with_tikri_asking = 0
    while not (isinstance(next_duty(hand), Call) and str(next_duty(hand).party) == "tikri"):
        if next_duty(hand) is None:
            waits_with_tikri_asking += "tikri" in hand.desk.controller.notes.asking
            assert not glowing(hand) and not hand.sees("how")
        do_as_the_guide_says(hand)
    assert waits_with_tikri_asking
