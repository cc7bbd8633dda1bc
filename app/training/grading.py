"""Marks a drill: as the model Station Master works it, or as a script does."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from app.base.errors import BadInput
from app.base.events import FormIssued
from app.layout.station import Station
from app.shift.commands import Issue
from app.shift.parser import form_errors, parse_line
from app.shift.play import play
from app.shift.script import Script, line_of, parse_script
from app.training.drills.drill import Drill
from app.training.examiner.findings import Result
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster
from forms.catalogue import find_form
from forms.form import Form


@dataclass(frozen=True)
class Demonstration:
    result: Result
    script: str
    forms: list[FormIssued]


def demonstrate(drill: Drill) -> Demonstration:
    exercise = Exercise(drill)
    master = ModelMaster(exercise)
    master.work_until(exercise.ends)
    forms = [each.event for each in master.log if isinstance(each.event, FormIssued)]
    return Demonstration(exercise.finish(), master.script(), forms)


def parse_attempt(text: str, path: Path | str, station: Station) -> Script:
    """A script in which the wrong form is a mistake to be marked, even with the right form's blanks."""
    lines = (_with_its_own_blanks(line, station) for line in text.split("\n"))
    return parse_script("\n".join(lines), path, station)


def on_another_form(paper: Issue, form: Form) -> Issue:
    return Issue(
        form.name, paper.handed_to, {name: paper.values[name] for name in paper.values if name in form.fields}
    )


def _with_its_own_blanks(line: str, station: Station) -> str:
    if not (words := re.fullmatch(r"\s*issue\s(.{1,40}?)\sto\s(.*)", line, re.IGNORECASE)):
        return line
    for meant in (words[1], *station.book.forms):
        with suppress(BadInput), form_errors():
            form, paper = find_form(words[1].strip()), parse_line(f"issue {meant} to {words[2]}", station)
            assert isinstance(paper, Issue)
            return line_of(on_another_form(paper, form))
    return line


def grade(drill: Drill, script: Script) -> Result:
    exercise = Exercise(drill)
    for _ in play(script, exercise):
        pass
    return exercise.finish()
