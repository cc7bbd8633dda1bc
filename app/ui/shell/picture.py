"""The whole desk as a picture, with no screen."""

from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QBuffer, QSize, Qt, qInstallMessageHandler
from PySide6.QtGui import QImageWriter

from app.base.files import write_file
from app.layout.station import Station
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.shift.commands import Command
from app.shift.parser import Wait
from app.shift.script import Script
from app.ui.common.theme import apply_theme
from app.ui.shell.launch import settle, the_application
from app.ui.shell.window import MainWindow

SMALLEST_DESK = QSize(1280, 680)


def save_picture(
    station: Station,
    timetable: str,
    started: datetime,
    script: Script,
    size: tuple[int, int],
    out: Path,
    outside: bool = False,
) -> None:
    wanted = QSize(*size)
    # Under the smallest desk, it is drawn at that size and reduced.
    drawn = wanted * max(1, SMALLEST_DESK.width() / size[0], SMALLEST_DESK.height() / size[1])
    qInstallMessageHandler(lambda *_: None)  # with no screen, Qt remarks on what it cannot do for a window
    application = the_application()
    apply_theme(application, drawn.height())
    with TemporaryDirectory() as folder, Office(Path(folder)) as office:
        duty = Duty.begin(office, station, timetable, started)
        desk = MainWindow(office, Preferences(sound=False))
        desk.open_shift(duty)
        settle()
        for _, step in script:
            if isinstance(step, Wait):
                desk.controller.pass_time(round(step.seconds * 1000))
            elif isinstance(step, Command):
                desk.controller.give(step)
        desk.controller.look()
        if outside:
            desk.desk_screen.stage.show_yard(True)
        else:
            desk.desk_screen.stage.setCurrentWidget(desk.desk_screen.panel)
        for board in (desk.desk_screen.panel, *desk.desk_screen.instruments.values()):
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
    write_file(out, bytes(buffer.data().data()))
