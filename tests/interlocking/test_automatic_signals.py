"""Automatic signals on Nilgaon's double line: GR 9.01, 9.15 and 9.16.

KS7  U1  U2  U3  U4  U5  S1  S3  S7  U11  U12 (gate 41)  U13  U14 (gate 45, siding 47)  MS1
"""

import json
from itertools import pairwise

import pytest

from app.cli.main import main
from tests.desk_script import Desk, nilgaon

UP = "KS7 U1 U2 U3 U4 U5 S1 S3 S7 U11 U12 U13 U14 MS1"
DOWN = "MS8 D1 D2 D3 D4 D5 S2 S4 S8 D11 D12 D13 D14 KS2"
GATES_CLOSED = "arrange gate 41 closed; arrange gate 45 closed"
ALL_AUTOMATIC = f"{GATES_CLOSED}; turn KU reverse; turn KD reverse"


def double_line(script="", station=None):
    return Desk(f"key in; {script}", station or nilgaon())


def aspects(desk, signals):
    shown = desk.signals
    return " ".join(shown[each] for each in signals.split())


def unmarked(desk, signals):
    markers = desk.markers
    return " ".join(each for each in signals.split() if not markers[each])


def test_a_run_starts_with_the_automatic_signals_warning_of_the_home():
    desk = Desk("", nilgaon())
    assert aspects(desk, "U2 U3 U4 U5 S1 S3 S7") == "green green double_yellow yellow red red red"
    assert unmarked(desk, UP) == "S1 S3 S7 U12"


@pytest.mark.parametrize("line", [UP, DOWN])
def test_gr_9_01_1_every_signal_needs_the_line_to_the_next_and_120_m_beyond(line):
    desk, signals = double_line(ALL_AUTOMATIC), line.split()
    for rear, signal in pairwise(signals):
        if signal in ("S3", "S4"):
            continue  # a starter's sections are the station's
        for section, red in ((f"{signal}A", {rear, signal}), (f"{signal}B", {signal})):
            if section in desk.tracks:
                shown = desk.do(f"occupy {section}").signals
                assert {each for each in f"{UP} {DOWN}".split() if shown[each] == "red"} == red
                assert set(aspects(desk.do(f"vacate {section}"), line).split()) == {"green"}


def test_gr_9_01_2_the_overlap_is_120_m_and_no_more():
    assert aspects(double_line("occupy U4A"), "U3 U4") == "red red"
    assert aspects(double_line("occupy U4B"), "U3 U4") == "yellow red"


def test_gr_9_01_2_a_departure_signal_proves_120_m_too():
    assert "S7A" in double_line("occupy S7A").refused("press S3 MG")
    assert "U11A" in double_line("occupy U11A").refused("press S7 MGB")


def test_gr_9_01_2_a_longer_adequate_distance_takes_in_the_next_section():
    station = nilgaon(*LONGER_OVERLAP, more="\n[settings]\nautomatic_overlap = 130\n")
    assert double_line("occupy U4B", station).signals["U3"] == "red"


def lengthened(track, metres):
    line = next(each for each in nilgaon().text.split("\n") if each.startswith(f"{track} ="))
    return line, line.replace("length = 120", f"length = {metres}")


LONGER_OVERLAP = [lengthened(track, 130) for track in ("MS1A", "KS2A")]


def test_gr_9_01_1_each_signal_goes_to_red_as_the_train_passes():
    desk = double_line("turn KU reverse; arrange train 1 from kesarwadi through")
    for signal in UP.split():
        assert desk.until_train("1", "passed", signal).signals[signal] == "red"
    assert desk.until_train("1", "left").moves("1", "stopped") == desk.incidents == []


def test_gr_9_16_four_aspects_behind_a_train():
    assert aspects(double_line("occupy U4B"), "U1 U2 U3 U4 KS7") == "green double_yellow yellow red green"
    assert aspects(double_line("occupy U4A"), "KS7 U1 U2 U3 U4") == "green double_yellow yellow red red"


def test_gr_9_16_the_sequence_runs_on_through_the_station():
    desk = double_line(f"{ALL_AUTOMATIC}; occupy U11B")
    assert aspects(desk, "S1 S3 S7 U11") == "green double_yellow yellow red"
    assert aspects(desk.do("occupy S7B"), "U5 S1 S3 S7") == "green double_yellow yellow red"


def test_gr_9_16_a_turnout_is_warned_of_by_double_yellow():
    assert aspects(double_line("press S1 L1A; wait 6"), "U4 U5 S1") == "green double_yellow yellow"


def test_a_failed_automatic_signal_stays_red_with_its_marker_lit():
    desk = double_line("fail U2")
    assert aspects(desk, "KS7 U1 U2") == "double_yellow yellow red"
    assert desk.markers["U2"] == ["A"]
    assert desk.do("repair U2").signals["U2"] == "green"


def test_an_unlit_automatic_signal_keeps_the_one_in_rear_red():
    assert aspects(double_line("fail U2 dark"), "U1 U2") == "red dark"


def test_gr_9_01_3_the_fog_knob_puts_out_three_markers():
    desk = double_line(ALL_AUTOMATIC)
    assert unmarked(desk, f"{UP} {DOWN}") == ""
    assert unmarked(desk.do("turn FU reverse"), f"{UP} {DOWN}") == "KS7 U3 S1"
    assert desk.signals["S1"] == "red"
    assert desk.do("press S1 L2").signals["S1"] == "green"
    assert unmarked(desk.do("turn FU normal"), UP) == ""


def test_gr_9_01_3_in_fog_the_station_in_rear_needs_the_line_past_the_modified_signal():
    assert double_line("occupy U3A").signals["KS7"] == "double_yellow"
    for section in ("U1B", "U2B", "U3A"):
        assert double_line(f"turn FU reverse; occupy {section}").signals["KS7"] == "red"
    assert double_line("turn FU reverse; occupy U3B").signals["KS7"] == "green"


def test_gr_9_01_3_in_fog_the_modified_signal_needs_the_line_past_the_home():
    assert double_line("occupy S1A").signals["U3"] == "double_yellow"
    for section in ("U4B", "U5B", "S1A"):
        assert double_line(f"turn FU reverse; occupy {section}").signals["U3"] == "red"
    assert double_line("turn FU reverse; occupy 11AT").signals["U3"] == "green"


def test_gr_9_01_3_the_station_ahead_puts_out_our_advanced_starters_marker():
    desk = double_line(f"{ALL_AUTOMATIC}; weather fog")
    assert unmarked(desk, UP) == "S7 U13 MS1"
    assert desk.signals["S7"] == "red"
    assert "U13A" in desk.do("occupy U13A").refused("press S7 MGB")
    assert desk.do("vacate U13A; occupy U13B; press S7 MGB").signals["S7"] == "green"


def test_gr_9_15_a_gate_signals_marker_is_lit_only_with_the_gate_closed_and_locked():
    desk = double_line()
    assert (desk.signals["U12"], desk.markers["U12"]) == ("red", [])
    desk.do("arrange gate 41 closed")
    assert (desk.signals["U12"], desk.markers["U12"]) == ("double_yellow", ["A"])
    assert desk.do("occupy U12B").markers["U12"] == ["A"]
    desk.do("vacate U12B; fail gate 41")
    assert (desk.signals["U12"], desk.markers["U12"]) == ("red", [])


def test_gr_9_15_ag_is_lit_when_only_the_gate_is_open_or_failed():
    for script, aspect, lit in (
        ("", "red", ["AG"]),
        ("arrange gate 45 closed", "green", ["A"]),
        ("arrange gate 45 closed; fail gate 45", "red", ["AG"]),
        ("arrange gate 45 closed; fail 47", "red", []),
        ("fail 47", "red", []),
    ):
        desk = double_line(script)
        assert (desk.signals["U14"], desk.markers["U14"]) == (aspect, lit), script


def test_the_up_line_from_the_command_line(tmp_path, capsys):
    lines = ["key in", "turn KU reverse", "arrange gate 41 closed", "occupy U4A", "show", "vacate U4A"]
    lines += ["fail U2", "turn FU reverse", "show", "repair U2", "turn FU normal", "key out"]
    lines += ["arrange train 1 from kesarwadi through", "wait 30", "show", "wait 900", "show"]
    (tmp_path / "up.txt").write_text("\n".join(lines), encoding="utf-8")
    assert main(["run", "nilgaon", str(tmp_path / "up.txt"), "--data", str(tmp_path)]) == 0
    first, fog, running, last = map(json.loads, capsys.readouterr().out.splitlines())
    assert [first["signals"][each] for each in ("U2", "U3", "U4", "S1")] == ["yellow", "red", "red", "green"]
    assert [first["markers"][each] for each in ("U3", "S1", "U12", "U14")] == [["A"], ["A"], ["A"], ["AG"]]
    assert (fog["signals"]["U2"], fog["markers"]["U3"], fog["markers"]["S1"]) == ("red", [], [])
    assert running["signals"]["KS7"] == running["tracks"]["KS7A"] == "red"
    assert "red" not in last["tracks"].values() and last["signals"]["S1"] == "green"
