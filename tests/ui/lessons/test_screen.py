"""Lessons worked with the mouse at 1366x768."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from app.shift.commands import Issue, WatchTrain
from app.training.lessons.chapters import SHIPPED
from app.training.lessons.lesson import Question
from app.ui.common.language import speak
from app.ui.desk import model_player
from app.ui.lessons import controller
from tests.ui.desk.opening import desk_open
from tests.ui.desk.trainee import do_as_pointed
from tests.ui.lessons.pupil import Pupil, lesson_open

WINDOW = (1366, 700)  # what that screen leaves for a window


@pytest.fixture(autouse=True)
def english_again():
    yield
    speak("en")


def test_the_first_run_brings_a_train_in_within_25_clicks_and_leads_to_the_course(qtbot, tmp_path, clicks):
    with desk_open(qtbot, tmp_path, first_run=True) as hand:
        pupil = Pupil(hand)
        assert QApplication.activeModalWidget() is None and pupil.card.says.text().startswith("Welcome.")
        pupil.work_until(lambda: pupil.sitting.is_over)
        assert [(each.train, each.line, each.standing) for each in pupil.screen.controller.sight.here] == [
            ("14235", "1", True)
        ]
        assert pupil.card.verdict.text() == "Well done!" and pupil.card.next.text() == "Go to the course"
        pupil.step_out()
        assert len(clicks) + 1 <= 25  # the right click on the train is not a mouse event here
        assert pupil.window.start.isVisible() and pupil.window.start.course.choice.id == "desk"
        assert hand.listed("Lesson: Bring a train in").parent().text(2) == "1 of 4 done"
        assert hand.office.history(None) == [] and hand.office.interrupted() is None


def test_a_lesson_from_the_start_screen_to_its_questions(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(controller, "FRAME", 1)
    title = "Lesson: What each signal says"
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.open_heading(title)
        hand.choose_drill(title)
        assert not hand.sees("mode_exam")
        hand.click("primary")
        pupil = Pupil(hand)
        assert len(list(pupil.screen.spotlight.frames())) == 2 and not hand.find("next_event").isEnabled()
        hand.click("primary", pupil.card)
        assert pupil.screen.desk.panel.pointed_out == {"S12", "L2"}

        hand.press("S12", "L3")
        assert "not this step" in hand.status and hand.panel.tracks["12T"] == "dark"
        hand.press("S12", "L2")
        assert not pupil.screen.desk.panel.pointed_out  # while he is told to watch
        qtbot.waitUntil(pupil.card.next.isVisible)
        assert hand.panel.signals["S12"].aspect == "yellow" and "two yellows" in pupil.card.says.text()

        pupil.work_until(lambda: isinstance(pupil.sitting.page, Question))
        assert not hand.sees("rule") and not hand.sees("primary", pupil.card)
        pupil.answer(pupil.sitting.page.wrong[0])
        assert pupil.card.verdict.text().startswith("No.") and "Enter the loop" in pupil.card.answer.text()
        hand.click("rule")
        assert pupil.window.side_windows.rule_book.number.text() == "SWR 6.3"
        pupil.work_until(lambda: pupil.sitting.is_over)
        pupil.step_out()
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        assert hand.listed(title).text(2) == "2 of 3 right"
        assert hand.office.lessons_finished(hand.office.add_trainee("Asha").id) == {}


@pytest.mark.parametrize("name", sorted(each.stem for each in SHIPPED.glob("*.toml")))
def test_every_lesson_can_be_worked_through_and_each_page_fits_in_both_languages(qtbot, tmp_path, name):
    with lesson_open(qtbot, tmp_path, name) as pupil:
        pupil.window.resize(*WINDOW)

        def is_over():
            screen, page = pupil.screen, pupil.sitting.page
            assert screen.controller.shift.panel() == pupil.sitting.stage.shift.panel()
            for code in ("hi", "en"):
                speak(code)
                screen.controller.look()
                for _ in range(3):  # a layout settles over several turns
                    QApplication.processEvents()
                assert pupil.card.scroll_area.verticalScrollBar().maximum() == 0, (code, page.line)
            assert pupil.sitting.is_over or len(list(screen.spotlight.frames())) == len(page.points_at)
            return pupil.sitting.is_over

        pupil.work_until(is_over)
        assert pupil.hand.office.lessons_finished(None) == {name: len(pupil.sitting.lesson.questions)}
        assert not pupil.hand.office.entries("failures") and not pupil.hand.office.issued_forms()


def test_a_form_for_the_wrong_signal_is_handed_back_and_show_me_does_it(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(model_player, "BEAT", 1)
    with lesson_open(qtbot, tmp_path, "t-369") as pupil:
        hand = pupil.hand
        pupil.work_until(lambda: isinstance(pupil.sitting.wanted, Issue))
        hand.menu("forms", "T/369(3b)")
        form = hand.desk.papers.dialog
        form.write({"signal": "S4"})
        for button in ("sign", "hand_over"):
            hand.click(button, form)
        assert (
            form.isVisible()
            and "does not name my signal" in hand.status
            and isinstance(pupil.sitting.wanted, Issue)
        )
        hand.click("lesson_show_me")
        qtbot.waitUntil(lambda: not isinstance(pupil.sitting.wanted, Issue))


def test_back_sets_the_scene_as_it_was_and_a_change_of_language_keeps_the_place(qtbot, tmp_path):
    with lesson_open(qtbot, tmp_path, "interlocking") as pupil:
        hand = pupil.hand
        pupil.work_until(lambda: pupil.sitting.place == 1)
        hand.click("language", pupil.screen.desk)
        assert pupil.card.task.text() == "कांटा 24 चलाने की कोशिश करें।" and hand.panel.tracks["L1T"] == "white"
        hand.click("lesson_back")
        assert hand.panel.tracks["L1T"] == "dark" and pupil.screen.desk.panel.pointed_out == {"S12", "L1A"}


def test_enter_turns_the_page_but_answers_no_question(qtbot, tmp_path):
    with lesson_open(qtbot, tmp_path, "signals") as pupil:
        qtbot.keyClick(pupil.window.focusWidget(), Qt.Key.Key_Return)
        assert pupil.sitting.place == 1
        pupil.work_until(lambda: isinstance(pupil.sitting.page, Question))
        qtbot.keyClick(pupil.window.focusWidget(), Qt.Key.Key_Return)
        assert not pupil.sitting.chosen


def test_a_lesson_that_is_left_counts_for_nothing_and_a_shift_waits_behind_it(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.press("key")
        hand.menu("shift", "Start screen")
        hand.click("primary")
        assert not hand.desk.lessons.screen.desk.panel.view.key_in
        hand.click("leave_lesson")
        hand.click("go_on")
        assert hand.panel.key_in and hand.office.lessons_finished(None) == {}


def test_an_instructors_lesson_is_rehearsed_before_it_opens(qtbot, tmp_path, monkeypatch):
    path = tmp_path / "mine.toml"
    step = '[[steps]]\nscene = "jarati"\nsays = "Look."\ntask = "Key."\ndo = "key in"\n'
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        path.write_text(f'format = 1\ntitle = "Mine"\nabout = ""\n{step}refused = true\n', encoding="utf-8")
        hand.click("open_lesson")
        box = hand.desk.findChild(QMessageBox)
        assert "mine.toml, line 4: 'key in' is not refused" in box.text()
        hand.click("close", box)
        path.write_text(f'format = 1\ntitle = "Mine"\nabout = ""\n{step}', encoding="utf-8")
        hand.click("open_lesson")
        pupil = Pupil(hand)
        pupil.work_until(lambda: pupil.sitting.is_over)


def test_either_button_of_line_1_will_do_and_a_wrong_report_is_explained(qtbot, tmp_path):
    with lesson_open(qtbot, tmp_path, "rightly-red") as pupil:
        hand = pupil.hand
        hand.press("S1", "L1")
        pupil.watch()
        assert pupil.sitting.place == 1
        pupil.step()
        hand.click("saw_clear")
        assert pupil.screen.desk.stage.visit.correction.text() == "Look again. There are vehicles on L1T."
        assert not hand.find("saw_clear").isChecked()
        hand.click("saw_obstructed")
        assert pupil.sitting.is_done


def test_the_first_train_is_played_slowly_enough_to_be_seen(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(controller, "FRAME", 1)
    with lesson_open(qtbot, tmp_path, "first-train") as pupil:
        pupil.work_until(lambda: isinstance(pupil.sitting.wanted, WatchTrain))
        do_as_pointed(pupil.hand, pupil.sitting.wanted)
        canvas, views = pupil.screen.desk.stage.visit.canvas, []
        pupil.screen.controller.changed.connect(lambda: views.append(canvas.scene.state(canvas.moment)))
        qtbot.waitUntil(lambda: pupil.hand.sees("saw_tail-lamp"), timeout=30_000)
        assert views.count("side") > 20 and (views[0], views[-1]) == ("head", "tail")
