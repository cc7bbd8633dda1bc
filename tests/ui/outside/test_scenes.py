"""What he is asked must be there to be seen, at any station and in any light."""

from dataclasses import replace
from itertools import combinations

import pytest

from app.layout.reader import load_station, shipped_layouts
from app.shift.commands import ComeIn, Look
from app.shift.outside import Blades
from app.shift.play import play
from app.shift.script import parse_script
from app.shift.shift import Shift
from app.ui.hardware.shapes import show_shapes
from app.ui.outside.canvas import Canvas, Moment
from app.ui.outside.scenes.choice import scene_for
from app.ui.outside.scenes.point import PointScene
from app.ui.outside.yard import YardWidget

KATRA = load_station("katra")
TRAIN = "key in; arrange gate 22 closed; arrange train 14235 from tikri stop; press S12 L2;"
LIGHTS = {"day": {"night": False}, "night": {"night": True}, "fog": {"night": False, "fog": True}}
PLAIN = 40  # pixels that differ by a tenth of the way from black to white


def after(script):
    shift = Shift(KATRA)
    assert not list(play(parse_script(script.replace(";", "\n"), "", KATRA), shift))
    return shift


def picture(shift, points_out=False, size=(1000, 370), **light):
    canvas, visit = Canvas(), shift.visit()
    canvas.points_out = points_out
    canvas.resize(*size)
    canvas.show_scene(scene_for(shift.station, visit), Moment(replace(shift.yard(), **light), visit))
    return canvas.grab().toImage()


def differs_in_grey(one, other):
    one, other = (each.convertToFormat(each.Format.Format_Grayscale8) for each in (one, other))
    return sum(abs(a - b) > 25 for a, b in zip(one.constBits(), other.constBits(), strict=True)) > PLAIN


@pytest.fixture
def marked():
    show_shapes(True)
    yield
    show_shapes(False)


@pytest.mark.parametrize("light", LIGHTS)
@pytest.mark.parametrize(
    ("look", "scenes"),
    [
        ("look train 14235; wait 1500", (TRAIN, TRAIN + "fail train 14235 tail-lamp")),
        ("look L3T; wait 90", ("", "occupy L3T")),
        ("look LX22; wait 90", ("", "arrange gate 22 closed")),
        ("look S12; wait 90", ("", "fail S12 dark", "key in; arrange gate 22 closed; press S12 L2")),
        ("look S6; wait 90", ("", "call pointsman hand-signal S6", "call pointsman post S6")),
        (
            "look 28; wait 90",
            (
                "",
                "call pointsman clamp 28",
                "key in; press 28 WWN",
                "key in; fail 28 obstructed; press 28 WWN",
            ),
        ),
    ],
)
def test_each_answer_looks_different_even_with_no_colour(qtbot, marked, look, scenes, light):
    shifts = [after(f"{scene}; wait 10; {look}") for scene in scenes]
    assert len({each.visit().truth for each in shifts}) == len(scenes)
    pictures = [picture(each, **LIGHTS[light]) for each in shifts]
    assert all(differs_in_grey(*pair) for pair in combinations(pictures, 2))


def test_nothing_is_given_away_before_he_is_there(qtbot):
    assert picture(after("look L3T; wait 80")) == picture(after("occupy L3T; look L3T; wait 80"))


def test_the_closed_tongue_is_on_the_side_away_from_the_road_that_is_set():
    # 24 turns out to the right of a train that faces it, and 26 to the left.
    right, left = (PointScene(KATRA.yard.points[name]) for name in ("24", "26"))
    assert (right.closes("N"), right.closes("R"), left.closes("N"), left.closes("R")) == (1, -1, -1, 1)
    assert all(right.opening(Blades(None), side) > 0 for side in (-1, 1))


@pytest.mark.parametrize("name", shipped_layouts())
def test_every_kind_of_gear_at_every_station_can_be_looked_at(qtbot, name):
    shift = Shift(load_station(name))
    yard = shift.station.yard
    kinds = {(type(each), each.kind): each.id for each in (*yard.signals.values(), *yard.points.values())}
    tracks = sorted(yard.tracks, key=lambda each: len(yard.tracks[each].tiles))
    for gear in (
        *kinds.values(),
        tracks[0],
        tracks[-1],
        *(each.gear for each in yard.gates.values() if each.track),
    ):
        shift.give(Look(gear))
        shift.wait(shift.station.settings.walk)
        assert picture(shift, True, (450, 200)) != picture(shift, False, (450, 200)), gear
        shift.give(ComeIn())


def test_frames_are_drawn_only_while_a_train_moves_in_a_yard_that_is_shown(qtbot):
    shift, yard = after(TRAIN), YardWidget(KATRA)
    qtbot.addWidget(yard)

    def step():
        for _ in range(2):
            qtbot.wait(20)
            shift.wait(0.1)
            yard.show_view(shift.yard())

    yard.show()
    step()
    assert not yard.is_running  # it is still out in the section
    while shift.panel().tracks["12T"] != "red":
        shift.wait(5)
    qtbot.waitUntil(lambda: step() or yard.is_running)
    qtbot.waitUntil(lambda: not yard.is_running)  # the shift has been paused
    yard.hide()
    step()
    assert not yard.is_running
