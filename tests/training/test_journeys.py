"""Trains at junctions and termini: where they are sent, and how they start, end and turn back."""

from dataclasses import replace
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.base.events import Spoken, TrainMoved
from app.base.talk.topics import Topic
from app.layout.drafting.traffic import generated_timetable
from app.layout.ids import HERE
from app.layout.reader import find_layout, load_station, parse_station
from app.layout.timetables.timetable import parse_timetable, read_timetable, timetable_text
from app.shift.play import play
from app.shift.script import parse_script
from app.training.check.run import run_trials
from app.training.check.working import check_drills, check_journeys, gear_out_of_reach
from app.training.drills.generated import gear_drill, generated_drills
from app.training.exercise import ExaminedShift, Exercise
from app.training.grading import demonstrate
from app.training.model.master import ModelMaster
from app.training.safety.monitor import SafetyMonitor
from tests.layout.yards import JUNCTION, TERMINUS, Plan

HEAD = "train,name,type,from,to,arrive,depart,line\n"
BOTH_WAYS = Plan((True, True), (False, False), (("w", 0, True), ("w", 0, False)))


def booked(station, *rows):
    return parse_timetable(HEAD + "\n".join(rows), Path("trains.csv"), station)


def exercise(station, *rows):
    drill = gear_drill(station, "testpur", "power")
    return Exercise(replace(drill, services=booked(station, *rows), triggers=()), instructed=True)


def do(shift, script):
    assert list(play(parse_script(script.replace(";", "\n"), "script", shift.station), shift)) == []


def worked(shift, until=None):
    master = ModelMaster(shift)
    master.work_until(until * 60_000 if until else shift.ends)
    return master


def moves(master, *steps):
    events = (each.event for each in master.log if isinstance(each.event, TrainMoved))
    return [(each.train, each.step, each.place) for each in events if each.step in steps]


def broken(shift):
    return [each.requirement for each in shift.finish().findings]


@pytest.mark.parametrize("plan", [JUNCTION, TERMINUS])
def test_the_model_works_every_generated_drill_cleanly(plan):
    drills = generated_drills(plan.station(), "testpur")
    assert all(each.services for each in drills)
    assert [each.id for each in drills if demonstrate(each).result.findings] == []


@pytest.mark.parametrize("plan", [JUNCTION, TERMINUS, BOTH_WAYS])
def test_a_generated_timetable_uses_every_line_and_neighbour_and_books_only_real_journeys(plan, tmp_path):
    station = plan.station()
    (tmp_path / "timetable.csv").write_text(generated_timetable(station), encoding="utf-8")
    services = read_timetable(tmp_path / "timetable.csv", station)
    assert {each.line for each in services} == set(station.yard.lines)
    assert {each.origin for each in services} == set(station.yard.neighbours)
    assert {each.destination for each in services} == set(station.yard.neighbours)
    assert check_journeys(station, tmp_path / "layout.toml").findings == []


def test_a_route_ends_at_the_buffers_on_a_yellow():
    station = TERMINUS.station()
    route, shift = station.routes["HW0-L2"], ExaminedShift(station)
    assert (route.exit, route.tracks[-1], route.overlap_tracks) == ("buffers", "L2T", ("E1X",))
    do(shift, "key in; press HW0 L2; wait 12")
    assert shift.panel().signals["HW0"].aspect == "yellow"
    assert run_trials(station).failures == []


def test_control_and_the_list_give_the_destination():
    shift = exercise(JUNCTION.station(), "101,,passenger,w0,e1,10:15,10:20,1")
    do(shift, "call control ask 101; wait 30")
    orders = [each.event for each in shift.log if getattr(each.event, "topic", None) is Topic.ORDERS]
    assert str(orders[0].text).endswith("It is for Eastgarh.")
    assert shift.trains()[0].is_for == "e1"


@pytest.mark.parametrize(
    ("plan", "row", "line", "left_for"),
    [
        (TERMINUS, "101,,passenger,w0,w0,10:15,10:30,1", "1", "w0"),
        (TERMINUS, "101,,passenger,w0,w1,10:15,10:30,", "2", "w1"),  # line 1 does not lead there
        (JUNCTION, "101,,express,e1,e0,10:15,10:30,", "1", "e0"),
        (JUNCTION, "101,,express,w0,e0,,10:15,", None, "e0"),
    ],
)
def test_the_model_chooses_a_line_with_a_road_onward(plan, row, line, left_for):
    shift = exercise(plan.station(), row)
    assert moves(worked(shift), "arrived", "left") == [
        *[("101", "arrived", line)] * bool(line),
        ("101", "left", left_for),
    ]
    assert broken(shift) == []


def test_a_misrouted_train_stops_and_rings_and_can_then_be_put_right():
    shift = exercise(JUNCTION.station(), "101,,passenger,w0,e1,10:15,10:30,1")
    master = worked(shift, until=22)
    do(shift, "arrange line-clear e0; press AE0 E0B; press SE0 E0O; wait 600")
    rung = [each.event for each in shift.log if getattr(each.event, "topic", None) is Topic.WRONG_ROAD]
    assert [str(each.text) for each in rung] == [
        "I have stopped at SE0. This is not my road: I am for Eastgarh."
    ]
    master.work_until(shift.ends)
    assert moves(master, "left") == [("101", "left", "e1")]
    assert "sent-to-its-destination" in broken(shift)


def test_a_train_that_has_gone_out_on_the_wrong_road_is_set_back():
    shift = exercise(JUNCTION.station(), "101,,passenger,w0,e1,10:15,10:30,1")
    master, journey = worked(shift, until=22), shift.railway.traffic.find("101")
    working, journey.train.working = journey.train.working, replace(journey.train.working, destination="e0")
    do(shift, "press SE0 E0O; wait 520")
    journey.train.working = working  # as if he had been too near the starter to stop at it
    do(shift, "wait 120")
    assert journey.standing_at[1:3] == ("wrong_road", "AE0")
    master.work_until(shift.ends)
    assert moves(master, "left") == [("101", "left", "e1")]


def test_a_line_with_no_road_onward_is_a_finding():
    shift = exercise(TERMINUS.station(), "101,,passenger,w0,w1,10:15,10:30,")
    worked(shift, until=6)
    do(shift, "press HW0 L1; wait 900")
    assert "line-with-a-road-onward" in broken(shift)


def test_another_line_to_the_same_station_is_no_wrong_road():
    station = parse_station(JUNCTION.text().replace("Eastgarh", "Eastpur"), Path("testpur/layout.toml"))
    shift = exercise(station, "101,,passenger,w0,e1,10:15,10:30,1")
    worked(shift, until=22)
    do(shift, "arrange line-clear e0; press AE0 E0B; press SE0 E0O; wait 1500")
    assert TrainMoved("101", "left", "e0") in [each.event for each in shift.log]
    assert "sent-to-its-destination" not in broken(shift)


def test_a_train_that_ends_is_stabled_and_its_rake_forms_the_next():
    station = TERMINUS.station()
    rows = "101,,passenger,w0,here,10:15,,1", "102,,passenger,Testpur,w0,,11:30,1"
    services = booked(station, *rows)
    assert (services[0].destination, services[1].origin) == (HERE, HERE)
    assert parse_timetable(timetable_text(services), Path("again.csv"), station) == services
    shift = exercise(station, *rows)
    master = worked(shift, until=60)
    assert shift.panel().tracks["L1T"] == "red"
    master.work_until(shift.ends)
    assert moves(master, "stabled", "formed", "put_away", "left") == [
        ("101", "stabled", "1"),
        ("102", "formed", "1"),
        ("101", "put_away", "1"),
        ("102", "left", "w0"),
    ]
    assert broken(shift) == []


def test_a_train_is_not_made_up_on_a_line_that_another_is_signalled_into():
    shift = exercise(TERMINUS.station(), "102,,passenger,here,w0,,10:30,1")
    do(shift, "key in; press HW0 L1; wait 1200")
    assert shift.railway.traffic.journeys == {}


@pytest.mark.parametrize("ends", ["w0,w0", "w0,w1", "w0,here"])
def test_a_train_that_turns_back_or_ends_needs_a_time_of_arrival(ends):
    with pytest.raises(BadInput, match=r"line 2: .*needs a time of arrival"):
        booked(TERMINUS.station(), f"101,,passenger,{ends},,10:30,")


def test_a_day_at_the_shipped_terminus_is_worked_safely_and_cleanly():
    station = load_station("ratnaghat")
    services = read_timetable(find_layout("ratnaghat").with_name("timetable.csv"), station)
    shift = ExaminedShift(station, services)
    monitor = SafetyMonitor(shift)
    shift.railway.schedule.start()
    master = worked(shift, until=24 * 60)
    assert {train for train, *_ in moves(master, "left", "stabled")} == {each.train for each in services}
    assert ("55415", "stabled", "SDT") in moves(master, "stabled")
    assert (monitor.breaches, [each.text for each in shift.examiner.findings]) == ([], [])
    assert not any(isinstance(e.event, Spoken) and e.event.topic is Topic.WRONG_ROAD for e in master.log)


def test_check_finds_booked_journeys_with_no_road(tmp_path):
    rows = "101,,passenger,w1,w0,10:15,10:30,1", "103,,passenger,w0,w1,11:15,11:30,1"
    (tmp_path / "timetable.csv").write_text(HEAD + "\n".join(rows), encoding="utf-8")
    apart = check_journeys(Plan((True, True), (False, False)).station(), tmp_path / "layout.toml")
    assert apart.findings[0].endswith("101: no road leads from Westgarh to Westpur.")
    joined = check_journeys(TERMINUS.station(), tmp_path / "layout.toml")
    assert joined.findings[1].endswith("103: no road leads from Westpur to Westgarh by line 1.")


def test_check_finds_gear_that_no_train_can_reach():
    text = TERMINUS.text().replace('faces = "up" }', 'faces = "up", fixed = true }')
    assert {"HW0", "HW1"}.isdisjoint(gear_out_of_reach(TERMINUS.station()))
    one_way = text.replace('SW1 = { kind = "starter"', '# SW1 = { kind = "starter"')
    assert {"AW1", "w1"} <= set(gear_out_of_reach(parse_station(one_way, Path("testpur/layout.toml"))))


def test_check_finds_a_drill_that_the_model_cannot_pass(tmp_path, monkeypatch):
    monkeypatch.setattr("app.training.check.working.generated_drills", lambda *_: [])
    (tmp_path / "drills").mkdir()
    (tmp_path / "layout.toml").write_text(TERMINUS.text(), encoding="utf-8")
    (tmp_path / "drills" / "hurried.toml").write_text(
        'format = 1\ntitle = "Hurried"\nbriefing = "No time"\nstart = "10:00"\nminutes = 20\n'
        'trains = [{ train = "101", type = "emu", from = "w0", to = "w0",'
        ' arrive = "10:15", depart = "10:30" }]',
        encoding="utf-8",
    )
    (finding,) = check_drills(TERMINUS.station(), tmp_path / "layout.toml").findings
    assert "does not pass the drill hurried.toml: 101 was not worked through" in finding


@pytest.mark.parametrize(
    ("layout", "rows"),
    [
        ("tarakund", ["101,,passenger,belsara,belsara,10:20,10:40,1"]),
        ("nilgaon", ["101,,passenger,kesarwadi,here,10:20,,", "102,,passenger,here,motigarh,,11:00,"]),
    ],
)
def test_trains_turn_back_end_and_start_in_automatic_block_too(layout, rows):
    shift = exercise(load_station(layout), *rows)
    worked(shift)
    assert broken(shift) == []


def test_a_train_that_will_turn_back_has_paper_line_clear_in_the_direction_that_it_comes():
    drill = gear_drill(replace(TERMINUS, block="daido").station(), "testpur", "w0")
    shown = demonstrate(drill)
    assert [each.values["direction"] for each in shown.forms if each.form == "T/B 1425"] == ["up"]
    assert shown.result.findings == []


def test_a_train_that_has_turned_does_not_run_into_one_called_on_behind_it():
    shift = ExaminedShift(load_station("ratnaghat"))
    do(shift, "key in; arrange train 1 from dhanpura stop emu; press S1 L2; wait 900")
    do(shift, "arrange train 2 from dhanpura stop emu; wait 600; press S1 COGGN L2; wait 500")
    first, second = map(shift.railway.traffic.find, "12")
    assert (second.line, second.train.heading) == ("2", first.train.heading)
    do(shift, "arrange line-clear dhanpura; press S8 DB; press S4 D; wait 900")
    assert TrainMoved("2", "left", "dhanpura") in [each.event for each in shift.log]
    assert not first.train.wrecked
    assert first.standing_at[1:3] == ("signal", "S4")
