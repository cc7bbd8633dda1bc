import re
import tomllib
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.base.text import Name
from app.rules.summaries import summarised_as
from app.shift.commands import Press
from app.training.drills.catalogue import course
from app.training.lessons.chapters import CHAPTERS, SHIPPED, chapters, in_chapters, shipped_lesson
from app.training.lessons.lesson import Step
from app.training.lessons.reader import read_lesson
from app.training.lessons.sitting import Sitting, rehearse

NAMES = sorted(each.stem for each in SHIPPED.glob("*.toml"))
HEAD = 'format = 1\ntitle = "T"\nabout = "A"\n[[steps]]\nsays = "S"\n'
GEAR = re.compile(r"\b(?:[A-Z]{1,2}\d+[A-Z]*|\d{5})\b|T/[A-Z]? ?\d+")


def test_the_chapters_hold_every_lesson_and_drill_once():
    drills, found = course(), chapters(course())
    assert sorted(each.id for chapter in found for each in chapter.lessons) == NAMES
    assert sorted(each.id for chapter in found for each in chapter.drills) == sorted(
        each.id for each in drills
    )
    named = {
        name for each in tomllib.loads(CHAPTERS.read_text("utf-8"))["chapters"] for name in each["drills"]
    }
    assert named <= {each.id for each in drills}
    assert all(chapter.title.hi and len(chapter.lessons[-1].questions) >= 3 for chapter in found)


def test_a_drill_that_no_chapter_names_follows_the_one_before_it():
    ids = ["katra:first-reception", "katra:run-through", "katra:new"]
    assert in_chapters(ids)[:2] == [ids[:1], ids[1:]]


@pytest.mark.parametrize("name", NAMES)
def test_a_lesson_plays_through_and_teaches_nothing_that_the_examiner_marks(name):
    lesson = shipped_lesson(name)
    findings = {each.requirement for stage in rehearse(lesson) for each in stage.shift.examiner.findings}
    # That lesson has him try the emergency buttons, and says that they are for need.
    assert findings == ({"emergency-button-only-in-need"} if name == "interlocking" else set())
    assert any(isinstance(each, Step) and each.do for each in lesson.pages)
    assert all(each.points_at and summarised_as(each.citation.page) for each in lesson.questions)


@pytest.mark.parametrize("name", NAMES)
def test_the_hindi_names_the_same_gear_trains_and_forms(name):
    lesson = shipped_lesson(name)
    fields = [value for each in (lesson, *lesson.pages) for value in vars(each).values()]
    fields += [answer for each in lesson.questions for answer in each.wrong]
    for text in (each for each in fields if isinstance(each, Name)):
        assert text.hi and set(GEAR.findall(text.hi)) <= set(GEAR.findall(text.en)), text.en


def test_the_right_answer_has_no_fixed_place_and_only_the_first_answer_counts():
    places = set()
    for seed in range(12):
        sitting = Sitting(shipped_lesson("signals"), seed)
        while not sitting.answers:
            sitting.work_page()
            sitting.go_on()
        places.add(sitting.answers.index(sitting.page.right))
    sitting.answer(sitting.page.wrong[0])
    sitting.answer(sitting.page.right)
    assert places == {0, 1, 2} and sitting.right == 0


@pytest.mark.parametrize(
    ("rest", "line", "cause"),
    [
        ("", 4, "scene is missing"),
        ('scene = "nowhere"', 6, "nowhere is no station or drill"),
        ('scene = "gone.toml"', 6, "gone.toml is no station or drill"),
        ('scene = "katra"\npoint = "S99"', 7, "S99"),
        ('scene = "katra"\nrule = "be-good"', 7, "be-good"),
        ('scene = "katra"\ndo = "key in"', 4, "task is missing"),
        ('scene = "katra"\ntask = "T"\ndo = "fail S6"', 8, "not a step that a trainee can be asked"),
        ('scene = "katra"\ntask = "T"\ndo = "press S12 L1"', 4, "the Station Master's key is out"),
        ('scene = "katra"\nshows = { S12 = "green" }', 4, "S12 shows red, not green"),
        ('scene = "katra:despatch"\nbefore = "model until press 28 EWN"', 4, "never comes to"),
    ],
)
def test_a_faulty_lesson_is_named_with_its_line(tmp_path, rest, line, cause):
    path = tmp_path / "mine.toml"
    path.write_text(HEAD + rest, encoding="utf-8")
    with pytest.raises(BadInput, match=f"mine.toml, line {line}: .*{cause}"):
        rehearse(read_lesson(path))


def test_the_manuals_example_plays(tmp_path):
    page = (Path(__file__).parents[3] / "docs/instructor/lessons.md").read_text("utf-8")
    path = tmp_path / "example.toml"
    path.write_text(page.split("```toml\n")[1].partition("```")[0], encoding="utf-8")
    assert len(rehearse(read_lesson(path))) == 2


@pytest.mark.parametrize("name", NAMES)
def test_every_route_from_that_signal_into_that_line_is_accepted(name):
    for step in (each for each in shipped_lesson(name).pages if isinstance(each, Step)):
        routes = step.scene.station.routes.values()
        for press in (each for each in step.do if isinstance(each, Press)):
            for route in (each for each in routes if each.line and set(each.buttons) == set(press.buttons)):
                alike = (
                    e for e in routes if (e.entry, e.line, e.kind) == (route.entry, route.line, route.kind)
                )
                assert {each.buttons for each in alike} == {each.buttons for each in step.ways_of(press)}
