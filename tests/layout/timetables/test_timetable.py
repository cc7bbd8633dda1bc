from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.layout.reader import find_layout
from app.layout.timetables.timetable import Service, parse_timetable, seconds_of_day, timetable_beside
from tests.desk_script import katra

HEAD = "train,name,type,from,to,arrive,depart,line\n"
ROW = "04217,Night Mail,express,tikri,ayodhya,23:57,00:02,1\n"
MAIL = Service("04217", "Night Mail", "express", "tikri", "ayodhya", 86_220, 120, "1")


def read(text):
    return parse_timetable(text, Path("trains.csv"), katra())


@pytest.mark.parametrize(
    "text",
    [
        HEAD + ROW,
        *((HEAD + ROW).replace(",", each) for each in (";", "\t", "|", " , ")),
        "Working timetable (format 1)\n\n" + HEAD.upper() + ",,,,\n# at night\n" + ROW + "\n",
        HEAD + '०४२१७,"Night\nMail",EXPRESS,टिकरी,Ayodhya,11:57 PM,0002,1.0',
        "line,depart,arrive,to,from,type,name,train,notes\n"
        "1,0:02,23.57,ayodhya,tikri,express,Night Mail,04217,x",
    ],
)
def test_a_timetable_reads_the_same_however_a_clerk_lays_it_out(text):
    assert read(text) == (MAIL,)


@pytest.mark.parametrize("arrive", ["", "-", "—"])
def test_no_arrival_means_running_through(arrive):
    (service,) = read(f"{HEAD}1,,goods,ayodhya,tikri,{arrive},6:05,")
    assert (service.arrive, service.depart, service.line) == (None, 21_900, None)


@pytest.mark.parametrize(
    ("text", "seconds"),
    [("12:05 am", 300), ("12:05 PM", 43_500), ("24:00", 0), ("6:05:30", 21_930), ("605", 21_900)],
)
def test_times(text, seconds):
    assert seconds_of_day(text) == seconds


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("04218", "04217", "train 04217 is in the timetable twice"),
        ("04218", "=1+1", "not a train number"),
        ("express", "fast", "'fast' is not one of passenger, express"),
        ("tikri", "gonda", "'gonda' is not one of tikri, ayodhya"),
        ("tikri,ayodhya", "here,here", "cannot both start and end here"),
        ("00:02", "", "depart is missing"),
        ("00:02", "23:50", "departs before it arrives"),
        ("00:02", "24:62", "not a time"),
        ("00:02", "13:02 am", "not a time"),
        ("00:02", "0.25", "not a time"),
        (",1", ",7", "'7' is not one of 1, 2, 3, 4"),
        ("Night Mail", "Night, Mail", "more cells than there are headings"),
        ("Night Mail", '"Night Mail', "quotation mark is not closed"),
    ],
)
def test_a_broken_row_gives_its_line_and_cause(old, new, cause):
    broken = ROW.replace("04217", "04218").replace(old, new)
    with pytest.raises(BadInput, match=rf"^trains\.csv, line 3: .*{cause}"):
        read(HEAD + ROW + broken + ROW.replace("04217", "04219"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no row has the headings"),
        (HEAD.replace("arrive", "arival") + ROW, "the column arrive is missing"),
        (HEAD.replace("name", "line") + ROW, "the column line is there twice"),
        ("# format 2\n" + HEAD + ROW, "format 2; this release reads format 1"),
    ],
)
def test_broken_headings(text, cause):
    with pytest.raises(BadInput, match=f"line 1: .*{cause}"):
        read(text)


def test_the_limit_on_trains():
    text = HEAD + "".join(ROW.replace("04217", str(n)) for n in range(10_000))
    assert len(read(text)) == 10_000
    with pytest.raises(BadInput, match=r"line 10002: .*limit of 10,000 trains"):
        read(text + ROW)


def test_katra_ships_a_day_of_trains_both_ways():
    services = read(timetable_beside(find_layout("katra"), katra()))
    assert 45 <= len(services) <= 50
    assert {each.origin for each in services} == {"tikri", "ayodhya"}
    assert {each.line for each in services if each.arrive and each.type in ("passenger", "emu")} == {"1"}
