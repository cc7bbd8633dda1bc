import os

import pytest

from app.base.errors import BadInput
from app.layout.drafting.document import EMPTY
from app.layout.drafting.keeping import LayoutOnDisk, rehearsal, save
from app.layout.drafting.templates import Template
from app.layout.opening import open_layout
from app.layout.reader import find_layout

TEXT = Template().text()


@pytest.fixture
def path(tmp_path):
    return save(TEXT, tmp_path / "mine" / "layout.toml", None).path


def test_a_save_that_fails_leaves_the_old_file_whole(path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(BadInput, match="No space"):
        save(EMPTY, path, LayoutOnDisk(path))
    assert path.read_text(encoding="utf-8") == TEXT
    assert sorted(each.name for each in path.parent.iterdir()) == ["layout.toml", "timetable.csv"]


def test_a_shipped_station_is_never_written_over():
    origin = LayoutOnDisk(find_layout("katra"))
    with pytest.raises(BadInput, match="shipped"):
        save(origin.text, origin.path, origin)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_notepad_is_saved_as_it_came(path, encoding):
    path.write_bytes(data := TEXT.replace("\n", "\r\n").encode(encoding))
    origin = LayoutOnDisk(path)
    assert save(origin.text, path, origin).path.read_bytes() == data


def test_what_somebody_else_wrote_meanwhile_is_kept_beside_it(path):
    origin = LayoutOnDisk(path)
    path.write_bytes(b"# theirs")
    save(TEXT, path, origin)
    assert path.with_suffix(".bak").read_bytes() == b"# theirs"


def test_a_generated_timetable_follows_the_station_until_the_user_changes_it(path, tmp_path):
    timetable = path.with_name("timetable.csv")
    save(TEXT.replace("west =", "alpha ="), path, LayoutOnDisk(path))
    assert "alpha" in open_layout(str(path))[1]
    timetable.write_bytes(own := timetable.read_bytes().replace(b"Express", b"Mail"))
    save(TEXT, path, LayoutOnDisk(path))
    assert timetable.read_bytes() == own
    copy, misfit = rehearsal(TEXT, path, tmp_path)
    assert "alpha" in str(misfit) and "west" in open_layout(str(copy))[1]
