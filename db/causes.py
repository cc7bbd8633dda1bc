"""Plain words for whatever SQLite reports."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy.exc import DBAPIError

from db.errors import StoreError


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except DBAPIError as error:
        raise _explain(error.orig or error, path) from error
    except sqlite3.Error as error:
        raise _explain(error, path) from error
    except json.JSONDecodeError as error:
        raise damaged(path) from error
    except OSError as error:
        raise _unusable(path, error.strerror or str(error)) from error


def code_of(error: BaseException) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def damaged(path: Path) -> StoreError:
    error = StoreError(
        "The records in {file} are damaged, and have been left as they are. "
        "Put a good copy in their place, or move the file away to start afresh.",
        file=str(path),
    )
    error.is_damage = True
    return error


def unwritable(path: Path) -> StoreError:
    return StoreError(
        "The records in {file} cannot be written to. "
        "Make the file and its folder writable, or choose another data folder.",
        file=str(path),
    )


def _explain(error: BaseException, path: Path) -> StoreError:
    file = str(path)
    match code_of(error):
        case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
            return damaged(path)
        case sqlite3.SQLITE_FULL:
            return StoreError(
                "The disk is full, so nothing more can be saved in {file}. Earlier records are safe.",
                file=file,
            )
        case sqlite3.SQLITE_IOERR:  # also what a full disk gives, where the write-ahead log cannot be begun
            return StoreError(
                "The disk that holds {file} is full, faulty or no longer there. Earlier records are safe.",
                file=file,
            )
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
            return StoreError("Another program is writing to {file}. Close it and try again.", file=file)
        case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
            return unwritable(path)
    return _unusable(path, str(error))


def _unusable(path: Path, cause: str) -> StoreError:
    return StoreError("The records in {file} cannot be used: {cause}.", file=str(path), cause=cause)
