"""Pressing the panel's buttons, with the mouse and from the keyboard."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from app.shift.commands import Hold, Key, Press
from app.ui.hardware.selector import ARROWS, next_toward
from tests.ui.hardware.hands import LEFT

BARE = QPoint(200, 110)
ENTER, ESCAPE = Qt.Key.Key_Return, Qt.Key.Key_Escape


def down(panel):
    return {name for name, control in panel.face.controls.items() if control.down}


def test_the_first_button_stays_down_until_the_second_is_clicked(hands, panel):
    hands.click("S12")
    assert (hands.sent, down(panel)) == ([Hold("S12", True)], {"S12"})
    hands.click("L1A")
    assert (hands.sent[1:], down(panel)) == ([Press(("S12", "L1A"))], set())


def test_every_button_answers_a_click_on_its_middle(hands, katra):
    for name in katra.buttons:
        hands.click(name)
        assert hands.sent[-1] == (Press((name,)) if name in ("GXYN", "WXYN") else Hold(name, True))
        hands.board.let_go()


def test_a_drag_presses_both(hands):
    hands.drag("24", "WWN")
    assert hands.sent == [Hold("24", True), Press(("24", "WWN"))]


def test_a_drag_shows_a_line(hands, panel):
    start, end = panel.place_of("S12"), QPoint(panel.place_of("S12").x(), 100)
    on_the_way = panel.mapToScene(QPoint(end.x(), 130))
    before = hands.colour_at(on_the_way)
    QTest.mousePress(panel.viewport(), LEFT, pos=start)
    QTest.mouseMove(panel.viewport(), end)
    assert hands.colour_at(on_the_way) != before
    QTest.mouseRelease(panel.viewport(), LEFT, pos=end)
    assert hands.colour_at(on_the_way) == before


def test_a_drag_may_begin_on_the_held_button(hands):
    hands.click("S12")
    hands.drag("S12", "L2")
    assert hands.sent[-1] == Press(("S12", "L2"))


def test_sliding_off_the_second_button_presses_no_third(hands):
    hands.click("S12")
    hands.drag("L1", "L1A")
    assert hands.sent == [Hold("S12", True), Press(("S12", "L1"))]


def test_a_hand_that_slips_off_the_edge_has_still_clicked(hands, panel):
    hands.drag("L2", panel.place_of("L2") + QPoint(0, -16))
    assert down(panel) == {"L2"}


@pytest.mark.parametrize(
    "how",
    [
        lambda hands: hands.type(ESCAPE),
        lambda hands: hands.click("S12"),
        lambda hands: hands.click(BARE),
        lambda hands: hands.board.let_go(),
    ],
)
def test_letting_go(hands, panel, how):
    hands.click("S12")
    how(hands)
    assert (hands.sent, down(panel)) == ([Hold("S12", True), Hold("S12", False)], set())


def test_a_drag_to_nowhere_lets_go(hands):
    hands.drag("S12", BARE)
    assert hands.sent == [Hold("S12", True), Hold("S12", False)]


def test_a_button_left_down_in_a_resumed_shift_can_be_let_go(hands, panel):
    panel.show_view(replace(panel.view, held=frozenset({"S4"})))
    assert down(panel) == {"S4"}
    hands.type(ESCAPE)
    assert hands.sent == [Hold("S4", False)]


@pytest.mark.parametrize("first_two", [("S12", "COGGN"), ("COGGN", "S12")])
def test_calling_on_waits_for_the_route_button(hands, panel, first_two):
    hands.click(*first_two)
    assert down(panel) == {"S12", "COGGN"}
    hands.click("L3")
    assert hands.sent == [*(Hold(each, True) for each in first_two), Press(("S12", "COGGN", "L3"))]


def test_coggn_with_anything_but_a_signal_is_a_plain_pair(hands):
    hands.click("COGGN", "L3")
    assert hands.sent[-1] == Press(("COGGN", "L3"))


def test_the_key_turns_the_other_way_from_what_is_shown(hands, panel):
    hands.click("key")
    panel.show_view(replace(panel.view, key_in=True))
    hands.click("key")
    assert hands.sent == [Key(True), Key(False)]


def test_typing_names_sets_a_route(hands, panel):
    hands.type("s12")
    assert (panel.selected, panel.note()) == ("S12", "S12")
    hands.type(ENTER, "l1a", Qt.Key.Key_Space)
    assert hands.sent == [Hold("S12", True), Press(("S12", "L1A"))]


def test_a_name_that_begins_another_can_be_typed(hands):
    hands.type("S1", ENTER, "L1", ENTER)
    assert hands.sent[-1] == Press(("S1", "L1"))


def test_a_mistyped_name_presses_nothing(hands, panel):
    hands.type("S19")
    assert panel.note() == "There is no button S19"
    hands.type(ENTER)
    assert hands.sent == []


def test_enter_presses_nothing_until_the_focus_ring_shows(hands):
    hands.click("EGGN", BARE)
    hands.sent.clear()
    without_ring = hands.picture()
    hands.type(ENTER)
    assert hands.sent == []
    assert hands.picture() != without_ring


def test_arrows_move_between_buttons(hands):
    hands.type("L3", Qt.Key.Key_Right, ENTER)
    assert hands.sent == [Hold("L3A", True)]


def test_arrows_reach_every_button(panel):
    places = {name: control.centre for name, control in panel.face.controls.items()}
    reached = {"WWN"}
    for _ in places:
        reached |= {next_toward(places, name, way) for name in reached for way in ARROWS.values()}
    assert reached == set(places)


def test_a_collared_button_does_not_stay_down(hands, panel):
    panel.show_view(replace(panel.view, collars=frozenset({"S12"})))
    hands.drag("S12", "L1")
    assert (hands.sent, down(panel)) == ([Hold("S12", True)], set())
