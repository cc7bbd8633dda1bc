"""Whole copies of the records. SQLite makes them, so one is whole even while another program writes."""

import sqlite3
from contextlib import closing, suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from db.causes import explained
from db.saving import BACKUPS, COMPANIONS, SUFFIX, replacing

__all__ = ["COMPANIONS", "FOLDER", "SUFFIX", "copy", "place_for", "pour", "set_aside"]

FOLDER = BACKUPS


def copy(source: Path, out: Path) -> None:
    """`out` is one file that needs no other, and is replaced only by a complete copy."""
    with (
        explained(out),
        replacing(out, is_backup=True) as draft,
        closing(sqlite3.connect(source)) as records,
        closing(sqlite3.connect(draft)) as made,
    ):
        records.backup(made)
        made.execute("PRAGMA journal_mode = DELETE")


def pour(source: Path, into: Path) -> None:
    """Replaces what `into` holds, in one transaction."""
    with explained(into), closing(sqlite3.connect(source)) as new, closing(sqlite3.connect(into)) as old:
        # A copy would wait for ever for another writer; this gives up, and says why.
        old.executescript("BEGIN IMMEDIATE; ROLLBACK")
        new.backup(old)


def place_for(records: Path, occasion: str) -> Path:
    """A name not yet taken, in the folder of backups beside the records."""
    folder, stem = records.parent / FOLDER, f"{datetime.now():%Y-%m-%d-%H%M%S}-{occasion}"
    with explained(folder):
        folder.mkdir(exist_ok=True)
    names = (folder / f"{stem}{f'-{n}' if n > 1 else ''}{SUFFIX}" for n in count(1))
    return next(each for each in names if not each.exists())


def set_aside(records: Path) -> Path:
    """Moves a damaged file out of the way with its log, which must never be applied to another."""
    aside = place_for(records, "damaged")
    with explained(records):
        for ending in (*COMPANIONS, ""):
            with suppress(FileNotFoundError):
                Path(f"{records}{ending}").rename(f"{aside}{ending}")
    return aside
