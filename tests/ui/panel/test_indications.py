"""The lamps show what the working rules say they show."""

from dataclasses import replace

import pytest

from app.shift.view import PointView, SignalView
from app.ui.hardware.lamps import Light
from app.ui.panel.heads import ColourLight
from app.ui.panel.points import PositionStrip


def show(panel, **changes):
    view = panel.view
    merged = {k: {**getattr(view, k), **v} if isinstance(v, dict) else v for k, v in changes.items()}
    panel.show_view(replace(view, **merged))


def parts(panel, subject, kind):
    return [
        each.part for each in panel.face.fittings if each.subject == subject and isinstance(each.part, kind)
    ]


def painted(hands, katra, track):
    """Each tile of a section, by its west and east ends, with the colour on the screen at its middle."""
    seen = {}
    for tile in katra.yard.tracks[track].tiles:
        colour = hands.colour_at(hands.board.face.grid.along(tile).center())
        seen[tile.west, tile.east] = (
            "dark" if colour.red() < 120 else "white" if colour.green() > 200 else "red"
        )
    return seen


# 24AT:  8,5 --- 9,5 --- 10,5 --- 11,5
#                            \ 11,6
STRAIGHT, TURN = ((10, 5), (11, 5)), ((10, 5), (11, 6))


def test_a_route_lights_only_its_own_tiles(hands, panel, katra):
    section = next(each for each in katra.routes["S12-L1A"].sections if each.track == "24AT")
    show(panel, tracks={"24AT": "white"}, route_tiles=frozenset(section.tiles))
    seen = painted(hands, katra, "24AT")
    assert seen.pop(STRAIGHT) == "dark"
    assert set(seen.values()) == {"white"}


@pytest.mark.parametrize(
    ("point", "dark"),
    [
        (PointView("N", True, False), {TURN}),
        (PointView("R", True, False), {STRAIGHT}),
        (PointView("R", False, False), set()),
    ],
)
def test_an_occupied_point_zone_is_red_on_the_legs_that_may_be_set(hands, panel, katra, point, dark):
    show(panel, tracks={"24AT": "red"}, points={"24": point})
    assert {tile for tile, colour in painted(hands, katra, "24AT").items() if colour != "red"} == dark


def test_a_fused_section_shows_nothing_and_its_tooltip_gives_nothing_away(hands, panel, katra):
    place = panel.mapFromScene(panel.face.grid.along(katra.yard.tracks["12T"].tiles[0]).center())
    idle = panel.explanation(place)
    show(panel, tracks={"12T": "red"}, fused=frozenset({"12T"}))
    assert set(painted(hands, katra, "12T").values()) == {"dark"}
    assert panel.explanation(place) == idle


@pytest.mark.parametrize("position", ["N", "R"])
@pytest.mark.parametrize("detected", [True, False])
def test_both_ends_of_a_point_show_the_set_leg(panel, position, detected):
    show(panel, points={"24": PointView(position, detected, False)})
    lit = [each for each in parts(panel, ("point", "24"), PositionStrip) if each.state.colour]
    assert [each.state for each in lit] == [Light("white", flashing=not detected)] * 2
    assert [each.slit.dy() != 0 for each in lit] == [position == "R"] * 2


@pytest.mark.parametrize(
    ("aspect", "lamps"),
    [
        ("yellow", ("yellow",)),
        ("double_yellow", ("yellow", "second_yellow")),
        ("green", ("green",)),
        ("dark", ()),
    ],
)
def test_a_distant_repeats_its_aspect(panel, aspect, lamps):
    show(panel, signals={"A12": SignalView(aspect)})
    assert parts(panel, ("signal", "A12"), ColourLight)[0].lit_lamps == lamps


@pytest.mark.parametrize(
    ("signal", "line", "upward"),
    [("S12", "1", False), ("S12", "3", True), ("S1", "1", False), ("S1", "4", True)],
)
def test_the_route_indicator_points_toward_the_loop(hands, panel, signal, line, upward):
    show(panel, signals={signal: SignalView("yellow")})
    without = hands.picture()
    show(panel, signals={signal: SignalView("yellow", line)})
    picture, (head,) = hands.picture(), parts(panel, ("signal", signal), ColourLight)
    tip = panel.mapFromScene(head.tip)
    near = [(tip.x() + x, tip.y() + y) for x in range(-20, 21) for y in range(-20, 21)]
    rows = [y for x, y in near if picture.pixelColor(x, y).red() - without.pixelColor(x, y).red() > 100]
    assert rows
    assert all((y < tip.y()) == upward for y in rows)


@pytest.mark.parametrize(
    "change",
    [
        {"key_in": True},
        {"signals": {"SH18": SignalView("off")}},
        {"signals": {"C10": SignalView("yellow")}},
        {"signals": {"C10": SignalView("dark", lock="timing")}},
        {"signals": {"S6": SignalView("red", lock="locked")}},
        {"signals": {"S6": SignalView("red", failed=True)}},
        {"points": {"21": PointView("N", True, True)}},
        {"gates": {"22": "locked"}},
        {"crank_handles": {"CH3": "out"}},
        *({"counters": {name: 1}} for name in ("EWN", "EUUYN", "CH", "AXL4T")),
        {"collars": frozenset({"S6"})},
        *({"alarms": {name: False}} for name in ("signal", "point", "button")),
        {"line_clear": frozenset({"S11"})},
    ],
)
def test_each_indication_can_be_seen_and_goes_away_again(hands, panel, change):
    panel.set_flashing(False)
    quiet, before = panel.view, hands.picture()
    show(panel, **change)
    assert hands.picture() != before
    panel.show_view(quiet)
    assert hands.picture() == before
