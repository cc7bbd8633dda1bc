"""Language, marked lamps and the places of windows."""

import shlex
import subprocess
import sys

import pytest
from PySide6.QtCore import QPointF, QSize, QTranslator
from PySide6.QtGui import QImage, QPainter, qGray
from PySide6.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QSplitter

from app.base.text import CATALOGUES
from app.shift.commands import Occupy
from app.ui.hardware.lamps import draw_bulb
from app.ui.hardware.shapes import show_shapes
from tests.ui.desk.opening import desk_open


def open_windows():
    QApplication.processEvents()
    return {type(each).__name__: each for each in QApplication.topLevelWidgets() if each.isVisible()}


def is_hindi(text):
    return any("अ" <= each <= "ह" for each in text)


def test_every_open_window_changes_language_and_keeps_what_is_half_written(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        desk, papers = hand.desk, hand.desk.papers
        desk.side_windows.open_debrief(desk.controller.duty.finish())
        desk.side_windows.open_trainees()
        desk.side_windows.open_rule_book("GR 3.69")
        desk.session.open_instructor()
        hand.click("save_drill", desk.session.instructor)
        desk.session.instructor.saving.titles[0].setText("Monday")
        papers.open_book()
        papers.write_form("T/369(3b)")
        papers.dialog.write({"train": "14235", "signal": "S6"})
        written, rule = papers.dialog.values(), desk.side_windows.rule_book.number.text()
        entry = papers.open_register().new_entry("S6")
        entry.findChild(QComboBox, "remarks").setEditText("half a thought")
        before = open_windows()

        hand.click("language")
        after = open_windows()
        assert after.keys() == before.keys() and len(after) == 9
        assert [name for name, each in after.items() if not is_hindi(each.windowTitle())] == []
        assert papers.dialog.values() == written and desk.side_windows.rule_book.number.text() == rule
        assert papers.dialog.isVisible() and is_hindi(papers.dialog.windowTitle())
        assert after["EntryDialog"].findChild(QComboBox, "remarks").currentText() == "half a thought"
        assert after["EntryDialog"].findChild(QComboBox, "gear").currentText() == "S6"
        assert after["SaveDialog"].titles[0].text() == "Monday"
        cancel = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        assert cancel.buttons()[0].text() == "रहने दें"


def test_qts_own_hindi_has_been_compiled_from_its_source(qapp):
    from xml.etree import ElementTree

    compiled = QTranslator()
    assert compiled.load(str(CATALOGUES / "qt_hi.qm"))
    for context in ElementTree.parse(CATALOGUES / "qt_hi.ts").iter("context"):
        for each in context.iter("message"):
            found = compiled.translate(context.findtext("name"), each.findtext("source"))
            assert found == each.findtext("translation")


@pytest.mark.parametrize(("colour", "bar"), [("red", (5, 0)), ("yellow", (4, -4)), ("green", (0, 5))])
def test_a_marked_lamp_is_told_by_its_bar_in_black_and_white(qapp, colour, bar):
    show_shapes(True)
    image = QImage(40, 40, QImage.Format.Format_RGB32)
    image.fill(0)
    with QPainter(image) as painter:
        draw_bulb(painter, QPointF(20, 20), 8, colour)
    along, across = (qGray(image.pixel(20 + x, 20 + y)) for x, y in (bar, (-bar[1], bar[0])))
    assert abs(along - across) > 80


def test_the_settings_and_the_layout_are_remembered(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        desk_screen = hand.desk.desk_screen
        hand.desk.controller.give(Occupy("L3T", True))
        boards = (desk_screen.panel, *desk_screen.instruments.values())
        plain = [each.grab().toImage() for each in boards]
        hand.menu("shift", "Mark the lamps")
        marked = [each.grab().toImage() for each in boards]
        assert all(one != other for one, other in zip(plain, marked, strict=True))
        divider = desk_screen.findChild(QSplitter)
        divider.moveSplitter(300, 1)
        sizes = divider.sizes()
        hand.desk.papers.open_register().resize(780, 500)
    show_shapes(False)
    with desk_open(qtbot, tmp_path) as hand:
        assert hand.desk.desk_screen.findChild(QSplitter).sizes() == sizes
        assert hand.desk.desk_screen.instruments["tikri"]._look == ("en", True)
        assert hand.desk.papers.open_register().size().height() == 500
        hand.desk.resize(QSize(1366, 600))
        assert hand.desk.places.put_back(hand.desk, "Desk") and hand.desk.height() > 700


@pytest.mark.parametrize("folder", ["plain", 'रिकॉर्ड 100% $HOME "x"'])
def test_the_desktop_entry_starts_this_copy(qapp, tmp_path, monkeypatch, folder):
    from app.ui.shell import shortcut

    if sys.platform != "linux":
        pytest.skip("a desktop entry is for Linux")
    monkeypatch.setattr(shortcut, "user_data_path", lambda: tmp_path / "share")
    monkeypatch.setattr(shortcut, "user_desktop_path", lambda: tmp_path)
    (data := tmp_path / folder).mkdir()
    in_menu, on_desktop = shortcut.make_shortcut(data)
    assert in_menu == tmp_path / "share/applications/stationmaster.desktop" and on_desktop.parent == tmp_path
    keys = dict(line.split("=", 1) for line in in_menu.read_text(encoding="utf-8").splitlines()[1:])
    assert QImage(keys["Icon"]).size() == QSize(256, 256)
    quoted = "plain" if folder == "plain" else r'रिकॉर्ड 100%% \\$HOME \\"x\\"'
    assert keys["Exec"] == f'"{sys.executable}" "-P" "{shortcut.PROGRAM}" "--data" "{tmp_path}/{quoted}"'
    if folder == "plain":
        command = [*shlex.split(keys["Exec"]), "--version"]
        assert subprocess.check_output(command, cwd=tmp_path, text=True).startswith("stationmaster ")
