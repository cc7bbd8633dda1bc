"""The lessons that each trainee has finished."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "lessons",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("trainee_id", sa.Integer, sa.ForeignKey("trainees.id")),
        sa.Column("lesson", sa.String, nullable=False),
        sa.Column("taken", sa.DateTime, nullable=False),
        sa.Column("right_answers", sa.Integer, nullable=False),
    )
