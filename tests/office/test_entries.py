from datetime import date

import pytest

from app.base.errors import BadInput, Refused
from app.layout.writing.entries import clean_entry
from app.office.records import Cell, Filter
from app.rules.register_list import find_register
from app.shift.commands import Enter
from tests.office.duty import MINUTE, Duty, record


@pytest.mark.parametrize(
    ("written", "stored"),
    [
        ("", "2026-04-01 00:10"),
        ("NOW", "2026-04-01 00:10"),
        ("0:10", "2026-04-01 00:10"),
        ("00:15", "2026-04-01 00:15"),
        ("00:16", "2026-03-31 00:16"),
        ("23.50", "2026-03-31 23:50"),
        ("2350 hrs", "2026-03-31 23:50"),
        ("2/3/26 06.05", "2026-03-02 06:05"),
        ("23:50", "2026-03-31 23:50"),
        ("२३:५०", "2026-03-31 23:50"),
        ("02-03-2026 6:05", "2026-03-02 06:05"),
        ("2026-03-02 06:05", "2026-03-02 06:05"),
    ],
)
def test_times_written_at_ten_past_midnight(duty, written, stored):
    duty.at(40.5).enter(gear="S6", failed=written)
    assert duty.entry().values["failed"] == stored


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"colour": "red"}, "no column “colour”"),
        ({"duration": "5"}, "itself"),
        ({"serial": "5"}, "itself"),
        ({"failed": "24:30"}, "not a time"),
        ({"failed": "30-02-2026 10:00"}, "not a time"),
        ({"restored": "soon"}, "not a time"),
        ({"remarks": "x" * 1001}, "at most 1000"),
    ],
)
def test_bad_values(values, cause):
    with pytest.raises(BadInput, match=cause):
        clean_entry(find_register("Failures"), values)


def test_an_unknown_register_names_the_known_ones():
    with pytest.raises(BadInput, match="failures"):
        find_register("visitors")


def test_duration_across_midnight(duty):
    duty.at(105).enter(gear="S6", failed="23:50", restored="01:05")
    assert duty.entry().cells["duration"] == Cell("1 h 15 min")


@pytest.mark.parametrize("last", ["restored", "maintainer_signature", "sm_signature"])
def test_closing_takes_the_time_restored_and_both_signatures(duty, last):
    needed = {"restored": "now", "maintainer_signature": "ESM", "sm_signature": "SM"}
    duty.enter(gear="S6", **{name: text for name, text in needed.items() if name != last})
    assert not duty.entry().closed
    duty.enter("1", **{last: needed[last]})
    assert duty.entry().closed


def test_a_correction_strikes_through_and_an_addition_does_not(duty):
    duty.enter(gear="S7", told="Control", remarks="Fog")
    duty.enter("1", gear="S6", told="Control; Tikri", remarks="")
    duty.enter("s6", gear="S6", failed="23:20")
    cells = duty.entry().cells
    assert cells["gear"] == Cell("S6", ("S7",))
    assert cells["told"] == Cell("Control; Tikri")
    assert cells["remarks"] == Cell("", ("Fog",))
    assert cells["failed"] == Cell("31-03-2026 23:20", ("31-03-2026 23:30",))


@pytest.mark.parametrize(
    ("entry", "values", "reason"),
    [
        ("2", {}, "no entry for “2”"),
        ("9" * 30, {}, "no entry"),
        ("S7", {}, "no entry for “S7”"),
        ("S6", {"restored": "23:39"}, "cannot be before"),
        (None, {"restored": "23:39"}, "cannot be before"),
        ("S6", {"failed": ""}, "not left empty"),
    ],
)
def test_refusals(duty, entry, values, reason):
    duty.at(10).enter(gear="S6")
    with pytest.raises(Refused, match=reason):
        duty.enter(entry, **values)


def test_a_check_reads_times_against_the_moment_given(duty):
    duty.enter(gear="S6")
    closing = Enter("failures", "S6", {"restored": "23:45"})
    duty.clerk.check(closing, 15 * MINUTE)
    with pytest.raises(Refused, match="30-03-2026 23:45"):
        duty.clerk.check(closing, 9 * MINUTE)


def test_gear_names_this_stations_last_written_entry_whatever_the_clock_said(office, duty):
    duty.at(60).enter(gear="S6")
    later = Duty(office)
    later.enter(gear="S6")
    Duty(office, record("jarati")).enter(gear="S6")
    later.enter("S6", remarks="This one")
    assert [entry.cells["remarks"].text for entry in office.entries("failures")] == ["", "This one", ""]


def test_points_are_told_from_a_serial_of_the_same_number(office, duty):
    duty.enter(gear="S6")
    duty.enter(gear="1")
    duty.enter("1", remarks="The points")
    duty.enter(office.reference(1), remarks="The signal")
    assert [entry.values["remarks"] for entry in office.entries("failures")] == ["The signal", "The points"]


@pytest.mark.parametrize(
    ("wanted", "serials"),
    [
        (Filter(), [1, 2, 3]),
        (Filter(text="LAMP"), [1, 3]),
        (Filter(text="OUT lamp"), [1]),
        (Filter(text="%"), [2]),
        *((Filter(text=wildcard), []) for wildcard in ("*", "?", "[0-9]", "[", "_")),
        (Filter(text="_"), []),
        (Filter(text="' OR 1=1 --"), []),
        (Filter(text="खराब"), [2]),
        (Filter(text="katra 01-04-2026"), [2]),
        (Filter(closed=True), [2]),
        (Filter(closed=False), [1, 3]),
        (Filter(gear="s6"), [1]),
        (Filter(until=date(2026, 3, 31)), [1]),
        (Filter(since=date(2026, 4, 1), until=date(2026, 4, 1)), [2]),
        (Filter(since=date(2026, 4, 1), closed=False), [3]),
    ],
)
def test_search_and_filter(office, duty, wanted, serials):
    duty.at(29).enter(gear="S6", nature="Lamp out")
    duty.at(30).enter(
        gear="24", nature="100% खराब", restored="now", maintainer_signature="M", sm_signature="S"
    )
    duty.at(1500).enter(gear="S60", nature="Lamp dim")
    duty.enter("3", nature="Bobbing")
    assert [entry.serial for entry in office.entries("failures", wanted)] == serials
    assert office.count_entries("failures", wanted) == len(serials)


def test_paging(office, duty):
    for _ in range(5):
        duty.enter(gear="S6")
    page = office.entries("failures", offset=1, limit=2, newest_first=True)
    assert [entry.serial for entry in page] == [4, 3]
