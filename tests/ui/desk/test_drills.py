import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QLabel, QPlainTextEdit, QToolTip

from app.base.events import FormIssued
from app.shift.commands import Issue
from app.training.drills.variants import vary
from tests.ui.desk.opening import desk_open, drill_open
from tests.ui.desk.trainee import do_as_the_guide_says, do_unaided, next_duty, work_to_the_end, work_until

FIRST, FAILED_STARTER = "Your first train", "A failed starter"


def test_the_briefing_comes_first_and_stops_the_clock_each_time(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.choose_drill(FIRST)
        hand.click("primary")
        briefing = hand.desk.session.briefing
        assert "Tikri is about to offer" in briefing.findChild(QPlainTextEdit).toPlainText()
        assert (hand.desk.pace.speed, hand.desk.controller.shift.now) == (0, 0)
        hand.click("primary", briefing)
        assert hand.desk.pace.speed == 1
        assert {FIRST, "Guided"} <= {
            each.text() for each in hand.desk.desk_screen.top_bar.findChildren(QLabel)
        }
        hand.click("speed_5")
        hand.click("briefing")
        assert hand.desk.pace.speed == 0
        hand.click("primary", hand.desk.session.briefing)
        assert hand.desk.pace.speed == 5


def test_a_guided_drill_fills_the_papers_in_and_ends_in_its_debrief(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, FAILED_STARTER, "guided") as hand:
        work_until(hand, lambda: isinstance(next_duty(hand), Issue))
        hand.menu("forms", "T/369(3b)")
        written = hand.desk.papers.dialog.values()
        assert (written["train"], written["signal"]) == ("14235", "S6") and "station_master" not in written
        result = work_to_the_end(hand)
        assert (result.mode, result.score) == ("guided", 100)
        assert [each.form for each in hand.events(FormIssued)] == ["T/369(3b)"]
        assert [each.closed for each in hand.office.entries("failures")] == [True]


def test_the_guides_rule_opens_the_rule_book(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, FIRST, "guided") as hand:
        assert hand.find("rule").text() == "SWR 6.3.1"
        hand.click("rule")
        assert hand.desk.side_windows.rule_book.isVisible()


def test_practice_gives_one_hint_at_a_time_and_the_result_says_so(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, FIRST, "practice") as hand:
        guide = hand.desk.desk_screen.trains.guide
        assert not guide.isVisible()
        hand.click("hint")
        assert guide.duty.text() == "Put the Station Master's key in the panel."
        do_as_the_guide_says(hand)
        assert hand.panel.key_in and not guide.isVisible()
        result = work_to_the_end(hand, do_unaided)
        assert (result.mode, result.score, list(result.helps)) == ("practice", 100, ["hint"])


def test_an_exam_can_be_passed_unaided(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr("app.office.duty.fresh_paper", lambda drill: vary(drill, 5))  # one with no form
    with drill_open(qtbot, tmp_path, FIRST, "exam") as hand:
        result = work_to_the_end(hand, do_unaided)
        assert (result.mode, result.score, list(result.helps)) == ("exam", 100, [])
        assert hand.listed("Exam 1").text(2) == "100, passed"


def test_an_exam_gives_nothing_away(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, FAILED_STARTER, "exam") as hand:
        assert not any(map(hand.sees, ("hint", "show_me", "take_over", "guide_switch", "instructor", "rule")))
        hand.press("S12", "L1")
        assert "refused" in hand.status and "key" not in hand.status

        panel = hand.desk.desk_screen.panel
        place = panel.place_of("S12")
        QApplication.sendEvent(panel.viewport(), QHelpEvent(QEvent.Type.ToolTip, place, place))
        assert "Home signal S12" in QToolTip.text() and "L1" not in QToolTip.text()
        qtbot.mouseClick(panel.viewport(), Qt.MouseButton.RightButton, pos=place)
        menu = QApplication.activePopupWidget()
        assert not any("Instructor" in each.text() for each in menu.actions())
        hand.choose(menu, "Enter it in the Signal Failure Register")
        assert hand.sees("save") and not hand.sees("fill")
        hand.desk.papers.close()

        hand.menu("forms", "T/369(3b)")
        dialog = hand.desk.papers.dialog
        assert not hand.sees("fill") and not hand.find("hand_signal").isChecked()
        assert not {"train", "signal"} & dialog.values().keys()


def test_finishing_with_nothing_done_does_not_pass(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, FIRST, "exam") as hand:
        hand.click("finish")
        hand.click("close")
        assert hand.office.history(None) == []
        assert not hand.finish().passed


def test_trying_again_from_the_debrief_puts_the_drill_back_on_the_desk(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, FIRST, "practice") as hand:
        hand.press("key")
        hand.hear("Is line clear")
        moment = hand.desk.controller.shift.now
        result = hand.finish()
        hand.desk.side_windows.debrief.try_again.emit(result.id, moment)
        assert (
            hand.desk.desk_screen.isVisible()
            and hand.panel.key_in
            and hand.desk.controller.shift.now == moment
        )


@pytest.mark.parametrize("title", [FAILED_STARTER, "A prolonged failure"])
def test_the_desk_fits_a_small_screen_in_hindi(qtbot, tmp_path, title):
    with drill_open(qtbot, tmp_path, title, "practice") as hand:
        hand.click("language")
        assert (
            hand.desk.desk_screen.top_bar.minimumSizeHint().width() <= 1366 - 200
        )  # the rest is the title's
        assert hand.desk.minimumSizeHint().width() <= 1366 and hand.desk.minimumSizeHint().height() <= 700
