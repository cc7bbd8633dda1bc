from dataclasses import replace

import pytest

from app.base.errors import BadInput
from app.layout.reader import find_layout
from app.layout.timetables.timetable import timetable_beside
from app.office.duty import Duty
from app.office.office import Office
from app.shift import commands as c
from app.shift.play import play
from app.shift.script import parse_script
from tests.desk_script import STARTED, katra
from tests.office.attempts import plain
from tests.shift.test_time import STORY

LINES = [*STORY.strip().split("\n"), "enter failures gear=S6 remarks='<b>{x}</b> रेल'", "press S12 L1"]


def work(duty, lines):
    list(play(parse_script("\n".join(lines), "story", katra()), duty.shift, duty.give))
    duty.save()
    return duty


def begin(office, lines=LINES):
    timetable = timetable_beside(find_layout("katra"), katra())
    return work(Duty.begin(office, katra(), timetable, STARTED, seed=7), lines)


def last(office):
    return office.last_shift(katra().id)


def state(duty):
    shift = duty.shift
    instruments = [shift.instrument(each) for each in shift.station.yard.neighbours]
    return shift.time, plain(shift.panel()), shift.trains(), instruments, shift.telephone.sheet.next


@pytest.mark.parametrize("stop", [0, 2, 7, 11, 19, len(LINES)])
def test_a_resumed_shift_goes_on_as_if_it_had_never_stopped(tmp_path, office, stop):
    with Office(tmp_path / "other") as other:
        before = state(begin(other, LINES[:stop]))
    with Office(tmp_path / "other") as other:
        resumed = Duty.resume(other, last(other))
        assert state(resumed) == before
        assert state(work(resumed, LINES[stop:])) == state(begin(office))
        assert last(other).events == last(office).events
        assert other.entries("failures") == office.entries("failures")
        assert len(other.issued_forms()) == 1


def test_a_command_stored_just_before_a_crash_takes_effect_once(office):
    duty = begin(office, ["wait 5"])
    duty.clerk.command(duty.shift.now, "enter failures gear=S6")
    for _ in range(2):
        assert Duty.resume(office, last(office))
        assert office.count_entries("failures") == 1


def test_a_shift_is_resumed_on_the_layout_that_it_began_with(office):
    changed = katra(("length = 694", "length = 695"))
    Duty.begin(office, changed, "", STARTED).save()
    assert Duty.resume(office, last(office)).shift.station.text == changed.text != katra().text


@pytest.mark.parametrize(
    "change",
    [
        lambda stored: {"events": [(time + 1, event) for time, event in stored.events]},
        lambda stored: {"events": [*stored.events, stored.events[-1]]},
        lambda stored: {"events": stored.events[:-1]},
        lambda stored: {"commands": [*stored.commands, (stored.reached, "press S99 L1")]},
        lambda stored: {"commands": [*stored.commands, (stored.reached, "show")]},
    ],
    ids=["times", "an event fewer", "an event more", "unknown button", "no command"],
)
def test_a_shift_that_the_engine_now_runs_differently_is_not_resumed(office, change):
    begin(office, ["key in", "press 24 WWN", "wait 60"])
    stored = last(office)
    assert Duty.resume(office, replace(stored, **change(stored))) is None
    assert last(office) == stored


def test_a_command_is_stored_before_its_effect_shows(office):
    duty, seen = begin(office, []), []
    duty.listeners.append(lambda log: seen.append((last(office).commands[-1][1], len(last(office).events))))
    duty.give(c.Fail("s6"))
    assert seen == [("fail S6 on", 1)]


def test_what_cannot_be_written_is_not_stored(office):
    duty = begin(office, [])
    assert "no entry" in str(duty.give(c.Enter("failures", "9", {"remarks": "x"})))
    with pytest.raises(BadInput):
        duty.give(c.Press(("S99",)))
    assert not last(office).commands
