import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from db import issued
from db.errors import StoreError
from db.store import FILE_NAME, Store


def run_sql(path, statement):
    with closing(sqlite3.connect(path)) as raw, raw:
        raw.execute(statement)


def overwrite(path):
    path.write_bytes(b"Dear sir, this is a letter." * 100)


def cut_short(path):
    path.write_bytes(path.read_bytes()[:10_000])


def spoil_last_page(path):
    path.write_bytes(path.read_bytes()[:-4096] + b"\xff" * 4096)


def make_newer(path):
    run_sql(path, "UPDATE alembic_version SET version_num = '9000'")


def make_foreign(path):
    path.unlink()
    run_sql(path, "CREATE TABLE recipes (name)")


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (overwrite, "damaged"),
        (cut_short, "damaged"),
        (spoil_last_page, "damaged"),
        (make_newer, "newer Station Master"),
        (make_foreign, "does not hold Station Master's records"),
    ],
)
def test_an_unusable_file_is_named_and_left_alone(path, spoil, cause):
    spoil(path)
    before = path.read_bytes()
    with pytest.raises(StoreError, match=cause) as caught:
        Store(path.parent)
    assert caught.value.values["file"] == str(path)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_folder_that_cannot_be_made(path):
    with pytest.raises(StoreError, match="cannot be made"):
        Store(path / "data")


def test_a_read_only_file_is_refused_before_anything_is_made_beside_it(path, monkeypatch):
    monkeypatch.setattr("os.access", lambda _, mode: mode != os.W_OK)  # permissions do not bind root
    with pytest.raises(StoreError, match="cannot be written to"):
        Store(path.parent, for_desk=True)
    assert list(path.parent.iterdir()) == [path]


def test_a_file_that_cannot_be_opened(tmp_path):
    (tmp_path / FILE_NAME).mkdir()
    with pytest.raises(StoreError, match="cannot be written to"):
        Store(tmp_path)


@pytest.mark.parametrize(
    ("limit", "cause"), [("max_page_count = 1", "disk is full"), ("query_only = ON", "cannot be written to")]
)
def test_a_failed_write_keeps_the_earlier_records(path, limit, cause):
    with (
        closing(Store(path.parent)) as store,
        pytest.raises(StoreError, match=cause),
        store.writing() as session,
    ):
        session.connection().exec_driver_sql(f"PRAGMA {limit}")
        issued.add(session, "T/369(3b)", {"train": "1" * 50_000})
    with closing(Store(path.parent)) as store, store.reading() as session:
        assert [form.fields["train"] for form in issued.forms(session)] == ["14235"]


def test_a_second_program_can_read_but_not_write_during_a_write(path):
    with closing(Store(path.parent)) as first, first.writing() as held:
        issued.add(held, "T/369(3b)", {})
        with closing(Store(path.parent, patience=0)) as second:
            with second.reading() as session:
                assert len(issued.forms(session)) == 1
            with pytest.raises(StoreError, match="Another program"), second.writing() as session:
                issued.add(session, "T/369(3b)", {})


def test_two_writers_never_share_a_serial_number(path):
    def issue_ten(_):
        serials = []
        with closing(Store(path.parent, patience=60)) as store:
            for _ in range(10):
                with store.writing() as session:
                    serials.append(issued.add(session, "T/806", {}).serial)
        return serials

    with ThreadPoolExecutor(2) as pool:
        one, other = pool.map(issue_ten, range(2))
    assert sorted(one + other) == list(range(1, 21))


def test_a_folder_may_have_any_name(tmp_path):
    folder = tmp_path / "कटरा 100% #1" / "a&b"
    Store(folder).close()
    assert [each.name for each in folder.iterdir()] == [FILE_NAME]
