"""Everything written is held against the truth, and a correction gives the whole right value."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.railway.paper import column_of
from app.rules.register_list import REGISTERS
from app.shift.commands import Enter, Issue
from app.shift.shift import Shift
from app.training.examiner.blanks.checks import NOT_HERE, checks_of
from app.training.examiner.entries.keeping import UNCHECKED, Keeping
from app.training.examiner.examiner import MONITORS
from app.training.examiner.facts import Facts
from app.training.grading import grade
from forms.catalogue import all_forms
from tests.training.trainee import COURSE, steps


@pytest.mark.parametrize("form", all_forms(), ids=lambda form: form.name)
def test_every_blank_has_a_check_or_a_reason_for_none(form):
    plain, handed = checks_of(form)
    covered = {*plain, *handed, *NOT_HERE[""], *NOT_HERE.get(form.name, ())}
    assert set(map(column_of, form.fields)) - covered == set()


@pytest.mark.parametrize("name", REGISTERS)
def test_every_column_has_a_check_or_a_reason_for_none(name):
    (keeper,) = (each for each in MONITORS if issubclass(each, Keeping) and name in each.KEPT)
    checks = keeper(Facts(Shift(COURSE["first-reception"].station))).checks(REGISTERS[name])
    assert {each.name for each in REGISTERS[name].columns} - {*checks, *UNCHECKED} == set()


# Each: a drill, its form or register, a blank, and untrue things that could stand in it.
KM = st.integers(1, 110).map(str)
NUMBER = st.integers(1, 9).map(str)
EARLY = st.sampled_from(["08:15", "0730", "6.05"])
BLANKS = [
    ("failed-starter", "T/369(3b)", "points", st.sampled_from(["23", "21, 23", "21N", "nil"])),
    ("failed-starter", "T/369(3b)", "line", st.sampled_from(["2", "3", "line 4"])),
    ("failed-starter", "T/369(3b)", "signal", st.sampled_from(["S6, S8", "6 and 2"])),
    ("failed-starter", "T/369(3b)", "description", st.sampled_from(["Up home", "Down starter"])),
    ("failed-starter", "T/369(3b)", "time", EARLY),
    ("failed-starter", "T/369(3b)", "station", st.sampled_from(["Tikri", "Ayodhya"])),
    ("failed-starter", "failures", "nature", st.sampled_from(["button stuck", "bobbing"])),
    ("failed-starter", "failures", "failed", EARLY),
    ("failed-starter", "failures", "told", st.sampled_from(["Tikri", "Control at 08:00"])),
    ("point-detection", "T/369(3b)", "gates", st.sampled_from(["20", "nil", "LC 17"])),
    ("point-detection", "crank-handles", "reading", st.integers(3, 99).map(str)),
    ("advanced-starter", "T/C 1425", "private_number", NUMBER),
    ("td-912", "T/D 912", "private_number", NUMBER),
    ("prolonged-failure", "T/D 912", "section_gates", st.sampled_from(["41", "nil", "41 at km 3"])),
    ("relief-engine", "T/C 912", "obstruction_km", KM),
    ("relief-engine", "T/C 912", "relief_line", st.just("wrong")),
    ("both-ends", "T/B 1425", "private_number", NUMBER),
    ("fog-signalmen", "detonators", "issued", NUMBER),
]


def rewritten(drill, name, blank, text):
    script = list(steps(drill))
    at, (line, command) = next(
        (at, step)
        for at, step in enumerate(script)
        if (isinstance(step[1], Issue) and step[1].form == name)
        or (isinstance(step[1], Enter) and step[1].register == name)
    )
    script[at] = line, replace(command, values={**command.values, blank: text})
    return grade(COURSE[drill], script).findings


@pytest.mark.parametrize(("drill", "name", "blank", "untrue"), BLANKS, ids=[f"{b[1]} {b[2]}" for b in BLANKS])
@settings(max_examples=3, deadline=None, derandomize=True)
@given(data=st.data())
def test_following_the_correction_removes_the_finding_and_adds_none(drill, name, blank, untrue, data):
    found = rewritten(drill, name, blank, data.draw(untrue))
    assert len(found) == 1
    right = re.fullmatch("It should be “(.*)”.", str(found[0].should))[1]
    assert rewritten(drill, name, blank, right) == []


def test_a_t_d_912_that_lists_too_few_signals_is_told_them_all():
    script = [
        (line, replace(step, values={k: v for k, v in step.values.items() if not re.search(r"\d$", k)}))
        if isinstance(step, Issue) and step.form == "T/D 912"
        else (line, step)
        for line, step in steps("td-912")
    ]
    first = grade(COURSE["td-912"], script).findings[0]
    assert str(first.should).startswith("It should be “S5, U11, U12, U13”.")
