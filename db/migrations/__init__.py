"""Alembic's scripts, run by `db.schema`."""
