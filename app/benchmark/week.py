"""Prints the model's commands over some days, each after its time in milliseconds; and each hour's time."""

import sys
from pathlib import Path

from app.benchmark.engine import STARTED
from app.layout.opening import open_layout
from app.layout.reader import first_layout
from app.layout.timetables.timetable import TIMETABLE_FILE, parse_timetable
from app.shift.commands import RunTimetable
from app.shift.script import line_of
from app.shift.shift import Shift
from app.training.model.master import ModelMaster

station, timetable = open_layout(first_layout())
shift = Shift(station, parse_timetable(timetable, Path(TIMETABLE_FILE), station), STARTED)
shift.give(RunTimetable(True))
master = ModelMaster(shift)
for hour in range(1, 24 * int(sys.argv[1]) + 1):
    master.work_until(hour * 3_600_000)
    for moment, command in master.given:
        print(moment, line_of(command))
    master.given.clear()
    print(shift.now, flush=True)
