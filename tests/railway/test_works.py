"""Power, caution orders and a failed block instrument, on the railway itself."""

import pytest

from app.base.events import Spoken
from app.base.talk.topics import Topic
from app.railway.trains.stock import KMH
from tests.desk_script import Desk

T409 = "issue T/409 to 1 train=1 to_station=Ayodhya km=33.2 speed=20 station_master=SM"
STANDING = "key in; arrange train 1 from tikri stop goods; press S12 L2"
AWAY = "wait 60; arrange line-clear ayodhya; press S2 AYB; press S4 AY"


def last_heard(desk):
    return [each for each in desk.events(Spoken) if each.incoming][-1]


def test_the_battery_lasts_half_an_hour_and_the_generator_lights_the_signals_again():
    desk = Desk("key in; fail power; wait 1799")
    assert desk.signals["S12"] == "red" and desk.shift.panel().alarms == {"power": True}
    assert desk.do("wait 1").signals["S12"] == "dark"
    assert desk.do("call pointsman start-generator; wait 95").signals["S12"] == "red"
    assert desk.shift.panel().alarms == {"power": False}
    assert desk.do("repair power").shift.panel().alarms == {}


@pytest.mark.parametrize(("paper", "slows"), [(T409, True), ("wait 0", False)])
def test_the_loco_pilot_slows_only_for_what_his_caution_order_names(paper, slows):
    desk = Desk(f"request restriction ayodhya 33.2 20; {STANDING}").until_train("1", "arrived")
    journey = desk.do(f"{paper}; {AWAY}").shift.railway.traffic.journeys["1"]
    speeds = {}
    for km in (33.05, 33.35, 35.0):
        for _ in range(1200):
            if journey.standing.km < km:
                desk.shift.wait(1)
        speeds[km] = round(journey.train.place_and_speed[1] / KMH)
    assert (speeds[33.05] == speeds[33.35] == 20) == slows
    assert speeds[35.0] > 20


def test_a_restriction_must_lie_in_its_section():
    assert "not in the section" in Desk("key in").refused("request restriction ayodhya 20 20")


def test_a_dead_instrument_puts_the_last_stop_signal_back_and_does_not_work():
    desk = Desk("key in; arrange line-clear ayodhya; press S2 AYB; wait 1; fail ayodhya instrument")
    assert desk.signals["S2"] == "red"
    assert "dead" in desk.refused("bell ayodhya 1")


def test_on_paper_he_gives_line_clear_for_one_train_at_a_time():
    desk = Desk("fail tikri instrument; call tikri ask-line-clear 1; wait 5")
    assert last_heard(desk).topic == Topic.NO_LINE_CLEAR
    desk.do("call tikri suspend-instrument next; wait 5; call tikri ask-line-clear 1; wait 5")
    assert last_heard(desk).topic == Topic.GIVE_LINE_CLEAR
    assert last_heard(desk.do("call tikri ask-line-clear 2; wait 5")).topic == Topic.CANCEL_FIRST
    assert "no memo" in str(last_heard(desk.do("call tikri resume-instrument next; wait 5")).text)


def test_a_cut_cable_leaves_the_railway_telephone():
    desk = Desk("fail tikri cable")
    answers = [
        last_heard(desk.do(f"call tikri use {each}; wait 5")).topic
        for each in ("block", "station", "railway")
    ]
    assert answers == [Topic.DEAD_LINE, Topic.DEAD_LINE, Topic.USE]
