import re
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.base.events import FormIssued
from app.layout.reader import load_station
from app.railway.authority import EFFECTS
from app.rules.authorities import ABSOLUTE_BLOCK_FORMS, AUTHORITIES, MESSAGE_BOOKS
from app.rules.book import BOOKS, read_book, shipped_book
from forms.catalogue import find_form
from tests.railway.automatic.working import N_UP, Post, station_of

SCR = (BOOKS / "scr.toml").read_text(encoding="utf-8")


def written(folder, *changes, text=SCR):
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    path = folder / "zone.toml"
    path.write_text(text, encoding="utf-8")
    return path


def test_a_new_zone_s_book_beside_a_layout_changes_waits_speeds_and_forms(tmp_path):
    written(
        tmp_path,
        ("wait_by_day = 60", "wait_by_day = 45"),
        ("\nspeed = 10\nclear_view_speed = 15", "\nspeed = 8"),
        ("automatic_signal = { forms = []", 'automatic_signal = { forms = ["ta912"]'),
        ('"T/D 912" = { speed = 25', '"T/A 912" = {}\n"T/D 912" = { speed = 20'),
    )
    layout = tmp_path / "layout.toml"
    layout.write_text(station_of(N_UP).text.replace('"scr"', '"zone.toml"'), encoding="utf-8")
    station = load_station(str(layout))
    post = Post(N_UP, "fail U1", station).send("1")
    assert post.stood("1", "U1") == 45
    assert post.top_speed("1", "passed", "U2") == 8
    post.receive("1").ask("kesarwadi defective U1 next")
    assert "T/A 912" in post.offer("2").accept("2").papers("2")
    post.issue("T/D 912", "1", N_UP.departure, "private_number=12")
    assert post.wave("S3").top_speed("1", "left") == 20
    assert post.events(FormIssued)[0].values["speed"] == "20"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("wait_by_night = 120", "wait_by_nite = 120", "at_a_red_signal.wait_by_nite is not a key"),
        ("wait_by_night = 120", 'wait_by_night = "two"', "it must be a number"),
        ("pushing_back_speed = 10", "pushing_back_speed = 0", "below the limit of 1"),
        ("interval = 1500", "interval = nan", "cases.no_communication.interval cannot be nan"),
        ("format = 1", 'format = "1"', "it must be a number"),
        ("format = 1", "format = 2", "format 2; this release reads format 1"),
        ('"T/B 912" = { speed = 15', '"T/B 912" = { speed = 1500', "above the limit of 200"),
        ('"T/A 1425" = {}', '"T/E 912" = {}', "'T/E 912' is not a form that can be used here"),
        ('"T/A 1425" = {}', '"td912" = {}', "T/D 912 is given twice"),
        ('prolonged = { forms = ["T/D 912"]', 'prolonged = { forms = ["T/409"]', "'T/409' is not a form"),
        ('prolonged = { forms = ["T/D 912"]', 'prolonged = { forms = ["T/A 1425"]', "'T/A 1425' is not a"),
        ('prolonged = { forms = ["T/D 912"]', 'prolonged = { forms = ["T/A 912"]', "not under [forms]"),
        ('relief = { forms = ["T/C 912"]', "relief = { forms = []", "must end with T/C 912"),
        ('"T/369(3b)" = { speed = 15,', '"T/369(3b)" = {', "forms.T/369(3b).speed is missing"),
        (', "दक्षिण मध्य रेलवे"]', "]", "write the name as"),
    ],
)
def test_a_broken_book_gives_its_file_line_and_cause(tmp_path, old, new, cause):
    path = written(tmp_path, (old, new))
    with pytest.raises(BadInput) as raised:
        read_book(path)
    line = SCR[: SCR.index(old)].count("\n") + 1
    assert str(raised.value).startswith(f"{path}, line {line}: ") and cause in str(raised.value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "format is missing"),
        ("format = 1\nname = ", "not valid TOML"),
        ("a = " + "[" * 5000, "zone.toml"),
    ],
    ids=["empty", "cut short", "nested"],
)
def test_a_file_that_is_no_book(tmp_path, text, cause):
    with pytest.raises(BadInput, match=cause):
        read_book(written(tmp_path, text=text))


def test_a_book_can_call_for_just_the_forms_that_are_printed_and_acted_on():
    assert {*AUTHORITIES, *ABSOLUTE_BLOCK_FORMS} - {"T/1410", "T/351"} == set(EFFECTS)
    assert all(
        find_form(name).kept_at_station == (name in MESSAGE_BOOKS) for name in AUTHORITIES + MESSAGE_BOOKS
    )


def test_the_manual_s_example_is_a_book(tmp_path):
    page = (Path(__file__).parents[2] / "docs/instructor/rule-books.md").read_text(encoding="utf-8")
    book = read_book(written(tmp_path, text=re.search(r"```toml\n(format.*?)```", page, re.DOTALL)[1]))
    assert book.at_a_red_signal == shipped_book("scr").at_a_red_signal
