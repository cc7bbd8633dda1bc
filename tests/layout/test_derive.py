"""Each rule of derivation, on a yard small enough to work out by eye. sketches.py draws the plain one."""

import pytest

from app.base.errors import BadInput
from tests.desk_script import Desk
from tests.layout.sketches import read, wayside

RECEPTIONS = {"HU-M", "HU-L", "HU-LA", "HD-M", "HD-L", "HD-LA"}
DEPARTURES = {"MU-XE", "LU-XE", "AU-E", "MD-XW", "LD-XW", "AD-W"}
CALLING_ON = ('at = "3,3", faces = "up"', 'at = "3,3", faces = "up", calling_on = "CU"')
# The loop joins the main line by a single point, 2, behind the derailing switch 9.
DERAILER = (
    ('"15,1 18,1; 16,1 17,2"', '"15,1 16,1 17,2"'),
    ('sand_hump = ["18,1"]\n', ""),
    ('2 = { A = "18,3", B = "16,1" }', '2 = { A = "18,3" }\n9 = { A = "16,1", kind = "derailing" }'),
)
# A siding leaves the loop by the key-locked point 7.
SIDING = (
    ('"9,1 15,1"', '"9,1 15,1; 10,1 11,0 13,0"'),
    ('["6,1"]', '["6,1", "13,0"]'),
    ("[signals]", '7 = { A = "10,1", kind = "key_locked" }\n[signals]'),
)


def condition(**keys):
    lines = (f"{key} = {value}" for key, value in keys.items())
    return "\n".join(["[[conditions]]", 'route = "HU-LA"', 'reason = "Falling gradient"', *lines])


def test_a_reception_has_a_row_for_each_overlap():
    routes = wayside().routes
    assert routes.keys() == RECEPTIONS | DEPARTURES
    long, short = routes["HU-L"], routes["HU-LA"]
    assert (long.overlap, long.overlap_tracks, long.overlap_points) == ("main", ("LE", "PE"), {"2": "R"})
    assert (short.overlap, short.overlap_tracks, short.overlap_points) == ("short", ("LE",), {"2": "N"})
    assert long.tracks == short.tracks == ("WT", "PW", "LW", "LT")
    assert (routes["LU-XE"].overlap, routes["AU-E"].exit) == (None, "beta")


def test_a_one_way_line_takes_only_shunt_moves_the_other_way():
    station = wayside(
        ('["LT"]', '["LT"], only = "down"'),
        CALLING_ON,
        ("[buttons]", 'SH = { kind = "shunt", at = "5,3", faces = "up" }\n[buttons]'),
    )
    into_loop = {name for name, route in station.routes.items() if "LT" in route.tracks}
    assert into_loop == {"HD-L", "HD-LA", "SH-L"}


def test_a_main_route_runs_past_a_shunt_signal_and_a_shunt_route_ends_at_one():
    shunts = (
        'SA = { kind = "shunt", at = "2,3", faces = "up" }\nSB = { kind = "shunt", at = "5,3", faces = "up" }'
    )
    station = wayside(
        ("[buttons]", f"{shunts}\n[buttons]"),
        ('"home", at = "3,3"', '"home", at = "2,3"'),
    )
    assert station.routes["HU-M"].exit == "MU"
    assert (station.routes["SA-XW"].exit, station.routes["SA-XW"].tracks) == ("SB", ("CW", "WT"))
    assert station.routes["SB-M"].overlap is None
    assert "SA-XW" in station.routes["HU-M"].conflicts


def test_a_fixed_signal_ends_routes_and_starts_none():
    station = wayside(('"9,1", faces = "down"', '"9,1", faces = "down", fixed = true'))
    assert station.routes.keys() == RECEPTIONS | DEPARTURES - {"LD-XW"}
    assert station.routes["HD-LA"].exit == "LD"
    assert station.lamps(station.yard.signals["LD"]) == ("red",)
    assert "no button" in Desk("key in", station).refused("press LD XW")


def test_a_calling_on_signal_works_below_a_fixed_home():
    station = wayside((CALLING_ON[0], CALLING_ON[1] + ", fixed = true"))
    desk = Desk("key in; occupy CW; press HU COGGN M; wait 61", station)
    assert (desk.signals["HU"], desk.signals["CU"]) == ("red", "yellow")


def test_a_fixed_distant_stays_at_caution():
    station = wayside(
        ("[buttons]", 'D = { kind = "distant", at = "0,3", faces = "up", fixed = true }\n[buttons]')
    )
    desk = Desk("key in; press HU M; wait 6", station)
    assert (desk.signals["D"], desk.signals["HU"]) == ("yellow", "yellow")


def test_a_derailing_switch_isolates_the_main_line_and_ends_a_short_overlap():
    routes = wayside(*DERAILER).routes
    assert routes["HU-M"].isolation == routes["HD-M"].isolation == routes["MU-XE"].isolation == {"9": "N"}
    assert (routes["HU-LA"].overlap_points, routes["HU-LA"].overlap_tracks) == ({"9": "N"}, ("LE",))
    assert routes["HU-L"].overlap_points == routes["LU-XE"].points == {"9": "R", "2": "R"}
    assert routes["HD-L"].points == {"2": "R", "9": "R"}
    assert "MU-XE" not in routes["HU-LA"].conflicts


def test_key_locked_points_are_locked_normal_in_a_route_and_on_the_line_that_it_leaves():
    routes = wayside(*SIDING).routes
    assert routes.keys() == RECEPTIONS | DEPARTURES
    locking = {name for name, route in routes.items() if route.all_points.get("7") == "N"}
    assert locking == {"HU-L", "HU-LA", "HD-L", "HD-LA", "LU-XE", "LD-XW"}


def test_a_point_may_be_normal_for_the_turn():
    routes = wayside(*DERAILER, ('2 = { A = "18,3" }', '2 = { A = "18,3", normal = "turn" }')).routes
    assert (routes["MU-XE"].points, routes["LU-XE"].points) == ({"2": "R"}, {"9": "R", "2": "N"})


def test_a_gate_counts_in_a_route_or_its_overlap():
    routes = wayside(more='[gates]\n5 = { at = "16,3" }\n6 = { at = "4,3", interlocked = false }').routes
    assert {route.gates for route in routes.values()} == {(), ("5",)}
    assert {name for name, route in routes.items() if route.gates} == {"HU-M", "MU-XE", "HD-M"}


def test_routes_over_a_diamond_crossing_go_straight_and_conflict():
    # nw --[B1] SB>.
    #               \
    #  w --[A1] SA>--[X]--AA> [A2]-- e
    #                  \
    #                   AB> [B2]-- se
    routes = read("""
        format = 1
        station = { name = "Cross", km = 10 }
        [neighbours]
        w = { name = "W", km = 5, block = "ufsbi", tiles = "0,3 2,3", length = 500 }
        nw = { name = "NW", km = 4, block = "ufsbi", tiles = "0,0 2,0", length = 500 }
        e = { name = "E", km = 15, block = "ufsbi", tiles = "10,3 12,3", length = 500 }
        se = { name = "SE", km = 16, block = "ufsbi", tiles = "10,6 12,6", length = 500 }
        [tracks]
        A1 = { tiles = "2,3 4,3", length = 200 }
        B1 = { tiles = "2,0 3,0 4,1", length = 200 }
        X = { tiles = "4,3 8,3; 4,1 8,5", length = 200 }
        A2 = { tiles = "8,3 10,3", length = 200 }
        B2 = { tiles = "8,5 9,6 10,6", length = 200 }
        [signals]
        SA = { kind = "starter", at = "4,3", faces = "up" }
        SB = { kind = "starter", at = "4,1", faces = "up" }
        AA = { kind = "advanced", at = "8,3", faces = "up" }
        AB = { kind = "advanced", at = "8,5", faces = "up" }
        [buttons]
        P = { at = "7,3" }
        Q = { at = "7,4" }
        R = { at = "11,3" }
        S = { at = "11,6" }
    """).routes
    assert {name: (route.exit, route.points, set(route.conflicts)) for name, route in routes.items()} == {
        "SA-P": ("AA", {}, {"SB-Q"}),
        "SB-Q": ("AB", {}, {"SA-P"}),
        "AA-R": ("e", {}, set()),
        "AB-S": ("se", {}, set()),
    }


def test_a_local_condition_adds_to_a_row_and_takes_nothing_away():
    plain = wayside().routes["HU-LA"]
    more = '[gates]\n5 = { at = "20,3" }\n' + condition(tracks='["PE"]', gates='["5"]', conflicts='["MU-XE"]')
    routes = wayside(more=more).routes
    route = routes["HU-LA"]
    assert "MU-XE" not in plain.conflicts
    assert route.conflicts == plain.conflicts | {"MU-XE"}
    assert "HU-LA" in routes["MU-XE"].conflicts
    assert route.proved_clear == (*plain.proved_clear, "PE")
    assert (route.gates, route.reasons) == (("5",), ("Falling gradient",))


def test_a_point_added_by_a_local_condition_brings_its_conflicts():
    assert "MU-XE" not in wayside(*DERAILER).routes["HU-LA"].conflicts
    route = wayside(*DERAILER, more=condition(points='{ 2 = "R" }')).routes["HU-LA"]
    assert route.isolation == {"2": "R"}
    assert "MU-XE" in route.conflicts


def test_a_local_condition_cannot_overrule_a_derived_one():
    with pytest.raises(BadInput, match="HU-LA needs point 1 the other way"):
        wayside(more=condition(points='{ 1 = "N" }'))
