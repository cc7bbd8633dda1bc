"""Opening the file, transactions, and plain words for whatever SQLite reports."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, create_engine, event
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from db import schema
from db.errors import StoreError

FILE_NAME = "records.sqlite3"


class Store:
    def __init__(self, folder: Path, patience: float = 5.0) -> None:
        """`patience` is the seconds to wait for another program that is writing."""
        self.path = folder / FILE_NAME
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StoreError(
                "The data folder {folder} cannot be made: {cause}.",
                folder=str(folder),
                cause=error.strerror or str(error),
            ) from error
        self._engine = create_engine(
            URL.create("sqlite", database=str(self.path.absolute())),
            # The driver's own transactions leave out schema changes and reads; `_begin` covers them.
            connect_args={"isolation_level": None, "timeout": patience},
        )
        event.listen(self._engine, "connect", _configure)
        event.listen(self._engine, "begin", _begin)
        self._writer = self._engine.execution_options(writing=True)
        try:
            self._prepare()
        except StoreError:
            self.close()
            raise

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with self._explained(), Session(self._engine) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction: on the disk when the block ends, or not there at all."""
        with self._explained(), Session(self._writer) as session, session.begin():
            yield session

    def _prepare(self) -> None:
        with self.reading() as session:
            connection = session.connection()
            if connection.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
                raise self._damaged()
            if not schema.needs_upgrade(connection, self.path):
                return
        with self._explained(), closing(self._engine.raw_connection()) as raw:
            # A write-ahead log costs one flush a commit, and lets an export read while the desk writes.
            raw.cursor().execute("PRAGMA journal_mode = WAL").close()
        with self.writing() as session:
            schema.upgrade(session.connection())

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except DBAPIError as error:
            raise self._explain(error.orig or error) from error
        except sqlite3.Error as error:
            raise self._explain(error) from error
        except json.JSONDecodeError as error:
            raise self._damaged() from error

    def _explain(self, error: BaseException) -> StoreError:
        file = str(self.path)
        match getattr(error, "sqlite_errorcode", 0) & 0xFF:
            case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
                return self._damaged()
            case sqlite3.SQLITE_FULL:
                return StoreError(
                    "The disk is full, so nothing more can be saved in {file}. Earlier records are safe.",
                    file=file,
                )
            case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
                return StoreError("Another program is writing to {file}. Close it and try again.", file=file)
            case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
                return StoreError(
                    "The records in {file} cannot be written to. "
                    "Make the file and its folder writable, or choose another data folder.",
                    file=file,
                )
        return StoreError("The records in {file} cannot be used: {cause}.", file=file, cause=str(error))

    def _damaged(self) -> StoreError:
        return StoreError(
            "The records in {file} are damaged, and have been left as they are. "
            "Put a good copy in their place, or move the file away to start afresh.",
            file=str(self.path),
        )


def _configure(connection: sqlite3.Connection, _record: object) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA synchronous = FULL")


def _begin(connection: Connection) -> None:
    # A writer locks before it reads, so that two programs cannot take the same serial number.
    writing = connection.get_execution_options().get("writing")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN")
