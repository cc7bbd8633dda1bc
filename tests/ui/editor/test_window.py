from dataclasses import replace

import pytest
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMenu, QPlainTextEdit

from app.base.text import language
from app.cli.main import main
from app.layout.checks.drawing import Review
from app.layout.drafting.keeping import own_stations
from app.layout.drafting.templates import Template
from app.layout.reader import find_layout, shipped_layouts
from app.layout.timetables.timetable import read_timetable
from app.ui.editor.new_station import NewStation
from app.ui.editor.replay import Replay
from app.ui.tables.timetable import TimetableDialog
from tests.forms.reading import pdf_text


@pytest.fixture
def wayside(user):
    user.document.open(Template().text(), None)
    return user


def answer(monkeypatch, dialog, path):
    monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))


@pytest.mark.parametrize("name", shipped_layouts())
def test_a_shipped_station_is_saved_as_a_copy_byte_for_byte(user, name):
    shipped = find_layout(name)
    before = shipped.read_bytes()
    user.window.file_actions.open(shipped)
    user.keys("Ctrl+A", "Ctrl+Down", "Ctrl+Z")
    user.press("save")
    (copy,) = own_stations(user.data)
    assert copy.read_bytes() == before == shipped.read_bytes()
    assert copy.with_name("timetable.csv").read_bytes() == shipped.with_name("timetable.csv").read_bytes()


def test_a_new_station_begins_from_the_chosen_template(user, qtbot):
    user.press("new")
    dialog = user.window.findChild(NewStation)
    qtbot.keyClicks(dialog.name.english, "Rampur")
    dialog.line.setCurrentIndex(1)
    dialog.loops.setValue(2)
    user.press("primary")
    station = user.document.review.station
    assert (station.name.en, len(station.yard.lines), user.document.is_modified) == ("Rampur", 4, True)
    assert {each.instrument for each in station.yard.neighbours.values()} == {"lock_and_block"}


def test_closing_asks_first_and_a_half_drawn_station_is_saved(user, another):
    user.drag((2, 2), (9, 2))
    assert not user.window.close()
    user.press("save_first")
    assert not user.window.isVisible()
    second = another()
    assert not second.window.file_actions.offer_recovery()
    second.window.file_actions.open(own_stations(user.data)[0])
    assert len(second.document.drawing.tiles) == 7


def test_unsaved_work_outlives_its_editor(user, another):
    user.drag((2, 2), (9, 2))
    second = another()
    assert not second.window.file_actions.offer_recovery()  # the first is still at work
    user.window.file_actions.recovery._lock.unlock()  # as when its process dies
    assert second.window.file_actions.offer_recovery()
    second.press("recover")
    assert second.document.text == user.document.text and second.document.is_modified


def test_a_change_of_language_keeps_the_work_and_its_history(user):
    user.drag((2, 2), (9, 2))
    user.press("language")
    assert language() == "hi" and len(user.document.drawing.tiles) == 7
    user.qtbot.waitUntil(user.page.isVisible)
    user.press("undo")
    assert user.document.drawing.tiles == {} and user.window.minimumSizeHint().width() <= 1280


def test_a_cancelled_check_claims_nothing(wayside):
    wayside.press("check")
    wayside.press("cancel_check")
    assert not wayside.page.check.report.complete
    assert "did not finish" in wayside.page.check.lines.item(0).text()


def test_a_failure_is_replayed_on_the_panel_and_forgotten_after_an_edit(wayside, qtbot):
    station = wayside.document.review.station
    route = station.routes["S1-L2"]
    spoilt = replace(station, routes={route.id: replace(route, overlap_sections=())})
    wayside.document._review = Review(spoilt, ())
    with qtbot.waitSignal(wayside.page.check.ended, timeout=30_000):
        wayside.press("check")
    wayside.press("replay")
    replay = wayside.window.findChild(Replay)
    assert replay.panel.view.signals["S1"].aspect == "red"
    replay.steps.setCurrentRow(replay.steps.count() - 1)
    assert replay.panel.view.signals["S1"].aspect == "yellow"
    replay.close()
    wayside.fill("km", "50")
    assert wayside.page.check.report is None and "has changed" in wayside.page.check.lines.item(0).text()


def test_the_exported_table_agrees_with_itself_and_not_with_another_station(wayside, monkeypatch, tmp_path):
    for dialog in ("getSaveFileName", "getOpenFileName"):
        answer(monkeypatch, dialog, tmp_path / "chart.xlsx")
    wayside.page.show_pane(1)
    wayside.press("export_xlsx")
    wayside.press("compare")
    wayside.document.select(("points", "21"))
    wayside.fill("id", "31")
    wayside.press("compare")
    same, other = (each.toPlainText() for each in wayside.page.table.findChildren(QPlainTextEdit))
    assert same.startswith("No findings.") and other.startswith("Findings:") and "31N" in other


def test_the_diagram_names_every_signal(wayside, monkeypatch, tmp_path):
    answer(monkeypatch, "getSaveFileName", tmp_path / "panel.pdf")
    wayside.press("tool_label")
    wayside.click((15, 6))
    wayside.fill("text", "Goods shed")
    wayside.window.save_diagram()
    text = pdf_text(tmp_path / "panel.pdf")
    assert [each for each in (*wayside.document.drawing.table("signals"), "Goods") if each not in text] == []


def test_a_generated_drill_opens_at_the_desk(wayside):
    menu = QMenu(wayside.window)
    wayside.window.rehearsal.fill_drills(menu)
    next(each for each in menu.actions() if each.text() == "Signal S1 fails").trigger()
    assert wayside.desks.desk().controller.duty.drill.id.endswith(":fail-S1")


def test_a_timetable_is_saved_with_the_station_and_never_with_the_rehearsed_copy(wayside):
    def desk_offers():
        desk, menu = wayside.desks.desk(), QMenu(wayside.window)
        desk.editors.fill(menu, desk.session.layout, "A", lambda _: None)
        return {each.text(): each for each in menu.actions()}

    def leave_one_train(window):
        dialog = window.findChild(TimetableDialog)
        dialog.trains.model.replace(1, len(dialog.trains.model.rows), [])
        assert dialog.save_now()
        dialog.close()

    wayside.press("rehearse")
    assert "Edit the timetable of A…" not in desk_offers()  # it is not saved yet
    desk_offers()["Edit the panel of A…"].trigger()
    assert wayside.document.origin is None and not wayside.desks.desk().findChildren(QMainWindow, "editor")
    wayside.window.edit_timetable()
    (saved,) = own_stations(wayside.data)
    wayside.window.findChild(TimetableDialog).close()
    desk_offers()["Edit the timetable of A…"].trigger()
    leave_one_train(wayside.desks.desk())
    assert len(read_timetable(saved.with_name("timetable.csv"), wayside.document.review.station)) == 1
    wayside.window.rehearsal.free_shift()
    assert (
        wayside.desks.desk().controller.duty.timetable.count("\n") == 3
    )  # a title, the headings and the train


def test_the_command_refuses_a_broken_file_with_its_line(tmp_path, capsys):
    (tmp_path / "a.toml").write_text('format = 1\n[station]\nname = "A"\nkm = "far"\n')
    assert main(["edit", str(tmp_path / "a.toml"), "--data", str(tmp_path)]) == 2
    assert "a.toml, line 4" in capsys.readouterr().err
