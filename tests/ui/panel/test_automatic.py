"""The gear of automatic territory: knobs, markers, section gates and one-way lines."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt

from app.layout.ids import Heading
from app.shift.commands import Hold, Turn
from app.shift.shift import Shift
from app.ui.hardware.lamps import Lamp, Light
from app.ui.panel.heads import Head
from app.ui.panel.markers import Marker
from app.ui.panel.one_way import one_way_tiles
from app.ui.panel.view import PanelWidget
from tests.ui.hardware.hands import Hands


@pytest.fixture
def hands(qtbot, nilgaon):
    return Hands(qtbot, PanelWidget(nilgaon), (1350, 385))


def parts(panel, kind, subject):
    return [
        each.part for each in panel.face.fittings if each.subject == subject and isinstance(each.part, kind)
    ]


def markers(panel, signal):
    return {each.letters: each.state for each in parts(panel, Marker, ("signal", signal))}


def told(hands, part):
    return " ".join(hands.board.explanation(hands.middle_of(part)))


def test_a_knob_turns_the_other_way_from_how_it_stands(hands, panel):
    hands.click("KU")
    assert not panel.face.controls["KU"].state  # the interlocking may yet refuse
    panel.show_view(replace(panel.view, knobs_reversed=frozenset({"KU"})))
    assert panel.face.controls["KU"].state
    hands.click("KU")
    hands.type("fd", Qt.Key.Key_Return)
    assert hands.sent == [Turn("KU", "reverse"), Turn("KU", "normal"), Turn("FD", "reverse")]


def test_a_drag_that_ends_on_a_knob_does_not_turn_it(hands):
    hands.drag("S1", "KU")
    assert hands.sent == [Hold("S1", True), Hold("S1", False)]


def test_the_fog_knob_puts_out_the_marker_of_the_modified_signal(hands, panel, nilgaon):
    shift = Shift(nilgaon)
    panel.commanded.connect(shift.give)
    panel.show_view(shift.panel())
    assert markers(panel, "U3") == {"A": True}
    hands.click("key", "FU")
    panel.show_view(shift.panel())
    assert (markers(panel, "U3"), markers(panel, "U2")) == ({"A": False}, {"A": True})


def test_each_marker_lights_by_itself(hands, panel):
    panel.show_view(replace(panel.view, markers={"U14": ("AG",), "S3": ("A",)}))
    assert markers(panel, "U14") == {"A": False, "AG": True}
    assert (markers(panel, "S3"), markers(panel, "S5")) == ({"A": True}, {})
    out, lit = (
        hands.colour_at(each.centre + QPointF(0, 5.5)) for each in parts(panel, Marker, ("signal", "U14"))
    )
    assert out.lightness() < 100 < lit.lightness()


def test_a_section_signal_tells_its_kind_direction_and_km(hands, panel):
    words = told(hands, *parts(panel, Head, ("signal", "U3")))
    # 120 km, less half of line 2, 11AT, S1A and three signal spacings of 1 km.
    assert all(each in words for each in ("Modified semi-automatic signal U3", "Up trains", "km 116.3"))
    assert "Motigarh" in told(hands, *parts(panel, Head, ("signal", "MS8")))


def test_a_section_gate_has_a_lamp_and_a_menu(hands, panel):
    (lamp,) = parts(panel, Lamp, ("gate", "41"))
    assert lamp.state == Light("red")
    panel.show_view(replace(panel.view, gates={"41": "locked", "45": "open"}))
    assert lamp.state == Light("yellow")
    assert "km" in told(hands, lamp)
    asked = []
    panel.menu_requested.connect(lambda kind, name, _: asked.append((kind, name)))
    hands.click(hands.middle_of(lamp), button=Qt.MouseButton.RightButton)
    assert asked == [("gate", "41")]


def test_only_double_line_is_one_way(nilgaon, tarakund):
    ways = {tile.track: heading for tile, heading in one_way_tiles(nilgaon).items()}
    assert {ways[each] for each in ("U1B", "L1T", "U13B")} == {Heading.EAST}
    assert {ways[each] for each in ("D1B", "L3T", "D13B")} == {Heading.WEST}
    assert one_way_tiles(tarakund) == {}


def test_the_last_stop_signal_has_a_direction_lamp_only_on_single_line(qapp, nilgaon, tarakund):
    for station, expected in ((nilgaon, []), (tarakund, ["Direction"] * 2)):
        panel = PanelWidget(station)
        assert [each.text for each in panel.face.labels if each.text in ("Block", "Direction")] == expected


@pytest.mark.parametrize("name", ["nilgaon", "tarakund"])
def test_everything_explains_itself_in_a_shift(qapp, request, name):
    station = request.getfixturevalue(name)
    view, panel = Shift(station).panel(), PanelWidget(station)
    panel.show_view(view)
    for each in panel.face.fittings:
        lines = [str(line) for line in each.explain(view)]
        assert lines
        assert all(line and "{" not in line for line in lines)
