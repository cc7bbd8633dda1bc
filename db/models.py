"""The tables. A change here needs a migration, and a new `db.schema.CURRENT`."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index, MetaData, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship


class Base(DeclarativeBase):
    # SQLite can later alter only a constraint that has a name.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )


class TraineeRow(Base):
    __tablename__ = "trainees"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]


class ShiftRow(Base):
    __tablename__ = "shifts"

    id: Mapped[int] = mapped_column(primary_key=True)
    station: Mapped[str]
    name_en: Mapped[str]
    name_hi: Mapped[str]
    started: Mapped[datetime]
    seed: Mapped[int]
    reached: Mapped[int]  # like every `time` below, milliseconds since the shift began
    layout: Mapped[str] = mapped_column(deferred=True)
    timetable: Mapped[str] = mapped_column(deferred=True)
    book: Mapped[str] = mapped_column(deferred=True, default="")  # JSON; empty for a shipped rule book
    trainee_id: Mapped[int | None] = mapped_column(ForeignKey("trainees.id"))
    mode: Mapped[str] = mapped_column(default="free")
    drill: Mapped[str] = mapped_column(default="")  # its id; empty for a free shift
    drill_layout: Mapped[str] = mapped_column(default="")
    drill_text: Mapped[str] = mapped_column(deferred=True, default="")  # empty for a generated drill
    variant: Mapped[int | None]  # None for a drill as it is written
    handed_over: Mapped[int | None]  # when the trainee took over from the model; None if he had it throughout
    hand_over_note: Mapped[Any] = mapped_column(JSON(none_as_null=True), nullable=True)
    helps: Mapped[dict[str, int]] = mapped_column(JSON, default=dict)  # when each kind was first given
    finished: Mapped[bool] = mapped_column(default=False)


class ResultRow(Base):
    """A drill has one. A free shift has one for each time that it was marked."""

    __tablename__ = "results"

    id: Mapped[int] = mapped_column(primary_key=True)
    shift_id: Mapped[int] = mapped_column(ForeignKey("shifts.id"), index=True)
    taken: Mapped[datetime]  # by the computer's clock
    title: Mapped[Any] = mapped_column(JSON)
    score: Mapped[int]
    passed: Mapped[bool]
    helps: Mapped[list[str]] = mapped_column(JSON)
    left_at: Mapped[int]  # when the trainee left the desk
    findings: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    recording: Mapped[bytes] = mapped_column(deferred=True)

    shift: Mapped[ShiftRow] = relationship(lazy="selectin")


class LessonRow(Base):
    """One for each time that a lesson was finished."""

    __tablename__ = "lessons"

    id: Mapped[int] = mapped_column(primary_key=True)
    trainee_id: Mapped[int | None] = mapped_column(ForeignKey("trainees.id"))
    lesson: Mapped[str]  # its id
    taken: Mapped[datetime]  # by the computer's clock
    right_answers: Mapped[int]


class CommandRow(Base):
    __tablename__ = "commands"

    id: Mapped[int] = mapped_column(primary_key=True)
    shift_id: Mapped[int] = mapped_column(ForeignKey("shifts.id"), index=True)
    time: Mapped[int]
    line: Mapped[str]
    by_model: Mapped[bool | None]  # under Show me or Take over; None in an older record


class EventRow(Base):
    __tablename__ = "events"

    id: Mapped[int] = mapped_column(primary_key=True)
    shift_id: Mapped[int] = mapped_column(ForeignKey("shifts.id"), index=True)
    time: Mapped[int]
    event: Mapped[dict[str, Any]] = mapped_column(JSON)


class EntryRow(Base):
    """A line in a register. What is written on it is in `values`."""

    __tablename__ = "entries"
    __table_args__ = (UniqueConstraint("register", "serial"), Index(None, "register", "subject", "serial"))

    id: Mapped[int] = mapped_column(primary_key=True)
    register: Mapped[str]
    serial: Mapped[int]
    shift_id: Mapped[int] = mapped_column(ForeignKey("shifts.id"))

    # These four follow from the values. They are kept here so that a search reads one table.
    dated: Mapped[str] = mapped_column(default="")  # YYYY-MM-DD
    subject: Mapped[str] = mapped_column(default="")  # case folded
    closed: Mapped[bool] = mapped_column(default=False)
    words: Mapped[str] = mapped_column(default="", deferred=True)  # case folded

    shift: Mapped[ShiftRow] = relationship(lazy="selectin")
    values: Mapped[list["ValueRow"]] = relationship(lazy="selectin", order_by="ValueRow.id")


class ValueRow(Base):
    """One writing in one cell. The last is the cell's value; triggers keep the earlier ones."""

    __tablename__ = "entry_values"

    id: Mapped[int] = mapped_column(primary_key=True)
    entry_id: Mapped[int] = mapped_column(ForeignKey("entries.id"), index=True)
    column: Mapped[str] = mapped_column("column_name")
    text: Mapped[str]
    shift_id: Mapped[int] = mapped_column(ForeignKey("shifts.id"))
    time: Mapped[int]


class FormRow(Base):
    __tablename__ = "forms"
    __table_args__ = (UniqueConstraint("name", "serial"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    serial: Mapped[int]
    fields: Mapped[dict[str, str]] = mapped_column(JSON)
    # All three are empty for a form filled outside a shift.
    shift_id: Mapped[int | None] = mapped_column(ForeignKey("shifts.id"), index=True)
    time: Mapped[int | None]
    handed_to: Mapped[str | None]
