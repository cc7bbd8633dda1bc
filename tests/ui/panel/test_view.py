"""Menus, tooltips, rings, flashing and zoom."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from app.shift.commands import Hold
from app.shift.view import PointView
from app.ui.panel.view import PanelWidget
from tests.ui.hardware.hands import speak

RIGHT = Qt.MouseButton.RightButton


@pytest.mark.parametrize(
    ("button", "subject"),
    [("S6", ("signal", "S6")), ("24", ("point", "24")), ("LX22", ("gate", "22")), ("L1", ("button", "L1"))],
)
def test_a_right_click_asks_for_the_gears_menu(qtbot, hands, panel, button, subject):
    with qtbot.waitSignal(panel.menu_requested) as asked:
        hands.click(button, button=RIGHT)
    assert asked.args == [*subject, panel.viewport().mapToGlobal(panel.place_of(button))]
    assert hands.sent == []


def test_a_right_click_on_a_strip_names_its_section(qtbot, hands, panel):
    with qtbot.waitSignal(panel.menu_requested) as asked:
        hands.click(panel.mapFromScene(panel.face.grid.at((18, 5))) + QPoint(15, 0), button=RIGHT)
    assert asked.args[:2] == ["track", "L2T"]


def test_every_part_explains_itself(hands, panel):
    for fitting in panel.face.fittings:
        assert all(str(line) for line in fitting.explain(panel.view))
        assert panel.explanation(hands.middle_of(fitting.part))


def test_a_tooltip_tells_the_present_state(panel):
    place = panel.place_of("24")
    assert "The point is detected normal." in panel.explanation(place)
    points = {**panel.view.points, "24": PointView("R", True, False)}
    panel.show_view(replace(panel.view, points=points, collars=frozenset({"24"})))
    assert "The point is detected reverse." in panel.explanation(place)
    assert "collar" in panel.explanation(place)[-1]


def test_pointing_out_rings_only_while_asked(hands, panel):
    plain = hands.picture()
    panel.point_out(["tikri.BELL"])
    assert hands.picture() == plain
    panel.point_out(["key", "S12"])
    assert hands.picture() != plain
    panel.point_out([])
    assert hands.picture() == plain


def test_a_timer_runs_only_while_something_flashes(qtbot, hands, panel):
    def running():
        return any(timer.isActive() for timer in panel.findChildren(QTimer))

    quiet = panel.view
    assert not running()
    panel.show_view(replace(quiet, alarms={"point": True}))
    lit = hands.picture()
    qtbot.waitUntil(lambda: hands.picture() != lit)
    panel.set_flashing(False)
    assert not running()
    assert hands.picture() == lit
    panel.set_flashing(True)
    assert running()
    panel.show_view(quiet)
    assert not running()


def test_it_stays_fitted_until_zoomed(panel):
    def all_in_sight():
        return all(panel.viewport().rect().contains(panel.place_of(name)) for name in panel.face.controls)

    panel.resize(1000, 320)
    assert all_in_sight()
    panel.zoom_in()
    panel.zoom_in()
    scale = panel.transform().m11()
    panel.resize(1100, 330)
    assert panel.transform().m11() == scale
    assert not all_in_sight()
    for _ in range(5):
        panel.zoom_out()
    assert panel.fitted
    assert all_in_sight()


def test_the_wheel_zooms_about_the_pointer(panel):
    place, other = panel.place_of("24"), panel.place_of("26")
    no_key, phase = Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    at = QPointF(place)
    event = QWheelEvent(at, at, QPoint(), QPoint(0, 360), Qt.MouseButton.NoButton, no_key, phase, False)
    QApplication.sendEvent(panel.viewport(), event)
    assert (panel.place_of("24") - place).manhattanLength() <= 3
    assert (panel.place_of("26") - place).manhattanLength() > 1.5 * (other - place).manhattanLength()


def test_panning_keeps_the_first_button_down(hands, panel):
    for _ in range(3):
        panel.zoom_in()
    hands.click("L2")
    before = panel.place_of("L2")
    hands.drag(before + QPoint(0, -70), before + QPoint(-200, -70))
    assert panel.place_of("L2") == before - QPoint(200, 0)
    assert hands.sent == [Hold("L2", True)]


def test_typing_brings_a_button_into_sight(hands, panel):
    for _ in range(4):
        panel.zoom_in()
    hands.type("AYB")
    assert panel.viewport().rect().contains(panel.place_of("AYB"))


def test_the_next_view_follows_a_change_of_language(panel, monkeypatch):
    speak("hi", monkeypatch)
    panel.show_view(panel.view)
    assert "PLATFORM" not in [label.text for label in panel.face.labels]


def test_it_can_be_pictured_without_being_shown(qtbot, katra):
    panel = PanelWidget(katra)
    qtbot.addWidget(panel)
    panel.resize(1900, 600)
    panel.grab()
    assert panel.place_of("AYB").x() > 1700
