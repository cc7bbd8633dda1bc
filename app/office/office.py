"""The one way in to the stored records."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Self, cast

from sqlalchemy.orm import Session

from app.base.errors import BadInput
from app.base.text import Name
from app.office import book
from app.office.clerk import Clerk
from app.office.errors import as_bad_input
from app.office.folder import data_folder
from app.office.recording import Recording
from app.office.records import EVERYTHING, Entry, Filter, Mode, ShiftRecord, StoredShift, Trainee
from app.office.results import Attempt, attempt_of, best_scores, packed, unpacked
from app.rules.register_list import find_register
from app.rules.registers import one_line
from app.training.lead_in import HandOver
from db import copies, entries, issued, restoring, results, shifts
from db.models import LessonRow, ResultRow, ShiftRow, TraineeRow
from db.store import Store
from forms.catalogue import find_form

LONGEST_NAME = 60


class Office:
    def __init__(self, data: Path | None, for_desk: bool = False) -> None:
        with as_bad_input():
            self._store = Store(data_folder(data), for_desk=for_desk)
        self.path = self._store.path
        self.shift_on_duty: int | None = None

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def back_up(self, out: Path) -> None:
        self._refuse_own_file(out)
        with as_bad_input():
            copies.copy(self.path, out)

    def restore(self, backup: Path) -> Path:
        """No shift may be on duty. Gives the place where the records that were here are now kept."""
        self._refuse_own_file(backup)
        with as_bad_input():
            kept = restoring.restore(self._store, backup)
        self.shift_on_duty = None
        return kept

    def _refuse_own_file(self, path: Path) -> None:
        with suppress(OSError):  # a file that is not there is not the records
            if path.samefile(self.path):
                raise BadInput("This file holds the records themselves. Choose another name.").at(path)

    def begin(self, record: ShiftRecord) -> Clerk:
        with self._writing() as session:
            row = ShiftRow(
                station=record.station,
                name_en=record.name.en,
                name_hi=record.name.hi,
                layout=record.layout,
                timetable=record.timetable,
                started=record.started,
                seed=record.seed,
                reached=0,
                book=record.book,
                trainee_id=record.trainee,
                mode=record.mode,
                drill=record.drill,
                drill_layout=record.drill_layout,
                drill_text=record.drill_text,
                variant=record.variant,
                handed_over=record.hand_over.time if record.hand_over else None,
                hand_over_note=packed(record.hand_over.note) if record.hand_over else None,
            )
            session.add(row)
            session.flush()
            shift = row.id
        self.shift_on_duty = shift
        return Clerk(self._store, shift, record, 0)

    def last_shift(self, station: str) -> StoredShift | None:
        """The station's latest free shift."""
        with self._reading() as session:
            row = shifts.last(session, station)
            return _stored(session, row) if row else None

    def interrupted(self) -> StoredShift | None:
        """The latest shift, free or a drill, that was not finished."""
        with self._reading() as session:
            row = shifts.last_unfinished(session)
            return _stored(session, row) if row else None

    def resume(self, stored: StoredShift) -> Clerk:
        self.shift_on_duty = stored.id
        return Clerk(self._store, stored.id, stored.record, stored.reached)

    def close_shift(self, shift: int) -> None:
        """As it stands, with no result, for one that cannot be taken up. Its records stay."""
        with self._writing() as session:
            shifts.set_finished(session, shift, True)

    def trainees(self) -> list[Trainee]:
        with self._reading() as session:
            found = [Trainee(row.id, row.name) for row in results.trainees(session)]
        return sorted(found, key=lambda each: each.name.casefold())

    def add_trainee(self, name: str) -> Trainee:
        """Raises BadInput for a name that is empty, too long or taken."""
        with self._writing() as session:
            row = TraineeRow(name=_free_name(session, name))
            session.add(row)
            session.flush()
            return Trainee(row.id, row.name)

    def rename_trainee(self, trainee_id: int, name: str) -> None:
        with self._writing() as session:
            session.get_one(TraineeRow, trainee_id).name = _free_name(session, name, trainee_id)

    def history(self, trainee_id: int | None) -> list[Attempt]:
        """Oldest first. With None, the attempts made under no name."""
        with self._reading() as session:
            return [attempt_of(row) for row in results.of_trainee(session, trainee_id)]

    def best_scores(self, trainee_id: int | None) -> dict[str, tuple[int, bool]]:
        """For each drill worked without the model: the score, and whether it is complete."""
        return best_scores(self.history(trainee_id))

    def finish_lesson(self, trainee_id: int | None, lesson: str, right: int) -> None:
        with self._writing() as session:
            session.add(
                LessonRow(trainee_id=trainee_id, lesson=lesson, taken=datetime.now(), right_answers=right)
            )

    def lessons_finished(self, trainee_id: int | None) -> dict[str, int]:
        """Each, with the most questions that he has answered rightly in one sitting."""
        with self._reading() as session:
            return results.lessons_of(session, trainee_id)

    def attempt(self, result_id: int) -> Attempt:
        with self._reading() as session:
            return attempt_of(_result(session, result_id))

    def shift_of(self, result_id: int) -> StoredShift:
        with self._reading() as session:
            return _stored(session, _result(session, result_id).shift)

    def recording(self, result_id: int) -> Recording:
        with self._reading() as session:
            return Recording.unpack(_result(session, result_id).recording)

    def serials(self, register: str, shift: int) -> list[int]:
        """Of the entries that a shift opened."""
        with self._reading() as session:
            return entries.serials(session, find_register(register).name, shift)

    def entries(
        self,
        register: str,
        wanted: Filter = EVERYTHING,
        *,
        offset: int = 0,
        limit: int | None = None,
        newest_first: bool = False,
    ) -> list[Entry]:
        definition = find_register(register)
        with self._reading() as session:
            rows = entries.page(session, _search(register, wanted), offset, limit, newest_first)
            return [book.read(definition, row) for row in rows]

    def each_entry(self, register: str, wanted: Filter = EVERYTHING) -> Iterator[Entry]:
        """Oldest first, without holding them all in memory."""
        definition = find_register(register)
        with self._reading() as session:
            for row in entries.each(session, _search(register, wanted)):
                yield book.read(definition, row)

    def count_entries(self, register: str, wanted: Filter = EVERYTHING, most: int | None = None) -> int:
        with self._reading() as session:
            return entries.count(session, _search(register, wanted), most)

    def entry(self, register: str, serial: int) -> Entry | None:
        definition = find_register(register)
        with self._reading() as session:
            row = entries.numbered(session, definition.name, serial)
            return book.read(definition, row) if row else None

    def reference(self, serial: int) -> str:
        """How an `Enter` names this entry, so that it is not taken for gear of the same number."""
        return f"No.{serial}"

    def issued_forms(self, shift: int | None = None) -> list[tuple[str, dict[str, str]]]:
        """Each form's name and values, with its serial number, in the order of issue: all, or a shift's."""
        with self._reading() as session:
            return [(form.name, form.fields) for form in issued.forms(session, shift)]

    def next_serial(self, form_name: str) -> int:
        with self._reading() as session:
            return issued.next_serial(session, find_form(form_name).name)

    def issue_form(self, name: str, values: Mapping[str, str]) -> dict[str, str]:
        """Stores a form filled outside a shift, and gives its values with the serial number that it took."""
        with self._writing() as session:
            blank = find_form(name)
            return issued.add(session, blank.name, blank.as_written(values)).fields

    @contextmanager
    def _reading(self) -> Iterator[Session]:
        with as_bad_input(), self._store.reading() as session:
            yield session

    @contextmanager
    def _writing(self) -> Iterator[Session]:
        with as_bad_input(), self._store.writing() as session:
            yield session


def _stored(session: Session, row: ShiftRow) -> StoredShift:
    record = ShiftRecord(
        row.station,
        Name(row.name_en, row.name_hi),
        row.layout,
        row.timetable,
        row.started,
        row.seed,
        row.book,
        row.trainee_id,
        cast(Mode, row.mode),
        row.drill,
        row.drill_layout,
        row.drill_text,
        row.variant,
        None if row.handed_over is None else HandOver(row.handed_over, unpacked(row.hand_over_note)),
    )
    commands, events = shifts.commands(session, row.id), shifts.events(session, row.id)
    by_model = shifts.models_commands(session, row.id)
    return StoredShift(row.id, record, commands, events, row.reached, row.helps, row.finished, by_model)


def _result(session: Session, result_id: int) -> ResultRow:
    row = session.get(ResultRow, result_id)
    if row is None:
        raise BadInput("The records hold no result number {number}.", number=result_id)
    return row


def _free_name(session: Session, name: str, own: int | None = None) -> str:
    name = one_line(name)
    if not 0 < len(name) <= LONGEST_NAME:
        raise BadInput("A trainee's name must have from 1 to {most} characters.", most=LONGEST_NAME)
    if any(row.id != own and row.name.casefold() == name.casefold() for row in results.trainees(session)):
        raise BadInput("There is already a trainee called “{name}”.", name=name)
    return name


def _search(register: str, wanted: Filter) -> entries.Search:
    return entries.Search(
        find_register(register).name,
        one_line(wanted.text),
        wanted.closed,
        one_line(wanted.gear),
        wanted.since,
        wanted.until,
        wanted.shift,
    )
