"""The `drill` commands: their JSON, their files and their exit codes."""

import json
from pathlib import Path

import pytest

from tests.cli.test_commands import is_pdf, sm  # noqa: F401
from tests.layout.sketches import WAYSIDE
from tests.training.drills.test_reader import DRILL

# ruff: noqa: F811  (the fixture is imported)


def test_the_list_is_the_course_or_one_stations_drills(sm):
    course, katra = (json.loads(sm("drill", "list", *layout, "--json")) for layout in ([], ["KATRA"]))
    assert len(course) >= 30 and {tuple(each) for each in course + katra} == {("id", "layout", "title")}
    assert {each["layout"] for each in course} >= {"katra", "nilgaon", "tarakund"}
    assert {each["layout"] for each in katra} == {"katra"}
    assert {"katra:failed-home", "katra:fail-S12", "katra:surprise-1"} <= {each["id"] for each in katra}


def test_a_demonstration_saves_a_script_that_scores_100_and_its_forms(sm):
    out = sm("drill", "demo", "katra:failed-home", "--json", "--script-out", "s.txt", "--forms-out", "a/b")
    expected = {
        "drill": "katra:failed-home",
        "score": 100,
        "passed": True,
        "findings": [],
        "forms": ["T/369(3b)", "T/1410"],
    }
    assert json.loads(out) == expected
    assert json.loads(sm("drill", "grade", "katra:failed-home", "s.txt", "--json", "--data", "d")) == expected
    assert [is_pdf(each) for each in Path("a/b").iterdir()] == [True, True]


def test_a_failed_attempt_is_a_result_and_no_error(sm):
    result = json.loads(sm("drill", "grade", "katra:first-reception", "s", "--json", s="remove 14235\nshow"))
    assert result["passed"] is False and 0 <= result["score"] < 70
    assert {tuple(each) for each in result["findings"]} == {
        ("time", "rule", "text", "grade", "marks", "requirement")
    }
    assert "14235 was not worked through" in sm("drill", "grade", "katra:first-reception", "s")


def test_a_listed_id_of_a_users_station_can_be_demonstrated(sm):
    listed = json.loads(sm("drill", "list", "yard.toml", "--json", **{"yard.toml": WAYSIDE}))
    assert json.loads(sm("drill", "demo", listed[0]["id"], "--json"))["score"] == 100


def test_an_instructors_own_file_is_an_id(sm):
    assert json.loads(sm("drill", "demo", "mine.toml", "--json", **{"mine.toml": DRILL}))["forms"] == [
        "T/369(3b)"
    ]


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ("demo katra:nothing", "no such drill"),
        ("demo nothing", "no such drill"),
        ("list nowhere", "no such file or station"),
        ("demo gone.toml", "gone.toml"),
        ("grade katra:despatch gone.txt", "gone.txt"),
        ("grade katra:despatch s", "no button 'S99'"),
        ("demo katra:despatch --forms-out s", "cannot be written"),
        ("demo katra:despatch --script-out s/s", "cannot be written"),
    ],
)
def test_bad_input(sm, arguments, error):
    sm("drill", *arguments.split(), "--json", error=error, s="key in\npress S99 L1")
