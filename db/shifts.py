"""Shifts, with their commands and events."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import func, insert, select, update
from sqlalchemy.orm import Session

from db.models import CommandRow, EventRow, ShiftRow


def last(session: Session, station: str) -> ShiftRow | None:
    """The free shift begun last. Start times are simulated, and say nothing of that."""
    query = select(ShiftRow).where(ShiftRow.station == station, ShiftRow.drill == "")
    return session.scalar(query.order_by(ShiftRow.id.desc()).limit(1))


def last_unfinished(session: Session) -> ShiftRow | None:
    return session.scalar(select(ShiftRow).where(~ShiftRow.finished).order_by(ShiftRow.id.desc()).limit(1))


def set_finished(session: Session, shift: int, finished: bool) -> None:
    session.execute(update(ShiftRow).where(ShiftRow.id == shift).values(finished=finished))


def set_helps(session: Session, shift: int, helps: dict[str, int]) -> None:
    session.execute(update(ShiftRow).where(ShiftRow.id == shift).values(helps=helps))


def reach(session: Session, shift: int, time: int) -> None:
    session.execute(
        update(ShiftRow).where(ShiftRow.id == shift).values(reached=func.max(ShiftRow.reached, time))
    )


def add_command(session: Session, shift: int, time: int, line: str) -> None:
    session.add(CommandRow(shift_id=shift, time=time, line=line))


def add_events(session: Session, shift: int, events: Sequence[tuple[int, dict[str, Any]]]) -> None:
    if events:
        rows = [{"shift_id": shift, "time": time, "event": event} for time, event in events]
        session.execute(insert(EventRow), rows)


def commands(session: Session, shift: int) -> list[tuple[int, str]]:
    query = select(CommandRow.time, CommandRow.line).where(CommandRow.shift_id == shift)
    return [(time, line) for time, line in session.execute(query.order_by(CommandRow.id))]


def events(session: Session, shift: int) -> list[tuple[int, dict[str, Any]]]:
    query = select(EventRow.time, EventRow.event).where(EventRow.shift_id == shift)
    return [(time, event) for time, event in session.execute(query.order_by(EventRow.id))]
