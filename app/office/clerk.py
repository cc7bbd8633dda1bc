"""Keeps one shift's record, and does the paperwork that its events call for."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from app.base.errors import Refused
from app.base.events import EntryWritten, FormIssued, Logged, MaintainerArrived, MemoGiven
from app.base.text import Name, Text, say
from app.layout.writing.entries import clean_entry
from app.office import book
from app.office.errors import as_bad_input
from app.office.failure_entries import FailureEntries
from app.office.failures import FailureLog
from app.office.records import ShiftRecord
from app.office.results import packed, packed_finding
from app.office.routine import routine_entries
from app.rules.register_list import FAILURES, find_register
from app.rules.registers import NOW, Register, resolve_time, shown_time
from app.shift.commands import Command, Enter
from app.training.examiner.findings import Result
from db import entries, issued, shifts
from db.models import EntryRow, FormRow, ResultRow
from db.store import Store
from forms.catalogue import find_form


class Clerk:
    """Times are milliseconds since the shift began."""

    def __init__(self, store: Store, shift: int, record: ShiftRecord, reached: int) -> None:
        self.shift = shift
        self._store = store
        self._record = record
        self._reached = reached
        self.neighbours: Mapping[str, Name] = {}  # once the duty names them, the routine entries are kept
        self.subject_of: Callable[[Register, str], str] = lambda _, text: text  # likewise, the shift's reader
        self._log = FailureLog()
        self._failures = FailureEntries(shift, record.started)

    def check(self, command: Command, now_ms: int | None = None) -> None:
        """Refuses what the book itself makes impossible. Without `now_ms`, now is the last time stored."""
        if not isinstance(command, Enter):
            return
        register = find_register(command.register)
        values = self._values(register, command, self._reached if now_ms is None else now_ms)
        if command.entry is not None:
            with as_bad_input(), self._store.reading() as session:
                row = self._find(session, register, command.entry)
                if row is None:
                    raise Refused(
                        "The {register} has no entry for “{entry}”.",
                        register=register.title,
                        entry=command.entry,
                    )
                values = book.standing(row) | values
        if not values[register.begins]:
            raise Refused(
                "“{column}” can be corrected, but not left empty.",
                column=register.column(register.begins).heading,
            )
        if register.ends and (register.duration(values) or timedelta(0)) < timedelta(0):
            raise Refused(
                "“{later}” ({end}) cannot be before “{earlier}” ({start}).",
                later=register.column(register.ends).heading,
                end=shown_time(values[register.ends]),
                earlier=register.column(register.begins).heading,
                start=shown_time(values[register.begins]),
            )

    def placed(self, command: Enter, taken_for: int) -> Enter:
        """The shift knows only its own entries. Where it would take this for another, says which it is."""
        register = find_register(command.register)
        with as_bad_input(), self._store.reading() as session:
            row = self._find(session, register, command.entry or "")
            if row is None or register.by_desk:
                return command
            own = entries.serials(session, register.name, self.shift)
            place = own.index(row.serial) + 1 if row.serial in own else 0
            return command if place == taken_for else replace(command, entry=f"No.{row.serial}/{place}")

    def command(self, ms: int, line: str, by_model: bool = False) -> None:
        with as_bad_input(), self._store.writing() as session:
            shifts.add_command(session, self.shift, ms, line, by_model)
            shifts.reach(session, self.shift, ms)
            shifts.set_finished(session, self.shift, False)  # a free shift can go on after it was marked
        self._reached = max(self._reached, ms)

    def helps(self, helps: dict[str, int]) -> None:
        with as_bad_input(), self._store.writing() as session:
            shifts.set_helps(session, self.shift, helps)

    def result(
        self, title: Name | Text, result: Result, helps: list[str], left_at: int, recording: bytes
    ) -> int:
        """Stores the result, marks the shift finished, and gives the result's id."""
        row = ResultRow(
            shift_id=self.shift,
            taken=datetime.now().replace(microsecond=0),
            title=packed(title),
            score=result.score,
            passed=result.passed,
            helps=helps,
            left_at=left_at,
            findings=[packed_finding(each) for each in result.findings],
            recording=recording,
        )
        with as_bad_input(), self._store.writing() as session:
            session.add(row)
            shifts.set_finished(session, self.shift, True)
            session.flush()
            return row.id

    def events(self, logged: Sequence[Logged], now_ms: int) -> None:
        """All or nothing: after an error, the same events can be given again."""
        if not logged and now_ms <= self._reached:
            return
        log = self._log.copy()
        with as_bad_input(), self._store.writing() as session:
            shifts.add_events(session, self.shift, [(each.time, each.event.as_json()) for each in logged])
            shifts.reach(session, self.shift, now_ms)
            for each in logged:
                log.note(each.time, each.event)
                self._do_paperwork(session, log, each)
                for entry in routine_entries(each.event, self.neighbours):
                    self._write(session, entry, each.time)
        self._log = log
        self._reached = max(self._reached, now_ms)

    def recall(self, logged: Sequence[Logged]) -> None:
        """Learns again what the shift's stored events told, given from its start. Stores nothing."""
        self._log = FailureLog()
        with as_bad_input(), self._store.reading() as session:
            # The events do not hold the serial numbers that the forms were given.
            forms = iter(issued.forms(session, self.shift))
            for each in logged:
                self._log.note(each.time, each.event)
                if isinstance(each.event, FormIssued) and (form := next(forms, None)):
                    _note_form(self._log, each.time, form, each.event)

    def suggestions(self, gear: str, neighbours: Mapping[str, Name] | None = None) -> dict[str, str]:
        """The Station Master's columns for this gear's latest failure, until its entry is closed."""
        gear = self.subject_of(FAILURES, gear.strip())
        failure = self._log.latest(gear)
        if failure is None:
            return {}
        with as_bad_input(), self._store.reading() as session:
            if self._failures.is_closed(session, gear, failure):
                return {}
        return self._failures.suggestions(failure, neighbours or {})

    def _do_paperwork(self, session: Session, log: FailureLog, logged: Logged) -> None:
        time, event = logged.time, logged.event
        match event:
            case EntryWritten():
                row = self._write(session, event, time)
                if row and (row.register, row.shift_id) == (FAILURES.name, self.shift):
                    self._catch_up(session, log, row.subject, time)
            case MaintainerArrived() | MemoGiven():
                self._catch_up(session, log, event.gear, time)
            case FormIssued():
                blank = find_form(event.form)
                values = blank.as_written(event.values)
                form = issued.add(session, blank.name, values, self.shift, time, event.handed_to)
                for gear in _note_form(log, time, form, event):
                    self._failures.add_authority(session, gear, log.failures[gear], time)

    def _catch_up(self, session: Session, log: FailureLog, gear: str, time: int) -> None:
        if failure := log.latest(gear):
            self._failures.fill_maintainers_columns(session, gear, failure, time)

    def _write(self, session: Session, event: EntryWritten, time: int) -> EntryRow | None:
        register = find_register(event.register)
        values = self._values(register, event, time)
        if event.entry is None:
            row = entries.add(session, register.name, self.shift)
        elif found := self._find(session, register, event.entry):
            row = found
        else:
            return None  # `check` refuses this; failing here would lose the other events as well
        book.write(register, row, values, self.shift, time, event.subject)
        return row

    def _find(self, session: Session, register: Register, entry: str) -> EntryRow | None:
        subject = self.subject_of(register, entry.strip())
        row = book.find(session, register, entry.strip(), self.shift, self._record.station, subject)
        # An attempt at a drill has clean books. A free shift goes on with the station's.
        return None if row and self._record.drill and row.shift_id != self.shift else row

    def _values(self, register: Register, writing: Enter | EntryWritten, time: int) -> dict[str, str]:
        values = clean_entry(register, writing.values)
        if writing.entry is None and not values.get(register.begins):
            values[register.begins] = NOW
        now = self._record.started + timedelta(milliseconds=time)
        return {
            name: resolve_time(text, now) if text and register.column(name).kind == "time" else text
            for name, text in values.items()
        }


def _note_form(log: FailureLog, time: int, form: FormRow, event: FormIssued) -> list[str]:
    """Notes a form against the signals that it names and the failed gear behind them. Gives their names."""
    authority = say(
        "{form} No. {serial}, train {train}", form=form.name, serial=form.serial, train=form.handed_to or ""
    )
    failed = (gear.casefold() for gear in event.concerns if log.is_failing(gear))
    signals = list(dict.fromkeys([*map(str.casefold, event.signals), *failed]))
    for signal in signals:
        log.note_authority(time, signal, authority)
    return signals
