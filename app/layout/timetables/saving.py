"""Saves an edited timetable with its station."""

import codecs
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from app.base.errors import BadInput
from app.base.files import read_bytes, write_atomically
from app.layout.drafting.keeping import LayoutOnDisk, new_home, save
from app.layout.reader import is_shipped
from app.layout.station import Station
from app.layout.timetables.timetable import (
    TIMETABLE_FILE,
    Service,
    read_timetable,
    timetable_file,
    timetable_text,
)


def save_timetable(services: Sequence[Service], layout: Path, station: Station, data: Path) -> Path:
    """Gives the layout that it is now beside: for a shipped station, a copy among the user's own."""
    if is_shipped(layout):
        layout = save(station.text, new_home(data, station.name.en), LayoutOnDisk(layout)).path
        old = None
    else:
        old = timetable_file(layout)
    if old and not _is_as_we_save_it(old, station):
        # It may hold comments, other columns or other sheets.
        names = (old.with_name(f"timetable-before-{n}{old.suffix}") for n in count(1))
        write_atomically(next(each for each in names if not each.exists()), read_bytes(old))
    write_atomically(layout.with_name(TIMETABLE_FILE), _saved(services))
    if old and old.name != TIMETABLE_FILE:
        try:
            old.unlink()
        except OSError as error:  # Excel has it open
            layout.with_name(TIMETABLE_FILE).unlink()
            cause = error.strerror or str(error)
            raise BadInput("The file cannot be written: {cause}.", cause=cause).at(old) from None
    return layout


def _saved(services: Sequence[Service]) -> bytes:
    """Excel reads Hindi only from a file that begins with the byte order mark."""
    return codecs.BOM_UTF8 + timetable_text(services).encode()


def _is_as_we_save_it(path: Path, station: Station) -> bool:
    try:
        return read_bytes(path) == _saved(read_timetable(path, station))
    except BadInput:
        return False
