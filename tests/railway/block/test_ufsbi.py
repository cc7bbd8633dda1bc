"""The block panel to Tikri, and what the Station Master there will and will not do."""

import pytest

from tests.desk_script import Desk
from tests.railway.talk import answer, bells, heard, last_heard, offered_by, standing_at_starter

ASK = "call tikri ask-line-clear 202; wait 4"
TAKE = "press tikri.BELL tikri.TGT"
GIVE = "call tikri give-line-clear 101 next; wait 12"
CONSENT = "call tikri cancel-line-clear next; wait 4"
CANCEL = "press tikri.BELL tikri.CANCEL"


def face(desk):
    return desk.shift.instrument("tikri")


def test_sending_a_train():
    desk = standing_at_starter("ayodhya")
    lamps = face(desk)
    assert lamps.line_closed and lamps.line_free and lamps.snk and lamps.snoek
    desk.do(f"bell tikri 1; {ASK}")
    assert "no line clear" in desk.refused("press S11 TKB")
    desk.do(f"{TAKE}; press S11 TKB; press S5 TK")
    assert (face(desk).going_to, face(desk).last_stop_off, face(desk).line_closed) == ("green", True, False)
    desk.until_train("202", "passed", "S11")
    lamps = face(desk)
    assert (lamps.going_to, lamps.line_free, lamps.acknowledge, lamps.last_stop_off) == (
        "red",
        False,
        True,
        False,
    )
    desk.do("press tikri.ACKN; wait 120")
    assert "no line clear" in desk.refused("press S11 TKB")
    assert "not show line closed" in desk.refused(TAKE)
    desk.until_train("202", "left")
    assert (face(desk).going_to, face(desk).acknowledge) == ("flashing", True)
    assert face(desk.do("press tikri.ACKN")).line_closed


def test_receiving_a_train_needs_no_button_but_ackn():
    desk = offered_by("tikri").do(GIVE)
    assert (face(desk).coming_from, face(desk).snoek) == ("green", False)
    desk.until_train("101", "entered")
    assert (face(desk).coming_from, face(desk).acknowledge) == ("red", True)
    assert bells(desk, "tikri") == ["1"]  # three beats are dropped where axles are counted
    desk.do("press tikri.ACKN; press S12 L2").until(lambda: face(desk).acknowledge)
    assert (face(desk).coming_from, face(desk).line_free) == ("flashing", True)
    assert face(desk.do("press tikri.ACKN")).line_closed


def test_he_cancels_our_line_clear_while_we_co_operate():
    desk = Desk(f"key in; {ASK}; {TAKE}; press S11 TKB")
    assert "put back the signals" in desk.refused("press tikri.COOP")
    desk.do(f"press S11 EGGN; {CONSENT}; wait 300")
    assert "no unused line clear" in desk.refused(CANCEL)
    desk.do("press tikri.COOP").until(lambda: face(desk).cancelling, within=10).do("wait 119")
    assert face(desk).going_to == "flashing"
    assert "no line clear" in desk.refused("press S11 TKB")
    desk.do("wait 1")
    assert (face(desk).line_closed, face(desk).cancel_counter) == (True, 0)


def test_he_cannot_cancel_with_our_last_stop_signal_off():
    desk = Desk(f"key in; {ASK}; {TAKE}; press tikri.COOP; press S11 TKB; {CONSENT}; wait 200")
    assert (desk.signals["S11"], face(desk).going_to) == ("green", "green")


def test_we_cancel_his_line_clear_while_he_co_operates():
    desk = offered_by("tikri").do(GIVE)
    assert "not co-operating" in desk.refused(CANCEL)
    assert "no unused line clear" in desk.refused("press tikri.COOP")
    desk.do(f"{CONSENT}; wait 8")
    assert face(desk).co_operation
    desk.do(f"{CANCEL}; wait 119")
    assert (face(desk).coming_from, face(desk).cancel_counter) == ("flashing", 1)
    assert face(desk.do("wait 1")).line_closed
    assert not desk.do("wait 900").moves("101", "entered")


def test_cancelling_before_the_panel_is_worked():
    desk = offered_by("tikri").do(f"call tikri give-line-clear 101 next; {CONSENT}; wait 900")
    assert face(desk).line_closed and not desk.moves("101", "entered")
    assert "no line clear to cancel" in answer(desk, CONSENT)


@pytest.mark.parametrize(
    ("block", "unblock"),
    [("turn tikri.SHUNT out", "turn tikri.SHUNT in"), ("press S12 L2", "press S12 EGGN")],
)
def test_the_shunt_key_out_or_a_signal_off_blocks_line_clear_either_way(block, unblock):
    desk = offered_by("tikri").do(block)
    assert desk.refused(TAKE)
    assert "will not take line clear" in answer(desk, GIVE)
    assert face(desk).line_closed
    assert face(desk.do(f"{unblock}; wait 90")).coming_from != "dark"


@pytest.mark.parametrize("line", ["bell tikri 1", TAKE, CANCEL, "press tikri.RESET", "turn tikri.SHUNT out"])
def test_the_key_out_blocks_everything(line):
    assert "key is out" in Desk("turn tikri.KEY out").refused(line)


@pytest.mark.parametrize("buttons", ["tikri.TGT", "tikri.TGT tikri.CANCEL", "tikri.BELL S12"])
def test_other_buttons_do_nothing(buttons):
    assert "do nothing together" in Desk("key in").refused(f"press {buttons}")


def test_taking_line_clear_without_asking_goes_through_and_he_protests():
    desk = Desk(f"key in; {TAKE}; press S11 TKB; wait 8")
    assert desk.signals["S11"] == "green"
    assert "without asking me" in last_heard(desk)
    assert "Line is clear for 202" in answer(desk, ASK)


def test_he_gives_no_line_clear_while_he_holds_ours():
    desk = offered_by("tikri").do(f"call tikri give-line-clear 101 next; wait 4; {TAKE}")
    assert answer(desk, ASK).startswith("No.")


def test_one_line_clear_is_for_one_train():
    desk = Desk(ASK)
    assert "for 202. Cancel that first" in answer(desk, "call tikri ask-line-clear 203")
    assert "clear for 203" in answer(desk.do(CONSENT), "call tikri ask-line-clear 203")


def test_giving_line_clear_onto_an_obstruction_is_the_station_masters_own_mistake():
    desk = offered_by("tikri").do(f"occupy 11AT; {GIVE}")
    assert desk.until_train("101", "entered").tracks["11AT"] == "red"


def test_he_checks_the_train_and_the_private_number():
    desk = offered_by("tikri")
    assert answer(desk, "call tikri give-line-clear 999 11") == "I asked for 101, not 999."
    assert "private number 11. Noted" in answer(desk, "call tikri give-line-clear 101 11")
    assert "not asking" in answer(
        desk, "call tikri cancel-line-clear next; call tikri give-line-clear 101 12"
    )
    asked = len(heard(desk))
    desk.until(lambda: len(heard(desk)) > asked)
    assert "that you gave me last" in answer(desk, "call tikri give-line-clear 101 11")


def test_a_refused_train_is_offered_again_after_five_minutes():
    desk = offered_by("tikri")
    assert (
        answer(desk, "call tikri refuse-line-clear 101", wait=300)
        == "I will hold 101, and ask again in five minutes."
    )
    assert "Is line clear for 101" in answer(desk, "", wait=20)


def test_obstruction_danger_holds_his_train_until_four_beats():
    desk = offered_by("tikri").do(f"{GIVE}; bell tikri 6; wait 1800")
    assert not desk.moves("101", "entered")
    assert desk.do("bell tikri 4; wait 30").moves("101", "entered")


def test_he_holds_a_train_whose_number_the_instructor_has_used():
    desk = offered_by("tikri").do(f"{GIVE}; arrange train 101 from ayodhya stop; wait 1800")
    assert len(desk.moves("101", "entered")) == 1


def test_resetting_the_axle_counter_takes_both_ends():
    desk = Desk("fail tikri")
    assert "not clear" in desk.refused(TAKE)
    assert "not co-operating" in desk.refused("press tikri.RESET")
    desk.do("call tikri reset next; wait 4; press tikri.RESET")
    assert (face(desk).line_free, face(desk).reset_counter) == (True, 1)
    assert "no axle counter to reset" in answer(desk, "call tikri reset next")


def test_he_will_not_reset_with_a_train_in_the_section():
    desk = Desk("arrange train 1 from tikri stop; fail tikri")
    assert "not arrived complete" in answer(desk, "call tikri reset next")
    assert "not co-operating" in desk.refused("press tikri.RESET")
