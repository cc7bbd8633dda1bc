"""The one way in to the stored records."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from sqlalchemy.orm import Session

from app.base.text import Name
from app.office import book
from app.office.clerk import Clerk
from app.office.errors import as_bad_input
from app.office.folder import data_folder
from app.office.records import EVERYTHING, Entry, Filter, ShiftRecord, StoredShift
from app.rules.registers import find_register, one_line
from db import entries, issued, shifts
from db.models import ShiftRow
from db.store import Store
from forms.catalogue import find_form


class Office:
    def __init__(self, data: Path | None) -> None:
        with as_bad_input():
            self._store = Store(data_folder(data))
        self.path = self._store.path
        self.shift_on_duty: int | None = None

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def begin(self, record: ShiftRecord) -> Clerk:
        with self._writing() as session:
            row = ShiftRow(
                station=record.station,
                name_en=record.name.en,
                name_hi=record.name.hi,
                layout=record.layout,
                timetable=record.timetable,
                started=record.started,
                seed=record.seed,
                reached=0,
            )
            session.add(row)
            session.flush()
            shift = row.id
        self.shift_on_duty = shift
        return Clerk(self._store, shift, record, 0)

    def last_shift(self, station: str) -> StoredShift | None:
        with self._reading() as session:
            row = shifts.last(session, station)
            if row is None:
                return None
            name = Name(row.name_en, row.name_hi)
            record = ShiftRecord(row.station, name, row.layout, row.timetable, row.started, row.seed)
            commands, events = shifts.commands(session, row.id), shifts.events(session, row.id)
            return StoredShift(row.id, record, commands, events, row.reached)

    def resume(self, stored: StoredShift) -> Clerk:
        self.shift_on_duty = stored.id
        return Clerk(self._store, stored.id, stored.record, stored.reached)

    def entries(
        self,
        register: str,
        wanted: Filter = EVERYTHING,
        *,
        offset: int = 0,
        limit: int | None = None,
        newest_first: bool = False,
    ) -> list[Entry]:
        definition = find_register(register)
        with self._reading() as session:
            rows = entries.page(session, _search(register, wanted), offset, limit, newest_first)
            return [book.read(definition, row) for row in rows]

    def each_entry(self, register: str, wanted: Filter = EVERYTHING) -> Iterator[Entry]:
        """Oldest first, without holding them all in memory."""
        definition = find_register(register)
        with self._reading() as session:
            for row in entries.each(session, _search(register, wanted)):
                yield book.read(definition, row)

    def count_entries(self, register: str, wanted: Filter = EVERYTHING) -> int:
        with self._reading() as session:
            return entries.count(session, _search(register, wanted))

    def entry(self, register: str, serial: int) -> Entry | None:
        definition = find_register(register)
        with self._reading() as session:
            row = entries.numbered(session, definition.name, serial)
            return book.read(definition, row) if row else None

    def reference(self, register: str, serial: int) -> str:
        """How an `Enter` names this entry, so that it is not taken for points of the same number."""
        return f"No.{serial}" if self.count_entries(register, Filter(gear=str(serial))) else str(serial)

    def issued_forms(self) -> list[tuple[str, dict[str, str]]]:
        """Each form's name and values, its serial number among them, in the order of issue."""
        with self._reading() as session:
            return [(form.name, form.fields) for form in issued.forms(session)]

    def next_serial(self, form_name: str) -> int:
        with self._reading() as session:
            return issued.next_serial(session, find_form(form_name).name)

    def issue_form(self, name: str, values: Mapping[str, str]) -> dict[str, str]:
        """Stores a form filled outside a shift, and gives its values with the serial number that it took."""
        with self._writing() as session:
            blank = find_form(name)
            return issued.add(session, blank.name, blank.as_written(values)).fields

    @contextmanager
    def _reading(self) -> Iterator[Session]:
        with as_bad_input(), self._store.reading() as session:
            yield session

    @contextmanager
    def _writing(self) -> Iterator[Session]:
        with as_bad_input(), self._store.writing() as session:
            yield session


def _search(register: str, wanted: Filter) -> entries.Search:
    return entries.Search(
        find_register(register).name,
        one_line(wanted.text),
        wanted.closed,
        one_line(wanted.gear),
        wanted.since,
        wanted.until,
    )
