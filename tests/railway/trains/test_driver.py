"""Calling-on, written authorities, a signal put back in a train's face, and gates."""

from pytest import approx

from tests.desk_script import Desk
from tests.interlocking.scenes import ready
from tests.railway.trains.running import (
    THROUGH_MAIN,
    authority,
    held_at,
    place,
    send,
    speed,
    top_speed_until,
    train,
)


def one_in_and_one_at_the_home():
    desk = send(ready("press S12 L2"), "emu").until_train("1", "arrived")
    return held_at(send(desk, "emu", number="2"), "S12", "2")


def test_a_train_is_called_on_at_15_and_stops_45_metres_short_of_the_one_ahead():
    desk = one_in_and_one_at_the_home().do("press S12 COGGN L2; wait 59")
    assert speed(desk, "2") == 0
    assert top_speed_until(desk, lambda: desk.moves("2", "arrived"), "2") == approx(15)
    assert place(desk) - train(desk).stock.length - place(desk, "2") == approx(45)
    assert not desk.incidents


def test_it_draws_up_to_the_starter_once_the_one_ahead_has_gone():
    desk = one_in_and_one_at_the_home().do("press S12 COGGN L2").until_train("2", "arrived")
    held_at(desk.do("arrange line-clear ayodhya; press S4 AY; press S2 AYB"), "S4", "2")
    assert not desk.do("wait 600").incidents
    assert not desk.moves("2", "passed", "S4")


def test_two_trains_called_on_toward_each_other_stop_apart():
    desk = held_at(send(ready(), "engine"), "S12")
    held_at(send(desk, "engine", "ayodhya", number="2"), "S1", "2")
    desk.do("press S12 COGGN L2").until(lambda: desk.strips("red") == {"L2T", "C3T"})
    desk.do("wait 5; press S1 COGGN L2; wait 900")
    assert (speed(desk), speed(desk, "2"), desk.incidents) == (0, 0, [])
    assert desk.moves("2", "passed", "S1")


def test_a_called_on_train_stops_short_of_a_vehicle_that_stands_foul():
    desk = held_at(send(ready("press 26 WWN; press 28 WWN; wait 5; occupy 28BT")), "S12")
    desk.do("press S12 COGGN L4; wait 600")
    assert desk.moves("1", "passed", "S12")
    assert (speed(desk), desk.incidents) == (0, [])


def test_a_train_stops_for_a_signal_that_is_put_back_in_good_time():
    desk = send(ready(THROUGH_MAIN), stops=False)
    desk.until(lambda: train(desk).head_tile.drawn).do("press S12 EGGN")  # at the distant, 1 km out
    assert (held_at(desk, "S12").strips("red"), desk.incidents) == ({"C10T"}, [])


def overrun():
    desk = send(ready(THROUGH_MAIN), stops=False)
    return desk.until(lambda: desk.tracks["C10T"] == "red").do("press S12 EGGN")


def test_a_train_overruns_a_signal_that_is_put_back_in_its_face():
    desk = overrun()
    applied = place(desk)
    desk.do("press S12 EUUYN; wait 600")
    assert (desk.incidents, speed(desk)) == (["passed_at_on"], 0)
    assert place(desk) - applied == approx(
        (100 / 3.6) ** 2 / (2 * train(desk).stock.emergency_braking), abs=1
    )
    assert desk.tracks["L2T"] == "white"  # the cancellation was stopped


def test_it_goes_on_only_with_an_authority_for_that_signal():
    desk = overrun().do(f"wait 60; {authority('S4')}; wait 300")
    assert speed(desk) == 0
    desk.do(authority("S12"))
    assert top_speed_until(desk, lambda: desk.moves("1", "passed", "S4")) == approx(15)
    assert desk.until_train("1", "left").incidents == ["passed_at_on"]


def at_a_failed_starter():
    desk = send(ready("press S12 L2")).until_train("1", "arrived").do("wait 120; fail S4")
    return desk.do("arrange line-clear ayodhya; press S2 AYB")


def test_an_authority_needs_a_hand_signal_and_a_hand_signal_an_authority():
    for half in (authority("S4"), "call pointsman hand-signal S4"):
        assert not at_a_failed_starter().do(f"{half}; wait 600").moves("1", "passed", "S4")


def test_on_an_authority_he_keeps_to_15_until_the_tail_clears_the_points():
    desk = at_a_failed_starter().do(f"{authority('S4')}; call pointsman hand-signal S4")
    desk.until_train("1", "passed", "S4")
    last_point = place(desk) + 150 + 30  # 21A is one tile into 21AT
    assert top_speed_until(desk, lambda: place(desk) - train(desk).stock.length >= last_point - 1) == approx(
        15
    )
    assert speed(desk.do("wait 30")) > 30
    assert not desk.until_train("1", "left").incidents


def test_an_authority_serves_for_one_signal_only():
    desk = held_at(send(ready("fail S12"), stops=False), "S12")
    desk.do(f"{authority('S12')}; call pointsman hand-signal S12; wait 900")
    assert (speed(desk), desk.strips("red"), desk.incidents) == (0, {"L2T"}, [])


def gate(desk, name):
    return desk.shift.railway.outdoors.gates[name].state


def leaving_for_tikri(*open_gates):
    desk = ready("arrange line-clear tikri; press S1 L2; press S5 TK; press S11 TKB")
    desk.do(";".join(f"arrange gate {each} open" for each in open_gates))
    return send(desk, origin="ayodhya", stops=False)


def test_gates_in_the_section_open_behind_the_train():
    desk = leaving_for_tikri().until_train("1", "left")
    assert [gate(desk, each) for each in ("17", "18", "20", "22")] == ["open", "open", "open", "closed"]


def test_a_gate_signal_holds_a_train_until_the_gateman_closes():
    desk = held_at(leaving_for_tikri("18"), "18").do("wait 100")
    assert (speed(desk), gate(desk, "18")) == (0, "open")
    assert not desk.until_train("1", "left").incidents


def test_a_gateman_who_is_closing_for_a_train_does_not_leave_off():
    desk = held_at(leaving_for_tikri("18"), "18")
    desk.until(lambda: gate(desk, "18") == "closing").do("call gate 18 open")
    assert not desk.until_train("1", "left").incidents


def test_nothing_protects_a_gate_that_is_not_interlocked():
    assert leaving_for_tikri("20").until_train("1", "left").incidents == ["open_gate"]


def test_a_train_on_an_authority_runs_over_an_open_station_gate():
    desk = held_at(send(Desk("key in")).do("arrange gate 22 open"), "S12").do(
        f"{authority('S12')}; call pointsman hand-signal S12"
    )
    assert desk.until_train("1", "arrived").incidents == ["open_gate"]


def test_a_gateman_does_not_open_under_a_train():
    desk = held_at(send(ready()), "S12").do(f"{authority('S12')}; call pointsman hand-signal S12")
    desk.until(lambda: desk.tracks["24AT"] == "red").do("press LX22 GBN")
    assert gate(desk.until(lambda: desk.tracks["24AT"] != "red"), "22") == "closed"
    assert gate(desk.do("wait 20"), "22") == "open"


def test_an_arranged_train_finds_the_station_gate_closed_too():
    desk = Desk("key in; arrange train 1 from tikri stop; press S12 L2")
    assert not desk.until_train("1", "arrived").incidents
