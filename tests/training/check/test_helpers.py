import os
import sys
import time
from collections import deque
from functools import partial

from app.training.check import helpers, run
from app.training.check.helpers import helping, shared_out
from app.training.check.run import run_trials
from app.training.drills.generated import generated_drills
from app.training.grading import demonstrate
from tests.desk_script import katra
from tests.training.check import planting


def spoilt():
    station = planting.without_conflict(planting.without_gates(katra(), "S12-L2"), "S4-AY", "S5-TK")
    return planting.only(station, "S12-L2", "S4-AY", "S5-TK", "S1-L2")


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_a_report_is_the_same_when_helpers_do_the_work(monkeypatch):
    alone, own_share = run_trials(spoilt()), run._own_share

    def lazy(work, waiting, parts):
        until(lambda: not waiting)
        return own_share(work, waiting, parts)

    monkeypatch.setattr(run, "TRIALS_FOR_A_CORE", 1)
    monkeypatch.setattr(run, "_own_share", lazy)
    assert len(alone.failures) > 1
    assert run_trials(spoilt(), cores=3) == alone


def test_the_check_is_whole_though_no_helper_can_start(monkeypatch, tmp_path):
    monkeypatch.setattr(run, "TRIALS_FOR_A_CORE", 1)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "gone"))
    assert run_trials(spoilt(), cores=2) == run_trials(spoilt())


def test_a_helper_that_dies_gives_its_job_back(monkeypatch):
    started, start = [], helpers._start
    monkeypatch.setattr(helpers, "_start", lambda: started.append(start()) or started[-1])
    waiting, done = deque([7, 8]), {}
    with helping(1, os._exit, waiting, done):
        until(lambda: started[0].returncode is not None)
    assert (started[0].returncode, list(waiting), done) == (7, [7, 8], {})


def test_leaving_does_not_wait_for_a_helpers_job():
    waiting, done = deque([3600]), {}
    with helping(1, time.sleep, waiting, done):
        until(lambda: not waiting)
    assert (list(waiting), done) == ([3600], {})


def worked(drills, job):
    shown = demonstrate(drills[job])
    return shown.script, shown.result


def test_a_helper_works_a_drill_as_the_program_itself_does():
    drills = generated_drills(katra(), "katra")[::40]
    waiting, done = deque(range(len(drills))), {}
    with helping(1, partial(worked, drills), waiting, done):
        until(lambda: len(done) == len(drills))
    assert list(done.values()) == shared_out(partial(worked, drills), len(drills), 0, lambda: False)
