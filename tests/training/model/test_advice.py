from app.base.events import CommandRefused, FormIssued, Incident, TrainDetained, TrainMoved
from app.shift.commands import Fail
from app.training.model.duties.particulars import fill
from app.training.model.notebook import Notebook
from app.training.model.sight import Sight
from tests.training.model.working import timetabled, work
from tests.training.trainee import model_script, sit, up_to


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


def test_line_clear_on_the_daido_goes_in_the_order_of_the_block_manual():
    lines = [each for each in model_script("first-reception").splitlines() if "ayodhya" in each]
    steps = ["bell ayodhya 1", "call ayodhya ask", "call ayodhya repeat", "bell ayodhya 2", "turn ayodhya"]
    assert [line[: len(step)] for line, step in zip(lines, steps, strict=False)] == steps


def test_a_form_filled_from_the_panel_certifies_only_the_clamps_that_are_on():
    for line, points in (("call pointsman clamp", None), ("issue", "21")):
        exercise, _ = sit("failed-starter", up_to("failed-starter", line))
        notes = Notebook(exercise.station)
        notes.read(exercise.log)
        sight = Sight.of(exercise, notes)
        assert fill(sight, "T/369(3b)", sight.train("14235")).get("points") == points
