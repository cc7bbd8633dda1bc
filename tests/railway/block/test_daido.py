"""The handle-type instrument to Ayodhya."""

import pytest

from app.base.events import CounterStepped
from app.rules.bells import BELL_CODES
from tests.desk_script import Desk
from tests.railway.talk import answer, bells, heard, last_heard, offered_by, standing_at_starter

ASK = "call ayodhya ask-line-clear 202; wait 4"
RING = "bell ayodhya 2 pb2; wait 4"
TURN = "turn ayodhya.HANDLE tgt"
CONSENT = "call ayodhya cancel-line-clear next; wait 4"
GIVE = "call ayodhya give-line-clear 101 next; wait 12"
ACCEPT = [GIVE, "turn ayodhya.HANDLE tcf", RING]


def face(desk):
    return desk.shift.instrument("ayodhya")


def is_closed(desk):
    return desk.shift.railway.neighbours["ayodhya"].instrument.is_closed


def with_line_clear():
    return Desk(f"key in; {ASK}; {RING}; {TURN}")


def test_sending_a_train():
    desk = standing_at_starter("tikri")
    assert (face(desk).handle, face(desk).snr, face(desk).key_in) == ("closed", True, True)
    desk.do(f"bell ayodhya 1; wait 4; {ASK}")
    number = heard(desk, "ayodhya")[-1].private_number
    assert answer(desk, f"call ayodhya repeat {number}") == "Correct."
    assert "locked" in desk.refused(TURN)
    desk.do(RING)
    assert (bells(desk, "ayodhya"), face(desk).current) == (["1", "2"], True)
    assert "no line clear" in desk.refused("press S2 AYB")
    desk.do(f"{TURN}; press S2 AYB; press S4 AY")
    assert (desk.signals["S2"], face(desk).snr) == ("green", False)
    desk.until_train("202", "passed", "S2")
    assert (desk.signals["S2"], face(desk).train_on_line, face(desk).buzzer) == ("red", True, True)
    desk.do("call ayodhya departed 202; bell ayodhya 3; wait 120")
    assert (bells(desk, "ayodhya")[-1], face(desk).buzzer) == ("3", False)
    assert "no line clear" in desk.refused("press S2 AYB")
    assert "locked" in desk.refused("turn ayodhya.HANDLE closed")
    desk.until_train("202", "left").do("wait 8")
    assert "202 arrived here complete" in last_heard(desk, "ayodhya")
    assert bells(desk, "ayodhya")[-1] == "4"
    desk.do("turn ayodhya.HANDLE closed")
    assert not is_closed(desk)
    assert is_closed(desk.do("bell ayodhya 4 pb2; wait 4"))


def test_receiving_a_train():
    desk = offered_by("ayodhya")
    assert (bells(desk, "ayodhya"), last_heard(desk)) == (["1"], "Is line clear for 101 Down light engine?")
    assert "locked" in desk.refused("turn ayodhya.HANDLE tcf")
    desk.do(f"bell ayodhya 1; {GIVE}")
    assert (bells(desk, "ayodhya"), face(desk).current) == (["1", "2"], True)
    assert "locked" in desk.refused(TURN)
    desk.do("turn ayodhya.HANDLE tcf; wait 600")
    assert not desk.moves("101", "entered")
    assert "Answer my bell" in last_heard(desk)
    desk.do(RING).until_train("101", "entered")
    assert (bells(desk, "ayodhya")[-1], face(desk).train_on_line, face(desk).buzzer) == ("3", True, True)
    desk.do("press ayodhya.PB1; press S1 L2")
    assert not face(desk).buzzer
    assert "has not registered the train's arrival" in answer(desk, "bell ayodhya 4 pb2")
    desk.until(lambda: face(desk).buzzer)
    assert desk.strips("red") == {"2AT"}
    desk.do("call ayodhya arrived 101; bell ayodhya 4 pb2; wait 4")
    assert bells(desk, "ayodhya")[-1] == "4"
    assert is_closed(desk.do("turn ayodhya.HANDLE closed"))
    assert not face(desk).train_on_line


def test_cancelling_our_line_clear():
    desk = with_line_clear().do("press S2 AYB")
    assert "put back the signals" in desk.refused("turn ayodhya.S1 reverse")
    desk.do(f"press S2 EGGN; {CONSENT}; turn ayodhya.S1 reverse; wait 119")
    assert (face(desk).time_release, face(desk).s1_counter) == ("running", 1)
    assert CounterStepped("ayodhya.S1", 1) in desk.events(CounterStepped)
    assert "no line clear" in desk.refused("press S2 AYB")
    assert "must stay reversed" in desk.refused("turn ayodhya.S1 normal")
    desk.do("wait 1")
    assert face(desk).time_release == "free"
    assert "no line clear" in desk.refused("press S2 AYB")
    assert not face(desk.do("bell ayodhya 5 pb2; wait 4")).current  # S1 is still reversed
    desk.do("turn ayodhya.S1 normal; bell ayodhya 5 pb2; wait 4; turn ayodhya.HANDLE closed")
    assert is_closed(desk)


def test_he_will_not_cancel_without_having_consented():
    desk = with_line_clear().do("turn ayodhya.S1 reverse; wait 120; turn ayodhya.S1 normal")
    assert "consent" in answer(desk, "bell ayodhya 5 pb2")
    assert "locked" in desk.refused("turn ayodhya.HANDLE closed")


@pytest.mark.parametrize(("done", "then"), [(ASK, ""), (f"{ASK}; {RING}", "bell ayodhya 5 pb2; wait 4")])
def test_cancelling_before_our_handle_has_turned_needs_no_time_release(done, then):
    desk = Desk(f"{done}; {CONSENT}; {then}")
    assert (is_closed(desk), face(desk).s1_counter) == (True, 0)
    assert "telephone first" in answer(desk, "bell ayodhya 2 pb2")


@pytest.mark.parametrize(
    ("steps", "then"),
    [
        (1, ""),
        (2, "wait 8; turn ayodhya.HANDLE closed"),
        (3, "wait 140; turn ayodhya.HANDLE closed; bell ayodhya 5 pb2; wait 4"),
    ],
)
def test_cancelling_his_line_clear_at_each_stage(steps, then):
    desk = offered_by("ayodhya").do("; ".join([*ACCEPT[:steps], CONSENT, then]))
    assert is_closed(desk)
    desk.do("wait 900")
    assert not desk.moves("101", "entered")
    assert last_heard(desk).startswith("Is line clear for 101")


def test_it_is_too_late_to_cancel_once_the_train_has_entered():
    desk = offered_by("ayodhya").do("; ".join(ACCEPT)).until_train("101", "entered")
    assert "Too late" in answer(desk, CONSENT)
    assert "no unused line clear" in desk.refused("turn ayodhya.S1 reverse")


def test_pushing_back_is_counted_on_s2():
    desk = with_line_clear()
    assert "pushing back" in desk.refused("turn ayodhya.S2 reverse")
    desk.do("occupy 1T; turn ayodhya.S2 reverse; vacate 1T; wait 30")
    assert face(desk).s2_counter == 1
    assert "S2 to normal" in desk.refused("turn ayodhya.HANDLE closed")
    assert is_closed(
        desk.do("turn ayodhya.S2 normal; turn ayodhya.HANDLE closed; bell ayodhya 4 pb2; wait 4")
    )


def test_his_handle_needs_pb2_and_a_call_first():
    desk = Desk()
    assert "telephone first" in answer(desk, "bell ayodhya 2 pb2")
    desk.do(ASK)
    assert "holding PB2" in answer(desk, "bell ayodhya 2")
    assert is_closed(desk)


def test_he_lets_go_of_pb2_and_offers_it_again():
    desk = Desk(f"{ASK}; {RING}; wait 61")
    assert "locked" in desk.refused(TURN)
    assert face(desk.until(lambda: face(desk).current, within=90).do(TURN)).handle == "tgt"


def test_the_keys():
    desk = Desk("turn ayodhya.KEY out")
    assert "key is out" in desk.refused("bell ayodhya 1")
    assert "key is out" in desk.refused("turn ayodhya.SHUNT out")
    desk.do(f"turn ayodhya.KEY in; turn ayodhya.SHUNT out; {ASK}")
    assert "No current" in answer(desk, "bell ayodhya 2 pb2")
    desk.do(f"turn ayodhya.SHUNT in; {RING}; turn ayodhya.KEY out")
    assert "key is out" in desk.refused(TURN)
    desk.do(f"turn ayodhya.KEY in; {TURN}")
    assert "only at line closed" in desk.refused("turn ayodhya.SHUNT out")


def test_the_shunt_key_locks_the_handle_against_his_train():
    desk = offered_by("ayodhya").do(f"turn ayodhya.SHUNT out; {GIVE}")
    assert "shunt key is out" in desk.refused("turn ayodhya.HANDLE tcf")


def test_the_home_signal_off_locks_the_handle():
    desk = offered_by("ayodhya").do(f"press S1 L2; {GIVE}")
    assert "put back the signals" in desk.refused("turn ayodhya.HANDLE tcf")


@pytest.mark.parametrize("code", [each for each in BELL_CODES if each != "2"])
def test_a_bell_is_acknowledged_by_repeating_it(code):
    assert bells(Desk(f"bell ayodhya {code}; wait 4"), "ayodhya") == [code]


def test_an_unknown_bell_is_queried():
    assert "do not know the bell code 7" in answer(Desk(), "bell ayodhya 7")


def test_a_call_long_after_his_own_is_not_taken_for_an_answer():
    desk = offered_by("ayodhya").do("call ayodhya refuse-line-clear 101; wait 200; bell ayodhya 1; wait 4")
    assert bells(desk, "ayodhya") == ["1", "1"]


def test_an_arranged_line_clear_leaves_the_keys_and_switches_as_the_book_would():
    desk = with_line_clear().do("turn ayodhya.S1 reverse; arrange line-clear ayodhya")
    assert (face(desk).s1_reversed, face(desk).time_release) == (False, "locked")
    assert face(Desk("turn ayodhya.SHUNT out; arrange line-clear ayodhya")).shunt_key_in
