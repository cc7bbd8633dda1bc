"""Trainees, shifts, commands, events, register entries, forms and results."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    _table("trainees", sa.Column("name", sa.String, nullable=False))
    _table(
        "shifts",
        sa.Column("station", sa.String, nullable=False),
        sa.Column("name_en", sa.String, nullable=False),
        sa.Column("name_hi", sa.String, nullable=False),
        sa.Column("started", sa.DateTime, nullable=False),
        sa.Column("seed", sa.Integer, nullable=False),
        sa.Column("reached", sa.Integer, nullable=False),
        sa.Column("layout", sa.String, nullable=False),
        sa.Column("timetable", sa.String, nullable=False),
        sa.Column("book", sa.String, nullable=False),
        sa.Column("trainee_id", sa.Integer, sa.ForeignKey("trainees.id", name="fk_shifts_trainee_id")),
        sa.Column("mode", sa.String, nullable=False),
        sa.Column("drill", sa.String, nullable=False),
        sa.Column("drill_layout", sa.String, nullable=False),
        sa.Column("drill_text", sa.String, nullable=False),
        sa.Column("helps", sa.JSON, nullable=False),
        sa.Column("finished", sa.Boolean, nullable=False),
    )
    _table(
        "results",
        _shift_id("results"),
        sa.Column("taken", sa.DateTime, nullable=False),
        sa.Column("title", sa.JSON, nullable=False),
        sa.Column("score", sa.Integer, nullable=False),
        sa.Column("passed", sa.Boolean, nullable=False),
        sa.Column("helps", sa.JSON, nullable=False),
        sa.Column("left_at", sa.Integer, nullable=False),
        sa.Column("findings", sa.JSON, nullable=False),
        sa.Column("recording", sa.LargeBinary, nullable=False),
    )
    _table(
        "commands",
        _shift_id("commands"),
        sa.Column("time", sa.Integer, nullable=False),
        sa.Column("line", sa.String, nullable=False),
    )
    _table(
        "events",
        _shift_id("events"),
        sa.Column("time", sa.Integer, nullable=False),
        sa.Column("event", sa.JSON, nullable=False),
    )
    _table(
        "entries",
        sa.Column("register", sa.String, nullable=False),
        sa.Column("serial", sa.Integer, nullable=False),
        _shift_id("entries"),
        sa.Column("dated", sa.String, nullable=False),
        sa.Column("subject", sa.String, nullable=False),
        sa.Column("closed", sa.Boolean, nullable=False),
        sa.Column("words", sa.String, nullable=False),
        sa.UniqueConstraint("register", "serial", name="uq_entries_register_serial"),
    )
    _table(
        "entry_values",
        sa.Column(
            "entry_id",
            sa.Integer,
            sa.ForeignKey("entries.id", name="fk_entry_values_entry_id"),
            nullable=False,
        ),
        sa.Column("column_name", sa.String, nullable=False),
        sa.Column("text", sa.String, nullable=False),
        _shift_id("entry_values"),
        sa.Column("time", sa.Integer, nullable=False),
    )
    _table(
        "forms",
        sa.Column("name", sa.String, nullable=False),
        sa.Column("serial", sa.Integer, nullable=False),
        sa.Column("fields", sa.JSON, nullable=False),
        _shift_id("forms", nullable=True),
        sa.Column("time", sa.Integer),
        sa.Column("handed_to", sa.String),
        sa.UniqueConstraint("name", "serial", name="uq_forms_name_serial"),
    )
    for table in ("commands", "events", "forms", "results"):
        op.create_index(f"ix_{table}_shift_id", table, ["shift_id"])
    op.create_index("ix_entries_register_subject_serial", "entries", ["register", "subject", "serial"])
    op.create_index("ix_entry_values_entry_id", "entry_values", ["entry_id"])

    # With no row ever removed, the highest serial number plus one has never been used.
    for table, update in (
        ("entries", "UPDATE OF id, register, serial, shift_id"),
        ("entry_values", "UPDATE"),
        ("forms", "UPDATE"),
    ):
        for name, change in (("update", update), ("delete", "DELETE")):
            op.execute(
                f"CREATE TRIGGER {table}_no_{name} BEFORE {change} ON {table} "
                "BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END"
            )


def _table(name: str, *parts: sa.schema.SchemaItem) -> None:
    op.create_table(
        name,
        sa.Column("id", sa.Integer, nullable=False),
        *parts,
        sa.PrimaryKeyConstraint("id", name=f"pk_{name}"),
    )


def _shift_id(table: str, nullable: bool = False) -> sa.Column[int]:
    key = sa.ForeignKey("shifts.id", name=f"fk_{table}_shift_id")
    return sa.Column("shift_id", sa.Integer, key, nullable=nullable)
