"""The order of a file's entries, and which way round the plan is drawn, change no result."""

from pathlib import Path

from hypothesis import example, given, settings
from hypothesis import strategies as st

from app.layout.checks.drawing import check_layout
from app.layout.drafting.traffic import generated_timetable
from app.training.check.working import gear_out_of_reach
from app.training.drills.generated import generated_drills
from app.training.grading import demonstrate
from tests.layout.yards import JUNCTION, TERMINUS, Plan


@st.composite
def plans(draw):
    ends = st.sampled_from([(True, True), (True, False), (False, True)])
    west, east = zip(*draw(st.lists(ends, min_size=2, max_size=3)), strict=True)
    places = [
        (side, row, down)
        for side, has in (("w", west), ("e", east))
        for row in range(len(has) - 1)
        for down in (True, False)
        if has[row] and has[row + 1]
    ]
    crossovers = tuple(each for each in places if draw(st.booleans()))
    return Plan(west, east, crossovers, draw(st.sampled_from(["ufsbi", "daido"])))


def results(text, pick):
    review = check_layout(text, Path("testpur/layout.toml"))
    station = review.station
    drills = sorted(generated_drills(station, "testpur"), key=lambda each: each.id)
    if station.is_wayside:
        drills.pop()  # its surprise shift keeps the draw of release 0.1.0, which went by the file
    marks = [demonstrate(drills[each % len(drills)]).result for each in pick]
    return {
        "findings": sorted(str(each.text) for each in review.findings),
        "table": {name: route.as_json(sorted(station.routes)) for name, route in station.routes.items()},
        "timetable": generated_timetable(station),
        "out of reach": gear_out_of_reach(station),
        "drills": [(each.id, each.minutes, each.services, each.triggers) for each in drills],
        "marks": [(each.score, [finding.text for finding in each.findings]) for each in marks],
    }


@settings(max_examples=12, deadline=None, derandomize=True)
@given(plans(), st.integers(0, 999), st.lists(st.integers(0, 99), min_size=2, max_size=2))
@example(JUNCTION, 1, [0, -1])
@example(TERMINUS, 2, [0, -1])
def test_shuffling_and_mirroring_change_nothing(plan, shuffle, pick):
    expected = results(plan.text(), pick)
    assert expected["marks"] == [(100, [])] * 2
    assert results(plan.text(shuffle=shuffle), pick) == expected
    assert results(plan.text(mirrored=True), pick) == expected
