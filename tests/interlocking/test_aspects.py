import pytest

from tests.interlocking.scenes import ready

R, Y, YY, G = "red", "yellow", "double_yellow", "green"
UP = {"distant": "A12", "home": "S12", "main": "S4", "loop": "S6", "last": "S2", "out": "AY", "to": "ayodhya"}
DOWN = {"distant": "A1", "home": "S1", "main": "S5", "loop": "S7", "last": "S11", "out": "TK", "to": "tikri"}
LAST = "arrange line-clear {to}; press {last} {out}B"
THROUGH_MAIN = "press {home} L2; press {main} {out}; " + LAST

# The buttons, the starter, then distant, home, route indicator, starter and advanced starter.
MOVES = {
    "stop at home": ("", "main", (Y, R, None, R, R)),
    "stop on main": ("press {home} L2", "main", (YY, Y, None, R, R)),
    "stop on loop": ("press {home} L1A", "loop", (YY, Y, "1", R, R)),
    "through loop": ("press {home} L1; press {loop} {out}; " + LAST, "loop", (YY, Y, "1", Y, G)),
    "advanced starter on": ("press {home} L2; press {main} {out}", "main", (YY, Y, None, Y, R)),
    "through main": (THROUGH_MAIN, "main", (G, G, None, G, G)),
}


def aspects(desk, names=UP, starter="main"):
    shown = [desk.signals[names[each]] for each in ("distant", "home", starter, "last")]
    return (*shown[:2], desk.panel.signals[names["home"]].indicator, *shown[2:])


def through_main(then):
    return ready(f"{THROUGH_MAIN.format(**UP)}; {then}")


@pytest.mark.parametrize("names", [UP, DOWN], ids=["up", "down"])
@pytest.mark.parametrize("move", MOVES)
def test_aspects_for_each_move(move, names):
    script, starter, expected = MOVES[move]
    assert aspects(ready(f"{script.format(**names)}; wait 5"), names, starter) == expected


def test_aspects_fall_as_the_signal_ahead_goes_back():
    assert aspects(through_main("press S2 EGGN")) == (YY, Y, None, Y, R)
    assert aspects(through_main("press S4 EGGN")) == (YY, Y, None, R, G)
    assert aspects(through_main("press S12 EGGN")) == (Y, R, None, G, G)


def test_green_is_only_for_the_main_line():
    # The loop starter is given a green lamp, so that it is not the lack of one that keeps it yellow.
    desk = ready("arrange line-clear ayodhya; press S12 L1; press S6 AY; press S2 AYB; wait 5")
    signals = desk.shift.railway.interlocking.signals
    signals._aspects_of["S6"].insert(0, G)
    assert aspects(desk.do("key in"), starter="loop") == (YY, Y, "1", Y, G)


def test_a_failed_aspect_falls_to_the_next_more_restrictive():
    assert aspects(through_main("fail A12 green")) == (YY, G, None, G, G)
    assert aspects(through_main("fail A12 green; fail A12 double_yellow")) == (Y, G, None, G, G)
    assert aspects(through_main("fail S4 green")) == (YY, Y, None, Y, G)
    assert aspects(through_main("fail S2 green")) == (YY, Y, None, Y, R)
    assert aspects(through_main("fail S12 green; fail S12 yellow")) == (Y, R, None, G, G)


def test_a_failed_yellow_never_rises_to_green():
    assert ready("fail S12 yellow; press S12 L2").signals["S12"] == R


def test_a_dead_route_indicator_keeps_the_home_on_for_a_loop():
    assert ready("fail S12 indicator; press S12 L1A; wait 5").signals["S12"] == R
    assert ready("fail S12 indicator; press S12 L2").signals["S12"] == Y


def test_a_dead_red_lamp_stops_the_signal_in_rear_from_clearing():
    desk = ready("fail S4 red")
    assert (desk.signals["S4"], desk.panel.alarms) == ("dark", {"signal": True})
    assert "S4" in desk.refused("press S12 L2")
    assert ready("press S12 L2; fail S4 red").signals["S12"] == R
    assert ready("fail S12 red").signals["A12"] == Y
