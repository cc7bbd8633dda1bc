"""The double-line instrument toward MVF, at Jarati."""

from app.layout.reader import load_station
from tests.desk_script import Desk
from tests.railway.talk import answer, bells

TAKE = "call mvf ask-line-clear 7; wait 5; bell mvf 2; wait 5"


def jarati(script):
    return Desk(f"key in; {script}", load_station("jarati"))


def test_his_handle_frees_our_last_stop_signal_and_ours_does_not():
    desk = jarati("turn mvf.HANDLE clear")
    assert "no line clear" in desk.refused("press S26 WB")
    assert desk.do(f"{TAKE}; press S26 WB").signals["S26"] == "green"


def test_two_beats_with_no_word_on_the_telephone_give_nothing():
    desk = jarati("")
    assert "telephone first" in answer(desk, "bell mvf 2")
    assert desk.shift.instrument("mvf").going_to == "closed"


def test_the_handle_is_locked_from_the_train_entering_until_it_is_in():
    desk = jarati("arrange train 1 from mvf stop; turn mvf.HANDLE tol; press S1 L3; wait 60")
    assert "locked" in desk.refused("turn mvf.HANDLE closed")
    desk.until_train("1", "arrived").do("turn mvf.HANDLE closed")
    assert desk.shift.instrument("mvf").coming_from == "closed"


def test_the_two_lines_are_worked_apart_and_one_line_clear_is_one_train():
    desk = jarati(f"arrange train 1 from mvf stop; arrange train 7 from mvg through; {TAKE}")
    desk.do("press S26 WB; press S12 W; press S2 L2").until(lambda: "26T" in desk.strips("red"))
    assert answer(desk.do("wait 60"), "call mvf ask-line-clear 8").startswith("No.")
    assert "no line clear" in desk.refused("press S26 WB")
    desk.until_train("7", "left").do("wait 30")
    assert bells(desk, "mvf")[-1] == "4" and desk.shift.instrument("mvf").going_to == "closed"


def test_he_turns_back_on_five_beats_only_with_our_signal_at_on():
    desk = jarati(f"{TAKE}; press S26 WB; call mvf cancel-line-clear next; wait 5")
    assert "signal back first" in answer(desk, "bell mvf 5")
    assert desk.do("press S26 EGGN; bell mvf 5; wait 5").shift.instrument("mvf").going_to == "closed"
