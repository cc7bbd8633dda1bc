"""Marks a drill: as the model Station Master works it, or as a script does."""

from dataclasses import dataclass

from app.base.events import FormIssued
from app.shift.play import play
from app.shift.script import Script
from app.training.drills.drill import Drill
from app.training.examiner.findings import Result
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster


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


def grade(drill: Drill, script: Script) -> Result:
    exercise = Exercise(drill)
    for _ in play(script, exercise):
        pass
    return exercise.finish()
