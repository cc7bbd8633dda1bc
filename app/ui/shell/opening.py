"""Opens the records, and the desk on them."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.station import Station
from app.office.office import Office
from app.office.preferences import Preferences
from app.training.lessons.chapters import first_lesson
from app.ui.common.duties import take_up
from app.ui.common.widgets import message
from app.ui.panel.view import PanelWidget
from app.ui.shell.backup import open_records
from app.ui.shell.error_handler import ErrorHandler
from app.ui.shell.frame import Frame
from app.ui.shell.window import MainWindow


def open_desk(
    office: Office,
    layout: tuple[Station, str] | None,
    started: datetime | None,
    preferences: Preferences,
    panel: PanelWidget | None = None,
    first_run: bool = False,
) -> MainWindow:
    """At this station, with its timetable; with none, on the start screen. A first run is a lesson."""
    desk = MainWindow(office, preferences)
    if first_run:
        desk.begin_lesson(first_lesson(), panel)
    elif layout:
        duty, news, left_behind = take_up(office, *layout, started, desk.trainee)
        desk.open_shift(duty, panel)
        desk.desk_screen.tell(news)
        desk.session.begin()
        if left_behind:  # once the main window is up, or it would be covered
            QTimer.singleShot(0, desk, partial(desk.side_windows.open_stored_shift, left_behind))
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
    first_run: bool = False,
) -> Iterator[MainWindow]:
    # Opened from an icon, there is no terminal to read.
    can_ask = QApplication.platformName() != "offscreen"
    office = open_records(folder, frame) if can_ask else Office(folder, for_desk=True)
    with office, ErrorHandler(folder) as errors:
        try:
            desk = open_desk(office, layout, started, preferences, frame.panel, first_run)
        except Exception as error:
            why = errors.describe(error)
            if can_ask:
                message(frame, tr("The desk cannot be opened"), why).exec()
            failure = BadInput("{cause}", cause=why)
            failure.was_shown = can_ask
            raise failure from error
        errors.happened.connect(desk.pause)
        frame.house(desk)
        yield desk
