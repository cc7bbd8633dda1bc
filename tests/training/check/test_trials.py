from dataclasses import replace

import pytest

from app.layout.reader import load_station
from app.railway.faults import FAULTS, failable_gear, ways_to_fail
from app.shift.play import play
from app.shift.script import parse_script
from app.shift.shift import Shift
from app.training.check.run import run_trials
from app.training.safety.monitor import SafetyMonitor
from tests.desk_script import katra
from tests.layout.drafting.test_edits import common_loop
from tests.layout.sketches import wayside
from tests.training.check import planting
from tests.training.check.planting import only


def replayed(failure, station):
    shift = Shift(station)
    monitor = SafetyMonitor(shift)
    shown = list(play(parse_script(failure.script, "failure.txt", station), shift))[-1]
    return [str(each.text) for each in monitor.breaches], shown


def test_a_sound_station_is_covered_in_full():
    station, seen = wayside(), []
    report = run_trials(station, lambda done, total: seen.append((done, total)))
    routes = len(station.routes)
    ways = [how for gear in failable_gear(station) for how in ways_to_fail(station, gear)]
    faults = sum(not getattr(FAULTS[how], "wrong_side", False) for how in ways) + len(station.yard.tracks)
    assert (report.failures, report.complete) == ([], True)
    assert (report.cleared, report.pairs, report.faulted) == (routes, routes * (routes - 1), routes * faults)
    assert report.together == sum(routes - 1 - len(each.conflicts) for each in station.routes.values())
    assert seen == sorted(seen)
    assert seen[-1] == (report.pairs + report.faulted,) * 2


def test_a_siding_point_left_free_under_a_starting_train_is_found():
    station = only(planting.without_flank(load_station("jarati"), "S10-W", "37"), "S10-W")
    (failure,) = run_trials(station).failures
    assert str(failure.text) == "The key of point 37 can be had with S10 off."


def test_a_cancelled_check_says_so():
    seen = []
    report = run_trials(katra(), lambda done, total: seen.append(done), lambda: seen[-1] == 5)
    assert (report.complete, report.faulted, report.pairs) == (False, 5, 0)
    assert "stopped before its end" in report.coverage()[0]


@pytest.mark.parametrize(
    ("planted", "routes", "cause"),
    [
        (planting.without_flank(katra(), "S12-L1A", "26"), ["S12-L1A"], "Point 26 "),
        (planting.without_overlap_section(katra(), "S12-L2", "2AT"), ["S12-L2"], "overlap occupied"),
        (planting.without_gates(katra(), "S12-L2"), ["S12-L2"], "Gate 22 is not closed"),
        (planting.without_conflict(katra(), "S12-L2", "S1-L2"), ["S12-L2", "S1-L2"], "into the route of"),
    ],
)
def test_a_planted_fault_is_found_and_its_script_shows_it_again(planted, routes, cause):
    station = only(planted, *routes)
    failure = run_trials(station).failures[0]
    assert cause in str(failure.text)
    assert len(failure.steps) < 10
    assert str(failure.text) in replayed(failure, station)[0]
    assert replayed(failure, katra())[0] == []


@pytest.mark.parametrize(
    ("one", "other", "cause"),
    [
        ("S4-AY", "S5-TK", "opposite ends of line 2"),
        ("C10-L2", "S4-AY", "C10 has no overlap"),
        ("S2-AYB", "SH17-L2", "SH17 is off against trains leaving by S2"),
        ("S6-AY", "S4-AY", "cannot be set together, but the table does not say so"),
    ],
)
def test_a_conflict_taken_out_is_found_though_the_routes_would_not_meet(one, other, cause):
    station = planting.without_conflict(katra(), one, other)
    report = run_trials(only(station, one, other, "S4-AY"))
    assert any(cause in str(each.text) and set(each.routes) == {one, other} for each in report.failures)


def test_the_two_lines_of_a_double_line_do_not_run_against_each_other():
    report = run_trials(only(common_loop(), "S1-L2", "S3-E", "S6-WB"))
    assert (report.failures, report.together) == ([], 6)


def test_a_route_that_can_never_be_set_is_no_pass():
    route = katra().routes["C10-L2"]
    report = run_trials(replace(katra(), routes={route.id: replace(route, also_clear=("C10T",))}))
    assert [str(each.text) for each in report.failures] == ["C10-L2 cannot be set: C10T reads occupied."]
    assert (report.cleared, report.faulted) == (0, 0)
