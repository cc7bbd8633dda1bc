"""Every command that writes a file: never over the records, and whole or not at all."""

import errno
import os

import pytest
from openpyxl import load_workbook

from app.cli.main import main
from app.office.office import Office

COMMANDS = [
    "table katra --out",
    "table katra --format csv --out",
    "table katra --format xlsx --out",
    "table katra --format pdf --out",
    "register failures --out",
    "form T/369(3b) --out",
    "picture katra",
    "drill demo katra:first-reception --script-out",
]


@pytest.fixture
def run(qapp, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Office(tmp_path / "data").close()
    return lambda command: main([*command.split(), "--data", "data"])


@pytest.mark.parametrize("command", COMMANDS)
def test_the_records_are_refused(run, capsys, tmp_path, command):
    before = (tmp_path / "data/records.sqlite3").read_bytes()
    assert run(f"{command} data/../data/records.sqlite3") == 2
    assert "records themselves" in capsys.readouterr().err
    assert (tmp_path / "data/records.sqlite3").read_bytes() == before


@pytest.mark.parametrize("command", COMMANDS)
def test_a_full_disk_leaves_the_earlier_file(run, capsys, tmp_path, monkeypatch, command):
    def full(_file):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "out").write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    assert run(f"{command} out") == 2
    assert "No space left" in capsys.readouterr().err
    assert (tmp_path / "out").read_text() == "earlier"
    assert sorted(each.name for each in tmp_path.iterdir()) == ["data", "out"]


def test_a_trains_zero_is_kept_in_xlsx_and_csv_points_there(run, capsys, tmp_path):
    (tmp_path / "script").write_text("enter failures gear=S6 detained=04217")
    assert run("run katra script") == run("register failures --out f.xlsx") == 0
    assert "04217" in list(load_workbook(tmp_path / "f.xlsx").active.values)[1]
    assert capsys.readouterr().err == ""
    assert run("register failures --out f.csv") == 0
    assert "xlsx" in capsys.readouterr().err
