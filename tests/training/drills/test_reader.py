import random
import re
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.shift.commands import Fail, SetWeather
from app.training.drills import reader
from app.training.drills.drill import Notice, Trigger
from app.training.exercise import Exercise
from tests.desk_script import katra
from tests.layout.sketches import changed
from tests.training.trainee import COURSE

DRILL = """\
format = 1
station = "katra"
title = ["A test", "परीक्षा"]
briefing = "Work the train."
start = "23:50"
minutes = 90
weather = "fog"
settings = { walk = 60 }

[[trains]]
train = "04217"
type = "passenger"
from = "tikri"
to = "ayodhya"
arrive = "00:15"
depart = "00:20"

[[events]]
do = "fail S6"
when = "04217 passed S12"
after = 5

[[events]]
do = "notice SH17"
at = "00:00"
"""


def read(text):
    return reader.parse_drill(text, Path("mine.toml"), "mine")


def test_a_drill_that_runs_past_midnight():
    drill = read(DRILL)
    assert drill.station.settings.walk == 60 and [each.train for each in drill.services] == ["04217"]
    assert drill.triggers == (
        Trigger(SetWeather("fog")),
        Trigger(Fail("S6", "on"), 5, ("04217", "passed", "S12")),
        Trigger(Notice("SH17"), 600),
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("format = 1", "format = 2", 1, "format 2"),
        ('"katra"', '"kotra"', 2, "no such file or station"),
        ('"23:50"', '"25:00"', 5, "time"),
        ("minutes = 90", "minuets = 90", 6, "minuets"),
        ("minutes = 90", "minutes = ", 6, "not valid TOML"),
        ("walk = 60", "walk = 0", 8, "walk"),
        ('"tikri"', '"delhi"', 10, "delhi"),
        ('arrive = "00:15"', 'arrive = "23:51"', 10, "must be due"),
        ("fail S6", "fail S66", 19, "S66"),
        ("fail S6", "press S6 AY", 19, "only the instructor's commands"),
        ("fail S6", "fail train 999", 19, "999"),
        ("04217 passed S12", "04217 passed", 20, "write when as"),
        ("04217 passed S12", "4217 arrived", 20, "04217"),
        ('at = "00:00"', 'at = "03:00"', 25, "after the end"),
    ],
)
def test_a_fault_is_given_with_its_file_line_and_cause(old, new, line, cause):
    with pytest.raises(BadInput) as caught:
        read(changed(DRILL, (old, new)))
    assert (str(caught.value.file), caught.value.line) == ("mine.toml", line)
    assert cause in str(caught.value)


def test_a_mangled_file_is_refused_by_name_or_else_runs(monkeypatch):
    monkeypatch.setattr(reader, "load_station", lambda _: katra())
    dice, words = random.Random(4), re.findall(r"\w+|\W", DRILL)
    junk = ["", "-1", "1e999", "nan", "[]", "{}", '"', "true", "\0", "रेल", "{x}", "9" * 400, "1979-05-27"]
    refused = 0
    for _ in range(400):
        mangled = list(words)
        mangled[dice.randrange(len(words))] = dice.choice(dice.choice([junk, words]))
        try:
            drill = read("".join(mangled))
        except BadInput as error:
            refused += 1
            assert "mine.toml" in str(error)
        else:
            Exercise(drill).wait(1)
    assert 0 < refused < 400


def test_the_course_is_in_both_languages_and_begins_at_the_beginning():
    assert len(COURSE) >= 30 and next(iter(COURSE)) == "first-reception"
    for drill in COURSE.values():
        assert all(re.search("[क-ह]", text.hi) and text.en for text in (drill.title, drill.briefing))
