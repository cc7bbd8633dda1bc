import pytest

from app.base.events import FaultChanged, MemoGiven
from app.railway.faults import FAULTS, failable_gear, ways_to_fail
from tests.desk_script import Desk, katra

READY = "key in; arrange gate 22 closed"
THROUGH = "arrange line-clear ayodhya; press S2 AYB; press S4 AY; press S12 L2"


@pytest.mark.parametrize(
    ("fault", "moves", "part", "gear", "sound", "failed"),
    [
        ("S12", "press S12 L2", "signals", "S12", "yellow", "red"),
        ("S12 red", "", "signals", "S12", "red", "dark"),
        ("S12 yellow", "press S12 L2", "signals", "S12", "yellow", "red"),
        ("S12 green", THROUGH, "signals", "S12", "green", "yellow"),
        ("S12 indicator", "press S12 L1", "signals", "S12", "yellow", "red"),
        ("S12 dark", "", "signals", "S12", "red", "dark"),
        ("A12 double_yellow", "press S12 L2", "signals", "A12", "double_yellow", "yellow"),
        ("SH18", "press SH18 L2", "signals", "SH18", "off", "on"),
        ("24", "", "points", "24", "normal", "flashing"),
        ("24 obstructed", "press 24 WWN", "points", "24", "reverse", "flashing"),
        ("L2T", "", "tracks", "L2T", "dark", "red"),
        ("L4T counter", "", "tracks", "L4T", "dark", "red"),
        ("L2T bulb", "press S12 L2", "tracks", "L2T", "white", "dark"),
    ],
)
def test_what_each_fault_shows(fault, moves, part, gear, sound, failed):
    def shown(before):
        return getattr(Desk(f"{READY}; {before}; {moves}; wait 20"), part)[gear]

    assert shown(f"fail {fault}") == failed
    assert shown(f"fail {fault}; repair {gear}") == shown("") == sound


def test_the_maintainer_finds_and_mends_every_fault_of_every_piece_of_gear():
    desk = Desk()
    for gear in failable_gear(katra()):
        ways = ways_to_fail(katra(), gear)
        desk.do(
            "; ".join(f"fail {gear} {how}" for how in ways) + f"; call maintainer report {gear}; wait 1504"
        )
        memo = desk.events(MemoGiven)[-1]
        assert memo.gear == gear and all(str(FAULTS[how].cause) in str(memo.cause) for how in ways)
    assert desk.panel == Desk().panel
    assert desk.shift.instrument("tikri").line_free


def test_a_reset_cures_only_a_miscount():
    desk = Desk("key in; fail L1T counter; fail L1T occupied; press AXL1T RESET")
    assert desk.tracks["L1T"] == "red"
    assert desk.events(FaultChanged)[-2:] == [FaultChanged("L1T", None), FaultChanged("L1T", "occupied")]
