import random
from pathlib import Path

import pytest

from app.layout.checks.drawing import check_layout
from app.layout.drafting.templates import Template, all_templates
from app.layout.drafting.traffic import generated_timetable
from app.layout.timetables.timetable import parse_timetable
from app.training.audit.trials import work_drill
from app.training.check.report import Report
from app.training.check.run import run_trials, works_alone
from app.training.drills.generated import generated_drills
from tests.training.check.planting import only


@pytest.mark.parametrize("template", all_templates(), ids=str)
def test_a_template_is_what_was_asked_for_and_works(template):
    review = check_layout(template.text(), Path("layout.toml"))
    station = review.station
    assert review.findings == ()
    lines = station.yard.lines.values()
    assert sorted(each.main for each in lines) == [False] * template.loops + [True] * (1 + template.double)
    assert [each.instrument for each in station.yard.neighbours.values()] == [template.block] * 2
    assert {each.is_single_line for each in station.block_sections.values()} == {not template.double}

    report = Report(len(station.routes), 0)
    assert [name for name, route in station.routes.items() if not works_alone(station, route, report)] == []
    sample = random.Random(str(template)).sample(sorted(station.routes), 2)
    assert run_trials(only(station, *sample)).failures == []
    trains = parse_timetable(generated_timetable(station), Path("timetable.csv"), station)
    assert len(trains) == 48 and {each.origin for each in trains} == {"west", "east"}
    assert all(station.yard.lines[each.line].platform for each in trains if each.arrive is not None)
    drill = random.Random(str(template)).choice(generated_drills(station, "template")[:-1])
    assert work_drill(drill) == []


def test_each_loop_of_a_single_line_has_both_overlaps_both_ways():
    station = check_layout(Template(loops=2).text(), Path("layout.toml")).station
    receptions = [each for each in station.routes.values() if each.signal.kind == "home"]
    assert sorted(each.overlap for each in receptions) == ["main"] * 6 + ["short"] * 4
