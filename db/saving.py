"""The one way in which a file is saved or exported: whole or not at all, and never over any records.

Records are known by their name and their content, so those of another data folder are safe too.
It uses only the standard library, so that every other package can import it.
"""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from db.errors import StoreError

RECORDS = "records.sqlite3"
LOCK = "desk.lock"
BACKUPS = "backups"
SUFFIX = ".sqlite3"
COMPANIONS = ("-wal", "-shm", "-journal")  # SQLite's, beside a database


@contextmanager
def replacing(path: Path, is_backup: bool = False) -> Iterator[Path]:
    """Gives a draft to write, which then takes the place of `path`. Raises OSError or StoreError."""
    target = Path(os.path.realpath(path))  # a link stays, and the file behind it is replaced
    if any(_is_kept(each, is_backup) for each in (path, target)):
        raise StoreError(
            "{file} is kept for the records themselves, or for a backup of them. Choose another name.",
            file=str(path),
        )
    if path.exists() and not path.is_file():  # a pipe or a device can only be written to
        with TemporaryDirectory() as folder, path.open("wb") as device:
            yield (draft := Path(folder) / "draft")
            device.write(draft.read_bytes())
        return
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".{os.urandom(6).hex()}.draft")  # on the same disk, for the rename
    draft.touch(exist_ok=False)
    try:
        yield draft
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no old file, and a pen drive has no permissions
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _is_kept(path: Path, is_backup: bool) -> bool:
    """A backup may take a new name anywhere, or replace one that the user made himself."""
    name = path.name.partition(":")[0].rstrip(". ").casefold()  # Windows reads all of these as one name
    for ending in COMPANIONS:
        if name.endswith(ending):
            return _is_kept(path.parent / path.name[: len(name) - len(ending)], is_backup=False)
    if name == LOCK:
        return path.with_name(RECORDS).exists()
    if is_backup:
        ours = path.parent.name.casefold() == BACKUPS and (path.parent.parent / RECORDS).exists()
        return path.exists() and (ours or name == RECORDS)
    return name == RECORDS or (path.is_file() and (name.endswith(SUFFIX) or _is_database(path)))


def _is_database(path: Path) -> bool:
    """SQLite must do the looking: closing a file of our own would drop this program's locks on it."""
    import sqlite3  # most runs replace no file

    try:
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as database:
            return bool(database.execute("PRAGMA page_count").fetchone()[0])
    except sqlite3.Error as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_CORRUPT
