"""A shift together with its stored record: each command is committed before its effect shows."""

import json
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Self

from app.base.errors import BadInput, Refused
from app.base.events import Event, Logged
from app.base.text import Text
from app.layout.station import Station
from app.layout.timetable import TIMETABLE_FILE, parse_timetable
from app.office.clerk import Clerk
from app.office.office import Office
from app.office.records import ShiftRecord, StoredShift
from app.shift.commands import Command
from app.shift.parser import parse_line
from app.shift.script import line_of
from app.shift.shift import END_OF_SHIFT, Shift


class Duty:
    def __init__(self, shift: Shift, clerk: Clerk) -> None:
        self.shift, self.clerk = shift, clerk
        self.listeners: list[Callable[[list[Logged]], None]] = []
        self.history: list[Logged] = []  # of a resumed shift, until the desk has read it

    @classmethod
    def begin(
        cls, office: Office, station: Station, timetable: str, started: datetime, seed: int = 0
    ) -> Self:
        record = ShiftRecord(station.id, station.name, station.text, timetable, started, seed)
        return cls(_shift_of(record, station), office.begin(record))

    @classmethod
    def resume(cls, office: Office, station: Station, stored: StoredShift) -> Self | None:
        """Runs the stored commands again. None if they no longer give the stored events."""
        if stored.record.layout != station.text or stored.reached >= END_OF_SHIFT:
            return None
        try:
            shift = _shift_of(stored.record, station)
            for moment, line in stored.commands:
                shift.run_until(moment)
                command = parse_line(line, station)
                if not isinstance(command, Command):
                    return None
                shift.give(command)
        except BadInput:
            return None
        shift.run_until(stored.reached)
        log, known = shift.take_log(), len(stored.events)
        again = [(each.time, json.loads(json.dumps(each.event.as_json()))) for each in log[:known]]
        if again != list(stored.events):
            return None
        # A crash can leave the last command stored without its events. Anything more is a change of engine.
        last_command = stored.commands[-1][0] if stored.commands else None
        if any(not each.time == last_command == stored.reached for each in log[known:]):
            return None
        duty = cls(shift, office.resume(stored))
        duty.history = log
        duty.clerk.recall(log[:known])
        duty.clerk.events(log[known:], shift.now)
        return duty

    def give(self, command: Command) -> Text | None:
        command = self.shift.understand(command)
        self._record()
        try:
            self.clerk.check(command, self.shift.now)
        except Refused as refusal:
            return refusal.reason
        self.clerk.command(self.shift.now, line_of(command))
        reason = self.shift.give(command)
        self._record()
        return reason

    def run_until(self, moment: int, stop_at: Callable[[Event], bool] | None = None) -> None:
        self.shift.run_until(moment, stop_at)
        self._record()

    def save(self) -> None:
        """Notes the time reached, even if nothing has happened."""
        self._record()
        self.clerk.events([], self.shift.now)

    def _record(self) -> None:
        if self.shift.log:
            self.clerk.events(self.shift.log, self.shift.now)
            log = self.shift.take_log()
            for listener in self.listeners:
                listener(log)


def _shift_of(record: ShiftRecord, station: Station) -> Shift:
    services = parse_timetable(record.timetable, Path(TIMETABLE_FILE), station) if record.timetable else ()
    return Shift(station, services, record.started, record.seed)
