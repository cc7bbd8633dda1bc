"""Semi-automatic signals at Nilgaon: SR 9.14.2 to 9.14.4."""

from app.base.events import SignalFailedToClear
from tests.desk_script import nilgaon
from tests.interlocking.test_automatic_signals import GATES_CLOSED, aspects, double_line, unmarked

SEMI = "S1 S3 S7"
A_TRAIN = "arrange train 1 from kesarwadi through"


def reversed_knob(script="", station=None):
    return double_line(f"{GATES_CLOSED}; turn KU reverse; {script}", station)


def test_sr_9_14_2_reversed_three_signals_work_automatically_with_markers_lit():
    desk = reversed_knob()
    assert aspects(desk, f"{SEMI} S5 S2") == "green green green red red"
    assert unmarked(desk, f"{SEMI} S2 S4 S8") == "S2 S4 S8"
    assert desk.do("occupy L2T").signals["S1"] == "red"
    assert desk.markers["S1"] == ["A"]
    assert desk.do("vacate L2T").signals["S1"] == "green"


def test_sr_9_14_3_trains_follow_each_other_with_the_key_out():
    desk = reversed_knob(f"key out; {A_TRAIN}; wait 200; arrange train 2 from kesarwadi through")
    desk.until_train("2", "left")
    assert desk.moves("1", "left") and desk.moves("2", "stopped") == desk.incidents == []
    assert "key" in desk.refused("turn KU normal")


def test_sr_9_14_3_the_points_must_be_normal_first():
    desk = double_line("press 11 WWN; wait 6")
    assert "point 11" in desk.refused("turn KU reverse")
    assert desk.do("press 11 WWN; wait 6; turn KU reverse").markers["S1"] == ["A"]


def test_sr_9_14_3_no_knob_reverses_against_a_route_that_is_set():
    assert "C1-L2" in double_line("occupy U5B; press S1 COGGN L2").refused("turn KU reverse")


def test_sr_9_14_3_no_knob_reverses_with_a_crank_handle_released():
    assert "CH1" in double_line("press CH1 GBN").refused("turn KU reverse")


def test_sr_9_14_3_no_knob_reverses_against_another():
    station = nilgaon(more='\n[[conditions]]\nroute = "S1-L2"\nreason = "local"\nconflicts = ["S2-L3"]\n')
    assert "KU" in double_line("occupy L2T; turn KU reverse", station).refused("turn KD reverse")


def test_sr_9_14_3_the_panel_is_locked_even_while_no_route_is_lit():
    desk = double_line("occupy L2T; occupy S7B; fail S3 dark; fail S7 dark; turn KU reverse")
    assert desk.strips("white") == set()
    for buttons in ("11 WWN", "13 EWN", "15 WWN", "S1 L1A", "S5 MG", "CH1 GBN"):
        assert "KU" in desk.refused(f"press {buttons}")
    desk.do("press S2 L4A")


def test_sr_9_14_3_an_automatic_route_is_not_cancelled():
    assert "KU" in reversed_knob("occupy L2T").refused("press S1 EUUYN")
    assert "KU" in reversed_knob("occupy S1A").refused("press S1 EUYN")


def test_sr_9_14_4_normal_the_signals_are_manual_with_markers_out():
    desk = reversed_knob("turn KU normal")
    assert (aspects(desk, SEMI), unmarked(desk, SEMI), desk.strips("white")) == ("red red red", SEMI, set())
    assert desk.do("press S1 L1A; wait 6").signals["S1"] == "yellow"


def test_sr_9_14_4_a_train_is_taken_on_the_loop_with_the_main_occupied():
    desk = reversed_knob("occupy L2T; turn KU normal; press S1 L1A; wait 6")
    assert desk.signals["S1"] == "yellow"


def test_sr_9_14_4_a_train_on_the_approach_keeps_the_signals_for_itself_alone():
    desk = reversed_knob(A_TRAIN).until_train("1", "passed", "U4").do("turn KU normal")
    assert (aspects(desk, SEMI), unmarked(desk, SEMI)) == ("green green green", SEMI)
    desk.until_train("1", "left")
    assert (aspects(desk, SEMI), desk.strips("white"), desk.incidents) == ("red red red", set(), [])


def test_sr_9_14_4_a_train_in_the_station_keeps_the_signals_ahead_of_it():
    assert aspects(reversed_knob("occupy L2T; turn KU normal"), SEMI) == "red green green"


def test_sr_9_14_4_with_no_approach_tracks_a_train_may_always_be_coming():
    station = nilgaon((', approach = ["U4A", "U4B", "U5A", "U5B"]', ""))
    assert aspects(reversed_knob("turn KU normal", station), SEMI) == "green green green"


def test_gr_9_14_1_a_train_that_passes_at_on_keeps_its_points_when_the_knob_drops():
    desk = double_line(f"fail L2T; turn KU reverse; {A_TRAIN} engine").until_train("1", "passed", "S1")
    desk.until(lambda: desk.tracks["U5B"] != "red")
    assert "locked" in desk.do("turn KU normal").refused("press 11 WWN")
    desk.until(lambda: desk.tracks["11AT"] == "red").until(lambda: desk.tracks["11AT"] != "red")
    assert desk.do("wait 5").strips("white").isdisjoint({"S1A", "11AT"})


def test_gr_9_14_1_the_marker_goes_out_with_a_point_undetected():
    desk = reversed_knob("fail 11")
    assert (desk.signals["S1"], unmarked(desk, SEMI)) == ("red", "S1")
    assert (desk.do("repair 11").signals["S1"], unmarked(desk, SEMI)) == ("green", "")


def test_gr_9_14_1_the_marker_goes_out_with_a_station_gate_open():
    tiles = nilgaon().yard.tracks["L2T"].run
    station = nilgaon(("[gates]\n", '[gates]\n7 = {{ at = "{},{}" }}\n'.format(*tiles[0].east)))
    desk = reversed_knob("", station)
    assert (desk.signals["S1"], unmarked(desk, SEMI)) == ("red", "S1")
    assert (desk.do("arrange gate 7 closed").signals["S1"], unmarked(desk, SEMI)) == ("green", "")


def test_eggn_drops_the_king_knob_and_the_route_stays_locked():
    desk = reversed_knob("key out; press S1 EGGN")
    assert (aspects(desk, SEMI), unmarked(desk, SEMI)) == ("red red red", SEMI)
    assert desk.counters["EGGN"] == 1 and "L2T" in desk.strips("white")


def test_a_semi_automatic_signal_clears_by_itself_after_repair():
    desk = reversed_knob("fail S1; wait 60")
    assert (desk.signals["S1"], len(desk.events(SignalFailedToClear))) == ("red", 1)
    assert desk.do("repair S1").signals["S1"] == "green"
    assert desk.do("fail S3 dark").signals["S1"] == "red"
    assert desk.do("repair S3").signals["S1"] == "green"


def test_an_advanced_starters_route_of_a_single_section_releases():
    a, b = (next(each for each in nilgaon().text.split("\n") if each.startswith(f"S7{x} =")) for x in "AB")
    tiles = a.split('"')[1] + " " + b.split('"')[1].split()[-1]
    station = nilgaon((a, f'S7A = {{ tiles = "{tiles}", length = 1000 }}'), (b, ""))
    desk = double_line("press S7 MGB; occupy S7A; occupy U11A; vacate S7A; wait 5", station)
    assert desk.tracks["S7A"] == "dark"
