from app.base.events import CommandRefused, FormIssued, Incident, TrainDetained, TrainMoved
from app.shift.commands import Fail
from tests.training.model.working import timetabled, work


def left(events):
    return {each.train for each in events if isinstance(each, TrainMoved) and each.step == "left"}


def mishaps(events):
    return [each for each in events if isinstance(each, CommandRefused | Incident)]


def test_following_the_guide_keeps_the_whole_timetable():
    shift = timetabled("katra")
    events = work(shift, 24.5)
    assert left(events) == {each.train for each in shift.railway.schedule.services}
    assert len(left(events)) == 48
    assert mishaps(events) == []
    assert [each for each in events if isinstance(each, TrainDetained) and each.seconds > 180] == []


def test_the_guide_gets_trains_past_a_failed_home_and_a_failed_starter():
    shift = timetabled("katra")
    shift.give(Fail("S6"))
    shift.give(Fail("S1"))
    events = work(shift, 1.2)
    forms = {(e.handed_to, e.values["signal"]) for e in events if isinstance(e, FormIssued)}
    assert forms == {("14235", "S6"), ("BOXN21", "S1")}
    assert left(events) == {"14235", "BOXN21"} and mishaps(events) == []
