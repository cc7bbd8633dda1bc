import tomllib
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QPushButton, QWidget

from app.layout.opening import open_layout
from app.layout.reader import find_layout
from app.layout.timetables.timetable import COLUMNS, parse_timetable
from app.shift.commands import Fail
from app.training.drills.catalogue import course, own_drills
from app.training.drills.drill import Trigger
from app.training.drills.reader import parse_drill
from app.training.drills.writer import inline
from app.ui.tables import happenings
from app.ui.tables.event_form import EventForm
from app.ui.tables.opening import edit_drill, edit_timetable
from tests.desk_script import katra
from tests.layout.sketches import KATRA
from tests.layout.timetables.test_files import workbook
from tests.layout.timetables.test_timetable import HEAD, MAIL, ROW

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def window(qtbot):
    made = QWidget()
    qtbot.addWidget(made)
    return made


@pytest.fixture
def click(qtbot):
    return lambda within, name: qtbot.mouseClick(within.findChild(QPushButton, name), LEFT)


@pytest.fixture
def type_in(qtbot):
    def type_in(trains, row, column, text):
        index = trains.model.index(row, COLUMNS.index(column))
        if not trains.view.isPersistentEditorOpen(index):
            trains.view.setCurrentIndex(index)
            qtbot.keyClick(trains.view, Qt.Key.Key_F2)
        editor = trains.view.indexWidget(index)
        qtbot.keyClicks(editor, text)
        qtbot.keyClick(editor, Qt.Key.Key_Return)
        QApplication.processEvents()

    return type_in


def pick(box, word):
    box.setCurrentIndex(box.findData(word))
    assert box.currentData() == word
    box.activated.emit(box.currentIndex())


def services(layout):
    station, text = open_layout(str(layout))
    return parse_timetable(text, Path(), station)


def red_cells(model):
    cells = (model.index(row, column) for row in range(model.rowCount()) for column in range(len(COLUMNS)))
    return [(each.row(), COLUMNS[each.column()]) for each in cells if each.data(Qt.BackgroundRole)]


def test_an_import_is_mended_at_its_cells_and_saved(window, click, type_in, tmp_path, monkeypatch):
    (tmp_path / "layout.toml").write_text(KATRA, encoding="utf-8")
    old = workbook(tmp_path / "timetable.xlsx").read_bytes()
    (tmp_path / "new.csv").write_text(HEAD + "7,,goods,tikri,ayodhya,-,6.5,2\n", encoding="utf-16")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "new.csv"), ""))
    dialog = edit_timetable(window, str(tmp_path), tmp_path / "data")
    click(dialog, "import")
    assert red_cells(dialog.trains.model) == [(1, "depart")]
    assert "Row 2, Departure: '6.5' is not a time for certain" in dialog.trains.problem.text()
    click(dialog, "primary")
    assert services(tmp_path) == (MAIL,)
    type_in(dialog.trains, 1, "depart", "6:50 pm")
    assert (red_cells(dialog.trains.model), dialog.trains.model.index(1, 6).data()) == ([], "18:50")
    click(dialog, "primary")
    assert [(each.train, each.depart) for each in services(tmp_path)] == [("04217", 120), ("7", 67_800)]
    assert (tmp_path / "timetable-before-1.xlsx").read_bytes() == old


def test_a_shipped_timetable_is_saved_as_a_copy(window, click, tmp_path):
    shipped, opened = find_layout("katra").with_name("timetable.csv").read_bytes(), []
    dialog = edit_timetable(window, "katra", tmp_path, opened.append)
    dialog.trains.view.setCurrentIndex(dialog.trains.model.index(0, 0))
    click(dialog, "remove_train")
    click(dialog, "primary")
    click(dialog, "close")
    assert services(opened[0]) == services("katra")[1:]
    assert Path(opened[0]).is_relative_to(tmp_path)
    assert find_layout("katra").with_name("timetable.csv").read_bytes() == shipped


def test_closing_asks_before_work_is_lost(window, click, tmp_path):
    (tmp_path / "layout.toml").write_text(KATRA, encoding="utf-8")
    (tmp_path / "timetable.csv").write_text(HEAD + ROW + ROW, encoding="utf-8")
    dialog = edit_timetable(window, str(tmp_path), tmp_path)
    assert red_cells(dialog.trains.model) == [(0, "train"), (1, "train")]
    click(dialog, "select_all")
    click(dialog, "remove_train")
    dialog.close()
    assert dialog.isVisible() and dialog.trains.model.rows == []
    click(dialog.findChild(QMessageBox), "discard")
    assert not dialog.isVisible()
    assert (tmp_path / "timetable.csv").read_text(encoding="utf-8") == HEAD + ROW + ROW


def test_a_drill_is_written_with_the_pickers(window, qtbot, click, type_in, tmp_path):
    dialog = edit_drill(window, "katra", tmp_path)
    qtbot.keyClicks(dialog.about.titles[0], "Dark starter")
    dialog.tabs.setCurrentWidget(dialog.trains)
    click(dialog, "add_train")
    type_in(dialog.trains, 0, "train", "14235")
    type_in(dialog.trains, 0, "depart", "1001")
    click(dialog, "primary")
    assert red_cells(dialog.trains.model) == [(0, "depart")]  # too soon to have left Tikri
    assert own_drills("katra", tmp_path) == []
    type_in(dialog.trains, 0, "depart", "1030")
    dialog.tabs.setCurrentWidget(dialog.events)
    click(dialog, "add_event")
    form = dialog.events.form
    pick(form.action.fields["gear"], "S6")
    pick(form.action.fields["fault"], "dark")
    pick(form.moment.kind, "{train} passed {signal}")
    pick(form.moment.fields["signal"], "S12")
    form.after.setValue(20)
    dialog.settings.fields["walk"].setValue(45)
    for _ in range(2):  # saving again replaces, and doubles nothing
        click(dialog, "primary")
        dialog.events.rows[0] = dialog.events.rows[0] | {"after": 25}
    (drill,) = own_drills("katra", tmp_path)
    assert drill.triggers == (Trigger(Fail("S6", "dark"), 25, ("14235", "passed", "S12")),)
    assert (drill.title.en, drill.services[0].depart, drill.station.settings.walk) == (
        "Dark starter",
        37_800,
        45,
    )


def test_the_pickers_can_say_every_event_of_the_course(qtbot):
    for drill in course():
        form = EventForm(drill.station, list)
        qtbot.addWidget(form)
        written = []
        for event in tomllib.loads(drill.text).get("events", []):
            form.show_event(event)
            assert form.action.kind.currentData() != "{words}", event
            written.append(inline(form.written))
        head = drill.text.partition("[[events]]")[0]
        again = parse_drill(f"events = [{', '.join(written)}]\n{head}", Path(), "", drill.layout)
        assert again.triggers == drill.triggers


def test_every_action_that_is_offered_is_a_line_of_the_script_language(qtbot):
    form = EventForm(katra(), list)
    qtbot.addWidget(form)
    typed = {
        "train": "LE1",
        "number": "7",
        "km": "20",
        "speed": "20",
        "metres": "800",
        "words": "weather clock",
    }
    for pattern, words in happenings.ACTIONS.items():
        form.action.show_pattern(pattern, typed)
        text = (
            f'format = 1\ntitle = ""\nbriefing = ""\nstart = "10:00"\n[[events]]\ndo = "{form.action.line}"'
        )
        assert len(parse_drill(text, Path(), "", "katra").triggers) == 1
        assert set(happenings.gaps_of(pattern)) <= happenings.GAPS.keys()
        assert not isinstance(words, str), f"{pattern} has no words of its own"
