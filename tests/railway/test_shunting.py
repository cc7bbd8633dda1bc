"""Shunting at Katra, SWR 8. SH17 stands 120 m inside the advanced starter, and 300 m inside the home."""

from app.base.events import Incident
from tests.railway.talk import answer, last_heard, standing_at_starter

ORDER = "issue T/806 to 202 train=202 moves=Shunt station_master=SM"


def with_an_order(more=""):
    return standing_at_starter("tikri", "L3A").do(f"{ORDER} {more}; wait 30")


def where(desk):
    return {each.train: (each.on_line, round(each.length)) for each in desk.shift.trains()}


def test_an_engine_runs_round_and_the_train_goes_back_whole():
    desk = with_an_order().do("call pilot 202 detach; wait 5")
    assert where(desk) == {"202": ("3", 21), "202R": ("3", 518)}
    for move, route in (
        ("draw-out", "S8 AY"),
        ("set-back", "SH17 L2"),
        ("draw-out", "S5 TK"),
        ("set-back", "SH18 L3"),
    ):
        desk.do(f"call pilot 202 {move}; wait 30; press {route}; wait 400")
    assert "short of the vehicles" in last_heard(desk)
    desk.do("call pilot 202 attach; wait 310; call pilot 202 shunt-over; wait 60")
    (train,) = desk.shift.trains()
    assert (train.on_line, train.destination, train.next_signal) == ("3", "tikri", "S9")
    assert 540 <= train.length < 545
    assert desk.strips("red") == {"L3T"} and not desk.strips("white") and not desk.events(Incident)


def test_a_shunt_stops_at_an_advanced_starter_that_its_order_does_not_name():
    desk = with_an_order().do("call pilot 202 draw-out; press S8 AY; wait 600")
    assert "1T" not in desk.strips("red") and "2AT" in desk.strips("red")


def test_it_goes_outside_the_home_signal_only_with_a_block_back_written():
    move = "call pilot 202 draw-out; press S8 AY; wait 600"
    assert "no block back" in last_heard(with_an_order("signal=S2").do(move))
    assert "C3T" in with_an_order("signal=S2 block=back private_number=42").do(move).strips("red")


def test_a_shunt_signal_at_on_holds_the_move():
    desk = with_an_order().do("call pilot 202 detach; wait 5; call pilot 202 draw-out; press S8 AY; wait 300")
    assert desk.do("call pilot 202 set-back; wait 300").strips("red") == {"L3T", "2AT"}


def test_the_neighbour_sends_nothing_while_the_line_is_blocked_back():
    desk = with_an_order()
    assert "blocked back" in answer(desk, "call ayodhya block-back next")
    assert answer(desk, "call ayodhya ask-line-clear 202").startswith("No.")


def test_control_orders_no_shunt_for_a_train_that_has_line_clear_to_go_on():
    desk = standing_at_starter("tikri", "L3A").do("call ayodhya ask-line-clear 202; wait 5")
    assert "too late" in desk.refused("request run-round 202")
