"""0.1.0's records, in a release that runs their trains at other times."""

import pytest

from tests.office.older import first_release, retimed, reworded, rewrite, worked_today
from tests.ui.desk.opening import desk_open


@pytest.fixture
def hand(qtbot, tmp_path):
    with desk_open(qtbot, rewrite(first_release(tmp_path), retimed), layout=None) as hand:
        yield hand


def test_a_reworded_shift_goes_on_at_the_desk(qtbot, tmp_path):
    with desk_open(qtbot, rewrite(worked_today(tmp_path), reworded), layout=None) as hand:
        stored = hand.office.interrupted()
        hand.click("go_on")
        assert hand.desk.controller.duty.clerk.shift == stored.id
        assert hand.desk.controller.shift.now == stored.reached


def test_it_is_read_and_closed_as_it_stands_and_then_not_offered(hand):
    stored, forms = hand.office.interrupted(), hand.office.issued_forms()
    hand.click("go_on")
    window = hand.desk.side_windows.stored_shift
    assert window.log.topLevelItemCount() > len(stored.commands)
    hand.click("close_shift", window)
    assert not hand.sees("go_on")
    assert hand.office.interrupted() is None and hand.office.issued_forms() == forms


def test_begun_again_it_is_the_same_drill_for_the_same_trainee(hand):
    stored = hand.office.interrupted()
    hand.click("go_on")
    hand.click("begin_again", hand.desk.side_windows.stored_shift)
    duty = hand.desk.controller.duty
    assert (duty.drill.id, duty.trainee, duty.mode) == ("station:drill", stored.record.trainee, "practice")
    assert duty.shift.now == 0 and hand.desk.session.briefing.isVisible()
    duty.finish()
    assert hand.office.interrupted() is None


def test_trying_again_opens_its_registers_and_forms_to_be_read(hand):
    result = hand.office.history(hand.office.trainees()[0].id)[0]
    hand.desk.side_windows.open_debrief(result.id)
    hand.desk.side_windows.debrief.go_to(result.left_at)
    hand.click("try_again", hand.desk.side_windows.debrief)
    window = hand.desk.side_windows.stored_shift
    hand.click("registers", window)
    assert window.register.table.chosen().values["gear"] == "S6"
    assert not hand.sees("new_entry", window.register) and not hand.sees("amend_entry", window.register)
    hand.click("forms_issued", window)
    assert hand.sees("save_pdf", window.book) and hand.find("save_pdf", window.book).isEnabled()
    assert hand.sees("begin_again", window) and not hand.sees("close_shift", window)


def test_a_free_shift_that_is_left_behind_is_shown_over_the_new_one(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.hear("line clear")
        old = hand.desk.controller.duty.clerk.shift
    with desk_open(qtbot, rewrite(tmp_path, retimed)) as hand:
        qtbot.waitUntil(lambda: hand.desk.side_windows.stored_shift is not None)
        assert hand.desk.side_windows.stored_shift.stored.id == old
        hand.click("begin_again", hand.desk.side_windows.stored_shift)
        assert hand.desk.controller.station.id == "katra" and hand.desk.controller.duty.clerk.shift > old
