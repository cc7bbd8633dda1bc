"""Issued forms. Each form has its own run of serial numbers, like a printed book."""

from collections.abc import Mapping, Sequence

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from db.models import FormRow


def next_serial(session: Session, name: str) -> int:
    return (session.scalar(select(func.max(FormRow.serial)).where(FormRow.name == name)) or 0) + 1


def add(
    session: Session,
    name: str,
    values: Mapping[str, str],
    shift: int | None = None,
    time: int | None = None,
    handed_to: str | None = None,
) -> FormRow:
    serial = next_serial(session, name)
    fields = {**values, "serial": str(serial)}
    form = FormRow(name=name, serial=serial, fields=fields, shift_id=shift, time=time, handed_to=handed_to)
    session.add(form)
    return form


def forms(session: Session, shift: int | None = None) -> Sequence[FormRow]:
    """In the order of issue: all of them, or one shift's."""
    query = select(FormRow).order_by(FormRow.id)
    return session.scalars(query if shift is None else query.where(FormRow.shift_id == shift)).all()
