"""Which commands the model Station Master gave at the trainee's desk."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("commands", sa.Column("by_model", sa.Boolean))
