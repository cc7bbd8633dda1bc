"""The section behind a shunt signal, the 120 m past a route with no overlap, and dispensations."""

from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.layout.charts.table_sheet import table_json, table_rows, table_text
from app.layout.checks.drawing import check_layout
from app.training.check.run import run_trials
from tests.desk_script import Desk
from tests.layout.sketches import WAYSIDE, changed, read, wayside

# Line 1 ends 60 m short of the section NT; two shunt signals stand back to back on KT.
# alpha --[CW] HU/CU> [WT] <AD [PW] <MD [MT] MU> [ST] <X1 [KT] X2> [NT] <X3 [PE] AU> [ET] <HD [CE]-- beta
THROAT = """\
format = 1
[station]
name = "Throat"
km = 10
[neighbours]
alpha = { name = "Alpha", km = 4, block = "ufsbi", tiles = "0,3 2,3", length = 900 }
beta = { name = "Beta", km = 16, block = "ufsbi", tiles = "28,3 30,3", length = 900 }
[tracks]
CW = { tiles = "2,3 3,3", length = 65 }
WT = { tiles = "3,3 5,3", length = 180 }
PW = { tiles = "5,3 9,3", length = 200 }
MT = { tiles = "9,3 15,3", length = 700 }
ST = { tiles = "15,3 17,3", length = 60 }
KT = { tiles = "17,3 19,3", length = 50 }
NT = { tiles = "19,3 22,3", length = 150 }
PE = { tiles = "22,3 25,3", length = 200 }
ET = { tiles = "25,3 27,3", length = 180 }
CE = { tiles = "27,3 28,3", length = 65 }
[lines]
1 = { tracks = ["MT"], main = true }
[signals]
HU = { kind = "home", at = "3,3", faces = "up", calling_on = "CU" }
MU = { kind = "starter", at = "15,3", faces = "up" }
AU = { kind = "advanced", at = "25,3", faces = "up" }
HD = { kind = "home", at = "27,3", faces = "down" }
MD = { kind = "starter", at = "9,3", faces = "down" }
AD = { kind = "advanced", at = "5,3", faces = "down" }
X1 = { kind = "shunt", at = "17,3", faces = "down" }
X2 = { kind = "shunt", at = "19,3", faces = "up" }
X3 = { kind = "shunt", at = "22,3", faces = "down" }
[buttons]
W = { at = "1,3" }
XW = { at = "6,3" }
M = { at = "12,3" }
K = { at = "18,3" }
XE = { at = "24,3" }
E = { at = "29,3" }
"""
SLOW = "[settings]\nline_speed = 15\n"
NO_OVERLAP = ("km = 10\n", 'km = 10\nno_overlap = "Worked at 15 km/h"\n')
BOTH_ENDS = ('["LT"] }', '["LT"], both_ends = "Rakes are split here" }')


def test_two_shunt_moves_may_not_leave_one_short_section_by_opposite_ends():
    station = read(THROAT)
    assert "X2-XE" in station.routes["X1-M"].conflicts
    assert "KT is held behind" in Desk("key in; press X1 M", station).refused("press X2 XE")


def test_a_shunt_move_may_draw_up_to_the_signal_that_takes_it_on():
    desk = Desk("key in; press X1 M; press X3 K; wait 1", read(THROAT))
    assert desk.signals["X1"] == desk.signals["X3"] == "off"


@pytest.mark.parametrize(("metres", "protected"), [(50, True), (59, True), (60, False)])
def test_every_section_within_120_m_of_a_calling_on_route_is_protected(metres, protected):
    station = read(changed(THROAT, ("length = 50", f"length = {metres}")))
    assert ("X2-XE" in station.routes["CU-M"].conflicts) == protected


@pytest.mark.parametrize("text", [THROAT, changed(WAYSIDE, NO_OVERLAP, BOTH_ENDS) + SLOW])
def test_the_safety_monitor_agrees_with_the_table(text):
    assert run_trials(read(text)).failures == []


def test_with_no_overlap_trains_are_received_from_both_ends_at_once():
    desk = Desk("key in; press HU L; press HD M; wait 6", wayside(NO_OVERLAP, more=SLOW))
    assert desk.signals["HU"] == desk.signals["HD"] == "yellow"
    assert "locked" in Desk("key in; press HU L", wayside()).refused("press HD M")


def test_moves_off_both_ends_are_allowed_only_on_the_line_that_says_so():
    routes = wayside(BOTH_ENDS).routes
    assert "LD-XW" not in routes["LU-XE"].conflicts
    assert "MD-XW" in routes["MU-XE"].conflicts


def test_a_dispensation_is_printed_with_its_reason():
    station = wayside(BOTH_ENDS)
    marked = {row[0] for row in table_rows(station) if "Rakes are split here" in row[-1]}
    assert marked == {"LU-XE", "LD-XW"}
    assert "line 1, moves off both ends at once: Rakes are split here" in table_text(station)
    assert {"both_ends": "Rakes are split here"} in [
        r.get("dispensations") for r in table_json(station)["routes"]
    ]


@pytest.mark.parametrize("reason", ["true", '" "'])
def test_a_dispensation_needs_a_reason(reason):
    with pytest.raises(BadInput, match="no_overlap"):
        wayside(("km = 10\n", f"km = 10\nno_overlap = {reason}\n"))


def test_no_overlap_at_speed_is_a_finding():
    def findings(more):
        return [
            str(each.text) for each in check_layout(changed(WAYSIDE, NO_OVERLAP) + more, Path("y")).findings
        ]

    assert "line 2 has no overlap, but trains enter it at 100 km/h; the most is 15 km/h" in findings("")
    assert findings(SLOW) == []
