"""Each rule of the control table, by a case that no other rule covers."""

from dataclasses import replace

from app.layout.conflicts import Claim, clash
from tests.desk_script import Desk, katra
from tests.interlocking.scenes import (
    ready,
    with_condition,
    with_derailing_switch,
    with_siding,
    with_siding_off_line_2,
)


def conflict(one, other):
    """In the table, and at the panel whichever is set first."""
    routes = katra().routes
    found = {other in routes[one].conflicts, one in routes[other].conflicts}
    for first, second in ((one, other), (other, one)):
        desk = ready("arrange line-clear tikri" if "S11-TKB" in (one, other) else "")
        desk.do(f"press {' '.join(routes[first].buttons)}; wait 5")
        found.add(
            any(first in reason for reason in desk.attempt(f"press {' '.join(routes[second].buttons)}"))
        )
    assert len(found) == 1
    return found.pop()


def test_routes_that_need_a_point_both_ways_conflict():
    assert conflict("S12-L1A", "S6-AY")  # 21: to the sand hump, or out to the main
    assert not conflict("S12-L4A", "S8-AY")


def test_routes_from_one_post_conflict():
    # They share their first section too, so that is taken away here.
    main, calling_on = (
        replace(Claim.whole(katra().routes[each]), uses=frozenset()) for each in ("S12-L2", "C10-L2")
    )
    assert clash(main, calling_on, {})


def test_routes_that_share_a_section_conflict():
    assert conflict("S12-L2", "SH18-L2")
    assert conflict("SH18-L2", "SH17-L2")


def test_a_route_conflicts_with_anothers_overlap():
    assert conflict("S12-L2", "S1-L3A")
    # They need a point both ways too, so that is taken away here.
    one, other = (Claim.whole(katra().routes[each]) for each in ("S12-L2", "S1-L3A"))
    one = replace(one, points={})
    assert clash(one, other, {}) and clash(other, one, {})


def test_a_main_route_does_not_conflict_with_the_one_that_continues_it():
    assert not conflict("S12-L2", "S4-AY")


def test_only_a_main_route_is_continued():
    assert conflict("SH18-L2", "S4-AY")


def test_routes_that_leave_a_line_in_opposite_directions_conflict():
    assert conflict("S4-AY", "S5-TK")
    assert not conflict("S4-AY", "S7-TK")


def test_a_route_with_no_overlap_keeps_the_section_past_its_end_free():
    assert conflict("SH18-L2", "S8-AY")
    assert not conflict("SH18-L1", "S8-AY")


def test_two_shunt_routes_are_exempt_from_that():
    assert not conflict("SH18-L2", "SH17-L3")


def test_a_last_stop_signal_conflicts_with_a_move_the_other_way_behind_it():
    assert conflict("S11-TKB", "SH18-L2")
    desk = Desk("key in; arrange gate 22 closed; arrange line-clear tikri; press S11 TKB")
    assert "opposite direction" in desk.refused("press SH18 L2")
    assert not conflict("S11-TKB", "S5-TK")


def test_a_crossover_beside_the_route_is_locked_normal():
    routes = katra().routes
    assert (routes["S12-L1"].isolation, routes["S6-AY"].isolation) == ({"26": "N", "23": "N"}, {"23": "N"})


def test_isolation_goes_on_past_a_crossover_and_locks_a_derailing_switch():
    assert with_derailing_switch("28,5").routes["S6-AY"].isolation == {"23": "N", "30": "N"}
    assert with_derailing_switch("14,5").routes["S7-TK"].isolation == {"26": "N", "30": "N"}


def test_isolation_ends_at_the_first_signal():
    assert katra().routes["S12-L3A"].isolation == {}
    assert "30" not in with_siding_off_line_2().routes["S12-L1A"].all_points


def beside_the_main(run, dead_end, at, kind):
    return with_siding("11,5 16,5; 12,5 13,4", run, dead_end, at, kind).routes["S12-L1A"].isolation


def test_a_point_that_can_turn_vehicles_into_a_siding_is_locked_that_way():
    assert beside_the_main("13,6 14,6 15,5", "13,6", "15,5", "motor") == {"26": "N", "30": "R"}


def test_a_key_locked_point_beside_the_route_is_locked_normal():
    assert beside_the_main("13,6 14,6 15,5", "13,6", "15,5", "key_locked") == {"26": "N", "30": "N"}
    assert beside_the_main("13,5 14,6 15,6", "15,6", "13,5", "key_locked") == {"26": "N", "30": "N"}


def test_a_key_locked_point_on_the_line_that_a_train_leaves_is_locked_normal():
    assert with_siding_off_line_2().routes["S4-AY"].isolation == {"30": "N"}


def test_a_short_overlap_locks_the_derailing_switch_at_which_it_ends():
    assert with_derailing_switch("28,7").routes["S12-L1A"].overlap_points == {"30": "N"}


def test_a_one_way_line_takes_no_train_the_other_way():
    routes = katra(('3 = { tracks = ["L3T"] }', '3 = { tracks = ["L3T"], only = "up" }')).routes
    assert {"S12-L3", "SH17-L3"} <= set(routes)
    assert not {"S1-L3", "C3-L3"} & set(routes)


def test_a_fixed_signal_has_no_route():
    assert (
        "S14-AY" not in katra(('at = "24,1", faces = "up"', 'at = "24,1", faces = "up", fixed = true')).routes
    )


def test_a_local_point_and_gate_are_locked():
    desk = ready("press S4 AY; wait 5", with_condition("S4-AY", 'points = { 28 = "R" }\ngates = ["22"]'))
    assert desk.points["28"] == "reverse"
    assert "S4-AY" in desk.refused("press 28 WWN")
    assert "S4-AY" in desk.refused("press LX22 GBN")
