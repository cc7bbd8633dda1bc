"""What the window does when the disk, the file or the program itself fails."""

import sys

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QMessageBox

from app.base.errors import BadInput
from app.office.error_log import FILE, log_error
from app.office.office import Office
from app.shift.commands import Enter, Key
from app.ui.hardware.keys import Counter
from app.ui.shell.backup import open_records
from app.ui.shell.error_handler import ErrorHandler
from tests.db.test_store import cut_short, make_newer
from tests.ui.desk.opening import desk_open


def boxes(desk):
    return [each for each in desk.findChildren(QMessageBox) if each.isVisible()]


def limit(office, pragma):
    with office._store.reading() as session:
        session.connection().exec_driver_sql(f"PRAGMA {pragma}")


def test_a_full_disk_stops_the_clock_and_nothing_is_lost_or_doubled(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        controller, written = hand.desk.controller, 0
        hand.click("speed_1")
        limit(hand.office, "max_page_count = 1")
        while not (reason := controller.give(Enter("diary", None, {"entry": f"{written} " + "x" * 900}))):
            written += 1
            assert written < 50
        assert "disk is full" in str(reason)
        stood_at = controller.shift.now
        if controller.shift.log:
            assert not controller.pass_time(60_000) and controller.shift.now == stood_at
        (box,) = boxes(hand.desk)
        assert "disk is full" in box.text() and hand.desk.pace.speed == 0
        limit(hand.office, "max_page_count = 100000")
        assert controller.give(Key(True)) is None
        numbers = [int(each.values["entry"].split()[0]) for each in hand.office.entries("diary")]
        assert numbers == list(range(written))
    with desk_open(qtbot, tmp_path) as hand:
        assert hand.panel.key_in and hand.office.count_entries("diary") == written


def test_a_command_that_cannot_be_stored_is_not_carried_out(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        limit(hand.office, "query_only = ON")
        hand.press("key")
        assert "cannot be written to" in hand.status and not hand.panel.key_in
        limit(hand.office, "query_only = OFF")


def test_backup_and_restore_from_the_menu(qtbot, tmp_path, monkeypatch):
    file = str(tmp_path / "copy.sqlite3")
    for name in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (file, ""))
    with desk_open(qtbot, tmp_path / "data") as hand:
        hand.press("key")
        hand.menu("shift", "Back up the records")
        hand.click("close")
        hand.press("key")
        hand.menu("shift", "Restore a backup")
        hand.click("restore")
        assert "before-restore" in boxes(hand.desk)[-1].text()
        hand.click("close")
        hand.click("go_on")
        assert hand.panel.key_in


def answer(name, read):
    def click():
        box = next(w for w in QApplication.topLevelWidgets() if isinstance(w, QMessageBox) and w.isVisible())
        read.append(box.text())
        box.findChild(QAbstractButton, name).click()

    QTimer.singleShot(0, click)


@pytest.mark.parametrize(("button", "trainees"), [("restore", 1), ("afresh", 0)])
def test_damaged_records_offer_a_way_out(qtbot, tmp_path, monkeypatch, button, trainees):
    with Office(tmp_path) as office:
        office.add_trainee("Asha")
        office.back_up(tmp_path / "copy.sqlite3")
    cut_short(office.path)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "copy.sqlite3"), ""))
    answer(button, read := [])
    with open_records(tmp_path) as office:
        assert len(office.trainees()) == trainees and "are damaged" in read[0]
    assert [each.stat().st_size for each in (tmp_path / "backups").iterdir()] == [10_000]


@pytest.mark.parametrize(("spoil", "words"), [(cut_short, "are damaged"), (make_newer, "newer")])
def test_records_that_cannot_be_opened_are_left_alone(qtbot, tmp_path, spoil, words):
    Office(tmp_path).close()
    spoil(path := tmp_path / "records.sqlite3")
    before = path.read_bytes()
    answer("close", read := [])
    with pytest.raises(BadInput):
        open_records(tmp_path)
    assert words in read[0] and path.read_bytes() == before


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_logged_and_shown_once(qtbot, tmp_path):
    def go_wrong():
        raise ValueError("<b>no such lever")

    hook = sys.excepthook
    with ErrorHandler(tmp_path) as errors:
        with qtbot.waitSignal(errors.happened):
            QTimer.singleShot(0, go_wrong)
        box = errors.box
        QTimer.singleShot(0, go_wrong)
        qtbot.wait(20)
        assert errors.box is box and str(tmp_path / FILE) in box.text() and "<b>no such" in box.text()
        box.close()
    assert (tmp_path / FILE).read_text(encoding="utf-8").count("in go_wrong") == 1 and sys.excepthook is hook


def test_the_log_goes_elsewhere_when_the_data_folder_cannot_take_it(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    (tmp_path / "data").touch()
    assert log_error(tmp_path / "data", KeyError("S12")) == tmp_path / FILE
    assert "KeyError: 'S12'" in (tmp_path / FILE).read_text(encoding="utf-8")


def test_an_error_in_drawing_a_part_is_reported_and_the_desk_lives(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(Counter, "draw", lambda *_: 1 / 0)
    with ErrorHandler(tmp_path) as errors, desk_open(qtbot, tmp_path) as hand:
        qtbot.waitUntil(lambda: errors.box is not None)
        errors.box.close()
        hand.press("key")
        assert hand.panel.key_in
    assert "ZeroDivisionError" in (tmp_path / FILE).read_text(encoding="utf-8")
