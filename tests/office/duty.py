"""Stands in for a shift: takes commands and events as the desk does, and hands them to a real clerk."""

from datetime import datetime, timedelta

from app.base.errors import Refused
from app.base.events import EntryWritten, FormIssued, Logged, MemoGiven, Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import Name, say
from app.office.records import ShiftRecord
from app.shift.commands import Enter

MINUTE = 60_000
STARTED = datetime(2026, 3, 31, 23, 30)


def record(station="katra", started=STARTED):
    return ShiftRecord(station, Name(station.title(), "कटरा"), "version = 1\n", "train,name\n", started, 7)


def report(gear, party=Staff.MAINTAINER):
    return Spoken(party, False, say("It has failed."), Topic.REPORT, gear)


def memo(gear, cause="Fuse blown"):
    return MemoGiven(gear, say(cause), say("Fuse renewed"))


def authority(signal, train="14235"):
    return FormIssued(
        "T/369(3b)", train, {"serial": "99", "train": train, "signal": signal}, signals=(signal,)
    )


class Duty:
    def __init__(self, office, shift=None):
        self.office = office
        self.record = shift or record()
        self.clerk = office.begin(self.record)
        self.ms = 0
        self.log = []

    def now(self):
        return self.record.started + timedelta(milliseconds=self.ms)

    def at(self, minute, *events):
        self.ms = round(minute * MINUTE)
        self.happen(*events)
        return self

    def happen(self, *events):
        logged = [Logged(self.ms, event) for event in events]
        self.clerk.events(logged, self.ms)
        self.log += logged

    def enter(self, entry=None, **values):
        self.clerk.check(Enter("failures", entry, values))
        self.happen(EntryWritten("failures", entry, values))

    def give(self, command):
        try:
            self.enter(command.entry, **command.values)
        except Refused as refusal:
            return refusal.reason
        return None

    def entry(self, serial=1):
        return self.office.entry("failures", serial)
