"""Putting a backup in place of the records."""

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from db import copies, lock
from db.causes import explained
from db.errors import StoreError
from db.store import FILE_NAME, Store

SQLITE_MARK = b"SQLite format 3\0"


def restore(store: Store, backup: Path) -> Path:
    """Gives the place where the records that were there before are now kept."""
    with _proved(backup) as proved:
        kept = copies.place_for(store.path, "before-restore")
        copies.copy(store.path, kept)
        copies.pour(proved, store.path)
    return kept


def replace_damaged(folder: Path, backup: Path | None) -> Path:
    """With a backup, or with nothing. Gives the place where the damaged file is now kept."""
    records = folder / FILE_NAME
    with closing(lock.reserve(records)):
        if backup is None:
            return copies.set_aside(records)
        with _proved(backup) as proved:
            aside = copies.set_aside(records)
            copies.copy(proved, records)
    return aside


@contextmanager
def _proved(backup: Path) -> Iterator[Path]:
    """A copy of it that is whole and up to date. The backup itself is only read."""
    with explained(backup), TemporaryDirectory() as folder:
        trial = Path(folder) / FILE_NAME
        with backup.open("rb") as file:
            if file.read(len(SQLITE_MARK)) != SQLITE_MARK:
                raise _no_backup(backup)
        shutil.copyfile(backup, trial)
        # A data folder that was copied after a crash has its newest records here.
        if (log := Path(f"{backup}-wal")).is_file():
            shutil.copyfile(log, f"{trial}-wal")
        try:
            store = Store(trial.parent)
        except StoreError as error:
            if error.is_damage:
                raise _no_backup(backup) from error
            error.values["file"] = str(backup)
            raise
        store.close()
        if store.is_new:
            raise _no_backup(backup)
        yield trial


def _no_backup(backup: Path) -> StoreError:
    return StoreError(
        "{file} is damaged, or is not a backup of the records. Nothing has been changed.", file=str(backup)
    )
