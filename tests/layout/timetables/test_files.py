"""Timetables as clerks save them."""

import zipfile
from dataclasses import replace
from datetime import datetime, time, timedelta

import pytest
from openpyxl import Workbook

from app.base.errors import BadInput
from app.cli.main import main
from app.layout.opening import open_layout
from app.layout.timetables.timetable import COLUMNS, Service, read_timetable, seconds_of_day, timetable_text
from tests.desk_script import katra
from tests.layout.sketches import KATRA
from tests.layout.timetables.test_timetable import HEAD, MAIL, ROW, read

HINDI = (
    "कटरा की समय-सारणी\n\n"
    "गाड़ी सं.\tगाड़ी का नाम\tप्रकार\tकहाँ से\tकहाँ तक\tआगमन / Arrival\tप्रस्थान (बजे)\tलाइन नम्बर\n"
    "अप गाड़ियाँ\n"
    "०४२१७\tNight Mail\tएक्सप्रेस\tटिकरी\tअयोध्या\t२३:५७\t००.०२\t१\n"
)
CELLS = ["04217", "Night Mail", "express", "tikri", "ayodhya", time(23, 57), time(0, 2), 1]


def workbook(path, formats=None, **cells):
    book = Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Trains")
    for row in (["Working timetable"], [], COLUMNS, CELLS):
        sheet.append(row)
    for cell, value in cells.items():
        sheet[cell] = value
    for cell, shown in (formats or {}).items():
        sheet[cell].number_format = shown
    book.save(path)
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_hindi_headings_and_digits(tmp_path, encoding):
    (tmp_path / "t.csv").write_bytes(HINDI.encode(encoding))
    assert read_timetable(tmp_path / "t.csv", katra()) == (MAIL,)


def test_repeated_headings_guarded_text_and_a_total():
    head = "Train No.,Train Name,Type,From,To,Arr.,Dep.,Line No.\n"
    assert read("sep=,\n" + head + head + ROW.replace("04217", '="04217"') + "Total,1") == (MAIL,)


@pytest.mark.parametrize(
    "text",
    [
        "6:05",
        "06.05",
        "6.05",
        "6,05",
        "0605",
        "6:05 a.m.",
        "6:05\u202fAM",
        "0605 hrs",
        "0.253472222",
        "0.2535",
        "सुबह ६:०५ बजे",
        "30/12/1899 06:05:00",
        "2026-01-05T06:05",
        "06:05 (+1)",
    ],
)
def test_five_past_six(text):
    assert seconds_of_day(text) == 6 * 3600 + 300


@pytest.mark.parametrize(("text", "hour"), [("18:05 PM", 18), ("शाम 6:05", 18), ("00:05 AM", 0)])
def test_a_half_of_the_day_that_agrees_with_the_hour(text, hour):
    assert seconds_of_day(text) == hour * 3600 + 300


def test_a_short_part_of_a_day_is_certain_only_among_its_own_kind():
    (train,) = read(HEAD + ROW.replace("23:57,00:02", "0.25,0.251389"))
    assert (train.arrive, train.depart) == (6 * 3600, 6 * 3600 + 120)
    with pytest.raises(BadInput, match="00:25 or 06:00"):
        read(HEAD + ROW + "7,,goods,tikri,ayodhya,0.25,0.251389,1")


def test_a_clerks_captions_footings_and_short_forms():
    row = "04217,Night Mail,express,Tikri,Ayodhya Jn.,through,00:02,L1\n"
    assert read(HEAD + "UP\n" + row + "Total trains: 1\nPage 1 of 1") == (replace(MAIL, arrive=None),)


def test_a_column_that_may_be_the_line_is_not_passed_over_in_silence(tmp_path, capsys):
    (tmp_path / "t.csv").write_text(HEAD.replace("line", "PF") + ROW, encoding="utf-8")
    assert main(["timetable", str(tmp_path / "t.csv"), "--layout", "katra"]) == 0
    assert capsys.readouterr().err == "Columns that were not read: PF.\n"


@pytest.mark.parametrize(
    ("text", "readings"), [("0.25", "00:25 or 06:00"), ("6.5", "06:50 or 06:30"), ("5", "05:00 or 00:05")]
)
def test_an_ambiguous_time_is_refused_with_both_readings(text, readings):
    with pytest.raises(BadInput, match=readings):
        seconds_of_day(text)


@pytest.mark.parametrize(
    ("cells", "formats"),
    [
        ({}, {}),
        ({"A4": 4217, "G4": 2}, {"A4": "00000", "G4": "0000"}),
        ({"F4": 23.57, "G4": timedelta(hours=24, minutes=2), "H4": 1.0}, {"F4": "General", "G4": "[h]:mm"}),
        ({"F4": datetime(2024, 3, 1, 23, 57), "G4": 2 / 1440}, {}),
        ({"F4": 2357, "G4": " 12:02 am "}, {"F4": "0"}),
    ],
)
def test_a_workbook(tmp_path, cells, formats):
    assert read_timetable(workbook(tmp_path / "t.xlsx", formats, **cells), katra()) == (MAIL,)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"F4": "=G4-1/288"}, "the formula in F4 has no result"),
        ({"F4": 23.5}, "23.5 or 12:00"),  # the cell is formatted as a time
        ({"A4": "#REF!"}, "not a train number"),
        ({"D4": "?????"}, "has lost its letters"),
    ],
)
def test_a_doubtful_cell_is_named(tmp_path, cells, cause):
    with pytest.raises(BadInput, match=f"line 4: .*{cause}"):
        read_timetable(workbook(tmp_path / "t.xlsx", **cells), katra())


def test_two_sheets_of_trains_are_ambiguous(tmp_path):
    book = Workbook()
    for name in ("Summer", "Winter"):
        book.create_sheet(name).append(COLUMNS)
    book.save(tmp_path / "t.xlsx")
    with pytest.raises(BadInput, match="sheets Summer, Winter"):
        read_timetable(tmp_path / "t.xlsx", katra())


def test_the_limit_on_a_workbook(tmp_path):
    with zipfile.ZipFile(
        workbook(tmp_path / "t.xlsx"), "a", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        archive.writestr("xl/media/large.bin", bytes(50 * 2**20))
    with pytest.raises(BadInput, match="limit of 50 MB"):
        read_timetable(tmp_path / "t.xlsx", katra())


def test_a_stations_folder_may_hold_a_workbook_but_not_both(tmp_path):
    (tmp_path / "layout.toml").write_text(KATRA, encoding="utf-8")
    workbook(tmp_path / "timetable.xlsx")
    assert read(open_layout(str(tmp_path))[1]) == (MAIL,)
    (tmp_path / "timetable.csv").write_text(HEAD, encoding="utf-8")
    with pytest.raises(BadInput, match="two timetables"):
        open_layout(str(tmp_path))


def test_a_name_like_a_formula_is_saved_as_text_and_read_back():
    service = Service("7", "=1+1", "goods", "tikri", "ayodhya", None, 60, None)
    assert ",'=1+1," in timetable_text([service])
    assert read(timetable_text([service])) == (service,)
