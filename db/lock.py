"""Keeps a second desk off the same records: both would take up the same shift, and spoil its record."""

import sqlite3
from pathlib import Path

from db.causes import code_of, explained
from db.errors import StoreError
from db.saving import LOCK


def reserve(records: Path) -> sqlite3.Connection:
    """Held until it is closed. The system drops it when its holder dies, so none is ever left behind."""
    with explained(records):
        lock = sqlite3.connect(records.with_name(LOCK), timeout=0, isolation_level=None)
        try:
            lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            lock.close()
            if code_of(error) != sqlite3.SQLITE_BUSY:
                raise
            raise StoreError(
                "Station Master is already open with the records in {folder}. "
                "Go on in that window, or close it and start again.",
                folder=str(records.parent),
            ) from error
    return lock
