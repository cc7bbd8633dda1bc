"""That the benchmark measures what it says. How fast anything is, is not asserted."""

import json
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.benchmark import big_station, rows
from app.benchmark.engine import work
from app.benchmark.figures import Figure
from app.benchmark.registers import multiply
from app.cli.benchmark import benchmark
from app.layout.reader import parse_station
from app.office.records import Filter
from tests.office.conftest import duty, office  # noqa: F401


def test_each_loop_of_the_big_station_gives_ten_routes_and_trains_run_through_it():
    station = parse_station(big_station.layout(2), Path("layout.toml"))
    # The main line: from each end a home, a calling-on, a shunt, a starter and an advanced starter.
    assert len(station.routes) == 10 + 4 * 10
    assert work(station, big_station.timetable(96, 5), 3600).trains >= 2


def test_multiplied_entries_are_whole(office, duty):  # noqa: F811
    for gear in ("S1", "S4", "S6"):
        duty.enter(gear=gear)
    multiply(office, 21)
    assert [office.count_entries("failures", Filter(gear=each)) for each in ("S1", "S4", "S6")] == [1, 10, 10]
    assert office.entry("failures", 21).values == office.entry("failures", 3).values


def test_a_miss_is_reported_as_a_miss(monkeypatch, capsys):
    figures = [Figure("day", 2.6, "s", at_most=2.5), Figure("rate", 40_000, "", at_least=35_000)]
    monkeypatch.setattr(rows, "measure", lambda _: figures)
    benchmark(["headless"], as_json=True)
    assert [each["met"] for each in json.loads(capsys.readouterr().out)["figures"]] == [False, True]
    benchmark(["HEADLESS"])
    assert [line.split()[-1] for line in capsys.readouterr().out.splitlines()[-2:]] == ["missed", "met"]
    with pytest.raises(BadInput, match="'warp' is not one of headless"):
        benchmark(["warp"])
