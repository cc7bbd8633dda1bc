import pytest

from app.base.events import (
    FaultChanged,
    GearMisbehaved,
    MaintainerArrived,
    PointChanged,
    SignalChanged,
    SignalFailedToClear,
    Spoken,
    TrackChanged,
    TrainDetained,
)
from app.base.talk.parties import AtGate, AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import Name, say
from app.office.records import Cell
from app.railway.faults import FAULTS
from tests.office.duty import Duty, authority, memo, report

MAINTAINERS = {
    "arrived": "2026-03-31 23:55",
    "cause": "Fuse blown",
    "repair": "Fuse renewed",
    "maintainer_signature": "Signal Maintainer",
}
OFFERED = {
    "failed": "2026-03-31 23:35",
    "nature": "Signal did not clear",
    "told": "Maintainer at 23:36; Control at 23:37; Tikri at 23:38",
    "restored": "2026-04-01 00:10",
    "detained": "14235 for 11 min",
    "authorities": "T/369(3b) No. 1, train 14235",
}


def s6_fails_and_is_repaired(duty):
    duty.at(1, FaultChanged("S6", "stays_on"))
    duty.at(5, SignalFailedToClear("S6"))
    duty.at(6, report("s6"))
    duty.at(7, report("S6", Staff.CONTROL), report("S6", Staff.POINTSMAN), report("S6", AtGate("22")))
    duty.at(8, report("S6", AtStation("tikri")), SignalFailedToClear("S6"), report("S6"))
    duty.at(15, authority("S6"))
    duty.at(16, TrainDetained("14235", "S6", 601), TrainDetained("04217", "S5", 60))
    duty.at(25, MaintainerArrived("S6"))
    duty.at(40, memo("S6"))


def test_the_station_masters_columns_are_offered_but_never_filled(duty):
    duty.enter(gear="s6")
    s6_fails_and_is_repaired(duty)
    assert duty.clerk.suggestions("s6") == OFFERED
    own = {"failed": "2026-03-31 23:30", "gear": "s6", "authorities": OFFERED["authorities"]}
    assert duty.entry().values == own | MAINTAINERS
    assert not duty.entry().closed


def test_an_entry_made_afterwards_gets_the_maintainers_columns(duty):
    s6_fails_and_is_repaired(duty)
    duty.at(45).enter(gear="S6")
    assert duty.entry().values == {"failed": "2026-04-01 00:15", "gear": "S6"} | MAINTAINERS


def test_so_does_one_whose_gear_is_corrected(duty):
    duty.enter(gear="S5")
    s6_fails_and_is_repaired(duty)
    assert "cause" not in duty.entry().values
    duty.enter("1", gear="S6")
    assert duty.entry().values.items() >= MAINTAINERS.items()


def test_an_old_memo_does_not_sign_for_a_failure_hours_later(duty):
    s6_fails_and_is_repaired(duty)
    duty.at(300).enter(gear="S6")
    assert duty.entry().values.keys() == {"failed", "gear"}


def test_resuming_brings_back_the_suggestions_and_the_memo(office, duty):
    office.issue_form("T/369(3b)", {})
    s6_fails_and_is_repaired(duty)
    stored = office.last_shift("katra")
    duty.clerk = office.resume(stored)
    duty.clerk.recall(duty.log)
    assert office.last_shift("katra") == stored
    assert len(office.issued_forms()) == 2
    assert duty.clerk.suggestions("S6") == OFFERED | {"authorities": "T/369(3b) No. 2, train 14235"}
    duty.enter(gear="S6")
    assert duty.entry().values.items() >= MAINTAINERS.items()


def test_a_fault_that_has_not_shown_itself_offers_nothing(duty):
    heard = Spoken(AtStation("tikri"), True, say("It has failed."), Topic.REPORT, "S6")
    duty.at(1, FaultChanged("S6", "stays_on"), TrainDetained("14235", "S6", 60), heard)
    assert duty.clerk.suggestions("S6") == {}


@pytest.mark.parametrize(
    ("gear", "seen", "nature"),
    [
        ("24", [PointChanged("24", None)], "Points show no detection"),
        ("24", [PointChanged("24", None), PointChanged("24", "normal")], None),
        ("L1T", [TrackChanged("L1T", True)], "Track circuit shows occupied"),
        ("S6", [SignalChanged("S6", "dark")], "Signal shows no light"),
        ("C10", [SignalChanged("C10", "yellow"), SignalChanged("C10", "dark")], None),
        (
            "S6",
            [SignalChanged("S6", "green"), SignalChanged("S6", "red"), SignalFailedToClear("S6")],
            "Signal went back to on by itself",
        ),
    ],
)
def test_the_nature_is_offered_only_where_the_panel_shows_it(duty, gear, seen, nature):
    duty.at(2, *seen, report(gear))
    offered = duty.clerk.suggestions(gear)
    assert (offered["failed"], offered.get("nature")) == ("2026-03-31 23:32", nature)


def test_a_neighbour_goes_by_the_name_given(duty):
    duty.at(2, report("S6", AtStation("tikri")))
    assert duty.clerk.suggestions("S6", {"tikri": Name("Tikri Jn")})["told"] == "Tikri Jn at 23:32"


def test_only_a_train_that_stood_before_the_repair_was_detained_by_it(duty):
    duty.at(5, SignalFailedToClear("S6")).at(20, memo("S6"))
    duty.at(21, TrainDetained("14235", "S6", 600)).at(50, TrainDetained("04217", "S6", 600))
    assert duty.clerk.suggestions("S6")["detained"] == "14235 for 10 min"


def test_a_late_word_to_control_belongs_to_the_same_failure(duty):
    duty.at(5, report("S6")).at(20, memo("S6")).at(22, report("S6", Staff.CONTROL))
    assert duty.clerk.suggestions("S6") == {
        "failed": "2026-03-31 23:35",
        "told": "Maintainer at 23:35; Control at 23:52",
        "restored": "2026-03-31 23:50",
    }


def test_an_unreported_failure_ends_when_the_signal_clears(duty):
    duty.at(5, SignalFailedToClear("S6")).at(6, SignalChanged("S6", "green")).at(
        7, SignalChanged("S6", "red")
    )
    duty.at(20, SignalFailedToClear("S6"))
    assert duty.clerk.suggestions("S6") == {"failed": "2026-03-31 23:50", "nature": "Signal did not clear"}


def test_a_second_failure_keeps_off_the_first_ones_entry(duty):
    duty.enter(gear="S6")
    s6_fails_and_is_repaired(duty)
    first = duty.entry()
    duty.at(50, SignalFailedToClear("S6")).at(55, authority("S6", "04217"), MaintainerArrived("S6"))
    duty.at(60, memo("S6", "Relay stuck")).enter(gear="S6")
    assert duty.entry(1) == first
    assert (duty.entry(2).values["arrived"], duty.entry(2).values["cause"]) == (
        "2026-04-01 00:25",
        "Relay stuck",
    )
    assert duty.clerk.suggestions("S6")["authorities"] == "T/369(3b) No. 2, train 04217"


def test_a_closed_failure_is_done_with(duty):
    duty.enter(gear="S6")
    s6_fails_and_is_repaired(duty)
    duty.enter("S6", restored="now", sm_signature="SM")
    closed = duty.entry()
    assert duty.clerk.suggestions("S6") == {}
    duty.at(42, authority("S6")).enter(gear="S6")
    assert duty.entry(1) == closed
    assert duty.entry(2).values.keys() == {"failed", "gear"}


def test_another_shifts_open_entry_is_left_alone(office, duty):
    duty.enter(gear="S6")
    s6_fails_and_is_repaired(Duty(office))
    assert duty.entry().values.keys() == {"failed", "gear"}


def test_each_authority_is_added_to_the_gear_that_it_names(duty):
    duty.enter(gear="S6")
    duty.enter(gear="S5")
    duty.at(5, authority("s6"), authority("S12"), authority("S6", "04217"))
    both = "T/369(3b) No. 1, train 14235; T/369(3b) No. 3, train 04217"
    assert [duty.entry(serial).cells["authorities"] for serial in (1, 2)] == [Cell(both), Cell()]


@pytest.mark.parametrize("how", ["bobbing", "off", "button"])
def test_a_misbehaving_signal_is_timed_from_when_it_showed_though_it_goes_off_again(duty, how):
    duty.at(5, GearMisbehaved("S6", how), SignalChanged("S6", "red"))
    duty.at(6, SignalChanged("S6", "yellow"))
    duty.at(45, report("S6"))
    offered = duty.clerk.suggestions("S6")
    assert (offered["failed"], offered["nature"]) == ("2026-03-31 23:35", str(FAULTS[how].label))
