import re
from dataclasses import replace

import pytest

from app.base.text import set_language
from app.layout.ids import HERE
from app.layout.timetables.timetable import clock_face
from app.railway.schedule import running_time
from app.shift.commands import Fail
from app.training.audit.papers import duties, work_paper
from app.training.drills.catalogue import course, find_drill
from app.training.drills.reader import parse_drill
from app.training.drills.timing import due_after
from app.training.drills.variants import vary
from app.training.exercise import Exercise

COURSE = course()


def papers(name, count=40):
    drill = find_drill(name)
    return [vary(drill, number) for number in range(count)]


def failing(paper):
    return next(each.action.gear for each in paper.triggers if isinstance(each.action, Fail))


def test_the_same_number_gives_the_same_paper_wherever_the_drill_is_kept_and_whatever_it_is_called():
    drill = find_drill("katra:failed-starter")
    first = vary(drill, 7)
    for other in (replace(drill, id="moved.toml", title="Reworded", seed=5), vary(drill, 8)):
        second = vary(other, 7)
        assert (second.services, second.triggers) == (first.services, first.triggers)
        assert (second.start, second.seed) == (first.start, first.seed)


def test_trains_times_and_private_numbers_differ():
    found = papers("katra:failed-starter", 10)
    assert len({each.services[0].train for each in found}) >= 8
    assert len({each.services[0].arrive for each in found}) >= 8
    assert len({Exercise(each).telephone.sheet.next for each in found}) >= 7


def test_the_starter_that_fails_is_the_one_that_the_train_needs():
    # From Katra's working rules: the starters of lines 1, 3 and 4, toward each neighbour.
    found = papers("katra:failed-starter")
    assert {(p.services[0].destination, p.services[0].line, failing(p)) for p in found} == {
        ("ayodhya", "1", "S6"), ("ayodhya", "3", "S8"), ("ayodhya", "4", "S14"),
        ("tikri", "1", "S7"), ("tikri", "3", "S9"), ("tikri", "4", "S13"),
    }  # fmt: skip


def test_a_drill_that_is_named_for_its_gear_keeps_it():
    assert {failing(each) for each in papers("katra:fail-S6", 10)} == {"S6"}


@pytest.mark.parametrize("drill", COURSE, ids=lambda each: each.id)
def test_a_paper_can_be_run_and_tells_the_truth_but_not_the_answer(drill):
    for paper in (vary(drill, number) for number in range(5)):
        station, told = paper.station, f"{paper.title} {paper.briefing}"
        assert str(drill.title) not in told and not re.search(r"fail|T/|signal|point", told, re.I)
        assert len({each.train for each in paper.services}) == len(drill.services)
        for service, line in zip(paper.services, told.split("\n")[-len(paper.services) :], strict=True):
            assert running_time(station, service) <= due_after(paper.start, service) < paper.minutes * 60
            assert (
                line.startswith(service.train)
                and clock_face(service.arrive if service.destination == HERE else service.depart) in line
            )
            end = station if service.destination == HERE else station.yard.neighbours[service.destination]
            assert f"to {end.name}:" in line
            if service.type in ("passenger", "emu") and service.arrive is not None and service.line:
                assert station.yard.lines[service.line].platform


def test_up_trains_stay_odd_and_down_trains_even():
    found = {(p.services[0].destination, int(p.services[0].train) % 2) for p in papers("katra:despatch")}
    assert found == {("ayodhya", 1), ("tikri", 0)}


def test_what_must_be_known_is_still_told(tmp_path):
    assert "notice station" in str(vary(find_drill("katra:nil-caution"), 1).briefing)
    text = 'exam_briefing = ["Mind {this}.", "ध्यान दें।"]\n' + find_drill("katra:despatch").text
    paper = vary(parse_drill(text, tmp_path / "own.toml", "own", "katra"), 1)
    assert "Mind {this}." in str(paper.briefing)
    set_language("hi")
    try:
        assert "ध्यान दें।" in str(paper.briefing) and "arrives" not in str(paper.briefing)
    finally:
        set_language("en")


@pytest.mark.parametrize(
    ("name", "number"),
    [
        ("katra:failed-starter", 1),
        ("katra:point-detection", 6),  # ordered on to a clear line, and piloted in: not T/509
        ("katra:run-round", 2),
        ("jarati:lock-and-block", 3),
        ("nilgaon:too-fast", 3),  # the first signal, red since before the model came
        ("tarakund:td-912", 4),
    ],
)
def test_the_model_works_a_paper_faultlessly(name, number):
    """A sample. `python -m app.training.audit variants` tries ten of each drill."""
    drill = find_drill(name)
    assert work_paper(vary(drill, number), duties(drill)) == []
