"""A trainee who follows the model's saved script, except where a test says otherwise."""

import re
from functools import cache

from app.shift.play import play
from app.shift.script import parse_script
from app.training.drills.catalogue import course
from app.training.exercise import Exercise
from app.training.grading import demonstrate
from app.training.model.master import ModelMaster

COURSE = {each.id.partition(":")[2]: each for each in course()}


@cache
def model_script(name):
    return demonstrate(COURSE[name]).script


def steps(name, text=None):
    text = model_script(name) if text is None else text.replace(";", "\n")
    return parse_script(text, name, COURSE[name].station)


def changed(name, *changes):
    """The changes come in pairs: a pattern, and what its first match becomes."""
    script = model_script(name).replace(";", ",")
    for pattern, new in zip(changes[::2], changes[1::2], strict=True):
        script, count = re.subn(pattern, new, script, count=1, flags=re.MULTILINE)
        assert count, pattern
    return script


def up_to(name, line):
    script = model_script(name).replace(";", ",")
    return script[: script.index(line)]


def sit(name, script):
    """With an instructor beside him, so that a test can add to the scene. Gives the refusals too."""
    exercise = Exercise(COURSE[name], instructed=True)
    return exercise, list(play(steps(name, script), exercise))


def hand_to_the_model(exercise):
    ModelMaster(exercise).work_until(exercise.ends)
    return exercise.finish()
