"""A finding cites the rule of the procedure that was being worked."""

import pytest

from app.office.results import _finding, packed_finding
from app.rules.summaries import title_of
from tests.training.trainee import changed, sit


@pytest.mark.parametrize(
    ("drill", "change", "requirement", "rule"),
    [
        (
            "obstructed-section",
            (r"obstruction_km=\S+", "obstruction_km=1"),
            "particulars-true",
            "SWR 9(क)(ii)",
        ),
        ("track-circuit", (r"^inspect.*", ""), "seen-clear-before-calling-on", "SWR 9(ग)"),
        ("ta-912", (r"(issue T/A 912.*private_number=)\d+", r"\g<1>1"), "particulars-true", "SR 9.12(ii)"),
    ],
)
def test_the_finding_cites_its_procedure(drill, change, requirement, rule):
    result = sit(drill, changed(drill, *change))[0].finish()
    first = result.as_json()["findings"][0]
    assert (first["requirement"], first["rule"]) == (requirement, rule)
    assert result.score == max(0, 100 - sum(each["marks"] for each in result.as_json()["findings"]))
    assert _finding(packed_finding(result.findings[0])).citation == result.findings[0].citation


def test_a_finding_stored_by_the_first_release_still_finds_its_summary():
    text = {"template": "An alarm was left sounding.", "values": {}}
    old = _finding({"time": 0, "grade": "lapse", "rule": "SWR 6.8.2", "done": text, "should": text})
    assert (old.rule, old.requirement, title_of(old.citation.page)) == ("SWR 6.8.2", "", "Failed points")
