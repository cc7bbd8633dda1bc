"""The same commands give the same events, however time is sliced and whenever the shift begins."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from app.base.events import CommandRefused, Incident, MemoGiven, Spoken, TrainMoved
from app.layout.reader import find_layout
from app.layout.timetables.timetable import DAY, Service, parse_timetable, timetable_beside
from app.shift.commands import Command, RunTimetable
from app.shift.script import parse_script
from app.shift.shift import Shift
from tests.desk_script import STARTED, Desk, katra

SERVICES = parse_timetable(timetable_beside(find_layout("katra"), katra()), Path("timetable.csv"), katra())
STORY = """
    key in
    timetable on
    wait 200
    call gate 17 close 14235 next
    call gate 18 close 14235 next
    call gate 20 close 14235 next
    call tikri give-line-clear 14235 next
    call gate 22 close 14235 next
    wait 60.25
    press S12 L1A
    wait 1300
    press tikri.ACKN
    fail S6
    call maintainer report S6
    press 21 WWN
    wait 10
    call pointsman clamp 21
    call pointsman hand-signal S6
    issue T/369(3b) to 14235 train=14235 signal=S6 station_master=SM
    arrange line-clear ayodhya
    press S2 AYB
    wait 1600
"""


def story(frame=None, started=STARTED, services=SERVICES):
    shift = Shift(katra(), services, started)
    for _, step in parse_script(STORY, "story", katra()):
        if isinstance(step, Command):
            shift.give(step)
            if frame:
                shift.run_until(shift.now)
            continue
        end = shift.now + round(step.seconds * 1000)
        while shift.now < end:
            shift.run_until(min(end, shift.now + frame) if frame else end, skipping if frame == DAY else None)
    return shift


def skipping(event):
    return isinstance(event, Spoken)


def test_the_story_is_worth_comparing():
    events = [each.event for each in story().log]
    assert TrainMoved("14235", "left", "ayodhya") in events
    assert any(isinstance(each, MemoGiven) for each in events)
    assert not any(isinstance(each, Incident | CommandRefused) for each in events)


@pytest.mark.parametrize("frame", [17, 83, 500, 7919, DAY], ids=["1x", "5x", "30x", "odd", "skipping"])
def test_the_speed_changes_nothing(frame):
    assert story(frame).log == story().log


@pytest.mark.parametrize("start", ["23:59:59", "23:45:00", "23:35:00", "00:00:00"])
def test_midnight_changes_nothing_but_the_clock_face(start):
    started = datetime.fromisoformat(f"2025-12-31 {start}")
    later = (started - STARTED).seconds
    moved = tuple(
        replace(each, arrive=each.arrive and (each.arrive + later) % DAY, depart=(each.depart + later) % DAY)
        for each in SERVICES
    )

    def without_clock(shift):
        return [re.sub(r"\d\d:\d\d|\d{4}-\d\d-\d\d", "", repr(each)) for each in shift.log]

    assert without_clock(story(started=started, services=moved)) == without_clock(story())


def test_what_falls_due_at_once_does_not_wait_for_time_to_pass():
    def log(between):
        service = Service("1", "", "engine", "tikri", "ayodhya", None, 10 * 3600 + 14 * 60, None)
        return Desk(f"timetable on; {between}; timetable off; wait 60", services=(service,)).shift.log

    assert log("") == log("wait 0") != []


def test_the_timetable_comes_round_every_day_and_stops_when_told():
    shift = Shift(katra(), SERVICES, STARTED)
    shift.give(RunTimetable(True))
    first = shift.railway.workings()[0]
    assert (first.train, shift.scene.time_at(first.due)) == ("14235", STARTED + timedelta(minutes=19))
    shift.wait(600)
    assert [each.due - first.due for each in shift.railway.schedule.to_come if each.train == "14235"] == [
        DAY * 1000
    ]
    shift.give(RunTimetable(False))
    assert not shift.railway.schedule.to_come


def test_a_shift_ends_after_31_days():
    shift = Shift(katra())
    shift.wait(40 * DAY)
    assert shift.now == 31 * DAY * 1000
