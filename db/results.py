"""Trainees and their results."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from db.models import LessonRow, ResultRow, ShiftRow, TraineeRow


def trainees(session: Session) -> Sequence[TraineeRow]:
    return session.scalars(select(TraineeRow)).all()


def of_trainee(session: Session, trainee: int | None) -> Sequence[ResultRow]:
    query = select(ResultRow).join(ShiftRow).where(ShiftRow.trainee_id == trainee)
    return session.scalars(query.order_by(ResultRow.id)).all()


def lessons_of(session: Session, trainee: int | None) -> dict[str, int]:
    query = select(LessonRow).where(LessonRow.trainee_id == trainee).order_by(LessonRow.right_answers)
    return {row.lesson: row.right_answers for row in session.scalars(query)}
