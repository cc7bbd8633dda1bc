"""Timetables as railways publish them."""

from datetime import datetime
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.cli.main import main
from app.layout.reader import load_station, parse_station
from app.layout.timetables.days import days_of, days_text
from app.layout.timetables.timetable import parse_timetable, read_timetable, timetable_text
from app.shift.commands import RunTimetable
from app.shift.shift import Shift

KATRA = load_station("katra")
HEAD = "train,type,from,to,arrive,depart,days\n"


def read(text, station=KATRA):
    return parse_timetable(text, Path("list.csv"), station)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("THU, MON", "Mon Thu"),
        ("M/Th", "Mon Thu"),
        ("Mondays & Thursdays only", "Mon Thu"),
        ("सोमवार, गुरु", "Mon Thu"),
        ("1,4", "Mon Thu"),
        ("M--T---", "Mon Thu"),
        ("-M--T--", "Mon Thu"),
        ("Mon-Wed-Fri", "Mon Wed Fri"),
        ("Sat-Mon", "Mon Sat Sun"),
        ("सोम से बुध तक", "Mon Tue Wed"),
        ("Daily except Sun", "Mon Tue Wed Thu Fri Sat"),
        ("रविवार को छोड़कर", "Mon Tue Wed Thu Fri Sat"),
        ("प्रतिदिन", ""),
        ("S M T W T F S", ""),
    ],
)
def test_days_in_their_usual_spellings(written, meant):
    assert days_text(days_of(written)) == meant


@pytest.mark.parametrize("written", ["T", "S", "bi-weekly", "except", "8", "YNNYNNN"])
def test_days_that_could_be_others_are_refused(written):
    with pytest.raises(BadInput, match="does not name days"):
        days_of(written)


def test_a_train_runs_only_on_its_days_and_may_have_a_row_for_each():
    services = read(HEAD + "12001,exp,tikri,ayodhya,,11:00,Wed\n12001,exp,tikri,ayodhya,,12:00,Tue Sat\n")
    shift = Shift(KATRA, services, datetime(2027, 3, 1, 10))  # a Monday
    shift.give(RunTimetable(True))
    due = [f"{shift.scene.time_at(each.due):%a %H}" for each in shift.railway.workings()]
    assert due == ["Tue 12", "Wed 11"]
    assert read(timetable_text(services)) == services


@pytest.mark.parametrize("days", ["", "Wed Sat"])
def test_one_number_twice_on_a_day_is_refused(days):
    with pytest.raises(BadInput, match="twice"):
        read(HEAD + f"12001,exp,tikri,ayodhya,,11:00,Wed\n12001,exp,tikri,ayodhya,,12:00,{days}\n")


@pytest.mark.parametrize(
    "text",
    [
        HEAD + "'04201',Rajdhani,TRE,Ayodhya Dham Jn,'33:10:00',57:12,\n",
        "Train No,Type,Up/Dn,Arr,Dep\n04201,SUF,UP,09:10,09:12\n",
    ],
)
def test_codes_directions_apostrophes_and_late_hours(text):
    assert read(text) == read(HEAD + "04201,express,tikri,ayodhya,09:10,09:12,\n")


def test_a_far_station_is_read_once_the_layout_gives_its_side():
    text = HEAD + "12001,exp,Gorakhpur,AY,,11:00,\n"
    with pytest.raises(BadInput, match="list it under beyond"):
        read(text)
    layout = KATRA.text.replace('known_as = "TRE"', 'beyond = "Basti, Gorakhpur"')
    assert read(text, parse_station(layout, Path("layout.toml")))[0].origin == "tikri"


def test_zeros_for_no_time_are_not_a_stand_of_hours_but_a_stored_shift_keeps_them(tmp_path):
    (path := tmp_path / "list.csv").write_text(text := HEAD + "12001,exp,TRE,AY,00:00:00,08:30:00,\n")
    with pytest.raises(BadInput, match="starts or ends here"):
        read_timetable(path, KATRA)
    assert read(text)[0].arrive == 0


def test_the_command_warns_of_a_lost_zero_and_names_every_column_not_read(tmp_path, capsys):
    rows = "train,name,type,from,to,arrive,depart,line,Rake\n4201,,pass,TRE,AY,,09:00,,ICF\n"
    (path := tmp_path / "list.csv").write_text(rows)
    assert not main(["timetable", str(path), "--layout", "katra"])
    printed = capsys.readouterr()
    assert "days" not in printed.out and "lost: 4201." in printed.err and "not read: Rake." in printed.err
