"""When the trainee took over a drill that began at its failure, and the note that he was given."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("shifts", sa.Column("handed_over", sa.Integer))
    op.add_column("shifts", sa.Column("hand_over_note", sa.JSON))
