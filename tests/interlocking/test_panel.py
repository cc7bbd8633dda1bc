"""Counters, collars and held buttons."""

from tests.interlocking.scenes import TO_LINE_2, ready, walk


def stepped(desk):
    return {name: reading for name, reading in desk.counters.items() if reading}


def test_ordinary_working_steps_no_counter():
    assert stepped(ready(f"press 28 WWN; press S12 L2; {walk(*TO_LINE_2)}; wait 300")) == {}


def test_each_emergency_operation_steps_its_own_counter():
    desk = ready("press S12 L2; press S12 EGGN")
    assert stepped(desk) == {"EGGN": 1}
    assert stepped(desk.do("press S12 EGGN; press S12 EUUYN")) == {"EGGN": 1, "EUUYN": 1}
    desk.do("wait 120; press S12 L2; press S12 EGGN; key out; key in")
    assert stepped(desk) == {"EGGN": 2, "EUUYN": 1}


def test_an_axle_counter_is_reset_and_counted():
    desk = ready()
    assert "nothing to reset" in desk.refused("press AXL4T RESET")
    desk.do("fail L4T counter; press AXL4T RESET")
    assert (desk.tracks["L4T"], stepped(desk)) == ("dark", {"AXL4T": 1})


def test_a_reset_does_not_hide_a_vehicle():
    assert ready("occupy L4T; press AXL4T RESET").tracks["L4T"] == "red"


def test_a_button_held_for_10_seconds_sounds_the_alarm():
    desk = ready("hold S12; wait 9.9")
    assert desk.panel.alarms == {}
    assert desk.do("wait 0.1").panel.alarms == {"button": True}
    assert desk.do("release S12").panel.alarms == {}


def test_a_collar_stops_a_button_from_working():
    for button in ("S12", "L2"):
        desk = ready(f"collar {button} on")
        assert "collar" in desk.refused("press S12 L2")
        assert desk.do(f"collar {button} off; press S12 L2").signals["S12"] == "yellow"


def test_buttons_that_mean_nothing_are_refused():
    desk = ready()
    assert "alone" in desk.refused("press S12")
    assert "no route" in desk.refused("press S12 AYB")
    assert "nothing together" in desk.refused("press S12 S1")
    assert "COGGN" in desk.refused("press C10 L2")
    assert "no button" in desk.refused("press A12 L2")
