from contextlib import contextmanager

from PySide6.QtWidgets import QApplication

from app.layout.opening import open_layout
from app.office.office import Office
from app.office.preferences import Preferences
from app.ui.launch import open_desk
from app.ui.theme import apply_theme
from tests.ui.desk.hand import Hand


@contextmanager
def desk_open(qtbot, data, layout="katra", started=None):
    """As `stationmaster --data DATA` opens it."""
    apply_theme(QApplication.instance())
    station, timetable = open_layout(layout)
    preferences = Preferences.load(data)
    preferences.sound = False
    with Office(data) as office:
        desk = open_desk(office, station, timetable, started, preferences)
        try:
            yield Hand(qtbot, desk)
        finally:
            desk.close()
            desk.deleteLater()
