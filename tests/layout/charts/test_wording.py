"""A chart's ordinary wording is no finding, and a wrong name among it still is."""

import pytest

from app.layout.charts.chart import read_chart
from app.layout.charts.comparison import compare
from app.layout.reader import load_station


def differences(folder, text):
    (path := folder / "chart.csv").write_text(text, encoding="utf-8")
    found = compare(load_station("katra"), read_chart(path)).differences
    return [each for each in found if "the whole route" not in each]


@pytest.mark.parametrize(("approach", "count"), [("Dead approach, 2 min", 0), ("Dead approach, 99T", 1)])
def test_an_approach_told_in_words(tmp_path, approach, count):
    assert len(differences(tmp_path, f'Route,Points,Approach\nS12-L1A,24R,"{approach}"\n')) == count


@pytest.mark.parametrize(("points", "count"), [("24R 26N", 0), ("24N 26N", 2)])
def test_one_column_for_the_route_and_its_isolation(tmp_path, points, count):
    text = f"Route,Route and isolation points,Overlap points\nS12-L1A,{points},21N\n"
    assert len(differences(tmp_path, text)) == count
