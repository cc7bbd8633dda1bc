"""Drills worked through a Duty, so that they leave a record."""

from dataclasses import replace

from app.office.duty import Duty
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster


def models_commands(drill):
    exercise = Exercise(drill)
    master = ModelMaster(exercise)
    master.work_until(exercise.ends)
    return master.given


def plain(view):
    """A tile is equal only to itself, and a resumed shift has a station of its own."""
    tiles = {(each.west, each.east) for each in view.route_tiles}
    return replace(view, counters=dict(view.counters), route_tiles=tiles)


def work(duty, commands):
    for moment, command in commands:
        duty.run_until(moment)
        duty.give(command)
    duty.save()
    return duty


def left_alone(office, drill, trainee=None):
    """For ten minutes, in an exam."""
    duty = Duty.begin_drill(office, drill, "exam", trainee)
    duty.run_until(600_000)
    return duty


def by_the_book(office, drill, trainee=None):
    return work(Duty.begin_drill(office, drill, "practice", trainee), models_commands(drill))
