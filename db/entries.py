"""Register entries: adding, finding, searching and paging."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from db.models import EntryRow, ShiftRow


@dataclass(frozen=True)
class Search:
    register: str
    text: str = ""
    closed: bool | None = None
    subject: str = ""
    since: date | None = None
    until: date | None = None
    shift: int | None = None

    @property
    def reads_all(self) -> bool:
        """No index can narrow it down."""
        return not self.subject and bool(self.text or self.since or self.until or self.closed is not None)

    def conditions(self) -> Iterator[ColumnElement[bool]]:
        # With `|| ''` SQLite cannot use an index, and reads the table straight through: five times as fast.
        yield (EntryRow.register + "" if self.reads_all else EntryRow.register) == self.register
        if self.closed is not None:
            yield EntryRow.closed == self.closed
        if self.shift is not None:
            yield EntryRow.shift_id == self.shift
        if self.subject:
            yield EntryRow.subject == self.subject.casefold()
        if self.since:
            yield EntryRow.dated >= self.since.isoformat()
        if self.until:
            yield EntryRow.dated <= self.until.isoformat()
        for word in set(self.text.casefold().split()):
            yield EntryRow.words.bool_op("GLOB")("*" + re.sub(r"[*?\[]", r"[\g<0>]", word) + "*")


def count(session: Session, search: Search, most: int | None = None) -> int:
    found = select(EntryRow.id).where(*search.conditions()).limit(most).subquery()
    return session.scalar(select(func.count()).select_from(found)) or 0


def page(
    session: Session, search: Search, offset: int, limit: int | None, newest_first: bool
) -> Sequence[EntryRow]:
    age = EntryRow.id if search.reads_all else EntryRow.serial  # both rise with each new entry
    order = age.desc() if newest_first else age.asc()
    query = select(EntryRow).where(*search.conditions()).order_by(order)
    return session.scalars(query.offset(offset).limit(limit)).all()


def each(session: Session, search: Search) -> Iterator[EntryRow]:
    """Oldest first, with only a few hundred in memory at a time."""
    query = select(EntryRow).where(*search.conditions()).order_by(EntryRow.serial)
    yield from session.scalars(query.execution_options(yield_per=500))


def numbered(session: Session, register: str, serial: int) -> EntryRow | None:
    return session.scalar(select(EntryRow).where(EntryRow.register == register, EntryRow.serial == serial))


def of_shift(session: Session, register: str, subject: str, shift: int) -> Sequence[EntryRow]:
    """One shift's entries on a subject, newest first."""
    query = select(EntryRow).where(
        EntryRow.register == register, EntryRow.subject == subject.casefold(), EntryRow.shift_id == shift
    )
    return session.scalars(query.order_by(EntryRow.serial.desc())).all()


def latest(session: Session, register: str, subject: str, station: str) -> EntryRow | None:
    query = select(EntryRow).join(ShiftRow)
    query = query.where(
        EntryRow.register == register, EntryRow.subject == subject.casefold(), ShiftRow.station == station
    )
    return session.scalar(query.order_by(EntryRow.serial.desc()).limit(1))


def add(session: Session, register: str, shift: int) -> EntryRow:
    highest = session.scalar(select(func.max(EntryRow.serial)).where(EntryRow.register == register))
    entry = EntryRow(register=register, serial=(highest or 0) + 1, shift_id=shift)
    session.add(entry)
    session.flush()
    return entry


def serials(session: Session, register: str, shift: int) -> list[int]:
    """Of the entries that a shift opened, in order."""
    query = select(EntryRow.serial).where(EntryRow.register == register, EntryRow.shift_id == shift)
    return list(session.scalars(query.order_by(EntryRow.serial)))
