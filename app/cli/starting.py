"""Chooses what the desk opens on. Qt is imported only once it is known that it can start."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from app.base.errors import BadInput
from app.cli.system import require_qt
from app.layout.opening import open_layout
from app.layout.reader import first_layout
from app.layout.station import Station
from app.office.folder import data_folder
from app.office.preferences import Preferences
from db.saving import RECORDS


def start_desk(
    layout: str | None,
    data: Path | None,
    lang: str | None = None,
    start: Callable[[Station], datetime] | None = None,
) -> None:
    preferences = Preferences.load(data_folder(data))
    try:
        station, timetable = open_layout(layout or preferences.layout or first_layout())
    except BadInput:
        if layout or not preferences.layout:
            raise
        preferences.layout = ""  # it has been moved or broken since
        station, timetable = open_layout(first_layout())
    if layout:
        preferences.layout = str(Path(layout).resolve()) if Path(layout).exists() else layout
    preferences.language = (lang or preferences.language).lower()
    started = start(station) if start else None
    require_qt(screen=True)
    from app.ui.shell.launch import run_desk

    has_records = (data_folder(data) / RECORDS).exists()  # release 0.1.0 did not note that it had run
    first_run = not (layout or start or preferences.has_run or has_records)
    to_the_desk = layout or start or first_run
    run_desk(
        (station, timetable) if to_the_desk else None, started, data_folder(data), preferences, first_run
    )
