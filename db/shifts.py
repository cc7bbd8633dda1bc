"""Shifts, with their commands and events."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import bindparam, func, insert, select, update
from sqlalchemy.orm import Session

from db.models import CommandRow, EventRow, ShiftRow

# Every press of a button waits for these, so they are built once and go past the ORM.
_THE_SHIFT = update(ShiftRow).where(ShiftRow.id == bindparam("shift"))
_FINISH = _THE_SHIFT.values(finished=bindparam("to"))
_REACH = _THE_SHIFT.values(reached=func.max(ShiftRow.reached, bindparam("to")))
_ADD_COMMAND, _ADD_EVENTS = insert(CommandRow), insert(EventRow)


def last(session: Session, station: str) -> ShiftRow | None:
    """The free shift begun last. Start times are simulated, and say nothing of that."""
    query = select(ShiftRow).where(ShiftRow.station == station, ShiftRow.drill == "")
    return session.scalar(query.order_by(ShiftRow.id.desc()).limit(1))


def last_unfinished(session: Session) -> ShiftRow | None:
    return session.scalar(select(ShiftRow).where(~ShiftRow.finished).order_by(ShiftRow.id.desc()).limit(1))


def set_finished(session: Session, shift: int, finished: bool) -> None:
    session.connection().execute(_FINISH, {"shift": shift, "to": finished})


def set_helps(session: Session, shift: int, helps: dict[str, int]) -> None:
    session.execute(update(ShiftRow).where(ShiftRow.id == shift).values(helps=helps))


def reach(session: Session, shift: int, time: int) -> None:
    session.connection().execute(_REACH, {"shift": shift, "to": time})


def add_command(session: Session, shift: int, time: int, line: str, by_model: bool = False) -> None:
    row = {"shift_id": shift, "time": time, "line": line, "by_model": by_model}
    session.connection().execute(_ADD_COMMAND, row)


def add_events(session: Session, shift: int, events: Sequence[tuple[int, dict[str, Any]]]) -> None:
    if events:
        rows = [{"shift_id": shift, "time": time, "event": event} for time, event in events]
        session.connection().execute(_ADD_EVENTS, rows)


def commands(session: Session, shift: int) -> list[tuple[int, str]]:
    query = select(CommandRow.time, CommandRow.line).where(CommandRow.shift_id == shift)
    return [(time, line) for time, line in session.execute(query.order_by(CommandRow.id))]


def models_commands(session: Session, shift: int) -> frozenset[int]:
    """By their places among the shift's commands."""
    query = select(CommandRow.by_model).where(CommandRow.shift_id == shift).order_by(CommandRow.id)
    return frozenset(place for place, by_model in enumerate(session.scalars(query)) if by_model)


def events(session: Session, shift: int) -> list[tuple[int, dict[str, Any]]]:
    query = select(EventRow.time, EventRow.event).where(EventRow.shift_id == shift)
    return [(time, event) for time, event in session.execute(query.order_by(EventRow.id))]
