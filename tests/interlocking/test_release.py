"""How a route comes free: behind a train, by cancellation, and by the emergency buttons."""

from tests.desk_script import Desk, katra
from tests.interlocking.scenes import TO_LINE_1, TO_LINE_2, ready, walk, with_approach_track

OVERLAP = {"23AT", "21AT", "2AT"}
WHOLE = {*TO_LINE_2, *OVERLAP}


def test_the_signal_goes_back_as_the_train_passes_it():
    desk = ready("press S12 L2; arrange train 1 from tikri stop")
    desk.until(lambda: desk.tracks["C10T"] == "red")
    assert desk.signals["S12"] == "yellow"
    assert desk.until_train("1", "passed", "S12").signals["S12"] == "red"
    assert desk.until_train("1", "arrived").do("wait 600").signals["S12"] == "red"


def test_a_cleared_section_shows_white_for_a_few_seconds_and_then_dark():
    desk = ready(f"press S12 L2; {walk('12T', '11AT')}; wait 1")
    assert (desk.tracks["12T"], desk.tracks["11AT"]) == ("white", "red")
    assert desk.do("wait 9").strips("white") == WHOLE - {"12T", "11AT"}


def test_points_come_free_one_by_one_behind_the_train():
    desk = ready(f"press S12 L3A; wait 5; {walk('12T', '11AT', '24AT', '26AT')}; wait 10")
    desk.do("press 24 WWN; press LX22 GBN")
    assert "locked" in desk.refused("press 28 WWN")


def test_a_flicker_releases_nothing():
    for track in TO_LINE_2:
        assert ready(f"press S12 L2; fail {track}; wait 5; repair {track}; wait 600").strips("white") == WHOLE


def test_the_wrong_sequence_releases_nothing():
    desk = ready("press S12 L2; occupy 11AT; occupy 12T; vacate 12T; vacate 11AT; wait 600")
    assert desk.strips("white") == WHOLE


def test_a_train_that_backs_out_releases_nothing():
    desk = ready("press S12 L2; occupy 12T; occupy 11AT; vacate 11AT; vacate 12T; wait 600")
    assert desk.strips("white") == WHOLE


def test_a_section_that_the_train_has_not_reached_does_not_release_the_one_in_rear():
    desk = ready(f"press S12 L2; occupy 24AT; {walk('12T', '11AT')}; vacate 11AT; wait 10")
    assert desk.strips("white") == WHOLE - {"12T", "24AT"}


def test_a_section_that_clears_without_entering_the_sequence_is_not_released():
    desk = ready("press S12 L2; occupy 11AT; occupy 12T; occupy 24AT; vacate 12T; vacate 11AT; wait 10")
    assert desk.do("press S12 EUYN").strips("white") == WHOLE - {"12T", "24AT"}


def test_a_shunt_move_that_vanishes_short_of_the_berth_does_not_release_it():
    desk = ready(f"press SH18 L2; {walk('24AT', '26AT')}; vacate 26AT; wait 10")
    assert desk.strips("white") == {"26AT", "L2T"}


def test_a_flicker_does_not_release_a_route_of_one_section_to_the_block():
    station = katra(
        ('C3T = { tiles = "38,5 39,5", length = 65 }', ""),
        (', calling_on = "C3"', ""),
        ('"39,5 42,5"', '"38,5 42,5"'),
    )
    desk = ready("arrange line-clear ayodhya; press S2 AYB", station)
    assert desk.do("fail 1T; repair 1T; wait 10").strips("white") == {"1T"}
    assert not desk.do("press S2 AYB; occupy 1T; vacate 1T; wait 10").strips("white")


def test_a_flicker_does_not_release_a_route_of_one_section_to_a_signal():
    station = katra(("[signals]\n", '[signals]\nSH19 = { kind = "shunt", at = "34,5", faces = "up" }\n'))
    desk = ready("press SH19 AY; fail 2AT; repair 2AT; wait 10", station)
    assert desk.strips("white") == {"2AT"}
    assert not desk.do(f"press SH19 AY; {walk('2AT', '1T')}; wait 10").strips("white")


def test_a_section_that_is_occupied_again_at_once_stays_locked():
    desk = ready(f"press S12 L2; {walk('12T', '11AT')}; wait 1; occupy 12T; vacate 11AT; wait 10; vacate 12T")
    assert desk.do("wait 10").strips("white") == WHOLE


def test_a_new_press_forgets_what_the_track_circuits_did():
    desk = ready(f"press S12 L2; {walk('12T', '11AT')}; vacate 11AT; press S12 L2; wait 10")
    assert desk.strips("white") == WHOLE


def test_the_berth_stays_locked_until_the_train_is_in_it():
    desk = ready("press S12 L2; fail 12T; repair 12T; wait 120" + "; press S12 EUYN" * 4)
    assert desk.strips("white") == {"L2T", *OVERLAP}


def test_the_last_section_of_a_starters_route_needs_the_sequence_too():
    desk = ready("press S4 AY; occupy 23AT; occupy 21AT; occupy 2AT; vacate 2AT; vacate 21AT; vacate 23AT")
    assert desk.do("press S4 EUYN; press S4 EUYN; wait 10").strips("white") == {"2AT"}


def test_a_flicker_behind_a_train_does_not_leave_its_route_stuck():
    desk = ready(f"press S4 AY; {walk('23AT', '21AT', '2AT')}; wait 10; fail 21AT; repair 21AT; vacate 2AT")
    assert not desk.do("wait 10").strips("white")


def test_the_overlap_frees_120_seconds_after_the_train_is_in():
    desk = ready(f"press S12 L2; {walk(*TO_LINE_2[:-1])}; occupy L2T; wait 300; vacate 26AT; wait 119.9")
    assert desk.strips("white") == OVERLAP
    assert "locked" in desk.refused("press 23 WWN")
    assert not desk.do("wait 0.1; press 23 WWN").strips("white")


def test_the_overlap_passes_to_the_onward_route():
    desk = ready(f"press S12 L2; press S4 AY; {walk(*TO_LINE_2, '23AT', '21AT')}; wait 10")
    assert desk.strips("white") == {"2AT"}
    assert "S4-AY" in desk.refused("press 21 WWN")
    desk.do("press 23 WWN")


def test_the_overlap_does_not_pass_on_before_the_train_is_in_the_berth():
    desk = ready("press S12 L2; press S4 AY; fail 23AT; repair 23AT; press S4 EUUYN; wait 120")
    assert desk.strips("white") == WHOLE


def test_the_overlap_does_not_pass_to_a_route_that_would_cancel_at_once():
    desk = ready(f"press S12 L2; fail S4; press S4 AY; {walk(*TO_LINE_2)}; fail 23AT; repair 23AT")
    assert desk.do("press S4 AY; press S4 EUUYN; wait 10").strips("white") == OVERLAP


def test_the_overlap_does_not_pass_to_a_route_that_is_half_gone():
    desk = ready("press S4 AY; fail 23AT; repair 23AT; press S4 EUYN; press S12 L2")
    assert desk.do(f"{walk(*TO_LINE_2)}; wait 10; fail 23AT; repair 23AT").strips("white") == OVERLAP


def test_the_overlap_is_kept_until_the_train_runs_on():
    desk = ready(f"press S12 L2; press S4 AY; {walk(*TO_LINE_2)}; fail 2AT; repair 2AT; wait 10")
    assert "S12-L2" in desk.refused("press 23 WWN")


def test_the_overlap_does_not_pass_to_another_route():
    desk = ready(f"press S12 L1A; press S8 AY; wait 5; {walk(*TO_LINE_1)}; occupy 23BT; wait 10")
    assert desk.tracks["21BT"] == "white"


def test_a_signal_is_put_back_without_the_key_and_its_route_stays_locked():
    desk = ready("press S12 L2; key out; press S12 EGGN; wait 600; key in")
    assert (desk.signals["S12"], desk.strips("white")) == ("red", WHOLE)
    assert "locked" in desk.refused("press 24 WWN")


def test_a_route_is_not_cancelled_with_its_signal_off():
    assert "EGGN" in ready("press S12 L2").refused("press S12 EUUYN")


def test_a_cancelled_route_is_held_120_seconds():
    desk = ready("press S12 L2; press S12 EGGN; wait 300; press S12 EUUYN; wait 119.9")
    assert (desk.strips("white"), desk.panel.signals["S12"].lock) == (WHOLE, "timing")
    assert "locked" in desk.refused("press 24 WWN")
    assert "already" in desk.refused("press S12 EUUYN")
    assert not desk.do("wait 0.1; press 24 WWN").strips("white")


def test_a_route_whose_signal_never_cleared_cancels_at_once():
    for waiting in (Desk("key in; press S12 L2"), ready("fail S12; press S12 L2")):
        assert not waiting.do("press S12 EUUYN").strips("white")


def test_a_route_that_a_train_has_entered_is_held_though_its_signal_never_cleared():
    desk = Desk("key in; press S12 L2; occupy 12T; vacate 12T; press S12 EUUYN; wait 119")
    assert desk.strips("white") == WHOLE


def test_a_signal_that_waits_for_the_gate_stays_on_once_cancellation_begins():
    desk = ready("press S12 L2; press S12 EGGN")
    desk.shift.railway.outdoors.gates["22"].arrange(closed=False)
    assert desk.do("press S12 L2; press S12 EUUYN; arrange gate 22 closed").signals["S12"] == "red"


def test_an_approach_track_that_stayed_clear_frees_the_route_at_once():
    desk = ready("press S12 L2; wait 60; press S12 EGGN; press S12 EUUYN", with_approach_track())
    assert not desk.strips("white")


def test_an_approach_track_that_was_occupied_holds_the_route():
    for approach in ("occupy C10T; press S12 EGGN", "occupy C10T; vacate C10T; press S12 EGGN"):
        desk = ready(f"press S12 L2; {approach}; press S12 EUUYN; wait 119.9", with_approach_track())
        assert desk.strips("white") == WHOLE
        assert not desk.do("wait 0.1").strips("white")


def test_a_train_entering_the_route_stops_the_release():
    desk = ready("press S12 L2; press S12 EGGN; press S12 EUUYN; wait 60; occupy 12T; wait 600")
    assert desk.strips("white") == WHOLE - {"12T"}


def test_a_route_with_a_train_in_it_is_not_cancelled():
    assert "EUYN" in ready("press S12 L2; occupy 12T").refused("press S12 EUUYN")


def test_a_new_press_ends_a_cancellation():
    desk = ready("press S12 L2; press S12 EGGN; press S12 EUUYN; wait 60; press S12 L2; wait 600")
    assert (desk.signals["S12"], desk.strips("white")) == ("yellow", WHOLE)


def test_an_overlap_is_not_cancelled_with_euuyn():
    assert "OYN" in ready(f"press S12 L2; {walk(*TO_LINE_2)}; wait 10").refused("press S12 EUUYN")


def stuck_at_26at():
    desk = ready("press S12 L2; arrange train 1 from tikri stop")
    desk.until(lambda: desk.tracks["26AT"] == "red").do("fail 26AT")
    return desk.until_train("1", "arrived").do("wait 600")


def test_euyn_frees_a_stuck_section_and_oyn_the_overlap():
    for button in ("26", "S12"):
        desk = stuck_at_26at()
        assert "locked" in desk.refused("press 26 EWN")
        assert desk.do(f"press {button} EUYN; press 26 EWN").strips("white") == OVERLAP
        assert not desk.do("press L2 OYN").strips("white")
        assert (desk.counters["EUYN"], desk.counters["OYN"]) == (1, 1)


def test_euyn_frees_only_one_section():
    desk = ready("press S12 L2; fail 12T; repair 12T; press S12 EUYN")
    assert desk.strips("white") == WHOLE - {"12T"}


def test_euyn_is_no_way_round_the_wait_for_a_cancellation():
    desk = ready("press S12 L2")
    assert "EGGN" in desk.refused("press 24 EUYN")
    assert "EUUYN" in desk.do("press S12 EGGN").refused("press 24 EUYN")


def test_a_flicker_does_not_let_euyn_free_points_in_front_of_the_train():
    desk = ready("press S12 L2; occupy 12T; vacate 12T; wait 119")
    assert "120 s" in desk.refused("press 26 EUYN")
    assert desk.do("wait 1; press 26 EUYN").strips("white") == WHOLE - {"26AT"}


def test_euyn_does_not_work_on_a_route_that_was_pressed_again():
    desk = ready("press S12 L2; fail 12T; repair 12T; press S12 L2; press S12 EGGN")
    assert "EUUYN" in desk.refused("press 24 EUYN")


def test_oyn_is_refused_until_the_train_has_arrived():
    desk = ready("press S12 L2")
    for step in ("", "press S12 EGGN; fail L2T", "repair L2T; occupy 12T"):
        assert "not arrived" in desk.do(step).refused("press L2 OYN")


def test_the_release_buttons_say_when_there_is_nothing_to_release():
    desk = ready()
    for line in ("S12 EGGN", "S12 EUUYN", "S12 EUYN", "24 EUYN", "L2 OYN"):
        assert desk.refused(f"press {line}")
