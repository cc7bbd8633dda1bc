import json

import pytest

from app.cli.main import main
from tests.layout.charts.test_chart import CHART
from tests.layout.sketches import WAYSIDE, changed
from tests.training.check import planting


@pytest.fixture
def check(tmp_path, capsys):
    def check(text, *options):
        (tmp_path / "yard.toml").write_text(text, encoding="utf-16")
        code = main(["check", str(tmp_path / "yard.toml"), *map(str, options)])
        return code, *capsys.readouterr()

    return check


def test_a_clean_station_and_its_chart(check, tmp_path):
    (tmp_path / "chart.csv").write_text(CHART, encoding="utf-8")
    code, out, errors = check(WAYSIDE, "--against", tmp_path / "chart.csv")
    assert (code, errors) == (0, "")
    assert "Ordered pairs of routes: 132 of 132" in out
    assert "Chart: 12 of 12 routes" in out
    (tmp_path / "chart.csv").write_text(CHART.replace("WT PW MT", "WT MT"), encoding="utf-8")
    code, out, _ = check(WAYSIDE, "--quick", "--against", tmp_path / "chart.csv")
    assert code == 1
    assert "line 5: HU-M, Tracks: missing from the chart: PW" in out


def test_a_fault_in_the_drawing_is_a_finding(check):
    code, out, _ = check(changed(WAYSIDE, ('"9,3 15,3"', '"9,3 14,3"')))
    assert code == 1
    assert "loose end at 14,3" in out and "loose end at 15,3" in out and "no route was tried" in out


def test_what_is_no_layout_is_bad_input_with_every_cause(check):
    code, out, errors = check(changed(WAYSIDE, ("km = 10", "km = -1"), ('"daido"', '"dido"')))
    assert (code, out) == (2, "")
    assert "line 4: " in errors and "line 7: " in errors


def test_a_failures_script_replays(check, tmp_path, capsys, monkeypatch):
    from app.cli import checking

    def planted(station, *rest, trials=checking.run_trials):
        return trials(planting.only(planting.without_overlap_section(station, "HU-M", "PE"), "HU-M"), *rest)

    monkeypatch.setattr(checking, "run_trials", planted)
    code, out, _ = check(WAYSIDE, "--scripts", tmp_path / "found")
    assert code == 1 and "HU-M: " in out
    for script in (tmp_path / "found").iterdir():
        assert main(["run", str(tmp_path / "yard.toml"), str(script)]) == 0
        assert "signals" in json.loads(capsys.readouterr().out.splitlines()[-1])
    assert script.name.startswith("failure-")
