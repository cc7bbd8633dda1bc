from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.layout.checks.drawing import check_layout
from app.layout.reader import find_layout, shipped_layouts
from tests.layout import test_automatic, test_reader
from tests.layout.sketches import KATRA, NILGAON, TARAKUND, WAYSIDE, changed, read
from tests.layout.test_automatic import edited


def found(text):
    return [(str(each.text), each.place) for each in check_layout(text, Path("yard.toml")).findings]


@pytest.mark.parametrize("name", shipped_layouts())
def test_a_shipped_station_is_clean(name):
    path = find_layout(name)
    review = check_layout(path.read_text(encoding="utf-8"), path)
    assert review.findings == ()
    assert review.station.id == name


def test_every_loose_end_namesake_and_misplaced_signal_is_found_at_once():
    text = changed(
        KATRA,
        ('"32,7", ', ""),
        ('"10,7", ', ""),
        ("S6 = {", "l1t = {"),
        ("AY = {", "EGGN = {"),
        ('at = "26,5"', 'at = "25,5"'),
    )
    assert sorted(found(text)) == [
        ("S4 must stand at the joint where a track section begins", (25, 5)),
        ("the name EGGN is already in use", (35, 5)),
        ("the name l1t is already in use", (26, 7)),
        ("the track has a loose end at 10,7", (10, 7)),
        ("the track has a loose end at 32,7", (32, 7)),
    ]


def test_each_fork_with_no_point_is_found():
    text = changed(WAYSIDE, ('1 = { A = "6,3", B = "8,1" }\n', ""))
    assert {place for _, place in found(text)} == {(6, 3), (8, 1)}


def test_a_name_typed_twice_is_a_finding_on_its_second_line():
    text = changed(WAYSIDE, ("LU = {", "MU = {"))
    (finding,) = check_layout(text, Path("yard.toml")).findings
    assert (str(finding.text), finding.place) == ("the name MU is already in use", (15, 1))
    assert '"15,1"' in text.split("\n")[finding.line - 1]


def test_each_signal_whose_route_has_no_button_is_found():
    assert found(changed(WAYSIDE, ('M = { at = "12,3" }\n', ""))) == [
        ("the route from HU to MU has no button", (3, 3)),
        ("the route from HD to MD has no button", (21, 3)),
    ]


def test_a_signal_with_no_route_leaves_the_station_workable():
    text = changed(WAYSIDE, ("[buttons]", 'X = { kind = "shunt", at = "21,3", faces = "up" }\n[buttons]'))
    review = check_layout(text, Path("yard.toml"))
    assert [(each.key, each.place) for each in review.findings] == [(("signals", "X"), (21, 3))]
    assert "no route begins at X" in str(review.findings[0].text)
    assert review.station is not None


def test_short_overlaps():
    text = changed(
        WAYSIDE, ('18,3", length = 200', '18,3", length = 100'), ('5,3", length = 180', '5,3", length = 179')
    )
    assert found(text) == [
        ("the overlap beyond MU is 100 m long; it must be at least 120 m", (15, 3)),
        ("the overlap beyond HU is 179 m long; it must be at least 180 m", (3, 3)),
    ]


def test_every_short_overlap_in_automatic_territory():
    text = edited(NILGAON, MS1A=("120", "100"), _13AT=(r"length = \d+", "length = 90"))
    assert {each.split()[3] for each, _ in found(text)} >= {"MS1", "S3"}


def test_a_home_is_needed_but_a_starter_may_be_the_last_stop_signal():
    assert found(edited(WAYSIDE, HU=None)) == [("there is no home signal for trains from Alpha", (0, 3))]
    text = edited(WAYSIDE, AU=('"advanced"', '"starter"'))
    assert found(text) == []


def test_the_minimum_signals_of_automatic_single_line():
    station = read(TARAKUND)
    chain = station.chain(next(iter(station.yard.neighbours)), outward=False)
    between = [each.id for each in chain.signals[1:-1]]
    knobs = [each.id for each in station.yard.knobs.values() if each.signal in between]
    home = chain.signals[-1]
    assert found(edited(TARAKUND, **dict.fromkeys(between + knobs))) == [
        (f"there is no automatic signal in rear of {home.id} (GR 9.04)", home.at)
    ]


def test_a_missing_starter():
    text = edited(WAYSIDE, MU=None, LU=None)
    text = changed(text, ("[buttons]", 'X = { kind = "starter", at = "21,3", faces = "up" }\n[buttons]'))
    assert ("there is no starter between HU and AU", (19, 3)) in found(text)


REFUSED = [changed(KATRA, each[:2]) for each in test_reader.BROKEN] + [e[0] for e in test_automatic.BROKEN]


@pytest.mark.parametrize("text", REFUSED, ids=range(len(REFUSED)))
def test_whatever_the_reader_refuses_is_reported_in_its_words(text):
    with pytest.raises(BadInput) as refused:
        read(text)
    try:
        review = check_layout(text, Path("yard.toml"))
    except BadInput as error:
        assert str(error) == str(refused.value)
    else:
        assert review.station is None
        assert str(refused.value) in [each.described("yard.toml") for each in review.findings]


def test_every_wrong_value_is_named_in_one_reading():
    with pytest.raises(BadInput) as raised:
        found(changed(KATRA, ("length = 694", "length = -694"), ('up = "east"', 'up = "north"')))
    assert [each.key[-1] for each in (raised.value, *raised.value.others)] == ["up", "length"]
