"""Tarakund's single line: GR 9.03, 9.04, 9.06 and 9.16.

Up:    BS7  U1  U2  U3  S1  S3  S7  U11  U12  U13  DS1
Down:  BS2  D13 D12 D11 S8  S4  S2  D3   D2   D1   DS8
"""

from tests.desk_script import Desk, tarakund
from tests.interlocking.test_automatic_signals import aspects, unmarked

TO_DEVGARHI, FROM_DEVGARHI = "U11 U12 U13 DS1", "DS8 D1 D2 D3"
GOING = "arrange line-clear devgarhi"
COMING = "arrange train 9 from belsara stop; remove 9"
ASK = "call devgarhi ask-line-clear 1; wait 10"


def single_line(script=""):
    return Desk(f"key in; {script}", tarakund())


def test_gr_9_03_1_line_clear_then_direction_then_the_train():
    desk = single_line()
    assert "line clear" in desk.refused("press devgarhi.SET")
    assert "direction" in desk.do(ASK).refused("press S7 DGB")
    assert desk.do("press devgarhi.SET; press S7 DGB").signals["S7"] == "green"


def test_gr_9_03_1_d_line_clear_needs_180_m_beyond_the_first_stop_signal():
    assert "not clear" in single_line("occupy D0T").refused(GOING)
    assert "not clear" in single_line("occupy 1T").refused("arrange train 1 from belsara stop")
    assert single_line(f"occupy 11AT; {COMING}").signals["U3"] == "yellow"


def test_gr_9_03_1_g_all_signals_against_the_direction_stay_red():
    desk = single_line()
    assert set(aspects(desk, f"{TO_DEVGARHI} {FROM_DEVGARHI}").split()) == {"red"}
    assert aspects(desk.do(GOING), TO_DEVGARHI) == "green green green green"
    assert aspects(desk, FROM_DEVGARHI) == "red red red red"
    desk.do("arrange train 1 from devgarhi stop; remove 1")
    assert aspects(desk, TO_DEVGARHI) == "red red red red"
    assert aspects(desk, FROM_DEVGARHI) == "green green green yellow"


def test_gr_9_03_1_g_the_home_too_stays_red_against_the_direction():
    desk = single_line("press S2 L2")
    assert desk.signals["S2"] == "yellow"
    assert desk.do(GOING).signals["S2"] == "red"
    assert "direction" in desk.refused("press S2 L2")


def test_gr_9_13_a_train_that_has_come_back_to_the_home_is_received():
    assert single_line(f"{GOING}; occupy C2T").attempt("press S2 L2") == []


def test_the_direction_does_not_turn_with_the_section_occupied_or_our_signal_off():
    assert "not clear" in single_line(f"{GOING}; occupy D2T").refused("arrange train 1 from devgarhi stop")
    assert "put back" in single_line(f"{GOING}; press S7 DGB").refused("arrange train 1 from devgarhi stop")


def test_nothing_clears_toward_us_until_our_last_stop_signals_route_is_free():
    desk = single_line(f"{GOING}; press S7 DGB; press S7 EGGN; press S7 EUUYN")
    desk.attempt("arrange train 1 from devgarhi stop; remove 1")
    assert aspects(desk, FROM_DEVGARHI) == "red red red red"
    desk.do("wait 120; arrange train 2 from devgarhi stop; remove 2")
    assert desk.signals["DS8"] == "green"


def test_gr_9_03_1_f_between_automatic_signals_there_is_no_overlap():
    assert aspects(single_line(f"{COMING}; occupy B3T"), "U1 U2") == "yellow red"


def test_gr_9_03_2_before_a_manual_signal_180_m_more_must_be_clear():
    assert single_line(f"{COMING}; occupy 1T").signals["U3"] == "red"
    assert single_line(f"{GOING}; occupy D0T").signals["U13"] == "red"


def test_gr_9_16_three_aspects_behind_a_train():
    desk = single_line(f"{GOING}; press S7 DGB; occupy D1T")
    assert aspects(desk, "S7 U11 U12 U13") == "green green yellow red"


def test_gr_9_16_with_three_aspects_yellow_warns_of_a_turnout():
    assert aspects(single_line(f"{COMING}; press S1 L2"), "U3 S1") == "green yellow"
    assert aspects(single_line(f"{COMING}; press S1 L1A; wait 6"), "U2 U3 S1") == "green yellow yellow"


def test_gr_9_04_each_way_has_an_approach_signal_a_home_and_a_starter():
    desk = single_line("arrange train 1 from belsara through; arrange train 2 from devgarhi through")
    desk.do("press S1 L1A; press S2 L3A").until_train("1", "arrived").until_train("2", "arrived")
    for train, approach, home, starter in (("1", "U3", "S1", "S5"), ("2", "D3", "S2", "S10")):
        assert desk.moves(train, "passed", approach) < desk.moves(train, "passed", home)
        assert desk.moves(train, "stopped", starter)
        assert desk.markers[approach] == ["A"] and home not in desk.markers


def test_gr_9_06_1_the_home_needs_an_overlap_or_a_sand_hump():
    desk = single_line("occupy 12AT")
    assert "12AT" in desk.refused("press S1 L2")
    assert "12AT" in desk.refused("press S1 L1")
    assert desk.do("press S1 L1A; wait 6").signals["S1"] == "yellow"


def test_gr_9_06_2_the_last_stop_signal_needs_the_direction_and_its_section():
    assert "direction" in single_line(COMING).refused("press S8 BLB")
    assert "D4T" in single_line(f"{GOING}; occupy D4T").refused("press S7 DGB")
    desk = single_line(f"{GOING}; occupy D3T; press S7 DGB")
    assert desk.signals["S7"] == "yellow"
    assert desk.do("fail devgarhi direction").signals["S7"] == "red"


def test_gr_9_03_3_fog_working_on_single_line():
    desk = single_line(f"{COMING}; turn FU reverse")
    assert unmarked(desk, "U1 U2 U3") == "U2"
    assert aspects(desk.do("occupy B3T"), "BS7 U1") == "red yellow"
    assert aspects(desk.do("vacate B3T; occupy 1T"), "BS7 U2") == "green red"
    desk.do(f"{GOING}; weather fog; occupy D2T")
    assert unmarked(desk, "U11 U12 U13") == "U12"
    assert "D2T" in desk.refused("press S7 DGB")
