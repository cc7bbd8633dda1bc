"""The desk with no mouse. Every key goes to whatever has the focus, as a real one does."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QRadioButton, QToolTip

from app.base.events import BellRung, FormIssued, Spoken
from app.base.talk.parties import Staff
from app.shift.commands import ArrangeTrain
from tests.ui.desk.opening import desk_open


def target():
    QApplication.processEvents()
    return QApplication.activePopupWidget() or QApplication.focusWidget()


def keys(*names):
    for name in names:
        combination = QKeySequence(name)[0]
        QTest.keyClick(target(), combination.key(), combination.keyboardModifiers())


def enter(*names):
    for name in names:
        QTest.keyClicks(target(), name)
        keys("Return")


def pick(*path):
    for words in path:
        menu = target()
        for _ in menu.actions():
            if menu.activeAction() and words in menu.activeAction().text():
                break
            keys("Down")
        assert words in menu.activeAction().text()
        keys("Return")


def menu(key, *path):
    """A button's menu runs an event loop of its own."""

    def choose():
        try:
            pick(*path)
        finally:
            while popup := QApplication.activePopupWidget():
                popup.close()

    QApplication.processEvents()
    combination = QKeySequence(key)[0]
    QTimer.singleShot(0, choose)
    QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())


def tab_to(name):
    for _ in range(120):
        if target().objectName() == name:
            return
        keys("Tab")
    raise AssertionError(f"Tab never reaches {name}")


def not_reached_by_tab(window):
    window.activateWindow()
    reached = set()
    while (here := target()) not in reached:
        reached.add(here)
        keys("Tab")
    return [
        each.objectName() or each.text()
        for kind in (QAbstractButton, QComboBox, QLineEdit)
        for each in window.findChildren(kind)
        if each.isVisible() and each.isEnabled() and each.window() is window
        if not ({each, each.parent()} & reached or isinstance(each, QRadioButton))
        if not (isinstance(each, QLineEdit) and each.isReadOnly())
        and not isinstance(each.parent(), QLineEdit)
    ]


@pytest.fixture
def hand(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.desk.activateWindow()
        yield hand


def test_the_panel_its_menus_and_its_explanations(hand):
    keys("F2")
    enter("key", "24", "wwn")
    assert hand.panel.key_in and hand.panel.points["24"].position == "R"
    QTest.keyClicks(target(), "l1")
    keys("Shift+F10")
    pick("Collar on L1")
    assert hand.panel.collars == {"L1"}
    QTest.keyClicks(target(), "l3t")  # a track has no button
    keys("F1")
    assert "L3T" in QToolTip.text()
    keys("Return", "Shift+F10")
    pick("Instructor: stand a vehicle")
    assert hand.panel.tracks["L3T"] == "red" and not hand.panel.held


@pytest.mark.parametrize("layout", ["katra", "nilgaon", "tarakund"])
def test_whatever_has_a_menu_can_be_chosen_by_name(qtbot, tmp_path, layout):
    with desk_open(qtbot, tmp_path, layout) as hand:
        face = hand.desk.desk_screen.panel.face
        named = {each.subject for name, each in face.spots.items() if not name.startswith("#")}
        assert {each.subject for each in face.fittings if each.subject} <= named
        if layout == "nilgaon":
            hand.desk.activateWindow()
            knob = next(iter(hand.desk.controller.station.king_routes))
            keys("F2")
            enter("key", knob)
            assert knob in hand.panel.knobs_reversed


def test_the_instruments_and_the_telephone(hand):
    keys("F3")
    enter("codes")
    pick("Call attention")
    keys("F3")
    enter("shunt")
    assert [each.neighbour for each in hand.events(BellRung)] == ["tikri"]
    assert not hand.desk.controller.sight.instruments["ayodhya"].shunt_key_in
    keys("F4", "F4", "F4")
    assert target().objectName() == "call_control"
    hand.desk.controller.give(ArrangeTrain("9", "tikri", stops=True))
    menu("Return", "orders", "9")
    assert hand.events(Spoken)[-1].party == Staff.CONTROL
    keys("Ctrl+T", "Return")
    assert "Issue a form" in target().actions()[0].text()
    keys("Esc")


def test_a_form_and_a_register_entry(hand):
    hand.desk.controller.give(ArrangeTrain("9", "tikri", stops=True))
    hand.until(lambda: "at S12" in str(hand.desk.controller.sight.trains[0].state))
    keys("Ctrl+R")
    tab_to("new_entry")
    keys("Return")
    tab_to("gear")
    QTest.keyClicks(target(), "S12")
    if QApplication.activePopupWidget():
        keys("Esc")
    tab_to("save")
    keys("Space")
    assert [each.values["gear"] for each in hand.office.entries("failures")] == ["S12"]
    hand.desk.papers.register.close()
    hand.desk.activateWindow()
    menu("Ctrl+F", "T/369(3b)")
    for name in ("fill", "hand_over"):
        tab_to(name)
        keys("Space")
    assert [each.handed_to for each in hand.events(FormIssued)] == ["9"]


def test_tab_reaches_every_button_and_blank_of_every_window(hand):
    desk, papers = hand.desk, hand.desk.papers
    assert not_reached_by_tab(desk) == []
    papers.write_form("T/369(3b)")
    papers.open_book()
    desk.session.open_instructor()
    register = papers.open_register()
    for window in (papers.dialog, papers.book, desk.session.instructor, register, register.new_entry()):
        assert not_reached_by_tab(window) == []
    desk.finish()
    desk.side_windows.open_trainees()
    for window in (desk, desk.side_windows.debrief, desk.side_windows.trainees):
        assert not_reached_by_tab(window) == []


def test_ctrl_l_changes_the_language_from_any_window(hand):
    keys("Ctrl+R")
    QTest.keyClick(target(), Qt.Key.Key_L, Qt.KeyboardModifier.ControlModifier)
    assert "पंजिका" in hand.desk.papers.register.windowTitle()
