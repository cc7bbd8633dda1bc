"""Setting a route, the gate, and what a signal goes on proving."""

import pytest

from tests.desk_script import Desk, katra
from tests.interlocking.scenes import (
    TO_LINE_1,
    ready,
    walk,
    with_condition,
    with_settings,
    with_siding_off_line_2,
)


def test_points_run_then_the_strips_light_and_the_signal_clears():
    desk = ready("press S12 L1A; wait 4.9")
    assert (desk.points["24"], desk.signals["S12"], desk.strips("white")) == ("flashing", "red", set())
    desk.do("wait 0.1")
    assert (desk.points["24"], desk.signals["S12"]) == ("reverse", "yellow")
    assert desk.strips("white") == {*TO_LINE_1, "21BT"}
    assert {name for name, point in desk.panel.points.items() if point.locked} == {"24", "26", "21"}


def test_the_route_button_chooses_the_overlap():
    desk = ready("press S12 L1; wait 5")
    assert desk.points["21"] == "reverse"
    assert desk.strips("white") == {*TO_LINE_1, "21BT", "21AT", "2AT"}


def test_a_route_sets_its_isolation():
    desk = ready("press 26 WWN; wait 5; press S12 L1A; wait 5")
    assert (desk.points["26"], desk.signals["S12"]) == ("normal", "yellow")


@pytest.mark.parametrize(
    "route", [r for r in katra().routes.values() if r.kind != "calling_on"], ids=lambda r: r.id
)
def test_every_route_clears_its_signal(route):
    desk = ready("arrange line-clear tikri; arrange line-clear ayodhya")
    desk.do(f"press {' '.join(route.buttons)}; wait 5")
    assert desk.signals[route.entry] in ("yellow", "green", "off")


def test_the_panel_is_dead_without_the_key():
    desk = Desk()
    for line in ("press S12 L2", "press 24 WWN", "press 24 EWN", "press CH1 GBN"):
        assert "key" in desk.refused(line)


def test_a_conflicting_route_is_refused_by_name():
    assert "S12-L2" in ready("press S12 L2").refused("press S1 L2")


def test_two_trains_are_received_at_once_on_short_overlaps():
    desk = ready("press S12 L1A; press S1 L3A; wait 5")
    assert (desk.signals["S12"], desk.signals["S1"]) == ("yellow", "yellow")


def test_a_route_over_an_occupied_section_is_refused():
    for track in ("12T", "24BT", "L1T"):
        assert track in ready(f"occupy {track}").refused("press S12 L1A")


def test_a_route_with_its_overlap_occupied_is_refused():
    assert "2AT" in ready("occupy 2AT").refused("press S12 L1")


def test_a_route_does_not_move_a_point_whose_other_end_is_occupied():
    assert "26BT" in ready("press 26 WWN; wait 5; occupy 26BT").refused("press S12 L2")


def test_a_route_over_an_undetected_point_is_refused():
    desk = ready("fail 24")
    for line in ("press S12 L2", "press S12 L1"):
        assert "24 is not detected" in desk.refused(line)


def test_a_route_does_not_throw_back_a_cranked_point_that_is_still_locked():
    desk = ready("press S12 L2; press S12 EGGN; press CH2 GBN; wait 120")
    desk.do("call pointsman crank 24 reverse; call pointsman return-handle; wait 200; press CH2 GBRN")
    assert "24 is locked" in desk.refused("press S12 L2")


def test_a_route_does_not_move_a_key_locked_point():
    desk = ready("press CH5 GBN", with_siding_off_line_2())
    desk.do("call pointsman crank 30 reverse; call pointsman return-handle; wait 200; press CH5 GBRN")
    assert "30" in desk.refused("press S12 L2")


def test_a_route_whose_points_do_not_go_over_is_abandoned():
    desk = ready("fail 24 obstructed; press S12 L1A; wait 9.9")
    assert "locked" in desk.refused("press 24 WWN")
    desk.do("wait 0.1; press 24 WWN; wait 5; press S12 L2")
    assert desk.signals["S12"] == "yellow"


def test_a_route_that_has_locked_is_not_abandoned():
    assert ready("press S12 L1A; wait 60").signals["S12"] == "yellow"


def test_a_route_is_not_set_again_while_it_is_half_released():
    desk = ready(f"press S12 L2; {walk('12T', '11AT')}; wait 10; vacate 11AT")
    assert "released" in desk.refused("press S12 L2")


def test_a_local_conflict_is_enforced():
    desk = ready("press S12 L1A", with_condition("S12-L1A", 'conflicts = ["S1-L3A"]'))
    assert "local condition" in desk.refused("press S1 L3A")


def test_a_local_section_is_proved():
    desk = ready("occupy L2T", with_condition("S12-L1A", 'tracks = ["L2T"]'))
    assert "L2T" in desk.refused("press S12 L1A")


def test_the_signal_waits_for_the_gate():
    desk = Desk("key in; press S12 L1A; wait 60")
    assert (desk.tracks["24AT"], desk.signals["S12"]) == ("white", "red")
    desk.do("call gate 22 close 1 next; wait 30")
    assert desk.signals["S12"] == "red"
    assert desk.do("wait 30").signals["S12"] == "yellow"


def test_a_closed_gate_whose_key_has_gone_back_does_not_free_the_signal():
    desk = ready("press LX22 GBN; press S12 L2; wait 1")
    assert (desk.panel.gates["22"], desk.signals["S12"]) == ("released", "red")
    assert desk.do("press LX22 GBRN").signals["S12"] == "yellow"


def test_the_gate_cannot_be_opened_while_a_route_holds_it():
    desk = ready("press S12 L2; press S12 EGGN")
    assert "S12-L2" in desk.refused("press LX22 GBN")
    assert "S12-L2" in desk.refused("arrange gate 22 open")
    assert desk.do("call gate 22 open; wait 60").panel.gates["22"] == "locked"
    assert desk.do("press S12 EUUYN; wait 120; press LX22 GBN; wait 20").panel.gates["22"] == "open"


def test_the_gate_controls_the_down_home_only_on_the_long_overlap():
    assert Desk("key in; press S1 L1A; wait 5").signals["S1"] == "yellow"
    assert Desk("key in; press S1 L1; wait 5").signals["S1"] == "red"
    assert "S1-L1" in ready("press S1 L1").refused("press LX22 GBN")


def test_a_signal_goes_back_on_losing_a_section_and_needs_a_new_press():
    for track in ("12T", "24BT", "L1T", "2AT"):
        desk = ready(f"press S12 L1; wait 5; fail {track}")
        assert desk.signals["S12"] == "red"
        assert desk.do(f"repair {track}; wait 60").signals["S12"] == "red"
        assert desk.do("press S12 L1").signals["S12"] == "yellow"


def test_a_signal_goes_back_on_losing_a_point_and_needs_a_new_press():
    for point in ("24", "21", "26"):  # route, overlap, isolation
        desk = ready(f"press S12 L1A; wait 5; fail {point}")
        assert desk.signals["S12"] == "red"
        assert desk.do(f"repair {point}; wait 60").signals["S12"] == "red"
        assert desk.do("press S12 L1A").signals["S12"] == "yellow"


def test_a_signal_goes_back_on_losing_its_gate():
    desk = ready("press S12 L2")
    desk.shift.railway.outdoors.gates["22"].arrange(closed=False)  # no command can do this
    assert desk.do("key in").signals["S12"] == "red"
    assert desk.do("arrange gate 22 closed").signals["S12"] == "red"


def test_a_failed_signal_needs_a_new_press_after_repair():
    desk = ready("fail S12; press S12 L2")
    assert (desk.tracks["L2T"], desk.signals["S12"]) == ("white", "red")
    assert desk.do("repair S12; wait 60").signals["S12"] == "red"
    assert desk.do("press S12 L2").signals["S12"] == "yellow"


def test_the_last_stop_signal_needs_line_clear():
    desk = ready()
    assert "line clear" in desk.refused("press S2 AYB")
    assert desk.do("arrange line-clear ayodhya; press S2 AYB").signals["S2"] == "green"


def test_one_line_clear_serves_one_train():
    desk = ready("arrange line-clear ayodhya; press S12 L2; press S4 AY; press S2 AYB")
    desk.do("arrange train 1 from tikri through").until_train("1", "left")
    assert "line clear" in desk.refused("press S2 AYB")


def test_line_clear_for_a_train_coming_does_not_free_the_last_stop_signal():
    assert "line clear" in ready("arrange train 2 from ayodhya stop").refused("press S2 AYB")


def test_a_shunt_signal_clears_into_an_occupied_line():
    desk = ready("occupy L1T; press SH18 L1; wait 5")
    assert desk.signals["SH18"] == "off"
    assert desk.strips("white") == {"24AT", "24BT"}


def test_a_shunt_signal_proves_its_sections_short_of_the_berth():
    assert "26AT" in ready("occupy 26AT").refused("press SH18 L2")
    assert ready("press SH18 L2; occupy 26AT").signals["SH18"] == "on"


def test_times_are_station_settings():
    desk = ready("press S12 L1A; wait 1.9", with_settings(point_travel=2, cancellation=30))
    assert desk.signals["S12"] == "red"
    assert desk.do("wait 0.1").signals["S12"] == "yellow"
    assert desk.do("press S12 EGGN; press S12 EUUYN; wait 29.9").strips("white")
    assert not desk.do("wait 0.1").strips("white")
