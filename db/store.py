"""Opening the file, and transactions."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, create_engine, event
from sqlalchemy.orm import Session

from db import copies, lock, schema
from db.causes import damaged, explained, unwritable
from db.errors import StoreError
from db.saving import RECORDS

FILE_NAME = RECORDS


class Store:
    def __init__(self, folder: Path, patience: float = 5.0, for_desk: bool = False) -> None:
        """`patience` is the seconds to wait for another program that is writing. Only one may be a desk."""
        self.path = folder / FILE_NAME
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StoreError(
                "The data folder {folder} cannot be made: {cause}.",
                folder=str(folder),
                cause=error.strerror or str(error),
            ) from error
        # SQLite would open it, and leave a read-only log that stops it being written even once it is mended.
        if os.access(self.path, os.F_OK) and not os.access(self.path, os.W_OK):
            raise unwritable(self.path)
        self._lock = lock.reserve(self.path) if for_desk else None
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
        if self._lock:
            self._lock.close()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with explained(self.path), Session(self._engine) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction: on the disk when the block ends, or not there at all."""
        with explained(self.path), Session(self._writer) as session, session.begin():
            yield session

    def _prepare(self) -> None:
        with self.reading() as session:
            connection = session.connection()
            if connection.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
                raise damaged(self.path)
            revision = schema.revision_of(connection, self.path)
        self.is_new = revision is None
        if revision not in (None, schema.CURRENT):
            copies.copy(self.path, copies.place_for(self.path, f"before-upgrade-from-{revision}"))
        with explained(self.path), closing(self._engine.raw_connection()) as raw:
            # A write-ahead log costs one flush a commit, and lets an export read while the desk writes.
            raw.cursor().execute("PRAGMA journal_mode = WAL").close()
        if revision != schema.CURRENT:
            with self.writing() as session:
                (schema.create if self.is_new else schema.upgrade)(session.connection())


def _configure(connection: sqlite3.Connection, _record: object) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA synchronous = FULL")


def _begin(connection: Connection) -> None:
    # A writer locks before it reads, so that two programs cannot take the same serial number.
    writing = connection.get_execution_options().get("writing")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN")
