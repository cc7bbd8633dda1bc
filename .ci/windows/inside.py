"""Runs under Wine, in the installed Python: `inside.py tour PICTURES NAME LANGUAGE`, `icon` or `sound`."""

import sys
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QPoint
from PySide6.QtGui import QFontInfo
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton, QToolTip

from app.layout.opening import open_layout
from app.office.folder import data_folder
from app.office.preferences import Preferences
from app.ui.common.widgets import message
from app.ui.hardware.lettering import Label
from app.ui.hardware.sound import Sounds, find_player
from app.ui.shell.frame import Frame
from app.ui.shell.launch import start_application
from app.ui.shell.menus import HELP
from app.ui.shell.opening import moved_in
from app.ui.shell.shortcut import make_shortcut
from forms.fonts import FAMILIES


def tour(pictures, name, language):
    def look(what, window):
        QTest.qWait(500)
        print(f"{name}-{what}", flush=True)  # asks for a photograph
        while not Path(pictures, f"{name}-{what}.png").exists():
            QTest.qWait(100)
        assert window.size().boundedTo(room) == window.size(), f"{what}: {window.size()} exceeds {room}"
        for each in filter(lambda each: each.isVisible(), QApplication.allWidgets()):
            assert QFontInfo(each.font()).family() in FAMILIES, (each, each.font())

    preferences = Preferences(language=language, sound=False)
    room = start_application(preferences).primaryScreen().availableSize()
    assert room.width() >= 1366, f"scaling leaves only {room}"
    assert Label("KATRA", 20, bold=True).width > Label("KATRA", 20).width, "bold is lost"
    layout = open_layout("katra")
    frame = Frame(layout[0], preferences)
    frame.appear()
    with (
        TemporaryDirectory() as folder,
        moved_in(frame, layout, datetime(2026, 1, 1, 10), Path(folder), preferences) as desk,
    ):
        desk.pause()
        QTest.qWait(500)
        button = desk.findChild(QToolButton, "shift")
        button.menu().popup(button.mapToGlobal(button.rect().bottomLeft()))
        QTest.qWait(500)
        QToolTip.showText(frame.mapToGlobal(QPoint(60, 90)), str(HELP[-1]), frame, msecShowTime=60_000)
        look("menu", frame)
        button.menu().close()
        QToolTip.hideText()
        register = desk.papers.open_register()
        box = message(register, "Station Master", str(HELP[0]))
        look("register", register)
        box.close()
        register.close()
        desk.papers.write_form("T/369(3b)")
        look("form", frame)
        desk.papers.close()
        desk.show_start()
        look("start", frame)
        frame.close()


def icon():
    start_application(Preferences())
    make_shortcut(data_folder(None))


def sound():
    start_application(Preferences())
    assert find_player(), "Qt finds no loudspeaker"
    sounds = Sounds()
    sounds.bell("2")
    QTest.qWait(3000)


if __name__ == "__main__":
    {"tour": tour, "icon": icon, "sound": sound}[sys.argv[1]](*sys.argv[2:])
