"""Markup, a template or a formula, typed anywhere, stays as it was typed in every window."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import Qt as GuiQt
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QApplication, QLabel, QTableWidget, QTextEdit, QWidget

from app.layout.reader import find_layout
from app.office.preferences import Preferences
from app.shift.commands import Enter
from tests.ui.desk.opening import desk_open

TYPED = "=1+1 <b>Zed</b> {{x}} {y} &amp;"


def rendered(text, format=Qt.TextFormat.AutoText):
    is_rich = format == Qt.TextFormat.RichText or (
        format == Qt.TextFormat.AutoText and GuiQt.mightBeRichText(text)
    )
    if not is_rich:
        return text
    document = QTextDocument()
    document.setHtml(text)
    return document.toPlainText()


def on_screen():
    for window in filter(QWidget.isVisible, QApplication.topLevelWidgets()):
        for each in window.findChildren(QWidget):
            yield rendered(each.toolTip())
            if isinstance(each, QLabel):
                yield rendered(each.text(), each.textFormat())
            elif isinstance(each, QTextEdit):
                yield each.toPlainText()
            elif isinstance(each, QTableWidget):
                items = (each.item(row, 0) for row in range(each.rowCount()))
                yield from (rendered(item.toolTip()) for item in items if item)


def assert_it_stays_text(least):
    shown = [each for each in on_screen() if "Zed" in each]
    assert [each for each in shown if each.count("Zed") != each.count(TYPED)] == [] and len(shown) >= least


def test_names_and_entries_stay_text(qtbot, tmp_path):
    shipped = find_layout("katra")
    text = re.sub(r'name = \["[^]]*\]', f'name = "{TYPED}"', shipped.read_text(encoding="utf-8"))
    (tmp_path / "layout.toml").write_text(text, encoding="utf-8")
    timetable = f"train,name,type,from,to,arrive,depart\n1,{TYPED},express,tikri,ayodhya,10:25,10:30\n"
    (tmp_path / "timetable.csv").write_text(timetable, encoding="utf-8")
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        desk = hand.desk
        desk.preferences.trainee = hand.office.add_trainee(TYPED).id
        desk.go_to(str(tmp_path))
        hand.sit()
        hand.hear("Is line clear")
        assert desk.controller.give(Enter("failures", None, {"gear": "S6", "remarks": TYPED})) is None
        desk.controller.give(Enter("failures", TYPED, {"remarks": "refused, and quoted in the reason"}))
        desk.session.open_instructor()
        desk.papers.open_register()
        desk.papers.write_form("T/369(3b)")
        desk.papers.dialog.write({"signal": TYPED})
        assert_it_stays_text(least=4)
        assert hand.office.entries("failures")[0].values["remarks"] == TYPED
        desk.show_start()
        assert_it_stays_text(least=1)
        desk.finish()
        desk.side_windows.open_trainees()
        assert_it_stays_text(least=1)
    assert Preferences.load(tmp_path).layout == str(tmp_path)
