"""Kills a process that is working drills, again and again, and checks the records after each kill.

    python -m tests.office.killing --kills 200 --seed 1

The seed fixes how long each process lives; what it is doing at that instant is up to the computer.
"""

import argparse
import multiprocessing
import random
import shutil
import sqlite3
import time
from collections import Counter, defaultdict
from contextlib import closing, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from app.base.events import EntryWritten, FormIssued
from app.layout.writing.entries import clean_entry
from app.office.duty import Duty
from app.office.office import Office
from app.rules.register_list import REGISTERS, find_register
from app.training.drills.catalogue import find_drill
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster
from forms.catalogue import find_form

DRILLS = (
    "katra:failed-starter",
    "katra:point-detection",
    "katra:block-instrument",
    "tarakund:ta-912",
    "katra:caution-order",
)


@cache
def worked(name):
    """A drill's id, and the commands with which the model works it when nobody kills him."""
    drill = find_drill(name)
    master = ModelMaster(exercise := Exercise(drill))
    master.work_until(exercise.ends)
    return drill.id, master.given


def work(folder, pipe, scripts):
    """The child. All that it sends is what a desk would by then have shown."""
    pipe.send("started")
    with Office(folder, for_desk=True) as office:
        while True:
            if stored := office.interrupted():
                duty, done = Duty.resume(office, stored), len(stored.commands)
            else:
                name = DRILLS[len(office.history(None)) % len(DRILLS)]
                duty, done = Duty.begin_drill(office, find_drill(scripts[name][0]), "practice"), 0
            shift, given = duty.clerk.shift, next(g for d, g in scripts.values() if d == duty.drill.id)
            pipe.send((shift, "history", duty.history))
            duty.listeners.append(lambda log, shift=shift: pipe.send((shift, "events", log)))
            for number, (moment, command) in enumerate(given[done:], done + 1):
                duty.run_until(moment)
                duty.give(command)
                pipe.send((shift, "command", (number, duty.shift.now, duty.shift.panel().tracks)))
            pipe.send((shift, "result", duty.finish()))


@dataclass
class Acknowledged:
    events: list = field(default_factory=list)
    command: tuple = (0, 0, None)  # how many, when the last was given, and the strips after it
    result: int | None = None

    def note(self, kind, news):
        if kind == "history":
            assert news[: len(self.events)] == self.events, "a resumed shift has another history"
            self.events = list(news)
        elif kind == "events":
            self.events += news
        else:
            setattr(self, kind, news)


def kill_once(context, folder, scripts, chance, shifts):
    ours, theirs = context.Pipe(duplex=False)
    child = context.Process(target=work, args=(folder, theirs, scripts))
    child.start()
    theirs.close()
    # One time in ten it has said nothing yet: it is making the file, or taking its shift up.
    messages, delay = (0, 0.15) if chance.random() < 0.1 else (chance.randrange(1, 30), 0.02)
    try:
        # On Windows the child's end stays open in this process until the child has taken it.
        # Killed sooner, it would leave a pipe that never ends.
        assert ours.recv() == "started"
        for _ in range(messages):
            shift, *news = ours.recv()
            shifts[shift].note(*news)
        time.sleep(chance.uniform(0, delay))
        assert child.is_alive(), "it stopped by itself"
    finally:
        child.kill()
        child.join()
    with closing(ours), suppress(EOFError, OSError):
        while True:
            shift, *news = ours.recv()
            shifts[shift].note(*news)


def check(folder, shifts):
    """On a copy, so that the next process has to recover the file for itself."""
    with TemporaryDirectory() as copy:
        with suppress(FileNotFoundError):
            shutil.copytree(folder, copy, dirs_exist_ok=True)
        with Office(Path(copy), for_desk=True) as office:
            results = {each.id for each in office.history(None)}
            assert all(each.result in (None, *results) for each in shifts.values()), "a result is lost"
            stored = office.interrupted()
            if stored:
                _check_resumes(office, stored, shifts[stored.id])
            for shift, told in shifts.items():
                assert shift <= len(results) or shift == stored.id, "a shift is lost"
                _check_paperwork(office, shift, told)
            return _check_serials(office)


def _check_resumes(office, stored, told):
    duty, (commands, moment, strips) = Duty.resume(office, stored), told.command
    assert duty, "the shift cannot be taken up"
    assert len(stored.commands) >= commands and duty.shift.now >= moment
    assert duty.history[: len(told.events)] == told.events
    if (len(stored.commands), duty.shift.now) == (commands, moment) and strips:
        assert duty.shift.panel().tracks == strips


def _rows(office, query, *values):
    with closing(sqlite3.connect(office.path)) as raw:
        return raw.execute(query, values).fetchall()


def _check_paperwork(office, shift, told):
    events = [each.event for each in told.events]
    forms = [(find_form(each.form).name, each.handed_to) for each in events if isinstance(each, FormIssued)]
    kept = _rows(office, "SELECT name, handed_to FROM forms WHERE shift_id = ? ORDER BY id", shift)
    assert kept[: len(forms)] == forms, "a form is lost"
    issued = "SELECT 1 FROM events WHERE shift_id = ? AND event LIKE '%\"FormIssued\"%'"
    assert len(kept) == len(_rows(office, issued, shift)), "a form was stored twice"
    ink = set(_rows(office, "SELECT column_name, text FROM entry_values WHERE shift_id = ?", shift))
    for each in (each for each in events if isinstance(each, EntryWritten)):
        register = find_register(each.register)
        for column, text in clean_entry(register, each.values).items():
            assert not text or register.column(column).kind == "time" or (column, text) in ink, each


def _check_serials(office):
    books = defaultdict(list)
    for name, values in office.issued_forms():
        books[name].append(int(values["serial"]))
    counts = Counter(forms=sum(map(len, books.values())))
    for name in REGISTERS:
        books[name] = [row[0] for row in _rows(office, "SELECT serial FROM entries WHERE register = ?", name)]
        counts["entries"] += len(books[name])
    assert all(sorted(each) == list(range(1, len(each) + 1)) for each in books.values()), books
    scores = [each.score for each in office.history(None)]
    assert set(scores) <= {100}, "a drill that was interrupted did not end as the model's does"
    return {**counts, "drills finished": len(scores)}


def run(folder, kills, seed):
    # Forking spares each child a second of loading; Windows cannot.
    method = "forkserver" if "forkserver" in multiprocessing.get_all_start_methods() else "spawn"
    context, chance, shifts = (
        multiprocessing.get_context(method),
        random.Random(seed),
        defaultdict(Acknowledged),
    )
    context.set_forkserver_preload([each.__module__ for each in (Duty, ModelMaster, find_drill)])
    scripts = {name: worked(name) for name in DRILLS}
    for _ in range(kills):
        kill_once(context, folder, scripts, chance, shifts)
        counts = check(folder, shifts)
    return {"kills": kills, "commands": sum(each.command[0] for each in shifts.values()), **counts}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        print("Nothing was lost:", run(Path(scratch), options.kills, options.seed))
