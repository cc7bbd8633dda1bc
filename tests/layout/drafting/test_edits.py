import random
import tomllib
from pathlib import Path

import pytest

from app.base.errors import BadInput, Refused
from app.layout.charts.table_sheet import table_json
from app.layout.drafting import moving
from app.layout.drafting.document import EMPTY, read_draft, written
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.entries import add_entry, change
from app.layout.drafting.filling import fill_in
from app.layout.drafting.problems import remedy_for, review_draft
from app.layout.drafting.steps import way_between
from app.layout.drafting.templates import Template
from app.layout.drafting.tools import ENDS, SIGNALS, TURNOUTS, Aim, lay_on_grid, put_down
from app.layout.reader import find_layout, parse_station, shipped_layouts

PATH = Path("layout.toml")
KATRA = find_layout("katra").read_text(encoding="utf-8")


def edited(text, *edits):
    for edit in edits:
        drawing = Drawing(text)
        edit(drawing)
        text = written(text, drawing)
    return text


def track(start, end):
    return lambda drawing: lay_on_grid(drawing, way_between(start, end))


def tool(name, node, **lean):
    return lambda drawing: put_down(name, drawing, Aim(node, **lean))


def everything(drawing):
    return moving.within(drawing, (0, 0), (999, 999))


def changed_lines(before, after):
    return [line for line in after.splitlines() if line not in before.splitlines()]


TWO_LINES = edited(EMPTY, track((0, 2), (12, 2)), track((0, 4), (12, 4)))


def test_a_crossover_is_one_point_with_a_joint_in_its_middle():
    data = tomllib.loads(edited(TWO_LINES, tool("crossover", (4, 4))))
    assert data["points"] == {"21": {"A": "4,4", "B": "6,2", "crank": "CH1"}}
    assert [each["tiles"] for each in data["tracks"].values()] == ["0,2 12,2; 5,3 6,2", "0,4 12,4; 4,4 5,3"]


def signalled(*signals):
    return [tool(kind, (x, y), above=way == ">") for kind, x, y, way in signals]


SINGLE_LINE = edited(
    EMPTY,
    track((0, 4), (34, 4)),
    *signalled(("home", 4, 4, ">"), ("starter", 22, 4, ">"), ("advanced", 28, 4, ">")),
    *signalled(("home", 30, 4, "<"), ("starter", 12, 4, "<"), ("advanced", 6, 4, "<")),
)


def test_a_loop_with_a_siding_in_its_middle_is_one_line():
    loop = track((8, 4), (24, 2)), track((24, 2), (26, 4)), track((17, 2), (21, 0))
    text = edited(SINGLE_LINE, *loop, *signalled(("starter", 22, 2, ">"), ("starter", 12, 2, "<")), fill_in)
    review = review_draft(text, PATH)
    assert review.findings == () and [each.only for each in review.station.yard.lines.values()] == [None] * 2


def common_loop():
    """Double line, with a crossover at each end and a loop for both ways beside the Up main."""
    lines = track((0, 4), (36, 4)), track((0, 6), (36, 6)), track((6, 6), (8, 4)), track((28, 4), (30, 6))
    up = signalled(("home", 4, 4, ">"), ("starter", 24, 4, ">"), ("advanced", 31, 4, ">"))
    down = signalled(("home", 32, 6, "<"), ("starter", 12, 6, "<"), ("advanced", 5, 6, "<"))
    loop = track((9, 4), (25, 2)), track((25, 2), (27, 4))
    starters = signalled(("starter", 24, 2, ">"), ("starter", 13, 2, "<"))
    return parse_station(edited(EMPTY, *lines, *up, *down, *loop, *starters, fill_in), PATH)


def test_no_route_runs_through_a_main_line_against_its_trains():
    assert {each.exit for each in common_loop().routes_from["S2"]} == {"S4", "S8"}


def test_on_double_line_a_last_stop_signal_locks_only_what_runs_against_it_on_its_own_line():
    routes = common_loop().routes
    assert "S1-L2" not in routes["S6-WB"].conflicts  # an Up train comes in as a Down train leaves
    assert "S2-L1" in routes["S5-EB"].conflicts  # a Down train crosses the Up line to the loop


def test_two_neighbours_on_one_side_have_two_names():
    branch = track((26, 4), (34, 6)), *signalled(("advanced", 29, 6, ">"), ("home", 31, 6, "<"))
    neighbours = review_draft(edited(SINGLE_LINE, *branch, fill_in), PATH).station.yard.neighbours
    assert len({each.name.en for each in neighbours.values()}) == 3


def test_turning_up_and_down_about_moves_no_signal():
    before = Template(True, 2, "lock_and_block").text()
    after = edited(before, lambda drawing: change(drawing, ("station", ""), "up", "west"))
    one, other = (parse_station(each, PATH) for each in (before, after))
    assert other.up is one.up.opposite and table_json(other) == table_json(one)


@pytest.mark.parametrize(
    ("typed", "name"), [(["Rampur", "नया स्टेशन"], "Rampur"), (["New station", "रामपुर"], ["रामपुर"] * 2)]
)
def test_a_name_in_one_language_replaces_the_stand_in_of_both(typed, name):
    text = edited(EMPTY, lambda drawing: change(drawing, ("station", ""), "name", typed))
    assert tomllib.loads(text)["station"]["name"] == name


def test_a_problem_comes_with_its_remedy():
    text = edited(SINGLE_LINE, track((8, 3), (26, 3)), track((9, 4), (10, 3)), fill_in)
    (finding,) = review_draft(text, PATH).findings
    assert "further apart" in str(remedy_for(finding))


def test_the_two_ends_of_a_loop_are_two_points():
    text = edited(EMPTY, track((0, 4), (12, 4)), track((2, 4), (8, 2)), track((8, 2), (10, 4)))
    assert [each.get("B") for each in tomllib.loads(text)["points"].values()] == [None, None]


def test_a_diamond_has_no_point_and_lies_in_one_section():
    drawing = Drawing(edited(TWO_LINES, tool("diamond", (5, 4))))
    assert len(drawing.meeting((5, 4))) == 4 and not drawing.is_joint((5, 4)) and not drawing.table("points")


def test_lifting_a_leg_takes_its_point_away():
    lift = lambda drawing: moving.delete(drawing, moving.Selection(frozenset(way_between((4, 4), (6, 2)))))  # noqa: E731
    assert Drawing(edited(TWO_LINES, tool("crossover", (4, 4)), lift)).table("points") == {}


def test_a_joint_shares_a_berth_without_changing_its_standing_room():
    parted = edited(KATRA, tool("joint", (18, 5)))
    line = parse_station(parted, PATH).yard.lines["2"]
    assert len(line.tracks) == 2 and line.length == 687
    assert tomllib.loads(edited(parted, tool("joint", (18, 5)))) == tomllib.loads(KATRA)


def test_a_signal_takes_its_joint_with_it():
    text = edited(
        KATRA, lambda drawing: moving.move(drawing, moving.only(drawing, ("signals", "S4")), (-1, 0))
    )
    yard = parse_station(text, PATH).yard
    assert (yard.signals["S4"].at, yard.signals["S4"].rear.track, yard.signals["S4"].ahead.track) == (
        (25, 5),
        "L2T",
        "23AT",
    )
    assert yard.lines["2"].length == 687


@pytest.mark.parametrize("name", shipped_layouts())
def test_moving_or_mirroring_a_whole_station_keeps_its_control_table(name):
    text = find_layout(name).read_text(encoding="utf-8")
    after = edited(
        text,
        lambda drawing: moving.move(drawing, everything(drawing), (3, 2)),
        lambda drawing: moving.mirror(drawing, everything(drawing), sideways=True),
        lambda drawing: moving.mirror(drawing, everything(drawing), sideways=False),
    )
    one, other = parse_station(text, PATH), parse_station(after, PATH)
    assert table_json(other) == table_json(one)
    assert all(other.yard.signals[k].faces is each.faces.opposite for k, each in one.yard.signals.items())
    assert [line for line in after.splitlines() if line[:1] == "#"] == [
        e for e in text.splitlines() if e[:1] == "#"
    ]


@pytest.mark.parametrize("name", shipped_layouts())
def test_filling_in_leaves_a_finished_station_working(name):
    text = find_layout(name).read_text(encoding="utf-8")
    assert edited(text, fill_in) == text


def test_an_edit_touches_only_its_own_line_and_keeps_the_comment_on_it():
    text = find_layout("nilgaon").read_text(encoding="utf-8")
    for key, value, line in (
        ("id", "15/16", '"15/16" = { A = "15,3", B = "17,5", crank = "CH3" }  # the emergency crossover'),
        ("crank", None, '15 = { A = "15,3", B = "17,5" }  # the emergency crossover'),
    ):
        after = edited(
            text, lambda drawing, key=key, value=value: change(drawing, ("points", "15"), key, value)
        )
        assert changed_lines(text, after) == [line]


def test_a_new_name_is_followed_wherever_the_old_was_used():
    text = edited(
        KATRA,
        lambda drawing: add_entry(drawing, "conditions", ("station", ""), "S12-L1"),
        lambda drawing: change(drawing, ("conditions", "0"), "tracks", ["L2T"]),
        lambda drawing: change(drawing, ("tracks", "L2T"), "id", "MT"),
        lambda drawing: change(drawing, ("signals", "S12"), "id", "H1"),
        lambda drawing: change(drawing, ("neighbours", "tikri"), "id", "tkr"),
    )
    station = parse_station(text, PATH)
    assert station.routes["H1-L1"].also_clear == ("MT",) and station.yard.lines["2"].tracks == ("MT",)
    assert station.yard.gates["17"].toward == "tkr"
    gone = edited(text, lambda drawing: moving.delete(drawing, moving.only(drawing, ("conditions", "0"))))
    assert "conditions" not in tomllib.loads(gone)


@pytest.mark.parametrize(
    ("key", "value"), [("id", "s4"), ("id", "EGGN"), ("id", "a b"), ("at", "x"), ("kind", None)]
)
def test_a_value_that_the_file_could_not_hold_is_refused(key, value):
    with pytest.raises((Refused, BadInput)):
        edited(KATRA, lambda drawing: change(drawing, ("signals", "S12"), key, value))


def test_a_file_in_another_style_keeps_its_comments():
    text = (
        'format = 1\nstation.name = "A"  # one\nstation.km = 9\n# two\n'
        '[tracks.X]\ntiles = "0,1 9,1"  # three\nlength = 90\n[labels]\n'
        '[tracks.Y]  # four\ntiles = "0,3 9,3"\nlength = 9\n'
    )
    after = edited(text, tool("home", (3, 1)), lambda drawing: change(drawing, ("tracks", "Y"), "id", "Z"))
    assert all(f"# {each}" in after for each in ("one", "two", "three", "four"))
    assert set(read_draft(after, PATH).tracks) == {"X", "Z", "T1"}


def test_a_pasted_copy_shares_no_name_with_its_source():
    piece = Drawing(KATRA)
    moving.keep_only(piece, everything(piece))
    text = edited(KATRA, lambda drawing: moving.paste(drawing, Drawing(written(EMPTY, piece)), (0, 12)))
    assert len(parse_station(text, PATH).routes) == 2 * len(parse_station(KATRA, PATH).routes)


@pytest.mark.parametrize("seed", range(4))
def test_any_edits_leave_a_drawing_that_can_be_shown_and_reviewed(seed):
    dice, made = random.Random(seed), 0
    text = (EMPTY, Template().text())[seed % 2]
    tools = (
        *TURNOUTS,
        *SIGNALS,
        *ENDS,
        "joint",
        "platform",
        "derailing",
        "button",
        "gate",
        "neighbour",
        "label",
    )

    def somewhere(drawing):
        return dice.choice([*drawing.nodes, (dice.randrange(30), dice.randrange(8))])

    def some(drawing):
        x, y = somewhere(drawing)
        return moving.within(drawing, (x, y), (x + dice.randrange(5), y + dice.randrange(3)))

    def paste(drawing):
        piece = Drawing(text)
        moving.keep_only(piece, some(piece))
        moving.paste(drawing, Drawing(written(EMPTY, piece)), somewhere(drawing))

    edits = [
        *[lambda d: lay_on_grid(d, way_between(somewhere(d), (dice.randrange(30), dice.randrange(8))))] * 2,
        *[
            lambda d: put_down(
                dice.choice(tools), d, Aim(somewhere(d), dice.random() < 0.5, dice.random() < 0.5)
            )
        ]
        * 6,
        lambda d: moving.move(d, some(d), (dice.randint(-1, 1), dice.randint(-1, 1))),
        lambda d: moving.mirror(d, some(d), dice.random() < 0.5),
        lambda d: moving.delete(d, some(d)),
        paste,
        fill_in,
    ]
    for _ in range(50):
        try:
            text = edited(text, dice.choice(edits))
        except Refused:
            continue
        made += 1
        review = review_draft(text, PATH)
        assert review.station or review.findings
    assert made > 15


def test_an_edit_keeps_the_paragraphs_of_the_working_rules():
    path = find_layout("katra")
    text = path.read_text(encoding="utf-8")
    after = edited(text, lambda drawing: change(drawing, ("points", "21"), "crank", None))
    assert after != text
    assert parse_station(after, path).paragraphs["calling-on"] == "9(ग)"
