"""Starts the program. The panel is drawn before the railway, the examiner and the records are loaded."""

import gc
from datetime import datetime
from pathlib import Path

from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QApplication

from app.layout.station import Station
from app.office.preferences import Preferences
from app.ui.common.language import speak
from app.ui.common.scaling import limit_scaling
from app.ui.common.theme import apply_theme
from app.ui.hardware.shapes import show_shapes
from app.ui.shell.frame import Frame
from app.ui.shell.icon import draw_icon
from app.version import __version__
from forms.fonts import platform_arguments


def the_application() -> QApplication:
    running = QApplication.instance()
    if isinstance(running, QApplication):
        return running
    limit_scaling()
    return QApplication(["stationmaster", *platform_arguments()])


def start_application(preferences: Preferences) -> QApplication:
    """With the look, the language and the icon that every window has."""
    application = the_application()
    application.setApplicationVersion(__version__)
    application.setWindowIcon(QIcon(QPixmap.fromImage(draw_icon())))
    speak("hi" if preferences.language == "hi" else "en")
    show_shapes(preferences.shapes)
    apply_theme(application, application.primaryScreen().availableSize().height())
    return application


def run_desk(
    layout: tuple[Station, str] | None,
    started: datetime | None,
    folder: Path,
    preferences: Preferences,
    first_run: bool = False,
) -> None:
    application = start_application(preferences)
    frame = Frame(layout[0] if layout else None, preferences)
    frame.appear()
    from app.ui.shell.opening import moved_in

    with moved_in(frame, layout, started, folder, preferences, first_run):
        settle()
        if frame.isVisible():
            application.exec()


def settle() -> None:
    """What has been loaded stays for good. Looking through it for rubbish would stall the desk at times."""
    gc.freeze()
    gc.enable()
