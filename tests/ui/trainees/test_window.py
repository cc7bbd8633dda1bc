import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QPushButton

from app.office.office import Office
from app.training.drills.catalogue import course
from app.ui.trainees.window import TraineesWindow
from tests.office.attempts import by_the_book, left_alone


@pytest.fixture
def office(tmp_path):
    with Office(tmp_path) as opened:
        yield opened


def opened(qtbot, office):
    window = TraineesWindow(office, None)
    qtbot.addWidget(window)
    window.show()
    return window


def click(qtbot, window, name):
    qtbot.mouseClick(window.findChild(QPushButton, name), Qt.MouseButton.LeftButton)


def test_a_trainee_is_added_and_renamed_and_a_name_cannot_be_used_twice(qtbot, office):
    window = opened(qtbot, office)
    for name, button in (("A", "add"), ("B", "add"), ("<b>C", "rename"), ("a", "add")):
        qtbot.keyClicks(window.name, name)
        click(qtbot, window, button)
    assert [each.name for each in office.trainees()] == ["<b>C", "A"]
    assert "already" in window.message.text()
    assert window.name.text() == "a"


def test_history_progress_weak_rules_and_the_class_summary(qtbot, office, tmp_path, monkeypatch):
    trainee, drill = office.add_trainee("=1+1").id, course()[0]
    office.add_trainee("B")
    left_alone(office, drill, trainee).finish()
    by_the_book(office, drill, trainee).finish()
    modelled = by_the_book(office, drill, trainee)
    modelled.note_help("model")
    latest = modelled.finish()

    window = opened(qtbot, office)
    verdicts = [window.history.topLevelItem(n).text(5) for n in range(3)]
    assert verdicts == ["Not counted", "Passed", "Not passed"]
    idle, good = window.progress.scores.getData()[1]
    assert idle < 70 < good
    assert window.weak.topLevelItem(0).text(0) == "GR 14.05"  # the bells that he ignored
    with qtbot.waitSignal(window.debrief_requested) as asked:
        click(qtbot, window, "open_debrief")
    assert asked.args == [latest]

    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "class"), ""))
    click(qtbot, window, "class_summary")
    _, first, second = load_workbook(tmp_path / "class.xlsx").active.iter_rows()
    assert first[0].data_type == "s"
    assert [each.value for each in (*first[:6], first[8])] == ["=1+1", 2, 1, 1, 0, 100, 100]
    assert [each.value for each in second[:3]] == ["B", 0, 0]

    window.people.setCurrentItem(window.people.topLevelItem(1))
    assert window.history.topLevelItemCount() == window.weak.topLevelItemCount() == 0
