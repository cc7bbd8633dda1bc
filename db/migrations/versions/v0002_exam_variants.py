"""The variant of its drill that an exam was set."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("shifts", sa.Column("variant", sa.Integer))
