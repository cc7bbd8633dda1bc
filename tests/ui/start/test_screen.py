import pytest
from PySide6.QtWidgets import QFileDialog, QInputDialog, QLineEdit, QMessageBox

from app.cli.main import main
from app.office.office import Office
from app.ui.shell import launch
from app.ui.shell.opening import open_desk
from tests.ui.desk.opening import desk_open, drill_open


@pytest.fixture
def hand(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        yield hand


def test_only_the_first_bare_start_is_a_lesson(qtbot, tmp_path, monkeypatch):
    opened = []

    def run_desk(layout, started, data, preferences, first_run):
        with Office(data) as office:
            desk = open_desk(office, layout, started, preferences, first_run=first_run)
            if lesson := desk.lessons.screen:
                opened.append(lesson.sitting.lesson.id)
            else:
                running = desk.start is None and desk.controller.shift.railway.schedule.running
                opened.append(desk.controller.station.id if running else "start screen")
            desk.close()
            desk.deleteLater()

    monkeypatch.setattr(launch, "run_desk", run_desk)
    monkeypatch.setattr("app.cli.starting.require_qt", lambda screen: None)
    for arguments in ([], [], ["nilgaon"], [], ["tarakund", "--start", "06:00"]):
        assert main([*arguments, "--data", str(tmp_path)]) == 0
    assert opened == ["first-train", "start screen", "nilgaon", "start screen", "tarakund"]
    (tmp_path / "preferences.json").unlink()  # records alone, as release 0.1.0 may have left them
    assert main(["--data", str(tmp_path)]) == 0 and opened[-1] == "start screen"


def test_a_score_belongs_to_the_trainee_who_made_it(hand, qtbot):
    hand.click("new_trainee")
    dialog = hand.desk.findChild(QInputDialog)
    qtbot.keyClicks(dialog.findChild(QLineEdit), "<b>A</b> & B\r")
    hand.begin("Your first train", "practice")
    score = hand.finish().score
    hand.desk.side_windows.close()
    first = hand.listed("Your first train")
    assert [each.name for each in hand.office.trainees()] == ["<b>A</b> & B"]
    assert first.text(2) == f"{score}, not passed"
    hand.pick("trainee", hand.desk, "No name")
    assert first.text(2) == ""


def test_a_free_shift_waits_behind_the_start_screen(hand):
    assert not hand.sees("go_on")
    hand.click("free_tarakund")
    hand.sit()
    hand.press("key")
    hand.click("speed_30")
    hand.menu("shift", "Start screen")
    assert hand.desk.pace.speed == 0 and not hand.desk.desk_screen.isVisible()
    hand.click("go_on")
    assert hand.desk.controller.station.id == "tarakund" and hand.panel.key_in and hand.desk.pace.speed == 1
    hand.menu("shift", "Finish")
    hand.click("finish_now")
    assert hand.result().mode == "free" and not hand.sees("go_on")


def test_an_interrupted_exam_goes_on_as_an_exam(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Signal S6 fails", "exam") as hand:
        hand.hear("Is line clear")
        left_at = hand.desk.controller.shift.now
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.click("go_on")
        assert (hand.desk.controller.duty.drill.id, hand.desk.controller.shift.now) == (
            "katra:fail-S6",
            left_at,
        )
        assert "Is line clear" in hand.talk and not hand.sees("show_me")


def test_a_surprise_shift_can_be_begun(hand):
    hand.begin("A surprise shift", "practice")
    assert hand.desk.controller.duty.drill.id.startswith("katra:surprise-")


def test_a_broken_drill_file_is_named_with_its_line(hand, tmp_path, monkeypatch):
    path = tmp_path / "broken.toml"
    path.write_text("format = 1\ntitle = \n", encoding="utf-8")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    hand.click("open_drill")
    said = hand.desk.findChild(QMessageBox).text()
    assert "broken.toml" in said and "2" in said.partition("broken.toml")[2]


def test_the_chosen_drill_is_kept_over_a_change_of_language(hand):
    hand.choose_drill("A failed home")
    for _ in range(2):
        hand.click("language", hand.desk.start)
        assert hand.desk.start.course.drill.id == "katra:failed-home"
