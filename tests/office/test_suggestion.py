from dataclasses import replace
from datetime import datetime

from app.base.text import Name, say
from app.office.results import Attempt
from app.office.suggestion import suggest
from app.training.drills.catalogue import course
from app.training.examiner.findings import Finding
from app.training.lessons.chapters import chapters
from app.training.syllabus import syllabus

COURSE = {"first": ["bells"], "second": ["bells"], "third": ["bells", "gates"], "fourth": ["clamps", "gates"]}


def history(*attempts):
    """Each is a drill, a mode, and the rules broken with their grades."""
    day, words, found = datetime(2026, 1, 5), say("words"), []
    for n, (drill, mode, broken) in enumerate(attempts):
        findings = tuple(Finding(0, grade, rule, words, words) for rule, grade in broken.items())
        score = 100 - sum(each.marks for each in findings)
        found.append(
            Attempt(n, None, day, drill, "", Name(""), mode, day, 0, score, score >= 70, (), findings, n)
        )
    return found


def test_the_costliest_rule_leads_to_the_earliest_open_drill_that_practises_it():
    found = suggest(history(("first", "practice", {"bells": "lapse", "gates": "serious"})), COURSE)
    assert found.drill == "third" and "gates, on which you have lost 15 marks" in str(found.why)


def test_a_rule_that_he_has_since_kept_is_weak_no_longer():
    slip = ("first", "practice", {"gates": "serious"})
    assert suggest(history(slip, ("third", "guided", {})), COURSE).drill == "third"
    found = suggest(history(slip, ("fourth", "practice", {})), COURSE)
    assert found.drill == "second" and "next in the course" in str(found.why)


def test_a_rule_in_no_step_of_the_models_leads_back_to_where_it_was_broken():
    slip = ("second", "practice", {"forbidden": "unsafe"})
    assert suggest(history(slip), COURSE).drill == "second"
    assert suggest(history(slip, ("second", "practice", {})), COURSE).drill == "third"


def test_a_pass_with_help_is_to_be_repeated_alone():
    found = suggest(history(("second", "guided", {})), COURSE)
    assert (found.drill, found.unaided) == ("second", True)


def test_nothing_is_left_to_suggest_after_a_faultless_course():
    assert suggest(history(*((drill, "exam", {}) for drill in COURSE)), COURSE) is None


def test_the_syllabus_lists_the_course_in_order():
    listed = [each.id for chapter in chapters(course()) for each in chapter.drills]
    assert list(syllabus()) == listed, "run python -m app.training.syllabus NEW_ID"
    assert "GR 6.04" in syllabus()["katra:overdue"] and "GR 6.04" not in syllabus()["katra:despatch"]


def test_his_own_unsafe_act_counts_though_the_model_took_over():
    slip, clean = (
        [replace(each, helps=("model",)) for each in history(("first", "practice", broken))]
        for broken in ({"clamps": "unsafe"}, {})
    )
    assert "clamps, on which you have lost 50 marks" in str(suggest(slip, COURSE).why)
    assert suggest(clean, COURSE).drill == "first" and "work it yourself" in str(suggest(clean, COURSE).why)


def test_a_lesson_that_he_has_not_finished_comes_before_its_chapters_drills():
    assert suggest(history(("first", "practice", {})), COURSE, {"second": "bells"}).lesson == "bells"
