"""Katra's control table against one worked out on paper from its plan and the rules of interlocking."""

import re
from itertools import combinations

import pytest

from app.layout.charts.table_sheet import table_json
from tests.layout.sketches import KATRA, read

STATION = read(KATRA)
ROWS = {row["id"]: row for row in table_json(STATION)["routes"]}

# Each throat, from the outer points in to a line: its points, its isolation and its sections.
THROATS = {
    "tikri": {
        1: ("24R", "26N", "24AT 24BT"),
        2: ("24N 26N", "", "24AT 26AT"),
        3: ("24N 26R 28N", "", "24AT 26AT 26BT"),
        4: ("24N 26R 28R", "", "24AT 26AT 26BT 28BT"),
    },
    "ayodhya": {
        1: ("21R", "23N", "21AT 21BT"),
        2: ("21N 23N", "", "21AT 23AT"),
        3: ("21N 23R 25N", "", "21AT 23AT 23BT"),
        4: ("21N 23R 25R", "", "21AT 23AT 23BT 25BT"),
    },
}
SHORT = {
    "tikri": {1: ("24N", "24BT"), 3: ("28N 26N", "26BT"), 4: ("28N", "28BT")},
    "ayodhya": {1: ("21N", "21BT"), 3: ("25N 23N", "23BT"), 4: ("25N", "25BT")},
}
# Home, calling-on, shunt, advanced starter, the two exit buttons, and the sections from outside in.
ENDS = {
    "tikri": ("S12", "C10", "SH18", "S11", "TK", "TKB", "C10T", "12T", "11AT"),
    "ayodhya": ("S1", "C3", "SH17", "S2", "AY", "AYB", "C3T", "1T", "2AT"),
}
STARTERS_TOWARD = {
    "tikri": {1: "S7", 2: "S5", 3: "S9", 4: "S13"},
    "ayodhya": {1: "S6", 2: "S4", 3: "S8", 4: "S14"},
}


def lies(text):
    return {each[:-1]: each[-1] for each in text.split()}


def row(kind, entry, exit, buttons, tracks, points="", isolation="", overlap=(None, "", ())):
    return {
        "id": f"{entry}-{buttons[-1]}",
        "kind": kind,
        "entry": entry,
        "exit": exit,
        "buttons": buttons,
        "overlap": overlap[0],
        "points": lies(points),
        "overlap_points": lies(overlap[1]),
        "isolation": lies(isolation),
        "tracks": tracks,
        "overlap_tracks": list(overlap[2]),
        "gates": ["22"] if "24AT" in (*tracks, *overlap[2]) else [],
    }


def on_paper():
    """Each row, with the end that it runs toward, the line that it leaves and the section beyond its exit."""
    for near, far in (("tikri", "ayodhya"), ("ayodhya", "tikri")):
        home, calling_on, shunt, advanced, exit_button, block_button, outside, first, second = ENDS[near]
        yield row("main", advanced, near, [advanced, block_button], [first, outside]), near, None, None
        for line, (points, isolation, sections) in THROATS[near].items():
            inward, button, starter = [*sections.split(), f"L{line}T"], f"L{line}", STARTERS_TOWARD[far][line]
            far_points, far_isolation, far_sections = THROATS[far][line]
            onward, whole = [*reversed(far_sections.split()), ENDS[far][-1]], [first, second, *inward]
            long, both = ("main", far_points, onward), f"{isolation} {far_isolation}"
            receptions = [
                row("main", home, starter, [home, button], whole, points, both, long),
                row("calling_on", calling_on, starter, [home, "COGGN", button], whole, points, isolation),
                row("shunt", shunt, starter, [shunt, button], inward, points, isolation),
            ]
            if line in SHORT[far]:
                short = ("short", SHORT[far][line][0], [SHORT[far][line][1]])
                receptions.append(
                    row("main", home, starter, [home, f"{button}A"], whole, points, isolation, short)
                )
            yield from ((each, far, None, onward[0]) for each in receptions)
            signal, outward = STARTERS_TOWARD[near][line], [*reversed(sections.split()), second]
            yield (
                row("main", signal, advanced, [signal, exit_button], outward, points, isolation),
                near,
                line,
                None,
            )


PAPER = {each[0]["id"]: each for each in on_paper()}


def conflict_one_way(first, second):
    (a, a_toward, a_line, a_beyond), (b, b_toward, b_line, _) = first, second
    a_points, b_points = ({**x["points"], **x["overlap_points"], **x["isolation"]} for x in (a, b))
    a_uses, b_uses = ({*x["tracks"], *x["overlap_tracks"]} for x in (a, b))
    continued = a["kind"] == b["kind"] == "main" and (a["exit"] == b["entry"] or b["exit"] == a["entry"])
    throat = {track for _, _, tracks in THROATS[a_toward].values() for track in tracks.split()}
    return (
        any(b_points.get(point, lie) != lie for point, lie in a_points.items())
        or a["buttons"][0] == b["buttons"][0]
        or (bool(a_uses & b_uses) and not continued)
        or (a_line is not None and a_line == b_line and a_toward != b_toward)
        or (a["kind"] != "main" and not a["kind"] == b["kind"] == "shunt" and a_beyond in b_uses)
        or (a["exit"] == a_toward != b_toward and bool(throat & set(b["tracks"])))
    )


def test_there_are_40_routes():
    assert len(PAPER) == 40
    assert ROWS.keys() == PAPER.keys()


@pytest.mark.parametrize("name", PAPER)
def test_each_row(name):
    assert {key: value for key, value in ROWS[name].items() if key != "conflicts"} == PAPER[name][0]


def test_every_pair_conflicts_or_not_as_the_rules_say():
    for one, other in combinations(PAPER, 2):
        expected = conflict_one_way(PAPER[one], PAPER[other]) or conflict_one_way(PAPER[other], PAPER[one])
        assert (other in ROWS[one]["conflicts"], one in ROWS[other]["conflicts"]) == (expected,) * 2, (
            one,
            other,
        )
    assert not any(name in each["conflicts"] for name, each in ROWS.items())


@pytest.mark.parametrize(
    ("one", "other", "conflicts"),
    [
        ("S12-L1A", "S1-L3A", False),  # a crossing, each on its short overlap
        ("S12-L1", "S1-L3A", True),
        ("S12-L2", "S4-AY", False),  # a run-through
        ("S12-L1A", "S6-AY", True),
        ("S6-AY", "S7-TK", True),
        ("C10-L1", "S6-AY", True),
        ("SH18-L3", "SH17-L4", False),
        ("C10-L3", "SH17-L4", True),
        ("S2-AYB", "SH17-L2", True),
        ("S2-AYB", "S11-TKB", False),
    ],
)
def test_pairs_that_a_station_master_would_know(one, other, conflicts):
    assert (other in ROWS[one]["conflicts"]) == conflicts


def test_the_same_yard_with_up_running_west_has_the_same_table():
    mirrored = re.sub(r"(?<=[\" ])(\d+),(\d)", lambda at: f"{42 - int(at[1])},{at[2]}", KATRA)
    station = read(mirrored.replace('up = "east"', 'up = "west"'))
    assert station.yard.signals["S12"].at == (38, 5)
    assert table_json(station) == table_json(STATION)


def test_standing_room_and_distances():
    assert {name: line.length for name, line in STATION.yard.lines.items()} == {
        "1": 694,
        "2": 687,
        "3": 703,
        "4": 745,
    }
    assert [round(each.distance, -1) for each in STATION.yard.neighbours.values()] == [16_000, 9_000]


def test_route_indicators_and_lamps():
    signals = STATION.yard.signals
    assert STATION.indicators["S12"].arms == {"1": -1, "3": 1, "4": 2}
    assert STATION.indicators["S1"].arms == {"1": 1, "3": -1, "4": -2}
    assert STATION.lamps(signals["S6"]) == ("red", "yellow")
    assert STATION.lamps(signals["S4"]) == ("red", "yellow", "green")
