"""Reading and writing an entry of any register as on paper: ink is added, and never taken away."""

from collections.abc import Mapping
from datetime import timedelta
from itertools import pairwise

from sqlalchemy.orm import Session

from app.base.text import Name
from app.office.records import SEPARATOR, Cell, Entry
from app.rules.registers import REFERENCE, Register, shown_duration, shown_time
from db import entries
from db.models import EntryRow, ValueRow


def find(
    session: Session, register: Register, reference: str, shift: int, station: str, subject: str = ""
) -> EntryRow | None:
    """The entry with this serial number, or the station's latest for this gear, which `subject` spells.

    Points have numbers too. "24" means the points if this shift has an entry for them; "No.24" never does.
    """
    if own := entries.of_shift(session, register.name, reference, shift):
        return own[0]
    serial = REFERENCE.fullmatch(reference)
    row = entries.numbered(session, register.name, int(serial["serial"])) if serial else None
    if serial and (serial["no"] or (row and row.shift_id == shift)):
        return row
    if subject and (own := entries.of_shift(session, register.name, subject, shift)):
        return own[0]
    names = filter(None, (subject, reference))
    return row or next(
        filter(None, (entries.latest(session, register.name, n, station) for n in names)), None
    )


def standing(row: EntryRow) -> dict[str, str]:
    """The last thing written in each column."""
    return {value.column: value.text for value in row.values}


def write(
    register: Register, row: EntryRow, values: Mapping[str, str], shift: int, time: int, subject: str = ""
) -> None:
    """`subject` is the station's own name for what is written in that column."""
    before = standing(row)
    row.values.extend(
        ValueRow(column=column, text=text, shift_id=shift, time=time)
        for column, text in values.items()
        if text != before.get(column, "")
    )
    entry = read(register, row)
    row.dated = entry.values[register.begins][: len("YYYY-MM-DD")]
    if register.subject in values or not row.subject:
        row.subject = (subject or entry.values.get(register.subject or "", "")).casefold()
    row.closed = entry.closed
    words = [text for cell in entry.cells.values() for text in (*cell.struck, cell.text)]
    row.words = " ".join(
        dict.fromkeys([*words, row.subject, row.shift.name_en, row.shift.name_hi])
    ).casefold()


def read(register: Register, row: EntryRow) -> Entry:
    values = standing(row)
    writings: dict[str, list[str]] = {column.name: [] for column in register.columns}
    for value in row.values:
        writings[value.column].append(value.text)
    cells = {}
    for column in register.columns:
        match column.kind:
            case "serial":
                cell = Cell(str(row.serial))
            case "station":
                cell = Cell(str(Name(row.shift.name_en, row.shift.name_hi)))
            case "duration":
                lasted = register.duration(values)
                cell = Cell() if lasted is None or lasted < timedelta(0) else Cell(shown_duration(lasted))
            case "time":
                cell = _cell([shown_time(text) for text in writings[column.name]])
            case _:
                cell = _cell(writings[column.name])
        cells[column.name] = cell
    return Entry(row.serial, row.shift_id, register.is_closed(values), values, cells, row.subject)


def _cell(writings: list[str]) -> Cell:
    # One more item after the others is an addition, not a correction, and strikes nothing.
    struck = tuple(old for old, new in pairwise(writings) if old and not new.startswith(old + SEPARATOR))
    return Cell(writings[-1] if writings else "", struck)
