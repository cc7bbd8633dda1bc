from datetime import time

import pytest

from app.base.errors import BadInput
from app.layout.reader import load_station
from tests.layout.sketches import KATRA, WAYSIDE, changed, read, wayside

# What is changed, what it becomes, how the line at fault begins, and the cause.
BROKEN = [
    ("format = 1", "format = 2", "format", "format 2; this release reads format 1"),
    ("format = 1", 'format = "1"', "format", "must be a number"),
    ("km = 28.65", "km = 28,65", "km", "not valid TOML"),
    ("km = 28.65", "km = nan", "km", "must be a number"),
    ("km = 28.65", "", "[station]", "station.km is missing"),
    ('up = "east"', 'up = "north"', "up", "one of 'east', 'west'"),
    ('up = "east"', 'upp = "east"', "upp", "station.upp is not a key"),
    ('"10:00"', '"25:00"', "start", "write a time"),
    ('"10:00"', "600", "start", "write a time"),
    ('"10:00"', '"10:00Z"', "start", "write a time"),
    ("[halts]", "[settings]\nreminder = 0.001\n[halts]", "reminder", "below the limit of 1"),
    ("[halts]", "[settings]\npoint_travel = 10\n[halts]", "point_travel", "motor_cutout must be longer"),
    ("length = 694", "length = -694", "L1T", "below the limit"),
    ('"16,5 26,5"', '"16,5"', "L2T", "two or more places"),
    ('"16,5 26,5"', '"16,5 26,6"', "L2T", "must be level, or slant"),
    ('"16,5 26,5"', '"15,5 26,5"', "L2T", "15,5 is already part of 26AT"),
    ('"16,5 26,5"', '"16,5 25,5"', "L2T", "loose end at 25,5"),
    ('"32,7", ', "", "21BT", "loose end at 32,7"),
    ('"32,7", ', '"32,7", "20,7", ', "sand_hump", "no track ends at 20,7"),
    ('28 = { A = "15,3", B = "17,1", crank = "CH4" }', "", "26BT", "no point is there"),
    ('A = "32,5"', 'A = "33,5"', "21 =", "does not fork at 33,5"),
    ('B = "30,7"', 'B = "30,7", kind = "derailing"', "21 =", "only one end"),
    ('["L3T"]', '["L9T"]', "3 =", "no track section L9T"),
    ('["L3T"]', '["L2T"]', "3 =", "already part of another line"),
    ('at = "26,7"', 'at = "25,7"', "S6", "must stand at the joint"),
    ('at = "26,7"', 'at = "26,5"', "S4", "S6 already stands there"),
    ('at = "26,7"', 'at = "26;7"', "S6", "column,row"),
    ("S6 = {", "l1t = {", "l1t", "l1t is already in use"),
    ("S6 = {", "EGGN = {", "EGGN", "already in use"),
    ("S6 = {", '"S 6" = {', '"S 6"', "up to 20 letters"),
    ('L2 = { at = "21,5" }', "", "S12", "from S12 to S4 has no button"),
    ('L1A = { at = "22,7", overlap = "short" }', "", "S12", "no button for its short overlap"),
    ('"22,7"', '"20,7"', "L1A", "L1 already stands there"),
    ("km = 37.65", "km = 29", "ayodhya", "within the track that is drawn"),
    ("km = 33.65", "km = 40", "ramghat", "not between the edge of the panel and Ayodhya"),
    ('toward = "ayodhya", km = 33.65', 'toward = "tikri", km = 21.65', "ramghat", "Nawabganj already stands"),
    ('17 = { toward = "tikri"', '17 = { toward = "gonda"', "17 =", "no neighbour gonda"),
    ("km = 24.05", "km = 22.05", "18 =", "17 already stands there"),
    ("km = 24.05", 'km = 24.05, at = "5,5"', "18 =", "either at, or toward and km"),
    ('"9,5" }', '"9,5" }\n23 = { at = "9,5" }', "23 = { at", "22 already stands there"),
    ('"9,5"', '"8,5"', "22 =", "inside one track section"),
    (
        '"9,5" }',
        '"9,5" }\n[[conditions]]\nroute = "S12-L9"\nreason = "x"',
        "[[conditions]]",
        "no route S12-L9",
    ),
]


@pytest.mark.parametrize(("old", "new", "begins", "cause"), BROKEN)
def test_a_broken_layout_gives_its_file_line_and_cause(old, new, begins, cause):
    text = changed(KATRA, (old, new))
    with pytest.raises(BadInput) as raised:
        read(text)
    error = raised.value
    assert cause in str(error)
    assert str(error).startswith(f"yard.toml, line {error.line}: ")
    assert text.split("\n")[error.line - 1].startswith(begins)


def test_a_long_run_of_spaces_does_not_hold_up_the_error():
    spaces = " " * 200_000
    with pytest.raises(BadInput, match=r"line 14: .*loose end"):
        read(f"{spaces}\n" + changed(WAYSIDE, ('"9,3 15,3"', f'"9,3{spaces}14,3"')))


@pytest.mark.parametrize("written", ['"6:05"', '"06:05:00"', "06:05:00"])
def test_the_start_time(written):
    assert wayside(("km = 10", f"km = 10\nstart = {written}")).start == time(6, 5)


def test_a_layout_is_found_by_name_file_or_folder(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "layout.toml").write_text(WAYSIDE, encoding="utf-16")
    assert load_station("KATRA").id == "katra"
    assert (
        load_station(str(tmp_path / "mine")).id
        == load_station(str(tmp_path / "mine" / "layout.toml")).id
        == "mine"
    )
    with pytest.raises(BadInput, match=r"nowhere: .*the shipped stations are .*katra"):
        load_station("nowhere")


def test_the_limit_on_tiles():
    with pytest.raises(BadInput, match=r"line 7: .*limit of 20,000 tiles"):
        wayside(('"22,3 24,3"', '"22,3 99999,3"'))


def test_the_limit_on_routes():
    count = 2_010
    lines = ["format = 1", 'station = { name = "Long", km = 0 }', f'ends.dead_end = ["{count + 1},0"]']
    lines += ['neighbours.a = { name = "A", km = 900, block = "daido", tiles = "0,0 1,0", length = 900 }']
    for n in range(1, count + 1):
        lines += [
            f'tracks.T{n} = {{ tiles = "{n},0 {n + 1},0", length = 100 }}',
            f'signals.S{n} = {{ kind = "starter", at = "{n},0", faces = "up" }}',
            f'buttons.B{n} = {{ at = "{n},0" }}',
        ]
    with pytest.raises(BadInput, match="limit of 2,000 routes"):
        read("\n".join(lines))
