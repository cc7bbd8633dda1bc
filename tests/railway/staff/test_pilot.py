"""The loco pilot goes by what a T/369(3b) says."""

import pytest

from app.base.events import FormIssued
from tests.desk_script import Desk
from tests.railway.talk import answer, standing_at_starter

ISSUE = "issue T/369(3b) to 202 train=202 direction=up signal=S4 station_master=SM"
WAVE = "call pointsman hand-signal S4"


@pytest.fixture
def desk():
    return standing_at_starter("tikri").do("fail S4")


def test_he_passes_at_15_km_h_on_the_form_and_a_hand_signal(desk):
    assert "once I get the hand signal" in answer(desk, ISSUE, wait=300)
    assert desk.events(FormIssued)[0].values["loco_pilot"]
    assert not desk.moves("202", "passed", "S4")
    ((_, speed),) = desk.do(WAVE).until_train("202", "passed", "S4").moves("202", "passed", "S4")
    assert 0 < speed <= 15
    assert desk.do("wait 600").incidents == []
    assert not desk.moves("202", "passed", "S2")


@pytest.mark.parametrize(
    ("right", "wrong", "objection"),
    [
        ("signal=S4", "signal=S6", "does not name my signal, S4"),
        ("signal=S4", "signal=S14", "does not name my signal, S4"),
        ("signal=S4", "", "does not name my signal, S4"),
        ("train=202", "train=2020", "not made out to my train"),
        ("train=202", "", "not made out to my train"),
        ("direction=up", "direction=down", "wrong direction"),
        ("station_master=SM", "", "not signed"),
        ("station_master=SM", "station_master=' '", "not signed"),
    ],
)
def test_he_neither_signs_for_nor_moves_on_a_wrong_form(desk, right, wrong, objection):
    assert objection in answer(desk, f"{WAVE}; {ISSUE.replace(right, wrong)}", wait=900)
    assert "loco_pilot" not in desk.events(FormIssued)[0].values
    assert not desk.moves("202", "passed", "S4")
    assert desk.do(f"{ISSUE}; wait 120").moves("202", "passed", "S4")


def test_a_hand_signal_and_a_promise_are_not_enough(desk):
    assert not desk.do(f"{WAVE}; call pilot 202 pass S4; wait 900").moves("202", "passed", "S4")


def test_the_form_does_not_take_him_into_the_block_section(desk):
    desk.do(f"{WAVE}; {ISSUE} signal2=S2; wait 600")
    assert "no authority to enter the block section" in answer(desk, ISSUE.replace("S4", "S2"), wait=600)
    assert not desk.moves("202", "passed", "S2")


def test_a_form_reaches_only_a_train_that_stands_at_the_station():
    assert "no train 202" in Desk().refused(ISSUE)
    assert "only while it stands" in Desk("arrange train 202 from tikri stop; wait 60").refused(ISSUE)


def test_a_train_that_has_gone_does_not_answer(desk):
    assert (
        answer(desk, f"{ISSUE}; call pilot 202 where; remove 202", wait=60)
        == "There is no answer: the train has gone."
    )
