"""The yard in the debrief."""

import pytest

from app.office.recorder import Recorder
from app.office.recording import Recording
from app.office.yard_recording import yard_at
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster
from tests.training.trainee import COURSE
from tests.ui.desk.opening import drill_open
from tests.ui.outside.test_going_out import watch_it_go_by


@pytest.mark.parametrize("drill", ["point-obstructed", "run-round"])
def test_the_recording_gives_the_yard_back_as_it_was(drill):
    exercise = Exercise(COURSE[drill])
    recorder, master, seen = Recorder(exercise), ModelMaster(exercise), []
    for ms in range(500, 3_600_000, 37_000):
        master.work_until(ms)
        exercise.wait(0.25)  # past the instant, in which he might yet act
        seen.append(exercise.yard())
        exercise.wait(0.25)
    recording, compared = Recording.unpack(recorder.recording().pack()), 0
    for real in seen:
        then = yard_at(recording, real.now, exercise.station)
        assert (then.points, then.gates, then.failed) == (real.points, real.gates, real.failed)
        for body in (each for each in real.bodies if any(tile.drawn for tile in each.tiles)):
            (same,) = (each for each in then.bodies if each.train == body.train)
            assert same.tiles == body.tiles
            assert same.head_at(real.now) == pytest.approx(body.head_at(real.now), abs=1)
            compared += 1
    assert compared > 5


def test_the_replay_shows_the_tail_lamp_that_he_missed_and_tells_what_he_said(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "no tail lamp", "exam") as hand:
        watch_it_go_by(hand)
        hand.click("saw_tail-lamp")
        hand.click("saw_all-right")
        missed = hand.desk.controller.shift.now
        hand.finish()
        debrief = hand.desk.side_windows.debrief
        replay = debrief.replay
        hand.click("tab_replay", debrief)
        hand.click("whole_yard", debrief)
        replay.go_to(missed)
        (train,) = replay.yard.moment.yard.bodies
        assert "no-tail-lamp" in train.sightings and not replay.panel.isVisible()
        told = [str(each.text) for each in replay._moments]
        assert f"Went out to watch {train.train} through." in told and "Came back to the panel." in told
        assert any(each.startswith("Reported:") and "has its tail lamp or board" in each for each in told)
