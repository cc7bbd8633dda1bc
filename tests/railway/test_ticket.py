"""Katra's failed advanced starter needs a paper line clear ticket (SWR 4.1.5)."""

import pytest

from tests.railway.talk import answer, heard, standing_at_starter


@pytest.mark.parametrize(
    ("origin", "ahead", "route", "signal", "ticket", "instrument"),
    [
        (
            "tikri",
            "ayodhya",
            "S4 AY",
            "S2",
            "T/C 1425",
            "bell ayodhya 2 pb2; wait 12; turn ayodhya.HANDLE tgt",
        ),
        ("tikri", "ayodhya", "S4 AY", "S2", "T/C 1425", ""),
        ("ayodhya", "tikri", "S5 TK", "S11", "T/D 1425", "press tikri.BELL tikri.TGT"),
    ],
)
def test_the_ticket_takes_a_train_past_it_and_t_369_3b_does_not(
    origin, ahead, route, signal, ticket, instrument
):
    desk = standing_at_starter(origin).do(f"fail {signal}; call {ahead} ask-line-clear 202; wait 4")
    number = heard(desk)[-1].private_number
    desk.do("; ".join(f"arrange gate {gate} closed" for gate in (17, 18, 20, 22)))
    desk.do(f"{instrument}; wait 10; press {route}").until_train("202", "stopped", signal)
    written = f"to 202 train=202 signal={signal} station_master=SM"
    assert "no authority" in answer(desk, f"issue T/369(3b) {written}", 60)
    assert not desk.moves("202", "passed", signal)
    desk.do(f"issue {ticket} {written} to_station={ahead} private_number={number}")
    assert not desk.until_train("202", "left", ahead).incidents
    assert desk.shift.railway.neighbours[ahead].agreement.granted is None
