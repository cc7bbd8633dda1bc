"""NER SR 9.06(5): no train follows one on T/D 912 until it has arrived, though the starter is repaired."""

from dataclasses import replace
from pathlib import Path

import pytest

from app.base.events import TrainMoved
from app.shift.script import parse_script
from app.training.drills.reader import parse_drill
from app.training.exercise import Exercise
from app.training.grading import grade
from app.training.model.master import ModelMaster
from tests.railway.automatic.working import N_UP, NER, each_way, station_of

DRILL = """
format = 1
station = "{way.station}"
title = "Following"
briefing = "Following"
start = "10:00"
minutes = 150
settings = {{ maintainer_travel = 240, maintainer_repair = 240 }}

[[trains]]
train = "1"
type = "emu"
from = "{way.rear}"
to = "{way.ahead}"
arrive = "10:15"
depart = "10:20"

[[trains]]
train = "2"
from = "{way.rear}"
to = "{way.ahead}"
type = "emu"
{second}

[[events]]
do = "fail {way.advanced}"
when = "1 arrived"
"""
STOPS = 'arrive = "10:22"\ndepart = "10:24"'
RUNS_THROUGH = 'depart = "10:26"'


def drill_at(way, second):
    text = DRILL.format(way=way, second=second)
    drill = parse_drill(text, Path("following.toml"), "following")
    return replace(drill, station=replace(station_of(way), settings=drill.station.settings))


def worked_by_the_model(drill):
    exercise = Exercise(drill)
    master = ModelMaster(exercise)
    master.work_until(exercise.ends)
    return master, exercise.finish()


@each_way(*NER)
@pytest.mark.parametrize("second", [STOPS, RUNS_THROUGH], ids=["stops", "runs through"])
def test_the_model_holds_the_next_train(way, second):
    master, result = worked_by_the_model(drill_at(way, second))
    moves = [(e.train, e.step, e.place) for each in master.log if isinstance(e := each.event, TrainMoved)]
    assert "issue T/D 912 to 1" in master.script() and "T/D 912 to 2" not in master.script()
    assert moves.index(("1", "left", way.ahead)) < moves.index(("2", "passed", way.advanced))
    assert [str(each.text) for each in result.findings] == []


@pytest.mark.parametrize(
    ("up_to", "own"),
    [
        ("amend failures", "press S7 MGB\npress S3 MG"),
        ("press S1 L2", "press 13 WWN\nwait 150\nturn KU reverse"),
    ],
    ids=["by hand", "by the king knob"],
)
def test_letting_it_follow_by_the_repaired_signals_fails_the_drill(up_to, own):
    drill = drill_at(replace(N_UP, book="ner"), RUNS_THROUGH)
    script = worked_by_the_model(drill)[0].script()
    result = grade(drill, parse_script(script[: script.index(up_to)] + own, "own", drill.station))
    unsafe = [(each.rule, str(each.text)) for each in result.findings if each.grade == "unsafe"]
    assert len(unsafe) == 1 and unsafe[0][0] == "SR 9.06(5)" and "2 follow 1" in unsafe[0][1]
    assert not result.passed
