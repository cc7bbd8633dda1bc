import sqlite3
from contextlib import closing
from unittest.mock import Mock

import pytest

from app.base.errors import BadInput
from app.office.office import Office
from db import schema
from db.errors import StoreError
from db.restoring import replace_damaged
from tests.db.test_store import cut_short, make_foreign, make_newer, overwrite, run_sql, spoil_last_page


def names(office):
    return [each.name for each in office.trainees()]


def names_in(file):
    with closing(sqlite3.connect(file)) as raw:
        return [name for (name,) in raw.execute("SELECT name FROM trainees")]


@pytest.fixture
def backup(office, tmp_path):
    office.add_trainee("Asha")
    office.back_up(tmp_path / "कॉपी #1.sqlite3")
    office.add_trainee("Bina")
    return tmp_path / "कॉपी #1.sqlite3"


def test_a_backup_is_one_file_and_restoring_keeps_what_it_replaces(office, backup):
    assert sorted(each.name for each in backup.parent.iterdir()) == ["data", backup.name]
    before = backup.read_bytes()
    kept = office.restore(backup)
    assert names(office) == ["Asha"] and names_in(kept) == ["Asha", "Bina"]
    assert backup.read_bytes() == before
    office.add_trainee("Chand")
    assert office.restore(kept) != kept and names(office) == ["Asha", "Bina"]


def empty(path):
    path.write_bytes(b"")


def no_tables(path):
    path.unlink()
    run_sql(path, "PRAGMA user_version = 1")


@pytest.mark.parametrize(
    "spoil", [overwrite, cut_short, spoil_last_page, make_newer, make_foreign, empty, no_tables]
)
def test_a_bad_backup_is_named_and_changes_nothing(office, backup, spoil):
    spoil(backup)
    with pytest.raises(BadInput, match=backup.name):
        office.restore(backup)
    assert names(office) == ["Asha", "Bina"]


def test_a_backup_that_fails_leaves_the_older_one(office, backup, monkeypatch):
    with pytest.raises(BadInput, match="the records themselves"):
        office.back_up(office.path)
    office.add_trainee("Ravi")
    monkeypatch.setattr("os.fsync", Mock(side_effect=OSError(28, "No space left on device")))
    with pytest.raises(BadInput, match=backup.name):
        office.back_up(backup)
    assert names_in(backup) == ["Asha"]


def test_a_damaged_file_is_kept_when_a_backup_takes_its_place(office, backup):
    office.close()
    cut_short(office.path)
    damaged = office.path.read_bytes()
    with pytest.raises(StoreError, match="not a backup"):
        replace_damaged(office.path.parent, office.path)
    assert replace_damaged(office.path.parent, backup).read_bytes() == damaged
    with Office(office.path.parent) as mended:
        assert names(mended) == ["Asha"]


def test_the_records_are_backed_up_before_a_migration(office, backup, monkeypatch):
    def fail_half_way(connection):
        connection.exec_driver_sql("DELETE FROM trainees")
        raise sqlite3.OperationalError("the power went")

    office.close()
    folder, old = office.path.parent, schema.CURRENT
    assert not (folder / "backups").exists()
    monkeypatch.setattr(schema, "CURRENT", "9999")
    monkeypatch.setattr(schema, "upgrade", fail_half_way)
    with pytest.raises(BadInput, match="the power went"):
        Office(folder)
    (made,) = (folder / "backups").iterdir()
    assert old in made.name and names_in(made) == names_in(office.path) == ["Asha", "Bina"]


def test_no_migration_runs_without_its_backup(office, monkeypatch):
    office.close()
    office.path.with_name("backups").touch()
    monkeypatch.setattr(schema, "CURRENT", "9999")
    monkeypatch.setattr(schema, "upgrade", lambda _: pytest.fail("it ran"))
    with pytest.raises(BadInput, match="backups"):
        Office(office.path.parent)


def test_only_one_desk_opens_but_an_export_may_run_beside_it(tmp_path):
    with Office(tmp_path, for_desk=True) as desk:
        desk.add_trainee("Asha")
        with pytest.raises(BadInput, match="already open"):
            Office(tmp_path, for_desk=True)
        with Office(tmp_path) as export:
            assert names(export) == ["Asha"]
    Office(tmp_path, for_desk=True).close()
