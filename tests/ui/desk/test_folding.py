"""With many neighbours the instruments and the telephone's buttons fold away."""

import pytest
from PySide6.QtCore import Qt

from app.base import events as e
from app.base.talk.parties import AtStation
from app.base.text import say
from tests.ui.desk.opening import desk_open
from tests.ui.desk.yards import parallel_lines


@pytest.fixture
def hand(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, parallel_lines(tmp_path)) as hand:
        yield hand


def in_front(hand):
    return {name for name, each in hand.desk.desk_screen.instruments.items() if each.isVisible()}


def happen(hand, event):
    hand.desk.controller.happened.emit([e.Logged(0, event)])


@pytest.mark.parametrize("lines", [2, 7])
def test_the_window_stays_within_a_laptops_screen(qtbot, tmp_path, lines):
    layout = parallel_lines(tmp_path, lines, "Chhatrapati Shivaji Maharaj Terminus")
    with desk_open(qtbot, tmp_path, layout) as hand:
        least = hand.desk.minimumSizeHint()
        assert least.width() <= 1366 and least.height() <= 680


def test_a_tab_brings_its_instrument_forward_to_be_worked(hand):
    assert in_front(hand) == {"w1", "e1"}
    hand.click("tab_w3")
    assert in_front(hand) == {"w3", "e1"}
    instrument = hand.desk.desk_screen.instruments["w3"]
    was_in = instrument.view.key_in
    hand.press("w3.KEY")
    assert instrument.view.key_in != was_in


def test_an_instrument_comes_forward_when_it_rings_and_a_second_waits_in_amber(hand):
    happen(hand, e.BellRung("e2", "1", True))
    happen(hand, e.BellRung("e4", "2", True))
    assert in_front(hand) == {"w1", "e2"} and hand.find("tab_e4").property("wanted")
    hand.click("tab_e4")
    assert in_front(hand) == {"w1", "e4"} and not hand.find("tab_e4").property("wanted")


def test_an_instrument_is_not_taken_from_under_the_hand(hand):
    hand.press("w1.TGT")
    happen(hand, e.BellRung("w2", "1", True))
    assert in_front(hand) == {"w1", "e1"} and hand.find("tab_w2").property("wanted")


def test_f3_reaches_the_folded_instruments(qtbot, hand):
    hand.desk.activateWindow()
    qtbot.waitUntil(hand.desk.isActiveWindow)
    seen = set()
    for _ in range(8):
        qtbot.keyClick(hand.desk, Qt.Key.Key_F3)
        seen |= in_front(hand)
    assert len(seen) == 8


def test_a_station_that_telephones_gets_a_button_and_all_are_in_the_menu(hand):
    assert not hand.sees("call_e4")
    happen(hand, e.Spoken(AtStation("e4"), True, say("Block bell")))
    assert hand.sees("call_e4")
    menu = hand.find("all_stations").menu()
    menu.aboutToShow.emit()
    assert len(menu.actions()) == 8
    last = menu.actions()[-1].menu()
    last.aboutToShow.emit()
    assert last.actions()
