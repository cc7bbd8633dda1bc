from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPlainTextEdit

from app.training.drills.catalogue import find_drill
from tests.office.test_exams import FIRST, STARTER, worked
from tests.ui.desk.opening import desk_open


def words(window):
    labels = [each.text() for each in window.findChildren(QLabel) if each.isVisible()]
    passages = [each.toPlainText() for each in window.findChildren(QPlainTextEdit) if each.isVisible()]
    return "\n".join([window.windowTitle(), *labels, *passages])


def listed(hand, text):
    return hand.desk.start.course.list.findItems(
        text, Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
    )


def test_nothing_names_the_answer_and_the_books_are_clean(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        worked(hand.office, find_drill(STARTER), "practice").finish()
        hand.choose_drill("A failed starter")
        hand.tick("mode_exam")
        assert not listed(hand, "starter") and not listed(hand, "fails") and "starter" not in words(hand.desk)
        hand.click("primary")
        paper = hand.desk.controller.duty.drill
        assert paper.id == STARTER and paper.services[0].train in words(hand.desk.session.briefing)
        assert "starter" not in words(hand.desk) and "T/369" not in words(hand.desk)
        hand.click("primary", hand.desk.session.briefing)
        papers = hand.desk.papers
        assert "No entries yet." in words(papers.open_register())
        papers.open_book()
        assert "No form has been issued yet." in words(papers.book)
        assert hand.office.entries("failures") and hand.office.issued_forms()
        hand.menu("shift", "Begin this drill again")
        assert hand.desk.controller.duty.drill.as_written is paper.as_written


def test_an_exam_with_the_instructors_desk_open_is_noted(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.choose_drill("Your first train")
        hand.tick("instructed")
        hand.tick("mode_exam")
        hand.click("primary")
        assert list(hand.office.interrupted().helps) == ["watched"]


def test_a_guided_pass_is_shown_as_helped_and_is_not_counted_in_the_course(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        result = worked(hand.office, find_drill(FIRST), "guided").finish()
        hand.desk.show_start()
        assert hand.listed("Your first train").text(2) == "100, with help"
        assert "Drills: 0 of" in words(hand.desk)
        hand.desk.side_windows.open_debrief(result)
        assert "Passed with help" in words(hand.desk.side_windows.debrief)
