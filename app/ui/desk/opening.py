"""Opens the records, and the desk on them."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QApplication

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.station import Station
from app.office.office import Office
from app.office.preferences import Preferences
from app.ui.desk.duties import take_up
from app.ui.desk.safekeeping import open_records
from app.ui.desk.window import Desk
from app.ui.frame import Frame
from app.ui.mishaps import Mishaps
from app.ui.panel.view import PanelWidget
from app.ui.widgets import message


def open_desk(
    office: Office,
    layout: tuple[Station, str] | None,
    started: datetime | None,
    preferences: Preferences,
    panel: PanelWidget | None = None,
) -> Desk:
    """At this station, with its timetable; with none, on the start screen."""
    desk = Desk(office, preferences)
    if layout:
        duty, news = take_up(office, *layout, started, desk.trainee)
        desk.sit_down(duty, panel)
        desk.desktop.tell(news)
        desk.sitting.begin()
    else:
        desk.show_start()
    preferences.has_run = True
    preferences.save()
    return desk


@contextmanager
def moved_in(
    frame: Frame,
    layout: tuple[Station, str] | None,
    started: datetime | None,
    folder: Path,
    preferences: Preferences,
) -> Iterator[Desk]:
    # Opened from an icon, there is no terminal to read.
    can_ask = QApplication.platformName() != "offscreen"
    office = open_records(folder, frame) if can_ask else Office(folder, for_desk=True)
    with office, Mishaps(folder) as mishaps:
        try:
            desk = open_desk(office, layout, started, preferences, frame.panel)
        except Exception as error:
            why = mishaps.describe(error)
            if can_ask:
                message(frame, tr("The desk cannot be opened"), why).exec()
            raise BadInput("{cause}", cause=why) from error
        mishaps.happened.connect(desk.pause)
        frame.house(desk)
        yield desk
