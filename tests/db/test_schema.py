import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from db import blank, schema
from db.errors import StoreError
from db.models import Base
from db.store import FILE_NAME, Store


def test_the_migrations_build_what_the_models_describe(path):
    with closing(Store(path.parent)) as store, store.reading() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


def test_current_is_the_last_migration():
    assert ScriptDirectory(str(schema.MIGRATIONS)).get_heads() == [schema.CURRENT]


def test_alembic_is_loaded_only_to_migrate(tmp_path):
    program = (
        "import sys, pathlib, db.store; db.store.Store(pathlib.Path(sys.argv[1])).close();"
        "print('alembic' in sys.modules)"
    )
    command, root = [sys.executable, "-c", program, str(tmp_path)], Path(__file__).parents[2]
    loaded = [subprocess.check_output(command, cwd=root, encoding="utf-8").strip() for _ in range(2)]
    assert loaded == [str(blank.REVISION != schema.CURRENT), "False"]


def test_a_new_file_is_what_the_migrations_would_build(tmp_path, monkeypatch):
    def built_in(folder):
        Store(folder).close()
        with closing(sqlite3.connect(folder / FILE_NAME)) as raw:
            return ["".join(line.split()) for line in raw.iterdump()]

    at_once = built_in(tmp_path / "blank")
    monkeypatch.setattr(schema, "create", schema.upgrade)
    assert built_in(tmp_path / "migrated") == at_once


def test_an_interrupted_migration_leaves_no_half_schema(tmp_path, monkeypatch):
    def interrupt(*_args, **_options):
        raise sqlite3.OperationalError("disk I/O error")

    with monkeypatch.context() as patch:
        patch.setattr(schema, "create", schema.upgrade)
        patch.setattr("alembic.op.create_index", interrupt)
        with pytest.raises(StoreError, match="cannot be used: disk I/O error"):
            Store(tmp_path)
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as raw:
        assert raw.execute("SELECT name FROM sqlite_master").fetchall() == []


@pytest.mark.parametrize(
    "change",
    [
        "UPDATE entry_values SET text = 'S7'",
        "DELETE FROM entry_values",
        "UPDATE entries SET serial = 9",
        "DELETE FROM entries",
        "UPDATE forms SET fields = '{}'",
        "DELETE FROM forms",
    ],
)
def test_a_record_cannot_be_overwritten_or_deleted(path, change):
    with (
        closing(sqlite3.connect(path)) as raw,
        pytest.raises(sqlite3.IntegrityError, match="never overwritten"),
    ):
        raw.execute(change)
