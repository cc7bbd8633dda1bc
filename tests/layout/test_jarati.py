"""Jarati's table, against what its track plan and the general rules call for."""

import random
from collections import Counter

from app.layout.checks.drawing import check_layout
from app.layout.reader import find_layout, load_station
from app.training.audit.trials import work_drill
from app.training.check.run import run_trials
from app.training.drills.generated import generated_drills
from tests.training.check.planting import only

JARATI = load_station("jarati")
ROUTES = JARATI.routes


def test_it_has_thirty_routes_and_no_local_condition():
    assert Counter(each.kind for each in ROUTES.values()) == {"main": 16, "calling_on": 5, "shunt": 9}
    assert not any(each.reasons for each in ROUTES.values())


def test_a_sample_of_its_check_and_of_its_generated_drills():
    """`python -m tests.training.check.in_full` leaves nothing out."""
    dice = random.Random(1)
    assert check_layout(JARATI.text, find_layout("jarati")).findings == ()
    assert run_trials(only(JARATI, *dice.sample(sorted(ROUTES), 4))).failures == []
    assert [work_drill(each) for each in dice.sample(generated_drills(JARATI, "jarati"), 4)] == [[]] * 4


def test_one_way_lines_take_only_their_own_trains_but_any_shunt():
    into = {signal: {each.line.id for each in JARATI.routes_from[signal]} for signal in ("S1", "S2", "SH4")}
    assert into == {"S1": {"1", "3", "4"}, "S2": {"1", "2"}, "SH4": {"1", "2", "3", "4"}}
    assert [each.exit for each in JARATI.routes_from["SH17"]] == ["S29"]


def test_the_derailing_switch_ends_line_1_s_short_overlap_and_guards_its_way_out():
    assert ROUTES["S1-L1A"].overlap_points == {"38": "N", "36": "N"}
    assert ROUTES["S17-E"].isolation == {"36": "N", "37": "N", "39": "N"}


def test_an_up_train_can_be_taken_by_hand_on_the_down_main_and_out_again():
    roads = {(each.entry, each.exit): each.points for each in JARATI.unsignalled}
    assert roads["S1", "S15"] == {"31": "R", "35": "N"} and roads["S15", "S25"] == {"38": "N", "34": "N"}
