"""The commands that other programs rely on: their shapes, their exit codes, and nothing else printed."""

import csv
import io
import json

import pytest
from openpyxl import Workbook, load_workbook

from app.cli.main import main
from app.office.office import Office
from tests.layout.sketches import KATRA

HEAD = "train,name,type,from,to,arrive,depart,line\n"


@pytest.fixture
def sm(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder that holds `files`. It must succeed, or fail with the `error`."""
    monkeypatch.chdir(tmp_path)

    def sm(*arguments, error=None, **files):
        for name, text in files.items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        code, printed = main(arguments), capsys.readouterr()
        if error is None:
            assert (code, printed.err) == (0, "")
        else:
            assert (code, printed.out) == (2, "")
            assert error in printed.err
        return printed.out

    return sm


def lines(out):
    return [json.loads(line) for line in out.splitlines()]


def rows(out):
    return list(csv.reader(io.StringIO(out)))


def is_pdf(path):
    return path.read_bytes().startswith(b"%PDF")


def test_run_prints_each_show_and_each_refusal(sm, tmp_path):
    script = (
        "# A reception\npress S12 L1\nKEY IN\narrange gate 22 closed\npress s12 l1a\n\n"
        "occupy L3T\nfail 28\nwait 35\nshow\npress S12 EGGN\npress S12 EUUYN\nshow\n"
    )
    refusal, shown, after = lines(sm("run", "katra", "script", script=script))
    assert refusal == {"line": 2, "refused": "the Station Master's key is out"}
    assert list(shown) == ["line", "time", "signals", "markers", "tracks", "points", "counters"]
    assert (shown["line"], repr(shown["time"]), shown["markers"]) == (10, "35.0", {})
    assert (
        shown["signals"].items()
        >= {"A12": "double_yellow", "S12": "yellow", "C10": "dark", "SH18": "on"}.items()
    )
    assert shown["tracks"].items() >= {"12T": "white", "L3T": "red", "L2T": "dark"}.items()
    assert shown["points"].items() >= {"24": "reverse", "26": "normal", "28": "flashing"}.items()
    assert (shown["counters"]["EUUYN"], after["counters"]["EUUYN"]) == (0, 1)
    assert [each.name for each in tmp_path.iterdir()] == ["script"]


def test_a_run_starts_with_no_trains_points_normal_and_gates_open(sm):
    (shown,) = lines(sm("run", "katra", "script", script="key in\npress S12 L2\nwait 7200\nshow"))
    assert shown["signals"]["S12"] == "red"
    assert set(shown["points"].values()) == {"normal"}
    assert "red" not in shown["tracks"].values()


def test_the_timetable_runs_across_midnight(sm):
    script = (
        "key in\ntimetable on\narrange gate 22 closed\nwait 300\ncall tikri give-line-clear 15433 next\n"
        "call gate 17 close 15433 next\ncall gate 18 close 15433 next\nwait 20\npress S12 L1\npress S6 AY\n"
        "wait 1030\nshow\nwait 300\nshow"
    )
    waiting, gone = lines(sm("run", "katra", "script", "--start", "23:39", script=script))
    assert (waiting["tracks"]["L1T"], waiting["signals"]["S6"]) == (
        "red",
        "yellow",
    )  # 00:01:30; due out at 00:02
    assert (gone["tracks"]["2AT"], gone["signals"]["S6"]) == ("red", "red")


def test_a_run_is_stored_only_when_asked_and_its_register_exports(sm, tmp_path):
    script = "enter failures gear=S6 remarks==1+1\nwait 120\namend failures S6 restored=now\nshow"
    stored = sm("--data", "records", "run", "katra", "script", "--start", "23:59", script=script)
    assert stored == sm("run", "katra", "script")
    printed = sm("register", "failures", "--data", "records")
    assert printed == sm("--data=records", "REGISTER", "Failures", "--format", "CSV")
    entry = dict(zip(*rows(printed), strict=True))
    assert (entry["Gear"], entry["Duration"], entry["Remarks"]) == ("S6", "2 min", "'=1+1")
    assert sm("register", "failures", "--data", "records", "--format", "pdf", "--out", "r.pdf") == ""
    assert sm("register", "failures", "--data", "records", "--out", "r.xlsx") == ""
    assert is_pdf(tmp_path / "r.pdf")
    assert any("S6" in row for row in load_workbook(tmp_path / "r.xlsx").active.values)


def test_the_table_as_json(sm, tmp_path):
    table = json.loads(sm("table", "Katra", "--format", "json"))
    assert list(table) == ["routes"] and len(table["routes"]) == 40
    row = next(each for each in table["routes"] if each["id"] == "S12-L1A")
    assert "S1-L2" in row.pop("conflicts")
    assert row == {
        "id": "S12-L1A",
        "kind": "main",
        "entry": "S12",
        "exit": "S6",
        "buttons": ["S12", "L1A"],
        "overlap": "short",
        "points": {"24": "R"},
        "overlap_points": {"21": "N"},
        "isolation": {"26": "N"},
        "tracks": ["12T", "11AT", "24AT", "24BT", "L1T"],
        "overlap_tracks": ["21BT"],
        "gates": ["22"],
    }
    assert sm("table", "mine.toml", "--out", "t.json", **{"mine.toml": KATRA}) == ""
    assert (tmp_path / "t.json").read_text(encoding="utf-8") == sm("table", "katra", "--format", "json")


def test_the_table_in_its_other_formats(sm, tmp_path):
    headings, *routes = rows(sm("table", "katra", "--format", "csv"))
    assert headings[0] == "Route" and len(routes) == 40
    text = sm("table", "katra")
    assert all(f"\n{row[0]}\n" in text for row in routes)
    assert (
        sm("table", "katra", "--format", "xlsx", "--out", "t.xlsx")
        == sm("table", "katra", "--out", "t.pdf")
        == ""
    )
    assert {row[0] for row in load_workbook(tmp_path / "t.xlsx").active.values} >= {row[0] for row in routes}
    assert is_pdf(tmp_path / "t.pdf")


def test_a_timetable_is_printed_as_it_was_understood(sm):
    typed = (
        HEAD.upper().replace(",", ";")
        + "04217;मेल, Up;Express;Tikri;AYODHYA;-;6:05 pm;2\n7;=1+1;goods;tikri;ayodhya;;0605;"
    )
    assert sm("timetable", "trains", "--layout", "katra", trains=typed) == (
        HEAD + '04217,"मेल, Up",express,tikri,ayodhya,,18:05,2\n' + "7,'=1+1,goods,tikri,ayodhya,,06:05,\n"
    )


def test_an_empty_workbook_gets_a_clear_message(sm, tmp_path):
    Workbook().save(tmp_path / "trains.xlsx")
    sm("timetable", "trains.xlsx", "--layout", "katra", error="trains.xlsx, line 1: no row has the headings")


@pytest.mark.parametrize("name", [["T/369(3b)"], ["t369(3B)"], ["T", "369", "(3b)"]])
def test_a_form_is_filled_and_takes_a_serial_number(sm, tmp_path, name):
    fields = ["--set", "train=04217", "signal=S6", "--set", "Station=Katra"]
    sm("form", *name, *fields, "--out", "gone/f.pdf", "--data", "records", error="f.pdf")
    assert sm("--data", "records", "form", *name, *fields, "--out", "f.pdf") == ""
    assert is_pdf(tmp_path / "f.pdf")
    with Office(tmp_path / "records") as office:
        ((form, values),) = office.issued_forms()
    assert form == "T/369(3b)"
    assert values.items() >= {"serial": "1", "train": "04217", "signal": "S6", "station": "Katra"}.items()


@pytest.mark.parametrize(
    ("command", "error"),
    [
        ("run katra script", "script, line 2: there is no button 'S99'"),
        ("run katra gone", "gone: there is no such file"),
        ("run katra fine --start noon", "--start: 'noon' is not a time"),
        ("run katra fine --data script", "data folder"),
        ("run katra fine --lang fr", "--lang: 'fr' is not one of en, hi"),
        ("run katra", "Missing argument"),
        ("tabel katra", "there is no command 'tabel'; use one of: desk"),
        ("table nowhere", "nowhere: there is no such file or station"),
        ("table script", "script, line 1: this is not valid TOML"),
        ("table katra --format doc", "--format: 'doc' is not one of"),
        ("table katra --format pdf", "give --out"),
        ("table katra --out gone/t.json", "cannot be written"),
        ("table katra --out gone/t.csv", "cannot be written"),
        ("timetable script --layout katra", "script, line 1: no row has the headings"),
        ("form T/999 --out f.pdf --data records", "no form 'T/999'"),
        ("form T/369(3b) --set train --out f.pdf --data records", "FIELD=VALUE"),
        ("form T/369(3b) --set date=soon --out f.pdf --data records", "'soon' is not a date"),
        ("register visitors --data records", "no register called"),
        ("register failures --format json --data records", "--format: 'json' is not one of"),
    ],
)
def test_bad_input_exits_2_with_its_cause_and_prints_nothing_else(sm, command, error):
    sm(*command.split(), error=error, script="show\npress S99 L1", fine="show")
