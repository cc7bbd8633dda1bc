"""Faults that show as something other than a signal at on."""

import pytest

from app.base.events import GearMisbehaved, Incident, SignalChanged
from tests.desk_script import Desk
from tests.railway.talk import answer, bells, standing_at_starter

RECEIVE = "key in; arrange train 202 from tikri stop; press S12 L2"


def test_a_loco_pilot_does_not_move_on_a_signal_that_bobs():
    desk = standing_at_starter("tikri").do("fail S4 bobbing; press S4 AY; wait 300")
    assert [each.aspect for each in desk.events(SignalChanged) if each.signal == "S4"][:4] == [
        "yellow",
        "red",
    ] * 2
    assert desk.events(GearMisbehaved) == [GearMisbehaved("S4", "bobbing")] and desk.strips("red") == {"L2T"}


def test_a_signal_sticks_off_behind_its_train_until_it_is_covered():
    desk = Desk(f"fail S12 off; {RECEIVE}").until_train("202", "arrived")
    assert desk.signals["S12"] == "yellow" and "signal" in desk.panel.alarms
    assert desk.do("call pointsman cover S12; wait 94").signals["S12"] == "dark"
    assert desk.do("repair S12").signals["S12"] == "red"


def test_a_stuck_button_stops_the_panel_but_not_the_putting_back_of_a_signal():
    desk = Desk(f"fail S12 button; {RECEIVE}; wait 10")
    assert "S12 is stuck down" in desk.refused("press 25 WWN") and desk.panel.alarms["button"]
    assert desk.do("press S12 EGGN").signals["S12"] == "red"
    assert desk.do("release S12; press 25 WWN; wait 6").points["25"] == "reverse"


def test_a_stuck_sub_route_holds_its_point_until_it_is_freed():
    desk = Desk(f"fail 24AT sub_route; {RECEIVE}").until_train("202", "arrived").do("wait 200")
    assert "locked" in desk.refused("press 24 WWN")
    assert desk.do("press 24 EUYN; press 24 WWN; wait 6").points["24"] == "reverse"


def test_a_gate_whose_key_cannot_be_sent_holds_its_signal():
    desk = Desk("key in; fail LX22 key; press S12 L2")
    assert "cannot send you the key" in answer(desk, "call gate 22 close 1 next", 44)
    assert desk.signals["S12"] == "red"


@pytest.mark.parametrize(("told", "incidents"), [("", 1), ("call tikri report LX20; wait 5", 0)])
def test_a_train_is_cautioned_for_a_gate_only_if_the_other_end_is_told(told, incidents):
    desk = Desk(
        f"fail LX20 telephone; {told}; arrange train 202 from tikri stop; arrange gate 20 open; wait 1500"
    )
    assert len(desk.events(Incident)) == incidents


@pytest.mark.parametrize(("origin", "home", "knows"), [("tikri", "S12", True), ("ayodhya", "S1", False)])
def test_only_an_axle_counter_knows_that_a_train_has_left_its_rear_behind(origin, home, knows):
    desk = Desk(
        f"key in; arrange train 202 from {origin} stop; press {home} L2; wait 200; fail train 202 parted"
    )
    desk.until_train("202", "arrived")
    assert desk.shift.railway.outdoors.instruments[origin].train_arrived != knows
    assert "has parted" in answer(desk, "issue T/1410 to 202 train=202 station_master=SM", 90)


def test_a_button_that_is_replaced_is_no_longer_stuck():
    desk = Desk(f"fail S12 button; {RECEIVE}; wait 20; repair S12; press 25 WWN; wait 6")
    assert desk.points["25"] == "reverse" and "button" not in desk.panel.alarms


def test_the_neighbour_keeps_the_section_closed_behind_a_train_that_reaches_him_parted():
    desk = standing_at_starter("tikri").do("arrange line-clear ayodhya; press S2 AYB; press S4 AY")
    desk.do("wait 270; fail train 202 parted").until_train("202", "left").do("wait 300")
    assert "4" not in bells(desk, "ayodhya")
    assert answer(desk, "call ayodhya ask-line-clear 7").startswith("No.")


def test_no_relief_engine_is_sent_into_a_train_that_has_not_left_the_neighbours_signals():
    desk = Desk(f"{RECEIVE}; wait 10; fail train 202; wait 60")
    assert "another engine" in answer(desk, "call tikri relief 202 next")
    assert desk.until_train("202", "arrived").events(Incident) == []
