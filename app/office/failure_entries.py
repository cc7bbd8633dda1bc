"""What a failure puts in the Signal Failure Register, and what it only offers to the Station Master.

All of it keeps to one shift's entries: another shift's S6 is another failure, whatever its clock said.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from app.base.talk.parties import Party, Staff
from app.base.text import Name, tr
from app.office import book
from app.office.failures import LATE, Failure
from app.office.records import SEPARATOR, with_items
from app.rules.register_list import FAILURES, detained_item, told_item
from app.rules.registers import one_line, stamp
from db import entries
from db.models import EntryRow

SIGNATURE = "maintainer_signature"


@dataclass(frozen=True)
class FailureEntries:
    shift: int
    started: datetime

    def fill_maintainers_columns(self, session: Session, gear: str, failure: Failure, time: int) -> None:
        rows = entries.of_shift(session, FAILURES.name, gear, self.shift)
        if not rows or any(_is_signed_for(row, failure) for row in rows):
            return
        written = book.standing(rows[0])
        if written.get(SIGNATURE):
            return
        values = {}
        if failure.arrived is not None and "arrived" not in written:
            values["arrived"] = self._stamp(failure.arrived)
        if failure.memo and failure.ended is not None:
            if written["failed"] > self._stamp(failure.ended + LATE):
                return
            values["cause"] = one_line(str(failure.memo.cause))
            values["repair"] = one_line(str(failure.memo.repair))
            values[SIGNATURE] = tr("Signal Maintainer")
        book.write(FAILURES, rows[0], values, self.shift, time)

    def add_authority(self, session: Session, gear: str, failure: Failure, time: int) -> None:
        rows = entries.of_shift(session, FAILURES.name, gear, self.shift)
        if not rows or rows[0].closed:
            return
        written = book.standing(rows[0])
        if written.get(SIGNATURE) and not failure.memo:
            return  # that entry is for an earlier failure, already repaired
        authorities = with_items(written.get("authorities", ""), one_line(str(failure.authorities[-1])))
        book.write(FAILURES, rows[0], {"authorities": authorities}, self.shift, time)

    def is_closed(self, session: Session, gear: str, failure: Failure) -> bool:
        rows = entries.of_shift(session, FAILURES.name, gear, self.shift)
        return any(row.closed and _is_signed_for(row, failure) for row in rows)

    def suggestions(self, failure: Failure, neighbours: Mapping[str, Name]) -> dict[str, str]:
        told = (
            str(told_item(_party(party, neighbours), self._stamp(time)[-len("HH:MM") :]))
            for party, time in failure.told
        )
        detained = (str(detained_item(each.train, each.seconds)) for each in failure.detained)
        offered = {
            "failed": "" if failure.seen is None else self._stamp(failure.seen),
            "nature": str(failure.nature or ""),
            "told": SEPARATOR.join(told),
            "restored": self._stamp(failure.ended) if failure.memo and failure.ended is not None else "",
            "detained": SEPARATOR.join(detained),
            "authorities": SEPARATOR.join(map(str, failure.authorities)),
        }
        return {column: text for column, text in offered.items() if text}

    def _stamp(self, time: int) -> str:
        return stamp(self.started + timedelta(milliseconds=time))


def _is_signed_for(row: EntryRow, failure: Failure) -> bool:
    """The memo of this failure is already on this entry."""
    if not failure.memo or failure.ended is None:
        return False
    return any(value.column == SIGNATURE and value.time >= failure.ended for value in row.values)


def _party(party: Party, neighbours: Mapping[str, Name]) -> str | Name:
    match party:
        case Staff.MAINTAINER:
            return tr("Maintainer")
        case Staff.CONTROL:
            return tr("Control")
    return neighbours.get(str(party), str(party).title())
