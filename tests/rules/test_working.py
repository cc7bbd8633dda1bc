"""Each way of working a line, against the rule texts."""

import pytest

from app.layout.ids import Heading
from app.layout.reader import load_station
from app.rules.working.way import Departure


@pytest.mark.parametrize(
    ("station", "neighbour", "suspended", "needed"),
    [
        ("katra", "tikri", False, True),
        ("katra", "tikri", True, True),
        ("nilgaon", "motigarh", False, False),  # GR 9.01: the signals space the trains
        ("nilgaon", "motigarh", True, True),
        ("tarakund", "devgarhi", False, True),  # GR 9.03: the direction is set only on line clear
    ],
)
def test_which_lines_need_line_clear(station, neighbour, suspended, needed):
    assert load_station(station).working(neighbour, suspended).needs_line_clear is needed


@pytest.mark.parametrize(
    ("station", "neighbour", "suspended", "wrong", "form"),
    [
        ("katra", "tikri", False, Departure(any_signal_stuck=True), "T/369(3b)"),
        ("katra", "tikri", False, Departure(disabled_train=True), "T/A 602"),
        ("katra", "tikri", False, Departure(cut_off=True), "T/B 602"),
        ("nilgaon", "motigarh", True, Departure(), "T/D 912"),
        ("nilgaon", "motigarh", False, Departure(disabled_train=True), "T/C 912"),
        ("nilgaon", "motigarh", False, Departure(cut_off=True, signals_failed=True), "T/B 912"),
    ],
)
def test_the_chief_authority(station, neighbour, suspended, wrong, form):
    assert form in load_station(station).working(neighbour, suspended).authorities(wrong)[0].forms


@pytest.mark.parametrize(("station", "neighbour"), [("katra", "tikri"), ("nilgaon", "motigarh")])
def test_a_sound_line_calls_for_no_paper(station, neighbour):
    assert load_station(station).working(neighbour).authorities(Departure()) == []


@pytest.mark.parametrize("heading", Heading)
def test_the_track_leads_from_a_running_line_to_the_neighbour_on_that_side(heading):
    station = load_station("katra")
    tile = station.yard.tracks["L2T"].run[0]
    on_that_side = tuple(name for name, each in station.yard.neighbours.items() if each.side is heading)
    assert station.neighbours_ahead(tile, heading) == on_that_side
