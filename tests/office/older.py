"""Records as another release might have left them. These hold whether or not today's engine repeats 0.1.0."""

import json
import shutil
import sqlite3
from contextlib import closing

from app.office.duty import Duty
from app.office.office import Office
from app.office.restore import shift_from
from app.training.model.master import ModelMaster
from db.store import FILE_NAME
from tests.office.release import FIXTURES


def first_release(folder):
    return shutil.copytree(FIXTURES / "0.1.0", folder / "records")


def worked_today(folder):
    """0.1.0's stored drill and station, worked by today's engine: once to the end, and once half way."""
    data = first_release(folder)
    with Office(data) as office:
        record = office.interrupted().record
        master = ModelMaster(exercise := shift_from(record))
        master.work_until(exercise.ends)
        for share in (1, 2):
            duty = Duty.begin_again(office, record)
            for moment, command in master.given[: len(master.given) // share]:
                duty.run_until(moment)
                duty.give(command)
            if share == 1:
                duty.finish()
    return data


def rewrite(data, change):
    """`change` is given each stored event's time and JSON, and gives both back."""
    with closing(sqlite3.connect(data / FILE_NAME)) as records, records:
        for number, time, event in records.execute("SELECT id, time, event FROM events").fetchall():
            time, event = change(time, json.loads(event))
            records.execute(
                "UPDATE events SET time = ?, event = ? WHERE id = ?", (time, json.dumps(event), number)
            )
    return data


def reworded(time, event):
    words = {"template": "In other words, {gap}.", "values": {"gap": "this"}}
    return time, event | {name: words for name in ("text", "reason", "cause", "repair") if name in event}


def retimed(time, event):
    return time + 1000 * (event["event"] in ("TrainMoved", "Spoken")), event
