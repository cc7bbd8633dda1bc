"""Trainees and their results."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from db.models import ResultRow, ShiftRow, TraineeRow


def trainees(session: Session) -> Sequence[TraineeRow]:
    return session.scalars(select(TraineeRow)).all()


def of_trainee(session: Session, trainee: int | None) -> Sequence[ResultRow]:
    query = select(ResultRow).join(ShiftRow).where(ShiftRow.trainee_id == trainee)
    return session.scalars(query.order_by(ResultRow.id)).all()
