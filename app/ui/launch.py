"""Opens the desk, on a screen or into a picture."""

import gc
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QBuffer, QSize, Qt, qInstallMessageHandler
from PySide6.QtGui import QIcon, QImageWriter, QPixmap
from PySide6.QtWidgets import QApplication

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.station import Station
from app.office.duty import Duty
from app.office.folder import data_folder
from app.office.office import Office
from app.office.preferences import Preferences
from app.shift.commands import Command
from app.shift.parser import Wait
from app.shift.script import Script
from app.ui.desk.duties import take_up
from app.ui.desk.safekeeping import open_records
from app.ui.desk.window import Desk
from app.ui.hardware.shapes import show_shapes
from app.ui.icon import draw_icon
from app.ui.language import speak
from app.ui.mishaps import Mishaps
from app.ui.theme import apply_theme
from app.ui.widgets import message
from app.version import __version__

SMALLEST_DESK = QSize(1280, 680)


def _application() -> QApplication:
    running = QApplication.instance()
    return running if isinstance(running, QApplication) else QApplication(["stationmaster"])


def open_desk(
    office: Office, layout: tuple[Station, str] | None, started: datetime | None, preferences: Preferences
) -> Desk:
    """At this station, with its timetable; with none, on the start screen."""
    desk = Desk(office, preferences)
    if layout:
        duty, news = take_up(office, *layout, started, desk.trainee)
        desk.sit_down(duty)
        desk.desktop.tell(news)
        desk.sitting.begin()
    else:
        desk.show_start()
    preferences.has_run = True
    preferences.save()
    return desk


def start_application(preferences: Preferences) -> QApplication:
    """With the look, the language and the icon that every window has."""
    application = _application()
    application.setApplicationVersion(__version__)
    application.setWindowIcon(QIcon(QPixmap.fromImage(draw_icon())))
    speak("hi" if preferences.language == "hi" else "en")
    show_shapes(preferences.shapes)
    apply_theme(application, application.primaryScreen().availableSize().height())
    return application


def run_desk(
    layout: tuple[Station, str] | None, started: datetime | None, data: Path | None, preferences: Preferences
) -> None:
    application, folder = start_application(preferences), data_folder(data)
    # Opened from an icon, there is no terminal to read.
    can_ask = application.platformName() != "offscreen"
    office = open_records(folder) if can_ask else Office(folder, for_desk=True)
    with office, Mishaps(folder) as mishaps:
        try:
            desk = open_desk(office, layout, started, preferences)
        except Exception as error:
            why = mishaps.describe(error)
            if can_ask:
                message(None, tr("The desk cannot be opened"), why).exec()
            raise BadInput("{cause}", cause=why) from error
        mishaps.happened.connect(desk.pause)
        if not desk.places.put_back(desk):
            desk.resize(application.primaryScreen().availableSize())
            desk.setWindowState(Qt.WindowState.WindowMaximized)
        desk.show()
        settle()
        application.exec()


def settle() -> None:
    """What has been loaded stays for good. Looking through it for rubbish would stall the desk at times."""
    gc.freeze()
    gc.enable()


def save_picture(
    station: Station, timetable: str, started: datetime, script: Script, size: tuple[int, int], out: Path
) -> None:
    wanted = QSize(*size)
    # Under the smallest desk, it is drawn at that size and reduced.
    drawn = wanted * max(1, SMALLEST_DESK.width() / size[0], SMALLEST_DESK.height() / size[1])
    qInstallMessageHandler(lambda *_: None)  # with no screen, Qt remarks on what it cannot do for a window
    application = _application()
    apply_theme(application, drawn.height())
    with TemporaryDirectory() as folder, Office(Path(folder)) as office:
        duty = Duty.begin(office, station, timetable, started)
        desk = Desk(office, Preferences(sound=False))
        desk.sit_down(duty)
        for _, step in script:
            if isinstance(step, Wait):
                desk.watch.pass_time(round(step.seconds * 1000))
            elif isinstance(step, Command):
                desk.watch.give(step)
        desk.watch.look()
        for board in (desk.desktop.panel, *desk.desktop.instruments.values()):
            board.set_flashing(False)
        desk.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        desk.resize(drawn)
        desk.show()
        application.processEvents()
        picture = desk.grab().toImage()
        desk.close()
    smooth = Qt.TransformationMode.SmoothTransformation
    picture = picture.scaled(wanted, Qt.AspectRatioMode.IgnoreAspectRatio, smooth)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(picture)
    try:
        out.write_bytes(buffer.data().data())
    except OSError as error:
        cause = error.strerror or str(error)
        raise BadInput("The file cannot be written: {cause}.", cause=cause).at(out) from None
