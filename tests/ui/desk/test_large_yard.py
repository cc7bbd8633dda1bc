"""A yard too large to read whole: its button row and its overview."""

import pytest
from PySide6.QtCore import Qt

from app.layout.reader import load_station
from app.ui.panel.large import LargePanel, desk_panel
from tests.ui.desk.hand import LEFT
from tests.ui.desk.opening import desk_open
from tests.ui.desk.yards import fan


@pytest.fixture
def hand(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, fan(tmp_path)) as hand:
        yield hand


@pytest.fixture
def panel(hand):
    return hand.desk.desk_screen.panel


def click_in_row(qtbot, panel, name):
    place = panel.row.mapFromScene(panel.face.controls[name].centre)
    assert panel.row.viewport().rect().contains(place)
    qtbot.mouseClick(panel.row.viewport(), LEFT, pos=place)


def look_at(qtbot, panel, name):
    place = panel.overview.from_face.map(panel.face.controls[name].centre)
    qtbot.mouseClick(panel.overview, LEFT, pos=place.toPoint())
    assert panel.viewport().rect().contains(panel.place_of(name))


@pytest.mark.parametrize("name", ["katra", "jarati", "nilgaon", "tarakund", "ratnaghat"])
def test_a_wayside_station_keeps_its_plain_panel(qapp, name):
    assert not isinstance(desk_panel(load_station(name)), LargePanel)


def test_the_row_keeps_its_size_and_place_and_works_at_any_zoom(qtbot, hand, panel):
    place = panel.place_of("key")
    for _ in range(3):
        was_in = hand.panel.key_in
        click_in_row(qtbot, panel, "key")
        assert hand.panel.key_in != was_in
        for _ in range(4):
            hand.click("zoom_in")
        assert panel.row.transform().m11() == 1 and panel.place_of("key") == place


def test_a_route_is_set_between_two_places_found_on_the_overview(qtbot, hand, panel):
    click_in_row(qtbot, panel, "key")
    look_at(qtbot, panel, "WH")
    assert panel.transform().m11() == 1 and not panel.viewport().rect().contains(panel.place_of("L10A"))
    hand.press("WH")
    look_at(qtbot, panel, "L10A")
    assert "WH" in panel.held()
    hand.press("L10A")
    hand.desk.controller.pass_time(60_000)
    hand.desk.controller.look()
    assert hand.panel.signals["WH"].aspect != "red"
    hand.click("fit")
    assert panel.fitted


def test_a_point_is_dragged_to_its_group_button_in_the_row(qtbot, hand, panel):
    click_in_row(qtbot, panel, "key")
    look_at(qtbot, panel, "WP2")
    before = hand.panel.points["WP2"].position
    hand.drag("WP2", "WWN")
    hand.desk.controller.pass_time(20_000)
    hand.desk.controller.look()
    assert hand.panel.points["WP2"].position != before


def test_the_row_scrolls_to_a_name_that_is_typed(qtbot, panel):
    last = max(panel.face.controls.values(), key=lambda each: (each.centre.y() < 0, each.centre.x()))
    assert not panel.row.viewport().rect().contains(panel.row.mapFromScene(last.centre))
    qtbot.keyClicks(panel, last.name)
    assert panel.row.viewport().rect().contains(panel.row.mapFromScene(last.centre))
    qtbot.keyClick(panel, Qt.Key.Key_Escape)
