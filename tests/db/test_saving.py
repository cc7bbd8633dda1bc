import os
import sqlite3
from contextlib import closing

import pytest

from db import copies
from db.errors import StoreError
from db.saving import replacing


def database(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    with closing(sqlite3.connect(path)) as made:
        made.execute("CREATE TABLE shifts (id)")
    return path


def save(path, data=b"new"):
    with replacing(path) as draft:
        draft.write_bytes(data)


def files(folder):
    return {each: each.read_bytes() for each in folder.rglob("*") if each.is_file()}


@pytest.fixture
def records(tmp_path):
    database(tmp_path / "copy #1 50%.old")
    (database(tmp_path / "data/backups/damaged.sqlite3")).write_bytes(b"torn")
    return database(tmp_path / "data/records.sqlite3")


@pytest.mark.parametrize(
    "name",
    [
        "data/records.sqlite3",
        "data/backups/../RECORDS.SQLITE3",
        "data/records.sqlite3. ",
        "data/records.sqlite3-wal",
        "data/records.sqlite3-shm",
        "data/records.sqlite3-journal",
        "data/desk.lock",
        "data/backups/damaged.sqlite3",
        "data/backups/damaged.sqlite3-wal",
        "copy #1 50%.old",
        "records.sqlite3",
    ],
)
def test_nothing_is_saved_over_records(records, tmp_path, name):
    before = files(tmp_path)
    with pytest.raises(StoreError, match="records themselves"):
        save(tmp_path / name)
    assert files(tmp_path) == before


@pytest.mark.parametrize(("link", "ending"), [(os.link, ""), (os.symlink, ""), (os.symlink, "-wal")])
def test_nor_through_a_link(records, tmp_path, link, ending):
    link(f"{records}{ending}", tmp_path / "table.csv")
    with pytest.raises(StoreError, match="records themselves"):
        save(tmp_path / "table.csv")


@pytest.mark.parametrize(
    "name", ["data/table.csv", "data/backups/list.txt", "station-journal", "records.csv"]
)
@pytest.mark.parametrize("old", [b"", b"x", b"an earlier export, " * 100])
def test_any_other_file_is_replaced(records, tmp_path, name, old):
    save(tmp_path / name, old)
    save(tmp_path / name)
    assert (tmp_path / name).read_bytes() == b"new"


def test_a_write_that_fails_leaves_the_earlier_file_and_no_draft(tmp_path):
    save(tmp_path / "out", b"old")
    with pytest.raises(OSError, match="full"), replacing(tmp_path / "out") as draft:
        draft.write_bytes(b"ha")
        raise OSError("full")
    assert files(tmp_path) == {tmp_path / "out": b"old"}


def test_a_link_and_the_permissions_outlast_a_save(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    mode = real.stat().st_mode
    link.symlink_to(real)
    save(link)
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode) == (True, b"new", mode)


def test_a_backup_replaces_only_one_that_the_user_made(records, tmp_path):
    for _ in range(2):
        copies.copy(records, tmp_path / "monday.sqlite3")
    other_desk = database(tmp_path / "other/records.sqlite3")
    for kept in (
        other_desk,
        tmp_path / "data/backups/damaged.sqlite3",
        tmp_path / "data/records.sqlite3-wal",
    ):
        with pytest.raises(StoreError, match="records themselves"):
            copies.copy(records, kept)
