"""The rarer duties, each worked with the mouse as the guide points."""

import pytest

from tests.ui.desk.opening import drill_open
from tests.ui.desk.trainee import work_to_the_end


@pytest.mark.parametrize(
    ("title", "register", "written"),
    [
        ("The power fails", "relay-room", {"given_to": "Signal Maintainer"}),
        ("Fog signalmen", "detonators", {"issued": "40", "used": "2"}),
        ("A shunt signal fails", "failures", {"gear": "SH17"}),
        ("The maintainer wants a point", "private-numbers", {}),
        ("Handing over", "charge", {"trains": "14235", "blocks": "4"}),
        ("A button sticks", "failures", {"gear": "S12"}),
        ("Double line: lock and block", "trains", {"section": "MVF"}),
        ("Blocking a line", "private-numbers", {}),
        ("A caution order", "trains", {"section": "Tikri", "train": "BOXN21"}),
        ("The order of telephones", "trains", {"red_ink": "Change of block working"}),
    ],
)
def test_it_can_be_worked_and_its_register_is_kept(qtbot, tmp_path, title, register, written):
    with drill_open(qtbot, tmp_path, title, "guided") as hand:
        assert work_to_the_end(hand).score == 100
        entries = hand.office.entries(register)
        assert all(each.closed for each in entries)
        assert any(written.items() <= each.values.items() for each in entries)


def test_fog_is_told_and_stays_on_the_board_even_in_an_exam(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Fog signalmen", "exam") as hand:
        hand.hear("Fog has come down")
        assert hand.desk.desk_screen.trains.notices.text() == "Fog"
