from contextlib import contextmanager

from PySide6.QtWidgets import QApplication

from app.layout.opening import open_layout
from app.office.office import Office
from app.office.preferences import Preferences
from app.ui.common.theme import apply_theme
from app.ui.shell.opening import open_desk
from tests.ui.desk.hand import Hand


@contextmanager
def drill_open(qtbot, data, title, mode):
    with desk_open(qtbot, data, layout=None) as hand:
        hand.begin(title, mode)
        yield hand


@contextmanager
def desk_open(qtbot, data, layout="katra", started=None, first_run=False):
    """As `stationmaster LAYOUT --data DATA` opens it; with no layout, on the start screen."""
    apply_theme(QApplication.instance())
    preferences = Preferences.load(data)
    preferences.sound = False
    with Office(data) as office:
        desk = open_desk(office, layout and open_layout(layout), started, preferences, first_run=first_run)
        try:
            yield Hand(qtbot, desk, office)
        finally:
            desk.close()
            desk.deleteLater()
