"""Which revision of the schema a file holds, and bringing it up to date."""

from pathlib import Path

from sqlalchemy import Connection, inspect

from db import blank
from db.errors import StoreError

CURRENT = "0005"
MIGRATIONS = Path(__file__).parent / "migrations"


def revision_of(connection: Connection, path: Path) -> str | None:
    """None for an empty file. Only reads, so that a file which is not ours to change is left as it was."""
    tables = inspect(connection).get_table_names()
    if not tables:
        return None
    revision = ""
    if "alembic_version" in tables:
        revision = str(connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar())
    if not (len(revision) == len(CURRENT) and revision.isdecimal()):
        raise StoreError(
            "{file} does not hold Station Master's records, and has been left as it is. "
            "Move it away, or choose another data folder.",
            file=str(path),
        )
    if revision > CURRENT:
        raise StoreError(
            "The records in {file} were written by a newer Station Master, and have been left as they are. "
            "Install the newer version to open them.",
            file=str(path),
        )
    return revision


def create(connection: Connection) -> None:
    for statement in blank.STATEMENTS:
        connection.exec_driver_sql(statement)
    if blank.REVISION != CURRENT:
        upgrade(connection)


def upgrade(connection: Connection) -> None:
    # Alembic is slow to import, and is needed only once for each release.
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, CURRENT)
