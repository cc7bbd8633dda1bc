"""Lets the model Station Master work a shift."""

from datetime import datetime
from pathlib import Path

from app.layout.opening import open_layout
from app.layout.timetables.timetable import parse_timetable
from app.shift.commands import RunTimetable
from app.shift.shift import Shift
from app.training.model.advice import advise
from app.training.model.notebook import Notebook
from app.training.model.sight import Sight


def timetabled(layout, started=datetime(2026, 1, 5, 10)):
    station, timetable = open_layout(layout)
    shift = Shift(station, parse_timetable(timetable, Path("timetable.csv"), station), started)
    shift.give(RunTimetable(True))
    return shift


def work(shift, hours):
    notes, events = Notebook(shift.station), []
    while shift.now < hours * 3_600_000:
        log = shift.take_log()
        notes.read(log)
        events += [each.event for each in log]
        advice = advise(Sight.of(shift, notes))
        if advice and advice[0].command:
            shift.give(advice[0].command)
            shift.wait(2)
        else:
            shift.wait(15)
    return events
